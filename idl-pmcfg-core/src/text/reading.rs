//! One analysis of a word, and the lemma and tags that the grammar gives it.

use std::sync::Arc;

use crate::grammar::lexicon::Cell;
use crate::grammar::{EntryId, Grammar, Guess};

/// A word taken as one form of one lexical entry.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The entry.
    pub entry: EntryId,
    /// An index into the fields of the entry's category.
    pub field: u32,
    pub(crate) ending: u32,
    /// What fills the open stem of a guessing entry. A word has many readings, and few stems.
    pub(crate) stem: Option<Arc<str>>,
}

impl Reading {
    pub(super) fn new(entry: EntryId, cell: Cell, stem: Option<Arc<str>>) -> Self {
        Self { entry, field: cell.field, ending: cell.ending, stem }
    }

    /// Whether the word was unknown, and this reading comes from its ending.
    pub fn is_guess(&self, grammar: &Grammar) -> bool {
        matches!(grammar[grammar[self.entry].function].guess, Some(Guess::Word | Guess::Capital))
    }

    /// The form as the lexicon spells it.
    pub fn form(&self, grammar: &Grammar) -> String {
        self.with_stem(grammar.spell(self.entry, self.cell()))
    }

    /// The first form in another field of its entry, with the same stem if that was guessed.
    pub fn form_in(&self, grammar: &Grammar, field: u32) -> Option<String> {
        grammar.forms_of(self.entry, field).next().map(|form| self.with_stem(form))
    }

    pub(super) fn form_in_full(&self, grammar: &Grammar) -> String {
        self.with_stem(grammar.spell_in_full(self.entry, self.cell()))
    }

    pub(crate) fn cell(&self) -> Cell {
        Cell { field: self.field, ending: self.ending }
    }

    /// The dictionary form.
    pub fn lemma(&self, grammar: &Grammar) -> String {
        self.with_stem(grammar.lemma(self.entry))
    }

    /// The tags of the entry's category, param values, field and function, in rising order of priority.
    pub fn tags(&self, grammar: &Grammar) -> Tags {
        self.gather_tags(grammar, |_| true)
    }

    /// The tags that a model goes by. They keep a feature that a param takes away, such as the case that an adposition
    /// governs, which is not its own but says what it agrees with.
    pub(crate) fn ranking_tags(&self, grammar: &Grammar) -> Tags {
        self.gather_tags(grammar, |tag| !tag.ends_with('='))
    }

    fn gather_tags(&self, grammar: &Grammar, counts_for_param: fn(&str) -> bool) -> Tags {
        let entry = &grammar[self.entry];
        let nonterminal = &grammar[entry.result];
        let category = &grammar[nonterminal.category];
        let mut tags = Tags::parse(&category.tags);
        for (param, &value) in category.params.iter().zip(&nonterminal.values) {
            let own = param.values[value as usize].tags.split([' ', '|']);
            own.filter(|tag| counts_for_param(tag)).for_each(|tag| tags.extend(tag));
        }
        tags.extend(&category.fields[self.field as usize].tags);
        tags.extend(&grammar[entry.function].tags);
        tags
    }

    fn with_stem(&self, form: String) -> String {
        match &self.stem {
            Some(stem) => form.replacen(Guess::STEM, stem, 1),
            None => form,
        }
    }
}

/// A part of speech and morphological features, as Universal Dependencies has them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tags {
    /// The part of speech.
    pub upos: Option<String>,
    /// Names and values, in the alphabetical order of CoNLL-U.
    pub features: Vec<(String, String)>,
}

impl Tags {
    /// Reads tags such as `NOUN Case=Nom|Number=Sing`. A lone `_` is passed over, and `Case=` takes a feature away.
    pub fn parse(text: &str) -> Self {
        let mut tags = Self::default();
        tags.extend(text);
        tags
    }

    /// The value of a feature.
    pub fn feature(&self, name: &str) -> Option<&str> {
        self.features.iter().find(|feature| feature.0 == name).map(|feature| feature.1.as_str())
    }

    fn extend(&mut self, text: &str) {
        for tag in text.split(|c: char| c == '|' || c.is_whitespace()).filter(|tag| !matches!(*tag, "" | "_")) {
            let Some((name, value)) = tag.split_once('=') else {
                self.upos = Some(tag.to_owned());
                continue;
            };
            self.features.retain(|feature| feature.0 != name);
            if !value.is_empty() {
                let sorts_before = |other: &str| lowercase(other).lt(lowercase(name));
                let place = self.features.partition_point(|feature| sorts_before(&feature.0));
                self.features.insert(place, (name.to_owned(), value.to_owned()));
            }
        }
    }
}

fn lowercase(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().map(|byte| byte.to_ascii_lowercase())
}
