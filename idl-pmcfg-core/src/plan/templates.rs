//! Shares the automata of rules.
//!
//! Most rules of one `lin` differ only in their params, and most of its phrases only in the cells that they take from
//! their arguments' tables and in their own words. So an automaton is built for a rule's expressions with those numbered
//! from 0, as a *template*, and a large grammar has few.

use std::ops::Range;
use std::rc::Rc;

use super::automaton::Automaton;
use super::order::argument_order;
use super::term::Term;
use super::*;

/// The most work that one rule's cuts may take, in nodes of expressions.
const RULE_WORK: usize = 4_000_000;

/// An index into [`Templates::field_sets`].
pub(super) type FieldSet = u32;

/// Some fields of a function, and what a rule puts in them.
type UsedExprs = (FunctionId, FieldSet, SmallVec<[ExprId; 12]>);

/// An automaton whose moves are stored in the plan.
pub(super) struct Template {
    /// For each cut, its indices into [`Plan::moves`].
    pub(super) cuts: Vec<Range<u32>>,
    /// For each cut, whether just one move leads to it.
    pub(super) single_entrance: Vec<bool>,
    pub(super) copies: bool,
}

/// A template, with what each of its moves stands for in some rules.
pub(super) struct Instance {
    pub(super) template: Rc<Template>,
    pub(super) needs: Vec<Need>,
}

#[derive(Clone, Copy)]
pub(super) enum Need {
    Argument(u32, FieldSet),
    /// An index into [`Templates::literals`].
    Literal(u32),
    /// It is a copy.
    Nothing,
}

#[derive(Default)]
pub(super) struct Templates {
    pub(super) field_sets: IndexSet<Vec<u32>, FxBuildHasher>,
    pub(super) literals: IndexSet<Literal, FxBuildHasher>,
    orders: FxHashMap<FunctionId, Vec<u32>>,
    by_exprs: FxHashMap<UsedExprs, Rc<Instance>>,
    by_terms: FxHashMap<(Vec<Term>, Vec<u32>), Rc<Template>>,
}

impl Templates {
    /// The outer `None` is for work that has run out, and the inner for a rule that lacks one of the forms.
    pub(super) fn instance(
        &mut self,
        grammar: &Grammar,
        plan: &mut Plan,
        rule: &Rule,
        fields: FieldSet,
        work: &mut usize,
    ) -> Option<Option<Rc<Instance>>> {
        let (used, body, function) = (&self.field_sets[fields as usize], &grammar[rule.body], &grammar[rule.function]);
        let key = (rule.function, fields, used.iter().map(|&field| body[field as usize]).collect());
        if let Some(known) = self.by_exprs.get(&key) {
            return Some(Some(known.clone()));
        }
        // The arguments of such a rule may still be of use as fragments.
        let is_missing = |&expr: &ExprId| matches!(&grammar[expr], Expr::Choice(options) if options.is_empty());
        if grammar.settings().search == Search::Exact && key.2.iter().any(is_missing) {
            return Some(None);
        }
        let mut terms = Vec::with_capacity(used.len());
        for (&field, &expr) in used.iter().zip(&key.2) {
            let contiguous = !plan.layout.loose[plan.layout.slot(function.category, field)];
            terms.push(Term::new(grammar, &plan.layout, function, expr, contiguous));
            *work = work.checked_sub(terms[terms.len() - 1].size())?;
        }
        let mut whole = Term::Interleave(terms);
        let (uses, mut parts) = (whole.used_fields(), IndexSet::default());
        whole.renumber(&uses, &mut parts);
        let order = self.orders.entry(rule.function).or_insert_with(|| argument_order(grammar, rule)).clone();
        let Term::Interleave(terms) = whole else { return None };
        let template = self.template(plan, (terms, order), work)?;

        let need = |action: u32| match &plan.moves[action as usize].source {
            Source::Copy { .. } => Need::Nothing,
            Source::Argument { arg, fields } => {
                let own = &uses[uses.partition_point(|used| used.0 < *arg)..];
                let fields = fields.iter().map(|&place| own[place as usize].1).collect();
                Need::Argument(*arg, self.field_sets.insert_full(fields).0 as FieldSet)
            }
            Source::Literal(literal) => {
                let parts = literal.parts.iter().map(|part| parts[part.index()]).collect();
                Need::Literal(self.literals.insert_full(Literal { parts, ..*literal }).0 as u32)
            }
        };
        let needs = template.cuts.iter().cloned().flatten().map(need).collect();
        Some(Some(self.by_exprs.entry(key).or_insert(Rc::new(Instance { template, needs })).clone()))
    }

    fn template(&mut self, plan: &mut Plan, key: (Vec<Term>, Vec<u32>), work: &mut usize) -> Option<Rc<Template>> {
        if let Some(known) = self.by_terms.get(&key) {
            return Some(known.clone());
        }
        let mut own_work = RULE_WORK;
        let automaton = Automaton::new(key.0.clone(), &key.1, &mut own_work)?;
        *work = work.checked_sub(RULE_WORK - own_work)?;
        let mut entrances = vec![0; automaton.cuts.len()];
        let (mut cuts, mut copies) = (Vec::new(), false);
        for moves in automaton.cuts {
            let first = plan.moves.len() as u32;
            for action in moves {
                action.target.into_iter().for_each(|target| entrances[target] += 1);
                let has_marks = plan.marking.is_some();
                copies |= matches!(action.source, Source::Copy { contiguous, .. } if has_marks || !contiguous);
                plan.moves.push(action);
            }
            cuts.push(first..plan.moves.len() as u32);
        }
        let single_entrance = entrances.into_iter().map(|count| count == 1).collect();
        Some(self.by_terms.entry(key).or_insert(Rc::new(Template { cuts, single_entrance, copies })).clone())
    }
}
