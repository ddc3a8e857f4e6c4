//! Finds the name that was meant.

use compa_syntax::Diagnostic;

/// Letters that are drawn like Latin ones: their script, themselves, and the Latin letters in the same order.
const LOOKALIKES: [(&str, &str, &str); 2] = [
    ("Greek", "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧϹͿαγεικνορτυχωϲϳ", "ABEZHIKMNOPTYXCJayeikvoptuxwcj"),
    ("Cyrillic", "АВСЕНІӀЈКМОРԚЅТԜХУҮасԁеһіјкӏморԛѕтԝхупг", "ABCEHIIJKMOPQSTWXYYacdehijklmopqstwxynr"),
];

/// The script of a letter that looks like a Latin one, and that one.
fn lookalike(letter: char) -> Option<(&'static str, char)> {
    LOOKALIKES.iter().filter(|_| !letter.is_ascii()).find_map(|(script, letters, latin)| {
        Some((*script, letters.chars().zip(latin.chars()).find(|pair| pair.0 == letter)?.1))
    })
}

/// The name with Latin letters for the Greek and Cyrillic ones that look like them.
pub fn in_latin_letters(name: &str) -> String {
    name.chars().map(|letter| lookalike(letter).map_or(letter, |(_, latin)| latin)).collect()
}

/// Adds the candidate that `name` is most likely a slip for, if any is close.
pub fn with_nearest<'a>(error: Diagnostic, name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Diagnostic {
    let Some(meant) = nearest(name, candidates) else { return error };
    let difference = unseen_difference(name, meant).unwrap_or_default();
    // It stands in the message, which is all that the one-line format is sure to show.
    Diagnostic { message: format!("{}; did you mean `{meant}`?{difference}", error.message), ..error }
}

/// Names the first letters in which two names differ although they look the same.
fn unseen_difference(name: &str, meant: &str) -> Option<String> {
    let latin = |letter| lookalike(letter).unwrap_or(("Latin", letter));
    let (own, other) = name.chars().zip(meant.chars()).find(|&(a, b)| a != b && latin(a).1 == latin(b).1)?;
    let spell = |letter| format!("{} `{letter}` (U+{:04X})", latin(letter).0, u32::from(letter));
    Some(format!(" It has a {} where this has a {}", spell(other), spell(own)))
}

pub(crate) fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST: usize = 100;
    let length = Some(name.chars().count()).filter(|&length| length <= LONGEST)?;
    let allowed = (length + 1) / 3;
    // A capital and its small letter may look like different Latin ones, so names are compared in both spellings.
    let spellings = |name: &str| [name.to_lowercase(), in_latin_letters(name).to_lowercase()];
    let (own, latin) = (spellings(name), in_latin_letters(name));
    let distance = |other: &str| match name.is_ascii() && other.is_ascii() {
        true => strsim::osa_distance(&own[0], &other.to_lowercase()),
        false => {
            own.iter().zip(spellings(other)).map(|(a, b)| strsim::osa_distance(a, &b)).fold(usize::MAX, usize::min)
        }
    };
    let near =
        candidates.into_iter().filter(|other| *other != name && other.chars().count().abs_diff(length) <= allowed + 1);
    let scored = near.map(|other| (distance(other), other));
    let close = scored.filter(|&(distance, other)| distance <= allowed || (distance == 1 && other.starts_with(name)));
    let rank = |&(distance, other): &(usize, &'a str)| {
        (distance, strsim::osa_distance(&latin, &in_latin_letters(other)), strsim::osa_distance(name, other), other)
    };
    close.min_by_key(rank).map(|(_, other)| other)
}

/// "`a`, `b` and `c`", with only the first few of a long list.
pub(crate) fn listing<S: AsRef<str>>(items: impl IntoIterator<Item = S>) -> String {
    const MOST: usize = 12;
    let mut items: Vec<String> = items.into_iter().take(MOST + 1).map(|item| format!("`{}`", item.as_ref())).collect();
    if let Some(surplus) = items.get_mut(MOST) {
        "more".clone_into(surplus);
    }
    match items.split_last() {
        None => "none".to_owned(),
        Some((only, [])) => only.clone(),
        Some((last, others)) => format!("{} and {last}", others.join(", ")),
    }
}

/// "1 argument", "2 arguments".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
