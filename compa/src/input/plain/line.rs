//! A line of running text, and what its shape says about it.

use idl_pmcfg_core::grammar::Settings;

use crate::input::numeral::{LONGEST_LABEL, Number};
use crate::input::vocabulary::{bare, is_capitalised};

/// The words of a line, or of a part of a very long one.
pub(super) struct Line {
    /// The stretches between spaces, with each label as one of its own.
    pub(super) words: Vec<String>,
    /// The number of the line in the file.
    pub(super) place: usize,
    /// How many stand before it.
    pub(super) blank_lines: usize,
    pub(super) starts_line: bool,
    pub(super) ends_line: bool,
    /// The number of the verse, if it is printed.
    pub(super) verse: Option<u32>,
    /// A word that is the number of the verse if a later line bears it out: its index and its value.
    pub(super) possible_verse: Option<(usize, u32)>,
}

impl Line {
    pub(super) fn new(text: &str, settings: &Settings, place: usize, blank_lines: usize) -> Self {
        let chunks: Vec<_> = text.split_whitespace().collect();
        let (mut words, mut rest) = (Vec::new(), &chunks[..]);
        let is_label = |joined: &str| {
            Number::read(joined).is_some_and(|Number { shape, .. }| {
                settings.labels.contains(&shape) || settings.section_numbers.contains(&shape)
            })
        };
        while let Some(first) = rest.first() {
            // A label may have spaces inside its marks: `[ 1 ]`.
            let may_be_spaced = first.len() <= LONGEST_LABEL && !first.starts_with(char::is_alphanumeric);
            let mut lengths = (2..=rest.len().min(3)).filter(|_| may_be_spaced);
            let length = lengths.find(|&length| is_label(&rest[..length].concat())).unwrap_or(1);
            detach_labels(rest[..length].concat(), settings, &mut words);
            rest = &rest[length..];
        }
        Self { words, place, blank_lines, starts_line: true, ends_line: true, verse: None, possible_verse: None }
    }

    pub(super) fn bytes(&self) -> usize {
        self.words.iter().map(|word| word.len() + 1).sum()
    }

    pub(super) fn characters(&self) -> usize {
        self.words.iter().map(|word| word.chars().count() + 1).sum()
    }

    /// Whether the words from this one on have capitals and no small letters.
    pub(super) fn is_in_capitals(&self, first: usize) -> bool {
        let has = |kind: fn(char) -> bool| self.words[first..].iter().any(|word| word.contains(kind));
        !has(char::is_lowercase) && has(char::is_uppercase)
    }

    /// Whether the words from this one on are in capitals, or are a few that stand over a long paragraph.
    pub(super) fn is_heading(&self, first: usize, next: Option<&Self>) -> bool {
        const SHORTEST_PARAGRAPH: usize = 100;
        let is_paragraph = |next: &Self| {
            next.bytes() >= SHORTEST_PARAGRAPH.max(3 * self.bytes())
                && next.words.first().is_some_and(|word| is_capitalised(word) || Number::read(word).is_some())
        };
        self.ends_line && (self.is_in_capitals(first) || !self.ends_in_mark() && next.is_some_and(is_paragraph))
    }

    /// Whether it is the name of a saved page, which stands far above the text: `Author: Work`, the heading again, or
    /// a few words over a heading in capitals.
    pub(super) fn is_name_of_page(&self, next: &Self) -> bool {
        const GAP: usize = 4;
        let has_author = self.words.iter().any(|word| word.ends_with(':')) && !self.ends_in_mark();
        let is_over_heading = self.could_be_links() && next.is_in_capitals(0);
        next.blank_lines >= GAP && self.bytes() < 100 && (has_author || is_over_heading || self.words == next.words)
    }

    pub(super) fn could_be_links(&self) -> bool {
        self.bytes() < 100 && !self.ends_in_mark() && !self.is_in_capitals(0) && is_capitalised(&self.words[0])
    }

    pub(super) fn has_any(&self, phrases: &[String]) -> bool {
        let text = self.words.join(" ");
        phrases.iter().any(|phrase| text.contains(phrase))
    }

    /// Whether it is a row of links to sections, perhaps with a word such as "Preface" among them.
    pub(super) fn is_row_of_numbers(&self) -> bool {
        let words = self.words.iter().filter(|word| !bare(word).is_empty());
        let values: Vec<_> = words.clone().filter_map(|word| Some(Number::read(word)?.value)).collect();
        let steps = values.windows(2).filter(|pair| pair[1] == pair[0] + 1).count();
        steps >= 2 && 2 * steps >= values.len() && 4 * values.len() >= 3 * words.count()
    }

    /// The number that is all of the line.
    pub(super) fn only_number(&self) -> Option<Number> {
        if let [word] = &self.words[..] { Number::read(word) } else { None }
    }

    fn ends_in_mark(&self) -> bool {
        self.words.last().is_some_and(|word| !word.ends_with(char::is_alphanumeric))
    }
}

/// Adds a stretch without spaces, with the labels that touch it apart: `[1]Arma`, `qui[20]dem`, `cano.[2]Qui`, `2Arma`.
fn detach_labels(chunk: String, settings: &Settings, words: &mut Vec<String>) {
    let Some(digit) = chunk.find(|sign: char| sign.is_ascii_digit()) else { return words.push(chunk) };
    let is_in = |shapes: &[String], written: &str| Number::read(written).is_some_and(|own| shapes.contains(&own.shape));
    let start = chunk.floor_char_boundary(digit.saturating_sub(1));
    let ends = || (digit + 1..=chunk.len().min(start + LONGEST_LABEL)).rev().filter(|&end| chunk.is_char_boundary(end));
    let starts_word = |end: usize| chunk[end..].chars().take(3).filter(|sign| sign.is_alphabetic()).count() == 3;
    let end = ends().find(|&end| is_in(&settings.labels, &chunk[start..end])).or_else(|| {
        let is_number = |end: usize| !chunk[..end].ends_with(char::is_alphabetic) && starts_word(end);
        ends().find(|&end| digit == 0 && is_number(end) && is_in(&settings.section_numbers, &chunk[..end]))
    });
    let Some(end) = end else { return words.push(chunk) };
    let (before, label, after) = (&chunk[..start], &chunk[start..end], &chunk[end..]);
    let is_between_words = before.ends_with(['.', ',', ';', ':', '?', '!']) && after.starts_with(char::is_alphabetic);
    let joined = [before, after].concat();
    let parts = if start == 0 || is_between_words { [before, label, after] } else { [joined.as_str(), label, ""] };
    words.extend(parts.into_iter().filter(|word| !word.is_empty()).map(str::to_owned));
}
