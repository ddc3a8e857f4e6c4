//! Matches a copy as a string: the same words in the same order, with the same ones fused.
//!
//! A copy is never an item. Its words are known once the original is, so they are looked for in the sentence directly:
//! a copy without gaps by comparing slices, and one with gaps by backtracking over the positions.

use super::literals::Placement;
use crate::meter::{Budgeted, Meter};
use crate::positions::Positions;

/// A search for the places of one copy.
pub(super) struct Copy<'a, P> {
    /// For each position, a number that it shares with those that are spelt alike.
    pub(super) symbols: &'a [u32],
    /// The leftmost use, which is not empty. A copy starts after its start, so that no parse is found twice.
    pub(super) original: Placement<P>,
    /// The positions that are in use.
    pub(super) taken: &'a P,
}

impl<P: Positions> Copy<'_, P> {
    /// The copies without gaps that start at one of `starts`.
    pub(super) fn contiguous(
        &self,
        starts: impl Iterator<Item = usize>,
        meter: &mut Meter,
    ) -> Budgeted<Vec<Placement<P>>> {
        let Placement { set: original, glue } = &self.original;
        let mut found = Vec::new();
        let length = original.len();
        for start in starts.filter(|&start| start > original.start() && start + length <= self.symbols.len()) {
            meter.tick(1 + length / 64)?;
            let mut rest = &self.symbols[start..];
            let is_next = |run| rest.strip_prefix(&self.symbols[run]).map(|after| rest = after).is_some();
            let set = P::span(start..start + length);
            if set.is_disjoint(self.taken) && original.runs().all(is_next) {
                found.push(if glue.is_empty() { Placement { set, glue: P::default() } } else { self.place(start..) });
            }
        }
        Ok(found)
    }

    /// All the copies, with or without gaps.
    pub(super) fn scattered(&self, meter: &mut Meter) -> Budgeted<Vec<Placement<P>>> {
        let original: Vec<usize> = self.original.set.iter().collect();
        let (mut found, mut chosen) = (Vec::new(), Vec::new());
        let mut position = original[0] + 1;
        loop {
            meter.tick(1)?;
            let must_touch = chosen.last().filter(|_| self.original.glue.contains(original[chosen.len() - 1]));
            let last_possible = must_touch.map_or(usize::MAX, |previous| previous + 1);
            if chosen.len() == original.len() {
                meter.allocate(size_of::<Placement<P>>())?;
                found.push(self.place(chosen.iter().copied()));
            } else if position <= last_possible && position + original.len() - chosen.len() <= self.symbols.len() {
                if self.symbols[position] == self.symbols[original[chosen.len()]] && !self.taken.contains(position) {
                    chosen.push(position);
                }
                position += 1;
                continue;
            }
            let Some(last) = chosen.pop() else { return Ok(found) };
            position = last + 1;
        }
    }

    fn place(&self, positions: impl Iterator<Item = usize>) -> Placement<P> {
        let mut copy = Placement::<P>::default();
        for (from, to) in self.original.set.iter().zip(positions) {
            let single = P::span(to..to + 1);
            if self.original.glue.contains(from) {
                copy.glue = copy.glue.union(&single);
            }
            copy.set = copy.set.union(&single);
        }
        copy
    }
}
