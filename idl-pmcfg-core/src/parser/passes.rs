//! Searches a sentence, with a wider beam each time if need be.

use std::cell::OnceCell;
use std::time::Instant;

use rustc_hash::FxHashMap;

use super::{Limit, MAX_SENTENCE_WORDS, Parse, ParseOptions, Parser, Stats};
use crate::chart::{Deduction, Pruning, Task, search};
use crate::forest::{Count, Forest, Origin};
use crate::grammar::{FunctionId, Search};
use crate::meter::Meter;
use crate::ranking::Scores;
use crate::text::lattice::Lattice;
use crate::{GoldWord, Sentence};

/// The first beam of a pruned search. The others are tried if it finds no parse and there is work to spare.
const NARROW: Pruning = Pruning { width: 16, margin: 8.0, spread: 12.0, arcs: 7.0, gaps: 2, pace: 4_000_000 };
const WIDE: Pruning = Pruning { width: 48, margin: 14.0, spread: 20.0, arcs: 14.0, gaps: 3, pace: 3_000_000 };
/// A sentence of at most this many positions is searched whole from the start, so that it gets its count.
const START_WHOLE: usize = 4;
/// A sentence of at most this many is searched whole in the end, so that it can be rejected.
const END_WHOLE: usize = 8;
/// The most work for one pass of a pruned search, in the meter's units.
const PASS_WORK: u64 = 20_000_000;
/// The same for the pass that finds fragments for an exact search, which should not take much longer than that did.
const FRAGMENT_WORK: u64 = 1_500_000;
/// A wider beam takes about ten times the work, so it is tried only after a pass that took less than this.
const WORK_TO_WIDEN: u64 = 1_000_000;

pub(super) fn parse<'p>(
    parser: &'p Parser,
    sentence: &Sentence,
    options: ParseOptions,
    gold: Option<&[GoldWord]>,
) -> Parse<'p> {
    let started = Instant::now();
    let lattice = Lattice::new(&parser.lexicon, sentence, options.guess);
    let mut parse = Parse {
        parser,
        sentence: sentence.clone(),
        lattice,
        options: options.clone(),
        scores: None,
        forest: None,
        is_parsed: false,
        limit: None,
        count: None,
        fragments: OnceCell::new(),
        stats: Stats::default(),
    };
    if parse.lattice.len > MAX_SENTENCE_WORDS {
        parse.limit = Some(Limit::Length);
    } else if parse.lattice.unknown.is_empty() || options.fragments {
        parse.limit = run(&mut parse, gold, &mut Meter::new(&options, started)).err().or(parse.limit);
    }
    if !parse.lattice.unknown.is_empty() && !parse.is_parsed {
        parse.limit = None;
    }
    if parse.limit.is_none() && !parse.is_parsed {
        parse.count = Some(Count::ZERO);
    }
    parse.stats.items_by_function.sort_by_key(|&(function, items)| (std::cmp::Reverse(items), function));
    parse.stats.time = started.elapsed();
    parse
}

fn run(parse: &mut Parse, gold: Option<&[GoldWord]>, meter: &mut Meter) -> Result<(), Limit> {
    let Parse { parser, sentence, lattice, options, stats, .. } = parse;
    let (grammar, plan) = (parser.grammar(), &parser.plan);
    if options.model.is_some() || gold.is_some() || sentence.tokens.iter().any(|token| token.tags.is_some()) {
        parse.scores = Some(Scores::new(parser, options.model.clone(), sentence, lattice, gold, meter)?);
    }
    let task =
        Task { plan, lexicon: &parser.lexicon, lattice, scores: parse.scores.as_ref(), pruning: None, partial: false };
    let mut pass = |task: Task, meter: &mut Meter| {
        meter.restart(task.pruning.map_or(u64::MAX, |_| if task.partial { FRAGMENT_WORK } else { PASS_WORK }));
        let deduction = search(task, meter);
        add_stats(stats, task, &deduction, options.stats);
        deduction
    };
    let may_parse = lattice.unknown.is_empty();
    let is_exact = options.search.unwrap_or(grammar.settings().search) == Search::Exact;
    let mut deduction = match is_exact && may_parse {
        true => pass(task, meter),
        false => widening(Task { partial: is_exact, ..task }, may_parse, meter, &mut pass),
    };
    parse.is_parsed = !deduction.roots.is_empty();
    parse.limit = deduction.stopped.or(deduction.pruned.then_some(Limit::Pruning));
    if is_exact && may_parse && !parse.is_parsed && options.fragments && parse.limit != Some(Limit::Cancelled) {
        drop(deduction);
        meter.grant_overtime();
        deduction = widening(Task { partial: true, ..task }, false, meter, &mut pass);
        // A pruned search may find the parse that the exact one had no time for.
        parse.is_parsed = !deduction.roots.is_empty();
    }
    if !parse.is_parsed && !options.fragments {
        return Ok(());
    }
    let forest = parse.forest.insert(Forest::new(plan, deduction, task.scores));
    if parse.is_parsed {
        meter.lift_work_limit();
        forest.remove_duplicates(grammar, meter).inspect_err(|_| forest.keep_one_parse())?;
        parse.count = if parse.limit.is_none() { Some(forest.count(meter)?) } else { None };
    }
    Ok(())
}

/// The parses that the narrowest beam finds, if it finds any. Some may be there twice.
pub(crate) fn first_pass<'p>(
    parser: &'p Parser,
    lattice: &Lattice,
    scores: &Scores,
    meter: &mut Meter,
) -> Option<Forest<'p>> {
    let (plan, lexicon) = (&parser.plan, &parser.lexicon);
    meter.restart(PASS_WORK);
    let deduction =
        search(Task { plan, lexicon, lattice, scores: Some(scores), pruning: Some(NARROW), partial: false }, meter);
    (!deduction.roots.is_empty()).then(|| Forest::new(plan, deduction, Some(scores)))
}

fn widening(
    task: Task,
    may_parse: bool,
    meter: &mut Meter,
    pass: &mut impl FnMut(Task, &mut Meter) -> Deduction,
) -> Deduction {
    let mut with = |pruning: Pruning, meter: &mut Meter| {
        let pace = if task.partial { FRAGMENT_WORK / 2 } else { pruning.pace };
        pass(Task { pruning: Some(Pruning { pace, ..pruning }), ..task }, meter)
    };
    if task.lattice.len <= START_WHOLE {
        let whole = with(Pruning::NONE, meter);
        if whole.stopped != Some(Limit::Pruning) {
            return whole;
        }
    }
    let mut deduction = with(NARROW, meter);
    for pruning in [WIDE].into_iter().chain((task.lattice.len <= END_WHOLE).then_some(Pruning::NONE)) {
        let is_open = may_parse && deduction.roots.is_empty() && deduction.pruned && deduction.stopped.is_none();
        if !is_open || meter.work() > WORK_TO_WIDEN {
            break;
        }
        let wider = with(pruning, meter);
        if wider.stopped.is_none() || !wider.roots.is_empty() {
            deduction = wider;
        }
    }
    deduction
}

fn add_stats(stats: &mut Stats, task: Task, deduction: &Deduction, by_function: bool) {
    stats.items += deduction.edges.nodes() as u64;
    stats.edges += deduction.edges.len() as u64;
    if !by_function {
        return;
    }
    let mut items: FxHashMap<FunctionId, u64> = stats.items_by_function.drain(..).collect();
    for edge in (0..deduction.edges.nodes() as u32).filter_map(|item| deduction.edges.of(item).first()) {
        let function = match edge.label.origin() {
            Origin::Step(step) => task.plan.step(step).function,
            Origin::Leaf(leaf) => deduction.leaves[leaf].function,
            Origin::Opening(_) | Origin::Choice => continue,
        };
        *items.entry(function).or_default() += 1;
    }
    stats.items_by_function.extend(items);
}
