//! Tells the number of a section from a numeral that counts something.
//!
//! Three things speak for a label: that it starts a sentence, that it comes in its turn, and that the word after it
//! cannot be what it counts. The barer its shape and the deeper in a sentence it stands, the more of them it needs.

use super::Position::{self, AfterMark, Alone, InClause, LineStart, SentenceStart};
use super::levels::Levels;
use crate::input::numeral::Number;
use crate::input::splitter::Splitter;

/// Editions leave out a number now and then.
const LARGEST_STEP: u32 = 3;
/// After so many labels of one shape, the next in turn is one even before a noun.
const LONG_RUN: usize = 10;

impl Levels {
    /// Whether a number is a label, given its position and whether it starts a line. `ahead` has the words after it.
    pub(super) fn is_label<'w>(
        &self,
        written: &str,
        number: &Number,
        (position, starts_line): (Position, bool),
        mut ahead: impl Iterator<Item = &'w str> + Clone,
        splitter: &Splitter,
    ) -> bool {
        let (words, shape, value) = (splitter.words, &*number.shape, number.value);
        let is_in = |shapes: &[String]| shapes.contains(&number.shape);
        if is_in(&words.settings().labels) || !is_in(&words.settings().section_numbers) {
            return is_in(&words.settings().labels);
        }
        let level = self.level(shape, position == Alone);
        let step = level.map_or(0, |level| value.saturating_sub(level.value));
        let is_roman = !shape.contains('1');
        // The first section of a chapter often has no number.
        let is_first = value == 1 || value == 2 && !is_roman && !self.is_empty();
        let is_in_turn = is_first || (1..=LARGEST_STEP).contains(&step);
        let is_small_roman = is_roman && !shape.contains('I');
        if position == Alone || is_small_roman {
            return position >= LineStart && (is_in_turn || !is_small_roman);
        }

        let next = words.traits(ahead.clone().next().unwrap_or(""));
        let is_before_label = ahead.clone().next().and_then(Number::read).is_some_and(|next| next.shape != shape);
        if words.traits(written).is_abbreviation {
            let is_initial = next.is_name && !is_before_label || !next.is_known && next.letters > 0;
            return position >= SentenceStart && (step == 1 || value == 1) && (!is_initial || value < 50);
        }
        let is_date = next.can_end_date();
        let counts = value != 1 && next.can_be_counted && !next.opens_sentence() && !is_before_label;
        let counts_small = counts && !next.is_capitalised;
        match (shape, position) {
            _ if is_date => position >= SentenceStart && (step == 1 || value == 1),
            ("I", LineStart) => next.is_capitalised && is_in_turn && (step == 1 || !counts) || next.opens_sentence(),
            ("I", _) => position == SentenceStart && step == 1 && next.is_capitalised && !counts,
            ("1", SentenceStart | LineStart) if counts_small && splitter.has_capitals() => {
                step == 1 && ahead.find_map(in_digits) == Some(value + 1)
            }
            ("1", SentenceStart | LineStart) => {
                is_in_turn || !counts && (next.is_capitalised || position == LineStart && !splitter.has_capitals())
            }
            (_, LineStart) => is_in_turn || shape.ends_with('.') || !counts_small,
            (_, SentenceStart) => is_in_turn || value == 2 || next.is_capitalised && !shape.starts_with('('),
            ("1.", _) if starts_line && step == 1 && !splitter.is_after_abbreviation() => true,
            (_, InClause) if shape.ends_with('.') || splitter.is_after_abbreviation() => {
                splitter.is_after_abbreviation() && is_in_turn && next.opens_sentence()
            }
            ("1", _) => {
                let may_count = counts || position == InClause && words.traits(splitter.last_word()).can_be_counted;
                let (later, run) = (ahead.find_map(in_digits), level.map_or(0, |level| level.count));
                let is_borne_out = later == Some(value + 1) && (run >= 2 || !counts) || run >= LONG_RUN && step == 1;
                is_in_turn && !self.is_empty() && later != Some(value) && (is_borne_out || !may_count)
            }
            _ if is_roman => step == 1 && !counts_small && (position == AfterMark || !shape.ends_with('.')),
            _ => level.is_some() && is_in_turn || value <= 2 && !shape.ends_with('1'),
        }
    }
}

fn in_digits(word: &str) -> Option<u32> {
    word.parse().ok()
}
