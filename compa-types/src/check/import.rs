//! Brings the categories and params of included GF modules into a COMPĀ grammar.

use std::rc::Rc;

use compa_syntax::Span;
use compa_syntax::ast::{Expr, ExprKind, Name};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Checker;
use crate::modules::{COMPA_SCOPE, Def, DefId, Meaning, ModuleId};
use crate::program::Category;
use crate::types::{Type, TypeId};

#[derive(Default)]
pub(super) struct Imports<'a> {
    /// Whether the checker is in a `lin` of GF's, whose variants are different words or rules.
    pub(super) is_in_entry: bool,
    names: FxHashMap<&'a str, Rc<[DefId]>>,
    /// What a GF type is in COMPĀ.
    types: FxHashMap<TypeId, TypeId>,
    /// The param types of the lexica's categories.
    params: Option<Rc<IndexSet<TypeId, FxBuildHasher>>>,
    /// The `lin`s that are imported already: two modules may inherit the same one.
    pub(super) lins: FxHashSet<DefId>,
    /// The module that each imported category comes from, by the category's index.
    pub(super) homes: Vec<(usize, ModuleId)>,
    /// Whether the grammar's own params have replaced some of GF's.
    pub(super) renames_params: bool,
}

impl<'a> Checker<'a> {
    fn lexica(&self) -> impl Iterator<Item = ModuleId> + use<'a> {
        self.units.iter().enumerate().filter(|(_, unit)| unit.included_at.is_some()).map(|(module, _)| module)
    }

    pub(super) fn has_lexica(&self) -> bool {
        self.lexica().next().is_some()
    }

    /// The type of a function in the abstract syntax of a concrete module.
    pub(super) fn fun(&mut self, concrete: ModuleId, name: &'a str) -> Option<&'a Expr> {
        let def = self.modules.exported(self.modules.modules[concrete].of?, name)?;
        if let Meaning::Fun(signature) = self.meaning(def) { Some(signature) } else { None }
    }

    pub(super) fn lincat(&mut self, module: ModuleId, name: &'a str) -> Option<DefId> {
        self.modules.exported(module, name).filter(|&def| matches!(self.meaning(def), Meaning::Lincat(_)))
    }

    /// The type that a concrete module gives to a category of its abstract syntax.
    pub(super) fn gf_category_type(&mut self, module: ModuleId, category: &'a Expr) -> TypeId {
        let Some(name) = category_name(category) else { return TypeId::ANY };
        self.lincat(module, name).and_then(|def| self.denoted(def)).unwrap_or_else(|| self.default_lincat(name))
    }

    pub(super) fn default_lincat(&mut self, name: &str) -> TypeId {
        let field = (self.types().label("s"), TypeId::SET);
        let default = self.types().intern(Type::Record([field].into()));
        self.types().lock(default, name)
    }

    pub(super) fn import_category(&mut self, name: &'a str, gf_type: TypeId, module: ModuleId, used_at: Span) -> usize {
        if let Some(&known) = self.categories.get(name) {
            return known;
        }
        let span = self.lincat(module, name).map_or(used_at, |def| self.modules.defs[def].span);
        let ty = self.import_type(gf_type);
        let category = Category { name: Name { text: name.into(), span }, ty, imported: true, linref: None };
        self.imports.homes.push((self.program.categories.len(), module));
        self.add_category(name, category)
    }

    /// The type without its lock fields.
    pub(super) fn unlocked(&mut self, ty: TypeId) -> TypeId {
        let Some(fields) = self.program.types.fields(ty) else { return ty };
        let fields = fields.iter().copied().filter(|field| !self.program.types.is_lock(field.0)).collect();
        self.types().intern(Type::Record(fields))
    }

    /// A GF type without locks, in which the grammar's own params replace those of the same name.
    fn import_type(&mut self, ty: TypeId) -> TypeId {
        if let Some(&known) = self.imports.types.get(&ty) {
            return known;
        }
        let unlocked = self.unlocked(ty);
        let imported = match self.program.types[unlocked].clone() {
            Type::Table(key, cell) => {
                let table = Type::Table(self.import_type(key), self.import_type(cell));
                self.types().intern(table)
            }
            Type::Record(fields) => {
                let fields = fields.iter().map(|&(label, ty)| (label, self.import_type(ty))).collect();
                self.types().intern(Type::Record(fields))
            }
            Type::Param(param) => self.import_param(ty, &self.program.types[param].name.clone()),
            _ => ty,
        };
        self.imports.types.insert(ty, imported);
        imported
    }

    fn import_param(&mut self, ty: TypeId, name: &str) -> TypeId {
        let own = self.modules.modules[self.modules.scopes[COMPA_SCOPE].module].defs.get(name).copied();
        if let Some(own) = own.filter(|&def| matches!(self.meaning(def), Meaning::Param(..))) {
            self.imports.renames_params = true;
            return self.denoted(own).unwrap_or(TypeId::ANY);
        }
        let mut is_changed = false;
        let mut constructors = Vec::new();
        for id in self.program.types.constructors(ty) {
            let written = self.program.types[id].args.clone();
            let args: Vec<TypeId> = written.iter().map(|&arg| self.import_type(arg)).collect();
            is_changed |= args != written;
            constructors.push((self.program.types[id].name.clone(), args));
        }
        if is_changed { self.types().add_param(name, constructors).unwrap_or(TypeId::ANY) } else { ty }
    }

    /// What a name that no COMPĀ file declares means in the included modules.
    pub(super) fn imported(&mut self, name: &'a str) -> Rc<[DefId]> {
        if let Some(known) = self.imports.names.get(name) {
            return known.clone();
        }
        let meaning = self.imported_category(name).or_else(|| self.imported_param(name));
        let defs: Rc<[DefId]> = match meaning {
            Some(meaning) => [self.modules.add(Def { name, span: Span::default(), meaning })].into(),
            None => self.lexica().flat_map(|module| self.modules.meanings(module, name)).collect(),
        };
        self.imports.names.insert(name, defs.clone());
        defs
    }

    /// The included modules, and after them all that they use.
    fn gf_modules(&self) -> impl Iterator<Item = ModuleId> + use<'a> {
        self.lexica().chain((0..self.units.len()).rev())
    }

    fn imported_category(&mut self, name: &'a str) -> Option<Meaning<'a>> {
        if !self.categories.contains_key(name) {
            // A resource module has no categories of its own, only those that its opers build.
            let has_entries = self.lexica().any(|module| self.modules.modules[module].of.is_some());
            let modules: Vec<ModuleId> =
                if has_entries { self.lexica().collect() } else { self.gf_modules().collect() };
            let (module, def) = modules.into_iter().find_map(|module| Some((module, self.lincat(module, name)?)))?;
            let gf_type = self.denoted(def)?;
            self.import_category(name, gf_type, module, Span::default());
        }
        Some(Meaning::Type(self.program.categories[self.categories[name]].ty))
    }

    fn imported_param(&mut self, name: &'a str) -> Option<Meaning<'a>> {
        let types = self.category_params();
        let has_name = |this: &Self, ty: TypeId| {
            let types = &this.program.types;
            matches!(types[ty], Type::Param(param) if *types[param].name == *name)
                || types.constructor_named(ty, name).is_some()
        };
        let gf_type = types.iter().copied().find(|&ty| has_name(self, ty)).or_else(|| {
            self.gf_modules().find_map(|module| {
                let def = *self.modules.modules[module].defs.get(name)?;
                match self.meaning(def) {
                    Meaning::Param([_, ..], _) => self.denoted(def),
                    Meaning::ParamValue(param, _) => self.denoted(param),
                    _ => None,
                }
            })
        })?;
        let ty = self.import_type(gf_type);
        match self.program.types.constructor_named(ty, name) {
            Some(constructor) => Some(Meaning::Constructor(constructor)),
            None => has_name(self, ty).then_some(Meaning::Type(ty)),
        }
    }

    /// The params that the lexica's categories use. They come first, as GF's modules may repeat a name.
    fn category_params(&mut self) -> Rc<IndexSet<TypeId, FxBuildHasher>> {
        if let Some(known) = &self.imports.params {
            return known.clone();
        }
        let mut found = IndexSet::default();
        for module in self.lexica() {
            let mut categories = FxHashSet::default();
            for name in self.modules.names(module) {
                let signature =
                    self.fun(module, name).filter(|&fun| category_name(fun).is_some_and(|c| categories.insert(c)));
                found.extend(signature.map(|signature| self.gf_category_type(module, signature)));
            }
        }
        let types = &self.program.types;
        let mut next = 0;
        while let Some(&ty) = found.get_index(next) {
            match &types[ty] {
                Type::Table(key, cell) => found.extend([*key, *cell]),
                Type::Record(fields) => found.extend(fields.iter().map(|field| field.1)),
                _ => found.extend(types.constructors(ty).flat_map(|id| types[id].args.iter().copied())),
            }
            next += 1;
        }
        found.retain(|&ty| matches!(types[ty], Type::Param(_)));
        self.imports.params.insert(Rc::new(found)).clone()
    }

    /// The names of GF's that a misspelt name in COMPĀ may have been meant for.
    pub(super) fn imported_names(&self) -> Vec<&'a str> {
        let is_type =
            |def: &&Def| matches!(def.meaning, Meaning::Param(..) | Meaning::ParamValue(..) | Meaning::Lincat(_));
        self.modules.defs.iter().filter(is_type).filter(|_| self.is_strict()).map(|def| def.name).collect()
    }
}

/// The category that a type of the abstract syntax names, unless it is a function type.
pub(super) fn category_name(ty: &Expr) -> Option<&str> {
    match &ty.kind {
        ExprKind::Name(name) => Some(name),
        ExprKind::Project(_, name) => Some(&name.text),
        ExprKind::Apply(dependent, _) => category_name(dependent),
        _ => None,
    }
}
