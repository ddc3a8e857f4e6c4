//! Leads the search to the tree that is closest to a treebank's. The model only breaks ties.

use super::gold::Gold;
use super::judge::Judge;
use crate::grammar::Grammar;
use crate::meter::{Budgeted, Meter};
use crate::plan::{Plan, StepId};
use crate::scores::{Mark, Part, Scorer, Scores, Site, Tables};

/// What a point of merit is worth, and the share that is left to the model.
const MERIT: f32 = 2.0;
const MODEL_SHARE: f32 = 0.02;

pub(super) struct Oracle {
    judge: Judge,
    gold: Gold,
}

impl Oracle {
    pub(super) fn new(judge: Judge, gold: Gold) -> Self {
        Self { judge, gold }
    }

    pub(super) fn favour_readings(gold: &Gold, likelihoods: &mut [f32]) {
        for (likelihood, &is_right) in likelihoods.iter_mut().zip(&gold.is_right) {
            *likelihood = MODEL_SHARE * *likelihood + f32::from(is_right) / 2.0;
        }
    }

    pub(super) fn into_scores(self, meter: &mut Meter) -> Budgeted<Scores> {
        let mut tables = Tables { arcs: None, ..self.judge.tables() };
        tables.parts = tables.parts.iter().map(|&part| Part { score: 0.0, ..part }).collect();
        Scores::new(tables, Box::new(self), meter)
    }

    fn guided(&self, score: f32, head: Option<usize>, dependent: usize, relation: usize) -> f32 {
        MODEL_SHARE * score + MERIT * self.gold.merit(&self.judge.context.profile, head, dependent, relation)
    }
}

impl Scorer for Oracle {
    fn root(&mut self, head: usize) -> f32 {
        let score = self.judge.root(head);
        self.guided(score, None, head, 0)
    }

    fn arc(&mut self, head: usize, dependent: usize, by_relation: &mut [f32]) {
        self.judge.arc(head, dependent, by_relation);
        for (relation, score) in by_relation.iter_mut().enumerate() {
            *score = self.guided(*score, Some(head), dependent, relation);
        }
    }

    fn step(&mut self, _: &Grammar, _: &Plan, _: StepId, _: [Option<Site>; 2]) -> f32 {
        0.0
    }

    fn mark(&self, mark: &Mark) -> Option<f32> {
        self.judge.mark(mark)
    }
}
