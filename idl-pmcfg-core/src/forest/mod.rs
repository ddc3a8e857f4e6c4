//! The packed forest: for each item, the ways to derive it from at most two others.

mod best;
mod count;
mod duplicates;
mod merge;

use std::ops::Range;

pub(crate) use best::{Derivations, Pick};
pub use count::Count;
use smallvec::SmallVec;

use crate::chart::{Deduction, Places};
use crate::grammar::{EntryId, FunctionId, Grammar};
use crate::meter::{Budgeted, Meter};
use crate::plan::{Phrase, Plan, StepId};
use crate::ranking::{HeadId, NO_HEAD, Site};

pub(crate) type NodeId = u32;
pub(crate) const NO_NODE: NodeId = NodeId::MAX;

/// One way to derive a node.
#[derive(Clone, Copy)]
pub(crate) struct Edge {
    pub(crate) label: Label,
    /// A cut, or the phrase of the rule's first argument.
    pub(crate) left: NodeId,
    /// The phrase of the argument that is added.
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
    /// The choice of a parse or a fragment at the root.
    Top,
}

impl Label {
    const TOP: Self = Self(3);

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
            _ => Origin::Top,
        }
    }
}

/// A use of a lexical entry.
pub(crate) struct Leaf {
    pub(crate) entry: EntryId,
    pub(crate) function: FunctionId,
    /// The lattice's candidate for each field that is not empty.
    pub(crate) candidates: SmallVec<[u32; 2]>,
}

pub(crate) struct Forest<'p> {
    pub(crate) plan: &'p Plan,
    pub(crate) leaves: Vec<Leaf>,
    places: Box<dyn Places>,
    /// By node, the chart's item, or [`NO_NODE`] for the root and for cuts that stand for several.
    items: Vec<NodeId>,
    /// By node, where its edges start, and at last where they all end.
    starts: Vec<u32>,
    edges: Vec<Edge>,
    /// The nodes below the root, each after its children unless it is on a cycle, and then the root.
    order: Vec<NodeId>,
    is_cyclic: bool,
}

impl<'p> Forest<'p> {
    /// The forest of a search's parses, or else of its fragments. It may hold a parse more than once.
    pub(crate) fn new(plan: &'p Plan, deduction: Deduction, scores: impl Fn(HeadId) -> f32) -> Self {
        let Deduction { items, places, mut edges, leaves, roots, fragments, stopped, .. } = deduction;
        if stopped.is_some() && roots.is_empty() && fragments.is_empty() {
            edges = Vec::new();
        }
        let root = items as NodeId;
        for top in roots.into_iter().chain(fragments) {
            edges.push((root, Edge { right: top, score: scores(places.head(top)), ..Edge::bare(Label::TOP) }));
        }
        let (starts, order) = (Vec::new(), Vec::new());
        let mut forest =
            Self { plan, leaves, places, items: Vec::new(), starts, edges: Vec::new(), order, is_cyclic: false };
        forest.arrange((0..root).chain([NO_NODE]).collect(), edges, root);
        forest
    }

    /// Leaves one derivation for each parse, so that they can be counted and listed.
    pub(crate) fn remove_duplicates(&mut self, grammar: &Grammar, meter: &mut Meter) -> Budgeted {
        let classes = self.classes_of_variants(grammar);
        if classes.is_some() || self.may_repeat_a_parse() {
            let merge::Merged { items, edges, root } = merge::merge(self, classes.as_deref(), meter)?;
            self.arrange(items, edges, root);
        }
        Ok(())
    }

    /// Keeps only the first derivation of each node, which is what can be had without more work.
    pub(crate) fn keep_one_parse(&mut self) {
        let first_edges = (0..self.items.len() as NodeId).filter_map(|node| Some((node, *self.edges(node).first()?)));
        let (edges, root) = (first_edges.collect(), self.root());
        self.arrange(self.items.clone(), edges, root);
    }

    fn arrange(&mut self, items: Vec<NodeId>, edges: Vec<(NodeId, Edge)>, root: NodeId) {
        let mut starts = vec![0u32; items.len() + 2];
        edges.iter().for_each(|&(node, _)| starts[node as usize + 2] += 1);
        (1..starts.len()).for_each(|node| starts[node] += starts[node - 1]);
        self.edges = vec![Edge::bare(Label::TOP); edges.len()];
        for (node, edge) in edges {
            let place = &mut starts[node as usize + 1];
            self.edges[*place as usize] = edge;
            *place += 1;
        }
        (self.items, self.starts) = (items, starts);
        self.sort_nodes(root);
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
        let mut path = vec![(root, self.edge_range(root))];
        (self.order, self.is_cyclic) = (Vec::new(), false);
        'path: while let Some((node, unread)) = path.last_mut() {
            while unread.start < unread.end {
                for child in self.edges[unread.start].children() {
                    match visits[child as usize] {
                        Visit::Done => {}
                        Visit::Open => self.is_cyclic = true,
                        Visit::Due => {
                            visits[child as usize] = Visit::Open;
                            path.push((child, self.edge_range(child)));
                            continue 'path;
                        }
                    }
                }
                unread.start += 1;
            }
            visits[*node as usize] = Visit::Done;
            self.order.push(*node);
            path.pop();
        }
    }

    pub(crate) fn root(&self) -> NodeId {
        self.order[self.order.len() - 1]
    }

    fn edge_range(&self, node: NodeId) -> Range<usize> {
        self.starts[node as usize] as usize..self.starts[node as usize + 1] as usize
    }

    pub(crate) fn edges(&self, node: NodeId) -> &[Edge] {
        &self.edges[self.edge_range(node)]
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
            Origin::Top => None,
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
            Origin::Top => [None, Some(0)],
        }
    }

    /// An edge's own share of a tree's score. A function's weight counts when its phrase is done.
    pub(crate) fn score(&self, edge: &Edge, completes_phrase: bool) -> f64 {
        let function = if completes_phrase { self.function(edge) } else { None };
        f64::from(edge.score) + function.map_or(0.0, |function| self.plan.log_weights[function.index()])
    }

    pub(crate) fn add_to_scores(&mut self, bonus: impl Fn(&Self, &Edge) -> f32) {
        for place in 0..self.order.len() {
            for edge in self.edge_range(self.order[place]) {
                self.edges[edge].score += bonus(self, &self.edges[edge]);
            }
        }
    }

    /// The edges of the best tree.
    pub(crate) fn best_derivation(&self) -> Vec<Edge> {
        let derivations = Derivations::new(self);
        let (mut edges, mut unread) = (Vec::new(), vec![self.root()]);
        while let Some(node) = unread.pop().filter(|_| edges.len() < crate::MAX_TREE_SIZE) {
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
