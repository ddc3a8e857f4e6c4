//! Small pieces of English for reports.

use idl_pmcfg_core::Grammar;
use idl_pmcfg_core::grammar::Function;
use idl_pmcfg_core::grammar::marks::{self, Role};
use unicode_normalization::UnicodeNormalization;
use unicode_width::UnicodeWidthStr;

/// "1 rule", "2 rules".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "a, b or c", with the later ones of a long list left out.
pub(crate) fn alternatives(items: &[impl AsRef<str>]) -> String {
    const MOST: usize = 5;
    let shown: Vec<&str> = items.iter().take(MOST).map(AsRef::as_ref).collect();
    match &shown[..] {
        _ if items.len() > MOST => format!("{} or {} more", shown.join(", "), items.len() - MOST),
        [earlier @ .., last] if !earlier.is_empty() => format!("{} or {last}", earlier.join(", ")),
        _ => shown.concat(),
    }
}

/// `file:line`, where `main_file` is what to call the file that the grammar was compiled from.
pub(crate) fn place(function: &Function, main_file: &str) -> String {
    let file = if function.location.file.is_empty() { main_file } else { &function.location.file };
    match function.location.line {
        0 => file.to_owned(),
        line => format!("{file}:{line}"),
    }
}

/// "`adjNP` (latin.cp:12)". The helpers of a `.cfg` category go by the category's name.
pub(crate) fn cited(function: &Function, main_file: &str) -> String {
    format!("`{}` ({})", function.name.trim_end_matches('…'), place(function, main_file))
}

/// "adjNP : NP -> A -> NP". An unordered `.cfg` rule is a function for each daughter that may come last, and so its
/// arguments are left out.
pub(crate) fn signature(grammar: &Grammar, function: &Function, is_unordered: bool) -> String {
    let args = function.args.iter().filter(|_| !is_unordered).map(|arg| format!("{} -> ", grammar[arg.category].name));
    let (name, result) = (function.name.trim_end_matches('…'), grammar[function.category].name.trim_end_matches('…'));
    format!("{name} : {}{result}", args.collect::<String>())
}

/// Lines whose cells stand under each other, each line after `indent`.
pub(crate) fn table(indent: &str, rows: &[Vec<String>]) -> String {
    // One long cell must not pad every line.
    const WIDEST: usize = 80;
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for row in rows {
        row.iter().zip(&mut widths).for_each(|(cell, width)| *width = cell.width().clamp(*width, WIDEST));
    }
    let line = |row: &Vec<String>| {
        let padded =
            |(cell, width): (&String, &usize)| cell.clone() + &" ".repeat(width.saturating_sub(cell.width()) + 2);
        format!("{indent}{}\n", row.iter().zip(&widths).map(padded).collect::<String>().trim_end())
    };
    rows.iter().map(line).collect()
}

/// Words with spaces between them, except where a joint binds them or one is an enclitic. There is no such sentence if
/// it starts with an enclitic, or has a form of a `pre` before the wrong word.
pub(crate) fn sentence<'a>(grammar: &Grammar, words: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let is_enclitic = |ending: &&str| grammar.settings().enclitics.iter().any(|enclitic| enclitic == ending);
    let (mut line, mut is_bound, mut conditions) = (String::new(), false, Vec::new());
    for word in words {
        match (Role::of(word), word.strip_prefix('-').filter(is_enclitic)) {
            (Role::Joint, _) => is_bound |= !word.starts_with(marks::SOFT_SPACE),
            (Role::After | Role::Lone, _) => conditions.push((word, line.len())),
            (Role::Word, Some(_)) if line.is_empty() => return None,
            (Role::Word, ending) => {
                let is_apart = !std::mem::take(&mut is_bound) && ending.is_none() && !line.is_empty();
                line.extend([if is_apart { " " } else { "" }, ending.unwrap_or(word)]);
            }
        }
    }
    let holds = |&(condition, at): &(&str, usize)| grammar.may_precede(condition, line[at..].split_whitespace().next());
    // A joint may have put a combining mark on a letter.
    conditions.iter().all(holds).then(|| if line.is_ascii() { line } else { line.nfc().collect() })
}
