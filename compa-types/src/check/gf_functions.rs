//! Makes a `lin` of each function of an included GF module: of its words always, and of its rules if they are asked for.

use compa_syntax::Span;
use compa_syntax::ast::{Declaration, Expr, ExprKind, Literal, ModuleKind, Name, Setting};
use rustc_hash::FxHashSet;

use super::Checker;
use super::import::category_name;
use crate::modules::{DefId, Meaning, ModuleId, Scoped};
use crate::program::Lin;
use crate::term::Term;
use crate::types::TypeId;
use crate::with_nearest;

/// The categories whose values GF reads from the sentence itself.
const LITERALS: [&str; 3] = ["Int", "Float", "String"];

impl<'a> Checker<'a> {
    /// Whether a unit's rules are asked for, and it has any.
    pub(super) fn has_rules(&mut self, module: ModuleId) -> bool {
        self.units[module].rules_without.is_some()
            && self.modules.names(module).into_iter().any(|name| {
                self.gf_lin(module, name).is_some()
                    && self.fun(module, name).is_some_and(|ty| category_name(ty).is_none())
            })
    }

    fn gf_lin(&mut self, module: ModuleId, name: &'a str) -> Option<(DefId, Scoped<'a>)> {
        let def = self.modules.exported(module, name)?;
        if let Meaning::Lin(value) = self.meaning(def) { Some((def, value)) } else { None }
    }

    /// Does nothing unless the unit is an included module.
    pub(super) fn gf_functions(&mut self, module: ModuleId) {
        let Some(include) = self.units[module].included_at else { return };
        let header = &self.units[module].module.header;
        if header.kind == ModuleKind::Abstract {
            let message =
                format!("`{}` is an abstract module and has no words: include a concrete one", header.name.text);
            return self.complain(include.error(message));
        }
        let has_rules = self.has_rules(module);
        let unwanted = self.unwanted(module, has_rules);
        for name in self.modules.names(module) {
            let Some((def, value)) = self.gf_lin(module, name) else { continue };
            let Some(ty) = self.fun(module, name) else {
                self.warn_of_stray_lin(module, def, value);
                continue;
            };
            if unwanted.contains(name) {
                // What takes its place needs its categories.
                let (args, result) = signature(ty);
                for category in args.into_iter().chain([result]) {
                    self.gf_category(module, category);
                }
                continue;
            }
            if (!has_rules && category_name(ty).is_none()) || !self.imports.lins.insert(def) {
                continue;
            }
            if let Some(own) = self.modules.overridden.get(&def) {
                let warning = own.warning(format!("this `{name}` is left out: the functor defines it too"));
                self.diagnostics.push(warning.with_note(format!("write `- [{name}]` after the functor's name")));
            }
            match unsupported(ty).filter(|_| has_rules) {
                Some(kind) => {
                    let message = format!("`{name}` is left out: it is a {kind} function");
                    self.diagnostics.push(self.modules.defs[def].span.warning(message));
                }
                None => self.gf_function(module, self.name_of(def), ty, Some(value)),
            }
        }
        if has_rules {
            self.silent_functions(module, &unwanted);
            self.gf_flags(module);
        }
    }

    /// The functions that the `include` leaves out, and those that a COMPĀ file replaces.
    fn unwanted(&mut self, module: ModuleId, has_rules: bool) -> FxHashSet<&'a str> {
        let listed = self.units[module].rules_without.as_deref().unwrap_or_default();
        for name in listed {
            if self.fun(module, &name.text).is_none() {
                let error = name.span.error(format!("the included grammar has no function `{}`", name.text));
                self.diagnostics.push(with_nearest(error, &name.text, self.modules.names(module)));
            }
        }
        let declarations = self.units.iter().filter(|_| has_rules).flat_map(|unit| &unit.module.declarations);
        let own = declarations.filter_map(|one| if let Declaration::Lin(lin) = one { Some(&lin.name) } else { None });
        listed.iter().chain(own).map(|name| &*name.text).collect()
    }

    fn warn_of_stray_lin(&mut self, module: ModuleId, def: DefId, (_, scope): Scoped) {
        if self.modules.scopes[scope].module == module {
            let name = self.name_of(def);
            let message = format!("`{}` is left out: the abstract syntax has no such function", name.text);
            let of = self.modules.modules[module].of.filter(|_| self.suggestions > 0);
            let functions = of.map(|of| self.modules.names(of)).unwrap_or_default();
            self.suggestions = self.suggestions.saturating_sub(1);
            self.diagnostics.push(with_nearest(name.span.warning(message), &name.text, functions));
        }
    }

    /// As in GF, a function needs no `lin` if its category is the empty record.
    fn silent_functions(&mut self, module: ModuleId, unwanted: &FxHashSet<&str>) {
        let Some(of) = self.modules.modules[module].of else { return };
        for name in self.modules.names(of).into_iter().filter(|name| !unwanted.contains(name)) {
            let Some(ty) = self.fun(module, name).filter(|ty| unsupported(ty).is_none()) else { continue };
            let result = self.gf_category_type(module, signature(ty).1);
            let result = self.unlocked(result);
            if self.gf_lin(module, name).is_none()
                && self.program.types.fields(result).is_some_and(|all| all.is_empty())
            {
                self.gf_function(module, Name { text: name.into(), span: ty.span }, ty, None);
            }
        }
    }

    fn gf_function(&mut self, module: ModuleId, name: Name, ty: &'a Expr, value: Option<Scoped<'a>>) {
        let (written, result) = signature(ty);
        let (mut args, mut arg_types, mut lambda) = (Vec::new(), Vec::new(), value.map(|value| value.0));
        for arg in written {
            let Some((category, ty)) = self.gf_category(module, arg) else { return };
            let own = match lambda.take().map(|lambda| &lambda.kind) {
                Some(ExprKind::Lambda(own, body)) => {
                    lambda = Some(body);
                    Some(own.clone()).filter(|own| &*own.text != "_")
                }
                _ => None,
            };
            let text = || self.program.categories[category].name.text.to_lowercase().into();
            args.push((own.unwrap_or_else(|| Name { text: text(), span: name.span }), category));
            arg_types.push(ty);
        }
        let Some((category, result)) = self.gf_category(module, result) else { return };
        let body = value.map_or(Term::Record([].into()), |(value, scope)| {
            let ty = self.types().function(&arg_types, result);
            let function = self.in_scope(scope, |this| {
                this.imports.is_in_entry = true;
                this.check(value, ty).0
            });
            let locals: Box<[Term]> = (0..args.len() as u32).rev().map(Term::Local).collect();
            if locals.is_empty() { function } else { Term::Apply(Box::new(function), locals, name.span) }
        });
        let (gf_type, gf_args) = (Some(self.unlocked(result)), arg_types.iter().map(|&ty| self.unlocked(ty)).collect());
        self.program.lins.push(Lin { gf_type, gf_args, ..Lin::new(name, args, category, body) });
    }

    /// The grammar's category for one of GF's, and the type that it has in GF.
    fn gf_category(&mut self, module: ModuleId, written: &'a Expr) -> Option<(usize, TypeId)> {
        let name = category_name(written)?;
        let is_new = !self.categories.contains_key(name);
        let ty = self.gf_category_type(module, written);
        let category = self.import_category(name, ty, module, written.span);
        if is_new && self.program.has_gf_rules && LITERALS.contains(&name) {
            let body = Term::Record([(self.types().label("s"), self.text("*").0)].into());
            let lin = Lin::new(Name { text: name.into(), span: written.span }, Vec::new(), category, body);
            let gf_type = Some(self.unlocked(ty));
            self.program.lins.push(Lin { gf_type, is_literal: true, ..lin });
        }
        Some((category, ty))
    }

    /// Takes over the start category, and whether case matters.
    fn gf_flags(&mut self, module: ModuleId) {
        let of = self.modules.modules[module].of;
        let nearest_last = [module].into_iter().chain(of).flat_map(|module| self.modules.lineage(module));
        let units = nearest_last.chain([module]).filter_map(|module| self.units.get(module));
        let flags: Vec<(&Setting, &str)> = (units.flat_map(|unit| &unit.module.declarations))
            .filter_map(|declaration| match declaration {
                Declaration::Flag(flag @ Setting { value: Some((Literal::Name(value), _)), .. }) => {
                    Some((flag, &**value))
                }
                _ => None,
            })
            .collect();
        let named = |name: &'static str| flags.iter().rev().filter(move |(flag, _)| &*flag.name.text == name);
        if let Some((flag, _)) = named("startcat").find(|(_, name)| self.categories.contains_key(name)) {
            self.program.flags.push((*flag).clone());
        }
        if let Some((flag, "off")) = named("case_sensitive").next() {
            let name = Name { text: "ignore_case".into(), span: flag.name.span };
            self.program.flags.push(Setting { name, value: Some((Literal::Name("True".into()), Span::default())) });
        }
    }

    /// Gives the imported categories their `linref`s, which know only GF's own params.
    pub(super) fn linrefs(&mut self) {
        if !self.program.has_gf_rules || self.imports.renames_params {
            return;
        }
        for (category, module) in std::mem::take(&mut self.imports.homes) {
            let name = self.program.categories[category].name.text.clone();
            let Some(&name) = self.categories.get_key_value(&*name).map(|known| known.0) else { continue };
            // As in GF, it is inherited together with the `lincat`.
            let Some(def) = self.lincat(module, name) else { continue };
            let (Meaning::Lincat((_, scope)), Some(ty)) = (self.meaning(def), self.denoted(def)) else { continue };
            let declarations = &self.units[self.modules.scopes[scope].unit].module.declarations;
            let written = declarations.iter().find_map(|declaration| match declaration {
                Declaration::Linref(linref) if linref.names.iter().any(|own| *own.text == *name) => {
                    linref.value.as_ref()
                }
                _ => None,
            });
            let ty = self.types().function(&[ty], TypeId::SET);
            self.program.categories[category].linref =
                written.map(|value| self.in_scope(scope, |this| this.check(value, ty).0));
        }
    }
}

/// The arguments and the result in the type of a function of the abstract syntax.
pub(super) fn signature(mut ty: &Expr) -> (Vec<&Expr>, &Expr) {
    let mut args = Vec::new();
    while let ExprKind::FunctionType(from, to) = &ty.kind {
        match &from.kind {
            ExprKind::Parameters(names, ty) => args.extend(names.iter().map(|_| &**ty)),
            _ => args.push(&**from),
        }
        ty = to;
    }
    (args, ty)
}

/// What kind of function has this type, if it is one that no rule can stand for.
fn unsupported(ty: &Expr) -> Option<&'static str> {
    let (args, result) = signature(ty);
    args.into_iter().chain([result]).find_map(|part| match part.kind {
        ExprKind::Name(_) | ExprKind::Project(..) => None,
        ExprKind::FunctionType(..) => Some("higher-order"),
        _ => Some("dependent"),
    })
}
