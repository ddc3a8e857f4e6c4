//! The IDL graph of an expression (Hublet 2022, Definition 10, without the empty edges that only join parts).

mod draw;
mod measures;
mod walk;

use std::ops::Range;

use idl_pmcfg_core::grammar::{CategoryId, Expr, ExprId, Function, Grammar, WordId, marks};
use rustc_hash::FxHashMap;

pub use draw::{GraphFormat, GraphOptions, graph};
pub(crate) use measures::Measures;
pub(crate) use walk::{Cut, Move, Phrase, Positions, Violation, Walk};

/// An index into [`Graph::numbers`].
pub(crate) type Vertex = usize;

pub(crate) const START: Vertex = 0;
pub(crate) const END: Vertex = 1;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Label {
    Word(WordId),
    Field {
        arg: u32,
        field: u32,
    },
    Empty,
    Split,
    /// A split into a host and its clitic.
    Second,
    Merge,
    Lock,
    Unlock,
}

/// A split has several targets, and a merge has several sources.
pub(crate) struct Edge {
    pub(crate) from: Vec<Vertex>,
    pub(crate) label: Label,
    pub(crate) to: Vec<Vertex>,
    /// The gaps that the lock which it closes may have: one for a clitic, if the grammar has any.
    pub(crate) holes: usize,
}

/// How the parts of a graph lie on the page.
enum Layout {
    Vertex(Vertex),
    Edge(Label),
    Series(Vec<Layout>),
    Alternatives(Vec<Layout>),
    Branches(Vec<Layout>),
}

#[derive(Default)]
pub(crate) struct Graph {
    pub(crate) edges: Vec<Edge>,
    /// By vertex, the number that people see, which rises from left to right.
    pub(crate) numbers: Vec<usize>,
    /// For each `Predef.second`, the edges of its host and those of its clitic.
    pub(crate) seconds: Vec<[Range<usize>; 2]>,
    numbered: usize,
    holes: usize,
}

impl Graph {
    pub(crate) fn of(grammar: &Grammar, expr: ExprId) -> Self {
        Self::with_layout(grammar, expr).0
    }

    fn with_layout(grammar: &Grammar, expr: ExprId) -> (Self, Layout) {
        let mut graph = Self { numbers: vec![0; 2], holes: grammar.has_clitics().into(), ..Self::default() };
        let layout = graph.between(grammar, expr, START, END);
        (graph, layout)
    }

    /// Adds an expression, and numbers its two ends.
    fn between(&mut self, grammar: &Grammar, expr: ExprId, from: Vertex, to: Vertex) -> Layout {
        Layout::Series(vec![self.number(from), self.add(grammar, expr, from, to), self.number(to)])
    }

    fn add(&mut self, grammar: &Grammar, expr: ExprId, from: Vertex, to: Vertex) -> Layout {
        match grammar[expr] {
            Expr::Word(word) => self.edge(&[from], Label::Word(word), &[to]),
            Expr::Field { arg, field } => self.edge(&[from], Label::Field { arg, field }, &[to]),
            Expr::Concat(ref parts) => {
                let Some((&last, earlier)) = parts.split_last() else { return self.edge(&[from], Label::Empty, &[to]) };
                let (mut series, mut from) = (Vec::new(), from);
                for &part in earlier {
                    let next = self.vertex();
                    series.extend([self.add(grammar, part, from, next), self.number(next)]);
                    from = next;
                }
                series.push(self.add(grammar, last, from, to));
                Layout::Series(series)
            }
            Expr::Choice(ref parts) => {
                Layout::Alternatives(parts.iter().map(|&part| self.add(grammar, part, from, to)).collect())
            }
            Expr::Interleave(ref parts) => {
                let second = grammar.second(expr);
                let parts = second.as_ref().map_or(&parts[..], |operands| operands);
                let (starts, ends): (Vec<_>, Vec<_>) = parts.iter().map(|_| (self.vertex(), self.vertex())).unzip();
                let split = self.edge(&[from], if second.is_some() { Label::Second } else { Label::Split }, &starts);
                self.edge(&ends, Label::Merge, &[to]);
                let mut firsts = Vec::new();
                let branch = |index: usize| {
                    firsts.push(self.edges.len());
                    self.between(grammar, parts[index], starts[index], ends[index])
                };
                let branches = Layout::Branches((0..parts.len()).map(branch).collect());
                if second.is_none() {
                    return branches;
                }
                self.seconds.push([firsts[0]..firsts[1], firsts[1]..self.edges.len()]);
                Layout::Series(vec![split, branches])
            }
            Expr::Lock(inner) => {
                let (start, end) = (self.vertex(), self.vertex());
                let lock = self.edge(&[from], Label::Lock, &[start]);
                Layout::Series(vec![
                    lock,
                    self.between(grammar, inner, start, end),
                    self.edge(&[end], Label::Unlock, &[to]),
                ])
            }
        }
    }

    fn vertex(&mut self) -> Vertex {
        self.numbers.push(0);
        self.numbers.len() - 1
    }

    fn number(&mut self, vertex: Vertex) -> Layout {
        self.numbers[vertex] = self.numbered;
        self.numbered += 1;
        Layout::Vertex(vertex)
    }

    fn edge(&mut self, from: &[Vertex], label: Label, to: &[Vertex]) -> Layout {
        self.edges.push(Edge { from: from.to_vec(), label, to: to.to_vec(), holes: self.holes });
        Layout::Edge(label)
    }
}

impl Label {
    pub(crate) fn text(self, grammar: &Grammar, function: &Function) -> String {
        match self {
            Self::Word(word) => marks::name(&grammar[word]).unwrap_or_else(|| format!("\"{}\"", &grammar[word])),
            Self::Field { arg, field } => {
                let arg = &function.args[arg as usize];
                format!("{}.{}", arg.name, grammar[arg.category].fields[field as usize].name)
            }
            Self::Empty => "ε".to_owned(),
            Self::Split => "⊢".to_owned(),
            Self::Second => "second".to_owned(),
            Self::Merge => "⊣".to_owned(),
            Self::Lock => "↑".to_owned(),
            Self::Unlock => "↓".to_owned(),
        }
    }
}

/// For each `.cfg` category with unordered daughters, the hidden category that reads them; and for that one, itself.
pub(crate) fn helper_of(grammar: &Grammar) -> FxHashMap<CategoryId, CategoryId> {
    let mut helpers = FxHashMap::default();
    for (_, function) in grammar.functions() {
        if let Some(helper) = function.args.first().map(|arg| arg.category).filter(|&first| grammar[first].hidden) {
            helpers.extend([(function.category, helper), (helper, helper)]);
        }
    }
    helpers
}
