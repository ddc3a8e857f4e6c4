//! Reads one phrase of a derivation off the forest.
//!
//! The forest is binary, and a tree is not: a phrase's arguments hang along the chain of cuts below its left child.

use smallvec::SmallVec;

use super::{Edge, Forest, NO_NODE, NodeId, Pick};

/// A node, with the rank of one of its derivations.
pub(crate) type Ranked = (NodeId, u32);

pub(crate) struct Unfolded {
    /// The edge that completes the phrase.
    pub(crate) edge: Edge,
    /// Each argument that is not erased, with its phrase.
    pub(crate) args: SmallVec<[(u32, Ranked); 4]>,
}

impl Forest<'_> {
    /// Follows the derivation `first` of a phrase back to its rule's start. `pick` says how those below it are made,
    /// and the edges' scores are added to `score`.
    pub(crate) fn unfold(
        &self,
        phrase: NodeId,
        first: Pick,
        pick: &mut impl FnMut(NodeId, u32) -> Pick,
        score: &mut f64,
    ) -> Option<Unfolded> {
        let edge_of = |node, pick: Pick| Some((*self.edges(node).get(pick.edge as usize)?, pick.ranks));
        let (mut edge, mut ranks) = edge_of(phrase, first)?;
        let mut unfolded = Unfolded { edge, args: SmallVec::new() };
        *score += self.score(&edge, true);
        loop {
            let arguments = self.arguments(&edge);
            for ((arg, child), rank) in arguments.into_iter().zip([edge.left, edge.right]).zip(ranks) {
                if let Some(arg) = arg {
                    let member = if self.is_pool(child) { Some(edge_of(child, pick(child, rank))?) } else { None };
                    unfolded.args.push((arg, member.map_or((child, rank), |(choice, ranks)| (choice.right, ranks[1]))));
                }
            }
            if edge.left == NO_NODE || arguments[0].is_some() {
                return Some(unfolded);
            }
            (edge, ranks) = edge_of(edge.left, pick(edge.left, ranks[0]))?;
            *score += self.score(&edge, false);
        }
    }
}
