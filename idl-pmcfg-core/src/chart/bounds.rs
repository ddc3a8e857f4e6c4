//! Where in this sentence each field may start and end, going by the words that may stand next to it.
//!
//! The plan's [`Neighbours`] graphs say what may come directly before and after each field. Each word of the sentence
//! puts its place on its vertex, and the places flow along the graph until nothing changes. What reaches a field's vertex
//! are the only places where an item for that field is of any use.

use super::Task;
use crate::grammar::Grammar;
use crate::meter::{Budgeted, Meter};
use crate::plan::{Neighbours, Plan, Slot};
use crate::positions::Positions;
use crate::text::Lexicon;
use crate::text::lattice::Lattice;

pub(super) struct Bounds {
    starts: Spread,
    ends: Spread,
}

/// For each vertex of a [`Neighbours`] graph, a bit for each boundary between positions.
struct Spread {
    /// A *plane* for each 64 boundaries, with those bits for each vertex.
    bits: Vec<u64>,
    vertices: usize,
}

impl Bounds {
    /// A word counts as next to a field if only [`intruders`](super::intruders) lie between.
    pub(super) fn new(task: Task, intruders: &[usize], meter: &mut Meter) -> Budgeted<Self> {
        let Task { plan, lexicon, lattice, .. } = task;
        let [left, right] = plan.neighbours(lexicon.grammar);
        let mut spread = |graph, looks_right| {
            let mut spread = Spread::new(graph, lattice.len, meter)?;
            let seeded = spread.seed(plan, graph, lexicon, lattice, looks_right);
            if !intruders.is_empty() {
                meter.tick(seeded.len() * intruders.len())?;
                seeded.iter().for_each(|&vertex| spread.look_past(vertex, intruders));
            }
            spread.flow(graph, seeded, meter).map(|()| spread)
        };
        Ok(Self { starts: spread(left, false)?, ends: spread(right, true)? })
    }

    #[inline]
    pub(super) fn allow<P: Positions>(&self, slot: Slot, set: &P) -> bool {
        let vertex = Neighbours::beyond(slot);
        set.is_empty() || (self.starts.has(vertex, set.start()) && self.ends.has(vertex, set.end()))
    }
}

impl Spread {
    fn new(graph: &Neighbours, length: usize, meter: &mut Meter) -> Budgeted<Self> {
        let (planes, vertices) = (length / 64 + 1, graph.flows.len());
        meter.allocate(planes * vertices * size_of::<u64>())?;
        Ok(Self { bits: vec![0; planes * vertices], vertices })
    }

    #[inline]
    fn has(&self, vertex: u32, boundary: usize) -> bool {
        self.bits[boundary / 64 * self.vertices + vertex as usize] >> (boundary % 64) & 1 == 1
    }

    fn look_past(&mut self, vertex: u32, positions: &[usize]) {
        let rightwards = positions.iter().map(|&position| (position, position + 1));
        for (from, to) in rightwards.chain(positions.iter().rev().map(|&position| (position + 1, position))) {
            self.bits[to / 64 * self.vertices + vertex as usize] |= u64::from(self.has(vertex, from)) << (to % 64);
        }
    }

    /// Gives each word its boundary, and returns the vertices that got any.
    fn seed(
        &mut self,
        plan: &Plan,
        graph: &Neighbours,
        lexicon: &Lexicon,
        lattice: &Lattice,
        looks_right: bool,
    ) -> Vec<u32> {
        let grammar: &Grammar = lexicon.grammar;
        let mut seeded = Vec::with_capacity(64);
        let mut set = |vertex: u32, boundary: usize| {
            let bits = &mut self.bits[boundary / 64 * self.vertices + vertex as usize];
            seeded.extend((*bits == 0).then_some(vertex));
            *bits |= 1 << (boundary % 64);
        };
        let near_side = |span: u32| {
            let positions = &lattice.spans[span as usize].positions;
            if looks_right { positions.start } else { positions.end }
        };
        (0..=lattice.len).for_each(|boundary| set(Neighbours::ANYTHING, boundary));
        set(Neighbours::EDGE, if looks_right { lattice.len } else { 0 });
        for (index, span) in (0..).zip(&lattice.spans) {
            lexicon.rule_words(&span.key).iter().for_each(|&word| set(graph.word(word), near_side(index)));
        }
        for candidate in &lattice.candidates {
            let category = grammar[grammar[candidate.reading.entry].result].category;
            let vertex = Neighbours::leading(plan.layout.slot(category, candidate.reading.field));
            match candidate.later_words.last().filter(|_| !looks_right) {
                Some(last) => lattice.spans_spelt(last).iter().for_each(|&span| set(vertex, near_side(span))),
                None => set(vertex, near_side(candidate.span)),
            }
        }
        seeded.sort_unstable();
        seeded.dedup();
        seeded
    }

    fn flow(&mut self, graph: &Neighbours, seeded: Vec<u32>, meter: &mut Meter) -> Budgeted {
        let (mut is_queued, mut queue) = (vec![false; self.vertices], Vec::with_capacity(self.vertices));
        for plane in self.bits.chunks_exact_mut(self.vertices) {
            queue.clear();
            queue.extend(seeded.iter().filter(|&&vertex| plane[vertex as usize] != 0));
            queue.iter().for_each(|&vertex| is_queued[vertex as usize] = true);
            let mut done = 0;
            while let Some(&from) = queue.get(done) {
                let (bits, flows) = (plane[from as usize], &graph.flows[from as usize]);
                (is_queued[from as usize], done) = (false, done + 1);
                meter.tick(1 + flows.len())?;
                for &to in flows {
                    if bits & !plane[to as usize] != 0 {
                        plane[to as usize] |= bits;
                        queue.extend((!std::mem::replace(&mut is_queued[to as usize], true)).then_some(to));
                    }
                }
            }
        }
        Ok(())
    }
}
