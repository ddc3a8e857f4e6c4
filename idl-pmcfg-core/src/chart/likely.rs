//! The relations that are worth a try between each two words, as sets of bits.
//!
//! A network leaves a word two or three likely relations to a head, and a few to its dependents. Most of a grammar's
//! steps make another. So an item need not even be filed for them, which saves far more than refusing their results.

use std::ops::Range;

use crate::plan::{IndexId, Join, Plan};
use crate::scores::{HeadId, Relations, Scores};

pub(super) struct Likely<'a> {
    scores: &'a Scores,
    first: usize,
    /// By position in the window: the relations that it may have as a dependent, and as a head.
    of_word: Vec<[Relations; 2]>,
    /// By dependent: the first head within its reach, and the relations to that and the next ones.
    of_pair: Vec<(usize, Vec<Relations>)>,
}

/// The relations that one word may have as a dependent, and as a head.
#[derive(Clone, Copy)]
pub(super) struct Wanted<'a> {
    scores: &'a Scores,
    relations: [Relations; 2],
}

impl Wanted<'_> {
    /// Whether any join of an index makes one of them.
    #[inline]
    pub(super) fn serves(self, index: IndexId) -> bool {
        let [as_dependent, as_head] = self.scores.relations_of_index(index);
        (self.relations[0] & as_dependent) | (self.relations[1] & as_head) != 0
    }

    /// The one that a join makes, or none.
    #[inline]
    pub(super) fn relation_of(self, plan: &Plan, join: Join) -> Relations {
        self.relations[usize::from(join.from_left)] & 1 << self.scores.part(plan.step(join.step)).relation
    }
}

impl<'a> Likely<'a> {
    /// Keeps the arcs that are at most `margin` below a word's best.
    pub(super) fn new(scores: &'a Scores, window: Range<usize>, margin: f32) -> Self {
        let (first, mut of_word) = (window.start, vec![[0; 2]; window.len()]);
        let fan = |dependent: usize| {
            let reach = scores.within_reach(dependent);
            let heads = reach.start.max(first)..reach.end.min(window.end);
            let relations = heads.clone().map(|head| {
                let relations = if head == dependent { 0 } else { scores.likely_relations(head, dependent, margin) };
                of_word[dependent - first][0] |= relations;
                of_word[head - first][1] |= relations;
                relations
            });
            (heads.start, relations.collect())
        };
        let of_pair = window.clone().map(fan).collect();
        Self { scores, first, of_word, of_pair }
    }

    #[inline]
    pub(super) fn of_head(&self, head: HeadId) -> Wanted<'a> {
        Wanted { scores: self.scores, relations: self.of_word[self.scores.position(head) - self.first] }
    }

    /// Nothing is known against an arc that is out of reach.
    #[inline]
    pub(super) fn allows_pair(&self, head: usize, dependent: usize, relation: Relations) -> bool {
        let (first, heads) = &self.of_pair[dependent - self.first];
        heads.get(head.wrapping_sub(*first)).is_none_or(|relations| relations & relation != 0)
    }
}
