//! Gradient descent on sparse weights, with AdaGrad's step sizes.

use rustc_hash::FxHashMap;

use crate::model::hashing::Atom;
use crate::model::weights::{Quad, Row, Slots, Weight, Weights};

/// Counts features, to choose the ones that get a weight.
#[derive(Default)]
pub(super) struct Census(FxHashMap<(Atom, u8), u32>);

impl Census {
    pub(super) fn add(&mut self, features: &[Atom], slot: u8) {
        features.iter().for_each(|&feature| *self.0.entry((feature, slot)).or_default() += 1);
    }

    /// A learner for the features that were seen often enough.
    pub(super) fn learner(self, least_count: u32, rate: f32) -> Learner {
        let frequent = self.0.into_iter().filter(|&(_, count)| count >= least_count);
        let mut weights =
            Weights::new(frequent.map(|((feature, slot), _)| Weight { feature, slot, value: 1.0 }).collect());
        // A slot that fills a row but was never seen gets steps of size 0.
        let square = |seen: f32| if seen == 0.0 { f32::INFINITY } else { 1.0 };
        let squares = weights.values.iter_mut().map(|quad| std::mem::take(quad).map(square)).collect();
        Learner { squares, weights, rate }
    }
}

pub(super) struct Learner {
    pub(super) weights: Weights,
    /// By weight, the sum of its squared gradients.
    squares: Vec<Quad>,
    rate: f32,
}

impl Learner {
    /// Moves the weights of some rows in each slot towards `direction`.
    pub(super) fn push(&mut self, rows: &[Row], direction: &Slots) {
        for row in rows.iter().map(Row::range) {
            for ((weight, square), step) in
                self.weights.values[row.clone()].iter_mut().zip(&mut self.squares[row]).zip(direction)
            {
                *square = std::array::from_fn(|lane| square[lane] + step[lane] * step[lane]);
                *weight = std::array::from_fn(|lane| weight[lane] + self.rate * step[lane] / square[lane].sqrt());
            }
        }
    }

    /// One step for a choice among alternatives, each with its features and a score of its own, towards the right ones.
    pub(super) fn choose(&mut self, alternatives: &[(Vec<Atom>, f32, bool)]) {
        let scores: Vec<_> = alternatives.iter().map(|one| one.1 + self.weights.sum(&one.0)).collect();
        let Some(directions) = directions(&scores, |index| alternatives[index].2) else { return };
        let (mut slots, mut rows) = (Slots::default(), Vec::new());
        for (one, direction) in alternatives.iter().zip(directions) {
            slots[0][0] = direction;
            rows.clear();
            self.weights.find_rows(&one.0, &mut rows);
            self.push(&rows, &slots);
        }
    }
}

/// For a log-linear choice, the gradient of the logarithm of the right answers' probability, by score. Gives `None` if no
/// answer is right.
pub(super) fn directions(scores: &[f32], is_right: impl Fn(usize) -> bool) -> Option<Vec<f32>> {
    let right = || (0..scores.len()).filter(|&index| is_right(index));
    let best_right = right().map(|index| scores[index]).reduce(f32::max)?;
    let best = scores.iter().copied().fold(f32::MIN, f32::max);
    // Most answers are far too unlikely to matter.
    let share = |below_best: f32| if below_best < -16.0 { 0.0 } else { below_best.exp() };
    let mut directions: Vec<_> = scores.iter().map(|score| share(score - best)).collect();
    let total: f32 = directions.iter().sum();
    directions.iter_mut().for_each(|direction| *direction /= -total);
    let right_total: f32 = right().map(|index| share(scores[index] - best_right)).sum();
    right().for_each(|index| directions[index] += share(scores[index] - best_right) / right_total);
    Some(directions)
}
