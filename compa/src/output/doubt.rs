//! How sure we are of each word.

use std::borrow::Cow;

use idl_pmcfg_core::Word;

use super::View;

/// A word is marked as doubtful if it is less likely than this to be right.
const DOUBTFUL: f32 = 0.6;

impl View<'_, '_> {
    /// The words of an analysis, each with its confidence if that is asked for.
    pub(super) fn judged<'w>(&self, words: &'w [Word]) -> Cow<'w, [Word]> {
        let mut words = Cow::Borrowed(words);
        if self.output.confidence {
            self.parse.add_confidence(words.to_mut());
        }
        words
    }

    /// To two places, if it is asked for.
    pub(super) fn confidence(&self, word: &Word) -> Option<f64> {
        word.confidence.filter(|_| self.output.confidence).map(rounded)
    }

    /// What the formats for people put after a word's relation: a question mark if it is doubtful, and with
    /// `--confidence` the number.
    pub(super) fn doubt(&self, word: &Word) -> String {
        let mark = if is_doubtful(word) { "?" } else { "" };
        self.confidence(word).map_or(mark.to_owned(), |confidence| format!("{mark} ({confidence:.2})"))
    }

    /// A line that names the doubtful words, if there are any, or with `--confidence` all.
    pub(super) fn list_doubts(&self, words: &[Word]) -> String {
        let words = self.judged(words);
        let shown = words.iter().filter(|word| is_doubtful(word) || self.output.confidence && !word.is_punctuation);
        let named =
            |word: &Word| word.form.clone() + &if self.output.confidence { self.doubt(word) } else { String::new() };
        let (label, list) =
            (if self.output.confidence { "confidence" } else { "doubtful" }, Vec::from_iter(shown.map(named)));
        if list.is_empty() { String::new() } else { format!("{label}: {}\n", list.join(", ")) }
    }
}

pub(crate) fn rounded(confidence: f32) -> f64 {
    (f64::from(confidence) * 100.0).round() / 100.0
}

pub(crate) fn is_doubtful(word: &Word) -> bool {
    !word.is_punctuation && is_low(word.confidence)
}

pub(super) fn is_low(confidence: Option<f32>) -> bool {
    confidence.is_some_and(|confidence| confidence < DOUBTFUL)
}
