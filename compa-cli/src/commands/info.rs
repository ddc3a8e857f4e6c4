//! `compa info`.

use std::io::Write;
use std::path::Path;

use compa_workbench::Budget;
use idl_pmcfg_core::Grammar;

use crate::error::{Outcome, Result};
use crate::grammar::{GrammarArgs, start_category};
use crate::listing::source_name;
use crate::terminal;

/// Show a grammar's sizes, dimension and class, and its costliest rules
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa info latin
  compa info my.cp --rules 100")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
pub(crate) struct Options {
    /// How many functions to list, costliest first
    #[arg(long, value_name = "N", default_value_t = 20)]
    rules: usize,
    /// The category whose class and dimension to give [default: the grammar's start category]
    #[arg(long, value_name = "CAT")]
    start: Option<String>,
}

pub(crate) fn run(args: &Args) -> Result {
    run_with(&args.grammar.load()?.grammar, &args.grammar.path, &args.options)
}

pub(crate) fn run_with(grammar: &Grammar, path: &Path, options: &Options) -> Result {
    let named = options.start.as_deref().map(|name| start_category(grammar, Some(name))).transpose()?;
    let report = compa_workbench::info(
        grammar,
        named.or(grammar.start()),
        options.rules,
        &source_name(path),
        &Budget::default(),
    );
    let mut out = terminal::output();
    out.write_all(report.as_bytes())?;
    out.flush()?;
    Ok(Outcome::Success)
}
