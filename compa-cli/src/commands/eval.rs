//! `compa eval`.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use compa_treebank::{Annotation, Evaluation, Input, Score};
use serde_json::{Value, json};

use super::TableFormat;
use crate::batch::{Block, JobsArg, Place, Sink};
use crate::error::{Error, Outcome, Result};
use crate::files;
use crate::grammar::GrammarArgs;
use crate::progress::Progress;
use crate::search::SearchArgs;
use crate::terminal::{self, Table};

/// Score a grammar against a treebank, and show where it goes wrong
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa eval latin gold.conllu
  compa eval latin gold.conllu --given words --top 30

If the oracle is far above LAS, the ranking is at fault. If it is low too, the grammar or the pruning is.")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// Treebanks with the right analyses
    #[arg(value_name = "GOLD.conllu", required = true)]
    treebanks: Vec<PathBuf>,
    /// What the parser is given
    #[arg(long, value_enum, default_value = "text", value_name = "WHAT")]
    given: Given,
    /// How many relations, errors and unknown words to list
    #[arg(long, default_value_t = 15, value_name = "N")]
    top: usize,
    /// Leave out the oracle's scores, which take a second search
    #[arg(long)]
    no_oracle: bool,
    /// How to show the scores
    #[arg(short, long, value_enum, default_value_t)]
    format: TableFormat,
    #[command(flatten)]
    jobs: JobsArg,
    #[command(flatten)]
    search: SearchArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Given {
    /// The raw text
    Text,
    /// The treebank's words
    Words,
    /// The treebank's words and tags
    Tags,
}

pub(crate) fn run(args: &Args) -> Result {
    let grammar = args.grammar.load()?.grammar;
    let (parser, mut options) = (args.search.parser(&grammar)?, args.search.options()?);
    options.fragments = true;
    let input = match args.given {
        Given::Text => Input::Text,
        Given::Words => Input::Words,
        Given::Tags => Input::TaggedWords,
    };
    let items = read_treebanks(&args.treebanks)?;
    let block = Block { expected: Some(items.len()), items };
    let score = |annotation: Annotation, _| {
        let (sentence, gold) = annotation.example(parser.lexicon(), input);
        let start = Instant::now();
        let parse = parser.parse(&sentence, &options);
        let time = start.elapsed();
        let mut evaluation = Evaluation::new(&parser, &annotation, &gold, &parse);
        if !args.no_oracle {
            evaluation.consult_oracle(&parser, &annotation, &gold, &parse);
        }
        (evaluation, time)
    };
    let mut totals =
        Totals { evaluation: Evaluation::default(), slowest: Duration::ZERO, progress: Progress::new(true) };
    args.jobs.run([Ok(block)].into_iter(), score, &mut totals)?;
    totals.progress = Progress::new(false);

    let mut out = terminal::output();
    match args.format {
        TableFormat::Table => write!(out, "{}", as_tables(&totals.evaluation, args.top))?,
        TableFormat::Json => writeln!(out, "{}", as_json(&totals.evaluation, args.top))?,
    }
    out.flush()?;
    terminal::inform(&format!("The slowest sentence took {:.3} s.\n", totals.slowest.as_secs_f64()));
    Ok(Outcome::Success)
}

/// The sentences of treebanks in which every word has a head.
pub(super) fn read_treebanks(paths: &[PathBuf]) -> Result<Vec<Annotation>> {
    let read = |path: &Path| {
        let treebank =
            compa_treebank::read(&files::read_text(path)?).map_err(|error| Error::file("read", path, error))?;
        match treebank.iter().position(|sentence| !sentence.has_heads()) {
            _ if treebank.is_empty() => Err(Error::file("use", path, "it has no sentences")),
            Some(index) => Err(Error::file("use", path, format_args!("a word of sentence {} has no head", index + 1))),
            None => Ok(treebank),
        }
    };
    Ok(paths.iter().map(|path| read(path)).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
}

struct Totals {
    evaluation: Evaluation,
    slowest: Duration,
    progress: Progress,
}

impl Sink<(Evaluation, Duration)> for Totals {
    fn footprint((evaluation, _): &(Evaluation, Duration)) -> usize {
        100 * (evaluation.relations.len() + evaluation.errors.len())
    }

    fn deliver(&mut self, (evaluation, time): (Evaluation, Duration), place: Place) -> Result<()> {
        self.evaluation += evaluation;
        self.slowest = self.slowest.max(time);
        self.progress.advance(place);
        Ok(())
    }
}

/// Each score with its key in JSON and its name for people.
fn scores(evaluation: &Evaluation) -> [(&'static str, &'static str, Score); 12] {
    [
        ("coverage", "Coverage: sentences with a whole parse", evaluation.coverage),
        ("known", "Known words", evaluation.known),
        ("readings", "  with the right case, number and person", evaluation.readings),
        ("words", "Words", evaluation.words),
        ("lemmas", "Lemmas", evaluation.lemmas),
        ("upos", "UPOS", evaluation.upos),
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
