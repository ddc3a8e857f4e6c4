//! Limits on time and memory, which turn a hopeless search into a refusal.

use std::time::{Duration, Instant};

use crate::{Error, Result};

/// What one call may use.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Budget {
    /// The time for the search. Where results go to a sink, it starts afresh after each of them.
    pub time: Duration,
    /// The bytes for its tables, roughly.
    pub memory: usize,
}

impl Default for Budget {
    fn default() -> Self {
        Self { time: Duration::from_secs(30), memory: 1 << 30 }
    }
}

/// Counts work against a [`Budget`].
pub(crate) struct Meter {
    budget: Budget,
    started: Instant,
    bytes: usize,
    ticks: u32,
}

impl Meter {
    pub(crate) fn new(budget: &Budget) -> Self {
        Self { budget: budget.clone(), started: Instant::now(), bytes: 0, ticks: 0 }
    }

    pub(crate) fn budget(&self) -> &Budget {
        &self.budget
    }

    /// Counts one small step.
    pub(crate) fn tick(&mut self) -> Result<()> {
        const TICKS_BETWEEN_LOOKS: u32 = 512;
        self.ticks = self.ticks.wrapping_add(1);
        if self.ticks.is_multiple_of(TICKS_BETWEEN_LOOKS) { self.time_left().map(drop) } else { Ok(()) }
    }

    pub(crate) fn time_left(&self) -> Result<Duration> {
        self.budget.time.checked_sub(self.started.elapsed()).ok_or(Error::OutOfTime(self.budget.time))
    }

    /// Counts a step that keeps some bytes.
    pub(crate) fn keep(&mut self, bytes: usize) -> Result<()> {
        self.bytes = self.bytes.saturating_add(bytes);
        self.borrow(0)
    }

    /// Counts a step that needs some bytes for a short while.
    pub(crate) fn borrow(&mut self, bytes: usize) -> Result<()> {
        if self.bytes.saturating_add(bytes) > self.budget.memory {
            return Err(Error::OutOfMemory(self.budget.memory));
        }
        self.tick()
    }

    /// Runs work that frees all that it keeps.
    pub(crate) fn scope<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.bytes;
        let outcome = work(self);
        self.bytes = before;
        outcome
    }

    /// Hands results to the caller and restarts the clock: a long list is no hang, and a pager may wait for any time.
    pub(crate) fn deliver<T>(&mut self, sink: impl FnOnce() -> T) -> T {
        let outcome = sink();
        self.started = Instant::now();
        outcome
    }
}
