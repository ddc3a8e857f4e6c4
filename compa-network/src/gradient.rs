//! Back-propagation: how the loss on some sentences changes with each weight. That is called the weight's *slope*.

use std::convert::Infallible;

use fastrand::Rng;
use fearless_simd::Level;
use rustc_hash::FxHashMap;

use crate::batch::Batch;
use crate::lesson::{Lesson, Noise};
use crate::math::{add_scaled, exp, normalize, vectorised};
use crate::matrix::Matrix;
use crate::network::{Id, Network, add_states};
use crate::pairs::Fan;
use crate::product::{Factor, multiply};
use crate::words::Sight;

/// How far to each side a word's head is looked for.
pub(crate) const REACH: usize = 48;

/// The slopes of all weights, and the loss.
#[derive(Clone)]
pub(crate) struct Gradient {
    pub(crate) dense: Vec<Matrix>,
    /// For the rows of the table that were used.
    pub(crate) rows: FxHashMap<usize, Vec<f32>>,
    pub(crate) loss: f32,
}

impl Gradient {
    pub(crate) fn zero(network: &Network) -> Self {
        let dense = network.layout.sizes.iter().map(|&(height, width)| Matrix::zero(height, width)).collect();
        Self { dense, rows: FxHashMap::default(), loss: 0.0 }
    }
}

/// A gradient that is being added to.
pub(crate) struct Slopes<'a> {
    /// The network's matrices, transposed.
    pub(crate) turned: &'a [Factor],
    pub(crate) gradient: &'a mut Gradient,
    /// If not, only those of the states are wanted, which saves half the work.
    pub(crate) are_of_weights: bool,
}

impl Slopes<'_> {
    pub(crate) fn of(&mut self, matrix: Id) -> &mut Matrix {
        &mut self.gradient.dense[matrix]
    }

    /// For a matrix that took `input` to an output with these slopes.
    pub(crate) fn add_outer(&mut self, matrix: Id, input: &Matrix, of_output: &Matrix) {
        if self.are_of_weights {
            let [input, of_output] = [input, of_output].map(Factor::of_columns);
            multiply(Level::new(), self.of(matrix).values_mut(), &input, &of_output);
        }
    }

    #[inline(always)]
    fn add_to_row(&mut self, row: usize, scale: f32, slopes: &[f32]) {
        add_scaled(self.gradient.rows.entry(row).or_insert_with(|| vec![0.0; slopes.len()]), scale, slopes);
    }
}

/// Some lessons on their way through a network.
struct Exercise<'a> {
    network: &'a Network,
    lessons: &'a [&'a Lesson],
    sights: Vec<Sight<'a>>,
    batch: Batch,
}

/// The lessons come in the order of falling length.
pub(crate) fn add_slopes(network: &Network, slopes: &mut Slopes, lessons: &[&Lesson], noise: Noise, random: &mut Rng) {
    let sights: Vec<_> = lessons.iter().map(|lesson| lesson.show(network, noise, random)).collect();
    let batch = Batch::new(&sights.iter().map(Sight::len).collect::<Vec<_>>());
    let mut exercise = Exercise { network, lessons, sights, batch };
    let of_vectors = exercise.run(slopes, noise, random, None);
    exercise.retrace_vectors(slopes, &of_vectors);
}

/// The slopes of what is added to the states after the first layer.
pub(crate) fn slopes_of_nudge(network: &Network, slopes: &mut Slopes, lesson: &Lesson, nudge: &Matrix) -> Matrix {
    let (noise, random) = (Noise::default(), &mut Rng::with_seed(0));
    let (sights, batch) = (vec![lesson.show(network, noise, random)], Batch::new(&[lesson.words()]));
    Exercise { network, lessons: &[lesson], sights, batch }.run(slopes, noise, random, Some(nudge))
}

impl Exercise<'_> {
    /// Gives the slopes of the words' vectors, or of the nudge if there is one.
    fn run(&mut self, slopes: &mut Slopes, noise: Noise, random: &mut Rng, nudge: Option<&Matrix>) -> Matrix {
        let (network, batch) = (self.network, &self.batch);
        let (mut states, mut tape) = (network.embed(&self.sights, batch), Vec::new());
        let mut with_dropout = |states: &Matrix| {
            let (mask, mut input) = (mask(self.lessons.len(), states.width, noise.dropout, random), states.clone());
            self.apply(&mask, &mut input);
            (mask, input)
        };
        for layer in 0..network.shape.layers {
            let (mask, input) = with_dropout(&states);
            let Ok(traces) = network.run_layer(layer, batch, &input, &mut || Ok::<_, Infallible>(()));
            add_states(layer, &traces, &mut states);
            let attended = network.layout.attentions.get(layer).map(|attention| {
                let (mask, input) = with_dropout(&states);
                (attention, attention.run(network, (&self.sights, batch), &input, &mut states), mask, input)
            });
            match nudge.filter(|_| layer == 0) {
                Some(nudge) => add_scaled(states.values_mut(), 1.0, nudge.values()),
                None => tape.push((layer, mask, input, traces, attended)),
            }
        }
        let (mask, top) = with_dropout(&states);
        let (mut of_states, batch) = (self.answer(slopes, &top, noise, random), &self.batch);
        self.apply(&mask, &mut of_states);
        for (layer, mask, input, traces, attended) in tape.into_iter().rev() {
            if let Some((attention, glances, mask, input)) = attended {
                let mut of_input = attention.retrace(slopes, &glances, &input, &of_states);
                self.apply(&mask, &mut of_input);
                add_scaled(of_states.values_mut(), 1.0, of_input.values());
            }
            let mut of_input = Matrix::zero(input.height, input.width);
            for (half, (lstm, trace)) in network.layout.layers[layer].iter().zip(traces).enumerate() {
                let (size, mut own) = (network.shape.state, Matrix::zero(input.height, network.shape.state));
                (0..own.height)
                    .for_each(|row| own.row_mut(row).copy_from_slice(&of_states.row(row)[half * size..][..size]));
                lstm.retrace(slopes, batch, trace, own, (&input, &mut of_input));
            }
            self.apply(&mask, &mut of_input);
            if layer > 0 {
                add_scaled(of_input.values_mut(), 1.0, of_states.values());
            }
            of_states = of_input;
        }
        of_states
    }

    /// Each word's sentence, its place in that, and its row.
    fn words(&self) -> Vec<(usize, usize, usize)> {
        let words = |sentence: usize| (0..self.sights[sentence].len()).map(move |word| (sentence, word));
        (0..self.sights.len())
            .flat_map(words)
            .map(|(sentence, word)| (sentence, word, self.batch.row(sentence, word)))
            .collect()
    }

    /// Multiplies each word's row by its sentence's.
    fn apply(&self, mask: &Matrix, rows: &mut Matrix) {
        for step in self.batch.steps(false) {
            multiply_each(rows.rows_mut(step), mask.values());
        }
    }

    /// Scores readings and arcs, and gives the slopes of the states.
    fn answer(&mut self, slopes: &mut Slopes, states: &Matrix, noise: Noise, random: &mut Rng) -> Matrix {
        let (network, layout) = (self.network, &self.network.layout);
        let mut of_states = Matrix::zero(states.height, states.width);
        let (queries, batch) = (layout.query.apply(network, states), &self.batch);
        let sights = self.sights.iter_mut().enumerate();
        let readings = sights
            .map(|(sentence, sight)| network.weigh_readings(sight, |word| queries.row(batch.row(sentence, word))));
        let readings: Vec<_> = readings.collect();
        let of_queries = self.learn_readings(slopes, &queries, &readings);
        layout.query.retrace(slopes, states, &of_queries, &mut of_states);
        for (scheme, pairs) in layout.schemes.iter().enumerate() {
            let arc = |(sentence, word, _): (usize, usize, usize)| {
                let lesson = Some(self.lessons[sentence]).filter(|lesson| lesson.scheme == scheme)?;
                let (head, relation) = (*lesson.arcs.get(word)?)?;
                let anchor = lesson.anchors.iter().find(|anchor| usize::from(anchor.0) == word);
                let anchor = anchor.filter(|_| self.sights[sentence].shows_marks()).map(|anchor| anchor.1.into());
                (word.abs_diff(head.into()) <= REACH).then_some((
                    sentence,
                    word,
                    (head.into(), relation.into(), anchor),
                ))
            };
            let arcs: Vec<_> = self.words().into_iter().filter_map(arc).collect();
            if arcs.is_empty() {
                continue;
            }
            let mut ends = pairs.ends.apply(network, states);
            let mask = mask(ends.height, ends.width, noise.ends, random);
            multiply_each(ends.values_mut(), mask.values());
            let ends = &ends;
            let mut of_ends = Matrix::zero(ends.height, ends.width);
            for (sentence, dependent, right) in arcs {
                let sight = &self.sights[sentence];
                let heads = dependent.saturating_sub(REACH)..sight.len().min(dependent + REACH + 1);
                let fan = Fan { sight, batch: &self.batch, sentence, ends, dependent, heads };
                slopes.gradient.loss += pairs.learn(network, slopes, &fan, right, &mut of_ends);
            }
            multiply_each(of_ends.values_mut(), mask.values());
            pairs.ends.retrace(slopes, states, &of_ends, &mut of_states);
        }
        of_states
    }

    /// The loss is the negative logarithm of the right readings' joint probability. Gives the slopes of the queries.
    fn learn_readings(&self, slopes: &mut Slopes, queries: &Matrix, readings: &[Vec<Vec<f32>>]) -> Matrix {
        let (table, mut of_queries) = (&self.network.table, Matrix::zero(queries.height, queries.width));
        vectorised(
            #[inline(always)]
            || {
                for (sentence, word, row) in self.words() {
                    let (sight, Lesson { text, is_right, .. }) = (&self.sights[sentence], self.lessons[sentence]);
                    let own = &text.words[word];
                    let is_right = &is_right[own.readings.clone()];
                    let Some(first_right) = is_right.iter().position(|&is_right| is_right) else { continue };
                    if !is_right.contains(&false) {
                        continue;
                    }
                    let scores = &readings[sentence][word];
                    let mut wanted: Vec<_> = scores
                        .iter()
                        .zip(is_right)
                        .map(|(&score, &is_right)| if is_right { score } else { -1e30 })
                        .collect();
                    normalize(&mut wanted);
                    slopes.gradient.loss += wanted[first_right] - scores[first_right];
                    let mut by_feature = vec![0.0; own.features.len()];
                    for (index, reading) in text.readings[own.readings.clone()].iter().enumerate() {
                        let slope = exp(scores[index]) - exp(wanted[index]);
                        reading.features.iter().for_each(|&feature| by_feature[feature as usize] += slope);
                    }
                    for (index, feature, columns, _) in sight.known(word, table.width) {
                        if index >= own.own {
                            add_scaled(
                                &mut of_queries.row_mut(row)[columns.clone()],
                                by_feature[index],
                                table.row(feature),
                            );
                            slopes.add_to_row(feature, by_feature[index], &queries.row(row)[columns]);
                        }
                    }
                }
            },
        );
        of_queries
    }

    fn retrace_vectors(&self, slopes: &mut Slopes, of_vectors: &Matrix) {
        vectorised(
            #[inline(always)]
            || {
                for (sentence, word, row) in self.words() {
                    for (_, feature, columns, weight) in self.sights[sentence].known(word, self.network.table.width) {
                        if weight > 0.0 {
                            slopes.add_to_row(feature, weight, &of_vectors.row(row)[columns]);
                        }
                    }
                }
            },
        );
    }
}

/// Factors that set a share of the units to 0, and make up for it in the others.
fn mask(height: usize, width: usize, share: f32, random: &mut Rng) -> Matrix {
    let mut mask = Matrix::zero(height, width);
    mask.values_mut().fill_with(|| f32::from(random.f32() >= share) / (1.0 - share));
    mask
}

fn multiply_each(values: &mut [f32], factors: &[f32]) {
    values.iter_mut().zip(factors).for_each(|(value, factor)| *value *= factor);
}
