//! Reads words as the literals of GF's `Int`, `Float` and `String`.

use std::ops::Range;

use super::{Lexicon, Reading};
use crate::grammar::{CategoryId, FunctionId, Guess};

impl Lexicon<'_> {
    /// Makes it read the literals of some categories. Every word is a `String`, so without this it reads none.
    pub(crate) fn read_literals(&mut self, is_wanted: impl Fn(CategoryId) -> bool) {
        let grammar = self.grammar;
        let kind = |function: FunctionId| {
            grammar[function].guess.filter(|guess| guess.is_literal() && is_wanted(grammar[function].category))
        };
        self.literals = grammar.entries().filter_map(|(id, entry)| Some((id, kind(entry.function)?))).collect();
    }

    /// The literals that some bytes of a token are. None ends or starts in the middle of a number, nor a string in the
    /// middle of a word.
    pub(super) fn as_literals(&self, token: &str, bytes: Range<usize>) -> Vec<Reading> {
        let is_cut_out = |kind: Guess| {
            let goes_on =
                |sign: char| if kind == Guess::String { sign.is_alphanumeric() } else { sign.is_ascii_digit() };
            [bytes.start, bytes.end]
                .iter()
                .all(|&at| !token[..at].ends_with(goes_on) || !token[at..].starts_with(goes_on))
        };
        let word = &token[bytes.clone()];
        let fitting = self.literals.iter().filter(|literal| literal.1.has_literal(word) && is_cut_out(literal.1));
        let cells = fitting.flat_map(|&(entry, _)| self.grammar.cells(entry).iter().map(move |&cell| (entry, cell)));
        cells.map(|(entry, cell)| Reading::new(entry, cell, Some(word.into()))).collect()
    }
}
