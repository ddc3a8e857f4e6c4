//! Standard output and standard error. All text goes through [`visible`] on its way there, here or in the library.
//! `println!` is not used, because it panics on a closed pipe.

use std::env;
use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

use clap::builder::styling::{AnsiColor, Style};
use compa::text::visible;

/// Buffered standard output for text. Flush it at the end, so that a full disk is an error.
pub(crate) fn output() -> impl Write + Send {
    Text(raw_output())
}

/// Like [`output`], for binary files and for the library's reports, which are safe and may have colours.
pub(crate) fn raw_output() -> BufWriter<Stdout> {
    BufWriter::with_capacity(1 << 16, io::stdout())
}

/// Like [`output`], for when standard output is taken.
pub(crate) fn error_output() -> impl Write + Send {
    Text(BufWriter::new(io::stderr()))
}

struct Text<W>(W);

impl<W: Write> Write for Text<W> {
    /// Takes all that it is given, so no character is ever cut in two.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write_all(visible(String::from_utf8_lossy(bytes)).as_bytes()).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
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

/// Writes text to standard error.
pub(crate) fn inform(text: &str) {
    inform_raw(&visible(text));
}

/// Shows clap's help, or its error about these arguments, which it may quote.
pub(crate) fn answer(answer: &clap::Error, arguments: &[String]) -> io::Result<()> {
    if arguments.iter().all(|argument| visible(argument) == *argument) {
        return answer.print();
    }
    let text = answer.render().to_string();
    if !answer.use_stderr() {
        return print(&text);
    }
    inform(&text);
    Ok(())
}

/// Writes text that is safe and may have colours. If that fails there is nowhere left to say so.
pub(crate) fn inform_raw(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

fn labelled(label: &str, colour: AnsiColor, message: impl Display) {
    let style = if has_colour(&io::stderr()) { colour.on_default().bold() } else { Style::new() };
    inform_raw(&format!("{style}{label}:{style:#} {}\n", visible(message.to_string())));
}

/// The columns of standard output, if it is a terminal.
pub(crate) fn width() -> Option<usize> {
    let size = io::stdout().is_terminal().then(|| console::Term::stdout().size_checked()).flatten();
    size.map(|(_, columns)| columns.into())
}
