//! What a user has settled about a sentence's words, and whether it can all be true of one tree.

use std::cmp::Reverse;
use std::sync::Arc;

use super::spelling::fold;
use super::{Reading, Sentence};
use crate::grammar::Grammar;

/// The columns of a word that every analysis must have, as CoNLL-U writes them. `None` leaves a column open.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Kept {
    /// The dictionary form.
    pub lemma: Option<String>,
    /// The part of speech.
    pub upos: Option<String>,
    /// Some or all of its features, such as `Case=Abl|Number=Sing`.
    pub features: Option<String>,
    /// The number of the word that it depends on, counted from 1, or 0 for the root.
    pub head: Option<usize>,
    /// Its relation to that word.
    pub relation: Option<String>,
}

/// Why no tree can have some [`Kept`] columns, whatever the grammar.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("word {} {cause}", word + 1)]
#[non_exhaustive]
pub struct Contradiction {
    /// The index of the word at which it shows.
    pub word: usize,
    /// What is wrong with that word, such as "is its own head".
    pub cause: String,
}

/// How near a reading is to the kept columns. The greater is the nearer.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Likeness {
    contradicted: Reverse<usize>,
    pub(crate) shared: usize,
}

impl Likeness {
    pub(crate) fn is_contradicted(self) -> bool {
        self.contradicted.0 > 0
    }

    /// What the grammar does not know of a word contradicts nothing.
    fn add(&mut self, is_same: bool, is_known: bool) {
        self.shared += usize::from(is_same);
        self.contradicted.0 += usize::from(!is_same && is_known);
    }
}

impl Kept {
    /// Checks that some tree over a sentence's words has all their columns.
    pub fn check(words: &[Self]) -> Result<(), Contradiction> {
        let fault = |word, cause| Err(Contradiction { word, cause });
        let mut root = None;
        for (index, word) in words.iter().enumerate() {
            if let Some(cause) = word.fault(index + 1, words.len()) {
                return fault(index, cause);
            }
            if word.governor() == Some(None)
                && let Some(first) = root.replace(index + 1)
            {
                return fault(index, format!("is a second root, after word {first}"));
            }
        }
        if let Some(cycle) = first_cycle(words) {
            const NAMED: usize = 10;
            let mut path: Vec<_> = cycle.iter().take(NAMED).map(|word| (word + 1).to_string()).collect();
            path.extend((cycle.len() > NAMED).then(|| "…".to_owned()));
            return fault(cycle[0], format!("is in a cycle of heads: {} → {}", path.join(" → "), path[0]));
        }
        match words.iter().position(|word| word.head.is_none()) {
            Some(word) if !words.iter().any(Self::may_be_root) => {
                fault(word, "has a relation, and no other word is left to be the root".to_owned())
            }
            _ => Ok(()),
        }
    }

    fn fault(&self, number: usize, length: usize) -> Option<String> {
        let is_no_cell = |text: &&String| text.trim().is_empty() || text.contains(['\t', '\n', '\r']);
        let columns = [&self.lemma, &self.upos, &self.features, &self.relation];
        if let Some(text) = columns.into_iter().flatten().find(is_no_cell) {
            return Some(format!("has {text:?}, which cannot stand in a column"));
        }
        match (self.head?, &self.relation) {
            (head, _) if head > length => Some(format!("has the head {head}, which is past the last word, {length}")),
            (head, _) if head == number => Some("is its own head".to_owned()),
            (0, Some(relation)) if !self.names_root() => {
                Some(format!("has the head 0, which needs the relation `root` and not `{relation}`"))
            }
            (head @ 1.., _) if self.names_root() => Some(format!("has the relation `root` and yet the head {head}")),
            _ => None,
        }
    }

    fn names_root(&self) -> bool {
        self.relation.as_deref().is_some_and(|relation| without_subtype(relation).eq_ignore_ascii_case("root"))
    }

    /// The index of its head, or `None` for the root, if that is settled.
    pub(crate) fn governor(&self) -> Option<Option<usize>> {
        self.head.or(self.names_root().then_some(0)).map(|head| head.checked_sub(1))
    }

    pub(crate) fn may_be_root(&self) -> bool {
        self.governor().map_or(self.relation.is_none(), |governor| governor.is_none())
    }

    /// Whether both its head and its relation are settled.
    pub(crate) fn has_arc(&self) -> bool {
        self.governor().is_some_and(|governor| governor.is_none() || self.relation.is_some())
    }

    /// Subtypes do not count.
    pub(crate) fn allows_relation(&self, relation: &str) -> bool {
        self.names_root()
            || self.relation.as_deref().is_none_or(|own| without_subtype(own) == without_subtype(relation))
    }

    pub(crate) fn has_reading(&self) -> bool {
        self.lemma.is_some() || self.upos.is_some() || self.features.is_some()
    }

    /// A word without a reading is its own lemma and an `X`, as in the output.
    pub(crate) fn likeness(&self, grammar: &Grammar, form: &str, reading: Option<&Reading>) -> Likeness {
        let (mut likeness, tags) = (Likeness::default(), reading.map(|own| own.tags(grammar)).unwrap_or_default());
        if let Some(kept) = &self.lemma {
            let own = reading.map(|reading| reading.lemma(grammar)).filter(|lemma| !lemma.is_empty());
            let key = |lemma: &str| fold(grammar.settings(), lemma.trim_start_matches('-')).into_owned();
            let is_listed = own.is_some() && reading.is_some_and(|reading| !reading.is_guess(grammar));
            likeness.add(key(kept) == key(own.as_deref().unwrap_or(form)), is_listed);
        }
        if let Some(kept) = &self.upos {
            likeness.add(kept == tags.upos.as_deref().unwrap_or("X"), tags.upos.is_some());
        }
        let features = self.features.iter().flat_map(|features| features.split('|'));
        for (name, values) in features.filter_map(|feature| feature.split_once('=')) {
            let own = tags.feature(name);
            let overlaps = |own: &str| own.split(',').any(|own| values.split(',').any(|kept| kept == own));
            likeness.add(own.is_some_and(overlaps), own.is_some());
        }
        likeness
    }
}

pub(crate) fn without_subtype(relation: &str) -> &str {
    relation.split(':').next().unwrap_or(relation)
}

fn first_cycle(words: &[Kept]) -> Option<Vec<usize>> {
    // By word, where the walk started that first came to it.
    let mut walks = vec![None; words.len()];
    (0..words.len()).find_map(|start| {
        let (mut path, mut word) = (Vec::new(), start);
        while walks[word].is_none() {
            walks[word] = Some(start);
            path.push(word);
            word = words[word].governor()??;
        }
        Some(path.split_off(path.iter().position(|&earlier| earlier == word)?))
    })
}

impl Sentence {
    /// Makes some columns of each token binding. Only the trees that fit them are parses, and every analysis has them,
    /// even if there is no such parse. An analysis then has exactly these tokens as its words.
    pub fn keeping(mut self, columns: impl IntoIterator<Item = Kept>) -> Result<Self, Contradiction> {
        let columns = columns.into_iter().chain(std::iter::repeat_with(Kept::default));
        let columns: Vec<_> = columns.take(self.tokens.len()).collect();
        Kept::check(&columns)?;
        let is_open = columns.iter().all(|kept| *kept == Kept::default());
        self.kept = if is_open { Vec::new() } else { columns.into_iter().map(Arc::new).collect() };
        Ok(Self { given: true, ..self })
    }

    /// Whether any column is [kept](Self::keeping).
    pub fn has_kept(&self) -> bool {
        !self.kept.is_empty()
    }
}
