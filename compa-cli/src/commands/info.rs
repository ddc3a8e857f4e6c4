//! `compa info`.

use compa::Grammar;
use compa_workbench::Budget;

use super::Run;
use crate::error::{Outcome, Result};
use crate::terminal;

/// Show a grammar's sizes, dimension and class, and its costliest rules
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa info latin
  compa info my.cp --rules 100")]
pub(crate) struct Options {
    /// How many functions to list, costliest first
    #[arg(long, value_name = "N", default_value_t = 20)]
    rules: usize,
    /// The category whose class and dimension to give [default: the grammar's start category]
    #[arg(long, value_name = "CAT")]
    start: Option<String>,
}

impl Run for Options {
    fn run(&self, grammar: &Grammar) -> Result {
        let named = self.start.as_deref().map(|name| grammar.start(Some(name))).transpose()?;
        let report = compa_workbench::info(
            grammar.core(),
            named.or(grammar.core().start()),
            self.rules,
            &grammar.source_name(),
            &Budget::default(),
        );
        terminal::print(&report)?;
        Ok(Outcome::Success)
    }
}
