//! The definitions of the operators, on strings with one character for each word and each mark.
//!
//! Within a block, `=` stands between the parts of one word, and `_` between words.

use idl_pmcfg_core::grammar::marks::{self, Role};

/// Interleaving may separate blocks, and a lock fuses them.
pub(crate) type Blocks = Vec<String>;

const WORDS: [char; 3] = ['a', 'b', ','];
/// `BIND`, and its soft forms.
const JOINTS: [char; 2] = ['+', '~'];
/// The next word must be `a`, or must not. Each stays with the word before it.
const AFTER: [char; 2] = ['Y', 'N'];
/// The same, for a case of `pre` without words.
const LONE: [char; 2] = ['y', 'n'];

pub(crate) fn token(word: &str) -> String {
    let is_refusal = usize::from(word.contains(marks::REFUSED));
    match Role::of(word) {
        Role::Word => word.to_owned(),
        Role::Joint => JOINTS[usize::from(!word.starts_with(marks::BIND))].into(),
        Role::After => AFTER[is_refusal].into(),
        Role::Lone => LONE[is_refusal].into(),
    }
}

pub(crate) fn tokens(string: &[String]) -> String {
    string.concat().replace(['=', '_'], "")
}

pub(crate) fn words(string: &[String]) -> usize {
    string.iter().map(|block| block.matches(WORDS).count()).sum()
}

pub(crate) fn most_marks_in_a_row(string: &[String]) -> usize {
    tokens(string).split(WORDS).map(str::len).max().unwrap_or(0)
}

fn blocks(text: &str) -> Blocks {
    text.split_whitespace().map(String::from).collect()
}

pub(crate) fn lock(string: &[String]) -> Blocks {
    blocks(&string.join("_"))
}

/// A joint among the marks between two words makes one word of them.
pub(crate) fn concat(a: &[String], b: &[String]) -> Blocks {
    if a.is_empty() || b.is_empty() {
        return [a, b].concat();
    }
    let (a, b) = (a.join(" "), b.join(" "));
    let (before, trailing) = a.split_at(a.rfind(WORDS).map_or(0, |last| last + 1));
    let (leading, after) = b.split_at(b.find(WORDS).unwrap_or(b.len()));
    let between = [trailing, if b.starts_with(AFTER) { "=" } else { " " }, leading].concat();
    let between = if between.contains(JOINTS) { between.replace([' ', '_'], "=") } else { between };
    blocks(&[before, &between, after].concat())
}

pub(crate) fn shuffles(a: &[String], b: &[String]) -> Vec<Blocks> {
    if a.is_empty() || b.is_empty() {
        return vec![[a, b].concat()];
    }
    let starting_with =
        |a: &[String], b| shuffles(&a[1..], b).iter().map(|rest| [&a[..1], rest].concat()).collect::<Vec<_>>();
    [starting_with(a, b), starting_with(b, a)].concat()
}

pub(crate) fn second(host: &[String], clitic: &[String]) -> Blocks {
    let text = host.join(" ");
    let Some(first) = text.find(WORDS) else { return concat(host, clitic) };
    let end = text[first..].find([' ', '_']).map_or(text.len(), |length| first + length);
    let clitic = match words(clitic) {
        0 => tokens(clitic).replace(JOINTS, "").chars().map(String::from).collect(),
        _ => clitic.to_vec(),
    };
    let start = concat(&blocks(&text[..end]), &clitic).join(" ");
    let (marks, rest) = text[end..].split_at(text[end..].find(WORDS).unwrap_or(text.len() - end));
    let binds_on = tokens(&clitic).rsplit(WORDS).next().is_some_and(|last| last.contains(JOINTS));
    let marks = if binds_on { marks.replace(' ', "_") } else { marks.to_owned() };
    blocks(&[&start[..end], &start[end..].replace(' ', "_"), &marks, rest].concat())
}

/// Whether some words and marks may be written so. Commas may be passed over, and have spaces around them.
pub(crate) fn is_written(tokens: &str, sentence: &str) -> bool {
    let mut at_start = true;
    let mut open = vec![(tokens, sentence)];
    while !open.is_empty() {
        for (tokens, written) in std::mem::take(&mut open) {
            let (marks, tokens) = tokens.split_at(tokens.find(WORDS).unwrap_or(tokens.len()));
            let passed = written.len() - written.trim_start_matches([' ', ',']).len();
            for (between, rest) in (0..=passed).map(|length| written.split_at(length)) {
                let (wanted, refused) = (marks.contains([AFTER[0], LONE[0]]), marks.contains([AFTER[1], LONE[1]]));
                let suits_next = if rest.starts_with('a') { !refused } else { !wanted };
                let suits_space = if between.is_empty() { marks.contains(JOINTS) } else { !marks.contains(JOINTS[0]) };
                match tokens.get(..1) {
                    _ if !suits_next => {}
                    None if rest.is_empty() && (between.is_empty() || !at_start) => return true,
                    Some(word) if rest.starts_with(word) && (at_start || suits_space) => {
                        open.push((&tokens[1..], &rest[1..]))
                    }
                    _ => {}
                }
            }
        }
        at_start = false;
    }
    false
}
