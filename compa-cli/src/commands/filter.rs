//! `compa filter`.

use idl_pmcfg_core::Grammar;

use crate::error::{Outcome, Result};
use crate::grammar::{GrammarArgs, start_category};
use crate::listing::{BudgetArgs, text_or_input};
use crate::terminal;

/// Pick the grammatical sentences out of an IDL expression, best first
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa filter examples/news.cfg '\"the\" || \"rose\" || \"prices\"'
  compa filter examples/news.cfg '`(\"the\" ++ (\"price\" \\/ \"prices\")) || \"rises\" || \"often\"' --max 3 --scores")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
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

pub(crate) fn run(args: &Args) -> Result {
    run_with(&args.grammar.load()?.grammar, &args.options)
}

pub(crate) fn run_with(grammar: &Grammar, options: &Options) -> Result {
    let category = start_category(grammar, options.start.as_deref())?;
    let expression = text_or_input(&options.expression)?;
    let printed = options.budget.print(options.max, |budget, sink| {
        compa_workbench::filter(grammar, category, &expression, budget, &mut |sentence, score| {
            // Adding zero turns a negative zero into a plain one.
            if options.scores { sink(&format!("{sentence}\t{:.4}", score + 0.0)) } else { sink(sentence) }
        })
    })?;
    let has_none = printed == 0 && options.max != Some(0);
    if has_none {
        terminal::inform("The grammar accepts none of the candidates.\n");
    }
    Ok(Outcome::of(!has_none))
}
