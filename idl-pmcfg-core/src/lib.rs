//! Loads IDL-PMCFG grammars and parses sentences with them.
//!
//! Open a `.cpgf` file with [`Grammar::from_bytes`], make a [`Parser`] for its start category, and draw [`Tree`]s from
//! the [`Parse`] of each sentence. The crate's example `walk` does just that. Nothing here reads files or needs the
//! compiler. `docs/parser.md` explains the engine.

// A module uses only those that stand above it. The blank lines keep rustfmt from sorting them.
mod meter;

mod positions;

pub mod grammar;

mod artifact;

mod plan;

mod text;

mod scores;

mod forest;

mod chart;

mod tree;

mod model;

mod parser;

mod train;

pub use artifact::{ArtifactError, MAX_ARTIFACT_BYTES};
pub use forest::{Count, MAX_TREE_SIZE};
pub use grammar::Grammar;
pub use meter::{Limit, Meter};
pub use model::{GoldWord, Model};
pub use parser::{Parse, ParseOptions, Parser, ParserError, Stats, Status, Trees};
pub use text::{Analysis, Contradiction, Kept, Lexicon, MAX_SENTENCE_WORDS, Reading, Sentence, Tags, Token};
pub use train::{MAX_TRAINING_WORDS, TrainOptions};
pub use tree::{Child, Constituent, Tree, Word};
