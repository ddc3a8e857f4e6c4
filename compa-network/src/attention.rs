//! Lets each word look at others, however far away, between two layers of the LSTM.
//!
//! An LSTM is slow to learn that a form is a genitive because a word that may agree with it stands six places on. So
//! each word makes a few *glances*. A glance is a weighted mean of the values of the words around. The weights come from
//! the match of the word's query with their keys, from their distance, and from what their readings may share with its
//! own. The glances are then added to the word's state.

use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f32x16};

use crate::batch::Batch;
use crate::gradient::Slopes;
use crate::math::{LANES, add_scaled, exp};
use crate::matrix::Matrix;
use crate::network::{Affine, Id, Network};
use crate::words::{DISTANCE_CLASSES, LIKENESSES, Sight, distance_class};

const GLANCES: usize = 4;
/// The length of all of a word's glances, and of its queries, its keys and its values.
pub(crate) const WIDTH: usize = GLANCES * 2 * LANES;
pub(crate) const CLASSES: usize = LIKENESSES[0] + DISTANCE_CLASSES;
/// How far to each side a word looks.
pub(crate) const REACH: usize = 20;
/// What a match and a class are multiplied by. The classes say the most at first, and so are learnt faster.
const MATCH_GAIN: f32 = 0.2;
const CLASS_GAIN: f32 = 4.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Attention {
    /// Gives the queries, the keys and the values.
    pub(crate) input: Affine,
    /// A column for each glance.
    pub(crate) classes: Id,
    pub(crate) output: Affine,
}

/// All that was computed.
pub(crate) struct Glances {
    vectors: Matrix,
    /// Word after word.
    looks: Vec<Look>,
    /// By word, its row and its looks.
    words: Vec<(usize, Range<usize>)>,
    means: Matrix,
}

/// One word's look at another.
pub(crate) struct Look {
    row: usize,
    classes: [usize; 2],
    weights: [f32; GLANCES],
}

/// A word's queries, keys or values, in registers. Left to itself the compiler vectorises across the glances, which is
/// far slower.
#[derive(Clone, Copy)]
struct Vectors<S: Simd>([[f32x16<S>; 2]; GLANCES]);

/// The parts of a row.
const QUERIES: usize = 0;
const KEYS: usize = 1;
const VALUES: usize = 2;

#[expect(clippy::needless_range_loop, reason = "these loops are unrolled, and closures would not be inlined")]
impl<S: Simd> Vectors<S> {
    #[inline(always)]
    fn zero(simd: S) -> Self {
        Self([[f32x16::splat(simd, 0.0); 2]; GLANCES])
    }

    #[inline(always)]
    fn load(simd: S, matrix: &Matrix, row: usize, part: usize) -> Self {
        let (values, mut vectors) = (&matrix.row(row)[part * WIDTH..][..WIDTH], Self::zero(simd));
        for index in 0..2 * GLANCES {
            vectors.0[index / 2][index % 2] = f32x16::from_slice(simd, &values[index * LANES..][..LANES]);
        }
        vectors
    }

    #[inline(always)]
    fn store(self, matrix: &mut Matrix, row: usize, part: usize) {
        let values = &mut matrix.row_mut(row)[part * WIDTH..][..WIDTH];
        for index in 0..2 * GLANCES {
            self.0[index / 2][index % 2].store_slice(&mut values[index * LANES..][..LANES]);
        }
    }

    #[inline(always)]
    fn dots(self, other: Self) -> [f32; GLANCES] {
        let mut dots = [0.0; GLANCES];
        for glance in 0..GLANCES {
            let ([a, b], [c, d]) = (self.0[glance], other.0[glance]);
            dots[glance] = (a * c + b * d).reduce_sum();
        }
        dots
    }

    #[inline(always)]
    fn plus(mut self, scales: [f32; GLANCES], other: Self) -> Self {
        for index in 0..2 * GLANCES {
            self.0[index / 2][index % 2] += other.0[index / 2][index % 2] * scales[index / 2];
        }
        self
    }
}

impl Attention {
    /// Adds to `states`.
    pub(crate) fn run(
        &self,
        network: &Network,
        (sights, batch): (&[Sight], &Batch),
        input: &Matrix,
        states: &mut Matrix,
    ) -> Glances {
        let (mut looks, mut words) = (Vec::new(), Vec::new());
        for (sentence, sight) in sights.iter().enumerate() {
            for word in 0..sight.len() {
                let first = looks.len();
                looks.extend((word.saturating_sub(REACH)..sight.len().min(word + REACH + 1)).map(|other| Look {
                    row: batch.row(sentence, other),
                    classes: [sight.may_share(other, word), LIKENESSES[0] + distance_class(other, word)],
                    weights: [0.0; GLANCES],
                }));
                words.push((batch.row(sentence, word), first..looks.len()));
            }
        }
        let (vectors, means) = (self.input.apply(network, input), Matrix::zero(input.height, WIDTH));
        let mut glances = Glances { vectors, looks, words, means };
        dispatch!(Level::new(), simd => glances.take(simd, &network.weights[self.classes]));
        add_scaled(states.values_mut(), 1.0, self.output.apply(network, &glances.means).values());
        glances
    }

    /// Takes the slopes of the states, adds to those of the weights, and gives those of the input.
    pub(crate) fn retrace(&self, slopes: &mut Slopes, glances: &Glances, input: &Matrix, of_states: &Matrix) -> Matrix {
        let [mut of_means, mut of_vectors, mut of_input] =
            [&glances.means, &glances.vectors, input].map(|matrix| Matrix::zero(matrix.height, matrix.width));
        self.output.retrace(slopes, &glances.means, of_states, &mut of_means);
        dispatch!(Level::new(), simd => glances.retrace(simd, &of_means, &mut of_vectors, slopes.of(self.classes)));
        self.input.retrace(slopes, input, &of_vectors, &mut of_input);
        of_input
    }
}

impl Glances {
    /// Fills in the weights and the means.
    #[inline(always)]
    fn take<S: Simd>(&mut self, simd: S, biases: &Matrix) {
        let Self { vectors, looks, words, means } = self;
        for (row, own) in words {
            let (looks, mut totals) = (&mut looks[own.clone()], [0.0; GLANCES]);
            let (queries, mut mean) = (Vectors::load(simd, vectors, *row, QUERIES), Vectors::zero(simd));
            for Look { row: other, classes, weights } in looks.iter_mut() {
                let fits = queries.dots(Vectors::load(simd, vectors, *other, KEYS));
                let (a, b) = (&biases.row(classes[0])[..GLANCES], &biases.row(classes[1])[..GLANCES]);
                for glance in 0..GLANCES {
                    // `exp` bounds its argument, so the total stays finite.
                    weights[glance] = exp(MATCH_GAIN * fits[glance] + CLASS_GAIN * (a[glance] + b[glance]));
                    totals[glance] += weights[glance];
                }
            }
            for Look { row: other, weights, .. } in looks {
                for glance in 0..GLANCES {
                    weights[glance] /= totals[glance];
                }
                mean = mean.plus(*weights, Vectors::load(simd, vectors, *other, VALUES));
            }
            mean.store(means, *row, 0);
        }
    }

    #[inline(always)]
    fn retrace<S: Simd>(&self, simd: S, of_means: &Matrix, of_vectors: &mut Matrix, of_biases: &mut Matrix) {
        let Self { vectors, looks, words, means } = self;
        for (row, own) in words {
            let (of_mean, queries) =
                (Vectors::load(simd, of_means, *row, 0), Vectors::load(simd, vectors, *row, QUERIES));
            let (usual, mut of_queries) = (of_mean.dots(Vectors::load(simd, means, *row, 0)), Vectors::zero(simd));
            for &Look { row: other, classes, weights } in &looks[own.clone()] {
                let mut of_fits = of_mean.dots(Vectors::load(simd, vectors, other, VALUES));
                for glance in 0..GLANCES {
                    of_fits[glance] = MATCH_GAIN * weights[glance] * (of_fits[glance] - usual[glance]);
                }
                for class in classes {
                    add_scaled(&mut of_biases.row_mut(class)[..GLANCES], CLASS_GAIN / MATCH_GAIN, &of_fits);
                }
                Vectors::load(simd, of_vectors, other, VALUES).plus(weights, of_mean).store(of_vectors, other, VALUES);
                Vectors::load(simd, of_vectors, other, KEYS).plus(of_fits, queries).store(of_vectors, other, KEYS);
                of_queries = of_queries.plus(of_fits, Vectors::load(simd, vectors, other, KEYS));
            }
            of_queries.store(of_vectors, *row, QUERIES);
        }
    }
}
