//! What the search has left of a sentence's budgets, which bounds the listing and drawing of its trees.

use std::cell::{Cell, RefCell};

use idl_pmcfg_core::{Limit, MAX_TREE_SIZE, Meter, Parse, Status, Tree, Word};

use super::Subject;

pub(crate) type Budgeted<T = ()> = Result<T, Limit>;

/// Text waits in memory until its sentence is done, in buffers that double and are copied once.
const BYTES_PER_BYTE: usize = 3;

pub(crate) struct Budget {
    meter: RefCell<Meter>,
    cut: Cell<Option<Cut>>,
}

/// Why less is shown than was asked for.
#[derive(Clone, Copy)]
pub(super) enum Cut {
    Budget(Limit),
    TreeSize,
    Repeats,
}

impl Budget {
    pub(crate) fn new(parse: &Parse) -> Self {
        Self::of(parse.meter())
    }

    pub(super) fn of(meter: Meter) -> Self {
        Self { meter: RefCell::new(meter), cut: Cell::new(None) }
    }

    pub(super) fn restart_clock(&self) {
        self.meter.borrow_mut().restart_clock();
    }

    pub(super) fn tick(&self, work: usize) -> Budgeted {
        self.meter.borrow_mut().tick(work)
    }

    /// Counts text that stays until the sentence is written.
    pub(super) fn keep(&self, bytes: usize) -> Budgeted {
        self.tick(bytes)?;
        self.meter.borrow_mut().allocate(BYTES_PER_BYTE * bytes)
    }

    /// Checks that there is room for what one drawing needs while it is made.
    pub(super) fn hold(&self, bytes: usize) -> Budgeted {
        self.meter.borrow_mut().scope(|meter| meter.allocate(bytes))
    }

    /// What is left, for the workbench.
    pub(super) fn rest(&self) -> compa_workbench::Budget {
        let (meter, mut rest) = (self.meter.borrow(), compa_workbench::Budget::default());
        (rest.time, rest.memory) = (meter.time_left().unwrap_or(std::time::Duration::MAX), meter.memory_left());
        rest
    }

    /// Notes that some work was cut short, if it was.
    pub(super) fn attempt<T>(&self, outcome: Budgeted<T>) -> Option<T> {
        outcome.inspect_err(|&limit| self.cut.set(Some(Cut::Budget(limit)))).ok()
    }

    pub(super) fn cut(&self) -> Option<Cut> {
        self.cut.get()
    }
}

impl Cut {
    /// Its name in JSON.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Budget(Limit::Time) => "time",
            Self::Budget(Limit::Memory) => "memory",
            Self::Budget(Limit::Length) => "length",
            Self::Budget(Limit::Pruning) => "pruning",
            Self::Budget(_) => "cancelled",
            Self::TreeSize => "size",
            Self::Repeats => "repeats",
        }
    }
}

impl Subject<'_> {
    /// Shows up to `most` parses, best first, while the budget lasts, and gives their number. `show` gets each one's
    /// number too, and leaves no trace of a tree that it could not finish.
    pub(crate) fn list(&self, most: usize, is_distinct: bool, show: &mut dyn FnMut(&Tree, usize) -> Budgeted) -> usize {
        let mut trees = if is_distinct && most > 1 { self.parse.trees().distinct() } else { self.parse.trees() };
        for shown in 0..most {
            let next = trees.next_within(&mut self.budget.meter.borrow_mut());
            match self.budget.attempt(next.and_then(|tree| tree.map(|tree| show(&tree, shown + 1)).transpose())) {
                Some(Some(())) => continue,
                Some(None) if trees.is_exhausted() => {}
                Some(None) if is_distinct && shown > 0 => self.budget.cut.set(Some(Cut::Repeats)),
                Some(None) if self.has_more_than(shown) => self.budget.cut.set(Some(Cut::TreeSize)),
                _ => {}
            }
            return shown;
        }
        most
    }

    /// One dependency tree over all the tokens.
    pub(crate) fn analysis(&self) -> Vec<Word> {
        let mut best = None;
        self.list(1, false, &mut |tree, _| {
            best = Some(tree.words().to_vec());
            Ok(())
        });
        best.unwrap_or_else(|| self.parse.analysis())
    }

    /// Whether the sentence is known to have more parses than these.
    pub(super) fn has_more_than(&self, shown: usize) -> bool {
        let is_more = |count: idl_pmcfg_core::Count| count.to_u64().is_none_or(|count| count > shown as u64);
        self.parse.count().map_or(shown == 0 && self.parse.status() == Status::Parsed, is_more)
    }

    /// Why less is shown than was asked for, and the flag that lifts that.
    pub(super) fn describe_cut(&self) -> Option<String> {
        self.budget.cut().map(|cut| match cut {
            Cut::Budget(limit) => self.parser.describe_limit(limit),
            Cut::Repeats => "no other analysis is among the next trees; --all-trees lists those".to_owned(),
            Cut::TreeSize => format!("a tree has more than the limit of {MAX_TREE_SIZE} constituents"),
        })
    }
}
