//! An averaged perceptron with a margin, which learns the weights of rules and phrases from the parser's own forests.
//!
//! The treebank's tree is often not in the forest. So each step goes from a tree that scores well and is bad, towards
//! one that scores well and is good.

use std::sync::Arc;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::{Annotated, in_parallel, read};
use crate::forest::{Edge, Forest, Origin};
use crate::meter::Meter;
use crate::model::Model;
use crate::model::arc_features::Context;
use crate::model::binding::Binding;
use crate::model::gold::Gold;
use crate::model::rule_features::{PartName, Signature};
use crate::model::weights::HashedWeights;
use crate::parser::Parser;
use crate::scores::NO_HEAD;
use crate::text::lattice::Lattice;

const EPOCHS: usize = 3;
const RATE: f32 = 0.1;
/// Where AdaGrad's sums of squares start, which keeps the first steps of a rare feature small.
const DAMPING: f32 = 4.0;
/// What a point of merit adds in the search for the good tree, and takes away in the search for the bad one.
const HOPE: f32 = 4.0;
const FEAR: f32 = 0.5;
/// The sentences that are parsed with the same weights.
const BATCH: usize = 16;
/// Longer sentences take much time, and their forests seldom hold a good tree.
const LONGEST_SENTENCE: usize = 32;

/// How often a sentence is shown without its punctuation.
const UNPUNCTUATED_SHARE: f32 = 0.25;

/// One sentence of the treebank.
struct Example {
    lattice: Lattice,
    gold: Gold,
    /// The sentence as written and, if it has punctuation, without it, so that the model learns to parse both.
    views: Vec<Context>,
}

impl Example {
    fn new(parser: &Parser, sentence: &Annotated, model: &Model) -> Option<Self> {
        let (lattice, profile, gold) = read(parser, sentence, model).filter(|read| read.0.len <= LONGEST_SENTENCE)?;
        let (bare, heads) = (profile.is_punctuated.then(|| profile.clone().without_punctuation()), profile.heads.len());
        let weighed = |profile| model.weigh(profile, vec![0.0; heads], None, &mut Meter::unlimited()).ok();
        Some(Self { lattice, gold, views: [profile].into_iter().chain(bare).map(weighed).collect::<Option<_>>()? })
    }

    fn any_view(&self, random: &mut Rng) -> &Context {
        &self.views[if random.f32() < UNPUNCTUATED_SHARE { self.views.len() - 1 } else { 0 }]
    }
}

/// The network of `model` must not have seen the treebank.
pub(super) fn learn(parser: &Parser, treebank: &[&Annotated], model: &Model) -> Arc<HashedWeights> {
    let mut random = Rng::with_seed(0);
    let examples = in_parallel(treebank.len(), |index| Example::new(parser, treebank[index], model));
    let mut short: Vec<_> = examples.iter().flatten().collect();
    let mut visits = Vec::new();
    for _ in 0..EPOCHS {
        random.shuffle(&mut short);
        visits.extend(short.iter().map(|&example| (example, example.any_view(&mut random))));
    }
    let batches = visits.len().div_ceil(BATCH);
    let (mut weights, mut average) = (Arc::new(HashedWeights::zero()), HashedWeights::zero());
    let mut squares = vec![DAMPING; average.0.len()];
    for (done, batch) in visits.chunks(BATCH).enumerate() {
        let model = Arc::new(Model { rule_weights: weights.clone(), ..model.clone() });
        let binding = Binding::new(parser.grammar(), &parser.plan, model);
        let directions = in_parallel(batch.len(), move |index| {
            let (example, view) = batch[index];
            direction(parser, binding.clone(), example, view).unwrap_or_default()
        });
        let lasting = (batches - done) as f32 / batches as f32;
        for (place, direction) in directions.into_iter().flatten() {
            squares[place] += direction * direction;
            let step = RATE * direction / squares[place].sqrt();
            Arc::make_mut(&mut weights).0[place] += step;
            average.0[place] += lasting * step;
        }
    }
    Arc::new(average)
}

/// How one sentence would have the weights change.
fn direction(
    parser: &Parser,
    binding: Arc<Binding>,
    example: &Example,
    view: &Context,
) -> Option<FxHashMap<usize, f32>> {
    let (grammar, plan, meter) = (parser.grammar(), &parser.plan, &mut Meter::unlimited());
    let scores = binding.score_in(view.clone(), meter).ok()?;
    let mut forest = parser.first_pass(&example.lattice, &scores, meter)?;
    let merit = |forest: &Forest, edge: &Edge| {
        let (profile, [head, dependent]) = (&view.profile, [edge.left, edge.right].map(|node| forest.head(node)));
        match edge.label.origin() {
            _ if dependent == NO_HEAD => 0.0,
            Origin::Choice => example.gold.merit(profile, None, dependent as usize, 0),
            Origin::Step(step) if head != NO_HEAD => example.gold.merit(
                profile,
                Some(head as usize),
                dependent as usize,
                scores.part(plan.step(step)).relation,
            ),
            _ => 0.0,
        }
    };
    let mut direction = FxHashMap::default();
    let mut merits = [0.0; 2];
    for (side, (bonus, sign)) in [(HOPE, 1.0), (-HOPE - FEAR, -1.0)].into_iter().enumerate() {
        forest.add_to_scores(|forest, edge| bonus * merit(forest, edge));
        for edge in forest.best_derivation() {
            merits[side] += merit(&forest, &edge);
            let Origin::Step(step) = edge.label.origin() else { continue };
            let part = PartName::new(&grammar[plan.step(step).function], plan.step(step).arg);
            let sites = [edge.left, edge.right].map(|node| forest.site(node));
            let mut features = vec![part.feature()];
            let signature =
                Signature::new(grammar, plan, part, sites.map(|site| site.map(|site| site.state)), &mut features);
            view.step_features(signature, sites, &mut features);
            features
                .into_iter()
                .for_each(|feature| *direction.entry(HashedWeights::place(feature)).or_default() += sign);
        }
    }
    (merits[0] > merits[1]).then_some(direction)
}
