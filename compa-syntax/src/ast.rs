//! The syntax tree of a COMPĀ or GF file. As in GF, types are written and parsed as expressions.

use crate::Span;

#[derive(Clone, Debug, Default)]
pub struct Name {
    pub text: Box<str>,
    pub span: Span,
}

/// One file.
#[derive(Debug, Default)]
pub struct Module {
    pub header: Header,
    pub declarations: Vec<Declaration>,
    /// The names in declarations that had syntax errors. To call them unknown would only repeat those errors.
    pub unread_names: Vec<Box<str>>,
}

/// What stands before a module's `{`.
#[derive(Debug, Default)]
pub struct Header {
    pub kind: ModuleKind,
    pub name: Name,
    /// The abstract syntax of a concrete module, or the interface of an instance.
    pub of: Option<Inherited>,
    pub extends: Vec<Inherited>,
    /// `F with (Interface = Instance), …`.
    pub functor: Option<(Inherited, Vec<Open>)>,
    pub opens: Vec<Open>,
}

impl Header {
    /// Every module that this one needs.
    pub fn imports(&self) -> impl Iterator<Item = &Name> {
        let inherited = self.of.iter().chain(&self.extends).chain(self.functor.iter().map(|(functor, _)| functor));
        let opens = self.opens.iter().chain(self.functor.iter().flat_map(|(_, instances)| instances));
        inherited.map(|inherited| &inherited.module).chain(opens.map(|open| &open.module))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ModuleKind {
    Abstract,
    #[default]
    Concrete,
    /// A `resource` or an `interface`.
    Resource,
    Instance,
}

/// `M`, `M [a, b]` or `M - [a, b]`.
#[derive(Debug)]
pub struct Inherited {
    pub module: Name,
    pub listed: Vec<Name>,
    /// Whether the listed names are the only ones inherited, rather than the ones left out.
    pub only: bool,
}

/// `M` or `(Alias = M)`.
#[derive(Debug)]
pub struct Open {
    pub alias: Option<Name>,
    pub module: Name,
}

#[derive(Debug)]
pub enum Declaration {
    Include(Name),
    /// `include rules "File.gf" - [f, g]`, with the functions that are left out.
    IncludeRules(Name, Vec<Name>),
    Flag(Setting),
    Tag(Setting),
    Term(Setting),
    /// `"obl:arg" = "…"` under `terms`.
    Relation(Setting),
    Param(Name, Vec<Constructor>),
    Lincat(Binding),
    Oper(Binding),
    Lin(Lin),
    /// GF's `cat`.
    Cat(Name),
    /// GF's `fun`.
    Fun(Binding),
    /// GF's `lin`, whose type is that of its `fun`.
    GfLin(Binding),
    /// GF's `linref`.
    Linref(Binding),
}

/// `name = value` under `flags`, `tags` or `terms`, or the attribute `@name value`.
#[derive(Clone, Debug)]
pub struct Setting {
    pub name: Name,
    pub value: Option<(Literal, Span)>,
}

#[derive(Clone, Debug)]
pub enum Literal {
    Name(Box<str>),
    Text(Box<str>),
    Number(f64),
}

#[derive(Debug)]
pub struct Constructor {
    pub name: Name,
    pub args: Vec<Expr>,
}

/// `a, b : Type = value`, in which the type or the value may be left out.
#[derive(Clone, Debug)]
pub struct Binding {
    pub names: Vec<Name>,
    pub ty: Option<Expr>,
    pub value: Option<Expr>,
}

#[derive(Debug)]
pub struct Lin {
    pub attributes: Vec<Setting>,
    pub name: Name,
    /// Each argument's name and category.
    pub args: Vec<(Name, Name)>,
    pub category: Name,
    pub body: Expr,
}

/// An expression that nests no deeper than [`MAX_NESTING`](crate::MAX_NESTING), so code may recurse over it.
#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
    pub(crate) depth: u32,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    /// Stands for something whose error has been reported.
    Error,
    Name(Box<str>),
    /// A string, or `[]`.
    Text(Box<str>),
    Int(i64),
    Skip,
    /// Two or more operands of one operator.
    Chain(Operator, Vec<Expr>),
    /// `variants {a; b}`, and GF's `a | b` and `strs`.
    Variants(Vec<Expr>),
    /// The forms of a `pre`, with the default first. Then its prefixes in the order in which they are tried, each after
    /// the index of its form.
    Pre(Vec<Expr>, Vec<(usize, Expr)>),
    Lock(Box<Expr>),
    Not(Box<Expr>),
    Equal(Box<Expr>, Box<Expr>),
    If(Box<[Expr; 3]>),
    /// The variable, its type and the body.
    For(Name, Box<Expr>, Box<Expr>),
    Lambda(Name, Box<Expr>),
    Apply(Box<Expr>, Vec<Expr>),
    /// `table { … }` or `\\x => e`, with the type of its keys if that is written.
    Table(Option<Box<Expr>>, Vec<Case>),
    /// `table P [ … ]`.
    Values(Box<Expr>, Vec<Expr>),
    /// `table ! key`, and so also `case key of { … }`.
    Select(Box<Expr>, Box<Expr>),
    /// A record, a tuple or a record type.
    Record(Vec<Binding>),
    Project(Box<Expr>, Name),
    Extend(Box<Expr>, Box<Expr>),
    Let(Box<Binding>, Box<Expr>),
    /// `<value : Type>`.
    Typed(Box<Expr>, Box<Expr>),
    /// GF's `lin C value`.
    AsCategory(Box<Expr>, Box<Expr>),
    /// `#pattern`.
    Pattern(Box<Pattern>),
    /// `(a, b : Type)`, which has a meaning only before `->`.
    Parameters(Vec<Name>, Box<Expr>),
    FunctionType(Box<Expr>, Box<Expr>),
    TableType(Box<Expr>, Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `\/`
    Choice,
    /// `||`
    Interleave,
    /// `++`
    Concat,
    /// `+`
    Glue,
    And,
    Or,
    /// `*`, which makes the type of tuples.
    Product,
}

#[derive(Clone, Debug)]
pub struct Case {
    pub pattern: Pattern,
    pub value: Expr,
}

/// A pattern, whose nesting is bounded like that of an [`Expr`].
#[derive(Clone, Debug)]
pub struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
    pub(crate) depth: u32,
}

#[derive(Clone, Debug)]
pub enum PatternKind {
    Wildcard,
    /// The `x` of `\\x => e`, which is a variable whatever its name.
    Binder(Box<str>),
    /// A constructor with its arguments, or a variable.
    Name(Path, Vec<Pattern>),
    Text(Box<str>),
    Int(i64),
    /// `?`
    Character,
    /// `["abc"]`
    OneOf(Box<str>),
    /// A record or a tuple.
    Record(Vec<(Name, Pattern)>),
    Alternatives(Vec<Pattern>),
    /// `a + b`
    Sequence(Box<Pattern>, Box<Pattern>),
    /// `a*`
    Repeat(Box<Pattern>),
    /// `x@a`
    As(Name, Box<Pattern>),
    /// `-a`
    Not(Box<Pattern>),
    /// `#name`
    Macro(Path),
}

/// `name` or `Module.name`.
#[derive(Clone, Debug)]
pub struct Path {
    pub module: Option<Name>,
    pub name: Name,
}
