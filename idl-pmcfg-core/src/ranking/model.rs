//! A trained model and its file.

use std::sync::Arc;

use super::hashing::{Atom, features, text};
use super::weights::{ANY_SLOT, HashedWeights, SLOTS, Weight, Weights};
use crate::artifact::Envelope;
use crate::artifact::codec::{self, Stored, damaged, records};
use crate::tree::punctuation::Anchor;
use crate::{ArtifactError, Word};

const MODEL: Envelope = Envelope { magic: b"CPMD\r\n\x1a\n", version: 1, kind: "ranking model" };
/// A stored weight is a multiple of this.
const QUANTUM: f32 = 1.0 / 64.0;
/// The relation of arguments whose name the model does not know.
const OTHER_RELATION: &str = "dep";
/// The most relations that a model tells apart.
pub(super) const MOST_RELATIONS: usize = SLOTS - 1;

/// Statistics that rank a grammar's parses. Features are named by what the grammar and the sentence say, not by their
/// place in the grammar, so a model still serves when the grammar grows.
#[derive(Clone, Debug)]
pub struct Model {
    /// Relations without their subtypes. The first stands for all that are not listed.
    pub(super) relations: Vec<String>,
    /// For readings, arcs and punctuation.
    pub(super) weights: Arc<Weights>,
    pub(super) rule_weights: Arc<HashedWeights>,
}

struct StoredModel {
    relations: Vec<String>,
    weights: Vec<StoredWeight>,
    rule_weights: Vec<StoredWeight>,
}

struct StoredWeight {
    /// The distance from the feature before.
    step: u32,
    slot: u8,
    quanta: i16,
}

records! {
    StoredModel { relations, weights, rule_weights }
    StoredWeight { step, slot, quanta }
}

impl Model {
    /// A model without weights, for these relations.
    pub(super) fn untrained(relations: impl Iterator<Item = String>) -> Self {
        let others = relations.filter(|relation| relation != OTHER_RELATION);
        let relations = [OTHER_RELATION.to_owned()].into_iter().chain(others).take(MOST_RELATIONS).collect();
        Self { relations, weights: Arc::default(), rule_weights: Arc::new(HashedWeights::zero()) }
    }

    /// Opens a model file, checking all of it.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ArtifactError> {
        let StoredModel { relations, weights, rule_weights: stored } = codec::decode(MODEL.open(bytes)?)?;
        if !(1..=MOST_RELATIONS).contains(&relations.len()) || !relations.iter().all(|name| is_relation_name(name)) {
            return Err(damaged("its list of relations is not valid"));
        }
        let mut rule_weights = HashedWeights::zero();
        restored(stored).for_each(|weight| rule_weights.0[HashedWeights::place(weight.feature)] = weight.value);
        let weights = Arc::new(Weights::from_sorted(restored(weights)));
        Ok(Self { relations, weights, rule_weights: Arc::new(rule_weights) })
    }

    /// The model's file. Equal models give equal bytes.
    pub fn to_bytes(&self) -> Vec<u8> {
        let hashed = (0..).zip(&self.rule_weights.0).map(|(feature, &value)| Weight { feature, slot: ANY_SLOT, value });
        let (weights, rule_weights) = (stored(self.weights.list().into_iter()), stored(hashed));
        MODEL.seal(&codec::encode(&StoredModel { relations: self.relations.clone(), weights, rule_weights }))
    }

    pub(super) fn relation_index(&self, relation: &str) -> usize {
        self.relations.iter().position(|known| known == without_subtype(relation)).unwrap_or(0)
    }

    pub(crate) fn choose_anchor<'a>(&self, words: &[Word], mark: usize, anchors: &'a [Anchor]) -> Option<&'a Anchor> {
        let scored = anchors.iter().map(|anchor| (self.weights.sum(&anchor_features(words, mark, anchor)), anchor));
        scored.max_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1)
    }
}

/// Leaves out the weights that round to nothing.
fn stored(weights: impl Iterator<Item = Weight>) -> Vec<StoredWeight> {
    let mut previous = 0;
    let rounded =
        weights.map(|weight| (weight, (weight.value / QUANTUM).round() as i16)).filter(|&(_, quanta)| quanta != 0);
    let store = |(Weight { feature, slot, .. }, quanta)| StoredWeight {
        step: feature - std::mem::replace(&mut previous, feature),
        slot,
        quanta,
    };
    rounded.map(store).collect()
}

fn restored(weights: Vec<StoredWeight>) -> impl ExactSizeIterator<Item = Weight> {
    let mut feature: Atom = 0;
    weights.into_iter().map(move |StoredWeight { step, slot, quanta }| {
        feature = feature.saturating_add(step);
        Weight { feature, slot, value: f32::from(quanta) * QUANTUM }
    })
}

pub(super) fn is_relation_name(name: &str) -> bool {
    !name.is_empty() && !name.contains(char::is_whitespace)
}

pub(super) fn without_subtype(relation: &str) -> &str {
    relation.split(':').next().unwrap_or(relation)
}

pub(super) fn anchor_features(words: &[Word], mark: usize, anchor: &Anchor) -> Vec<Atom> {
    let relation_of = |index: usize| words.get(index).map_or(0, |word| text(without_subtype(&word.relation)));
    let (form, relation, rank) = (text(&words[mark].form), relation_of(anchor.word), anchor.rank.min(2));
    let (side, is_last) = (anchor.side, mark + 1 == words.len());
    let head_side = words[anchor.word].head.map_or(2, |head| u32::from(head < mark));
    let (before, after) = (relation_of(mark.wrapping_sub(1)), relation_of(mark + 1));
    let distance = super::hashing::bucket(anchor.word.abs_diff(mark));
    let mut out = Vec::new();
    features! { out;
        300: side, rank;
        301: side, rank, form, is_last;
        302: side, relation, head_side;
        303: side, relation, rank, head_side;
        304: side, relation, form;
        305: side, relation, before;
        306: side, relation, after;
        307: side, rank, distance;
        308: side, relation, anchor.word < mark;
    }
    out
}
