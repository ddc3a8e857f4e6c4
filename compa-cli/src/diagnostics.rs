//! Draws the compiler's errors and warnings.

use std::io;

use ariadne::{Color, Config, IndexType, Report, ReportKind};
use codespan_reporting::diagnostic::{LabelStyle, Severity};
use codespan_reporting::files::Files;
use codespan_reporting::term::{self, DisplayStyle, termcolor::NoColor};
use compa_lower::{Diagnostic, Sources};

use crate::terminal;

/// Source that is longer than this would drown the message, so it is not drawn.
const LONGEST_DRAWN_LINE: usize = 1000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum MessageFormat {
    /// Each message with the source that it is about
    #[default]
    Human,
    /// One `file:line:column: error: …` line for each message
    Short,
}

fn is_error(diagnostic: &Diagnostic) -> bool {
    diagnostic.severity >= Severity::Error
}

/// Writes the diagnostics to standard error.
pub(crate) fn show(diagnostics: &[Diagnostic], sources: &Sources, format: MessageFormat) {
    let colour = terminal::has_colour(&io::stderr());
    let mut cache = ariadne::sources(sources.iter().map(|(path, text)| (path.display().to_string(), text)));
    for diagnostic in diagnostics {
        let mut text = Vec::new();
        if format == MessageFormat::Short {
            terminal::inform(&plain(diagnostic, sources, DisplayStyle::Short));
        } else if report(diagnostic, sources, colour).is_some_and(|report| report.write(&mut cache, &mut text).is_ok())
        {
            terminal::inform(&String::from_utf8_lossy(&text));
        } else {
            terminal::inform(&plain(diagnostic, sources, DisplayStyle::Medium));
        }
    }
    if format == MessageFormat::Human {
        sum_up(diagnostics);
    }
}

/// Follows drawings, which may have filled the screen.
fn sum_up(diagnostics: &[Diagnostic]) {
    match diagnostics.iter().filter(|diagnostic| is_error(diagnostic)).count() {
        _ if diagnostics.iter().all(|diagnostic| diagnostic.labels.is_empty()) => {}
        0 => terminal::warning(format_args!("the grammar has {}", terminal::counted(diagnostics.len(), "warning"))),
        errors => terminal::error(format_args!("the grammar has {}", terminal::counted(errors, "error"))),
    }
}

/// The first few diagnostics, a line each, for commands whose job is not to check.
pub(crate) fn digest(diagnostics: &[Diagnostic], sources: &Sources) -> String {
    const SHOWN: usize = 5;
    let mut text: String = diagnostics.iter().take(SHOWN).map(|one| plain(one, sources, DisplayStyle::Short)).collect();
    if diagnostics.len() > SHOWN {
        let rest = terminal::counted(diagnostics.len() - SHOWN, "more warning");
        text += &format!("… and {rest}, which `compa check` shows\n");
    }
    text
}

fn plain(diagnostic: &Diagnostic, sources: &Sources, display_style: DisplayStyle) -> String {
    let mut text = NoColor::new(Vec::new());
    match term::emit(&mut text, &term::Config { display_style, ..Default::default() }, sources, diagnostic) {
        Ok(()) => String::from_utf8_lossy(text.get_ref()).into_owned(),
        Err(_) => format!("{}\n", diagnostic.message),
    }
}

type Span = (String, std::ops::Range<usize>);

/// The drawing, if the diagnostic has a place and its source can be drawn.
fn report(diagnostic: &Diagnostic, sources: &Sources, colour: bool) -> Option<Report<'static, Span>> {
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
