//! Small jobs on text that front ends share.

use std::borrow::Cow;
use std::fmt::Display;

/// Whether a terminal would obey a character instead of showing it: a control character other than a tab or a line
/// feed, or one that changes the direction of the text after it.
fn is_command(letter: char) -> bool {
    letter.is_control() && !matches!(letter, '\n' | '\t')
        || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Text that a terminal can only show. Each control character becomes its picture, such as `␛`, or else `�`.
pub fn visible<'t>(text: impl Into<Cow<'t, str>>) -> Cow<'t, str> {
    const PICTURES: u32 = 0x2400;
    replace_commands(text.into(), |letter, text| {
        let picture = char::from_u32(PICTURES + u32::from(letter)).filter(|_| letter < ' ');
        text.push(picture.unwrap_or(char::REPLACEMENT_CHARACTER));
    })
}

/// Like [`visible`] for JSON, whose escapes lose nothing.
pub fn visible_json(json: String) -> String {
    replace_commands(json.into(), |letter, text| *text += &format!("\\u{:04x}", u32::from(letter))).into_owned()
}

/// What `draw` gives with or without colours, made [`visible`]. Colours are control characters too, and could not be
/// told from the text's own, so text that has any goes without.
pub(crate) fn coloured<E>(wanted: bool, draw: &mut dyn FnMut(bool) -> Result<String, E>) -> Result<String, E> {
    let plain = draw(false)?;
    if wanted && !plain.contains(is_command) { draw(true) } else { Ok(visible(plain).into_owned()) }
}

fn replace_commands(text: Cow<str>, replace: fn(char, &mut String)) -> Cow<str> {
    // Bytes are quicker to test than characters, and each command starts with one of these.
    let may_start = |byte: u8| byte < b' ' && byte != b'\n' || matches!(byte, 0x7f | 0xc2 | 0xe2);
    if !text.bytes().fold(false, |found, byte| found | may_start(byte)) || !text.contains(is_command) {
        return text;
    }
    let mut safe = String::with_capacity(text.len());
    text.chars().for_each(|letter| if is_command(letter) { replace(letter, &mut safe) } else { safe.push(letter) });
    safe.into()
}

/// Text that is repeated many times shows only its start, if it has more than `most` characters.
pub(crate) fn clipped(text: &str, most: usize) -> Cow<'_, str> {
    text.char_indices().nth(most).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]).into())
}

/// Text as grammars hold it: in NFC, with `\n` for every line end. The bytes may be in any encoding that a file may have.
pub fn normalized(text: impl AsRef<[u8]>) -> String {
    compa_lower::decode(text.as_ref()).text
}

/// "1 tree", "2 trees".
pub fn counted(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// "; did you mean `x`?" if one of the names is near the misspelt one, else nothing.
pub fn suggest<'n>(wrong: &str, names: impl IntoIterator<Item = &'n str>) -> String {
    let wrong = wrong.to_lowercase();
    let near = names.into_iter().filter(|name| name.len().abs_diff(wrong.len()) <= 8);
    let nearest = near.map(|name| (strsim::osa_distance(&wrong, &name.to_lowercase()), name)).min();
    let nearest = nearest.filter(|&(distance, _)| distance <= wrong.chars().count().div_ceil(3));
    nearest.map(|(_, name)| format!("; did you mean `{name}`?")).unwrap_or_default()
}
