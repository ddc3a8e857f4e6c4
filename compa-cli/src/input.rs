//! What commands read from their arguments, a file or standard input.

use std::fmt::Display;
use std::io::{self, Read};
use std::path::Path;

use compa::Input;
use compa::text::normalized;

use crate::error::{Error, Result};
use crate::terminal;

/// What messages call sentences that are given on the command line.
pub(crate) const ARGUMENTS: &str = "the arguments";

/// The sentences of a file, or of standard input if there is none or it is `-`.
pub(crate) fn open(path: Option<&Path>) -> Result<Input> {
    let input = match path.filter(|&path| path != Path::new("-")) {
        Some(path) => Input::file(path)?,
        None => Input::reader(io::stdin()).named("standard input"),
    };
    Ok(input.on_warning(terminal::warn))
}

/// An argument in NFC, or all of standard input if it is `-`.
pub(crate) fn text_or_input(argument: &str) -> Result<String> {
    const MAX_BYTES: u64 = 16 << 20;
    if argument != "-" {
        return Ok(normalized(argument));
    }
    let fault = |cause: &dyn Display| Error::file("read", Path::new("standard input"), cause);
    let mut bytes = Vec::new();
    if io::stdin().take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(|error| fault(&error))? as u64 > MAX_BYTES {
        return Err(fault(&format_args!("it is larger than the limit of {} MiB", MAX_BYTES >> 20)));
    }
    Ok(normalized(bytes))
}
