//! `compa linearize`.

use std::collections::HashSet;
use std::ops::ControlFlow;

use compa::Grammar;
use compa_workbench::{Budget, Sink};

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
  compa parse latin \"puella rosam amat\" --format term --max-trees 1 | compa linearize latin - --max 20
  compa parse FoodsEng.gf \"this wine is warm\" --format term | compa linearize FoodsIta.gf -")]
pub(crate) struct Options {
    /// The tree as `parse --format term` prints it, or - to read it, or one a line, from standard input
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
        let printed = self.budget.print(self.max, |budget, sink| {
            match compa_workbench::linearize(grammar.core(), &term, budget, sink) {
                Err(compa_workbench::Error::Invalid(_)) if is_list(&term) => each_line(grammar, &term, budget, sink),
                outcome => outcome,
            }
        })?;
        let has_none = printed == 0 && self.max != Some(0);
        if has_none {
            terminal::inform(
                "The tree has no sentence: it is empty, or needs a missing form, a `?` or a rule that is skipped.\n",
            );
        }
        Ok(Outcome::of(!has_none))
    }
}

/// Whether text that is no term may be several. A term that goes on in the next line is indented there, or open.
fn is_list(text: &str) -> bool {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty());
    lines.clone().count() > 1 && lines.all(|line| !line.starts_with([' ', '\t', '(']))
}

/// The sentences of the tree in each line, without those that an earlier tree has too.
fn each_line(grammar: &Grammar, text: &str, budget: &Budget, sink: Sink) -> compa_workbench::Result<()> {
    let (mut seen, mut flow) = (HashSet::new(), ControlFlow::Continue(()));
    for term in text.lines().filter(|line| !line.trim().is_empty()) {
        compa_workbench::linearize(grammar.core(), term, budget, &mut |line| {
            if seen.insert(line.to_owned()) {
                flow = sink(line);
            }
            flow
        })?;
        if flow.is_break() {
            break;
        }
    }
    Ok(())
}
