//! Scores a grammar against a treebank.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use compa_treebank::{Annotation, Evaluation, Score};
use serde_json::{Value, json};

use crate::error::{Error, Result};
use crate::screen::Table;
use crate::text::visible_json;
use crate::{Choice, Given, Parser, Place, files, in_order};

impl Choice for Given {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Text, "text", "The raw text"),
        (Self::Words, "words", "The treebank's words"),
        (Self::TaggedWords, "tags", "The treebank's words and tags"),
    ];
}

/// How to score. Start from the default and set the fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EvalOptions {
    /// What the parser is given: by default, the raw text.
    pub given: Given,
    /// Whether to score the tree that is nearest to the treebank's too, which takes a second search. It is by default.
    pub oracle: bool,
}

impl Default for EvalOptions {
    fn default() -> Self {
        Self { given: Given::Text, oracle: true }
    }
}

/// How a grammar fared on a treebank.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Scores {
    /// The counts.
    pub evaluation: Evaluation,
    /// The time for the slowest sentence.
    pub slowest: Duration,
}

impl Parser {
    /// Parses a treebank's sentences on all cores and scores the best analyses. `progress` hears of each sentence.
    pub fn evaluate(
        &self,
        treebank: Vec<Annotation>,
        options: &EvalOptions,
        progress: &mut (dyn FnMut(Place) + Send),
    ) -> Result<Scores> {
        let (parser, mut search) = (self.core(), self.options().search.clone());
        search.fragments = true;
        let score = |annotation: Annotation| {
            let (sentence, gold) = annotation.example(parser.lexicon(), options.given);
            let start = Instant::now();
            let parse = parser.parse(&sentence, &search);
            let time = start.elapsed();
            let mut evaluation = Evaluation::new(parser, &annotation, &gold, &parse);
            if options.oracle && annotation.has_heads() {
                evaluation.consult_oracle(parser, &annotation, &gold, &parse);
            }
            (evaluation, time)
        };
        let mut totals = Scores::default();
        in_order(treebank, self.options().jobs, &score, &mut |(evaluation, time), place| {
            totals.evaluation += evaluation;
            totals.slowest = totals.slowest.max(time);
            progress(place);
            Ok(())
        })?;
        Ok(totals)
    }
}

impl Scores {
    /// Tables for people, with the `top` most frequent relations, errors and unknown words.
    pub fn to_tables(&self, top: usize) -> String {
        as_tables(&self.evaluation, top)
    }

    /// The same as one JSON object, on one line.
    pub fn to_json(&self, top: usize) -> String {
        visible_json(as_json(&self.evaluation, top).to_string())
    }
}

/// The sentences of CoNLL-U files. Each has a whole tree, or none. `warn` hears if an encoding had to be guessed.
pub fn read_treebank(paths: &[PathBuf], warn: &dyn Fn(&str)) -> Result<Vec<Annotation>> {
    let read = |path: &Path| {
        let treebank =
            compa_treebank::read(&files::read_text(path, warn)?).map_err(|error| Error::file("read", path, error))?;
        let has_a_head = |sentence: &Annotation| sentence.words().iter().any(|word| word.head.is_some());
        match treebank.iter().position(|sentence| !sentence.has_heads() && has_a_head(sentence)) {
            _ if treebank.is_empty() => Err(Error::file("use", path, "it has no sentences")),
            Some(index) => Err(Error::file("use", path, format_args!("a word of sentence {} has no head", index + 1))),
            None => Ok(treebank),
        }
    };
    Ok(paths.iter().map(|path| read(path)).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
}

/// Each score with its key in JSON and its name for people.
fn scores(evaluation: &Evaluation) -> [(&'static str, &'static str, Score); 13] {
    [
        ("coverage", "Coverage: sentences with a whole parse", evaluation.coverage),
        ("known", "Known words", evaluation.known),
        ("readings", "  with the right case, number and person", evaluation.readings),
        ("words", "Words", evaluation.words),
        ("lemmas", "Lemmas", evaluation.lemmas),
        ("upos", "UPOS", evaluation.upos),
        ("case", "Case, of the words that have one", evaluation.case),
        ("uas", "UAS", evaluation.uas),
        ("las", "LAS", evaluation.las),
        ("discontinuous_uas", "UAS of discontinuous arcs", evaluation.discontinuous_uas),
        ("discontinuous_las", "LAS of discontinuous arcs", evaluation.discontinuous_las),
        ("oracle_uas", "Oracle UAS: the best tree in the forest", evaluation.oracle_uas),
        ("oracle_las", "Oracle LAS", evaluation.oracle_las),
    ]
}

fn most_frequent<K, V>(map: &BTreeMap<K, V>, top: usize, count: impl Fn(&V) -> usize) -> Vec<(&K, &V)> {
    let mut entries: Vec<_> = map.iter().collect();
    entries.sort_by_key(|(_, value)| Reverse(count(value)));
    entries.truncate(top);
    entries
}

fn as_tables(evaluation: &Evaluation, top: usize) -> String {
    let score_row = |name: &str, score: Score| {
        let percent = score.percent().map_or("    -".to_owned(), |percent| format!("{percent:5.1}"));
        [name.to_owned(), percent, format!("{} of {}", score.correct, score.gold)]
    };
    let [mut summary, mut relations, mut errors, mut unknown] = [(); 4].map(|()| Table::default());
    scores(evaluation).into_iter().for_each(|(_, name, score)| summary.row(score_row(name, score)));
    for (relation, &score) in most_frequent(&evaluation.relations, top, |score| score.gold) {
        relations.row(score_row(&format!("  {relation}"), score));
    }
    for (error, count) in most_frequent(&evaluation.errors, top, |&count| count) {
        let found = if error.found == error.gold { String::new() } else { format!(" taken for {}", error.found) };
        let head = if error.same_head { "" } else { ", wrong head" };
        errors.row([format!("{count:6}"), format!("{}{found}{head}", error.gold)]);
    }
    for (word, count) in most_frequent(&evaluation.unknown_words, top, |&count| count) {
        unknown.row([format!("{count:6}"), word.clone()]);
    }
    let lists = [("LAS by relation", relations), ("Most frequent errors", errors), ("Unknown words", unknown)];
    let lists = lists.into_iter().map(|(title, table)| (title, table.to_string())).filter(|list| !list.1.is_empty());
    lists.fold(summary.to_string(), |text, (title, table)| format!("{text}\n{title}\n{table}"))
}

fn as_json(evaluation: &Evaluation, top: usize) -> Value {
    let percent = |score: Score| score.percent().map(|percent| (percent * 100.0).round() / 100.0);
    let mut object: Value = scores(evaluation).into_iter().map(|(key, _, score)| (key, percent(score))).collect();
    object["sentences"] = evaluation.coverage.gold.into();
    object["relations"] = (most_frequent(&evaluation.relations, top, |score| score.gold).into_iter())
        .map(|(relation, &score)| json!({ "relation": relation, "count": score.gold, "las": percent(score) }))
        .collect();
    object["errors"] = (most_frequent(&evaluation.errors, top, |&count| count).into_iter())
        .map(|(one, count)| json!({ "gold": one.gold, "found": one.found, "same_head": one.same_head, "count": count }))
        .collect();
    object["unknown"] = (most_frequent(&evaluation.unknown_words, top, |&count| count).into_iter())
        .map(|(word, count)| json!({ "word": word, "count": count }))
        .collect();
    object
}
