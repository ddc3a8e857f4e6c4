//! `compa train`.

use std::path::PathBuf;

use compa::{Given, files};
use idl_pmcfg_core::{Model, Parser};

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
    /// Treebanks with the right analyses
    #[arg(value_name = "TREEBANK.conllu", required = true)]
    treebanks: Vec<PathBuf>,
    /// The file to write, or - for standard output [default: GRAMMAR with the ending .model]
    #[arg(short, long, value_name = "OUT.model")]
    output: Option<PathBuf>,
    /// The category to parse [default: the grammar's start category]
    #[arg(long, value_name = "CAT")]
    start: Option<String>,
}

pub(crate) fn run(args: &Args) -> Result {
    let output = saving::binary_path(args.output.as_deref(), &args.grammar.path, "model")?;
    files::refuse_overwrite(&output, args.treebanks.iter().chain([&args.grammar.path]).map(PathBuf::as_path))?;
    let grammar = args.grammar.load_for_training()?;
    files::refuse_overwrite(&output, grammar.files().iter().map(PathBuf::as_path))?;
    let start = grammar.start(args.start.as_deref())?;
    let parser = Parser::new(grammar.core(), start).map_err(Error::new)?;
    let annotations = compa::read_treebank(&args.treebanks, &terminal::warn)?;
    let treebank: Vec<_> = annotations.iter().map(|sentence| sentence.example(parser.lexicon(), Given::Text)).collect();
    let model = Model::train(&parser, &treebank, progress::shares());
    saving::binary(&output, &model.to_bytes())?;
    let name = if files::is_dash(&output) { "the model".into() } else { output.to_string_lossy() };
    terminal::inform(&format!("Wrote {name}, learnt from {} sentences.\n", treebank.len()));
    Ok(Outcome::Success)
}
