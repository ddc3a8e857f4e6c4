//! Lexers, parsers and syntax trees for COMPĀ grammars.
//!
//! COMPĀ and GF share one lexer, one LALRPOP grammar and one tree; a dialect decides which words are keywords.
//! The tree is what the compiler's crates hand to each other, and it changes with the language. To compile a grammar,
//! use `compa-lower`.

#[doc(hidden)]
#[allow(missing_docs)]
pub mod ast;
mod build;
pub mod cfg;
mod escapes;
mod keywords;
mod lexer;
mod messages;
mod outline;
mod parse;
mod span;
mod text;
#[allow(missing_docs)]
mod token;
#[doc(hidden)]
pub mod tokens;
#[doc(hidden)]
pub mod wording;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub)]
    grammar
);

pub use build::MAX_NESTING;
pub use lexer::MAX_TOKENS;
pub use parse::MAX_DECLARATION_TOKENS;
pub use text::{Decoded, byte_order_mark, decode};
#[doc(hidden)]
pub use {parse::parse_module, span::Span, text::decode_gf};

/// An error or a warning. Its labels hold the number of a file and byte offsets into that file's decoded text.
pub type Diagnostic = codespan_reporting::diagnostic::Diagnostic<usize>;

/// The language that a file is written in.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// A `.cp` file.
    Compa,
    /// A `.gf` file.
    Gf,
}
