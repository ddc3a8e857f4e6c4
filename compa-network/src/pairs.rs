//! Scores the arcs to one word: from each other word, with each relation.
//!
//! A word's state gives it four vectors, its *ends*: two as a dependent and two as a head. A pair's hidden vector is the
//! sum of one of each, the product of the others, which can test for a match, and vectors for the pair's distance and
//! likeness. Its positive part gives a score for each relation, and one more for the punctuation after the word.

use std::ops::Range;

use crate::batch::Batch;
use crate::gradient::Slopes;
use crate::math::{add_scaled, exp, normalize, vectorised};
use crate::matrix::Matrix;
use crate::network::{Affine, Id, Network};
use crate::words::{DISTANCE_CLASSES, LIKENESSES, Sight, distance_class};

pub(crate) const ENDS: usize = 4;
pub(crate) const CLASSES: usize = LIKENESSES[0] + LIKENESSES[1] + LIKENESSES[2] + DISTANCE_CLASSES;
/// The score of an arc that cannot be.
const IMPOSSIBLE: f32 = -1e30;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pairs {
    pub(crate) ends: Affine,
    pub(crate) classes: Id,
    pub(crate) output: Affine,
}

/// The arcs from some words of a sentence to one of them.
pub(crate) struct Fan<'a> {
    pub(crate) sight: &'a Sight<'a>,
    pub(crate) batch: &'a Batch,
    pub(crate) sentence: usize,
    /// Those of the whole batch.
    pub(crate) ends: &'a Matrix,
    pub(crate) dependent: usize,
    pub(crate) heads: Range<usize>,
}

impl Fan<'_> {
    #[inline(always)]
    fn classes(&self, head: usize) -> [usize; 4] {
        let ([first, second, third], [a, b, c]) = (self.sight.likeness(head, self.dependent), LIKENESSES);
        [first, a + second, a + b + third, a + b + c + distance_class(head, self.dependent)]
    }

    /// A word's row, and the columns of the end that is added and of the one that is multiplied.
    #[inline(always)]
    fn place(&self, word: usize, as_head: bool) -> (usize, [Range<usize>; 2]) {
        let size = self.ends.width / ENDS;
        let first = if as_head { 2 * size } else { 0 };
        (self.batch.row(self.sentence, word), [first..first + size, first + size..first + 2 * size])
    }

    #[inline(always)]
    fn ends(&self, word: usize, as_head: bool) -> [&[f32]; 2] {
        let (row, [term, factor]) = self.place(word, as_head);
        [&self.ends.row(row)[term], &self.ends.row(row)[factor]]
    }
}

/// The logarithms of probabilities, by head.
pub(crate) struct Scored {
    /// With a column for each relation. The first column of the word's own row is for the root.
    pub(crate) arcs: Matrix,
    /// That the punctuation after the word depends on the head.
    pub(crate) anchors: Vec<f32>,
    hidden: Matrix,
    classes: Vec<[usize; 4]>,
}

#[inline(always)]
fn activate(units: &mut [f32], inputs: [&[f32]; 8]) {
    assert!(inputs.iter().all(|input| input.len() == units.len()));
    let [own_term, term, own_factor, factor, a, b, c, d] = inputs;
    for (at, unit) in units.iter_mut().enumerate() {
        let sum = own_term[at] + term[at] + own_factor[at] * factor[at] + (a[at] + b[at]) + (c[at] + d[at]);
        *unit = if sum > 0.0 { sum } else { 0.0 };
    }
}

impl Pairs {
    pub(crate) fn score(&self, network: &Network, fan: &Fan) -> Scored {
        let (vectors, relations) = (&network.weights[self.classes], network.shape.relations);
        let classes: Vec<_> = fan.heads.clone().map(|head| fan.classes(head)).collect();
        let mut hidden = Matrix::zero(fan.heads.len(), vectors.width);
        vectorised(
            #[inline(always)]
            || {
                let [own_term, own_factor] = fan.ends(fan.dependent, false);
                for (row, head) in fan.heads.clone().enumerate() {
                    let ([term, factor], units) = (fan.ends(head, true), hidden.row_mut(row));
                    let [a, b, c, d] = classes[row];
                    let inputs = [
                        own_term,
                        term,
                        own_factor,
                        factor,
                        vectors.row(a),
                        vectors.row(b),
                        vectors.row(c),
                        vectors.row(d),
                    ];
                    activate(units, inputs);
                }
            },
        );
        let mut arcs = self.output.apply(network, &hidden);
        let mut anchors = Vec::with_capacity(arcs.height);
        for (row, head) in fan.heads.clone().enumerate() {
            anchors.push(arcs.row(row)[relations]);
            arcs.row_mut(row)[if head == fan.dependent { 1 } else { relations }..].fill(IMPOSSIBLE);
        }
        normalize(&mut anchors);
        vectorised(
            #[inline(always)]
            || normalize(arcs.values_mut()),
        );
        Scored { arcs, anchors, hidden, classes }
    }

    /// Adds the slopes of the loss for one right arc and anchor, and returns the loss.
    pub(crate) fn learn(
        &self,
        network: &Network,
        slopes: &mut Slopes,
        fan: &Fan,
        (right_head, right_relation, right_anchor): (usize, usize, Option<usize>),
        of_ends: &mut Matrix,
    ) -> f32 {
        let Scored { arcs: mut of_scores, anchors, hidden, classes } = self.score(network, fan);
        let mut loss = -of_scores.row(right_head - fan.heads.start)[right_relation];
        vectorised(
            #[inline(always)]
            || {
                for score in of_scores.values_mut() {
                    *score = exp(*score);
                }
            },
        );
        of_scores.row_mut(right_head - fan.heads.start)[right_relation] -= 1.0;
        if let Some(right) =
            right_anchor.filter(|anchor| fan.heads.contains(anchor)).map(|anchor| anchor - fan.heads.start)
        {
            loss -= anchors[right];
            for (row, &score) in anchors.iter().enumerate() {
                of_scores.row_mut(row)[network.shape.relations] = exp(score) - f32::from(row == right);
            }
        }
        let mut of_hidden = Matrix::zero(hidden.height, hidden.width);
        self.output.retrace(slopes, &hidden, &of_scores, &mut of_hidden);
        let of_classes = slopes.of(self.classes);
        vectorised(
            #[inline(always)]
            || {
                for (slope, &unit) in of_hidden.values_mut().iter_mut().zip(hidden.values()) {
                    *slope = if unit > 0.0 { *slope } else { 0.0 };
                }
                for (row, head) in fan.heads.clone().enumerate() {
                    let of_sum = of_hidden.row(row);
                    for class in classes[row] {
                        add_scaled(of_classes.row_mut(class), 1.0, of_sum);
                    }
                    for (word, other, as_head) in [(fan.dependent, head, false), (head, fan.dependent, true)] {
                        let (row, [term, factor]) = fan.place(word, as_head);
                        add_scaled(&mut of_ends.row_mut(row)[term], 1.0, of_sum);
                        let inputs = of_sum.iter().zip(fan.ends(other, !as_head)[1]);
                        for (slope, (of_sum, other)) in of_ends.row_mut(row)[factor].iter_mut().zip(inputs) {
                            *slope += of_sum * other;
                        }
                    }
                }
            },
        );
        loss
    }
}
