//! Log-linear models of each word's reading, and of its head and relation.

use fastrand::Rng;

use super::Example;
use super::learner::{Census, Learner, directions};
use crate::model::arc_features::Context;
use crate::model::gold::{Gold, Governor};
use crate::model::hashing::Atom;
use crate::model::weights::{ANY_SLOT, Slots, Weights};

const READING_EPOCHS: usize = 5;
const READING_RATE: f32 = 0.1;
/// A feature of readings gets a weight if this many readings have it, right or wrong.
const LEAST_READING_COUNT: u32 = 3;
const ARC_EPOCHS: usize = 4;
const ARC_RATE: f32 = 0.06;
/// Wrong readings that are less likely than this are left out of the choice of a head.
const UNLIKELY: f32 = -3.5;
/// An arc whose gradient is smaller is not worth a step.
const NEGLIGIBLE: f32 = 2e-3;

/// Visits the examples in a new order in each epoch.
fn for_epochs(examples: &[&Example], epochs: usize, mut visit: impl FnMut(&Context, &Gold)) {
    let (mut random, mut examples) = (Rng::with_seed(0), examples.to_vec());
    for _ in 0..epochs {
        random.shuffle(&mut examples);
        examples.iter().for_each(|example| visit(example.any_view(&mut random), &example.gold));
    }
}

pub(super) fn learn_readings(examples: &[&Example]) -> Weights {
    let mut census = Census::default();
    for profile in examples.iter().map(|example| &example.views[0].profile) {
        let ambiguous =
            profile.places.iter().filter(|place| place.heads.len() > 1).flat_map(|place| place.heads.clone());
        ambiguous.for_each(|id| census.add(&profile.reading_features(&profile.heads[id]), ANY_SLOT));
    }
    let mut learner = census.learner(LEAST_READING_COUNT, READING_RATE);
    for_epochs(examples, READING_EPOCHS, |Context { profile, .. }, gold| {
        for place in profile.places.iter().filter(|place| place.heads.len() > 1) {
            let alternative =
                |id: usize| (profile.reading_features(&profile.heads[id]), profile.heads[id].weight, gold.is_right[id]);
            learner.choose(&place.heads.clone().map(alternative).collect::<Vec<_>>());
        }
    });
    learner.weights
}

pub(super) fn learn_arcs(examples: &[&Example], relations: usize) -> Weights {
    let mut census = Census::default();
    let mut features = Vec::new();
    for Example { views, gold, .. } in examples {
        for position in 0..gold.arcs.len() {
            let Some((head, dependent, relation)) = right_arc(&views[0], gold, position) else { continue };
            features.clear();
            views.iter().for_each(|view| arc_features(view, head, dependent, &mut features));
            features.sort_unstable();
            features.dedup();
            census.add(&features, ANY_SLOT);
            if head.is_some() {
                census.add(&features, relation as u8 + 1);
            }
        }
    }
    let mut learner = census.learner(1, ARC_RATE);
    for_epochs(examples, ARC_EPOCHS, |context, gold| {
        (0..gold.arcs.len()).for_each(|position| learn_head(&mut learner, context, gold, position, relations));
    });
    learner.weights
}

fn arc_features(context: &Context, head: Option<usize>, dependent: usize, out: &mut Vec<Atom>) {
    let heads = &context.profile.heads;
    match head {
        Some(head) => context.arc_features(&heads[head], &heads[dependent], out),
        None => context.root_features(&heads[dependent], out),
    }
}

/// The treebank's arc to a position, between the likeliest of the right readings.
fn right_arc(context: &Context, gold: &Gold, position: usize) -> Option<(Option<usize>, usize, usize)> {
    let reading = |position: usize| {
        let right = context.profile.places[position].heads.clone().filter(|&id| gold.is_right[id]);
        right.max_by(|&a, &b| context.likelihoods[a].total_cmp(&context.likelihoods[b]))
    };
    match gold.arcs[position]? {
        (Governor::Root, _) => Some((None, reading(position)?, 0)),
        (Governor::Position(head), relation) => Some((Some(reading(head)?), reading(position)?, relation)),
        (Governor::Unknown, _) => None,
    }
}

/// One step for the choice of a word's reading, its head, the head's reading and the relation, all at once.
fn learn_head(learner: &mut Learner, context: &Context, gold: &Gold, position: usize, relations: usize) {
    let Some((right_head, right_dependent, right_relation)) = right_arc(context, gold, position) else { return };
    let (profile, likelihoods) = (&context.profile, &context.likelihoods);
    let (mut features, mut arcs, mut scores, mut right) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut rows = Vec::new();
    let others = || profile.reach.around(position).filter(|&other| other != position);
    for dependent in profile.places[position].heads.clone() {
        for head in others().flat_map(|other| profile.places[other].heads.clone()).map(Some).chain([None]) {
            let prior = likelihoods[dependent] + head.map_or(0.0, |head| likelihoods[head]);
            if prior < UNLIKELY && (head, dependent) != (right_head, right_dependent) {
                continue;
            }
            let (first_row, first_score) = (rows.len(), scores.len());
            features.clear();
            arc_features(context, head, dependent, &mut features);
            learner.weights.find_rows(&features, &mut rows);
            let slots = learner.weights.slots(&rows[first_row..]);
            let slots = slots.as_flattened();
            let choices = if head.is_some() { relations } else { 1 };
            scores.extend(slots[1..=choices].iter().map(|score| prior + slots[usize::from(ANY_SLOT)] + score));
            arcs.push((first_row..rows.len(), first_score..scores.len()));
            let has_right_readings = gold.is_right[dependent] && head.is_none_or(|head| gold.is_right[head]);
            if has_right_readings && gold.merit(profile, head, dependent, right_relation) > 0.0 {
                right.push(first_score + right_relation);
            }
        }
    }
    let Some(directions) = directions(&scores, |index| right.contains(&index)) else { return };
    for (own_rows, own_scores) in arcs {
        let directions = &directions[own_scores];
        if directions.iter().any(|direction| direction.abs() > NEGLIGIBLE) {
            let mut slots = Slots::default();
            slots[0][0] = directions.iter().sum();
            slots.as_flattened_mut()[1..=directions.len()].copy_from_slice(directions);
            learner.push(&rows[own_rows], &slots);
        }
    }
}
