//! `compa generate`.

use compa::Grammar;
use compa::text::counted;

use super::Run;
use crate::error::{Outcome, Result};
use crate::listing::BudgetArgs;
use crate::terminal;

const RANDOM_MAX_WORDS: usize = 12;

/// List a grammar's sentences, all of them up to a length or some at random
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa generate my.cp --max-words 4
  compa generate my.cp --max-words 3 --start NP
  compa generate latin --random 10 --seed 7 --max-words 6")]
pub(crate) struct Options {
    /// The most words in a sentence [default with --random: 12]
    #[arg(long, value_name = "N", required_unless_present = "random")]
    max_words: Option<usize>,
    /// Draw this many distinct sentences at random, in place of listing them all
    #[arg(long, value_name = "N")]
    random: Option<usize>,
    /// The same seed gives the same random sentences
    #[arg(long, value_name = "N", default_value_t = 0, requires = "random")]
    seed: u64,
    /// The category to generate [default: the grammar's start category]
    #[arg(long, value_name = "CAT")]
    start: Option<String>,
    #[command(flatten)]
    budget: BudgetArgs,
}

impl Run for Options {
    fn run(&self, grammar: &Grammar) -> Result {
        let category = grammar.start(self.start.as_deref())?;
        let max_words = self.max_words.unwrap_or(RANDOM_MAX_WORDS);
        let printed = self.budget.print(self.random, |budget, sink| match self.random {
            Some(_) => compa_workbench::generate_random(grammar.core(), category, max_words, self.seed, budget, sink),
            None => compa_workbench::generate(grammar.core(), category, max_words, budget, sink),
        })?;
        if printed < self.random.unwrap_or(1) {
            let (found, length) = (counted(printed, "sentence"), counted(max_words, "word"));
            terminal::inform(&format!("Found {found} of at most {length}.\n"));
        }
        Ok(Outcome::Success)
    }
}
