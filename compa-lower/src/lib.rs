//! Compiles COMPĀ grammars to IDL-PMCFG.

mod sources;

use std::path::Path;

pub use compa_syntax::{Decoded, Diagnostic, decode};
use idl_pmcfg_core::Grammar;
pub use sources::{MAX_SOURCE_BYTES, MemoryLoader, SourceLoader, Sources};

/// The outcome of [`compile`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Compilation {
    /// The grammar, unless there was an error.
    pub grammar: Option<Grammar>,
    /// Errors and warnings, in the order of the sources. One that concerns no place has no label.
    pub diagnostics: Vec<Diagnostic>,
    /// The files that were read.
    pub sources: Sources,
}

/// Compiles the `.cp` or `.cfg` file at `path`, with all that it includes.
pub fn compile(loader: &dyn SourceLoader, path: &Path) -> Compilation {
    let mut sources = Sources::default();
    if let Ok(bytes) = loader.read(path) {
        sources.add(path, decode(&bytes).text);
    }
    Compilation { grammar: None, diagnostics: vec![Diagnostic::error().with_message("there is no front end")], sources }
}
