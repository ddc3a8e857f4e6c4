//! `compa inflect`.

use std::io::Write;

use compa::Grammar;

use super::{Run, TableFormat};
use crate::error::{Outcome, Result};
use crate::terminal;

/// Show all the forms of lexical entries
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa inflect latin rosa
  compa inflect my.cp lupus_N amare_V --format json")]
pub(crate) struct Options {
    /// The name of a `lin`, or else a word's dictionary form
    #[arg(value_name = "NAME", required = true)]
    names: Vec<String>,
    /// How to show the forms
    #[arg(short, long, value_enum, default_value_t)]
    format: TableFormat,
}

impl Run for Options {
    const NEEDS_ONLY_WORDS: bool = true;

    fn run(&self, grammar: &Grammar) -> Result {
        let (mut out, mut outcome, mut separator) = (terminal::output(), Outcome::Success, "");
        for name in &self.names {
            let paradigms = grammar.inflect(name);
            if let Err(error) = &paradigms {
                out.flush()?;
                terminal::error(error);
                outcome = Outcome::Reported;
            }
            for paradigm in paradigms.unwrap_or_default() {
                match self.format {
                    TableFormat::Table => write!(out, "{}{paradigm}", std::mem::replace(&mut separator, "\n"))?,
                    TableFormat::Json => writeln!(out, "{}", paradigm.to_json())?,
                }
            }
        }
        out.flush()?;
        Ok(outcome)
    }
}
