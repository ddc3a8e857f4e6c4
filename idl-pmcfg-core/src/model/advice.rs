//! Shows a sentence to the network, and takes its scores of readings and arcs.

use std::sync::Arc;

use compa_network::{Feature, Network, READING_FEATURES, Text};

use super::arc_features::Context;
use super::hashing::join;
use super::kept::GivenArcs;
use super::profile::{Head, Profile};
use crate::meter::{Budgeted, Meter};
use crate::scores::ArcTable;

/// What one step of the network takes, and one arc, in the meter's units.
const STEP_WORK: usize = 2000;
const ARC_WORK: usize = 50;

/// How much of the scores from the network's first reading goes into the priors of its second.
const FIRST_READING_SHARE: f32 = 0.3;
/// A word's arc implies much of its reading, so the reading's own score counts for less.
const READING_SHARE: f32 = 0.5;
/// How far below a pair's best relation any other is at most, and one that the network does not know.
const OTHER_RELATION: f32 = 9.0;
const UNKNOWN_RELATION: f32 = 4.0;
/// How far from an abbreviation arcs are open, and what they cost at most.
const NEAR: usize = 3;
const OPEN_ARC: f32 = 3.0;

impl Profile {
    /// `priors` has the logarithm of each head's weight. The numbers keep the features apart, and stay with them for good.
    pub(crate) fn text(&self, priors: &[f32]) -> Text {
        let mut text = Text::default();
        for (position, place) in self.places.iter().enumerate() {
            let mut marks =
                [join!(500, place.mark_before), join!(501, self.mark_after(position))].map(Feature::grammatical);
            if !self.is_punctuated {
                marks.fill(Feature::NONE);
            }
            let own = [
                Feature::lexical(join!(502, place.form)),
                Feature::grammatical(join!(503, place.endings[1])),
                Feature::lexical(join!(504, place.endings[2])),
                Feature::grammatical(join!(
                    505,
                    place.is_capitalised && !place.is_in_capitals && position > 0,
                    place.is_enclitic
                )),
                Feature::grammatical(join!(506, place.possible_pos)),
            ];
            let readings = place.heads.clone().map(|id| (reading_features(&self.heads[id]), priors[id]));
            text.push(marks, place.mark_before != 0, &own, readings);
        }
        text
    }

    /// `evidence` adds to each head.
    pub(super) fn advised_by(
        self,
        network: &Network,
        evidence: &[f32],
        given: &GivenArcs,
        meter: &mut Meter,
    ) -> Budgeted<Context> {
        let (mut likelihoods, mut arcs) = (vec![0.0; self.heads.len()], ArcTable::new(network.relations()));
        let reaches = (0..self.places.len()).map(|position| self.reach.around(position));
        let pairs: usize = reaches.clone().map(|heads| heads.len()).sum();
        meter.allocate(2 * pairs * network.relations() * size_of::<f32>())?;
        let priors: Vec<_> = self.heads.iter().zip(evidence).map(|(head, evidence)| head.weight + evidence).collect();
        meter.scope(|meter| {
            meter.allocate(self.places.len() * network.bytes_per_word(!given.words.is_empty()))?;
            let text = self.text(&self.after_first_reading(network, &priors, meter)?);
            let allows = |head, word, relation| given.allows(head, word, relation);
            let opinion = network.read_persuaded(&text, &given.words, allows, || meter.tick(STEP_WORK))?;
            for (position, heads) in reaches.enumerate() {
                meter.tick(heads.len() * ARC_WORK)?;
                for (id, score) in self.places[position].heads.clone().zip(opinion.readings(position)) {
                    // The arcs do not say again what a tagger or the spelling has said, so that counts in full.
                    likelihoods[id] =
                        READING_SHARE * score + (1.0 - READING_SHARE) * (evidence[id] - self.heads[id].cost);
                }
                arcs.push(heads.clone(), |scores| opinion.arcs(position, heads.clone(), scores));
                heads.filter(|&head| head != position).for_each(|head| soften(arcs.arc_mut(head, position)));
            }
            Ok(())
        })?;
        self.leave_abbreviations_to_the_grammar(&priors, &mut likelihoods, &mut arcs);
        let mut context = Context::new(likelihoods, self);
        context.arcs = Some(Arc::new(arcs));
        Ok(context)
    }

    /// The network sees each word as a blend of its readings, and reads it better once the wrong ones have faded.
    fn after_first_reading(&self, network: &Network, priors: &[f32], meter: &mut Meter) -> Budgeted<Vec<f32>> {
        let (text, mut priors) = (self.text(priors), priors.to_vec());
        let opinion = network.read(&text, || meter.tick(STEP_WORK))?;
        for (position, place) in self.places.iter().enumerate() {
            let own = priors[place.heads.clone()].iter_mut().zip(opinion.readings(position));
            own.for_each(|(prior, score)| *prior += FIRST_READING_SHARE * score);
        }
        Ok(priors)
    }

    /// Corpora have few abbreviations, and most split off their full stops, so the network is wrong about them and sure.
    /// Their readings and those of figures beside them go by their weights, and any
    /// arc between them and a near word is open.
    fn leave_abbreviations_to_the_grammar(&self, priors: &[f32], likelihoods: &mut [f32], arcs: &mut ArcTable) {
        for position in (0..self.places.len()).filter(|&position| self.places[position].has_full_stop) {
            let near = position.saturating_sub(NEAR)..self.places.len().min(position + NEAR + 1);
            let is_figure = |head: &Head| head.tags.feature("NumForm").is_some_and(|form| form != "Word");
            let figures = near.clone().filter(|&other| self.readings(other).iter().all(is_figure));
            figures
                .chain([position])
                .flat_map(|open| self.places[open].heads.clone())
                .for_each(|id| likelihoods[id] = priors[id]);
            for other in near.filter(|&other| other != position) {
                for (head, dependent) in [(position, other), (other, position)] {
                    arcs.arc_mut(head, dependent).iter_mut().for_each(|score| *score = score.max(-OPEN_ARC));
                }
            }
            // It may head its phrase, as a first name does, and then it has the arcs that the next word would have had.
            let next = Some(position + 1).filter(|&next| next < self.places.len());
            for (other, next) in self.reach.around(position).filter_map(|other| Some((other, next?))) {
                if other != position && other != next {
                    arcs.raise_to([other, position], [other, next]);
                    arcs.raise_to([position, other], [next, other]);
                }
            }
        }
    }
}

/// A grammar may name a relation that the network has not seen, or has not seen there. That should not rule out a head.
fn soften(by_relation: &mut [f32]) {
    let best = by_relation.iter().copied().fold(f32::MIN, f32::max);
    by_relation.iter_mut().for_each(|score| *score = score.max(best - OTHER_RELATION));
    by_relation.iter_mut().take(1).for_each(|score| *score = score.max(best - UNKNOWN_RELATION));
}

/// The first four are also compared between words.
fn reading_features(head: &Head) -> [Feature; READING_FEATURES] {
    let Head { lemma, pos, morph, fine, class, case, number, gender, person, voice, source, .. } = *head;
    let with_case = |hash| if case == 0 { Feature::NONE } else { Feature::grammatical(hash) };
    [
        with_case(join!(510, case, number, gender)),
        with_case(join!(511, case)),
        Feature::grammatical(join!(512, morph)),
        Feature::lexical(join!(513, lemma)),
        Feature::grammatical(join!(514, pos)),
        Feature::grammatical(join!(515, fine)),
        Feature::grammatical(join!(516, class)),
        Feature::grammatical(join!(517, person, number)),
        Feature::grammatical(join!(518, voice, source)),
        Feature::grammatical(join!(519, head.role, case, number)),
    ]
}
