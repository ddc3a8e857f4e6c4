//! Parses Latin, and any language with a COMPĀ grammar, from text to trees.
//!
//! ```
//! let latin = compa::load("latin")?;
//! let parser = compa::Parser::new(&latin, compa::Options::default())?;
//! let document = parser.annotate("Puella rosam amat. Arma virumque cano.")?;
//! for sentence in &document.sentences {
//!     for word in &sentence.words {
//!         println!("{} {} {} {}", word.form, word.lemma, word.relation, word.head);
//!     }
//! }
//! assert_eq!(document.sentences[0].words[1].lemma, "rosa");
//! assert!(document.to_conllu().contains("# text = Arma virumque cano."));
//! # Ok::<(), compa::Error>(())
//! ```
//!
//! | to | use |
//! | --- | --- |
//! | add lexica to a grammar, or get its errors as values | [`Source`], [`Diagnostics`] |
//! | read a file or a pipe of any length | [`Input`], [`Parser::stream`] |
//! | write trees, JSON, CoNLL-U or pictures | [`Output`], [`Parser::write`] |
//! | fit a sentence to corrections | [`Parser::correct`], [`Options::keep`] |
//! | let a user correct a text, undo and save | [`Editor`] |
//! | look up and inflect words | [`Grammar::lookup`], [`Grammar::inflect`] |
//! | say what a word is and does, in a grammar's terms | [`Word::description`], [`Word::function`], [`Grammar::relations`] |
//! | score a grammar against a treebank | [`read_treebank`], [`Parser::evaluate`] |
//! | walk a forest, or use `compa-workbench` | [`Grammar::core`], [`Parser::core`] |
//!
//! Nothing here prints or ends the process. A [`Grammar`] and a [`Parser`] are cheap to clone, and threads may share
//! them.

mod batch;
mod choice;
mod correction;
mod describe;
mod diagnostics;
mod document;
mod editor;
mod error;
mod eval;
mod explain;
pub mod files;
mod grammar;
mod inflect;
mod input;
mod lookup;
mod output;
mod page;
mod parser;
mod screen;
pub mod text;

pub use batch::{Place, in_order};
pub use choice::Choice;
pub use compa_lower::Progress;
pub use compa_treebank::{Annotation, Input as Given};
pub use describe::{Description, Relation};
pub use diagnostics::{Diagnostic, Diagnostics, Label, MessageFormat, Position};
pub use document::{Document, Sentence, Stream, Word};
pub use editor::{Correction, Editor, Target, Text};
pub use error::{Error, Result};
pub use eval::{EvalOptions, Scores, read_treebank};
pub use explain::Explanation;
#[doc(hidden)]
pub use grammar::Disk;
pub use grammar::{Grammar, Source, load, set_program};
pub use idl_pmcfg_core::grammar::Search;
pub use idl_pmcfg_core::{self, Kept, Limit, ParseOptions, Status};
pub use inflect::{Form, Paradigm};
pub use input::{Input, InputFormat};
pub use lookup::{Analysis, Lookup};
pub use output::{Draw, Format, Output, Report, Writer, draw_arcs};
pub use page::{PageReading, PageSentence};
pub use parser::{Options, Parser, read_model};
