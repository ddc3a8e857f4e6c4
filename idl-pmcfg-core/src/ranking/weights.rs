//! A sparse table of weights, by feature and slot.

use std::ops::Range;

use super::hashing::Atom;

/// The slot whose weight counts whatever the relation. Relation `r` has slot `r + 1`.
pub(super) const ANY_SLOT: u8 = 0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Weight {
    pub(super) feature: Atom,
    pub(super) slot: u8,
    pub(super) value: f32,
}

#[derive(Clone, Debug)]
pub(super) struct Weights {
    /// Sorted by feature and slot.
    pub(super) list: Vec<Weight>,
    /// By a feature's top bits, where the weights with those bits start.
    directory: Vec<u32>,
    shift: u32,
}

impl Weights {
    pub(super) fn new(mut list: Vec<Weight>) -> Self {
        list.sort_by_key(|weight| (weight.feature, weight.slot));
        list.dedup_by_key(|weight| (weight.feature, weight.slot));
        let bits = list.len().max(2).ilog2();
        let shift = Atom::BITS - bits;
        let mut directory = vec![0; (1 << bits) + 1];
        list.iter().for_each(|weight| directory[(weight.feature >> shift) as usize + 1] += 1);
        (1..directory.len()).for_each(|index| directory[index] += directory[index - 1]);
        Self { list, directory, shift }
    }

    /// A part of the list that has all the weights of a feature, and few others.
    #[inline]
    pub(super) fn near(&self, feature: Atom) -> Range<usize> {
        let bucket = (feature >> self.shift) as usize;
        self.directory[bucket] as usize..self.directory[bucket + 1] as usize
    }

    /// Adds the features' weights to their slots.
    #[inline]
    pub(super) fn add_to(&self, features: &[Atom], slots: &mut [f32]) {
        for &feature in features {
            for weight in self.list[self.near(feature)].iter().filter(|weight| weight.feature == feature) {
                if let Some(slot) = slots.get_mut(usize::from(weight.slot)) {
                    *slot += weight.value;
                }
            }
        }
    }

    /// The sum of the weights in [`ANY_SLOT`].
    pub(super) fn sum(&self, features: &[Atom]) -> f32 {
        let mut sum = [0.0];
        self.add_to(features, &mut sum);
        sum[0]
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
