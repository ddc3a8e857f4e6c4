//! Cuts text into tokens, and says what to type in place of a character that is none.

use logos::{Lexer, Logos};

use crate::token::{Spanned, Token};
use crate::{Diagnostic, Dialect, Span, escapes, keywords};

/// The most names, strings and signs in one file.
pub const MAX_TOKENS: usize = 8_000_000;

const TYPOGRAPHIC_QUOTES: [char; 6] = ['“', '”', '„', '‟', '«', '»'];
const SINGLE_QUOTES: [char; 6] = ['\'', '‘', '’', '‚', '´', '′'];

pub(crate) fn tokenize<'s>(text: &'s str, file: usize, dialect: Dialect) -> (Vec<Spanned<'s>>, Vec<Diagnostic>) {
    let scan = |strings_span_lines| {
        let lexer = Token::lexer(text);
        Scanner { lexer, file, dialect, strings_span_lines, unclosed_string: false, errors: Vec::new() }.run()
    };
    // A string may span lines, so one lost quote turns the rest of the file inside out. Reading again line by line
    // finds the place.
    let (mut tokens, scanner) = match scan(dialect == Dialect::Compa) {
        (_, scanner) if scanner.unclosed_string && scanner.strings_span_lines => scan(false),
        scanned => scanned,
    };
    keywords::resolve(&mut tokens, dialect);
    (keywords::supply_table(tokens), scanner.errors)
}

struct Scanner<'s> {
    lexer: Lexer<'s, Token<'s>>,
    file: usize,
    dialect: Dialect,
    strings_span_lines: bool,
    unclosed_string: bool,
    errors: Vec<Diagnostic>,
}

impl<'s> Scanner<'s> {
    fn run(mut self) -> (Vec<Spanned<'s>>, Self) {
        let mut tokens = Vec::new();
        while let Some(token) = self.lexer.next() {
            let token = match token {
                Ok(Token::CommentStart) => self.comment(),
                Ok(Token::Quote) => Some(self.string()),
                Ok(Token::Apostrophe) if self.dialect == Dialect::Gf => Some(self.quoted_name()),
                Ok(Token::Name(name)) => Some(keywords::reserved(name, self.dialect).unwrap_or(Token::Name(name))),
                Ok(Token::Apostrophe) | Err(()) => self.stray_character(),
                Ok(token) => Some(token),
            };
            if tokens.len() >= MAX_TOKENS {
                self.errors = vec![
                    Span::new(self.file, self.lexer.span())
                        .error(format!("the file has more than {MAX_TOKENS} tokens: split it")),
                ];
                return (vec![(0, Token::Invalid, 0)], self);
            }
            tokens.extend(token.map(|token| (self.lexer.span().start, token, self.lexer.span().end)));
        }
        (tokens, self)
    }

    fn comment(&mut self) -> Option<Token<'s>> {
        let rest = self.lexer.remainder();
        let end = rest.find("-}");
        let token = end.is_none().then(|| self.fail("this comment is never closed: end it with `-}`"));
        self.lexer.bump(end.map_or(rest.len(), |end| end + 2));
        token
    }

    fn string(&mut self) -> Token<'s> {
        let raw = match self.delimited(b'"', self.strings_span_lines) {
            Ok(raw) => raw,
            Err(unclosed) => return self.unclosed_string(unclosed),
        };
        match escapes::fault(raw, self.dialect) {
            Some(fault) => self.fail(&fault),
            None => Token::Text(raw),
        }
    }

    /// Guesses where the string was meant to end, so that the declaration's brackets and `;` are still seen.
    fn unclosed_string(&mut self, rest: &str) -> Token<'s> {
        self.unclosed_string = true;
        let guess = if self.strings_span_lines { None } else { rest.find([';', '}', ')', ']']) };
        let meant = &rest[..guess.unwrap_or(rest.len())];
        self.lexer.bump(meant.len());
        self.fail(if meant.contains(TYPOGRAPHIC_QUOTES) {
            "this string ends in a typographic quote: type the straight quote `\"`"
        } else {
            "this string is never closed: end it with `\"`"
        })
    }

    fn quoted_name(&mut self) -> Token<'s> {
        match self.delimited(b'\'', false) {
            Ok(name) => Token::Name(name),
            Err(rest) => {
                self.lexer.bump(rest.len());
                self.fail("this quoted name is never closed: end it with `'`")
            }
        }
    }

    /// Reads up to and past `closer`, or gives the text in which there is none.
    fn delimited(&mut self, closer: u8, spans_lines: bool) -> Result<&'s str, &'s str> {
        let rest = self.lexer.remainder();
        let mut is_escaped = false;
        for (offset, byte) in rest.bytes().enumerate() {
            if byte == b'\n' && !spans_lines {
                return Err(&rest[..offset]);
            }
            if byte == closer && !is_escaped {
                self.lexer.bump(offset + 1);
                return Ok(&rest[..offset]);
            }
            is_escaped = byte == b'\\' && !is_escaped;
        }
        Err(rest)
    }

    fn stray_character(&mut self) -> Option<Token<'s>> {
        let character = self.lexer.slice().chars().next()?;
        if character.is_whitespace() || ['\u{feff}', '\u{200b}', '\u{1a}'].contains(&character) {
            return None;
        }
        let message = if TYPOGRAPHIC_QUOTES.contains(&character) {
            self.pass_quotation(|c| TYPOGRAPHIC_QUOTES.contains(&c) || c == '"');
            format!("`{character}` is a typographic quote: put strings between straight quotes, as in \"word\"")
        } else if SINGLE_QUOTES.contains(&character) && self.pass_quotation(|c| SINGLE_QUOTES.contains(&c)) {
            "strings stand between straight double quotes, as in \"word\"".to_owned()
        } else if SINGLE_QUOTES.contains(&character) || character == '×' {
            format!("`{character}` is not the lock: type the backtick ` (U+0060)")
        } else if let Some(ascii) = ascii_spelling(character) {
            format!("`{character}` is not part of the language: type `{ascii}`")
        } else {
            format!("unexpected character `{}` (U+{:04X})", character.escape_debug(), u32::from(character))
        };
        Some(self.fail(&message))
    }

    /// Moves past the closing quote of a few words, if there is one.
    fn pass_quotation(&mut self, closes: impl Fn(char) -> bool) -> bool {
        const LONGEST: usize = 80;
        let ahead = self.lexer.remainder().char_indices().take(LONGEST);
        let mut inside = ahead.take_while(|(_, c)| !['\n', '(', '+', '|', ';', '!'].contains(c));
        let end = inside.find(|&(_, c)| closes(c)).map(|(offset, closer)| offset + closer.len_utf8());
        self.lexer.bump(end.unwrap_or(0));
        end.is_some()
    }

    fn fail(&mut self, message: &str) -> Token<'s> {
        if self.errors.len() < crate::parse::MAX_SYNTAX_ERRORS {
            self.errors.push(Span::new(self.file, self.lexer.span()).error(message));
        }
        Token::Invalid
    }
}

/// What to type for the symbols of the papers, and for what a word processor makes of ASCII.
fn ascii_spelling(character: char) -> Option<&'static str> {
    Some(match character {
        '∨' => "\\/",
        '‖' | '∥' => "||",
        '·' | '⋅' => "++",
        '⇒' => "=>",
        '→' => "->",
        '–' | '—' => "--",
        _ => return None,
    })
}
