//! The checker's state and its entry point. The other files here each add the methods for one kind of construct.

mod calls;
mod definitions;
mod exprs;
mod gf_functions;
mod import;
mod lins;
mod names;
mod notes;
mod offers;
mod patterns;
mod records;
mod tables;
mod type_exprs;

use compa_syntax::ast::Declaration;
use compa_syntax::{Diagnostic, Dialect, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::index::Index;
use crate::modules::{COMPA_SCOPE, DefId, Meaning, Modules, ScopeId};
use crate::program::{Program, Unit};
use crate::term::{Length, Term, Text};
use crate::types::{Fit, MAX_TYPE_SIZE, TypeId, Types};

/// The deepest that the checker goes into expressions and the definitions that they need the types of.
const MAX_DEPTH: u32 = 2_000;

/// Checks a grammar, whose main file is the last unit.
pub fn check(units: &[Unit]) -> (Program, Vec<Diagnostic>) {
    let checker = run(units, None);
    (checker.program, checker.diagnostics)
}

/// Like [`check`], and also says what each name stands for. `texts` has the text of each file.
pub fn check_and_index(units: &[Unit], texts: &[&str]) -> (Program, Vec<Diagnostic>, Index) {
    let mut checker = run(units, Some(notes::Notes::default()));
    let diagnostics = std::mem::take(&mut checker.diagnostics);
    let index = checker.index(texts);
    (checker.program, diagnostics, index)
}

fn run<'a>(units: &'a [Unit], notes: Option<notes::Notes<'a>>) -> Checker<'a> {
    let mut diagnostics = Vec::new();
    let mut checker = Checker::new(units, Modules::new(units, &mut diagnostics), diagnostics);
    checker.program.has_gf_rules = (0..units.len()).any(|unit| checker.has_rules(unit));
    let own = checker.modules.scopes[COMPA_SCOPE].module;
    checker.notes = notes;
    for def in checker.modules.modules[own].defs.values().copied().collect::<Vec<_>>() {
        checker.definition(def);
    }
    for (index, unit) in units.iter().enumerate() {
        checker.program.name.clone_from(&unit.module.header.name.text);
        if unit.dialect == Dialect::Gf {
            checker.gf_functions(index);
            continue;
        }

        for declaration in &unit.module.declarations {
            match declaration {
                Declaration::Flag(flag) => checker.program.flags.push(flag.clone()),
                Declaration::Tag(tag) => checker.program.tags.push(tag.clone()),
                Declaration::Term(term) => checker.program.terms.push(term.clone()),
                Declaration::Relation(relation) => checker.program.relations.push(relation.clone()),
                Declaration::Lin(lin) => checker.lin(lin),
                _ => {}
            }
        }
    }
    checker.linrefs();
    checker.finish_globals();
    checker
}

/// A term with its type.
type Typed = (Term, TypeId);

const FAILED: Typed = (Term::Fail(None), TypeId::ANY);

struct Local<'a> {
    name: &'a str,
    span: Span,
    ty: TypeId,
    /// Its value, if that is a type.
    as_type: Option<TypeId>,
    is_used: bool,
}

struct Checker<'a> {
    units: &'a [Unit],
    modules: Modules<'a>,
    program: Program,
    diagnostics: Vec<Diagnostic>,
    scope: ScopeId,
    locals: Vec<Local<'a>>,
    depth: u32,
    definitions: definitions::Definitions,
    imports: import::Imports<'a>,
    /// An index into the program's categories.
    categories: FxHashMap<&'a str, usize>,
    fits: FxHashMap<(TypeId, TypeId), Fit>,
    macro_lengths: FxHashMap<DefId, Length>,
    open_macros: u32,
    /// Names that a declaration with a syntax error may have declared.
    unread: FxHashSet<&'a str>,
    /// How many more misspelt names are compared with all the others.
    suggestions: u32,
    /// How many more type variables and calls of functions on types there may be.
    type_steps: u32,
    /// How many more bytes of source may be checked a second time.
    repeats: usize,
    /// They are taken only for an editor.
    notes: Option<notes::Notes<'a>>,
}

impl<'a> Checker<'a> {
    fn new(units: &'a [Unit], modules: Modules<'a>, diagnostics: Vec<Diagnostic>) -> Self {
        Self {
            units,
            modules,
            program: Program::default(),
            diagnostics,
            scope: COMPA_SCOPE,
            locals: Vec::new(),
            depth: 0,
            definitions: Default::default(),
            imports: Default::default(),
            categories: FxHashMap::default(),
            fits: FxHashMap::default(),
            macro_lengths: FxHashMap::default(),
            open_macros: 0,
            unread: units.iter().flat_map(|unit| &unit.module.unread_names).map(|name| &**name).collect(),
            suggestions: 100,
            type_steps: 1_000_000,
            repeats: 5_000_000,
            notes: None,
        }
    }

    fn types(&mut self) -> &mut Types {
        &mut self.program.types
    }

    fn meaning(&self, def: DefId) -> Meaning<'a> {
        self.modules.defs[def].meaning
    }

    /// Whether faults are reported now. In GF they wait until an entry runs into them.
    fn is_strict(&self) -> bool {
        self.scope == COMPA_SCOPE
    }

    /// Whether `pre` and the joints reach beyond their own string. In a mere lexicon of GF's they do not.
    fn sees_neighbours(&self) -> bool {
        self.is_strict() || self.program.has_gf_rules
    }

    /// Reports a fault that leaves a GF term fit to run.
    fn complain(&mut self, diagnostic: Diagnostic) {
        if self.is_strict() {
            self.diagnostics.push(diagnostic);
        }
    }

    fn fail(&mut self, error: Diagnostic) -> Typed {
        if !self.is_strict() {
            return (Term::Fail(Some(Box::new(error))), TypeId::ANY);
        }
        self.diagnostics.push(error);
        FAILED
    }

    fn describe(&self, ty: TypeId) -> String {
        format!("`{}`", self.program.types.describe(ty))
    }

    fn fit(&mut self, found: TypeId, wanted: TypeId) -> Fit {
        if found == wanted {
            return Fit::Exact;
        }
        *self.fits.entry((found, wanted)).or_insert_with(|| self.program.types.fit(found, wanted))
    }

    fn in_scope<T>(&mut self, scope: ScopeId, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (std::mem::replace(&mut self.scope, scope), std::mem::take(&mut self.locals));
        let was_in_entry = std::mem::take(&mut self.imports.is_in_entry);
        let result = work(self);
        (self.scope, self.locals) = outer;
        self.imports.is_in_entry = was_in_entry;
        result
    }

    fn bind(&mut self, name: &'a str, span: Span, ty: TypeId, as_type: Option<TypeId>) {
        self.locals.push(Local { name, span, ty, as_type, is_used: false });
        self.note_local(self.locals.len() - 1, span);
    }

    /// Runs `work` one level deeper, and refuses a type that is too large to walk.
    fn nested<T>(
        &mut self,
        span: Span,
        work: impl FnOnce(&mut Self) -> (T, TypeId),
    ) -> Result<(T, TypeId), Diagnostic> {
        if self.depth >= MAX_DEPTH {
            return Err(span.error(format!("definitions depend on each other more than {MAX_DEPTH} levels deep here")));
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        if self.program.types.is_too_large(result.1) { Err(too_large(span)) } else { Ok(result) }
    }

    fn text(&mut self, text: &str) -> Typed {
        let start = self.program.literals.len() as u32;
        self.program.literals.push_str(text);
        (Term::Text(Text { start, len: text.len() as u32 }), TypeId::SET)
    }
}

fn too_large(span: Span) -> Diagnostic {
    let deepest = compa_syntax::MAX_NESTING;
    span.error(format!("this type has more than {MAX_TYPE_SIZE} parts, or nests more than {deepest} levels deep"))
}
