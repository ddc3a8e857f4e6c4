//! Reads the flags that say what stands in a text without being a part of it.

use compa_syntax::Diagnostic;
use compa_syntax::ast::Setting;

use super::{list, text};

pub(super) fn number_shapes(flag: &Setting) -> Result<Vec<String>, Diagnostic> {
    list(flag, "`1`, `I` or `i` with marks around them, as in `[1]` or `I.i`", |shape| made_of(shape, &["1", "I", "i"]))
}

pub(super) fn name_shapes(flag: &Setting) -> Result<Vec<String>, Diagnostic> {
    list(flag, "`A`, `AA` or `Aa` with marks around it, as in `AA.`", |shape| made_of(shape, &["A", "AA", "Aa"]))
}

pub(super) fn words(flag: &Setting) -> Result<Vec<String>, Diagnostic> {
    Ok(text(flag)?.split_whitespace().map(str::to_owned).collect())
}

pub(super) fn phrases(flag: &Setting) -> Result<Vec<String>, Diagnostic> {
    Ok(text(flag)?.split('|').map(str::trim).filter(|phrase| !phrase.is_empty()).map(str::to_owned).collect())
}

fn made_of(shape: &str, parts: &[&str]) -> Option<String> {
    let mut own = shape.split(|sign: char| !sign.is_alphanumeric()).filter(|part| !part.is_empty()).peekable();
    (own.peek().is_some() && own.all(|part| parts.contains(&part))).then(|| shape.to_owned())
}
