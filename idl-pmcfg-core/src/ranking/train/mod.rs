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

use super::arc_features::Context;
use super::gold::{Gold, relations_by_frequency};
use super::profile::Profile;
use super::weights::Weights;
use super::{GoldWord, Model};
use crate::text::lattice::Lattice;
use crate::{Parser, Sentence};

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
    fn any_view(&self, random: &mut Rng) -> &Context {
        &self.views[if random.f32() < UNPUNCTUATED_SHARE { self.views.len() - 1 } else { 0 }]
    }
}

impl Model {
    /// Learns to rank the parser's trees as a treebank does. The same grammar and treebank give the same model, with any
    /// number of threads. `progress` is told from time to time what share of the work is done.
    pub fn train(parser: &Parser, treebank: &[(Sentence, Vec<GoldWord>)], mut progress: impl FnMut(f64)) -> Self {
        let untrained = Self::untrained(relations_by_frequency(treebank.iter().flat_map(|(_, words)| words)));
        let mut examples = Vec::new();
        for (index, (sentence, words)) in treebank.iter().enumerate() {
            let lattice = Lattice::new(&parser.lexicon, sentence, true);
            if (1..=LONGEST_SENTENCE).contains(&lattice.len) {
                let profile = Profile::new(parser, sentence, &lattice);
                let gold = Gold::new(words, &parser.lexicon, &lattice, &profile, &untrained);
                let bare = profile.is_punctuated.then(|| profile.clone().without_punctuation());
                let unscored = |profile: Profile| Context::new(vec![0.0; profile.heads.len()], profile);
                let views = [profile].into_iter().chain(bare).map(unscored).collect();
                examples.push(Example { lattice, gold, views, fold: index / PASSAGE % FOLDS });
            }
        }
        // The last "fold" leaves nothing out.
        let without = |fold| examples.iter().filter(move |example| example.fold != fold).collect::<Vec<_>>();
        let mut readings = in_parallel(FOLDS + 1, |fold| local::learn_readings(&without(fold)));
        for example in &mut examples {
            let rescored =
                |view: Context| Context::new(view.profile.likelihoods(&readings[example.fold]), view.profile);
            example.views = std::mem::take(&mut example.views).into_iter().map(rescored).collect();
        }
        progress(0.05);

        let without = |fold| examples.iter().filter(move |example| example.fold != fold).collect::<Vec<_>>();
        let relations = untrained.relations.len();
        let mut arcs = in_parallel(FOLDS + 1, |fold| Arc::new(local::learn_arcs(&without(fold), relations)));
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

/// The results of some jobs, in order.
fn in_parallel<T: Send>(jobs: usize, job: impl Fn(usize) -> T + Sync + Send) -> Vec<T> {
    use rayon::prelude::*;
    (0..jobs).into_par_iter().with_max_len(1).map(job).collect()
}
