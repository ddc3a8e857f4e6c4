//! The deterministic automaton that reads the daughters of one category.
//!
//! It covers all the category's alternatives at once, so a sequence of daughters that several of them allow is still
//! one tree.

use compa_syntax::cfg::Rule;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::residual::{ResidualId, Residuals, TooLarge};
use super::symbols::{SymbolId, Symbols};

/// The state before the first daughter, which no step leads back to.
pub(super) const START: usize = 0;

/// Reading one daughter.
pub(super) struct Step {
    pub(super) from: usize,
    pub(super) daughter: SymbolId,
    /// The state after it, if more daughters can come.
    pub(super) to: Option<usize>,
    /// The alternative that it may end: of several, the first with the highest weight.
    pub(super) ends: Option<usize>,
}

pub(super) struct Automaton {
    pub(super) states: usize,
    pub(super) steps: Vec<Step>,
    /// The alternative that allows no daughters at all.
    pub(super) empty: Option<usize>,
}

impl Automaton {
    pub(super) fn new(
        alternatives: &[&Rule],
        symbols: &Symbols,
        residuals: &mut Residuals,
        max_steps: usize,
    ) -> Result<Self, TooLarge> {
        // A state holds the alternatives that are still possible, each with what is left of it.
        let mut start: Vec<(usize, ResidualId)> = Vec::new();
        for (index, rule) in alternatives.iter().enumerate() {
            start.push((index, residuals.add(&rule.daughters, symbols)?));
        }
        let best_ending = |state: &[(usize, ResidualId)], residuals: &Residuals| {
            let ended = state.iter().filter(|&&(_, rest)| residuals.may_end(rest)).map(|&(index, _)| index);
            ended.min_by(|&a, &b| alternatives[b].weight.total_cmp(&alternatives[a].weight))
        };
        let empty = best_ending(&start, residuals);
        let mut later_states = IndexSet::<Vec<(usize, ResidualId)>, FxBuildHasher>::default();
        let mut steps = Vec::new();
        let mut from = START;
        while from <= later_states.len() {
            let mut moves = Vec::new();
            for &(index, residual) in if from == START { &start } else { &later_states[from - 1] } {
                moves.extend(residuals.steps(residual)?.iter().map(|&(daughter, rest)| (daughter, index, rest)));
            }
            residuals.spend(moves.len())?;
            moves.sort_unstable();
            moves.dedup();
            for same in moves.chunk_by(|a, b| a.0 == b.0) {
                let mut state: Vec<_> = same.iter().map(|&(_, index, rest)| (index, rest)).collect();
                let ends = best_ending(&state, residuals);
                state.retain(|&(_, rest)| !Residuals::must_end(rest));
                let to = (!state.is_empty()).then(|| later_states.insert_full(state).0 + 1);
                steps.push(Step { from, daughter: same[0].0, to, ends });
            }
            if steps.len() > max_steps {
                return Err(TooLarge);
            }
            from += 1;
        }
        Ok(Self { states: from, steps, empty })
    }
}
