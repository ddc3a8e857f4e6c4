//! Takes one step: checks that its items fit, scores it, and records what it derives.

use std::slice::from_ref;

use super::Chart;
use super::copies::Copy;
use super::items::{FIRST_CAPACITY, Items, Operand, run};
use super::literals::Placement;
use super::placing::Marked;
use crate::forest::{Edge, Label, NO_NODE, NodeId, Origin, Places};
use crate::grammar::FunctionId;
use crate::meter::{Budgeted, Meter};
use crate::plan::{Join, Link, Op, Plan, Source, State, StateId, Step, StepId};
use crate::positions::Positions;
use crate::scores::{HeadId, NO_HEAD, Scores};

/// A step with the items that it takes, either of which may be [`NO_NODE`]. They share no position.
#[derive(Clone, Copy)]
pub(super) struct Pairing {
    pub(super) step: StepId,
    pub(super) left: NodeId,
    pub(super) right: NodeId,
}

impl Pairing {
    #[inline]
    pub(super) fn of(join: Join, item: NodeId, partner: NodeId) -> Self {
        let (left, right) = if join.from_left { (item, partner) } else { (partner, item) };
        Self { step: join.step, left, right }
    }
}

impl<P: Positions> Chart<'_, P> {
    /// `cover` has the positions of the items and of the copy, which takes the place of the right one.
    pub(super) fn take_step(&mut self, pairing: Pairing, cover: &P, copy: Option<&Placement<P>>) -> Budgeted {
        let step = self.task.plan.step(pairing.step);
        if !self.fits(pairing, cover, copy) {
            return Ok(());
        }
        let (head, score) = arc(self.task.scores, &self.items, step, pairing);
        // A literal is no constituent.
        let right = if step.arg.is_some() { pairing.right } else { NO_NODE };
        let edge = Edge { label: Label::step(pairing.step), left: pairing.left, right, score };
        let registers = std::mem::take(&mut self.stack);
        let outcome = self.derive(step.target, head, cover, &registers, edge, step.function);
        self.stack = registers;
        outcome
    }

    /// Leaves a step to compete with the others for its size and start.
    #[inline]
    pub(super) fn propose(&mut self, pairing: Pairing, cover: &P) -> Budgeted {
        let arc = || {
            let step = self.task.plan.step(pairing.step);
            let (head, score) = arc(self.task.scores, &self.items, step, pairing);
            (head, score + self.task.plan.log_weights[step.function.index()] as f32)
        };
        let Some(promise) = self.beam.as_mut().and_then(|beam| beam.weigh(pairing, cover, arc)) else { return Ok(()) };
        if self.fits(pairing, cover, None)
            && let Some(beam) = &mut self.beam
        {
            beam.enter(pairing, cover, promise, self.meter)?;
        }
        Ok(())
    }

    /// Leaves the result's registers on the stack.
    fn fits(
        &mut self,
        pairing @ Pairing { step, left, right }: Pairing,
        cover: &P,
        copy: Option<&Placement<P>>,
    ) -> bool {
        let (plan, step) = (self.task.plan, self.task.plan.step(step));
        let lacks_room = self.prospects.as_ref().is_some_and(|prospects| !prospects.has_room(step.target, cover.len()));
        if lacks_room
            || self.falls_short(step.target, cover)
            || !self.mask_allows_step(pairing, copy.map(|copy| &copy.set))
        {
            return false;
        }
        let added = || match copy {
            Some(Placement { set, glue }) => Operand { sets: from_ref(set), glue: from_ref(glue) },
            None => operand(plan, &self.items, right),
        };
        let operands = || [operand(plan, &self.items, left), added()];
        let (action, target) = (plan.action(step), plan.state(step.target));
        // Notes take long, so the sets are tried first, unless they may have holes.
        let tries_sets =
            !target.keeps_locks || self.marked.as_ref().is_some_and(|marked| !marked.notes.room.has_clitics);
        if tries_sets && !(run(&action.program, operands(), false, &mut self.stack) && self.may_stand(step, cover)) {
            return false;
        }
        !target.keeps_locks
            || run_keeping(&action.program, operands(), target, &mut self.stack, &mut self.marked, self.meter)
                && (tries_sets || self.may_stand(step, cover))
    }

    /// Whether the sets on the stack are where a step's result can be of use.
    #[inline]
    fn may_stand(&self, step: &Step, cover: &P) -> bool {
        let is_in_bounds =
            |&(register, place): &(_, _)| self.allows_field(step.goal, place as usize, &self.stack[register as usize]);
        self.task.plan.action(step).finishes.iter().all(is_in_bounds)
            && self.is_arranged(step.target, &self.stack, cover)
    }

    pub(super) fn add_copies(&mut self, step: StepId, left: NodeId, taken: &P) -> Budgeted {
        let action = self.task.plan.action(self.task.plan.step(step));
        let Source::Copy { register, contiguous } = action.source else { return Ok(()) };
        let Operand { sets, glue } = operand(self.task.plan, &self.items, left);
        let length = sets[register as usize].len();
        if !self.is_period
            && self.marked.is_none()
            && self.must_cover(self.task.plan.step(step).target)
            && taken.len() + length != self.task.lattice.len
        {
            return Ok(());
        }
        let (set, glue) = (sets[register as usize].clone(), glue.get(register as usize).cloned().unwrap_or_default());
        let copy = Copy { symbols: &self.task.lattice.symbols, original: Placement { set, glue }, taken };
        let placements = match action.link.map(|Link { register, follows, .. }| (&sets[register as usize], follows)) {
            _ if length == 0 && copy.original.glue.is_empty() => vec![Placement::default()],
            _ if self.marked.is_some() => {
                let copies = |marked: &mut Box<Marked>| marked.copies(&copy.original, contiguous, taken, self.meter);
                self.marked.as_mut().map_or(Ok(Vec::new()), copies)?
            }
            _ if !contiguous => copy.scattered(self.meter)?,
            Some((neighbour, follows)) if !neighbour.is_empty() => {
                let start = if follows { Some(neighbour.end()) } else { neighbour.start().checked_sub(length) };
                copy.contiguous(start.into_iter(), self.meter)?
            }
            _ => copy.contiguous(0..self.task.lattice.len, self.meter)?,
        };
        let pairing = Pairing { step, left, right: NO_NODE };
        let end = self.window.end;
        let mut within = placements.iter().filter(|copy| copy.set.is_empty() || copy.set.end() <= end);
        within.try_for_each(|copy| self.take_step(pairing, &taken.union(&copy.set), Some(copy)))
    }

    /// Whether an item would be of no use, as its state must cover the sentence or whole clauses and it does not.
    #[inline]
    pub(super) fn falls_short(&self, state: StateId, cover: &P) -> bool {
        self.must_cover(state) && cover.len() < self.task.lattice.len && self.clauses_in(cover).is_none()
    }

    fn must_cover(&self, state: StateId) -> bool {
        self.task.plan.state(state).whole && !self.task.partial
    }

    /// Whether the field in some place among those of a phrase may have these positions.
    #[inline]
    pub(super) fn allows_field(&self, phrase: StateId, place: usize, set: &P) -> bool {
        let (Some(bounds), Some(phrase)) = (&self.bounds, self.task.plan.phrase(phrase)) else { return true };
        bounds.allow(phrase.slots[place], set)
    }

    #[inline]
    pub(super) fn is_arranged(&self, state: StateId, registers: &[P], cover: &P) -> bool {
        self.arrangements.is_none_or(|arrangements| arrangements.allow(state, registers, cover))
    }

    /// Records one way to derive an item.
    pub(super) fn derive(
        &mut self,
        state: StateId,
        head: HeadId,
        cover: &P,
        registers: &[P],
        mut edge: Edge,
        function: FunctionId,
    ) -> Budgeted {
        if let (Some(scores), Origin::Step(step)) = (self.task.scores, edge.label.origin()) {
            let site = |item| (item != NO_NODE).then(|| self.items.site(item));
            edge.score +=
                scores.step(self.task.lexicon.grammar, self.task.plan, step, [site(edge.left), site(edge.right)]);
            self.meter.tick(32)?;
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
        self.meter.allocate(size_of::<(NodeId, Edge)>())?;
        let size = cover.len();
        let item = match self.items.find(size, state, head, registers) {
            Some(known) => known,
            None => self.insert(state, head, cover, registers)?,
        };
        self.levels[size].edges.push((item, edge));
        if let Some(beam) = &mut self.beam {
            beam.record(item, inside);
        }
        Ok(())
    }

    /// The first half of [`Self::take_step`] where the union is all there is to do, for partners with words. The shelf
    /// has seen to it that they share no word with the item, and touch it if they must.
    pub(super) fn put_off_unions(&mut self, join: Join, item: NodeId, cover: &P, partners: &[u32]) -> Budgeted {
        let (step, entries) = (self.task.plan.step(join.step), &self.shelves.shelf(join.other).entries);
        let edge = |partner: u32| {
            let Pairing { left, right, .. } = Pairing::of(join, item, entries[partner as usize].item);
            Edge { left, right, ..Edge::bare(Label::step(join.step)) }
        };
        let (plan, own_size) = (self.task.plan, cover.len());
        let size = |partner: u32| own_size + usize::from(entries[partner as usize].size);
        // The result of an interleave may have gaps, and then nothing bounds it.
        let bounds = self.bounds.as_ref().filter(|_| step.only_applies != Some(Op::Interleave));
        let Some((bounds, phrase)) = bounds.zip(plan.phrase(step.goal)) else {
            let mut rest = partners;
            while let Some(common) = rest.first().copied().map(size) {
                let alike;
                (alike, rest) = rest.split_at(rest.iter().take_while(|&&other| size(other) == common).count());
                self.levels[common].unions.extend(alike.iter().copied().map(edge));
            }
            return self.meter.allocate(partners.len() * size_of::<Edge>());
        };
        let (finished, mut kept) = (&plan.action(step).finishes[..], 0);
        for &partner in partners {
            let union = cover.union(&entries[partner as usize].cover);
            if finished.iter().all(|&(_, place)| bounds.allow(phrase.slots[place as usize], &union)) {
                self.levels[size(partner)].unions.push(edge(partner));
                kept += 1;
            }
        }
        self.meter.allocate(kept * size_of::<Edge>())
    }

    /// The second half, when the turn of the unions' size has come. Ambiguous sentences spend their time here.
    #[inline(never)]
    pub(super) fn unite(&mut self, size: usize, unions: &[Edge]) -> Budgeted {
        for alike in unions.chunk_by(|a, b| a.label == b.label) {
            let Origin::Step(step) = alike[0].label.origin() else { continue };
            let state = self.task.plan.step(step).target;
            self.meter.tick(alike.len())?;
            for &edge in alike {
                let cover = self.items.get(edge.left).cover.union(&self.items.get(edge.right).cover);
                let item = match self.items.find_plain(size, state, NO_HEAD, &cover) {
                    Some(known) => known,
                    None => self.insert(state, NO_HEAD, &cover, from_ref(&cover))?,
                };
                self.levels[size].edges.push((item, edge));
            }
        }
        Ok(())
    }

    pub(super) fn insert(&mut self, state: StateId, head: HeadId, cover: &P, registers: &[P]) -> Budgeted<NodeId> {
        self.meter.tick(4)?;
        self.meter.allocate(Items::bytes(cover, registers))?;
        let item = self.items.insert(state, head, cover.clone(), registers);
        let agenda = &mut self.levels[cover.len()].agenda;
        agenda.reserve(if agenda.is_empty() { FIRST_CAPACITY } else { 1 });
        agenda.push(item);
        Ok(item)
    }
}

/// Runs the program of a step whose result keeps its locks or its notes.
#[inline(never)]
fn run_keeping<P: Positions>(
    program: &[Op],
    operands: [Operand<P>; 2],
    target: &State,
    stack: &mut Vec<P>,
    marked: &mut Option<Box<Marked>>,
    meter: &mut Meter,
) -> bool {
    match marked {
        Some(marked) => marked.notes.run(program, operands, target.keeps_words, stack, meter).is_some(),
        None => run(program, operands, true, stack),
    }
}

#[inline]
fn operand<'i, P: Positions>(plan: &Plan, items: &'i Items<P>, item: NodeId) -> Operand<'i, P> {
    if item == NO_NODE { Operand::NONE } else { Operand::new(plan.state(items.get(item).state), items.registers(item)) }
}

/// The head of a step's result, and the part of its score that is quick to find.
#[inline]
fn arc<P: Positions>(scores: Option<&Scores>, items: &Items<P>, step: &Step, pairing: Pairing) -> (HeadId, f32) {
    let Some(scores) = scores else { return (NO_HEAD, 0.0) };
    let head_of = |item| if item == NO_NODE { NO_HEAD } else { items.get(item).head };
    match (head_of(pairing.left), head_of(pairing.right)) {
        (NO_HEAD, only) | (only, NO_HEAD) => (only, scores.part(step).score),
        (head, dependent) => (head, scores.part(step).score + scores.arc(step, head, dependent)),
    }
}
