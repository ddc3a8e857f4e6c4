//! `compa graph`.

use std::num::NonZero;

use compa::Grammar;
use compa::text::normalized;
use compa_workbench::{GraphFormat, GraphOptions};

use super::Run;
use crate::error::{Error, Outcome, Result};
use crate::terminal;

/// Draw the IDL graph of a rule
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa graph examples/small-latin.cp prepAdjective
  compa graph examples/small-latin.cp relative --field 's Acc' --number 2
  compa graph examples/makua.cfg S --format dot | dot -Tsvg > rule.svg")]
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

impl Run for Options {
    fn run(&self, grammar: &Grammar) -> Result {
        let mut wanted = GraphOptions::default();
        wanted.field = self.field.as_deref().map(normalized);
        wanted.index = self.number.get() - 1;
        wanted.format = match self.format {
            Format::Text => GraphFormat::Text,
            Format::Dot => GraphFormat::Dot,
        };
        let drawing = compa_workbench::graph(grammar.core(), &normalized(&self.name), &wanted, &grammar.source_name());
        terminal::print(&drawing.map_err(Error::new)?)?;
        Ok(Outcome::Success)
    }
}
