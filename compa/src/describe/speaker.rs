//! Says a term of a word.
//!
//! A term has wordings from the word's rules, from its entry, for `role` from its relation, and from the grammar's
//! `terms`. Each is a list of alternatives, and the first counts whose tests hold and whose holes can be filled. A hole
//! may ask for a term of another word, so terms recurse along the tree; a budget ends those that would not stop.

use std::borrow::Cow;
use std::cell::Cell;
use std::collections::HashMap;

use compa_syntax::wording::{Comparison, HEAD, Piece, Query, THIS, Wording};

use super::Description;
use super::facts::Facts;
use super::phrase::Phrase;
use super::wordings::{Wordings, base};
use crate::screen::WIDEST_COLUMN;
use crate::text::clipped;

const ROLE: &str = "role";
/// The pieces that one term may try, and the bytes that it may copy.
const MOST_WORK: usize = 20_000;
const MOST_DEPTH: usize = 64;

pub(super) struct Speaker<'s> {
    wordings: &'s Wordings<'s>,
    words: &'s [Facts<'s>],
    /// A word's last dependent with each relation.
    dependents: HashMap<(usize, &'s str), usize>,
    work: Cell<usize>,
    depth: Cell<usize>,
}

impl<'s> Speaker<'s> {
    pub(super) fn new(wordings: &'s Wordings<'s>, words: &'s [Facts<'s>]) -> Self {
        let arcs = words.iter().enumerate().filter_map(|(index, word)| Some((word.head?, word.relation, index)));
        let arcs =
            arcs.flat_map(|(head, relation, index)| [relation, base(relation)].map(|name| ((head, name), index)));
        Self { wordings, words, dependents: arcs.collect(), work: Cell::new(0), depth: Cell::new(0) }
    }

    pub(super) fn description(&self, word: usize) -> Description {
        let grammar = self.wordings.grammar;
        let mut glosses = self.words[word].functions(grammar).map(|function| &grammar[function].gloss);
        let gloss = glosses.find(|gloss| !gloss.is_empty()).cloned();
        Description { heading: self.say("heading", word).text.into(), gloss, form: self.say("form", word).text.into() }
    }

    /// It is empty if no wording fits.
    pub(super) fn say(&self, term: &str, word: usize) -> Phrase<'s> {
        self.work.set(0);
        self.term(term, word).unwrap_or_default()
    }

    /// What the grammar calls a word's relation.
    pub(super) fn name_relation(&self, word: usize) -> Option<String> {
        self.first(self.wordings.of_relation(self.words[word].relation).iter(), word).map(|phrase| phrase.text.into())
    }

    fn term(&self, name: &str, word: usize) -> Option<Phrase<'s>> {
        let (wordings, facts) = (self.wordings, &self.words[word]);
        let own = facts.functions(wordings.grammar).filter_map(|function| wordings.functions.get(&function)?.get(name));
        let by_relation = if name == ROLE { wordings.of_relation(facts.relation) } else { &[] };
        self.spend(facts.rules.len())?;
        self.first(own.flatten().chain(by_relation).chain(wordings.terms.get(name)?), word)
    }

    fn first<'w>(&self, wordings: impl Iterator<Item = &'w Wording>, word: usize) -> Option<Phrase<'s>> {
        let depth = Some(self.depth.get()).filter(|&depth| depth < MOST_DEPTH)?;
        self.depth.set(depth + 1);
        let mut alternatives = wordings.flat_map(|wording| &wording.0).take_while(|_| self.spend(1).is_some());
        let phrase = alternatives.find_map(|pieces| self.fill(pieces, word));
        self.depth.set(depth);
        phrase
    }

    fn fill(&self, pieces: &[Piece], word: usize) -> Option<Phrase<'s>> {
        let mut phrase = Phrase::default();
        for piece in pieces {
            let length = phrase.text.len();
            match piece {
                Piece::Text(text) => phrase.push(text),
                Piece::Hole(query) => phrase.append(self.ask(query, word)?),
                Piece::OptionalHole(query) => phrase.append(self.ask(query, word).unwrap_or_default()),
                Piece::If(query, comparison) => self.holds(query, comparison, word).then_some(())?,
                Piece::Unless(query, comparison) => (!self.holds(query, comparison, word)).then_some(())?,
            }
            self.spend(1 + phrase.text.len().saturating_sub(length))?;
        }
        phrase.trim();
        Some(phrase)
    }

    fn holds(&self, query: &Query, comparison: &Comparison, word: usize) -> bool {
        self.ask(query, word).is_some_and(|Phrase { text, .. }| match comparison {
            Comparison::Exists => true,
            Comparison::Matches(patterns) => {
                self.spend(patterns.len()).is_some() && patterns.iter().any(|pattern| matches(pattern, &text))
            }
            Comparison::Equals(other) => self.ask(other, word).is_some_and(|other| other.text == text),
        })
    }

    fn ask(&self, query: &Query, word: usize) -> Option<Phrase<'s>> {
        let word = self.follow(&query.word, word)?;
        match query.name.as_deref() {
            None => Some(Phrase::quoting(clipped(self.words[word].form, WIDEST_COLUMN).trim(), word)),
            Some(name) if self.wordings.terms.contains_key(name) => self.term(name, word),
            Some(name) => Some(Phrase::from(match self.words[word].value(self.wordings, name)? {
                value if value.len() > WIDEST_COLUMN => Cow::Owned(clipped(&value, WIDEST_COLUMN).into_owned()),
                value => value,
            })),
        }
    }

    /// A term stands for the first word that it quotes.
    fn follow(&self, steps: &[String], word: usize) -> Option<usize> {
        self.spend(steps.len())?;
        steps.iter().enumerate().try_fold(word, |word, (index, step)| match step.as_str() {
            THIS => Some(word),
            HEAD => self.words[word].head,
            term if index == 0 => Some(self.term(term, word)?.mentions.first()?.1),
            relation => self.dependents.get(&(word, relation)).copied(),
        })
    }

    fn spend(&self, work: usize) -> Option<()> {
        self.work.set(self.work.get().saturating_add(work));
        (self.work.get() <= MOST_WORK).then_some(())
    }
}

/// A `*` at the start or at the end of a pattern stands for any letters.
fn matches(pattern: &str, text: &str) -> bool {
    match (pattern.strip_prefix('*'), pattern.strip_suffix('*')) {
        (Some(end), _) => end.strip_suffix('*').map_or_else(|| text.ends_with(end), |middle| text.contains(middle)),
        (None, Some(start)) => text.starts_with(start),
        (None, None) => text == pattern,
    }
}
