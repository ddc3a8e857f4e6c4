//! The budget that every long loop reports to.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// The outcome of anything that a budget can cut short.
pub(crate) type Budgeted<T = ()> = Result<T, Limit>;

/// The work between two looks at the clock.
const WORK_BETWEEN_CHECKS: u64 = 1 << 14;
const MOST_OVERTIME: Duration = Duration::from_millis(500);
/// Overtime may use this part of the memory budget, however little is left.
const SPARE_MEMORY_SHARE: usize = 8;

/// What cut a search short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// [`ParseOptions::timeout`](crate::ParseOptions::timeout) ran out.
    Time,
    /// [`ParseOptions::memory`](crate::ParseOptions::memory) ran out.
    Memory,
    /// [`ParseOptions::cancel`](crate::ParseOptions::cancel) was set.
    Cancelled,
    /// The sentence has more than [`MAX_SENTENCE_WORDS`](crate::MAX_SENTENCE_WORDS) words.
    Length,
    /// A pruned search left something out.
    Pruning,
}

/// Counts time, memory and work against a budget.
///
/// Memory is what the caller says that it takes, so a budget holds alike on every machine.
///
/// ```
/// use idl_pmcfg_core::{Limit, Meter};
///
/// let mut meter = Meter::new(None, 1000);
/// assert_eq!(meter.scope(|meter| meter.allocate(800)), Ok(()));
/// assert_eq!(meter.allocate(800), Ok(()));
/// assert_eq!(meter.allocate(800), Err(Limit::Memory));
/// ```
#[derive(Clone, Debug)]
pub struct Meter {
    timeout: Option<Duration>,
    deadline: Option<Instant>,
    cancel: Option<Arc<AtomicBool>>,
    memory_budget: usize,
    memory: usize,
    work: u64,
    /// Unlike the clock, this ends a pruned search at the same point on every run.
    work_limit: u64,
    next_check: u64,
}

impl Meter {
    /// Starts the clock. `memory` is in bytes.
    pub fn new(timeout: Option<Duration>, memory: usize) -> Self {
        let mut meter = Self {
            timeout,
            deadline: None,
            cancel: None,
            memory_budget: memory,
            memory: 0,
            work: 0,
            work_limit: u64::MAX,
            next_check: 0,
        };
        meter.restart_clock();
        meter
    }

    /// The same meter, which also stops when another thread sets this flag.
    #[must_use]
    pub fn cancelled_by(self, cancel: Option<Arc<AtomicBool>>) -> Self {
        Self { cancel, ..self }
    }

    /// Counts work, and now and then looks at the clock. A unit is about what it takes to read or write a byte.
    #[inline]
    pub fn tick(&mut self, work: usize) -> Result<(), Limit> {
        self.work += work as u64;
        if self.work < self.next_check { Ok(()) } else { self.check() }
    }

    /// Counts bytes that stay in use until the end of the [`scope`](Self::scope), or for good.
    #[inline]
    pub fn allocate(&mut self, bytes: usize) -> Result<(), Limit> {
        self.memory = self.memory.saturating_add(bytes);
        if self.memory > self.memory_budget { Err(Limit::Memory) } else { Ok(()) }
    }

    /// Runs work that frees all that it allocates.
    pub fn scope<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.memory;
        let outcome = work(self);
        self.memory = before;
        outcome
    }

    /// Gives the whole time again.
    pub fn restart_clock(&mut self) {
        self.deadline = self.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    }

    /// The time that is left, or `None` if there is no end to it.
    pub fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    /// The bytes that are left.
    pub fn memory_left(&self) -> usize {
        self.memory_budget.saturating_sub(self.memory)
    }

    pub(crate) fn unlimited() -> Self {
        Self::new(None, usize::MAX)
    }

    /// A meter with what is left of this one, and at least enough to show what a search found before it ran out.
    pub(crate) fn overtime(&self) -> Self {
        let least_time = self.timeout.map(|timeout| timeout.min(MOST_OVERTIME));
        let memory = self.memory_left().max(self.memory_budget / SPARE_MEMORY_SHARE);
        Self::new(self.time_left().max(least_time), memory).cancelled_by(self.cancel.clone())
    }

    /// Starts the count of work anew.
    pub(crate) fn limit_work(&mut self, work_limit: u64) {
        (self.work, self.next_check, self.work_limit) = (0, 0, work_limit);
    }

    pub(crate) fn work(&self) -> u64 {
        self.work
    }

    #[cold]
    fn check(&mut self) -> Budgeted {
        if self.cancel.as_ref().is_some_and(|cancel| cancel.load(Ordering::Relaxed)) {
            Err(Limit::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Limit::Time)
        } else if self.work > self.work_limit {
            Err(Limit::Pruning)
        } else {
            self.next_check = self.work + WORK_BETWEEN_CHECKS;
            Ok(())
        }
    }
}
