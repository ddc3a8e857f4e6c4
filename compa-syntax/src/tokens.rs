//! A file as it is written, for the tools that lay it out or look at a place in it.

use std::ops::Range;

use crate::outline::Outline;
pub use crate::token::{Section, Spanned, Token};
use crate::{Dialect, lexer};

/// The tokens of a file, which may have errors. Between them stand only white space and comments.
pub struct Tokens<'s> {
    /// In order. The `table` that `t ** { … }` leaves out is among them, and covers no text.
    pub all: Vec<Spanned<'s>>,
    /// The section of each declaration, and which tokens it has, without its `;`.
    pub declarations: Vec<(Option<Section>, Range<usize>)>,
}

impl<'s> Tokens<'s> {
    /// Cuts a text as the parser does.
    pub fn new(text: &'s str, dialect: Dialect) -> Self {
        let all = lexer::tokenize(text, 0, dialect).0;
        let body = all.iter().position(|spanned| spanned.1 == Token::OpenBrace).map_or(all.len(), |brace| brace + 1);
        let declarations = Outline::new(&all[body..], dialect).filter_map(|piece| {
            let first = all.element_offset(piece.tokens.first()?)?;
            Some((piece.section, first..first + piece.tokens.len()))
        });
        Self { declarations: declarations.collect(), all }
    }
}

impl Token<'_> {
    /// Whether it is `(`, `{`, `[` or `<`.
    pub fn opens(self) -> bool {
        matches!(self, Self::OpenParen | Self::OpenBrace | Self::OpenBracket | Self::OpenAngle)
    }

    /// Whether it is `)`, `}`, `]` or `>`.
    pub fn closes(self) -> bool {
        matches!(self, Self::CloseParen | Self::CloseBrace | Self::CloseBracket | Self::CloseAngle)
    }
}
