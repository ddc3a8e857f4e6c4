//! Functions of numbers and rows, written so that the compiler vectorises them and no processor rounds differently.

use fearless_simd::{Level, dispatch};

/// The widest vector. A row's length is a multiple of it.
pub(crate) const LANES: usize = 16;

/// Adding this rounds a number to a whole one, and leaves that in the lowest bits.
pub(crate) const ROUNDER: f32 = 12_582_912.0;

/// Runs a closure, which must be `#[inline(always)]`, with the best instructions that the processor has.
#[inline(always)]
pub(crate) fn vectorised<T>(work: impl FnOnce() -> T) -> T {
    dispatch!(Level::new(), _simd => work())
}

/// To five digits.
#[inline(always)]
pub(crate) fn exp(x: f32) -> f32 {
    // Smaller results would make subnormal products, which are slow.
    let power = x.clamp(-30.0, 30.0) * std::f32::consts::LOG2_E;
    let whole = power + ROUNDER;
    let rest = (power - (whole - ROUNDER)) * std::f32::consts::LN_2;
    let series = 1.0 + rest * (1.0 + rest * (0.5 + rest * (1.0 / 6.0 + rest * (1.0 / 24.0 + rest * (1.0 / 120.0)))));
    f32::from_bits(series.to_bits().wrapping_add(whole.to_bits() << 23))
}

#[inline(always)]
pub(crate) fn sigmoid(x: f32) -> f32 {
    1.0 / (1.0 + exp(-x))
}

#[inline(always)]
pub(crate) fn tanh(x: f32) -> f32 {
    2.0 * sigmoid(2.0 * x) - 1.0
}

#[inline(always)]
pub(crate) fn dot(a: &[f32], b: &[f32]) -> f32 {
    let mut sums = [0.0; LANES];
    for (a, b) in a.as_chunks::<LANES>().0.iter().zip(b.as_chunks::<LANES>().0) {
        for lane in 0..LANES {
            sums[lane] += a[lane] * b[lane];
        }
    }
    sums.iter().sum()
}

#[inline(always)]
pub(crate) fn add_scaled(sums: &mut [f32], scale: f32, row: &[f32]) {
    for (sum, value) in sums.iter_mut().zip(row) {
        *sum += scale * value;
    }
}

/// Shifts scores so that they are the logarithms of probabilities that add up to 1.
#[inline(always)]
pub fn normalize(scores: &mut [f32]) {
    let (blocks, rest) = scores.as_chunks::<LANES>();
    let mut highest = [f32::MIN; LANES];
    for block in blocks {
        for lane in 0..LANES {
            highest[lane] = if block[lane] > highest[lane] { block[lane] } else { highest[lane] };
        }
    }
    let highest = highest.iter().chain(rest).copied().fold(f32::MIN, f32::max);
    let mut sums = [0.0; LANES];
    for block in blocks {
        for lane in 0..LANES {
            sums[lane] += exp(block[lane] - highest);
        }
    }
    let total: f32 = sums.into_iter().chain(rest.iter().map(|score| exp(score - highest))).sum();
    let shift = libm::logf(total);
    for score in scores {
        *score = (*score - highest) - shift;
    }
}

#[test]
fn exp_is_close() {
    for x in (-290..290).map(|tenths| tenths as f32 / 10.0) {
        assert!((exp(x) / x.exp() - 1.0).abs() < 1e-5, "{x}");
    }
}
