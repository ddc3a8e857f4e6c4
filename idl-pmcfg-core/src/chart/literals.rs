//! Finds where in the sentence the expressions without arguments can stand.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::items::{fused, precedes};
use crate::grammar::{Expr, ExprId, Grammar, WordId};
use crate::meter::{Budgeted, Meter};
use crate::plan::Literal;
use crate::positions::Positions;
use crate::text::lattice::Lattice;

/// A place for a string.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Placement<P> {
    pub(super) set: P,
    pub(super) glue: P,
}

impl<P: Positions> Placement<P> {
    /// One word, which takes several positions if it looks as if it ended in enclitics.
    pub(super) fn word(lattice: &Lattice, span: u32) -> Self {
        let set = P::span(lattice.spans[span as usize].positions.clone());
        Self { glue: fused(&set), set }
    }

    fn union(&self, other: &Self) -> Self {
        Self { set: self.set.union(&other.set), glue: self.glue.union(&other.glue) }
    }
}

/// Every way for one of `second` to follow one of `first`.
pub(super) fn concatenate<P: Positions>(
    first: &[Placement<P>],
    second: &[Placement<P>],
    adjacent: bool,
    meter: &mut Meter,
) -> Budgeted<Vec<Placement<P>>> {
    product(first, second, meter, |a, b| precedes(a, b, adjacent))
}

fn product<P: Positions>(
    first: &[Placement<P>],
    second: &[Placement<P>],
    meter: &mut Meter,
    fit: impl Fn(&P, &P) -> bool,
) -> Budgeted<Vec<Placement<P>>> {
    let mut found = Vec::new();
    for a in first {
        let before = found.len();
        found.extend(second.iter().filter(|b| fit(&a.set, &b.set)).map(|b| a.union(b)));
        meter.tick(1 + second.len() / 4 + 8 * (found.len() - before))?;
        meter.allocate((found.len() - before) * size_of::<Placement<P>>())?;
    }
    Ok(distinct(found))
}

pub(super) fn distinct<T: Ord>(mut list: Vec<T>) -> Vec<T> {
    list.sort_unstable();
    list.dedup();
    list
}

/// How far apart the words of a match may be.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Extent {
    Contiguous,
    /// Within this many positions.
    Within(usize),
}

pub(super) struct LiteralMatcher<'a, P> {
    grammar: &'a Grammar,
    lattice: &'a Lattice,
    spans_of_word: FxHashMap<WordId, Vec<u32>>,
    matches: FxHashMap<(ExprId, Extent), Rc<[Placement<P>]>>,
    longest: FxHashMap<ExprId, usize>,
}

impl<'a, P: Positions> LiteralMatcher<'a, P> {
    pub(super) fn new(grammar: &'a Grammar, lattice: &'a Lattice, spans_of_word: FxHashMap<WordId, Vec<u32>>) -> Self {
        Self { grammar, lattice, spans_of_word, matches: FxHashMap::default(), longest: FxHashMap::default() }
    }

    pub(super) fn literal(&mut self, literal: &Literal, meter: &mut Meter) -> Budgeted<Vec<Placement<P>>> {
        let extent = if literal.contiguous { Extent::Contiguous } else { Extent::Within(self.lattice.len) };
        self.combine(&literal.parts, extent, true, meter)
    }

    fn expr(&mut self, expr: ExprId, extent: Extent, meter: &mut Meter) -> Budgeted<Rc<[Placement<P>]>> {
        if let Some(known) = self.matches.get(&(expr, extent)) {
            return Ok(known.clone());
        }
        meter.tick(4)?;
        let found = match &self.grammar[expr] {
            Expr::Field { .. } => Vec::new(),
            Expr::Word(word) => {
                let spans = self.spans_of_word.get(word).into_iter().flatten();
                spans.map(|&span| Placement::word(self.lattice, span)).collect()
            }
            Expr::Concat(parts) => self.combine(parts, extent, true, meter)?,
            Expr::Interleave(parts) if extent == Extent::Contiguous => {
                let window = Extent::Within(self.longest(expr));
                let mut found = self.combine(parts, window, false, meter)?;
                found.retain(|placement| !placement.set.has_gap());
                found
            }
            Expr::Interleave(parts) => self.combine(parts, extent, false, meter)?,
            Expr::Choice(alternatives) => {
                let mut found = Vec::new();
                for &alternative in alternatives {
                    found.extend_from_slice(&self.expr(alternative, extent, meter)?);
                }
                meter.allocate(size_of_val(&found[..]))?;
                distinct(found)
            }
            Expr::Lock(inner) => {
                let inner = self.expr(*inner, Extent::Contiguous, meter)?;
                distinct(inner.iter().map(|one| Placement { glue: fused(&one.set), set: one.set.clone() }).collect())
            }
        };
        Ok(self.matches.entry((expr, extent)).or_insert(found.into()).clone())
    }

    fn combine(
        &mut self,
        parts: &[ExprId],
        extent: Extent,
        ordered: bool,
        meter: &mut Meter,
    ) -> Budgeted<Vec<Placement<P>>> {
        let mut found = vec![Placement::default()];
        for &part in parts {
            let next = self.expr(part, extent, meter)?;
            found = match extent {
                Extent::Contiguous => concatenate(&found, &next, true, meter)?,
                Extent::Within(window) => product(&found, &next, meter, |a, b| {
                    let is_close =
                        a.is_empty() || b.is_empty() || a.end().max(b.end()) - a.start().min(b.start()) <= window;
                    is_close && if ordered { precedes(a, b, false) } else { a.is_disjoint(b) }
                })?,
            };
            if found.is_empty() {
                break;
            }
        }
        Ok(found)
    }

    /// The most positions that an expression can take in this sentence.
    fn longest(&mut self, expr: ExprId) -> usize {
        if let Some(&known) = self.longest.get(&expr) {
            return known;
        }
        let longest = match &self.grammar[expr] {
            Expr::Word(word) => {
                let spans = self.spans_of_word.get(word).into_iter().flatten();
                spans.map(|&span| self.lattice.spans[span as usize].positions.len()).max().unwrap_or(0)
            }
            Expr::Choice(alternatives) => alternatives.iter().map(|&one| self.longest(one)).max().unwrap_or(0),
            product => product.operands().iter().map(|&part| self.longest(part)).sum(),
        };
        *self.longest.entry(expr).or_insert(longest.min(self.lattice.len))
    }
}
