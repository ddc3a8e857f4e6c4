//! Answers the page's calls. `compa/page/server.js` has the other side of each.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use compa::text::visible;
use compa::{Correction, Editor, Error, Target, Text};
use serde::Deserialize;
use serde_json::{Value, json};

use super::http::{Refusable, Request, Response, Status};
use crate::terminal;

/// A long text is parsed in turns of about this length, and corrections are answered between them.
const TURN: Duration = Duration::from_millis(150);
const SENTENCES_AT_ONCE: usize = 8;
/// The most sentences in one answer.
const MOST_SENTENCES: usize = 500;

/// The text that is open, and where it goes.
pub(super) struct Desk {
    pub(super) editor: Editor,
    pub(super) target: Target,
    /// `--output`.
    pub(super) chosen: Option<PathBuf>,
    /// `--split-at`.
    pub(super) split_at: String,
    /// Rises with each change, so that a window which has missed one cannot correct what it does not see.
    pub(super) revision: u64,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Call {
    from: usize,
    revision: Option<u64>,
    sentence: usize,
    word: usize,
    correction: Option<Correction>,
}

impl From<Error> for Response {
    fn from(error: Error) -> Self {
        Status::Unprocessable.because(visible(error.to_string()))
    }
}

impl Desk {
    pub(super) fn answer(&mut self, request: &Request) -> Refusable<Response> {
        let (path, query) = request.target.split_once('?').unwrap_or((&request.target, ""));
        let (kind, body) = match (&*request.method, path) {
            ("GET" | "HEAD", "/") => ("text/html", Editor::page()),
            ("GET", "/handout.html") => ("text/html", self.editor.to_html()?),
            ("GET", "/text.conllu") => ("text/plain", self.editor.to_conllu()?),
            ("POST", "/add" | "/open") => {
                ("application/json", self.take(&request.body, path == "/open", query == "sure")?.to_string())
            }
            ("POST", _) => ("application/json", self.call(path, &request.body, query == "sure")?.to_string()),
            _ => return Err(not_found()),
        };
        Ok(Response { status: Status::Ok, kind, body })
    }

    /// What to say of a file that was passed over, so that nobody takes their earlier work for lost.
    pub(super) fn notice(&self) -> Option<String> {
        let (old, new) = (self.target.passed_over()?.display(), self.target.path().display());
        Some(format!("This will be saved as {new}, since {old} exists. Open that file to go on with it."))
    }

    fn call(&mut self, path: &str, body: &[u8], is_sure: bool) -> Refusable<Value> {
        let call: Call = serde_json::from_slice(body).map_err(|error| Status::BadRequest.because(error))?;
        if call.revision.is_some_and(|revision| revision != self.revision) {
            return Err(Status::Conflict.because("Another window has changed the text, so it is shown anew."));
        }
        let (editor, Call { sentence, word, .. }) = (&mut self.editor, &call);
        let changed = match path {
            "/text" => return self.text(call.from),
            "/readings" => {
                let (readings, divisions) = (editor.readings(*sentence, *word)?, editor.divisions(*sentence, *word)?);
                return Ok(json!({ "readings": readings, "divisions": divisions }));
            }
            "/analyses" => return Ok(json!({ "analyses": editor.analyses(*sentence)? })),
            "/save" => return self.save(is_sure),
            "/correct" => {
                let correction = call.correction.as_ref().ok_or_else(|| Status::BadRequest.because("no correction"))?;
                editor.correct(*sentence, correction).map(|()| *sentence)?
            }
            "/undo" => editor.undo().ok_or_else(|| Error::new("there is nothing to undo"))?,
            "/redo" => editor.redo().ok_or_else(|| Error::new("there is nothing to redo"))?,
            _ => return Err(not_found()),
        };
        self.revision += 1;
        Ok(json!({ "state": self.state(), "index": changed, "sentence": self.editor.sentences().nth(changed) }))
    }

    fn text(&mut self, from: usize) -> Refusable<Value> {
        let start = Instant::now();
        while self.editor.waiting() > 0 && start.elapsed() < TURN {
            self.editor.parse(SENTENCES_AT_ONCE)?;
        }
        let sentences: Vec<_> = self.editor.sentences().skip(from).take(MOST_SENTENCES).collect();
        let relations = self.editor.parser().grammar().relations();
        let relations: Vec<_> = relations.iter().map(|own| json!({ "name": own.name, "term": own.term })).collect();
        Ok(json!({ "state": self.state(), "sentences": sentences, "relations": relations, "notice": self.notice() }))
    }

    fn save(&mut self, is_sure: bool) -> Refusable<Value> {
        if self.length() == 0 {
            return Err(Error::new("there is no text to save").into());
        }
        if !is_sure && self.target.holds_other_work()? {
            let path = self.target.path().display();
            return Ok(json!({ "question": format!("{path} holds work that is not open here. Replace it?") }));
        }
        self.editor.save(&mut self.target)?;
        Ok(json!({ "state": self.state() }))
    }

    /// Another text never goes to the file of the one that it replaces without a question.
    fn take(&mut self, bytes: &[u8], replaces: bool, is_sure: bool) -> Refusable<Value> {
        let (mut text, mut fresh) = (Text::new(bytes), replaces.then(|| Editor::new(self.editor.parser())));
        text.split_at.clone_from(&self.split_at);
        if fresh.as_mut().unwrap_or(&mut self.editor).add(&text, terminal::warn)? == 0 {
            return Err(Error::new("the text has no sentences").into());
        }
        if let Some(fresh) = fresh {
            if self.editor.has_unsaved_work() && !is_sure {
                return Ok(json!({ "question": "The present text is not saved. Discard it?" }));
            }
            if self.length() > 0 {
                self.target = Target::new(None, self.chosen.as_deref())?;
            }
            self.editor = fresh;
        }
        self.revision += 1;
        Ok(json!({ "state": self.state() }))
    }

    fn length(&self) -> usize {
        self.editor.sentences().len() + self.editor.waiting()
    }

    fn state(&self) -> Value {
        json!({
            "revision": self.revision,
            "target": visible(self.target.path().display().to_string()),
            "length": self.length(),
            "unsaved": self.editor.has_unsaved_work(),
            "can_undo": self.editor.can_undo(),
            "can_redo": self.editor.can_redo(),
        })
    }
}

fn not_found() -> Response {
    Status::NotFound.because("there is no such page")
}
