//! Asks the [`Mask`] of a sentence with kept columns whether an entry, a step or a parse may be.

use super::Chart;
use super::steps::Pairing;
use crate::forest::{NO_NODE, NodeId};
use crate::positions::Positions;
use crate::scores::{Mask, NO_HEAD};

impl<P: Positions> Chart<'_, P> {
    #[inline]
    fn mask(&self) -> Option<&Mask> {
        self.task.scores?.mask.as_deref()
    }

    fn top_of(&self, item: NodeId) -> Option<usize> {
        let head = (item != NO_NODE).then(|| self.items.get(item).head).filter(|&head| head != NO_HEAD)?;
        Some(self.task.scores?.position(head))
    }

    /// Punctuation is attached afterwards.
    fn words_of(&self, set: &P) -> impl Iterator<Item = usize> {
        set.iter().filter(|&position| !self.task.lattice.is_mark(position))
    }

    /// `copy` takes the place of the right item.
    #[inline]
    pub(super) fn mask_allows_step(&self, pairing: Pairing, copy: Option<&P>) -> bool {
        self.mask().is_none_or(|mask| {
            let step = self.task.plan.step(pairing.step);
            let added = copy.or_else(|| (pairing.right != NO_NODE).then(|| &self.items.get(pairing.right).cover));
            let (head, dependent) = (self.top_of(pairing.left), self.top_of(pairing.right));
            match (added, head.or(dependent), head.and(dependent)) {
                (Some(words), Some(head), _) if step.arg.is_none() => {
                    self.words_of(words).all(|word| mask.allows_own_word(head, word, "dep", true))
                }
                (Some(phrase), Some(head), Some(dependent)) => mask.allows_argument(step, head, dependent, phrase),
                _ => true,
            }
        })
    }

    /// The first candidate is the entry's head.
    pub(super) fn mask_allows_entry(&self, candidates: &[u32], cover: &P) -> bool {
        let (Some(mask), Some(&first)) = (self.mask(), candidates.first()) else { return true };
        let start = |candidate| self.task.lattice.span_of(candidate).positions.start;
        let allows_word = |word| match candidates.iter().find(|&&candidate| start(candidate) == word) {
            Some(&own) => mask.allows_candidate(own) && mask.allows_own_word(start(first), word, "dep", false),
            None => mask.allows_own_word(start(first), word, "fixed", true),
        };
        self.words_of(cover).all(allows_word)
    }

    pub(super) fn mask_allows_root(&self, item: NodeId) -> bool {
        self.mask().is_none_or(|mask| self.top_of(item).is_none_or(|top| mask.allows_head(None, top)))
    }
}
