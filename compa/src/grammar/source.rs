//! Finds a grammar, and opens or compiles it.

use std::path::{Path, PathBuf};

use compa_lower::{Compilation, Progress, SourceKind};
use idl_pmcfg_core::MAX_ARTIFACT_BYTES;

use super::cache::{Record, Slot, Stamp};
use super::part::Part;
use super::{Grammar, Loaded, loader};
use crate::error::{Error, Result};
use crate::{Diagnostics, files};

/// Opens `latin`, the built-in grammar, or a `.cp`, `.cfg`, `.gf` or `.cpgf` file.
pub fn load(path: impl Into<PathBuf>) -> Result<Grammar> {
    Source::new(path).load()
}

/// Where a grammar comes from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Source {
    /// A file, `latin`, or `-` for standard input.
    pub path: PathBuf,
    /// `.cp` files whose words are added to it.
    pub lexica: Vec<PathBuf>,
    /// Whether a `.gf` file gives only its words, and not its rules.
    pub only_words: bool,
    /// Hears how far a compilation has come, from any of its threads.
    pub progress: Option<fn(Progress)>,
}

impl Source {
    /// A grammar without added lexica.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), lexica: Vec::new(), only_words: false, progress: None }
    }

    /// Opens or compiles the grammar. One with added lexica is cached on disk until one of its files changes.
    pub fn load(&self) -> Result<Grammar> {
        let parts = self.parts()?;
        if let Some(grammar) = self.open_compiled(&parts)? {
            return Ok(grammar);
        }
        let slot = if self.lexica.is_empty() {
            None
        } else {
            Slot::new(&parts, self.only_words && SourceKind::of(&self.path) == Some(SourceKind::Gf))
        };
        let (core, record) = match slot.as_ref().and_then(Slot::get) {
            Some(cached) => cached,
            None => {
                let (core, record, _) = compile(self, &parts, self.compiler())?;
                slot.and_then(|slot| slot.put(&core, &record));
                (core, record)
            }
        };
        Ok(self.grammar(core, paths(record.stamps), record.warnings))
    }

    /// Like [`load`](Self::load), but always reads the sources, and gives every warning.
    pub fn check(&self) -> Result<(Grammar, Diagnostics)> {
        let parts = self.parts()?;
        if let Some(grammar) = self.open_compiled(&parts)? {
            return Ok((grammar, Diagnostics::default()));
        }
        let (core, record, diagnostics) = compile(self, &parts, self.compiler())?;
        Ok((self.grammar(core, paths(record.stamps), record.warnings), diagnostics))
    }

    /// Like [`load`](Self::load), but a model that the sources name is not read, so that training can make or replace it.
    pub fn load_for_training(&self) -> Result<Grammar> {
        let parts = self.parts()?;
        if let Some(grammar) = self.open_compiled(&parts)? {
            return Ok(grammar);
        }
        let (core, record, _) = compile(self, &parts, compa_lower::compile_without_model)?;
        Ok(self.grammar(core, paths(record.stamps), record.warnings))
    }

    fn compiler(&self) -> loader::Compiler {
        if self.only_words { compa_lower::compile_words } else { compa_lower::compile }
    }

    fn grammar(&self, core: idl_pmcfg_core::Grammar, files: Vec<PathBuf>, warnings: String) -> Grammar {
        Grammar::new(Loaded { core, path: self.path.clone(), files, warnings })
    }

    /// The grammar, unless it has to be compiled.
    fn open_compiled(&self, parts: &[Part]) -> Result<Option<Grammar>> {
        let opened = match parts {
            [only] if only.is_built_in() => compa_latin::grammar(),
            [only] if only.is_artifact() => match &only.piped {
                Some(bytes) => idl_pmcfg_core::Grammar::from_bytes(bytes),
                None => idl_pmcfg_core::Grammar::from_bytes(&files::read(only.path, MAX_ARTIFACT_BYTES)?),
            },
            _ => return Ok(None),
        };
        let core = opened.map_err(|error| Error::file("open", &self.path, error))?;
        Ok(Some(self.grammar(core, vec![self.path.clone()], String::new())))
    }

    /// The grammar and its lexica, which are compiled as one.
    fn parts(&self) -> Result<Vec<Part<'_>>> {
        let mut parts = Vec::new();
        for path in [&self.path].into_iter().chain(&self.lexica) {
            let is_bare_name = parts.is_empty() && !has_ending(path) && !files::is_dash(path);
            let hint = if is_bare_name { "; GRAMMAR is a file, or `latin`" } else { "" };
            let part = Part::find(path).map_err(|error| Error::file("read", path, format_args!("{error}{hint}")))?;
            if !self.lexica.is_empty() && (part.is_artifact() || SourceKind::of(path) == Some(SourceKind::Cfg)) {
                let name = files::name(path);
                return Err(Error::new(format_args!("--lexicon joins .cp sources, and {name} is not one")));
            }
            parts.push(part);
        }
        Ok(parts)
    }
}

fn compile(
    source: &Source,
    parts: &[Part],
    compiler: loader::Compiler,
) -> Result<(idl_pmcfg_core::Grammar, Record, Diagnostics)> {
    let (Compilation { grammar, diagnostics, sources, .. }, stamps) = loader::compile(source, parts, compiler);
    let diagnostics = Diagnostics { list: diagnostics, sources };
    match grammar {
        Some(grammar) => Ok((grammar, Record { stamps, warnings: diagnostics.digest() }, diagnostics)),
        None => Err(Error::Grammar(diagnostics)),
    }
}

fn has_ending(path: &Path) -> bool {
    path.extension().is_some_and(|ending| !ending.is_empty())
}

fn paths(stamps: Vec<Stamp>) -> Vec<PathBuf> {
    stamps.into_iter().map(|stamp| stamp.path).collect()
}
