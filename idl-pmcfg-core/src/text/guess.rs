//! Readings for words that the lexicon does not list: guesses from the ending, and numerals.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::spelling::{is_capitalised, is_roman_numeral, is_silent, normalize};
use super::{Lexicon, Reading};
use crate::grammar::Guess;

/// A guessed stem has at least this many letters.
const SHORTEST_GUESSED_STEM: usize = 2;

impl Lexicon<'_> {
    /// The readings that the grammar's guessing entries give to an unknown word.
    pub fn guess(&self, word: &str) -> Vec<Reading> {
        let word = self.as_in_the_lexicon(&normalize(word));
        let mut readings = Vec::new();
        let splits = word.char_indices().map(|(split, _)| split).chain([word.len()]).skip(SHORTEST_GUESSED_STEM);
        // A letter with marks takes several bytes, and may fold to one.
        for split in splits.filter(|split| word.len() - split <= 4 * self.index.longest_form()) {
            let (stem, ending) = word.split_at(split);
            let [mut common, mut proper]: [Option<Arc<str>>; 2] = [None, None];
            let small =
                || if self.grammar.settings().ignore_case { stem.to_lowercase().into() } else { Arc::from(stem) };
            for (entry, cell) in self.index.guessing_forms(&self.fold(ending)) {
                let stem = match self.grammar[self.grammar[entry].function].guess {
                    Some(Guess::Word) => common.get_or_insert_with(small),
                    Some(Guess::Capital) if is_capitalised(stem) => proper.get_or_insert_with(|| Arc::from(stem)),
                    _ => continue,
                };
                readings.push(Reading::new(entry, cell, Some(stem.clone())));
            }
        }
        if word.contains(char::is_alphabetic) { readings } else { Vec::new() }
    }

    pub(super) fn as_numeral(&self, word: &str) -> Vec<Reading> {
        let is_letter = |&letter: &char| !is_silent(self.grammar.settings(), letter);
        if word.chars().any(char::is_lowercase) {
            return Vec::new();
        }
        let word: String = word.chars().filter(is_letter).collect();
        let numeral = match &word {
            _ if is_roman_numeral(&word) => Guess::Roman,
            _ if !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit()) => Guess::Digits,
            _ => return Vec::new(),
        };
        let numerals = self.index.guessing_forms("").into_iter();
        let numerals = numerals.filter(|&(entry, _)| self.grammar[self.grammar[entry].function].guess == Some(numeral));
        numerals.map(|(entry, cell)| Reading::new(entry, cell, Some(word.as_str().into()))).collect()
    }

    /// A word as the lexicon would spell it, so that a guessed lemma looks like any other. It loses its brackets, the
    /// letters that the lexicon never uses, and all its capitals but the first.
    fn as_in_the_lexicon(&self, word: &str) -> String {
        let settings = self.grammar.settings();
        let is_in_capitals = settings.ignore_case && !word.chars().any(char::is_lowercase);
        let mut spelt = String::new();
        for letter in word.chars().filter(|&letter| !is_silent(settings, letter)) {
            let is_foreign = !letter.is_ascii() && letter.to_lowercase().any(|small| !self.alphabet().contains(&small));
            let text = letter.to_string();
            let folded = self.fold(&text);
            match (spelt.is_empty(), folded.chars().next()) {
                _ if folded == text => spelt.push(letter),
                (true, Some(first)) if is_foreign && is_capitalised(&text) => {
                    spelt.extend(first.to_uppercase().chain(folded.chars().skip(1)));
                }
                (is_first, _) if is_foreign || is_in_capitals && !is_first => spelt.push_str(&folded),
                _ => spelt.push(letter),
            }
        }
        spelt
    }

    /// The letters of the lexicon, in their small forms.
    fn alphabet(&self) -> &FxHashSet<char> {
        self.alphabet.get_or_init(|| {
            let tables = &self.grammar.tables;
            let texts = tables.entries.iter().map(|entry| &entry.stem).chain(&tables.endings);
            texts.flat_map(|text| text.chars()).flat_map(char::to_lowercase).collect()
        })
    }
}
