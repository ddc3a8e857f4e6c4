//! The packed forest: for each item, the ways to derive it from at most two others.

mod best;
mod count;
mod deduction;
mod duplicates;
mod edges;
mod merge;
mod unfold;

use std::ops::Range;

pub(crate) use best::{Derivations, Pick, Sieve};
pub use count::Count;
pub(crate) use deduction::{Deduction, Places};
pub(crate) use edges::Edges;
use smallvec::SmallVec;
pub(crate) use unfold::{Ranked, Unfolded};

use crate::grammar::{EntryId, FunctionId, Grammar};
use crate::meter::{Budgeted, Meter};
use crate::plan::{Phrase, Plan, StepId};
use crate::scores::{HeadId, NO_HEAD, Scores, Site};

/// The most constituents in a tree. Only rules for the empty string can make so many.
pub const MAX_TREE_SIZE: usize = 1_000_000;

pub(crate) type NodeId = u32;
pub(crate) const NO_NODE: NodeId = NodeId::MAX;

/// One way to derive a node.
#[derive(Clone, Copy)]
pub(crate) struct Edge {
    pub(crate) label: Label,
    /// A cut, or the phrase of the rule's first argument.
    pub(crate) left: NodeId,
    /// The phrase of the argument that is added, or a pool of such phrases.
    pub(crate) right: NodeId,
    /// What the model adds.
    pub(crate) score: f32,
}

impl Edge {
    pub(crate) fn bare(label: Label) -> Self {
        Self { label, left: NO_NODE, right: NO_NODE, score: 0.0 }
    }

    pub(crate) fn children(&self) -> impl Iterator<Item = NodeId> {
        [self.left, self.right].into_iter().filter(|&child| child != NO_NODE)
    }
}

/// An [`Origin`] in 32 bits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Label(u32);

pub(crate) enum Origin {
    Step(StepId),
    /// The adding of a step's `left_arg`, where that has an edge of its own.
    Opening(StepId),
    /// An index into [`Forest::leaves`].
    Leaf(usize),
    /// The choice of one phrase: of a parse or a fragment at the root, or of a member of a pool.
    Choice,
}

impl Label {
    pub(crate) const CHOICE: Self = Self(3);

    pub(crate) fn step(step: StepId) -> Self {
        Self(step << 2)
    }

    fn opening(step: StepId) -> Self {
        Self(step << 2 | 1)
    }

    pub(crate) fn leaf(index: usize) -> Self {
        Self((index as u32) << 2 | 2)
    }

    pub(crate) fn origin(self) -> Origin {
        match self.0 & 3 {
            0 => Origin::Step(self.0 >> 2),
            1 => Origin::Opening(self.0 >> 2),
            2 => Origin::Leaf(self.0 as usize >> 2),
            _ => Origin::Choice,
        }
    }
}

/// A use of a lexical entry.
pub(crate) struct Leaf {
    pub(crate) entry: EntryId,
    pub(crate) function: FunctionId,
    /// The lattice's candidate for each field that is not empty.
    pub(crate) candidates: SmallVec<[u32; 2]>,
    /// What their spellings take from the score.
    pub(crate) cost: f32,
}

pub(crate) struct Forest<'p> {
    pub(crate) plan: &'p Plan,
    pub(crate) leaves: Vec<Leaf>,
    places: Box<dyn Places>,
    /// By node, the chart's item, or [`NO_NODE`] for the root and for cuts that stand for several.
    items: Vec<NodeId>,
    edges: Edges,
    /// The nodes below the root, each after its children unless it is on a cycle, and then the root.
    order: Vec<NodeId>,
    is_cyclic: bool,
    /// Whether some trees may be better than others.
    is_scored: bool,
}

impl<'p> Forest<'p> {
    /// The forest of a search's parses, or else of its fragments. It may hold a parse more than once.
    pub(crate) fn new(plan: &'p Plan, deduction: Deduction, scores: Option<&Scores>) -> Self {
        let Deduction { places, mut edges, leaves, roots, fragments, .. } = deduction;
        let is_scored = scores.is_some() || plan.is_weighted || leaves.iter().any(|leaf| leaf.cost != 0.0);
        let score = |top| scores.filter(|_| fragments.is_empty()).map_or(0.0, |scores| scores.root(places.head(top)));
        let top = |&right: &NodeId| Edge { right, score: score(right), ..Edge::bare(Label::CHOICE) };
        let root = edges.nodes() as NodeId;
        let tops: Vec<_> = roots.iter().chain(&fragments).map(|item| (root, top(item))).collect();
        edges.pack(root as usize + 1, &tops, Vec::new());
        let items = (0..root).chain([NO_NODE]).collect();
        let mut forest = Self { plan, leaves, places, items, edges, order: Vec::new(), is_cyclic: false, is_scored };
        forest.sort_nodes(root);
        forest
    }

    /// Leaves one derivation for each parse, so that they can be counted and listed.
    pub(crate) fn remove_duplicates(&mut self, grammar: &Grammar, meter: &mut Meter) -> Budgeted {
        let classes = meter.scope(|meter| self.classes_of_variants(grammar, meter))?;
        if classes.is_some() || self.may_repeat_a_parse(meter)? {
            let merge::Merged { items, edges, root } = merge::merge(self, classes.as_deref(), meter)?;
            (self.items, self.edges) = (items, edges);
            self.sort_nodes(root);
        }
        Ok(())
    }

    /// Keeps only the first derivation of each node, which is what can be had without more work.
    pub(crate) fn keep_one_parse(&mut self) {
        self.edges.keep_first();
        self.sort_nodes(self.root());
    }

    fn sort_nodes(&mut self, root: NodeId) {
        #[derive(Clone, Copy, PartialEq)]
        enum Visit {
            Due,
            Open,
            Done,
        }
        let mut visits = vec![Visit::Due; self.items.len()];
        visits[root as usize] = Visit::Open;
        let mut path = Vec::with_capacity(visits.len().min(64));
        path.push((root, self.edges.of(root)));
        (self.order, self.is_cyclic) = (Vec::with_capacity(visits.len().min(1024)), false);
        'path: while let Some((node, unread)) = path.last_mut() {
            while let [edge, rest @ ..] = *unread {
                for child in [edge.left, edge.right] {
                    match visits.get(child as usize) {
                        None | Some(Visit::Done) => {}
                        Some(Visit::Open) => self.is_cyclic = true,
                        Some(Visit::Due) => {
                            visits[child as usize] = Visit::Open;
                            path.push((child, self.edges.of(child)));
                            continue 'path;
                        }
                    }
                }
                *unread = rest;
            }
            visits[*node as usize] = Visit::Done;
            self.order.push(*node);
            path.pop();
        }
    }

    pub(crate) fn root(&self) -> NodeId {
        self.order[self.order.len() - 1]
    }

    pub(crate) fn edges(&self, node: NodeId) -> &[Edge] {
        self.edges.of(node)
    }

    pub(crate) fn is_pool(&self, node: NodeId) -> bool {
        self.item(node).is_some() && self.edges(node).first().is_some_and(|edge| edge.label == Label::CHOICE)
    }

    /// An edge once for each phrase that its right child may be.
    fn without_pool<'a>(&'a self, edge: &'a Edge) -> impl Iterator<Item = Edge> {
        let choices = if self.is_pool(edge.right) { self.edges(edge.right) } else { std::slice::from_ref(edge) };
        choices.iter().map(|choice| Edge { right: choice.right, ..*edge })
    }

    pub(crate) fn phrase(&self, node: NodeId) -> Option<&'p Phrase> {
        self.item(node).and_then(|item| self.plan.phrase(self.places.state(item)))
    }

    pub(crate) fn head(&self, node: NodeId) -> HeadId {
        self.item(node).map_or(NO_HEAD, |item| self.places.head(item))
    }

    pub(crate) fn site(&self, node: NodeId) -> Option<Site> {
        self.item(node).map(|item| self.places.site(item))
    }

    /// The positions of one of the fields that a phrase uses.
    pub(crate) fn field(&self, node: NodeId, place: usize) -> Vec<Range<usize>> {
        self.item(node).map(|item| self.places.register(item, place)).unwrap_or_default()
    }

    fn item(&self, node: NodeId) -> Option<NodeId> {
        self.items.get(node as usize).copied().filter(|&item| item != NO_NODE)
    }

    pub(crate) fn function(&self, edge: &Edge) -> Option<FunctionId> {
        match edge.label.origin() {
            Origin::Step(step) | Origin::Opening(step) => Some(self.plan.step(step).function),
            Origin::Leaf(leaf) => Some(self.leaves[leaf].function),
            Origin::Choice => None,
        }
    }

    /// The argument that each child of an edge is. The left one is none if it is a cut.
    pub(crate) fn arguments(&self, edge: &Edge) -> [Option<u32>; 2] {
        match edge.label.origin() {
            Origin::Step(step) => {
                let step = self.plan.step(step);
                [step.left_arg.filter(|_| self.phrase(edge.left).is_some()), step.arg]
            }
            Origin::Opening(step) => [None, self.plan.step(step).left_arg],
            Origin::Leaf(_) => [None, None],
            Origin::Choice => [None, Some(0)],
        }
    }

    /// An edge's own share of a tree's score. A function's weight counts when its phrase is done.
    pub(crate) fn score(&self, edge: &Edge, completes_phrase: bool) -> f64 {
        let function = if completes_phrase { self.function(edge) } else { None };
        f64::from(edge.score) + function.map_or(0.0, |function| self.plan.log_weights[function.index()])
    }

    pub(crate) fn add_to_scores(&mut self, bonus: impl Fn(&Self, &Edge) -> f32) {
        for node in self.order.clone() {
            let bonuses: Vec<_> = self.edges(node).iter().map(|edge| bonus(self, edge)).collect();
            self.edges.of_mut(node).iter_mut().zip(bonuses).for_each(|(edge, bonus)| edge.score += bonus);
        }
    }

    /// The edges of the best tree.
    pub(crate) fn best_derivation(&self) -> Vec<Edge> {
        let derivations = Derivations::new(self);
        let (mut edges, mut unread) = (Vec::new(), vec![self.root()]);
        while let Some(node) = unread.pop().filter(|_| edges.len() < MAX_TREE_SIZE) {
            let best = self.edges(node).get(derivations.pick(node, 0).edge as usize);
            unread.extend(best.iter().flat_map(|edge| edge.children()));
            edges.extend(best);
        }
        edges
    }

    /// The functions that some derivation uses, in order.
    pub(crate) fn functions(&self) -> Vec<FunctionId> {
        let mut is_used = vec![false; self.plan.log_weights.len()];
        let edges = self.order.iter().flat_map(|&node| self.edges(node));
        edges.filter_map(|edge| self.function(edge)).for_each(|function| is_used[function.index()] = true);
        (0..is_used.len()).filter(|&index| is_used[index]).map(FunctionId::at).collect()
    }
}
