//! The parser's actions: they bound the depth of the tree, and reduce the notation to fewer forms.

use crate::ast::*;
use crate::{Diagnostic, Dialect, Span};

/// The deepest that an expression, a type or a pattern may nest. A chain of one operator is one level.
pub const MAX_NESTING: u32 = 500;

pub(crate) struct Builder {
    pub(crate) file: usize,
    pub(crate) dialect: Dialect,
    pub(crate) errors: Vec<Diagnostic>,
}

impl Builder {
    pub(crate) fn new(file: usize, dialect: Dialect, errors: Vec<Diagnostic>) -> Self {
        Self { file, dialect, errors }
    }

    pub(crate) fn span(&self, start: usize, end: usize) -> Span {
        Span::new(self.file, start..end)
    }

    pub(crate) fn expr(&mut self, kind: ExprKind, span: Span) -> Expr {
        let depth = depth_below(&kind);
        self.deepen(Expr { kind, span, depth })
    }

    pub(crate) fn parenthesized(&mut self, inner: Expr, span: Span) -> Expr {
        let span = if matches!(inner.kind, ExprKind::Name(_)) { inner.span } else { span };
        self.deepen(Expr { span, ..inner })
    }

    fn deepen(&mut self, expr: Expr) -> Expr {
        if expr.depth < MAX_NESTING {
            return Expr { depth: expr.depth + 1, ..expr };
        }
        self.too_deep(expr.span);
        Expr { kind: ExprKind::Error, depth: 0, ..expr }
    }

    pub(crate) fn too_deep(&mut self, span: Span) {
        let start = span.range().start;
        let error = self.span(start, start).error(format!("this nests more than {MAX_NESTING} levels deep"));
        self.errors.push(error.with_note("give its parts names under `oper`"));
    }

    pub(crate) fn binary(&mut self, kind: fn(Box<Expr>, Box<Expr>) -> ExprKind, left: Expr, right: Expr) -> Expr {
        let span = left.span.to(right.span);
        self.expr(kind(Box::new(left), Box::new(right)), span)
    }

    pub(crate) fn chain(&mut self, operator: Operator, mut left: Expr, right: Expr) -> Expr {
        let span = left.span.to(right.span);
        match &mut left.kind {
            ExprKind::Chain(same, operands) if *same == operator && right.depth < left.depth => {
                operands.push(right);
                Expr { span, ..left }
            }
            ExprKind::Chain(same, operands) if *same == operator => {
                let depth = right.depth;
                operands.push(right);
                self.deepen(Expr { span, depth, ..left })
            }
            _ => self.expr(ExprKind::Chain(operator, vec![left, right]), span),
        }
    }

    /// GF's `a | b`.
    pub(crate) fn free_variation(&mut self, options: Vec<Expr>, bar: Span, span: Span) -> Expr {
        if self.dialect == Dialect::Compa {
            self.errors.push(bar.error("`|` is not an operator: write `\\/` for a choice, or `||` to interleave"));
        }
        self.expr(ExprKind::Variants(options), span)
    }

    /// `pre { "a" | "e" => "an"; _ => "a" }`. GF takes the last case for the default, whatever its pattern.
    pub(crate) fn pre(&mut self, cases: Vec<Case>) -> ExprKind {
        let Some(last) = cases.last() else { return ExprKind::Variants(Vec::new()) };
        if self.dialect == Dialect::Compa && !matches!(last.pattern.kind, PatternKind::Wildcard) {
            self.errors.push(last.pattern.span.error("a `pre` must end in its default, as in `_ => \"a\"`"));
        }
        let (count, mut forms, mut prefixes) = (cases.len(), Vec::new(), Vec::new());
        for (form, Case { pattern, value }) in (0..count).rev().zip(cases) {
            forms.push(value);
            let mut unread = Vec::from_iter((form > 0).then_some(pattern));
            while let Some(pattern) = unread.pop() {
                match pattern.kind {
                    PatternKind::Alternatives(options) => unread.extend(options.into_iter().rev()),
                    PatternKind::Name(path, args) if args.is_empty() => prefixes.push((form, self.path(path))),
                    kind => {
                        let written = ExprKind::Pattern(Box::new(Pattern { kind, ..pattern }));
                        prefixes.push((form, self.expr(written, pattern.span)));
                    }
                }
            }
        }
        forms.reverse();
        ExprKind::Pre(forms, prefixes)
    }

    pub(crate) fn lambda(&mut self, names: Vec<Name>, body: Expr, span: Span) -> Expr {
        names.into_iter().rfold(body, |body, name| self.expr(ExprKind::Lambda(name, Box::new(body)), span))
    }

    /// `\\a : A, b => body`.
    pub(crate) fn abstraction(&mut self, binders: Vec<(Name, Option<Expr>)>, body: Expr, span: Span) -> Expr {
        binders.into_iter().rfold(body, |value, (name, key)| {
            let pattern = self.pattern(PatternKind::Binder(name.text), name.span);
            self.expr(ExprKind::Table(key.map(Box::new), vec![Case { pattern, value }]), span)
        })
    }

    /// `for a : A, b : B do body`.
    pub(crate) fn choices(&mut self, binders: Vec<(Name, Expr)>, body: Expr, span: Span) -> Expr {
        binders
            .into_iter()
            .rfold(body, |body, (name, ty)| self.expr(ExprKind::For(name, Box::new(ty), Box::new(body)), span))
    }

    pub(crate) fn lets(&mut self, bindings: Vec<Binding>, body: Expr, span: Span) -> Expr {
        bindings
            .into_iter()
            .rfold(body, |body, binding| self.expr(ExprKind::Let(Box::new(binding), Box::new(body)), span))
    }

    /// `case key of { … }`, where `head` covers its first three parts.
    pub(crate) fn case(&mut self, key: Expr, cases: Vec<Case>, head: Span, span: Span) -> Expr {
        let table = self.expr(ExprKind::Table(None, cases), head);
        self.expr(ExprKind::Select(Box::new(table), Box::new(key)), span)
    }

    /// `base ** more`. Where `more` is a table, that is `table { its cases; key => base ! key }`.
    pub(crate) fn extension(&mut self, base: Expr, more: Expr) -> Expr {
        /// Not a plain name, so that it hides none in `base`.
        const KEY: &str = "(key)";
        let ExprKind::Table(key_type, mut cases) = more.kind else { return self.binary(ExprKind::Extend, base, more) };
        let span = base.span;
        let pattern = self.pattern(PatternKind::Binder(KEY.into()), span);
        let key = self.expr(ExprKind::Name(KEY.into()), span);
        cases.push(Case { pattern, value: self.binary(ExprKind::Select, base, key) });
        self.expr(ExprKind::Table(key_type, cases), span.to(more.span))
    }

    pub(crate) fn tuple(&mut self, parts: Vec<Expr>, span: Span) -> Expr {
        let field = |(index, part): (usize, Expr)| Binding {
            names: vec![tuple_label(index, part.span)],
            ty: None,
            value: Some(part),
        };
        self.expr(ExprKind::Record(parts.into_iter().enumerate().map(field).collect()), span)
    }

    /// `(a, b : Type)`. The parser cannot tell it from `(a)` until the names are behind it.
    pub(crate) fn parameters(&mut self, written: Vec<Expr>, ty: Expr, span: Span) -> Expr {
        let mut names = Vec::new();
        for expr in written {
            match expr.kind {
                ExprKind::Name(text) => names.push(Name { text, span: expr.span }),
                _ => self.errors.push(expr.span.error("expected a name before `:`; a typed value is `<value : Type>`")),
            }
        }
        self.expr(ExprKind::Parameters(names, Box::new(ty)), span)
    }

    /// `name x y = body`.
    pub(crate) fn equation(&mut self, name: Name, parameters: Vec<Name>, body: Expr) -> Binding {
        let span = name.span.to(body.span);
        Binding { names: vec![name], ty: None, value: Some(self.lambda(parameters, body, span)) }
    }

    /// `name (x : A) (y, z : B) : Result = body`.
    pub(crate) fn signed(&mut self, name: Name, groups: Vec<(Vec<Name>, Expr)>, result: Expr, body: Expr) -> Binding {
        let parameters = groups.iter().flat_map(|(names, _)| names).cloned().collect();
        let ty = groups.into_iter().rfold(result, |result, (names, ty)| {
            let span = ty.span;
            let group = self.expr(ExprKind::Parameters(names, Box::new(ty)), span);
            self.binary(ExprKind::FunctionType, group, result)
        });
        Binding { ty: Some(ty), ..self.equation(name, parameters, body) }
    }

    pub(crate) fn path(&mut self, path: Path) -> Expr {
        let Path { module, name } = path;
        match module {
            None => self.expr(ExprKind::Name(name.text), name.span),
            Some(module) => {
                let span = module.span.to(name.span);
                let module = self.expr(ExprKind::Name(module.text), module.span);
                self.expr(ExprKind::Project(Box::new(module), name), span)
            }
        }
    }

    pub(crate) fn include_rules(&mut self, word: Name, path: Name, without: Vec<Name>) -> Declaration {
        if &*word.text != "rules" {
            self.errors.push(word.span.error(format!("expected a string or `rules`, found `{}`", word.text)));
        }
        Declaration::IncludeRules(path, without)
    }

    /// What GF's `cat [C] {size}` stands for: `ListC`, `BaseC` and `ConsC`.
    pub(crate) fn list(&mut self, element: Name, size: Option<(&str, Span)>) -> Vec<Declaration> {
        let span = element.span;
        let named = |prefix: &str| Name { text: format!("{prefix}{}", element.text).into(), span };
        let size = size.map_or(0, |(digits, span)| self.integer(digits, span)).min(MAX_NESTING.into());
        let mut fun = |prefix, args: &[&str]| {
            let result = self.expr(ExprKind::Name(named("List").text), span);
            let ty = args.iter().rfold(result, |to, arg| {
                let from = self.expr(ExprKind::Name(named(arg).text), span);
                self.binary(ExprKind::FunctionType, from, to)
            });
            Declaration::Fun(Binding { names: vec![named(prefix)], ty: Some(ty), value: None })
        };
        vec![Declaration::Cat(named("List")), fun("Base", &vec![""; size as usize]), fun("Cons", &["", "List"])]
    }

    pub(crate) fn integer(&mut self, digits: &str, span: Span) -> i64 {
        digits.parse().unwrap_or_else(|_| {
            self.errors.push(span.error("expected a whole number of at most 18 digits"));
            0
        })
    }

    pub(crate) fn pattern(&mut self, kind: PatternKind, span: Span) -> Pattern {
        let below = match &kind {
            PatternKind::Name(_, parts) | PatternKind::Alternatives(parts) => parts.iter().map(|part| part.depth).max(),
            PatternKind::Record(fields) => fields.iter().map(|(_, part)| part.depth).max(),
            PatternKind::Sequence(left, right) => Some(left.depth.max(right.depth)),
            PatternKind::Repeat(part) | PatternKind::As(_, part) | PatternKind::Not(part) => Some(part.depth),
            _ => None,
        };
        if below >= Some(MAX_NESTING) {
            self.too_deep(span);
            return Pattern { kind: PatternKind::Wildcard, span, depth: 0 };
        }
        Pattern { kind, span, depth: below.unwrap_or(0) + 1 }
    }

    pub(crate) fn tuple_pattern(&mut self, parts: Vec<Pattern>, span: Span) -> Pattern {
        let fields = parts.into_iter().enumerate().map(|(index, part)| (tuple_label(index, part.span), part));
        self.pattern(PatternKind::Record(fields.collect()), span)
    }

    /// Joins patterns by `+` (where the flag is set) and `|`. GF takes both from left to right; COMPĀ lets `+` bind
    /// tighter.
    pub(crate) fn pattern_chain(&mut self, first: Pattern, rest: Vec<(bool, Pattern)>) -> Pattern {
        let mut alternatives = Vec::new();
        let mut current = first;
        for (is_sequence, next) in rest {
            if !is_sequence {
                alternatives.push(std::mem::replace(&mut current, next));
                continue;
            }
            if self.dialect == Dialect::Gf {
                current = self.alternatives(std::mem::take(&mut alternatives), current);
            }
            let span = current.span.to(next.span);
            current = self.pattern(PatternKind::Sequence(Box::new(current), Box::new(next)), span);
        }
        self.alternatives(alternatives, current)
    }

    fn alternatives(&mut self, mut others: Vec<Pattern>, last: Pattern) -> Pattern {
        let Some(first) = others.first() else { return last };
        let span = first.span.to(last.span);
        others.push(last);
        self.pattern(PatternKind::Alternatives(others), span)
    }

    /// The header, from its parts between the `**`s.
    pub(crate) fn header(&self, start: Header, parts: Vec<HeaderPart>, opens: Vec<Open>) -> Header {
        let mut header = Header { opens, ..start };
        for (mut modules, instances) in parts {
            if let Some(instances) = instances {
                header.functor = modules.pop().map(|functor| (functor, instances));
            }
            header.extends.extend(modules);
        }
        header
    }
}

/// Inherited modules, the last of which is a functor if instances follow.
pub(crate) type HeaderPart = (Vec<Inherited>, Option<Vec<Open>>);

fn tuple_label(index: usize, span: Span) -> Name {
    Name { text: format!("p{}", index + 1).into(), span }
}

fn depth_below(kind: &ExprKind) -> u32 {
    use ExprKind::*;
    let deepest = |exprs: &[Expr]| exprs.iter().map(|expr| expr.depth).max().unwrap_or(0);
    let of_binding = |binding: &Binding| deepest(binding.ty.as_slice()).max(deepest(binding.value.as_slice()));
    match kind {
        Error | Name(_) | Text(_) | Int(_) | Skip => 0,
        Chain(_, parts) | Variants(parts) => deepest(parts),
        Pre(forms, prefixes) => prefixes.iter().map(|prefix| prefix.1.depth).fold(deepest(forms), u32::max),
        If(parts) => deepest(&parts[..]),
        Lock(part) | Not(part) | Lambda(_, part) | Project(part, _) | Parameters(_, part) => part.depth,
        Equal(a, b) | For(_, a, b) | Select(a, b) | Extend(a, b) | Typed(a, b) | AsCategory(a, b) => {
            a.depth.max(b.depth)
        }
        FunctionType(a, b) | TableType(a, b) => a.depth.max(b.depth),
        Apply(first, parts) | Values(first, parts) => first.depth.max(deepest(parts)),
        Table(key, cases) => {
            let cases = cases.iter().map(|case| case.pattern.depth.max(case.value.depth));
            cases.chain(key.as_ref().map(|key| key.depth)).max().unwrap_or(0)
        }
        Record(fields) => fields.iter().map(of_binding).max().unwrap_or(0),
        Let(binding, body) => of_binding(binding).max(body.depth),
        Pattern(pattern) => pattern.depth,
    }
}
