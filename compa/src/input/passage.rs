//! A sentence as a reader found it.

use std::sync::Arc;

use idl_pmcfg_core::{Lexicon, Sentence};

/// The numbers of a place with dots between them.
pub(crate) type Citation = Option<Arc<str>>;

/// The text of a sentence, and where its parts stand in the work.
#[derive(Clone, Debug, Default)]
pub(crate) struct Passage {
    pub(crate) text: String,
    /// Each citation holds from its byte of the text on.
    pub(super) places: Vec<(usize, Citation)>,
    pub(crate) layout: Layout,
}

/// How a sentence is set on the page.
#[derive(Clone, Debug, Default)]
pub(crate) struct Layout {
    /// Each with the byte of the text that comes after it.
    pub(crate) breaks: Vec<(usize, Break)>,
    pub(crate) speaker: Option<String>,
    pub(crate) is_heading: bool,
}

/// What a word starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Break {
    /// A verse. The lines of prose do not count.
    Line,
    Paragraph,
}

impl Passage {
    pub(super) fn new(text: String) -> Self {
        Self { text, ..Self::default() }
    }

    /// The citation of each token of `sentence`, which is this text. It is empty if there are none.
    pub(crate) fn citations(&self, lexicon: &Lexicon, sentence: &Sentence) -> Vec<Citation> {
        let (mut citations, mut current) = (Vec::new(), None);
        for (token, citation) in self.at_tokens(&self.places, lexicon, sentence) {
            citations.resize(token, current);
            current = citation.clone();
        }
        if !self.places.is_empty() {
            citations.resize(sentence.tokens().len(), current);
        }
        citations
    }

    /// The same marks, each with the index of the first token from its byte on.
    pub(crate) fn at_tokens<'m, T>(
        &self,
        marks: &'m [(usize, T)],
        lexicon: &Lexicon,
        sentence: &Sentence,
    ) -> Vec<(usize, &'m T)> {
        // Tokens lose spaces and invisible characters, so places are found by the bytes that remain.
        let kept = |text: &str| lexicon.tokenize(text).tokens().iter().map(|token| token.text.len()).sum::<usize>();
        let (mut read, mut bytes_of_marks, mut bytes_of_tokens, mut index) = (0, 0, 0, 0);
        let place = |(start, mark): &'m (usize, T)| {
            bytes_of_marks += kept(&self.text[std::mem::replace(&mut read, *start)..*start]);
            while bytes_of_tokens < bytes_of_marks
                && let Some(token) = sentence.tokens().get(index)
            {
                (bytes_of_tokens, index) = (bytes_of_tokens + token.text.len(), index + 1);
            }
            (index, mark)
        };
        marks.iter().map(place).collect()
    }
}
