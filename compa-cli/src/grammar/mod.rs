//! Turns the GRAMMAR argument, which every command shares, into a grammar.

mod cache;
mod loader;

use std::path::{Path, PathBuf};

use compa_lower::Compilation;
use idl_pmcfg_core::grammar::{CategoryId, NonterminalId};
use idl_pmcfg_core::{Grammar, MAX_ARTIFACT_BYTES};

use crate::diagnostics::{self, MessageFormat};
use crate::error::{Error, Result};
use crate::{files, terminal};
use cache::{Record, Slot, Stamp};

/// The name of the built-in grammar.
const LATIN: &str = "latin";

#[derive(Clone, Debug, clap::Args)]
pub(crate) struct GrammarArgs {
    /// A .cp or .cfg file, a compiled .cpgf file, or `latin` for the built-in grammar
    #[arg(value_name = "GRAMMAR")]
    pub(crate) path: PathBuf,
    /// Add the words of a .cp file to the grammar; may be repeated
    #[arg(long, value_name = "FILE")]
    lexicon: Vec<PathBuf>,
}

pub(crate) struct Loaded {
    pub(crate) grammar: Grammar,
    /// The files that were read or looked for.
    pub(crate) files: Vec<PathBuf>,
}

impl GrammarArgs {
    /// Opens or compiles the grammar. Errors are drawn in full, and warnings briefly.
    pub(crate) fn load(&self) -> Result<Loaded> {
        if let Some(loaded) = self.open_compiled()? {
            return Ok(loaded);
        }
        let parts = self.parts()?;
        let slot = if self.lexicon.is_empty() { None } else { Slot::new(&parts) };
        let (grammar, record) = match slot.as_ref().and_then(Slot::get) {
            Some(cached) => cached,
            None => {
                let (Compilation { grammar, diagnostics, sources, .. }, stamps) = loader::compile(&parts);
                let Some(grammar) = grammar else {
                    diagnostics::show(&diagnostics, &sources, MessageFormat::Human);
                    return Err(Error::Reported);
                };
                let record = Record { stamps, warnings: diagnostics::digest(&diagnostics, &sources) };
                slot.and_then(|slot| slot.put(&grammar, &record));
                (grammar, record)
            }
        };
        terminal::inform(&record.warnings);
        Ok(Loaded { grammar, files: paths(record.stamps) })
    }

    /// Like `load`, but always reads the sources, and shows every diagnostic.
    pub(crate) fn check(&self, format: MessageFormat) -> Result<Loaded> {
        if let Some(loaded) = self.open_compiled()? {
            return Ok(loaded);
        }
        let (compilation, stamps) = loader::compile(&self.parts()?);
        diagnostics::show(&compilation.diagnostics, &compilation.sources, format);
        Ok(Loaded { grammar: compilation.grammar.ok_or(Error::Reported)?, files: paths(stamps) })
    }

    /// The grammar, unless it has to be compiled.
    fn open_compiled(&self) -> Result<Option<Loaded>> {
        let opened = match &*self.path {
            _ if !self.lexicon.is_empty() => return Ok(None),
            path if path == Path::new(LATIN) => compa_latin::grammar(),
            path if is_artifact(path) => Grammar::from_bytes(&files::read(path, MAX_ARTIFACT_BYTES)?),
            _ => return Ok(None),
        };
        let grammar = opened.map_err(|error| Error::file("open", &self.path, error))?;
        Ok(Some(Loaded { grammar, files: vec![self.path.clone()] }))
    }

    /// The grammar and its lexica, which are compiled as one.
    fn parts(&self) -> Result<Vec<&Path>> {
        let parts: Vec<&Path> = [&self.path].into_iter().chain(&self.lexicon).map(PathBuf::as_path).collect();
        for &part in parts.iter().filter(|&&part| part != Path::new(LATIN)) {
            let hint = if part == self.path && !has_ending(part) { "; GRAMMAR is a file, or `latin`" } else { "" };
            part.metadata().map_err(|error| Error::file("read", part, format_args!("{error}{hint}")))?;
            if parts.len() > 1 && (is_artifact(part) || part.extension().is_some_and(|ending| ending == "cfg")) {
                return Err(Error::new(format_args!("--lexicon joins .cp sources, and {} is not one", part.display())));
            }
        }
        Ok(parts)
    }
}

fn has_ending(path: &Path) -> bool {
    path.extension().is_some_and(|ending| !ending.is_empty())
}

fn paths(stamps: Vec<Stamp>) -> Vec<PathBuf> {
    stamps.into_iter().map(|stamp| stamp.path).collect()
}

/// Goes by the name, and by the first bytes where the name does not tell. A pipe can be read only once, so it is source.
fn is_artifact(path: &Path) -> bool {
    match path.extension().and_then(|extension| extension.to_str()).map(str::to_ascii_lowercase).as_deref() {
        Some("cpgf" | "pgf") => true,
        Some("cp" | "cfg" | "gf") => false,
        _ => path.is_file() && files::read_at_most(path, 4).is_ok_and(|start| start.starts_with(b"CPGF")),
    }
}

/// The category that `--start` names, else the grammar's own start category.
pub(crate) fn start_category(grammar: &Grammar, name: Option<&str>) -> Result<CategoryId> {
    let names = || grammar.categories().filter(|(_, category)| !category.hidden).map(|(_, category)| &*category.name);
    match name {
        Some(name) => grammar
            .category_named(name)
            .ok_or_else(|| Error::new(format_args!("the grammar has no category `{name}`{}", suggest(name, names())))),
        None => grammar.start().ok_or_else(|| {
            Error::new("the grammar has no category `S`; choose one with --start, or declare `flags startcat = …`")
        }),
    }
}

/// "; did you mean `x`?" if one of the names is near the misspelt one, else nothing.
pub(crate) fn suggest<'n>(wrong: &str, names: impl IntoIterator<Item = &'n str>) -> String {
    let wrong = wrong.to_lowercase();
    let near = names.into_iter().filter(|name| name.len().abs_diff(wrong.len()) <= 8);
    let nearest = near.map(|name| (strsim::osa_distance(&wrong, &name.to_lowercase()), name)).min();
    let nearest = nearest.filter(|&(distance, _)| distance <= wrong.chars().count().div_ceil(3));
    nearest.map(|(_, name)| format!("; did you mean `{name}`?")).unwrap_or_default()
}

/// The names and values of the params that the grammar's writer declared.
pub(crate) fn params(grammar: &Grammar, nonterminal: NonterminalId) -> impl Iterator<Item = (&str, &str)> {
    let nonterminal = &grammar[nonterminal];
    let params = grammar[nonterminal.category].params.iter().zip(&nonterminal.values);
    params.filter(|(param, _)| !param.hidden).map(|(param, &value)| (&*param.name, &*param.values[value as usize].name))
}
