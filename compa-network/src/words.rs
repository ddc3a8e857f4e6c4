//! From features to each word's vector, and from its state back to its readings. One table of vectors serves both.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::math::{add_scaled, dot, exp, normalize};
use crate::matrix::Matrix;
use crate::text::{AGREEMENT, COMPARED, Feature, KIND, MARKS, Text};

/// A reading whose weight in its word's vector is below this is not compared with other words.
const LEAST_COMPARED: f32 = 0.25;
/// The number of classes in each of the ways of [`Sight::likeness`].
pub(crate) const LIKENESSES: [usize; 3] = [4 << COMPARED, 2 << COMPARED, 2 * 27];

/// Where each class of distance starts.
const DISTANCES: [usize; 12] = [1, 2, 3, 4, 5, 6, 8, 10, 13, 17, 23, 32];
pub(crate) const DISTANCE_CLASSES: usize = 2 * DISTANCES.len() + 1;

#[inline(always)]
pub(crate) fn distance_class(other: usize, word: usize) -> usize {
    let side = if other < word { DISTANCES.len() } else { 0 };
    side + DISTANCES.partition_point(|&least| least <= other.abs_diff(word))
}

/// The features that have a vector.
#[derive(Clone, Debug)]
pub(crate) struct Vocabulary {
    /// In order, which is that of the table's rows.
    pub(crate) features: Vec<Feature>,
    rows: FxHashMap<Feature, u32>,
}

impl Vocabulary {
    pub(crate) fn new(features: Vec<Feature>) -> Self {
        Self { rows: features.iter().copied().zip(0..).collect(), features }
    }
}

/// A text as the network sees it this time.
pub(crate) struct Sight<'t> {
    pub(crate) text: &'t Text,
    /// By feature of the text, its row in the table, and its weight in its word's vector.
    rows: Vec<Option<u32>>,
    weights: Vec<f32>,
    /// By word and compared feature, a bit for each value that a likely reading has.
    values: Vec<[u128; COMPARED]>,
    /// By word, the compared features of the reading that the network finds likeliest, once it has read the text.
    likeliest: Vec<[Feature; COMPARED]>,
    /// By word, the marks up to it, if they are shown.
    marks: Option<Vec<usize>>,
}

impl<'t> Sight<'t> {
    /// `doubt` takes from the prior of a reading, and `shows_lexical` is asked for each word.
    pub(crate) fn new(
        text: &'t Text,
        vocabulary: &Vocabulary,
        shows_marks: bool,
        doubt: impl Fn(usize) -> f32,
        mut shows_lexical: impl FnMut() -> bool,
    ) -> Self {
        let rows: Vec<_> = text.features.iter().map(|feature| vocabulary.rows.get(feature).copied()).collect();
        let (mut all_weights, mut values) = (vec![0.0; rows.len()], vec![[0; COMPARED]; text.words.len()]);
        let mut bits: [FxHashMap<Feature, u32>; COMPARED] = Default::default();
        for (word, values) in text.words.iter().zip(&mut values) {
            let (features, weights) = (&text.features[word.features.clone()], &mut all_weights[word.features.clone()]);
            weights[if shows_marks { 0 } else { MARKS }..word.own].fill(1.0);
            let prior = |reading: usize| text.readings[reading].prior - doubt(reading);
            let best = word.readings.clone().map(prior).fold(f32::MIN, f32::max);
            for reading in word.readings.clone() {
                // The root lets a rare reading still be seen.
                let weight = exp((prior(reading) - best) / 2.0);
                for (slot, index) in text.readings[reading].features.map(usize::from).into_iter().enumerate() {
                    weights[index] = weight.max(weights[index]);
                    if slot < COMPARED && weight >= LEAST_COMPARED && features[index] != Feature::NONE {
                        let next = bits[slot].len() as u32 % u128::BITS;
                        values[slot] |= 1 << *bits[slot].entry(features[index]).or_insert(next);
                    }
                }
            }
            let (shown, mut squares) = ([true, shows_lexical()], [0.0_f32; 2]);
            for ((weight, feature), row) in weights.iter_mut().zip(features).zip(&rows[word.features.clone()]) {
                *weight = if row.is_some() && shown[feature.half()] { *weight } else { 0.0 };
                squares[feature.half()] += *weight * *weight;
            }
            let scales = squares.map(|square| square.max(1.0).sqrt().recip());
            weights.iter_mut().zip(features).for_each(|(weight, feature)| *weight *= scales[feature.half()]);
        }
        let is_punctuated = shows_marks && text.features.first().is_some_and(|&mark| mark != Feature::NONE);
        let marks = text.words.iter().scan(0, |marks, word| {
            *marks += usize::from(word.follows_mark);
            Some(*marks)
        });
        Self {
            text,
            rows,
            weights: all_weights,
            values,
            likeliest: Vec::new(),
            marks: is_punctuated.then(|| marks.collect()),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.text.words.len()
    }

    pub(crate) fn shows_marks(&self) -> bool {
        self.marks.is_some()
    }

    /// Takes note of the next word's likeliest reading.
    pub(crate) fn settle(&mut self, scores: &[f32]) {
        let (text, word) = (self.text, &self.text.words[self.likeliest.len()]);
        let best = text.readings[word.readings.clone()].iter().zip(scores).max_by(|a, b| a.1.total_cmp(b.1));
        let feature = |slot| {
            best.map_or(Feature::NONE, |best| text.features[word.features.start + usize::from(best.0.features[slot])])
        };
        self.likeliest.push(std::array::from_fn(feature));
    }

    /// Puts a pair in a class by what the words may share, and the marks between them.
    #[inline(always)]
    pub(crate) fn may_share(&self, one: usize, other: usize) -> usize {
        let marks = self.marks.as_ref().map_or(3, |marks| marks[one].abs_diff(marks[other]).min(2));
        let values = self.values[one].iter().zip(&self.values[other]);
        values.fold(marks, |class, (a, b)| class << 1 | usize::from(a & b != 0))
    }

    /// Puts a pair in a class in each of three ways, which an LSTM is slow to learn: by what the words may share; by what
    /// their likeliest readings share; and by the words between them that are like either.
    #[inline(always)]
    pub(crate) fn likeness(&self, head: usize, dependent: usize) -> [usize; 3] {
        let shares = |a: usize, b: usize, slot: usize| {
            self.likeliest[a][slot] == self.likeliest[b][slot] && self.likeliest[a][slot] != Feature::NONE
        };
        let between = head.min(dependent) + 1..head.max(dependent);
        let count = |word, slot| between.clone().filter(|&other| shares(other, word, slot)).take(2).count();
        let (side, bit) = (usize::from(head < dependent), |class: usize, bit| class << 1 | usize::from(bit));
        [
            self.may_share(head, dependent),
            (0..COMPARED).map(|slot| shares(head, dependent, slot)).fold(side, bit),
            [count(dependent, AGREEMENT), count(dependent, KIND), count(head, KIND)]
                .iter()
                .fold(side, |class, count| 3 * class + count),
        ]
    }

    /// A word's features that have a vector: the index of each among the word's, its row, its columns in a vector of
    /// twice the table's `width`, and its weight.
    #[inline(always)]
    pub(crate) fn known(&self, word: usize, width: usize) -> impl Iterator<Item = (usize, usize, Range<usize>, f32)> {
        self.text.words[word].features.clone().enumerate().filter_map(move |(index, feature)| {
            let first = self.text.features[feature].half() * width;
            Some((index, self.rows[feature]? as usize, first..first + width, self.weights[feature]))
        })
    }

    #[inline(always)]
    pub(crate) fn embed(&self, word: usize, table: &Matrix, vector: &mut [f32]) {
        for (_, row, columns, weight) in self.known(word, table.width) {
            add_scaled(&mut vector[columns], weight, table.row(row));
        }
    }

    /// The logarithm of each reading's probability. Its score is its prior, plus its features' vectors times `query`.
    #[inline(always)]
    pub(crate) fn weigh_readings(&self, word: usize, table: &Matrix, query: &[f32]) -> Vec<f32> {
        let own = &self.text.words[word];
        if own.readings.len() == 1 {
            return vec![0.0];
        }
        let mut by_feature = vec![0.0; own.features.len()];
        for (index, row, columns, _) in self.known(word, table.width) {
            if index >= own.own {
                by_feature[index] = dot(&query[columns], table.row(row));
            }
        }
        let readings = self.text.readings[own.readings.clone()].iter();
        let mut scores: Vec<f32> = readings
            .map(|reading| reading.features.iter().fold(reading.prior, |sum, &index| sum + by_feature[index as usize]))
            .collect();
        normalize(&mut scores);
        scores
    }
}
