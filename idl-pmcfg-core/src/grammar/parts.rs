//! The records that a grammar is made of.

use std::sync::Arc;

use super::{BodyId, CategoryId, ExprId, FunctionId, NonterminalId, PatternId, WordId};

/// A `lincat`, flattened into string fields and params.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Category {
    /// The name as written.
    pub name: String,
    /// The string fields, each named by its path with spaces between the steps, such as `s Sg Nom`.
    pub fields: Vec<Label>,
    /// The inherent features.
    pub params: Vec<Param>,
    /// The tags of every word of this category; see [`Label::tags`].
    pub tags: String,
    /// Whether this is a compiler's helper, whose children trees show in its place.
    pub hidden: bool,
}

impl Category {
    /// The name of a last field that stands for all the others where a phrase is the whole sentence: GF's `linref`.
    pub const CITATION: &str = "(linref)";

    /// The fields of which a whole sentence may be any one.
    pub fn sentence_fields(&self) -> std::ops::Range<u32> {
        let count = self.fields.len() as u32;
        if self.fields.last().is_some_and(|last| last.name == Self::CITATION) { count - 1..count } else { 0..count }
    }

    /// A visible category without tags.
    pub fn new(name: impl Into<String>, fields: Vec<Label>, params: Vec<Param>) -> Self {
        Self { name: name.into(), fields, params, tags: String::new(), hidden: false }
    }
}

/// The name of a field or of a param value, with the tags that it gives to a word.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Label {
    /// The name for people to read.
    pub name: String,
    /// A part of speech and `Feature=Value` pairs, with spaces or `|` between them. A later tag overrides an earlier.
    pub tags: String,
}

impl Label {
    /// A label without tags.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), tags: String::new() }
    }
}

/// An inherent feature of a category, such as a noun's gender.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Param {
    /// The path in the `lincat`.
    pub name: String,
    /// Every value that it can take.
    pub values: Vec<Label>,
    /// Whether the compiler added it. Trees that differ only in hidden values are one parse.
    pub hidden: bool,
}

impl Param {
    /// A visible param.
    pub fn new(name: impl Into<String>, values: Vec<Label>) -> Self {
        Self { name: name.into(), values, hidden: false }
    }
}

/// A category with a value for each of its params.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Nonterminal {
    /// The category.
    pub category: CategoryId,
    /// For each param, an index into [`Param::values`].
    pub values: Vec<u32>,
}

/// What a rule asks of an argument: a category, and values for the params that the rule reads.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Pattern {
    /// The category.
    pub category: CategoryId,
    /// For each param, an index into [`Param::values`], or `None` for any value.
    pub values: Vec<Option<u32>>,
}

/// One `lin`. Several may share a name.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Function {
    /// The name as written.
    pub name: String,
    /// The arguments, in order.
    pub args: Vec<Argument>,
    /// The category of the result.
    pub category: CategoryId,
    /// A factor of the weight of every tree that uses it: finite, and not negative.
    pub weight: f64,
    /// The tags of its words, which override all others; see [`Label::tags`].
    pub tags: String,
    /// Set if its entries stand for many words. Their forms start with [`Guess::STEM`].
    pub guess: Option<Guess>,
    /// Where it is defined.
    pub location: Location,
    /// What its words mean; empty if the grammar does not say.
    pub gloss: String,
    /// Its own wordings of some [terms](super::Settings::terms).
    pub terms: Vec<(String, String)>,
}

impl Function {
    /// A function of weight 1, with no tags and no known location.
    pub fn new(name: impl Into<String>, args: Vec<Argument>, category: CategoryId) -> Self {
        let (location, gloss, terms) = Default::default();
        Self {
            name: name.into(),
            args,
            category,
            weight: 1.0,
            tags: String::new(),
            guess: None,
            location,
            gloss,
            terms,
        }
    }

    /// Whether it has a gloss or terms.
    pub(crate) fn is_described(&self) -> bool {
        !self.gloss.is_empty() || !self.terms.is_empty()
    }

    /// The argument that heads the phrase: the one named `head`, else the first.
    pub fn head(&self) -> usize {
        self.args.iter().position(|arg| arg.name == "head").unwrap_or(0)
    }
}

/// An argument of a function.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Argument {
    /// The name as written.
    pub name: String,
    /// The category.
    pub category: CategoryId,
}

impl Argument {
    /// An argument of the given category.
    pub fn new(name: impl Into<String>, category: CategoryId) -> Self {
        Self { name: name.into(), category }
    }

    /// The dependency relation that the name stands for: `acl_relcl` is `acl:relcl`, and `obl'` is `obl`.
    pub fn relation(&self) -> String {
        match self.name.trim_matches(['\'', '_']) {
            "" => "dep".to_owned(),
            name => name.replace('_', ":"),
        }
    }
}

/// The words that a guessing entry applies to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Guess {
    /// Any unknown word.
    Word,
    /// Unknown words that start with a capital.
    Capital,
    /// Roman numerals, known or not.
    Roman,
    /// Numbers in digits, known or not.
    Digits,
    /// The literals of GF's category `Int`. A term shows a literal in the place of its function's name.
    Int,
    /// Those of `Float`.
    Float,
    /// Those of `String`: any one word.
    String,
}

impl Guess {
    /// Stands for the stem at the start of a guessing entry's forms.
    pub const STEM: char = '*';

    /// Whether it stands for the literals of one of GF's categories.
    pub fn is_literal(self) -> bool {
        matches!(self, Self::Int | Self::Float | Self::String)
    }

    /// Whether a word is one of those literals.
    pub fn has_literal(self, word: &str) -> bool {
        let are_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let unsigned = word.strip_prefix('-').unwrap_or(word);
        match self {
            Self::Int => are_digits(unsigned),
            Self::Float => unsigned.split_once('.').is_some_and(|(whole, rest)| are_digits(whole) && are_digits(rest)),
            _ => self == Self::String,
        }
    }
}

/// A place in a grammar's sources.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Location {
    /// The file's name without its folder, and empty for the main file, so that the same source gives the same
    /// artifact wherever it lies.
    pub file: Arc<str>,
    /// The line, counted from 1; 0 if it is not known.
    pub line: u32,
}

impl Location {
    /// A line of a file.
    pub fn new(file: Arc<str>, line: u32) -> Self {
        Self { file, line }
    }
}

/// A function with every param resolved: one IDL-PMCFG production.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Rule {
    /// The function that it is an instance of.
    pub function: FunctionId,
    /// What it builds.
    pub result: NonterminalId,
    /// What it asks of each argument.
    pub args: Vec<PatternId>,
    /// An expression for each field of the result.
    pub body: BodyId,
}

/// An IDL expression over words and the fields of a rule's arguments. Its operands have smaller ids than itself.
///
/// The variants are the operators of the formalism, so the list is closed.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Expr {
    /// One word. One that starts with a noncharacter is a mark that speaks of its neighbours; see `docs/format.md`.
    Word(WordId),
    /// The string chosen for a field of an argument.
    Field {
        /// An index into [`Rule::args`].
        arg: u32,
        /// An index into the argument's [`Category::fields`].
        field: u32,
    },
    /// `a ++ b`. With no operand it is the empty string.
    Concat(Vec<ExprId>),
    /// `a || b`.
    Interleave(Vec<ExprId>),
    /// `a \/ b`. With no operand it is a missing form.
    Choice(Vec<ExprId>),
    /// `` `a ``.
    Lock(ExprId),
}

impl Expr {
    /// The expressions directly below this one.
    pub fn operands(&self) -> &[ExprId] {
        match self {
            Self::Word(_) | Self::Field { .. } => &[],
            Self::Concat(operands) | Self::Interleave(operands) | Self::Choice(operands) => operands,
            Self::Lock(operand) => std::slice::from_ref(operand),
        }
    }
}
