//! Test suites: sentences with what is expected of their parses.

mod arcs;
mod check;
mod unused;

pub use check::Outcome;
pub use unused::{Unused, unused};

use arcs::Arc;

/// A sentence and what a suite expects of it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Case {
    /// Its line, counted from 1.
    pub line: usize,
    /// The words, with single spaces between them.
    pub sentence: String,
    /// Whether it must parse. If not, it must be rejected.
    pub grammatical: bool,
    /// All its abstract trees, if there is any.
    terms: Vec<String>,
    count: Option<String>,
    arcs: Vec<Arc>,
}

/// A line of a suite that cannot be read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct SuiteError {
    /// The line, counted from 1.
    pub line: usize,
    /// The cause.
    pub message: String,
}

/// Reads the text of a suite, which is in NFC.
pub fn read_suite(text: &str) -> Result<Vec<Case>, SuiteError> {
    let mut cases: Vec<Case> = Vec::new();
    for (line, written) in (1..).zip(text.lines()) {
        let content = written.split_whitespace().collect::<Vec<_>>().join(" ");
        if content.is_empty() || content.starts_with('#') {
            continue;
        }
        let expectation = ["=", "count:", "arc:"].into_iter().find_map(|key| Some((key, content.strip_prefix(key)?)));
        if let Some((key, value)) = expectation.filter(|_| written.starts_with(char::is_whitespace)) {
            let case = cases.last_mut().filter(|case| case.grammatical);
            let case = case.ok_or_else(|| format!("`{key}` must stand under a sentence that has no `*`"));
            case.and_then(|case| case.expect(key, value.trim())).map_err(|message| SuiteError { line, message })?;
            continue;
        }
        let starred = content.strip_prefix("* ").or((content == "*").then_some(""));
        let (sentence, grammatical) = (starred.unwrap_or(&content).to_owned(), starred.is_none());
        cases.push(Case { line, sentence, grammatical, terms: Vec::new(), count: None, arcs: Vec::new() });
    }
    Ok(cases)
}

impl Case {
    fn expect(&mut self, key: &str, value: &str) -> Result<(), String> {
        match key {
            _ if value.is_empty() => return Err(format!("nothing follows `{key}`")),
            "=" => self.terms.push(value.to_owned()),
            "arc:" => self.arcs.push(Arc::read(value)?),
            _ if self.count.is_some() => return Err("the sentence has a count already".to_owned()),
            _ => self.count = Some(read_count(value)?),
        }
        Ok(())
    }
}

fn read_count(text: &str) -> Result<String, String> {
    match text.trim_start_matches('0') {
        "" => Err("for a sentence with no parse, put `* ` before it".to_owned()),
        count if text == "infinite" || count.bytes().all(|byte| byte.is_ascii_digit()) => Ok(count.to_owned()),
        _ => Err(format!("a count is a number in plain digits or `infinite`, not `{text}`")),
    }
}
