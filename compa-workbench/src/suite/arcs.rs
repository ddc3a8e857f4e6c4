//! Expected dependency arcs, written `relation(head, dependent)` or `root(word)`.

use std::fmt;

use idl_pmcfg_core::GoldWord;

use crate::view::View;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Arc {
    relation: String,
    head: Option<String>,
    dependent: String,
}

impl Arc {
    pub(super) fn read(text: &str) -> Result<Self, String> {
        let fault = || format!("an arc is written `relation(head, dependent)` or `root(word)`, not `{text}`");
        let (relation, words) = text.strip_suffix(')').and_then(|open| open.split_once('(')).ok_or_else(fault)?;
        let (head, dependent) = match (relation.trim(), words.split_once(", ").or_else(|| words.split_once(','))) {
            ("root", _) => (None, words),
            ("", _) | (_, None) => return Err(fault()),
            (_, Some((head, dependent))) => (Some(head), dependent),
        };
        let name = |word: &str| word.trim().strip_suffix("#1").unwrap_or(word.trim()).to_owned();
        Ok(Self { relation: relation.trim().to_owned(), head: head.map(name), dependent: name(dependent) })
    }

    /// By position, the arc that leads to each word.
    fn all_of(view: &View) -> Vec<Self> {
        let arc = |position| {
            let head = view.head(position).map(|head| view.name(head));
            let relation = if head.is_some() { &view.words[position].relation } else { "root" };
            Self { relation: relation.to_owned(), head, dependent: view.name(position) }
        };
        (0..view.words.len()).map(arc).collect()
    }

    /// What `found` has in place of this arc.
    fn fault(&self, found: &[Self]) -> Option<String> {
        let leading_to = |word: &String| found.iter().find(|arc| arc.dependent == *word);
        if let Some(stranger) = self.head.iter().chain([&self.dependent]).find(|word| leading_to(word).is_none()) {
            return Some(format!("expected {self}, but the sentence has no word `{stranger}`"));
        }
        let instead = leading_to(&self.dependent).filter(|&arc| arc != self)?;
        Some(format!("expected {self}, but the best parse has {instead}"))
    }
}

pub(super) fn faults(expected: &[Arc], view: &View) -> Vec<String> {
    let found = Arc::all_of(view);
    expected.iter().filter_map(|arc| arc.fault(&found)).collect()
}

/// The arcs as the parser's oracle takes them. A word with no expected arc is its own head, which no tree can match.
pub(super) fn as_gold(expected: &[Arc], view: &View) -> Vec<GoldWord> {
    let names: Vec<String> = (0..view.words.len()).map(|position| view.name(position)).collect();
    let gold = |(position, word): (usize, &&idl_pmcfg_core::Word)| {
        let arc = expected.iter().find(|arc| arc.dependent == names[position]);
        let head = arc.map_or(Some(position), |arc| names.iter().position(|name| Some(name) == arc.head.as_ref()));
        GoldWord::new(word.token, word.bytes.clone(), head, arc.map_or("", |arc| &arc.relation))
    };
    view.words.iter().enumerate().map(gold).collect()
}

impl fmt::Display for Arc {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.head {
            Some(head) => write!(out, "{}({head}, {})", self.relation, self.dependent),
            None => write!(out, "root({})", self.dependent),
        }
    }
}
