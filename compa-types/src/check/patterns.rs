//! Checks patterns, and binds their variables.

use compa_syntax::ast::{self, PatternKind};
use compa_syntax::{Diagnostic, Span};

use super::names::Resolved;
use super::offers::Sought;
use super::{Checker, Typed};
use crate::modules::{DefId, Meaning};
use crate::suggest::counted;
use crate::term::{Case, Length, Pattern, Term};
use crate::types::{ConstructorId, Fit, Type, TypeId};

const MAX_VARIABLES: usize = 1_000;

/// What the patterns of one case have shown so far.
#[derive(Default)]
struct Bindings<'a> {
    variables: Vec<(&'a str, TypeId, Span)>,
    /// The variables that the current alternative has bound.
    bound: Vec<u32>,
    has_error: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn case(&mut self, written: &'a ast::Case, key: TypeId, cell: &mut TypeId, is_sound: &mut bool) -> Case {
        let mut bindings = Bindings::default();
        let pattern = self.pattern(&written.pattern, key, &mut bindings);
        *is_sound &= !bindings.has_error;
        let outer = self.locals.len();
        bindings.variables.iter().for_each(|&(name, ty, span)| self.bind(name, span, ty, None));
        let value = self.branch(&written.value, cell);
        let is_binder = matches!(written.pattern.kind, PatternKind::Binder(_));
        for (local, &(name, ty, span)) in self.locals.split_off(outer).iter().zip(&bindings.variables) {
            if self.is_strict() && !local.is_used && !is_binder && !name.starts_with('_') {
                self.unused_variable(name, ty, span, matches!(pattern, Pattern::Bind(..)));
            }
        }
        Case { pattern, variables: bindings.variables.len() as u32, value }
    }

    /// A variable that is never used may be a constructor that is misspelt.
    fn unused_variable(&mut self, name: &str, ty: TypeId, span: Span, is_whole_pattern: bool) {
        let types = &self.program.types;
        let Type::Param(param) = types[ty] else { return };
        let message = format!("`{name}` is no constructor of `{}`, so it matches every value", types[param].name);
        let warning = span.warning(message).with_note("write `_` if that is meant");
        let near = self
            .with_constructor_of(warning.clone(), name, ty)
            .filter(|_| name.chars().count() > 1 || !name.is_ascii());
        self.diagnostics.extend(near.or(is_whole_pattern.then_some(warning)));
    }

    /// `#pattern`.
    pub(super) fn pattern_value(&mut self, written: &'a ast::Pattern) -> Typed {
        (Term::Pattern(Box::new(self.pattern(written, TypeId::ANY, &mut Bindings::default()))), TypeId::PATTERN)
    }

    /// Bounds for an oper that is a pattern. They spare the matcher most of the ways to cut a word.
    fn macro_length(&mut self, def: DefId) -> Length {
        const LONGEST_CHAIN: u32 = 8;
        let Meaning::Oper { value: Some((ast::Expr { kind: ast::ExprKind::Pattern(written), .. }, scope)), .. } =
            self.meaning(def)
        else {
            return Length::ANY;
        };
        if !self.macro_lengths.contains_key(&def) && self.open_macros < LONGEST_CHAIN {
            self.macro_lengths.insert(def, Length::ANY);
            self.open_macros += 1;
            let pattern = self.in_scope(scope, |this| this.pattern(written, TypeId::ANY, &mut Bindings::default()));
            self.open_macros -= 1;
            self.macro_lengths.insert(def, pattern.length());
        }
        self.macro_lengths.get(&def).copied().unwrap_or(Length::ANY)
    }

    /// What a pattern shows of the type that it matches.
    pub(super) fn pattern_type(&mut self, written: &'a ast::Pattern) -> TypeId {
        match &written.kind {
            PatternKind::Wildcard | PatternKind::Binder(_) => TypeId::UNKNOWN,
            PatternKind::Macro(_) => TypeId::ANY,
            PatternKind::Name(path, _) => match self.pattern_constructor(path, TypeId::UNKNOWN) {
                Some(Some(constructor)) => self.param_of(constructor),
                _ if path.name.text.starts_with(char::is_uppercase) => TypeId::ANY,
                _ => TypeId::UNKNOWN,
            },
            PatternKind::Int(_) => TypeId::INT,
            PatternKind::Record(fields) => {
                let field =
                    |(name, part): &'a (ast::Name, _)| (self.types().label(&name.text), self.pattern_type(part));
                let fields = fields.iter().map(field).collect();
                self.types().intern(Type::Record(fields))
            }
            PatternKind::Alternatives(options) => options.iter().fold(TypeId::UNKNOWN, |ty, option| {
                let shown = self.pattern_type(option);
                self.types().refine(ty, shown)
            }),
            PatternKind::As(_, inner) | PatternKind::Not(inner) => self.pattern_type(inner),
            _ => TypeId::SET,
        }
    }

    fn param_of(&mut self, constructor: ConstructorId) -> TypeId {
        let param = self.program.types[constructor].param;
        self.types().intern(Type::Param(param))
    }

    fn resolve_path(&mut self, path: &'a ast::Path, expected: TypeId) -> Resolved<'a> {
        match &path.module {
            Some(module) => self.resolve_qualified(&module.text, &path.name.text, path.name.span),
            None => self.resolve_name(&path.name.text, path.name.span, expected),
        }
    }

    /// The constructor that a name in a pattern stands for. The inner `None` is one whose param has an error.
    fn pattern_constructor(&mut self, path: &'a ast::Path, ty: TypeId) -> Option<Option<ConstructorId>> {
        let defs = match path.module.as_ref().map(|_| self.resolve_path(path, ty)) {
            Some(Resolved::Defs(defs)) => defs,
            Some(_) => return None,
            None => self.defs_named(&path.name.text, ty),
        };
        let mut found = None;
        for &def in defs.iter() {
            if matches!(self.meaning(def), Meaning::ParamValue(..) | Meaning::Constructor(_)) {
                let constructor = self.constructor(def);
                if found.is_none() || constructor.is_some_and(|constructor| self.param_of(constructor) == ty) {
                    found = Some(constructor);
                    self.note_use(path.name.span, Some(&def));
                }
            }
        }
        found
    }

    fn pattern(&mut self, written: &'a ast::Pattern, ty: TypeId, bindings: &mut Bindings<'a>) -> Pattern {
        let span = written.span;
        let (pattern, found) = match &written.kind {
            PatternKind::Wildcard => return Pattern::Wildcard,
            PatternKind::Binder(name) => return self.variable(name, span, Pattern::Wildcard, ty, bindings),
            PatternKind::As(name, inner) => {
                let inner = self.pattern(inner, ty, bindings);
                return self.variable(&name.text, name.span, inner, ty, bindings);
            }
            PatternKind::Name(path, args) => return self.named_pattern(path, args, ty, span, bindings),
            PatternKind::Record(fields) => return self.record_pattern(fields, ty, span, bindings),
            PatternKind::Alternatives(options) => return self.alternatives(options, ty, bindings),
            PatternKind::Not(inner) => return Pattern::Not(Box::new(self.closed_pattern(inner, ty, bindings))),
            PatternKind::Macro(path) => {
                let resolved = match self.resolve_path(path, TypeId::PATTERN) {
                    // A variable that holds a string does not hide a pattern of the same name.
                    Resolved::Local(index) if self.locals[index].ty == TypeId::SET => {
                        self.resolve_global(&path.name.text, span, TypeId::PATTERN)
                    }
                    resolved => resolved,
                };
                let length = match &resolved {
                    Resolved::Defs(defs) if defs.len() == 1 => self.macro_length(defs[0]),
                    _ => Length::ANY,
                };
                let typed = self.call(resolved, span, &[], TypeId::PATTERN, span);
                return Pattern::Macro(Box::new(self.conform(typed, TypeId::PATTERN, span).0), length);
            }
            PatternKind::Int(number) => (Pattern::Int(*number), TypeId::INT),
            PatternKind::Text(text) => (Pattern::Text(text.clone()), TypeId::SET),
            PatternKind::Character => (Pattern::Character(None), TypeId::SET),
            PatternKind::OneOf(characters) => (Pattern::Character(Some(characters.clone())), TypeId::SET),
            PatternKind::Repeat(inner) => {
                let inner = self.closed_pattern(inner, TypeId::SET, bindings);
                let length = inner.length();
                (Pattern::Repeat(Box::new(inner), length), TypeId::SET)
            }
            PatternKind::Sequence(left, right) => {
                let parts = [left, right].map(|part| {
                    let part = self.pattern(part, TypeId::SET, bindings);
                    let length = part.length();
                    (part, length)
                });
                (Pattern::Sequence(Box::new(parts)), TypeId::SET)
            }
        };
        self.conform_pattern(pattern, found, ty, span, bindings)
    }

    /// A pattern whose variables get no value.
    fn closed_pattern(&mut self, written: &'a ast::Pattern, ty: TypeId, bindings: &mut Bindings<'a>) -> Pattern {
        let mut inner = Bindings::default();
        let pattern = self.pattern(written, ty, &mut inner);
        bindings.has_error |= inner.has_error;
        pattern
    }

    fn conform_pattern(
        &mut self,
        pattern: Pattern,
        found: TypeId,
        ty: TypeId,
        span: Span,
        bindings: &mut Bindings,
    ) -> Pattern {
        if !self.is_strict() || self.fit(found, ty) != Fit::No {
            return pattern;
        }
        let message = format!("expected a pattern for {}, found one for {}", self.describe(ty), self.describe(found));
        self.bad_pattern(span.error(message), bindings)
    }

    fn bad_pattern(&mut self, error: Diagnostic, bindings: &mut Bindings) -> Pattern {
        bindings.has_error = true;
        Pattern::Macro(Box::new(self.fail(error).0), Length::ANY)
    }

    fn variable(
        &mut self,
        name: &'a str,
        span: Span,
        inner: Pattern,
        ty: TypeId,
        bindings: &mut Bindings<'a>,
    ) -> Pattern {
        if bindings.variables.len() >= MAX_VARIABLES {
            return self
                .bad_pattern(span.error(format!("this pattern has more than {MAX_VARIABLES} variables")), bindings);
        }
        let ty = if ty.is_vague() { TypeId::ANY } else { ty };
        let index = bindings.variables.iter().position(|variable| variable.0 == name).unwrap_or_else(|| {
            bindings.variables.push((name, ty, span));
            bindings.variables.len() - 1
        });
        if self.is_strict() && bindings.bound.contains(&(index as u32)) {
            return self.bad_pattern(span.error(format!("`{name}` stands twice in this pattern")), bindings);
        }
        bindings.bound.push(index as u32);
        let pattern = Pattern::Bind(index as u32, Box::new(inner));
        self.conform_pattern(pattern, bindings.variables[index].1, ty, span, bindings)
    }

    fn named_pattern(
        &mut self,
        path: &'a ast::Path,
        args: &'a [ast::Pattern],
        ty: TypeId,
        span: Span,
        bindings: &mut Bindings<'a>,
    ) -> Pattern {
        let name = &*path.name.text;
        self.note_cursor(name, Sought::Pattern(ty));
        let constructor = self.pattern_constructor(path, ty);
        let is_plain = args.is_empty() && path.module.is_none();
        if constructor.is_none() && is_plain && !(self.is_strict() && name.starts_with(char::is_uppercase)) {
            return self.variable(name, span, Pattern::Wildcard, ty, bindings);
        }
        let wanted = constructor.flatten().map_or(Vec::new(), |id| self.program.types[id].args.clone());
        let arg = |(index, arg)| self.pattern(arg, wanted.get(index).copied().unwrap_or(TypeId::ANY), bindings);
        let patterns = args.iter().enumerate().map(arg).collect();
        match constructor {
            Some(Some(constructor)) if wanted.len() == args.len() => {
                let found = self.param_of(constructor);
                self.conform_pattern(Pattern::Constructor(constructor, patterns), found, ty, span, bindings)
            }
            Some(Some(_)) => {
                let message = format!("`{name}` takes {}, not {}", counted(wanted.len(), "argument"), args.len());
                self.bad_pattern(span.error(message), bindings)
            }
            Some(None) if self.is_strict() => {
                bindings.has_error = true;
                Pattern::Wildcard
            }
            _ => {
                bindings.has_error = true;
                let known = self.diagnostics.len();
                let failure = self.unknown("constructor", name, path.name.span, ty).0;
                if let Some(error) = self.diagnostics.get_mut(known).filter(|_| is_plain) {
                    error.notes.push("a variable starts with a small letter".to_owned());
                }
                Pattern::Macro(Box::new(failure), Length::ANY)
            }
        }
    }

    fn record_pattern(
        &mut self,
        written: &'a [(ast::Name, ast::Pattern)],
        ty: TypeId,
        span: Span,
        bindings: &mut Bindings<'a>,
    ) -> Pattern {
        let mut fields = Vec::new();
        let mut lacking = None;
        for (name, part) in written {
            let label = self.types().label(&name.text);
            let field = self.program.types.field(ty, label);
            self.note_field(name, ty, None);
            lacking = lacking.or(field.is_none().then_some(name));
            fields.push((label, self.pattern(part, field.unwrap_or(TypeId::ANY), bindings)));
        }
        match lacking.filter(|_| self.is_strict() && !ty.is_vague()) {
            Some(name) => {
                let error = span.error(format!("this pattern does not fit {}", self.describe(ty)));
                let error = error.with_note(format!("that type has no field `{}`", name.text));
                self.bad_pattern(self.with_field_of(error, &name.text, ty), bindings)
            }
            None => Pattern::Record(fields.into()),
        }
    }

    fn alternatives(&mut self, written: &'a [ast::Pattern], ty: TypeId, bindings: &mut Bindings<'a>) -> Pattern {
        let outer = bindings.bound.len();
        let mut first: Option<Vec<u32>> = None;
        let mut options = Vec::new();
        for option in written {
            options.push(self.pattern(option, ty, bindings));
            let own = bindings.bound.split_off(outer);
            let first = first.get_or_insert_with(|| own.clone());
            let uneven =
                own.iter().chain(&*first).find(|variable| !own.contains(variable) || !first.contains(variable));
            if let Some(&variable) = uneven.filter(|_| self.is_strict() && !bindings.has_error) {
                let (name, ty, span) = bindings.variables[variable as usize];
                let error = span.error(format!("the variable `{name}` must stand in every alternative"));
                self.bad_pattern(self.with_constructor_of(error.clone(), name, ty).unwrap_or(error), bindings);
            }
        }
        bindings.bound.extend(first.unwrap_or_default());
        Pattern::Alternatives(options.into())
    }
}
