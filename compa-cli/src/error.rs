//! How a command ends.

use std::fmt::Display;
use std::io;
use std::path::Path;

use crate::terminal;

pub(crate) type Result<T = Outcome> = std::result::Result<T, Error>;

/// The end of a command that could do its work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Success,
    /// A sentence did not parse, or a suite failed.
    Failure,
}

impl Outcome {
    pub(crate) fn of(success: bool) -> Self {
        if success { Self::Success } else { Self::Failure }
    }
}

/// A fault in a grammar, a file or the call.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("{0}")]
    Message(String),
    /// Diagnostics that say it all are already on standard error.
    #[error("see the errors above")]
    Reported,
    /// Only writing to standard output uses `?` on an `io::Error`; see [`Error::file`] for the others.
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

impl Error {
    pub(crate) fn new(message: impl Display) -> Self {
        Self::Message(message.to_string())
    }

    /// "cannot `verb` `path`: `cause`".
    pub(crate) fn file(verb: &str, path: &Path, cause: impl Display) -> Self {
        Self::new(format_args!("cannot {verb} {}: {cause}", path.display()))
    }

    /// Whether the reader of our output has gone, as `head` does when it has enough.
    pub(crate) fn is_closed_pipe(&self) -> bool {
        matches!(self, Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe)
    }

    pub(crate) fn report(&self) {
        if !matches!(self, Self::Reported) {
            terminal::error(self);
        }
    }
}
