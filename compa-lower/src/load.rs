//! Reads and parses a grammar's main file and all that it includes.

use std::io;
use std::path::{Path, PathBuf};

use compa_syntax::ast::{Declaration, Module, Name};
use compa_syntax::{Diagnostic, Dialect, Span, decode, decode_gf, parse_module};
use compa_types::program::{PREDEF, Unit};
use compa_types::{in_latin_letters, with_nearest};
use rustc_hash::FxHashMap;

use crate::inspection::Parsed;
use crate::limits::{MAX_INCLUDE_DEPTH, MAX_SOURCE_BYTES};
use crate::sources::{SourceKind, SourceLoader, Sources, simplify};
use crate::waste;

/// The folders of the GF Resource Grammar Library that languages share. They stand beside each language's own.
const LIBRARY_FOLDERS: [&str; 8] =
    ["abstract", "common", "prelude", "api", "romance", "scandinavian", "hindustani", "bantu"];

pub(crate) struct Loader<'a> {
    files: &'a dyn SourceLoader,
    sources: &'a mut Sources,
    diagnostics: &'a mut Vec<Diagnostic>,
    units: Vec<Unit>,
    /// By identity, each file's unit, or `None` if it could not be read.
    loaded: FxHashMap<PathBuf, Option<usize>>,
    /// The identities and names of the files that are being read, outermost first.
    open: Vec<(PathBuf, String)>,
    /// Where GF modules are looked for.
    folders: Vec<PathBuf>,
    /// The GF modules found so far for the current `include`.
    modules: FxHashMap<Box<str>, Option<usize>>,
    is_complete: bool,
    /// Files that an earlier run has parsed.
    pub(crate) parsed: Option<&'a mut Parsed>,
}

impl<'a> Loader<'a> {
    pub(crate) fn new(
        files: &'a dyn SourceLoader,
        sources: &'a mut Sources,
        diagnostics: &'a mut Vec<Diagnostic>,
    ) -> Self {
        let (units, loaded, open, folders, modules) = Default::default();
        Self { files, sources, diagnostics, units, loaded, open, folders, modules, is_complete: true, parsed: None }
    }

    /// The number of the main file among the sources.
    pub(crate) fn main_text(&mut self, path: &Path) -> Option<usize> {
        let bytes = self.files.read(path).map_err(|error| self.fail(None, unreadable(path, &error))).ok()?;
        self.add_source(path, &bytes, None)
    }

    /// The units, unless a file is missing: every name that it declares would be one more error.
    pub(crate) fn load(mut self, path: &Path, reads_gf_rules: bool) -> Option<Vec<Unit>> {
        let file = self.main_text(path)?;
        let main = self.unit(path, file, true);
        if dialect_of(path) == Dialect::Gf {
            self.units[main].included_at = Some(self.units[main].module.header.name.span);
            self.units[main].rules_without = reads_gf_rules.then(Vec::new);
        }
        self.is_complete.then_some(self.units)
    }

    fn fail(&mut self, place: Option<Span>, message: String) {
        self.is_complete = false;
        self.diagnostics.push(place.map_or(Diagnostic::error().with_message(&message), |span| span.error(&message)));
    }

    /// Reports a file that is missing, and suggests its name in Latin letters if that one `exists`.
    fn not_found(&mut self, error: Diagnostic, name: &Name, exists: impl Fn(&dyn SourceLoader, &str) -> bool) {
        let latin =
            Some(in_latin_letters(&name.text)).filter(|latin| **latin != *name.text && exists(self.files, latin));
        self.is_complete = false;
        self.diagnostics.push(with_nearest(error, &name.text, latin.as_deref()));
    }

    fn add_source(&mut self, path: &Path, bytes: &[u8], place: Option<Span>) -> Option<usize> {
        if bytes.len() > MAX_SOURCE_BYTES {
            self.fail(
                place,
                format!("`{}` is larger than the limit of {} MiB", path.display(), MAX_SOURCE_BYTES >> 20),
            );
            return None;
        }
        let decoded = if dialect_of(path) == Dialect::Gf { decode_gf(bytes) } else { decode(bytes) };
        let first_guess = decoded.text.find(|c: char| !c.is_ascii()).unwrap_or(0);
        let file = self.sources.add(path, decoded.text);
        let warn =
            |warning| Span::new(file, first_guess..first_guess).warning(format!("`{}` {warning}", file_name(path)));
        self.diagnostics.extend(decoded.warning.map(warn));
        Some(file)
    }

    /// The unit for the file at `path`, which the name at `place` asks for.
    fn require(&mut self, path: &Path, place: Span, is_included: bool) -> io::Result<Option<usize>> {
        let identity = self.files.identity(path);
        if let Some(start) = self.open.iter().position(|open| open.0 == identity) {
            let names: Vec<&str> = self.open[start..].iter().chain([&self.open[start]]).map(|open| &*open.1).collect();
            self.fail(Some(place), format!("these files include each other in a cycle: {}", names.join(" → ")));
            return Ok(None);
        }
        if let Some(&known) = self.loaded.get(&identity) {
            return Ok(known);
        }
        if self.open.len() >= MAX_INCLUDE_DEPTH {
            self.fail(Some(place), format!("files include each other more than {MAX_INCLUDE_DEPTH} deep"));
            return Ok(None);
        }
        let bytes = self.files.read(path)?;
        let unit = self.add_source(path, &bytes, Some(place)).map(|file| self.unit(path, file, is_included));
        self.loaded.insert(identity, unit);
        Ok(unit)
    }

    fn unit(&mut self, path: &Path, file: usize, is_included: bool) -> usize {
        let dialect = dialect_of(path);
        let text = self.sources.text(file);
        let known = self.parsed.as_mut().and_then(|parsed| parsed.take(path, file, text));
        let (module, errors) = known.map_or_else(|| parse_module(text, file, dialect), |module| (module, Vec::new()));
        self.is_complete &= !module.header.name.text.is_empty();
        self.diagnostics.extend(errors);
        self.open.push((self.files.identity(path), file_name(path)));
        let folder = path.parent().unwrap_or(Path::new(""));
        let mut imports = FxHashMap::default();
        if dialect == Dialect::Gf {
            self.diagnostics.extend(waste::redefined(&module, self.sources.text(file)));
            self.add_folders(folder, file, is_included);
            for name in module.header.imports().filter(|name| &*name.text != PREDEF) {
                imports.extend(self.gf_module(name).map(|unit| (name.text.clone(), unit)));
            }
        } else {
            self.includes(&module, folder);
        }
        self.open.pop();
        self.units.push(Unit { module, dialect, imports, included_at: None, rules_without: None });
        self.units.len() - 1
    }

    fn includes(&mut self, module: &Module, folder: &Path) {
        for declaration in &module.declarations {
            let (name, rules_without) = match declaration {
                Declaration::Include(name) => (name, None),
                Declaration::IncludeRules(name, without) => (name, Some(without.clone())),
                _ => continue,
            };
            let beside = self.files.built_in(&name.text).unwrap_or_else(|| folder.join(&*name.text));
            let mut paths = vec![beside.clone()];
            if dialect_of(&beside) == Dialect::Gf {
                self.modules.clear();
                self.folders = vec![folder.to_owned()];
                paths.extend(self.files.gf_folders().iter().map(|folder| folder.join(&*name.text)));
            } else if SourceKind::of(&beside) == Some(SourceKind::Cfg) || is_compiled(&beside) {
                self.fail(
                    Some(name.span),
                    format!("`{}` cannot be included: only `.cp` and `.gf` sources can", name.text),
                );
                continue;
            } else if rules_without.is_some() {
                self.fail(Some(name.span), format!("`rules` is for a `.gf` file: `{}` brings all it has", name.text));
                continue;
            }
            match self.first_of(paths, name.span, true) {
                Some(Some(unit)) if self.units[unit].dialect == Dialect::Gf => {
                    let unit = &mut self.units[unit];
                    unit.included_at = Some(name.span);
                    unit.rules_without = rules_without.or(unit.rules_without.take());
                }
                Some(_) => {}
                None => {
                    let error = name.span.error(format!("cannot find `{}`", beside.display()));
                    self.not_found(error, name, |files, name| {
                        files.built_in(name).is_some() || files.read(&folder.join(name)).is_ok()
                    });
                }
            }
        }
    }

    /// The unit of the first file that exists, if one does.
    fn first_of(&mut self, paths: Vec<PathBuf>, place: Span, is_included: bool) -> Option<Option<usize>> {
        paths.iter().find_map(|path| match self.require(path, place, is_included) {
            Ok(unit) => Some(unit),
            Err(error) if matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory) => None,
            Err(error) => {
                self.fail(Some(place), unreadable(path, &error));
                Some(None)
            }
        })
    }

    /// Adds a GF file's folder and its `--# -path=` line to the search. Those of the included file come first.
    fn add_folders(&mut self, folder: &Path, file: usize, is_included: bool) {
        let library = self.files.gf_folders();
        let pragmas = self.sources.text(file).lines().filter_map(|line| line.trim_start().strip_prefix("--#"));
        let listed = pragmas
            .flat_map(str::split_whitespace)
            .filter_map(|option| option.trim_start_matches('-').strip_prefix("path="));
        let listed: Vec<&str> = listed.flat_map(|paths| paths.split([':', ';'])).take(64).collect();
        let mut folders = vec![folder.to_owned()];
        folders.extend(listed.iter().map(|entry| folder.join(entry)));
        if is_included {
            folders.append(&mut self.folders);
            folders.extend(library.iter().cloned());
        }
        let roots = library.iter().cloned().chain([folder.join("..")]);
        folders.extend(roots.flat_map(|root| listed.iter().chain(&LIBRARY_FOLDERS).map(move |entry| root.join(entry))));
        for folder in folders {
            if !self.folders.iter().any(|known| simplify(known) == simplify(&folder)) {
                self.folders.push(folder);
            }
        }
    }

    fn gf_module(&mut self, name: &Name) -> Option<usize> {
        if let Some(&known) = self.modules.get(&name.text) {
            return known;
        }
        let file = format!("{}.gf", name.text);
        let paths = self.folders.iter().map(|folder| folder.join(&file)).collect();
        let unit = self.first_of(paths, name.span, false).unwrap_or_else(|| {
            let error = name.span.error(format!("cannot find the GF module `{}`", name.text));
            let note =
                format!("`{file}` is looked for beside this file, on its `--# -path=` line, and in `GF_LIB_PATH`");
            let folders = self.folders.clone();
            self.not_found(error.with_note(note), name, |files, name| {
                folders.iter().any(|folder| files.read(&folder.join(format!("{name}.gf"))).is_ok())
            });
            None
        });
        self.modules.insert(name.text.clone(), unit);
        unit
    }
}

fn is_compiled(path: &Path) -> bool {
    path.extension().is_some_and(|own| ["cpgf", "pgf", "gfo"].iter().any(|ending| own.eq_ignore_ascii_case(ending)))
}

fn dialect_of(path: &Path) -> Dialect {
    if SourceKind::of(path) == Some(SourceKind::Gf) { Dialect::Gf } else { Dialect::Compa }
}

pub(crate) fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

pub(crate) fn unreadable(path: &Path, error: &io::Error) -> String {
    format!("cannot read `{}`: {error}", path.display())
}
