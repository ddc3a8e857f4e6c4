//! Checks expressions. The expected type flows down where one is known, and is inferred elsewhere.

use compa_syntax::Span;
use compa_syntax::ast::{self, Binding, Expr, ExprKind, Name};

use super::{Checker, FAILED, Typed};
use crate::suggest::listing;
use crate::term::{Operator, Term};
use crate::types::{ConstructorId, Fit, Type, TypeId};

impl<'a> Checker<'a> {
    pub(super) fn infer(&mut self, expr: &'a Expr) -> Typed {
        self.guided(expr, TypeId::UNKNOWN)
    }

    pub(super) fn check(&mut self, expr: &'a Expr, expected: TypeId) -> Typed {
        let typed = self.guided(expr, expected);
        self.conform(typed, expected, expr.span)
    }

    pub(super) fn conform(&mut self, (term, found): Typed, expected: TypeId, span: Span) -> Typed {
        if !self.is_strict() || self.fit(found, expected) != Fit::No {
            return (term, found);
        }
        // A grammar may declare a `Bool` of its own, which conditions then take and give.
        if let Some((own, wanted)) = self.truth_values(found, span).zip(self.truth_values(expected, span)) {
            let ([yes, _], [wanted_yes, wanted_no]) = (own, wanted);
            let holds = Term::Equal(found, Box::new([term, yes]), span);
            return (Term::If(Box::new([holds, wanted_yes, wanted_no]), span), expected);
        }
        let mut error = span.error(format!("expected {}, found {}", self.describe(expected), self.describe(found)));
        let types = &self.program.types;
        match (&types[found], &types[expected]) {
            (Type::Record(_), Type::Record(wanted)) => {
                let lacking = wanted.iter().filter(|field| types.field(found, field.0).is_none());
                let lacking: Vec<&str> = lacking.map(|field| &types[field.0]).collect();
                error.notes.extend((!lacking.is_empty()).then(|| format!("it lacks {}", listing(lacking))));
            }
            (Type::Record(fields), _) => {
                let fitting = fields.iter().find(|field| field.1 == expected);
                error.notes.extend(fitting.map(|field| format!("take its field with `.{}`", &types[field.0])));
            }
            (&Type::Table(key, _), Type::Set | Type::Param(_)) => {
                error.notes.push(format!("select a cell with `!` and a value of {}", self.describe(key)));
            }
            (&Type::Function { from, .. }, _) => {
                error.notes.push(format!("it still needs an argument of type {}", self.describe(from)));
            }
            _ => {}
        }
        self.fail(error)
    }

    /// `True` and `False`, if those are the values of `ty`.
    fn truth_values(&self, ty: TypeId, span: Span) -> Option<[Term; 2]> {
        let types = &self.program.types;
        let value = |name| Some(Term::Construct(types.constructor_named(ty, name)?, [].into(), span));
        (types.size(ty) == Some(2)).then(|| Some([value("True")?, value("False")?]))?
    }

    /// Checks one of several branches, and adds what it shows of their common type to `joined`.
    pub(super) fn branch(&mut self, expr: &'a Expr, joined: &mut TypeId) -> Term {
        let (term, found) = self.check(expr, *joined);
        *joined = self.types().refine(*joined, found);
        term
    }

    /// Uses `expected` to settle what the expression leaves open. The caller compares it with the type found.
    pub(super) fn guided(&mut self, expr: &'a Expr, expected: TypeId) -> Typed {
        match self.nested(expr.span, |this| this.unguarded(expr, expected)) {
            Ok((term, TypeId::UNKNOWN)) => (term, TypeId::ANY),
            Ok(typed) => typed,
            Err(error) => self.fail(error),
        }
    }

    fn unguarded(&mut self, expr: &'a Expr, expected: TypeId) -> Typed {
        let span = expr.span;
        if expected == TypeId::SORT {
            return self.type_as_value(expr);
        }
        if let Some(resolved) = self.resolve(expr, expected) {
            return self.call(resolved, span, &[], expected, span);
        }
        match &expr.kind {
            ExprKind::Error | ExprKind::Name(_) => FAILED,
            ExprKind::Text(text) => self.text(text),
            ExprKind::Int(number) => (Term::Int(*number), TypeId::INT),
            ExprKind::Skip => (Term::Skip, TypeId::ANY),
            ExprKind::Chain(operator, operands) => self.chain(*operator, operands, expr),
            ExprKind::Variants(options) => self.variants(options, expected, span),
            ExprKind::Pre(forms, _) if !self.sees_neighbours() => self.variants(forms, expected, span),
            ExprKind::Pre(forms, prefixes) => {
                let mut joined = TypeId::SET;
                let forms = forms.iter().map(|form| self.branch(form, &mut joined)).collect();
                let prefixes = prefixes.iter().map(|(form, prefix)| (*form, self.infer(prefix).0)).collect();
                (Term::Pre { forms, prefixes, span }, joined)
            }
            ExprKind::Lock(operand) => {
                (Term::Operation(Operator::Lock, [self.check(operand, TypeId::SET).0].into(), span), TypeId::SET)
            }
            ExprKind::Not(operand) => {
                let [no, yes] =
                    [ConstructorId::FALSE, ConstructorId::TRUE].map(|id| Term::Construct(id, [].into(), span));
                (Term::If(Box::new([self.condition(operand), no, yes]), span), TypeId::BOOL)
            }
            ExprKind::Equal(left, right) => self.equal(left, right, span),
            ExprKind::If(parts) => {
                let [condition, yes, no] = &**parts;
                let mut joined = expected;
                let parts = [self.condition(condition), self.branch(yes, &mut joined), self.branch(no, &mut joined)];
                (Term::If(Box::new(parts), span), joined)
            }
            ExprKind::For(name, written, body) => {
                let ty = self.key_type(written);
                let values = self.type_term(written, ty);
                self.bind(&name.text, name.span, ty, None);
                let (body, found) = self.check(body, expected);
                self.locals.pop();
                let has_error = matches!(values, Term::Type(TypeId::ANY));
                (if has_error { Term::Fail(None) } else { Term::For(Box::new([values, body]), name.span) }, found)
            }
            ExprKind::Lambda(name, body) => self.lambda(name, body, expected),
            ExprKind::Let(binding, body) => self.let_in(binding, body, expected),
            ExprKind::Apply(function, args) => self.application(function, args, expected, span),
            ExprKind::Table(key, cases) => self.table(key.as_deref(), cases, expected, span),
            ExprKind::Values(key, cells) => self.row(key, cells, expected, span),
            ExprKind::Select(table, key) => self.select(table, key, expected, span),
            ExprKind::Record(fields) => self.record(expr, fields, expected),
            ExprKind::Project(record, label) => self.project(record, label),
            ExprKind::Extend(left, right) => self.extension(expr, left, right, expected),
            ExprKind::Typed(value, ty) | ExprKind::AsCategory(ty, value) => {
                let ty = self.ty(ty);
                let (term, found) = self.check(value, ty);
                (term, if ty.is_vague() { found } else { ty })
            }
            ExprKind::Pattern(pattern) => self.pattern_value(pattern),
            ExprKind::Parameters(..) => self.fail(span.error("a typed value is written `<value : Type>`")),
            ExprKind::FunctionType(..) | ExprKind::TableType(..) => self.type_as_value(expr),
        }
    }

    pub(super) fn type_as_value(&mut self, expr: &'a Expr) -> Typed {
        let ty = self.ty(expr);
        (self.type_term(expr, ty), TypeId::SORT)
    }

    fn chain(&mut self, operator: ast::Operator, operands: &'a [Expr], whole: &'a Expr) -> Typed {
        let span = whole.span;
        let operator = match operator {
            ast::Operator::Product => return self.type_as_value(whole),
            ast::Operator::And | ast::Operator::Or => {
                let operands = operands.iter().map(|operand| self.condition(operand)).collect();
                return (Term::Connective { decisive: operator == ast::Operator::Or, operands, span }, TypeId::BOOL);
            }
            ast::Operator::Glue => None,
            ast::Operator::Choice => Some(Operator::Choice),
            ast::Operator::Interleave => Some(Operator::Interleave),
            ast::Operator::Concat => Some(Operator::Concat),
        };
        let operands = operands.iter().map(|operand| self.check(operand, TypeId::SET).0).collect();
        match operator {
            Some(operator) => (Term::Operation(operator, operands, span), TypeId::SET),
            None => (Term::Glue(operands, span), TypeId::SET),
        }
    }

    fn variants(&mut self, options: &'a [Expr], mut joined: TypeId, span: Span) -> Typed {
        if options.is_empty() {
            return (Term::Missing, if self.is_strict() && joined == TypeId::UNKNOWN { TypeId::SET } else { joined });
        }
        let options = options.iter().map(|option| self.branch(option, &mut joined)).collect();
        (Term::Variants { options, once: self.imports.is_in_entry, span }, joined)
    }

    fn condition(&mut self, expr: &'a Expr) -> Term {
        // One branch may be a `Set` where the other is a `Bool`.
        if let ExprKind::If(parts) = &expr.kind {
            return Term::If(Box::new(parts.each_ref().map(|part| self.condition(part))), expr.span);
        }
        match self.infer(expr) {
            (term, TypeId::SET) => Term::Filled(Box::new(term), expr.span),
            typed => self.conform(typed, TypeId::BOOL, expr.span).0,
        }
    }

    fn equal(&mut self, left: &'a Expr, right: &'a Expr, span: Span) -> Typed {
        let mut ty = TypeId::UNKNOWN;
        let operands = [self.branch(left, &mut ty), self.branch(right, &mut ty)];
        if !self.program.types.may_be_param(ty) {
            let error = span.error(format!("`==` compares param values, and these are of type {}", self.describe(ty)));
            return (self.fail(error.with_note("`case` matches strings")).0, TypeId::BOOL);
        }
        (Term::Equal(ty, Box::new(operands), span), TypeId::BOOL)
    }

    fn lambda(&mut self, name: &'a Name, body: &'a Expr, expected: TypeId) -> Typed {
        let (variable, from, to) = match self.program.types[expected] {
            Type::Function { variable, from, to } => (variable, from, to),
            _ if expected == TypeId::ANY || !self.is_strict() => (None, TypeId::ANY, TypeId::ANY),
            Type::Unknown => {
                let error = name.span.error(format!("the type of `{}` is not known", name.text));
                return self.fail(error.with_note("give the function a type, as in `f : Str -> Str = \\x -> …`"));
            }
            _ => {
                let error = name.span.error(format!("expected {}, found a function", self.describe(expected)));
                let is_table = matches!(self.program.types[expected], Type::Table(..));
                let note = is_table.then(|| format!("a table is written `\\\\{} => …`", name.text));
                return self.fail(error.with_notes(note.into_iter().collect()));
            }
        };
        self.bind(
            &name.text,
            name.span,
            from,
            variable.or((from == TypeId::SORT || from == TypeId::ANY).then_some(TypeId::ANY)),
        );
        let (body, found) = self.check(body, to);
        self.locals.pop();
        let to = self.types().refine(to, found);
        (Term::Lambda(Box::new(body)), self.types().intern(Type::Function { variable, from, to }))
    }

    fn let_in(&mut self, binding: &'a Binding, body: &'a Expr, expected: TypeId) -> Typed {
        let (value, ty) = self.bound_value(binding, TypeId::UNKNOWN);
        let as_type = value.as_type();
        if binding.names.len() > compa_syntax::MAX_NESTING as usize {
            return self.fail(binding.names[0].span.error("this gives too many names to one value"));
        }
        binding.names.iter().for_each(|name| self.bind(&name.text, name.span, ty, as_type));
        let (body, found) = self.check(body, expected);
        self.locals.truncate(self.locals.len() - binding.names.len());
        let aliased = binding.names[1..].iter().fold(body, |body, _| Term::Let(Box::new([Term::Local(0), body])));
        (Term::Let(Box::new([value, aliased])), found)
    }

    /// The value in `name : Type = value`. Without a written type it is checked against `expected`.
    pub(super) fn bound_value(&mut self, binding: &'a Binding, expected: TypeId) -> Typed {
        let name = &binding.names[0];
        let Some(value) = &binding.value else {
            return self
                .fail(name.span.error(format!("a value is given with `=`, not `:`: write `{} = …`", name.text)));
        };
        let Some(ty) = &binding.ty else { return self.check(value, expected) };
        let ty = self.ty(ty);
        let (term, found) = self.check(value, ty);
        let ty = self.types().refine(ty, found);
        self.conform((term, ty), expected, name.span)
    }
}
