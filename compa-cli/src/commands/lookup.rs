//! `compa lookup`.

use std::io::Write;

use compa::Grammar;

use super::{Run, TableFormat};
use crate::error::{Outcome, Result};
use crate::{input, terminal};

/// Show every analysis of word forms
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa lookup latin rosae virumque
  compa lookup my.cp \"res publica\" --format json")]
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

impl Run for Options {
    const NEEDS_ONLY_WORDS: bool = true;

    fn run(&self, grammar: &Grammar) -> Result {
        input::warn_of_files(&self.words, "a word");
        let (mut out, mut all_known) = (terminal::output(), true);
        for word in &self.words {
            let lookup = grammar.lookup(word, !self.no_guess);
            all_known &= lookup.is_known();
            match self.format {
                TableFormat::Table => write!(out, "{lookup}")?,
                TableFormat::Json => writeln!(out, "{}", lookup.to_json())?,
            }
        }
        out.flush()?;
        Ok(Outcome::of(all_known))
    }
}
