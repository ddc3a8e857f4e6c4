//! Says in words how a sentence fared.

use idl_pmcfg_core::{Limit, Status, Word};

use super::Subject;
use super::budget::Cut;
use crate::text::counted;

impl Subject<'_> {
    /// The `status` of JSON and CoNLL-U.
    pub(super) fn status(&self) -> &'static str {
        match self.parse.status() {
            Status::Parsed => "parsed",
            Status::Rejected => "rejected",
            Status::Limit => "limit",
        }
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
        let causes: Vec<_> = self.name_unknown_words().into_iter().chain(limit).collect();
        if causes.is_empty() { start.to_owned() } else { format!("{start}: {}", causes.join("; ")) }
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
    pub(super) fn unknown_words(&self) -> Vec<&str> {
        let (tokens, mut seen) = (self.parse.sentence().tokens(), std::collections::HashSet::new());
        let words = self.parse.unknown_tokens().iter().map(|&token| tokens[token].text.as_str());
        words.filter(|word| seen.insert(*word)).collect()
    }

    pub(crate) fn is_guess(&self, word: &Word) -> bool {
        word.reading.as_ref().is_some_and(|reading| reading.is_guess(self.grammar))
    }

    fn name_unknown_words(&self) -> Option<String> {
        const NAMED: usize = 20;
        let words = self.unknown_words();
        let names: Vec<_> = words.iter().take(NAMED).map(|word| format!("`{word}`")).collect();
        let rest = if words.len() > NAMED { format!(" and {} more", words.len() - NAMED) } else { String::new() };
        let plural = if words.len() > 1 { "s" } else { "" };
        (!words.is_empty()).then(|| format!("unknown word{plural} {}{rest}", names.join(", ")))
    }
}
