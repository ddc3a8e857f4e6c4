//! Checks records, projections and `**`.

use compa_syntax::Diagnostic;
use compa_syntax::ast::{Binding, Expr, ExprKind, Name};
use rustc_hash::FxHashSet;

use super::offers::Sought;
use super::{Checker, FAILED, Typed};
use crate::suggest::listing;
use crate::term::Term;
use crate::types::{Type, TypeId};
use crate::with_nearest;

impl<'a> Checker<'a> {
    pub(super) fn record(&mut self, whole: &'a Expr, written: &'a [Binding], expected: TypeId) -> Typed {
        let wanted = self.program.types.fields(expected).cloned();
        if wanted.is_none() && is_type(written) {
            return self.type_as_value(whole);
        }
        let (term, found) = self.fields(written, expected, TypeId::UNKNOWN);
        let Some(wanted) = wanted.filter(|_| self.is_strict() && !found.is_vague()) else { return (term, found) };
        let types = &self.program.types;
        let lacking = wanted.iter().filter(|field| types.field(found, field.0).is_none() && !types.is_lock(field.0));
        let lacking: Vec<&str> = lacking.map(|field| &types[field.0]).collect();
        if lacking.is_empty() {
            return (term, found);
        }
        let fields = if lacking.len() == 1 { "field" } else { "fields" };
        let error = whole.span.error(format!("this record lacks the {fields} {}", listing(lacking)));
        self.fail(error.with_note(format!("expected {}", self.describe(expected))))
    }

    /// A record that need not have all the fields of `expected`. `base` is the type of what it extends.
    fn fields(&mut self, written: &'a [Binding], expected: TypeId, base: TypeId) -> Typed {
        let (mut terms, mut types) = (Vec::new(), Vec::new());
        let mut seen = FxHashSet::default();
        let mut is_sound = true;
        for binding in written {
            // A value that several names share is checked for each, which would take exponential time if nested.
            let length = binding.value.as_ref().map_or(0, |value| value.span.range().len());
            let Some(left) = self.repeats.checked_sub((binding.names.len() - 1) * length) else {
                return self.fail(binding.names[1].span.error("too many fields share a value: name it with `let`"));
            };
            self.repeats = left;
            for name in &binding.names {
                let label = self.types().label(&name.text);
                let wanted = self.program.types.field(expected, label);
                if wanted.is_none() && self.is_strict() && is_lock_value(binding) {
                    continue;
                }
                let inherited = self.program.types.field(base, label);
                let owner = if wanted.is_none() && !base.is_vague() { base } else { expected };
                self.note_cursor(&name.text, Sought::Field(owner));
                self.note_field(name, owner, None);
                let is_surplus = wanted.or(inherited).is_none() && self.program.types.fields(expected).is_some();
                if is_surplus && self.is_strict() && base != TypeId::ANY {
                    self.diagnostics.push(self.no_field(expected, name));
                    is_sound = false;
                }
                let (term, ty) = match (wanted, inherited, &binding.value) {
                    (None, Some(hint), Some(value)) if binding.ty.is_none() => self.guided(value, hint),
                    _ if is_surplus || expected == TypeId::ANY => self.bound_value(binding, TypeId::ANY),
                    _ => self.bound_value(binding, wanted.unwrap_or(TypeId::UNKNOWN)),
                };
                if seen.insert(label) {
                    terms.push((label, term));
                    types.push((label, ty));
                } else {
                    self.complain(name.span.error(format!("the field `{}` is given twice", name.text)));
                }
            }
        }
        terms.sort_by_key(|field| field.0);
        if is_sound { (Term::Record(terms.into()), self.types().intern(Type::Record(types.into()))) } else { FAILED }
    }

    fn no_field(&self, record: TypeId, name: &Name) -> Diagnostic {
        let error = name.span.error(format!("there is no field `{}` in {}", name.text, self.describe(record)));
        self.with_field_of(error, &name.text, record)
    }

    /// The error with the field of `record` that `name` is close to, if there is one.
    pub(super) fn with_field_of(&self, error: Diagnostic, name: &str, record: TypeId) -> Diagnostic {
        let types = &self.program.types;
        let labels = types.fields(record).into_iter().flat_map(|fields| fields.iter()).map(|field| &types[field.0]);
        with_nearest(error, name, labels)
    }

    pub(super) fn project(&mut self, record: &'a Expr, name: &'a Name) -> Typed {
        let (term, ty) = self.infer(record);
        self.note_cursor(&name.text, Sought::Field(ty));
        self.note_field(name, ty, Some(record));
        let label = self.types().label(&name.text);
        match self.program.types.field(ty, label) {
            None if self.is_strict() && !ty.is_vague() => self.fail(self.no_field(ty, name)),
            field => (Term::Project(Box::new(term), label, name.span), field.unwrap_or(TypeId::ANY)),
        }
    }

    pub(super) fn extension(&mut self, whole: &'a Expr, left: &'a Expr, right: &'a Expr, expected: TypeId) -> Typed {
        let (left_term, base) = self.operand(left, expected, TypeId::UNKNOWN);
        if base == TypeId::SORT {
            return self.type_as_value(whole);
        }
        let (right_term, added) = self.operand(right, expected, base);
        let mut labels: Option<Box<[_]>> =
            self.program.types.fields(added).map(|fields| fields.iter().map(|field| field.0).collect());
        labels.iter_mut().for_each(|labels| labels.sort_unstable());
        let ty = self.types().extend(base, added).unwrap_or(TypeId::ANY);
        (Term::Extend(Box::new([left_term, right_term]), labels, whole.span), ty)
    }

    fn operand(&mut self, expr: &'a Expr, expected: TypeId, base: TypeId) -> Typed {
        let typed = match &expr.kind {
            ExprKind::Record(written) if !is_type(written) => self.fields(written, expected, base),
            _ => self.infer(expr),
        };
        if matches!(self.program.types[typed.1], Type::Record(_) | Type::Any | Type::Sort) || !self.is_strict() {
            return typed;
        }
        self.fail(expr.span.error(format!("`**` joins two records, and this is {}", self.describe(typed.1))))
    }
}

fn is_type(written: &[Binding]) -> bool {
    !written.is_empty() && written.iter().all(|binding| binding.value.is_none())
}

/// Whether the field is `name = <>`.
fn is_lock_value(binding: &Binding) -> bool {
    matches!(&binding.value, Some(Expr { kind: ExprKind::Record(fields), .. }) if fields.is_empty())
}
