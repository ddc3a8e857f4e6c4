//! `compa filter`.

use compa::Grammar;

use super::Run;
use crate::error::{Outcome, Result};
use crate::input::text_or_input;
use crate::listing::BudgetArgs;
use crate::terminal;

/// Pick the grammatical sentences out of an IDL expression, best first
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa filter examples/news.cfg '\"the\" || \"rose\" || \"prices\"'
  compa filter examples/news.cfg '`(\"the\" ++ (\"price\" \\/ \"prices\")) || \"rises\" || \"often\"' --max 3 --scores")]
pub(crate) struct Options {
    /// Quoted words with ++, ||, \/, ` and parentheses, or - to read them from standard input
    #[arg(value_name = "EXPRESSION")]
    expression: String,
    /// Print at most this many sentences
    #[arg(long, value_name = "N")]
    max: Option<usize>,
    /// After each sentence, print a tab and the natural logarithm of its best tree's weight
    #[arg(long)]
    scores: bool,
    /// The category to parse [default: the grammar's start category]
    #[arg(long, value_name = "CAT")]
    start: Option<String>,
    #[command(flatten)]
    budget: BudgetArgs,
}

impl Run for Options {
    fn run(&self, grammar: &Grammar) -> Result {
        let category = grammar.start(self.start.as_deref())?;
        let expression = text_or_input(&self.expression)?;
        let printed = self.budget.print(self.max, |budget, sink| {
            compa_workbench::filter(grammar.core(), category, &expression, budget, &mut |sentence, score| {
                // Adding zero turns a negative zero into a plain one.
                if self.scores { sink(&format!("{sentence}\t{:.4}", score + 0.0)) } else { sink(sentence) }
            })
        })?;
        let has_none = printed == 0 && self.max != Some(0);
        if has_none {
            terminal::inform("The grammar accepts none of the candidates.\n");
        }
        Ok(Outcome::of(!has_none))
    }
}
