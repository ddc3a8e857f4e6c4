//! `compa graph`.

use std::io::Write;
use std::num::NonZero;
use std::path::Path;

use compa_workbench::{GraphFormat, GraphOptions};
use idl_pmcfg_core::Grammar;

use crate::error::{Error, Outcome, Result};
use crate::grammar::GrammarArgs;
use crate::listing::{normalized, source_name};
use crate::terminal;

/// Draw the IDL graph of a rule
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa graph examples/small-latin.cp prepAdjective
  compa graph examples/small-latin.cp relative --field 's Acc' --number 2
  compa graph examples/makua.cfg S --format dot | dot -Tsvg > rule.svg")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The name of a lin, or of a category for all its rules
    #[arg(value_name = "RULE")]
    name: String,
    /// Draw only this field of the result, such as 's Sg Nom'
    #[arg(long, value_name = "PATH")]
    field: Option<String>,
    /// Which graph to draw where params or fields give several; the costliest is the first
    #[arg(long, value_name = "N", default_value = "1")]
    number: NonZero<usize>,
    /// How to draw it
    #[arg(short, long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    /// Lines for a terminal
    #[default]
    Text,
    /// A graph for Graphviz
    Dot,
}

pub(crate) fn run(args: &Args) -> Result {
    run_with(&args.grammar.load()?.grammar, &args.grammar.path, &args.options)
}

pub(crate) fn run_with(grammar: &Grammar, path: &Path, options: &Options) -> Result {
    let mut wanted = GraphOptions::default();
    wanted.field = options.field.as_deref().map(normalized);
    wanted.index = options.number.get() - 1;
    wanted.format = match options.format {
        Format::Text => GraphFormat::Text,
        Format::Dot => GraphFormat::Dot,
    };
    let drawing = compa_workbench::graph(grammar, &normalized(&options.name), &wanted, &source_name(path));
    let mut out = terminal::output();
    out.write_all(drawing.map_err(Error::new)?.as_bytes())?;
    out.flush()?;
    Ok(Outcome::Success)
}
