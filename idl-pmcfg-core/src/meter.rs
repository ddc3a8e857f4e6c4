//! Watches the time, memory and work that one sentence takes.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::{Limit, ParseOptions};

/// The outcome of anything that a budget can cut short.
pub(crate) type Budgeted<T = ()> = Result<T, Limit>;

/// The work between two looks at the clock.
const WORK_BETWEEN_CHECKS: u64 = 1 << 14;
const MOST_OVERTIME: Duration = Duration::from_millis(500);
/// Items and edges have 30-bit ids, and none is smaller than 16 bytes.
const MOST_MEMORY: u64 = 16 << 30;

pub(crate) struct Meter<'o> {
    timeout: Option<Duration>,
    deadline: Option<Instant>,
    cancel: Option<&'o AtomicBool>,
    memory_budget: u64,
    memory: u64,
    work: u64,
    /// Unlike the clock, this ends a pruned search at the same point on every run.
    work_limit: u64,
    next_check: u64,
}

impl<'o> Meter<'o> {
    pub(crate) fn new(options: &'o ParseOptions, started: Instant) -> Self {
        Self {
            timeout: options.timeout,
            deadline: options.timeout.and_then(|timeout| started.checked_add(timeout)),
            cancel: options.cancel.as_deref(),
            memory_budget: MOST_MEMORY.min(options.memory as u64),
            memory: 0,
            work: 0,
            work_limit: u64::MAX,
            next_check: 0,
        }
    }

    /// Starts the count of memory and work anew, when all that was built has been dropped.
    pub(crate) fn restart(&mut self, work_limit: u64) {
        (self.memory, self.work, self.next_check, self.work_limit) = (0, 0, 0, work_limit);
    }

    /// Leaves a little time to find fragments, even if the search has used it all.
    pub(crate) fn grant_overtime(&mut self) {
        let overtime = self.timeout.min(Some(MOST_OVERTIME)).unwrap_or_default();
        self.deadline = self.deadline.max(self.deadline.and(Some(Instant::now() + overtime)));
    }

    pub(crate) fn lift_work_limit(&mut self) {
        self.work_limit = u64::MAX;
    }

    pub(crate) fn work(&self) -> u64 {
        self.work
    }

    #[inline]
    pub(crate) fn tick(&mut self, work: usize) -> Budgeted {
        self.work += work as u64;
        if self.work < self.next_check { Ok(()) } else { self.check() }
    }

    #[inline]
    pub(crate) fn allocate(&mut self, bytes: usize) -> Budgeted {
        self.memory += bytes as u64;
        if self.memory > self.memory_budget { Err(Limit::Memory) } else { Ok(()) }
    }

    #[cold]
    fn check(&mut self) -> Budgeted {
        if self.cancel.is_some_and(|cancel| cancel.load(Ordering::Relaxed)) {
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
