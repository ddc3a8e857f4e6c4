//! Reads the flags that say how a text may be spelt.

use compa_syntax::ast::Setting;
use compa_syntax::{Diagnostic, Span};
use idl_pmcfg_core::grammar::{Contraction, Settings};
use rustc_hash::FxHashSet;
use unicode_normalization::char::is_combining_mark;

use super::{characters, list, place};

pub(super) fn same_letters(flag: &Setting) -> Result<Vec<(char, String)>, Diagnostic> {
    list(flag, "one letter, `=` and its spelling, as in `æ=ae`", letter_with_spelling)
}

pub(super) fn evidence(flag: &Setting) -> Result<Vec<(char, String)>, Diagnostic> {
    list(flag, "one letter, perhaps with `=` and the lexicon's spelling of it, as in `v` or `ā=a_`", |written| {
        written.parse().ok().map(|letter| (letter, written.to_owned())).or_else(|| letter_with_spelling(written))
    })
}

pub(super) fn respellings(flag: &Setting) -> Result<Vec<(String, String)>, Diagnostic> {
    list(flag, "a spelling, `=` and the lexicon's, as in `e=ae`, `^h=` or `d$=t`", |written| {
        let (written, meant) =
            written.split_once('=').filter(|(written, meant)| !written.is_empty() && written != meant)?;
        (!meant.contains(['=', '^', '$'])).then(|| (written.to_owned(), meant.to_owned()))
    })
}

pub(super) fn contractions(flag: &Setting) -> Result<Vec<Contraction>, Diagnostic> {
    list(flag, "an ending, `=`, the letters that are lost, `+` and a word, as in `n=s+ne` or `st=+est`", |written| {
        let (ending, meant) = written.split_once('=')?;
        let (lost, word) = meant.split_once('+')?;
        (!ending.is_empty() && !word.is_empty()).then(|| Contraction::new(ending, lost, word))
    })
}

pub(super) fn brackets(flag: &Setting) -> Result<String, Diagnostic> {
    let brackets = characters(flag)?;
    let are_pairs = brackets.chars().count() % 2 == 0 && !brackets.contains(char::is_alphanumeric);
    are_pairs
        .then_some(brackets)
        .ok_or_else(|| place(flag).error("`word_brackets` takes pairs of brackets, as in `[]()`"))
}

fn letter_with_spelling(written: &str) -> Option<(char, String)> {
    let (letter, spelling) = written.split_once('=')?;
    Some((letter.parse().ok()?, spelling.to_owned()))
}

/// Warnings for the `same_letters` that never apply. Capitals and loose marks are gone before they do.
pub(super) fn idle_letters(settings: &Settings, span: Span) -> impl Iterator<Item = Diagnostic> {
    let mut seen = FxHashSet::default();
    settings.same_letters.iter().filter_map(move |&(letter, ref spelling)| {
        let reason = match letter {
            _ if !seen.insert(letter) => "the letter has a spelling already",
            _ if settings.ignore_marks && is_combining_mark(letter) => "`ignore_marks` takes it away first",
            _ if settings.ignore_case && letter.is_uppercase() => "`ignore_case` makes it a small letter first",
            _ => return None,
        };
        Some(span.warning(format!("`{letter}={spelling}` has no effect: {reason}")))
    })
}

pub(super) fn punctuated_enclitic(settings: &Settings, span: Span) -> Option<Diagnostic> {
    let enclitic = settings.enclitics.iter().find(|enclitic| enclitic.contains([',', ';', '|']))?;
    Some(span.warning(format!("`{enclitic}` is read as one enclitic: only spaces part them")))
}
