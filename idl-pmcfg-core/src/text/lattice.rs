//! The words that a sentence's tokens may be, laid over numbered positions.
//!
//! Punctuation takes no position, unless the grammar names it. A token takes one, and one more for each place where an
//! enclitic or a glued word may start in it. Its unsplit reading covers them all, so every parse covers the same
//! positions however it splits the tokens.

use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::splitter::{Division, Match, Part, Piece, Splitter, Standing};
use super::{Cut, Lexicon, Reading, Sentence, Token};
use crate::meter::{Limit, Meter};

/// The longest sentence that is parsed, in words. Each enclitic that a word may end in counts too.
pub const MAX_SENTENCE_WORDS: usize = 10_000;
/// What another spelling costs besides, in a sentence whose words can all do without one.
const NEEDLESS_RESPELLING_COST: f32 = 4.0;

#[derive(Default)]
pub(crate) struct Lattice {
    /// The number of positions.
    pub(crate) len: usize,
    /// In the order of their starts, with the longest first. One starts at every position.
    pub(crate) spans: Vec<Span>,
    /// In the order of their spans.
    pub(crate) candidates: Vec<Candidate>,
    /// The spans that have each folded spelling.
    spans_by_key: FxHashMap<String, SmallVec<[u32; 4]>>,
    /// For each position, a number that it shares with the positions that are spelt alike.
    pub(crate) symbols: Vec<u32>,
    symbol_of_key: FxHashMap<String, u32>,
    /// The tokens that are no word of the grammar, not even by a guess.
    pub(crate) unknown: Vec<usize>,
    /// The tokens that are words only by a guess.
    pub(crate) guessed: Vec<usize>,
    /// The positions at which a clause starts after another.
    clause_starts: Vec<usize>,
    /// By position, if the grammar has marks.
    pub(crate) seams: Vec<super::seams::Seam>,
}

/// A stretch of positions that may be one word.
pub(crate) struct Span {
    pub(crate) positions: Range<usize>,
    pub(crate) token: usize,
    /// The word's bytes in its token.
    pub(crate) bytes: Range<usize>,
    /// That of the [`Cut`] at its start.
    shift: i8,
    pub(crate) key: String,
    /// The word in full, if it is a part of a contraction.
    pub(crate) restored: Option<String>,
    pub(crate) part: Part,
    /// Whether the grammar can do anything with it.
    pub(crate) is_word: bool,
}

impl Span {
    pub(crate) fn start(&self) -> Cut {
        Cut { byte: self.bytes.start, shift: self.shift }
    }

    pub(crate) fn is_at(&self, token: usize, bytes: &Range<usize>) -> bool {
        (self.token, &self.bytes) == (token, bytes)
    }
}

/// A reading whose first word is a span.
pub(crate) struct Candidate {
    pub(crate) span: u32,
    pub(crate) reading: Reading,
    /// The folded words that must follow, in a form of several words.
    pub(crate) later_words: Vec<String>,
    /// What its spelling takes from the score of a tree.
    pub(crate) cost: f32,
    is_respelt: bool,
}

impl Lattice {
    /// Past a limit, the remaining tokens get a position each and no readings.
    pub(crate) fn new(lexicon: &Lexicon, sentence: &Sentence, guess: bool, meter: &mut Meter) -> (Self, Option<Limit>) {
        let (mut lattice, mut splitter) = (Self::default(), Splitter::new(lexicon, guess, sentence.given));
        splitter.unglues = lexicon.longest_glued.is_some();
        let words = || sentence.tokens.iter().enumerate().filter(|(_, token)| lexicon.sees(token));
        let mut limit = (words().count() > MAX_SENTENCE_WORDS).then_some(Limit::Length);
        let (mut needs_respelling, room) = (false, sentence.tokens.len().min(MAX_SENTENCE_WORDS));
        lattice.spans.reserve(room);
        lattice.spans_by_key.reserve(room);
        lattice.symbols.reserve(room);
        lattice.symbol_of_key.reserve(room);
        for (token, text) in words().map(|(index, token)| (index, &*token.text)) {
            if limit.is_some() {
                lattice.add_token(lexicon, token, "", vec![Piece::unread(text)]);
                continue;
            }
            if sentence.tokens[token].is_punctuation {
                lattice.add_token(lexicon, token, text, vec![Piece::mark(text)]);
                continue;
            }
            let Division { pieces, standing } = splitter.divide(text);
            lattice.mark_clause(lexicon, &sentence.tokens[..token]);
            needs_respelling |= standing == Standing::Respelt;
            lattice.unknown.extend((standing == Standing::Unknown).then_some(token));
            lattice.guessed.extend((standing == Standing::Guessed).then_some(token));
            let piece_bytes =
                |piece: &Piece| size_of::<Span>() + 2 * text.len() + piece.matches.len() * size_of::<Candidate>();
            // Lists double as they grow.
            let bytes = 2 * pieces.iter().map(piece_bytes).sum::<usize>();
            limit = meter.tick(bytes).and(meter.allocate(bytes)).err();
            lattice.add_token(lexicon, token, text, pieces);
        }
        for candidate in lattice.candidates.iter_mut().filter(|candidate| candidate.is_respelt && !needs_respelling) {
            candidate.cost += NEEDLESS_RESPELLING_COST;
        }
        if !lexicon.marks().is_empty() {
            lattice.seams = lattice.find_seams(sentence);
        }
        let is_too_long = lattice.len > MAX_SENTENCE_WORDS;
        (lattice, is_too_long.then_some(Limit::Length).or(limit))
    }

    /// The spans whose folded spelling is `key`.
    pub(crate) fn spans_spelt(&self, key: &str) -> &[u32] {
        self.spans_by_key.get(key).map_or(&[], |spans| spans)
    }

    /// The index of the longest span that starts at a position.
    #[inline]
    pub(crate) fn first_span_at(&self, position: usize) -> usize {
        self.spans.partition_point(|span| span.positions.start < position)
    }

    /// The spans that start at a position, the longest first.
    pub(crate) fn spans_at(&self, position: usize) -> &[Span] {
        let later = &self.spans[self.first_span_at(position)..];
        &later[..later.iter().take_while(|span| span.positions.start == position).count()]
    }

    /// Where the word with these bytes of a token starts, if it may be one.
    pub(crate) fn position_of(&self, token: usize, bytes: &Range<usize>) -> Option<usize> {
        let later = &self.spans[self.spans.partition_point(|span| span.token < token)..];
        let span = later.iter().take_while(|span| span.token == token).find(|span| span.is_at(token, bytes))?;
        Some(span.positions.start)
    }

    /// The position that starts at a byte of a token.
    pub(crate) fn start_of(&self, token: usize, byte: usize) -> Option<usize> {
        let span = self.spans.get(self.spans.partition_point(|span| (span.token, span.bytes.start) < (token, byte)))?;
        (span.token == token).then_some(span.positions.start)
    }

    pub(crate) fn span_of(&self, candidate: u32) -> &Span {
        &self.spans[self.candidates[candidate as usize].span as usize]
    }

    /// The stretches between the marks that end a clause. There is at least one.
    pub(crate) fn clauses(&self) -> impl ExactSizeIterator<Item = Range<usize>> {
        let edge = |index: usize| {
            index.checked_sub(1).map_or(0, |index| self.clause_starts.get(index).copied().unwrap_or(self.len))
        };
        (0..self.clause_starts.len() + 1).map(move |index| edge(index)..edge(index + 1))
    }

    /// The number of clauses in a stretch, if it holds only whole ones.
    pub(crate) fn clauses_in(&self, stretch: Range<usize>) -> Option<usize> {
        let before = |edge: usize| match edge {
            0 => Some(0),
            _ if edge == self.len => Some(self.clause_starts.len() + 1),
            _ => self.clause_starts.binary_search(&edge).ok().map(|index| index + 1),
        };
        Some(before(stretch.end)? - before(stretch.start)?)
    }

    /// The candidates that start in a stretch, with their indices.
    pub(crate) fn candidates_in(&self, stretch: Range<usize>) -> impl Iterator<Item = (u32, &Candidate)> {
        let before = |edge| self.candidates.partition_point(|one| self.spans[one.span as usize].positions.start < edge);
        (before(stretch.start)..before(stretch.end)).map(|index| (index as u32, &self.candidates[index]))
    }

    /// The spans that start in a stretch, with their indices.
    pub(crate) fn spans_in(&self, stretch: Range<usize>) -> impl Iterator<Item = (u32, &Span)> {
        let before = |edge| self.spans.partition_point(|span| span.positions.start < edge);
        (before(stretch.start)..before(stretch.end)).map(|index| (index as u32, &self.spans[index]))
    }

    fn mark_clause(&mut self, lexicon: &Lexicon, earlier: &[Token]) {
        let mut marks =
            earlier.iter().rev().take_while(|token| token.is_punctuation).flat_map(|token| token.text.chars());
        if self.len > 0 && marks.any(|mark| lexicon.grammar.settings().clause_ends.contains(mark)) {
            self.clause_starts.push(self.len);
        }
    }

    fn add_token(&mut self, lexicon: &Lexicon, token: usize, text: &str, pieces: Vec<Piece>) {
        let mut starts: SmallVec<[Cut; 4]> = pieces.iter().map(Piece::start).collect();
        starts.dedup();
        for (index, &start) in starts.iter().enumerate() {
            let stretch = Cut::text(text, start..starts.get(index + 1).copied().unwrap_or(Cut::at(text.len())));
            let key = lexicon.fold(&stretch);
            let (key, next) = (if index == 0 { key.into_owned() } else { format!("-{key}") }, self.symbol_of_key.len());
            self.symbols.push(*self.symbol_of_key.entry(key).or_insert(next as u32));
        }
        for piece in pieces {
            let first = self.len + starts.partition_point(|&start| start < piece.start());
            let end = (self.len + starts.partition_point(|&start| start < piece.end())).max(first + 1);
            let Piece { bytes, shifts: [shift, _], key, restored, part, matches, is_word } = piece;
            let span = self.spans.len() as u32;
            self.spans_by_key.entry(key.clone()).or_default().push(span);
            self.spans.push(Span { positions: first..end, token, bytes, shift, key, restored, part, is_word });
            let candidate = |Match { reading, cost, is_respelt }| Candidate {
                span,
                later_words: lexicon.later_words(&reading),
                reading,
                cost,
                is_respelt,
            };
            self.candidates.extend(matches.into_iter().map(candidate));
        }
        self.len += starts.len();
    }
}
