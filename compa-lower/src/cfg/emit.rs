//! Hands the rules of a `.cfg` file to the grammar builder.

use std::collections::hash_map::Entry;

use compa_syntax::Diagnostic;
use compa_syntax::cfg::{File, Rule};
use idl_pmcfg_core::grammar::{
    Argument, BodyId, Category, CategoryId, Forms, Function, FunctionId, Grammar, GrammarBuilder, Label, Location,
    Param, PatternId, Settings,
};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::automaton::{Automaton, START};
use super::label;
use super::residual::{Residuals, TooLarge};
use super::symbols::{Precedence, SymbolId, Symbols};

/// The most steps in all the automata of a file. A rule of n distinct daughters in free order has n·2ⁿ⁻¹.
const MAX_STEPS: usize = 1_200_000;
/// Bounds the time and memory that go into finding the steps.
const MAX_WORK: usize = 30 * MAX_STEPS;

pub(super) fn grammar(
    name: &str,
    text: &str,
    file: &File,
    symbols: &Symbols,
    precedence: &Precedence,
    start: SymbolId,
) -> Result<Grammar, Diagnostic> {
    let mut builder = GrammarBuilder::new(name);
    let categories: Vec<Option<CategoryId>> = symbols
        .iter()
        .map(|symbol| (!symbol.terminal).then(|| builder.category(category(&symbol.text, Vec::new()))))
        .collect();
    let mut settings = Settings::default();
    settings.start = categories[start];

    let mut by_mother = IndexMap::<SymbolId, Vec<&Rule>, FxBuildHasher>::default();
    file.rules.iter().for_each(|rule| by_mother.entry(symbols.id(&rule.mother)).or_default().push(rule));
    let line_ends = text.match_indices('\n').map(|(at, _)| at).collect();
    let mut emitter = Emitter { builder, symbols, categories, line_ends, names: FxHashMap::default() };
    let mut residuals = Residuals::new(precedence, MAX_WORK);
    let mut steps_left = MAX_STEPS;
    for alternatives in by_mother.values() {
        if alternatives.iter().all(|rule| rule.daughters.is_fixed()) {
            emitter.fixed(alternatives);
            continue;
        }
        let automaton = Automaton::new(alternatives, symbols, &mut residuals, steps_left);
        let automaton = automaton.map_err(|TooLarge| too_large(alternatives))?;
        steps_left -= automaton.steps.len();
        emitter.unordered(alternatives, &automaton);
    }
    emitter.builder.finish(settings).map_err(|invalid| Diagnostic::error().with_message(invalid))
}

fn too_large(alternatives: &[&Rule]) -> Diagnostic {
    let unordered = alternatives.iter().filter(|rule| !rule.daughters.is_fixed());
    let widest = unordered.max_by_key(|rule| rule.daughters.symbols().len()).unwrap_or(&alternatives[0]);
    Diagnostic::error()
        .with_message(format!("the daughters of `{}` are too free in their order", widest.mother.text))
        .with_label(label(&widest.span, "order some of these, or group them under a category"))
        .with_note(format!(
            "the unordered rules of a file may take {MAX_STEPS} steps in all, which allows for 17 distinct daughters \
             in any order; each one more doubles the number"
        ))
}

fn category(name: &str, params: Vec<Param>) -> Category {
    Category::new(name, vec![Label::new("s")], params)
}

struct Emitter<'a> {
    builder: GrammarBuilder,
    symbols: &'a Symbols<'a>,
    /// By symbol; a terminal has none.
    categories: Vec<Option<CategoryId>>,
    line_ends: Vec<usize>,
    /// How many rules have wanted a name for the same daughter categories.
    names: FxHashMap<(String, Vec<SymbolId>), usize>,
}

/// What a function takes, and how it puts that together.
#[derive(Clone)]
struct Signature {
    args: Vec<Argument>,
    /// The patterns of the arguments that are daughters.
    daughters: Vec<PatternId>,
    body: BodyId,
}

impl Emitter<'_> {
    /// Plain context-free rules. One that is written twice counts once, with its higher weight.
    fn fixed(&mut self, alternatives: &[&Rule]) {
        let mut distinct = IndexMap::<Vec<SymbolId>, &Rule, FxBuildHasher>::default();
        for &rule in alternatives {
            let daughters = rule.daughters.symbols().into_iter().filter(|symbol| !symbol.text.is_empty());
            let kept = distinct.entry(daughters.map(|symbol| self.symbols.id(symbol)).collect()).or_insert(rule);
            if rule.weight > kept.weight {
                *kept = rule;
            }
        }
        for (daughters, rule) in distinct {
            let name = self.name(rule);
            let result = self.builder.nonterminal(self.mother(rule), Vec::new());
            if daughters.iter().all(|&daughter| self.categories[daughter].is_none()) {
                let words: Vec<&str> = daughters.iter().map(|&daughter| &*self.symbols.get(daughter).text).collect();
                let mut forms = Forms::default();
                forms.push(0, &words.join(" "));
                let function = self.function(rule, name, Vec::new());
                self.builder.entry(function, result, &forms);
            } else {
                let signature = self.signature(None, &daughters);
                let function = self.function(rule, name, signature.args);
                self.builder.rule(function, result, signature.daughters, signature.body);
            }
        }
    }

    /// A step becomes a rule that adds one daughter to those before it. The last one gives the visible category.
    fn unordered(&mut self, alternatives: &[&Rule], automaton: &Automaton) {
        let names: Vec<String> = alternatives.iter().map(|rule| self.name(rule)).collect();
        let first = alternatives[0];
        let states = (1..automaton.states).map(|state| Label::new(state.to_string())).collect();
        let mut helper = category(&format!("{}…", first.mother.text), vec![Param::new("state", states)]);
        helper.hidden = true;
        let helper_name = helper.name.clone();
        let helper = self.builder.category(helper);
        let mother = self.builder.nonterminal(self.mother(first), Vec::new());
        let values = 0..automaton.states as u32 - 1;
        let results: Vec<_> = values.clone().map(|value| self.builder.nonterminal(helper, vec![value])).collect();
        let patterns: Vec<_> = values.map(|value| self.builder.pattern(helper, vec![Some(value)])).collect();

        if let Some(index) = automaton.empty {
            let function = self.function(alternatives[index], names[index].clone(), Vec::new());
            let body = self.signature(None, &[]).body;
            self.builder.rule(function, mother, Vec::new(), body);
        }
        let mut functions = FxHashMap::default();
        for step in &automaton.steps {
            let onward = step.to.map(|to| (None, results[to - 1]));
            for (ends, result) in onward.into_iter().chain(step.ends.map(|index| (Some(index), mother))) {
                let (function, signature) = match functions.entry((ends, step.from == START, step.daughter)) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(vacant) => {
                        let earlier = (step.from != START).then(|| Argument::new(&helper_name, helper));
                        let signature = self.signature(earlier, &[step.daughter]);
                        let args = signature.args.clone();
                        let function = match ends {
                            Some(index) => self.function(alternatives[index], names[index].clone(), args),
                            None => self.located(first, Function::new(&helper_name, args, helper)),
                        };
                        vacant.insert((function, signature))
                    }
                };
                let earlier = (step.from != START).then(|| patterns[step.from - 1]);
                let args = earlier.into_iter().chain(signature.daughters.iter().copied()).collect();
                self.builder.rule(*function, result, args, signature.body);
            }
        }
    }

    fn signature(&mut self, earlier: Option<Argument>, daughters: &[SymbolId]) -> Signature {
        let mut args = Vec::from_iter(earlier);
        let mut parts = Vec::from_iter(args.first().map(|_| self.builder.field(0, 0)));
        let mut patterns = Vec::new();
        for &daughter in daughters {
            let text = &self.symbols.get(daughter).text;
            let Some(category) = self.categories[daughter] else {
                parts.push(self.builder.words(text));
                continue;
            };
            parts.push(self.builder.field(args.len() as u32, 0));
            args.push(Argument::new(text, category));
            patterns.push(self.builder.pattern(category, Vec::new()));
        }
        let whole = self.builder.concat(parts);
        Signature { args, daughters: patterns, body: self.builder.body(vec![whole]) }
    }

    /// A rule is called after its mother and its terminals, so that a term reads like a bracketed tree.
    fn name(&mut self, rule: &Rule) -> String {
        let (terminals, categories): (Vec<_>, Vec<_>) =
            rule.daughters.symbols().into_iter().partition(|symbol| symbol.terminal);
        let mut words: Vec<&str> = terminals.iter().flat_map(|terminal| terminal.text.split_whitespace()).collect();
        if !rule.daughters.is_fixed() {
            words = IndexSet::<_, FxBuildHasher>::from_iter(words).into_iter().collect();
        }
        words.insert(0, &rule.mother.text);
        let mut name = words.join("_");
        if !terminals.is_empty() {
            let categories = categories.iter().map(|category| self.symbols.id(category)).collect();
            let uses = self.names.entry((name.clone(), categories)).or_default();
            *uses += 1;
            if *uses > 1 {
                name = format!("{name}_{uses}");
            }
        }
        // In a term these would be read as parentheses, as a quoted name and as an erased argument.
        match name.contains(['(', ')']) || name.starts_with('\'') || name == "?" {
            true => format!("'{}'", name.replace('\\', "\\\\").replace('\'', "\\'")),
            false => name,
        }
    }

    fn mother(&self, rule: &Rule) -> CategoryId {
        self.categories[self.symbols.id(&rule.mother)].expect("a mother is not a terminal")
    }

    fn function(&mut self, rule: &Rule, name: String, args: Vec<Argument>) -> FunctionId {
        let mut function = Function::new(name, args, self.mother(rule));
        function.weight = rule.weight;
        self.located(rule, function)
    }

    fn located(&mut self, rule: &Rule, mut function: Function) -> FunctionId {
        let line = self.line_ends.partition_point(|&end| end < rule.span.start) + 1;
        function.location = Location::new("".into(), line as u32);
        self.builder.function(function)
    }
}
