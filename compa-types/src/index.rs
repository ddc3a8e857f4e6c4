//! What an editor wants to know of a grammar: what each name in it stands for, and which names could stand at a place.

use compa_syntax::Span;

use crate::types::TypeId;

/// The name that an editor writes into a source to ask what could stand there.
pub const CURSOR: &str = "__cursor__";

#[derive(Default)]
pub struct Index {
    /// In the order of the sources. Of a GF module it has what is declared, and what the grammar uses.
    pub mentions: Vec<Mention>,
    /// What could stand in the place of [`CURSOR`].
    pub offers: Vec<Offer>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Param,
    Constructor,
    Category,
    Oper,
    Lin,
    Field,
    Variable,
}

/// A name where it is used or declared.
#[derive(Clone, Copy, Debug)]
pub struct Mention {
    pub span: Span,
    /// The name in its declaration, unless it is built in.
    pub definition: Option<Span>,
    pub kind: Kind,
    /// It is vague if it is not known.
    pub ty: TypeId,
    /// For an argument of a `lin`, an index into the program's categories.
    pub category: Option<usize>,
}

#[derive(Debug)]
pub struct Offer {
    pub name: Box<str>,
    pub kind: Kind,
    pub ty: TypeId,
    /// Whether it is a constructor of the type that is wanted.
    pub is_apt: bool,
}
