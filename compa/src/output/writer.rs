//! Joins the reports of many sentences into one output.

use std::io::{self, Write};

use super::{Format, Output, Report, svg};
use crate::page;

/// Writes [`Report`]s one after the other, with whatever their format puts between and around them.
pub struct Writer {
    /// Whether a blank line goes between two sentences.
    separates: bool,
    has_written: bool,
    /// An SVG file states its size first, so it is written at the end.
    picture: Option<Vec<svg::Panel>>,
    /// A page starts with its first sentence, which gives it its title.
    is_page: bool,
}

impl Writer {
    /// A writer for reports that were made with these options.
    pub fn new(output: &Output) -> Self {
        Self {
            separates: matches!(output.format, Format::Tree | Format::Arcs | Format::Words)
                || output.format == Format::Term && output.max_trees > 1,
            has_written: false,
            picture: (output.format == Format::Svg).then(Vec::new),
            is_page: output.format == Format::Html,
        }
    }

    /// Adds a sentence. Its remarks are left to the caller.
    pub fn write(&mut self, report: Report, out: &mut dyn Write) -> io::Result<()> {
        if let Some(panels) = &mut self.picture {
            panels.extend(report.panels);
        }
        if self.is_page && !self.has_written && !report.text.is_empty() {
            out.write_all(page::handout(&report.title).0.as_bytes())?;
        }
        if !report.text.is_empty() && std::mem::replace(&mut self.has_written, true) && self.separates {
            out.write_all(b"\n")?;
        }
        out.write_all(report.text.as_bytes())
    }

    /// Ends the output, and flushes it.
    pub fn finish(self, out: &mut dyn Write) -> io::Result<()> {
        if let Some(panels) = &self.picture {
            svg::write(panels, out)?;
        }
        if self.is_page {
            let (before, after) = page::handout("");
            out.write_all((if self.has_written { after } else { before + &after }).as_bytes())?;
        }
        out.flush()
    }
}
