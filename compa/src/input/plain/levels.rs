//! Keeps the place in a work from its labels.
//!
//! Each shape of label is a level, such as `I.` for chapters and `[1]` for sections, and the one that comes first is
//! the outer one. A new number clears the levels inside it.

use std::collections::VecDeque;

use super::Position;
use super::line::Line;
use crate::input::numeral::{Number, within};

#[derive(Default)]
pub(super) struct Levels {
    /// The outermost is first.
    levels: Vec<Level>,
    /// The one that was entered last.
    latest: usize,
    is_in_column: bool,
}

pub(super) struct Level {
    shape: String,
    /// Numbers in lines of their own are another level than those in the text.
    stands_alone: bool,
    pub(super) value: u32,
    /// How many labels it has had.
    pub(super) count: usize,
    /// `None` once an outer level has moved on.
    citation: Option<String>,
    /// Whether it counts something beside the work's own parts, such as an edition's pages.
    is_aside: bool,
}

impl Levels {
    pub(super) fn enter(&mut self, shape: &str, number: &Number, position: Position) {
        let (stands_alone, value) = (position == Position::Alone, number.value);
        let mut index = self.index(shape, stands_alone).unwrap_or_else(|| {
            let is_aside = !self.levels.is_empty() && position < Position::SentenceStart && value > 3;
            // A number in a line of its own heads more than those that have been running in the text.
            let is_inner = |level: &Level| stands_alone && !level.stands_alone && level.count > 1;
            let index = self.levels.iter().position(is_inner).unwrap_or(self.levels.len());
            let shape = shape.to_owned();
            self.levels.insert(index, Level { shape, stands_alone, value: 0, count: 0, citation: None, is_aside });
            index
        });
        // What makes a level start again is outside it, though it was seen later.
        if value <= self.levels[index].value && self.latest > index && self.levels[self.latest].count == 1 {
            let outer = self.levels.remove(self.latest);
            self.levels.insert(index, Level { is_aside: false, ..outer });
            index += 1;
        }
        let outer_value = index.checked_sub(1).map_or(0, |outer| self.levels[outer].value);
        let level = &mut self.levels[index];
        // Chapters that run on through the more frequent sections are no parts of them.
        let is_under_way = level.count > 0 || value > 1 && shape.contains('I');
        let runs_beside = is_under_way && level.citation.is_none() && value < outer_value;
        level.is_aside = value > level.value && (level.is_aside || runs_beside);
        (level.value, level.count, level.citation) = (value, level.count + 1, Some(number.citation.clone()));
        if !level.is_aside {
            self.levels[index + 1..].iter_mut().for_each(|inner| inner.citation = None);
        }
        self.latest = index;
    }

    pub(super) fn citation(&self) -> Option<String> {
        let mut citation: Option<String> = None;
        for own in self.levels.iter().filter(|level| !level.is_aside).filter_map(|level| level.citation.as_ref()) {
            citation = Some(within(citation.as_deref(), own));
        }
        citation
    }

    pub(super) fn level(&self, shape: &str, stands_alone: bool) -> Option<&Level> {
        self.index(shape, stands_alone).map(|index| &self.levels[index])
    }

    pub(super) fn is_empty(&self) -> bool {
        self.levels.is_empty()
    }

    /// Whether a number is small or comes next, so that it is not just letters that happen to be a numeral.
    pub(super) fn expects(&self, number: &Number) -> bool {
        number.value < 50 || self.level(&number.shape, false).is_some_and(|level| level.value + 1 == number.value)
    }

    /// Whether a line is in a column of links to sections: numbers that follow each other, with no text between them.
    pub(super) fn is_in_column(&mut self, line: &Line, ahead: &VecDeque<Line>) -> bool {
        let Some(first) = line.only_number() else {
            self.is_in_column = false;
            return false;
        };
        let follows = |step: u32| {
            let later = ahead.get(step as usize - 1).and_then(Line::only_number);
            later.is_some_and(|later| later.value == first.value + step)
        };
        self.is_in_column = self.is_in_column && first.value > 1 || follows(1) && follows(2);
        self.is_in_column
    }

    fn index(&self, shape: &str, stands_alone: bool) -> Option<usize> {
        self.levels.iter().position(|level| level.shape == shape && level.stands_alone == stands_alone)
    }
}
