//! Trains a network by Adam with weight decay.
//!
//! A step's sentences are split into a fixed number of shards, whose gradients are found in parallel and added in order.
//! So the number of threads changes nothing.

use std::cmp::Reverse;
use std::ops::Range;

use fastrand::Rng;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::gradient::{Gradient, Slopes, add_slopes};
use crate::lesson::{Lesson, Noise};
use crate::math::{add_scaled, dot, vectorised};
use crate::matrix::Matrix;
use crate::network::{Layout, Network, Shape};
use crate::product::Factor;
use crate::text::Feature;
use crate::words::Vocabulary;

const SHARDS: usize = 4;
const MOST_SHARD_WORDS: usize = 320;
/// A short course has smaller shards, so that it still takes this many steps.
const LEAST_STEPS: usize = 400;
/// So many shards' sentences are sorted together, as a shard is quickest when its sentences are of one length.
const SORTED_SHARDS: usize = 64;
const NOISE: Noise = Noise { dropout: 0.3, ends: 0.2, unknown_word: 0.25, no_marks: 0.2, tagged: 0.15 };
/// A feature gets a vector if it is among the most frequent, and so many words have it.
const MOST_FEATURES: usize = 22_000;
const LEAST_COUNT: usize = 3;

/// The bound of the random numbers that the table starts with.
const FIRST_VECTORS: f32 = 0.3;
/// Glances are noise at first, so they start out this faint.
const FIRST_GLANCES: f32 = 0.2;

/// How much of its running means of the slope and of its square Adam keeps at each step.
const MEMORIES: [f32; 2] = [0.9, 0.98];
const WARM_UP_STEPS: usize = 100;
const DECAY: f32 = 0.05;
/// A row of the table moves only when its feature occurs, and so takes larger steps.
const TABLE_RATE: f32 = 4.0;
/// A gradient is cut to this many times the usual length.
const LONGEST_GRADIENT: f32 = 2.0;

/// A network in training.
pub struct Learner {
    network: Network,
    /// Adam's running means, for each matrix and for the table.
    means: Vec<[Matrix; 2]>,
    table_means: [Matrix; 2],
    usual_length: f32,
    steps: usize,
    random: Rng,
}

impl Learner {
    /// A network with random weights, for the features and the schemes of these lessons.
    pub fn new(shape: Shape, lessons: &[&Lesson]) -> Self {
        let schemes = 1 + lessons.iter().map(|lesson| lesson.scheme).max().unwrap_or(0);
        let (layout, vocabulary) = (Layout::new(shape, schemes), frequent_features(lessons));
        let mut random = Rng::with_seed(0);
        let mut uniform = |height, width, bound: f32| {
            let mut matrix = Matrix::zero(height, width);
            matrix.values_mut().fill_with(|| bound * (2.0 * random.f32() - 1.0));
            matrix
        };
        let table = uniform(vocabulary.features.len(), shape.feature, FIRST_VECTORS);
        let matrix = |&(height, width): &(usize, usize)| {
            uniform(height, width, if height == 1 { 0.0 } else { (3.0 / height as f32).sqrt() })
        };
        let mut weights: Vec<_> = layout.sizes.iter().map(matrix).collect();
        for attention in &layout.attentions {
            weights[attention.output.weights].values_mut().iter_mut().for_each(|weight| *weight *= FIRST_GLANCES);
        }
        let network = Network::new(shape, layout, vocabulary, table, weights);
        let zeros = |matrix: &Matrix| [(); 2].map(|()| Matrix::zero(matrix.height, matrix.width));
        let (means, table_means) = (network.weights.iter().map(zeros).collect(), zeros(&network.table));
        Self { network, means, table_means, usual_length: f32::INFINITY, steps: 0, random: Rng::with_seed(1) }
    }

    /// The network as it stands.
    pub fn network(&self) -> &Network {
        &self.network
    }

    /// Goes once through some lessons, in a random order, while the size of the steps goes from one rate to another.
    /// `progress` is told the number of words in each step.
    pub fn study(&mut self, lessons: Vec<&Lesson>, rates: Range<f32>, progress: &mut dyn FnMut(usize)) {
        let shards = self.shards(lessons);
        let mut gradients = vec![Gradient::zero(&self.network); SHARDS];
        let mut turned: Vec<_> = self.network.weights.iter().map(Factor::of_transpose).collect();
        for (index, step) in shards.chunks(SHARDS).enumerate() {
            let (network, seed) = (&self.network, self.random.u64(..));
            gradients.par_iter_mut().zip(step).enumerate().with_max_len(1).for_each(|(shard, (gradient, lessons))| {
                let slopes = &mut Slopes { turned: &turned, gradient, are_of_weights: true };
                add_slopes(network, slopes, lessons, NOISE, &mut Rng::with_seed(seed.wrapping_add(shard as u64)));
            });
            let done = (index * SHARDS) as f32 / shards.len() as f32;
            self.take_step(&mut gradients, &mut turned, rates.start + done * (rates.end - rates.start));
            progress(step.iter().flatten().map(|lesson| lesson.words()).sum());
        }
    }

    fn shards<'l>(&mut self, mut lessons: Vec<&'l Lesson>) -> Vec<Vec<&'l Lesson>> {
        let length = Lesson::words;
        let total: usize = lessons.iter().map(|lesson| length(lesson)).sum();
        let most = (total / (SHARDS * LEAST_STEPS)).clamp(1, MOST_SHARD_WORDS);
        self.random.shuffle(&mut lessons);
        let (mut shards, sorted) = (Vec::new(), (SORTED_SHARDS * most * lessons.len() / total.max(1)).max(1));
        for run in lessons.chunks_mut(sorted) {
            run.sort_by_key(|lesson| (lesson.scheme, lesson.has_arcs(), Reverse(length(lesson))));
            let mut words = most;
            for &lesson in &*run {
                if words >= most {
                    (words, _) = (0, shards.push(Vec::new()));
                }
                words += length(lesson);
                shards.last_mut().into_iter().for_each(|shard| shard.push(lesson));
            }
        }
        shards.iter_mut().for_each(|shard| shard.sort_by_key(|lesson| Reverse(length(lesson))));
        self.random.shuffle(&mut shards);
        shards
    }

    /// Leaves the gradients at 0.
    fn take_step(&mut self, gradients: &mut [Gradient], turned: &mut [Factor], rate: f32) {
        let [total, others @ ..] = gradients else { return };
        let mut parts: Vec<_> = total.dense.iter_mut().map(|sum| (sum, Vec::new())).collect();
        for Gradient { dense, rows, .. } in others {
            parts.iter_mut().zip(dense).for_each(|(part, matrix)| part.1.push(matrix));
            for (row, slopes) in rows.drain() {
                total.rows.entry(row).and_modify(|sums| add_scaled(sums, 1.0, &slopes)).or_insert(slopes);
            }
        }
        let squares: Vec<f32> = parts.into_par_iter().map(|(sum, parts)| gather(sum, parts)).collect();
        let length = squares.iter().sum::<f32>().sqrt();
        let allowed = length.min(LONGEST_GRADIENT * self.usual_length);
        if length > 0.0 {
            self.usual_length =
                if self.usual_length.is_finite() { 0.9 * self.usual_length + 0.1 * allowed } else { length };
        }
        self.steps += 1;
        let rate = rate * (self.steps as f32 / WARM_UP_STEPS as f32).min(1.0);
        let adam = Adam { scale: if length > allowed { allowed / length } else { 1.0 }, rate, decay: DECAY };
        let Self { network: Network { weights, factors, table, .. }, means, table_means: [first, second], .. } = self;
        let dense = weights.par_iter_mut().zip(means).zip(&mut total.dense).zip(factors.par_iter_mut().zip(turned));
        rayon::join(
            || {
                dense.for_each(|(((weights, [first, second]), slopes), (factor, turned))| {
                    adam.step(weights.values_mut(), first.values_mut(), second.values_mut(), slopes.values_mut());
                    (*factor, *turned) = (Factor::of_columns(weights), Factor::of_transpose(weights));
                });
            },
            || {
                let adam = Adam { rate: TABLE_RATE * rate, decay: adam.decay / TABLE_RATE, ..adam };
                for (row, mut slopes) in total.rows.drain() {
                    adam.step(table.row_mut(row), first.row_mut(row), second.row_mut(row), &mut slopes);
                }
            },
        );
    }
}

/// Moves the parts into the sum, and returns the square of its length.
fn gather(sum: &mut Matrix, parts: Vec<&mut Matrix>) -> f32 {
    vectorised(
        #[inline(always)]
        || {
            for part in parts {
                for (sum, slope) in sum.values_mut().iter_mut().zip(part.values_mut()) {
                    *sum += std::mem::take(slope);
                }
            }
            dot(sum.values(), sum.values())
        },
    )
}

#[derive(Clone, Copy)]
struct Adam {
    /// Of the slopes.
    scale: f32,
    rate: f32,
    decay: f32,
}

impl Adam {
    /// Leaves the slopes at 0.
    fn step(self, weights: &mut [f32], first: &mut [f32], second: &mut [f32], slopes: &mut [f32]) {
        // Keeps the means from becoming subnormal, which is slow, and a step from being 0 over 0.
        const TINY: f32 = 1e-12;
        vectorised(
            #[inline(always)]
            || {
                for ((weight, slope), (first, second)) in
                    weights.iter_mut().zip(slopes).zip(first.iter_mut().zip(second))
                {
                    let slope = self.scale * std::mem::take(slope) + TINY;
                    *first += (1.0 - MEMORIES[0]) * (slope - *first);
                    *second += (1.0 - MEMORIES[1]) * (slope * slope - *second);
                    *weight -= self.rate * (*first / (second.sqrt() + 1e-4) + self.decay * *weight);
                }
            },
        );
    }
}

fn frequent_features(lessons: &[&Lesson]) -> Vocabulary {
    let mut counts = FxHashMap::<Feature, usize>::default();
    for &feature in lessons.iter().flat_map(|lesson| &lesson.text.features).filter(|&&feature| feature != Feature::NONE)
    {
        *counts.entry(feature).or_default() += 1;
    }
    let mut frequent: Vec<_> = counts.into_iter().filter(|&(_, count)| count >= LEAST_COUNT).collect();
    frequent.sort_unstable_by_key(|&(feature, count)| (Reverse(count), feature));
    let mut features: Vec<_> = frequent.into_iter().take(MOST_FEATURES).map(|(feature, _)| feature).collect();
    features.sort_unstable();
    Vocabulary::new(features)
}

#[cfg(test)]
mod tests {
    use super::*;

    const SHAPE: Shape = Shape { feature: 16, state: 16, layers: 2, pair: 16, relations: 3 };

    fn lesson(length: usize, scheme: usize, random: &mut Rng) -> Lesson {
        let mut lesson = Lesson { scheme, ..Lesson::default() };
        for word in 0..length {
            let mut feature = || Feature(random.u32(1..20));
            let (marks, own) = ([feature(), feature()], [feature()]);
            // A clear favourite, so that a nudge does not change the likeliest reading.
            let readings = [-5.0, 0.0, -6.0].map(|prior| (std::array::from_fn(|_| Feature(20 + feature().0)), prior));
            lesson.text.push(marks, word % 2 == 0, &own, readings.into_iter());
            lesson.is_right.extend([random.bool(), false, true]);
            let head = random.usize(..length);
            lesson.arcs.push(Some((head as u16, if head == word { 0 } else { random.u16(..3) })));
        }
        lesson
    }

    fn gradient(network: &Network, lessons: &[&Lesson]) -> Gradient {
        let (mut gradient, turned) = (Gradient::zero(network), network.weights.iter().map(Factor::of_transpose));
        let slopes = &mut Slopes { turned: &turned.collect::<Vec<_>>(), gradient: &mut gradient, are_of_weights: true };
        add_slopes(network, slopes, lessons, NOISE, &mut Rng::with_seed(0));
        gradient
    }

    #[test]
    fn each_slope_is_that_of_the_loss() {
        const NUDGE: f32 = 0.05;
        let random = &mut Rng::with_seed(0);
        let lessons = [lesson(5, 0, random), lesson(3, 1, random), lesson(2, 0, random)];
        let lessons: Vec<_> = lessons.iter().collect();
        let network = Learner::new(SHAPE, &lessons).network;
        let Gradient { mut dense, rows, .. } = gradient(&network, &lessons);
        let mut of_table = Matrix::zero(network.table.height, network.table.width);
        rows.iter().for_each(|(&row, slopes)| of_table.row_mut(row).copy_from_slice(slopes));
        dense.push(of_table);
        // Along a matrix's gradient, the loss should rise by that gradient's length.
        for (index, slopes) in dense.iter().enumerate() {
            let length = dot(slopes.values(), slopes.values()).sqrt();
            let [above, below] = [NUDGE, -NUDGE].map(|nudge| {
                let mut moved = network.clone();
                let matrix = moved.weights.get_mut(index).unwrap_or(&mut moved.table);
                add_scaled(matrix.values_mut(), nudge / length, slopes.values());
                moved.factors = moved.weights.iter().map(Factor::of_columns).collect();
                gradient(&moved, &lessons).loss
            });
            assert!(((above - below) / (2.0 * NUDGE) / length - 1.0).abs() < 0.1, "matrix {index}");
        }
    }

    #[test]
    fn one_given_arc_brings_with_it_those_that_go_with_it() {
        // The same words have two trees, in each of which all hang on one end.
        let mut first = lesson(6, 0, &mut Rng::with_seed(1));
        let mut last = first.clone();
        first.arcs = (0..6).map(|word| Some((0, u16::from(word != 0)))).collect();
        last.arcs = (0..6).map(|word| Some((5, u16::from(word != 5)))).collect();
        // Only a feature of the second word tells them apart.
        let telling = last.text.words[1].features.start + 2;
        last.text.features[telling] = Feature(99);
        let mut learner = Learner::new(SHAPE, &[[&first, &last]; LEAST_COUNT].concat());
        learner.study([[&first, &last]; 1000].concat(), 0.01..0.0, &mut |_| {});
        let score = |given: &[usize], word| {
            let allows = |head, _, relation| (head, relation) == (5, 1);
            let opinion = learner.network().read_persuaded(&first.text, given, allows, || Ok::<_, ()>(())).unwrap();
            let mut arcs = Vec::new();
            opinion.arcs(word, 0..6, &mut arcs);
            arcs[3 * 5 + 1]
        };
        assert!(score(&[], 2) < -1.0 && score(&[2], 2) > -1.0);
        assert!(score(&[2], 3) > score(&[], 3));
    }

    #[test]
    fn a_stored_network_knows_its_lesson() {
        let lesson = lesson(6, 0, &mut Rng::with_seed(1));
        let mut learner = Learner::new(SHAPE, &[&lesson; LEAST_COUNT]);
        learner.study(vec![&lesson; 2000], 0.01..0.0, &mut |_| {});
        let bytes = learner.network().to_bytes();
        let network = Network::from_bytes(&bytes).unwrap();
        assert!(Network::from_bytes(&bytes[..bytes.len() - 1]).is_none());
        let opinion = network.read(&lesson.text, || Ok::<_, ()>(())).unwrap();
        for (word, (head, relation)) in lesson.arcs.iter().flatten().enumerate() {
            let mut arcs = Vec::new();
            opinion.arcs(word, 0..6, &mut arcs);
            assert!(arcs[usize::from(3 * head + relation)] > -0.5 && opinion.readings(word)[1] < -2.0);
        }
    }
}
