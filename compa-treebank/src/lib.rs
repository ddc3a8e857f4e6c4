//! Reads, writes and scores CoNLL-U treebanks.
//!
//! ```
//! let text = "1\tcano\tcano\tVERB\t_\t_\t0\troot\t_\t_\n\n";
//! let treebank = compa_treebank::read(text)?;
//! assert_eq!(treebank[0].text(), "cano");
//! assert_eq!(treebank[0].to_string(), text);
//! # Ok::<(), compa_treebank::ReadError>(())
//! ```

mod alignment;
mod analysis;
mod annotation;
mod editing;
mod evaluation;
mod gold;
mod kept;
mod layout;
mod reader;

pub use annotation::{Annotation, Row};
pub use evaluation::{Confusion, Evaluation, Score, discontinuous_arcs};
pub use gold::Input;
pub use reader::{MAX_LINES, ReadError, Reader, read, read_whole};
