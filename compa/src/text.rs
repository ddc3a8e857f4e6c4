//! Small jobs on text that front ends share.

use std::fmt::Display;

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
