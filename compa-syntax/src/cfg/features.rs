//! Recognises NLTK's feature grammars, to refuse one as a whole and not line by line.

use std::ops::Range;

use super::lexer::{Kind, Token};

/// The place of the first feature structure, as in `NP[NUM=sg]`, or variable, as in `VP/?x`.
pub(super) fn first(text: &str, statements: &[Vec<Token>]) -> Option<Range<usize>> {
    let mut tokens = statements.iter().flatten();
    let shows_features = |token: &&Token| {
        let (before, spelling) = (&text[..token.span.start], &text[token.span.clone()]);
        match token.kind {
            Kind::Mark('?') => before.ends_with('/'),
            Kind::Weight | Kind::Unclosed => {
                spelling.strip_prefix('[').is_some_and(holds_features) && !before.trim_end().ends_with(['\'', '"'])
            }
            _ => false,
        }
    };
    tokens.find(shows_features).map(|token| token.span.clone())
}

/// Tells `NUM=sg]`, `+AUX]` and `]` from a weight that is mistyped.
fn holds_features(inside: &str) -> bool {
    let is_switch =
        inside.trim_start().strip_prefix(['+', '-']).is_some_and(|name| name.starts_with(char::is_alphabetic));
    is_switch || inside.contains('=') || inside == "]"
}
