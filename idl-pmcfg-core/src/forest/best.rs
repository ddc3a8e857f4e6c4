//! Lists a forest's derivations best first, finding each only when it is asked for (Huang and Chiang 2005).
//!
//! A derivation of a node is an edge, with the rank of a derivation of each child. The next best is either the best of
//! another edge, or one that has been listed with one child moved down a rank. So each node keeps a heap of those
//! neighbours, and asking the root for one more touches only the nodes along one tree.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::{Edge, Forest, NO_NODE, NodeId};
use crate::meter::{Budgeted, Meter};

/// How one derivation of a node is made.
#[derive(Clone, Copy, Default)]
pub(crate) struct Pick {
    /// Its edge among those of the node.
    pub(crate) edge: u32,
    /// The rank of the derivation of each child.
    pub(crate) ranks: [u32; 2],
}

#[derive(Clone, Copy, Default)]
struct Derivation {
    score: f64,
    /// The number of edges. Of two derivations with one score the smaller comes first, so a cycle cannot keep the
    /// others waiting for ever.
    size: u32,
    pick: Pick,
}

impl Ord for Derivation {
    fn cmp(&self, other: &Self) -> Ordering {
        let tie_break = |one: &Self| (one.size, one.pick.edge, one.pick.ranks);
        self.score.total_cmp(&other.score).then_with(|| tie_break(other).cmp(&tie_break(self)))
    }
}

impl PartialOrd for Derivation {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Derivation {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Derivation {}

/// The derivations of one node after its best.
#[derive(Default)]
struct Ranking {
    found: Vec<Derivation>,
    candidates: BinaryHeap<Derivation>,
    /// The last to leave the heap, whether it was kept or not.
    last: Pick,
    is_exhausted: bool,
}

/// Says whether to list a derivation of a node, after those before it. What it refuses is a part of no later one.
pub(crate) trait Sieve {
    fn keeps(&mut self, derivations: &Derivations, node: NodeId, pick: Pick, meter: &mut Meter) -> Budgeted<bool>;
}

pub(crate) struct Derivations<'f> {
    pub(crate) forest: &'f Forest<'f>,
    /// By node. If all trees are equally good, the default serves, which takes the first edge.
    best: Vec<Derivation>,
    later: FxHashMap<NodeId, Ranking>,
}

impl<'f> Derivations<'f> {
    pub(crate) fn new(forest: &'f Forest) -> Self {
        let mut derivations =
            Self { forest, best: vec![Derivation::default(); forest.items.len()], later: FxHashMap::default() };
        if forest.is_cyclic {
            derivations.find_best_despite_cycles();
        } else if forest.is_scored {
            for &node in &forest.order {
                derivations.best[node as usize] = derivations.first_of_each_edge(node).max().unwrap_or_default();
            }
        }
        derivations
    }

    /// Knuth's form of Dijkstra's algorithm. It never goes round a cycle, even one whose weight is above 1.
    fn find_best_despite_cycles(&mut self) {
        let forest = self.forest;
        let mut parents = vec![Vec::new(); forest.items.len()];
        let mut is_done = vec![false; forest.items.len()];
        let mut ready = Vec::new();
        for &node in &forest.order {
            for (index, edge) in (0..).zip(forest.edges(node)) {
                edge.children().for_each(|child| parents[child as usize].push((node, index)));
                ready.extend(edge.children().next().is_none().then_some((node, index)));
            }
        }
        let mut queue = BinaryHeap::new();
        loop {
            for (node, edge) in ready.drain(..) {
                let is_phrase = forest.phrase(node).is_some();
                queue.extend(self.derivation(node, is_phrase, Pick { edge, ranks: [0; 2] }).map(|one| (one, node)));
            }
            let Some((derivation, node)) = queue.pop() else { return };
            if !std::mem::replace(&mut is_done[node as usize], true) {
                self.best[node as usize] = derivation;
                let is_ready = |&(parent, edge): &(NodeId, u32)| {
                    !is_done[parent as usize]
                        && forest.edges(parent)[edge as usize].children().all(|child| is_done[child as usize])
                };
                ready.extend(parents[node as usize].iter().copied().filter(is_ready));
            }
        }
    }

    fn first_of_each_edge(&self, node: NodeId) -> impl Iterator<Item = Derivation> {
        let is_phrase = self.forest.phrase(node).is_some();
        let edges = 0..self.forest.edges(node).len() as u32;
        edges.filter_map(move |edge| self.derivation(node, is_phrase, Pick { edge, ranks: [0; 2] }))
    }

    #[inline]
    fn derivation(&self, node: NodeId, is_phrase: bool, pick: Pick) -> Option<Derivation> {
        let edge: &Edge = &self.forest.edges(node)[pick.edge as usize];
        let mut derivation = Derivation { score: self.forest.score(edge, is_phrase), size: 1, pick };
        for (child, rank) in [edge.left, edge.right].into_iter().zip(pick.ranks).filter(|&(child, _)| child != NO_NODE)
        {
            let below = self.found(child, rank)?;
            derivation.score += below.score;
            derivation.size = derivation.size.saturating_add(below.size);
        }
        Some(derivation)
    }

    #[inline]
    fn found(&self, node: NodeId, rank: u32) -> Option<&Derivation> {
        match rank.checked_sub(1) {
            None => Some(&self.best[node as usize]),
            Some(later) => self.later.get(&node)?.found.get(later as usize),
        }
    }

    /// A derivation that has been found.
    pub(crate) fn pick(&self, node: NodeId, rank: u32) -> Pick {
        self.found(node, rank).map(|derivation| derivation.pick).unwrap_or_default()
    }

    /// Finds the derivation of the root with this rank, after those before it. Returns whether there is one.
    pub(crate) fn reach(&mut self, rank: u32, sieve: Option<&mut dyn Sieve>, meter: &mut Meter) -> Budgeted<bool> {
        // On a cycle, passing over a derivation would need the one that is being looked for.
        let mut sieve = sieve.filter(|_| !self.forest.is_cyclic);
        let root = self.forest.root();
        let mut wanted = vec![(root, rank)];
        while let Some(&(node, rank)) = wanted.last() {
            if self.is_settled(node, rank) {
                wanted.pop();
                continue;
            }
            // The next derivation is a waiting one, or the last one with one child moved down a rank.
            let earlier = self.later.get(&node).map(|ranking| ranking.last);
            let (is_first, last) = (earlier.is_none(), earlier.unwrap_or(self.best[node as usize].pick));
            let edge = self.forest.edges(node)[last.edge as usize];
            // The left child moves only while the right has its best, so each pair of ranks is reached once.
            let moves = [(0, edge.left), (1, edge.right)].into_iter();
            let moves = moves.filter(|&(side, child)| child != NO_NODE && (side == 1 || last.ranks[1] == 0));
            let mut needed = moves.clone().map(|(side, child)| (child, last.ranks[side] + 1));
            if let Some(unsettled) = needed.find(|&(child, rank)| !self.is_settled(child, rank)) {
                wanted.push(unsettled);
                continue;
            }
            let mut candidates = Vec::new();
            if is_first {
                candidates.extend(self.first_of_each_edge(node).filter(|one| one.pick.edge != last.edge));
            }
            for (side, _) in moves {
                let mut next = last;
                next.ranks[side] += 1;
                candidates.extend(self.derivation(node, self.forest.phrase(node).is_some(), next));
            }
            let bytes = 2 * (size_of_val(&candidates[..]) + if is_first { size_of::<Ranking>() } else { 0 });
            meter.tick(size_of::<Ranking>() + bytes)?;
            meter.allocate(bytes)?;
            let ranking = self.later.entry(node).or_default();
            ranking.candidates.extend(candidates);
            ranking.is_exhausted = ranking.candidates.is_empty();
            let Some(next) = ranking.candidates.pop() else { continue };
            ranking.last = next.pick;
            if sieve.as_mut().map_or(Ok(true), |sieve| sieve.keeps(self, node, next.pick, meter))? {
                self.later.entry(node).or_default().found.push(next);
            }
        }
        Ok(self.found(root, rank).is_some())
    }

    fn is_settled(&self, node: NodeId, rank: u32) -> bool {
        self.found(node, rank).is_some() || self.later.get(&node).is_some_and(|ranking| ranking.is_exhausted)
    }
}
