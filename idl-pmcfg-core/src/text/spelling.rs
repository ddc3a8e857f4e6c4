//! The differences of spelling that a grammar passes over.

use std::borrow::Cow;

use unicode_normalization::char::{decompose_canonical, is_combining_mark};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::grammar::Settings;

pub(super) fn normalize(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc(text) { Cow::Borrowed(text) } else { Cow::Owned(text.nfc().collect()) }
}

/// The key under which `text` is looked up. It goes letter by letter, so a stem and an ending can be folded apart.
pub(super) fn fold<'t>(settings: &Settings, text: &'t str) -> Cow<'t, str> {
    let stays = |byte: u8| {
        let is_small = !(settings.ignore_case && byte.is_ascii_uppercase());
        byte.is_ascii() && is_small && !is_silent(settings, byte.into()) && same_letter(settings, byte.into()).is_none()
    };
    if text.bytes().all(stays) {
        return Cow::Borrowed(text);
    }
    let mut key = String::with_capacity(text.len());
    let mut push_small = |letter: char| match same_letter(settings, letter) {
        Some(spelling) if settings.ignore_marks || !respells_marks(settings) => key.push_str(spelling),
        Some(spelling) if is_combining_mark(letter) => key.extend(spelling.nfd()),
        Some(spelling) => spelling.chars().for_each(|letter| push_with_marks(settings, letter, &mut key)),
        None if letter.is_ascii() => key.push(letter),
        None if !settings.ignore_marks => push_with_marks(settings, letter, &mut key),
        None => decompose_canonical(letter, |part| match same_letter(settings, part) {
            _ if is_combining_mark(part) => {}
            Some(spelling) => key.push_str(spelling),
            None => key.push(part),
        }),
    };
    for letter in text.chars().filter(|&letter| !is_silent(settings, letter)) {
        match letter {
            _ if !settings.ignore_case => push_small(letter),
            _ if letter.is_ascii() => push_small(letter.to_ascii_lowercase()),
            // A capital sigma does not show which of its two small forms it stands for.
            'ς' => push_small('σ'),
            _ => letter.to_lowercase().for_each(&mut push_small),
        }
    }
    Cow::Owned(key)
}

/// Where one combining mark counts as another, keys have all their marks apart from the letters.
fn push_with_marks(settings: &Settings, letter: char, key: &mut String) {
    if !respells_marks(settings) {
        return key.push(letter);
    }
    decompose_canonical(letter, |part| match same_letter(settings, part).filter(|_| is_combining_mark(part)) {
        Some(spelling) => key.extend(spelling.nfd()),
        None => key.push(part),
    });
}

fn respells_marks(settings: &Settings) -> bool {
    settings.same_letters.iter().any(|same| is_combining_mark(same.0))
}

fn same_letter(settings: &Settings, letter: char) -> Option<&str> {
    settings.same_letters.iter().find(|same| same.0 == letter).map(|same| &*same.1)
}

/// Whether a character in a word is none of its letters.
pub(super) fn is_silent(settings: &Settings, letter: char) -> bool {
    !letter.is_ascii_alphanumeric()
        && (settings.word_brackets.contains(letter) || settings.ignore_invisible && is_invisible(letter))
}

/// Soft hyphens, zero-width spaces and joiners, marks of direction, and selectors of variants.
pub(super) fn is_invisible(letter: char) -> bool {
    matches!(letter,
        '\u{ad}' | '\u{34f}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}'
        | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

/// A title-case letter, such as ǅ or ᾍ, is not upper case in Unicode, but has a small form too.
pub(crate) fn is_capitalised(word: &str) -> bool {
    word.trim_start_matches(|sign: char| !sign.is_alphanumeric())
        .starts_with(|letter: char| letter.is_uppercase() || letter.to_lowercase().ne([letter]))
}

/// Accepts the additive spellings of inscriptions (IIII, VIIII, XXXX) as well as the subtractive ones.
pub(super) fn is_roman_numeral(word: &str) -> bool {
    // In small letters too many words would count: di, vi, dii, lix.
    let mut rest = word.trim_start_matches('M');
    for [one, five, ten] in [['C', 'D', 'M'], ['X', 'L', 'C'], ['I', 'V', 'X']] {
        rest = match rest.strip_prefix(one).and_then(|after| after.strip_prefix([five, ten])) {
            Some(after) => after,
            None => {
                (0..4).fold(rest.strip_prefix(five).unwrap_or(rest), |rest, _| rest.strip_prefix(one).unwrap_or(rest))
            }
        };
    }
    !word.is_empty() && rest.is_empty()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn folding_passes_over_what_the_grammar_declares() {
        let same_letters = vec![('v', "u".to_owned()), ('æ', "ae".to_owned())];
        let settings = Settings { ignore_case: true, ignore_marks: true, same_letters, ..Settings::default() };
        assert_eq!(fold(&settings, "VĪTǢ"), "uitae");
        assert_eq!(fold(&Settings::default(), "VĪTǢ"), "VĪTǢ");
    }

    #[test]
    fn one_combining_mark_counts_as_another() {
        let settings = Settings { same_letters: vec![('\u{300}', "\u{301}".to_owned())], ..Settings::default() };
        assert_eq!(fold(&settings, "δὲ ἂν k\u{300}"), fold(&settings, "δέ ἄν ḱ"));
        assert_ne!(fold(&settings, "δὲ"), fold(&settings, "δε"));
    }

    #[test]
    fn roman_numerals_are_told_from_words() {
        assert!(["I", "IIII", "XIV", "MCMXCIX", "CCXL", "VIIII"].into_iter().all(is_roman_numeral));
        assert!(!["", "VIDI", "IIIII", "DIC", "vi", "MILL"].into_iter().any(is_roman_numeral));
    }
}
