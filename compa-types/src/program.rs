//! What the checker takes, and what it gives.

use compa_syntax::ast::{Module, Name, Setting};
use compa_syntax::{Dialect, Span};
use rustc_hash::FxHashMap;

use crate::term::Term;
use crate::types::{TypeId, Types};

/// A parsed file. In a list of units, each stands after those that it needs.
pub struct Unit {
    pub module: Module,
    pub dialect: Dialect,
    /// The unit for each module that a GF header names.
    pub imports: FxHashMap<Box<str>, usize>,
    /// The `include` that names this GF file, if one does.
    pub included_at: Option<Span>,
    /// Set if that asks for its rules too: the functions that are left out.
    pub rules_without: Option<Vec<Name>>,
}

/// The name of the GF module that needs no file.
pub const PREDEF: &str = "Predef";

/// A grammar with its names resolved. A part that has an error is a [`Term::Fail`].
#[derive(Default)]
pub struct Program {
    pub name: Box<str>,
    pub types: Types,
    /// The characters of every [`Term::Text`].
    pub literals: String,
    pub globals: Vec<Global>,
    pub categories: Vec<Category>,
    pub lins: Vec<Lin>,
    /// Whether `lin`s are left out, so that it says nothing of which categories a sentence can use.
    pub is_excerpt: bool,
    /// Those of an included file come before those of the file that includes it.
    pub flags: Vec<Setting>,
    pub tags: Vec<Setting>,
    pub terms: Vec<Setting>,
    pub relations: Vec<Setting>,
    /// Whether it has the rules of a GF grammar, and not only the words.
    pub has_gf_rules: bool,
}

/// An `oper`.
pub struct Global {
    pub name: Box<str>,
    /// Covers its value.
    pub span: Span,
    pub term: Term,
    /// Whether it holds a `for`, variants or a `\/`, or uses an oper that may choose.
    pub may_choose: bool,
}

pub struct Category {
    pub name: Name,
    pub ty: TypeId,
    /// Whether it comes from a GF module.
    pub imported: bool,
    /// GF's function from a phrase to the one string that stands for it, where it is the whole sentence.
    pub linref: Option<Term>,
}

pub struct Lin {
    pub name: Name,
    pub attributes: Vec<Setting>,
    /// Each argument's name, and an index into [`Program::categories`].
    pub args: Vec<(Name, usize)>,
    pub category: usize,
    /// Sees the arguments as its outermost variables.
    pub body: Term,
    /// For a function of a GF module, the type that its category has there.
    pub gf_type: Option<TypeId>,
    /// Likewise for each argument.
    pub gf_args: Vec<TypeId>,
    /// Whether it stands for all the values of `Int`, `Float` or `String`, whichever is its name.
    pub is_literal: bool,
}

impl Lin {
    pub fn new(name: Name, args: Vec<(Name, usize)>, category: usize, body: Term) -> Self {
        let (attributes, gf_args) = Default::default();
        Self { name, attributes, args, category, body, gf_type: None, gf_args, is_literal: false }
    }

    pub fn is_gf_entry(&self) -> bool {
        self.gf_type.is_some() && self.args.is_empty()
    }
}
