//! What the commands that list sentences share: their limits, and printing as results come.

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::time::Duration;

use compa_workbench::{Budget, Sink};

use crate::error::{Error, Result};
use crate::search::{bytes, seconds};
use crate::terminal;

#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Limits")]
pub(crate) struct BudgetArgs {
    /// The longest wait for the next sentence; 0 is no limit
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    timeout: Duration,
    /// The memory for the search, in megabytes or with a unit (500M, 4G); 0 is no limit
    #[arg(long, value_name = "SIZE", default_value = "1G", value_parser = bytes)]
    max_memory: usize,
}

impl BudgetArgs {
    /// Prints up to `most` of the lines that `search` finds, and gives their number.
    pub(crate) fn print(
        &self,
        most: Option<usize>,
        search: impl FnOnce(&Budget, Sink) -> compa_workbench::Result<()>,
    ) -> Result<usize> {
        let mut out = terminal::output();
        let is_watched = io::stdout().is_terminal();
        let (mut printed, mut written) = (0, Ok(()));
        let searched = search(&budget(self.timeout, self.max_memory), &mut |line| {
            if Some(printed) != most {
                written = writeln!(out, "{line}").and_then(|()| if is_watched { out.flush() } else { Ok(()) });
                printed += 1;
            }
            if written.is_err() || Some(printed) == most { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        written.and_then(|()| out.flush())?;
        let incomplete = if printed > 0 { "the list is not complete: " } else { "" };
        searched.map(|()| printed).map_err(|error| match error {
            compa_workbench::Error::OutOfTime(_) => Error::new(format_args!("{incomplete}{error}; raise --timeout")),
            compa_workbench::Error::OutOfMemory(_) => {
                Error::new(format_args!("{incomplete}{error}; raise --max-memory"))
            }
            _ => Error::new(error),
        })
    }
}

/// Zero is no limit.
pub(crate) fn budget(time: Duration, memory: usize) -> Budget {
    let mut budget = Budget::default();
    budget.time = or_endless(time);
    budget.memory = if memory == 0 { usize::MAX } else { memory };
    budget
}

pub(crate) fn or_endless(time: Duration) -> Duration {
    const A_YEAR: Duration = Duration::from_secs(365 * 86_400);
    if time.is_zero() { A_YEAR } else { time }
}
