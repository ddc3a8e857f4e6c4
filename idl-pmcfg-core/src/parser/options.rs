//! What a caller can ask of the parser, and the plain facts that it answers with.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use crate::grammar::Search;
use crate::meter::Meter;
use crate::model::Model;

/// Items and edges have 30-bit ids, and none is smaller than 16 bytes.
const MOST_MEMORY: u64 = 16 << 30;

/// How to parse a sentence. Start from the default and set the fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ParseOptions {
    /// The time that one sentence may take: 30 seconds by default.
    pub timeout: Option<Duration>,
    /// The bytes that one sentence may take: 2 GiB by default.
    pub memory: usize,
    /// A flag that stops the search when another thread sets it.
    pub cancel: Option<Arc<AtomicBool>>,
    /// The search to use in place of the grammar's own.
    pub search: Option<Search>,
    /// Whether the grammar's guessing entries apply to unknown words. They do by default.
    pub guess: bool,
    /// Whether to look for [fragments](crate::Parse::fragments) when there is no parse.
    pub fragments: bool,
    /// Whether to fill in [`Stats::items_by_function`](crate::Stats::items_by_function).
    pub stats: bool,
    /// The model to use in place of the grammar's own.
    pub model: Option<Arc<Model>>,
}

impl Default for ParseOptions {
    fn default() -> Self {
        Self {
            timeout: Some(Duration::from_secs(30)),
            memory: 2 << 30,
            cancel: None,
            search: None,
            guess: true,
            fragments: false,
            stats: false,
            model: None,
        }
    }
}

impl ParseOptions {
    pub(super) fn meter(&self) -> Meter {
        Meter::new(self.timeout, MOST_MEMORY.min(self.memory as u64) as usize).cancelled_by(self.cancel.clone())
    }
}

/// The verdict on a sentence. The three cases leave no other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// It has a parse.
    Parsed,
    /// The search was complete and found none.
    Rejected,
    /// The search was cut short before it found any.
    Limit,
}
