//! How the registers of a state lie in every sentence that has a use for it.
//!
//! A noun phrase may keep its article, its noun and its adverbs in three fields, which only a clause puts together. Going
//! from small items to large ones, the chart would try them in any order and at any distance. But every use of the phrase
//! says which field comes before which, and whether other words may come between. What all the uses agree on is the
//! state's *arrangement*. It is handed down from the roots, through the program of each step, until nothing changes.

use std::collections::VecDeque;

use super::*;
use crate::positions::{Positions, set_bits};

/// What one register asks of the others, with a bit for each.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Place {
    /// Those that come after it.
    later: u64,
    /// Those of them that only the item's own words may part from it.
    near: u64,
}

/// By register. Those at the end that ask nothing are left out.
type Arrangement = Vec<Place>;

/// The index of the arrangement that asks nothing.
const FREE: u32 = 0;
const WIDEST: usize = u64::BITS as usize;

pub(crate) struct Arrangements {
    all: IndexSet<Arrangement, FxBuildHasher>,
    /// By state, an index into `all`.
    of_state: Vec<u32>,
}

impl Arrangements {
    pub(super) fn new(plan: &Plan) -> Option<Self> {
        let has_holes = plan.marking.as_ref().is_some_and(|marking| marking.clitics.is_some());
        if has_holes || plan.states.iter().all(|state| state.width < 2) {
            return None;
        }
        let states = (0..).zip(&plan.states).filter(|(_, state)| state.width > 1);
        let suppliers = Groups::new(
            plan.demands.len(),
            states.flat_map(|(id, state)| state.demands.iter().map(move |&demand| (demand, id))),
        );
        let is_wide = |demand: &Option<DemandId>| demand.is_some_and(|demand| !suppliers.of(demand).is_empty());
        let steps = (0..).zip(&plan.steps).filter(|&(id, _)| plan.operands[id as usize].iter().any(is_wide));
        let steps_to = Groups::new(plan.states.len(), steps.map(|(id, step)| (step.target, id)));

        let mut finder = Finder { all: IndexSet::from_iter([Arrangement::new()]), ..Finder::default() };
        let mut of_state: Vec<_> = plan.states.iter().map(|state| (state.width < 2).then_some(FREE)).collect();
        let mut of_demand = vec![None; plan.demands.len()];
        let mut is_stale: Vec<bool> = of_state.iter().map(Option::is_some).collect();
        let mut stale: VecDeque<StateId> = (0..).zip(&is_stale).filter(|state| *state.1).map(|state| state.0).collect();
        while let Some(state) = stale.pop_front() {
            is_stale[state as usize] = false;
            for &step in steps_to.of(state) {
                let asked = finder.hand_down(plan, plan.step(step).action, of_state[state as usize].unwrap_or(FREE));
                for (demand, asked) in plan.operands[step as usize].into_iter().zip(asked) {
                    let Some(demand) = demand.filter(|&demand| finder.weaken(&mut of_demand[demand as usize], asked))
                    else {
                        continue;
                    };
                    for &supplier in suppliers.of(demand) {
                        let has_changed = finder.weaken(&mut of_state[supplier as usize], asked);
                        stale.extend(
                            (has_changed && !std::mem::replace(&mut is_stale[supplier as usize], true))
                                .then_some(supplier),
                        );
                    }
                }
            }
        }
        Some(Self { all: finder.all, of_state: of_state.into_iter().map(|own| own.unwrap_or(FREE)).collect() })
    }

    /// Whether an item with these registers can be of use.
    #[inline]
    pub(crate) fn allow<P: Positions>(&self, state: StateId, registers: &[P], cover: &P) -> bool {
        let index = self.of_state[state as usize];
        index == FREE || lie_as(&self.all[index as usize], registers, cover)
    }
}

fn lie_as<P: Positions>(arrangement: &[Place], registers: &[P], cover: &P) -> bool {
    let filled = registers.iter().take(WIDEST).rev().fold(0, |bits, set| bits << 1 | u64::from(!set.is_empty()));
    arrangement.iter().zip(registers).filter(|(_, set)| !set.is_empty()).all(|(place, set)| {
        set_bits(place.later & filled).all(|other| {
            let gap = set.end()..registers[other].start();
            gap.start == gap.end
                || gap.start < gap.end && (place.near >> other & 1 == 0 || P::span(gap).union(cover) == *cover)
        })
    })
}

#[derive(Default)]
struct Finder {
    all: IndexSet<Arrangement, FxBuildHasher>,
    /// By a move and the arrangement of its result, those of its two operands.
    handed_down: FxHashMap<(u32, u32), [u32; 2]>,
    common: FxHashMap<(u32, u32), u32>,
}

impl Finder {
    fn number(&mut self, mut arrangement: Arrangement) -> u32 {
        arrangement.truncate(arrangement.iter().rposition(|place| place.later != 0).map_or(0, |last| last + 1));
        self.all.insert_full(arrangement).0 as u32
    }

    /// Keeps of an arrangement what one more use asks for too, and says whether that has changed it.
    fn weaken(&mut self, known: &mut Option<u32>, asked: u32) -> bool {
        let common = match *known {
            None => asked,
            Some(known) if known == asked || known == FREE => known,
            Some(known) => self.common.get(&(known, asked)).copied().unwrap_or_else(|| {
                let pairs = self.all[known as usize].iter().zip(&self.all[asked as usize]);
                let common = self
                    .number(pairs.map(|(a, b)| Place { later: a.later & b.later, near: a.near & b.near }).collect());
                *self.common.entry((known, asked)).or_insert(common)
            }),
        };
        known.replace(common) != Some(common)
    }

    fn hand_down(&mut self, plan: &Plan, action: u32, result: u32) -> [u32; 2] {
        if let Some(&known) = self.handed_down.get(&(action, result)) {
            return known;
        }
        let rows = rows(&plan.moves[action as usize].program);
        let asked = [false, true].map(|is_right| self.number(of_operand(&rows, &self.all[result as usize], is_right)));
        *self.handed_down.entry((action, result)).or_insert(asked)
    }
}

/// What one register of a step's result is made of.
struct Row {
    /// Whether each is of the right operand, and its register there.
    inputs: Vec<(bool, usize)>,
    is_ordered: bool,
    /// Whether each input touches the next.
    is_tight: bool,
}

fn rows(program: &[Op]) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for &op in program {
        match op {
            Op::Left(register) | Op::Right(register) => {
                rows.push(Row {
                    inputs: vec![(matches!(op, Op::Right(_)), register as usize)],
                    is_ordered: true,
                    is_tight: true,
                });
            }
            Op::Solid { .. } => {}
            Op::Concat { .. } | Op::Interleave | Op::Second => {
                let Some((next, row)) = rows.pop().zip(rows.last_mut()) else { break };
                row.inputs.extend(next.inputs);
                row.is_ordered &= next.is_ordered && matches!(op, Op::Concat { .. });
                row.is_tight &= next.is_tight && op == Op::Concat { adjacent: true };
            }
        }
    }
    rows
}

/// The arrangement that one operand must have, for the result to have its own.
fn of_operand(rows: &[Row], result: &[Place], is_right: bool) -> Arrangement {
    if rows.len() > WIDEST || rows.iter().any(|row| row.inputs.len() > WIDEST) {
        return Arrangement::new();
    }
    let place = |row: usize| result.get(row).copied().unwrap_or_default();
    let is_own = |input: &(bool, usize)| input.0 == is_right && input.1 < WIDEST;
    let bits = |inputs: &[(bool, usize)]| {
        inputs.iter().filter(|input| is_own(input)).fold(0, |bits, input| bits | 1 << input.1)
    };
    let own_start = |inputs: &[(bool, usize)]| bits(&inputs[..inputs.iter().take_while(|input| is_own(input)).count()]);
    let foreign: Vec<usize> = (0..rows.len()).filter(|&row| !rows[row].inputs.iter().all(is_own)).collect();
    let mut arrangement = vec![Place::default(); WIDEST];
    for (index, row) in rows.iter().enumerate() {
        // What the rows after this one ask of an input at its end.
        let mut beyond = Place::default();
        for next in set_bits(place(index).later) {
            let is_outside = |&other: &usize| {
                [index, next].contains(&other)
                    || place(other).later >> index & 1 == 1
                    || place(next).later >> other & 1 == 1
            };
            let is_near = place(index).near >> next & 1 == 1 && rows[next].is_tight && foreign.iter().all(is_outside);
            beyond.later |= bits(&rows[next].inputs);
            beyond.near |= if is_near { own_start(&rows[next].inputs) } else { 0 };
        }
        for (at, input) in row.inputs.iter().enumerate().filter(|(_, input)| is_own(input)) {
            let (rest, own) = (&row.inputs[at + 1..], &mut arrangement[input.1]);
            own.later |= (beyond.later | if row.is_ordered { bits(rest) } else { 0 }) & !(1 << input.1);
            if row.is_tight {
                own.near |= (own_start(rest) | if rest.iter().all(is_own) { beyond.near } else { 0 }) & own.later;
            }
        }
    }
    arrangement
}

/// Numbers, grouped by a key.
struct Groups {
    starts: Vec<u32>,
    members: Vec<u32>,
}

impl Groups {
    fn new(keys: usize, pairs: impl Iterator<Item = (u32, u32)>) -> Self {
        let (pairs, mut starts): (Vec<_>, _) = (pairs.collect(), vec![0; keys + 1]);
        pairs.iter().for_each(|pair| starts[pair.0 as usize] += 1);
        (1..=keys).for_each(|key| starts[key] += starts[key - 1]);
        let mut members = vec![0; pairs.len()];
        for (key, member) in pairs {
            starts[key as usize] -= 1;
            members[starts[key as usize] as usize] = member;
        }
        Self { starts, members }
    }

    fn of(&self, key: u32) -> &[u32] {
        &self.members[self.starts[key as usize] as usize..self.starts[key as usize + 1] as usize]
    }
}
