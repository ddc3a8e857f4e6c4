//! Why a call could not do its work.

use std::fmt::Display;
use std::io;
use std::path::Path;

use crate::{Diagnostics, MessageFormat, files};

/// The result of a call that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// A fault in a grammar, a file or the call.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A message that names the place and the cause.
    #[error("{0}")]
    Message(String),
    /// The grammar has errors.
    #[error("{}", .0.render(MessageFormat::Short, false).trim_end())]
    Grammar(Diagnostics),
    /// The caller's output could not be written.
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

impl Error {
    /// An error with this message.
    pub fn new(message: impl Display) -> Self {
        Self::Message(message.to_string())
    }

    /// "cannot `verb` `path`: `cause`".
    pub fn file(verb: &str, path: &Path, cause: impl Display) -> Self {
        Self::new(format_args!("cannot {verb} {}: {cause}", files::name(path)))
    }
}
