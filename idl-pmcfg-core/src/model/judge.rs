//! Answers the search's questions by summing a model's weights.

use std::sync::Arc;

use super::arc_features::Context;
use super::binding::{Binding, Signatures};
use super::hashing::Atom;
use super::mark_features::mark_features;
use super::rule_features::Signature;
use super::weights::{ANY_SLOT, Row};
use crate::grammar::Grammar;
use crate::meter::{Budgeted, Meter};
use crate::plan::{Plan, StepId};
use crate::scores::{Head, Mark, Place, Scorer, Scores, Site, Tables};

pub(super) struct Judge {
    binding: Arc<Binding>,
    pub(super) context: Context,
    signatures: Signatures,
    /// Room for one question, kept to save allocations.
    features: Vec<Atom>,
    rows: Vec<Row>,
}

impl Drop for Judge {
    fn drop(&mut self) {
        self.binding.give_back(std::mem::take(&mut self.signatures));
    }
}

impl Judge {
    pub(super) fn new(binding: Arc<Binding>, context: Context) -> Self {
        Self { signatures: binding.take_signatures(), binding, context, features: Vec::new(), rows: Vec::new() }
    }

    pub(super) fn into_scores(self, meter: &mut Meter) -> Budgeted<Scores> {
        Scores::new(self.tables(), Box::new(self), meter)
    }

    pub(super) fn tables(&self) -> Tables {
        let Context { profile, likelihoods, spots, arcs } = &self.context;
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
            arcs: arcs.clone(),
            relations: self.binding.model.relations.clone(),
            parts: self.binding.parts.clone(),
            relations_of_index: self.binding.relations_of_index.clone(),
        }
    }
}

impl Scorer for Judge {
    fn root(&mut self, head: usize) -> f32 {
        if let Some(arcs) = &self.context.arcs {
            return arcs.root(self.context.profile.heads[head].position);
        }
        self.features.clear();
        self.context.root_features(&self.context.profile.heads[head], &mut self.features);
        self.binding.model.weights.sum(&self.features)
    }

    fn arc(&mut self, head: usize, dependent: usize, by_relation: &mut [f32]) {
        let (heads, weights) = (&self.context.profile.heads, &self.binding.model.weights);
        if let Some(scores) =
            self.context.arcs.as_ref().and_then(|arcs| arcs.arc(heads[head].position, heads[dependent].position))
        {
            return by_relation.copy_from_slice(scores);
        }
        self.features.clear();
        self.context.arc_features(&heads[head], &heads[dependent], &mut self.features);
        self.rows.clear();
        weights.find_rows(&self.features, &mut self.rows);
        let slots = weights.slots(&self.rows);
        let slots = slots.as_flattened();
        by_relation.iter_mut().zip(&slots[1..]).for_each(|(score, own)| *score = slots[usize::from(ANY_SLOT)] + own);
    }

    fn step(&mut self, grammar: &Grammar, plan: &Plan, step: StepId, sites: [Option<Site>; 2]) -> f32 {
        let Self { binding, context, signatures, features, .. } = self;
        let Binding { model, names, .. } = &**binding;
        let states = sites.map(|site| site.map(|site| site.state));
        let (signature, score) = *signatures.entry((step, states)).or_insert_with(|| {
            features.clear();
            let signature = Signature::new(grammar, plan, names[plan.step(step).part as usize], states, features);
            (signature, model.rule_weights.sum(features))
        });
        features.clear();
        context.step_features(signature, sites, features);
        score + model.rule_weights.sum(features)
    }

    fn confidence(&self, log_probability: f32, is_mark: bool) -> Option<f32> {
        Some(self.binding.model.calibrations[usize::from(is_mark)].confidence(log_probability))
    }

    fn mark(&self, mark: &Mark) -> Option<f32> {
        let weights = &self.binding.model.weights;
        (!weights.values.is_empty()).then(|| weights.sum(&mark_features(mark)))
    }
}
