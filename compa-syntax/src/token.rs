//! The tokens of both dialects.

use logos::{Lexer, Logos};
use unicode_normalization::char::is_combining_mark;

/// Logos reads only what both dialects share. Keywords start out as names, and later passes tell them apart.
#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(skip r"[ \t\r\n\f\v]+")]
#[logos(skip r"--[^\n]*")]
#[rustfmt::skip]
pub enum Token<'s> {
    #[regex(r"[A-Za-z_]|[^\x00-\x7F]", rest_of_name)]
    Name(&'s str),
    #[regex(r"[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?")]
    Number(&'s str),
    /// What stands between the quotes, with its escapes.
    Text(&'s str),
    #[token("\"")] Quote,
    #[token("'")] Apostrophe,
    #[token("{-")] CommentStart,

    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token("<")] OpenAngle,
    #[token(">")] CloseAngle,
    #[token(";")] Semicolon,
    #[token(":")] Colon,
    #[token(",")] Comma,
    #[token(".")] Dot,
    #[token("=")] Equals,
    #[token("==")] DoubleEquals,
    #[token("=>")] DoubleArrow,
    #[token("->")] Arrow,
    #[token("\\")] Backslash,
    #[token("\\\\")] DoubleBackslash,
    #[token("\\/")] Vee,
    #[token("|")] Bar,
    #[token("||")] DoubleBar,
    #[token("+")] Plus,
    #[token("++")] DoublePlus,
    #[token("*")] Star,
    #[token("**")] DoubleStar,
    #[token("`")] Backtick,
    #[token("!")] Bang,
    #[token("?")] Question,
    #[token("@")] At,
    #[token("#")] Hash,
    #[token("-")] Minus,
    #[token("/")] Slash,

    Abstract, Concrete, Resource, Interface, Instance, Incomplete, Of, Open, In, With,
    And, Or, Not, If, Then, Else, For, Do, Skip, Table, Case, Let, Where, Variants, Pre,

    Section(Section),
    /// The `;` that ends a declaration, or the `{` that ends a header.
    End,
    /// Something that is no token. Its error has been reported.
    Invalid,
}

/// The keyword above a run of declarations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Include,
    Flags,
    Tags,
    Terms,
    Param,
    Lincat,
    Oper,
    Lin,
    GfLin,
    Cat,
    Fun,
    GfFlags,
    Linref,
    /// One of GF's sections that parsing does not need.
    Unread,
}

/// A token between its two byte offsets, as LALRPOP wants it.
pub type Spanned<'s> = (usize, Token<'s>, usize);

/// Any character beyond ASCII comes here, which keeps Unicode's tables out of the automaton.
fn rest_of_name<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Option<&'s str> {
    if !lexer.slice().starts_with(|c: char| c.is_alphabetic() || c == '_') {
        return None;
    }
    let goes_on = |c: char| c.is_alphanumeric() || c == '_' || c == '\'' || (!c.is_ascii() && is_combining_mark(c));
    let rest = lexer.remainder();
    lexer.bump(rest.find(|c| !goes_on(c)).unwrap_or(rest.len()));
    Some(lexer.slice())
}
