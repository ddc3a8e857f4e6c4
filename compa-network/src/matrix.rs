//! Matrices of numbers, row by row.

use std::ops::Range;

use crate::math::{LANES, add_scaled, vectorised};

#[derive(Debug, Default)]
pub(crate) struct Matrix<T = f32> {
    pub(crate) height: usize,
    pub(crate) width: usize,
    /// The values start at `start`, which is on a cache line.
    storage: Vec<T>,
    start: usize,
}

impl<T: Copy + Default> Clone for Matrix<T> {
    fn clone(&self) -> Self {
        let mut copy = Self::zero(self.height, self.width);
        copy.values_mut().copy_from_slice(self.values());
        copy
    }
}

impl<T: Copy + Default> Matrix<T> {
    pub(crate) fn zero(height: usize, width: usize) -> Self {
        let storage = vec![T::default(); height * width + LANES];
        let start = storage.as_ptr().align_offset(size_of::<[T; LANES]>()).min(LANES);
        Self { height, width, storage, start }
    }

    #[inline(always)]
    pub(crate) fn rows(&self, rows: Range<usize>) -> &[T] {
        &self.storage[self.start + rows.start * self.width..self.start + rows.end * self.width]
    }

    #[inline(always)]
    pub(crate) fn rows_mut(&mut self, rows: Range<usize>) -> &mut [T] {
        &mut self.storage[self.start + rows.start * self.width..self.start + rows.end * self.width]
    }

    #[inline(always)]
    pub(crate) fn row(&self, row: usize) -> &[T] {
        self.rows(row..row + 1)
    }

    #[inline(always)]
    pub(crate) fn row_mut(&mut self, row: usize) -> &mut [T] {
        self.rows_mut(row..row + 1)
    }

    #[inline(always)]
    pub(crate) fn values(&self) -> &[T] {
        self.rows(0..self.height)
    }

    #[inline(always)]
    pub(crate) fn values_mut(&mut self) -> &mut [T] {
        self.rows_mut(0..self.height)
    }

    pub(crate) fn transposed(&self) -> Self {
        let mut turned = Self::zero(self.width, self.height);
        let (from, to) = (self.values(), turned.values_mut());
        for first in (0..self.height).step_by(LANES) {
            let band = &from[first * self.width..self.height.min(first + LANES) * self.width];
            for (column, row) in to.chunks_exact_mut(self.height).enumerate() {
                row[first..].iter_mut().zip(band.chunks_exact(self.width)).for_each(|(to, from)| *to = from[column]);
            }
        }
        turned
    }
}

impl Matrix {
    /// Adds the sum of another matrix's rows to the first.
    pub(crate) fn add_rows(&mut self, other: &Self) {
        vectorised(
            #[inline(always)]
            || {
                for row in 0..other.height {
                    add_scaled(self.row_mut(0), 1.0, other.row(row));
                }
            },
        );
    }
}
