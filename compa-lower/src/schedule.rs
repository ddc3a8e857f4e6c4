//! Evaluates `lin`s side by side, within the limits for a whole grammar, and reports those that fail.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU64, AtomicUsize};
use std::sync::{Arc, Mutex};

use codespan_reporting::diagnostic::LabelStyle;
use compa_syntax::Diagnostic;
use compa_types::program::{Lin, Program};
use rayon::prelude::*;

use crate::categories::Categories;
use crate::eval::Machine;
use crate::inhabitants::Inhabitants;
use crate::instances::{Failure, Instances, Job};
use crate::limits::{MAX_GRAMMAR_FIELDS, MAX_GRAMMAR_STEPS, MAX_RULES};
use crate::sources::{Progress, SourceLoader};
use crate::waste;

/// Compilation stops once this many `lin`s have run into a limit.
const MOST_COSTLY_ERRORS: usize = 3;
/// Entries of a GF lexicon that run into a limit are warnings, up to this many.
const MOST_COSTLY_ENTRIES: usize = 20;

pub(crate) struct Scheduler<'p> {
    program: &'p Program,
    categories: &'p Categories,
    files: Option<&'p dyn SourceLoader>,
    /// By category, if they have been looked for.
    inhabitants: Vec<Arc<Inhabitants>>,
    /// How many `lin`s are done.
    done: AtomicUsize,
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
    pub(crate) fn new(
        program: &'p Program,
        categories: &'p Categories,
        punctuation: &str,
        files: Option<&'p dyn SourceLoader>,
    ) -> Self {
        let machines =
            (0..rayon::current_num_threads()).map(|_| Mutex::new(Machine::new(program, punctuation))).collect();
        let (rules, fields, steps, unexplained) = Default::default();
        Self {
            program,
            categories,
            files,
            inhabitants: Vec::new(),
            done: AtomicUsize::new(0),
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

    /// Works out only the params of each `lin`, again and again until no category has new ones. Where that takes too
    /// long, nothing is known, and every combination counts as possible.
    pub(crate) fn find_inhabitants(&mut self) {
        let mut known: Vec<Arc<Inhabitants>> = self.program.categories.iter().map(|_| Arc::default()).collect();
        let mut stale: Vec<&Lin> = self.program.lins.iter().filter(|lin| lin.args.is_empty()).collect();
        let (mut rules, mut steps): (Vec<&Lin>, u64) =
            (self.program.lins.iter().filter(|lin| !lin.args.is_empty()).collect(), 0);
        while !stale.is_empty() {
            let results = |lin: &&'p Lin| self.with_job(lin, false, |job, machine| job.results(machine, &known));
            let found: Vec<_> = stale.par_iter().map(results).collect();
            let sizes: Vec<usize> = known.iter().map(|own| own.len()).collect();
            self.machines.iter_mut().flat_map(Mutex::get_mut).for_each(|machine| machine.start_function(Vec::new(), 0));
            for (lin, (instances, is_complete)) in
                stale.iter().zip(found).filter_map(|(lin, found)| Some((lin, found?)))
            {
                steps += instances.steps + rules.len() as u64;
                instances
                    .rules
                    .into_iter()
                    .for_each(|rule| Arc::make_mut(&mut known[lin.category]).insert(rule.values));
                // It will fail again, and be reported then.
                rules.retain(|other| is_complete || !std::ptr::eq(*other, *lin));
            }
            if steps > MAX_GRAMMAR_STEPS / 4 {
                return;
            }
            let is_stale = |lin: &&Lin| {
                lin.args.iter().all(|arg| !known[arg.1].is_empty())
                    && lin.args.iter().any(|arg| known[arg.1].len() > sizes[arg.1])
            };
            stale = rules.iter().copied().filter(is_stale).collect();
        }
        self.inhabitants = known;
    }

    /// Gives `None` if the category of the `lin` has an error.
    fn with_job<T>(
        &self,
        lin: &'p Lin,
        makes_entries: bool,
        work: impl FnOnce(Job<'p>, &mut Machine<'p>) -> T,
    ) -> Option<T> {
        let (result, linref) = (self.categories.result(lin)?, self.program.categories[lin.category].linref.as_ref());
        let mut machine = self.machines[rayon::current_thread_index().unwrap_or(0)].lock().ok()?;
        let (done, total) = (self.done.load(Relaxed), self.program.lins.len());
        self.files.inspect(|files| files.report(Progress { function: &lin.name.text, done, total }));
        Some(work(Job { lin, result, categories: self.categories, linref, makes_entries }, &mut machine))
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
            if index >= needed.load(Relaxed) || self.excess().is_some() {
                return Err(Failure::default());
            }
            let lacks_argument =
                lin.args.iter().any(|arg| self.inhabitants.get(arg.1).is_some_and(|own| own.is_empty()));
            let mut outcome = match lacks_argument && lin.gf_type.is_some() {
                true => Ok(Instances::default()),
                false => self
                    .with_job(lin, makes_entries(lin), |job, machine| job.instances(machine, &self.inhabitants))
                    .unwrap_or_else(|| Err(Failure::default())),
            };
            self.done.fetch_add(1, Relaxed);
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
        if error.is_none()
            && (lin.gf_type.is_none() || self.categories.result(lin).and(self.categories.arguments(lin)).is_some())
        {
            self.unexplained.push(lin);
        }
        self.costly_entries += usize::from(is_costly && lin.is_gf_entry());
        let is_error =
            lin.gf_type.is_none() || (is_costly && !lin.args.is_empty()) || self.costly_entries > MOST_COSTLY_ENTRIES;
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

/// The warning for a function of a GF module that ran into an error.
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
