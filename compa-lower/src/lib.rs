//! Compiles COMPĀ grammars to IDL-PMCFG.

mod cfg;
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
        let text = decode(&bytes).text;
        sources.add(path, text.clone());
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("cfg")) {
            let (grammar, diagnostics) = cfg::lower(&path.file_stem().unwrap_or_default().to_string_lossy(), &text);
            return Compilation { grammar, diagnostics, sources };
        }
    }
    Compilation { grammar: None, diagnostics: vec![Diagnostic::error().with_message("there is no front end")], sources }
}
