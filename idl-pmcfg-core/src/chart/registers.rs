//! Runs steps on registers with [notes](super::notes).
//!
//! An item has the number of a note in the place of its glue. Even in a grammar with marks most notes are *plain*: they
//! say no more than their positions do. All those have the number 0, and steps work on their sets alone.

use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::Chart;
use super::items::{Operand, precedes};
use super::notes::{self, Note, Placed, Room};
use super::shelves::Chain;
use crate::forest::NodeId;
use crate::grammar::strings;
use crate::meter::Meter;
use crate::plan::{Key, Op, StateId};
use crate::positions::Positions;

const PLAIN: u32 = 0;

/// The notes of one sentence.
pub(super) struct Notes {
    pub(super) room: Rc<Room>,
    /// Each with the number of its merged form, once that is known.
    all: IndexMap<Note, Option<u32>, FxBuildHasher>,
    /// What an operator has made of two notes that need no set to be known, with and without their words.
    results: FxHashMap<(Op, [u32; 2], bool), Option<u32>>,
}

impl Notes {
    pub(super) fn new(room: Rc<Room>) -> Self {
        Self { room, all: IndexMap::from_iter([(Note::new(), Some(PLAIN))]), results: FxHashMap::default() }
    }

    /// It is empty if it is plain.
    fn stored(&self, number: u32) -> &[Placed] {
        self.all.get_index(number as usize).map_or(&[], |entry| entry.0)
    }

    pub(super) fn get<P: Positions>(&self, set: &P, number: u32) -> SmallVec<[Placed; 8]> {
        if number == PLAIN { self.room.plain(set).collect() } else { self.stored(number).into() }
    }

    pub(super) fn number<P: Positions>(&mut self, set: &P, note: Note, meter: &mut Meter) -> u32 {
        if self.room.plain(set).eq(note.iter().copied()) {
            return PLAIN;
        }
        let (bytes, entry) = (2 * size_of::<Note>() + size_of_val(&note[..]), self.all.entry(note));
        let number = entry.index();
        entry.or_insert_with(|| {
            // Past the budget, the next allocation fails too, and that ends the search.
            let _ = meter.allocate(bytes);
            None
        });
        number as u32
    }

    fn merged<P: Positions>(&mut self, number: u32, meter: &mut Meter) -> u32 {
        self.all[number as usize].unwrap_or_else(|| {
            let note = self.room.merged(self.stored(number));
            let merged = self.number(&notes::positions::<P>(&note), note, meter);
            *self.all[number as usize].insert(merged)
        })
    }

    /// The note of an operator's result, if that can lie in the sentence.
    fn apply<P: Positions>(
        &mut self,
        op: Op,
        operands: [(&P, u32); 2],
        keeps_words: bool,
        meter: &mut Meter,
    ) -> Option<u32> {
        let [(set, number), (other, other_number)] = operands;
        let key = (op, [number, other_number], keeps_words);
        let is_known_by_numbers = operands.iter().all(|&(set, number)| number != PLAIN || set.is_empty());
        if is_known_by_numbers && let Some(&known) = self.results.get(&key) {
            return known;
        }
        let first = self.get(set, number);
        let note = match op {
            Op::Solid { .. } => self.room.checked(strings::lock(first.into_vec())),
            _ => self.room.apply(op, &first, &self.get(other, other_number)),
        };
        let note =
            note.map(|note| if keeps_words { self.room.merged_for_copies(note) } else { self.room.merged(&note) });
        let result = note.map(|note| self.number(&set.union(other), note, meter));
        if is_known_by_numbers && meter.allocate(4 * size_of_val(&key)).is_ok() {
            self.results.insert(key, result);
        }
        result
    }

    /// Runs a step's program, and leaves the result's sets and then the numbers of their notes on `stack`.
    pub(super) fn run<P: Positions>(
        &mut self,
        program: &[Op],
        operands: [Operand<P>; 2],
        keeps_words: bool,
        stack: &mut Vec<P>,
        meter: &mut Meter,
    ) -> Option<()> {
        let mut numbers = SmallVec::<[u32; 8]>::new();
        let trusts_sets = self.room.is_ordered || !keeps_words && !self.room.floats;
        stack.clear();
        for &op in program {
            if let Op::Left(register) | Op::Right(register) = op {
                let operand = &operands[usize::from(matches!(op, Op::Right(_)))];
                let number = operand.glue[register as usize].number();
                stack.push(operand.sets[register as usize].clone());
                numbers.push(if keeps_words || number == PLAIN { number } else { self.merged::<P>(number, meter) });
                continue;
            }
            let (other, other_number) =
                if matches!(op, Op::Solid { .. }) { (P::default(), PLAIN) } else { (stack.pop()?, numbers.pop()?) };
            let (set, number) = (stack.last_mut()?, numbers.last_mut()?);
            let are_plain = trusts_sets && *number == PLAIN && other_number == PLAIN;
            let sets_fit = match op {
                Op::Concat { adjacent } => precedes(set, &other, adjacent),
                Op::Solid { .. } => !set.has_gap(),
                _ => op == Op::Interleave,
            };
            // Sets that do not fit may be leaving a hole.
            if !sets_fit && !self.room.has_clitics {
                return None;
            }
            let union = set.union(&other);
            if !(are_plain && sets_fit) {
                *number = self.apply(op, [(&*set, *number), (&other, other_number)], keeps_words, meter)?;
            }
            *set = union;
        }
        stack.extend(numbers.into_iter().map(P::numbered));
        Some(())
    }
}

impl<P: Positions> Chart<'_, P> {
    /// What a seed of some state keeps of a placement's glue.
    #[inline]
    pub(super) fn glue_for(&mut self, state: StateId, glue: P) -> P {
        match &mut self.marked {
            Some(marked) if !self.task.plan.state(state).keeps_words => {
                P::numbered(marked.notes.merged::<P>(glue.number(), self.meter))
            }
            _ => glue,
        }
    }

    /// The chain for the start or the end of a register. Marks give a place also to one without words.
    #[inline(never)]
    pub(super) fn chain_by_note(&self, key: Key, item: NodeId) -> Chain {
        let (Some(marked), Key::Start(register) | Key::End(register)) = (&self.marked, key) else { return Chain::ANY };
        let state = self.task.plan.state(self.items.get(item).state);
        let Operand { sets, glue } = Operand::new(state, self.items.registers(item));
        let set = &sets[register as usize];
        let (start, end) = match marked.notes.stored(glue[register as usize].number()) {
            [] if set.is_empty() => return Chain::ANY,
            [] => (set.start(), set.end()),
            note => (note[0].start.into(), note[note.len() - 1].end.into()),
        };
        let rank = |seam| marked.notes.room.intruders.rank(seam);
        Chain::at(rank(if key == Key::Start(register) { start } else { end }) - rank(self.window.start))
    }

    /// Whether no joint is lacking in an item with one register.
    pub(super) fn has_its_joints(&self, item: NodeId) -> bool {
        let number = || self.items.registers(item)[1].number();
        self.marked.as_ref().is_none_or(|marked| notes::is_complete(marked.notes.stored(number())))
    }
}
