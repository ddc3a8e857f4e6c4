//! The compiler in two steps, for an editor: names and types first, and then only as many `lin`s as it asks for.

use std::path::{Path, PathBuf};

use compa_syntax::ast::{Declaration, Module};
use compa_syntax::{Diagnostic, Span};
use compa_types::index::Index;
use compa_types::program::{Lin, Program, Unit};
use idl_pmcfg_core::Grammar;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::load::Loader;
use crate::{SourceKind, SourceLoader, Sources, arrange, lower, pool};

/// The syntax trees of files without errors, each with its number and its text. Parsing is half the work of an
/// inspection, and between two of them few files change.
#[derive(Default)]
pub struct Parsed(FxHashMap<PathBuf, (usize, String, Module)>);

impl Parsed {
    pub(crate) fn take(&mut self, path: &Path, file: usize, text: &str) -> Option<Module> {
        self.0.remove(path).filter(|known| known.0 == file && known.1 == text).map(|known| known.2)
    }
}

/// A grammar whose names and types are checked. If one of its files is missing, it has only that error.
#[derive(Default)]
pub struct Inspection {
    /// The files that were read.
    pub sources: Sources,
    /// The errors and warnings so far.
    pub diagnostics: Vec<Diagnostic>,
    /// It has the types and the categories that the index refers to.
    pub program: Program,
    /// What each name stands for.
    pub index: Index,
    /// Each `include` and each module in a GF header, with the number of its file.
    pub links: Vec<(Span, usize)>,
    is_checked: bool,
}

impl Inspection {
    /// Reads the file at `path` with all that it includes.
    pub fn new(files: &dyn SourceLoader, path: &Path, parsed: &mut Parsed) -> Self {
        if SourceKind::of(path) == Some(SourceKind::Cfg) {
            let crate::Compilation { sources, diagnostics, .. } = crate::compile(files, path);
            return Self { sources, diagnostics, ..Self::default() };
        }
        let mut inspection = Self::default();
        match pool() {
            Ok(pool) => pool.install(|| inspection.check(files, path, parsed)),
            Err(error) => inspection.diagnostics.push(error),
        }
        arrange(&mut inspection.diagnostics);
        inspection
    }

    fn check(&mut self, files: &dyn SourceLoader, path: &Path, parsed: &mut Parsed) {
        let mut loader = Loader::new(files, &mut self.sources, &mut self.diagnostics);
        loader.parsed = Some(parsed);
        let Some(units) = loader.load(path, false) else { return };
        let faulty: FxHashSet<usize> =
            self.diagnostics.iter().flat_map(|found| &found.labels).map(|label| label.file_id).collect();
        let texts: Vec<&str> = self.sources.iter().map(|(_, text)| text).collect();
        let (program, found, index) = compa_types::check_and_index(&units, &texts);
        self.diagnostics.extend(found);
        self.links = links(&units, files, &self.sources);
        (self.program, self.index, self.is_checked) = (program, index, true);
        for (file, unit) in units.into_iter().map(|unit| (file_of(&unit), unit)) {
            if !faulty.contains(&file) {
                parsed.0.insert(self.sources.path(file).to_owned(), (file, texts[file].to_owned(), unit.module));
            }
        }
    }

    /// Compiles the `lin`s that are `wanted`, without a model, and adds what it finds to `diagnostics`.
    ///
    /// Only a whole grammar with a start category is warned of categories that no sentence can use.
    pub fn compile(
        &mut self,
        wanted: &(dyn Fn(&Lin) -> bool + Sync),
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Grammar> {
        self.is_checked.then_some(())?;
        let pool = pool().map_err(|error| diagnostics.push(error)).ok()?;
        let program = &mut self.program;
        let (lins, others): (_, Vec<_>) = std::mem::take(&mut program.lins).into_iter().partition(wanted);
        let has_start = program.flags.iter().any(|flag| &*flag.name.text == "startcat")
            || program.categories.iter().any(|category| &*category.name.text == "S");
        (program.lins, program.is_excerpt) = (lins, !others.is_empty() || !has_start);
        let grammar = pool.install(|| lower::lower(program, None, false, &self.sources, diagnostics));
        program.lins.extend(others);
        arrange(diagnostics);
        grammar
    }
}

fn file_of(unit: &Unit) -> usize {
    unit.module.header.name.span.file()
}

fn links(units: &[Unit], files: &dyn SourceLoader, sources: &Sources) -> Vec<(Span, usize)> {
    let identities: Vec<PathBuf> = sources.iter().map(|(path, _)| files.identity(path)).collect();
    let mut links = Vec::new();
    for unit in units {
        let modules = unit.module.header.imports();
        links.extend(modules.filter_map(|name| Some((name.span, file_of(&units[*unit.imports.get(&name.text)?])))));
        links.extend(unit.included_at.map(|include| (include, file_of(unit))));
        let folder = sources.path(file_of(unit)).parent().unwrap_or(Path::new(""));
        for declaration in &unit.module.declarations {
            let Declaration::Include(name) = declaration else { continue };
            let identity = files.identity(&files.built_in(&name.text).unwrap_or_else(|| folder.join(&*name.text)));
            links.extend(identities.iter().position(|known| *known == identity).map(|file| (name.span, file)));
        }
    }
    links
}
