//! Learns a model from a treebank, in three stages: readings, arcs, and rules.
//!
//! Each stage builds on the scores of the one before. Those are too good on the sentences that they were learnt from,
//! so each sentence gets them from a model that has not seen it.

mod learner;
mod local;
mod marks;
mod rules;

use std::sync::Arc;

use fastrand::Rng;

use crate::meter::Meter;
use crate::model::arc_features::Context;
use crate::model::gold::{Gold, relations_by_frequency};
use crate::model::profile::Profile;
use crate::model::weights::Weights;
use crate::model::{GoldWord, Model};
use crate::parser::Parser;
use crate::text::Sentence;
use crate::text::lattice::Lattice;

/// The parts that the treebank is split into, each to be scored by a model of the others.
const FOLDS: usize = 3;
/// So many sentences in a row go to one fold, as neighbours share their words.
const PASSAGE: usize = 20;
/// How often a sentence is shown without its punctuation.
const UNPUNCTUATED_SHARE: f32 = 0.33;
/// Longer sentences take much time and teach little.
const LONGEST_SENTENCE: usize = 120;

/// One sentence of the treebank.
struct Example {
    lattice: Lattice,
    gold: Gold,
    /// The sentence as written and, if it has punctuation, without it, so that the model learns to parse both.
    views: Vec<Context>,
    fold: usize,
}

impl Example {
    /// Gives `None` for a sentence that is empty or too long.
    fn new(parser: &Parser, sentence: &Sentence, words: &[GoldWord], model: &Model, fold: usize) -> Option<Self> {
        let meter = &mut Meter::unlimited();
        let (lattice, _) = Lattice::new(parser.lexicon(), sentence, true, meter);
        (1..=LONGEST_SENTENCE).contains(&lattice.len).then_some(())?;
        let profile = Profile::new(parser.subject(sentence, &lattice), meter).ok()?;
        let gold = Gold::new(words, parser.lexicon(), &lattice, &profile, model);
        let bare = profile.is_punctuated.then(|| profile.clone().without_punctuation());
        let unscored = |profile: Profile| Context::new(vec![0.0; profile.heads.len()], profile);
        Some(Self { lattice, gold, views: [profile].into_iter().chain(bare).map(unscored).collect(), fold })
    }

    fn weigh_readings(&mut self, weights: &Weights) {
        for view in &mut self.views {
            if let Ok(likelihoods) = view.profile.likelihoods(weights, &mut Meter::unlimited()) {
                *view = Context::new(likelihoods, view.profile.clone());
            }
        }
    }

    fn any_view(&self, random: &mut Rng) -> &Context {
        &self.views[if random.f32() < UNPUNCTUATED_SHARE { self.views.len() - 1 } else { 0 }]
    }
}

impl Model {
    /// Learns to rank the parser's trees as a treebank does. The same grammar and treebank give the same model, with any
    /// number of threads. `progress` is told from time to time what share of the work is done.
    pub fn train(parser: &Parser, treebank: &[(Sentence, Vec<GoldWord>)], mut progress: impl FnMut(f64)) -> Self {
        let untrained = Self::untrained(relations_by_frequency(treebank.iter().flat_map(|(_, words)| words)));
        let example = |(index, (sentence, words)): (usize, &(Sentence, Vec<GoldWord>))| {
            Example::new(parser, sentence, words, &untrained, index / PASSAGE % FOLDS)
        };
        let mut examples: Vec<_> = treebank.iter().enumerate().filter_map(example).collect();
        let mut readings = for_each_fold(&examples, local::learn_readings);
        examples.iter_mut().for_each(|example| example.weigh_readings(&readings[example.fold]));
        progress(0.05);

        let relations = untrained.relations.len();
        let mut arcs = for_each_fold(&examples, |others| Arc::new(local::learn_arcs(others, relations)));
        progress(0.35);

        let mut weights = readings.swap_remove(FOLDS).list();
        weights.extend(arcs.swap_remove(FOLDS).list());
        weights.extend(marks::learn_anchors(treebank).list());
        let held_out: Vec<_> = arcs.into_iter().map(|weights| Self { weights, ..untrained.clone() }).collect();
        let rule_weights = rules::learn(parser, &examples, held_out, |done| progress(0.35 + 0.65 * done));
        let model = Self { weights: Arc::new(Weights::new(weights)), rule_weights, ..untrained };
        // Rounding as the file does makes a model rank alike before and after it is stored.
        Self::from_bytes(&model.to_bytes()).unwrap_or(model)
    }
}

/// Learns once without each fold, and last from all the examples.
fn for_each_fold<T: Send>(examples: &[Example], learn: impl Fn(&[&Example]) -> T + Sync + Send) -> Vec<T> {
    in_parallel(FOLDS + 1, |fold| learn(&examples.iter().filter(|example| example.fold != fold).collect::<Vec<_>>()))
}

/// The results of some jobs, in order.
fn in_parallel<T: Send>(jobs: usize, job: impl Fn(usize) -> T + Sync + Send) -> Vec<T> {
    use rayon::prelude::*;
    (0..jobs).into_par_iter().with_max_len(1).map(job).collect()
}
