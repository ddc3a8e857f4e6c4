//! IDL expressions over any kind of atom, shared so that equal ones have equal ids, and their cuts.
//!
//! A cut of Nederhof and Satta's IDL graph is kept as the expression that is left to read. Cuts that differ only in
//! which of two equal branches has moved are then one, and none exists before a step reaches it.

use std::collections::hash_map::Entry;
use std::hash::Hash;
use std::ops::ControlFlow;
use std::rc::Rc;

use idl_pmcfg_core::Meter;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::budget::{Metered, Steps};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct IdlId(u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Idl<A> {
    Atom(A),
    Concat(Vec<IdlId>),
    /// The operands are sorted.
    Interleave(Vec<IdlId>),
    Choice(Vec<IdlId>),
    Lock(IdlId),
    /// A host and its clitic. It has no cuts, so nothing steps through a grammar that has it.
    Second([IdlId; 2]),
}

/// An atom that may come first, what an open lock then forces, and what is left after that.
type Move<A> = (A, IdlId, IdlId);

#[derive(Clone, Copy, Debug, Default)]
struct Extent {
    /// The fewest atoms in a string.
    shortest: usize,
    longest: usize,
    depth: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Idls<A> {
    all: IndexSet<Idl<A>, FxBuildHasher>,
    extents: Vec<Extent>,
    /// The operands of all of them.
    operand_count: usize,
    moves: FxHashMap<IdlId, Rc<[Move<A>]>>,
}

impl IdlId {
    pub(crate) const EMPTY: Self = Self(0);
    /// The empty set, which is never an operand.
    pub(crate) const NOTHING: Self = Self(1);
}

impl<A: Copy + Eq + Hash> Default for Idls<A> {
    fn default() -> Self {
        let all = IndexSet::from_iter([Idl::Concat(Vec::new()), Idl::Choice(Vec::new())]);
        let extents = vec![Extent::default(), Extent { shortest: usize::MAX, ..Extent::default() }];
        Self { all, extents, operand_count: 0, moves: FxHashMap::default() }
    }
}

impl<A> std::ops::Index<IdlId> for Idls<A> {
    type Output = Idl<A>;

    fn index(&self, id: IdlId) -> &Idl<A> {
        &self.all[id.0 as usize]
    }
}

impl<A: Copy + Ord + Hash> Idls<A> {
    pub(crate) fn atom(&mut self, atom: A) -> IdlId {
        self.intern(Idl::Atom(atom))
    }

    pub(crate) fn concat(&mut self, operands: &[IdlId]) -> IdlId {
        let flat = self.flatten(operands, |idl| matches!(idl, Idl::Concat(_)));
        self.product(flat, Idl::Concat)
    }

    pub(crate) fn interleave(&mut self, operands: &[IdlId]) -> IdlId {
        let mut flat = self.flatten(operands, |idl| matches!(idl, Idl::Interleave(_)));
        flat.retain(|&operand| operand != IdlId::EMPTY);
        flat.sort_unstable();
        self.product(flat, Idl::Interleave)
    }

    pub(crate) fn choice(&mut self, operands: &[IdlId]) -> IdlId {
        let mut flat = self.flatten(operands, |idl| matches!(idl, Idl::Choice(_)));
        flat.sort_unstable();
        flat.dedup();
        if flat.len() == 1 { flat[0] } else { self.intern(Idl::Choice(flat)) }
    }

    pub(crate) fn lock(&mut self, operand: IdlId) -> IdlId {
        match self[operand] {
            Idl::Lock(_) => operand,
            _ if self.longest(operand) == 0 => operand,
            _ => self.intern(Idl::Lock(operand)),
        }
    }

    pub(crate) fn second(&mut self, operands: &[IdlId]) -> IdlId {
        self.product(operands.to_vec(), |operands| Idl::Second([operands[0], operands[1]]))
    }

    pub(crate) fn operands(&self, id: IdlId) -> &[IdlId] {
        match &self[id] {
            Idl::Atom(_) => &[],
            Idl::Concat(operands) | Idl::Interleave(operands) | Idl::Choice(operands) => operands,
            Idl::Second(operands) => operands,
            Idl::Lock(operand) => std::slice::from_ref(operand),
        }
    }

    /// Whether the empty string is in the set, which makes it a final cut.
    pub(crate) fn may_end(&self, id: IdlId) -> bool {
        self.extents[id.0 as usize].shortest == 0
    }

    /// The most atoms in a string. Every step lowers it.
    pub(crate) fn longest(&self, id: IdlId) -> usize {
        self.extents[id.0 as usize].longest
    }

    pub(crate) fn depth(&self, id: IdlId) -> usize {
        self.extents[id.0 as usize].depth
    }

    /// Roughly what the expressions take.
    pub(crate) fn bytes(&self) -> usize {
        self.all.len() * 2 * (size_of::<Idl<A>>() + size_of::<Extent>()) + self.operand_count * size_of::<IdlId>()
    }

    /// Each atom that may come first, with the cut after it, sorted.
    pub(crate) fn steps(&mut self, cut: IdlId, meter: &mut Meter) -> Metered<Vec<(A, IdlId)>> {
        let mut steps = Vec::new();
        for &(atom, forced, rest) in &*self.moves(cut, meter)? {
            let before = self.bytes();
            steps.push((atom, self.concat(&[forced, rest])));
            meter.keep(self.bytes() - before)?;
        }
        steps.sort_unstable();
        steps.dedup();
        Ok(steps)
    }

    /// Visits each non-empty string once, in the order of the atoms. Only the cuts take memory, and not the strings.
    pub(crate) fn each_string(
        &mut self,
        whole: IdlId,
        meter: &mut Meter,
        visit: &mut impl FnMut(&[A], &mut Meter) -> Metered<ControlFlow<()>>,
    ) -> Metered<ControlFlow<()>> {
        // The cuts that one atom leads to are taken together, so no two paths spell the same string.
        let mut branches = FxHashMap::<IdlId, Vec<(A, IdlId)>>::default();
        let mut string = Vec::new();
        let mut open = vec![(0, None, whole)];
        while let Some((length, atom, cut)) = open.pop() {
            meter.step()?;
            string.truncate(length);
            string.extend(atom);
            if atom.is_some() && self.may_end(cut) && visit(&string, meter)?.is_break() {
                return Ok(ControlFlow::Break(()));
            }
            if let Entry::Vacant(vacant) = branches.entry(cut) {
                let steps = self.steps(cut, meter)?;
                meter.keep(64 + 2 * size_of_val(&steps[..]))?;
                let together =
                    |same: &[(A, IdlId)]| (same[0].0, self.choice(&Vec::from_iter(same.iter().map(|step| step.1))));
                vacant.insert(steps.chunk_by(|a, b| a.0 == b.0).map(together).collect());
            }
            open.extend(branches[&cut].iter().rev().map(|&(atom, next)| (string.len(), Some(atom), next)));
        }
        Ok(ControlFlow::Continue(()))
    }

    /// The same expression in another arena, with an expression in place of each atom.
    pub(crate) fn translate<B: Copy + Ord + Hash>(
        &self,
        id: IdlId,
        into: &mut Idls<B>,
        atom: &mut impl FnMut(A, &mut Idls<B>) -> IdlId,
    ) -> IdlId {
        let operands: Vec<IdlId> =
            self.operands(id).iter().map(|&operand| self.translate(operand, into, atom)).collect();
        match self[id] {
            Idl::Atom(own) => atom(own, into),
            Idl::Concat(_) => into.concat(&operands),
            Idl::Interleave(_) => into.interleave(&operands),
            Idl::Choice(_) => into.choice(&operands),
            Idl::Lock(_) => into.lock(operands[0]),
            Idl::Second(_) => into.second(&operands),
        }
    }

    fn moves(&mut self, id: IdlId, meter: &mut Meter) -> Metered<Rc<[Move<A>]>> {
        if let Some(known) = self.moves.get(&id) {
            return Ok(known.clone());
        }
        let idl = self[id].clone();
        let operands = self.operands(id).to_vec();
        let mut moves = Vec::new();
        if let Idl::Atom(atom) = idl {
            moves.push((atom, IdlId::EMPTY, IdlId::EMPTY));
        }
        for (index, &operand) in operands.iter().enumerate() {
            if matches!(idl, Idl::Interleave(_)) && operands[..index].last() == Some(&operand) {
                continue;
            }
            for &(atom, forced, rest) in &*self.moves(operand, meter)? {
                let (before, later) = (self.bytes(), &operands[index + 1..]);
                moves.push(match idl {
                    Idl::Concat(_) => (atom, forced, self.concat(&[&[rest], later].concat())),
                    Idl::Interleave(_) => {
                        (atom, forced, self.interleave(&[&operands[..index], &[rest], later].concat()))
                    }
                    Idl::Lock(_) => (atom, self.concat(&[forced, rest]), IdlId::EMPTY),
                    Idl::Choice(_) | Idl::Atom(_) | Idl::Second(_) => (atom, forced, rest),
                });
                meter.keep(2 * size_of::<Move<A>>() + self.bytes() - before)?;
            }
            if matches!(idl, Idl::Concat(_)) && !self.may_end(operand) {
                break;
            }
        }
        moves.sort_unstable();
        moves.dedup();
        Ok(self.moves.entry(id).or_insert(moves.into()).clone())
    }

    fn flatten(&self, operands: &[IdlId], is_same_operator: fn(&Idl<A>) -> bool) -> Vec<IdlId> {
        let mut flat = Vec::with_capacity(operands.len());
        for &operand in operands {
            if is_same_operator(&self[operand]) { flat.extend(self.operands(operand)) } else { flat.push(operand) }
        }
        flat
    }

    fn product(&mut self, operands: Vec<IdlId>, operator: fn(Vec<IdlId>) -> Idl<A>) -> IdlId {
        match operands[..] {
            [] => IdlId::EMPTY,
            [only] => only,
            _ if operands.contains(&IdlId::NOTHING) => IdlId::NOTHING,
            _ => self.intern(operator(operands)),
        }
    }

    fn intern(&mut self, idl: Idl<A>) -> IdlId {
        let (index, is_new) = self.all.insert_full(idl);
        let id = IdlId(index as u32);
        if is_new {
            let below = || self.operands(id).iter().map(|operand| self.extents[operand.0 as usize]);
            let (shortest, longest) = (below().map(|one| one.shortest), below().map(|one| one.longest));
            let (shortest, longest) = match self[id] {
                Idl::Atom(_) => (1, 1),
                Idl::Choice(_) => (shortest.fold(usize::MAX, usize::min), longest.fold(0, usize::max)),
                _ => (shortest.fold(0, usize::saturating_add), longest.fold(0, usize::saturating_add)),
            };
            let depth = below().map(|one| one.depth + 1).max().unwrap_or(0);
            self.extents.push(Extent { shortest, longest, depth });
            self.operand_count += self.operands(id).len();
        }
        id
    }
}
