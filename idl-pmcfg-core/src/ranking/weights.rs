//! A sparse table of weights, by feature and slot.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::hashing::Atom;

/// The slot whose weight counts whatever the relation. Relation `r` has slot `r + 1`.
pub(super) const ANY_SLOT: u8 = 0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Weight {
    pub(super) feature: Atom,
    pub(super) slot: u8,
    pub(super) value: f32,
}

/// The weights of four slots, which the processor adds in one go.
pub(super) type Quad = [f32; 4];

/// A sum for every slot.
pub(super) type Slots = [Quad; SLOTS / 4];
pub(super) const SLOTS: usize = 64;

/// Each feature has a row from slot 0 to its last. Frequent relations come first, so most rows are short.
#[derive(Clone, Debug, Default)]
pub(super) struct Weights {
    rows: FxHashMap<Atom, Row>,
    pub(super) values: Vec<Quad>,
}

/// Where a feature's weights are.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Row {
    start: u32,
    end: u32,
}

impl Row {
    pub(super) fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl Weights {
    pub(super) fn new(mut list: Vec<Weight>) -> Self {
        list.retain(|weight| usize::from(weight.slot) < SLOTS);
        list.sort_by_key(|weight| (weight.feature, weight.slot));
        let rows = || list.chunk_by(|a, b| a.feature == b.feature);
        let mut weights = Self::default();
        weights.rows.reserve(rows().count());
        for row in rows() {
            let start = weights.values.len();
            weights.values.resize(start + usize::from(row[row.len() - 1].slot) / 4 + 1, [0.0; 4]);
            let slots = weights.values[start..].as_flattened_mut();
            row.iter().for_each(|weight| slots[usize::from(weight.slot)] = weight.value);
            weights.rows.insert(row[0].feature, Row { start: start as u32, end: weights.values.len() as u32 });
        }
        weights
    }

    /// The weights that are not 0, in the order of their features and slots.
    pub(super) fn list(&self) -> Vec<Weight> {
        let mut features: Vec<_> = self.rows.keys().copied().collect();
        features.sort_unstable();
        let row = |feature| {
            let slots = (0..).zip(self.values[self.row(feature)].as_flattened());
            slots.filter(|&(_, &value)| value != 0.0).map(move |(slot, &value)| Weight { feature, slot, value })
        };
        features.into_iter().flat_map(row).collect()
    }

    #[inline]
    fn row(&self, feature: Atom) -> Range<usize> {
        self.rows.get(&feature).map_or(0..0, Row::range)
    }

    /// Lists the features' rows. Finding all before reading any lets the processor wait for many at once.
    #[inline]
    pub(super) fn find_rows(&self, features: &[Atom], rows: &mut Vec<Row>) {
        rows.extend(features.iter().map(|feature| self.rows.get(feature).copied().unwrap_or_default()));
    }

    /// The sums of some rows.
    #[inline]
    pub(super) fn slots(&self, rows: &[Row]) -> Slots {
        let mut sums = Slots::default();
        for row in rows {
            for (sum, quad) in sums.iter_mut().zip(&self.values[row.range()]) {
                *sum = std::array::from_fn(|lane| sum[lane] + quad[lane]);
            }
        }
        sums
    }

    /// The sum of the weights in [`ANY_SLOT`].
    pub(super) fn sum(&self, features: &[Atom]) -> f32 {
        features.iter().filter_map(|&feature| self.values[self.row(feature)].first()).map(|quad| quad[0]).sum()
    }
}

/// Weights for features that cannot be listed before training, at the place that each feature's hash gives.
#[derive(Clone, Debug)]
pub(super) struct HashedWeights(pub(super) Vec<f32>);

impl HashedWeights {
    const SIZE: usize = 1 << 18;

    pub(super) fn zero() -> Self {
        Self(vec![0.0; Self::SIZE])
    }

    pub(super) fn place(feature: Atom) -> usize {
        feature as usize % Self::SIZE
    }

    #[inline]
    pub(super) fn sum(&self, features: &[Atom]) -> f32 {
        features.iter().map(|&feature| self.0[Self::place(feature)]).sum()
    }
}
