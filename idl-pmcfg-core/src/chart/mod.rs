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
mod intruders;
mod items;
mod likely;
mod literals;
mod masked;
mod notes;
mod placing;
mod prospects;
mod registers;
mod seeds;
mod shelves;
mod steps;
#[cfg(test)]
mod walk;

use std::ops::Range;

use beam::Beam;
pub(crate) use beam::Pruning;
use bounds::Bounds;
use items::Items;
use likely::{Likely, Wanted};
use prospects::Prospects;
use shelves::{Chain, Entry, NO_TOP, Shelves, keep_arcs};
use steps::Pairing;

use crate::forest::{Deduction, Edge, Edges, Label, Leaf, NO_NODE, NodeId};
use crate::meter::{Budgeted, Limit, Meter};
use crate::plan::{Arrangements, IndexId, Join, Key, Plan, StateId};
use crate::positions::{Positions, Runs};
use crate::scores::{NO_HEAD, Scores};
use crate::text::Lexicon;
use crate::text::lattice::Lattice;

/// A plan of fewer steps is searched in less time than its [`Prospects`] would take.
const LARGE_PLAN: usize = 1_000;
/// In a large plan, bounds and arrangements are worth their time once there is an item for so many steps.
const STEPS_PER_ITEM: usize = 32;

/// One sentence to be searched.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub(crate) plan: &'a Plan,
    pub(crate) lexicon: &'a Lexicon<'a>,
    pub(crate) lattice: &'a Lattice,
    pub(crate) scores: Option<&'a Scores>,
    /// Whether to build also the phrases of the start category that do not cover the sentence.
    pub(crate) partial: bool,
}

impl Task<'_> {
    /// Whether the sentence has several clauses, and the grammar has rules to join them.
    pub(crate) fn is_period(&self) -> bool {
        self.plan.period.is_some() && self.lattice.clauses().len() > 1
    }
}

/// A chart, whatever its kind of position set. The items of all its passes stay in it.
pub(crate) trait Search {
    /// Searches the whole sentence, or one clause of a period.
    fn pass(&mut self, window: Range<usize>, pruning: Option<Pruning>) -> Pass;

    /// Joins what the passes over the clauses have found, by the rules of periods alone.
    fn join_clauses(&mut self, tops: &[NodeId]) -> Pass;
}

pub(crate) struct Pass {
    /// The items that are parses or, after a pass over one clause, that a period may have as a part.
    pub(crate) tops: Vec<NodeId>,
    /// What cut it short.
    pub(crate) stopped: Option<Limit>,
    pub(crate) pruned: bool,
    pub(crate) work: u64,
}

/// `passes` drives the search, and gives the pass that has the parses.
pub(crate) fn search(task: Task, meter: &mut Meter, passes: &dyn Fn(&mut dyn Search) -> Pass) -> Deduction {
    match task.lattice.len {
        length if length <= u64::CAPACITY => Chart::<u64>::new(task, meter).finish(passes),
        length if length <= u128::CAPACITY => Chart::<u128>::new(task, meter).finish(passes),
        _ => Chart::<Runs>::new(task, meter).finish(passes),
    }
}

struct Chart<'a, P> {
    task: Task<'a>,
    meter: &'a mut Meter,
    is_period: bool,
    /// The positions that this pass searches.
    window: Range<usize>,
    /// Whether this pass only joins clauses.
    is_joining: bool,
    bounds: Option<Bounds>,
    arrangements: Option<&'a Arrangements>,
    prospects: Option<Prospects>,
    beam: Option<Beam<'a>>,
    likely: Option<Likely<'a>>,
    items: Items<P>,
    marked: Option<Box<placing::Marked<'a>>>,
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

impl<P: Positions> Search for Chart<'_, P> {
    fn pass(&mut self, window: Range<usize>, pruning: Option<Pruning>) -> Pass {
        self.open(window, pruning);
        let stopped = self.seed().and_then(|()| self.deduce()).err();
        self.close(stopped)
    }

    fn join_clauses(&mut self, tops: &[NodeId]) -> Pass {
        self.open(0..self.task.lattice.len, Some(Pruning::NONE));
        tops.iter().for_each(|&top| self.levels[self.items.get(top).cover.len()].agenda.push(top));
        self.is_joining = true;
        let stopped = self.deduce().err();
        self.is_joining = false;
        Pass { pruned: true, ..self.close(stopped) }
    }
}

impl<'a, P: Positions> Chart<'a, P> {
    fn new(task: Task<'a>, meter: &'a mut Meter) -> Self {
        Self {
            task,
            meter,
            is_period: task.is_period(),
            window: 0..0,
            is_joining: false,
            bounds: None,
            arrangements: None,
            prospects: None,
            beam: None,
            likely: None,
            items: Items::new(task.lattice.len),
            marked: None,
            levels: Vec::new(),
            shelves: Shelves::default(),
            edges: Edges::default(),
            leaves: Vec::new(),
            partners: Vec::new(),
            stack: Vec::new(),
        }
    }

    fn finish(mut self, passes: &dyn Fn(&mut dyn Search) -> Pass) -> Deduction {
        let Pass { tops: roots, stopped, pruned, .. } = passes(&mut self);
        let fragments = if roots.is_empty() { self.best_fragments() } else { Vec::new() };
        Deduction {
            places: placing::for_trees(Box::new(self.items), self.task),
            edges: self.edges,
            leaves: self.leaves,
            roots,
            fragments,
            stopped,
            pruned,
        }
    }

    fn open(&mut self, window: Range<usize>, pruning: Option<Pruning>) {
        self.meter.limit_work(pruning.map_or(u64::MAX, |pruning| pruning.work));
        self.beam = pruning.map(|pruning| Beam::new(pruning, window.clone(), self.task.scores, self.beam.take()));
        let sharp = self.task.scores.filter(|scores| scores.are_sharp());
        let margin = pruning.map(|pruning| pruning.arcs).filter(|margin| margin.is_finite());
        self.likely = sharp.zip(margin).map(|(scores, margin)| Likely::new(scores, window.clone(), margin));
        self.levels = vec![Level::default(); window.len() + 1];
        self.shelves = Shelves::new(self.task.plan, window.clone());
        self.marked = placing::Marked::new(self.task, window.clone(), self.marked.take());
        self.window = window;
    }

    fn close(&mut self, stopped: Option<Limit>) -> Pass {
        let (plan, is_clause) = (self.task.plan, self.window.len() < self.task.lattice.len);
        let is_top = |&item: &NodeId| match plan.state(self.items.get(item).state) {
            state if is_clause => state.demands.iter().any(|&demand| plan.demands[demand as usize].in_period),
            state => state.is_root && self.mask_allows_root(item) && self.has_its_joints(item),
        };
        let tops: Vec<_> = self.levels[self.window.len()].agenda.iter().copied().filter(is_top).collect();
        // An exact search that was cut short has no fragments, and its edges would only double the memory.
        let is_wanted = !tops.is_empty() || self.beam.is_some();
        for (size, level) in std::mem::take(&mut self.levels).into_iter().enumerate().filter(|_| stopped.is_some()) {
            self.edges.pack(self.items.len(), if is_wanted { &level.edges } else { &[] }, Vec::new());
            self.items.close(size);
        }
        Pass {
            tops,
            stopped,
            pruned: self.likely.is_some() || self.beam.as_ref().is_some_and(Beam::has_pruned),
            work: self.meter.work(),
        }
    }

    fn seed(&mut self) -> Budgeted {
        // Foresight drops the phrases that lead to no parse, which a pruned search needs for its fragments.
        let (is_exact, is_large) = (self.beam.is_none(), self.task.plan.steps.len() >= LARGE_PLAN);
        if is_exact && !is_large {
            self.look_around()?;
        }
        self.seed_literals()?;
        self.seed_entries()?;
        if is_exact && is_large {
            let states = |level: &Level| level.agenda.iter().map(|&item| self.items.get(item).state).collect();
            self.prospects =
                Some(Prospects::new(self.task.plan, self.levels.iter().map(states).collect(), self.meter)?);
        }
        Ok(())
    }

    /// From now on, items must lie where their neighbours allow.
    fn look_around(&mut self) -> Budgeted {
        let intruders = self.marked.as_ref().map(|marked| marked.notes.room.intruders.positions());
        self.bounds = Some(Bounds::new(self.task, &intruders.unwrap_or_default(), self.meter)?);
        self.arrangements = self.task.plan.arrangements();
        Ok(())
    }

    fn deduce(&mut self) -> Budgeted {
        let mut spare = Vec::new();
        for size in 0..self.levels.len() {
            // The list of edges goes from size to size, so that its memory is warm and grows only once.
            let level = &mut self.levels[size];
            let unions = std::mem::take(&mut level.unions);
            spare.append(&mut level.edges);
            level.edges = spare;
            if self.prospects.is_some()
                && self.bounds.is_none()
                && self.items.len() * STEPS_PER_ITEM > self.task.plan.steps.len()
            {
                self.look_around()?;
            }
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
        if let Some(beam) = self.beam.as_mut().filter(|_| !self.is_joining) {
            beam.keep_pace(size, self.meter.work());
            beam.select(size, &mut self.levels[size].agenda, &self.items);
        }
        Ok(())
    }

    fn activate(&mut self, item: NodeId) -> Budgeted {
        let plan = self.task.plan;
        let (cover, wanted) = (self.items.get(item).cover.clone(), self.likely_relations(item));
        for &id in &plan.state(self.items.get(item).state).demands {
            if self.prospects.as_ref().is_some_and(|prospects| !prospects.serves(id, cover.len())) {
                continue;
            }
            let demand = &plan.demands[id as usize];
            if if demand.in_period { !self.is_part_of_period(&cover) } else { self.is_joining } {
                continue;
            }
            self.meter.tick(1 + demand.openers.len())?;
            for &step in &demand.openers {
                self.take_step(Pairing { step, left: NO_NODE, right: item }, &cover, None)?;
            }
            for &step in &demand.copiers {
                self.add_copies(step, item, &cover)?;
            }
            for &index in &demand.indexes {
                if wanted.is_none_or(|wanted| wanted.serves(index)) {
                    self.file_and_join(index, item, &cover, wanted)?;
                }
            }
        }
        self.task.scores.map_or(Ok(()), |scores| self.meter.allocate(scores.take_growth()))
    }

    /// Those of an item's head, if only some are tried.
    #[inline]
    fn likely_relations(&self, item: NodeId) -> Option<Wanted<'a>> {
        let (likely, head) = (self.likely.as_ref()?, self.items.get(item).head);
        // A phrase without words makes no arc, so where there is one, any step may be of use.
        (head != NO_HEAD && !self.has_empty_items()).then(|| likely.of_head(head))
    }

    fn has_empty_items(&self) -> bool {
        !self.levels[0].agenda.is_empty()
    }

    /// The number of clauses that a set covers, if it has only whole ones and no gap.
    fn clauses_in(&self, cover: &P) -> Option<usize> {
        let is_stretch = self.is_period && !cover.is_empty() && !cover.has_gap();
        is_stretch.then(|| self.task.lattice.clauses_in(cover.start()..cover.end()))?
    }

    fn is_part_of_period(&self, cover: &P) -> bool {
        // Joining every stretch of clauses would take quadratic time.
        const MOST_INNER_CLAUSES: usize = 3;
        let is_near = |clauses| !self.is_joining || cover.start() == 0 || clauses <= MOST_INNER_CLAUSES;
        self.window.len() == self.task.lattice.len
            && cover.len() < self.window.len()
            && self.clauses_in(cover).is_some_and(is_near)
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

    fn file_and_join(&mut self, index: IndexId, mut item: NodeId, cover: &P, wanted: Option<Wanted>) -> Budgeted {
        let chain = match self.task.plan.indexes[index as usize].key {
            Key::Cover | Key::Rest if self.task.partial || self.is_period => Chain::ANY,
            Key::Pool(state) if self.is_plain() => {
                let Some(pool) = self.pool(state, item, cover)? else { return Ok(()) };
                item = pool;
                Chain::ANY
            }
            key @ (Key::Start(_) | Key::End(_)) if self.marked.is_some() => self.chain_by_note(key, item),
            key => self.shelves.chain(key, cover, self.items.registers(item)),
        };
        let head = Some(self.items.get(item).head).filter(|&head| head != NO_HEAD);
        let top = self.task.scores.zip(head).map_or(NO_TOP, |(scores, head)| scores.position(head) as u16);
        let entry = Entry { cover: cover.clone(), item, size: cover.len() as u16, top };
        let place = self.shelves.file(self.task.plan, self.prospects.as_ref(), index, chain, entry, self.meter)?;
        let mut partners = std::mem::take(&mut self.partners);
        for live in 0..self.shelves.shelf(place).live_joins.len() {
            let join = self.shelves.shelf(place).live_joins[live];
            let relation = wanted.map(|wanted| wanted.relation_of(self.task.plan, join));
            if relation == Some(0) {
                continue;
            }
            let work = self.shelves.partners(join.other, chain, cover, &mut partners);
            if cover.is_empty() && join.other == place && !join.from_left {
                // It has met itself from the left already.
                partners.retain(|&partner| self.shelves.shelf(place).entries[partner as usize].item != item);
            }
            self.meter.tick(work + partners.len())?;
            let entries = &self.shelves.shelf(join.other).entries;
            if let Some((likely, relation)) = self.likely.as_ref().zip(relation) {
                keep_arcs(top, join.from_left, entries, &mut partners, |head, dependent| {
                    likely.allows_pair(head, dependent, relation)
                });
            } else if let Some(beam) = self.beam.as_mut().filter(|_| top != NO_TOP && !self.is_joining) {
                beam.drop_poor_arcs(top, join.from_left, entries, &mut partners);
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
                let first_empty = || partners.iter().position(|&other| entries[other as usize].size == 0);
                let larger = self.has_empty_items().then(first_empty).flatten().unwrap_or(partners.len());
                self.put_off_unions(join, item, cover, &partners[..larger])?;
                partners = &partners[larger..];
                continue;
            }
            let (pairing, union) = (Pairing::of(join, item, partner.item), cover.union(&partner.cover));
            match self.beam.is_some() && is_larger && !self.is_joining {
                true => self.propose(pairing, &union)?,
                false => self.take_step(pairing, &union, None)?,
            }
            partners = &partners[1..];
        }
        Ok(())
    }
}
