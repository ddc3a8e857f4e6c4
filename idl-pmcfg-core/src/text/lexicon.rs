//! Looks up words as a grammar's flags say.

use std::borrow::Cow;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Reading;
use super::form_index::FormIndex;
use super::spelling::{fold, is_capitalised, is_roman_numeral, normalize};
use crate::grammar::lexicon::Cell;
use crate::grammar::{Grammar, Guess, WordId};

/// A guessed stem has at least this many letters.
const SHORTEST_GUESSED_STEM: usize = 2;

/// An index of a grammar's words. It also splits text into sentences and tokens.
pub struct Lexicon<'g> {
    pub(crate) grammar: &'g Grammar,
    index: FormIndex<'g>,
    rule_words: FxHashMap<Cow<'g, str>, SmallVec<[WordId; 1]>>,
    /// The declared enclitics that the grammar has a word for, folded and as declared.
    pub(super) enclitics: Vec<(Cow<'g, str>, &'g str)>,
}

impl<'g> Lexicon<'g> {
    /// Indexes the grammar's stems, in time that does not depend on the number of forms.
    pub fn new(grammar: &'g Grammar) -> Self {
        let mut rule_words = FxHashMap::<_, SmallVec<_>>::default();
        for (id, word) in grammar.words() {
            rule_words.entry(fold(grammar.settings(), word)).or_default().push(id);
        }
        let mut lexicon = Self { grammar, index: FormIndex::new(grammar), rule_words, enclitics: Vec::new() };
        let declared = grammar.settings().enclitics.iter().map(|enclitic| enclitic.trim_start_matches('-'));
        let known = declared.filter(|name| lexicon.knows(&format!("-{name}")));
        lexicon.enclitics = known.map(|name| (lexicon.fold(name), name)).collect();
        lexicon
    }

    /// The readings of a form of one or several words, without guesses. The field `lemma` counts as no form.
    pub fn lookup(&self, form: &str) -> Vec<Reading> {
        let form = normalize(form).split_whitespace().collect::<Vec<_>>().join(" ");
        let key = self.fold(&form);
        let mut readings = self.starting_with(form.split(' ').next().unwrap_or(""));
        readings.retain(|reading| self.fold(&reading.form(self.grammar)) == key);
        readings.retain(|reading| !self.grammar.is_lemma_field(reading.entry, reading.field));
        readings.dedup_by_key(|reading| (reading.entry, reading.field));
        readings
    }

    /// The readings that the grammar's guessing entries give to an unknown word.
    pub fn guess(&self, word: &str) -> Vec<Reading> {
        let word = normalize(word);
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

    /// Whether the word stands in a rule or starts a form.
    pub fn knows(&self, word: &str) -> bool {
        let word = normalize(word);
        !self.rule_words(&self.fold(&word)).is_empty() || !self.starting_with(&word).is_empty()
    }

    /// The spelling under which a word is looked up: two words match if they fold alike.
    pub fn fold<'t>(&self, word: &'t str) -> Cow<'t, str> {
        fold(self.grammar.settings(), word)
    }

    /// The readings whose form starts with this word, numerals included.
    pub(super) fn starting_with(&self, word: &str) -> Vec<Reading> {
        let forms = self.index.forms(&self.fold(word));
        let mut readings: Vec<_> = forms.into_iter().map(|(entry, cell)| Reading::new(entry, cell, None)).collect();
        let numeral = match word {
            _ if is_roman_numeral(word) => Guess::Roman,
            _ if !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit()) => Guess::Digits,
            _ => return readings,
        };
        let numerals = self.index.guessing_forms("").into_iter();
        let numerals = numerals.filter(|&(entry, _)| self.grammar[self.grammar[entry].function].guess == Some(numeral));
        readings.extend(numerals.map(|(entry, cell)| Reading::new(entry, cell, Some(word.into()))));
        readings
    }

    /// The readings whose form has this word after its first.
    pub(super) fn continuations(&self, word: &str) -> impl Iterator<Item = Reading> {
        self.index.forms_going_on_with(&self.fold(word)).iter().map(|&(entry, cell)| Reading::new(entry, cell, None))
    }

    /// The folded words that follow the first in a reading's form.
    pub(super) fn later_words(&self, reading: &Reading) -> Vec<String> {
        self.index.later_words(reading.entry, Cell { field: reading.field, ending: reading.ending })
    }

    pub(crate) fn rule_words(&self, key: &str) -> &[WordId] {
        self.rule_words.get(key).map_or(&[], |words| words)
    }
}
