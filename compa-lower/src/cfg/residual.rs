//! What is left of a right-hand side after some daughters: Antimirov's partial derivatives, with shuffles and bags.
//!
//! Equal residuals get equal numbers, and the order of unordered daughters is forgotten. So a rule of n free daughters
//! has 2ⁿ residuals and not n!, and identical daughters are counted and not told apart.

use std::rc::Rc;

use compa_syntax::cfg::Daughters;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::symbols::{Precedence, SymbolId, Symbols};

pub(super) type ResidualId = usize;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Residual {
    One(SymbolId),
    Sequence(Vec<ResidualId>),
    /// The operands are sorted.
    Shuffle(Vec<ResidualId>),
    Either(Vec<ResidualId>),
    Star(ResidualId),
    /// The members are sorted.
    Bag(Vec<Member>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Member {
    symbol: SymbolId,
    starred: bool,
}

/// The residuals have outgrown the allowance.
pub(super) struct TooLarge;

type Steps = Rc<[(SymbolId, ResidualId)]>;

pub(super) struct Residuals<'a> {
    precedence: &'a Precedence,
    all: IndexSet<Residual, FxBuildHasher>,
    may_end: Vec<bool>,
    steps: Vec<Option<Steps>>,
    /// How many more operands may be written.
    allowance: usize,
}

impl<'a> Residuals<'a> {
    const DONE: ResidualId = 0;

    pub(super) fn new(precedence: &'a Precedence, allowance: usize) -> Self {
        let all = IndexSet::from_iter([Residual::Sequence(Vec::new())]);
        Self { precedence, all, may_end: vec![true], steps: vec![None], allowance }
    }

    pub(super) fn add(&mut self, daughters: &Daughters, symbols: &Symbols) -> Result<ResidualId, TooLarge> {
        let is_empty = |symbol: SymbolId| symbols.get(symbol).text.is_empty();
        let mut add_all =
            |parts: &[Daughters]| parts.iter().map(|part| self.add(part, symbols)).collect::<Result<_, _>>();
        let residual = match daughters {
            Daughters::One(symbol) if symbol.text.is_empty() => return Ok(Self::DONE),
            Daughters::One(symbol) => Residual::One(symbols.id(symbol)),
            Daughters::Sequence(parts) => Residual::Sequence(add_all(parts)?),
            Daughters::Shuffle(parts) => Residual::Shuffle(add_all(parts)?),
            Daughters::Either(parts) => Residual::Either(add_all(parts)?),
            Daughters::Star(inner) => Residual::Star(self.add(inner, symbols)?),
            Daughters::Bag(members) => {
                let members =
                    members.iter().map(|(symbol, starred)| Member { symbol: symbols.id(symbol), starred: *starred });
                let mut members: Vec<Member> = members.filter(|member| !is_empty(member.symbol)).collect();
                members.sort_unstable();
                Residual::Bag(members)
            }
        };
        self.intern(residual)
    }

    /// Whether no more daughters need come.
    pub(super) fn may_end(&self, id: ResidualId) -> bool {
        self.may_end[id]
    }

    /// Whether no more daughters can come.
    pub(super) fn must_end(id: ResidualId) -> bool {
        id == Self::DONE
    }

    /// Each daughter that may come next, with what is left after it.
    pub(super) fn steps(&mut self, id: ResidualId) -> Result<Steps, TooLarge> {
        if let Some(known) = &self.steps[id] {
            return Ok(known.clone());
        }
        let mut steps = Vec::new();
        match self.all[id].clone() {
            Residual::One(symbol) => steps.push((symbol, Self::DONE)),
            Residual::Sequence(parts) => {
                let first_needed = parts.iter().position(|&part| !self.may_end[part]).unwrap_or(parts.len());
                for (index, &part) in parts.iter().enumerate().take(first_needed + 1) {
                    for &(symbol, rest) in &*self.steps(part)? {
                        steps.push((symbol, self.intern(Residual::Sequence([&[rest], &parts[index + 1..]].concat()))?));
                    }
                }
            }
            Residual::Shuffle(parts) => {
                for index in (0..parts.len()).filter(|&index| index == 0 || parts[index - 1] != parts[index]) {
                    for &(symbol, rest) in &*self.steps(parts[index])? {
                        let mut parts = parts.clone();
                        parts[index] = rest;
                        steps.push((symbol, self.intern(Residual::Shuffle(parts))?));
                    }
                }
            }
            Residual::Either(parts) => {
                for part in parts {
                    steps.extend(&*self.steps(part)?);
                }
            }
            Residual::Star(inner) => {
                for &(symbol, rest) in &*self.steps(inner)? {
                    steps.push((symbol, self.intern(Residual::Sequence(vec![rest, id]))?));
                }
            }
            Residual::Bag(members) => {
                // Of equal symbols the first is taken, which is one without a star if there is any.
                for index in (0..members.len()).filter(|&at| at == 0 || members[at - 1].symbol != members[at].symbol) {
                    self.spend(members.len() / 4)?;
                    if let Some(rest) = self.bag_after(&members, index) {
                        steps.push((members[index].symbol, self.intern(Residual::Bag(rest))?));
                    }
                }
            }
        }
        self.spend(steps.len())?;
        Ok(self.steps[id].insert(steps.into()).clone())
    }

    /// A member may come once all that must precede it have come, and no starred one that precedes it can follow.
    fn bag_after(&self, members: &[Member], taken: usize) -> Option<Vec<Member>> {
        let mut rest = Vec::with_capacity(members.len());
        for (index, &member) in members.iter().enumerate() {
            match (self.precedence.holds(member.symbol, members[taken].symbol), member.starred) {
                (true, false) => return None,
                (true, true) => {}
                (false, starred) => rest.extend((starred || index != taken).then_some(member)),
            }
        }
        Some(rest)
    }

    fn intern(&mut self, mut residual: Residual) -> Result<ResidualId, TooLarge> {
        match &mut residual {
            Residual::Sequence(parts) | Residual::Shuffle(parts) => {
                self.spend(parts.len())?;
                parts.retain(|&part| part != Self::DONE);
                if parts.len() < 2 {
                    return Ok(parts.pop().unwrap_or(Self::DONE));
                }
            }
            Residual::Bag(members) if members.is_empty() => return Ok(Self::DONE),
            Residual::Bag(members) => self.spend(members.len())?,
            _ => {}
        }
        if let Residual::Shuffle(parts) = &mut residual {
            parts.sort_unstable();
        }
        let (id, is_new) = self.all.insert_full(residual);
        if is_new {
            self.may_end.push(match &self.all[id] {
                Residual::One(_) => false,
                Residual::Sequence(parts) | Residual::Shuffle(parts) => parts.iter().all(|&part| self.may_end[part]),
                Residual::Either(parts) => parts.iter().any(|&part| self.may_end[part]),
                Residual::Star(_) => true,
                Residual::Bag(members) => members.iter().all(|member| member.starred),
            });
            self.steps.push(None);
        }
        Ok(id)
    }

    pub(super) fn spend(&mut self, work: usize) -> Result<(), TooLarge> {
        self.allowance = self.allowance.checked_sub(work).ok_or(TooLarge)?;
        Ok(())
    }
}
