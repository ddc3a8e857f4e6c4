//! `compa train`.

use std::path::PathBuf;

use compa::{Given, files};
use idl_pmcfg_core::{GoldWord, MAX_TRAINING_WORDS, Model, Parser, Sentence, TrainOptions};

use crate::error::{Error, Outcome, Result};
use crate::grammar::GrammarArgs;
use crate::{progress, saving, terminal};

/// Learn from treebanks which parses to put first
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa train my.cp treebank.conllu -o my.model
  compa parse my.cp --model my.model \"puella rosam amat\"

To make the model a part of the grammar, add `flags model = \"my.model\";`.")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// Treebanks with the right analyses, and corpora with only lemmas and tags. One that is named twice counts twice
    #[arg(value_name = "TREEBANK.conllu", required = true)]
    treebanks: Vec<PathBuf>,
    /// A treebank whose heads and relations follow other conventions; may be repeated
    #[arg(long, value_name = "FILE")]
    other_scheme: Vec<PathBuf>,
    /// How long to learn, as a multiple of the usual time
    #[arg(long, value_name = "FACTOR", default_value = "1", value_parser = factor)]
    effort: f32,
    /// The file to write, or - for standard output [default: GRAMMAR with the ending .model]
    #[arg(short, long, value_name = "OUT.model")]
    output: Option<PathBuf>,
    /// The category to parse [default: the grammar's start category]
    #[arg(long, value_name = "CAT")]
    start: Option<String>,
}

fn factor(text: &str) -> std::result::Result<f32, &'static str> {
    text.parse().ok().filter(|factor| (0.01..=100.0).contains(factor)).ok_or("expected a number from 0.01 to 100")
}

fn has_a_tree(corpus: &[(Sentence, Vec<GoldWord>)]) -> bool {
    let length = |sentence: &Sentence| sentence.tokens().iter().filter(|token| !token.is_punctuation).count();
    let mut usable = corpus.iter().filter(|(sentence, _)| (1..=MAX_TRAINING_WORDS).contains(&length(sentence)));
    usable.any(|(_, words)| words.iter().any(|word| word.is_attached))
}

pub(crate) fn run(args: &Args) -> Result {
    let output = saving::binary_path(args.output.as_deref(), &args.grammar.path, "model")?;
    files::refuse_overwrite(
        &output,
        args.treebanks.iter().chain(&args.other_scheme).chain([&args.grammar.path]).map(PathBuf::as_path),
    )?;
    let grammar = args.grammar.load_for_training()?;
    files::refuse_overwrite(&output, grammar.files().iter().map(PathBuf::as_path))?;
    let start = grammar.start(args.start.as_deref())?;
    let parser = Parser::new(grammar.core(), start).map_err(Error::new)?;
    let read = |path: &PathBuf| -> Result<Vec<_>> {
        let annotations = compa::read_treebank(std::slice::from_ref(path), &terminal::warn)?;
        Ok(annotations.into_iter().map(|sentence| sentence.example(parser.lexicon(), Given::Text)).collect())
    };
    let treebank =
        args.treebanks.iter().map(read).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect::<Vec<_>>();
    if !has_a_tree(&treebank) {
        let hint = "name a treebank beside the corpora that have none";
        return Err(Error::new(format_args!("no sentence of 1 to {MAX_TRAINING_WORDS} words has a tree; {hint}")));
    }
    let mut options = TrainOptions::default();
    (options.other_schemes, options.effort) = (args.other_scheme.iter().map(read).collect::<Result<_>>()?, args.effort);
    if let Some((path, _)) = args.other_scheme.iter().zip(&options.other_schemes).find(|other| !has_a_tree(other.1)) {
        let cause =
            format!("no sentence of 1 to {MAX_TRAINING_WORDS} words has a tree; name it without --other-scheme");
        return Err(Error::file("use", path, cause));
    }
    let model = Model::train_with(&parser, &treebank, &options, progress::shares());
    saving::binary(&output, &model.to_bytes())?;
    let name = if files::is_dash(&output) { "the model".into() } else { output.to_string_lossy() };
    terminal::inform(&format!("Wrote {name}, learnt from {}.\n", compa::text::counted(treebank.len(), "sentence")));
    Ok(Outcome::Success)
}
