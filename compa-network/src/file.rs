//! A network as bytes: its shape, its features, and each row of weights as a scale and whole numbers of one byte.

use crate::math::LANES;
use crate::matrix::Matrix;
use crate::network::{Layout, Network, Shape};
use crate::text::Feature;
use crate::words::Vocabulary;

const LONGEST_VECTOR: usize = 1024;
const MOST_LAYERS: usize = 8;
/// With larger weights a score could overflow.
const LARGEST_SCALE: f32 = 1.0;

impl Network {
    /// Rounds the weights, and leaves out what serves only the other schemes of annotation.
    pub fn to_bytes(&self) -> Vec<u8> {
        let (Shape { feature, state, layers, pair, relations }, features) = (self.shape, &self.vocabulary.features);
        let numbers = [feature, state, layers, pair, relations, features.len()].map(|number| number as u32);
        let mut bytes: Vec<u8> =
            numbers.into_iter().chain(features.iter().map(|feature| feature.0)).flat_map(u32::to_le_bytes).collect();
        let kept = Layout::new(self.shape, 1).sizes.len();
        for matrix in [&self.table].into_iter().chain(&self.weights[..kept]) {
            for row in matrix.values().chunks_exact(matrix.width) {
                let largest = row.iter().fold(1e-6, |largest, weight| weight.abs().max(largest));
                let scale = (largest / f32::from(i8::MAX)).min(LARGEST_SCALE);
                bytes.extend(scale.to_le_bytes());
                bytes.extend(row.iter().map(|weight| ((weight / scale).round() as i8).cast_unsigned()));
            }
        }
        bytes
    }

    /// Gives `None` unless the bytes are just one network.
    pub fn from_bytes(mut bytes: &[u8]) -> Option<Self> {
        let mut take = |count: usize, size: usize| bytes.split_off(..count.checked_mul(size)?);
        let mut numbers = |count| Some(take(count, 4)?.as_chunks().0.iter().copied().map(u32::from_le_bytes));
        let header: Vec<_> = numbers(6)?.map(|number| number as usize).collect();
        let [feature, state, layers, pair, relations, count] = header[..] else { return None };
        let is_length = |length: usize| (1..=LONGEST_VECTOR).contains(&length) && length.is_multiple_of(LANES);
        let is_valid = [feature, state, pair].into_iter().all(is_length)
            && (1..=MOST_LAYERS).contains(&layers)
            && (1..=LONGEST_VECTOR).contains(&relations);
        let shape = is_valid.then_some(Shape { feature, state, layers, pair, relations })?;
        let vocabulary = Vocabulary::new(numbers(count)?.map(Feature).collect());
        let mut matrix = |&(height, width): &(usize, usize)| {
            let (rows, mut matrix) = (take(height, 4 + width)?.chunks_exact(4 + width), Matrix::zero(height, width));
            for (row, stored) in matrix.values_mut().chunks_exact_mut(width).zip(rows) {
                let (scale, stored) = stored.split_first_chunk()?;
                let scale = Some(f32::from_le_bytes(*scale)).filter(|scale| (0.0..=LARGEST_SCALE).contains(scale))?;
                row.iter_mut().zip(stored).for_each(|(weight, byte)| *weight = scale * f32::from(byte.cast_signed()));
            }
            Some(matrix)
        };
        let (table, layout) = (matrix(&(count, feature))?, Layout::new(shape, 1));
        let weights = layout.sizes.iter().map(matrix).collect::<Option<_>>()?;
        bytes.is_empty().then(|| Self::new(shape, layout, vocabulary, table, weights))
    }
}
