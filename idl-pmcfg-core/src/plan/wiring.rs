//! The last passes over a plan, which need all its steps: where items are filed, and which ones keep their locks.

use super::*;

impl Plan {
    pub(super) fn connect_steps(&mut self) {
        for state in &mut self.states {
            state.whole = state.is_root && state.demands.iter().all(|&demand| self.demands[demand as usize].in_period);
        }
        for step in 0..self.steps.len() as StepId {
            match self.operands[step as usize] {
                [Some(left), Some(right)] => self.add_join(step, left, right),
                [Some(left), None] => self.demands[left as usize].copiers.push(step),
                [None, Some(right)] => self.demands[right as usize].openers.push(step),
                [None, None] => {}
            }
        }
    }

    fn add_join(&mut self, step: StepId, left: DemandId, right: DemandId) {
        let (left_key, right_key) = match self.action(self.step(step)).link {
            _ if self.state(self.step(step).target).whole && !self.demands[left as usize].in_period => {
                (Key::Rest, Key::Cover)
            }
            Some(Link { register, field, follows: true }) => (Key::End(register), Key::Start(field)),
            Some(Link { register, field, follows: false }) => (Key::Start(register), Key::End(field)),
            None if self.only_unites(self.step(step)) && self.demands[right as usize].has_several_states => {
                (Key::Nothing, self.pool(right))
            }
            None => (Key::Nothing, Key::Nothing),
        };
        let (left, right) = (self.index(left, left_key), self.index(right, right_key));
        self.indexes[left as usize].joins.push(Join { step, other: right, from_left: true });
        self.indexes[right as usize].joins.push(Join { step, other: left, from_left: false });
    }

    fn pool(&mut self, demand: DemandId) -> Key {
        let mut keys = self.demands[demand as usize].indexes.iter().map(|&index| self.indexes[index as usize].key);
        keys.find(|key| matches!(key, Key::Pool(_))).unwrap_or_else(|| {
            self.states.push(State { width: 1, ..State::default() });
            Key::Pool(self.states.len() as StateId - 1)
        })
    }

    fn index(&mut self, demand: DemandId, key: Key) -> IndexId {
        let known = &mut self.demands[demand as usize].indexes;
        known.iter().copied().find(|&index| self.indexes[index as usize].key == key).unwrap_or_else(|| {
            known.push(self.indexes.len() as IndexId);
            self.indexes.push(Index { key, joins: SmallVec::new() });
            self.indexes.len() as IndexId - 1
        })
    }

    /// Marks whatever the given steps are made of, all the way down.
    pub(super) fn mark_lock_keepers(&mut self, mut steps: Vec<StepId>) {
        if steps.is_empty() {
            return;
        }
        self.has_variants = true;
        let mut suppliers = vec![Vec::new(); self.demands.len()];
        for (id, state) in self.states.iter().enumerate() {
            state.demands.iter().for_each(|&demand| suppliers[demand as usize].push(id));
        }
        let mut steps_to = vec![Vec::new(); self.states.len()];
        for (id, step) in (0..).zip(&self.steps) {
            steps_to[step.target as usize].push(id);
        }
        while let Some(step) = steps.pop() {
            for demand in self.operands[step as usize].into_iter().flatten() {
                for state in std::mem::take(&mut suppliers[demand as usize]) {
                    self.states[state].keeps_locks = true;
                    steps.append(&mut steps_to[state]);
                }
            }
        }
    }
}
