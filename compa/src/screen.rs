//! Colours and columns, for the formats that people read.

use std::fmt::{self, Display};

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use crate::text::coloured;

pub(crate) const STRONG: Style = Style::new().bold();
pub(crate) const FAINT: Style = Style::new().dimmed();
/// For whatever is discontinuous.
pub(crate) const ACCENT: Style = AnsiColor::Yellow.on_default().bold();

/// A wider cell overflows, so that it does not widen every line. A word that is repeated is cut to this length.
pub(crate) const WIDEST_COLUMN: usize = 200;

/// What the output can show.
#[derive(Clone, Copy)]
pub(crate) struct Screen {
    pub(crate) has_colour: bool,
    pub(crate) width: usize,
}

impl Screen {
    /// What `draw` makes for this screen, with no control characters but those of its colours.
    pub(crate) fn show<E>(self, draw: impl Fn(Self) -> Result<String, E>) -> Result<String, E> {
        coloured(self.has_colour, &mut |has_colour| draw(Self { has_colour, ..self }))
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
            widths[column] = cell.width().min(WIDEST_COLUMN).max(widths[column]);
        }
        self.rows.iter().try_for_each(|row| {
            let cells = row.iter().zip(&widths).filter(|&(_, &width)| width > 0);
            let line: String = cells
                .map(|(cell, width)| format!("{cell}{}", " ".repeat(width.saturating_sub(cell.width()) + 2)))
                .collect();
            writeln!(out, "{}", line.trim_end())
        })
    }
}
