//! Loads IDL-PMCFG grammars and parses sentences with them.
//!
//! Open a `.cpgf` file with [`Grammar::from_bytes`], make a [`Parser`] for its start category, and draw [`Tree`]s from
//! the [`Parse`] of each sentence. The crate's example `walk` does just that. Nothing here reads files or needs the
//! compiler.

mod artifact;
mod chart;
mod forest;
pub mod grammar;
mod meter;
mod parser;
mod plan;
mod ranking;
mod text;
mod tree;

pub use artifact::{ArtifactError, MAX_ARTIFACT_BYTES};
pub use forest::Count;
pub use grammar::Grammar;
pub use parser::{Limit, MAX_SENTENCE_WORDS, Parse, ParseOptions, Parser, ParserError, Stats, Status};
pub use ranking::{GoldWord, Model};
pub use text::{Lexicon, Reading, Sentence, Tags, Token};
pub use tree::{Child, Constituent, MAX_TREE_SIZE, Tree, Word};
