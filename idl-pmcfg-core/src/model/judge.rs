//! Answers the search's questions by summing a model's weights.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Model;
use super::arc_features::Context;
use super::hashing::Atom;
use super::mark_features::mark_features;
use super::rule_features::{PartName, Signature};
use super::weights::{ANY_SLOT, Row};
use crate::grammar::Grammar;
use crate::meter::{Budgeted, Meter};
use crate::plan::{Plan, StateId, StepId};
use crate::scores::{Head, Mark, Part, Place, Scorer, Scores, Site, Tables};

type StepWithStates = (StepId, [Option<StateId>; 2]);

pub(super) struct Judge {
    model: Arc<Model>,
    pub(super) context: Context,
    /// In the plan's order.
    parts: Vec<(PartName, Part)>,
    /// Each with the score of the features that need no more than it.
    signatures: FxHashMap<StepWithStates, (Signature, f32)>,
    /// Room for one question, kept to save allocations.
    features: Vec<Atom>,
    rows: Vec<Row>,
}

impl Judge {
    pub(super) fn new(grammar: &Grammar, plan: &Plan, model: Arc<Model>, context: Context) -> Self {
        let parts = plan.parts.iter().map(|&(function, arg)| {
            let relation = arg.map(|arg| grammar[function].args[arg as usize].relation()).unwrap_or_default();
            let name = PartName::new(&grammar[function], arg);
            (name, Part { relation: model.relation_index(&relation), score: model.rule_weights.sum(&[name.feature()]) })
        });
        let parts = parts.collect();
        Self { model, context, parts, signatures: FxHashMap::default(), features: Vec::new(), rows: Vec::new() }
    }

    pub(super) fn into_scores(self, meter: &mut Meter) -> Budgeted<Scores> {
        Scores::new(self.tables(), Box::new(self), meter)
    }

    pub(super) fn tables(&self) -> Tables {
        let Context { profile, likelihoods, spots } = &self.context;
        let heads = profile.heads.iter().zip(likelihoods);
        let places = profile.places.iter().zip(spots).map(|(place, spot)| Place {
            heads: place.heads.clone(),
            bare: place.bare,
            starts_word: spot.likeliest.is_some(),
        });
        Tables {
            heads: heads
                .map(|(head, &likelihood)| Head { position: head.position, likelihood, weight: head.weight })
                .collect(),
            places: places.collect(),
            head_of_candidate: profile.head_of_candidate.clone(),
            reach: profile.reach,
            relations: self.model.relations.clone(),
            parts: self.parts.iter().map(|part| part.1).collect(),
        }
    }
}

impl Scorer for Judge {
    fn root(&mut self, head: usize) -> f32 {
        self.features.clear();
        self.context.root_features(&self.context.profile.heads[head], &mut self.features);
        self.model.weights.sum(&self.features)
    }

    fn arc(&mut self, head: usize, dependent: usize, by_relation: &mut [f32]) {
        let (heads, weights) = (&self.context.profile.heads, &self.model.weights);
        self.features.clear();
        self.context.arc_features(&heads[head], &heads[dependent], &mut self.features);
        self.rows.clear();
        weights.find_rows(&self.features, &mut self.rows);
        let slots = weights.slots(&self.rows);
        let slots = slots.as_flattened();
        by_relation.iter_mut().zip(&slots[1..]).for_each(|(score, own)| *score = slots[usize::from(ANY_SLOT)] + own);
    }

    fn step(&mut self, grammar: &Grammar, plan: &Plan, step: StepId, sites: [Option<Site>; 2]) -> f32 {
        let Self { model, context, parts, signatures, features, .. } = self;
        let states = sites.map(|site| site.map(|site| site.state));
        let (signature, score) = *signatures.entry((step, states)).or_insert_with(|| {
            features.clear();
            let signature = Signature::new(grammar, plan, parts[plan.step(step).part as usize].0, states, features);
            (signature, model.rule_weights.sum(features))
        });
        features.clear();
        context.step_features(signature, sites, features);
        score + model.rule_weights.sum(features)
    }

    fn mark(&self, mark: &Mark) -> Option<f32> {
        let weights = &self.model.weights;
        (!weights.values.is_empty()).then(|| weights.sum(&mark_features(mark)))
    }
}
