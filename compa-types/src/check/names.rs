//! Resolves a name or a qualified name where it is used.

use std::rc::Rc;

use compa_syntax::ast::{Expr, ExprKind};
use compa_syntax::{Diagnostic, Span};

use super::offers::Sought;
use super::{Checker, FAILED, Typed};
use crate::modules::{Def, DefId, Meaning};
use crate::program::PREDEF;
use crate::suggest::listing;
use crate::term::Term;
use crate::types::TypeId;
use crate::{builtins, in_latin_letters, with_nearest};

pub(super) enum Resolved<'a> {
    /// An index into the checker's locals.
    Local(usize),
    /// Never empty.
    Defs(Rc<[DefId]>),
    Unknown(&'a str, Span),
}

impl<'a> Checker<'a> {
    /// What `expr` refers to, if it is a name or `Module.name`.
    pub(super) fn resolve(&mut self, expr: &'a Expr, expected: TypeId) -> Option<Resolved<'a>> {
        match &expr.kind {
            ExprKind::Name(name) => Some(self.resolve_name(name, expr.span, expected)),
            ExprKind::Project(record, name) => {
                let ExprKind::Name(module) = &record.kind else { return None };
                let is_module = self.local(module).is_none() && self.modules.qualifier(self.scope, module).is_some();
                match is_module.then(|| self.resolve_qualified(module, &name.text, name.span))? {
                    Resolved::Unknown(..) if !self.modules.visible(self.scope, module).is_empty() => None,
                    resolved => Some(resolved),
                }
            }
            _ => None,
        }
    }

    pub(super) fn local(&self, name: &str) -> Option<usize> {
        self.locals.iter().rposition(|local| local.name == name)
    }

    pub(super) fn local_term(&self, index: usize) -> Term {
        Term::Local((self.locals.len() - 1 - index) as u32)
    }

    pub(super) fn resolve_name(&mut self, name: &'a str, span: Span, expected: TypeId) -> Resolved<'a> {
        self.note_cursor(name, Sought::Name(expected));
        if let Some(index) = self.local(name) {
            self.locals[index].is_used = true;
            self.note_local(index, span);
            return Resolved::Local(index);
        }
        self.resolve_global(name, span, expected)
    }

    pub(super) fn resolve_global(&mut self, name: &'a str, span: Span, expected: TypeId) -> Resolved<'a> {
        let defs = self.defs_named(name, expected);
        self.note_use(span, defs.first());
        if defs.is_empty() { Resolved::Unknown(name, span) } else { Resolved::Defs(defs) }
    }

    pub(super) fn resolve_qualified(&mut self, module: &str, name: &'a str, span: Span) -> Resolved<'a> {
        let is_second = (module, name) == (PREDEF, builtins::SECOND.0) && self.is_strict();
        // A grammar's own record of this name keeps its field.
        if is_second && self.modules.visible(self.scope, PREDEF).is_empty() {
            let def = Def { name, span: Span::default(), meaning: builtins::SECOND.1 };
            return Resolved::Defs([self.modules.add(def)].into());
        }
        let module = self.modules.qualifier(self.scope, module);
        let defs = module.map(|module| self.modules.meanings(module, name)).filter(|defs| !defs.is_empty());
        module.inspect(|&module| self.note_cursor(name, Sought::Member(module)));
        self.note_use(span, defs.as_ref().and_then(|defs| defs.first()));
        defs.map_or(Resolved::Unknown(name, span), |defs| Resolved::Defs(defs.into()))
    }

    /// The top-level meanings of a name. GF's params may share constructor names, so in COMPĀ the type decides.
    pub(super) fn defs_named(&mut self, name: &'a str, expected: TypeId) -> Rc<[DefId]> {
        let own = self.modules.visible(self.scope, name);
        if !self.is_strict() || !self.has_lexica() {
            return own;
        }
        let is_other = |def: &DefId| !matches!(self.meaning(*def), Meaning::ParamValue(..));
        match self.program.types.constructor_named(expected, name).filter(|_| !own.iter().any(is_other)) {
            Some(constructor) => {
                let meaning = Meaning::Constructor(constructor);
                [self.modules.add(Def { name, span: Span::default(), meaning })].into()
            }
            None if own.is_empty() => self.imported(name),
            None => own,
        }
    }

    pub(super) fn unknown(&mut self, what: &str, name: &str, span: Span, expected: TypeId) -> Typed {
        if self.unread.contains(name) {
            return FAILED;
        }
        let mut error = span.error(format!("unknown {what} `{name}`"));
        let types = &self.program.types;
        if types.constructors(expected).next().is_some() {
            let names = listing(types.constructors(expected).map(|id| &types[id].name));
            error.notes.push(format!("{} has {names}", self.describe(expected)));
        }
        if self.suggestions == 0 {
            return self.fail(error);
        }
        self.suggestions -= 1;
        let error = self.with_constructor_of(error.clone(), name, expected).unwrap_or_else(|| {
            let mut names = self.modules.names_in(self.scope);
            names.extend(self.locals.iter().map(|local| local.name));
            names.extend(self.imported_names());
            // These are no names of a scope, so only what looks the same is taken for one of them.
            let latin = in_latin_letters(name);
            names.extend(self.modules.other_names().chain(["skip", "variants"]).filter(|other| *other == latin));
            with_nearest(error, name, names)
        });
        self.fail(error)
    }

    /// The error with the constructor of `ty` that `name` is close to, if there is one.
    pub(super) fn with_constructor_of(&self, error: Diagnostic, name: &str, ty: TypeId) -> Option<Diagnostic> {
        let types = &self.program.types;
        let meant = crate::suggest::nearest(name, types.constructors(ty).map(|id| &*types[id].name))?;
        Some(with_nearest(error, name, [meant]))
    }
}
