//! Why the workbench gives no answer, or only part of one.

use std::time::Duration;

/// The result of a call that can be refused.
pub type Result<T> = std::result::Result<T, Error>;

/// A refusal.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The search needs more than [`Budget::time`](crate::Budget::time).
    #[error("the search found nothing more within {} s", .0.as_secs_f64())]
    OutOfTime(Duration),
    /// The search needs more than [`Budget::memory`](crate::Budget::memory).
    #[error("the search needs more than {} MB", .0 >> 20)]
    OutOfMemory(usize),
    /// What was asked is malformed, or cannot be answered for this grammar.
    #[error("{0}")]
    Invalid(String),
    /// [`Budget::cancel`](crate::Budget::cancel) was set.
    #[error("the search was cancelled")]
    Cancelled,
}
