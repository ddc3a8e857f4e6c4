//! The formatter for COMPĀ grammars.
//!
//! ```
//! let formatted = compa_fmt::format(br#"concrete Ave={lincat S={s:Set};lin ave:S={s="ave"};}"#)?;
//! assert_eq!(formatted, r#"concrete Ave = {
//!   lincat
//!     S = { s : Set };
//!   lin
//!     ave : S = { s = "ave" };
//! }
//! "#);
//! # Ok::<(), compa_fmt::Error>(())
//! ```
//!
//! It changes only white space. The writer's line breaks stay, since they show which words or cases belong together.
//! `words` adds the breaks that every file has, `indent` places each word, and `wrap` breaks the lines that are then too
//! long. The last two take turns until no break is added, so a second run starts where the first one ended.

mod indent;
mod print;
mod spacing;
mod words;
mod wrap;

use std::fmt;

use compa_syntax::{Dialect, decode, parse_module};

/// The columns that a line may fill.
const WIDTH: usize = 120;
/// One step of indentation.
const STEP: usize = 2;

/// Why a file is left as it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// What is wrong.
    pub message: String,
    /// The line and the column of a syntax error, counted from 1.
    pub place: Option<(usize, usize)>,
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some((line, column)) = self.place {
            write!(out, "line {line}, column {column}: ")?;
        }
        out.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Lays out the contents of a `.cp` file. The result is in NFC, and its lines end in `\r\n` if the first line did.
pub fn format(source: &[u8]) -> Result<String, Error> {
    let decoded = decode(source);
    if decoded.warning.is_some() {
        return Err(Error { message: "its encoding can only be guessed: save it as UTF-8".to_owned(), place: None });
    }
    let text = decoded.text;
    let errors = parse_module(&text, 0, Dialect::Compa).1;
    let start = |error: &compa_syntax::Diagnostic| error.labels.first().map(|label| label.range.start);
    if let Some(error) = errors.into_iter().min_by_key(start) {
        let before = start(&error).and_then(|start| text.get(..start)).map(|before| before.rsplit('\n'));
        let place = before.map(|mut lines| (lines.clone().count(), lines.next().unwrap_or("").chars().count() + 1));
        return Err(Error { message: error.message, place });
    }
    let mut words = words::read(&text);
    indent::place(&mut words);
    while wrap::break_long_lines(&mut words) {
        indent::place(&mut words);
    }
    let formatted = print::print(&words);
    let has_returns = source.split_inclusive(|&byte| byte == b'\n').next().is_some_and(|line| line.ends_with(b"\r\n"));
    Ok(if has_returns { formatted.replace('\n', "\r\n") } else { formatted })
}
