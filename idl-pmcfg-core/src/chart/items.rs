//! The chart's items, each stored once.

use std::hash::Hasher;
use std::ops::Range;

use hashbrown::HashTable;
use rustc_hash::FxHasher;

use crate::forest::{NodeId, Places};
use crate::plan::{Op, State, StateId};
use crate::positions::Positions;
use crate::scores::{HeadId, Site};

/// The room that the lists for one size start with. Growing them from nothing would take a short sentence much of its time.
pub(super) const FIRST_CAPACITY: usize = 28;

pub(super) struct Item<P> {
    pub(super) state: StateId,
    pub(super) head: HeadId,
    /// All its positions.
    pub(super) cover: P,
    /// Its place in [`Items::registers`]. It is empty if there is one register, which then equals the cover.
    registers: Range<u32>,
}

pub(super) struct Items<P> {
    items: Vec<Item<P>>,
    /// An item's position sets, followed by their glue if its state keeps locks.
    registers: Vec<P>,
    /// By size.
    tables: Vec<HashTable<NodeId>>,
}

impl<P: Positions> Items<P> {
    pub(super) fn new(length: usize) -> Self {
        Self {
            items: Vec::with_capacity(FIRST_CAPACITY * length),
            registers: Vec::new(),
            tables: vec![HashTable::new(); length + 1],
        }
    }

    /// What an item takes, with its share of the tables that the chart and the forest keep for it.
    pub(super) fn bytes(cover: &P, registers: &[P]) -> usize {
        const TABLES: usize = 80;
        let own =
            registers.iter().skip(usize::from(registers.len() == 1)).map(|set| size_of::<P>() + set.spilt_bytes());
        size_of::<Item<P>>() + cover.spilt_bytes() + own.sum::<usize>() + TABLES
    }

    /// Says that no more items of a size will be looked up.
    pub(super) fn close(&mut self, size: usize) {
        self.tables[size] = HashTable::new();
    }

    pub(super) fn len(&self) -> usize {
        self.items.len()
    }

    pub(super) fn get(&self, id: NodeId) -> &Item<P> {
        &self.items[id as usize]
    }

    pub(super) fn registers(&self, id: NodeId) -> &[P] {
        stored(self.get(id), &self.registers)
    }

    /// Finds an item of a state with one register.
    #[inline(always)]
    pub(super) fn find_plain(&self, size: usize, state: StateId, head: HeadId, cover: &P) -> Option<NodeId> {
        let is_equal = |&id: &NodeId| {
            let item = self.get(id);
            item.cover == *cover && item.state == state && item.head == head
        };
        self.tables[size].find(hash(state, head, std::slice::from_ref(cover)), is_equal).copied()
    }

    pub(super) fn find(&self, size: usize, state: StateId, head: HeadId, registers: &[P]) -> Option<NodeId> {
        if let [cover] = registers {
            return self.find_plain(size, state, head, cover);
        }
        let is_equal = |&id: &NodeId| {
            let item = self.get(id);
            item.state == state && item.head == head && stored(item, &self.registers).iter().eq(registers)
        };
        self.tables[size].find(hash(state, head, registers), is_equal).copied()
    }

    /// Adds an item that is not there yet.
    pub(super) fn insert(&mut self, state: StateId, head: HeadId, cover: P, registers: &[P]) -> NodeId {
        let (id, first, size) = (self.items.len() as NodeId, self.registers.len(), cover.len());
        if registers.len() > 1 {
            self.registers.extend_from_slice(registers);
        }
        self.items.push(Item { state, head, cover, registers: first as u32..self.registers.len() as u32 });
        if self.tables[size].is_empty() {
            self.tables[size] = HashTable::with_capacity(FIRST_CAPACITY);
        }
        self.tables[size].insert_unique(hash(state, head, registers), id, |&id| {
            let item = &self.items[id as usize];
            hash(item.state, item.head, stored(item, &self.registers))
        });
        id
    }
}

#[inline]
fn stored<'a, P>(item: &'a Item<P>, registers: &'a [P]) -> &'a [P] {
    match item.registers.is_empty() {
        true => std::slice::from_ref(&item.cover),
        false => &registers[item.registers.start as usize..item.registers.end as usize],
    }
}

#[inline]
fn hash<P: Positions>(state: StateId, head: HeadId, registers: &[P]) -> u64 {
    let mut hasher = FxHasher::default();
    hasher.write_u64(u64::from(state) << 32 | u64::from(head));
    registers.iter().for_each(|set| set.hash(&mut hasher));
    hasher.finish()
}

impl<P: Positions> Places for Items<P> {
    fn state(&self, id: NodeId) -> StateId {
        self.get(id).state
    }

    fn head(&self, id: NodeId) -> HeadId {
        self.get(id).head
    }

    #[inline]
    fn site(&self, id: NodeId) -> Site {
        let item = self.get(id);
        Site::new(item.state, item.head, &item.cover)
    }

    fn register(&self, id: NodeId, register: usize) -> Vec<Range<usize>> {
        self.registers(id)[register].runs().collect()
    }
}

/// The registers of one operand of a step.
#[derive(Clone, Copy)]
pub(super) struct Operand<'a, P> {
    pub(super) sets: &'a [P],
    /// For each set, the positions that a lock has fused with the next one. Empty if the state does not keep locks.
    /// In a grammar with marks, the number of its [note](super::notes).
    pub(super) glue: &'a [P],
}

impl<'a, P> Operand<'a, P> {
    pub(super) const NONE: Self = Self { sets: &[], glue: &[] };

    pub(super) fn new(state: &State, registers: &'a [P]) -> Self {
        let (sets, glue) = registers.split_at(state.width as usize);
        Self { sets, glue }
    }
}

/// The glue that fuses all of a set without gaps.
pub(super) fn fused<P: Positions>(set: &P) -> P {
    if set.is_empty() { P::default() } else { P::span(set.start()..set.end() - 1) }
}

/// Runs a step's program, and leaves the result's registers on `stack`. Returns whether the operands fit.
#[inline(always)]
pub(super) fn run<P: Positions>(
    program: &[Op],
    operands: [Operand<P>; 2],
    keeps_locks: bool,
    stack: &mut Vec<P>,
) -> bool {
    let mut glue = Vec::new();
    stack.clear();
    for &op in program {
        match op {
            Op::Left(register) | Op::Right(register) => {
                let operand = &operands[usize::from(matches!(op, Op::Right(_)))];
                stack.push(operand.sets[register as usize].clone());
                if keeps_locks {
                    glue.push(operand.glue.get(register as usize).cloned().unwrap_or_default());
                }
            }
            Op::Interleave | Op::Concat { .. } => {
                let [.., first, second] = &mut stack[..] else { return false };
                if let Op::Concat { adjacent } = op
                    && !precedes(first, second, adjacent)
                {
                    return false;
                }
                *first = first.union(second);
                stack.pop();
                if let [.., first, second] = &mut glue[..] {
                    *first = first.union(second);
                    glue.pop();
                }
            }
            // Only a grammar with marks has it, whose steps are run on notes.
            Op::Second => return false,
            Op::Solid { lock } => {
                let Some(top) = stack.last().filter(|top| !top.has_gap()) else { return false };
                if let Some(glue) = glue.last_mut().filter(|_| lock) {
                    *glue = fused(top);
                }
            }
        }
    }
    stack.append(&mut glue);
    true
}

#[inline]
pub(super) fn precedes<P: Positions>(first: &P, second: &P, adjacent: bool) -> bool {
    first.is_empty()
        || second.is_empty()
        || first.end() == second.start()
        || (!adjacent && first.end() < second.start())
}
