//! A treebank's analysis of a sentence, laid over the parser's readings.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use super::Model;
use super::file::is_relation_name;
use super::hashing::text;
use super::profile::{Head, Profile};
use crate::scores::without_subtype;
use crate::text::lattice::Lattice;
use crate::text::{Lexicon, Tags};

/// A word of a treebank, placed in the [`Sentence`](crate::Sentence) that its text gives.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct GoldWord {
    /// The index of its token in the sentence.
    pub token: usize,
    /// Its bytes in that token.
    pub bytes: Range<usize>,
    /// The index of the word that it depends on, or `None` for the root.
    pub head: Option<usize>,
    /// Its relation to that word.
    pub relation: String,
    /// Its part of speech and features.
    pub tags: Option<Tags>,
    /// Its part of speech in the treebank's own notation, which is XPOS in CoNLL-U.
    pub own_tag: Option<String>,
    /// Its dictionary form.
    pub lemma: Option<String>,
    /// Whether its head and relation are known. They are not in a corpus without trees.
    pub is_attached: bool,
}

impl GoldWord {
    /// A word without tags or lemma.
    pub fn new(token: usize, bytes: Range<usize>, head: Option<usize>, relation: impl Into<String>) -> Self {
        Self {
            token,
            bytes,
            head,
            relation: relation.into(),
            tags: None,
            own_tag: None,
            lemma: None,
            is_attached: true,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Governor {
    Root,
    Position(usize),
    /// A word that the parser does not have.
    Unknown,
}

#[derive(Clone)]
pub(crate) struct Gold {
    /// By position, the head and the relation of the word that starts there.
    pub(crate) arcs: Vec<Option<(Governor, usize)>>,
    /// By position, the index of that word.
    pub(crate) word_at: Vec<Option<usize>>,
    /// By head, whether it is one of the treebank's words.
    is_word: Vec<bool>,
    /// By head, whether no reading of that word is closer to the treebank's.
    pub(crate) is_right: Vec<bool>,
}

impl Gold {
    pub(crate) fn new(
        words: &[GoldWord],
        lexicon: &Lexicon,
        lattice: &Lattice,
        profile: &Profile,
        model: &Model,
    ) -> Self {
        let is_at = |word: &GoldWord, span: usize| lattice.spans[span].is_at(word.token, &word.bytes);
        let position_of = |word: &GoldWord| lattice.position_of(word.token, &word.bytes);
        let unset = vec![false; profile.heads.len()];
        let (arcs, word_at) = (vec![None; lattice.len], vec![None; lattice.len]);
        let mut gold = Self { arcs, word_at, is_word: unset.clone(), is_right: unset };
        for (index, word) in words.iter().enumerate() {
            let Some(position) = position_of(word) else { continue };
            gold.word_at[position] = Some(index);
            let governor = match word.head {
                _ if !word.is_attached => Governor::Unknown,
                None => Governor::Root,
                Some(head) => words.get(head).and_then(position_of).map_or(Governor::Unknown, Governor::Position),
            };
            gold.arcs[position] = Some((governor, model.relation_index(&word.relation)));
            let place = &profile.places[position];
            let readings = || place.heads.clone().filter(|&id| is_at(word, profile.heads[id].span));
            let lemma = word.lemma.as_ref().map(|lemma| text(&lexicon.fold(lemma)));
            let closeness = |id: usize| {
                let head: &Head = &profile.heads[id];
                word.tags.as_ref().map_or(0, |tags| agreement(&head.tags, tags))
                    + 2 * i32::from(lemma == Some(head.lemma))
            };
            let closest = readings().map(closeness).max();
            gold.is_word[place.bare as usize] = true;
            for id in readings() {
                (gold.is_word[id], gold.is_right[id]) = (true, Some(closeness(id)) == closest);
            }
        }
        gold
    }

    /// 2 for the right head with the right relation, 1 for the right head alone, and otherwise 0.
    pub(crate) fn merit(&self, profile: &Profile, head: Option<usize>, dependent: usize, relation: usize) -> f32 {
        let governor = head.map_or(Governor::Root, |head| Governor::Position(profile.heads[head].position));
        match self.arcs[profile.heads[dependent].position] {
            Some(right)
                if right.0 == governor && self.is_word[dependent] && head.is_none_or(|head| self.is_word[head]) =>
            {
                if head.is_none() || right.1 == relation {
                    2.0
                } else {
                    1.0
                }
            }
            _ => 0.0,
        }
    }
}

/// How well two sets of tags fit: positive for what they share, negative for what they contradict.
pub(crate) fn agreement(ours: &Tags, theirs: &Tags) -> i32 {
    let compare = |a: Option<&str>, b: Option<&str>| a.zip(b).map_or(0, |(a, b)| if a == b { 1 } else { -1 });
    let feature = |(name, value): &(String, String)| {
        let importance = if matches!(name.as_str(), "Case" | "VerbForm") { 2 } else { 1 };
        importance * compare(Some(value), theirs.feature(name))
    };
    2 * compare(ours.upos.as_deref(), theirs.upos.as_deref()) + ours.features.iter().map(feature).sum::<i32>()
}

/// The relations between words, without subtypes, the most frequent first.
pub(crate) fn relations_by_frequency<'w>(words: impl Iterator<Item = &'w GoldWord>) -> impl Iterator<Item = String> {
    let mut counts = BTreeMap::<&str, usize>::new();
    for word in words.filter(|word| word.head.is_some() && word.relation != "punct") {
        *counts.entry(without_subtype(&word.relation)).or_default() += 1;
    }
    let mut relations: Vec<_> = counts.into_iter().filter(|(name, _)| is_relation_name(name)).collect();
    relations.sort_by_key(|&(_, count)| Reverse(count));
    relations.into_iter().map(|(name, _)| name.to_owned())
}
