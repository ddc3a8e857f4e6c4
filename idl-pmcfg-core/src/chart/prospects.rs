//! Which steps of a large plan can lead to a parse of this sentence, going only by how many positions their items take.
//!
//! A few words give a large grammar much to do: without a verb or a conjunction in sight, it still starts clauses and
//! lists. So the deduction is first run on states in the place of items. Upwards from the seeds, each state gets the
//! fewest positions that an item of it has. Downwards from the roots, it gets its *room*: the most positions that the rest
//! of a parse can leave it. Both go by Dijkstra's algorithm, with a list for each number.

use crate::meter::{Budgeted, Meter};
use crate::plan::{DemandId, Plan, StateId, StepId};

const NEVER: u16 = u16::MAX;

/// Each room is stored as one more than it is, so that 0 is for what has no use.
pub(super) struct Prospects {
    of_state: Vec<u16>,
    of_demand: Vec<u16>,
    is_useful: Vec<bool>,
}

/// Lists that grow at their fronts.
struct Lists<T> {
    /// By key, one more than the index of its first link.
    firsts: Vec<u32>,
    links: Vec<(T, u32)>,
}

impl<T: Copy> Lists<T> {
    fn new(keys: usize) -> Self {
        Self { firsts: vec![0; keys], links: Vec::new() }
    }

    fn push(&mut self, key: u32, value: T) {
        let next = std::mem::replace(&mut self.firsts[key as usize], self.links.len() as u32 + 1);
        self.links.push((value, next));
    }

    fn of(&self, key: u32) -> impl Iterator<Item = T> {
        let link = |number: u32| self.links.get(number.checked_sub(1)? as usize);
        std::iter::successors(link(self.firsts[key as usize]), move |own| link(own.1)).map(|own| own.0)
    }
}

/// What can be derived at all.
struct Derivable {
    /// By demand, the fewest positions.
    sizes: Vec<u16>,
    /// By demand.
    suppliers: Lists<StateId>,
    /// By target, each with its fewest positions.
    steps: Lists<(StepId, u16)>,
    roots: Vec<StateId>,
}

impl Derivable {
    fn new(plan: &Plan, mut waiting: Vec<Vec<StateId>>, meter: &mut Meter) -> Budgeted<Self> {
        let (sizes, suppliers) = (vec![NEVER; plan.demands.len()], Lists::new(plan.demands.len()));
        let mut all = Self { sizes, suppliers, steps: Lists::new(plan.states.len()), roots: Vec::new() };
        let (mut is_done, mut of_index) = (vec![false; plan.states.len()], vec![NEVER; plan.indexes.len()]);
        for size in 0..waiting.len() {
            while let Some(id) = waiting[size].pop() {
                if std::mem::replace(&mut is_done[id as usize], true) {
                    continue;
                }
                all.roots.extend(plan.state(id).is_root.then_some(id));
                for &demand in &plan.state(id).demands {
                    all.suppliers.push(demand, id);
                    if all.sizes[demand as usize] != NEVER {
                        continue;
                    }
                    all.sizes[demand as usize] = size as u16;
                    let mut take = |step: StepId, size: usize| {
                        if let Some(waiting) = waiting.get_mut(size) {
                            let target = plan.step(step).target;
                            waiting.extend((!is_done[target as usize]).then_some(target));
                            all.steps.push(target, (step, size as u16));
                        }
                    };
                    let demand = &plan.demands[demand as usize];
                    demand.openers.iter().chain(&demand.copiers).for_each(|&step| take(step, size));
                    for &index in &demand.indexes {
                        of_index[index as usize] = size as u16;
                        let joins = &plan.indexes[index as usize].joins;
                        meter.tick(joins.len())?;
                        joins
                            .iter()
                            .for_each(|join| take(join.step, size + usize::from(of_index[join.other as usize])));
                    }
                }
            }
        }
        Ok(all)
    }
}

impl Prospects {
    /// `seeds` has the states of the first items by their size, for each size up to that of the sentence.
    pub(super) fn new(plan: &Plan, seeds: Vec<Vec<StateId>>, meter: &mut Meter) -> Budgeted<Self> {
        let mut waiting = vec![Vec::new(); seeds.len()];
        let Derivable { sizes, suppliers, steps, roots } = Derivable::new(plan, seeds, meter)?;
        let (of_state, of_demand) = (vec![0; plan.states.len()], vec![0; plan.demands.len()]);
        let mut all = Self { of_state, of_demand, is_useful: vec![false; plan.steps.len()] };
        waiting.last_mut().into_iter().for_each(|whole| whole.extend(&roots));
        for room in (0..waiting.len() as u16).rev() {
            while let Some(state) = waiting[usize::from(room)].pop() {
                if all.of_state[state as usize] > 0 {
                    continue;
                }
                all.of_state[state as usize] = room + 1;
                for (step, size) in steps.of(state).filter(|step| step.1 <= room) {
                    meter.tick(4)?;
                    all.is_useful[step as usize] = true;
                    for demand in plan.operands[step as usize].into_iter().flatten() {
                        let left = room - (size - sizes[demand as usize]);
                        if all.of_demand[demand as usize] <= left {
                            all.of_demand[demand as usize] = left + 1;
                            waiting[usize::from(left)].extend(suppliers.of(demand));
                        }
                    }
                }
            }
        }
        Ok(all)
    }

    #[inline]
    pub(super) fn has_room(&self, state: StateId, size: usize) -> bool {
        size < self.of_state[state as usize].into()
    }

    #[inline]
    pub(super) fn serves(&self, demand: DemandId, size: usize) -> bool {
        size < self.of_demand[demand as usize].into()
    }

    #[inline]
    pub(super) fn is_useful(&self, step: StepId) -> bool {
        self.is_useful[step as usize]
    }
}
