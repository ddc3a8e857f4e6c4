//! Checks uses of names and applications, and chooses among overloads.

use compa_syntax::Span;
use compa_syntax::ast::Expr;

use super::names::Resolved;
use super::{Checker, Typed};
use crate::modules::DefId;
use crate::suggest::counted;
use crate::term::Term;
use crate::types::{Fit, Type, TypeId};

/// Orders the overloads that fit a call: the least is the best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    misses_result: bool,
    is_partial: bool,
    worst_argument: Fit,
    result: Fit,
    /// Of two records that an argument extends, the larger is the closer.
    unused_fields: usize,
}

impl<'a> Checker<'a> {
    pub(super) fn application(&mut self, function: &'a Expr, args: &'a [Expr], expected: TypeId, span: Span) -> Typed {
        match self.resolve(function, expected) {
            Some(resolved) => self.call(resolved, function.span, args, expected, span),
            None => {
                let function = self.infer(function);
                self.apply(function, None, args, span)
            }
        }
    }

    /// A name at `head`, with any number of arguments.
    pub(super) fn call(
        &mut self,
        name: Resolved<'a>,
        head: Span,
        args: &'a [Expr],
        expected: TypeId,
        span: Span,
    ) -> Typed {
        let (function, def) = match name {
            Resolved::Local(index) => {
                let (local, term) = (&self.locals[index], self.local_term(index));
                match local.as_type.filter(|_| local.ty == TypeId::SORT && self.is_strict()) {
                    Some(ty) => ((Term::OpenType(ty, Box::new(term)), local.ty), None),
                    None => ((term, local.ty), None),
                }
            }
            Resolved::Unknown(name, span) => (self.unknown("name", name, span, expected), None),
            Resolved::Defs(defs) if defs.len() > 1 => return self.overloaded(&defs, head, args, expected, span),
            Resolved::Defs(defs) => (self.value_of(defs[0], head), Some(defs[0])),
        };
        self.apply(function, def, args, span)
    }

    fn apply(&mut self, (function, mut ty): Typed, def: Option<DefId>, args: &'a [Expr], span: Span) -> Typed {
        let whole = ty;
        let mut terms = Vec::with_capacity(args.len());
        for arg in args {
            let from = match self.program.types[ty] {
                Type::Function { from, .. } => from,
                _ if ty.is_vague() || !self.is_strict() => TypeId::ANY,
                _ => return self.surplus_argument(whole, terms.len(), arg.span),
            };
            terms.push(self.check(arg, from).0);
            ty = self.result_type(ty, &terms[terms.len() - 1]);
        }
        (self.applied(function, def, terms, span), ty)
    }

    fn surplus_argument(&mut self, function: TypeId, taken: usize, span: Span) -> Typed {
        let ty = self.describe(function);
        let error = match (taken, &self.program.types[function]) {
            (0, Type::Set) => span.error("expected an operator such as `++` between these strings"),
            (0, Type::Table(..)) => span.error(format!("expected `!` before this, to select from the table {ty}")),
            (0, _) => span.error(format!("this follows a value of type {ty}, which takes no argument")),
            _ => span
                .error(format!("one argument too many: a function of type {ty} takes {}", counted(taken, "argument"))),
        };
        self.fail(error)
    }

    fn result_type(&mut self, function: TypeId, arg: &Term) -> TypeId {
        match (self.program.types[function].clone(), arg) {
            (Type::Function { variable: Some(variable), to, .. }, _) => {
                let value = arg.as_type().unwrap_or(TypeId::ANY);
                Some(self.types().substitute(to, variable, value))
                    .filter(|&ty| !self.program.types.is_too_large(ty))
                    .unwrap_or(TypeId::ANY)
            }
            (Type::Function { to, .. }, _) => to,
            _ => TypeId::ANY,
        }
    }

    fn applied(&mut self, function: Term, def: Option<DefId>, args: Vec<Term>, span: Span) -> Term {
        match def {
            _ if args.is_empty() => function,
            Some(def) if self.arity(def) == Some(args.len()) => self.saturated(def, args.into(), span),
            _ => Term::Apply(Box::new(function), args.into(), span),
        }
    }

    fn overloaded(&mut self, defs: &[DefId], head: Span, args: &'a [Expr], expected: TypeId, span: Span) -> Typed {
        let types: Vec<TypeId> = defs.iter().map(|&def| self.type_of(def)).collect();
        let mut typed = Vec::with_capacity(args.len());
        for (index, arg) in args.iter().enumerate() {
            // Where the overloads agree on an argument's type, it guides that argument.
            let mut wanted = types.iter().filter_map(|&ty| self.parameter(ty, index, args.len()));
            let first = wanted.next().filter(|&first| wanted.all(|other| other == first));
            typed.push(self.guided(arg, first.unwrap_or(TypeId::UNKNOWN)));
        }
        let ranked = defs.iter().zip(&types).filter_map(|(&def, &ty)| Some((self.rank(ty, &typed, expected)?, def)));
        let Some((_, def)) = ranked.min_by(|a, b| a.0.cmp(&b.0)) else {
            let name = self.modules.defs[defs[0]].name;
            let found: Vec<String> = typed.iter().map(|arg| self.describe(arg.1)).collect();
            let error = head.error(format!("no `{name}` takes arguments of type {}", found.join(", ")));
            let notes = types.iter().take(8).map(|&ty| format!("there is one of type {}", self.describe(ty))).collect();
            return self.fail(error.with_notes(notes));
        };
        self.note_use(head, Some(&def));
        let (function, ty) = self.value_of(def, head);
        let ty = typed.iter().fold(ty, |ty, arg| self.result_type(ty, &arg.0));
        (self.applied(function, Some(def), typed.into_iter().map(|arg| arg.0).collect(), span), ty)
    }

    /// The type of a function's argument at `index`, if it takes `count` arguments or more.
    fn parameter(&self, mut function: TypeId, index: usize, count: usize) -> Option<TypeId> {
        let mut wanted = None;
        for place in 0..count {
            let Type::Function { from, to, .. } = self.program.types[function] else { return None };
            wanted = wanted.or((place == index).then_some(from));
            function = to;
        }
        wanted
    }

    fn rank(&mut self, mut ty: TypeId, args: &[Typed], expected: TypeId) -> Option<Rank> {
        let (mut worst_argument, mut unused_fields) = (if ty.is_vague() { Fit::Unlocked } else { Fit::Exact }, 0);
        for (term, found) in args {
            let from = match self.program.types[ty] {
                Type::Function { from, .. } => from,
                // What is not known to take the argument loses to what is.
                _ if ty.is_vague() => {
                    worst_argument = Fit::Unlocked;
                    TypeId::ANY
                }
                _ => return None,
            };
            worst_argument = Some(self.fit(*found, from).max(worst_argument)).filter(|&fit| fit != Fit::No)?;
            let width = |ty| self.program.types.fields(ty).map_or(0, |fields| fields.len());
            unused_fields += width(*found).saturating_sub(width(from));
            ty = self.result_type(ty, term);
        }
        let is_function = |ty| matches!(self.program.types[ty], Type::Function { .. });
        let is_partial = is_function(ty) && !is_function(expected);
        let result = self.fit(ty, expected);
        Some(Rank { misses_result: result == Fit::No, is_partial, worst_argument, result, unused_fields })
    }
}
