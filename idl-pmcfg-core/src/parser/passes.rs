//! Chooses the passes of a search: clause by clause or all at once, and with a wider beam each time if need be.

use std::ops::Range;

use crate::chart::{Pass, Pruning, Search, Task};
use crate::meter::Limit;
use crate::scores::Scores;

/// The most work for one pass of a pruned search, in the meter's units.
const WORK: u64 = 20_000_000;
/// The same for the pass that finds fragments for an exact search, which should not take much longer than that did.
const FRAGMENT_WORK: u64 = 1_500_000;
/// The beams of a pruned search, from the narrowest. Each is tried while there is no parse, if the last pass took no more
/// work than the number beside it.
type Beams = [(Pruning, u64)];
const BEAMS: &Beams = &[
    (beam(16, [8.0, 12.0, 7.0, f32::INFINITY], 2, 4_000_000), 0),
    (beam(48, [14.0, 20.0, 14.0, f32::INFINITY], 3, 3_000_000), WORK_TO_WIDEN),
];
/// A network's scores leave less in doubt. The last is for a grammar that forces an arc which the network rules out.
const SHARP_BEAMS: &Beams = &[
    (beam(8, [6.5, 11.0, 7.0, 5.0], 2, 1_000_000), 0),
    (beam(16, [9.0, 14.0, 10.0, 7.0], 2, 1_800_000), 3 * WORK_TO_WIDEN),
    (beam(32, [12.0, 18.0, 13.0, 9.0], 3, 3_000_000), 3 * WORK_TO_WIDEN),
    (beam(48, [f32::INFINITY; 4], 3, 1_000_000), WORK_TO_WIDEN / 100),
];
/// A wider beam takes about ten times the work.
const WORK_TO_WIDEN: u64 = 1_000_000;
const WHOLE: Pruning = Pruning { work: WORK, ..Pruning::NONE };
/// A sentence of at most this many positions is searched whole from the start, so that it gets its count.
const START_WHOLE: usize = 4;
/// A sentence of at most this many is searched whole in the end, so that it can be rejected.
const END_WHOLE: usize = 8;
/// A period whose clauses do not join is searched as one clause, if it has at most this many positions.
const LONGEST_UNDIVIDED: usize = 80;

const fn beam(width: usize, [margin, spread, arcs, readings]: [f32; 4], gaps: usize, pace: u64) -> Pruning {
    Pruning { width, margin, spread, arcs, readings, gaps, pace, work: WORK }
}

pub(super) fn exact(chart: &mut dyn Search, task: Task) -> Pass {
    chart.pass(0..task.lattice.len, None)
}

/// Without `may_widen`, only the fragments are wanted.
pub(super) fn pruned(chart: &mut dyn Search, task: Task, may_widen: bool) -> Pass {
    let beams = if task.scores.is_some_and(Scores::are_sharp) { SHARP_BEAMS } else { BEAMS };
    // The narrowest beam is for a sentence that the network has right, and a correction says that it has not.
    let beams = &beams[usize::from(task.scores.is_some_and(|scores| scores.are_sharp() && scores.mask.is_some()))..];
    let (length, passes) = (task.lattice.len, Passes { beams, is_hurried: task.partial, may_widen });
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
    beams: &'static Beams,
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
        let mut pass = with(self.beams[0].0);
        let whole = (window.len() <= END_WHOLE).then_some((WHOLE, WORK_TO_WIDEN));
        for (pruning, most_work) in self.beams[1..].iter().copied().chain(whole) {
            let is_open = self.may_widen && pass.tops.is_empty() && pass.pruned && pass.stopped.is_none();
            if !is_open || pass.work > most_work {
                continue;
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
