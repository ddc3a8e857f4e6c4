//! Tells the editor of errors and warnings, file by file.

use std::collections::BTreeMap;

use codespan_reporting::diagnostic::{LabelStyle, Severity};
use compa_syntax::{Diagnostic, Span};
use serde_json::{Value, json};

use crate::analysis::{Analysis, span_of};
use crate::files;
use crate::workspace::Workspace;

const ERROR: u8 = 1;
const WARNING: u8 = 2;

/// By URI, what the editor was told last, and for which edit of the buffer.
#[derive(Default)]
pub(crate) struct Published(BTreeMap<String, (Vec<Value>, Option<u64>)>);

impl Published {
    /// The parameters of the notifications that bring the editor up to date. Every edit gets an answer.
    ///
    /// An error shows in whichever file it is. A warning shows only in an open file, and from that file's own grammar.
    pub(crate) fn update(&mut self, workspace: &Workspace) -> Vec<Value> {
        let buffers = &workspace.files.buffers;
        let mut now: BTreeMap<_, _> =
            buffers.iter().map(|buffer| (buffer.uri.clone(), (Vec::new(), Some(buffer.edit)))).collect();
        for (home, analysis) in workspace.analyses.iter().enumerate() {
            let is_at_home = |file| {
                let mut homes = buffers.iter().zip(&workspace.homes);
                homes.any(|(buffer, &own)| own == home && buffer.identity == analysis.identity(file))
            };
            for found in &analysis.diagnostics {
                let is_shown = |place: &Span| found.severity >= Severity::Error || is_at_home(place.file());
                let Some(place) = place(analysis, found).filter(is_shown) else { continue };
                let Some(uri) = analysis.uri(place.file()) else { continue };
                let (list, described) = (&mut now.entry(uri).or_default().0, describe(analysis, found, place));
                if home == 0 || !list.contains(&described) {
                    list.push(described);
                }
            }
        }
        let gone = self.0.keys().filter(|&uri| !now.contains_key(uri));
        let mut notices: Vec<Value> = gone.map(|uri| json!({ "uri": uri, "diagnostics": [] })).collect();
        for (uri, (list, _)) in now.iter().filter(|&(uri, state)| self.0.get(uri) != Some(state)) {
            let mut notice = json!({ "uri": uri, "diagnostics": list });
            if let Some(buffer) = buffers.iter().find(|buffer| buffer.uri == *uri && buffer.version.is_number()) {
                notice["version"] = buffer.version.clone();
            }
            notices.push(notice);
        }
        self.0 = now;
        notices
    }
}

/// Where it is shown: at the first of its places that is in an open file, or else in one that the user can edit.
fn place(analysis: &Analysis, found: &Diagnostic) -> Option<Span> {
    let mut labels: Vec<_> = found.labels.iter().filter(|label| analysis.is_own(label.file_id)).collect();
    let is_closed = |file| analysis.files.buffer(analysis.identity(file)).is_none();
    labels.sort_by_key(|label| (is_closed(label.file_id), label.style != LabelStyle::Primary));
    let top = || analysis.file(&files::identity(analysis.root.lexicon.as_ref().unwrap_or(&analysis.root.main)));
    match labels.first() {
        Some(label) => Some(span_of(label)),
        None if found.severity < Severity::Error && !found.labels.is_empty() => None,
        None => Some(Span::new(top()?, 0..0)),
    }
}

fn describe(analysis: &Analysis, found: &Diagnostic, place: Span) -> Value {
    let (here, elsewhere): (Vec<_>, Vec<_>) = found.labels.iter().partition(|&label| span_of(label) == place);
    let advice = here.iter().filter(|label| label.style == LabelStyle::Primary && !label.message.is_empty());
    let lines = [&found.message].into_iter().chain(advice.map(|label| &label.message)).chain(&found.notes);
    let related = elsewhere.into_iter().filter_map(|label| {
        let message = if label.message.is_empty() { &found.message } else { &label.message };
        Some(json!({ "location": analysis.location(span_of(label))?, "message": message }))
    });
    json!({
        "range": analysis.text(place.file()).range(place.range()),
        "severity": if found.severity >= Severity::Error { ERROR } else { WARNING },
        "source": "compa",
        "message": lines.cloned().collect::<Vec<_>>().join("\n"),
        "relatedInformation": related.collect::<Vec<_>>(),
    })
}
