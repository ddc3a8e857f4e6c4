//! `compa linearize`.

use idl_pmcfg_core::Grammar;

use crate::error::{Outcome, Result};
use crate::grammar::GrammarArgs;
use crate::listing::{BudgetArgs, text_or_input};
use crate::terminal;

/// List the sentences of one abstract tree, in all their orders
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa linearize examples/small-latin.cp 'clause (useN puella) (transitive amare (useN rosa))'
  compa parse latin \"puella rosam amat\" --format term --max-trees 1 | compa linearize latin - --max 20")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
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

pub(crate) fn run(args: &Args) -> Result {
    run_with(&args.grammar.load()?.grammar, &args.options)
}

pub(crate) fn run_with(grammar: &Grammar, options: &Options) -> Result {
    let term = text_or_input(&options.term)?;
    let printed =
        options.budget.print(options.max, |budget, sink| compa_workbench::linearize(grammar, &term, budget, sink))?;
    let has_none = printed == 0 && options.max != Some(0);
    if has_none {
        terminal::inform(
            "The tree has no sentence: it is empty, or needs a missing form, a `?` or a rule that is skipped.\n",
        );
    }
    Ok(Outcome::of(!has_none))
}
