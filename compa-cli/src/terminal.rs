//! Standard output and standard error. `println!` is not used, because it panics on a closed pipe.

use std::env;
use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

use clap::builder::styling::{AnsiColor, Style};

/// Buffered standard output. Flush it at the end, so that a full disk is an error.
pub(crate) fn output() -> BufWriter<Stdout> {
    BufWriter::with_capacity(1 << 16, io::stdout())
}

/// Writes a command's whole result to standard output.
pub(crate) fn print(text: &str) -> io::Result<()> {
    let mut out = output();
    out.write_all(text.as_bytes())?;
    out.flush()
}

/// Whether the stream is a terminal whose user wants colours.
pub(crate) fn has_colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal()
        && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && env::var_os("TERM").is_none_or(|name| name != "dumb")
}

pub(crate) fn error(message: impl Display) {
    labelled("error", AnsiColor::Red, message);
}

pub(crate) fn warning(message: impl Display) {
    labelled("warning", AnsiColor::Yellow, message);
}

/// Takes the library's warnings.
pub(crate) fn warn(message: &str) {
    warning(message);
}

/// Writes text to standard error as it is. If that fails there is nowhere left to say so.
pub(crate) fn inform(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

fn labelled(label: &str, colour: AnsiColor, message: impl Display) {
    let style = if has_colour(&io::stderr()) { colour.on_default().bold() } else { Style::new() };
    inform(&format!("{style}{label}:{style:#} {message}\n"));
}

/// The columns of standard output, if it is a terminal.
pub(crate) fn width() -> Option<usize> {
    let size = io::stdout().is_terminal().then(|| console::Term::stdout().size_checked()).flatten();
    size.map(|(_, columns)| columns.into())
}
