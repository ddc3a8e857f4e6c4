//! Searches a sentence, with a wider beam each time if need be.

use rustc_hash::FxHashMap;

use super::Stats;
use crate::chart::{Pruning, Task, search};
use crate::forest::{Deduction, Origin};
use crate::grammar::FunctionId;
use crate::meter::{Limit, Meter};

/// The most work for one pass of a pruned search, in the meter's units.
const WORK: u64 = 20_000_000;
/// The same for the pass that finds fragments for an exact search, which should not take much longer than that did.
const FRAGMENT_WORK: u64 = 1_500_000;
/// The first beam of a pruned search. The others are tried if it finds no parse and there is work to spare.
pub(super) const NARROW: Pruning =
    Pruning { width: 16, margin: 8.0, spread: 12.0, arcs: 7.0, gaps: 2, pace: 4_000_000, work: WORK };
const WIDE: Pruning =
    Pruning { width: 48, margin: 14.0, spread: 20.0, arcs: 14.0, gaps: 3, pace: 3_000_000, work: WORK };
const WHOLE: Pruning = Pruning { work: WORK, ..Pruning::NONE };
/// A sentence of at most this many positions is searched whole from the start, so that it gets its count.
const START_WHOLE: usize = 4;
/// A sentence of at most this many is searched whole in the end, so that it can be rejected.
const END_WHOLE: usize = 8;
/// A wider beam takes about ten times the work, so it is tried only after a pass that took less than this.
const WORK_TO_WIDEN: u64 = 1_000_000;

pub(super) struct Passes<'a> {
    /// Each pass sets its own pruning.
    pub(super) task: Task<'a>,
    pub(super) meter: &'a mut Meter,
    pub(super) stats: &'a mut Stats,
    pub(super) counts_by_function: bool,
}

impl Passes<'_> {
    pub(super) fn exact(&mut self) -> Deduction {
        self.pass(None)
    }

    /// Without `may_widen`, only the fragments are wanted.
    pub(super) fn pruned(&mut self, may_widen: bool) -> Deduction {
        let length = self.task.lattice.len;
        if length <= START_WHOLE {
            let whole = self.pass(Some(WHOLE));
            if whole.stopped != Some(Limit::Pruning) {
                return whole;
            }
            self.discard(whole);
        }
        let mut deduction = self.pass(Some(NARROW));
        for pruning in [WIDE].into_iter().chain((length <= END_WHOLE).then_some(WHOLE)) {
            let is_open = may_widen && deduction.roots.is_empty() && deduction.pruned && deduction.stopped.is_none();
            if !is_open || self.meter.work() > WORK_TO_WIDEN {
                break;
            }
            let mut other = self.pass(Some(pruning));
            if other.stopped.is_none() || !other.roots.is_empty() {
                std::mem::swap(&mut deduction, &mut other);
            }
            self.discard(other);
        }
        deduction
    }

    pub(super) fn discard(&mut self, deduction: Deduction) {
        self.meter.release(deduction.bytes);
    }

    fn pass(&mut self, pruning: Option<Pruning>) -> Deduction {
        let hurried = |pruning| Pruning { pace: FRAGMENT_WORK / 2, work: FRAGMENT_WORK, ..pruning };
        let pruning = if self.task.partial { pruning.map(hurried) } else { pruning };
        let deduction = search(Task { pruning, ..self.task }, self.meter);
        self.stats.items += deduction.edges.nodes() as u64;
        self.stats.edges += deduction.edges.len() as u64;
        if self.counts_by_function {
            self.count_by_function(&deduction);
        }
        deduction
    }

    fn count_by_function(&mut self, deduction: &Deduction) {
        let mut items: FxHashMap<FunctionId, u64> = self.stats.items_by_function.drain(..).collect();
        for edge in (0..deduction.edges.nodes() as u32).filter_map(|item| deduction.edges.of(item).first()) {
            let function = match edge.label.origin() {
                Origin::Step(step) => self.task.plan.step(step).function,
                Origin::Leaf(leaf) => deduction.leaves[leaf].function,
                Origin::Opening(_) | Origin::Choice => continue,
            };
            *items.entry(function).or_default() += 1;
        }
        self.stats.items_by_function.extend(items);
        self.stats.items_by_function.sort_by_key(|&(function, items)| (std::cmp::Reverse(items), function));
    }
}
