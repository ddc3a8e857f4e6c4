//! What a search hands over to the forest.

use std::ops::Range;

use super::{Edges, Leaf, NodeId};
use crate::meter::Limit;
use crate::plan::StateId;
use crate::scores::{HeadId, Site};

/// All that a search found.
pub(crate) struct Deduction {
    pub(crate) places: Box<dyn Places>,
    pub(crate) edges: Edges,
    pub(crate) leaves: Vec<Leaf>,
    /// The items that are parses.
    pub(crate) roots: Vec<NodeId>,
    /// If a pruned search has no root, the phrases that best cover the sentence.
    pub(crate) fragments: Vec<NodeId>,
    /// What cut the search short.
    pub(crate) stopped: Option<Limit>,
    pub(crate) pruned: bool,
}

/// What the forest needs of the items, whatever their kind of position set.
pub(crate) trait Places: Send + Sync {
    fn state(&self, id: NodeId) -> StateId;
    fn head(&self, id: NodeId) -> HeadId;
    fn site(&self, id: NodeId) -> Site;
    fn register(&self, id: NodeId, register: usize) -> Vec<Range<usize>>;
}
