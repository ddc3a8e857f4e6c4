//! The network's parts, and the way of a sentence through them.

use std::ops::Range;
use std::sync::OnceLock;

use crate::attention::{self, Attention};
use crate::batch::Batch;
use crate::gradient::Slopes;
use crate::lstm::{GATES, Lstm, Trace};
use crate::math::{LANES, add_scaled, vectorised};
use crate::matrix::Matrix;
use crate::pairs::{CLASSES, ENDS, Fan, Pairs, Scored};
use crate::product::{Factor, add_product};
use crate::text::Text;
use crate::words::{Sight, Vocabulary};

/// The sizes of a network. Those of vectors are multiples of 16.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// A feature's vector. A word's is twice as long.
    pub feature: usize,
    /// The state of one direction of the LSTM.
    pub state: usize,
    /// The number of its layers.
    pub layers: usize,
    /// A pair's hidden vector.
    pub pair: usize,
    /// The number of relations.
    pub relations: usize,
}

/// An index into a network's matrices.
pub(crate) type Id = usize;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Affine {
    pub(crate) weights: Id,
    pub(crate) bias: Id,
}

impl Affine {
    pub(crate) fn apply(&self, network: &Network, input: &Matrix) -> Matrix {
        let bias = network.weights[self.bias].values();
        let mut output = Matrix::zero(input.height, bias.len());
        output.values_mut().chunks_exact_mut(bias.len()).for_each(|row| row.copy_from_slice(bias));
        add_product(output.values_mut(), input.values(), &network.factors[self.weights]);
        output
    }

    pub(crate) fn retrace(&self, slopes: &mut Slopes, input: &Matrix, of_output: &Matrix, of_input: &mut Matrix) {
        slopes.add_outer(self.weights, input, of_output);
        slopes.of(self.bias).add_rows(of_output);
        add_product(of_input.values_mut(), of_output.values(), &slopes.turned[self.weights]);
    }
}

/// Which matrix does what.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    pub(crate) layers: Vec<[Lstm; 2]>,
    /// One between each two layers.
    pub(crate) attentions: Vec<Attention>,
    pub(crate) query: Affine,
    /// For each scheme of annotation. Their matrices come last, so that all but the first can be cut off.
    pub(crate) schemes: Vec<Pairs>,
    /// The height and the width of each matrix.
    pub(crate) sizes: Vec<(usize, usize)>,
}

impl Layout {
    pub(crate) fn new(Shape { feature, state, layers, pair, relations }: Shape, schemes: usize) -> Self {
        fn matrix(sizes: &mut Vec<(usize, usize)>, height: usize, width: usize) -> Id {
            sizes.push((height, width));
            sizes.len() - 1
        }
        let affine = |sizes: &mut _, from, to| Affine { weights: matrix(sizes, from, to), bias: matrix(sizes, 1, to) };
        let mut sizes = Vec::new();
        let layer = |layer| {
            [false, true].map(|is_reversed| Lstm {
                input: affine(&mut sizes, 2 * if layer == 0 { feature } else { state }, GATES * state),
                recurrent: matrix(&mut sizes, state, GATES * state),
                is_reversed,
            })
        };
        let layers: Vec<_> = (0..layers).map(layer).collect();
        let attention = |_| Attention {
            input: affine(&mut sizes, 2 * state, 3 * attention::WIDTH),
            classes: matrix(&mut sizes, attention::CLASSES, LANES),
            output: affine(&mut sizes, attention::WIDTH, 2 * state),
        };
        let attentions = (1..layers.len()).map(attention).collect();
        let query = affine(&mut sizes, 2 * state, 2 * feature);
        let scheme = |_| Pairs {
            ends: affine(&mut sizes, 2 * state, ENDS * pair),
            classes: matrix(&mut sizes, CLASSES, pair),
            output: affine(&mut sizes, pair, (relations + 1).next_multiple_of(LANES)),
        };
        Self { layers, attentions, query, schemes: (0..schemes).map(scheme).collect(), sizes }
    }
}

/// A trained network.
#[derive(Clone, Debug)]
pub struct Network {
    pub(crate) shape: Shape,
    pub(crate) layout: Layout,
    pub(crate) vocabulary: Vocabulary,
    /// A vector for each feature of the vocabulary.
    pub(crate) table: Matrix,
    pub(crate) weights: Vec<Matrix>,
    /// The same, ready to be multiplied by.
    pub(crate) factors: Vec<Factor>,
    /// Their transposes, made when the network is first persuaded.
    pub(crate) turned: OnceLock<Vec<Factor>>,
}

/// What a network makes of one text.
pub struct Opinion<'a> {
    network: &'a Network,
    sight: Sight<'a>,
    batch: Batch,
    readings: Vec<Vec<f32>>,
    ends: Matrix,
}

impl Network {
    pub(crate) fn new(
        shape: Shape,
        layout: Layout,
        vocabulary: Vocabulary,
        table: Matrix,
        weights: Vec<Matrix>,
    ) -> Self {
        Self {
            shape,
            layout,
            vocabulary,
            table,
            factors: weights.iter().map(Factor::of_columns).collect(),
            weights,
            turned: OnceLock::new(),
        }
    }

    /// The number of relations that arcs are scored for.
    pub fn relations(&self) -> usize {
        self.shape.relations
    }

    /// The most memory that reading takes, for each word. Persuading keeps what each layer has computed.
    pub fn bytes_per_word(&self, is_persuaded: bool) -> usize {
        let Shape { feature, state, pair, layers, .. } = self.shape;
        let of_layer = size_of::<f32>() * (4 * feature + (2 * GATES + 12) * state + ENDS * pair + 4 * attention::WIDTH)
            + (2 * attention::REACH + 1) * size_of::<attention::Look>();
        of_layer * if is_persuaded { layers + 1 } else { 1 }
    }

    /// Reads a text. `tick` is called several times for each word, and its error ends the work.
    pub fn read<'a, E>(&'a self, text: &'a Text, tick: impl FnMut() -> Result<(), E>) -> Result<Opinion<'a>, E> {
        self.read_nudged(text, None, tick)
    }

    /// `nudge` is added to the states after the first layer.
    pub(crate) fn read_nudged<'a, E>(
        &'a self,
        text: &'a Text,
        mut nudge: Option<&Matrix>,
        mut tick: impl FnMut() -> Result<(), E>,
    ) -> Result<Opinion<'a>, E> {
        let (mut sight, batch) =
            (Sight::new(text, &self.vocabulary, true, |_| 0.0, || true), Batch::new(&[text.words.len()]));
        let mut states = self.embed(std::slice::from_ref(&sight), &batch);
        for layer in 0..self.shape.layers {
            let traces = self.run_layer(layer, &batch, &states, &mut tick)?;
            add_states(layer, &traces, &mut states);
            if let Some(attention) = self.layout.attentions.get(layer) {
                attention.run(self, (std::slice::from_ref(&sight), &batch), &states.clone(), &mut states);
            }
            if let Some(nudge) = nudge.take() {
                add_scaled(states.values_mut(), 1.0, nudge.values());
            }
        }
        let [queries, ends] = [self.layout.query, self.layout.schemes[0].ends].map(|map| map.apply(self, &states));
        let readings = self.weigh_readings(&mut sight, |word| queries.row(word));
        Ok(Opinion { network: self, sight, batch, readings, ends })
    }

    /// By word, the logarithm of each reading's probability.
    pub(crate) fn weigh_readings<'q>(&self, sight: &mut Sight, query: impl Fn(usize) -> &'q [f32]) -> Vec<Vec<f32>> {
        let mut readings = Vec::with_capacity(sight.len());
        vectorised(
            #[inline(always)]
            || {
                for word in 0..sight.len() {
                    readings.push(sight.weigh_readings(word, &self.table, query(word)));
                }
            },
        );
        readings.iter().for_each(|scores| sight.settle(scores));
        readings
    }

    pub(crate) fn embed(&self, sights: &[Sight], batch: &Batch) -> Matrix {
        let mut vectors = Matrix::zero(batch.height(), 2 * self.shape.feature);
        vectorised(
            #[inline(always)]
            || {
                for (sentence, sight) in sights.iter().enumerate() {
                    for word in 0..sight.len() {
                        sight.embed(word, &self.table, vectors.row_mut(batch.row(sentence, word)));
                    }
                }
            },
        );
        vectors
    }

    pub(crate) fn run_layer<E>(
        &self,
        layer: usize,
        batch: &Batch,
        input: &Matrix,
        tick: &mut impl FnMut() -> Result<(), E>,
    ) -> Result<[Trace; 2], E> {
        let [forward, backward] = &self.layout.layers[layer];
        Ok([forward.run(self, batch, input, tick)?, backward.run(self, batch, input, tick)?])
    }
}

/// The first layer's states take the place of the words' vectors, and each later layer adds to them.
pub(crate) fn add_states(layer: usize, traces: &[Trace; 2], states: &mut Matrix) {
    let size = traces[0].states.width;
    if layer == 0 {
        *states = Matrix::zero(states.height, 2 * size);
    }
    for row in 0..states.height {
        for (half, trace) in states.row_mut(row).chunks_exact_mut(size).zip(traces) {
            add_scaled(half, 1.0, trace.states.row(row));
        }
    }
}

impl Opinion<'_> {
    /// The logarithm of the probability of each of a word's readings.
    pub fn readings(&self, word: usize) -> &[f32] {
        &self.readings[word]
    }

    /// Adds to `out` the logarithm of the probability of each arc to a word: for each of `heads`, with each relation.
    /// `heads` holds the word itself, whose first relation stands for its being the root. Gives the same for
    /// each head as the anchor of the punctuation after the word.
    pub fn arcs(&self, dependent: usize, heads: Range<usize>, out: &mut Vec<f32>) -> Vec<f32> {
        let Self { network, sight, batch, ends, .. } = self;
        let fan = Fan { sight, batch, sentence: 0, ends, dependent, heads };
        let Scored { arcs: scores, anchors, .. } = network.layout.schemes[0].score(network, &fan);
        (0..scores.height).for_each(|head| out.extend_from_slice(&scores.row(head)[..network.shape.relations]));
        anchors
    }
}
