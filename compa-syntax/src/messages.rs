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
        let terminals: Vec<&str> = expected.iter().map(|terminal| terminal.trim_matches('"')).collect();
        let expects = |terminal| terminals.contains(&terminal);
        let class = Class::of(&terminals);
        let mut names = self.punctuation(&terminals, class);
        // "An operator" is no help to one who wrote an operator. It is one that binds too loosely for its place.
        let needs_parentheses = class.is_some_and(|class| class.has_loose_member(token));
        // The outline cuts a declaration short with an `@`, even where a name stands.
        let is_next_declaration = token == Token::At && spelling != "@";
        match class {
            Some(Class::Operator) if needs_parentheses => {}
            Some(_) if needs_parentheses => names.push("`(`".to_owned()),
            Some(Class::Expression) if is_next_declaration => {}
            _ => names.extend(class.map(|class| class.name().to_owned())),
        }
        let mut error = self.span(start, end).error(mismatch(names, spelling));
        if needs_parentheses {
            error = error.with_note(format!("put parentheses around the part that {} applies to", found(spelling)));
        }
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

    /// Names the terminals that `class` does not sum up.
    fn punctuation(&self, terminals: &[&str], class: Option<Class>) -> Vec<String> {
        const PUNCTUATION: [&str; 14] =
            [";", "end", ",", ":", "=", ")", "]", "}", ">", "then", "else", "do", "of", "in"];
        let has = |terminal| terminals.contains(&terminal);
        let is_listed =
            |terminal| class.is_none() || PUNCTUATION.contains(&terminal) || (terminal == "=>" && !has("->"));
        // These continue `(a, b : Type)`, which is seldom what a parenthesis is opened for.
        let is_rare = |terminal| has(")") && has(":") && [":", ","].contains(&terminal);
        let listed = terminals.iter().filter(|&&terminal| is_listed(terminal) && !is_rare(terminal));
        listed.map(|terminal| self.describe(terminal)).collect()
    }

    fn describe(&self, terminal: &str) -> String {
        match terminal {
            "name" | "string" | "number" => format!("a {terminal}"),
            "end" if self.piece.section.is_none() => "`{`".to_owned(),
            "end" => "`;`".to_owned(),
            _ => format!("`{}`", terminal.replace("\\\\", "\\")),
        }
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

/// The message for a declaration that stands under no section's keyword.
pub(crate) fn outside_sections(dialect: Dialect, spelling: &str) -> String {
    let sections: &[_] = match dialect {
        Dialect::Compa => &["include", "flags", "tags", "terms", "param", "lincat", "oper", "lin"],
        Dialect::Gf => &["cat", "fun", "flags", "param", "lincat", "oper", "lin"],
    };
    mismatch(sections.iter().map(|section| format!("`{section}`")).collect(), spelling)
}

/// One spelling may be several tokens: a `;` ends a field or a whole declaration, and `flags` is a keyword or a name.
/// The reader sees only the spelling, so what was found is never among what is expected.
fn mismatch(mut expected: Vec<String>, spelling: &str) -> String {
    let found = found(spelling);
    expected.retain(|name| *name != found);
    expected.dedup();
    match expected.split_last() {
        None => format!("{found} cannot stand here"),
        Some((only, [])) => format!("expected {only}, found {found}"),
        Some((last, others)) => format!("expected {} or {last}, found {found}", others.join(", ")),
    }
}

/// Sums up LALRPOP's terminals: thirty of them come down to "an expression" or "an operator".
#[derive(Clone, Copy)]
enum Class {
    Operator,
    Expression,
    Pattern,
    RestOfPattern,
}

impl Class {
    fn of(terminals: &[&str]) -> Option<Self> {
        let has = |terminal| terminals.contains(&terminal);
        let pattern = if has("=>") || has("|") { Self::RestOfPattern } else { Self::Pattern };
        let telltales = [("!", Self::Operator), ("table", Self::Expression), ("?", pattern)];
        telltales.into_iter().find(|(terminal, _)| has(terminal)).map(|(_, class)| class)
    }

    fn name(self) -> &'static str {
        match self {
            Self::Operator => "an operator",
            Self::Expression => "an expression",
            Self::Pattern => "a pattern",
            Self::RestOfPattern => "more of the pattern",
        }
    }

    /// Whether `token` is, or starts, one of this class that some places take only in parentheses.
    fn has_loose_member(self, token: Token) -> bool {
        use Token::*;
        match self {
            Self::Operator => matches!(token, DoubleEquals | Plus | DoublePlus | DoubleBar | Vee | Bar | And | Or),
            Self::Expression => matches!(token, Not | Backtick | If | For | Let | Backslash | DoubleBackslash | Hash),
            Self::Pattern => token == Minus,
            Self::RestOfPattern => false,
        }
    }
}
