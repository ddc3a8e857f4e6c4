//! Says in words how a sentence fared.

use idl_pmcfg_core::{Limit, Status, Word};

use super::Subject;
use super::budget::Cut;
use crate::text::counted;

/// The `status` of JSON and CoNLL-U.
pub(super) fn status_name(status: Status) -> &'static str {
    match status {
        Status::Parsed => "parsed",
        Status::Rejected => "rejected",
        Status::Limit => "limit",
    }
}

impl Subject<'_> {
    pub(super) fn status(&self) -> &'static str {
        status_name(self.parse.status())
    }

    /// The number of parses, or why there is none.
    pub(crate) fn verdict(&self) -> String {
        let limit = self.parse.limit().map(|limit| self.parser.describe_limit(limit));
        if self.parse.status() == Status::Parsed {
            return match (self.parse.count(), limit) {
                (Some(count), _) if count.is_infinite() => "infinitely many parses".to_owned(),
                (Some(count), _) => counted(count, "parse"),
                (None, Some(limit)) => format!("parsed, but {limit}"),
                (None, None) => "parsed".to_owned(),
            };
        }
        let start = if limit.is_some() { "no parse found" } else { "no parse" };
        let unknown = named(&self.unknown_words()).map(|(names, plural)| format!("unknown word{plural} {names}"));
        let is_bound = self.parse.sentence().has_kept() && unknown.is_none();
        let start = if is_bound { format!("{start} with the kept columns") } else { start.to_owned() };
        let causes: Vec<_> = unknown.into_iter().chain(self.name_overruled_words()).chain(limit).collect();
        if causes.is_empty() { start } else { format!("{start}: {}", causes.join("; ")) }
    }

    /// The verdict, and how many of the parses are shown, of the `most` that were asked for.
    pub(super) fn summary(&self, shown: usize, most: usize) -> String {
        let rest = match self.budget.cut() {
            Some(_) if self.parse.status() != Status::Parsed => String::new(),
            Some(Cut::Budget(Limit::Time)) => format!(", of which {shown} shown (--timeout)"),
            Some(Cut::Budget(Limit::Memory)) => format!(", of which {shown} shown (--max-memory)"),
            Some(_) => format!(", of which {shown} shown"),
            None if (1..most).contains(&shown) && self.has_more_than(shown) => {
                format!(", with {shown} {}", if shown == 1 { "analysis" } else { "analyses" })
            }
            None if shown > 0 && self.has_more_than(shown) => format!(", of which {shown} shown (--max-trees)"),
            None => String::new(),
        };
        self.verdict() + &rest
    }

    /// Each once, in the order of the sentence.
    pub(crate) fn unknown_words(&self) -> Vec<&str> {
        let (tokens, mut seen) = (self.parse.sentence().tokens(), std::collections::HashSet::new());
        let words = self.parse.unknown_tokens().iter().map(|&token| tokens[token].text.as_str());
        words.filter(|word| seen.insert(*word)).collect()
    }

    pub(crate) fn is_guess(&self, word: &Word) -> bool {
        word.reading.as_ref().is_some_and(|reading| reading.is_guess(self.grammar))
    }

    /// The words of the grammar's tree that the kept columns were imposed on, if none fits them.
    pub(crate) fn nearest_tree(&self) -> Option<&[idl_pmcfg_core::Word]> {
        let [nearest] = self.parse.sentence().has_kept().then(|| self.parse.fragments())? else { return None };
        Some(nearest.words())
    }

    fn name_overruled_words(&self) -> Option<String> {
        let words = self.nearest_tree()?.iter().filter(|word| word.is_overruled);
        let words: Vec<_> = words.map(|word| &*word.form).collect();
        Some(format!("the nearest tree differs at {}", named(&words)?.0))
    }
}

/// A list of some words, with the ending for a noun that counts them.
fn named(words: &[&str]) -> Option<(String, &'static str)> {
    const NAMED: usize = 20;
    let names: Vec<_> = words.iter().take(NAMED).map(|word| format!("`{word}`")).collect();
    let rest = if words.len() > NAMED { format!(" and {} more", words.len() - NAMED) } else { String::new() };
    (!words.is_empty()).then(|| (names.join(", ") + &rest, if words.len() > 1 { "s" } else { "" }))
}
