//! The deduction: from the sentence's words upwards, small items before large ones.
//!
//! An item is a state of the [`Plan`] with a set of positions in each register. When its turn comes, it is filed and
//! joined with the items that were filed before it. Each way to derive an item is an edge of the forest.

mod beam;
mod bounds;
mod copies;
mod fragments;
mod items;
mod literals;
mod positions;
mod runs;
mod seeds;
mod shelves;
mod steps;

use beam::Beam;
pub(crate) use beam::Pruning;
use bounds::Bounds;
use items::Items;
pub(crate) use items::Places;
pub(crate) use positions::Positions;
use runs::Runs;
use shelves::{Chain, Entry, NO_TOP, Shelves};
use steps::Pairing;

use crate::Limit;
use crate::forest::{Edge, Edges, Label, Leaf, NO_NODE, NodeId};
use crate::meter::{Budgeted, Meter};
use crate::plan::{IndexId, Join, Key, Op, Plan, StateId};
use crate::ranking::{NO_HEAD, Scores};
use crate::text::Lexicon;
use crate::text::lattice::Lattice;

/// One search of one sentence.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub(crate) plan: &'a Plan,
    pub(crate) lexicon: &'a Lexicon<'a>,
    pub(crate) lattice: &'a Lattice,
    pub(crate) scores: Option<&'a Scores<'a>>,
    pub(crate) pruning: Option<Pruning>,
    /// Whether to build also the phrases of the start category that do not cover the sentence.
    pub(crate) partial: bool,
}

/// All that a search found.
pub(crate) struct Deduction {
    pub(crate) places: Box<dyn Places>,
    pub(crate) edges: Edges,
    pub(crate) leaves: Vec<Leaf>,
    /// The items that are parses.
    pub(crate) roots: Vec<NodeId>,
    /// If a pruned search has no root, the phrases that best cover the sentence.
    pub(crate) fragments: Vec<NodeId>,
    /// What cut the search short.
    pub(crate) stopped: Option<Limit>,
    pub(crate) pruned: bool,
}

pub(crate) fn search(task: Task, meter: &mut Meter) -> Deduction {
    match task.lattice.len {
        length if length <= u64::CAPACITY => Chart::<u64>::new(task, meter).finish(),
        length if length <= u128::CAPACITY => Chart::<u128>::new(task, meter).finish(),
        _ => Chart::<Runs>::new(task, meter).finish(),
    }
}

struct Chart<'a, 'o, P> {
    task: Task<'a>,
    meter: &'a mut Meter<'o>,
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

impl<'a, 'o, P: Positions> Chart<'a, 'o, P> {
    fn new(task: Task<'a>, meter: &'a mut Meter<'o>) -> Self {
        let length = task.lattice.len;
        Self {
            task,
            meter,
            // Fragments need the phrases that lead to no parse.
            bounds: task.pruning.is_none().then(|| Bounds::new(task.plan, task.lexicon, task.lattice)),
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
        let stopped = self.deduce().err();
        let is_root = |&item: &NodeId| self.task.plan.state(self.items.get(item).state).is_root;
        let roots: Vec<_> = self.levels[self.task.lattice.len].agenda.iter().copied().filter(is_root).collect();
        let fragments = if roots.is_empty() { self.best_fragments() } else { Vec::new() };
        let is_wanted = !roots.is_empty() || !fragments.is_empty();
        for level in std::mem::take(&mut self.levels) {
            self.edges.pack(self.items.len(), if is_wanted { &level.edges } else { &[] }, Vec::new());
        }
        let pruned = self.beam.is_some_and(|beam| beam.has_pruned());
        let places = Box::new(self.items);
        Deduction { places, edges: self.edges, leaves: self.leaves, roots, fragments, stopped, pruned }
    }

    fn deduce(&mut self) -> Budgeted {
        self.seed_literals()?;
        self.seed_entries()?;
        let mut spare = Vec::new();
        for size in 0..self.levels.len() {
            let level = &mut self.levels[size];
            let unions = std::mem::take(&mut level.unions);
            spare.append(&mut level.edges);
            level.edges = spare;
            self.unite(size, &unions)?;
            self.hold_contest(size)?;
            let mut done = 0;
            while let Some(&item) = self.levels[size].agenda.get(done) {
                self.activate(item)?;
                done += 1;
            }
            spare = std::mem::take(&mut self.levels[size].edges);
            self.edges.pack(self.items.len(), &spare, unions);
            self.items.close(size);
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
        Ok(())
    }

    /// Whether nothing is scored or pruned, so that items with the same words serve equally well.
    fn is_plain(&self) -> bool {
        self.task.scores.is_none() && self.beam.is_none()
    }

    /// Puts an item in the pool for its words. Returns the pool if it is new.
    fn pool(&mut self, state: StateId, member: NodeId, cover: &P) -> Budgeted<Option<NodeId>> {
        let known = self.items.find_plain(cover.len(), state, NO_HEAD, cover);
        let pool = known.map_or_else(|| self.insert(state, NO_HEAD, cover, std::slice::from_ref(cover)), Ok)?;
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
        self.meter.allocate(Shelves::<P>::ENTRY_BYTES)?;
        let head = Some(self.items.get(item).head).filter(|&head| head != NO_HEAD);
        let top = self.task.scores.zip(head).map_or(NO_TOP, |(scores, head)| scores.position(head) as u16);
        let entry = Entry { cover: cover.clone(), item, size: cover.len() as u16, top };
        let place = self.shelves.file(self.task.plan, index, chain, entry);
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

    #[inline(never)]
    fn join(&mut self, join: Join, item: NodeId, cover: &P, partners: &[u32]) -> Budgeted {
        let (plan, step, size) = (self.task.plan, self.task.plan.step(join.step), cover.len());
        let only_unites = |operator| self.is_plain() && plan.only_unites(step, operator);
        // The index has found partners that touch the item on the right side, unless one of the two is empty.
        let (only_interleaves, only_adjoins) =
            (only_unites(Op::Interleave), only_unites(Op::Concat { adjacent: true }) && size > 0);
        let sides = |partner| if join.from_left { (item, partner) } else { (partner, item) };
        let entries = &self.shelves.shelf(join.other).entries;
        if only_interleaves && entries[partners[0] as usize].size > 0 {
            let edge = |&partner: &u32| {
                let (left, right) = sides(entries[partner as usize].item);
                Edge { left, right, ..Edge::bare(Label::step(join.step)) }
            };
            for alike in partners.chunk_by(|&a, &b| entries[a as usize].size == entries[b as usize].size) {
                self.levels[size + usize::from(entries[alike[0] as usize].size)].unions.extend(alike.iter().map(edge));
            }
            return self.meter.allocate(partners.len() * size_of::<Edge>());
        }
        for &partner in partners {
            let partner = &self.shelves.shelf(join.other).entries[partner as usize];
            let ((left, right), is_larger) = (sides(partner.item), partner.size > 0);
            let (pairing, union) = (Pairing { step: join.step, left, right }, cover.union(&partner.cover));
            if only_adjoins && is_larger {
                if plan
                    .action(step)
                    .finishes
                    .iter()
                    .all(|&(_, place)| self.allows_field(step.goal, place as usize, &union))
                {
                    self.meter.allocate(size_of::<Edge>())?;
                    self.levels[union.len()].unions.push(Edge { left, right, ..Edge::bare(Label::step(join.step)) });
                }
            } else if self.beam.is_some() && is_larger {
                self.propose(pairing, &union)?
            } else {
                self.take_step(pairing, &union, None)?
            }
        }
        Ok(())
    }
}
