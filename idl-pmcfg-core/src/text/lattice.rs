//! The words that a sentence's tokens may be, laid over numbered positions.
//!
//! Punctuation takes no position. A token that may end in an enclitic takes two, and its unsplit reading covers both.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Lexicon, Reading, Sentence, Token};
use crate::meter::{Limit, Meter};

/// The longest sentence that is parsed, in words. A word that may end in an enclitic counts twice.
pub const MAX_SENTENCE_WORDS: usize = 10_000;

pub(crate) struct Lattice {
    /// The number of positions.
    pub(crate) len: usize,
    /// In the order of their tokens, with the whole token first.
    pub(crate) spans: Vec<Span>,
    /// In the order of their spans.
    pub(crate) candidates: Vec<Candidate>,
    /// The spans that have each folded spelling.
    spans_by_key: FxHashMap<String, Vec<u32>>,
    /// For each position, a number that it shares with the positions that are spelt alike.
    pub(crate) symbols: Vec<u32>,
    /// The tokens that are no word of the grammar, not even by a guess.
    pub(crate) unknown: Vec<usize>,
}

/// A stretch of positions that may be one word.
pub(crate) struct Span {
    pub(crate) positions: Range<usize>,
    pub(crate) token: usize,
    /// The word's bytes in its token.
    pub(crate) bytes: Range<usize>,
    pub(crate) key: String,
    pub(crate) part: Part,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    Whole,
    Host,
    Enclitic,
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
        let mut lattice = Self {
            len: 0,
            spans: Vec::new(),
            candidates: Vec::new(),
            spans_by_key: FxHashMap::default(),
            symbols: Vec::new(),
            unknown: Vec::new(),
        };
        let words = || sentence.tokens.iter().enumerate().filter(|(_, token)| !token.is_punctuation);
        let mut limit = (words().count() > MAX_SENTENCE_WORDS).then_some(Limit::Length);
        for (token, Token { text, .. }) in words() {
            if limit.is_some() {
                let positions = lattice.len..lattice.len + 1;
                lattice.spans.push(Span {
                    positions,
                    token,
                    bytes: 0..text.len(),
                    key: String::new(),
                    part: Part::Whole,
                });
                lattice.len += 1;
            } else {
                let before = lattice.candidates.len();
                lattice.add_token(lexicon, token, text, sentence.given, guess);
                let bytes = 2 * size_of_val(&lattice.candidates[before..]);
                limit = meter.tick(text.len() + bytes).and(meter.allocate(bytes)).err();
            }
        }
        let is_too_long = lattice.len > MAX_SENTENCE_WORDS;
        (lattice, is_too_long.then_some(Limit::Length).or(limit))
    }

    /// The spans whose folded spelling is `key`.
    pub(crate) fn spans_spelt(&self, key: &str) -> &[u32] {
        self.spans_by_key.get(key).map_or(&[], |spans| spans)
    }

    pub(crate) fn span_of(&self, candidate: u32) -> &Span {
        &self.spans[self.candidates[candidate as usize].span as usize]
    }

    fn add_token(&mut self, lexicon: &Lexicon, token: usize, text: &str, given: bool, guess: bool) {
        let start = self.len;
        let readings = lexicon.starting_with(text);
        let key = lexicon.fold(text);
        // Treebanks and taggers write enclitics apart. In raw text, only one that is no word of its own is taken so.
        let may_stand_apart = !lexicon.grammar.settings().enclitics.is_empty() && (given || readings.is_empty());
        let as_enclitic = may_stand_apart.then(|| format!("-{text}")).filter(|word| is_enclitic(lexicon, word));
        let whole_is_known = !readings.is_empty()
            || !lexicon.rule_words(&key).is_empty()
            || as_enclitic.is_some()
            || self.candidates.iter().any(|earlier| earlier.later_words.iter().any(|word| *word == key));
        let split = enclitic_start(lexicon, text)
            .filter(|_| as_enclitic.is_none())
            .map(|split| (split, lexicon.knows(&text[..split])));
        let is_known = whole_is_known || split.is_some_and(|(_, host_is_known)| host_is_known);
        let guess = guess && !is_known;
        let split = split.filter(|&(_, host_is_known)| host_is_known || guess).map(|(split, _)| split);

        self.len += if split.is_some() { 2 } else { 1 };
        let mut guessed = false;
        let mut add = |lattice: &mut Self, part, positions, bytes, word: &str, mut readings: Vec<Reading>| {
            if guess && part != Part::Enclitic {
                readings = lexicon.guess(word);
                guessed |= !readings.is_empty();
            }
            let span = Span { positions, token, bytes, key: lexicon.fold(word).into_owned(), part };
            lattice.add_span(lexicon, span, readings);
        };
        add(self, Part::Whole, start..self.len, 0..text.len(), text, readings);
        if let Some(split) = split {
            let (host, enclitic) = (&text[..split], format!("-{}", &text[split..]));
            add(self, Part::Host, start..start + 1, 0..split, host, lexicon.starting_with(host));
            add(
                self,
                Part::Enclitic,
                start + 1..start + 2,
                split..text.len(),
                &enclitic,
                lexicon.starting_with(&enclitic),
            );
        } else if let Some(enclitic) = as_enclitic {
            add(self, Part::Whole, start..start + 1, 0..text.len(), &enclitic, lexicon.starting_with(&enclitic));
        }
        if !is_known && !guessed {
            self.unknown.push(token);
        }
    }

    fn add_span(&mut self, lexicon: &Lexicon, span: Span, readings: Vec<Reading>) {
        let index = self.spans.len() as u32;
        let alike = self.spans_by_key.entry(span.key.clone()).or_default();
        alike.push(index);
        if span.positions == (self.symbols.len()..self.symbols.len() + 1) {
            self.symbols.push(alike[0]);
        }
        self.spans.push(span);
        let grammar = lexicon.grammar;
        for reading in readings {
            let ending = &grammar.tables.endings[reading.ending as usize];
            let mut later_words = Vec::new();
            if ending.contains(' ') || grammar[reading.entry].stem.contains(' ') {
                later_words.extend(lexicon.fold(&reading.form(grammar)).split(' ').skip(1).map(str::to_owned));
            }
            self.candidates.push(Candidate { span: index, reading, later_words });
        }
    }
}

/// Where the longest of the grammar's enclitics starts in a token that ends in one.
fn enclitic_start(lexicon: &Lexicon, token: &str) -> Option<usize> {
    let enclitics = &lexicon.grammar.settings().enclitics;
    let longest = enclitics.iter().map(String::len).max()?;
    let splits = token.char_indices().map(|(split, _)| split).rev().take(longest);
    splits.filter(|&split| split > 0 && is_enclitic(lexicon, &format!("-{}", &token[split..]))).last()
}

fn is_enclitic(lexicon: &Lexicon, hyphenated: &str) -> bool {
    let key = lexicon.fold(&hyphenated[1..]);
    let mut declared = lexicon.grammar.settings().enclitics.iter();
    declared.any(|enclitic| lexicon.fold(enclitic.trim_start_matches('-')) == key) && lexicon.knows(hyphenated)
}
