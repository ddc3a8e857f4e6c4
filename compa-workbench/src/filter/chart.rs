//! Earley's algorithm over the cuts of an IDL expression (Nederhof and Satta 2004, §6).
//!
//! A cut is unfolded only if the words before it can start a sentence.

use std::collections::{BTreeMap, BinaryHeap};

use fixedbitset::FixedBitSet;
use idl_pmcfg_core::Meter;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::rules::{Cost, Rules, START, Symbol};
use crate::budget::{Metered, Steps};
use crate::idl::{IdlId, Idls};
use crate::words::Word;

/// A cut's place in the order of processing, in which every step leads forward.
pub(super) type Cut = u32;

/// The number of a symbol that starts at some cut, wherever it may end.
type Goal = u32;

/// A symbol that starts at a cut, with its least cost.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub(super) from: Cut,
    pub(super) symbol: Symbol,
    pub(super) cost: Cost,
}

pub(super) struct Column {
    /// What ends here, sorted by where it starts and then by symbol.
    pub(super) complete: Vec<Span>,
    pub(super) is_final: bool,
    /// By the right daughter that they wait for, the mothers whose left daughter ends here.
    waiting: FxHashMap<Symbol, Vec<(Goal, Cost)>>,
    predicted: FixedBitSet,
}

impl Column {
    /// What ends here and starts at `from`, sorted by symbol.
    pub(super) fn starting_at(&self, from: Cut) -> &[Span] {
        let later = &self.complete[self.complete.partition_point(|span| span.from < from)..];
        &later[..later.iter().take_while(|span| span.from == from).count()]
    }
}

/// The cost of a symbol among spans with the same ends.
pub(super) fn cost_of(symbol: Symbol, spans: &[Span]) -> Option<Cost> {
    Some(spans[spans.binary_search_by_key(&symbol, |span| span.symbol).ok()?].cost)
}

/// The least cost that has been offered for each of some numbers.
#[derive(Default)]
struct Lowest(Vec<Option<Cost>>);

impl Lowest {
    /// Says whether the offer is the first since the last [`take`](Self::take).
    #[inline]
    fn offer(&mut self, number: u32, cost: Cost) -> bool {
        match &mut self.0[number as usize] {
            Some(known) => {
                *known = if cost < *known { cost } else { *known };
                false
            }
            unknown => unknown.replace(cost).is_none(),
        }
    }

    fn take(&mut self, number: u32) -> Cost {
        self.0[number as usize].take().unwrap_or(Cost::INFINITY)
    }
}

/// What has been found to end at the cut in hand, before chains are applied.
///
/// A bag of n words makes 4ⁿ offers, so each goes by a number that was looked up beforehand.
#[derive(Default)]
struct Agenda {
    goals: IndexSet<(Cut, Symbol), FxBuildHasher>,
    costs: Lowest,
    /// By where they start, the goals that have a cost.
    found: Vec<Vec<Goal>>,
    /// The cuts for which that list is not empty.
    starts: BinaryHeap<Cut>,
}

impl Agenda {
    fn goal(&mut self, from: Cut, symbol: Symbol, meter: &mut Meter) -> Metered<Goal> {
        let (goal, is_new) = self.goals.insert_full((from, symbol));
        self.costs.0.resize(self.goals.len(), None);
        meter.keep(if is_new { 64 } else { 0 })?;
        Ok(goal as Goal)
    }

    #[inline(always)]
    fn offer(&mut self, goal: Goal, cost: Cost) {
        if self.costs.offer(goal, cost) {
            let from = self.goals[goal as usize].0;
            self.starts.extend(self.found[from as usize].is_empty().then_some(from));
            self.found[from as usize].push(goal);
        }
    }

    fn take_starting_at(&mut self, from: Cut) -> Option<(Symbol, Cost)> {
        let goal = self.found[from as usize].pop()?;
        Some((self.goals[goal as usize].1, self.costs.take(goal)))
    }
}

pub(super) fn fill(rules: &mut Rules, cuts: &mut Idls<Word>, whole: IdlId, meter: &mut Meter) -> Metered<Vec<Column>> {
    let mut columns: Vec<Column> = Vec::new();
    let (mut agenda, mut cell) = (Agenda::default(), Lowest(vec![None; rules.links.len()]));
    // Every step shortens what is left, so the longest cut has had all the steps that lead to it.
    let mut scanned = BTreeMap::from([((cuts.longest(whole), whole), Vec::new())]);
    while let Some(((_, cut), words)) = scanned.pop_last() {
        words.into_iter().for_each(|word| agenda.offer(word, 0.0));
        let mut column = complete(rules, &columns, &mut agenda, &mut cell, meter)?;
        column.is_final = cuts.may_end(cut);
        predict(rules, &mut column, columns.is_empty(), meter)?;
        for (word, next) in cuts.steps(cut, meter)? {
            if let Some(&symbol) = rules.words.get(&word).filter(|&&symbol| column.predicted[symbol as usize]) {
                let goal = agenda.goal(columns.len() as Cut, symbol, meter)?;
                scanned.entry((cuts.longest(next), next)).or_default().push(goal);
            }
        }
        columns.push(column);
        agenda.found.push(Vec::new());
    }
    Ok(columns)
}

/// Takes the latest start first: all that could improve on a span starts later than it does.
fn complete(
    rules: &mut Rules,
    columns: &[Column],
    agenda: &mut Agenda,
    cell: &mut Lowest,
    meter: &mut Meter,
) -> Metered<Column> {
    let mut complete = Vec::new();
    let mut waiting = FxHashMap::<Symbol, Vec<(Goal, Cost)>>::default();
    let (mut symbols, mut started) = (Vec::new(), Vec::new());
    while let Some(from) = agenda.starts.pop() {
        let start = &columns[from as usize];
        while let Some((symbol, cost)) = agenda.take_starting_at(from) {
            for &(above, more) in &*rules.chains(symbol, meter)? {
                if start.predicted[above as usize] && cell.offer(above, cost + more) {
                    symbols.push(above);
                }
            }
        }
        symbols.sort_unstable();
        for symbol in symbols.drain(..).rev() {
            let cost = cell.take(symbol);
            meter.keep(size_of::<Span>())?;
            for &(mother, earlier) in start.waiting.get(&symbol).map_or(&[][..], Vec::as_slice) {
                agenda.offer(mother, earlier + cost);
            }
            let wanted =
                rules.links[symbol as usize].starts.iter().filter(|&&(mother, _)| start.predicted[mother as usize]);
            started.extend(wanted.map(|&(mother, right)| (right, mother, cost)));
            complete.push(Span { from, symbol, cost });
        }
        started.sort_unstable_by(|a, b| (a.0, a.1).cmp(&(b.0, b.1)).then(a.2.total_cmp(&b.2)));
        started.dedup_by_key(|&mut (right, mother, _)| (right, mother));
        for (right, mother, cost) in started.drain(..) {
            meter.keep(2 * size_of::<(Goal, Cost)>())?;
            waiting.entry(right).or_default().push((agenda.goal(from, mother, meter)?, cost));
        }
    }
    complete.reverse();
    complete.shrink_to_fit();
    Ok(Column { complete, is_final: false, waiting, predicted: FixedBitSet::with_capacity(rules.links.len()) })
}

fn predict(rules: &Rules, column: &mut Column, is_first: bool, meter: &mut Meter) -> Metered<()> {
    meter.keep(size_of::<Column>() + rules.links.len() / 8)?;
    let mut wanted: Vec<Symbol> = column.waiting.keys().copied().chain(is_first.then_some(START)).collect();
    while let Some(symbol) = wanted.pop() {
        if !column.predicted.put(symbol as usize) {
            meter.step()?;
            wanted.extend(&rules.links[symbol as usize].corners);
        }
    }
    Ok(())
}
