//! Works out each top-level definition once, when it is first needed.

use compa_syntax::ast::{self, Expr};
use rustc_hash::FxHashMap;

use super::gf_functions::signature;
use super::{Checker, Typed, too_large};
use crate::modules::{COMPA_SCOPE, Def, DefId, Meaning, ScopeId, Scoped};
use crate::program::Global;
use crate::term::{Operator, Primitive, Term, marks};
use crate::types::{ConstructorId, MAX_PARAM_VALUES, Type, TypeId};

#[derive(Default)]
pub(super) struct Definitions {
    /// The type that a def stands for. It is `None` while that is worked out.
    denoted: FxHashMap<DefId, Option<TypeId>>,
    /// The type of an oper, likewise.
    types: FxHashMap<DefId, Option<TypeId>>,
    globals: FxHashMap<DefId, u32>,
    /// Opers that are used, and whose values are still to be checked against their types.
    unchecked: Vec<DefId>,
}

impl<'a> Checker<'a> {
    /// Checks a definition of a COMPĀ file, used or not.
    pub(super) fn definition(&mut self, def: DefId) {
        let Def { name, span, meaning } = self.modules.defs[def];
        match meaning {
            Meaning::Param(..) => drop(self.denoted(def)),
            Meaning::Lincat(_) => drop(self.category_of(name, def)),
            Meaning::Overload { first, end, .. } => (first..end).for_each(|def| self.definition(def)),
            Meaning::Oper { value: None, .. } => self.complain(span.error(format!("`{name}` has a type but no value"))),
            Meaning::Oper { .. } => drop(self.value_of(def, span)),
            _ => {}
        }
    }

    /// The type that a def stands for, if it is one.
    pub(super) fn denoted(&mut self, def: DefId) -> Option<TypeId> {
        match self.definitions.denoted.get(&def) {
            Some(&Some(known)) => return Some(known),
            Some(None) => return Some(self.circular(def, "")),
            None => {}
        }
        let Def { name, meaning, .. } = self.modules.defs[def];
        match meaning {
            Meaning::Type(ty) => return Some(ty),
            Meaning::Cat => return Some(self.default_lincat(name)),
            Meaning::Param(..) | Meaning::Lincat(_) | Meaning::Oper { ty: None, value: Some(_) } => {}
            Meaning::Oper { .. } if self.type_of(def) == TypeId::SORT => {}
            _ => return None,
        }
        self.definitions.denoted.insert(def, None);
        let ty = match meaning {
            Meaning::Param(constructors, scope) => self.in_scope(scope, |this| this.param(def, constructors)),
            Meaning::Lincat(value @ (_, scope)) if scope != COMPA_SCOPE => {
                let ty = self.scoped_type(value);
                self.types().lock(ty, name)
            }
            Meaning::Lincat(value) | Meaning::Oper { value: Some(value), .. } => self.scoped_type(value),
            _ => TypeId::ANY,
        };
        self.definitions.denoted.insert(def, Some(ty));
        Some(ty)
    }

    pub(super) fn is_being_worked_out(&self, def: DefId) -> bool {
        self.definitions.denoted.get(&def) == Some(&None)
    }

    fn scoped_type(&mut self, (expr, scope): Scoped<'a>) -> TypeId {
        self.in_scope(scope, |this| this.ty(expr))
    }

    fn circular(&mut self, def: DefId, advice: &str) -> TypeId {
        let Def { name, span, .. } = self.modules.defs[def];
        self.complain(span.error(format!("`{name}` is defined in terms of itself{advice}")));
        TypeId::ANY
    }

    fn param(&mut self, def: DefId, constructors: &'a [ast::Constructor]) -> TypeId {
        let Def { name, span, .. } = self.modules.defs[def];
        let written: Vec<(Box<str>, Vec<TypeId>)> = constructors
            .iter()
            .map(|written| (written.name.text.clone(), written.args.iter().map(|arg| self.key_type(arg)).collect()))
            .collect();
        if written.iter().flat_map(|(_, args)| args).any(|&arg| self.program.types.size(arg).is_none()) {
            return TypeId::ANY;
        }
        let error = match &written[..] {
            [] => span.error(format!("`{name}` has no values: list them, as in `{name} = A | B`")),
            // With one `Bool`, the opers and entries of GF's `Prelude` fit COMPĀ's conditions.
            [(no, a), (yes, b)] if [name, no, yes] == ["Bool", "False", "True"] && a.len() + b.len() == 0 => {
                return TypeId::BOOL;
            }
            _ => match self.types().add_param(name, written) {
                Some(ty) if self.program.types.is_too_large(ty) => too_large(span),
                Some(ty) => return ty,
                None => span.error(format!("`{name}` has more than {MAX_PARAM_VALUES} values")),
            },
        };
        self.complain(error);
        TypeId::ANY
    }

    /// The constructor that a def stands for, if it is one and its param has no error.
    pub(super) fn constructor(&mut self, def: DefId) -> Option<ConstructorId> {
        match self.meaning(def) {
            Meaning::Constructor(constructor) => Some(constructor),
            Meaning::ParamValue(param, index) => {
                let Type::Param(param) = self.denoted(param).map(|ty| self.program.types[ty].clone())? else {
                    return None;
                };
                self.program.types[param].constructor(index)
            }
            _ => None,
        }
    }

    pub(super) fn type_of(&mut self, def: DefId) -> TypeId {
        match self.definitions.types.get(&def) {
            Some(&Some(known)) => return known,
            Some(None) => return self.circular(def, ", so it needs a type"),
            None => self.definitions.types.insert(def, None),
        };
        let Def { name, meaning, .. } = self.modules.defs[def];
        let ty = match meaning {
            Meaning::Oper { ty: Some(ty), .. } => self.scoped_type(ty),
            Meaning::Oper { ty: None, value: Some((value, scope)) } => {
                let (term, ty) = self.in_scope(scope, |this| this.infer(value));
                let global = self.global(def, value);
                self.program.globals[global as usize].term = term;
                ty
            }
            Meaning::Lin((_, scope)) => self.gf_lin_type(name, scope),
            Meaning::ParamValue(..) | Meaning::Constructor(_) => self.constructor(def).map_or(TypeId::ANY, |id| {
                let (args, param) = (self.program.types[id].args.clone(), self.program.types[id].param);
                let result = self.types().intern(Type::Param(param));
                self.types().function(&args, result)
            }),
            Meaning::Primitive(_, args, result) => self.types().function(args, result),
            Meaning::Param(..) | Meaning::Lincat(_) | Meaning::Type(_) | Meaning::Cat => TypeId::SORT,
            Meaning::Ints => self.types().function(&[TypeId::INT], TypeId::SORT),
            Meaning::Missing | Meaning::Mark(_) => TypeId::SET,
            _ => TypeId::ANY,
        };
        self.definitions.types.insert(def, Some(ty));
        ty
    }

    fn gf_lin_type(&mut self, name: &'a str, scope: ScopeId) -> TypeId {
        let module = self.modules.scopes[scope].module;
        let Some((args, result)) = self.fun(module, name).map(signature) else { return TypeId::ANY };
        let args: Vec<TypeId> = args.into_iter().map(|arg| self.gf_category_type(module, arg)).collect();
        let result = self.gf_category_type(module, result);
        self.types().function(&args, result)
    }

    /// The term for a use of `def` at `span`.
    pub(super) fn value_of(&mut self, def: DefId, span: compa_syntax::Span) -> Typed {
        let ty = self.type_of(def);
        let Def { name, meaning, .. } = self.modules.defs[def];
        let term = match meaning {
            _ if ty == TypeId::SORT => Term::Type(self.denoted(def).unwrap_or(TypeId::ANY)),
            Meaning::Oper { value: Some((value, _)), .. } | Meaning::Lin((value, _)) => {
                Term::Global(self.global(def, value))
            }
            Meaning::ParamValue(..) | Meaning::Constructor(_) | Meaning::Primitive(..) => {
                let arity = self.arity(def).unwrap_or(0);
                if arity > compa_syntax::MAX_NESTING as usize {
                    return self.fail(span.error(format!("`{name}` needs all of its {arity} arguments")));
                }
                let call = self.saturated(def, (0..arity as u32).rev().map(Term::Local).collect(), span);
                (0..arity).fold(call, |body, _| Term::Lambda(Box::new(body)))
            }
            Meaning::Missing => Term::Missing,
            Meaning::Mark(marks::BIND | marks::SOFT_BIND) if !self.sees_neighbours() => {
                self.text(&String::from(marks::INNER_BIND)).0
            }
            Meaning::Mark(marks::SOFT_SPACE) if !self.sees_neighbours() => self.text("").0,
            Meaning::Mark(mark) => self.text(&String::from(mark)).0,
            // The declaration has the error.
            Meaning::Oper { .. } if self.is_strict() => Term::Fail(None),
            _ => self.fail(span.error(format!("`{name}` has no definition"))).0,
        };
        (term, ty)
    }

    /// How many arguments a constructor or a primitive takes.
    pub(super) fn arity(&mut self, def: DefId) -> Option<usize> {
        match self.meaning(def) {
            Meaning::Primitive(_, args, _) => Some(args.len()),
            _ => self.constructor(def).map(|id| self.program.types[id].args.len()),
        }
    }

    /// A constructor or a primitive with all its arguments.
    pub(super) fn saturated(&mut self, def: DefId, args: Box<[Term]>, span: compa_syntax::Span) -> Term {
        match (self.meaning(def), self.constructor(def)) {
            (Meaning::Primitive(Primitive::Second, ..), _) => Term::Operation(Operator::Second, args, span),
            (Meaning::Primitive(primitive, ..), _) => Term::Primitive(primitive, args, span),
            (_, Some(constructor)) => Term::Construct(constructor, args, span),
            _ if self.is_strict() => Term::Fail(None),
            _ => self.fail(span.error("the param type of this constructor cannot be read")).0,
        }
    }

    fn global(&mut self, def: DefId, value: &Expr) -> u32 {
        *self.definitions.globals.entry(def).or_insert_with(|| {
            let name = self.modules.defs[def].name.into();
            self.program.globals.push(Global { name, span: value.span, term: Term::Fail(None), may_choose: false });
            self.definitions.unchecked.push(def);
            self.program.globals.len() as u32 - 1
        })
    }

    pub(super) fn finish_globals(&mut self) {
        while let Some(def) = self.definitions.unchecked.pop() {
            if let Meaning::Oper { ty: Some(_), value: Some((value, scope)) } | Meaning::Lin((value, scope)) =
                self.meaning(def)
            {
                let ty = self.type_of(def);
                let term = self.in_scope(scope, |this| this.check(value, ty).0);
                self.program.globals[self.definitions.globals[&def] as usize].term = term;
            }
        }
        mark_choosers(&mut self.program.globals);
    }
}

/// Sets [`Global::may_choose`].
fn mark_choosers(globals: &mut [Global]) {
    let (mut users, mut choosers) = (vec![Vec::new(); globals.len()], Vec::new());
    for (index, global) in globals.iter().enumerate() {
        let mut unvisited = vec![&global.term];
        while let Some(term) = unvisited.pop() {
            match term {
                Term::For(..) | Term::Variants { .. } | Term::Pre { .. } | Term::Operation(Operator::Choice, ..) => {
                    choosers.push(index)
                }
                Term::Global(used) => users[*used as usize].push(index),
                _ => term.add_parts(&mut unvisited),
            }
        }
    }
    while let Some(index) = choosers.pop() {
        globals[index].may_choose = true;
        choosers.append(&mut users[index]);
    }
}
