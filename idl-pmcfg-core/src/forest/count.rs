//! Counts a forest's parses exactly.

use std::fmt;

use num_bigint::BigUint;

use super::{Edge, Forest, NO_NODE};
use crate::meter::{Budgeted, Meter};

/// A number of parses. It prints in decimal, or as `infinite`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Count(Option<BigUint>);

impl Count {
    pub(crate) const ZERO: Self = Self(Some(BigUint::ZERO));

    /// Whether a cycle of rules gives parses without end.
    pub fn is_infinite(&self) -> bool {
        self.0.is_none()
    }

    /// The number, if it is finite and fits.
    pub fn to_u64(&self) -> Option<u64> {
        self.0.as_ref()?.try_into().ok()
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Some(number) => number.fmt(f),
            None => f.pad("infinite"),
        }
    }
}

/// Rules for the empty string can square a count again and again. One product of such numbers must stay quick.
const MOST_BITS: u64 = 1 << 22;

impl Forest<'_> {
    pub(crate) fn count(&self, meter: &mut Meter) -> Budgeted<Count> {
        if self.is_cyclic {
            return Ok(Count(None));
        }
        let number = match self.small_count() {
            Some(small) => small.into(),
            None => self.large_count(meter)?,
        };
        Ok(Count(Some(number)))
    }

    fn small_count(&self) -> Option<u128> {
        let mut counts = vec![0u128; self.items.len()];
        for &node in &self.order {
            let of = |child| counts.get(child as usize).copied().unwrap_or(1);
            let add = |sum: u128, edge: &Edge| match (of(edge.left), of(edge.right)) {
                (left, right) if (left | right) >> u64::BITS == 0 => {
                    sum.checked_add(u128::from(left as u64) * u128::from(right as u64))
                }
                (left, right) => sum.checked_add(left.checked_mul(right)?),
            };
            counts[node as usize] = self.edges(node).iter().try_fold(0, add)?;
        }
        Some(counts[self.root() as usize])
    }

    fn large_count(&self, meter: &mut Meter) -> Budgeted<BigUint> {
        let mut counts = vec![BigUint::ZERO; self.items.len()];
        for &node in &self.order {
            let mut sum = BigUint::ZERO;
            for edge in self.edges(node) {
                match [edge.left, edge.right] {
                    [NO_NODE, NO_NODE] => sum += 1u32,
                    [NO_NODE, only] | [only, NO_NODE] => sum += &counts[only as usize],
                    [left, right] => sum += &counts[left as usize] * &counts[right as usize],
                }
                meter.tick(4 + sum.bits() as usize / 8)?;
            }
            meter.allocate(if sum.bits() > MOST_BITS { usize::MAX / 2 } else { sum.bits() as usize / 8 })?;
            counts[node as usize] = sum;
        }
        Ok(counts.swap_remove(self.root() as usize))
    }
}
