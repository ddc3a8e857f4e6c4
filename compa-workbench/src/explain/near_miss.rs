//! Finds the smallest changes that make a sentence parse. Each is checked by the parser itself.

use idl_pmcfg_core::grammar::Grammar;
use idl_pmcfg_core::{Meter, Parse, Status, Tree};
use rustc_hash::FxHashSet;

use super::edits::{self, Change};
use super::mended::{Cause, Clash, Mended};
use super::unknown::Typos;
use super::{Context, agreement, neighbours, order};
use crate::budget::{Metered, Steps, trees_in_budget};
use crate::view::View;

/// The number of changes grows with the square of the length, and so does the time for each.
const MAX_WORDS: usize = 60;
const MAX_TRIES: usize = 5_000;
/// The most parses of a changed sentence that are searched for the reading that was meant.
const MOST_TREES: usize = 30;
const MOST_SHOWN: usize = 3;
/// A near miss that costs this much more than the best one is not shown.
const MARGIN: f64 = 1.35;

struct Miss {
    cost: f64,
    cause: Cause,
    sentence: String,
}

pub(super) fn describe(context: &Context, parse: &Parse, typos: &Typos, meter: &mut Meter) -> String {
    const MOST_SPELLINGS: usize = 20;
    let respelt = |choice: usize, guessed_too: bool| -> Vec<String> {
        let corrected = |index: usize| {
            let typo = typos.0.iter().find(|typo| typo.token == index && (guessed_too || !typo.guessed))?;
            typo.nearest.get(choice).or(typo.nearest.first())
        };
        let words =
            parse.sentence().tokens().iter().enumerate().filter(|(_, token)| context.parser.lexicon().sees(token));
        words.map(|(index, token)| corrected(index).unwrap_or(&token.text).clone()).collect()
    };
    let words = respelt(0, false);
    if words.len() > MAX_WORDS {
        return format!("Near misses are looked for in sentences of up to {MAX_WORDS} words.\n");
    }
    if let Ok(Some((cause, sentence))) = neighbours::near_miss(context, parse, meter) {
        return shown(&cause, &sentence);
    }
    let choices = typos.0.iter().map(|typo| typo.nearest.len()).max().unwrap_or(0);
    for sentence in (0..choices.min(MOST_SPELLINGS)).map(|choice| respelt(choice, true).join(" ")) {
        if reparse(context, &sentence, meter).is_ok_and(|parse| parse.status() == Status::Parsed) {
            return format!("  This parses: {sentence}\n");
        }
    }
    let mut misses = Vec::new();
    let searched_all = search(context, &words, &mut misses, meter).unwrap_or(false);
    match (misses.is_empty(), searched_all) {
        (false, _) => misses.iter().map(|miss| shown(&miss.cause.text, &miss.sentence)).collect(),
        (true, true) => "No small change makes it parse, so there may be several mistakes.\n".to_owned(),
        (true, false) => "None of the small changes that there was time to try makes it parse.\n".to_owned(),
    }
}

fn shown(cause: &str, sentence: &str) -> String {
    format!("Near miss: {cause}.\n  This parses: {sentence}\n")
}

/// Leaves the best misses in `misses`, best first, and says whether every change was tried.
fn search(context: &Context, words: &[String], misses: &mut Vec<Miss>, meter: &mut Meter) -> Metered<bool> {
    let (grammar, lexicon) = (context.parser.grammar(), context.parser.lexicon());
    let top_weights = top_weights(grammar);
    let mut rejected = FxHashSet::from_iter([String::new(), words.join(" ")]);
    for edit in edits::all(grammar, lexicon, words, meter)? {
        let limits = [misses.first().map(|best| best.cost + MARGIN), misses.get(MOST_SHOWN - 1).map(|last| last.cost)];
        if limits.into_iter().flatten().any(|limit| edit.cost > limit) {
            break;
        }
        if rejected.len() > MAX_TRIES {
            return Ok(false);
        }
        let changed = edit.change.apply(words);
        let sentence = changed.iter().map(|&(word, _)| word).collect::<Vec<_>>().join(" ");
        if rejected.contains(&sentence) {
            continue;
        }
        let parse = reparse(context, &sentence, meter)?;
        if parse.status() != Status::Parsed || parse.sentence().tokens().len() != changed.len() {
            rejected.insert(sentence);
            continue;
        }
        let Some(tree) = trees_in_budget(&parse).take(MOST_TREES).find(|tree| is_as_meant(tree, &edit.change)) else {
            continue;
        };
        let view = View::new(&tree);
        let origins = view.words.iter().map(|word| changed[word.token].1).collect();
        let mended = Mended { context, view, origins };
        let cause = match &edit.change {
            Change::Replace(at, _) => agreement::cause(&mended, *at, &words[*at], meter)?,
            Change::Exchange(..) => order::cause(&mended, meter)?,
            Change::Insert(..) => mended.missing_word(),
            Change::Delete(at) => Cause::new(format!("no rule has room for {}", words[*at]), Clash::Surplus),
        };
        let cost = edit.cost + cause.doubt + oddness(grammar, &mended.view, &top_weights);
        misses.push(Miss { cost, cause, sentence });
        keep_best(misses);
    }
    Ok(true)
}

/// A form that is brought in as a genitive, and parses as an accusative or as another word, is another change.
fn is_as_meant(tree: &Tree, change: &Change) -> bool {
    let mut words = tree.words().iter().filter(|word| !word.is_punctuation);
    match change {
        Change::Replace(at, newcomer) | Change::Insert(at, newcomer) => words.any(|word| {
            word.token == *at && word.reading.as_ref().map(|reading| (reading.entry, reading.field)) == newcomer.meant
        }),
        Change::Delete(_) | Change::Exchange(..) => words.next().is_some(),
    }
}

fn keep_best(misses: &mut Vec<Miss>) {
    misses.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let limit = misses[0].cost + MARGIN;
    let is_agreement = matches!(misses[0].cause.clash, Clash::Agreement(_));
    let (mut clashes, mut sentences) = (FxHashSet::default(), FxHashSet::default());
    misses.retain(|Miss { cost, cause, sentence }| {
        let is_far_fetched = *cost > limit || is_agreement && matches!(cause.clash, Clash::Role(_));
        !is_far_fetched && clashes.insert(cause.clash.clone()) && sentences.insert(sentence.clone())
    });
    misses.truncate(MOST_SHOWN);
}

pub(super) fn reparse<'a>(context: &Context<'a>, sentence: &str, meter: &mut Meter) -> Metered<Parse<'a>> {
    let mut options = meter.confine(context.options)?;
    (options.fragments, options.stats) = (false, false);
    Ok(context.parser.parse(&context.parser.lexicon().tokenize(sentence), &options))
}

/// By category, the highest weight of its functions.
fn top_weights(grammar: &Grammar) -> Vec<f64> {
    let mut top = vec![f64::MIN_POSITIVE; grammar.categories().len()];
    for (_, function) in grammar.functions() {
        top[function.category.index()] = function.weight.max(top[function.category.index()]);
    }
    top
}

/// A change that needs a rule which the grammar marks as rare is seldom what the writer meant.
fn oddness(grammar: &Grammar, view: &View, top_weights: &[f64]) -> f64 {
    const MOST: f64 = 3.0;
    let functions = view.nodes.iter().map(|node| &grammar[node.constituent.function()]);
    let rules = functions.filter(|function| !function.args.is_empty());
    let rarest = rules.map(|function| function.weight / top_weights[function.category.index()]).fold(1.0, f64::min);
    (-0.6 * rarest.ln()).min(MOST)
}
