//! Cuts a module's body into declarations by its brackets alone. Each is then parsed by itself, so a syntax error
//! costs one declaration and gives one message.

use crate::token::{Section, Spanned, Token};
use crate::{Dialect, keywords};

/// The tokens of one declaration.
pub(crate) struct Piece<'t, 's> {
    pub(crate) section: Option<Section>,
    pub(crate) tokens: &'t [Spanned<'s>],
    /// [`Token::End`], or the keyword that cut the declaration short.
    pub(crate) terminator: Spanned<'s>,
    /// The innermost bracket or `let` that was never closed.
    pub(crate) unclosed: Option<Spanned<'s>>,
}

/// Yields the declarations that follow a module's `{`.
pub(crate) struct Outline<'t, 's> {
    rest: &'t [Spanned<'s>],
    dialect: Dialect,
    section: Option<Section>,
    /// Whether an oper is named `terms`, so that `terms x = …` among the opers is its equation.
    has_oper_terms: bool,
}

impl<'t, 's> Outline<'t, 's> {
    pub(crate) fn new(body: &'t [Spanned<'s>], dialect: Dialect) -> Self {
        Self { rest: body, dialect, section: None, has_oper_terms: false }
    }

    /// Whether the module's own `}` is all that is left.
    pub(crate) fn is_at_close(&self) -> bool {
        is_close(self.rest)
    }

    fn pass_section_keywords(&mut self) {
        while let [(_, first, _), rest @ ..] = self.rest {
            let is_oper_terms = *first == Token::Name("terms") && self.section == Some(Section::Oper);
            self.has_oper_terms |= is_oper_terms && matches!(rest, [(_, Token::Colon | Token::Comma, _), ..]);
            let section = match *first {
                _ if is_oper_terms && self.has_oper_terms => None,
                Token::Section(section) => Some(section),
                Token::Semicolon if self.section.is_some() => self.section,
                Token::Name(word) if self.dialect == Dialect::Compa => {
                    keywords::section(word, rest.first().map(|next| next.1))
                }
                _ => None,
            };
            if section.is_none() {
                return;
            }
            (self.section, self.rest) = (section, rest);
        }
    }

    /// Whether a declaration starts at `index`, where an operand has ended.
    fn starts_declaration(&self, tokens: &[Spanned], index: usize) -> bool {
        let is_defined = matches!(tokens.get(index + 1), Some((_, Token::Equals | Token::Colon, _)));
        keywords::ends_operand(tokens[index - 1].1)
            && (is_defined || self.starts_lin(&tokens[index..], false))
            && self.dialect == Dialect::Compa
    }

    /// Whether these tokens can only be the start of a `lin`, which shows that a bracket before them was lost.
    fn starts_lin(&self, tokens: &[Spanned], in_let: bool) -> bool {
        use Token::{At, Colon, Equals, Name, OpenParen};
        self.dialect == Dialect::Compa
            && match tokens {
                [(_, At, _), ..] | [(_, Name(_), _), (_, OpenParen, _), (_, Name(_), _), (_, Colon, _), ..] => true,
                [(_, Name(_), _), (_, Colon, _), (_, Name(_), _), (_, Equals, _), ..] => !in_let,
                _ => false,
            }
    }
}

fn is_close(tokens: &[Spanned]) -> bool {
    matches!(tokens, [(_, Token::CloseBrace, _)] | [(_, Token::CloseBrace, _), (_, Token::Semicolon, _)])
}

impl<'t, 's> Iterator for Outline<'t, 's> {
    type Item = Piece<'t, 's>;

    fn next(&mut self) -> Option<Self::Item> {
        self.pass_section_keywords();
        let tokens = self.rest;
        let &(_, _, last_offset) = tokens.last().filter(|_| !self.is_at_close())?;
        let (mut open, mut has_value) = (Openers::default(), false);
        let mut end = (tokens.len(), tokens.len(), (last_offset, Token::End, last_offset));
        for (index, &(start, token, stop)) in tokens.iter().enumerate() {
            match token {
                Token::Semicolon if !open.takes_semicolon() || self.starts_lin(&tokens[index + 1..], open.binds()) => {
                    end = (index, index + 1, (start, Token::End, stop));
                }
                Token::CloseBrace if !open.has(Token::OpenBrace) && is_close(&tokens[index..]) => {
                    end = (index, index, (start, Token::End, stop));
                }
                // GF also has `lin` in expressions.
                Token::Section(section) if section != Section::GfLin => {
                    end = (index, index, (start, token, stop));
                }
                // The `;` before a declaration is lost. No expression goes on with `@`, so the parser stops here.
                Token::Name(_) | Token::At
                    if has_value && open.stack.is_empty() && self.starts_declaration(tokens, index) =>
                {
                    end = (index, index, (start, Token::At, stop));
                }
                _ => {
                    has_value |= token == Token::Equals && open.stack.is_empty();
                    open.see(tokens, index);
                    continue;
                }
            }
            break;
        }
        let (length, next, terminator) = end;
        self.rest = &tokens[next..];
        let unclosed = open.stack.last().map(|opener| tokens[opener.place]);
        Some(Piece { section: self.section, tokens: &tokens[..length], terminator, unclosed })
    }
}

/// The brackets and `let`s that are open.
#[derive(Default)]
struct Openers {
    stack: Vec<Opener>,
    counts: [usize; OPENERS.len()],
}

struct Opener {
    /// An index into [`OPENERS`].
    kind: usize,
    place: usize,
    /// Whether typed bindings may stand directly inside it.
    binds: bool,
}

const OPENERS: [Token; 4] = [Token::OpenParen, Token::OpenBrace, Token::OpenBracket, Token::Let];
const CLOSERS: [Token; 4] = [Token::CloseParen, Token::CloseBrace, Token::CloseBracket, Token::In];

impl Openers {
    fn see(&mut self, tokens: &[Spanned], place: usize) {
        let token = tokens[place].1;
        if let Some(kind) = OPENERS.iter().position(|&opener| opener == token) {
            let before = place.checked_sub(1).map(|before| tokens[before].1);
            let binds = token == Token::Let || matches!(before, Some(Token::Let | Token::Where | Token::Name(_)));
            self.stack.push(Opener { kind, place, binds });
            self.counts[kind] += 1;
        } else if let Some(kind) = CLOSERS.iter().position(|&closer| closer == token) {
            while self.counts[kind] > 0
                && let Some(opener) = self.stack.pop()
            {
                self.counts[opener.kind] -= 1;
                if opener.kind == kind {
                    break;
                }
            }
        }
    }

    fn has(&self, opener: Token) -> bool {
        OPENERS.iter().zip(self.counts).any(|(&kind, count)| kind == opener && count > 0)
    }

    fn takes_semicolon(&self) -> bool {
        [Token::OpenBrace, Token::OpenBracket, Token::Let].into_iter().any(|opener| self.has(opener))
    }

    fn binds(&self) -> bool {
        self.stack.last().is_some_and(|opener| opener.binds)
    }
}
