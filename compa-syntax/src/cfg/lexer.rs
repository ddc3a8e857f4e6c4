//! Splits a `.cfg` file into statements of tokens.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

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

/// The tokens of each statement that has any, unless they are too many. A line that starts with `|` goes on with the
/// statement before it.
pub(super) fn statements(text: &str) -> Option<Vec<Vec<Token>>> {
    let mut statements: Vec<Vec<Token>> = Vec::new();
    let (mut start, mut count) = (0, 0);
    while start < text.len() {
        let (mut tokens, end) = line(text, start, Names::AsInNltk);
        count += tokens.len();
        if count > MAX_TOKENS {
            return None;
        }
        match (tokens.first().map(|token| token.kind), statements.last_mut()) {
            (None, _) => {}
            (Some(Kind::Mark('|')), Some(previous)) => previous.append(&mut tokens),
            (Some(Kind::Mark('%')), _) => statements.push(tokens),
            _ if tokens.iter().any(|token| token.kind == Kind::Arrow || is_spaced_less(text, token)) => {
                statements.push(tokens);
            }
            _ => statements.push(line(text, start, Names::EndAtOperators).0),
        }
        start = end;
    }
    Some(statements)
}

fn is_spaced_less(text: &str, token: &Token) -> bool {
    token.kind == Kind::Mark('<') && text[token.span.end..].starts_with(char::is_whitespace)
}

/// Reads a line, with those that a `\` joins to it, and says where the next one starts.
fn line(text: &str, mut at: usize, names: Names) -> (Vec<Token>, usize) {
    let mut tokens = Vec::new();
    let mut continued = false;
    while let Some(first) = text[at..].chars().next().filter(|_| tokens.len() <= MAX_TOKENS) {
        let rest = &text[at..];
        let (kind, length) = match first {
            '\n' if !continued => return (tokens, at + 1),
            '#' => (None, rest.find('\n').unwrap_or(rest.len())),
            '\\' if rest[1..].chars().find(|&c| c == '\n' || !c.is_whitespace()).is_none_or(|c| c == '\n') => {
                continued = true;
                (None, 1)
            }
            _ if first.is_whitespace() => (None, first.len_utf8()),
            _ => {
                continued = false;
                let (kind, length) = token(first, rest, names);
                (Some(kind), length)
            }
        };
        tokens.extend(kind.map(|kind| Token { kind, span: at..at + length }));
        at += length;
    }
    (tokens, at)
}

fn token(first: char, rest: &str, names: Names) -> (Kind, usize) {
    let closed_by = |close: char, kind| match rest[1..].find([close, '\n']) {
        Some(end) if rest[1 + end..].starts_with(close) => (kind, end + 2),
        end => (Kind::Unclosed, end.map_or(rest.len(), |end| end + 1)),
    };
    match first {
        '"' | '\'' => closed_by(first, Kind::Terminal),
        '[' => closed_by(']', Kind::Weight),
        '→' => (Kind::Arrow, first.len_utf8()),
        _ if rest.starts_with("->") => (Kind::Arrow, 2),
        _ if rest.starts_with("||") => (Kind::Shuffle, 2),
        _ if starts_name(first) => {
            let ends_name = |&(at, c): &(usize, char)| {
                let is_operator = c == '<' || rest[at..].starts_with("->");
                !(starts_name(c) || "^<>-".contains(c)) || (is_operator && names == Names::EndAtOperators)
            };
            (Kind::Name, rest.char_indices().find(ends_name).map_or(rest.len(), |(at, _)| at))
        }
        _ => (Kind::Mark(first), first.len_utf8()),
    }
}

fn starts_name(c: char) -> bool {
    c.is_alphanumeric() || is_combining_mark(c) || c == '_' || c == '/'
}
