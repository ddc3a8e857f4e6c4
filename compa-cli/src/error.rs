//! How a command ends.

use std::io;

pub(crate) use compa::Error;
use compa::text::counted;
use compa::{Diagnostics, MessageFormat};

use crate::terminal;

pub(crate) type Result<T = Outcome> = compa::Result<T>;

/// The end of a command that returns no error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Success,
    /// A sentence did not parse, or a suite failed.
    Failure,
    /// Errors that say it all are already on standard error.
    Reported,
}

impl Outcome {
    pub(crate) fn of(success: bool) -> Self {
        if success { Self::Success } else { Self::Failure }
    }
}

/// Whether the reader of our output has gone, as `head` does when it has enough.
pub(crate) fn is_closed_pipe(error: &Error) -> bool {
    matches!(error, Error::Output(error) if error.kind() == io::ErrorKind::BrokenPipe)
}

pub(crate) fn report(error: &Error) {
    match error {
        Error::Grammar(diagnostics) => show(diagnostics, MessageFormat::Human),
        _ => terminal::error(error),
    }
}

/// Writes diagnostics to standard error.
pub(crate) fn show(diagnostics: &Diagnostics, format: MessageFormat) {
    terminal::inform_raw(&diagnostics.render(format, terminal::has_colour(&io::stderr())));
    // Drawings may have filled the screen, so a sum follows them.
    let all: Vec<_> = diagnostics.iter().collect();
    match all.iter().filter(|diagnostic| diagnostic.is_error).count() {
        _ if format != MessageFormat::Human || all.iter().all(|diagnostic| diagnostic.labels.is_empty()) => {}
        0 => terminal::warning(format_args!("the grammar has {}", counted(all.len(), "warning"))),
        errors => terminal::error(format_args!("the grammar has {}", counted(errors, "error"))),
    }
}
