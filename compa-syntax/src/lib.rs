//! Lexers, parsers and syntax trees for COMPĀ grammars.

pub mod cfg;
mod text;

pub use text::{Decoded, byte_order_mark, decode};

/// An error or a warning. Its labels hold the number of a file and byte offsets into that file's decoded text.
pub type Diagnostic = codespan_reporting::diagnostic::Diagnostic<usize>;
