//! Lowers every `lin` of a checked program, and puts the grammar together.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use codespan_reporting::diagnostic::LabelStyle;
use compa_syntax::Diagnostic;
use compa_types::program::{Lin, Program};
use idl_pmcfg_core::grammar::{Argument, CategoryId, Function, FunctionId, Grammar, GrammarBuilder, Location};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::categories::Categories;
use crate::eval::Machine;
use crate::instances::{Failure, Instances, Job};
use crate::limits::{MAX_GRAMMAR_FIELDS, MAX_RULES};
use crate::sources::{SourceLoader, Sources};
use crate::{conditions, has_errors, load, reach, settings};

/// This many `lin`s are evaluated side by side before their entries are packed into the grammar.
const BATCH: usize = 1_024;
/// After this many entries of GF lexica that ran into a limit, compilation stops.
const MOST_COSTLY_ENTRIES: usize = 20;

pub(crate) fn lower(
    program: &Program,
    files: &dyn SourceLoader,
    sources: &Sources,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Grammar> {
    let categories = Categories::new(program, diagnostics);
    let (mut settings, start) = settings::settings(program, files, sources, diagnostics);
    let mut lowering = Lowering {
        program,
        categories: &categories,
        sources,
        diagnostics,
        builder: GrammarBuilder::new(&*program.name),
        category_ids: Vec::new(),
        functions: Vec::new(),
        file_names: FxHashMap::default(),
        rules: AtomicUsize::new(0),
        fields: AtomicUsize::new(0),
        costly_entries: 0,
        machines: (0..rayon::current_num_threads()).map(|_| Mutex::new(Machine::new(program))).collect(),
    };
    lowering.run()?;
    settings.start = start.and_then(|start| lowering.category_ids[start]);
    let Lowering { builder, functions, category_ids, diagnostics, .. } = lowering;
    if has_errors(diagnostics) {
        return None;
    }
    let blame = |fault: idl_pmcfg_core::grammar::InvalidGrammar| match fault.function {
        Some(function) => functions[function.index()].name.span.error(fault),
        None => Diagnostic::error().with_message(fault),
    };
    let grammar = builder.finish(settings).map_err(|fault| diagnostics.push(blame(fault))).ok()?;
    reach::warn(program, &grammar, &category_ids, diagnostics);
    Some(grammar)
}

struct Lowering<'p> {
    program: &'p Program,
    categories: &'p Categories,
    sources: &'p Sources,
    diagnostics: &'p mut Vec<Diagnostic>,
    builder: GrammarBuilder,
    category_ids: Vec<Option<CategoryId>>,
    /// By the id of their function.
    functions: Vec<&'p Lin>,
    file_names: FxHashMap<usize, Arc<str>>,
    rules: AtomicUsize,
    fields: AtomicUsize,
    costly_entries: usize,
    /// One for each thread.
    machines: Vec<Mutex<Machine<'p>>>,
}

impl<'p> Lowering<'p> {
    /// The rules come first, since their conditions decide which params the words need.
    fn run(&mut self) -> Option<()> {
        let (words, phrases): (Vec<&Lin>, Vec<&Lin>) = self.program.lins.iter().partition(|lin| lin.args.is_empty());
        let mut with_rules = self.evaluate(&phrases, &|_| false)?;
        let watched = conditions::watched_fields(self.program.categories.len(), &with_rules);
        for (category, watched) in watched.iter().enumerate() {
            let id = self.categories.compiled(category, watched).map(|category| self.builder.category(category));
            self.category_ids.push(id);
        }
        let mut functions: Vec<FunctionId> =
            with_rules.iter().map(|(lin, _)| self.function(lin)).collect::<Option<_>>()?;
        for batch in words.chunks(BATCH) {
            for (lin, mut instances) in self.evaluate(batch, &|lin| watched[lin.category].is_empty())? {
                let (function, category) = (self.function(lin)?, self.category_ids[lin.category]?);
                for entry in std::mem::take(&mut instances.entries) {
                    let result = self.builder.nonterminal(category, entry.values);
                    self.builder.entry(function, result, &entry.forms);
                }
                if !instances.rules.is_empty() {
                    with_rules.push((lin, instances));
                    functions.push(function);
                }
            }
        }
        if let Err(index) = conditions::split_rules(&watched, &mut with_rules) {
            let name = &with_rules[index].0.name;
            let message =
                format!("`{}` explodes: conditions tell apart too many combinations of empty fields", name.text);
            self.diagnostics.push(name.span.error(message));
            return None;
        }
        with_rules
            .into_iter()
            .zip(functions)
            .try_for_each(|((lin, instances), function)| self.add_rules(lin, instances, function))
    }

    /// The instances of those `lin`s that have no error, unless compilation has to stop.
    fn evaluate(
        &mut self,
        lins: &[&'p Lin],
        makes_entries: &(dyn Fn(&Lin) -> bool + Sync),
    ) -> Option<Vec<(&'p Lin, Instances)>> {
        // Nothing after the first `lin` that explodes is needed, whichever thread gets there first.
        let last_needed = AtomicUsize::new(usize::MAX);
        let categories = self.categories;
        let work = |(index, &lin): (usize, &&'p Lin)| {
            let machine = &mut *self.machines[rayon::current_thread_index().unwrap_or(0)].lock().ok()?;
            let result =
                categories.result(lin).filter(|_| index <= last_needed.load(Relaxed) && !self.is_too_large())?;
            let mut outcome = Job { lin, result, categories, makes_entries: makes_entries(lin) }.instances(machine);
            match &mut outcome {
                Ok(instances) => {
                    instances.merge_rules();
                    self.rules.fetch_add(instances.rules.len(), Relaxed);
                    self.fields.fetch_add(instances.size, Relaxed);
                }
                Err(Failure { is_costly: true, .. }) => drop(last_needed.fetch_min(index, Relaxed)),
                Err(_) => {}
            }
            Some(outcome)
        };
        let outcomes: Vec<_> = lins.par_iter().enumerate().map(work).collect();
        let mut evaluated = Vec::new();
        for (index, (&lin, outcome)) in lins.iter().zip(outcomes).enumerate() {
            match outcome {
                Some(Ok(instances)) if !instances.rules.is_empty() || !instances.entries.is_empty() => {
                    evaluated.push((lin, instances))
                }
                Some(Ok(_)) if lin.gf_type.is_none() => {
                    let message = format!("`{}` builds nothing: every instance of it ends in `skip`", lin.name.text);
                    self.diagnostics.push(lin.name.span.warning(message));
                }
                Some(Err(Failure { error, is_costly })) => {
                    self.costly_entries += usize::from(is_costly);
                    let is_fatal = lin.gf_type.is_none() || self.costly_entries > MOST_COSTLY_ENTRIES;
                    self.diagnostics
                        .extend(error.map(|error| if is_fatal { within(lin, error) } else { left_out(lin, error) }));
                    if is_costly {
                        let rest = Some(&lins[index + 1..]).filter(|_| !is_fatal)?;
                        evaluated.extend(self.evaluate(rest, makes_entries)?);
                        break;
                    }
                }
                _ => {}
            }
        }
        if self.is_too_large() {
            self.refuse_size(&evaluated);
            return None;
        }
        Some(evaluated)
    }

    fn is_too_large(&self) -> bool {
        self.rules.load(Relaxed) > MAX_RULES || self.fields.load(Relaxed) > MAX_GRAMMAR_FIELDS
    }

    fn refuse_size(&mut self, evaluated: &[(&Lin, Instances)]) {
        let message =
            format!("the grammar has more than {MAX_RULES} rules, or more than {MAX_GRAMMAR_FIELDS} fields in them");
        self.diagnostics.push(match evaluated.iter().rev().max_by_key(|(_, instances)| instances.size) {
            Some((lin, instances)) => {
                let count = instances.rules.len() + instances.entries.len();
                lin.name.span.error(format!("{message}; `{}` alone has {count} rules", lin.name.text))
            }
            None => Diagnostic::error().with_message(message),
        });
    }

    fn function(&mut self, lin: &'p Lin) -> Option<FunctionId> {
        let args =
            lin.args.iter().map(|(name, category)| Some(Argument::new(&*name.text, self.category_ids[*category]?)));
        let mut function =
            Function::new(&*lin.name.text, args.collect::<Option<_>>()?, self.category_ids[lin.category]?);
        let file = lin.name.span.file();
        let name = || if file == 0 { Arc::default() } else { load::file_name(self.sources.path(file)).into() };
        function.location =
            Location::new(self.file_names.entry(file).or_insert_with(name).clone(), self.sources.line(lin.name.span));
        self.diagnostics
            .extend(lin.attributes.iter().filter_map(|attribute| settings::attribute(&mut function, attribute).err()));
        self.functions.push(lin);
        Some(self.builder.function(function))
    }

    fn add_rules(&mut self, lin: &Lin, instances: Instances, function: FunctionId) -> Option<()> {
        let Instances { exprs, rules, .. } = instances;
        let mut emitted = FxHashMap::default();
        for rule in rules {
            let result = self.builder.nonterminal(self.category_ids[lin.category]?, rule.values);
            // A word of a category with watched fields has come this far as a rule.
            if let Some(forms) = lin.args.is_empty().then(|| exprs.forms(&rule.body)).flatten() {
                self.builder.entry(function, result, &forms);
                continue;
            }
            if let Some(guess) = lin.attributes.iter().find(|attribute| &*attribute.name.text == "guess") {
                let message = "`@guess` is for a word: a `lin` without arguments, whose fields are lists of forms";
                self.diagnostics.push(guess.name.span.error(message));
                break;
            }
            let patterns = lin.args.iter().zip(rule.args);
            let args = patterns.map(|(arg, values)| Some(self.builder.pattern(self.category_ids[arg.1]?, values)));
            let args = args.collect::<Option<_>>()?;
            let body = rule.body.iter().map(|&node| exprs.emit(node, &mut self.builder, &mut emitted)).collect();
            let body = self.builder.body(body);
            self.builder.rule(function, result, args, body);
        }
        Some(())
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
