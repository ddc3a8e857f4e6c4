//! Finds the one changed ending that gives a sentence a far better parse than it has.
//!
//! A large grammar has some far-fetched parse for many a mistake. Its score is low, as it needs a rare rule or an arc
//! that the model did not expect. So each word's other forms are tried, and the scores compared.

use idl_pmcfg_core::grammar::{EntryId, Grammar};
use idl_pmcfg_core::{Meter, Parse, Reading, Token, Tree};
use rustc_hash::FxHashSet;

use super::Context;
use super::agreement::{self, Features};
use super::edits::{readings, single_word};
use super::mended::{Clash, Mended};
use super::near_miss::reparse;
use crate::budget::{Metered, trees_in_budget};
use crate::view::View;

/// How much better the score must get, by a change that mends an agreement and by any other.
const AGREEMENT_GAIN: f64 = 12.0;
const OTHER_GAIN: f64 = 20.0;
/// A longer sentence has a rare construction more often than a slip, and more forms to try.
const MAX_WORDS: usize = 20;

/// Another form for one token.
struct Change {
    token: usize,
    form: String,
}

pub(super) fn describe(context: &Context, parse: &Parse, meter: &mut Meter) -> String {
    let Some(best) = trees_in_budget(parse).next() else { return String::new() };
    let tokens = parse.sentence().tokens();
    if tokens.iter().filter(|token| !token.is_punctuation).count() > MAX_WORDS || best.score() == 0.0 {
        return String::new();
    }
    // The best of only some changes may be a poor one, so nothing is said if the time runs out.
    let judged = changes(context, parse).into_iter().map(|change| judge(context, parse, &best, &change, meter));
    let slips = judged.collect::<Metered<Vec<_>>>().unwrap_or_default().into_iter().flatten();
    slips.reduce(|one, other| if other.0 > one.0 { other } else { one }).map(|slip| slip.1).unwrap_or_default()
}

/// The forms that differ from a reading of a word in one feature.
fn changes(context: &Context, parse: &Parse) -> Vec<Change> {
    let (grammar, mut changes) = (context.parser.grammar(), Vec::new());
    for (token, word) in parse.sentence().tokens().iter().enumerate().filter(|(_, token)| !token.is_punctuation) {
        let (readings, enclitic) = readings(context.parser.lexicon(), &word.text);
        let mut known: FxHashSet<_> = readings.iter().map(|reading| reading.form(grammar)).collect();
        for reading in &readings {
            let fields = 0..grammar[grammar[grammar[reading.entry].result].category].fields.len() as u32;
            let near = fields.filter(|&field| is_near(grammar, reading, reading.entry, field));
            let forms = near.filter_map(|field| single_word(grammar, reading.entry, field));
            let new = forms.filter(|form| known.insert(form.clone()));
            changes.extend(new.map(|form| Change { token, form: in_case_of(&word.text, &form) + &enclitic }));
        }
    }
    changes
}

fn is_near(grammar: &Grammar, reading: &Reading, entry: EntryId, field: u32) -> bool {
    let features = |field| Features::of(grammar, grammar[entry].result, field);
    entry == reading.entry && features(reading.field).distance(&features(field)) == 1
}

fn in_case_of(word: &str, form: &str) -> String {
    let mut letters = form.chars();
    match letters.next().filter(|_| word.starts_with(char::is_uppercase)) {
        Some(first) => first.to_uppercase().chain(letters).collect(),
        None => form.to_owned(),
    }
}

/// If the change gains enough, by how much more than that, and what to say.
fn judge(
    context: &Context,
    parse: &Parse,
    best: &Tree,
    change: &Change,
    meter: &mut Meter,
) -> Metered<Option<(f64, String)>> {
    let tokens = parse.sentence().tokens();
    let spelt = |(index, token): (usize, &Token)| {
        (if index == change.token { &change.form } else { &token.text }).clone()
            + if token.space_after { " " } else { "" }
    };
    let sentence: String = tokens.iter().enumerate().map(spelt).collect();
    let changed = reparse(context, &sentence, meter)?;
    let Some(tree) = trees_in_budget(&changed).next().filter(|_| changed.sentence().tokens().len() == tokens.len())
    else {
        return Ok(None);
    };
    let (gain, written) = (tree.score() - best.score(), &tokens[change.token].text);
    let (grammar, own) = (context.parser.grammar(), readings(context.parser.lexicon(), written).0);
    let mut read =
        tree.words().iter().filter(|word| word.token == change.token).filter_map(|word| word.reading.as_ref());
    if gain < AGREEMENT_GAIN
        || !read.any(|reading| own.iter().any(|own| is_near(grammar, own, reading.entry, reading.field)))
    {
        return Ok(None);
    }
    let view = View::new(&tree);
    let origins = view.words.iter().map(|word| Some(word.token)).collect();
    let cause = agreement::cause(&Mended { context, view, origins }, change.token, written, meter)?;
    let surplus = gain - if matches!(cause.clash, Clash::Agreement(_)) { AGREEMENT_GAIN } else { OTHER_GAIN };
    let text = format!(
        "It parses only in a far-fetched way. Likely slip: {}.\n  This is far likelier: {}\n",
        cause.text,
        sentence.trim_end()
    );
    Ok((surplus >= 0.0).then_some((surplus, text)))
}
