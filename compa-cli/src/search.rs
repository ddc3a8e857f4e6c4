//! The options that say how sentences are parsed, for every command that parses.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use idl_pmcfg_core::grammar::Search;
use idl_pmcfg_core::{Grammar, Limit, MAX_ARTIFACT_BYTES, MAX_SENTENCE_WORDS, Model, ParseOptions, Parser};

use crate::error::{Error, Result};
use crate::files;
use crate::grammar::start_category;

#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Search")]
pub(crate) struct SearchArgs {
    /// The category to parse [default: the grammar's start category]
    #[arg(long, value_name = "CAT")]
    pub(crate) start: Option<String>,
    /// The time for each sentence; 0 is no limit
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    timeout: Duration,
    /// The memory for each sentence, in megabytes or with a unit (500M, 4G); 0 is no limit
    #[arg(long, value_name = "SIZE", default_value = "2G", value_parser = bytes)]
    max_memory: usize,
    /// Find every parse, even if the grammar asks for pruning
    #[arg(long, conflicts_with = "pruned")]
    exact: bool,
    /// Keep only the most promising phrases, so that long sentences finish
    #[arg(long)]
    pruned: bool,
    /// Do not guess unknown words from their endings
    #[arg(long)]
    no_guess: bool,
    /// Rank parses with a model from `compa train`, in place of the grammar's own
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
}

impl SearchArgs {
    pub(crate) fn parser<'g>(&self, grammar: &'g Grammar) -> Result<Parser<'g>> {
        Parser::new(grammar, start_category(grammar, self.start.as_deref())?).map_err(Error::new)
    }

    pub(crate) fn options(&self) -> Result<ParseOptions> {
        let mut options = ParseOptions::default();
        options.timeout = Some(self.timeout).filter(|timeout| !timeout.is_zero());
        options.memory = if self.max_memory == 0 { usize::MAX } else { self.max_memory };
        options.search = self.exact.then_some(Search::Exact).or(self.pruned.then_some(Search::Pruned));
        options.guess = !self.no_guess;
        if let Some(path) = &self.model {
            let model = Model::from_bytes(&files::read(path, MAX_ARTIFACT_BYTES)?);
            options.model = Some(Arc::new(model.map_err(|error| Error::file("open", path, error))?));
        }
        Ok(options)
    }
}

/// What cut a search short, and the flag that lifts it.
pub(crate) fn describe_limit(limit: Limit, options: &ParseOptions) -> String {
    match limit {
        Limit::Time => {
            let seconds = options.timeout.unwrap_or_default().as_secs_f64();
            format!("the time ran out after {seconds} s; raise --timeout")
        }
        Limit::Memory => format!("the memory ran out at {} MB; raise --max-memory", options.memory.div_ceil(1 << 20)),
        Limit::Pruning => "the search was pruned; --exact tries everything".to_owned(),
        Limit::Length => format!("too many words for the limit of {MAX_SENTENCE_WORDS}; try --input-format text"),
        _ => "the search was cancelled".to_owned(),
    }
}

pub(crate) fn seconds(text: &str) -> std::result::Result<Duration, &'static str> {
    // More than this would overflow the clock.
    const CENTURY: f64 = 100.0 * 365.0 * 86_400.0;
    let number = amount(text.strip_suffix('s').unwrap_or(text));
    number.map(|seconds| Duration::from_secs_f64(seconds.min(CENTURY))).ok_or("expected seconds, such as 10 or 0.5")
}

pub(crate) fn bytes(text: &str) -> std::result::Result<usize, &'static str> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let shift = match unit.to_ascii_uppercase().as_str() {
        "K" | "KB" | "KIB" => Some(10),
        "" | "M" | "MB" | "MIB" => Some(20),
        "G" | "GB" | "GIB" => Some(30),
        _ => None,
    };
    let size = amount(number).zip(shift).map(|(number, shift)| (number * f64::from(1 << shift)).ceil() as usize);
    size.ok_or("expected a size, such as 500M or 4G")
}

fn amount(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|&number: &f64| number >= 0.0)
}
