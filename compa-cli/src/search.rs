//! The options that say how sentences are parsed, for every command that parses.

use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use compa::{Options, Search};

#[derive(Clone, Debug, clap::Args)]
pub(crate) struct JobsArg {
    /// How many sentences to parse at once [default: the number of cores]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
}

impl JobsArg {
    pub(crate) fn get(&self) -> Option<NonZero<usize>> {
        NonZero::new(self.jobs?.into())
    }
}

#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Search")]
pub(crate) struct SearchArgs {
    /// The category to parse [default: the grammar's start category]
    #[arg(long, value_name = "CAT")]
    start: Option<String>,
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
    /// Gives up the choice between `--exact` and `--pruned`.
    pub(crate) fn forget_pruning(&mut self) {
        (self.exact, self.pruned) = (false, false);
    }

    /// The options that differ from their defaults, each as its name and the argument that gives it.
    pub(crate) fn arguments(&self) -> Vec<(&'static str, String)> {
        let (usual, own) = (Options::default().search, self.options().search);
        let valued = [
            ("start", self.start.clone()),
            ("timeout", (own.timeout != usual.timeout).then(|| self.timeout.as_secs_f64().to_string())),
            ("max-memory", (own.memory != usual.memory).then(|| format!("{}K", self.max_memory.div_ceil(1 << 10)))),
            ("model", self.model.as_ref().map(|path| path.display().to_string())),
        ];
        let valued = valued.into_iter().filter_map(|(name, value)| Some((name, format!("--{name}={}", value?))));
        let flags = [("exact", self.exact), ("pruned", self.pruned), ("no-guess", self.no_guess)];
        valued.chain(flags.into_iter().filter(|flag| flag.1).map(|(name, _)| (name, format!("--{name}")))).collect()
    }

    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        (options.start, options.model) = (self.start.clone(), self.model.clone());
        let search = &mut options.search;
        search.timeout = Some(self.timeout).filter(|timeout| !timeout.is_zero());
        search.memory = if self.max_memory == 0 { usize::MAX } else { self.max_memory };
        search.search = self.exact.then_some(Search::Exact).or(self.pruned.then_some(Search::Pruned));
        search.guess = !self.no_guess;
        options
    }
}

pub(crate) fn seconds(text: &str) -> Result<Duration, &'static str> {
    // More than this would overflow the clock.
    const CENTURY: f64 = 100.0 * 365.0 * 86_400.0;
    let number = amount(text.strip_suffix('s').unwrap_or(text));
    number.map(|seconds| Duration::from_secs_f64(seconds.min(CENTURY))).ok_or("expected seconds, such as 10 or 0.5")
}

pub(crate) fn bytes(text: &str) -> Result<usize, &'static str> {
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
