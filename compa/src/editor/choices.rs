//! What a word may be corrected to.

use std::collections::{BTreeMap, HashSet};

use compa_lower::PARTS_OF_SPEECH;

use super::columns::BLANK;
use super::draft::Draft;
use crate::error::{Error, Result};
use crate::text::{clipped, normalized};
use crate::{Analysis, PageReading, Parser};

const UNIVERSAL_RELATIONS: &str = "acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det \
    discourse dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct \
    reparandum vocative xcomp";
/// Of what a message quotes.
const LONGEST_QUOTE: usize = 60;

/// The index of the word with this number.
pub(super) fn index(draft: &Draft, word: usize) -> Result<usize> {
    let index = word.checked_sub(1).filter(|&index| index < draft.columns.0.len());
    index.ok_or_else(|| Error::new(format_args!("the sentence has no word {word}")))
}

fn look_up(parser: &Parser, form: &str) -> Vec<Analysis> {
    parser.grammar().lookup(form, parser.options().search.guess).analyses
}

/// The lexicon's readings, and the present one.
pub(super) fn readings(parser: &Parser, draft: &Draft, word: usize) -> Vec<PageReading> {
    let form = &draft.annotation.words()[word].form;
    let mut analyses = look_up(parser, form);
    // A lexicon writes an enclitic with a hyphen.
    analyses.extend(parser.grammar().lookup(&format!("-{form}"), false).analyses);
    if analyses.iter().any(|own| own.enclitics.is_empty()) {
        analyses.retain(|own| own.enclitics.is_empty());
    }
    let found = analyses.into_iter().map(|own| {
        let features: Vec<_> = own.features.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let features = if features.is_empty() { BLANK.to_owned() } else { features.join("|") };
        let lemma = Some(own.lemma.trim_start_matches('-')).filter(|lemma| !lemma.is_empty()).unwrap_or(form);
        let columns = [lemma.to_owned(), own.upos.unwrap_or_else(|| "X".to_owned()), features];
        PageReading::new(columns, own.description, own.guessed)
    });
    let (mut readings, mut seen) = (Vec::new(), HashSet::new());
    for reading in found.chain([draft.shown.words[word].reading.clone()]) {
        if seen.insert(columns_of(&reading).map(String::clone)) {
            readings.push(reading);
        }
    }
    readings
}

fn columns_of(reading: &PageReading) -> [&String; 3] {
    [&reading.lemma, &reading.upos, &reading.features]
}

/// The other ways to divide a word's token: not at all, or before the enclitics that the lexicon finds in it.
pub(super) fn divisions(parser: &Parser, draft: &Draft, word: usize) -> Vec<Vec<String>> {
    let Some((words, token)) = draft.annotation.token_of(word) else { return Vec::new() };
    let divide = |enclitics: &[String]| {
        let (mut rest, mut forms) = (token, Vec::new());
        for name in enclitics.iter().rev().map(|name| name.trim_start_matches('-')) {
            let (host, end) = rest.split_at_checked(rest.len().checked_sub(name.len())?)?;
            (!host.is_empty() && end.to_lowercase() == name.to_lowercase()).then_some(())?;
            forms.insert(0, end.to_owned());
            rest = host;
        }
        forms.insert(0, rest.to_owned());
        Some(forms)
    };
    let mut divisions = vec![vec![token.to_owned()]];
    divisions.extend(look_up(parser, token).iter().filter_map(|analysis| divide(&analysis.enclitics)));
    divisions.sort();
    divisions.dedup();
    divisions.retain(|forms| !forms.iter().eq(draft.annotation.words()[words.clone()].iter().map(|row| &row.form)));
    divisions
}

/// The columns of a reading as CoNLL-U must have them, if it is one of the word's own or well formed.
pub(super) fn check_reading(parser: &Parser, draft: &Draft, word: usize, typed: [&String; 3]) -> Result<[String; 3]> {
    if readings(parser, draft, word).iter().any(|own| columns_of(own) == typed) {
        return Ok(typed.map(String::clone));
    }
    if let Some(text) = typed.iter().find(|text| text.contains(|sign: char| sign.is_control() && !sign.is_whitespace()))
    {
        return Err(refusal(text, "plain text"));
    }
    let [lemma, upos, features] = typed.map(|text| normalized(text).split_whitespace().collect::<Vec<_>>().join(" "));
    if lemma.is_empty() || lemma == BLANK {
        return Err(Error::new("a reading needs a lemma"));
    }
    if !PARTS_OF_SPEECH.contains(&&*upos) {
        return Err(refusal(&upos, &format!("a part of speech; there are {}", PARTS_OF_SPEECH.join(", "))));
    }
    let is_value = |text: &str| {
        text.starts_with(|sign: char| sign.is_ascii_uppercase() || sign.is_ascii_digit())
            && text.chars().all(|sign| sign.is_ascii_alphanumeric())
    };
    let is_layer = |text: &str| !text.is_empty() && text.chars().all(|sign| matches!(sign, 'a'..='z' | '0'..='9'));
    let is_name = |text: &str| match text.strip_suffix(']').and_then(|text| text.split_once('[')) {
        Some((name, layer)) => is_value(name) && is_layer(layer),
        None => is_value(text),
    };
    let pairs = features.split('|').filter(|feature| !["", BLANK].contains(feature));
    // CoNLL-U has each name once, in alphabetical order, and so each of a name's values.
    let pairs = pairs.map(|feature| {
        let pair = feature.split_once('=').filter(|(name, values)| is_name(name) && values.split(',').all(is_value));
        let (name, values) = pair.ok_or_else(|| refusal(feature, "a feature, such as `Case=Abl`"))?;
        let values = BTreeMap::from_iter(values.split(',').map(|value| (value.to_lowercase(), value)));
        Ok((name.to_lowercase(), format!("{name}={}", Vec::from_iter(values.into_values()).join(","))))
    });
    let sorted = Vec::from_iter(pairs.collect::<Result<BTreeMap<_, _>>>()?.into_values());
    Ok([lemma, upos, if sorted.is_empty() { BLANK.to_owned() } else { sorted.join("|") }])
}

/// A relation must be the grammar's own, or a universal one with any subtype.
pub(super) fn check_relation(parser: &Parser, relation: &str) -> Result<()> {
    let (base, subtype) = relation.split_once(':').unwrap_or((relation, "none"));
    let is_subtype = !subtype.is_empty() && subtype.chars().all(|sign| sign.is_ascii_lowercase());
    let is_universal = is_subtype && UNIVERSAL_RELATIONS.split(' ').any(|known| known == base);
    match is_universal || parser.grammar().relations().iter().any(|own| own.name == relation) {
        true => Ok(()),
        false => Err(refusal(relation, "a relation of the grammar or of Universal Dependencies")),
    }
}

fn refusal(text: &str, what: &str) -> Error {
    Error::new(format_args!("`{}` is not {what}", clipped(text, LONGEST_QUOTE)))
}
