//! The built-in Latin grammar of compa, compiled and as sources, and an importer for a larger lexicon.
//!
//! The grammar is written in COMPĀ, in this crate's `grammar` folder.

pub mod whitaker;

use std::path::Path;

use idl_pmcfg_core::{ArtifactError, Grammar};

/// The compiled grammar, as the bytes of a `.cpgf` file.
pub static ARTIFACT: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/latin.cpgf"));

/// The path under which [`source`] gives the main file. A source loader resolves `include "latin"` to it.
pub const MAIN_SOURCE: &str = "<latin>/latin.cp";

static SOURCES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/sources.rs"));

/// Opens the compiled grammar.
pub fn grammar() -> Result<Grammar, ArtifactError> {
    Grammar::from_bytes(ARTIFACT)
}

/// The bytes of [`MAIN_SOURCE`] or of a file that it includes. Any other path gives `None`.
pub fn source(path: &Path) -> Option<&'static [u8]> {
    let mut steps = Vec::new();
    for step in path.strip_prefix(Path::new(MAIN_SOURCE).parent()?).ok()? {
        if step == ".." {
            steps.pop()?;
        } else {
            steps.push(step.to_str()?);
        }
    }
    let wanted = steps.join("/");
    SOURCES.iter().find(|(name, _)| *name == wanted).map(|&(_, bytes)| bytes)
}
