//! Lists what a file declares. It goes by the tokens, so a declaration that is half typed keeps its place.

use compa_syntax::Dialect;
use compa_syntax::tokens::{Section, Spanned, Token, Tokens};
use serde_json::{Value, json};

use crate::text::Text;

// The protocol's kinds of symbol.
const METHOD: u8 = 6;
const ENUM: u8 = 10;
const FUNCTION: u8 = 12;
const CONSTANT: u8 = 14;
const ENUM_MEMBER: u8 = 22;
const STRUCT: u8 = 23;

pub(crate) fn outline(text: &Text, dialect: Dialect) -> Value {
    let Tokens { all, declarations } = Tokens::new(text.normal(), dialect);
    let symbols = declarations.into_iter().filter_map(|(section, range)| symbols(text, section?, &all[range]));
    symbols.flatten().collect()
}

fn symbols(text: &Text, section: Section, tokens: &[Spanned]) -> Option<Vec<Value>> {
    let head = signature(tokens);
    let names = match section {
        Section::Lin => {
            let after = head.iter().position(|spanned| matches!(spanned.1, Token::OpenParen | Token::Colon));
            after.unwrap_or(head.len()).checked_sub(1)?..after.unwrap_or(head.len())
        }
        _ => {
            0..head.len().min(1 + 2 * head.iter().skip(1).step_by(2).take_while(|next| next.1 == Token::Comma).count())
        }
    };
    let rest = &head[names.end..];
    let kind = match section {
        Section::Param => ENUM,
        Section::Lincat | Section::Cat => STRUCT,
        Section::Oper => FUNCTION,
        Section::Lin if rest.first().is_some_and(|next| next.1 == Token::Colon) => CONSTANT,
        Section::Lin | Section::GfLin | Section::Fun => METHOD,
        _ => return None,
    };
    let symbol = |&(start, token, end): &Spanned, kind| {
        let (Token::Name(name), place) = (token, text.range(start..end)) else { return None };
        (!name.is_empty()).then(|| json!({ "name": name, "kind": kind, "range": place, "selectionRange": place }))
    };
    let constructors = tokens.windows(2).filter(|pair| kind == ENUM && matches!(pair[0].1, Token::Equals | Token::Bar));
    let constructors: Value = constructors.filter_map(|pair| symbol(&pair[1], ENUM_MEMBER)).collect();
    let detail = rest.first().zip(rest.last()).map_or("", |(first, last)| &text.normal()[first.0..last.2]);
    let detail = detail.trim_start_matches(':').split_whitespace().collect::<Vec<_>>().join(" ");
    let whole = text.range(tokens.first()?.0..tokens.last()?.2);
    let completed = |mut symbol: Value| {
        (symbol["range"], symbol["detail"], symbol["children"]) = (whole.clone(), json!(detail), constructors.clone());
        symbol
    };
    Some(head[names].iter().filter_map(|name| symbol(name, kind)).map(completed).collect())
}

/// What stands before the value of a declaration or a binding.
pub(crate) fn signature<'t, 's>(tokens: &'t [Spanned<'s>]) -> &'t [Spanned<'s>] {
    let mut depth = 0;
    let end = tokens.iter().position(|&(_, token, _)| {
        depth += i32::from(token.opens()) - i32::from(token.closes());
        depth < 0 || (depth == 0 && matches!(token, Token::Equals | Token::Semicolon))
    });
    &tokens[..end.unwrap_or(tokens.len())]
}
