//! Which words may stand next to which fields, as a graph along which a sentence's positions are spread.
//!
//! This does the work of Earley prediction for a bottom-up chart. In aⁿbⁿcⁿ it pins the end of each of the three fields,
//! which leaves n items of n⁴.

use super::layout::{Layout, Slot};
use crate::grammar::marks::Role;
use crate::grammar::*;

/// The graph for one direction. Looking right, what "leads" a string is its first word, and what is "beyond" it is
/// the word after its last; looking left it is the other way round.
pub(crate) struct Neighbours {
    /// For each vertex, the vertices that get all its positions.
    pub(crate) flows: Vec<Vec<u32>>,
    slots: usize,
}

impl Neighbours {
    /// The vertex that has every position.
    pub(crate) const ANYTHING: u32 = 0;
    /// The vertex that has the edge of the sentence.
    pub(crate) const EDGE: u32 = 1;
    const FIXED: usize = 2;

    pub(super) fn new(
        grammar: &Grammar,
        layout: &Layout,
        roots: impl Iterator<Item = CategoryId>,
        looks_right: bool,
    ) -> Self {
        let slots = layout.loose.len();
        let graph = Self { flows: vec![Vec::new(); Self::FIXED + 2 * slots + grammar.words().len()], slots };
        let mut builder = Builder { grammar, layout, looks_right, graph };
        for slot in roots.flat_map(|root| layout.slots(root)) {
            builder.flow(Self::EDGE, Self::beyond(slot));
        }
        for slot in (0..slots).filter(|&slot| layout.reachable[slot]) {
            for &(function, expr) in &layout.productions[slot] {
                let beyond = if layout.loose[slot] { Self::ANYTHING } else { Self::beyond(slot) };
                let (leading, _) = builder.add(&grammar[function], expr, beyond, layout.loose[slot]);
                builder.flow(leading, Self::leading(slot));
            }
        }
        for targets in &mut builder.graph.flows {
            targets.sort_unstable();
            targets.dedup();
        }
        builder.graph
    }

    pub(crate) fn leading(slot: Slot) -> u32 {
        (Self::FIXED + 2 * slot) as u32
    }

    pub(crate) fn beyond(slot: Slot) -> u32 {
        Self::leading(slot) + 1
    }

    pub(crate) fn word(&self, word: WordId) -> u32 {
        Self::leading(self.slots) + word.0
    }
}

struct Builder<'a> {
    grammar: &'a Grammar,
    layout: &'a Layout,
    looks_right: bool,
    graph: Neighbours,
}

impl Builder<'_> {
    /// Links up an expression, given the vertex for what is beyond it. Returns the vertex for what leads it, and whether
    /// it may be empty.
    fn add(&mut self, function: &Function, expr: ExprId, beyond: u32, loose: bool) -> (u32, bool) {
        let second = self.grammar.second(expr);
        match &self.grammar[expr] {
            Expr::Word(word) => (self.graph.word(*word), Role::of(&self.grammar[*word]) != Role::Word),
            Expr::Field { arg, field } => {
                let slot = self.layout.arg_slot(function, *arg, *field);
                self.flow(beyond, Neighbours::beyond(slot));
                (Neighbours::leading(slot), self.layout.nullable[slot])
            }
            Expr::Lock(operand) => self.add(function, *operand, beyond, false),
            Expr::Concat(operands) => self.add_concat(function, operands, beyond, loose),
            Expr::Choice(operands) => {
                let parts: Vec<_> = operands.iter().map(|&one| self.add(function, one, beyond, loose)).collect();
                (self.merge(parts.iter().map(|part| part.0)), parts.iter().any(|part| part.1))
            }
            Expr::Interleave(operands) => {
                let mut add = |one, beyond, loose| self.add(function, one, beyond, loose);
                // A host keeps its neighbours, as bounds look past clitics.
                let parts: Vec<_> = match second {
                    Some([host, clitic]) => vec![add(host, beyond, loose), add(clitic, Neighbours::ANYTHING, true)],
                    None => operands.iter().map(|&one| add(one, Neighbours::ANYTHING, true)).collect(),
                };
                (self.merge(parts.iter().map(|part| part.0)), parts.iter().all(|part| part.1))
            }
        }
    }

    fn add_concat(&mut self, function: &Function, operands: &[ExprId], mut beyond: u32, loose: bool) -> (u32, bool) {
        let mut leaders = Vec::new();
        let mut all_nullable = true;
        for step in 0..operands.len() {
            let operand = operands[if self.looks_right { operands.len() - 1 - step } else { step }];
            let (leading, nullable) = self.add(function, operand, beyond, loose);
            if !nullable {
                leaders.clear();
                all_nullable = false;
            }
            leaders.push(leading);
            if !loose {
                beyond = if nullable { self.merge([leading, beyond].into_iter()) } else { leading };
            }
        }
        (self.merge(leaders.into_iter()), all_nullable)
    }

    fn merge(&mut self, mut sources: impl ExactSizeIterator<Item = u32>) -> u32 {
        if sources.len() == 1
            && let Some(only) = sources.next()
        {
            return only;
        }
        let merged = self.graph.flows.len() as u32;
        self.graph.flows.push(Vec::new());
        sources.for_each(|source| self.flow(source, merged));
        merged
    }

    fn flow(&mut self, from: u32, to: u32) {
        self.graph.flows[from as usize].push(to);
    }
}
