//! The positions of a sentence that may come between two words which a rule puts side by side.
//!
//! These *intruders* are named punctuation, which may be passed over, and the words that a clitic may be made of. Keys and
//! bounds take all the seams of a run of intruders for one. Most sentences have few, so little is lost by that.

use super::Task;
use crate::plan::Clitics;

pub(super) struct Intruders {
    /// By seam, the number of other positions before it.
    ranks: Vec<usize>,
}

impl Intruders {
    pub(super) fn new(task: Task, clitics: Option<&Clitics>) -> Self {
        let Task { lattice, lexicon, plan, .. } = task;
        let mut intrudes: Vec<bool> = (0..lattice.len).map(|position| lattice.is_mark(position)).collect();
        if let Some(Clitics { words, slots }) = clitics {
            let mut keys: Vec<&String> = lattice.spans.iter().map(|span| &span.key).collect();
            keys.retain(|key| lexicon.rule_words(key).iter().any(|word| words.contains(word)));
            for candidate in &lattice.candidates {
                let (grammar, reading) = (lexicon.grammar, &candidate.reading);
                if slots.contains(&plan.layout.slot(grammar[grammar[reading.entry].result].category, reading.field)) {
                    keys.push(&lattice.spans[candidate.span as usize].key);
                    keys.extend(&candidate.later_words);
                }
            }
            keys.sort_unstable();
            keys.dedup();
            for &span in keys.into_iter().flat_map(|key| lattice.spans_spelt(key)) {
                intrudes[lattice.spans[span as usize].positions.clone()].fill(true);
            }
        }
        let mut ranks = vec![0];
        (0..lattice.len).for_each(|position| ranks.push(ranks[position] + usize::from(!intrudes[position])));
        Self { ranks }
    }

    /// A number that two seams share if only intruders lie between them.
    pub(super) fn rank(&self, seam: usize) -> usize {
        self.ranks[seam]
    }

    pub(super) fn positions(&self) -> Vec<usize> {
        (0..self.ranks.len() - 1).filter(|&position| self.ranks[position] == self.ranks[position + 1]).collect()
    }
}
