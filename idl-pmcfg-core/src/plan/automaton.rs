//! Turns the fields that a parse uses of one rule into moves between cuts.
//!
//! A cut is the paper's: how far each field's expression is matched, with a stack of position sets (the registers), and
//! a context table. Here a move adds a whole argument, a literal or a copy, in one fixed order, so interleaved branches
//! give one chain of cuts and not one for each subset. The context table keeps only the fields that a copy still needs.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::program::{Code, Link, Op};
use super::term::{Literal, Path, Term, combinations};

/// The moves out of each cut. The first cut has matched nothing.
pub(super) struct Automaton {
    pub(super) cuts: Vec<Vec<Move>>,
}

pub(crate) struct Move {
    pub(crate) source: Source,
    pub(crate) program: Vec<Op>,
    pub(crate) link: Option<Link>,
    /// The registers that hold a field that this move finishes, each with the field's place among those in use.
    pub(crate) finishes: Vec<(u32, u32)>,
    /// The next cut, or `None` if the rule is done.
    pub(super) target: Option<usize>,
    /// The number of registers afterwards.
    pub(super) width: u32,
}

/// Fields and the parts of literals have the numbers of a [template](super::templates).
#[derive(Clone)]
pub(crate) enum Source {
    /// An argument, with the fields that are used of it. Of a copied field it brings the leftmost use.
    Argument {
        arg: u32,
        fields: Vec<u32>,
    },
    Literal(Literal),
    /// The words of a register, once more.
    Copy {
        register: u32,
        contiguous: bool,
    },
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Cut {
    /// The fields, held as the operands of one `Interleave` that is never collapsed.
    fields: Term,
    /// The argument fields that are matched and still to be copied. Their registers follow the stack's.
    context: Vec<(u32, u32)>,
}

impl Automaton {
    /// Arguments are added in `order`. Gives `None` if `work` runs out.
    pub(super) fn new(fields: Vec<Term>, order: &[u32], work: &mut usize) -> Option<Self> {
        let start = Cut { fields: Term::Interleave(fields), context: Vec::new() };
        let mut builder = Builder { cuts: IndexSet::from_iter([start]), order, work, moves: Vec::new() };
        let mut cuts = Vec::new();
        while let Some(cut) = builder.cuts.get_index(cuts.len()) {
            builder.add_moves(cut.clone())?;
            cuts.push(std::mem::take(&mut builder.moves));
        }
        Some(Self { cuts })
    }
}

struct Builder<'a> {
    cuts: IndexSet<Cut, FxBuildHasher>,
    order: &'a [u32],
    work: &'a mut usize,
    moves: Vec<Move>,
}

impl Builder<'_> {
    fn add_moves(&mut self, from: Cut) -> Option<()> {
        let mut undecided = vec![from.fields.clone()];
        while let Some(mut fields) = undecided.pop() {
            *self.work = self.work.checked_sub(fields.size())?;
            let is_known = |term: &Term| match *term {
                Term::Use { arg, field, .. } => from.context.contains(&(arg, field)),
                _ => matches!(term, Term::Literal(_)),
            };
            // Whatever touches a matched part has few places to be, so it goes first.
            if let Some(path) = fields.find(true, &is_known) {
                self.add_known(&from, fields, &path);
            } else if let Some(arg) = self.next_argument(&from, &fields) {
                for resolved in fields.resolve(arg, self.work)? {
                    if resolved.uses(arg) {
                        self.add_argument(&from, &resolved, arg)?;
                    } else {
                        undecided.push(resolved);
                    }
                }
            } else if let Some(path) = fields.find(false, &is_known) {
                self.add_known(&from, fields, &path);
            } else {
                let path = fields.find(false, &|term| matches!(term, Term::Choice(_)))?;
                for alternative in fields.at(&path).operands().to_vec() {
                    *fields.at(&path) = alternative;
                    *self.work = self.work.checked_sub(fields.size())?;
                    undecided.push(fields.clone());
                }
            }
        }
        Some(())
    }

    fn next_argument(&self, from: &Cut, fields: &Term) -> Option<u32> {
        let mut waiting = vec![false; self.order.len()];
        fields.visit(&mut |term| {
            if let Term::Use { arg, field, .. } = *term {
                waiting[arg as usize] |= !from.context.contains(&(arg, field));
            }
        });
        self.order.iter().copied().find(|&arg| waiting[arg as usize])
    }

    /// Adds the move that matches a literal or a copy.
    fn add_known(&mut self, from: &Cut, mut fields: Term, path: &Path) {
        let source = match std::mem::replace(fields.at(path), Term::Matched(Code::input(Op::Right(0)))) {
            Term::Use { arg, field, contiguous } => {
                let place = from.context.iter().take_while(|&&kept| kept != (arg, field)).count();
                Source::Copy { register: from.stack_height() + place as u32, contiguous }
            }
            Term::Literal(literal) => Source::Literal(literal),
            _ => return,
        };
        self.add_move(from, fields, source, &[]);
    }

    fn add_argument(&mut self, from: &Cut, fields: &Term, arg: u32) -> Option<()> {
        let mut used = fields.used_fields();
        used.retain(|&(user, _)| user == arg);
        *self.work = self.work.checked_sub(used.len() * fields.size())?;
        // Two fields that are spelt alike are still different fields, so each is searched on its own.
        let leftmost = |&wanted: &(u32, u32)| -> Vec<Path> {
            let in_field = |(index, field): (usize, &Term)| {
                field.leftmost_uses(wanted).into_iter().map(move |path| [vec![index], path].concat())
            };
            fields.operands().iter().enumerate().flat_map(in_field).collect()
        };
        for paths in combinations(&used.iter().map(leftmost).collect::<Vec<_>>(), fields.size(), self.work)? {
            let mut fields = fields.clone();
            for (place, path) in paths.iter().enumerate() {
                *fields.at(path) = Term::Matched(Code::input(Op::Right(place as u32)));
            }
            let source = Source::Argument { arg, fields: used.iter().map(|&(_, field)| field).collect() };
            self.add_move(from, fields, source, &used);
        }
        Some(())
    }

    /// Tidies `fields`, in which the source has just been matched, into the next cut.
    fn add_move(&mut self, from: &Cut, fields: Term, source: Source, brought: &[(u32, u32)]) {
        let Term::Interleave(fields) = fields else { return };
        let mut fields: Vec<Term> = fields.into_iter().map(Term::collapse).collect();
        let (mut registers, mut finishes) = (Vec::new(), Vec::new());
        for (place, (field, before)) in fields.iter_mut().zip(from.fields.operands()).enumerate() {
            if matches!(field, Term::Matched(_)) && !matches!(before, Term::Matched(_)) {
                finishes.push((registers.len() as u32, place as u32));
            }
            field.store_matches(&mut registers);
        }
        let is_done = fields.iter().all(|field| matches!(field, Term::Matched(_)));
        let fields = Term::Interleave(fields);

        let still_used = fields.used_fields();
        let kept = from.context.iter().zip((from.stack_height()..).map(Op::Left));
        let mut context = Vec::new();
        for (&field, input) in kept.chain(brought.iter().zip((0..).map(Op::Right))) {
            if still_used.binary_search(&field).is_ok() {
                context.push(field);
                registers.push(Code::input(input));
            }
        }
        self.moves.push(Move {
            source,
            link: registers.iter().find_map(|code| code.link),
            width: registers.len() as u32,
            program: registers.into_iter().flat_map(|code| code.ops).collect(),
            finishes,
            target: (!is_done).then(|| self.cuts.insert_full(Cut { fields, context }).0),
        });
    }
}

impl Cut {
    fn stack_height(&self) -> u32 {
        let mut height = 0;
        self.fields.visit(&mut |term| height += u32::from(matches!(term, Term::Matched(_))));
        height
    }
}
