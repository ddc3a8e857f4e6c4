//! What XML and HTML have in common, and how they show in a file that is taken for plain text.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::InputFormat;

const LONGEST_TAG: usize = 300;
const LONGEST_ENTITY: usize = 40;

/// The name in a reference such as `&amp;` at the start of a text.
pub(super) fn reference(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('&')?;
    let is_in_name = |sign: char| sign.is_alphanumeric() || "#._-:".contains(sign);
    let length = rest.char_indices().take(LONGEST_ENTITY).find(|sign| !is_in_name(sign.1))?.0;
    (length > 0 && rest[length..].starts_with(';')).then(|| &rest[..length])
}

/// The text of a numbered character or of one of HTML's entities, among which are the usual ones of old TEI.
pub(super) fn entity(name: &str) -> Option<String> {
    static NAMED: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| {
        entities::ENTITIES.iter().map(|entity| (entity.entity.trim_matches(['&', ';']), entity.characters)).collect()
    });
    let Some(number) = name.strip_prefix('#') else { return NAMED.get(name).map(|&text| text.to_owned()) };
    let code =
        number.strip_prefix(['x', 'X']).map_or_else(|| number.parse(), |hex| u32::from_str_radix(hex, 16)).ok()?;
    match u8::try_from(code) {
        Ok(0) => None,
        // Old pages number their dashes and quotation marks as Windows does.
        Ok(byte) => Some(encoding_rs::WINDOWS_1252.decode_without_bom_handling(&[byte]).0.into_owned()),
        Err(_) => char::from_u32(code).map(String::from),
    }
}

/// The format of a file that starts with a document's own markup.
pub(super) fn format_of(opening: &str) -> Option<InputFormat> {
    let opening = opening.trim_start();
    let start = opening[..opening.floor_char_boundary(1000)].to_ascii_lowercase();
    let has = |tags: &[&str]| tags.iter().any(|tag| start.contains(tag));
    let is_tess = start.lines().next().and_then(|line| line.split_once('>')).is_some_and(|(tag, _)| {
        tag.contains(". ") && tag.ends_with(|sign: char| sign.is_ascii_digit()) && tag.contains(char::is_alphabetic)
    });
    match start.starts_with('<') {
        true if has(&["<!doctype html", "<html", "<head>"]) && !has(&["<tei"]) => Some(InputFormat::Html),
        true if has(&["<?xml", "<!doctype tei", "<tei"]) => Some(InputFormat::Tei),
        true if is_tess => Some(InputFormat::Tess),
        _ => None,
    }
}

/// The first tag or entity in a line. An editor's supplement, such as `<cum>`, is none.
pub(super) fn first_tag(line: &str) -> Option<&str> {
    line.match_indices(['<', '&']).find_map(|(start, _)| markup_at(line, start))
}

/// A line without its tags, and with the text of its entities.
pub(super) fn without_tags(line: &str) -> String {
    let (mut text, mut read) = (String::new(), 0);
    for (start, _) in line.match_indices(['<', '&']) {
        let Some(markup) = markup_at(line, start).filter(|_| start >= read) else { continue };
        text += &line[read..start];
        text +=
            &reference(markup).and_then(entity).unwrap_or_else(|| if parts_words(markup) { " " } else { "" }.into());
        read = start + markup.len();
    }
    text + &line[read..]
}

fn parts_words(tag: &str) -> bool {
    let name = tag.split(|sign: char| !sign.is_ascii_alphanumeric()).find(|name| !name.is_empty()).unwrap_or("");
    ["p", "br", "hr", "div", "td", "tr", "body", "html"].iter().any(|known| name.eq_ignore_ascii_case(known))
}

fn markup_at(line: &str, start: usize) -> Option<&str> {
    let rest = &line[start..line.floor_char_boundary(start + LONGEST_TAG)];
    if rest.starts_with('&') {
        return reference(rest).filter(|name| entity(name).is_some()).map(|name| &rest[..name.len() + 2]);
    }
    let (inside, after) = rest[1..].split_once('>').filter(|(inside, _)| !inside.contains('<'))?;
    let tag = &rest[..inside.len() + 2];
    let is_named = inside.trim_start_matches(['/', '?']).starts_with(|sign: char| sign.is_ascii_alphabetic());
    let is_in_word = line[..start].ends_with(char::is_alphabetic) || after.starts_with(char::is_lowercase);
    let is_tag = inside.starts_with(['/', '?'])
        || inside.ends_with('/')
        || inside.contains('=')
        || after.contains(&format!("</{inside}>"))
        || !inside.contains(' ') && parts_words(tag) && (!is_in_word || inside.eq_ignore_ascii_case("br"));
    (is_named && is_tag || inside.starts_with("!--")).then_some(tag)
}
