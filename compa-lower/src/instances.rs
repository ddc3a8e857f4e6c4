//! Runs a `lin` under every combination of the choices that it reads, which gives its rules or its entries.

use compa_syntax::{Diagnostic, Span};
use compa_types::program::Lin;
use compa_types::term::Operator;
use idl_pmcfg_core::grammar::Forms;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use crate::categories::Categories;
use crate::eval::{Decision, Filling, Leaves, Machine, Outcome, Stop, Variable};
use crate::exprs::{Exprs, Node, NodeId};
use crate::layout::Layout;
use crate::limits::{MAX_EVALUATION_DEPTH, MAX_FUNCTION_RULES, MAX_FUNCTION_STEPS, MAX_RULE_STEPS};

/// A `lin` with its params resolved.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Rule {
    /// Of the result's params.
    pub(crate) values: Vec<u32>,
    /// Each param that is read: its argument, its index there, and its value. Sorted.
    pub(crate) params: Vec<(u32, u32, u32)>,
    /// What must hold of an argument's field.
    pub(crate) conditions: Vec<(u32, u32, Filling)>,
    pub(crate) body: Vec<NodeId>,
}

pub(crate) struct Entry {
    pub(crate) values: Vec<u32>,
    pub(crate) forms: Forms,
}

#[derive(Default)]
pub(crate) struct Instances {
    pub(crate) exprs: Exprs,
    pub(crate) rules: IndexSet<Rule, FxBuildHasher>,
    pub(crate) entries: Vec<Entry>,
    /// The fields and params of all of them.
    pub(crate) size: usize,
    /// What it took to find them.
    pub(crate) steps: u64,
    /// Whether some entry has a form.
    pub(crate) has_forms: bool,
    /// Whether a GF entry says that the language lacks the word.
    pub(crate) is_lacking: bool,
}

/// Why a `lin` has no instances.
#[derive(Default)]
pub(crate) struct Failure {
    /// `None` if the checker has reported it.
    pub(crate) error: Option<Diagnostic>,
    /// Whether it took long to find, so that looking for more of its kind would take longer.
    pub(crate) is_costly: bool,
}

/// A `lin`, with what is needed to run it.
#[derive(Clone, Copy)]
pub(crate) struct Job<'p> {
    pub(crate) lin: &'p Lin,
    pub(crate) result: &'p Layout,
    pub(crate) categories: &'p Categories,
    /// Whether plain lists of forms may become entries.
    pub(crate) makes_entries: bool,
}

impl<'p> Job<'p> {
    pub(crate) fn instances(self, machine: &mut Machine<'p>) -> Result<Instances, Failure> {
        let args = self.lin.args.iter().map(|arg| self.categories.layout(arg.1)).collect::<Option<Vec<_>>>();
        let args = args.ok_or_else(Failure::default)?;
        let most_steps = if self.lin.gf_type.is_some() { MAX_RULE_STEPS.into() } else { MAX_FUNCTION_STEPS };
        let arg_params = args.iter().map(|arg| arg.params as usize).sum::<usize>();
        let mut instances = Instances::default();

        machine.start_function();
        loop {
            let known = machine.decisions.len();
            let outcome =
                machine.run(self.lin, &args, self.result).and_then(|leaves| self.add(machine, leaves, &mut instances));
            // Starting a run and keeping its rule cost about as much as these steps.
            instances.steps += u64::from(machine.steps()) + 16 + arg_params as u64;
            let goes_on = match outcome {
                Ok(()) | Err(Stop::Skip) => machine.advance(),
                Err(Stop::Lacking) => {
                    instances.is_lacking = true;
                    machine.advance()
                }
                Err(Stop::Branch(decision)) => {
                    machine.branch(known, *decision);
                    true
                }
                Err(stop) => return Err(self.failure(machine, stop)),
            };
            if !goes_on {
                return Ok(instances);
            }
            if instances.rules.len() + instances.entries.len() > MAX_FUNCTION_RULES {
                return Err(self.explosion(machine, format!("more than {MAX_FUNCTION_RULES} rules")));
            }
            if instances.steps > most_steps {
                return Err(self.explosion(machine, format!("more than {most_steps} steps")));
            }
        }
    }

    fn add(self, machine: &mut Machine<'p>, leaves: Leaves<'p>, all: &mut Instances) -> Outcome<()> {
        all.size += self.result.leaves() as usize;
        if self.makes_entries {
            let mut forms = Forms::default();
            let mut has_forms = false;
            let mut add = |field, form: &str| {
                has_forms = true;
                forms.push(field, form)
            };
            if machine.forms(&leaves, &mut add)? {
                all.has_forms |= has_forms;
                all.entries.push(Entry { values: leaves.params, forms });
                return Ok(());
            }
        }
        let body = machine.body(&leaves, &mut all.exprs, self.lin.name.span)?;
        let mut rule = Rule { values: leaves.params, params: Vec::new(), conditions: Vec::new(), body };
        for &Decision { variable, value, .. } in &machine.decisions {
            match variable {
                Variable::Param { arg, param } => rule.params.push((arg, param, value)),
                Variable::Filled { arg, field } => rule.conditions.push((arg, field, Filling::ALL[value as usize])),
                Variable::Choice(_) => {}
            }
        }
        rule.params.sort_unstable();
        all.size += rule.params.len();
        all.rules.insert(rule);
        Ok(())
    }

    fn failure(self, machine: &Machine, stop: Stop) -> Failure {
        let (name, span) = (&self.lin.name.text, self.lin.name.span);
        let recursing = machine.recursing();
        let error = match (&stop, recursing) {
            (Stop::TooDeep, Some((oper, call))) => {
                let error = call.error(format!("the recursion in `{oper}` does not end, so `{name}` cannot be compiled"));
                Some(error.with_note(format!("evaluation may nest {MAX_EVALUATION_DEPTH} levels deep")))
            }
            (Stop::TooDeep, None) => Some(span.error(format!(
                "`{name}` is defined in terms of itself, or its evaluation nests more than {MAX_EVALUATION_DEPTH} levels deep"
            ))),
            (Stop::TooLong, Some((oper, call))) => {
                Some(call.error(format!("the recursion in `{oper}` takes more than {MAX_RULE_STEPS} steps for `{name}`")))
            }
            (Stop::TooLong, None) => {
                let error = span.error(format!("`{name}` explodes: one rule of it takes more than {MAX_RULE_STEPS} steps"));
                Some(error.with_note("its strings are too long, or have too many alternatives"))
            }
            (Stop::Fault(error), _) => error.as_deref().cloned(),
            (Stop::Skip | Stop::Lacking | Stop::Several(_) | Stop::Branch(_), _) => None,
        };
        Failure {
            error,
            is_costly: matches!(stop, Stop::TooLong) || (matches!(stop, Stop::TooDeep) && self.lin.gf_type.is_none()),
        }
    }

    fn explosion(self, machine: &Machine, excess: String) -> Failure {
        const MOST_SHOWN: usize = 8;
        let mut decisions = machine.decisions.clone();
        decisions.sort_by_key(|decision| std::cmp::Reverse(decision.count));
        let (name, count) = (&self.lin.name, decisions.len());
        let message = format!(
            "`{}` explodes: the combinations of the {count} params and choices that it reads take {excess}",
            name.text
        );
        let mut error = name.span.error(message);
        let mut causes = Vec::new();
        for &Decision { variable, count, span, .. } in decisions.iter().take(MOST_SHOWN) {
            let part = |arg: u32| &self.lin.args[arg as usize];
            causes.push(match variable {
                Variable::Param { arg, param } => {
                    format!(
                        "`{}.{}` ({count} values)",
                        part(arg).0.text,
                        self.categories.param_name(part(arg).1, param)
                    )
                }
                Variable::Filled { arg, .. } => format!("a condition on `{}`", part(arg).0.text),
                Variable::Choice(_) => {
                    error.labels.extend((span != Span::default()).then(|| span.label(format!("{count} values"))));
                    format!("a `for` or variants ({count} values)")
                }
            });
        }
        causes.dedup();
        error.notes.push(format!("the largest are {}", causes.join(", ")));
        error.notes.push("split it into functions that each read fewer params, or use `\\/` within a field".to_owned());
        Failure { error: Some(error), is_costly: true }
    }
}

impl Instances {
    /// Joins rules that differ in one field alone: the `for` that made them only picks a form.
    pub(crate) fn merge_rules(&mut self) {
        let mut groups = IndexMap::<_, Vec<Vec<NodeId>>, FxBuildHasher>::default();
        for Rule { values, params, conditions, body } in std::mem::take(&mut self.rules) {
            groups.entry((values, params, conditions)).or_default().push(body);
        }
        for ((values, params, conditions), mut bodies) in groups {
            let mut differing =
                (0..bodies[0].len()).filter(|&field| bodies.iter().any(|body| body[field] != bodies[0][field]));
            if let (Some(field), None) = (differing.next(), differing.next()) {
                let options = bodies.iter().map(|body| body[field]).collect();
                bodies.truncate(1);
                bodies[0][field] = self.exprs.add(Node::Operation(Operator::Choice, options));
            }
            let rule =
                |body| Rule { values: values.clone(), params: params.clone(), conditions: conditions.clone(), body };
            self.rules.extend(bodies.into_iter().map(rule));
        }
    }
}
