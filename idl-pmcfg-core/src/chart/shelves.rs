//! The items that are filed under each of the plan's indexes, so that an item meets only those that it may join.
//!
//! A shelf with a key keeps a linked list, a *chain*, for each value of the key. A shelf without one must test every
//! entry for shared words. It turns each block of 64 entries on its side, into one machine word for each position, with
//! a bit for each entry that has the position. The entries that clash with an item are then the OR of the words of its
//! few positions. Entries arrive by size, so the scan ends at the first block that would not fit in the sentence.

use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::prospects::Prospects;
use crate::forest::NodeId;
use crate::meter::{Budgeted, Meter};
use crate::plan::{IndexId, Join, Key, Plan};
use crate::positions::{Positions, set_bits};

/// The chains that the hashes of covers are spread over.
const COVER_CHAINS: usize = 1 << 12;
pub(super) const NO_TOP: u16 = u16::MAX;
const BLOCK: usize = u64::BITS as usize;
/// In a longer window, it is quicker to compare runs than to look at each position.
const LONGEST_SLICED: usize = 128;

#[derive(Default)]
pub(super) struct Shelves<P> {
    /// The positions that are searched.
    window: Range<usize>,
    /// By index, its place in `shelves`. Place 0 is an empty shelf, so a sentence pays only for the indexes it uses.
    places: Vec<u32>,
    shelves: Vec<Shelf<P>>,
}

/// Items in the order of their sizes. Most shelves hold very few.
#[derive(Default)]
pub(super) struct Shelf<P> {
    pub(super) entries: Vec<Entry<P>>,
    /// The joins whose other shelf is not empty, with the place of that shelf as `other`.
    pub(super) live_joins: SmallVec<[Join; 4]>,
    /// By key, one more than the last entry with that key. The first chain has the entries that fit any key.
    chains: SmallVec<[u32; 32]>,
    /// By entry, the like for the entries before it.
    earlier: SmallVec<[u32; 8]>,
    /// For each block of entries and each position, a bit for each entry that has the position, and then the size of the
    /// block's first entry.
    slices: Vec<u64>,
}

pub(super) struct Entry<P> {
    pub(super) cover: P,
    pub(super) item: NodeId,
    pub(super) size: u16,
    /// The position of its head, or [`NO_TOP`].
    pub(super) top: u16,
}

/// A chain of a shelf.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Chain(usize);

impl Chain {
    /// For an item that may stand anywhere, as when the register that has the key is empty.
    pub(super) const ANY: Self = Self(0);

    /// For a register that starts or ends so far into the window.
    pub(super) fn at(offset: usize) -> Self {
        Self(1 + offset)
    }
}

impl<P: Positions> Shelves<P> {
    pub(super) fn new(plan: &Plan, window: Range<usize>) -> Self {
        let mut shelves = Vec::with_capacity(plan.indexes.len().min(128));
        shelves.push(Shelf::default());
        Self { window, places: vec![0; plan.indexes.len()], shelves }
    }

    pub(super) fn shelf(&self, place: u32) -> &Shelf<P> {
        &self.shelves[place as usize]
    }

    pub(super) fn chain(&self, key: Key, cover: &P, registers: &[P]) -> Chain {
        let hashed = |set: &P| Chain(1 + FxBuildHasher.hash_one(set) as usize % COVER_CHAINS);
        match key {
            Key::Nothing | Key::Pool(_) => Chain::ANY,
            Key::Start(register) | Key::End(register) if registers[register as usize].is_empty() => Chain::ANY,
            Key::Start(register) => Chain::at(registers[register as usize].start() - self.window.start),
            Key::End(register) => Chain::at(registers[register as usize].end() - self.window.start),
            Key::Cover => hashed(cover),
            Key::Rest => hashed(&cover.complement(self.window.end)),
        }
    }

    /// Files an item, and returns the place of its shelf.
    pub(super) fn file(
        &mut self,
        plan: &Plan,
        prospects: Option<&Prospects>,
        index: IndexId,
        chain: Chain,
        entry: Entry<P>,
        meter: &mut Meter,
    ) -> Budgeted<u32> {
        if self.places[index as usize] == 0 {
            meter.allocate(2 * size_of::<Shelf<P>>())?;
            self.open(plan, prospects, index);
        }
        let place = self.places[index as usize];
        let shelf = &mut self.shelves[place as usize];
        meter.allocate(2 * size_of::<Entry<P>>())?;
        if shelf.chains.len() <= chain.0 {
            meter.allocate((chain.0 + 1 - shelf.chains.len()) * size_of::<u32>())?;
            shelf.chains.resize(chain.0 + 1, 0);
        }
        let earlier = std::mem::replace(&mut shelf.chains[chain.0], shelf.entries.len() as u32 + 1);
        shelf.earlier.push(earlier);
        shelf.entries.push(entry);
        if shelf.entries.len().is_multiple_of(BLOCK) && self.window.len() <= LONGEST_SLICED && chain == Chain::ANY {
            shelf.slice(&self.window);
        }
        Ok(place)
    }

    fn open(&mut self, plan: &Plan, prospects: Option<&Prospects>, index: IndexId) {
        let place = self.shelves.len() as u32;
        self.places[index as usize] = place;
        let mut shelf = Shelf { entries: Vec::with_capacity(8), ..Shelf::default() };
        for &join in &plan.indexes[index as usize].joins {
            let other = self.places[join.other as usize];
            if other == 0 || prospects.is_some_and(|prospects| !prospects.is_useful(join.step)) {
                continue;
            }
            shelf.live_joins.push(Join { other, ..join });
            if other != place {
                self.shelves[other as usize].live_joins.push(Join { other: place, from_left: !join.from_left, ..join });
            }
        }
        self.shelves.push(shelf);
    }

    /// Lists the entries of a shelf that fit a key and share no position with `cover`. Returns the work that it took.
    #[inline]
    pub(super) fn partners(&self, place: u32, chain: Chain, cover: &P, found: &mut Vec<u32>) -> usize {
        let shelf = self.shelf(place);
        found.clear();
        if chain == Chain::ANY {
            return shelf.scan(&self.window, cover, found);
        }
        let mut work = 1;
        for chain in [Chain::ANY, chain] {
            let (entries, earlier) = (&shelf.entries[..], &shelf.earlier[..]);
            let mut next = shelf.chains.get(chain.0).copied().unwrap_or(0);
            while let Some(index) = next.checked_sub(1) {
                if entries[index as usize].cover.is_disjoint(cover) {
                    found.push(index);
                }
                (next, work) = (earlier[index as usize], work + 1);
            }
        }
        work
    }
}

impl<P: Positions> Shelf<P> {
    fn slice(&mut self, window: &Range<usize>) {
        let length = window.len();
        for block in self.entries.chunks_exact(BLOCK).skip(self.slices.len() / (length + 1)) {
            let first = self.slices.len();
            self.slices.extend(std::iter::repeat_n(0, length).chain([u64::from(block[0].size)]));
            for (bit, entry) in block.iter().enumerate() {
                entry.cover.iter().for_each(|position| self.slices[first + position - window.start] |= 1 << bit);
            }
        }
    }

    /// Tests a block of entries at a time, with one operation for each position of `cover`.
    #[inline(never)]
    fn scan(&self, window: &Range<usize>, cover: &P, found: &mut Vec<u32>) -> usize {
        let length = window.len();
        let (mut first, room) = (0, length - cover.len());
        let mut push_set_bits = |first: usize, bits: u64| found.extend(set_bits(bits).map(|bit| (first + bit) as u32));
        if !self.slices.is_empty() {
            for block in self.slices.chunks_exact(length + 1) {
                if block[length] > room as u64 {
                    return 1 + first / BLOCK;
                }
                push_set_bits(
                    first,
                    !cover.iter().fold(0, |overlapping, position| overlapping | block[position - window.start]),
                );
                first += BLOCK;
            }
        }
        let mut work = 1 + first / BLOCK;
        for block in self.entries[first..].chunks(BLOCK).take_while(|block| usize::from(block[0].size) <= room) {
            push_set_bits(
                first,
                block.iter().rev().fold(0, |bits, entry| bits << 1 | u64::from(entry.cover.is_disjoint(cover))),
            );
            (first, work) = (first + BLOCK, work + block.len() / 8);
        }
        work
    }
}

/// Keeps the partners for which `allows` takes the arc from their head to the position `top`, or from that to them.
#[inline]
pub(super) fn keep_arcs<P>(
    top: u16,
    governs: bool,
    entries: &[Entry<P>],
    partners: &mut Vec<u32>,
    allows: impl Fn(usize, usize) -> bool,
) {
    let mut kept = 0;
    for index in 0..partners.len() {
        let other = entries[partners[index] as usize].top;
        let (head, dependent) = if governs { (top, other) } else { (other, top) };
        // This has no branch, as the processor could not foresee it.
        partners[kept] = partners[index];
        kept += usize::from(other == NO_TOP || allows(head.into(), dependent.into()));
    }
    partners.truncate(kept);
}
