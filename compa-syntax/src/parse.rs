//! Runs the lexer and the generated parser over a file.

use crate::ast::{Declaration, Header, Literal, Module, Name, Setting};
use crate::build::{Builder, MAX_NESTING};
use crate::grammar::ItemParser;
use crate::outline::{Outline, Piece};
use crate::token::{Section, Spanned, Token};
use crate::{Diagnostic, Dialect, Span, lexer, messages};

/// A file with more errors than this is no grammar, and the rest of it is not read.
pub(crate) const MAX_SYNTAX_ERRORS: usize = 200;

/// The most names, strings and signs in one declaration.
pub const MAX_DECLARATION_TOKENS: usize = 2_000_000;

/// What one run of the generated parser reads.
pub(crate) enum Item {
    Header(Box<Header>),
    Declaration(Declaration),
    /// A list category with its functions.
    List(Vec<Declaration>),

    Nothing,
}

/// Parses the text of the file numbered `file`. The module lacks the declarations that have errors.
pub fn parse_module(text: &str, file: usize, dialect: Dialect) -> (Module, Vec<Diagnostic>) {
    let (tokens, errors) = lexer::tokenize(text, file, dialect);
    let mut reader = Reader { text, builder: Builder::new(file, dialect, errors) };
    let module = reader.module(&tokens);
    (module, reader.builder.errors)
}

struct Reader<'s> {
    text: &'s str,
    builder: Builder,
}

impl<'s> Reader<'s> {
    fn module(&mut self, tokens: &[Spanned<'s>]) -> Module {
        let mut module = Module::default();
        let brace = tokens.iter().position(|spanned| spanned.1 == Token::OpenBrace);
        let (header, body) = tokens.split_at(brace.unwrap_or(tokens.len()));
        let Some(header) = self.header(header, body.first()) else { return module };
        module.header = header;
        let Some((&(brace_start, _, brace_end), body)) = body.split_first() else { return module };

        let mut outline = Outline::new(body, self.builder.dialect);
        let mut last_was_read = true;
        for piece in &mut outline {
            if self.builder.errors.len() >= MAX_SYNTAX_ERRORS {
                return module;
            }
            let item = self.declaration(&piece);
            last_was_read = item.is_some();
            match item {
                Some(Item::Declaration(declaration)) => module.declarations.push(declaration),
                Some(Item::List(declarations)) => module.declarations.extend(declarations),
                Some(_) => {}
                None => module.unread_names.extend(piece.tokens.iter().filter_map(|spanned| match spanned.1 {
                    Token::Name(name) => Some(name.into()),
                    _ => None,
                })),
            }
        }
        if !outline.is_at_close() && last_was_read {
            let (end, _, _) = self.end_of_text();
            let error = self.span(end, end).error("expected `}`, found the end of the file");
            self.builder.errors.push(error.with_label(self.span(brace_start, brace_end).label("this is never closed")));
        }
        module
    }

    fn header(&mut self, tokens: &[Spanned<'s>], brace: Option<&Spanned<'s>>) -> Option<Header> {
        let terminator = brace.map_or(self.end_of_text(), |&(start, _, end)| (start, Token::End, end));
        if self.builder.dialect == Dialect::Compa {
            return self.compa_header(tokens, terminator);
        }
        let tokens = tokens.strip_suffix(self.trailing_semicolon(tokens)).unwrap_or(tokens);
        let (start, first, end) = *tokens.first().unwrap_or(&terminator);
        use Token::{Abstract, Concrete, Incomplete, Instance, Interface, Invalid, Resource};
        if !matches!(first, Abstract | Concrete | Incomplete | Instance | Interface | Resource | Invalid) {
            let found = messages::found(&self.text[start..end]);
            let message = format!("expected a GF module, such as `concrete` or `resource`, found {found}");
            self.builder.errors.push(self.span(start, end).error(message));
            return None;
        }
        match self.item(None, &Piece { section: None, tokens, terminator, unclosed: None })? {
            Item::Header(header) => Some(*header),
            _ => None,
        }
    }

    fn trailing_semicolon<'t>(&self, tokens: &'t [Spanned<'s>]) -> &'t [Spanned<'s>] {
        &tokens[tokens.iter().rposition(|spanned| spanned.1 != Token::Semicolon).map_or(0, |last| last + 1)..]
    }

    fn compa_header(&mut self, tokens: &[Spanned<'s>], terminator: Spanned<'s>) -> Option<Header> {
        let (wrong, expected) = match *tokens {
            [(_, Token::Concrete, _), (start, Token::Name(name), end), (_, Token::Equals, _)]
                if terminator.0 < terminator.2 =>
            {
                let name = Name { text: name.into(), span: self.span(start, end) };
                return Some(Header { name, ..Header::default() });
            }
            [(_, Token::Concrete, _), (_, Token::Name(_), _), (_, Token::Equals, _), ..] => (3, "`{`"),
            [(_, Token::Concrete, _), (_, Token::Name(_), _), ..] => (2, "`=`"),
            [(_, Token::Concrete, _), ..] => (1, "a name"),
            _ => (0, "`concrete`"),
        };
        let (start, token, end) = *tokens.get(wrong).unwrap_or(&terminator);
        if token != Token::Invalid {
            let found = messages::found(&self.text[start..end]);
            let error = self.span(start, end).error(format!("expected {expected}, found {found}"));
            let has_arrow = wrong == 0 && tokens.iter().take(2).any(|&(start, _, end)| &self.text[start..end] == "->");
            self.builder.errors.push(error.with_note(match has_arrow {
                true => "rules such as `S -> NP VP` are read from a file whose name ends in .cfg",
                false => "a grammar has the form `concrete Name = { … }`",
            }));
        }
        None
    }

    fn declaration(&mut self, piece: &Piece<'_, 's>) -> Option<Item> {
        match piece.section {
            Some(Section::Unread) => Some(Item::Nothing),
            Some(Section::GfFlags) => Some(self.gf_flag(piece).unwrap_or(Item::Nothing)),
            Some(Section::Linref) => Some(self.linref(piece).unwrap_or(Item::Nothing)),
            Some(section) => self.item(Some(Token::Section(section)), piece),
            None => {
                let (start, token, end) = *piece.tokens.first().unwrap_or(&piece.terminator);
                if token != Token::Invalid {
                    let message = messages::outside_sections(self.builder.dialect, &self.text[start..end]);
                    self.builder.errors.push(self.span(start, end).error(message));
                }
                None
            }
        }
    }

    /// The flags that matter have a name as their value. Others may have any shape.
    fn gf_flag(&self, piece: &Piece) -> Option<Item> {
        let [
            (start, Token::Name(name), end),
            (_, Token::Equals, _),
            (from, Token::Name(value) | Token::Text(value), to),
        ] = *piece.tokens
        else {
            return None;
        };
        let name = Name { text: name.into(), span: self.span(start, end) };
        let value = Some((Literal::Name(value.into()), self.span(from, to)));
        Some(Item::Declaration(Declaration::Flag(Setting { name, value })))
    }

    /// It is written like a `lincat` or like a `lin`. A lexicon loads without it, so a fault in it is passed over.
    fn linref(&mut self, piece: &Piece<'_, 's>) -> Option<Item> {
        let known_errors = self.builder.errors.len();
        let item =
            [Section::Lincat, Section::GfLin].into_iter().find_map(|like| self.item(Some(Token::Section(like)), piece));
        self.builder.errors.truncate(known_errors);
        let Item::Declaration(Declaration::Lincat(binding) | Declaration::GfLin(binding)) = item? else { return None };
        Some(Item::Declaration(Declaration::Linref(binding)))
    }

    /// Parses a piece after `lead`, the token that tells the parser what to expect.
    fn item(&mut self, lead: Option<Token<'s>>, piece: &Piece<'_, 's>) -> Option<Item> {
        if piece.tokens.iter().any(|spanned| spanned.1 == Token::Invalid) {
            return None;
        }
        if piece.tokens.len() > MAX_DECLARATION_TOKENS {
            let (start, _, end) = piece.tokens[0];
            let message = format!("this declaration has more than {MAX_DECLARATION_TOKENS} tokens");
            self.builder.errors.push(self.span(start, end).error(message));
            return None;
        }
        if let Some(&(start, _, end)) = overflowing(piece.tokens) {
            self.builder.too_deep(self.span(start, end));
            return None;
        }
        let start = piece.tokens.first().unwrap_or(&piece.terminator).0;
        let lead = lead.map(|token| (start, token, start));
        let tokens = lead.into_iter().chain(piece.tokens.iter().copied()).chain([piece.terminator]);
        let known_errors = self.builder.errors.len();
        let outcome = ItemParser::new().parse(&mut self.builder, tokens);
        // The first fault in a declaration explains the others.
        self.builder.errors.truncate(known_errors + 1);
        match outcome {
            _ if self.builder.errors.len() > known_errors => None,
            Ok(item) => Some(item),
            Err(error) => {
                let context = messages::Context { text: self.text, file: self.builder.file, piece };
                self.builder.errors.push(context.explain(error));
                None
            }
        }
    }

    fn end_of_text(&self) -> Spanned<'s> {
        let end = self.text.trim_end().len();
        (end, Token::End, end)
    }

    fn span(&self, start: usize, end: usize) -> Span {
        self.builder.span(start, end)
    }
}

/// The token at which so much is open that the parser's stack would take far more memory than the text.
///
/// The builder finds the exact depth, but only once the parser has come to the innermost part.
fn overflowing<'t, 's>(tokens: &'t [Spanned<'s>]) -> Option<&'t Spanned<'s>> {
    const MOST_OPEN: usize = 100 * MAX_NESTING as usize;
    let (mut open, mut prefixes, mut outer) = (0, 0, Vec::new());
    tokens.iter().find(|spanned| {
        use Token::*;
        match spanned.1 {
            OpenParen | OpenBrace | OpenBracket | OpenAngle => {
                outer.push(open);
                open += 1;
            }
            CloseParen | CloseBrace | CloseBracket | CloseAngle => open = outer.pop().unwrap_or(0),
            Semicolon => open = outer.last().map_or(0, |outer| outer + 1),
            Backslash | DoubleBackslash | For | If | Let | Arrow | DoubleArrow | At | Minus | Hash => open += 1,
            _ => {}
        }
        prefixes = if matches!(spanned.1, Backtick | Not) { prefixes + 1 } else { 0 };
        open + prefixes > MOST_OPEN
    })
}
