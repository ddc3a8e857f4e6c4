//! The product of two matrices, where the network spends its time.
//!
//! It is taken in whole numbers. Each row of the left matrix and each column of the right one is scaled to eleven bits,
//! and neighbours in it are packed in pairs, which a processor multiplies and adds in one step. That is twice as fast as
//! with real numbers. And the sums are exact, so they do not depend on how wide the vectors are, as a library's would.

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

use crate::math::{LANES, ROUNDER, vectorised};
use crate::matrix::Matrix;

/// So a sum of 2,048 products fits in 32 bits.
const LARGEST: f32 = 1023.0;
/// A row or column of smaller numbers is not scaled up further.
const TINY: f32 = 1e-9;

/// One side of a product. Its *lines* are the rows of the left side, or the columns of the right.
#[derive(Clone, Debug)]
pub(crate) struct Factor {
    pairs: Matrix<i32>,
    /// By line, the worth of 1.
    scales: Vec<f32>,
    /// Whether each line is a column of `pairs`, as on the right it must be.
    is_by_columns: bool,
}

#[inline(always)]
fn pair(first: f32, second: f32, scale: f32) -> i32 {
    let whole = |value: f32| (value * scale + ROUNDER).to_bits();
    (whole(first) & 0xffff | whole(second) << 16).cast_signed()
}

/// The bits of numbers without their signs are in the order of their sizes.
#[inline(always)]
fn size(value: f32) -> u32 {
    value.abs().to_bits()
}

impl Factor {
    /// Its lines are these rows, whose width is even.
    fn of_rows(values: &[f32], width: usize) -> Self {
        let mut pairs = Matrix::zero(values.len() / width, width / 2);
        let mut scales = vec![0.0; pairs.height];
        vectorised(
            #[inline(always)]
            || {
                for (line, row) in values.chunks_exact(width).enumerate() {
                    let mut largest = size(TINY);
                    for &value in row {
                        largest = largest.max(size(value));
                    }
                    let scale = LARGEST / f32::from_bits(largest);
                    for (out, &[first, second]) in pairs.row_mut(line).iter_mut().zip(row.as_chunks().0) {
                        *out = pair(first, second, scale);
                    }
                    scales[line] = scale.recip();
                }
            },
        );
        Self { pairs, scales, is_by_columns: false }
    }

    /// A matrix as the right side, or its transpose as the left.
    pub(crate) fn of_columns(matrix: &Matrix) -> Self {
        let mut pairs = Matrix::zero(matrix.height.div_ceil(2), matrix.width);
        let (mut scales, zeros) = (vec![TINY; matrix.width], vec![0.0; matrix.width]);
        vectorised(
            #[inline(always)]
            || {
                for row in 0..matrix.height {
                    for (largest, &value) in scales.iter_mut().zip(matrix.row(row)) {
                        *largest = f32::from_bits(largest.to_bits().max(size(value)));
                    }
                }
                for scale in &mut scales {
                    *scale = LARGEST / *scale;
                }
                for row in 0..pairs.height {
                    let second = if 2 * row + 1 < matrix.height { matrix.row(2 * row + 1) } else { &zeros };
                    let inputs = matrix.row(2 * row).iter().zip(second).zip(&scales);
                    for (out, ((&first, &second), &scale)) in pairs.row_mut(row).iter_mut().zip(inputs) {
                        *out = pair(first, second, scale);
                    }
                }
                for scale in &mut scales {
                    *scale = scale.recip();
                }
            },
        );
        Self { pairs, scales, is_by_columns: true }
    }

    /// A matrix's transpose as the right side.
    pub(crate) fn of_transpose(matrix: &Matrix) -> Self {
        let Self { pairs, scales, .. } = Self::of_rows(matrix.values(), matrix.width);
        Self { pairs: pairs.transposed(), scales, is_by_columns: true }
    }
}

/// Adds `left` times `right` to `out`. Those two are whole rows.
pub(crate) fn add_product(out: &mut [f32], left: &[f32], right: &Factor) {
    multiply(Level::new(), out, &Factor::of_rows(left, 2 * right.pairs.height), right);
}

pub(crate) fn multiply(level: Level, out: &mut [f32], left: &Factor, right: &Factor) {
    dispatch!(level, simd => by_panels(simd, out, left, right));
}

/// A panel of `right`'s columns stays in the cache while all the rows pass it.
#[inline(always)]
fn by_panels<S: Simd>(simd: S, out: &mut [f32], left: &Factor, right: &Factor) {
    let (lanes, width, mut column) = (S::i32s::LEN, right.pairs.width, 0);
    // Only the processors with the widest vectors have the registers for more.
    while lanes == LANES && column + 4 * lanes <= width {
        panel::<S, 4>(simd, out, left, right, column);
        column += 4 * lanes;
    }
    while column + 2 * lanes <= width {
        panel::<S, 2>(simd, out, left, right, column);
        column += 2 * lanes;
    }
    if lanes == LANES && column < width {
        panel::<S, 1>(simd, out, left, right, column);
    }
}

#[inline(always)]
fn panel<S: Simd, const VECTORS: usize>(simd: S, out: &mut [f32], left: &Factor, right: &Factor, column: usize) {
    let mut row = 0;
    while row < left.scales.len() {
        row += match left.scales.len() - row {
            1 => tile::<S, 1, VECTORS>(simd, out, left, right, [row, column]),
            2 | 3 => tile::<S, 2, VECTORS>(simd, out, left, right, [row, column]),
            _ => tile::<S, 4, VECTORS>(simd, out, left, right, [row, column]),
        };
    }
}

/// Keeps a tile of the result in registers. Returns its height.
#[inline(always)]
#[expect(clippy::needless_range_loop, reason = "these loops are unrolled, and closures would not be inlined")]
fn tile<S: Simd, const ROWS: usize, const VECTORS: usize>(
    simd: S,
    out: &mut [f32],
    left: &Factor,
    right: &Factor,
    [first_row, column]: [usize; 2],
) -> usize {
    let (lanes, width, factors) = (S::i32s::LEN, right.pairs.width, left.pairs.values());
    let (across, along) = if left.is_by_columns { (1, left.pairs.width) } else { (left.pairs.width, 1) };
    let mut sums = [[S::i32s::splat(simd, 0); VECTORS]; ROWS];
    for (inner, line) in right.pairs.values().chunks_exact(width).enumerate() {
        let (line, mut vectors) = (&line[column..][..VECTORS * lanes], [S::i16s::splat(simd, 0); VECTORS]);
        for vector in 0..VECTORS {
            vectors[vector] = S::i32s::from_slice(simd, &line[vector * lanes..][..lanes]).bitcast();
        }
        for row in 0..ROWS {
            let factor: S::i16s = S::i32s::splat(simd, factors[(first_row + row) * across + inner * along]).bitcast();
            for vector in 0..VECTORS {
                sums[row][vector] += vectors[vector].pairwise_dot_product(factor);
            }
        }
    }
    for row in 0..ROWS {
        for vector in 0..VECTORS {
            let first = column + vector * lanes;
            let scale = S::f32s::from_slice(simd, &right.scales[first..][..lanes]) * left.scales[first_row + row];
            let out = &mut out[(first_row + row) * width + first..][..lanes];
            (S::f32s::from_slice(simd, out) + sums[row][vector].to_float::<S::f32s>() * scale).store_slice(out);
        }
    }
    ROWS
}

#[test]
fn a_product_is_close_and_has_the_same_bits_with_any_vectors() {
    let mut random = fastrand::Rng::with_seed(0);
    for (height, width) in (1..10).zip([16, 48, 112].into_iter().cycle()) {
        let [left, right] = [(height, 32), (32, width)].map(|(height, width)| {
            let mut matrix = Matrix::zero(height, width);
            matrix.values_mut().fill_with(|| random.f32() - 0.5);
            matrix
        });
        let product = |level, left: Factor, right: Factor| {
            let mut out = vec![0.0; height * width];
            multiply(level, &mut out, &left, &right);
            out
        };
        let (out, columns) =
            (product(Level::new(), Factor::of_rows(left.values(), 32), Factor::of_columns(&right)), right.transposed());
        assert_eq!(
            out,
            product(Level::baseline(), Factor::of_columns(&left.transposed()), Factor::of_transpose(&columns))
        );
        for (at, found) in out.into_iter().enumerate() {
            assert!((found - crate::math::dot(left.row(at / width), columns.row(at % width))).abs() < 2e-3);
        }
    }
}
