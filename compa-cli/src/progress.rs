//! A progress bar that appears on a terminal once a run has proved long.

use std::io::{self, IsTerminal};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use compa::{Place, Source};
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

/// When the compilation that is under way started, and its bar once it has one.
static COMPILATION: Mutex<Option<(Instant, Option<ProgressBar>)>> = Mutex::new(None);

/// Loads a grammar, and names the function that is being compiled once that has proved long.
pub(crate) fn compiling<T>(mut source: Source, load: fn(&Source) -> T) -> T {
    let set = |state| *COMPILATION.lock().unwrap_or_else(PoisonError::into_inner) = state;
    if io::stderr().is_terminal() {
        source.progress = Some(show_function);
        set(Some((Instant::now(), None)));
    }
    let loaded = load(&source);
    set(None);
    loaded
}

fn show_function(progress: compa::Progress) {
    let mut state = COMPILATION.lock().unwrap_or_else(PoisonError::into_inner);
    let Some((_, bar)) = state.as_mut().filter(|(start, _)| start.elapsed() >= DELAY) else { return };
    let bar = bar.get_or_insert_with(|| {
        let style = ProgressStyle::with_template("{bar:30} {human_pos} of {human_len} functions, at {wide_msg}");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(progress.total as u64).with_style(style).with_finish(ProgressFinish::AndClear);
        // The function that takes long is the last to be reported, and must not be left out of the picture.
        bar.enable_steady_tick(DELAY / 4);
        bar
    });
    bar.set_position(progress.done as u64);
    bar.set_message(progress.function.replace(char::is_control, " "));
}
