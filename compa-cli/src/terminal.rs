//! Standard output and standard error. `println!` is not used, because it panics on a closed pipe.

use std::env;
use std::fmt::{self, Display};
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

use clap::builder::styling::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

/// Buffered standard output. Flush it at the end, so that a full disk is an error.
pub(crate) fn output() -> BufWriter<Stdout> {
    BufWriter::with_capacity(1 << 16, io::stdout())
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

/// Writes text to standard error as it is. If that fails there is nowhere left to say so.
pub(crate) fn inform(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

fn labelled(label: &str, colour: AnsiColor, message: impl Display) {
    let style = if has_colour(&io::stderr()) { colour.on_default().bold() } else { Style::new() };
    inform(&format!("{style}{label}:{style:#} {message}\n"));
}

/// "1 tree", "2 trees".
pub(crate) fn counted(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

pub(crate) const STRONG: Style = Style::new().bold();
pub(crate) const FAINT: Style = Style::new().dimmed();
/// For whatever is discontinuous.
pub(crate) const ACCENT: Style = AnsiColor::Yellow.on_default().bold();

/// What standard output can show.
#[derive(Clone, Copy)]
pub(crate) struct Screen {
    has_colour: bool,
    pub(crate) width: usize,
}

impl Screen {
    pub(crate) fn of(out: &Stdout) -> Self {
        const FILE_WIDTH: usize = 120;
        let size = out.is_terminal().then(|| console::Term::stdout().size_checked()).flatten();
        Self { has_colour: has_colour(out), width: size.map_or(FILE_WIDTH, |(_, columns)| columns.into()) }
    }

    pub(crate) fn paint(self, style: Style, text: impl Display) -> String {
        if self.has_colour { format!("{style}{text}{style:#}") } else { text.to_string() }
    }
}

/// Displays as lines whose cells stand in columns.
#[derive(Default)]
pub(crate) struct Table {
    rows: Vec<Vec<String>>,
}

impl Table {
    pub(crate) fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.rows.push(cells.into_iter().collect());
    }
}

impl Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut widths = vec![0; self.rows.iter().map(Vec::len).max().unwrap_or(0)];
        for (column, cell) in self.rows.iter().flat_map(|row| row.iter().enumerate()) {
            widths[column] = cell.width().max(widths[column]);
        }
        self.rows.iter().try_for_each(|row| {
            let cells = row.iter().zip(&widths).filter(|&(_, &width)| width > 0);
            let line: String =
                cells.map(|(cell, width)| format!("{cell}{}", " ".repeat(width + 2 - cell.width()))).collect();
            writeln!(out, "{}", line.trim_end())
        })
    }
}
