//! One lazy evaluator for COMPĀ and GF.
//!
//! A *run* evaluates a `lin` once, under the [`Decision`]s made so far, and adds one for each param that it reads for
//! the first time. Running again with each other value gives the other rules. All that a run allocates lives in
//! vectors that the next run reuses.

mod arguments;
mod choices;
mod conditions;
mod matching;
mod neighbours;
mod params;
mod primitives;
mod result;
mod strings;
mod tables;
mod terms;
mod value;

use std::sync::Arc;

use choices::Site;
pub(crate) use choices::{Decision, Filling, Variable};
use compa_syntax::{Diagnostic, Span};
use compa_types::program::{Lin, Program};
use compa_types::term::Term;
use compa_types::types::{Label, Types};
pub(crate) use neighbours::has_no_words;
pub(crate) use result::{Kind, Leaves};
use rustc_hash::{FxHashMap, FxHashSet};
use value::{Cell, Env, Frame, List, Slot, Value};

use crate::inhabitants::Inhabitants;
use crate::layout::Layout;
use crate::limits::{MAX_EVALUATION_DEPTH, MAX_RULE_STEPS};

/// Why a run has no value.
pub(crate) enum Stop {
    /// It met `skip`.
    Skip,
    /// It is a GF entry for a word that the language lacks.
    Lacking,
    /// A pattern has met a `\/` in this part of its key. It goes no further than the table that is matching.
    Several(Cell),
    /// It has to start again with this decided.
    Branch(Box<Decision>),
    /// The message is `None` if the checker has given it.
    Fault(Option<Box<Diagnostic>>),
    TooDeep,
    TooLong,
}

pub(crate) type Outcome<T> = Result<T, Stop>;

/// The rest of an operation, which may be done once for each alternative of its operand.
type Then<'a, 'p, T> = &'a dyn Fn(&mut Machine<'p>, T) -> Outcome<Value<'p>>;

#[cold]
fn fault<T>(span: Span, message: impl ToString) -> Outcome<T> {
    Err(Stop::Fault(Some(Box::new(span.error(message)))))
}

pub(crate) struct Machine<'p> {
    program: &'p Program,
    types: &'p Types,
    /// The grammar's flag.
    punctuation: Box<str>,
    cells: Vec<Slot<'p>>,
    frames: Vec<Frame>,
    fields: Vec<(Label, Cell)>,
    lists: Vec<Value<'p>>,
    tables: Vec<tables::Closure<'p>>,
    fans: Vec<choices::Fan>,
    views: Vec<arguments::View<'p>>,
    /// Continues the program's literals.
    text: String,
    globals: FxHashMap<(u32, Site), Cell>,
    matched: tables::Matched<'p>,
    /// How many pattern macros have been looked up.
    expansions: u64,
    depth: u32,
    steps: u32,
    most_steps: u32,
    /// By argument, the params that it can have, if they are known.
    inhabitants: Vec<Option<Arc<Inhabitants>>>,
    /// In the order in which they were made.
    pub(crate) decisions: Vec<Decision>,
    /// The variables whose alternatives are being tried.
    fanned: Vec<Variable>,
    /// The variables that had to be decided in an earlier run of this `lin`.
    branching: FxHashSet<Variable>,
    /// The calls that were under way when the run hit a limit, innermost first.
    trace: Vec<Span>,
}

impl<'p> Machine<'p> {
    pub(crate) fn new(program: &'p Program, punctuation: &str) -> Self {
        let (cells, frames, fields, lists, tables, fans, views, text, globals) = Default::default();
        let (decisions, fanned, branching, trace, matched, expansions) = Default::default();
        let (types, depth, steps) = (&program.types, 0, 0);
        Self {
            program,
            types,
            punctuation: punctuation.into(),
            cells,
            frames,
            fields,
            lists,
            tables,
            fans,
            views,
            text,
            globals,
            depth,
            steps,
            most_steps: MAX_RULE_STEPS,
            inhabitants: Vec::new(),
            decisions,
            fanned,
            branching,
            trace,
            matched,
            expansions,
        }
    }

    /// Forgets the decisions about the last `lin`.
    pub(crate) fn start_function(&mut self, inhabitants: Vec<Option<Arc<Inhabitants>>>, most_steps: u32) {
        (self.inhabitants, self.most_steps) = (inhabitants, most_steps);
        self.decisions.clear();
        self.branching.clear();
    }

    /// Evaluates the body of a `lin` as far as its outermost form, from which its [`Leaves`] are read.
    pub(crate) fn run(&mut self, lin: &'p Lin, args: &[&'p Layout]) -> Outcome<Leaves<'p>> {
        self.cells.clear();
        self.frames.clear();
        self.fields.clear();
        self.lists.clear();
        self.tables.clear();
        self.fans.clear();
        self.views.clear();
        self.text.clear();
        self.globals.clear();
        self.fanned.clear();
        self.trace.clear();
        (self.depth, self.steps) = (0, 0);
        let cell = self.ready(Value::Missing);
        self.frames.push(Frame { cell, parent: Env(0), calls: Site::default() });
        let mut env = Env(0);
        for (arg, layout) in args.iter().enumerate() {
            let cell = self.argument(arg as u32, layout);
            env = self.bind(env, cell);
        }
        self.spend(args.len())?;
        match self.eval(&lin.body, env)? {
            // GF's dictionaries write `variants {}` for a word that the language lacks.
            Value::Missing if lin.gf_type.is_some() => Err(Stop::Lacking),
            value => Ok(Leaves::unread(value, lin.name.span)),
        }
    }

    /// The steps of the last run.
    pub(crate) fn steps(&self) -> u32 {
        self.steps
    }

    /// The `oper` that was called most often on the way to a limit, with the place of such a call.
    pub(crate) fn recursing(&self) -> Option<(&'p str, Span)> {
        let mut counts = FxHashMap::<Span, usize>::default();
        self.trace.iter().for_each(|&span| *counts.entry(span).or_default() += 1);
        let (span, _) =
            counts.into_iter().filter(|&(_, count)| count > 1).max_by_key(|&(span, count)| (count, span))?;
        let contains = |outer: Span| outer.file() == span.file() && outer.range().contains(&span.range().start);
        Some((&self.program.globals.iter().find(|global| contains(global.span))?.name, span))
    }

    #[inline]
    fn spend(&mut self, steps: usize) -> Outcome<()> {
        if steps >= (self.most_steps - self.steps) as usize {
            return Err(Stop::TooLong);
        }
        self.steps += steps as u32;
        Ok(())
    }

    /// Every recursion goes through here.
    #[inline]
    fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        if self.depth >= MAX_EVALUATION_DEPTH {
            return Err(Stop::TooDeep);
        }
        self.spend(1)?;
        self.depth += 1;
        let outcome = work(self);
        self.depth -= 1;
        outcome
    }

    #[inline]
    fn traced<T>(&mut self, span: Span, outcome: Outcome<T>) -> Outcome<T> {
        if matches!(outcome, Err(Stop::TooDeep | Stop::TooLong)) {
            self.trace.push(span);
        }
        outcome
    }

    #[inline]
    fn allocate(&mut self, slot: Slot<'p>) -> Cell {
        self.cells.push(slot);
        Cell(self.cells.len() as u32 - 1)
    }

    #[inline]
    fn ready(&mut self, value: Value<'p>) -> Cell {
        self.allocate(Slot::Ready(value))
    }

    /// A cell that evaluates `term` when it is first read.
    #[inline]
    fn delay(&mut self, term: &'p Term, env: Env) -> Cell {
        match *term {
            Term::Local(index) => self.local(env, index),
            Term::Text(text) => self.ready(Value::Text(text)),
            Term::Construct(id, ref args, _) if args.is_empty() => self.ready(Value::Param(id, self.types[id].first)),
            _ => self.allocate(Slot::Delayed(term, env)),
        }
    }

    #[inline]
    fn force(&mut self, cell: Cell) -> Outcome<Value<'p>> {
        match self.cells[cell.0 as usize] {
            Slot::Ready(value) => Ok(value),
            _ => self.fill(cell),
        }
    }

    fn fill(&mut self, cell: Cell) -> Outcome<Value<'p>> {
        let outcome = match std::mem::replace(&mut self.cells[cell.0 as usize], Slot::Running) {
            Slot::Ready(value) => Ok(value),
            Slot::Delayed(term, env) => self.nested(|this| this.eval(term, env)),
            Slot::Argument(view) => self.look_at(view),
            Slot::Unchosen(term, env) => self.choose(term, env),
            Slot::Skipped => Err(Stop::Skip),
            Slot::Running | Slot::Vacant => Err(Stop::TooDeep),
        };
        self.cells[cell.0 as usize] = outcome.as_ref().map_or(Slot::Skipped, |&value| Slot::Ready(value));
        outcome
    }

    #[inline]
    fn bind(&mut self, parent: Env, cell: Cell) -> Env {
        self.push_frame(Frame { cell, parent, calls: self.frames[parent.0 as usize].calls })
    }

    #[inline]
    fn push_frame(&mut self, frame: Frame) -> Env {
        self.frames.push(frame);
        Env(self.frames.len() as u32 - 1)
    }

    #[inline]
    fn local(&self, env: Env, index: u32) -> Cell {
        (0..index).fold(&self.frames[env.0 as usize], |frame, _| &self.frames[frame.parent.0 as usize]).cell
    }

    fn list(&mut self, values: &[Value<'p>]) -> List {
        self.lists.extend_from_slice(values);
        List::last(self.lists.len(), values.len())
    }
}
