//! Limits on time and memory, which turn a hopeless search into a refusal.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use idl_pmcfg_core::{Limit, Meter, Parse, ParseOptions, Tree};

use crate::{Error, Result};

/// What one call may use.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Budget {
    /// The time for the search. Where results go to a sink, it starts afresh after each of them.
    pub time: Duration,
    /// The bytes for its tables, roughly.
    pub memory: usize,
    /// A flag that stops the search when another thread sets it.
    pub cancel: Option<Arc<AtomicBool>>,
}

impl Default for Budget {
    fn default() -> Self {
        Self { time: Duration::from_secs(30), memory: 1 << 30, cancel: None }
    }
}

impl Budget {
    pub(crate) fn meter(&self) -> Meter {
        Meter::new(Some(self.time), self.memory).cancelled_by(self.cancel.clone())
    }

    /// Runs work within the budget, and names the part of it that ran out.
    pub(crate) fn spend<T>(&self, work: impl FnOnce(&mut Meter) -> Metered<T>) -> Result<T> {
        work(&mut self.meter()).map_err(|stop| match stop {
            Stop::Limit(Limit::Memory) => Error::OutOfMemory(self.memory),
            Stop::Limit(Limit::Cancelled) => Error::Cancelled,
            Stop::Limit(_) => Error::OutOfTime(self.time),
            Stop::Invalid(reason) => Error::Invalid(reason),
        })
    }
}

/// The outcome of work that reports to a meter.
pub(crate) type Metered<T> = std::result::Result<T, Stop>;

/// An [`Error`] before [`Budget::spend`] has put in the size of the budget.
#[derive(PartialEq)]
pub(crate) enum Stop {
    Limit(Limit),
    Invalid(String),
}

impl From<Limit> for Stop {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

/// The workbench's ways of reporting to the core's meter.
pub(crate) trait Steps {
    /// Counts one small step.
    fn step(&mut self) -> Metered<()>;

    /// Counts a step that keeps some bytes.
    fn keep(&mut self, bytes: usize) -> Metered<()>;

    /// Counts a step that needs some bytes for a short while.
    fn hold(&mut self, bytes: usize) -> Metered<()>;

    /// Hands results to the caller and restarts the clock: a long list is no hang, and a pager may wait for any time.
    fn deliver<T>(&mut self, sink: impl FnOnce() -> T) -> T;

    /// Options for a parse that stays within what is left.
    fn confine(&self, options: &ParseOptions) -> Metered<ParseOptions>;
}

impl Steps for Meter {
    fn step(&mut self) -> Metered<()> {
        const STEP_WORK: usize = 32;
        Ok(self.tick(STEP_WORK)?)
    }

    fn keep(&mut self, bytes: usize) -> Metered<()> {
        self.allocate(bytes)?;
        self.step()
    }

    fn hold(&mut self, bytes: usize) -> Metered<()> {
        self.scope(|meter| meter.keep(bytes))
    }

    fn deliver<T>(&mut self, sink: impl FnOnce() -> T) -> T {
        let outcome = sink();
        self.restart_clock();
        outcome
    }

    fn confine(&self, options: &ParseOptions) -> Metered<ParseOptions> {
        let mut options = options.clone();
        options.timeout = options.timeout.into_iter().chain(self.time_left()).min();
        options.memory = options.memory.min(self.memory_left());
        if self.time_left() == Some(Duration::ZERO) { Err(Limit::Time.into()) } else { Ok(options) }
    }
}

/// The best trees, for as long as the sentence's own budget lasts.
pub(crate) fn trees_in_budget<'p>(parse: &Parse<'p>) -> impl Iterator<Item = Tree<'p>> {
    let (mut trees, mut meter) = (parse.trees(), parse.meter());
    std::iter::from_fn(move || trees.next_within(&mut meter).ok()?)
}
