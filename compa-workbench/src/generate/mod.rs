//! From a grammar or a tree to its sentences.

mod exhaustive;
mod folded;
mod random;
mod text;

use std::ops::ControlFlow;

use idl_pmcfg_core::Meter;
use idl_pmcfg_core::grammar::{CategoryId, Grammar};
use rustc_hash::FxHashSet;

use crate::budget::{Metered, Steps};
use crate::demand::Demand;
use crate::term::Term;
use crate::{Budget, Result, Sink};

/// Gives `sink` each non-empty sentence of a category that has at most `max_words` words, once, the short ones first.
///
/// Entries that guess unknown words take no part. After an error, the sentences given so far are right but not all.
pub fn generate(grammar: &Grammar, category: CategoryId, max_words: usize, budget: &Budget, sink: Sink) -> Result<()> {
    budget.spend(|meter| {
        let demand = &mut Demand::new(grammar, category, None, meter)?;
        exhaustive::list(demand, 1, max_words, meter, &mut once_each(grammar, sink))
    })
}

/// Gives `sink` distinct random sentences of at most `max_words` words, until it has enough or no new one turns up.
///
/// Each phrase picks its function in proportion to the weights. The same seed gives the same sentences.
pub fn generate_random(
    grammar: &Grammar,
    category: CategoryId,
    max_words: usize,
    seed: u64,
    budget: &Budget,
    sink: Sink,
) -> Result<()> {
    budget.spend(|meter| draw(&mut Demand::new(grammar, category, None, meter)?, max_words, seed, meter, sink))
}

fn draw(demand: &mut Demand, max_words: usize, seed: u64, meter: &mut Meter, sink: Sink) -> Metered<()> {
    const MOST_MISSES_IN_A_ROW: usize = 2_000;
    if demand.productions.is_empty() {
        return Ok(());
    }
    let mut sampler = random::Sampler { demand, rng: fastrand::Rng::with_seed(seed), max_words };
    let mut seen = FxHashSet::default();
    let mut misses = 0;
    while misses < MOST_MISSES_IN_A_ROW {
        misses += 1;
        let Some(sentence) = sampler.draw(meter)?.and_then(|words| text::write(&words, sampler.demand)) else {
            continue;
        };
        if seen.insert(sentence.clone()) {
            misses = 0;
            meter.keep(64 + sentence.len())?;
            if meter.deliver(|| sink(&sentence)).is_break() {
                break;
            }
        }
    }
    Ok(())
}

/// Gives `sink` each non-empty sentence of one abstract tree, once. The tree may be of any category.
///
/// `term` is in GF's notation, with `?` for an erased argument.
pub fn linearize(grammar: &Grammar, term: &str, budget: &Budget, sink: Sink) -> Result<()> {
    budget.spend(|meter| {
        let term = Term::read(term, grammar)?;
        let category =
            grammar.start().filter(|start| term.categories().contains(start)).unwrap_or(term.categories()[0]);
        let demand = &mut Demand::new(grammar, category, Some(&term), meter)?;
        let sink = &mut once_each(grammar, sink);
        if grammar.marks_from(category).is_empty() && folded::list(demand, meter, sink)? {
            return Ok(());
        }
        exhaustive::list(demand, 1, usize::MAX, meter, sink)
    })
}

/// Distinct words can still be written alike, where one has an enclitic and the other only ends like it, or where
/// they differ in their marks.
fn once_each(grammar: &Grammar, sink: Sink) -> impl FnMut(&str) -> ControlFlow<()> {
    let enclitics = &grammar.settings().enclitics;
    let mut seen = FxHashSet::default();
    move |line| {
        let may_recur = !grammar.marks().is_empty()
            || enclitics.iter().any(|enclitic| line.split(' ').any(|word| word.ends_with(enclitic)));
        if may_recur && !seen.insert(line.to_owned()) { ControlFlow::Continue(()) } else { sink(line) }
    }
}
