//! `compa linearize`.

use compa::Grammar;

use super::Run;
use crate::error::{Outcome, Result};
use crate::input::text_or_input;
use crate::listing::BudgetArgs;
use crate::terminal;

/// List the sentences of one abstract tree, in all their orders
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa linearize examples/small-latin.cp 'clause (useN puella) (transitive amare (useN rosa))'
  compa parse latin \"puella rosam amat\" --format term --max-trees 1 | compa linearize latin - --max 20")]
pub(crate) struct Options {
    /// The tree as `parse --format term` prints it, or - to read it from standard input
    #[arg(value_name = "TERM")]
    term: String,
    /// Print at most this many sentences
    #[arg(long, value_name = "N")]
    max: Option<usize>,
    #[command(flatten)]
    budget: BudgetArgs,
}

impl Run for Options {
    fn run(&self, grammar: &Grammar) -> Result {
        let term = text_or_input(&self.term)?;
        let printed = self
            .budget
            .print(self.max, |budget, sink| compa_workbench::linearize(grammar.core(), &term, budget, sink))?;
        let has_none = printed == 0 && self.max != Some(0);
        if has_none {
            terminal::inform(
                "The tree has no sentence: it is empty, or needs a missing form, a `?` or a rule that is skipped.\n",
            );
        }
        Ok(Outcome::of(!has_none))
    }
}
