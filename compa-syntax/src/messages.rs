//! Puts the generated parser's complaints into words.

use lalrpop_util::ParseError;

use crate::outline::Piece;
use crate::token::{Section, Spanned, Token};
use crate::{Diagnostic, Dialect, Span};

pub(crate) struct Context<'a> {
    pub(crate) text: &'a str,
    pub(crate) file: usize,
    pub(crate) piece: &'a Piece<'a, 'a>,
}

impl Context<'_> {
    pub(crate) fn explain(&self, error: ParseError<usize, Token, &str>) -> Diagnostic {
        let ((start, token, end), expected) = match error {
            ParseError::UnrecognizedToken { token, expected } => (token, expected),
            _ => (self.piece.terminator, Vec::new()),
        };
        let spelling = &self.text[start..end];
        let mut error = self.span(start, end).error(format!("expected {}, found {}", list(&expected), found(spelling)));
        let expects = |name: &str| expected.iter().any(|expected| expected.trim_matches('"') == name);
        let place = self.piece.tokens.partition_point(|spanned| spanned.0 < start);
        if let Some((start, _, end)) = self.piece.unclosed.filter(|_| place == self.piece.tokens.len()) {
            error = error.with_label(self.span(start, end).label("this is never closed"));
        } else if let Some((_, _, end)) = self.end_of_previous_line(place).filter(|_| self.looks_like_item(place)) {
            error = error.with_label(self.span(end, end).label("is a `;` missing here?"));
        }
        let is_word = spelling.starts_with(char::is_alphabetic) && !matches!(token, Token::Name(_));
        if is_word && expects("name") && !expects("!") {
            error = error.with_note(format!("`{spelling}` is a reserved word; `{spelling}'` is free as a name"));
        }
        if token == Token::Equals && expects(":") && self.piece.section == Some(Section::Lin) {
            error = error.with_note("a `lin` names its category: `name (argument : Category) : Category = …`");
        }
        error
    }

    /// Whether the fault at `place` is what the start of one more field, case or declaration would give.
    fn looks_like_item(&self, place: usize) -> bool {
        let token = self.piece.tokens.get(place).unwrap_or(&self.piece.terminator).1;
        matches!(token, Token::Colon | Token::Equals | Token::DoubleArrow | Token::At | Token::Section(_))
    }

    /// The last token of the line before that of the token at `place`, unless it shows that more follows.
    fn end_of_previous_line(&self, place: usize) -> Option<Spanned<'_>> {
        let start = self.piece.tokens.get(place).unwrap_or(&self.piece.terminator).0;
        let line_start = self.text[..start].rfind('\n')?;
        let last = *self.piece.tokens[..place].iter().rfind(|spanned| spanned.2 <= line_start)?;
        use Token::{CloseBrace, CloseBracket, CloseParen, Name, Text};
        matches!(last.1, Name(_) | Text(_) | CloseBrace | CloseBracket | CloseParen).then_some(last)
    }

    fn span(&self, start: usize, end: usize) -> Span {
        Span::new(self.file, start..end)
    }
}

/// Names the token that is spelt so.
pub(crate) fn found(spelling: &str) -> String {
    const LONGEST: usize = 30;
    match spelling {
        "" => "the end of the text".to_owned(),
        "`" => "the lock".to_owned(),
        _ if spelling.starts_with('"') && (spelling.len() > LONGEST || spelling.contains('\n')) => {
            "a string".to_owned()
        }
        _ => format!("`{spelling}`"),
    }
}

pub(crate) fn sections(dialect: Dialect) -> &'static str {
    match dialect {
        Dialect::Compa => "`include`, `flags`, `tags`, `param`, `lincat`, `oper` or `lin`",
        Dialect::Gf => "`cat`, `fun`, `flags`, `param`, `lincat`, `oper` or `lin`",
    }
}

/// Sums up LALRPOP's terminals: thirty of them come down to "an expression" or "an operator".
fn list(terminals: &[String]) -> String {
    let terminals: Vec<&str> = terminals.iter().map(|terminal| terminal.trim_matches('"')).collect();
    let has = |terminal| terminals.contains(&terminal);
    let summary = if has("!") {
        Some("an operator")
    } else if has("table") {
        Some("an expression")
    } else if has("?") {
        Some(if has("=>") || has("|") { "more of the pattern" } else { "a pattern" })
    } else {
        None
    };
    const PUNCTUATION: [&str; 14] = [";", "end", ",", ":", "=", ")", "]", "}", ">", "then", "else", "do", "of", "in"];
    let is_listed =
        |terminal: &&str| summary.is_none() || PUNCTUATION.contains(terminal) || (*terminal == "=>" && !has("->"));
    // These continue `(a, b : Type)`, which is seldom what a parenthesis is opened for.
    let is_rare = |terminal: &&str| has(")") && has(":") && [":", ","].contains(terminal);
    let mut names: Vec<String> =
        terminals.iter().copied().filter(|terminal| is_listed(terminal) && !is_rare(terminal)).map(describe).collect();
    names.extend(summary.map(str::to_owned));
    names.dedup();
    match names.split_last() {
        None => "something else".to_owned(),
        Some((only, [])) => only.clone(),
        Some((last, others)) => format!("{} or {last}", others.join(", ")),
    }
}

fn describe(terminal: &str) -> String {
    match terminal {
        "name" | "string" | "number" => format!("a {terminal}"),
        "end" => "`;`".to_owned(),
        _ => format!("`{}`", terminal.replace("\\\\", "\\")),
    }
}
