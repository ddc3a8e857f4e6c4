//! The language that the evaluator runs: COMPĀ and GF without names, types or overloads.

use compa_syntax::{Diagnostic, Span};

use crate::types::{ConstructorId, Label, TypeId};

#[derive(Debug)]
pub enum Term {
    /// A fault, with its message unless that has been reported.
    Fail(Option<Box<Diagnostic>>),
    /// The variable that was bound this many variables ago.
    Local(u32),
    /// An index into [`Program::globals`](crate::program::Program::globals).
    Global(u32),
    Text(Text),
    Int(i64),
    Type(TypeId),
    /// A type that depends on type arguments, with a term for it. That of a record type gives a record of types.
    OpenType(TypeId, Box<Term>),
    Skip,
    /// `variants {}` or `nonExist`, of any type.
    Missing,
    /// A lock has one operand.
    Operation(Operator, Box<[Term]>, Span),
    Glue(Box<[Term]>, Span),
    /// Alternatives of any type, from which a rule chooses once. Strings are a plain `\/` unless `once` is set.
    Variants {
        options: Box<[Term]>,
        once: bool,
        span: Span,
    },
    /// The forms of a `pre`, with the default first, and its prefixes in order, each after the index of its form.
    Pre {
        forms: Box<[Term]>,
        prefixes: Box<[(usize, Term)]>,
        span: Span,
    },
    /// The first operand that equals `decisive`, else the other truth value: `or` and `and`.
    Connective {
        decisive: bool,
        operands: Box<[Term]>,
        span: Span,
    },
    /// A `Set` as a condition.
    Filled(Box<Term>, Span),
    Equal(TypeId, Box<[Term; 2]>, Span),
    If(Box<[Term; 3]>, Span),
    /// The type and the body.
    For(Box<[Term; 2]>, Span),
    Let(Box<[Term; 2]>),
    Lambda(Box<Term>),
    Apply(Box<Term>, Box<[Term]>, Span),
    Construct(ConstructorId, Box<[Term]>, Span),
    Primitive(Primitive, Box<[Term]>, Span),
    Table(Table),
    /// `table P [ … ]`.
    Row(TypeId, Box<[Term]>),
    Select(Box<[Term; 2]>, Span),
    /// Sorted by label.
    Record(Box<[(Label, Term)]>),
    Project(Box<Term>, Label, Span),
    /// The sorted labels are those of the right operand's type, if that is known: its value may have more.
    Extend(Box<[Term; 2]>, Option<Box<[Label]>>, Span),
    Pattern(Box<Pattern>),
}

impl Term {
    /// The type that it stands for, as far as the checker knows it.
    pub(crate) fn as_type(&self) -> Option<TypeId> {
        if let Self::Type(ty) | Self::OpenType(ty, _) = *self { Some(ty) } else { None }
    }

    /// Adds the terms directly within it to `parts`, except for those in patterns.
    pub(crate) fn add_parts<'t>(&'t self, parts: &mut Vec<&'t Self>) {
        use Term::*;
        match self {
            Fail(_) | Local(_) | Global(_) | Text(_) | Int(_) | Type(_) | Skip | Missing | Pattern(_) => {}
            OpenType(_, part) | Filled(part, _) | Lambda(part) | Project(part, ..) => parts.push(part),
            Equal(_, pair, _) | For(pair, _) | Let(pair) | Select(pair, _) | Extend(pair, ..) => parts.extend(&**pair),
            Operation(_, list, _) | Glue(list, _) | Construct(_, list, _) | Primitive(_, list, _) | Row(_, list) => {
                parts.extend(list)
            }
            Variants { options: list, .. } | Connective { operands: list, .. } => parts.extend(list),
            Pre { forms, prefixes, .. } => parts.extend(forms.iter().chain(prefixes.iter().map(|prefix| &prefix.1))),
            If(three, _) => parts.extend(&**three),
            Apply(function, args, _) => parts.extend(args.iter().chain([&**function])),
            Table(table) => parts.extend(table.cases.iter().map(|case| &case.value)),
            Record(fields) => parts.extend(fields.iter().map(|field| &field.1)),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Concat,
    Interleave,
    Choice,
    Lock,
    /// Of a host and a clitic.
    Second,
}

/// A stretch of [`Program::literals`](crate::program::Program::literals), or of the text that the evaluator adds.
#[derive(Clone, Copy, Debug, Default)]
pub struct Text {
    pub start: u32,
    pub len: u32,
}

/// GF's special tokens, as noncharacters that stand for words in a string until it becomes a form.
pub mod marks {
    pub const BIND: char = '\u{fdd0}';
    pub const CAPITAL: char = '\u{fdd1}';
    pub const ALL_CAPITALS: char = '\u{fdd2}';
    pub const SOFT_BIND: char = '\u{fdd3}';
    pub const SOFT_SPACE: char = '\u{fdd4}';
    /// Binds two words of one string, and is dropped at its ends.
    pub const INNER_BIND: char = '\u{fddb}';
}

#[derive(Debug)]
pub struct Table {
    pub cases: Box<[Case]>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Case {
    pub pattern: Pattern,
    /// How many variables the pattern binds.
    pub variables: u32,
    pub value: Term,
}

#[derive(Debug)]
pub enum Pattern {
    Wildcard,
    /// Binds the case's variable of this number to what the inner pattern matches.
    Bind(u32, Box<Pattern>),
    Constructor(ConstructorId, Box<[Pattern]>),
    Record(Box<[(Label, Pattern)]>),
    Int(i64),
    Alternatives(Box<[Pattern]>),
    Not(Box<Pattern>),
    Text(Box<str>),
    /// One character: any, or one of these.
    Character(Option<Box<str>>),
    Sequence(Box<[(Pattern, Length); 2]>),
    Repeat(Box<Pattern>, Length),
    /// Evaluates to a pattern.
    Macro(Box<Term>, Length),
}

/// Bounds on the bytes that a pattern matches.
#[derive(Clone, Copy, Debug)]
pub struct Length {
    pub least: u32,
    pub most: u32,
}

impl Length {
    pub(crate) const ANY: Self = Self { least: 0, most: u32::MAX };
}

impl Pattern {
    /// Whether it matches without looking.
    pub fn is_irrefutable(&self) -> bool {
        match self {
            Self::Bind(_, inner) => matches!(**inner, Self::Wildcard),
            _ => matches!(self, Self::Wildcard),
        }
    }

    pub(crate) fn length(&self) -> Length {
        match self {
            Self::Text(text) => Length { least: text.len() as u32, most: text.len() as u32 },
            Self::Character(_) => Length { least: 1, most: 4 },
            Self::Bind(_, inner) => inner.length(),
            Self::Sequence(parts) => {
                let [(_, left), (_, right)] = **parts;
                Length { least: left.least.saturating_add(right.least), most: left.most.saturating_add(right.most) }
            }
            Self::Alternatives(options) => {
                let widen = |a: Length, b: Length| Length { least: a.least.min(b.least), most: a.most.max(b.most) };
                options.iter().map(Self::length).reduce(widen).unwrap_or(Length::ANY)
            }
            Self::Macro(_, length) => *length,
            _ => Length::ANY,
        }
    }
}

/// The functions of GF's `Predef`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Error,
    Length,
    Drop,
    Take,
    DropLast,
    TakeLast,
    EqualInts,
    LessInt,
    Plus,
    EqualStrings,
    Occurs,
    AnyOccurs,
    IsUpper,
    ToUpper,
    ToLower,
    Show,
    Read,
    EqualValues,
    FirstString,
    /// It becomes an [`Operator`].
    Second,
}
