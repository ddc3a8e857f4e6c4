//! Finds a grammar, and opens or compiles it.

use std::io::{self, BufRead};
use std::path::{Path, PathBuf};

use compa_lower::{Compilation, SourceKind};
use idl_pmcfg_core::MAX_ARTIFACT_BYTES;

use super::cache::{Record, Slot, Stamp};
use super::{Grammar, Loaded, loader};
use crate::error::{Error, Result};
use crate::{Diagnostics, files};

/// The name of the built-in grammar.
pub(super) const LATIN: &str = "latin";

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
}

impl Source {
    /// A grammar without added lexica.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), lexica: Vec::new() }
    }

    /// Opens or compiles the grammar. One with added lexica is cached on disk until one of its files changes.
    pub fn load(&self) -> Result<Grammar> {
        if let Some(grammar) = self.open_compiled()? {
            return Ok(grammar);
        }
        let parts = self.parts()?;
        let slot = if self.lexica.is_empty() { None } else { Slot::new(&parts) };
        let (core, record) = match slot.as_ref().and_then(Slot::get) {
            Some(cached) => cached,
            None => {
                let (core, record, _) = compile(&parts, compa_lower::compile)?;
                slot.and_then(|slot| slot.put(&core, &record));
                (core, record)
            }
        };
        Ok(self.grammar(core, paths(record.stamps), record.warnings))
    }

    /// Like [`load`](Self::load), but always reads the sources, and gives every warning.
    pub fn check(&self) -> Result<(Grammar, Diagnostics)> {
        if let Some(grammar) = self.open_compiled()? {
            return Ok((grammar, Diagnostics::default()));
        }
        let (core, record, diagnostics) = compile(&self.parts()?, compa_lower::compile)?;
        Ok((self.grammar(core, paths(record.stamps), record.warnings), diagnostics))
    }

    /// Like [`load`](Self::load), but a model that the sources name is not read, so that training can make or replace it.
    pub fn load_for_training(&self) -> Result<Grammar> {
        if let Some(grammar) = self.open_compiled()? {
            return Ok(grammar);
        }
        let (core, record, _) = compile(&self.parts()?, compa_lower::compile_without_model)?;
        Ok(self.grammar(core, paths(record.stamps), record.warnings))
    }

    fn grammar(&self, core: idl_pmcfg_core::Grammar, files: Vec<PathBuf>, warnings: String) -> Grammar {
        Grammar::new(Loaded { core, path: self.path.clone(), files, warnings })
    }

    /// The grammar, unless it has to be compiled.
    fn open_compiled(&self) -> Result<Option<Grammar>> {
        let opened = match &*self.path {
            _ if !self.lexica.is_empty() => return Ok(None),
            path if path == Path::new(LATIN) => compa_latin::grammar(),
            path if is_artifact(path) => idl_pmcfg_core::Grammar::from_bytes(&files::read(path, MAX_ARTIFACT_BYTES)?),
            _ => return Ok(None),
        };
        let core = opened.map_err(|error| Error::file("open", &self.path, error))?;
        Ok(Some(self.grammar(core, vec![self.path.clone()], String::new())))
    }

    /// The grammar and its lexica, which are compiled as one.
    fn parts(&self) -> Result<Vec<&Path>> {
        let parts: Vec<&Path> = [&self.path].into_iter().chain(&self.lexica).map(PathBuf::as_path).collect();
        for &part in parts.iter().filter(|&&part| part != Path::new(LATIN)) {
            let hint = if part == self.path && !has_ending(part) { "; GRAMMAR is a file, or `latin`" } else { "" };
            if let Some(error) = part.metadata().err().filter(|_| !files::is_dash(part)) {
                return Err(Error::file("read", part, format_args!("{error}{hint}")));
            }
            if parts.len() > 1 && (is_artifact(part) || SourceKind::of(part) == Some(SourceKind::Cfg)) {
                return Err(Error::new(format_args!("--lexicon joins .cp sources, and {} is not one", part.display())));
            }
        }
        Ok(parts)
    }
}

fn compile(parts: &[&Path], compiler: loader::Compiler) -> Result<(idl_pmcfg_core::Grammar, Record, Diagnostics)> {
    let (Compilation { grammar, diagnostics, sources, .. }, stamps) = loader::compile(parts, compiler);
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

/// Goes by the name, and by the first bytes where the name does not tell. A named pipe cannot be looked
/// into, so it is source.
fn is_artifact(path: &Path) -> bool {
    const MAGIC: &[u8] = b"CPGF";
    match path.extension().and_then(|extension| extension.to_str()).map(str::to_ascii_lowercase).as_deref() {
        Some("cpgf" | "pgf") => true,
        _ if files::names_a_source(path) => false,
        _ if files::is_dash(path) => io::stdin().lock().fill_buf().is_ok_and(|start| start.starts_with(MAGIC)),
        _ => path.is_file() && files::read_at_most(path, MAGIC.len()).is_ok_and(|start| start.starts_with(MAGIC)),
    }
}
