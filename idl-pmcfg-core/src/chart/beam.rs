//! Pruned search: of the items with one start and one size, only the most promising get their turn.

use super::Positions;
use super::items::Items;
use crate::forest::{Edge, NodeId};
use crate::meter::{Budgeted, Meter};
use crate::ranking::{HeadId, Scores};

/// How much one pass of the search keeps.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pruning {
    /// The most items with one start and one size.
    pub(crate) width: usize,
    /// How far below the best of those an item's promise may be.
    pub(crate) margin: f32,
    /// The most gaps in one item.
    pub(crate) gaps: usize,
}

/// What a gap takes from an item's promise. Most gaps are filled later by dependents that could have come first.
fn gap_cost<P: Positions>(cover: &P) -> f32 {
    crate::tune!("GAP", 2.0) * cover.gaps() as f32
}

pub(super) struct Beam<'a> {
    pruning: Pruning,
    length: usize,
    scores: Option<&'a Scores<'a>>,
    /// By item, the score of its best derivation.
    inside: Vec<f32>,
    /// By size and start, the highest promise so far.
    best: Vec<Vec<f32>>,
    has_pruned: bool,
}

impl<'a> Beam<'a> {
    pub(super) fn new(pruning: Pruning, length: usize, scores: Option<&'a Scores<'a>>) -> Self {
        Self { pruning, length, scores, inside: Vec::new(), best: vec![Vec::new(); length + 1], has_pruned: false }
    }

    pub(super) fn has_pruned(&self) -> bool {
        self.has_pruned
    }

    pub(super) fn inside(&self, item: NodeId) -> f32 {
        self.inside.get(item as usize).copied().filter(|inside| !inside.is_nan()).unwrap_or(0.0)
    }

    #[inline]
    pub(super) fn inside_of(&self, edge: Edge) -> f32 {
        edge.score + self.inside(edge.left) + self.inside(edge.right)
    }

    #[inline]
    pub(super) fn record(&mut self, item: NodeId, inside: f32) {
        if self.inside.len() <= item as usize {
            self.inside.resize(item as usize + 1, f32::NAN);
        }
        self.inside[item as usize] = self.inside[item as usize].max(inside);
    }

    /// An estimate of the best score of a parse that has the item.
    pub(super) fn promise<P: Positions>(&self, cover: &P, head: HeadId, inside: f32) -> f32 {
        inside - gap_cost(cover) + self.scores.map_or(0.0, |scores| scores.outside(head, cover))
    }

    #[inline]
    pub(super) fn allows_gaps<P: Positions>(&mut self, cover: &P) -> bool {
        let is_allowed = cover.gaps() <= self.pruning.gaps;
        self.has_pruned |= !is_allowed;
        is_allowed
    }

    /// A quick test, before the scores that take longer.
    #[inline]
    pub(super) fn is_hopeless<P: Positions>(&mut self, cover: &P, edge: Edge) -> bool {
        let Some(best) = self.best[cover.len()].get(cover.start()) else { return false };
        let is_hopeless =
            self.inside_of(edge) - gap_cost(cover) + crate::tune!("SLACK", 0.0) < best - self.pruning.margin;
        self.has_pruned |= is_hopeless;
        is_hopeless
    }

    /// Whether a derivation is worth keeping until its size's turn.
    #[inline]
    pub(super) fn admits<P: Positions>(&mut self, cover: &P, head: HeadId, inside: f32, edge: Edge) -> bool {
        let size = cover.len();
        if edge.children().next().is_none() || self.is_exempt(size) {
            return true;
        }
        let promise = self.promise(cover, head, inside);
        if self.best[size].is_empty() {
            self.best[size] = vec![f32::NEG_INFINITY; self.length];
        }
        let best = &mut self.best[size][cover.start()];
        *best = best.max(promise);
        let is_admitted = promise >= *best - self.pruning.margin;
        self.has_pruned |= !is_admitted;
        is_admitted
    }

    /// Single words are few, and what covers the sentence joins nothing more.
    fn is_exempt(&self, size: usize) -> bool {
        size <= 1 || size == self.length
    }

    /// Takes all but the best off the agenda of one size.
    pub(super) fn select<P: Positions>(
        &mut self,
        size: usize,
        agenda: &mut Vec<NodeId>,
        items: &Items<P>,
        meter: &mut Meter,
    ) -> Budgeted {
        if self.is_exempt(size) {
            return Ok(());
        }
        meter.tick(4 * agenda.len())?;
        let rank = |&id: &NodeId| {
            let item = items.get(id);
            (item.cover.start(), self.promise(&item.cover, item.head, self.inside(id)), id)
        };
        let mut ranked: Vec<_> = agenda.iter().map(rank).collect();
        ranked.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(b.1.total_cmp(&a.1)).then(a.2.cmp(&b.2)));
        agenda.clear();
        for cell in ranked.chunk_by(|a, b| a.0 == b.0) {
            let kept = cell.iter().take(self.pruning.width).filter(|one| one.1 >= cell[0].1 - self.pruning.margin);
            agenda.extend(kept.map(|one| one.2));
        }
        self.has_pruned |= agenda.len() < ranked.len();
        Ok(())
    }
}
