//! The relations that are worth a try between each two words, as sets of bits.
//!
//! A network leaves a word two or three likely relations to a head, and a few to its dependents. Most of a grammar's
//! steps make another. So an item need not even be filed for them, which saves far more than refusing their results.

use std::ops::Range;

use crate::scores::{Relations, Scores};

pub(super) struct Likely {
    first: usize,
    /// By position in the window: the relations that it may have as a dependent, and as a head.
    of_word: Vec<[Relations; 2]>,
    /// By dependent: the first head within its reach, and the relations to that and the next ones.
    of_pair: Vec<(usize, Vec<Relations>)>,
}

impl Likely {
    /// Keeps the arcs that are at most `margin` below a word's best.
    pub(super) fn new(scores: &Scores, window: Range<usize>, margin: f32) -> Self {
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
        Self { first, of_word, of_pair }
    }

    /// The relations that a word may have as a dependent, and as a head.
    #[inline]
    pub(super) fn of_word(&self, position: usize) -> [Relations; 2] {
        self.of_word[position - self.first]
    }

    /// Nothing is known against an arc that is out of reach.
    #[inline]
    pub(super) fn allows_pair(&self, head: usize, dependent: usize, relation: Relations) -> bool {
        let (first, heads) = &self.of_pair[dependent - self.first];
        heads.get(head.wrapping_sub(*first)).is_none_or(|relations| relations & relation != 0)
    }
}
