//! Reads the statements of a `.cfg` file. An error costs only its own statement.

use std::ops::Range;

use codespan_reporting::diagnostic::Label;

use super::lexer::{Kind, Lexer, MAX_TOKENS, Token};
use super::treebank::{Mothers, start_in_heading};
use super::{Daughters, File, Rule, Symbol, features};
use crate::Diagnostic;

/// The deepest that parentheses may nest.
const MAX_NESTING: usize = 100;
/// The most pairs in all LP rules. `A, B < C, D` has four.
const MAX_PRECEDENCES: usize = 100_000;
/// After this many errors the file is taken not to be a grammar at all.
const MAX_ERRORS: usize = 50;

/// Reads the text of the file that diagnostics know as `file`.
pub fn parse(file: usize, text: &str) -> (File, Vec<Diagnostic>) {
    let refuse = |error| (File::default(), vec![error]);
    let nltk = Lexer { text, treebank: None };
    let Some(statements) = nltk.statements(0) else {
        let message = format!("the file has more than {MAX_TOKENS} symbols and operators");
        return refuse(Diagnostic::error().with_message(message).with_label(Label::primary(file, 0..0)));
    };
    if let Some(span) = features::first(text, &statements) {
        let error = Diagnostic::error().with_message("this is a feature grammar, and those are not read");
        let error = error.with_label(Label::primary(file, span).with_message("the first features"));
        return refuse(
            error.with_note("write the features as params in a `.cp` grammar, or into names such as `NP_sg`"),
        );
    }
    let as_read = read(file, &nltk, statements, File::default());
    if as_read.1.is_empty() {
        return as_read;
    }
    parse_as_printed(file, text).filter(|as_printed| as_printed.1.len() <= as_read.1.len()).unwrap_or(as_read)
}

fn parse_as_printed(file: usize, text: &str) -> Option<(File, Vec<Diagnostic>)> {
    let lexer = Lexer { text, treebank: Some(Mothers::of(text)) };
    let start =
        start_in_heading(text).map(|span| Symbol { text: text[span.clone()].to_owned(), terminal: false, span });
    let statements = lexer.statements(start.as_ref().map_or(0, |start| start.span.end + ")".len()))?;
    Some(read(file, &lexer, statements, File { start, ..File::default() }))
}

fn read(file: usize, lexer: &Lexer, statements: Vec<Vec<Token>>, mut parsed: File) -> (File, Vec<Diagnostic>) {
    let mut errors = Vec::new();
    for tokens in statements {
        let mut parser = Parser { file, lexer, tokens: &tokens, next: 0 };
        errors.extend(parser.statement(&mut parsed).err());
        if errors.len() == MAX_ERRORS {
            errors.push(Diagnostic::error().with_message(format!("reading stopped after {MAX_ERRORS} errors")));
            break;
        }
    }
    (parsed, errors)
}

type Parsed<T> = Result<T, Diagnostic>;

struct Parser<'a> {
    file: usize,
    lexer: &'a Lexer<'a>,
    /// One statement, which is never empty.
    tokens: &'a [Token],
    next: usize,
}

impl Parser<'_> {
    fn statement(&mut self, file: &mut File) -> Parsed<()> {
        if self.eat(Kind::Mark('%')) {
            file.start = Some(self.start_directive()?);
            return Ok(());
        }
        let first = self.symbol("a category, to start a rule")?;
        match self.peek() {
            Some(Kind::Arrow) if first.terminal => {
                Err(self.error("a terminal cannot stand before `->`", first.span, "write the category without quotes"))
            }
            Some(Kind::Arrow) => self.alternatives(&first, &mut file.rules),
            Some(Kind::Mark('<' | ',')) => self.precedences(first, &mut file.precedences),
            _ => Err(self.unexpected("`->` or `<`")),
        }
    }

    fn start_directive(&mut self) -> Parsed<Symbol> {
        if &self.lexer.text[self.span()] != "start" {
            return Err(self.unexpected("`start`, the only directive"));
        }
        self.next += 1;
        if self.peek() != Some(Kind::Name) {
            return Err(self.unexpected("the start category"));
        }
        let start = self.symbol("the start category")?;
        self.end("the end of the line")?;
        Ok(start)
    }

    /// Reads `A, B < C < D`, whose first symbol has been read.
    fn precedences(&mut self, first: Symbol, precedences: &mut Vec<(Symbol, Symbol)>) -> Parsed<()> {
        let mut earlier = self.symbol_list(first)?;
        if self.peek() != Some(Kind::Mark('<')) {
            return Err(self.unexpected("`<` or `,`"));
        }
        while self.eat(Kind::Mark('<')) {
            let first = self.symbol("a category or a terminal")?;
            let later = self.symbol_list(first)?;
            if precedences.len() + earlier.len() * later.len() > MAX_PRECEDENCES {
                let message = format!("the LP rules order more than {MAX_PRECEDENCES} pairs");
                return Err(self.error(
                    message,
                    later[0].span.clone(),
                    "what follows by transitivity need not be written",
                ));
            }
            for before in &earlier {
                precedences.extend(later.iter().map(|after| (before.clone(), after.clone())));
            }
            earlier = later;
        }
        self.end("`<`, `,` or the end of the line")
    }

    fn symbol_list(&mut self, first: Symbol) -> Parsed<Vec<Symbol>> {
        let mut symbols = vec![first];
        while self.eat(Kind::Mark(',')) {
            symbols.push(self.symbol("a category or a terminal")?);
        }
        Ok(symbols)
    }

    fn alternatives(&mut self, mother: &Symbol, rules: &mut Vec<Rule>) -> Parsed<()> {
        loop {
            let separator = self.span();
            self.next += 1;
            let start = if matches!(self.peek(), None | Some(Kind::Mark('|'))) { separator } else { self.span() }.start;
            let mut weight = None;
            let daughters = self.shuffle(0, &mut weight)?;
            let span = start..self.tokens[self.next - 1].span.end;
            rules.push(Rule { mother: mother.clone(), daughters, weight: weight.unwrap_or(1.0), span });
            if self.peek() != Some(Kind::Mark('|')) {
                return self.end("a category, a quoted terminal, `|`, `||` or a weight");
            }
        }
    }

    fn shuffle(&mut self, depth: usize, weight: &mut Option<f64>) -> Parsed<Daughters> {
        let mut operands = vec![self.sequence(depth, weight)?];
        while self.peek() == Some(Kind::Shuffle) {
            let operator = self.span();
            let follows_nothing = matches!(self.tokens[self.next - 1].kind, Kind::Arrow | Kind::Mark('|' | '('));
            self.next += 1;
            let before = self.next;
            operands.push(self.sequence(depth, weight)?);
            if follows_nothing || self.next == before {
                let advice = "for an empty alternative, write `| |` with a space";
                return Err(self.error("`||` needs daughters on both sides", operator, advice));
            }
        }
        Ok(only_or(operands, Daughters::Shuffle))
    }

    fn sequence(&mut self, depth: usize, weight: &mut Option<f64>) -> Parsed<Daughters> {
        let mut parts = Vec::new();
        loop {
            let part = match self.peek() {
                Some(Kind::Name | Kind::Terminal) => Daughters::One(self.symbol("a daughter")?),
                Some(Kind::Mark('(')) => self.group(depth + 1)?,
                Some(Kind::Mark('{')) => self.bag()?,
                Some(Kind::Weight) => {
                    self.weight(depth, weight)?;
                    continue;
                }
                _ => return Ok(only_or(parts, Daughters::Sequence)),
            };
            parts.push(if self.eat(Kind::Mark('*')) { Daughters::Star(Box::new(part)) } else { part });
        }
    }

    fn group(&mut self, depth: usize) -> Parsed<Daughters> {
        if depth > MAX_NESTING {
            let message = format!("parentheses nest more than {MAX_NESTING} deep");
            return Err(self.error(message, self.span(), "give the inner part a category of its own"));
        }
        self.next += 1;
        let mut alternatives = vec![self.shuffle(depth, &mut None)?];
        while self.eat(Kind::Mark('|')) {
            alternatives.push(self.shuffle(depth, &mut None)?);
        }
        if !self.eat(Kind::Mark(')')) {
            return Err(self.unexpected("`)`"));
        }
        Ok(only_or(alternatives, Daughters::Either))
    }

    fn bag(&mut self) -> Parsed<Daughters> {
        self.next += 1;
        let mut members = Vec::new();
        while !self.eat(Kind::Mark('}')) {
            members.push((self.symbol("a category, a quoted terminal or `}`")?, self.eat(Kind::Mark('*'))));
            if !self.eat(Kind::Mark(',')) && self.peek() != Some(Kind::Mark('}')) {
                return Err(self.unexpected("`,` or `}`"));
            }
        }
        Ok(Daughters::Bag(members))
    }

    fn weight(&mut self, depth: usize, weight: &mut Option<f64>) -> Parsed<()> {
        let span = self.span();
        self.next += 1;
        let number = self.lexer.text[span.start + 1..span.end - 1].trim().parse::<f64>().ok();
        let Some(number) = number.filter(|number| number.is_finite() && *number >= 0.0) else {
            let advice = "write a number from 0 up, such as [0.25]";
            return Err(self.error("this is not a weight", span, advice));
        };
        if depth > 0 {
            return Err(self.error("a weight belongs to a whole alternative", span, "move it out of the parentheses"));
        }
        match weight.replace(number) {
            Some(_) => Err(self.error("this alternative has two weights", span, "is a `|` missing before it?")),
            None => Ok(()),
        }
    }

    fn symbol(&mut self, expected: &str) -> Parsed<Symbol> {
        let span = self.span();
        let (text, terminal) = match self.peek() {
            Some(Kind::Name) => (self.lexer.text[span.clone()].to_owned(), false),
            Some(Kind::Terminal) => (self.lexer.words(&span), true),
            _ => return Err(self.unexpected(expected)),
        };
        self.next += 1;
        Ok(Symbol { text, terminal, span })
    }

    fn peek(&self) -> Option<Kind> {
        self.tokens.get(self.next).map(|token| token.kind)
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.peek() == Some(kind);
        self.next += usize::from(found);
        found
    }

    fn end(&self, expected: &str) -> Parsed<()> {
        if self.peek().is_none() { Ok(()) } else { Err(self.unexpected(expected)) }
    }

    /// The bytes of the next token, or of the last one at the end of the statement.
    fn span(&self) -> Range<usize> {
        self.tokens[self.next.min(self.tokens.len() - 1)].span.clone()
    }

    fn unexpected(&self, expected: &str) -> Diagnostic {
        let span = self.span();
        let found = &self.lexer.text[span.clone()];
        let advice = match self.peek() {
            None => return self.error(format!("expected {expected}, but the line ends"), span, "after this"),
            Some(Kind::Unclosed) if found.starts_with('[') => {
                return self.error("this weight is not closed", span, "`]` is missing");
            }
            Some(Kind::Unclosed) => {
                let advice = "the closing quote is missing; a name with a prime needs a rule, and spaces around it";
                return self.error("this terminal is not closed", span, advice);
            }
            Some(Kind::Mark('“' | '”' | '„' | '‘' | '’' | '«' | '»')) => "type a plain quote, ' or \"",
            Some(Kind::Mark('‖' | '∥')) => "type two bars, ||",
            Some(Kind::Mark('≺')) => "type <",
            Some(Kind::Mark(':' | '=' | '-' | '⇒')) if self.next == 1 => "type the arrow as ->",
            Some(Kind::Mark(',')) => "commas belong in the braces of an ID rule; a terminal needs quotes",
            Some(Kind::Mark('.' | ';' | '!' | '?' | '+')) => "a terminal needs quotes",
            Some(Kind::Arrow) if self.next > 0 => "each rule needs a line of its own",
            _ => "not expected here",
        };
        self.error(format!("expected {expected}, found `{}`", found.escape_debug()), span, advice)
    }

    fn error(&self, message: impl ToString, span: Range<usize>, advice: &str) -> Diagnostic {
        Diagnostic::error().with_message(message).with_label(Label::primary(self.file, span).with_message(advice))
    }
}

fn only_or(mut operands: Vec<Daughters>, operator: fn(Vec<Daughters>) -> Daughters) -> Daughters {
    if operands.len() == 1 { operands.remove(0) } else { operator(operands) }
}
