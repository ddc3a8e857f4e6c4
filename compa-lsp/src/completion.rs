//! Offers the names that could stand at the cursor.
//!
//! The word there is replaced by a name that the checker watches for, and the grammar is checked. So the offers follow
//! from the same scopes and types as the errors do. A declaration that is unfinished is first ended after that name.

use std::sync::Arc;

use compa_syntax::tokens::{Section, Spanned, Token, Tokens};
use compa_syntax::{Dialect, parse_module};
use compa_types::index::{CURSOR, Kind};
use compa_types::types::TypeId;
use serde_json::{Value, json};

use crate::text::Text;
use crate::workspace::Workspace;
use crate::{analysis, files};

const SECTIONS: [&str; 8] = ["include", "flags", "tags", "terms", "param", "lincat", "oper", "lin"];
/// The protocol's kind of item.
const KEYWORD: u8 = 14;

pub(crate) fn completion(workspace: &mut Workspace, buffer: usize, position: &Value) -> Option<Value> {
    let (root, mut files) = (workspace.root_of(buffer), workspace.files.clone());
    let buffer = &mut files.buffers[buffer];
    let (text, dialect) = (buffer.text.clone(), files::dialect(&buffer.path)?);
    let (before, after) = text.normal().split_at(text.offset(position)?);
    let is_in_name = |character: char| character.is_alphanumeric() || matches!(character, '_' | '\'');
    let (before, after) =
        (before.trim_end_matches(is_in_name).to_owned() + CURSOR, after.trim_start_matches(is_in_name));

    let Tokens { all, declarations } = Tokens::new(&before, dialect);
    let (section, range) = declarations.last().cloned()?;
    // In a string or a comment it is no name.
    let tokens = Some(&all[range]).filter(|tokens| matches!(tokens, [.., (_, Token::Name(CURSOR), _)]))?;
    if tokens.len() == 1 && section != Some(Section::Tags) {
        let sections = SECTIONS.iter().filter(|_| dialect == Dialect::Compa);
        return Some(sections.map(|keyword| json!({ "label": keyword, "kind": KEYWORD })).collect());
    }
    let as_it_is = format!("{before}{after}");
    let is_read = |text: &String| !parse_module(text, 0, dialect).0.unread_names.contains(&CURSOR.into());
    let ended = format!("{before}{};{after}", ending(tokens, section));
    let is_field = matches!(tokens, [.., (_, Token::Dot, _), _]);
    let readable = [&as_it_is, &ended].into_iter().find(|text| is_read(text));
    // Where nothing helps, the checker offers the top-level names.
    buffer.text = Arc::new(Text::new(readable.or((!is_field).then_some(&as_it_is))?.clone()));

    let inspection = analysis::inspect(&root, &files, &mut workspace.parsed).0;
    let items = inspection.index.offers.iter().map(|offer| {
        let rank = if offer.is_apt { 0 } else { 1 + u8::from(offer.kind != Kind::Variable) };
        let mut item =
            json!({ "label": offer.name, "kind": kind(offer.kind), "sortText": format!("{rank}{}", offer.name) });
        if !offer.ty.is_vague() && offer.ty != TypeId::SORT {
            item["detail"] = inspection.program.types.describe(offer.ty).into();
        }
        item
    });
    Some(items.collect())
}

/// The protocol's number for it.
fn kind(kind: Kind) -> u8 {
    match kind {
        Kind::Lin => 2,
        Kind::Oper => 3,
        Kind::Field => 5,
        Kind::Variable => 6,
        Kind::Param => 13,
        Kind::Constructor => 20,
        Kind::Category => 22,
    }
}

/// Something that is open, with what would end it.
struct Open {
    /// What its current item still lacks.
    value: &'static str,
    /// What each of its items needs.
    item: &'static str,
    end: &'static str,
}

/// What makes a whole declaration of these tokens.
fn ending(tokens: &[Spanned], section: Option<Section>) -> String {
    const BOUND: &str = " = skip";
    let open = |item, end| Open { value: item, item, end };
    let mut stack = Vec::<Open>::new();
    for (index, &(_, token, _)) in tokens.iter().enumerate() {
        use Token::*;
        let opened = match (token, &tokens[..index]) {
            (OpenBrace, [.., (_, Of | Table | Pre, _)] | [.., (_, Table, _), _]) => open(" => skip", "}"),
            (OpenBrace, [.., (_, Variants, _)]) => open("", "}"),
            (OpenBrace, _) => open(BOUND, "}"),
            (OpenParen, _) => open("", ")"),
            (OpenBracket, _) => open("", "]"),
            (OpenAngle, _) => open("", ">"),
            (If, _) => open("", " then skip else skip"),
            (For, _) => open("", " do skip"),
            (Let, _) if matches!(tokens.get(index + 1), Some((_, OpenBrace, _))) => open("", " in skip"),
            (Let, _) => open(BOUND, " in skip"),
            _ => {
                match (token, stack.last_mut()) {
                    _ if token.closes() || matches!(token, Else | Do | In) => drop(stack.pop()),
                    (Then, Some(last)) => last.end = " else skip",
                    (Equals | DoubleArrow | Colon, Some(last)) => last.value = "",
                    (Semicolon, Some(last)) => last.value = last.item,
                    _ => {}
                }
                continue;
            }
        };
        stack.push(opened);
    }
    let mut ending: String = stack.iter().rev().flat_map(|open| [open.value, open.end]).collect();
    if section == Some(Section::Lin) && tokens.iter().all(|spanned| spanned.1 != Token::Equals) {
        ending += if stack.is_empty() { BOUND } else { " : _ = skip" };
    }
    ending
}
