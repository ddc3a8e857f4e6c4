//! A sparse table of weights, by feature and slot.

use std::ops::Range;

use super::hashing::Atom;

/// The slot whose weight counts whatever the relation. Relation `r` has slot `r + 1`.
pub(crate) const ANY_SLOT: u8 = 0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Weight {
    pub(crate) feature: Atom,
    pub(crate) slot: u8,
    pub(crate) value: f32,
}

/// The weights of four slots, which the processor adds in one go.
pub(crate) type Quad = [f32; 4];

/// A sum for every slot.
pub(crate) type Slots = [Quad; SLOTS / 4];
pub(crate) const SLOTS: usize = 64;

/// Each feature has a row from slot 0 to its last. Frequent relations come first, so most rows are short.
#[derive(Clone, Debug, Default)]
pub(crate) struct Weights {
    /// In the order of their features, each at or soon after the place that its top bits give, and repeated to fill any
    /// room before it. Features are hashes, so this is a hash table that can be built in one sweep.
    rows: Vec<Row>,
    /// The number of places that top bits give.
    places: u64,
    pub(crate) values: Vec<Quad>,
}

/// Where a feature's weights are.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Row {
    feature: Atom,
    start: u32,
    end: u32,
}

impl Row {
    pub(crate) fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl Weights {
    pub(crate) fn new(mut list: Vec<Weight>) -> Self {
        list.sort_by_key(|weight| (weight.feature, weight.slot));
        Self::from_sorted(list.into_iter())
    }

    /// From weights in the order of their features. Most features have several, which leaves room in the table.
    pub(crate) fn from_sorted(list: impl ExactSizeIterator<Item = Weight>) -> Self {
        let mut weights = Self { rows: Vec::with_capacity(list.len()), places: list.len() as u64, values: Vec::new() };
        let mut list = list.filter(|weight| usize::from(weight.slot) < SLOTS).peekable();
        while let Some(&Weight { feature, .. }) = list.peek() {
            let start = weights.values.len();
            while let Some(Weight { slot, value, .. }) = list.next_if(|weight| weight.feature == feature) {
                let quad = start + usize::from(slot) / 4;
                weights.values.resize(weights.values.len().max(quad + 1), [0.0; 4]);
                weights.values[quad][usize::from(slot) % 4] = value;
            }
            let row = Row { feature, start: start as u32, end: weights.values.len() as u32 };
            weights.rows.resize(weights.rows.len().max(weights.place(feature)) + 1, row);
        }
        weights
    }

    /// The weights that are not 0, in the order of their features and slots.
    pub(crate) fn list(&self) -> Vec<Weight> {
        let weights = |copies: &[Row]| {
            let (feature, slots) = (copies[0].feature, (0..).zip(self.values[copies[0].range()].as_flattened()));
            slots.filter(|&(_, &value)| value != 0.0).map(move |(slot, &value)| Weight { feature, slot, value })
        };
        self.rows.chunk_by(|a, b| a.feature == b.feature).flat_map(weights).collect()
    }

    #[inline]
    fn place(&self, feature: Atom) -> usize {
        ((u64::from(feature) * self.places) >> Atom::BITS) as usize
    }

    #[inline]
    fn row(&self, feature: Atom) -> Row {
        let first = self.rows.iter().skip(self.place(feature)).find(|row| row.feature >= feature);
        first.copied().filter(|row| row.feature == feature).unwrap_or_default()
    }

    /// Lists the features' rows. Finding all before reading any lets the processor wait for many at once.
    #[inline]
    pub(crate) fn find_rows(&self, features: &[Atom], rows: &mut Vec<Row>) {
        rows.extend(features.iter().map(|&feature| self.row(feature)));
    }

    /// The sums of some rows.
    #[inline]
    pub(crate) fn slots(&self, rows: &[Row]) -> Slots {
        let mut sums = Slots::default();
        for row in rows {
            for (sum, quad) in sums.iter_mut().zip(&self.values[row.range()]) {
                *sum = std::array::from_fn(|lane| sum[lane] + quad[lane]);
            }
        }
        sums
    }

    /// The sum of the weights in [`ANY_SLOT`].
    pub(crate) fn sum(&self, features: &[Atom]) -> f32 {
        features.iter().filter_map(|&feature| self.values[self.row(feature).range()].first()).map(|quad| quad[0]).sum()
    }
}

/// Weights for features that cannot be listed before training, at the place that each feature's hash gives.
#[derive(Clone, Debug)]
pub(crate) struct HashedWeights(pub(crate) Vec<f32>);

impl HashedWeights {
    const SIZE: usize = 1 << 18;

    pub(crate) fn zero() -> Self {
        Self(vec![0.0; Self::SIZE])
    }

    pub(crate) fn place(feature: Atom) -> usize {
        feature as usize % Self::SIZE
    }

    #[inline]
    pub(crate) fn sum(&self, features: &[Atom]) -> f32 {
        features.iter().map(|&feature| self.0[Self::place(feature)]).sum()
    }
}
