//! Lexical entries, stored as a stem and a paradigm that many entries share.

use super::{FunctionId, NonterminalId};

/// A function without arguments whose fields are plain lists of forms; [`Grammar::forms`](super::Grammar::forms)
/// gives them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entry {
    /// The function that it is an instance of.
    pub function: FunctionId,
    /// What it builds.
    pub result: NonterminalId,
    /// The longest prefix of all its forms.
    pub(crate) stem: Box<str>,
    pub(crate) paradigm: u32,
}

/// One form of a paradigm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Cell {
    pub(crate) field: u32,
    /// An index into the grammar's endings, or [`Cell::EMPTY`].
    pub(crate) ending: u32,
}

impl Cell {
    /// The empty string, which has no stem either. One empty form would otherwise leave an entry with no stem.
    pub(crate) const EMPTY: u32 = u32::MAX;
}

/// The forms of one entry on their way to [`GrammarBuilder::entry`](super::GrammarBuilder::entry).
#[derive(Clone, Debug, Default)]
pub struct Forms {
    text: String,
    /// Each form's field, and its end in `text`.
    ends: Vec<(u32, usize)>,
}

impl Forms {
    /// Adds a form of a field: words in NFC with single spaces between them, or the empty string. A field may get
    /// several forms, and is a missing form if it gets none.
    pub fn push(&mut self, field: u32, form: &str) {
        self.text.push_str(form);
        self.ends.push((field, self.text.len()));
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (u32, &str)> {
        let mut start = 0;
        self.ends.iter().map(move |&(field, end)| (field, &self.text[std::mem::replace(&mut start, end)..end]))
    }

    pub(super) fn stem(&self) -> &str {
        let forms = self.iter().map(|(_, form)| form).filter(|form| !form.is_empty());
        forms.reduce(common_prefix).unwrap_or("")
    }
}

fn common_prefix<'a>(a: &'a str, b: &'a str) -> &'a str {
    let shared = a.bytes().zip(b.bytes()).take_while(|(x, y)| x == y).count();
    &a[..a.floor_char_boundary(shared)]
}
