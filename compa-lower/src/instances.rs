//! Runs a `lin` under every combination of the choices that it reads, which gives its rules or its entries.

use std::sync::Arc;

use compa_syntax::{Diagnostic, Span};
use compa_types::program::Lin;
use compa_types::term::{Operator, Term};
use idl_pmcfg_core::grammar::Forms;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use crate::categories::Categories;
use crate::eval::{Decision, Filling, Kind, Leaves, Machine, Outcome, Stop, Variable};
use crate::exprs::{Exprs, Node, NodeId};
use crate::inhabitants::Inhabitants;
use crate::layout::Layout;
use crate::limits::{
    MAX_EVALUATION_DEPTH, MAX_FUNCTION_RULES, MAX_FUNCTION_STEPS, MAX_GF_FUNCTION_STEPS, MAX_RULE_STEPS,
    MAX_STEPS_PER_GF_FIELD,
};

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
    pub(crate) linref: Option<&'p Term>,
    /// Whether plain lists of forms may become entries.
    pub(crate) makes_entries: bool,
}

/// The strings of a rule, which hold for as long as its first `decisions` stay as they are.
struct Body {
    nodes: Vec<NodeId>,
    decisions: usize,
}

impl<'p> Job<'p> {
    /// `known` has the inhabitants of each category, or of none.
    pub(crate) fn instances(self, machine: &mut Machine<'p>, known: &[Arc<Inhabitants>]) -> Result<Instances, Failure> {
        let (mut instances, mut last) = (Instances::default(), None);
        self.each_run(machine, known, &mut instances, |machine, leaves, all, unchanged| {
            last.take_if(|last: &mut Body| last.decisions > unchanged);
            self.add(machine, leaves?, all, &mut last)
        })?;
        Ok(instances)
    }

    /// The params of its results, each as a rule that has nothing else. A fault is left for [`Self::instances`] to find.
    pub(crate) fn results(self, machine: &mut Machine<'p>, known: &[Arc<Inhabitants>]) -> (Instances, bool) {
        let mut instances = Instances::default();
        let outcome = self.each_run(machine, known, &mut instances, |machine, leaves, all, _| {
            let read = |mut leaves| machine.read_leaves(&mut leaves, self.result, Kind::Params, None).map(|()| leaves);
            let values =
                leaves.and_then(read).map_err(|stop| if let Stop::Fault(_) = stop { Stop::Skip } else { stop })?.params;
            all.rules.insert(Rule { values, params: Vec::new(), conditions: Vec::new(), body: Vec::new() });
            Ok(())
        });
        (instances, outcome.is_ok())
    }

    fn most_rule_steps(self) -> u32 {
        MAX_RULE_STEPS + if self.lin.gf_args.is_empty() { 0 } else { MAX_STEPS_PER_GF_FIELD * self.result.fields }
    }

    /// `take` is also told how many of the decisions are as they were in the run before.
    fn each_run(
        self,
        machine: &mut Machine<'p>,
        known: &[Arc<Inhabitants>],
        instances: &mut Instances,
        mut take: impl FnMut(&mut Machine<'p>, Outcome<Leaves<'p>>, &mut Instances, usize) -> Outcome<()>,
    ) -> Result<(), Failure> {
        let args = self.categories.arguments(self.lin).ok_or_else(Failure::default)?;
        let most_steps = match self.lin.gf_type {
            Some(_) if args.is_empty() => MAX_RULE_STEPS.into(),
            Some(_) => MAX_GF_FUNCTION_STEPS,
            None => MAX_FUNCTION_STEPS,
        };
        let arg_params = args.iter().map(|arg| arg.params as usize).sum::<usize>();
        let inhabitants = self.lin.args.iter().map(|arg| known.get(arg.1).filter(|own| !own.is_empty()).cloned());

        machine.start_function(inhabitants.collect(), self.most_rule_steps());
        let mut unchanged = 0;
        loop {
            let made = machine.decisions.len();
            let leaves = machine.run(self.lin, &args);
            let outcome = take(machine, leaves, instances, unchanged);
            // Starting a run and keeping its rule cost about as much as these steps.
            instances.steps += u64::from(machine.steps()) + 16 + arg_params as u64;
            instances.is_lacking |= matches!(outcome, Err(Stop::Lacking));
            unchanged = match outcome {
                Ok(()) | Err(Stop::Skip | Stop::Lacking) if machine.advance() => machine.decisions.len() - 1,
                Ok(()) | Err(Stop::Skip | Stop::Lacking) => return Ok(()),
                Err(Stop::Branch(decision)) => {
                    machine.branch(made, *decision);
                    0
                }
                Err(stop) => return Err(self.failure(machine, stop)),
            };
            if instances.rules.len() + instances.entries.len() > MAX_FUNCTION_RULES {
                return Err(self.explosion(machine, format!("more than {MAX_FUNCTION_RULES} rules")));
            }
            if instances.steps > most_steps {
                return Err(self.explosion(machine, format!("more than {most_steps} steps")));
            }
        }
    }

    /// GF's rules hand many params on that their strings do not depend on. So there the strings are read first, and
    /// serve again while only later decisions change.
    fn add(
        self,
        machine: &mut Machine<'p>,
        mut leaves: Leaves<'p>,
        all: &mut Instances,
        last: &mut Option<Body>,
    ) -> Outcome<()> {
        let is_gf_rule = !self.lin.gf_args.is_empty();
        if last.is_none() {
            machine.read_leaves(
                &mut leaves,
                self.result,
                if is_gf_rule { Kind::Strings } else { Kind::Both },
                self.linref,
            )?;
            all.size += self.result.leaves() as usize;
        }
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
        let body = match last {
            Some(last) => last.nodes.clone(),
            None => machine.body(&leaves, &mut all.exprs, self.lin.name.span)?,
        };
        if is_gf_rule {
            last.get_or_insert_with(|| Body { nodes: body.clone(), decisions: machine.decisions.len() });
            machine.read_leaves(&mut leaves, self.result, Kind::Params, None)?;
        }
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
        let (recursing, most_steps) = (machine.recursing(), self.most_rule_steps());
        let error = match (&stop, recursing) {
            (Stop::TooDeep, Some((oper, call))) => {
                let error = call.error(format!("the recursion in `{oper}` does not end, so `{name}` cannot be compiled"));
                Some(error.with_note(format!("evaluation may nest {MAX_EVALUATION_DEPTH} levels deep")))
            }
            (Stop::TooDeep, None) => Some(span.error(format!(
                "`{name}` is defined in terms of itself, or its evaluation nests more than {MAX_EVALUATION_DEPTH} levels deep"
            ))),
            (Stop::TooLong, Some((oper, call))) => {
                Some(call.error(format!("the recursion in `{oper}` takes more than {most_steps} steps for `{name}`")))
            }
            (Stop::TooLong, None) => {
                let error = span.error(format!("`{name}` explodes: one rule of it takes more than {most_steps} steps"));
                Some(error.with_note("its strings are too long, or have too many alternatives"))
            }
            (Stop::Fault(error), _) => error.as_deref().cloned(),
            (Stop::Skip | Stop::Lacking | Stop::Several(_) | Stop::Branch(_), _) => None,
        };
        Failure {
            error,
            is_costly: matches!(stop, Stop::TooLong) || (matches!(stop, Stop::TooDeep) && !self.lin.is_gf_entry()),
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
        error.notes.push(match self.lin.gf_args.is_empty() {
            true => "split it into functions that each read fewer params, or use `\\/` within a field".to_owned(),
            false => {
                format!("a `.cp` file can replace it, or leave it out with `include rules \"…\" - [{}]`", name.text)
            }
        });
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
