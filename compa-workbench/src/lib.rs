//! Tools for grammar writers: they generate from, filter with, measure, test and explain IDL-PMCFG grammars.

mod budget;
mod demand;
mod error;
mod explain;
mod filter;
mod generate;
mod graph;
mod idl;
mod info;
mod spelling;
mod suite;
mod term;
mod trace;
mod view;
mod wording;
mod words;

pub use budget::Budget;
pub use error::{Error, Result};
pub use explain::explain;
pub use filter::filter;
pub use generate::{generate, generate_random, linearize};
pub use graph::{GraphFormat, GraphOptions, graph};
pub use info::info;
pub use suite::{Case, Outcome, SuiteError, Unused, read_suite, unused};
pub use trace::trace;

/// Takes sentences one at a time, and says whether to go on.
pub type Sink<'a> = &'a mut dyn FnMut(&str) -> std::ops::ControlFlow<()>;
