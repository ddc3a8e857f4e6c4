//! The compiler's errors and warnings, as values and as text.

use std::path::PathBuf;

use ariadne::{Color, Config, IndexType, Report, ReportKind};
use codespan_reporting::diagnostic::{LabelStyle, Severity};
use codespan_reporting::files::Files;
use codespan_reporting::term::{self, DisplayStyle, termcolor::NoColor};
use compa_lower::Sources;

use crate::choice::choice;
use crate::text::{coloured, counted, visible};

/// Source that is longer than this would drown the message, so it is not drawn.
const LONGEST_DRAWN_LINE: usize = 1000;

choice! {
    /// How diagnostics are written.
    MessageFormat {
        /// Each message with the source that it is about
        Human = "human",
        /// One `file:line:column: error: …` line for each message
        Short = "short",
    }
}

/// All that the compiler has to say about a grammar, in the order of its sources.
#[derive(Debug, Default)]
pub struct Diagnostics {
    pub(crate) list: Vec<compa_lower::Diagnostic>,
    pub(crate) sources: Sources,
}

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it keeps the grammar from being used.
    pub is_error: bool,
    /// What is wrong.
    pub message: String,
    /// The places that it concerns, with the main one first. There may be none.
    pub labels: Vec<Label>,
    /// Hints.
    pub notes: Vec<String>,
}

/// A stretch of a source file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Label {
    /// The file.
    pub file: PathBuf,
    /// Its first character.
    pub start: Position,
    /// The character after its last.
    pub end: Position,
    /// What there is to say about it, which may be nothing.
    pub message: String,
}

/// A place in a file's text, after that has been put in NFC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// Counted from 1.
    pub line: usize,
    /// Counted in characters, from 1.
    pub column: usize,
}

impl Diagnostics {
    /// Each error and warning.
    pub fn iter(&self) -> impl Iterator<Item = Diagnostic> {
        self.list.iter().map(|diagnostic| {
            let mut labels: Vec<_> = diagnostic.labels.iter().collect();
            labels.sort_by_key(|label| label.style != LabelStyle::Primary);
            Diagnostic {
                is_error: is_error(diagnostic),
                message: diagnostic.message.clone(),
                labels: labels.into_iter().filter_map(|label| self.label(label)).collect(),
                notes: diagnostic.notes.clone(),
            }
        })
    }

    /// All of them as text, with a terminal's colours if they are wanted. The sources' own control characters
    /// are made [`visible`].
    pub fn render(&self, format: MessageFormat, colour: bool) -> String {
        let sources = &self.sources;
        let mut cache = ariadne::sources(sources.iter().map(|(path, text)| (path.display().to_string(), text)));
        let mut draw = |diagnostic| {
            let drawing = coloured(colour, &mut |colour| {
                let mut text = Vec::new();
                report(diagnostic, sources, colour).ok_or(())?.write(&mut cache, &mut text).map_err(drop)?;
                Ok(String::from_utf8_lossy(&text).into_owned())
            });
            drawing.unwrap_or_else(|()| plain(diagnostic, sources, DisplayStyle::Medium))
        };
        let texts = self.list.iter().map(|diagnostic| match format {
            MessageFormat::Short => plain(diagnostic, sources, DisplayStyle::Short),
            MessageFormat::Human => draw(diagnostic),
        });
        texts.collect()
    }

    /// The first few, a line each, for callers whose job is not to check.
    pub(crate) fn digest(&self) -> String {
        const SHOWN: usize = 5;
        let shown = self.list.iter().take(SHOWN);
        let mut text: String = shown.map(|one| plain(one, &self.sources, DisplayStyle::Short)).collect();
        if self.list.len() > SHOWN {
            let rest = counted(self.list.len() - SHOWN, "more warning");
            text += &format!("… and {rest}, which `compa check` shows\n");
        }
        text
    }

    fn label(&self, label: &codespan_reporting::diagnostic::Label<usize>) -> Option<Label> {
        let position = |byte| {
            let place = self.sources.location(label.file_id, byte).ok()?;
            Some(Position { line: place.line_number, column: place.column_number })
        };
        let file = self.sources.iter().nth(label.file_id)?.0.to_owned();
        let (start, end) = (position(label.range.start)?, position(label.range.end)?);
        Some(Label { file, start, end, message: label.message.clone() })
    }
}

fn is_error(diagnostic: &compa_lower::Diagnostic) -> bool {
    diagnostic.severity >= Severity::Error
}

fn plain(diagnostic: &compa_lower::Diagnostic, sources: &Sources, display_style: DisplayStyle) -> String {
    let mut text = NoColor::new(Vec::new());
    match term::emit(&mut text, &term::Config { display_style, ..Default::default() }, sources, diagnostic) {
        Ok(()) => visible(String::from_utf8_lossy(text.get_ref())).into_owned(),
        Err(_) => format!("{}\n", visible(&diagnostic.message)),
    }
}

type Span = (String, std::ops::Range<usize>);

/// The drawing, if the diagnostic has a place and its source can be drawn.
fn report(diagnostic: &compa_lower::Diagnostic, sources: &Sources, colour: bool) -> Option<Report<'static, Span>> {
    let (kind, tint) =
        if is_error(diagnostic) { (ReportKind::Error, Color::Red) } else { (ReportKind::Warning, Color::Yellow) };
    let span = |label: &codespan_reporting::diagnostic::Label<usize>| {
        for end in [label.range.start, label.range.end] {
            let line = sources.line_range(label.file_id, sources.line_index(label.file_id, end).ok()?).ok()?;
            if line.len() > LONGEST_DRAWN_LINE {
                return None;
            }
        }
        Some((sources.name(label.file_id).ok()?.to_owned(), label.range.clone()))
    };
    let primary = diagnostic.labels.iter().min_by_key(|label| label.style != LabelStyle::Primary)?;
    let mut report = Report::build(kind, span(primary)?)
        .with_config(Config::new().with_color(colour).with_index_type(IndexType::Byte))
        .with_message(&diagnostic.message);
    for label in &diagnostic.labels {
        // ariadne underlines only the labels that have a message.
        let message = if label.message.is_empty() { "here" } else { &label.message };
        let tint = if label.style == LabelStyle::Primary { tint } else { Color::Blue };
        report.add_label(ariadne::Label::new(span(label)?).with_message(message).with_color(tint));
    }
    report.with_notes(&diagnostic.notes);
    Some(report.finish())
}
