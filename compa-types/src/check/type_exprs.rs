//! Reads an expression as a type.

use std::rc::Rc;

use compa_syntax::Diagnostic;
use compa_syntax::ast::{Binding, Expr, ExprKind, Operator};
use rustc_hash::FxHashSet;

use super::Checker;
use super::names::Resolved;
use crate::modules::{DefId, Meaning};
use crate::term::Term;
use crate::types::{MAX_PARAM_VALUES, Type, TypeId};

impl<'a> Checker<'a> {
    pub(super) fn ty(&mut self, expr: &'a Expr) -> TypeId {
        match self.nested(expr.span, |this| ((), this.unguarded_type(expr))) {
            Ok(((), ty)) => ty,
            Err(error) => self.no_type(error),
        }
    }

    /// A type whose values can be listed, as those of a table's keys.
    pub(super) fn key_type(&mut self, expr: &'a Expr) -> TypeId {
        let ty = self.ty(expr);
        if self.program.types.may_be_param(ty) {
            return ty;
        }
        self.no_type(expr.span.error(format!("expected a param type, found {}", self.describe(ty))))
    }

    /// The term for an expression that was read as `ty`. A `for` needs what its type arguments are in each call.
    pub(super) fn type_term(&mut self, expr: &'a Expr, ty: TypeId) -> Term {
        let types = &self.program.types;
        let is_open = self.is_strict() && types.size(ty).is_none() && types.may_be_param(ty);
        let term = is_open.then(|| self.open_type(expr)).flatten();
        term.map_or(Term::Type(ty), |term| Term::OpenType(ty, Box::new(term)))
    }

    fn open_type(&mut self, expr: &'a Expr) -> Option<Term> {
        let mut fields: Vec<(String, &Expr)> = Vec::new();
        match &expr.kind {
            ExprKind::Name(_) => {
                let Resolved::Local(index) = self.resolve(expr, TypeId::UNKNOWN)? else { return None };
                return self.locals[index].as_type.map(|_| self.local_term(index));
            }
            ExprKind::Apply(function, args) if self.locals.iter().any(|local| local.as_type.is_some()) => {
                return Some(self.application(function, args, TypeId::UNKNOWN, expr.span).0);
            }
            ExprKind::Chain(Operator::Product, parts) => {
                fields.extend((1..).zip(parts).map(|(number, part)| (format!("p{number}"), part)))
            }
            ExprKind::Record(written) => {
                for Binding { names, ty, .. } in written {
                    let ty = ty.as_ref()?;
                    self.repeats = self.repeats.checked_sub((names.len() - 1) * ty.span.range().len())?;
                    fields.extend(names.iter().map(|name| (name.text.to_string(), ty)));
                }
            }
            _ => return None,
        }
        let field = |(name, ty): (String, _)| (self.types().label(&name), self.type_as_value(ty).0);
        let mut fields: Box<[_]> = fields.into_iter().map(field).collect();
        fields.sort_by_key(|field| field.0);
        fields.iter().any(|field| matches!(field.1, Term::OpenType(..))).then_some(Term::Record(fields))
    }

    fn no_type(&mut self, error: Diagnostic) -> TypeId {
        self.complain(error);
        TypeId::ANY
    }

    fn unguarded_type(&mut self, expr: &'a Expr) -> TypeId {
        let not_a_type = || expr.span.error("expected a type, found a value");
        match self.resolve(expr, TypeId::UNKNOWN) {
            Some(Resolved::Local(index)) => {
                return self.locals[index].as_type.unwrap_or_else(|| self.no_type(not_a_type()));
            }
            Some(Resolved::Defs(defs)) => {
                let defs = self.unhidden_types(expr, defs);
                return defs.iter().find_map(|&def| self.denoted(def)).unwrap_or_else(|| self.no_type(not_a_type()));
            }
            Some(Resolved::Unknown(name, span)) => return self.unknown("type", name, span, TypeId::UNKNOWN).1,
            None => {}
        }
        let ty = match &expr.kind {
            ExprKind::Error => return TypeId::ANY,
            ExprKind::TableType(key, cell) => Type::Table(self.ty(key), self.ty(cell)),
            ExprKind::FunctionType(from, to) => return self.function_type(from, to),
            ExprKind::Record(fields) => return self.record_type(fields),
            ExprKind::Chain(Operator::Product, parts) => {
                let field = |(index, part)| (self.types().label(&format!("p{}", index + 1)), self.ty(part));
                Type::Record(parts.iter().enumerate().map(field).collect())
            }
            ExprKind::Extend(left, right) => {
                let (left, right) = (self.ty(left), self.ty(right));
                return match self.types().extend(left, right) {
                    None if left.is_vague() || right.is_vague() => TypeId::ANY,
                    None => self.no_type(expr.span.error("`**` joins two record types")),
                    Some(ty) => ty,
                };
            }
            ExprKind::Apply(function, args) => {
                return self.applied_type(function, args).unwrap_or_else(|| self.no_type(not_a_type()));
            }
            ExprKind::Let(binding, body) => {
                let (outer, value) = (self.locals.len(), binding.value.as_ref().map(|value| self.ty(value)));
                binding.names.iter().for_each(|name| self.bind(&name.text, name.span, TypeId::SORT, value));
                let ty = self.ty(body);
                self.locals.truncate(outer);
                return ty;
            }
            _ => return self.no_type(not_a_type()),
        };
        self.types().intern(ty)
    }

    /// In GF a `lin` hides no opened type of its name, and in `lincat N = N` the second is an opened one.
    fn unhidden_types(&mut self, expr: &'a Expr, defs: Rc<[DefId]>) -> Rc<[DefId]> {
        let is_no_type = matches!(self.meaning(defs[0]), Meaning::Lin(_)) || self.is_being_worked_out(defs[0]);
        match &expr.kind {
            ExprKind::Name(name) if is_no_type && !self.is_strict() => {
                Some(self.modules.opened(self.scope, name)).filter(|opened| !opened.is_empty()).map_or(defs, Rc::from)
            }
            _ => defs,
        }
    }

    fn record_type(&mut self, written: &'a [Binding]) -> TypeId {
        let mut seen = FxHashSet::default();
        let mut fields = Vec::new();
        for Binding { names, ty, value } in written {
            if value.is_some() {
                let name = &names[0].text;
                self.complain(names[0].span.error(format!("a record type has `:`, not `=`: write `{name} : …`")));
            }
            let ty = ty.as_ref().or(value.as_ref()).map_or(TypeId::ANY, |ty| self.ty(ty));
            for name in names {
                let label = self.types().label(&name.text);
                if seen.insert(label) {
                    fields.push((label, ty));
                } else {
                    self.complain(name.span.error(format!("the field `{}` is declared twice", name.text)));
                }
            }
        }
        let record = self.types().intern(Type::Record(fields.into()));
        self.note_declared_fields(written.iter().flat_map(|binding| &binding.names), record);
        record
    }

    fn function_type(&mut self, from: &'a Expr, to: &'a Expr) -> TypeId {
        let ExprKind::Parameters(names, from) = &from.kind else {
            let (from, to) = (self.ty(from), self.ty(to));
            return self.types().function(&[from], to);
        };
        let (from, outer) = (self.ty(from), self.locals.len());
        let mut variables = Vec::new();
        for name in names {
            let variable = (from == TypeId::SORT).then(|| {
                self.type_steps = self.type_steps.saturating_sub(1);
                let variable = Type::Variable(self.type_steps, self.types().label(&name.text));
                self.types().intern(variable)
            });
            if variable.is_some() {
                self.bind(&name.text, name.span, from, variable);
            }
            variables.push(variable);
        }
        let to = self.ty(to);
        self.locals.truncate(outer);
        variables.into_iter().rfold(to, |to, variable| self.types().intern(Type::Function { variable, from, to }))
    }

    /// `Ints 3`, `pattern Str`, or the call of an oper that makes a type from types.
    fn applied_type(&mut self, function: &'a Expr, args: &'a [Expr]) -> Option<TypeId> {
        let def = match self.resolve(function, TypeId::UNKNOWN)? {
            Resolved::Unknown("pattern", _) => return Some(TypeId::PATTERN),
            Resolved::Unknown(name, span) => return Some(self.unknown("type", name, span, TypeId::UNKNOWN).1),
            Resolved::Defs(defs) => defs[0],
            Resolved::Local(_) => return None,
        };
        match (self.meaning(def), args) {
            (Meaning::Ints, &[Expr { kind: ExprKind::Int(last), .. }]) if last < MAX_PARAM_VALUES.into() => {
                Some(self.types().intern(Type::Range(last as u32 + 1)))
            }
            (Meaning::Oper { value: Some((mut body, scope)), .. }, _) => {
                self.type_steps = self.type_steps.checked_sub(1)?;
                let args: Vec<TypeId> = args.iter().map(|arg| self.ty(arg)).collect();
                self.in_scope(scope, |this| {
                    for arg in args {
                        let ExprKind::Lambda(name, inner) = &body.kind else { return None };
                        this.bind(&name.text, name.span, TypeId::SORT, Some(arg));
                        body = inner;
                    }
                    Some(this.ty(body))
                })
            }
            _ => None,
        }
    }
}
