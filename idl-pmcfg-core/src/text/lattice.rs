//! The words that a sentence's tokens may be, laid over numbered positions.
//!
//! Punctuation takes no position. A token takes one, and one more for each place where an enclitic may start in it. Its
//! unsplit reading covers them all, so every parse covers the same positions however it splits the tokens.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::splitter::{Division, Part, Piece, Splitter, Standing};
use super::{Lexicon, Reading, Sentence};
use crate::meter::{Limit, Meter};

/// The longest sentence that is parsed, in words. Each enclitic that a word may end in counts too.
pub const MAX_SENTENCE_WORDS: usize = 10_000;

#[derive(Default)]
pub(crate) struct Lattice {
    /// The number of positions.
    pub(crate) len: usize,
    /// In the order of their starts, with the longest first. One starts at every position.
    pub(crate) spans: Vec<Span>,
    /// In the order of their spans.
    pub(crate) candidates: Vec<Candidate>,
    /// The spans that have each folded spelling.
    spans_by_key: FxHashMap<String, Vec<u32>>,
    /// For each position, a number that it shares with the positions that are spelt alike.
    pub(crate) symbols: Vec<u32>,
    symbol_of_key: FxHashMap<String, u32>,
    /// The tokens that are no word of the grammar, not even by a guess.
    pub(crate) unknown: Vec<usize>,
    /// The tokens that are words only by a guess.
    pub(crate) guessed: Vec<usize>,
}

/// A stretch of positions that may be one word.
pub(crate) struct Span {
    pub(crate) positions: Range<usize>,
    pub(crate) token: usize,
    /// The word's bytes in its token.
    pub(crate) bytes: Range<usize>,
    pub(crate) key: String,
    pub(crate) part: Part,
    /// Whether the grammar can do anything with it.
    pub(crate) is_word: bool,
}

/// A reading whose first word is a span.
pub(crate) struct Candidate {
    pub(crate) span: u32,
    pub(crate) reading: Reading,
    /// The folded words that must follow, in a form of several words.
    pub(crate) later_words: Vec<String>,
}

impl Lattice {
    /// Past a limit, the remaining tokens get a position each and no readings.
    pub(crate) fn new(lexicon: &Lexicon, sentence: &Sentence, guess: bool, meter: &mut Meter) -> (Self, Option<Limit>) {
        let (mut lattice, mut splitter) = (Self::default(), Splitter::new(lexicon, guess, sentence.given));
        let words = || sentence.tokens.iter().enumerate().filter(|(_, token)| !token.is_punctuation);
        let mut limit = (words().count() > MAX_SENTENCE_WORDS).then_some(Limit::Length);
        for (token, text) in words().map(|(index, token)| (index, &*token.text)) {
            if limit.is_some() {
                let (bytes, key) = (0..text.len(), String::new());
                let whole = Piece { bytes, key, part: Part::Whole, readings: Vec::new(), is_word: false };
                lattice.add_token(lexicon, token, "", vec![whole]);
                continue;
            }
            let Division { pieces, standing } = splitter.divide(text);
            lattice.unknown.extend((standing == Standing::Unknown).then_some(token));
            lattice.guessed.extend((standing == Standing::Guessed).then_some(token));
            let piece_bytes =
                |piece: &Piece| size_of::<Span>() + 2 * text.len() + piece.readings.len() * size_of::<Candidate>();
            // Lists double as they grow.
            let bytes = 2 * pieces.iter().map(piece_bytes).sum::<usize>();
            limit = meter.tick(bytes).and(meter.allocate(bytes)).err();
            lattice.add_token(lexicon, token, text, pieces);
        }
        let is_too_long = lattice.len > MAX_SENTENCE_WORDS;
        (lattice, is_too_long.then_some(Limit::Length).or(limit))
    }

    /// The spans whose folded spelling is `key`.
    pub(crate) fn spans_spelt(&self, key: &str) -> &[u32] {
        self.spans_by_key.get(key).map_or(&[], |spans| spans)
    }

    /// The spans that start at a position, the longest first.
    pub(crate) fn spans_at(&self, position: usize) -> &[Span] {
        let later = &self.spans[self.spans.partition_point(|span| span.positions.start < position)..];
        &later[..later.iter().take_while(|span| span.positions.start == position).count()]
    }

    pub(crate) fn span_of(&self, candidate: u32) -> &Span {
        &self.spans[self.candidates[candidate as usize].span as usize]
    }

    fn add_token(&mut self, lexicon: &Lexicon, token: usize, text: &str, pieces: Vec<Piece>) {
        let mut starts: Vec<usize> = pieces.iter().map(|piece| piece.bytes.start).collect();
        starts.dedup();
        for (index, &start) in starts.iter().enumerate() {
            let key = lexicon.fold(&text[start..starts.get(index + 1).copied().unwrap_or(text.len())]);
            let (key, next) = (if index == 0 { key.into_owned() } else { format!("-{key}") }, self.symbol_of_key.len());
            self.symbols.push(*self.symbol_of_key.entry(key).or_insert(next as u32));
        }
        for Piece { bytes, key, part, readings, is_word } in pieces {
            let first = self.len + starts.partition_point(|&start| start < bytes.start);
            let end = (self.len + starts.partition_point(|&start| start < bytes.end)).max(first + 1);
            let span = self.spans.len() as u32;
            self.spans_by_key.entry(key.clone()).or_default().push(span);
            self.spans.push(Span { positions: first..end, token, bytes, key, part, is_word });
            let candidate = |reading| Candidate { span, later_words: lexicon.later_words(&reading), reading };
            self.candidates.extend(readings.into_iter().map(candidate));
        }
        self.len += starts.len();
    }
}
