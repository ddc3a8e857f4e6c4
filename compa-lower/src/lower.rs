//! Lowers every `lin` of a checked program, and puts the grammar together.

use std::sync::Arc;

use compa_syntax::Diagnostic;
use compa_types::program::{Lin, Program};
use idl_pmcfg_core::grammar::{
    Argument, CategoryId, Function, FunctionId, Grammar, GrammarBuilder, Guess, InvalidGrammar, Location, PatternId,
};
use rustc_hash::FxHashMap;

use crate::categories::Categories;
use crate::instances::{Instances, Rule};
use crate::schedule::Scheduler;
use crate::sources::{SourceLoader, Sources};
use crate::terms::Terms;
use crate::{conditions, has_errors, load, reach, settings, waste};

pub(crate) fn lower(
    program: &Program,
    files: Option<&dyn SourceLoader>,
    reads_model: bool,
    sources: &Sources,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Grammar> {
    let categories = Categories::new(program, diagnostics);
    let (mut settings, roots) = settings::settings(program, files.filter(|_| reads_model), sources, diagnostics);
    let terms = Terms::new(program, &categories);
    settings.terms = terms.read(&program.terms, diagnostics);
    settings.relations = terms.read_relations(&program.relations, diagnostics);
    let mut lowering = Lowering {
        program,
        categories: &categories,
        terms: &terms,
        sources,
        diagnostics,
        builder: GrammarBuilder::new(&*program.name),
        category_ids: Vec::new(),
        functions: Vec::new(),
        file_names: FxHashMap::default(),
    };
    let mut scheduler = Scheduler::new(program, &categories, &settings.punctuation, files);
    let finished = lowering.run(&mut scheduler);
    if !has_errors(lowering.diagnostics) {
        lowering.diagnostics.extend(scheduler.unexplained_failures());
    }
    finished?;
    [settings.start, settings.period] = [roots.start, roots.period].map(|root| lowering.category_ids[root?]);
    let Lowering { builder, functions, category_ids, diagnostics, .. } = lowering;
    if has_errors(diagnostics) {
        return None;
    }
    let blame = |fault: InvalidGrammar| match fault.function {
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
    terms: &'p Terms<'p>,
    sources: &'p Sources,
    diagnostics: &'p mut Vec<Diagnostic>,
    builder: GrammarBuilder,
    category_ids: Vec<Option<CategoryId>>,
    /// By the id of their function.
    functions: Vec<&'p Lin>,
    file_names: FxHashMap<usize, Arc<str>>,
}

impl<'p> Lowering<'p> {
    /// The rules come first, since their conditions decide which params the words need.
    fn run(&mut self, scheduler: &mut Scheduler<'p>) -> Option<()> {
        let (words, phrases): (Vec<&Lin>, Vec<&Lin>) = self.program.lins.iter().partition(|lin| lin.args.is_empty());
        if self.program.has_gf_rules && !self.program.is_excerpt {
            scheduler.find_inhabitants();
        }
        let mut with_rules = scheduler.evaluate(&phrases, &|_| false, self.diagnostics)?;
        let watched = conditions::watched_fields(self.program.categories.len(), &with_rules);
        for (category, watched) in watched.iter().enumerate() {
            let id = self.categories.compiled(category, watched).map(|category| self.builder.category(category));
            self.category_ids.push(id);
        }
        let mut functions: Vec<FunctionId> =
            with_rules.iter().map(|(lin, _)| self.function(lin)).collect::<Option<_>>()?;
        for batch in scheduler.batches(&words) {
            for (lin, mut instances) in
                scheduler.evaluate(batch, &|lin| watched[lin.category].is_empty(), self.diagnostics)?
            {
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
            .try_for_each(|((lin, instances), function)| self.add_rules(lin, instances, function, &watched))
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
        function.guess = lin.is_literal.then_some(match &*lin.name.text {
            "Int" => Guess::Int,
            "Float" => Guess::Float,
            _ => Guess::String,
        });
        settings::attributes(&mut function, &lin.attributes, self.terms, self.diagnostics);
        self.functions.push(lin);
        Some(self.builder.function(function))
    }

    /// What a rule asks of each argument. The hidden params of a category come after its own.
    fn patterns(&mut self, lin: &Lin, rule: &Rule, watched: &[Vec<u32>]) -> Option<Vec<PatternId>> {
        let width = |category: usize| Some(self.categories.layout(category)?.params as usize + watched[category].len());
        let mut values: Vec<Vec<_>> =
            lin.args.iter().map(|arg| Some(vec![None; width(arg.1)?])).collect::<Option<_>>()?;
        for &(arg, param, value) in &rule.params {
            values[arg as usize][param as usize] = Some(value);
        }
        for &(arg, field, filling) in &rule.conditions {
            let (values, watched) = (&mut values[arg as usize], &watched[lin.args[arg as usize].1]);
            let param = values.len() - watched.len() + watched.binary_search(&field).ok()?;
            values[param] = Some(filling as u32);
        }
        lin.args
            .iter()
            .zip(values)
            .map(|(arg, values)| Some(self.builder.pattern(self.category_ids[arg.1]?, values)))
            .collect()
    }

    fn add_rules(&mut self, lin: &Lin, instances: Instances, function: FunctionId, watched: &[Vec<u32>]) -> Option<()> {
        let Instances { exprs, rules, .. } = instances;
        if rules.is_empty() {
            self.diagnostics.push(waste::builds_nothing(lin, "no arguments meet its conditions"));
        }
        let mut emitted = FxHashMap::default();
        let mut tags = lin.attributes.iter().find(|attribute| &*attribute.name.text == "tags");
        for mut rule in rules {
            let result = self.builder.nonterminal(self.category_ids[lin.category]?, std::mem::take(&mut rule.values));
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
            if let Some(tags) = tags.take() {
                let message =
                    "`@tags` has no effect here: it is for a `lin` without arguments, whose fields are lists of forms";
                self.diagnostics.push(tags.name.span.warning(message));
            }
            let args = self.patterns(lin, &rule, watched)?;
            let body = rule.body.iter().map(|&node| exprs.emit(node, &mut self.builder, &mut emitted)).collect();
            let body = self.builder.body(body);
            self.builder.rule(function, result, args, body);
        }
        Some(())
    }
}
