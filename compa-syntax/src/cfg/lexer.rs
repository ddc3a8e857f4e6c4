//! Splits a `.cfg` file into statements of tokens.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::treebank::{self, Mothers};

/// The most tokens in a file, which is enough for a million words, each in a rule of its own with a weight.
pub(super) const MAX_TOKENS: usize = 5_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Name,
    Terminal,
    Weight,
    Arrow,
    Shuffle,
    /// A quote or a square bracket that its line does not close.
    Unclosed,
    /// Any other single character.
    Mark(char),
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) span: Range<usize>,
}

/// NLTK lets a name hold `<` and `->`, and so needs a space before an arrow.
#[derive(Clone, Copy, PartialEq)]
enum Names {
    AsInNltk,
    EndAtOperators,
}

pub(super) struct Lexer<'t> {
    pub(super) text: &'t str,
    /// Present if the file is read as a treebank's grammar.
    pub(super) treebank: Option<Mothers<'t>>,
}

impl Lexer<'_> {
    /// The tokens of each statement from `start` on that has any, unless they are too many. A line that starts with `|`
    /// goes on with the statement before it.
    pub(super) fn statements(&self, mut start: usize) -> Option<Vec<Vec<Token>>> {
        let mut statements: Vec<Vec<Token>> = Vec::new();
        let mut count = 0;
        while start < self.text.len() {
            let (mut tokens, end) = self.line(start, Names::AsInNltk);
            count += tokens.len();
            if count > MAX_TOKENS {
                return None;
            }
            match (tokens.first().map(|token| token.kind), statements.last_mut()) {
                (None, _) => {}
                (Some(Kind::Mark('|')), Some(previous)) => previous.append(&mut tokens),
                (Some(Kind::Mark('%')), _) => statements.push(tokens),
                _ if tokens.iter().any(|token| token.kind == Kind::Arrow || self.is_spaced_less(token)) => {
                    statements.push(tokens);
                }
                _ => statements.push(self.line(start, Names::EndAtOperators).0),
            }
            start = end;
        }
        Some(statements)
    }

    /// The words of the terminal at `span`, with one space between them.
    pub(super) fn words(&self, span: &Range<usize>) -> String {
        let (mut text, mut rest) = (String::new(), &self.text[span.start + 1..span.end - 1]);
        let has_backslash = rest.contains('\\');
        while let Some((plain, after)) = rest.split_once('\\') {
            let (character, length) = self.escaped(after);
            text.push_str(plain);
            text.push(character);
            rest = &after[length..];
        }
        text.push_str(rest);
        let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
        if has_backslash { words.nfc().collect() } else { words }
    }

    /// What a backslash in a terminal stands for, and how much of the text after it goes with it.
    fn escaped(&self, after: &str) -> (char, usize) {
        match blank_line_end(after) {
            Some(end) => (' ', end),
            None => self.treebank.as_ref().and_then(|_| treebank::escaped(after)).unwrap_or(('\\', 0)),
        }
    }

    fn is_spaced_less(&self, token: &Token) -> bool {
        token.kind == Kind::Mark('<') && self.text[token.span.end..].starts_with(char::is_whitespace)
    }

    /// Reads a line, with those that a `\` joins to it, and says where the next one starts.
    fn line(&self, mut at: usize, names: Names) -> (Vec<Token>, usize) {
        let mut tokens = Vec::new();
        let mut continued = false;
        while let Some(first) = self.text[at..].chars().next().filter(|_| tokens.len() <= MAX_TOKENS) {
            let rest = &self.text[at..];
            let (kind, length) = match first {
                '\n' if !continued => return (tokens, at + 1),
                _ if first.is_whitespace() => (None, first.len_utf8()),
                _ if let Some(length) = self.treebank.as_ref().and_then(|mothers| mothers.length_at(self.text, at)) => {
                    (Some(Kind::Name), length)
                }
                '#' => (None, rest.find('\n').unwrap_or(rest.len())),
                '\\' if rest[1..].trim_start().is_empty() => (None, 1),
                '\\' if let Some(end) = blank_line_end(&rest[1..]) => {
                    // As in NLTK, a `\` that only joins an empty line to its rule leaves the next rule alone.
                    let next = &rest[1 + end..];
                    continued = blank_line_end(next).is_none() || treebank::mother(next).is_none();
                    (None, 1)
                }
                _ => {
                    let (kind, length) = self.token(first, rest, names);
                    (Some(kind), length)
                }
            };
            continued &= kind.is_none();
            tokens.extend(kind.map(|kind| Token { kind, span: at..at + length }));
            at += length;
        }
        (tokens, at)
    }

    fn token(&self, first: char, rest: &str, names: Names) -> (Kind, usize) {
        let is_in_name = |at: usize| self.treebank.is_some() && treebank::is_in_name(&rest[at..], at == 0);
        match first {
            '"' | '\'' => self.enclosed(rest, first, Kind::Terminal),
            '[' => self.enclosed(rest, ']', Kind::Weight),
            '→' => (Kind::Arrow, first.len_utf8()),
            _ if rest.starts_with("->") => (Kind::Arrow, 2),
            _ if rest.starts_with("||") => (Kind::Shuffle, 2),
            _ if starts_name(first) || is_in_name(0) => {
                let ends_name = |&(at, c): &(usize, char)| {
                    let is_operator = c == '<' || rest[at..].starts_with("->");
                    let belongs = starts_name(c) || "^<>-".contains(c) || is_in_name(at);
                    !belongs || (is_operator && names == Names::EndAtOperators)
                };
                (Kind::Name, rest.char_indices().find(ends_name).map_or(rest.len(), |(at, _)| at))
            }
            _ => (Kind::Mark(first), first.len_utf8()),
        }
    }

    /// The token that the first character of `rest` opens, which is of `kind` if its line has a `closer`.
    fn enclosed(&self, rest: &str, closer: char, kind: Kind) -> (Kind, usize) {
        let mut at = 1;
        while let Some(found) = rest[at..].find([closer, '\\', '\n']) {
            at += found + 1;
            match rest.as_bytes()[at - 1] {
                b'\\' => at += self.escaped(&rest[at..]).1,
                b'\n' => return (Kind::Unclosed, at - 1),
                _ => return (kind, at),
            }
        }
        (Kind::Unclosed, rest.len())
    }
}

/// Where the next line starts, if `text` has only spaces before it.
fn blank_line_end(text: &str) -> Option<usize> {
    let (at, found) = text.char_indices().find(|&(_, c)| c == '\n' || !c.is_whitespace())?;
    (found == '\n').then_some(at + 1)
}

pub(super) fn starts_name(c: char) -> bool {
    c.is_alphanumeric() || is_combining_mark(c) || c == '_' || c == '/'
}
