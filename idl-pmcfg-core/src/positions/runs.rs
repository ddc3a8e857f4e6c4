//! Sets of positions in a long sentence. Its phrases have few gaps, so runs are far smaller and faster than bits.

use std::ops::Range;

use smallvec::SmallVec;

use super::Positions;

/// A start and an end.
type Run = [u16; 2];

const FEW: usize = 3;
const NO_RUN: Run = [0, 0];

/// Runs that do not touch, in order. Each set has one form.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Runs {
    /// Filled up with [`NO_RUN`].
    Few([Run; FEW]),
    Many(Box<[Run]>),
}

impl Default for Runs {
    fn default() -> Self {
        Self::Few([NO_RUN; FEW])
    }
}

impl Runs {
    /// From runs in the order of their starts, which may be empty, touch or overlap.
    fn merged(runs: impl Iterator<Item = Run>) -> Self {
        let mut merged = SmallVec::<[Run; 2 * FEW]>::new();
        for run in runs.filter(|run| run[0] < run[1]) {
            match merged.last_mut() {
                Some(last) if run[0] <= last[1] => last[1] = last[1].max(run[1]),
                _ => merged.push(run),
            }
        }
        match merged.len() {
            ..=FEW => Self::Few(std::array::from_fn(|index| merged.get(index).copied().unwrap_or(NO_RUN))),
            _ => Self::Many(merged[..].into()),
        }
    }

    #[inline]
    fn list(&self) -> &[Run] {
        match self {
            Self::Few(runs) => &runs[..runs.iter().filter(|run| run[1] != 0).count()],
            Self::Many(runs) => runs,
        }
    }

    /// The run of a set that is not empty and has no gap, as most have.
    #[inline]
    fn interval(&self) -> Option<Run> {
        if let Self::Few([only, NO_RUN, _]) = *self { Some(only).filter(|&run| run != NO_RUN) } else { None }
    }
}

impl Positions for Runs {
    const CAPACITY: usize = u16::MAX as usize;

    #[inline]
    fn span(range: Range<usize>) -> Self {
        Self::Few([if range.is_empty() { NO_RUN } else { [range.start as u16, range.end as u16] }, NO_RUN, NO_RUN])
    }

    #[inline]
    fn is_empty(&self) -> bool {
        matches!(self, Self::Few([NO_RUN, ..]))
    }

    #[inline]
    fn len(&self) -> usize {
        self.interval().map_or_else(|| self.runs().map(|run| run.len()).sum(), |[start, end]| usize::from(end - start))
    }

    #[inline]
    fn start(&self) -> usize {
        match self {
            Self::Few(runs) => runs[0][0].into(),
            Self::Many(runs) => runs[0][0].into(),
        }
    }

    #[inline]
    fn end(&self) -> usize {
        match self {
            Self::Few(runs) => runs.iter().fold(0, |end, run| run[1].max(end)).into(),
            Self::Many(runs) => runs[runs.len() - 1][1].into(),
        }
    }

    fn contains(&self, position: usize) -> bool {
        self.runs().any(|run| run.contains(&position))
    }

    #[inline]
    fn union(&self, other: &Self) -> Self {
        if let (Some(a), Some(b)) = (self.interval(), other.interval())
            && a[0] <= b[1]
            && b[0] <= a[1]
        {
            return Self::Few([[a[0].min(b[0]), a[1].max(b[1])], NO_RUN, NO_RUN]);
        }
        let (mut a, mut b) = (self.list(), other.list());
        Self::merged(std::iter::from_fn(|| {
            let earlier = if b.is_empty() || a.first().is_some_and(|first| *first < b[0]) { &mut a } else { &mut b };
            earlier.split_off_first().copied()
        }))
    }

    #[inline]
    fn is_disjoint(&self, other: &Self) -> bool {
        if self.end() <= other.start() || other.end() <= self.start() {
            return true;
        }
        let (mut a, mut b) = (self.list(), other.list());
        while let (Some(x), Some(y)) = (a.first(), b.first()) {
            if x[1] <= y[0] {
                a = &a[1..];
            } else if y[1] <= x[0] {
                b = &b[1..];
            } else {
                return false;
            }
        }
        true
    }

    fn complement(&self, length: usize) -> Self {
        let starts = [0].into_iter().chain(self.list().iter().map(|run| run[1]));
        let ends = self.list().iter().map(|run| run[0]).chain([length as u16]);
        Self::merged(starts.zip(ends).map(Run::from))
    }

    fn runs(&self) -> impl Iterator<Item = Range<usize>> {
        self.list().iter().map(|&[start, end]| start.into()..end.into())
    }

    #[inline]
    fn numbered(number: u32) -> Self {
        Self::Few([[(number >> 16) as u16, number as u16], NO_RUN, NO_RUN])
    }

    fn number(&self) -> u32 {
        if let Self::Few([[high, low], ..]) = *self { u32::from(high) << 16 | u32::from(low) } else { 0 }
    }

    fn gaps(&self) -> usize {
        self.list().len().saturating_sub(1)
    }

    fn spilt_bytes(&self) -> usize {
        if let Self::Many(runs) = self { size_of_val(&runs[..]) } else { 0 }
    }
}
