//! Covers a sentence that has no parse with the best row of phrases.

use super::Chart;
use crate::forest::NodeId;
use crate::positions::Positions;

/// What each phrase in the row costs, so that few large ones win over many small ones.
const PHRASE_COST: f32 = 3.0;
/// What a position that no phrase covers costs.
const LEFTOVER_COST: f32 = 6.0;
/// A phrase of the start category says more than another over the same words.
const SENTENCE_BONUS: f32 = 0.1;
/// Without a model, scores only choose among the rows with the fewest phrases.
const WEIGHT_SHARE: f32 = 1e-3;

impl<P: Positions> Chart<'_, P> {
    /// The phrases of the row, from left to right. Only a pruned search has any, as the others build too few phrases.
    pub(super) fn best_fragments(&self) -> Vec<NodeId> {
        let Some(beam) = &self.beam else { return Vec::new() };
        let length = self.task.lattice.len;
        let mut ending_at = vec![Vec::new(); length + 1];
        for id in 0..self.items.len() as NodeId {
            let item = self.items.get(id);
            let has_words = || item.cover.iter().any(|position| !self.task.lattice.is_mark(position));
            if self.task.plan.phrase(item.state).is_some() && has_words() && !item.cover.has_gap() {
                ending_at[item.cover.end()].push(id);
            }
        }
        let share = if self.task.scores.is_some() { 1.0 } else { WEIGHT_SHARE };
        let mut rows: Vec<(f32, Option<NodeId>)> = vec![(0.0, None)];
        for phrases in &ending_at[1..] {
            let mut best = (rows[rows.len() - 1].0 - LEFTOVER_COST, None);
            // Among equals the later item wins, as it is the higher in a chain of categories.
            for &id in phrases {
                let item = self.items.get(id);
                let promise = beam.promise(&item.cover, item.head, beam.inside(id));
                let score = rows[item.cover.start()].0 + share * promise - PHRASE_COST
                    + if self.task.plan.state(item.state).is_root { SENTENCE_BONUS } else { 0.0 };
                if score >= best.0 {
                    best = (score, Some(id));
                }
            }
            rows.push(best);
        }
        let (mut fragments, mut end) = (Vec::new(), length);
        while end > 0 {
            fragments.extend(rows[end].1);
            end = rows[end].1.map_or(end - 1, |id| self.items.get(id).cover.start());
        }
        fragments.reverse();
        fragments
    }
}
