//! A grammar that is ready for use, with what is known of its files.

mod cache;
mod disk;
mod loader;
mod part;
mod source;

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use idl_pmcfg_core::Lexicon;
use idl_pmcfg_core::grammar::{CategoryId, NonterminalId};

use crate::describe::Wordings;
use crate::error::{Error, Result};
use crate::inflect::Lexemes;
use crate::text::suggest;
pub use cache::set_program;
pub use disk::Disk;
pub use source::{Source, load};

/// A compiled grammar, from [`load`] or a [`Source`].
#[derive(Clone)]
pub struct Grammar(Arc<Indexed>);

self_cell::self_cell! {
    struct Indexed {
        owner: Loaded,
        #[not_covariant]
        dependent: Indexes,
    }
}

struct Loaded {
    core: idl_pmcfg_core::Grammar,
    path: PathBuf,
    files: Vec<PathBuf>,
    warnings: String,
}

/// Each is made when it is first needed.
#[derive(Default)]
pub(crate) struct Indexes<'g> {
    pub(crate) lexicon: OnceLock<Lexicon<'g>>,
    pub(crate) lexemes: OnceLock<Lexemes<'g>>,
    pub(crate) wordings: OnceLock<Wordings<'g>>,
}

impl Grammar {
    fn new(loaded: Loaded) -> Self {
        Self(Arc::new(Indexed::new(loaded, |_| Indexes::default())))
    }

    /// Opens a compiled grammar from memory. `name` is its [`source_name`](Self::source_name).
    pub fn from_bytes(bytes: &[u8], name: &str) -> Result<Self> {
        let path = PathBuf::from(name);
        let core = idl_pmcfg_core::Grammar::from_bytes(bytes).map_err(|error| Error::file("open", &path, error))?;
        Ok(Self::new(Loaded { core, path, files: Vec::new(), warnings: String::new() }))
    }

    /// The grammar as data, which the engine and the workbench take.
    pub fn core(&self) -> &idl_pmcfg_core::Grammar {
        &self.0.borrow_owner().core
    }

    /// The files that were read or looked for. A change to one of them may change the grammar.
    pub fn files(&self) -> &[PathBuf] {
        &self.0.borrow_owner().files
    }

    /// The compiler's first few warnings, a line each. [`Source::check`] gives them all.
    pub fn warnings(&self) -> &str {
        &self.0.borrow_owner().warnings
    }

    /// What to call the main file. The lines of a compiled grammar are those of a source whose name is not known.
    pub fn source_name(&self) -> String {
        let path: &Path = &self.0.borrow_owner().path;
        let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy();
        name.strip_suffix(".cpgf").unwrap_or(&name).to_owned()
    }

    /// The category with this name, or without one the grammar's own start category.
    pub fn start(&self, name: Option<&str>) -> Result<CategoryId> {
        let grammar = self.core();
        let names =
            || grammar.categories().filter(|(_, category)| !category.hidden).map(|(_, category)| &*category.name);
        match name {
            Some(name) => grammar.category_named(name).ok_or_else(|| {
                Error::new(format_args!("the grammar has no category `{name}`{}", suggest(name, names())))
            }),
            None => grammar.start().ok_or_else(|| {
                Error::new("the grammar has no category `S`; choose one with --start, or declare `flags startcat = …`")
            }),
        }
    }

    pub(crate) fn with_indexes<T>(
        &self,
        work: impl for<'g> FnOnce(&'g idl_pmcfg_core::Grammar, &Indexes<'g>) -> T,
    ) -> T {
        self.0.with_dependent(|loaded, indexes| work(&loaded.core, indexes))
    }
}

/// A grammar that was compiled or built by other means, and has no files.
impl From<idl_pmcfg_core::Grammar> for Grammar {
    fn from(core: idl_pmcfg_core::Grammar) -> Self {
        Self::new(Loaded { path: core.name().into(), core, files: Vec::new(), warnings: String::new() })
    }
}

/// The names and values of the params that the grammar's writer declared.
pub(crate) fn params(grammar: &idl_pmcfg_core::Grammar, nonterminal: NonterminalId) -> Vec<(String, String)> {
    let nonterminal = &grammar[nonterminal];
    let params = grammar[nonterminal.category].params.iter().zip(&nonterminal.values);
    let declared = params.filter(|(param, _)| !param.hidden);
    declared.map(|(param, &value)| (param.name.clone(), param.values[value as usize].name.clone())).collect()
}
