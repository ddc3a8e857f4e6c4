//! A sentence as a reader found it.

use std::sync::Arc;

use idl_pmcfg_core::{Lexicon, Sentence};

/// The numbers of a place with dots between them.
pub(crate) type Citation = Option<Arc<str>>;

/// The text of a sentence, and where its parts stand in the work.
#[derive(Debug, Default)]
pub(crate) struct Passage {
    pub(crate) text: String,
    /// Each citation holds from its byte of the text on.
    pub(super) places: Vec<(usize, Citation)>,
}

impl Passage {
    pub(super) fn new(text: String) -> Self {
        Self { text, places: Vec::new() }
    }

    /// The citation of each token of `sentence`, which is this text. It is empty if there are none.
    pub(crate) fn citations(&self, lexicon: &Lexicon, sentence: &Sentence) -> Vec<Citation> {
        // Tokens lose spaces and invisible characters, so places are found by the bytes that remain.
        let kept = |text: &str| lexicon.tokenize(text).tokens().iter().map(|token| token.text.len()).sum::<usize>();
        let (mut citations, mut tokens) = (Vec::new(), sentence.tokens().iter());
        let (mut read, mut bytes_of_places, mut bytes_of_tokens, mut current) = (0, 0, 0, None);
        for (start, citation) in &self.places {
            bytes_of_places += kept(&self.text[read..*start]);
            while bytes_of_tokens < bytes_of_places
                && let Some(token) = tokens.next()
            {
                bytes_of_tokens += token.text.len();
                citations.push(current.clone());
            }
            (read, current) = (*start, citation.clone());
        }
        if !self.places.is_empty() {
            citations.resize(sentence.tokens().len(), current);
        }
        citations
    }
}
