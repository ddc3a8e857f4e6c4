//! Tells the names of speakers from the words that are spoken.

use super::Position::{self, Alone, LineStart, SentenceStart};
use crate::input::numeral::{LONGEST_LABEL, Number};
use crate::input::vocabulary::{Vocabulary, bare, is_capitalised};

/// The names that are remembered.
const MOST_NAMES: usize = 64;
/// After so many words without a speaker, the dialogue is over.
const LONGEST_SPEECH: usize = 1000;

#[derive(Default)]
pub(in crate::input) struct Speakers {
    /// In capitals. The latest is last.
    names: Vec<String>,
    /// The shape of the latest.
    shape: String,
    words_since: usize,
}

impl Speakers {
    /// Whether the next word of the text names a speaker. `ahead` has the words after it.
    pub(in crate::input) fn take<'w>(
        &mut self,
        words: Vocabulary,
        word: &str,
        position: Position,
        ahead: impl Iterator<Item = &'w str> + Clone,
    ) -> bool {
        self.words_since += 1;
        let Some(shape) = declared_shape(words, word) else { return false };
        let name = bare(word).to_uppercase();
        let is_speaker = self.is_speaker(words, word, &shape, &name, position, ahead);
        if is_speaker {
            self.names.retain(|known| *known != name);
            self.names.drain(..self.names.len().saturating_sub(MOST_NAMES));
            self.names.push(name);
            (self.shape, self.words_since) = (shape, 0);
        }
        is_speaker
    }

    fn is_speaker<'w>(
        &self,
        words: Vocabulary,
        word: &str,
        shape: &str,
        name: &str,
        position: Position,
        mut ahead: impl Iterator<Item = &'w str> + Clone,
    ) -> bool {
        let is_known = self.names.iter().any(|known| known == name);
        let is_answer = self.shape == shape && shape.ends_with('.');
        let is_in_dialogue = (self.names.len() >= 2 || is_answer) && self.words_since <= LONGEST_SPEECH;
        let (kind, is_bracketed) = (bare(shape), !shape.starts_with('A'));
        if position < SentenceStart && !(kind == "AA" && shape != kind && (is_known || is_in_dialogue)) {
            return false;
        }
        let following = ahead.clone().find(|next| !bare(next).is_empty()).unwrap_or("");
        if shape == kind && !is_capitalised(following) {
            return false;
        }
        let (own, next) = (words.traits(word), words.traits(following));
        if !next.has_small_letters && (next.letters != 1 || next.is_abbreviation) {
            return false;
        }
        let mut has_partner = || {
            ahead.any(|other| {
                Number::read(other).is_none() && declared_shape(words, other).is_some_and(|own| own == shape)
            })
        };
        // No speaker comes straight after another.
        let is_like_last = self.shape == shape && self.words_since > 1;
        let is_usual = is_in_dialogue && is_like_last;
        let is_ambiguous = own.is_abbreviation || Number::read(word).is_some();
        match kind {
            "A" => {
                let is_initial = is_known || is_in_dialogue && self.names.iter().any(|known| known.starts_with(name));
                let is_no_name = next.is_known && !next.is_name && (is_in_dialogue || next.is_finite);
                is_initial && is_no_name || next.opens_sentence() && next.is_function_word
            }
            _ if is_ambiguous => kind == "AA" && shape != kind && (is_known || is_in_dialogue) && !next.is_name,
            // Without a mark, only the capital of the word after it shows where the speech starts.
            _ if shape == kind => {
                let opens = next.opens_sentence() || next.letters == 1 && next.is_capitalised && next.is_function_word;
                let is_name = position == LineStart && (own.is_name || !own.is_known);
                match kind {
                    "AA" => {
                        opens && is_name || position == LineStart && (is_known || is_in_dialogue) && next.is_capitalised
                    }
                    _ => {
                        opens && (is_name && next.is_function_word || is_usual && !own.is_function_word)
                            || is_known && is_like_last && next.is_capitalised
                    }
                }
            }
            "AA" if position < SentenceStart => is_known || !own.is_known,
            "AA" => is_known || is_in_dialogue || !own.is_known || is_bracketed || position != Alone && has_partner(),
            _ if own.is_known && !(own.is_name && shape.ends_with(':')) => {
                // A short name may happen to be a word.
                is_usual
                    && own.letters <= 4
                    && !own.is_finite
                    && next.is_capitalised
                    && position != Alone
                    && (is_known || declared_shape(words, following).is_none_or(|next| next != shape))
            }
            _ if shape.ends_with(':') => {
                (is_known || position >= LineStart) && following.starts_with(char::is_uppercase)
            }
            _ => {
                is_known
                    || own.letters <= 5 && !next.is_name && (is_in_dialogue || position >= LineStart && has_partner())
            }
        }
    }
}

/// The shape of a word, such as `AA.`, if the grammar has it among its speakers.
fn declared_shape(words: Vocabulary, word: &str) -> Option<String> {
    let name = bare(word);
    if word.len() > LONGEST_LABEL || !name.starts_with(char::is_uppercase) || !name.chars().all(char::is_alphabetic) {
        return None;
    }
    let kind = match name.chars().count() {
        1 => "A",
        _ if name.contains(char::is_lowercase) => "Aa",
        _ => "AA",
    };
    Some(word.replacen(name, kind, 1)).filter(|shape| words.settings().speakers.contains(shape))
}
