//! How likely each reading of a word is, going by the word and by what its neighbours may be.

use super::hashing::{Atom, features, join};
use super::profile::{Head, Place, Profile, Role};
use super::weights::Weights;
use crate::meter::{Budgeted, Meter};

/// How many positions to each side are searched for a word that agrees or a verb.
const WINDOW: usize = 6;
/// What the features of one reading take, in the meter's units.
const READING_WORK: usize = 1000;

impl Profile {
    /// By head, the logarithm of its probability among the readings at its position.
    pub(crate) fn likelihoods(&self, weights: &Weights, meter: &mut Meter) -> Budgeted<Vec<f32>> {
        let mut likelihoods = vec![0.0; self.heads.len()];
        for place in &self.places {
            meter.tick(place.heads.len() * READING_WORK)?;
            for id in place.heads.clone().filter(|_| place.heads.len() > 1) {
                likelihoods[id] = self.heads[id].weight + weights.sum(&self.reading_features(&self.heads[id]));
            }
            normalize(&mut likelihoods[place.heads.clone()]);
        }
        Ok(likelihoods)
    }

    pub(crate) fn reading_features(&self, head: &Head) -> Vec<Atom> {
        let Head { position, form, lemma, pos, morph, fine, class, case, number, source, .. } = *head;
        let (place, edge) = (&self.places[position], Place::default());
        let is_word = |other: &usize| !self.places[*other].is_enclitic;
        let mut before = (0..position).rev().filter(is_word);
        let mut after = (position + 1..self.places.len()).filter(is_word);
        let neighbours = [before.next(), before.next(), after.next(), after.next()];
        let [previous, earlier, next, later] = neighbours.map(|other| other.map_or(&edge, |other| &self.places[other]));
        let [agrees_1, agrees_2, agrees_3, agrees_4] =
            neighbours.map(|other| other.map_or(0, |other| self.roles_in_accord(head, other)));
        let window = || {
            (position.saturating_sub(WINDOW)..self.places.len().min(position + WINDOW + 1))
                .filter(|&other| other != position)
        };
        let agrees_nearby = window().fold(0, |roles, other| roles | self.roles_in_accord(head, other));
        let is_verb = |other: usize| self.readings(other).iter().all(|reading| reading.role == Role::FiniteVerb);
        let verb_fits = |other: usize| self.readings(other).iter().any(|verb| verb.number == number);
        let verbs =
            window().filter(|&other| is_verb(other)).fold(0, |fits, other| fits | (1 + u32::from(verb_fits(other))));
        let enclitic = self.places.get(position + 1).filter(|next| next.is_enclitic).map_or(0, |next| next.form);
        let (mark_before, mark_after) = (place.mark_before, self.mark_after(position + usize::from(enclitic != 0)));
        let shape = join!(place.is_capitalised, position == 0);
        let mut out = Vec::new();
        features! { out;
            1: pos;
            2: morph;
            3: fine;
            4: class, source;
            5: lemma;
            6: lemma, pos;
            7: lemma, morph;
            8: form, pos;
            9: form, fine, lemma;
            10: place.endings[0], morph, number;
            11: place.endings[1], fine;
            12: place.endings[2], morph, number;
            13: place.endings[2], pos, source;
            14: place.possible_pos, pos;
            15: place.possible_morphs, morph, number;
            16: place.possible_morphs, fine;
            17: shape, pos, source;
            18: enclitic, source, pos;
            19: previous.form, pos;
            20: previous.form, case;
            21: previous.possible_pos, morph;
            22: previous.possible_morphs, case, number;
            23: previous.endings[1], case, number;
            24: next.form, pos;
            25: next.possible_pos, morph;
            26: next.possible_morphs, case, number;
            27: next.endings[1], case, number;
            28: earlier.form, case;
            29: earlier.possible_pos, previous.possible_pos, head.role;
            30: later.possible_pos, next.possible_pos, head.role;
            31: agrees_1, head.role;
            32: agrees_2, head.role;
            33: agrees_3, head.role;
            34: agrees_4, head.role;
            35: agrees_nearby, head.role, case;
            36: verbs, head.role, case;
            37: mark_before, morph;
            38: mark_after, next.form == 0, morph;
            39: form, pos, next.possible_morphs;
            40: form, pos, mark_before, position == 0;
            41: class, case;
            42: lemma, number;
        }
        out
    }

    /// A bit for the role of each reading at a position that agrees with `head`.
    fn roles_in_accord(&self, head: &Head, position: usize) -> Atom {
        let in_accord = self.readings(position).iter().filter(|other| other.agrees_with(head));
        in_accord.fold(0, |roles, other| roles | 1 << other.role as u32)
    }
}

/// Shifts logarithms so that their probabilities add up to 1.
fn normalize(scores: &mut [f32]) {
    let highest = scores.iter().copied().fold(f32::MIN, f32::max);
    let total = highest + scores.iter().map(|score| (score - highest).exp()).sum::<f32>().ln();
    scores.iter_mut().for_each(|score| *score -= total);
}
