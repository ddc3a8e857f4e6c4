//! Pruned search: of the items with one start and one size, only the most promising get their turn.
//!
//! Steps compete twice: first by the scores that are quick to find, and the winners' items by their whole scores.
//!
//! Items over different words can be compared because each is judged by its *promise*: its own score, plus an estimate
//! of what the rest of a parse will add. As steps come in, each cell keeps a *floor*, the least promise that can still
//! win. Floors only rise, so a step below one is dropped before its costlier scores are worked out.

use std::ops::Range;

use super::items::Items;
use super::shelves::{Entry, keep_arcs};
use super::steps::Pairing;
use crate::forest::{Edge, NodeId};
use crate::meter::{Budgeted, Meter};
use crate::positions::Positions;
use crate::scores::{HeadId, Scores};

/// How much one pass of the search keeps.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pruning {
    /// The most items with one start and one size.
    pub(crate) width: usize,
    /// How far below the best of those an item's promise may be.
    pub(crate) margin: f32,
    /// How far below the best of its size, wherever that starts, it may be.
    pub(crate) spread: f32,
    /// How far below a word's best arc another arc to it may be.
    pub(crate) arcs: f32,
    /// How far below a word's likeliest reading another may be.
    pub(crate) readings: f32,
    /// The most gaps in one item.
    pub(crate) gaps: usize,
    /// The work that the pass should take at most, in the meter's units.
    pub(crate) pace: u64,
    /// The work at which it is ended.
    pub(crate) work: u64,
}

impl Pruning {
    /// Leaves nothing out.
    pub(crate) const NONE: Self = {
        let [margin, spread, arcs, readings] = [f32::INFINITY; _];
        Self { width: usize::MAX, margin, spread, arcs, readings, gaps: usize::MAX, pace: u64::MAX, work: u64::MAX }
    };

    fn narrow(&mut self) {
        const LEAST_WIDTH: usize = 3;
        const LEAST_SPREAD: f32 = 7.0;
        const LEAST_ARCS: f32 = 4.0;
        self.width = LEAST_WIDTH.max(self.width - self.width / 4);
        self.spread = LEAST_SPREAD.max(self.spread * 0.9);
        self.arcs = LEAST_ARCS.max(self.arcs * 0.9);
    }
}

/// What each gap, and each position in a gap, takes from an item's promise. Most gaps are filled later by dependents
/// that could have come first.
const GAP_COST: f32 = 2.0;
const HOLE_COST: f32 = 0.5;
/// Few steps score more than this, as a word's best arc scores 0.
const BEST_STEP: f32 = 1.0;
/// The steps that are taken for each item to be kept. Several lead to one, as dependents can be added in any order.
const STEPS_PER_ITEM: usize = 3;
/// The same for what covers the sentence, of which much is no parse.
const LAST_STEPS_PER_ITEM: usize = 32;
/// How far below the best item that lost its contest a phrase may be that a winner gives rise to.
const PROMOTION_SLACK: f32 = 2.0;

#[inline]
fn gap_cost<P: Positions>(cover: &P) -> f32 {
    let holes = if cover.is_empty() { 0 } else { cover.end() - cover.start() - cover.len() };
    GAP_COST * cover.gaps() as f32 + HOLE_COST * holes as f32
}

pub(super) struct Beam<'a> {
    pruning: Pruning,
    /// The first position of the window, and its length.
    first: usize,
    length: usize,
    scores: Option<&'a Scores>,
    /// By item, the score of its best derivation.
    inside: Vec<f32>,
    /// By size.
    rows: Vec<Row>,
    has_pruned: bool,
}

/// The contest for one size.
#[derive(Clone)]
struct Row {
    /// The least promise that has a chance in any cell.
    floor: f32,
    /// By start in the window.
    cells: Vec<Cell>,
}

#[derive(Clone)]
struct Cell {
    floor: f32,
    steps: Vec<(f32, Pairing)>,
}

impl<'a> Beam<'a> {
    /// It goes on with the scores of the items of an earlier pass.
    pub(super) fn new(
        pruning: Pruning,
        window: Range<usize>,
        scores: Option<&'a Scores>,
        earlier: Option<Self>,
    ) -> Self {
        let (first, length, inside) = (window.start, window.len(), earlier.map(|beam| beam.inside).unwrap_or_default());
        let rows = vec![Row { floor: f32::NEG_INFINITY, cells: Vec::new() }; length + 1];
        Self { pruning, first, length, scores, inside, rows, has_pruned: false }
    }

    pub(super) fn has_pruned(&self) -> bool {
        self.has_pruned
    }

    #[inline]
    pub(super) fn inside(&self, item: NodeId) -> f32 {
        self.inside.get(item as usize).copied().filter(|inside| !inside.is_nan()).unwrap_or(0.0)
    }

    pub(super) fn inside_of(&self, edge: Edge) -> f32 {
        edge.score + self.inside(edge.left) + self.inside(edge.right)
    }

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
    fn floor<P: Positions>(&self, cover: &P) -> f32 {
        let row = &self.rows[cover.len()];
        row.cells.get(cover.start().wrapping_sub(self.first)).map_or(row.floor, |cell| cell.floor.max(row.floor))
    }

    pub(super) fn admits_reading(&mut self, candidate: u32) -> bool {
        let is_admitted =
            self.scores.is_none_or(|scores| scores.reading_likelihood(candidate) >= -self.pruning.readings);
        self.has_pruned |= !is_admitted;
        is_admitted
    }

    /// Keeps the partners whose head may depend on the position `top`, or govern it, whatever their readings.
    #[inline]
    pub(super) fn drop_poor_arcs<P>(&mut self, top: u16, governs: bool, entries: &[Entry<P>], partners: &mut Vec<u32>) {
        let Some(scores) = self.scores else { return };
        let before = partners.len();
        keep_arcs(top, governs, entries, partners, |head, dependent| {
            scores.affinity(head, dependent) >= -self.pruning.arcs
        });
        self.has_pruned |= partners.len() < before;
    }

    /// The promise of a step, if it has a chance. The tests come in the order of their cost, and `arc` gives the head of
    /// the step's result and its score.
    #[inline]
    pub(super) fn weigh<P: Positions>(
        &mut self,
        pairing: Pairing,
        cover: &P,
        arc: impl FnOnce() -> (HeadId, f32),
    ) -> Option<f32> {
        let (start, floor) =
            (self.inside(pairing.left) + self.inside(pairing.right) - gap_cost(cover), self.floor(cover));
        let promise = (start + BEST_STEP >= floor && cover.gaps() <= self.pruning.gaps)
            .then(arc)
            .filter(|(_, score)| start + score >= floor)
            .map(|(head, score)| start + score + self.scores.map_or(0.0, |scores| scores.outside(head, cover)))
            .filter(|&promise| promise >= floor);
        self.has_pruned |= promise.is_none();
        promise
    }

    pub(super) fn enter<P: Positions>(
        &mut self,
        pairing: Pairing,
        cover: &P,
        promise: f32,
        meter: &mut Meter,
    ) -> Budgeted {
        let (size, most) = (cover.len(), self.most_steps(cover.len()));
        let row = &mut self.rows[size];
        if row.cells.is_empty() {
            meter.allocate(self.length * size_of::<Cell>())?;
            row.cells = vec![Cell { floor: f32::NEG_INFINITY, steps: Vec::new() }; self.length];
        }
        meter.tick(8)?;
        meter.allocate(size_of::<(f32, Pairing)>())?;
        let cell = &mut row.cells[cover.start() - self.first];
        cell.steps.push((promise, pairing));
        // What covers the sentence may not be a parse, so it sets no standard.
        if size < self.length {
            cell.floor = cell.floor.max(promise - self.pruning.margin);
            row.floor = row.floor.max(promise - self.pruning.spread);
        }
        // Waiting for twice as many makes the selection cost a constant for each step.
        if cell.steps.len() / 2 >= most {
            cell.keep_best(most);
            self.has_pruned = true;
        }
        Ok(())
    }

    fn most_steps(&self, size: usize) -> usize {
        let per_item = if size == self.length { LAST_STEPS_PER_ITEM } else { STEPS_PER_ITEM };
        self.pruning.width.saturating_mul(per_item)
    }

    /// Narrows the beam while the search is spending its work faster than it gets through the sizes.
    pub(super) fn keep_pace(&mut self, size: usize, work: u64) {
        if work / size.max(1) as u64 > self.pruning.pace / self.length.max(1) as u64 {
            self.pruning.narrow();
        }
    }

    /// The steps of one size that are worth taking.
    pub(super) fn winners(&mut self, size: usize) -> Vec<Pairing> {
        let (most, row) = (self.most_steps(size), &mut self.rows[size]);
        let mut winners = Vec::new();
        for mut cell in std::mem::take(&mut row.cells) {
            let (entered, before) = (cell.steps.len(), winners.len());
            cell.keep_best(most);
            winners.extend(cell.steps.iter().filter(|step| step.0 >= cell.floor.max(row.floor)).map(|step| step.1));
            self.has_pruned |= winners.len() - before < entered;
        }
        row.floor = f32::NEG_INFINITY;
        winners
    }

    /// Says that no more items of a size will be derived.
    pub(super) fn close(&mut self, size: usize) {
        self.rows[size].cells = Vec::new();
    }

    /// Whether a derivation is good enough beside the items that were selected.
    pub(super) fn admits<P: Positions>(&mut self, cover: &P, head: HeadId, inside: f32, edge: Edge) -> bool {
        let floor = self.floor(cover);
        let is_admitted = edge.children().next().is_none()
            || floor == f32::NEG_INFINITY
            || self.promise(cover, head, inside) >= floor;
        self.has_pruned |= !is_admitted;
        is_admitted
    }

    /// Takes all but the best off the agenda of one size. Single words are few, and what covers the sentence joins
    /// nothing more, so those stay.
    pub(super) fn select<P: Positions>(&mut self, size: usize, agenda: &mut Vec<NodeId>, items: &Items<P>) {
        if size <= 1 || size == self.length || agenda.is_empty() {
            return;
        }
        let rank = |&id: &NodeId| {
            let item = items.get(id);
            (item.cover.start(), self.promise(&item.cover, item.head, self.inside(id)), id)
        };
        let mut ranked: Vec<_> = agenda.iter().map(rank).collect();
        ranked.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(b.1.total_cmp(&a.1)).then(a.2.cmp(&b.2)));
        let row = &mut self.rows[size];
        row.floor = ranked.iter().map(|one| one.1).fold(f32::NEG_INFINITY, f32::max) - self.pruning.spread;
        row.cells = vec![Cell { floor: f32::NEG_INFINITY, steps: Vec::new() }; self.length];
        agenda.clear();
        for cell in ranked.chunk_by(|a, b| a.0 == b.0) {
            let floor = (cell[0].1 - self.pruning.margin).max(row.floor);
            agenda.extend(cell.iter().take(self.pruning.width).filter(|one| one.1 >= floor).map(|one| one.2));
            let first_loser = cell.get(self.pruning.width).map_or(floor, |one| one.1 - PROMOTION_SLACK);
            row.cells[cell[0].0 - self.first].floor = floor.max(first_loser);
        }
        self.has_pruned |= agenda.len() < ranked.len();
    }
}

impl Cell {
    fn keep_best(&mut self, most: usize) {
        if self.steps.len() > most {
            let first_loser = self.steps.select_nth_unstable_by(most, |a, b| b.0.total_cmp(&a.0)).1.0;
            self.floor = self.floor.max(first_loser);
            self.steps.truncate(most);
        }
    }
}
