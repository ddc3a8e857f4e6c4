//! A key to another scheme of annotation: what its trees and tags say about ours.
//!
//! Schemes differ in which of a few words is the head, such as a preposition or its noun, and in their labels. They seldom
//! differ in which words belong together. So an arc is the likelier, the shorter the path between its words in the other
//! tree, and that is all that a new key knows.
//!
//! It learns the rest from the parser's own analyses. The path is a *cue*: "up by SBJ, down by PNOM". The parser errs now
//! here and now there, but mostly gives words with that path an `nsubj` arc. So counting how often each cue went with each
//! arc corrects the parser where it erred, and the next analyses give better counts. A word's own part of speech in that
//! scheme is a cue to its reading in the same way.

use rustc_hash::FxHashMap;

use super::GoldWord;
use super::hashing::{Atom, join, text};
use super::profile::Head;
use crate::scores::ArcTable;
use crate::text::lattice::Lattice;

/// How likely an arc is taken to be whose words are one to four arcs apart, and any other.
const NEAR: [f32; 4] = [0.3, 0.1, 0.015, 0.008];
const FAR: f32 = 0.004;
/// How likely a reading is taken to be before anything is counted, and how likely at least.
const ANY_READING: f32 = 0.3;
const RAREST_READING: f32 = 0.002;
/// A finer cue must be seen so many times to weigh as much as the coarser one.
const CAUTION: f32 = 5.0;

/// What the other scheme says of one choice, ever more exactly.
pub(crate) type Cues<const LEVELS: usize> = [Atom; LEVELS];

#[derive(Clone, Default)]
pub(crate) struct Key(FxHashMap<Atom, Tally>);

#[derive(Clone, Default)]
struct Tally {
    seen: f32,
    /// How often the choice was made, by relation.
    chosen: Vec<f32>,
}

/// Two words that are near each other in the other tree, by position. The root is its own head.
pub(crate) struct Pair {
    pub(crate) head: usize,
    pub(crate) dependent: usize,
    distance: usize,
    pub(crate) cues: Cues<4>,
}

impl Key {
    /// Counts a choice that was open, with its relation if it was made. A reading has relation 0.
    pub(crate) fn count(&mut self, cues: &[Atom], chosen: Option<usize>) {
        for &cue in cues {
            let tally = self.0.entry(cue).or_default();
            tally.seen += 1.0;
            if let Some(relation) = chosen {
                tally.chosen.resize(tally.chosen.len().max(relation + 1), 0.0);
                tally.chosen[relation] += 1.0;
            }
        }
    }

    fn probability(&self, cues: &[Atom], relation: usize, prior: f32) -> f32 {
        cues.iter().map_while(|cue| self.0.get(cue)).fold(prior, |coarser, Tally { seen, chosen }| {
            (chosen.get(relation).unwrap_or(&0.0) + CAUTION * coarser) / (seen + CAUTION)
        })
    }

    /// What a word's tag adds to a reading.
    pub(crate) fn evidence(&self, word: &GoldWord, head: &Head) -> f32 {
        let probability = reading_cues(word, head).map_or(1.0, |cues| self.probability(&cues, 0, ANY_READING));
        libm::logf(probability.max(RAREST_READING))
    }

    /// Favours the arcs that the other tree speaks for. The scores are the logarithms of probabilities before and after.
    pub(crate) fn advise(&self, arcs: &mut ArcTable, words: &[GoldWord], lattice: &Lattice) {
        for Pair { head, dependent, distance, cues } in near_pairs(words, lattice) {
            let scores = arcs.arc_mut(head, dependent);
            let share = 1.0 / scores.len() as f32;
            for (relation, score) in scores.iter_mut().enumerate() {
                let probability = self.probability(&cues, relation, share * NEAR[distance - 1]);
                *score += libm::logf((probability / (share * FAR)).max(1.0));
            }
        }
        arcs.normalize();
    }
}

pub(crate) fn reading_cues(word: &GoldWord, head: &Head) -> Option<Cues<2>> {
    let tag = text(word.own_tag.as_ref()?);
    Some([join!(600, tag, head.morph), join!(601, tag, head.fine)])
}

pub(crate) fn near_pairs(words: &[GoldWord], lattice: &Lattice) -> Vec<Pair> {
    let above = |&word: &usize| words[word].head.filter(|&head| words[word].is_attached && head < words.len());
    let place = |(index, word): (usize, &GoldWord)| {
        let path: Vec<_> = std::iter::successors(Some(index), above).take(1 + NEAR.len()).collect();
        Some((lattice.position_of(word.token, &word.bytes)?, path))
    };
    let placed: Vec<_> = words.iter().enumerate().filter(|(_, word)| word.is_attached).filter_map(place).collect();
    // The first of several conjuncts is their head in one scheme, and only their sibling in another.
    let label = |(index, word): (usize, &GoldWord)| {
        let is_later = words[..index].iter().any(|other| (other.head, &other.relation) == (word.head, &word.relation));
        join!(text(&word.relation), is_later)
    };
    let labels: Vec<_> = words.iter().enumerate().map(label).collect();
    let kind = |word: usize| {
        let upos = words[word].tags.as_ref().and_then(|tags| tags.upos.as_deref());
        join!(upos.map_or(0, text), words[word].own_tag.iter().find_map(|tag| tag.chars().next()).map_or(0, u32::from))
    };
    let pair = |(dependent, up): &(usize, Vec<usize>), (head, down): &(usize, Vec<usize>)| {
        let meeting = |(steps, word)| Some((steps, down.iter().position(|other| other == word)?));
        // The root is as far as its path is long.
        let (rise, fall) = if head == dependent { (up.len(), 0) } else { up.iter().enumerate().find_map(meeting)? };
        (1..=NEAR.len()).contains(&(rise + fall)).then_some(())?;
        let (top, path) = (up[rise.min(up.len() - 1)], up[..rise].iter().chain(&down[..fall]));
        let shape = join!(602, rise, fall, head < dependent, head == dependent);
        let labelled = path.clone().chain(&up[..1]).fold(shape, |cue, &word| join!(cue, labels[word]));
        let tagged = path.chain([&top]).fold(labelled, |cue, &word| join!(cue, kind(word)));
        let cues = [shape, labelled, tagged, join!(tagged, words[top].lemma.as_deref().map_or(0, text))];
        Some(Pair { head: *head, dependent: *dependent, distance: rise + fall, cues })
    };
    placed.iter().flat_map(|dependent| placed.iter().filter_map(|head| pair(dependent, head))).collect()
}

#[test]
fn a_rare_cue_leans_on_the_coarser_one() {
    let mut key = Key::default();
    (0..90).for_each(|_| key.count(&[1, 2], Some(3)));
    (0..9).for_each(|_| key.count(&[1, 2], None));
    key.count(&[1, 4], Some(5));
    assert_eq!(key.probability(&[7, 8], 3, 0.1), 0.1);
    assert!(key.probability(&[1, 2], 3, 0.1) > 0.9 && key.probability(&[1, 2], 5, 0.1) < 0.01);
    assert!(key.probability(&[1, 4], 3, 0.1) > 3.0 * key.probability(&[1, 4], 5, 0.1));
}
