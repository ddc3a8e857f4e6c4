//! Counts a forest's parses exactly.

use std::fmt;

use num_bigint::BigUint;

use super::{Edge, Forest};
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

/// Rules for the empty string can square a count again and again. Printing it must stay quick.
const MOST_DIGITS: usize = 1 << 14;

impl Forest<'_> {
    pub(crate) fn count(&self, meter: &mut Meter) -> Budgeted<Count> {
        if self.is_cyclic {
            return Ok(Count(None));
        }
        let number = match self.small_count(meter)? {
            Some(small) => small.into(),
            None => meter.scope(|meter| self.large_count(meter))?,
        };
        Ok(Count(Some(number)))
    }

    fn small_count(&self, meter: &mut Meter) -> Budgeted<Option<u128>> {
        let mut counts = vec![0u128; self.items.len()];
        for &node in &self.order {
            let of = |child| counts.get(child as usize).copied().unwrap_or(1);
            let add = |sum: u128, edge: &Edge| match (of(edge.left), of(edge.right)) {
                (left, right) if (left | right) >> u64::BITS == 0 => {
                    sum.checked_add(u128::from(left as u64) * u128::from(right as u64))
                }
                (left, right) => sum.checked_add(left.checked_mul(right)?),
            };
            meter.tick(self.edges(node).len())?;
            let Some(count) = self.edges(node).iter().try_fold(0, add) else { return Ok(None) };
            counts[node as usize] = count;
        }
        Ok(Some(counts[self.root() as usize]))
    }

    /// Keeps all the digits in one list. A number type would allocate for each of millions of products.
    fn large_count(&self, meter: &mut Meter) -> Budgeted<BigUint> {
        let (mut digits, mut sum) = (vec![1u64], Vec::new());
        let mut places = vec![0..0; self.items.len()];
        for &node in &self.order {
            let of = |child| &digits[places.get(child as usize).cloned().unwrap_or(0..1)];
            sum.clear();
            self.edges(node).iter().try_for_each(|edge| add_product(&mut sum, of(edge.left), of(edge.right), meter))?;
            sum.truncate(sum.iter().rposition(|&digit| digit != 0).map_or(0, |last| last + 1));
            meter.allocate(if sum.len() > MOST_DIGITS { usize::MAX } else { size_of_val(&sum[..]) })?;
            places[node as usize] = digits.len()..digits.len() + sum.len();
            digits.extend(&sum);
        }
        Ok(BigUint::from_bytes_le(&sum.iter().flat_map(|digit| digit.to_le_bytes()).collect::<Vec<_>>()))
    }
}

/// Digits are in base 2⁶⁴, the lowest first.
#[inline]
fn add_product(sum: &mut Vec<u64>, a: &[u64], b: &[u64], meter: &mut Meter) -> Budgeted {
    // One digit more than any product has is room for the sum of all of a node's.
    sum.resize(sum.len().max(a.len() + b.len() + 1), 0);
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    for (place, &factor) in short.iter().enumerate() {
        meter.tick(long.len())?;
        let (low, high) = sum[place..].split_at_mut(long.len());
        let mut carry = 0;
        for (digit, &other) in low.iter_mut().zip(long) {
            (*digit, carry) = factor.carrying_mul_add(other, *digit, carry);
        }
        for digit in high {
            let overflowed;
            (*digit, overflowed) = digit.overflowing_add(carry);
            if !overflowed {
                break;
            }
            carry = 1;
        }
    }
    Ok(())
}
