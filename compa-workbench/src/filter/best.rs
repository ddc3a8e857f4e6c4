//! Reads the sentences off a chart lazily, best first (after Huang and Chiang's k-best algorithm).
//!
//! Every node lists distinct strings and not derivations, so ambiguity costs nothing above the node where it arises.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::rc::Rc;

use idl_pmcfg_core::Meter;
use rustc_hash::{FxHashMap, FxHashSet};

use super::chart::{Column, Cut, cost_of};
use super::rules::{Cost, Rules, START, Symbol};
use crate::budget::{Metered, Steps};
use crate::words::Word;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Item {
    /// All the sentences.
    Whole,
    /// The empty string, which stands in for the second daughter where there is one only.
    Empty,
    Span {
        from: Cut,
        to: Cut,
        symbol: Symbol,
    },
}

type Found = (Cost, Rc<[Word]>);

/// One string of each of two daughters, by their ranks.
#[derive(Clone, Copy)]
struct Candidate {
    total: Cost,
    /// Among equals the newest wins, which keeps the search within nodes that are open already.
    age: u64,
    own: Cost,
    daughters: [Item; 2],
    ranks: [usize; 2],
}

#[derive(Default)]
struct Node {
    found: Vec<Found>,
    seen: FxHashSet<Rc<[Word]>>,
    candidates: BinaryHeap<Candidate>,
    /// The candidate taken last, whose successors are added only when more is asked for.
    taken: Option<Candidate>,
}

pub(super) struct Ranking<'a> {
    rules: &'a mut Rules,
    columns: &'a [Column],
    nodes: FxHashMap<Item, Node>,
    age: u64,
}

impl<'a> Ranking<'a> {
    pub(super) fn new(rules: &'a mut Rules, columns: &'a [Column]) -> Self {
        Self { rules, columns, nodes: FxHashMap::default(), age: 0 }
    }

    pub(super) fn sentence(&mut self, rank: usize, meter: &mut Meter) -> Metered<Option<Found>> {
        self.string(Item::Whole, rank, meter)
    }

    /// Daughters have fewer words than their mother, which bounds the depth of the recursion.
    fn string(&mut self, item: Item, rank: usize, meter: &mut Meter) -> Metered<Option<Found>> {
        let mut node = match self.nodes.get_mut(&item) {
            Some(node) if rank < node.found.len() => return Ok(Some(node.found[rank].clone())),
            Some(node) => std::mem::take(node),
            None => self.open(item, meter)?,
        };
        while node.found.len() <= rank {
            if let Some(taken) = node.taken.take() {
                // Each pair of ranks has one predecessor.
                let [left, right] = taken.ranks;
                for ranks in [(right == 0).then_some([left + 1, 0]), Some([left, right + 1])].into_iter().flatten() {
                    if let Some([left, right]) = self.strings(taken.daughters, ranks, meter)? {
                        self.age += 1;
                        let total = taken.own + left.0 + right.0;
                        node.candidates.push(Candidate { total, age: self.age, ranks, ..taken });
                    }
                }
            }
            let Some(best) = node.candidates.pop() else { break };
            node.taken = Some(best);
            if let Some([left, right]) = self.strings(best.daughters, best.ranks, meter)? {
                let words: Rc<[Word]> = left.1.iter().chain(&*right.1).copied().collect();
                meter.step()?;
                if node.seen.insert(words.clone()) {
                    meter.keep(96 + size_of_val(&*words))?;
                    node.found.push((best.total, words));
                }
            }
        }
        let found = node.found.get(rank).cloned();
        self.nodes.insert(item, node);
        Ok(found)
    }

    fn strings(&mut self, daughters: [Item; 2], ranks: [usize; 2], meter: &mut Meter) -> Metered<Option<[Found; 2]>> {
        let Some(left) = self.string(daughters[0], ranks[0], meter)? else { return Ok(None) };
        Ok(self.string(daughters[1], ranks[1], meter)?.map(|right| [left, right]))
    }

    /// Finds the ways to build an item again, as keeping them in the chart would take far more memory.
    fn open(&mut self, item: Item, meter: &mut Meter) -> Metered<Node> {
        let mut node = Node::default();
        let mut offer = |own, below, daughters| {
            node.candidates.push(Candidate { total: own + below, age: 0, own, daughters, ranks: [0, 0] });
        };
        match item {
            Item::Empty => node.found.push((0.0, Rc::new([]))),
            Item::Whole => {
                for (to, column) in (0..).zip(self.columns).filter(|(_, column)| column.is_final) {
                    if let Some(cost) = cost_of(START, column.starting_at(0)) {
                        offer(0.0, cost, [Item::Span { from: 0, to, symbol: START }, Item::Empty]);
                    }
                }
            }
            Item::Span { from, to, symbol } => match self.rules.links[symbol as usize].word {
                Some(word) => node.found.push((0.0, Rc::new([word]))),
                None => self.ways(from, to, symbol, meter, &mut offer)?,
            },
        }
        meter.keep(2 * (size_of::<Node>() + node.candidates.len() * size_of::<Candidate>()))?;
        Ok(node)
    }

    fn ways(
        &mut self,
        from: Cut,
        to: Cut,
        symbol: Symbol,
        meter: &mut Meter,
        offer: &mut impl FnMut(Cost, Cost, [Item; 2]),
    ) -> Metered<()> {
        let column = &self.columns[to as usize];
        let mut pairs = Vec::new();
        for base in column.starting_at(from) {
            let links = &self.rules.links[base.symbol as usize];
            if links.word.is_none() && links.daughters.is_empty() {
                continue;
            }
            let chains = self.rules.chains(base.symbol, meter)?;
            let Some(&(_, own)) = chains.iter().find(|&&(above, _)| above == symbol) else { continue };
            let links = &self.rules.links[base.symbol as usize];
            if links.word.is_some() {
                offer(own, 0.0, [Item::Span { from, to, symbol: base.symbol }, Item::Empty]);
            }
            pairs.extend(links.daughters.iter().map(|&(left, right)| (left, right, own)));
        }
        let later = &column.complete[column.complete.partition_point(|span| span.from <= from)..];
        for seconds in later.chunk_by(|a, b| a.from == b.from) {
            meter.step()?;
            let middle = seconds[0].from;
            let firsts = self.columns[middle as usize].starting_at(from);
            for &(left, right, own) in pairs.iter().take_while(|_| !firsts.is_empty()) {
                if let Some((first, second)) = cost_of(left, firsts).zip(cost_of(right, seconds)) {
                    let daughters =
                        [Item::Span { from, to: middle, symbol: left }, Item::Span { from: middle, to, symbol: right }];
                    offer(own, first + second, daughters);
                }
            }
        }
        Ok(())
    }
}

impl Ord for Candidate {
    fn cmp(&self, other: &Self) -> Ordering {
        other.total.total_cmp(&self.total).then(self.age.cmp(&other.age))
    }
}

impl PartialOrd for Candidate {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Candidate {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Candidate {}
