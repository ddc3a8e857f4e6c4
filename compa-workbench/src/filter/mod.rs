//! Picks the grammatical sentences out of an IDL expression.

mod best;
mod chart;
mod expression;
mod listing;
mod rules;

use std::borrow::Cow;
use std::ops::ControlFlow;

use idl_pmcfg_core::grammar::{CategoryId, FunctionId, Grammar};
use idl_pmcfg_core::{Lexicon, Meter};
use rustc_hash::FxHashMap;

use crate::budget::{Metered, Steps};
use crate::demand::Demand;
use crate::idl::{IdlId, Idls};
use crate::words::{Word, Words};
use crate::{Budget, Result};

/// Gives `sink` each non-empty sentence of an IDL expression that a category derives, once and best first, with the
/// natural logarithm of its best tree's weight.
///
/// A context-free grammar is run over the expression's cuts, however many candidates there are. Any other grammar
/// parses the candidates one by one, and the call is refused if they are too many.
pub fn filter(
    grammar: &Grammar,
    category: CategoryId,
    expression: &str,
    budget: &Budget,
    sink: &mut dyn FnMut(&str, f64) -> ControlFlow<()>,
) -> Result<()> {
    budget.spend(|meter| search(grammar, category, expression, meter, sink))
}

fn search(
    grammar: &Grammar,
    category: CategoryId,
    expression: &str,
    meter: &mut Meter,
    sink: &mut dyn FnMut(&str, f64) -> ControlFlow<()>,
) -> Metered<()> {
    let mut input = Input::default();
    input.whole = expression::read(expression, &mut input.words, &mut input.cuts, meter)?;
    let lexicon = Lexicon::new(grammar);
    let demand = match context_free(grammar, &lexicon, category, &input, meter)? {
        Ok(demand) => demand,
        Err(obstacle) => {
            let sentences = listing::parse_each(grammar, category, &mut input, &obstacle, meter)?;
            let _ = sentences.iter().try_for_each(|(sentence, score)| sink(sentence, *score));
            return Ok(());
        }
    };

    let mut by_spelling = FxHashMap::<Cow<str>, Vec<Word>>::default();
    input.words.iter().for_each(|(word, text)| by_spelling.entry(lexicon.fold(text)).or_default().push(word));
    let matches = |text: &str| by_spelling.get(&*lexicon.fold(text)).cloned().unwrap_or_default();
    let mut rules = rules::Rules::new(&demand, &matches, meter)?;
    let columns = chart::fill(&mut rules, &mut input.cuts, input.whole, meter)?;
    let mut ranking = best::Ranking::new(&mut rules, &columns);
    let mut rank = 0;
    while let Some((cost, words)) = ranking.sentence(rank, meter)? {
        if meter.deliver(|| sink(&input.write(&words), -cost)).is_break() {
            break;
        }
        rank += 1;
    }
    Ok(())
}

/// The expression to be filtered.
#[derive(Default)]
struct Input {
    words: Words,
    cuts: Idls<Word>,
    whole: IdlId,
}

impl Input {
    fn write(&self, words: &[Word]) -> String {
        words.iter().map(|&word| self.words.text(word)).collect::<Vec<_>>().join(" ")
    }
}

/// The grammar as a context-free one over whole words, or why it is not.
fn context_free<'g>(
    grammar: &'g Grammar,
    lexicon: &Lexicon,
    category: CategoryId,
    input: &Input,
    meter: &mut Meter,
) -> Metered<std::result::Result<Demand<'g>, String>> {
    let settings = grammar.settings();
    if settings.model.is_some() {
        return Ok(Err("it ranks with a trained model".to_owned()));
    }
    if !grammar.marks_from(category).is_empty() {
        return Ok(Err("its rules speak of neighbouring words or of punctuation".to_owned()));
    }
    if grammar.functions().any(|(_, function)| function.guess.is_some()) {
        return Ok(Err("it guesses words".to_owned()));
    }
    if let Some((_, word)) = input.words.iter().find(|word| lexicon.may_rewrite(word.1)) {
        return Ok(Err(format!("it may split or respell `{word}`")));
    }
    let demand = Demand::new(grammar, category, None, meter)?;
    let traits = demand.traits(meter)?;
    let obstacles = [
        (traits.splits, "uses several fields of one argument"),
        (traits.copies, "copies an argument"),
        (traits.breaks_up, "lets words come between those of an argument"),
    ];
    let describe = |(function, what): (Option<FunctionId>, _)| Some(format!("`{}` {what}", grammar[function?].name));
    Ok(obstacles.into_iter().find_map(describe).map_or(Ok(demand), Err))
}
