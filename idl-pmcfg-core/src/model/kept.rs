//! Shifts a model's scores towards a sentence's kept columns.
//!
//! The mask alone would leave the right trees, but a beam would lose them: a correction is just what the model found
//! unlikely. So each word's scores are conditioned on what is kept, and the arcs that are left share all its probability.
//! The others stay at a cost, for the search that looks for the nearest tree when none fits.

use std::sync::Arc;

use super::arc_features::Context;
use super::judge::Judge;
use super::profile::Profile;
use super::{CONTRADICTION, Model};
use crate::grammar::Grammar;
use crate::meter::{Budgeted, Meter};
use crate::plan::{Plan, StepId};
use crate::scores::{Mark, Mask, Scorer, Scores, Site};

/// What it costs to miss a kept head, and the relation to it.
const OTHER_HEAD: f32 = 3.0;
const OTHER_RELATION: f32 = 1.0;
/// A network's arcs count for this much more, so that a forced arc does not drag the right ones with it.
const FIRMNESS: f32 = 1.5;

/// The arcs that a network is to be persuaded of.
#[derive(Default)]
pub(super) struct GivenArcs<'a> {
    mask: Option<&'a Mask>,
    /// The positions that have a kept head or relation.
    pub(super) words: Vec<usize>,
    /// By position.
    relations: Vec<Option<usize>>,
}

impl<'a> GivenArcs<'a> {
    pub(super) fn new(mask: &'a Mask, model: &Model, length: usize) -> Self {
        let relations: Vec<_> =
            (0..length).map(|word| mask.relation(word).map(|name| model.relation_index(name))).collect();
        let is_given = |&word: &usize| relations[word].is_some() || mask.heads(word).is_some() || mask.is_root(word);
        Self { mask: Some(mask), words: (0..length).filter(is_given).collect(), relations }
    }

    /// The root is its own head.
    pub(super) fn allows(&self, head: usize, word: usize, relation: usize) -> bool {
        (head == word || self.relations[word].is_none_or(|kept| kept == relation))
            && self.mask.is_some_and(|mask| mask.allows_head((head != word).then_some(head), word))
    }
}

/// By head of the profile, whether the mask rules it out.
pub(super) fn masked_heads(mask: &Mask, profile: &Profile) -> Vec<bool> {
    let mut is_masked = vec![false; profile.heads.len()];
    for is_allowed in [false, true] {
        let heads = (0..).zip(&profile.head_of_candidate).filter(|one| mask.allows_candidate(one.0) == is_allowed);
        heads.for_each(|(_, &head)| is_masked[head as usize] = !is_allowed);
    }
    is_masked
}

pub(super) fn favour_readings(context: Context, is_masked: &[bool]) -> Context {
    let Context { profile, mut likelihoods, arcs, .. } = context;
    for place in &profile.places {
        let left = place.heads.clone().filter(|&head| !is_masked[head]);
        let best = left.map(|head| likelihoods[head]).reduce(f32::max).unwrap_or(0.0);
        for head in place.heads.clone() {
            let behind = likelihoods[head] - best;
            likelihoods[head] = if is_masked[head] { behind.min(-CONTRADICTION) } else { behind };
        }
    }
    Context { arcs, ..Context::new(likelihoods, profile) }
}

pub(super) fn into_scores(mut judge: Judge, model: &Model, mask: Mask, meter: &mut Meter) -> Budgeted<Scores> {
    let (mask, reach) = (Arc::new(mask), judge.context.profile.reach);
    if let Some(table) = judge.context.arcs.as_mut().map(Arc::make_mut) {
        for (head, dependent) in reach.pairs() {
            table.arc_mut(head, dependent).iter_mut().for_each(|score| *score *= FIRMNESS);
        }
    }
    let shifts = Shifts::new(&mut judge, model, mask.clone(), meter)?;
    let mut scores = match &mut judge.context.arcs {
        Some(table) => {
            let table = Arc::make_mut(table);
            for (head, dependent) in reach.pairs() {
                shifts.apply((head != dependent).then_some(head), dependent, table.arc_mut(head, dependent));
            }
            judge.into_scores(meter)?
        }
        None => Scores::new(judge.tables(), Box::new(Shifted { judge, shifts }), meter)?,
    };
    (scores.mask, scores.firmness) = (Some(mask), FIRMNESS);
    Ok(scores)
}

struct Shifts {
    mask: Arc<Mask>,
    /// By position, if anything is known of its arc.
    of_word: Vec<Option<Shift>>,
}

struct Shift {
    relation: Option<usize>,
    /// What an arc gains whose head is allowed, and one whose relation is too.
    for_head: f32,
    for_arc: f32,
}

impl Shifts {
    fn new(judge: &mut Judge, model: &Model, mask: Arc<Mask>, meter: &mut Meter) -> Budgeted<Self> {
        let Context { profile, likelihoods, .. } = &judge.context;
        let likeliest = profile.places.iter().map(|place| {
            place.heads.clone().max_by(|&a, &b| likelihoods[a].total_cmp(&likelihoods[b])).unwrap_or(place.heads.start)
        });
        let (likeliest, reach): (Vec<_>, _) = (likeliest.collect(), profile.reach);
        let (mut of_word, mut by_relation) = (Vec::new(), vec![0.0; model.relations.len()]);
        for dependent in 0..likeliest.len() {
            if !mask.restricts_arc(dependent) {
                of_word.push(None);
                continue;
            }
            meter.tick(reach.around(dependent).len() * by_relation.len())?;
            let relation = mask.relation(dependent).map(|relation| model.relation_index(relation));
            let root = libm::exp(judge.root(likeliest[dependent]).into());
            let allowed_root = if mask.allows_head(None, dependent) { root } else { 0.0 };
            let (mut all, mut with_head, mut with_arc) = (root, allowed_root, allowed_root);
            for head in reach.around(dependent).filter(|&head| head != dependent) {
                judge.arc(likeliest[head], likeliest[dependent], &mut by_relation);
                let weight: f64 = by_relation.iter().map(|&score| libm::exp(score.into())).sum();
                all += weight;
                if mask.allows_head(Some(head), dependent) {
                    with_head += weight;
                    with_arc += relation.map_or(weight, |relation| libm::exp(by_relation[relation].into()));
                }
            }
            // Nothing is left within reach if the kept head is beyond it.
            let gain = |left: f64| Some(libm::log(all / left) as f32).filter(|gain| gain.is_finite()).unwrap_or(0.0);
            of_word.push(Some(Shift { relation, for_head: gain(with_head), for_arc: gain(with_arc) }));
        }
        Ok(Self { mask, of_word })
    }

    /// `head` is a position, or `None` for the root.
    fn apply(&self, head: Option<usize>, dependent: usize, by_relation: &mut [f32]) {
        let Some(shift) = &self.of_word[dependent] else { return };
        let is_allowed = self.mask.allows_head(head, dependent);
        for (relation, score) in by_relation.iter_mut().enumerate() {
            *score += match head.and(shift.relation) {
                _ if !is_allowed => -OTHER_HEAD,
                Some(kept) if kept != relation => shift.for_head - OTHER_RELATION,
                _ => shift.for_arc,
            };
        }
    }
}

/// For a judge that has no table of arcs.
struct Shifted {
    judge: Judge,
    shifts: Shifts,
}

impl Shifted {
    fn position(&self, head: usize) -> usize {
        self.judge.context.profile.heads[head].position
    }
}

impl Scorer for Shifted {
    fn root(&mut self, head: usize) -> f32 {
        let mut score = [self.judge.root(head)];
        self.shifts.apply(None, self.position(head), &mut score);
        score[0]
    }

    fn arc(&mut self, head: usize, dependent: usize, by_relation: &mut [f32]) {
        self.judge.arc(head, dependent, by_relation);
        self.shifts.apply(Some(self.position(head)), self.position(dependent), by_relation);
    }

    fn step(&mut self, grammar: &Grammar, plan: &Plan, step: StepId, sites: [Option<Site>; 2]) -> f32 {
        self.judge.step(grammar, plan, step, sites)
    }

    fn mark(&self, mark: &Mark) -> Option<f32> {
        self.judge.mark(mark)
    }
}
