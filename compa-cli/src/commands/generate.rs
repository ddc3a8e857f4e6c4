//! `compa generate`.

use idl_pmcfg_core::Grammar;

use crate::error::{Outcome, Result};
use crate::grammar::{GrammarArgs, start_category};
use crate::listing::BudgetArgs;
use crate::terminal::{self, counted};

const RANDOM_MAX_WORDS: usize = 12;

/// List a grammar's sentences, all of them up to a length or some at random
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa generate my.cp --max-words 4
  compa generate my.cp --max-words 3 --start NP
  compa generate latin --random 10 --seed 7 --max-words 6")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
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

pub(crate) fn run(args: &Args) -> Result {
    run_with(&args.grammar.load()?.grammar, &args.options)
}

pub(crate) fn run_with(grammar: &Grammar, options: &Options) -> Result {
    let category = start_category(grammar, options.start.as_deref())?;
    let max_words = options.max_words.unwrap_or(RANDOM_MAX_WORDS);
    let printed = options.budget.print(options.random, |budget, sink| match options.random {
        Some(_) => compa_workbench::generate_random(grammar, category, max_words, options.seed, budget, sink),
        None => compa_workbench::generate(grammar, category, max_words, budget, sink),
    })?;
    if printed < options.random.unwrap_or(1) {
        let (found, length) = (counted(printed, "sentence"), counted(max_words, "word"));
        terminal::inform(&format!("Found {found} of at most {length}.\n"));
    }
    Ok(Outcome::Success)
}
