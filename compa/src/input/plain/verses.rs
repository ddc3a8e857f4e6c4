//! Numbers every verse from the few numbers that an edition prints.

use std::collections::VecDeque;

use super::line::Line;
use crate::input::numeral::{in_digits, within};

/// Editions number every fifth or every tenth verse.
const STEP: u32 = 5;
/// A longer line is prose.
const LONGEST_VERSE: usize = 120;
/// So many lines after the last number, the verses are over.
const MOST_UNNUMBERED: u32 = 25;

#[derive(Default)]
pub(super) struct Verses {
    /// The last number that was found, which may still be waiting.
    last_found: Option<u32>,
    /// The number that last started a line.
    last_leading: u32,
    /// The lines that were found since the last blank one.
    in_paragraph: u32,
    current: Option<u32>,
    unnumbered: u32,
    /// Whether the numbers run on through the sections, as through the scenes of a play.
    run_on: bool,
    has_numbers: bool,
}

impl Verses {
    /// Takes the number of a verse out of its line. `text` is the line with its spaces, and `before` the waiting ones.
    pub(super) fn find_number(&mut self, text: &str, line: &mut Line, before: &mut VecDeque<Line>) {
        self.in_paragraph = if line.blank_lines > 0 { 1 } else { self.in_paragraph.saturating_add(1) };
        let (text, last) = (text.trim(), line.words.len() - 1);
        // Where other numbers have started lines, one that starts a paragraph is a section's.
        let may_lead = line.blank_lines == 0
            || self.last_leading.is_multiple_of(STEP)
                && before.back().is_some_and(|last| last.bytes() <= LONGEST_VERSE);
        let leading = in_digits(&line.words[0]);
        let is_section = leading.is_some_and(|number| std::mem::replace(&mut self.last_leading, number) + 1 == number);
        let (index, number, gap) = match (leading, in_digits(&line.words[last])) {
            _ if line.bytes() > LONGEST_VERSE || line.is_row_of_numbers() || line.is_in_capitals(0) => return,
            (Some(number), _) if is_section || number % STEP != 0 => return,
            (Some(number), _) if last == 0 => {
                let verse = before.back_mut().filter(|verse| line.blank_lines == 0 && verse.bytes() <= LONGEST_VERSE);
                if let Some(verse) = verse.filter(|_| self.is_next(number) || number + 1 == self.in_paragraph) {
                    (verse.verse, self.last_found) = (Some(number), Some(number));
                    line.words.clear();
                }
                return;
            }
            (Some(number), _) => (0, number, width(text.chars().skip_while(char::is_ascii_alphanumeric))),
            (None, Some(number)) => (last, number, width(text.chars().rev().skip_while(char::is_ascii_alphanumeric))),
            (None, None) => return,
        };
        let is_round = number % STEP == 0;
        let mut earlier = before.iter_mut().filter(|earlier| earlier.words.len() > 1);
        let earlier = earlier.find(|earlier| earlier.possible_verse.is_some_and(|own| own.1 + STEP == number));
        let is_set_apart = gap >= 3 && index > 0 || gap >= 2 && is_round && (index > 0 || may_lead);
        if is_set_apart || is_round && (earlier.is_some() || self.is_next(number) || number == self.in_paragraph) {
            if let Some(earlier) = earlier
                && let Some((index, number)) = earlier.possible_verse.take()
            {
                earlier.words.remove(index);
                earlier.verse = Some(number);
            }
            line.words.remove(index);
            (line.verse, self.last_found) = (Some(number), Some(number));
        } else if is_round {
            line.possible_verse = Some((index, number));
        }
    }

    /// Moves on to a line, given the lines after it.
    pub(super) fn count(&mut self, line: &Line, is_heading: bool, ahead: &VecDeque<Line>) {
        self.has_numbers |= line.verse.is_some();
        self.unnumbered = if line.verse.is_some() { 0 } else { self.unnumbered.saturating_add(1) };
        if is_heading || line.bytes() > LONGEST_VERSE {
            return self.start_again();
        }
        let is_verse = |line: &&Line| line.bytes() <= LONGEST_VERSE && line.only_number().is_none();
        let verses = [line].into_iter().chain(ahead.iter().take_while(is_verse)).filter(|line| !line.is_in_capitals(0));
        let next = (0..).zip(verses).find_map(|(distance, line)| Some((line.verse?, distance)));
        let counted_back = next.and_then(|(number, distance)| number.checked_sub(distance)).filter(|&own| own > 0);
        self.current = match (self.current, next) {
            _ if line.verse.is_some() && self.current.is_some() => line.verse,
            // A verse that is printed in two lines must not carry the count past the next number.
            (Some(last), Some((number, _))) if number > last => Some(last + 1),
            (Some(last), Some((number, _))) if number == last => Some(last),
            (Some(last), None) => Some(last + 1).filter(|_| self.unnumbered <= MOST_UNNUMBERED),
            (Some(last), Some(_)) => counted_back.or(Some(last + 1)),
            (None, Some(_)) => {
                self.run_on = counted_back.is_some_and(|first| first > STEP) && self.has_numbers;
                counted_back
            }
            // A poem that is too short to have a number.
            (None, None) => {
                let is_poem = ahead.front().is_some_and(|next| next.blank_lines == 0);
                (self.has_numbers && !self.run_on && is_poem && self.unnumbered <= MOST_UNNUMBERED).then_some(1)
            }
        };
    }

    pub(super) fn start_again(&mut self) {
        self.current = None;
    }

    pub(super) fn are_counted(&self) -> bool {
        self.current.is_some()
    }

    /// The citation of the current line in a section.
    pub(super) fn cite(&self, section: Option<String>) -> Option<String> {
        let Some(verse) = self.current else { return section };
        Some(within(section.as_deref().filter(|_| !self.run_on), &verse.to_string()))
    }

    fn is_next(&self, number: u32) -> bool {
        self.last_found.is_some_and(|last| (last + 1..=last + 2 * STEP).contains(&number))
    }
}

/// The width of the white space that some characters start with.
fn width(characters: impl Iterator<Item = char>) -> usize {
    characters.take_while(|sign| sign.is_whitespace()).map(|sign| if sign == '\t' { 4 } else { 1 }).sum()
}
