//! Decides which neighbours on a line have a space between them.

use compa_syntax::tokens::Token;

use crate::words::{Part, Word};

pub(crate) fn space(words: &mut [Word]) {
    for index in 1..words.len() {
        words[index].spaces = spaces(&words[index - 1], &words[index], words.get(index + 1));
    }
}

fn spaces(previous: &Word, word: &Word, next: Option<&Word>) -> usize {
    use Token::*;
    let is_include = word.section == Some(compa_syntax::tokens::Section::Include);
    match (previous.token, word.token) {
        // Together they would start a comment.
        (Minus, Minus) => 1,
        (Minus, _) if is_include => 1,
        (OpenBrace, CloseBrace) => 0,
        (OpenParen | OpenBracket | OpenAngle | Backtick | Backslash | DoubleBackslash | Dot | Hash | At | Minus, _) => {
            0
        }
        (_, CloseParen | CloseBracket | CloseAngle | Semicolon | Comma | Dot) => 0,
        // The patterns `x@p` and `p*`.
        (_, At) if word.part == Part::Body => 0,
        (_, Star) if !next.is_some_and(|next| next.token.opens() || matches!(next.token, Name(_))) => 0,
        // Declarations that share a line stand apart more than their own words do.
        (Semicolon, _) if word.part == Part::Head && !is_include => 2,
        _ => 1,
    }
}
