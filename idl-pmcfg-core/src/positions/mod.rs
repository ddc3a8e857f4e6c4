//! Sets of positions in a sentence. Short sentences use machine words, and long ones lists of runs.

mod runs;

use std::hash::Hash;
use std::ops::Range;

pub(crate) use runs::Runs;

pub(crate) trait Positions: Clone + Default + Ord + Hash + Send + Sync + 'static {
    /// The length of the longest sentence that it serves.
    const CAPACITY: usize;

    fn span(range: Range<usize>) -> Self;
    fn is_empty(&self) -> bool;
    fn len(&self) -> usize;
    /// The first position of a set that is not empty.
    fn start(&self) -> usize;
    /// The position after the last one of a set that is not empty.
    fn end(&self) -> usize;
    fn contains(&self, position: usize) -> bool;
    fn union(&self, other: &Self) -> Self;
    fn is_disjoint(&self, other: &Self) -> bool;
    /// The other positions of a sentence of `length` words.
    fn complement(&self, length: usize) -> Self;
    /// The unbroken stretches, from left to right.
    fn runs(&self) -> impl Iterator<Item = Range<usize>>;
    fn gaps(&self) -> usize;
    /// No set, but a number that is kept in the place of one. 0 is the default.
    fn numbered(number: u32) -> Self;
    fn number(&self) -> u32;

    fn has_gap(&self) -> bool {
        self.gaps() > 0
    }

    fn iter(&self) -> impl Iterator<Item = usize> {
        self.runs().flatten()
    }

    /// The bytes that it takes outside itself.
    fn spilt_bytes(&self) -> usize {
        0
    }
}

macro_rules! machine_words {
    ($($word:ty),*) => {$(
        impl Positions for $word {
            // The top bit stays free for a carry.
            const CAPACITY: usize = <$word>::BITS as usize - 1;

            fn span(range: Range<usize>) -> Self {
                (1 << range.end) - (1 << range.start)
            }

            fn is_empty(&self) -> bool {
                *self == 0
            }

            fn len(&self) -> usize {
                self.count_ones() as usize
            }

            fn start(&self) -> usize {
                self.trailing_zeros() as usize
            }

            fn end(&self) -> usize {
                (Self::BITS - self.leading_zeros()) as usize
            }

            fn contains(&self, position: usize) -> bool {
                self >> position & 1 == 1
            }

            fn union(&self, other: &Self) -> Self {
                self | other
            }

            fn is_disjoint(&self, other: &Self) -> bool {
                self & other == 0
            }

            fn complement(&self, length: usize) -> Self {
                self ^ Self::span(0..length)
            }

            fn runs(&self) -> impl Iterator<Item = Range<usize>> {
                let mut rest = *self;
                std::iter::from_fn(move || {
                    // Adding the lowest bit carries through its run, and sets the bit just after it.
                    let (start, carried) = (rest.start(), rest + (rest & rest.wrapping_neg()));
                    let run = (rest != 0).then(|| start..carried.start());
                    rest &= carried;
                    run
                })
            }

            fn gaps(&self) -> usize {
                // The positions that start a run.
                (self & !(self << 1)).len().saturating_sub(1)
            }

            fn numbered(number: u32) -> Self {
                number.into()
            }

            fn number(&self) -> u32 {
                *self as u32
            }

            fn has_gap(&self) -> bool {
                (self + (self & self.wrapping_neg())) & self != 0
            }

            fn iter(&self) -> impl Iterator<Item = usize> {
                let mut rest = *self;
                std::iter::from_fn(move || {
                    let position = (rest != 0).then(|| rest.start());
                    rest &= rest.wrapping_sub(1);
                    position
                })
            }
        }
    )*};
}

machine_words!(u64, u128);

/// The places of the bits that are set. Its length is known, so a list takes them all with one check of its room.
pub(crate) fn set_bits(mut bits: u64) -> impl Iterator<Item = usize> {
    (0..bits.count_ones()).map(move |_| {
        let bit = bits.trailing_zeros() as usize;
        bits &= bits.wrapping_sub(1);
        bit
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn described<P: Positions>(a: u64, b: u64) -> String {
        let of =
            |bits: u64| bits.iter().fold(P::default(), |set, position| set.union(&P::span(position..position + 1)));
        let (a, b) = (of(a), of(b));
        let runs = |set: P| set.runs().collect::<Vec<_>>();
        let ends = (!a.is_empty()).then(|| a.start()..a.end());
        let sizes = (a.len(), a.gaps(), a.has_gap(), a.contains(7), a.is_disjoint(&b));
        format!("{:?}", (runs(a.union(&b)), runs(a.complement(63)), ends, sizes))
    }

    #[test]
    fn all_kinds_of_set_agree() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let [a, b] = [(); 2].map(|()| (0..random.u32(0..6)).fold(u64::MAX >> 1, |bits, _| bits & random.u64(..)));
            assert_eq!(described::<u64>(a, b), described::<u128>(a, b));
            assert_eq!(described::<u64>(a, b), described::<Runs>(a, b));
        }
    }
}
