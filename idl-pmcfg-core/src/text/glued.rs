//! Takes a token apart into words that `Predef.BIND` may have glued together.

use unicode_normalization::char::is_combining_mark;

use super::splitter::{Part, Piece, Splitter};

/// A token of more bytes is not taken apart.
const LONGEST_TOKEN: usize = 4_096;
/// Numerals have no longest form. A part of this many letters is always tried.
const SHORT_PART: usize = 32;

impl Splitter<'_, '_> {
    /// The known words that lie on some way from the start of a token to one of `ends`, other than the token itself.
    pub(super) fn glued(&mut self, token: &str, mut ends: Vec<usize>) -> Vec<Piece> {
        if token.len() > LONGEST_TOKEN {
            return Vec::new();
        }
        let letters = token.char_indices().filter(|&(at, letter)| at == 0 || !is_combining_mark(letter));
        let cuts: Vec<usize> = letters.map(|letter| letter.0).chain([token.len()]).collect();
        let most_letters = SHORT_PART.max(self.lexicon.longest_glued.unwrap_or(0));
        let (mut pieces, mut is_reached) = (Vec::new(), vec![false; token.len() + 1]);
        is_reached[0] = true;
        for (index, &start) in cuts.iter().enumerate() {
            let later = if is_reached[start] { &cuts[index + 1..] } else { &[] };
            for &end in later.iter().take(most_letters).filter(|&&end| end - start < token.len()) {
                let piece =
                    self.piece(&token[start..end], start..end, if start == 0 { Part::Host } else { Part::Glued });
                if piece.is_word && !self.lexicon.grammar.is_mark(&piece.key) {
                    self.await_later_words(&piece);
                    is_reached[end] = true;
                    pieces.push(piece);
                }
            }
        }
        pieces.reverse();
        pieces.retain(|piece| {
            let goes_on = ends.contains(&piece.bytes.end);
            ends.extend((goes_on && ends.last() != Some(&piece.bytes.start)).then_some(piece.bytes.start));
            goes_on
        });
        pieces
    }
}
