//! `compa lookup`.

use std::io::Write;

use idl_pmcfg_core::{Grammar, Lexicon, Reading};
use serde_json::{Value, json};

use super::TableFormat;
use crate::error::{Outcome, Result};
use crate::grammar::{GrammarArgs, params};
use crate::terminal::{self, Table};

/// Show every analysis of word forms
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa lookup latin rosae virumque
  compa lookup my.cp \"res publica\" --format json")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Word forms
    #[arg(value_name = "WORD", required = true)]
    words: Vec<String>,
    /// Do not guess unknown words from their endings
    #[arg(long)]
    no_guess: bool,
    /// How to show the analyses
    #[arg(short, long, value_enum, default_value_t)]
    format: TableFormat,
}

/// A reading of a word, or of what stands before its enclitic.
struct Analysis<'g> {
    reading: Reading,
    enclitic: Option<&'g str>,
}

pub(crate) fn run(args: &Args) -> Result {
    run_with(&args.grammar.load()?.grammar, &args.options)
}

pub(crate) fn run_with(grammar: &Grammar, options: &Options) -> Result {
    let (lexicon, mut out, mut all_known) = (Lexicon::new(grammar), terminal::output(), true);
    for word in &options.words {
        let mut analyses = analyse(grammar, &lexicon, word);
        let key = lexicon.fold(word);
        let in_rules = grammar.words().any(|(_, other)| lexicon.fold(other) == key);
        if analyses.is_empty() && !in_rules && !options.no_guess {
            analyses.extend(lexicon.guess(word).into_iter().map(|reading| Analysis { reading, enclitic: None }));
        }
        all_known &= in_rules || !analyses.is_empty();
        if options.format == TableFormat::Json {
            let analyses: Value = analyses.iter().map(|analysis| as_json(grammar, analysis)).collect();
            writeln!(out, "{}", json!({ "word": word, "analyses": analyses, "in_rules": in_rules }))?;
            continue;
        }
        let mut table = Table::default();
        analyses.iter().for_each(|analysis| table.row(as_row(grammar, analysis)));
        let remark = match (in_rules, analyses.is_empty()) {
            (true, _) => "  written in a rule\n",
            (false, true) => "  unknown\n",
            (false, false) => "",
        };
        write!(out, "{word}\n{table}{remark}")?;
    }
    out.flush()?;
    Ok(Outcome::of(all_known))
}

fn analyse<'g>(grammar: &'g Grammar, lexicon: &Lexicon, word: &str) -> Vec<Analysis<'g>> {
    let readings =
        |form: &str, enclitic| lexicon.lookup(form).into_iter().map(move |reading| Analysis { reading, enclitic });
    let mut analyses: Vec<_> = readings(word, None).collect();
    let key = lexicon.fold(word);
    for enclitic in grammar.settings().enclitics.iter().map(|enclitic| enclitic.trim_start_matches('-')) {
        match key.strip_suffix(&*lexicon.fold(enclitic)) {
            Some("") => analyses.extend(readings(&format!("-{enclitic}"), None)),
            Some(host) => analyses.extend(readings(host, Some(enclitic))),
            None => {}
        }
    }
    analyses
}

fn path<'g>(grammar: &'g Grammar, reading: &Reading) -> &'g str {
    &grammar[grammar[grammar[reading.entry].result].category].fields[reading.field as usize].name
}

/// Tags say what the params mean, so params are shown only where a grammar declares none.
fn as_row(grammar: &Grammar, Analysis { reading, enclitic }: &Analysis) -> [String; 5] {
    let (entry, tags) = (&grammar[reading.entry], reading.tags(grammar));
    let function = &grammar[entry.function];
    let mut features: Vec<_> = tags.features.iter().map(|(name, value)| format!("{name}={value}")).collect();
    if tags.upos.is_none() && features.is_empty() {
        features.extend(params(grammar, entry.result).map(|(name, value)| format!("{name}={value}")));
    }
    [
        format!(
            "  {}{}",
            reading.lemma(grammar),
            enclitic.map(|enclitic| format!(" + {enclitic}")).unwrap_or_default()
        ),
        format!("{} : {}", function.name, grammar[function.category].name),
        path(grammar, reading).to_owned(),
        tags.upos.into_iter().chain(features).collect::<Vec<_>>().join(" "),
        if reading.is_guess(grammar) { "(guessed)" } else { "" }.to_owned(),
    ]
}

fn as_json(grammar: &Grammar, Analysis { reading, enclitic }: &Analysis) -> Value {
    let (entry, tags) = (&grammar[reading.entry], reading.tags(grammar));
    let function = &grammar[entry.function];
    json!({
        "name": function.name,
        "category": grammar[function.category].name,
        "path": path(grammar, reading),
        "params": params(grammar, entry.result).collect::<Value>(),
        "lemma": reading.lemma(grammar),
        "upos": tags.upos,
        "features": tags.features.into_iter().collect::<Value>(),
        "enclitic": enclitic,
        "guessed": reading.is_guess(grammar),
    })
}
