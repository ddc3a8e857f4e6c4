//! The one place that decides which words a token may be.
//!
//! A token is a word as a whole, or a host with enclitics after it, and often either. A host counts if the grammar
//! knows it, or if a form of several words that began earlier is waiting for it. Only a token with no such reading at
//! all is guessed.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::enclitics::Enclitic;
use super::{Lexicon, Reading};

/// Reads the tokens of one sentence, from left to right.
pub(super) struct Splitter<'l, 'g> {
    lexicon: &'l Lexicon<'g>,
    guess: bool,
    /// Whether the caller chose the tokens. Treebanks and taggers write enclitics apart.
    given: bool,
    /// The later words of the forms that have begun, folded.
    awaited: FxHashSet<String>,
}

/// All that a token may be.
pub(super) struct Division {
    /// In the order of their starts, and the longest first.
    pub(super) pieces: Vec<Piece>,
    pub(super) standing: Standing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Standing {
    Known,
    Guessed,
    Unknown,
}

/// A part of a token that may be one word.
pub(super) struct Piece {
    pub(super) bytes: Range<usize>,
    /// The folded spelling, which has a hyphen before an enclitic.
    pub(super) key: String,
    pub(super) part: Part,
    /// The readings whose form starts with it.
    pub(super) readings: Vec<Reading>,
    /// Whether it has a reading, stands in a rule, or goes on with a form.
    pub(super) is_word: bool,
}

/// Stored models depend on the order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    Whole,
    Host,
    Enclitic,
}

impl<'l, 'g> Splitter<'l, 'g> {
    pub(super) fn new(lexicon: &'l Lexicon<'g>, guess: bool, given: bool) -> Self {
        Self { lexicon, guess, given, awaited: FxHashSet::default() }
    }

    pub(super) fn divide(&mut self, token: &str) -> Division {
        let mut pieces = vec![self.piece(token, 0..token.len(), Part::Whole)];
        let mut enclitics = Vec::new();
        // In raw text, only an enclitic that is no word of its own may stand apart.
        if (self.given || pieces[0].readings.is_empty()) && self.lexicon.enclitic_named(token).is_some() {
            pieces.push(self.piece(&format!("-{token}"), 0..token.len(), Part::Whole));
        } else {
            enclitics = self.lexicon.enclitics_of(token);
        }
        let host =
            |enclitic: &Enclitic| self.piece(&token[..enclitic.bytes.start], 0..enclitic.bytes.start, Part::Host);
        pieces.extend(enclitics.iter().map(host).filter(|host| host.is_word));
        let is_known = pieces.iter().any(|piece| piece.is_word);
        if self.guess && !is_known {
            pieces.extend(enclitics.iter().filter(|enclitic| enclitic.is_greedy).map(host));
            for piece in &mut pieces {
                piece.readings = self.lexicon.guess(&token[piece.bytes.clone()]);
                piece.is_word = !piece.readings.is_empty();
            }
        }
        let standing = match pieces.iter().any(|piece| piece.is_word) {
            true if is_known => Standing::Known,
            true => Standing::Guessed,
            // A later word of some form is out of place here, and yet no stranger.
            false if self.lexicon.continuations(token).next().is_some() => Standing::Known,
            false => Standing::Unknown,
        };
        enclitics.sort_by_key(|enclitic| enclitic.bytes.start);
        for Enclitic { bytes, .. } in enclitics {
            if pieces.iter().any(|earlier| earlier.bytes.end == bytes.start) {
                pieces.push(self.piece(&format!("-{}", &token[bytes.clone()]), bytes, Part::Enclitic));
            }
        }
        pieces.sort_by_key(|piece| (piece.bytes.start, std::cmp::Reverse(piece.bytes.end)));
        pieces.dedup_by(|a, b| a.bytes == b.bytes && a.key == b.key);
        let readings = pieces.iter().flat_map(|piece| &piece.readings);
        self.awaited.extend(readings.flat_map(|reading| self.lexicon.later_words(reading)));
        Division { pieces, standing }
    }

    fn piece(&self, word: &str, bytes: Range<usize>, part: Part) -> Piece {
        let (key, readings) = (self.lexicon.fold(word).into_owned(), self.lexicon.starting_with(word));
        let is_word = !readings.is_empty() || !self.lexicon.rule_words(&key).is_empty() || self.awaited.contains(&key);
        Piece { bytes, key, part, readings, is_word }
    }
}
