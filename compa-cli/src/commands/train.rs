//! `compa train`.

use std::path::PathBuf;

use compa_treebank::Input;
use idl_pmcfg_core::{Model, Parser};

use super::eval::read_treebanks;
use crate::error::{Error, Outcome, Result};
use crate::grammar::{GrammarArgs, start_category};
use crate::{files, progress, terminal};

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
    /// The file to write [default: GRAMMAR with the ending .model]
    #[arg(short, long, value_name = "OUT.model")]
    output: Option<PathBuf>,
    /// The category to parse [default: the grammar's start category]
    #[arg(long, value_name = "CAT")]
    start: Option<String>,
}

pub(crate) fn run(args: &Args) -> Result {
    let output = args.output.clone().unwrap_or_else(|| args.grammar.path.with_extension("model"));
    files::refuse_overwrite(&output, args.treebanks.iter().chain([&args.grammar.path]).map(PathBuf::as_path))?;
    let loaded = args.grammar.load()?;
    files::refuse_overwrite(&output, loaded.files.iter().map(PathBuf::as_path))?;
    let start = start_category(&loaded.grammar, args.start.as_deref())?;
    let parser = Parser::new(&loaded.grammar, start).map_err(Error::new)?;
    let annotations = read_treebanks(&args.treebanks)?;
    let treebank: Vec<_> = annotations.iter().map(|sentence| sentence.example(parser.lexicon(), Input::Text)).collect();
    let model = Model::train(&parser, &treebank, progress::shares());
    files::write_atomically(&output, &model.to_bytes())?;
    terminal::inform(&format!("Wrote {}, learnt from {} sentences.\n", output.display(), treebank.len()));
    Ok(Outcome::Success)
}
