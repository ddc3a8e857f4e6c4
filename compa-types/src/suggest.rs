//! Finds the name that was meant.

use compa_syntax::Diagnostic;

/// Adds the candidate that `name` is most likely a slip for, if any is close.
pub fn with_nearest<'a>(error: Diagnostic, name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Diagnostic {
    match nearest(name, candidates) {
        // It stands in the message, which is all that the one-line format is sure to show.
        Some(meant) => Diagnostic { message: format!("{}; did you mean `{meant}`?", error.message), ..error },
        None => error,
    }
}

pub(crate) fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST: usize = 100;
    let lower = Some(name.to_lowercase()).filter(|lower| lower.len() <= LONGEST)?;
    let length = lower.chars().count();
    let allowed = (length + 1) / 3;
    let near =
        candidates.into_iter().filter(|other| *other != name && other.len().abs_diff(name.len()) <= 2 * allowed + 1);
    let scored = near.map(|other| (strsim::osa_distance(&lower, &other.to_lowercase()), other));
    let close = scored.filter(|&(distance, other)| distance <= allowed || (distance == 1 && other.starts_with(name)));
    close.min_by_key(|&(distance, other)| (distance, strsim::osa_distance(name, other), other)).map(|(_, other)| other)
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
