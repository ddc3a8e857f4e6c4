//! Builds GF's modules. An instance repeats the declarations of its interface, and `F with (I = J)` those of `F`,
//! each in a scope in which the instances stand for their interfaces. So too with what the interface or `F` inherits
//! from modules that are incomplete themselves.

use compa_syntax::ast::{Declaration, ModuleKind, Name};

use super::{Def, DefId, Meaning, ModuleId, Modules, Restriction, Scope, ScopeId, merged};
use crate::program::PREDEF;

impl<'a> Modules<'a> {
    pub(super) fn declare_gf(&mut self, unit: usize) {
        let header = &self.units[unit].module.header;
        let mut scope = Scope { module: unit, unit, opens: Vec::new(), qualifiers: vec![(&header.name.text, unit)] };
        self.modules[unit].name = &header.name.text;
        self.modules[unit].of = header.of.as_ref().and_then(|of| self.import(unit, &of.module));
        for inherited in &header.extends {
            let parent = self.import(unit, &inherited.module);
            self.modules[unit].extends.extend(parent.map(|parent| (parent, Restriction::of(inherited))));
        }
        let instances = header.functor.iter().flat_map(|(_, instances)| instances);
        let is_instance = header.opens.iter().map(|open| (open, false)).chain(instances.map(|open| (open, true)));
        let mut replaced = Vec::new();
        for (open, is_instance) in is_instance {
            let Some(module) = self.import(unit, &open.module) else { continue };
            scope.qualifiers.extend(open.alias.iter().chain([&open.module]).map(|name| (&*name.text, module)));
            if open.alias.is_none() || is_instance {
                scope.opens.push(module);
            }
            replaced.extend(open.alias.as_ref().filter(|_| is_instance).map(|alias| (&*alias.text, module)));
        }
        let own = self.enter(scope, &Restriction::default());
        let first_copy = self.defs.len();

        let interface = header.of.as_ref().filter(|_| header.kind == ModuleKind::Instance);
        if interface.is_some() {
            // The instances that it extends or opens stand for their interfaces too.
            let used = self.modules[unit].extends.iter().map(|parent| parent.0).chain(self.scopes[own].opens.clone());
            let instances =
                used.chain([unit]).filter_map(|module| Some((self.modules[self.modules[module].of?].name, module)));
            replaced.extend(instances);
        }
        for template in interface.into_iter().chain(header.functor.iter().map(|(functor, _)| functor)) {
            let Some(module) = self.import(unit, &template.module) else { continue };
            self.instantiate(unit, own, module, &Restriction::of(template), &replaced);
        }
        if let Some(functor) = header.functor.as_ref().and_then(|(functor, _)| self.import(unit, &functor.module)) {
            self.prefer_functor(unit, functor, first_copy);
        }
    }

    /// As in GF, a module redefines its functor's `lin`, `lincat` or `oper` only if it leaves that out with `F - [name]`.
    fn prefer_functor(&mut self, unit: ModuleId, functor: ModuleId, first_copy: DefId) {
        for copy in first_copy..self.defs.len() {
            let Def { name, span, .. } = self.defs[copy];
            let Some(&own) = self.modules[unit].defs.get(name).filter(|&&own| own < first_copy) else { continue };
            let original = self.modules[functor].defs.get(name).map(|&original| self.defs[original]);
            if let Some(Def {
                meaning: Meaning::Lin(_) | Meaning::Lincat(_) | Meaning::Oper { value: Some(_), .. },
                ..
            }) = original.filter(|def| def.span == span)
            {
                self.modules[unit].defs.insert(name, copy);
                self.overridden.insert(copy, self.defs[own].span);
            }
        }
    }

    fn import(&self, unit: usize, name: &Name) -> Option<ModuleId> {
        if &*name.text == PREDEF { Some(self.predef) } else { self.units[unit].imports.get(&name.text).copied() }
    }

    fn instantiate(
        &mut self,
        unit: usize,
        own: ScopeId,
        template: ModuleId,
        admitted: &Restriction<'a>,
        replaced: &[(&'a str, ModuleId)],
    ) {
        let names: Vec<&str> = self.modules.iter().map(|module| module.name).collect();
        let replace = |module: ModuleId| {
            let instance = replaced.iter().find(|(interface, _)| *interface == names[module]);
            instance.map_or(if module == template { unit } else { module }, |&(_, instance)| instance)
        };
        // Only a module that is both an instance and a functor's use has two templates, and chains of them would
        // double the scopes at each step.
        const MOST_SCOPES: usize = 16;
        let opened = self.scopes[own].opens.clone();
        for scope in self.modules[template].scopes.clone().into_iter().take(MOST_SCOPES) {
            let mut scope = Scope { module: unit, ..self.scopes[scope].clone() };
            scope.opens.iter_mut().for_each(|open| *open = replace(*open));
            scope.qualifiers.iter_mut().for_each(|qualifier| qualifier.1 = replace(qualifier.1));
            scope.qualifiers.extend(replaced);
            let inherited = scope.opens.clone();
            scope.opens.extend(&opened);
            self.scopes[own].opens.extend(inherited);
            self.scopes[own].qualifiers.extend(&scope.qualifiers);
            self.enter(scope, admitted);
        }
        self.scopes[own].opens.dedup();
        for (parent, restriction) in self.modules[template].extends.clone() {
            let restriction = restriction.and(admitted);
            if replace(parent) == parent
                && self.modules[unit].scopes.len() < MOST_SCOPES
                && self.completes(unit, parent, replaced)
            {
                self.instantiate(unit, own, parent, &restriction, replaced);
            } else if replace(parent) != unit {
                self.modules[unit].extends.push((replace(parent), restriction));
            }
        }
    }

    /// Whether `unit` has what a module that its template extends lacks, and has no finished copy of that module yet.
    fn completes(&self, unit: ModuleId, parent: ModuleId, replaced: &[(&'a str, ModuleId)]) -> bool {
        let (ours, theirs) = (self.lineage(unit), self.lineage(parent));
        let scopes = |modules: &[ModuleId]| -> Vec<&Scope> {
            modules.iter().flat_map(|&module| &self.modules[module].scopes).map(|&scope| &self.scopes[scope]).collect()
        };
        if scopes(&ours).iter().any(|scope| scope.unit == parent) {
            return false;
        }
        let is_defined = |modules: &[ModuleId], name| {
            modules.iter().filter_map(|&module| self.modules[module].defs.get(name)).any(|&def| !self.is_signature(def))
        };
        let mut used = scopes(&theirs).into_iter().flat_map(|scope| &scope.qualifiers);
        let mut promised = theirs.iter().flat_map(|&module| &self.modules[module].defs);
        used.any(|&(_, module)| replaced.iter().any(|pair| pair.0 == self.modules[module].name))
            || promised
                .any(|(name, &def)| self.is_signature(def) && is_defined(&ours, name) && !is_defined(&theirs, name))
    }

    /// Adds the declarations of a scope's file to its module. What the module has already comes first.
    fn enter(&mut self, scope: Scope<'a>, restriction: &Restriction) -> ScopeId {
        let (id, module, unit) = (self.scopes.len(), scope.module, scope.unit);
        self.scopes.push(scope);
        self.modules[module].scopes.push(id);
        for declaration in &self.units[unit].module.declarations {
            let (names, meaning) = match declaration {
                Declaration::Param(name, constructors) if restriction.admits(&name.text) => {
                    let param = self.declare(module, name, Meaning::Param(constructors, id));
                    for (index, constructor) in constructors.iter().enumerate() {
                        self.declare(module, &constructor.name, Meaning::ParamValue(param, index));
                    }
                    continue;
                }
                Declaration::Cat(name) => (std::slice::from_ref(name), Some(Meaning::Cat)),
                Declaration::Fun(fun) => (&fun.names[..], fun.ty.as_ref().map(Meaning::Fun)),
                Declaration::Oper(oper) => (&oper.names[..], Some(self.oper(oper, id))),
                Declaration::Lincat(cat) => (&cat.names[..], cat.value.as_ref().map(|ty| Meaning::Lincat((ty, id)))),
                Declaration::GfLin(lin) => (&lin.names[..], lin.value.as_ref().map(|value| Meaning::Lin((value, id)))),
                _ => continue,
            };
            let Some(meaning) = meaning else { continue };
            for name in names.iter().filter(|name| restriction.admits(&name.text)) {
                self.declare(module, name, meaning);
            }
        }
        id
    }

    fn declare(&mut self, module: ModuleId, name: &'a Name, meaning: Meaning<'a>) -> DefId {
        let def = self.add_named(name, meaning);
        let first = *self.modules[module].defs.entry(&name.text).or_insert(def);
        if let Some(whole) = merged(self.defs[first].meaning, meaning) {
            self.defs[first].meaning = whole;
        }
        def
    }
}
