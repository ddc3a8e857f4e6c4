//! A trained model and its file.

use std::sync::Arc;

use compa_network::Network;

use super::calibration::Calibration;
use super::hashing::Atom;
use super::weights::{ANY_SLOT, HashedWeights, SLOTS, Weight, Weights};
use crate::artifact::codec::{self, Stored, damaged, records};
use crate::artifact::{ArtifactError, Envelope};
use crate::scores::relation_index;

const MODEL: Envelope = Envelope { magic: b"CPMD\r\n\x1a\n", version: 2, kind: "ranking model" };
/// A stored weight is a multiple of this.
const QUANTUM: f32 = 1.0 / 64.0;
/// The relation of arguments whose name the model does not know.
const OTHER_RELATION: &str = "dep";
/// The most relations that a model tells apart.
pub(crate) const MOST_RELATIONS: usize = SLOTS - 1;

/// Statistics that rank a grammar's parses. Features are named by what the grammar and the sentence say, not by their
/// place in the grammar, so a model still serves when the grammar grows.
#[derive(Clone, Debug)]
pub struct Model {
    /// Relations without their subtypes. The first stands for all that are not listed.
    pub(crate) relations: Arc<[String]>,
    /// For readings and arcs.
    pub(crate) network: Option<Arc<Network>>,
    /// Of the network's probabilities, for words and for marks.
    pub(crate) calibrations: [Calibration; 2],
    /// For punctuation, and without a network for readings and arcs too.
    pub(crate) weights: Arc<Weights>,
    pub(crate) rule_weights: Arc<HashedWeights>,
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
    Calibration { slope, offset }
}

impl Model {
    /// A model without weights, for these relations.
    pub(crate) fn untrained(relations: impl Iterator<Item = String>) -> Self {
        let others = relations.filter(|relation| relation != OTHER_RELATION);
        let relations = [OTHER_RELATION.to_owned()].into_iter().chain(others).take(MOST_RELATIONS).collect();
        Self {
            relations,
            network: None,
            calibrations: [Calibration::NONE; 2],
            weights: Arc::default(),
            rule_weights: Arc::new(HashedWeights::zero()),
        }
    }

    /// Opens a model file, checking all of it.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ArtifactError> {
        let (version, body) = MODEL.open(bytes)?;
        let read = |input: &mut &[u8]| {
            let stored = Stored::read(input)?;
            if version < 2 {
                return Ok((stored, [Calibration::NONE; 2], None));
            }
            let calibrations = [Stored::read(input)?, Stored::read(input)?];
            // The network is the rest of the body.
            let network =
                Network::from_bytes(std::mem::take(input)).ok_or_else(|| damaged("its network is not valid"))?;
            Ok((stored, calibrations, Some(Arc::new(network))))
        };
        let (StoredModel { relations, weights, rule_weights: stored }, calibrations, network) =
            codec::decode(body, read)?;
        if network.as_ref().is_some_and(|network| network.relations() != relations.len()) {
            return Err(damaged("its network is for other relations"));
        }
        if !(1..=MOST_RELATIONS).contains(&relations.len()) || !relations.iter().all(|name| is_relation_name(name)) {
            return Err(damaged("its list of relations is not valid"));
        }
        let mut rule_weights = HashedWeights::zero();
        restored(stored).for_each(|weight| rule_weights.0[HashedWeights::place(weight.feature)] = weight.value);
        let weights = Arc::new(Weights::from_sorted(restored(weights)));
        Ok(Self { relations: relations.into(), network, calibrations, weights, rule_weights: Arc::new(rule_weights) })
    }

    /// The model's file. Equal models give equal bytes.
    pub fn to_bytes(&self) -> Vec<u8> {
        let hashed = (0..).zip(&self.rule_weights.0).map(|(feature, &value)| Weight { feature, slot: ANY_SLOT, value });
        let (weights, rule_weights) = (stored(self.weights.list().into_iter()), stored(hashed));
        let body = codec::encode(&StoredModel { relations: self.relations.to_vec(), weights, rule_weights });
        match &self.network {
            Some(network) => MODEL.seal(
                &[body, codec::encode(&(self.calibrations[0], self.calibrations[1])), network.to_bytes()].concat(),
            ),
            None => Envelope { version: 1, ..MODEL }.seal(&body),
        }
    }

    pub(crate) fn relation_index(&self, relation: &str) -> usize {
        relation_index(&self.relations, relation)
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

pub(crate) fn is_relation_name(name: &str) -> bool {
    !name.is_empty() && !name.contains(char::is_whitespace)
}
