//! Finds the path through a rule's graph that a constituent took, with the paper's cuts and stacks (Definition 16).

use std::collections::BTreeMap;

use idl_pmcfg_core::grammar::Grammar;
use idl_pmcfg_core::grammar::marks::Role;
use idl_pmcfg_core::{Constituent, Lexicon, Meter};
use rustc_hash::FxHashSet;

use super::{END, Edge, Graph, Label, START, Vertex};
use crate::budget::{Metered, Steps, Stop};
use crate::view::View;

/// Places of words in a sentence, ascending.
pub(crate) type Positions = Vec<usize>;

/// Vertices, each with a stack of the positions that have been read on the way to it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Cut(pub(crate) BTreeMap<Vertex, Vec<Positions>>);

/// Why an edge cannot be taken.
pub(crate) enum Violation {
    /// The first of these must all come before the second.
    Order(Positions, Positions),
    /// These must stand together.
    Lock(Positions),
}

impl Cut {
    pub(crate) fn start() -> Self {
        Self(BTreeMap::from([(START, vec![Positions::new()])]))
    }

    pub(crate) fn allows(&self, edge: &Edge) -> bool {
        edge.from.iter().all(|vertex| self.0.contains_key(vertex))
    }

    /// Takes an edge that the cut allows.
    pub(crate) fn take(&mut self, edge: &Edge, read: &[usize]) -> std::result::Result<(), Violation> {
        let mut added = read.to_vec();
        let mut stack = Vec::new();
        for vertex in &edge.from {
            stack = self.0.remove(vertex).unwrap_or_default();
            if matches!(edge.label, Label::Merge | Label::Unlock) {
                added.extend(stack.pop().unwrap_or_default());
            }
        }
        added.sort_unstable();
        if edge.label == Label::Unlock && added.windows(2).filter(|pair| pair[0] + 1 != pair[1]).count() > edge.holes {
            return Err(Violation::Lock(added));
        }
        if let Some(top) = stack.last_mut() {
            if top.last().zip(added.first()).is_some_and(|(before, after)| before >= after) {
                return Err(Violation::Order(std::mem::take(top), added));
            }
            top.append(&mut added);
        }
        stack.extend(matches!(edge.label, Label::Split | Label::Second | Label::Lock).then(Positions::new));
        self.0.extend(edge.to.iter().map(|&vertex| (vertex, stack.clone())));
        Ok(())
    }
}

/// An edge of the graph, and the words that it reads.
#[derive(Clone)]
pub(crate) struct Move {
    pub(crate) edge: usize,
    pub(crate) read: Positions,
}

/// The moves that spell one field of a constituent. Interleaved branches are walked one after another.
pub(crate) struct Walk {
    pub(crate) field: u32,
    pub(crate) positions: Positions,
    pub(crate) graph: Graph,
    pub(crate) moves: Vec<Move>,
}

/// A constituent that a rule has built.
pub(crate) struct Phrase<'a> {
    grammar: &'a Grammar,
    lexicon: &'a Lexicon<'a>,
    view: &'a View<'a>,
    constituent: Constituent<'a>,
    /// By argument, the positions of each field that is used.
    pub(crate) args: Vec<Vec<(u32, Positions)>>,
}

#[derive(Clone)]
struct State {
    cut: Cut,
    unread: Positions,
    moves: usize,
    /// The edge that is being read, the positions that it has so far, and where to look for the next.
    reading: Option<(usize, Positions, usize)>,
}

impl<'a> Phrase<'a> {
    pub(crate) fn new(
        grammar: &'a Grammar,
        lexicon: &'a Lexicon<'a>,
        view: &'a View<'a>,
        constituent: Constituent<'a>,
    ) -> Self {
        let args = constituent.args().map(|arg| arg.map_or_else(Vec::new, |arg| view.fields(arg))).collect();
        Self { grammar, lexicon, view, constituent, args }
    }

    /// One for each field that is used, and none for a lexical entry.
    pub(crate) fn walks(&self, meter: &mut Meter) -> Metered<Vec<Walk>> {
        let Some(rule) = self.constituent.rule() else { return Ok(Vec::new()) };
        // The forest counts a parse once, so the rule that it names may stand for other rules of its function.
        let rule = &self.grammar[rule];
        let sisters = self.grammar.rules().map(|(_, other)| other).filter(|other| other.function == rule.function);
        let mut tried = FxHashSet::default();
        for body in [rule].into_iter().chain(sisters).map(|rule| rule.body).filter(|&body| tried.insert(body)) {
            let walk = |(field, positions): (u32, Positions)| {
                let graph = Graph::of(self.grammar, self.grammar[body][field as usize]);
                let moves = meter.scope(|meter| self.search(&graph, &positions, meter))?;
                Ok(moves.map(|moves| Walk { field, positions, graph, moves }))
            };
            if let Some(walks) = self.view.fields(self.constituent).into_iter().map(walk).collect::<Metered<_>>()? {
                return Ok(walks);
            }
        }
        // A tree does not say where one word of a rule or a copy ends in a token, and may show two as one.
        let are_glued = self.grammar.marks().iter().any(|mark| Role::of(mark) == Role::Joint);
        let fault = if are_glued { "are glued in a way that cannot be traced" } else { "fit none of its rules" };
        Err(Stop::Invalid(format!("the words of `{}` {fault}", self.grammar[rule.function].name)))
    }

    pub(crate) fn field(&self, arg: u32, field: u32) -> Option<&Positions> {
        self.args[arg as usize].iter().find(|used| used.0 == field).map(|used| &used.1)
    }

    /// Depth first. An argument's field reads its own positions; words and copies read those that no argument has.
    fn search(&self, graph: &Graph, positions: &Positions, meter: &mut Meter) -> Metered<Option<Vec<Move>>> {
        let mut leaving = vec![Vec::new(); graph.numbers.len()];
        graph.edges.iter().enumerate().for_each(|(index, edge)| leaving[edge.from[0]].push(index));
        let owned: FxHashSet<usize> =
            self.args.iter().flatten().flat_map(|(_, positions)| positions).copied().collect();
        let mut moves = Vec::new();
        let mut seen = FxHashSet::default();
        let mut open = vec![State { cut: Cut::start(), unread: positions.clone(), moves: 0, reading: None }];
        while let Some(mut state) = open.pop() {
            let stacks = state.cut.0.values().flatten();
            meter.keep(
                256 + size_of_val(&state.unread[..]) + stacks.map(|set| 24 + size_of_val(&set[..])).sum::<usize>(),
            )?;
            moves.truncate(state.moves);
            let Some((index, read, next)) = state.reading.take() else {
                if state.cut.0.contains_key(&END) && state.unread.is_empty() {
                    return Ok(Some(moves));
                }
                let allowed = |vertex: &Vertex| {
                    Some(&leaving[*vertex])
                        .filter(|edges| edges.first().is_some_and(|&edge| state.cut.allows(&graph.edges[edge])))
                };
                let edges = state.cut.0.keys().find_map(allowed).filter(|_| seen.insert(state.cut.clone()));
                for &index in edges.into_iter().flatten().rev() {
                    meter.keep(size_of_val(&state.unread[..]))?;
                    for read in self.first_reads(graph.edges[index].label, &state.unread) {
                        open.push(State { reading: Some((index, read, 0)), ..state.clone() });
                    }
                }
                continue;
            };
            let edge = &graph.edges[index];
            if let Some(wanted) = self.word_wanted(edge.label, read.len()) {
                let fits = |&&position: &&usize| {
                    position >= next && !owned.contains(&position) && self.spelt_alike(self.view.form(position), wanted)
                };
                if let Some(&position) = state.unread.iter().find(fits) {
                    let longer = [&read[..], &[position]].concat();
                    open.push(State { reading: Some((index, read, position + 1)), ..state.clone() });
                    open.push(State { reading: Some((index, longer, position + 1)), ..state });
                }
            } else if state.cut.take(edge, &read).is_ok() {
                state.unread.retain(|position| read.binary_search(position).is_err());
                moves.push(Move { edge: index, read });
                open.push(State { moves: moves.len(), ..state });
            }
        }
        Ok(None)
    }

    /// What an edge may have read before any word is looked for, the likeliest last.
    fn first_reads(&self, label: Label, unread: &Positions) -> Vec<Positions> {
        let Label::Field { arg, field } = label else { return vec![Positions::new()] };
        match self.field(arg, field) {
            None => Vec::new(),
            Some(own) if own.first().is_some_and(|first| unread.contains(first)) => vec![Positions::new(), own.clone()],
            Some(_) => vec![Positions::new()],
        }
    }

    fn word_wanted(&self, label: Label, already: usize) -> Option<&str> {
        match label {
            Label::Word(word) if already == 0 && !self.grammar.is_mark(&self.grammar[word]) => {
                Some(&self.grammar[word])
            }
            Label::Field { arg, field } => Some(self.view.form(*self.field(arg, field)?.get(already)?)),
            _ => None,
        }
    }

    /// A rule writes an enclitic with a hyphen.
    fn spelt_alike(&self, found: &str, wanted: &str) -> bool {
        self.lexicon.fold(found.trim_start_matches('-')) == self.lexicon.fold(wanted.trim_start_matches('-'))
    }
}

impl Walk {
    /// The same moves as a reader makes them: each branch goes on only when its next word comes up.
    pub(crate) fn left_to_right(&self) -> Vec<&Move> {
        let mut first_word_after = vec![usize::MAX; self.graph.numbers.len()];
        let mut order = vec![0; self.moves.len()];
        for (index, step) in self.moves.iter().enumerate().rev() {
            let edge = &self.graph.edges[step.edge];
            let later = edge.to.iter().map(|&vertex| first_word_after[vertex]);
            let first_word = step.read.first().copied().into_iter().chain(later).min().unwrap_or(usize::MAX);
            edge.from.iter().for_each(|&vertex| first_word_after[vertex] = first_word);
            let opens = !step.read.is_empty() || matches!(edge.label, Label::Split | Label::Second | Label::Lock);
            order[index] = if opens { first_word } else { 0 };
        }
        // No move comes before one that leads to it.
        let mut reached = vec![0; self.graph.numbers.len()];
        for (step, order) in self.moves.iter().zip(&mut order) {
            let edge = &self.graph.edges[step.edge];
            *order = edge.from.iter().map(|&vertex| reached[vertex]).fold(*order, usize::max);
            edge.to.iter().for_each(|&vertex| reached[vertex] = *order);
        }
        let mut sorted: Vec<_> = order.into_iter().zip(&self.moves).collect();
        sorted.sort_by_key(|&(order, _)| order);
        sorted.into_iter().map(|(_, step)| step).collect()
    }
}
