//! Text that is put together from pieces, and that knows which words it quotes.

use std::borrow::Cow;
use std::ops::Range;

#[derive(Default)]
pub(super) struct Phrase<'t> {
    /// Most phrases are values that are only tested, and those are not copied.
    pub(super) text: Cow<'t, str>,
    /// Bytes of the text, each with the index of the word that they quote.
    pub(super) mentions: Vec<(Range<usize>, usize)>,
}

impl Phrase<'_> {
    pub(super) fn quoting(text: &str, word: usize) -> Self {
        Self {
            text: text.to_owned().into(),
            mentions: Vec::from_iter((!text.is_empty()).then_some((0..text.len(), word))),
        }
    }

    /// An empty hole leaves no space behind, nor one before a mark.
    pub(super) fn push(&mut self, text: &str) {
        let is_spaced = self.text.is_empty() || self.text.ends_with([' ', '(']);
        let text = if is_spaced { text.trim_start() } else { text };
        if text.starts_with([',', ';', ':', ')']) {
            self.trim();
        }
        self.text.to_mut().push_str(text);
    }

    pub(super) fn append(&mut self, other: Self) {
        self.push(&other.text);
        let Some(shift) = self.text.len().checked_sub(other.text.len()) else { return };
        let shifted = other.mentions.into_iter().map(|(bytes, word)| (bytes.start + shift..bytes.end + shift, word));
        self.mentions.extend(shifted);
    }

    pub(super) fn trim(&mut self) {
        let length = self.text.trim_end_matches(' ').len();
        self.text.to_mut().truncate(length);
    }
}

impl<'t> From<Cow<'t, str>> for Phrase<'t> {
    fn from(text: Cow<'t, str>) -> Self {
        Self { text, mentions: Vec::new() }
    }
}
