//! The escapes in strings. GF has one that COMPĀ lacks: a character's decimal code, as in `\228`.

use unicode_normalization::UnicodeNormalization;

use crate::Dialect;

/// The string that the inside of a literal stands for. It is in NFC like the rest of the source, also where a code
/// spells an accent.
pub(crate) fn unescape(raw: &str) -> Box<str> {
    if !raw.contains('\\') {
        return raw.into();
    }
    let (mut text, mut rest) = (String::new(), raw);
    while let Some((plain, escape, after)) = split_at_escape(rest) {
        text.push_str(plain);
        match named(escape).or_else(|| coded(escape)) {
            Some(character) => text.push(character),
            None => text.push_str(escape),
        }
        rest = after;
    }
    text.push_str(rest);
    text.nfc().collect()
}

/// What is wrong with the escapes inside a literal. GF code is not checked, so there an unknown one is its letter.
pub(crate) fn fault(mut raw: &str, dialect: Dialect) -> Option<String> {
    while let Some((_, escape, after)) = split_at_escape(raw) {
        let shown = || escape.chars().take(10).flat_map(char::escape_debug).collect::<String>();
        if dialect == Dialect::Compa && named(escape).is_none() {
            return Some(format!("`\\{}` is not an escape: write `\\\\` for a backslash", shown()));
        }
        if escape.starts_with(|c: char| c.is_ascii_digit()) && coded(escape).is_none() {
            return Some(format!("`\\{}` is not the decimal code of a character", shown()));
        }
        raw = after;
    }
    None
}

/// The text before the first backslash, the digits or the one character after it, and the rest.
fn split_at_escape(raw: &str) -> Option<(&str, &str, &str)> {
    let (plain, escaped) = raw.split_once('\\')?;
    let digits = escaped.bytes().take_while(u8::is_ascii_digit).count();
    let (escape, after) = escaped.split_at(digits.max(escaped.chars().next()?.len_utf8()));
    Some((plain, escape, after))
}

fn named(escape: &str) -> Option<char> {
    match escape {
        "\"" | "'" | "\\" | "/" => escape.chars().next(),
        "b" => Some('\u{8}'),
        "f" => Some('\u{c}'),
        "n" => Some('\n'),
        "r" => Some('\r'),
        "t" => Some('\t'),
        _ => None,
    }
}

fn coded(digits: &str) -> Option<char> {
    char::from_u32(digits.parse().ok()?)
}
