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
mod seeds;
mod shelves;

use beam::Beam;
pub(crate) use beam::Pruning;
use bounds::Bounds;
pub(crate) use items::Places;
use items::{Items, Operand, run};
use literals::Placement;
pub(crate) use positions::Positions;
use positions::Runs;
use shelves::{Chain, Shelves};

use crate::Limit;
use crate::forest::{Edge, Label, Leaf, NO_NODE, NodeId, Origin};
use crate::grammar::FunctionId;
use crate::meter::{Budgeted, Meter};
use crate::plan::{IndexId, Key, Link, Plan, Source, StateId, StepId};
use crate::ranking::{HeadId, NO_HEAD, Scores};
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
    pub(crate) items: usize,
    pub(crate) places: Box<dyn Places>,
    /// Each after the item that it derives. An item's first edge has only older items below it.
    pub(crate) edges: Vec<(NodeId, Edge)>,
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
    /// By size, the items that wait for their turn.
    agenda: Vec<Vec<NodeId>>,
    shelves: Shelves<P>,
    edges: Vec<(NodeId, Edge)>,
    leaves: Vec<Leaf>,
    /// Room for the work on one item, kept to save allocations.
    partners: Vec<u32>,
    stack: Vec<P>,
}

impl<'a, 'o, P: Positions> Chart<'a, 'o, P> {
    /// An edge is stored twice while the forest sorts it.
    const EDGE_BYTES: usize = size_of::<(NodeId, Edge)>() + size_of::<Edge>();

    fn new(task: Task<'a>, meter: &'a mut Meter<'o>) -> Self {
        let length = task.lattice.len;
        Self {
            task,
            meter,
            // Fragments need the phrases that lead to no parse.
            bounds: task.pruning.is_none().then(|| Bounds::new(task.plan, task.lexicon, task.lattice)),
            beam: task.pruning.map(|pruning| Beam::new(pruning, length, task.scores)),
            items: Items::default(),
            agenda: vec![Vec::new(); length + 1],
            shelves: Shelves::new(task.plan, length),
            edges: Vec::new(),
            leaves: Vec::new(),
            partners: Vec::new(),
            stack: Vec::new(),
        }
    }

    fn finish(mut self) -> Deduction {
        let stopped = self.deduce().err();
        let is_root = |&item: &NodeId| self.task.plan.state(self.items.get(item).state).is_root;
        let roots: Vec<_> = self.agenda[self.task.lattice.len].iter().copied().filter(is_root).collect();
        let fragments = if roots.is_empty() { self.best_fragments() } else { Vec::new() };
        let pruned = self.beam.is_some_and(|beam| beam.has_pruned());
        let (items, places) = (self.items.len(), Box::new(self.items));
        Deduction { items, places, edges: self.edges, leaves: self.leaves, roots, fragments, stopped, pruned }
    }

    fn deduce(&mut self) -> Budgeted {
        self.seed_literals()?;
        self.seed_entries()?;
        for size in 0..self.agenda.len() {
            if let Some(beam) = &mut self.beam {
                beam.select(size, &mut self.agenda[size], &self.items, self.meter)?;
            }
            let mut done = 0;
            while let Some(&item) = self.agenda[size].get(done) {
                self.activate(item)?;
                done += 1;
            }
        }
        Ok(())
    }

    fn activate(&mut self, item: NodeId) -> Budgeted {
        let plan = self.task.plan;
        let cover = self.items.get(item).cover.clone();
        for demand in plan.state(self.items.get(item).state).demands.iter().map(|&id| &plan.demands[id as usize]) {
            self.meter.tick(1 + demand.openers.len())?;
            for &step in &demand.openers {
                self.take_step(step, NO_NODE, item, cover.clone(), None)?;
            }
            for &step in &demand.copiers {
                self.add_copies(step, item, &cover)?;
            }
            for &index in &demand.indexes {
                self.join(index, item, &cover)?;
            }
        }
        Ok(())
    }

    fn join(&mut self, index: IndexId, item: NodeId, cover: &P) -> Budgeted {
        let plan = self.task.plan;
        let chain = match plan.indexes[index as usize].key {
            Key::Cover | Key::Rest if self.task.partial => Chain::ANY,
            key => self.shelves.chain(key, cover, self.items.registers(item)),
        };
        self.meter.allocate(Shelves::<P>::ENTRY_BYTES)?;
        let place = self.shelves.file(plan, index, chain, item, cover);
        let mut partners = std::mem::take(&mut self.partners);
        for live in 0..self.shelves.shelf(place).live_joins.len() {
            let join = self.shelves.shelf(place).live_joins[live];
            let work = self.shelves.partners(join.other, chain, cover, &mut partners);
            self.meter.tick(work + partners.len())?;
            for &partner in &partners {
                let partner = &self.shelves.shelf(join.other).entries[partner as usize];
                let union = cover.union(&partner.cover);
                if join.from_left {
                    self.take_step(join.step, item, partner.item, union, None)?;
                } else if partner.item != item || join.other != place {
                    self.take_step(join.step, partner.item, item, union, None)?;
                }
            }
        }
        self.partners = partners;
        Ok(())
    }

    fn add_copies(&mut self, step: StepId, left: NodeId, taken: &P) -> Budgeted {
        let action = self.task.plan.action(self.task.plan.step(step));
        let Source::Copy { register, contiguous } = action.source else { return Ok(()) };
        let Operand { sets, glue } = operand(self.task.plan, &self.items, left);
        let (set, glue) = (sets[register as usize].clone(), glue.get(register as usize).cloned().unwrap_or_default());
        let length = set.len();
        if self.must_cover(self.task.plan.step(step).target) && taken.len() + length != self.task.lattice.len {
            return Ok(());
        }
        let copy = copies::Copy { symbols: &self.task.lattice.symbols, original: Placement { set, glue }, taken };
        let placements = match action.link.map(|Link { register, follows, .. }| (&sets[register as usize], follows)) {
            _ if length == 0 => vec![Placement::default()],
            _ if !contiguous => copy.scattered(self.meter)?,
            Some((neighbour, follows)) if !neighbour.is_empty() => {
                let start = if follows { Some(neighbour.end()) } else { neighbour.start().checked_sub(length) };
                copy.contiguous(start.into_iter(), self.meter)?
            }
            _ => copy.contiguous(0..self.task.lattice.len, self.meter)?,
        };
        placements.iter().try_for_each(|copy| self.take_step(step, left, NO_NODE, taken.union(&copy.set), Some(copy)))
    }

    /// Adds `right`, or else `copy`, to `left`. They share no position, and together they have those of `cover`.
    #[inline]
    fn take_step(
        &mut self,
        id: StepId,
        left: NodeId,
        right: NodeId,
        cover: P,
        copy: Option<&Placement<P>>,
    ) -> Budgeted {
        let plan = self.task.plan;
        let step = plan.step(id);
        let mut edge = Edge { left, right, ..Edge::bare(Label::step(id)) };
        let mut head = NO_HEAD;
        if let Some(beam) = &mut self.beam
            && !beam.allows_gaps(&cover)
        {
            return Ok(());
        }
        if let Some(scores) = self.task.scores {
            let head_of = |item| if item == NO_NODE { NO_HEAD } else { self.items.get(item).head };
            (head, edge.score) = match (head_of(left), head_of(right)) {
                (NO_HEAD, only) | (only, NO_HEAD) => (only, 0.0),
                (head, dependent) => (head, scores.arc(step, head, dependent)),
            };
        }
        if step.arg.is_none() {
            // A literal is no constituent.
            edge.right = NO_NODE;
        }
        if let Some(beam) = &mut self.beam
            && beam.is_hopeless(&cover, edge)
        {
            return Ok(());
        }
        let keeps_locks = plan.state(step.target).keeps_locks;
        if step.only_interleaves && !keeps_locks {
            return self.derive(step.target, head, &cover, std::slice::from_ref(&cover), edge, step.function);
        }
        let added = match copy {
            Some(Placement { set, glue }) => {
                Operand { sets: std::slice::from_ref(set), glue: std::slice::from_ref(glue) }
            }
            None => operand(plan, &self.items, right),
        };
        let action = plan.action(step);
        let mut stack = std::mem::take(&mut self.stack);
        let fits = run(&action.program, [operand(plan, &self.items, left), added], keeps_locks, &mut stack)
            && (action.finishes.iter())
                .all(|&(register, place)| self.allows_field(step.goal, place as usize, &stack[register as usize]));
        let outcome = if fits { self.derive(step.target, head, &cover, &stack, edge, step.function) } else { Ok(()) };
        self.stack = stack;
        outcome
    }

    fn must_cover(&self, state: StateId) -> bool {
        self.task.plan.state(state).whole && !self.task.partial
    }

    /// Whether the field in some place among those of a phrase may have these positions.
    #[inline]
    fn allows_field(&self, phrase: StateId, place: usize, set: &P) -> bool {
        let (Some(bounds), Some(phrase)) = (&self.bounds, self.task.plan.phrase(phrase)) else { return true };
        bounds.allow(phrase.slots[place], set)
    }

    /// Records one way to derive an item.
    #[inline]
    fn derive(
        &mut self,
        state: StateId,
        head: HeadId,
        cover: &P,
        registers: &[P],
        mut edge: Edge,
        function: FunctionId,
    ) -> Budgeted {
        if self.must_cover(state) && cover.len() < self.task.lattice.len {
            return Ok(());
        }
        if let (Some(scores), Origin::Step(step)) = (self.task.scores, edge.label.origin()) {
            let site = |item| (item != NO_NODE).then(|| self.items.site(item));
            edge.score += scores.step(step, [site(edge.left), site(edge.right)]);
            self.meter.tick(8)?;
        }
        let mut inside = 0.0;
        if let Some(beam) = &mut self.beam {
            let plan = self.task.plan;
            let weight = if plan.phrase(state).is_some() { plan.log_weights[function.index()] } else { 0.0 };
            inside = beam.inside_of(edge) + weight as f32;
            if !beam.admits(cover, head, inside, edge) {
                return Ok(());
            }
        }
        self.meter.allocate(Self::EDGE_BYTES)?;
        let item = match self.items.find(state, head, registers) {
            Some(known) => known,
            None => self.insert(state, head, cover, registers)?,
        };
        self.edges.push((item, edge));
        if let Some(beam) = &mut self.beam {
            beam.record(item, inside);
        }
        Ok(())
    }

    fn insert(&mut self, state: StateId, head: HeadId, cover: &P, registers: &[P]) -> Budgeted<NodeId> {
        self.meter.tick(4)?;
        let (item, bytes) = self.items.insert(state, head, cover.clone(), registers);
        self.meter.allocate(bytes)?;
        self.agenda[cover.len()].push(item);
        Ok(item)
    }
}

#[inline]
fn operand<'i, P: Positions>(plan: &Plan, items: &'i Items<P>, item: NodeId) -> Operand<'i, P> {
    if item == NO_NODE { Operand::NONE } else { Operand::new(plan.state(items.get(item).state), items.registers(item)) }
}
