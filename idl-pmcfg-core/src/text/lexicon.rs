//! Looks up words as a grammar's flags say.

use std::borrow::Cow;
use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::form_index::FormIndex;
use super::respelling::Respelling;
use super::spelling::{fold, normalize};
use super::{Reading, Token};
use crate::grammar::lexicon::Cell;
use crate::grammar::marks::Role;
use crate::grammar::{EntryId, Grammar, Guess, WordId};

/// An index of a grammar's words. It also splits text into sentences and tokens.
pub struct Lexicon<'g> {
    pub(crate) grammar: &'g Grammar,
    pub(super) index: FormIndex<'g>,
    pub(super) alphabet: OnceLock<FxHashSet<char>>,
    pub(super) respellings: Vec<Respelling>,
    rule_words: FxHashMap<Cow<'g, str>, SmallVec<[WordId; 1]>>,
    /// The declared enclitics that the grammar has a word for, folded and as declared.
    pub(super) enclitics: Vec<(Cow<'g, str>, &'g str)>,
    /// The marks that its sentences may hold, sorted.
    marks: Vec<String>,
    /// If the grammar glues words, the most bytes that one has.
    pub(super) longest_glued: Option<usize>,
    /// The forms that have only marks and punctuation.
    pub(crate) wordless: Vec<(EntryId, Cell)>,
    /// The entries for the literals that its sentences may hold.
    pub(super) literals: Vec<(EntryId, Guess)>,
}

impl<'g> Lexicon<'g> {
    /// Indexes the grammar's stems, in time that does not depend on the number of forms.
    pub fn new(grammar: &'g Grammar) -> Self {
        let mut rule_words = FxHashMap::<_, SmallVec<_>>::default();
        for (id, word) in grammar.words() {
            let key = if grammar.is_mark(word) { word.into() } else { fold(grammar.settings(), word) };
            rule_words.entry(key).or_default().push(id);
        }
        let led_by_marks = grammar.forms_led_by_marks();
        let index = FormIndex::new(grammar, &led_by_marks);
        let longest = || rule_words.keys().map(|word| word.len()).fold(index.longest_form(), usize::max);
        let longest_glued = grammar.marks().iter().any(|mark| Role::of(mark) == Role::Joint).then(longest);
        let respellings = Respelling::all(grammar.settings());
        let mut lexicon = Self {
            grammar,
            alphabet: OnceLock::new(),
            respellings,
            index,
            marks: grammar.marks().to_vec(),
            longest_glued,
            wordless: led_by_marks.iter().filter(|form| form.2.is_none()).map(|form| (form.0, form.1)).collect(),
            rule_words,
            literals: Vec::new(),
            enclitics: Vec::new(),
        };
        let declared = grammar.settings().enclitics.iter().map(|enclitic| enclitic.trim_start_matches('-'));
        let is_used = |word: String| lexicon.knows(&word) || lexicon.continuations(&word).next().is_some();
        let known = declared.filter(|name| is_used(format!("-{name}")));
        lexicon.enclitics = known.map(|name| (lexicon.fold(name), name)).collect();
        lexicon
    }

    /// Makes it read sentences as if the grammar had no other marks.
    pub(crate) fn heed_only(&mut self, marks: &[String]) {
        self.marks = marks.to_vec();
        self.longest_glued = self.longest_glued.filter(|_| marks.iter().any(|mark| Role::of(mark) == Role::Joint));
    }

    /// The marks and the named punctuation that its sentences may hold. For a parser's, that goes by the start category.
    #[doc(hidden)]
    pub fn marks(&self) -> &[String] {
        &self.marks
    }

    /// Whether a token has a place in a parse: it is a word, or punctuation that is named.
    #[doc(hidden)]
    pub fn sees(&self, token: &Token) -> bool {
        !token.is_punctuation || self.marks.binary_search(&token.text).is_ok()
    }

    /// The readings of a form of one or several words, without guesses. The field `lemma` counts as no form.
    pub fn lookup(&self, form: &str) -> Vec<Reading> {
        let form = normalize(form).split_whitespace().collect::<Vec<_>>().join(" ");
        let key = self.fold(&form);
        let mut readings = self.starting_with(form.split(' ').next().unwrap_or(""));
        readings.retain(|reading| self.fold(&reading.form(self.grammar)) == key);
        let others: Vec<_> = self.written_as(&form).filter(|reading| !readings.contains(reading)).collect();
        readings.extend(others);
        readings.retain(|reading| !self.grammar.is_lemma_field(reading.entry, reading.field));
        readings.dedup_by_key(|reading| (reading.entry, reading.field));
        readings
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
        readings.extend(self.as_numeral(word));
        readings
    }

    /// The readings whose form has marks, and is written like this.
    pub(super) fn written_as(&self, form: &str) -> impl Iterator<Item = Reading> {
        self.index.forms_with_marks(&self.fold(form)).iter().map(|&(entry, cell)| Reading::new(entry, cell, None))
    }

    /// The readings whose form has this word after its first.
    pub(super) fn continuations(&self, word: &str) -> impl Iterator<Item = Reading> {
        self.index.forms_going_on_with(&self.fold(word)).iter().map(|&(entry, cell)| Reading::new(entry, cell, None))
    }

    /// The folded words that follow the first in a reading's form.
    pub(super) fn later_words(&self, reading: &Reading) -> Vec<String> {
        self.index.later_words(reading.entry, reading.cell())
    }

    pub(crate) fn rule_words(&self, key: &str) -> &[WordId] {
        self.rule_words.get(key).map_or(&[], |words| words)
    }
}
