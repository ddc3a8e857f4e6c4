//! The questions that are too many to answer beforehand.

use super::HeadId;
use crate::grammar::Grammar;
use crate::plan::{Plan, StateId, StepId};
use crate::positions::Positions;

/// Judges the parts of one sentence's trees. Heads are indices into [`Tables::heads`](super::Tables::heads).
pub(crate) trait Scorer: Send {
    /// How good a word is as the root.
    fn root(&mut self, head: usize) -> f32;

    /// Fills in how good an arc is with each relation. It is asked once for each arc.
    fn arc(&mut self, head: usize, dependent: usize, by_relation: &mut [f32]);

    /// What a step scores for the shape of its two items.
    fn step(&mut self, grammar: &Grammar, plan: &Plan, step: StepId, sites: [Option<Site>; 2]) -> f32;

    /// How good a place for a punctuation mark is, or `None` to leave that to the default.
    fn mark(&self, mark: &Mark) -> Option<f32>;

    /// See [`Scores::confidence`](super::Scores::confidence).
    fn confidence(&self, _log_probability: f32, _is_mark: bool) -> Option<f32> {
        None
    }
}

/// An item as a scorer sees it.
#[derive(Clone, Copy)]
pub(crate) struct Site {
    pub(crate) state: StateId,
    pub(crate) head: HeadId,
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) size: usize,
    pub(crate) gaps: usize,
    /// Where its first run of words ends.
    pub(crate) first_gap: usize,
}

impl Site {
    #[inline]
    pub(crate) fn new<P: Positions>(state: StateId, head: HeadId, cover: &P) -> Self {
        let first_gap = cover.runs().next().map_or(0, |run| run.end);
        Self { state, head, start: cover.start(), end: cover.end(), size: cover.len(), gaps: cover.gaps(), first_gap }
    }
}

/// A punctuation mark with an anchor: a word that it may depend on. Places are indices into the sentence's words.
pub(crate) struct Mark<'w> {
    pub(crate) form: &'w str,
    pub(crate) place: usize,
    pub(crate) is_last: bool,
    /// The relations of the word before it and of the word after it.
    pub(crate) neighbours: [Option<&'w str>; 2],
    pub(crate) anchor: usize,
    pub(crate) anchor_head: Option<usize>,
    pub(crate) anchor_relation: &'w str,
    pub(crate) side: Side,
    /// How many phrases that are larger than the anchor's have their edge at the mark too.
    pub(crate) rank: usize,
}

/// How an anchor's phrase lies to its mark. Stored models depend on the order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    /// It ends before the mark.
    Before,
    /// It starts after it.
    After,
    /// It is the smallest that lies on both sides.
    Around,
    Root,
}
