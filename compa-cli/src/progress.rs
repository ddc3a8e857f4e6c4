//! A progress bar that appears on a terminal once a run has proved long.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use compa::Place;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const DELAY: Duration = Duration::from_secs(1);
const WITH_TOTAL: &str = "{wide_bar} {human_pos} of about {human_len} sentences, {eta} left";
const WITHOUT_TOTAL: &str = "{spinner} {human_pos} sentences in {elapsed}";

pub(crate) struct Progress {
    /// `None` if the bar is never shown.
    start: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub(crate) fn new(wanted: bool) -> Self {
        Self { start: (wanted && io::stderr().is_terminal()).then(Instant::now), bar: None }
    }

    pub(crate) fn advance(&mut self, place: Place) {
        let Some(start) = self.start.filter(|start| start.elapsed() >= DELAY) else { return };
        let bar = self.bar.get_or_insert_with(|| {
            let template = if place.expected.is_some() { WITH_TOTAL } else { WITHOUT_TOTAL };
            let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
            let bar = ProgressBar::no_length().with_style(style).with_finish(ProgressFinish::AndClear);
            let bar = bar.with_position(place.number as u64).with_elapsed(start.elapsed());
            bar.reset_eta();
            bar
        });
        bar.set_length(place.expected.unwrap_or(0).max(place.number) as u64);
        bar.set_position(place.number as u64);
    }

    /// Takes the bar off the screen while something else is written there.
    pub(crate) fn aside<T>(&self, write: impl FnOnce() -> T) -> T {
        match &self.bar {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }
}

/// A bar for work that reports its share done, from 0 to 1. It goes when the result is dropped.
pub(crate) fn shares() -> impl Fn(f64) {
    const STEPS: f64 = 1000.0;
    let style = ProgressStyle::with_template("{wide_bar} {percent}%").unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(STEPS as u64).with_style(style).with_finish(ProgressFinish::AndClear);
    bar.tick();
    move |share| bar.set_position((share * STEPS) as u64)
}
