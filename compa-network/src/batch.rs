//! Lays several sentences over the rows of one matrix, so that a step of the LSTM is one product for them all.
//!
//! First come the first words of all sentences, then the second words, and so on. The sentences are in the order of
//! falling length, so those that go on are always the first rows of a step.

use std::ops::Range;

pub(crate) struct Batch {
    /// By step, its first row, and then the number of rows.
    starts: Vec<usize>,
}

impl Batch {
    /// The lengths must not rise.
    pub(crate) fn new(lengths: &[usize]) -> Self {
        let mut starts = vec![0];
        for step in 0..lengths.first().copied().unwrap_or(0) {
            starts.push(starts[step] + lengths.partition_point(|&length| length > step));
        }
        Self { starts }
    }

    pub(crate) fn height(&self) -> usize {
        self.starts[self.starts.len() - 1]
    }

    #[inline(always)]
    pub(crate) fn row(&self, sentence: usize, word: usize) -> usize {
        self.starts[word] + sentence
    }

    /// The rows of each step, from the left or from the right.
    pub(crate) fn steps(&self, is_reversed: bool) -> Vec<Range<usize>> {
        let steps = self.starts.windows(2).map(|pair| pair[0]..pair[1]);
        if is_reversed { steps.rev().collect() } else { steps.collect() }
    }
}
