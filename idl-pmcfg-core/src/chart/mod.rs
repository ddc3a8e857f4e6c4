//! The deduction: from the sentence's words upwards, small items before large ones.
//!
//! An item is a state of the [`Plan`] with a set of positions in each register. When its turn comes, it is filed and
//! joined with the items that were filed before it. Each way to derive an item is an edge of the forest.
//!
//! Going by size, and not from left to right, gives two things. A step's result is at least as large as its items, so
//! when a size is done it is done for good: its edges can be packed and its hash table dropped. And all the rivals of an
//! item are known before any of them is used, which is what a beam needs. `docs/parser.md` walks through a sentence.

mod beam;
mod bounds;
mod copies;
mod fragments;
mod items;
mod literals;
mod seeds;
mod shelves;
mod steps;
#[cfg(test)]
mod walk;

use beam::Beam;
pub(crate) use beam::Pruning;
use bounds::Bounds;
use items::Items;
use shelves::{Chain, Entry, NO_TOP, Shelves};
use steps::Pairing;

use crate::forest::{Deduction, Edge, Edges, Label, Leaf, NO_NODE, NodeId};
use crate::meter::{Budgeted, Meter};
use crate::plan::{IndexId, Join, Key, Plan, StateId};
use crate::positions::{Positions, Runs};
use crate::scores::{NO_HEAD, Scores};
use crate::text::Lexicon;
use crate::text::lattice::Lattice;

/// One search of one sentence.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub(crate) plan: &'a Plan,
    pub(crate) lexicon: &'a Lexicon<'a>,
    pub(crate) lattice: &'a Lattice,
    pub(crate) scores: Option<&'a Scores>,
    pub(crate) pruning: Option<Pruning>,
    /// Whether to build also the phrases of the start category that do not cover the sentence.
    pub(crate) partial: bool,
}

pub(crate) fn search(task: Task, meter: &mut Meter) -> Deduction {
    meter.limit_work(task.pruning.map_or(u64::MAX, |pruning| pruning.work));
    match task.lattice.len {
        length if length <= u64::CAPACITY => Chart::<u64>::new(task, meter).finish(),
        length if length <= u128::CAPACITY => Chart::<u128>::new(task, meter).finish(),
        _ => Chart::<Runs>::new(task, meter).finish(),
    }
}

struct Chart<'a, P> {
    task: Task<'a>,
    meter: &'a mut Meter,
    bounds: Option<Bounds>,
    beam: Option<Beam<'a>>,
    items: Items<P>,
    /// By size.
    levels: Vec<Level>,
    shelves: Shelves<P>,
    /// Those of the sizes that are done.
    edges: Edges,
    leaves: Vec<Leaf>,
    /// Room for the work on one item, kept to save allocations.
    partners: Vec<u32>,
    stack: Vec<P>,
}

/// What waits for the turn of one size.
#[derive(Clone, Default)]
struct Level {
    agenda: Vec<NodeId>,
    /// Each after the item that it derives.
    edges: Vec<(NodeId, Edge)>,
    /// Plain unions, whose items are not yet looked up. Doing that for one size at a time keeps it in the cache.
    unions: Vec<Edge>,
}

impl<'a, P: Positions> Chart<'a, P> {
    fn new(task: Task<'a>, meter: &'a mut Meter) -> Self {
        let length = task.lattice.len;
        Self {
            task,
            meter,
            bounds: None,
            beam: task.pruning.map(|pruning| Beam::new(pruning, length, task.scores)),
            items: Items::new(length),
            levels: vec![Level::default(); length + 1],
            shelves: Shelves::new(task.plan, length),
            edges: Edges::default(),
            leaves: Vec::new(),
            partners: Vec::new(),
            stack: Vec::new(),
        }
    }

    fn finish(mut self) -> Deduction {
        let allocated = self.meter.allocated();
        let stopped = self.deduce().err();
        let is_root = |&item: &NodeId| self.task.plan.state(self.items.get(item).state).is_root;
        let roots: Vec<_> = self.levels[self.task.lattice.len].agenda.iter().copied().filter(is_root).collect();
        let fragments = if roots.is_empty() { self.best_fragments() } else { Vec::new() };
        let is_wanted = !roots.is_empty() || !fragments.is_empty();
        for level in std::mem::take(&mut self.levels) {
            self.edges.pack(self.items.len(), if is_wanted { &level.edges } else { &[] }, Vec::new());
        }
        let pruned = self.beam.is_some_and(|beam| beam.has_pruned());
        let (places, bytes) = (Box::new(self.items), self.meter.allocated() - allocated);
        Deduction { places, edges: self.edges, leaves: self.leaves, roots, fragments, stopped, pruned, bytes }
    }

    fn deduce(&mut self) -> Budgeted {
        // Bounds drop the phrases that lead to no parse, which a pruned search needs for its fragments.
        if self.beam.is_none() {
            self.bounds = Some(Bounds::new(self.task.plan, self.task.lexicon, self.task.lattice, self.meter)?);
        }
        self.seed_literals()?;
        self.seed_entries()?;
        let mut spare = Vec::new();
        for size in 0..self.levels.len() {
            // The list of edges goes from size to size, so that its memory is warm and grows only once.
            let level = &mut self.levels[size];
            let unions = std::mem::take(&mut level.unions);
            spare.append(&mut level.edges);
            level.edges = spare;
            self.unite(size, &unions)?;
            self.hold_contest(size)?;
            // The agenda grows meanwhile, by rules that add no word.
            let mut done = 0;
            while let Some(&item) = self.levels[size].agenda.get(done) {
                self.activate(item)?;
                done += 1;
            }
            spare = std::mem::take(&mut self.levels[size].edges);
            self.edges.pack(self.items.len(), &spare, unions);
            self.items.close(size);
            self.beam.iter_mut().for_each(|beam| beam.close(size));
            spare.clear();
        }
        Ok(())
    }

    fn hold_contest(&mut self, size: usize) -> Budgeted {
        for pairing in self.beam.as_mut().map(|beam| beam.winners(size)).unwrap_or_default() {
            let cover = self.items.get(pairing.left).cover.union(&self.items.get(pairing.right).cover);
            self.take_step(pairing, &cover, None)?;
        }
        if let Some(beam) = &mut self.beam {
            beam.keep_pace(size, self.meter.work());
            beam.select(size, &mut self.levels[size].agenda, &self.items);
        }
        Ok(())
    }

    fn activate(&mut self, item: NodeId) -> Budgeted {
        let plan = self.task.plan;
        let cover = self.items.get(item).cover.clone();
        for demand in plan.state(self.items.get(item).state).demands.iter().map(|&id| &plan.demands[id as usize]) {
            self.meter.tick(1 + demand.openers.len())?;
            for &step in &demand.openers {
                self.take_step(Pairing { step, left: NO_NODE, right: item }, &cover, None)?;
            }
            for &step in &demand.copiers {
                self.add_copies(step, item, &cover)?;
            }
            for &index in &demand.indexes {
                self.file_and_join(index, item, &cover)?;
            }
        }
        self.task.scores.map_or(Ok(()), |scores| self.meter.allocate(scores.take_growth()))
    }

    /// Whether nothing is scored or pruned, so that items with the same words serve equally well.
    fn is_plain(&self) -> bool {
        self.task.scores.is_none() && self.beam.is_none()
    }

    /// Puts an item in the pool for its words. Returns the pool if it is new.
    fn pool(&mut self, state: StateId, member: NodeId, cover: &P) -> Budgeted<Option<NodeId>> {
        let known = self.items.find_plain(cover.len(), state, NO_HEAD, cover);
        let pool = known.map_or_else(|| self.insert(state, NO_HEAD, cover, std::slice::from_ref(cover)), Ok)?;
        self.meter.allocate(size_of::<(NodeId, Edge)>())?;
        self.levels[cover.len()].edges.push((pool, Edge { right: member, ..Edge::bare(Label::CHOICE) }));
        Ok(known.is_none().then_some(pool))
    }

    fn file_and_join(&mut self, index: IndexId, mut item: NodeId, cover: &P) -> Budgeted {
        let chain = match self.task.plan.indexes[index as usize].key {
            Key::Cover | Key::Rest if self.task.partial => Chain::ANY,
            Key::Pool(state) if self.is_plain() => {
                let Some(pool) = self.pool(state, item, cover)? else { return Ok(()) };
                item = pool;
                Chain::ANY
            }
            key => self.shelves.chain(key, cover, self.items.registers(item)),
        };
        let head = Some(self.items.get(item).head).filter(|&head| head != NO_HEAD);
        let top = self.task.scores.zip(head).map_or(NO_TOP, |(scores, head)| scores.position(head) as u16);
        let entry = Entry { cover: cover.clone(), item, size: cover.len() as u16, top };
        let place = self.shelves.file(self.task.plan, index, chain, entry, self.meter)?;
        let mut partners = std::mem::take(&mut self.partners);
        for live in 0..self.shelves.shelf(place).live_joins.len() {
            let join = self.shelves.shelf(place).live_joins[live];
            let work = self.shelves.partners(join.other, chain, cover, &mut partners);
            if cover.is_empty() && join.other == place && !join.from_left {
                // It has met itself from the left already.
                partners.retain(|&partner| self.shelves.shelf(place).entries[partner as usize].item != item);
            }
            self.meter.tick(work + partners.len())?;
            if let Some(beam) = self.beam.as_mut().filter(|_| top != NO_TOP) {
                beam.drop_poor_arcs(top, join.from_left, &self.shelves.shelf(join.other).entries, &mut partners);
            }
            if !partners.is_empty() {
                self.join(join, item, cover, &partners)?;
            }
        }
        self.partners = partners;
        Ok(())
    }

    /// Takes a step with an item and each of its partners, which are entries of the join's other shelf.
    #[inline(never)]
    fn join(&mut self, join: Join, item: NodeId, cover: &P, mut partners: &[u32]) -> Budgeted {
        let only_unites = self.is_plain() && self.task.plan.only_unites(self.task.plan.step(join.step));
        while let Some(&first) = partners.first() {
            let entries = &self.shelves.shelf(join.other).entries;
            let partner = &entries[first as usize];
            // A result that is no larger than the item has missed its turn to be put off.
            let is_larger = partner.size > 0;
            if only_unites && is_larger {
                let alike = partners.iter().take_while(|&&other| entries[other as usize].size == partner.size).count();
                self.put_off_unions(join, item, cover, &partners[..alike])?;
                partners = &partners[alike..];
                continue;
            }
            let (pairing, union) = (Pairing::of(join, item, partner.item), cover.union(&partner.cover));
            match self.beam.is_some() && is_larger {
                true => self.propose(pairing, &union)?,
                false => self.take_step(pairing, &union, None)?,
            }
            partners = &partners[1..];
        }
        Ok(())
    }
}
