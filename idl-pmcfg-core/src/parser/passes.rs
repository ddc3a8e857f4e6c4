//! Chooses the passes of a search: clause by clause or all at once, and with a wider beam each time if need be.

use std::ops::Range;

use crate::chart::{Pass, Pruning, Search, Task};
use crate::meter::Limit;

/// The most work for one pass of a pruned search, in the meter's units.
const WORK: u64 = 20_000_000;
/// The same for the pass that finds fragments for an exact search, which should not take much longer than that did.
const FRAGMENT_WORK: u64 = 1_500_000;
/// The first beam of a pruned search. The others are tried if it finds no parse and there is work to spare.
const NARROW: Pruning =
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

/// A period whose clauses do not join is searched as one clause, if it has at most this many positions.
const LONGEST_UNDIVIDED: usize = 80;

pub(super) fn exact(chart: &mut dyn Search, task: Task) -> Pass {
    chart.pass(0..task.lattice.len, None)
}

/// Without `may_widen`, only the fragments are wanted.
pub(super) fn pruned(chart: &mut dyn Search, task: Task, may_widen: bool) -> Pass {
    let (length, passes) = (task.lattice.len, Passes { is_hurried: task.partial, may_widen });
    if task.is_period() && length > START_WHOLE {
        let joined = passes.clause_by_clause(chart, task);
        if !joined.tops.is_empty() || is_out_of_budget(&joined) || !may_widen || length > LONGEST_UNDIVIDED {
            return joined;
        }
    }
    passes.widening(chart, 0..length)
}

#[derive(Clone, Copy)]
struct Passes {
    is_hurried: bool,
    may_widen: bool,
}

impl Passes {
    /// Each clause has a beam and an amount of work of its own, so the time grows with their number and no faster.
    fn clause_by_clause(self, chart: &mut dyn Search, task: Task) -> Pass {
        let mut tops = Vec::new();
        for clause in task.lattice.clauses() {
            let pass = self.widening(chart, clause);
            if is_out_of_budget(&pass) {
                return Pass { tops: Vec::new(), ..pass };
            }
            tops.extend(pass.tops);
        }
        chart.join_clauses(&tops)
    }

    fn widening(self, chart: &mut dyn Search, window: Range<usize>) -> Pass {
        let mut with = |pruning: Pruning| {
            let hurried = Pruning { pace: FRAGMENT_WORK / 2, work: FRAGMENT_WORK, ..pruning };
            chart.pass(window.clone(), Some(if self.is_hurried { hurried } else { pruning }))
        };
        if window.len() <= START_WHOLE {
            let whole = with(WHOLE);
            if whole.stopped != Some(Limit::Pruning) {
                return whole;
            }
        }
        let mut pass = with(NARROW);
        for pruning in [WIDE].into_iter().chain((window.len() <= END_WHOLE).then_some(WHOLE)) {
            let is_open = self.may_widen && pass.tops.is_empty() && pass.pruned && pass.stopped.is_none();
            if !is_open || pass.work > WORK_TO_WIDEN {
                break;
            }
            let wider = with(pruning);
            if wider.stopped.is_some() && wider.tops.is_empty() {
                break;
            }
            pass = wider;
        }
        pass
    }
}

fn is_out_of_budget(pass: &Pass) -> bool {
    pass.stopped.is_some_and(|limit| limit != Limit::Pruning)
}
