//! Sets of positions in a sentence. Short sentences use machine words, and long ones lists of runs.

use std::hash::Hash;
use std::ops::Range;

use smallvec::SmallVec;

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
                    let (start, carried) = (rest.start(), rest + (rest & rest.wrapping_neg()));
                    let run = (rest != 0).then(|| start..carried.start());
                    rest &= carried;
                    run
                })
            }

            fn gaps(&self) -> usize {
                (self & !(self << 1)).len().saturating_sub(1)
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

/// The starts and ends of runs that do not touch, in order. Phrases in long sentences have few gaps, so this is far
/// smaller and faster than a row of bits.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Runs(SmallVec<[[u16; 2]; 4]>);

impl Clone for Runs {
    fn clone(&self) -> Self {
        Self(SmallVec::from_slice(&self.0))
    }
}

impl Runs {
    fn push(&mut self, run: [u16; 2]) {
        match self.0.last_mut() {
            _ if run[0] == run[1] => {}
            Some(last) if run[0] <= last[1] => last[1] = last[1].max(run[1]),
            _ => self.0.push(run),
        }
    }
}

impl Positions for Runs {
    const CAPACITY: usize = u16::MAX as usize;

    fn span(range: Range<usize>) -> Self {
        let mut set = Self::default();
        set.push([range.start as u16, range.end as u16]);
        set
    }

    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn len(&self) -> usize {
        self.runs().map(|run| run.len()).sum()
    }

    fn start(&self) -> usize {
        self.0.first().map_or(0, |run| run[0].into())
    }

    fn end(&self) -> usize {
        self.0.last().map_or(0, |run| run[1].into())
    }

    fn contains(&self, position: usize) -> bool {
        self.runs().any(|run| run.contains(&position))
    }

    fn union(&self, other: &Self) -> Self {
        let (mut a, mut b) = (&self.0[..], &other.0[..]);
        let mut union = Self::default();
        while let (Some(x), Some(y)) = (a.first(), b.first()) {
            let earlier = if x < y { &mut a } else { &mut b };
            union.push(earlier[0]);
            *earlier = &earlier[1..];
        }
        a.iter().chain(b).for_each(|&run| union.push(run));
        union
    }

    fn is_disjoint(&self, other: &Self) -> bool {
        let (mut a, mut b) = (&self.0[..], &other.0[..]);
        while let (Some(x), Some(y)) = (a.first(), b.first()) {
            match () {
                () if x[1] <= y[0] => a = &a[1..],
                () if y[1] <= x[0] => b = &b[1..],
                () => return false,
            }
        }
        true
    }

    fn complement(&self, length: usize) -> Self {
        let mut complement = Self::default();
        let mut from = 0;
        for &[start, end] in &self.0 {
            complement.push([std::mem::replace(&mut from, end), start]);
        }
        complement.push([from, length as u16]);
        complement
    }

    fn runs(&self) -> impl Iterator<Item = Range<usize>> {
        self.0.iter().map(|&[start, end]| start.into()..end.into())
    }

    fn gaps(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    fn spilt_bytes(&self) -> usize {
        if self.0.spilled() { size_of::<[u16; 2]>() * self.0.capacity() } else { 0 }
    }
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
