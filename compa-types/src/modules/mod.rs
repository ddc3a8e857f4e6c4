//! Says what a name stands for. All COMPĀ files share one module; each GF file has its own.

mod compa;
mod gf;

use std::rc::Rc;

use compa_syntax::ast::{self, Expr, Inherited, ModuleKind, Name};
use compa_syntax::{Diagnostic, Dialect, Span};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::builtins;
use crate::program::{PREDEF, Unit};
use crate::term::Primitive;
use crate::types::{ConstructorId, TypeId};

pub(crate) type DefId = usize;
pub(crate) type ModuleId = usize;
pub(crate) type ScopeId = usize;

#[derive(Clone, Copy)]
pub(crate) struct Def<'a> {
    pub(crate) name: &'a str,
    pub(crate) span: Span,
    pub(crate) meaning: Meaning<'a>,
}

/// An expression with the scope that its names belong to.
pub(crate) type Scoped<'a> = (&'a Expr, ScopeId);

#[derive(Clone, Copy)]
pub(crate) enum Meaning<'a> {
    Param(&'a [ast::Constructor], ScopeId),
    /// The constructor at this place in a `Param`.
    ParamValue(DefId, usize),
    Lincat(Scoped<'a>),
    Oper {
        ty: Option<Scoped<'a>>,
        value: Option<Scoped<'a>>,
    },
    Overload {
        /// The alternatives are the defs from `first` up to `end`.
        first: DefId,
        end: DefId,
        /// The modules in `overload M N { … }`, whose alternatives it has too.
        bases: (&'a [Expr], ScopeId),
    },
    /// GF's `lin`. Its `fun` is in the abstract syntax of its scope.
    Lin(Scoped<'a>),
    Cat,
    Fun(&'a Expr),
    Type(TypeId),
    Constructor(ConstructorId),
    Primitive(Primitive, &'static [TypeId], TypeId),
    Ints,
    Missing,
    Mark(char),
}

#[derive(Default)]
pub(crate) struct Module<'a> {
    name: &'a str,
    pub(crate) defs: IndexMap<&'a str, DefId, FxBuildHasher>,
    extends: Vec<(ModuleId, Restriction<'a>)>,
    /// A concrete module's abstract syntax, or the interface of an instance.
    pub(crate) of: Option<ModuleId>,
    /// Its own scope, and those of the functor or interface whose declarations it repeats.
    scopes: Vec<ScopeId>,
}

/// Which names are inherited.
#[derive(Clone, Default)]
struct Restriction<'a> {
    listed: Rc<FxHashSet<&'a str>>,
    only: bool,
}

impl<'a> Restriction<'a> {
    fn of(inherited: &'a Inherited) -> Self {
        Self { listed: Rc::new(inherited.listed.iter().map(|name| &*name.text).collect()), only: inherited.only }
    }

    /// Admits what both do.
    fn and(&self, other: &Self) -> Self {
        let only = self.only || other.only;
        let listed = self.listed.union(&other.listed).filter(|name| (self.admits(name) && other.admits(name)) == only);
        Self { listed: Rc::new(listed.copied().collect()), only }
    }

    fn admits(&self, name: &str) -> bool {
        self.listed.contains(name) == self.only
    }
}

/// What the declarations of one file see. A functor's file has a scope for each of its uses.
#[derive(Clone, Default)]
pub(crate) struct Scope<'a> {
    pub(crate) module: ModuleId,
    pub(crate) unit: usize,
    opens: Vec<ModuleId>,
    qualifiers: Vec<(&'a str, ModuleId)>,
}

pub(crate) struct Modules<'a> {
    units: &'a [Unit],
    pub(crate) defs: Vec<Def<'a>>,
    /// By unit, followed by those that no file declares.
    pub(crate) modules: Vec<Module<'a>>,
    pub(crate) scopes: Vec<Scope<'a>>,
    /// For a def from a functor, the place of the module's own, which it hides.
    pub(crate) overridden: FxHashMap<DefId, Span>,
    predef: ModuleId,
    inherited: FxHashMap<(ModuleId, &'a str), Option<DefId>>,
    visible: FxHashMap<(ScopeId, &'a str), Rc<[DefId]>>,
}

/// The scope of every COMPĀ file.
pub(crate) const COMPA_SCOPE: ScopeId = 0;

impl<'a> Modules<'a> {
    pub(crate) fn new(units: &'a [Unit], diagnostics: &mut Vec<Diagnostic>) -> Self {
        let (predef, builtin, compa) = (units.len(), units.len() + 1, units.len() + 2);
        let mut all = Self {
            units,
            defs: Vec::new(),
            modules: (0..=compa).map(|_| Module::default()).collect(),
            scopes: vec![Scope { module: compa, opens: vec![builtin], ..Scope::default() }],
            overridden: FxHashMap::default(),
            predef,
            inherited: FxHashMap::default(),
            visible: FxHashMap::default(),
        };
        for (module, names) in [(predef, builtins::GF), (builtin, builtins::COMPA)] {
            for &(name, meaning) in names {
                let def = all.add(Def { name, span: Span::default(), meaning });
                all.modules[module].defs.insert(name, def);
            }
        }
        for (index, unit) in units.iter().enumerate() {
            match unit.dialect {
                Dialect::Gf => all.declare_gf(index),
                _ => all.declare_compa(&unit.module, diagnostics),
            }
        }
        all
    }

    pub(crate) fn add(&mut self, def: Def<'a>) -> DefId {
        self.defs.push(def);
        self.defs.len() - 1
    }

    fn add_named(&mut self, name: &'a Name, meaning: Meaning<'a>) -> DefId {
        self.add(Def { name: &name.text, span: name.span, meaning })
    }

    /// The meaning of `name : ty = value`, which may be an `overload`.
    fn oper(&mut self, binding: &'a ast::Binding, scope: ScopeId) -> Meaning<'a> {
        let Some((bases, alternatives)) = binding.value.as_ref().and_then(overloads) else {
            let ty = binding.ty.as_ref().filter(|ty| overloads(ty).is_none());
            return Meaning::Oper {
                ty: ty.map(|ty| (ty, scope)),
                value: binding.value.as_ref().map(|value| (value, scope)),
            };
        };
        let first = self.defs.len();
        for ast::Binding { names, ty, value } in alternatives {
            let [ty, value] = [ty, value].map(|expr| expr.as_ref().map(|expr| (expr, scope)));
            self.add_named(&names[0], Meaning::Oper { ty, value });
        }
        Meaning::Overload { first, end: self.defs.len(), bases: (bases, scope) }
    }

    /// What a module declares or inherits under this name.
    pub(crate) fn exported(&mut self, module: ModuleId, name: &'a str) -> Option<DefId> {
        match self.modules[module].defs.get(name).copied() {
            Some(own) if self.is_signature(own) => {
                self.inherited(module, name).filter(|&def| !self.is_signature(def)).or(Some(own))
            }
            own => own.or_else(|| self.inherited(module, name)),
        }
    }

    fn inherited(&mut self, module: ModuleId, name: &'a str) -> Option<DefId> {
        if self.modules[module].extends.is_empty() {
            return None;
        }
        if let Some(&known) = self.inherited.get(&(module, name)) {
            return known;
        }
        let mut found = None;
        for index in 0..self.modules[module].extends.len() {
            let (parent, ref restriction) = self.modules[module].extends[index];
            if restriction.admits(name) && found.is_none_or(|def| self.gives_way(module, def)) {
                found = self.exported(parent, name).or(found);
            }
        }
        self.inherited.insert((module, name), found);
        found
    }

    /// Whether a later parent's meaning of the name comes first. GF drops a `lincat` for what is no category.
    fn gives_way(&mut self, module: ModuleId, def: DefId) -> bool {
        let Def { name, meaning: Meaning::Lincat(_), .. } = self.defs[def] else { return self.is_signature(def) };
        let declared = self.modules[module].of.and_then(|of| self.exported(of, name));
        declared.is_some_and(|declared| matches!(self.defs[declared].meaning, Meaning::Fun(_)))
    }

    /// Whether it is an interface's promise, which an instance keeps elsewhere.
    fn is_signature(&self, def: DefId) -> bool {
        matches!(self.defs[def].meaning, Meaning::Oper { value: None, .. } | Meaning::Param([], _))
    }

    /// All that `name` may mean in a module: an `overload` adds to those that it inherits or names.
    pub(crate) fn meanings(&mut self, module: ModuleId, name: &'a str) -> Vec<DefId> {
        let Some(def) = self.exported(module, name) else {
            // A category that has no `lincat` has the default one.
            let def = self.modules[module].of.and_then(|of| self.exported(of, name));
            return Vec::from_iter(def.filter(|&def| matches!(self.defs[def].meaning, Meaning::Cat)));
        };
        if !matches!(self.defs[def].meaning, Meaning::Overload { .. }) {
            return vec![def];
        }
        let (mut all, mut seen, mut unvisited) = (Vec::new(), FxHashSet::default(), vec![module]);
        // An instance also inherits from its interface, where the same text stands without the types that it needs.
        let mut places = FxHashSet::default();
        while let Some(module) = unvisited.pop() {
            let Some(def) = self.exported(module, name).filter(|_| seen.insert(module)) else { continue };
            let Def { span, meaning: Meaning::Overload { first, end, bases: (bases, scope) }, .. } = self.defs[def]
            else {
                continue;
            };
            let parents = self.modules[module].extends.iter().filter(|parent| parent.1.admits(name));
            unvisited.extend(parents.rev().map(|parent| parent.0));
            if places.insert(span) {
                all.extend(first..end);
                unvisited.extend(bases.iter().rev().filter_map(|base| match &base.kind {
                    ast::ExprKind::Name(base) => self.qualifier(scope, base),
                    _ => None,
                }));
            }
        }
        all
    }

    /// All that `name` may mean in a scope. Types choose among these, and the first wins a tie.
    ///
    /// What a module declares hides all else. As in GF, a later `open` comes before an earlier one, and both come
    /// before what a concrete module inherits.
    pub(crate) fn visible(&mut self, scope: ScopeId, name: &'a str) -> Rc<[DefId]> {
        if let Some(known) = self.visible.get(&(scope, name)) {
            return known.clone();
        }
        let own = self.scopes[scope].module;
        let mut found = self.meanings(own, name);
        let is_concrete = self.units.get(own).is_some_and(|unit| unit.module.header.kind == ModuleKind::Concrete);
        if found.is_empty() || (is_concrete && !self.modules[own].defs.contains_key(name)) {
            let modules = self.scopes[scope].opens.clone().into_iter().rev().chain([own]);
            let all: IndexSet<DefId, FxBuildHasher> = modules.flat_map(|module| self.meanings(module, name)).collect();
            found = all.into_iter().collect();
            // An interface or an abstract syntax that is opened beside its instance has nothing to offer.
            let is_empty = |def: &DefId| {
                self.is_signature(*def) || matches!(self.defs[*def].meaning, Meaning::Cat | Meaning::Fun(_))
            };
            if !found.iter().all(is_empty) {
                found.retain(|def| !is_empty(def));
            }
        }
        if found.is_empty() && scope != COMPA_SCOPE {
            // A restriction limits what a module hands on, and not what it may use itself.
            found = [self.predef]
                .into_iter()
                .chain(self.lineage(own))
                .map(|module| self.meanings(module, name))
                .find(|defs| !defs.is_empty())
                .unwrap_or_default();
        }
        self.visible.entry((scope, name)).or_insert(found.into()).clone()
    }

    /// What `name` means in the modules that a scope opens, whether or not its own module hides that.
    pub(crate) fn opened(&mut self, scope: ScopeId, name: &'a str) -> Vec<DefId> {
        self.scopes[scope].opens.clone().into_iter().rev().flat_map(|module| self.meanings(module, name)).collect()
    }

    /// The module that `name` stands for before a dot.
    pub(crate) fn qualifier(&self, scope: ScopeId, name: &str) -> Option<ModuleId> {
        let Scope { module, ref qualifiers, ref opens, .. } = self.scopes[scope];
        if let Some(&(_, module)) = qualifiers.iter().find(|qualifier| qualifier.0 == name) {
            return Some(module);
        }
        if name == PREDEF {
            return Some(self.predef);
        }
        let mut seen = FxHashSet::default();
        let mut unvisited: Vec<ModuleId> = opens.iter().copied().chain([module]).collect();
        while let Some(id) = unvisited.pop() {
            let module = &self.modules[id];
            if module.name == name {
                return Some(id);
            }
            unvisited.extend(module.extends.iter().map(|parent| parent.0).filter(|&parent| seen.insert(parent)));
        }
        None
    }

    /// Every name that a module may export, inherited ones first. Its restrictions may leave some out.
    pub(crate) fn names(&self, module: ModuleId) -> Vec<&'a str> {
        let names = self.lineage(module).into_iter().flat_map(|module| self.modules[module].defs.keys().copied());
        names.collect::<IndexSet<_, FxBuildHasher>>().into_iter().collect()
    }

    /// A module, after all that it inherits from.
    pub(crate) fn lineage(&self, module: ModuleId) -> Vec<ModuleId> {
        let mut order = Vec::new();
        self.ancestors(module, &mut FxHashSet::default(), &mut order);
        order
    }

    fn ancestors(&self, module: ModuleId, seen: &mut FxHashSet<ModuleId>, order: &mut Vec<ModuleId>) {
        if seen.insert(module) {
            self.modules[module].extends.iter().for_each(|parent| self.ancestors(parent.0, seen, order));
            order.push(module);
        }
    }

    /// The names of all modules, and of all that they declare.
    pub(crate) fn other_names(&self) -> impl Iterator<Item = &'a str> {
        self.modules.iter().map(|module| module.name).chain([PREDEF]).chain(self.defs.iter().map(|def| def.name))
    }

    /// The names that a misspelt one may have been meant for.
    pub(crate) fn names_in(&self, scope: ScopeId) -> Vec<&'a str> {
        let Scope { module, ref opens, .. } = self.scopes[scope];
        opens.iter().chain([&module]).flat_map(|&module| self.names(module)).collect()
    }
}

/// The modules and the alternatives in `overload M N { … }`.
fn overloads(expr: &Expr) -> Option<(&[Expr], &[ast::Binding])> {
    let ast::ExprKind::Apply(function, args) = &expr.kind else { return None };
    match (&function.kind, &args[..]) {
        (ast::ExprKind::Name(name), [bases @ .., Expr { kind: ast::ExprKind::Record(alternatives), .. }])
            if &**name == "overload" =>
        {
            Some((bases, alternatives))
        }
        _ => None,
    }
}

/// Completes an oper whose type and value are declared apart.
fn merged<'a>(old: Meaning<'a>, new: Meaning<'a>) -> Option<Meaning<'a>> {
    match (old, new) {
        (Meaning::Oper { ty: promised, value: None }, Meaning::Oper { ty, value: value @ Some(_) })
        | (Meaning::Oper { ty, value: value @ Some(_) }, Meaning::Oper { ty: promised, value: None }) => {
            Some(Meaning::Oper { ty: ty.or(promised), value })
        }
        (Meaning::Oper { value: None, .. }, overload @ Meaning::Overload { .. })
        | (overload @ Meaning::Overload { .. }, Meaning::Oper { value: None, .. }) => Some(overload),
        _ => None,
    }
}
