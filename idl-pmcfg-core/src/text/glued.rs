//! Takes a token apart into words that `Predef.BIND` may have glued together.
//!
//! A word may start with a combining mark, which Unicode then writes as one character with the letter before it. So a
//! token is cut also inside such characters. The bytes of the character go to the earlier word.

use std::borrow::Cow;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::splitter::{Part, Piece, Splitter};

/// A token of more bytes is not taken apart.
const LONGEST_TOKEN: usize = 4_096;
/// Numerals have no longest form. A part of this many letters is always tried.
const SHORT_PART: usize = 32;

/// A place in a token.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cut {
    pub(crate) byte: usize,
    /// 0, or else the place is so many combining marks before the end of the character that ends at `byte`.
    pub(crate) shift: i8,
}

impl Cut {
    pub(crate) fn at(byte: usize) -> Self {
        Self { byte, shift: 0 }
    }

    /// What a token has between two places.
    pub(crate) fn text(token: &str, Range { start, end }: Range<Self>) -> Cow<'_, str> {
        if start.shift == 0 && end.shift == 0 {
            return token[start.byte..end.byte].into();
        }
        let before: Vec<char> = token[..start.byte].chars().next_back().into_iter().nfd().collect();
        let mut parts = before[before.len() - usize::from(start.shift.unsigned_abs())..].to_vec();
        parts.extend(token[start.byte..end.byte].nfd());
        parts.truncate(parts.len() - usize::from(end.shift.unsigned_abs()));
        parts.into_iter().nfc().collect()
    }

    fn all(token: &str) -> Vec<Self> {
        let mut cuts = vec![Self::at(0)];
        for (at, letter) in token.char_indices() {
            let marks = [letter].into_iter().nfd().skip(1).filter(|&part| is_combining_mark(part)).count() as i8;
            cuts.extend((-marks..=0).map(|shift| Self { byte: at + letter.len_utf8(), shift }));
        }
        cuts
    }
}

impl Splitter<'_, '_> {
    /// The known words that lie on some way from the start of a token to one of `ends`, other than the token itself.
    pub(super) fn glued(&mut self, token: &str, mut ends: Vec<Cut>) -> Vec<Piece> {
        if token.len() > LONGEST_TOKEN {
            return Vec::new();
        }
        let cuts = Cut::all(token);
        let most_letters = SHORT_PART.max(self.lexicon.longest_glued.unwrap_or(0));
        let (mut pieces, mut is_reached) = (Vec::new(), vec![false; cuts.len()]);
        is_reached[0] = true;
        for (from, &start) in cuts.iter().enumerate() {
            let later = if is_reached[from] { from + 1..cuts.len() - usize::from(from == 0) } else { 0..0 };
            for to in later.take(most_letters) {
                let (end, part) = (cuts[to], if from == 0 { Part::Host } else { Part::Glued });
                let piece = self.piece(&Cut::text(token, start..end), start.byte..end.byte, part);
                let piece = self.with_literals(token, Piece { shifts: [start.shift, end.shift], ..piece });
                if piece.is_word && !piece.key.is_empty() && !self.lexicon.grammar.is_mark(&piece.key) {
                    self.await_later_words(&piece);
                    is_reached[to] = true;
                    pieces.push(piece);
                }
            }
        }
        pieces.reverse();
        pieces.retain(|piece| {
            let goes_on = ends.contains(&piece.end());
            ends.extend((goes_on && ends.last() != Some(&piece.start())).then_some(piece.start()));
            goes_on
        });
        pieces
    }
}
