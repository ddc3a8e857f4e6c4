//! Evaluates `lin`s side by side, within the limits for a whole grammar, and reports those that fail.

use std::sync::Mutex;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU64, AtomicUsize};

use codespan_reporting::diagnostic::LabelStyle;
use compa_syntax::Diagnostic;
use compa_types::program::{Lin, Program};
use rayon::prelude::*;

use crate::categories::Categories;
use crate::eval::Machine;
use crate::instances::{Failure, Instances, Job};
use crate::limits::{MAX_GRAMMAR_FIELDS, MAX_GRAMMAR_STEPS, MAX_RULES};
use crate::waste;

/// Compilation stops once this many `lin`s have run into a limit.
const MOST_COSTLY_ERRORS: usize = 3;
/// Entries of a GF lexicon that run into a limit are warnings, up to this many.
const MOST_COSTLY_ENTRIES: usize = 20;

pub(crate) struct Scheduler<'p> {
    categories: &'p Categories,
    /// One for each thread.
    machines: Vec<Mutex<Machine<'p>>>,
    rules: AtomicUsize,
    fields: AtomicUsize,
    steps: AtomicU64,
    costly_errors: usize,
    costly_entries: usize,
    /// The `lin` that has taken the most steps, with those steps and its rules.
    largest: Option<(&'p Lin, u64, usize)>,
    /// The `lin`s that failed with no message of their own.
    unexplained: Vec<&'p Lin>,
}

impl<'p> Scheduler<'p> {
    pub(crate) fn new(program: &'p Program, categories: &'p Categories, punctuation: &str) -> Self {
        let machines =
            (0..rayon::current_num_threads()).map(|_| Mutex::new(Machine::new(program, punctuation))).collect();
        let (rules, fields, steps, unexplained) = Default::default();
        Self {
            categories,
            machines,
            rules,
            fields,
            steps,
            costly_errors: 0,
            costly_entries: 0,
            largest: None,
            unexplained,
        }
    }

    /// Cuts words into runs whose forms are few enough to be held at once, before they are packed into the grammar.
    pub(crate) fn batches<'l>(&self, words: &'l [&'p Lin]) -> impl Iterator<Item = &'l [&'p Lin]> + use<'l, 'p> {
        const FIELDS: u32 = 300_000;
        let (categories, mut fields) = (self.categories, 0);
        words.split_inclusive(move |lin| {
            fields += 16 + categories.result(lin).map_or(0, |layout| layout.fields);
            fields >= FIELDS && std::mem::take(&mut fields) > 0
        })
    }

    /// The instances of those `lin`s that have any, unless compilation has to stop.
    pub(crate) fn evaluate(
        &mut self,
        mut lins: &[&'p Lin],
        makes_entries: &(dyn Fn(&Lin) -> bool + Sync),
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Vec<(&'p Lin, Instances)>> {
        let mut evaluated = Vec::new();
        while !lins.is_empty() {
            let outcomes = self.run(lins, makes_entries);
            let (done, rest) = lins.split_at(outcomes.len());
            lins = rest;
            for (&lin, outcome) in done.iter().zip(outcomes) {
                match outcome {
                    Ok(instances) => evaluated.extend(self.accept(lin, instances, diagnostics)),
                    Err(failure) => self.report(lin, failure, diagnostics)?,
                }
            }
            if let Some((excess, (lin, _, rules))) = self.excess().zip(self.largest) {
                let message =
                    format!("the grammar {excess}; the largest function is `{}`, with {rules} rules", lin.name.text);
                diagnostics.push(lin.name.span.error(message));
                return None;
            }
        }
        Some(evaluated)
    }

    /// Messages for the `lin`s that ran into a fault which the checker was to report, in case it has reported none.
    pub(crate) fn unexplained_failures(&self) -> impl Iterator<Item = Diagnostic> {
        self.unexplained.iter().map(|lin| {
            let error = lin.name.span.error("a type that it needs cannot be worked out");
            if lin.gf_type.is_some() {
                return left_out(lin, error);
            }
            Diagnostic { message: format!("`{}` cannot be compiled: {}", lin.name.text, error.message), ..error }
        })
    }

    /// The outcomes up to the first costly failure, whichever thread gets there first.
    fn run(&self, lins: &[&'p Lin], makes_entries: &(dyn Fn(&Lin) -> bool + Sync)) -> Vec<Result<Instances, Failure>> {
        let needed = AtomicUsize::new(lins.len());
        let work = |(index, &lin): (usize, &&'p Lin)| {
            let result =
                self.categories.result(lin).filter(|_| index < needed.load(Relaxed) && self.excess().is_none());
            let machine = self.machines[rayon::current_thread_index().unwrap_or(0)].lock();
            let (Some(result), Ok(mut machine)) = (result, machine) else { return Err(Failure::default()) };
            let job = Job { lin, result, categories: self.categories, makes_entries: makes_entries(lin) };
            let mut outcome = job.instances(&mut machine);
            match &mut outcome {
                Ok(instances) => {
                    instances.merge_rules();
                    self.rules.fetch_add(instances.rules.len() + instances.entries.len().saturating_sub(1), Relaxed);
                    self.fields.fetch_add(instances.size, Relaxed);
                    self.steps.fetch_add(instances.steps, Relaxed);
                }
                Err(Failure { is_costly: true, .. }) => drop(needed.fetch_min(index + 1, Relaxed)),
                Err(_) => {}
            }
            outcome
        };
        let mut outcomes: Vec<_> = lins.par_iter().enumerate().map(work).collect();
        outcomes.truncate(needed.into_inner());
        outcomes
    }

    fn excess(&self) -> Option<String> {
        if self.rules.load(Relaxed) > MAX_RULES {
            Some(format!("has more than {MAX_RULES} rules"))
        } else if self.fields.load(Relaxed) > MAX_GRAMMAR_FIELDS {
            Some(format!("has more than {MAX_GRAMMAR_FIELDS} fields in its rules and entries"))
        } else {
            (self.steps.load(Relaxed) > MAX_GRAMMAR_STEPS).then(|| format!("takes more than {MAX_GRAMMAR_STEPS} steps"))
        }
    }

    fn accept(
        &mut self,
        lin: &'p Lin,
        instances: Instances,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<(&'p Lin, Instances)> {
        let count = instances.rules.len() + instances.entries.len();
        if self.largest.is_none_or(|(_, steps, _)| instances.steps > steps) {
            self.largest = Some((lin, instances.steps, count));
        }
        waste::warn(lin, &instances, self.categories, diagnostics);
        (count > 0).then_some((lin, instances))
    }

    /// Gives `None` if compilation has to stop.
    fn report(
        &mut self,
        lin: &'p Lin,
        Failure { error, is_costly }: Failure,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<()> {
        // The entries of a category that does not fit have one warning together.
        if error.is_none() && (lin.gf_type.is_none() || self.categories.result(lin).is_some()) {
            self.unexplained.push(lin);
        }
        self.costly_entries += usize::from(is_costly && lin.gf_type.is_some());
        let is_error = lin.gf_type.is_none() || self.costly_entries > MOST_COSTLY_ENTRIES;
        diagnostics.extend(error.map(|error| if is_error { within(lin, error) } else { left_out(lin, error) }));
        self.costly_errors += usize::from(is_costly && is_error);
        (self.costly_errors < MOST_COSTLY_ERRORS).then_some(())
    }
}

/// An error of evaluation, with the `lin` that ran into it.
fn within(lin: &Lin, mut error: Diagnostic) -> Diagnostic {
    let name = lin.name.span.label(format!("in `{}`", lin.name.text));
    if !error.message.contains(&format!("`{}`", lin.name.text)) {
        error.message += &format!(", in `{}`", lin.name.text);
    }
    if error.labels.first().is_none_or(|label| (label.file_id, &label.range) != (name.file_id, &name.range)) {
        error.labels.push(name);
    }
    error
}

/// The warning for an entry of a GF lexicon that ran into an error.
fn left_out(lin: &Lin, error: Diagnostic) -> Diagnostic {
    let mut warning = lin.name.span.warning(format!("`{}` is left out: {}", lin.name.text, error.message));
    let own = warning.labels[0].clone();
    let causes = error.labels.into_iter().take(1).filter(|label| *label != own);
    warning.labels.extend(causes.map(|mut label| {
        label.style = LabelStyle::Secondary;
        label.with_message("it fails here")
    }));
    Diagnostic { notes: error.notes, ..warning }
}
