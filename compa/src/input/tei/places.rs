//! Keeps the place in a TEI edition, from its divisions, milestones and lines.

use super::Tag;
use crate::input::numeral::{LONGEST_LABEL, in_digits, roman, within};

/// The units that milestones may count, from the largest to the smallest. Pages and the like are none of them.
const UNITS: [&[&str]; 5] =
    [&["book"], &["poem", "letter", "life"], &["chapter"], &["section"], &["subsection", "verse", "line"]];
const LINES: usize = UNITS.len() - 1;
/// Divisions that no citation names. The lines of a play run on through its acts and scenes.
const UNCITED: [&str; 8] = ["edition", "translation", "work", "act", "scene", "card", "strophe", "antistrophe"];
/// Divisions inside so many others add nothing to a citation.
const MOST_DIVISIONS: usize = 12;

#[derive(Default)]
pub(super) struct Places {
    /// The open elements that have numbers, each with its index in [`UNITS`], if it has one.
    divisions: Vec<(String, Option<usize>)>,
    /// For each unit, its number and whether any word has followed it.
    milestones: [Option<(String, bool)>; UNITS.len()],
    last_verse: u32,
    has_verses: bool,
}

impl Places {
    /// Opens a division or the like, and gives whether it counts.
    pub(super) fn enter(&mut self, tag: &Tag) -> bool {
        let kind = if tag.get("type") == "textpart" { tag.get("subtype") } else { tag.get("type") }.to_lowercase();
        let is_cited = !UNCITED.contains(&&*kind) && self.divisions.len() < MOST_DIVISIONS;
        let Some(number) = number(tag).filter(|_| is_cited && (tag.name != "lg" || kind == "poem")) else {
            return false;
        };
        let rank = rank(&kind);
        if tag.name.starts_with("div") || tag.name == "lg" {
            self.last_verse = 0;
            self.clear_from(rank.unwrap_or(0));
        }
        self.divisions.push((number, rank));
        true
    }

    /// Opens a verse, which has the number after the last one unless it says otherwise.
    pub(super) fn enter_verse(&mut self, tag: &Tag, is_quoted: bool) -> bool {
        let written = number(tag);
        if is_quoted && !(self.has_verses && written.is_some()) || self.divisions.len() >= MOST_DIVISIONS {
            return false;
        }
        let goes_on = written.is_none() && ["M", "F"].contains(&tag.get("part"));
        let own = written.as_ref().and_then(|number| in_digits(number.rsplit('.').next()?));
        self.last_verse = own.unwrap_or(self.last_verse.saturating_add(u32::from(!goes_on)));
        self.has_verses = true;
        self.divisions.push((written.unwrap_or_else(|| self.last_verse.to_string()), Some(LINES)));
        true
    }

    pub(super) fn leave(&mut self, ends_milestones: bool) {
        if let Some((_, rank)) = self.divisions.pop().filter(|_| ends_milestones) {
            self.clear_from(rank.unwrap_or(0));
        }
    }

    pub(super) fn pass(&mut self, unit: &str, tag: &Tag) {
        let (Some(rank), Some(number)) = (rank(&unit.to_lowercase()), number(tag)) else { return };
        // A section that has just begun is the first of the new chapter.
        self.milestones[rank..].iter_mut().for_each(|inner| drop(inner.take_if(|inner| inner.1)));
        if rank < LINES {
            self.last_verse = self.last_verse.min(if rank < 2 { 0 } else { u32::MAX });
        } else if let Some(verse) = in_digits(&number) {
            self.last_verse = verse.saturating_sub(u32::from(self.smallest_division() != Some(LINES)));
        }
        self.milestones[rank] = Some((number, false));
    }

    /// Whether the breaks of lines are the smallest unit, as in an inscription.
    pub(super) fn counts_breaks(&self) -> bool {
        !self.has_verses && self.smallest_division().is_none() && self.milestones[..LINES].iter().all(Option::is_none)
    }

    /// The citation of a word that starts here.
    pub(super) fn cite(&mut self) -> Option<String> {
        self.milestones.iter_mut().flatten().for_each(|milestone| milestone.1 = true);
        let verses = self.divisions.iter().position(|division| division.1 == Some(LINES));
        let (divisions, verses) = self.divisions.split_at(verses.unwrap_or(self.divisions.len()));
        // A milestone that is no smaller than a division belongs to another way of counting.
        let first = divisions.iter().filter_map(|division| division.1).max().map_or(0, |rank| rank + 1);
        let milestones = self.milestones[first..if verses.is_empty() { UNITS.len() } else { LINES }].iter().flatten();
        let numbers = divisions.iter().map(|own| &own.0).chain(milestones.map(|own| &own.0));
        numbers.chain(verses.iter().map(|own| &own.0)).fold(None, |outer, own| Some(within(outer.as_deref(), own)))
    }

    fn smallest_division(&self) -> Option<usize> {
        self.divisions.iter().filter_map(|division| division.1).max()
    }

    fn clear_from(&mut self, rank: usize) {
        self.milestones[rank..].fill(None);
    }
}

fn rank(unit: &str) -> Option<usize> {
    UNITS.iter().position(|names| names.contains(&unit))
}

/// The attribute `n` as a part of a citation. A title or a URN is none, but a short name such as `pr` is.
fn number(tag: &Tag) -> Option<String> {
    let written = tag.get("n").trim_end_matches('.');
    let is_plain =
        written.len() <= LONGEST_LABEL && written.chars().all(|sign| sign.is_alphanumeric() || ".-_".contains(sign));
    let is_name = (1..=5).contains(&written.len()) && (written.len() == 1 || !written.contains(char::is_uppercase));
    let is_number = is_plain && (is_name || written.contains(|sign: char| sign.is_ascii_digit()));
    roman(written).map(|value| value.to_string()).or_else(|| is_number.then(|| written.to_owned()))
}
