//! Earley's algorithm over the cuts of an IDL expression (Nederhof and Satta 2004, §6).
//!
//! A cut is unfolded only if the words before it can start a sentence.

use std::collections::BTreeMap;
use std::collections::hash_map::Entry;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::rules::{Cost, Rules, START, Symbol};
use crate::Result;
use crate::budget::Meter;
use crate::idl::{IdlId, Idls};
use crate::words::Word;

/// A cut's place in the order of processing, in which every step leads forward.
pub(super) type Cut = u32;

/// A symbol that starts at a cut, with its least cost so far.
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
    waiting: FxHashMap<Symbol, Vec<Span>>,
    predicted: FixedBitSet,
}

impl Column {
    pub(super) fn cost(&self, from: Cut, symbol: Symbol) -> Option<Cost> {
        let index = self.complete.binary_search_by_key(&(from, symbol), |span| (span.from, span.symbol));
        Some(self.complete[index.ok()?].cost)
    }
}

/// What has been found to end at the cut in hand, before chains are applied.
#[derive(Default)]
struct Agenda {
    costs: FxHashMap<(Cut, Symbol), Cost>,
    by_start: BTreeMap<Cut, Vec<Symbol>>,
}

impl Agenda {
    fn offer(&mut self, span: Span) {
        match self.costs.entry((span.from, span.symbol)) {
            Entry::Occupied(known) => lower(known.into_mut(), span.cost),
            Entry::Vacant(vacant) => {
                vacant.insert(span.cost);
                self.by_start.entry(span.from).or_default().push(span.symbol);
            }
        }
    }
}

pub(super) fn fill(rules: &mut Rules, cuts: &mut Idls<Word>, whole: IdlId, meter: &mut Meter) -> Result<Vec<Column>> {
    let mut columns: Vec<Column> = Vec::new();
    // Every step shortens what is left, so the longest cut has had all the steps that lead to it.
    let mut scanned = BTreeMap::from([((cuts.longest(whole), whole), Vec::new())]);
    while let Some(((_, cut), words)) = scanned.pop_last() {
        let mut agenda = Agenda::default();
        words.into_iter().for_each(|word| agenda.offer(word));
        let mut column = complete(rules, &columns, agenda, meter)?;
        column.is_final = cuts.may_end(cut);
        predict(rules, &mut column, columns.is_empty(), meter)?;
        for (word, next) in cuts.steps(cut, meter)? {
            if let Some(&symbol) = rules.words.get(&word).filter(|&&symbol| column.predicted[symbol as usize]) {
                let span = Span { from: columns.len() as Cut, symbol, cost: 0.0 };
                scanned.entry((cuts.longest(next), next)).or_default().push(span);
            }
        }
        columns.push(column);
    }
    Ok(columns)
}

/// Takes the latest start first: all that could improve on a span starts later than it does.
fn complete(rules: &mut Rules, columns: &[Column], mut agenda: Agenda, meter: &mut Meter) -> Result<Column> {
    let mut complete = Vec::new();
    let mut waiting = FxHashMap::<Symbol, Vec<Span>>::default();
    let mut cell = Vec::new();
    while let Some((from, symbols)) = agenda.by_start.pop_last() {
        let start = &columns[from as usize];
        for symbol in symbols {
            let cost = agenda.costs[&(from, symbol)];
            let chains = rules.chains(symbol, meter)?;
            let wanted = chains.iter().filter(|&&(above, _)| start.predicted[above as usize]);
            cell.extend(wanted.map(|&(symbol, more)| Span { from, symbol, cost: cost + more }));
        }
        cell.sort_unstable_by(|a, b| b.symbol.cmp(&a.symbol).then(a.cost.total_cmp(&b.cost)));
        cell.dedup_by_key(|span| span.symbol);
        for span in cell.drain(..) {
            meter.keep(size_of::<Span>())?;
            for mother in start.waiting.get(&span.symbol).into_iter().flatten() {
                agenda.offer(Span { cost: mother.cost + span.cost, ..*mother });
            }
            for &(mother, right) in &rules.links[span.symbol as usize].starts {
                if start.predicted[mother as usize] {
                    meter.keep(2 * size_of::<Span>())?;
                    waiting.entry(right).or_default().push(Span { symbol: mother, ..span });
                }
            }
            complete.push(span);
        }
    }
    complete.reverse();
    complete.shrink_to_fit();
    Ok(Column { complete, is_final: false, waiting, predicted: FixedBitSet::with_capacity(rules.links.len()) })
}

fn predict(rules: &Rules, column: &mut Column, is_first: bool, meter: &mut Meter) -> Result<()> {
    meter.keep(size_of::<Column>() + rules.links.len() / 8)?;
    let mut wanted: Vec<Symbol> = column.waiting.keys().copied().chain(is_first.then_some(START)).collect();
    while let Some(symbol) = wanted.pop() {
        if !column.predicted.put(symbol as usize) {
            meter.tick()?;
            wanted.extend(&rules.links[symbol as usize].corners);
        }
    }
    Ok(())
}

fn lower(known: &mut Cost, cost: Cost) {
    *known = known.min(cost);
}
