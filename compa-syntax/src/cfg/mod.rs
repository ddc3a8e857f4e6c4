//! The notation of `.cfg` files: NLTK's CFG and PCFG rules, poms, and ID/LP rules.
//!
//! A statement is a line, and what belongs to a name depends on the kind of line, so this reader is written by hand.
//!
//! NLTK prints grammars that it cannot read back: a treebank's names, such as `PRP$` and `,`, and terminals with Python's
//! escapes. The two notations disagree on `'\\'`, so a file is read as NLTK reads it if it can be, and else as printed.

mod features;
mod lexer;
mod parser;
mod treebank;

use std::ops::Range;

pub use parser::parse;

/// The statements of one file.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct File {
    /// The category that the last `%start` names.
    pub start: Option<Symbol>,
    /// The rules, one for each alternative, in order.
    pub rules: Vec<Rule>,
    /// The LP rules, each as the symbol that comes first and the one that comes later.
    pub precedences: Vec<(Symbol, Symbol)>,
}

/// One alternative for a category.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rule {
    /// The category before the arrow.
    pub mother: Symbol,
    /// The right-hand side.
    pub daughters: Daughters,
    /// The number in square brackets, else 1.
    pub weight: f64,
    /// The bytes of the alternative.
    pub span: Range<usize>,
}

/// A category or a terminal, where it is written.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Symbol {
    /// The name, or what stands between the quotes.
    pub text: String,
    /// Whether it is quoted.
    pub terminal: bool,
    /// Its bytes.
    pub span: Range<usize>,
}

/// A set of sequences of daughters.
#[derive(Clone, Debug, PartialEq)]
pub enum Daughters {
    /// One daughter.
    One(Symbol),
    /// `a b`. With no operand it is the empty sequence.
    Sequence(Vec<Daughters>),
    /// `a || b`.
    Shuffle(Vec<Daughters>),
    /// `(a | b)`.
    Either(Vec<Daughters>),
    /// `a*`.
    Star(Box<Daughters>),
    /// `{A, B*}`: symbols in any order that the LP rules allow, each with whether it is starred.
    Bag(Vec<(Symbol, bool)>),
}

impl Daughters {
    /// Every symbol, in the order of the source.
    pub fn symbols(&self) -> Vec<&Symbol> {
        match self {
            Self::One(symbol) => vec![symbol],
            Self::Sequence(parts) | Self::Shuffle(parts) | Self::Either(parts) => {
                parts.iter().flat_map(Self::symbols).collect()
            }
            Self::Star(inner) => inner.symbols(),
            Self::Bag(members) => members.iter().map(|(symbol, _)| symbol).collect(),
        }
    }

    /// Whether it is one fixed sequence, as in a plain context-free rule.
    pub fn is_fixed(&self) -> bool {
        match self {
            Self::One(_) => true,
            Self::Sequence(parts) => parts.iter().all(Self::is_fixed),
            _ => false,
        }
    }
}
