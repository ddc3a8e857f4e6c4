//! Loads IDL-PMCFG grammars and parses sentences with them.

mod artifact;
pub mod grammar;

pub use artifact::{ArtifactError, MAX_ARTIFACT_BYTES};
pub use grammar::Grammar;
