//! Takes one sentence through all the phases: look-up, scoring, search and counting.

use std::cell::OnceCell;
use std::time::Instant;

use super::{Parse, ParseOptions, Parser, Stats, passes};
use crate::chart::{Task, search};
use crate::forest::{Count, Forest};
use crate::grammar::Search;
use crate::meter::{Budgeted, Limit, Meter};
use crate::model::{self, Guide};
use crate::text::Sentence;
use crate::text::lattice::Lattice;

impl<'p> Parse<'p> {
    pub(crate) fn new(parser: &'p Parser, sentence: &Sentence, options: ParseOptions, guide: Option<Guide>) -> Self {
        let (started, mut meter) = (Instant::now(), options.meter());
        let (lattice, limit) = Lattice::new(&parser.lexicon, sentence, options.guess, &mut meter);
        let mut parse = Self {
            parser,
            sentence: sentence.clone(),
            lattice,
            options,
            scores: None,
            forest: None,
            is_parsed: false,
            limit,
            count: None,
            fragments: OnceCell::new(),
            votes: OnceCell::new(),
            stats: Stats::default(),
            spare: meter.clone(),
        };
        if limit.is_none() && (parse.lattice.unknown.is_empty() || parse.options.fragments) {
            parse.limit = parse.search(guide, &mut meter).err().or(parse.limit);
            parse.fit_kept_columns(&mut meter);
        }
        // However the search went, a sentence with an unknown word has no parse.
        if !parse.lattice.unknown.is_empty() && !parse.is_parsed {
            parse.limit = None;
        }
        if parse.limit.is_none() && !parse.is_parsed {
            parse.count = Some(Count::ZERO);
        }
        (parse.spare, parse.stats.time) = (meter.overtime(), started.elapsed());
        parse
    }

    fn search(&mut self, guide: Option<Guide>, meter: &mut Meter) -> Budgeted {
        let Self { parser, sentence, lattice, options, .. } = self;
        self.scores = model::score(parser.subject(sentence, lattice), options.model.clone(), guide, meter)?;
        let is_exact = options.search.unwrap_or(parser.grammar().settings().search) == Search::Exact;
        self.deduce(is_exact, meter)
    }

    pub(super) fn deduce(&mut self, is_exact: bool, meter: &mut Meter) -> Budgeted {
        let Self { parser, lattice, options, stats, .. } = self;
        let (grammar, plan, lexicon) = (parser.grammar(), &parser.plan, &parser.lexicon);
        let may_parse = lattice.unknown.is_empty();
        let task = Task { plan, lexicon, lattice, scores: self.scores.as_ref(), partial: is_exact && !may_parse };
        let mut run = |task: Task, is_exact: bool, meter: &mut Meter| {
            let deduction = search(task, meter, &|chart| match is_exact {
                true => passes::exact(chart, task),
                false => passes::pruned(chart, task, !task.partial && may_parse),
            });
            stats.add(plan, &deduction, options.stats);
            deduction
        };
        let before = meter.clone();
        let mut deduction = run(task, is_exact && may_parse, meter);
        self.limit = deduction.stopped.or(deduction.pruned.then_some(Limit::Pruning));
        let wants_fragments = options.fragments && deduction.roots.is_empty() && self.limit != Some(Limit::Cancelled);
        if is_exact && may_parse && wants_fragments {
            drop(deduction);
            *meter = before.overtime();
            // This may also find the parse that the exact search had no time for.
            deduction = run(Task { partial: true, ..task }, false, meter);
        }
        self.is_parsed = !deduction.roots.is_empty();
        if !self.is_parsed && !options.fragments {
            return Ok(());
        }
        let forest = self.forest.insert(Forest::new(plan, deduction, task.scores));
        if self.is_parsed {
            meter.limit_work(u64::MAX);
            forest.remove_duplicates(grammar, meter).inspect_err(|_| forest.keep_one_parse())?;
            self.count = if self.limit.is_none() { Some(forest.count(meter)?) } else { None };
        }
        Ok(())
    }
}
