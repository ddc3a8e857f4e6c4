//! `compa eval`.

use std::path::PathBuf;

use compa::{EvalOptions, Given, Grammar, Parser};

use super::{Run, TableFormat, choice};
use crate::error::{Outcome, Result};
use crate::progress::Progress;
use crate::search::{JobsArg, SearchArgs};
use crate::terminal;

/// Score a grammar against a treebank, and show where it goes wrong
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa eval latin gold.conllu
  compa eval latin gold.conllu --given words --top 30

If the oracle is far above LAS, the ranking is at fault. If it is low too, the grammar or the pruning is.")]
pub(crate) struct Options {
    /// Treebanks with the right analyses, or corpora with only lemmas and tags
    #[arg(value_name = "GOLD.conllu", required = true)]
    treebanks: Vec<PathBuf>,
    /// What the parser is given
    #[arg(long, value_parser = choice::<Given>(), default_value = "text", value_name = "WHAT")]
    given: Given,
    /// How many relations, errors and unknown words to list
    #[arg(long, default_value_t = 15, value_name = "N")]
    top: usize,
    /// Leave out the oracle's scores, which take a second search
    #[arg(long)]
    no_oracle: bool,
    /// How to show the scores
    #[arg(short, long, value_enum, default_value_t)]
    format: TableFormat,
    #[command(flatten)]
    jobs: JobsArg,
    #[command(flatten)]
    search: SearchArgs,
}

impl Run for Options {
    fn run(&self, grammar: &Grammar) -> Result {
        let (mut options, mut wanted) = (self.search.options(), EvalOptions::default());
        (options.jobs, wanted.given, wanted.oracle) = (self.jobs.get(), self.given, !self.no_oracle);
        let parser = Parser::new(grammar, options)?;
        let treebank = compa::read_treebank(&self.treebanks, &terminal::warn)?;
        let mut progress = Progress::new(true);
        let scores = parser.evaluate(treebank, &wanted, &mut |place| progress.advance(place))?;
        drop(progress);

        terminal::print(&match self.format {
            TableFormat::Table => scores.to_tables(self.top),
            TableFormat::Json => scores.to_json(self.top) + "\n",
        })?;
        terminal::inform(&format!("The slowest sentence took {:.3} s.\n", scores.slowest.as_secs_f64()));
        Ok(Outcome::Success)
    }
}
