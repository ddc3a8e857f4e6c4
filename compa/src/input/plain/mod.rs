//! Reads running text as editions print it: takes out labels and speakers, and finds headings.
//!
//! Some lines can be understood only from later ones, such as the verses before the first numbered one. So a line
//! waits in a short queue before it is read.

mod levels;
mod line;
mod numbers;
mod speakers;
mod verses;

use std::collections::VecDeque;
use std::mem;

use super::markup::without_tags;
use super::numeral::Number;
use super::passage::Break;
use super::splitter::Splitter;
use super::vocabulary::{Vocabulary, is_capitalised};
use super::{Fault, check_length};
use levels::Levels;
use line::Line;
pub(super) use speakers::Speakers;
use verses::Verses;

/// The lines with text that are seen before a line is read.
const LINES_AHEAD: usize = 12;
/// A longer line is read in parts of about this many bytes.
const LINE_PART: usize = 1 << 14;
/// The words that are seen before a word is taken for a label.
pub(super) const WORDS_AHEAD: usize = 200;
/// Where nothing else tells, lines of no more characters are set as verses. Prose is wrapped at a greater width.
pub(super) const LONGEST_SET_VERSE: usize = 64;
/// A longer line has not been wrapped, so it is a paragraph.
const LONGEST_WRAPPED_LINE: usize = 120;

/// Where a word stands. Labels before it do not count.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Position {
    InClause,
    AfterMark,
    SentenceStart,
    /// At the start of both a sentence and a line.
    LineStart,
    /// The same, with no other word in the line.
    Alone,
}

impl Position {
    pub(super) fn of(splitter: &Splitter, starts_line: bool) -> Self {
        match splitter.is_between_sentences() {
            true if starts_line => Self::LineStart,
            true => Self::SentenceStart,
            false if splitter.is_after_abbreviation() => Self::InClause,
            false if splitter.last_word().ends_with(char::is_alphanumeric) => Self::InClause,
            false => Self::AfterMark,
        }
    }
}

#[derive(Default)]
pub(super) struct Plain {
    /// The start of a line whose end has not come yet.
    unfinished: String,
    is_inside_line: bool,
    lines: usize,
    blank_lines: usize,
    queue: VecDeque<Line>,
    has_begun: bool,
    is_in_heading: bool,
    /// What the line after the last one starts on the page.
    next_break: Option<Break>,
    levels: Levels,
    verses: Verses,
    speakers: Speakers,
    /// Whether tags are taken out.
    pub(super) has_markup: bool,
}

impl Plain {
    /// Takes any piece of the text.
    pub(super) fn add(&mut self, text: &str, splitter: &mut Splitter) -> Result<(), Fault> {
        for piece in text.split_inclusive('\n') {
            self.unfinished += piece;
            while let Some(length) = part_length(&self.unfinished) {
                let part: String = self.unfinished.drain(..length).collect();
                self.enqueue(part, false, splitter)?;
            }
            check_length(self.unfinished.len()).map_err(|cause| Fault::new(self.lines + 1, cause))?;
            if piece.ends_with('\n') {
                let line = mem::take(&mut self.unfinished);
                self.enqueue(line, true, splitter)?;
                self.lines += 1;
            }
        }
        Ok(())
    }

    /// Reads the waiting lines without seeing any more.
    pub(super) fn catch_up(&mut self, splitter: &mut Splitter) -> Result<(), Fault> {
        self.read_down_to(0, splitter)?;
        if self.blank_lines > 0 {
            splitter.end_paragraph(self.verses.are_counted());
        }
        Ok(())
    }

    fn enqueue(&mut self, mut text: String, ends_line: bool, splitter: &mut Splitter) -> Result<(), Fault> {
        let settings = splitter.words.settings();
        let starts_line = !mem::replace(&mut self.is_inside_line, !ends_line);
        if self.has_markup && !settings.labels.is_empty() {
            text = without_tags(&text);
        }
        if text.trim().is_empty() {
            self.blank_lines += usize::from(starts_line && ends_line);
            self.queue.back_mut().into_iter().for_each(|last| last.ends_line |= ends_line);
            return Ok(());
        }
        let mut line = Line::new(&text, settings, self.lines + 1, mem::take(&mut self.blank_lines));
        (line.starts_line, line.ends_line) = (starts_line, ends_line);
        if starts_line && ends_line && settings.section_numbers.iter().any(|shape| shape == "1") {
            self.verses.find_number(&text, &mut line, &mut self.queue);
        }
        self.queue.extend(Some(line).filter(|line| !line.words.is_empty()));
        self.read_down_to(LINES_AHEAD, splitter)
    }

    fn read_down_to(&mut self, waiting: usize, splitter: &mut Splitter) -> Result<(), Fault> {
        while self.queue.len() > waiting
            && let Some(line) = self.queue.pop_front()
        {
            if line.blank_lines > 0 {
                splitter.end_paragraph(self.verses.are_counted());
            }
            if !self.is_navigation(&line, splitter) {
                self.read(&line, splitter).map_err(|cause| Fault::new(line.place, cause))?;
            }
            self.has_begun = true;
        }
        Ok(())
    }

    /// Whether a line is a part of the web page around the text: its name, a row of links, or its foot.
    fn is_navigation(&mut self, line: &Line, splitter: &Splitter) -> bool {
        let phrases = &splitter.words.settings().navigation;
        if phrases.is_empty() || !splitter.is_between_sentences() {
            return false;
        }
        let is_link = |line: &&Line| line.could_be_links();
        let is_foot = [line].into_iter().chain(&self.queue).take_while(is_link).any(|line| line.has_any(phrases));
        let is_name = !self.has_begun && self.queue.front().is_some_and(|next| line.is_name_of_page(next));
        is_foot || is_name || line.is_row_of_numbers() || self.levels.is_in_column(line, &self.queue)
    }

    fn read(&mut self, line: &Line, splitter: &mut Splitter) -> Result<(), String> {
        let words = splitter.words;
        let opens = line.starts_line && splitter.is_between_sentences();
        let (mut index, mut has_text, mut is_heading) = (0, false, false);
        while let Some(word) = line.words.get(index) {
            let later_lines = self.queue.iter().flat_map(|line| &line.words);
            let ahead = line.words[index + 1..].iter().chain(later_lines).take(WORDS_AHEAD).map(String::as_str);
            let is_last = index + 1 == line.words.len();
            let ends_paragraph = is_last && self.queue.front().is_none_or(|next| next.blank_lines > 0);
            let starts_line = line.starts_line && !has_text;
            let position = match Position::of(splitter, starts_line) {
                Position::LineStart if is_last && line.ends_line => Position::Alone,
                position => position,
            };
            let number = Number::read(word);
            // A large numeral that is out of turn, such as `DI.` or `M.`, may be a speaker.
            let is_due = number.as_ref().is_some_and(|number| self.levels.expects(number));
            if let Some(number) = named_section(words, &line.words[index..]).filter(|_| position >= Position::LineStart)
            {
                splitter.end_sentence();
                self.enter("section", &number, position);
                index += 1;
            } else if !is_due && !ends_paragraph && self.speakers.take(words, word, position, ahead.clone()) {
                splitter.change_speaker(word);
            } else if let Some(number) =
                number.filter(|own| self.levels.is_label(word, own, (position, starts_line), ahead, splitter))
            {
                self.enter(&number.shape, &number, position);
            } else {
                if !mem::replace(&mut has_text, true) {
                    is_heading = (opens || self.is_in_heading) && line.is_heading(index, self.queue.front());
                    if mem::replace(&mut self.is_in_heading, is_heading) && !is_heading {
                        splitter.end_sentence();
                    }
                    self.verses.count(line, is_heading, &self.queue);
                    splitter.is_in_heading = is_heading;
                    self.set(line, splitter);
                }
                splitter.cite(self.verses.cite(self.levels.citation()).as_deref());
                splitter.word(word)?;
            }
            index += 1;
        }
        self.is_in_heading &= words.settings().ends_by_context;
        let is_over = |next: &Line| next.blank_lines > 0 || !next.is_in_capitals(0);
        if is_heading && self.is_in_heading && self.queue.front().is_some_and(is_over) {
            splitter.end_sentence();
        } else if line.ends_line {
            splitter.end_line();
        }
        Ok(())
    }

    /// Keeps the break before a line, unless it is only where prose was wrapped.
    fn set(&mut self, line: &Line, splitter: &mut Splitter) {
        let is_short = |line: &Line| line.characters() <= LONGEST_SET_VERSE;
        let rest = self.queue.iter().take_while(|next| next.blank_lines == 0);
        let is_verse = self.verses.are_counted() || is_short(line) && rest.take(2).all(is_short);
        let own = match line.characters() > LONGEST_WRAPPED_LINE {
            true => Some(Break::Paragraph),
            false => is_verse.then_some(Break::Line),
        };
        // A short line alone is the last of wrapped prose.
        let is_last = self.queue.front().is_none_or(|next| next.blank_lines > 0);
        let opening = own.filter(|own| *own == Break::Paragraph || !is_last);
        let due = match mem::replace(&mut self.next_break, own) {
            Some(Break::Line) => Some(Break::Line),
            before => before.or(opening).filter(|_| splitter.is_between_sentences()),
        };
        due.filter(|_| line.starts_line).into_iter().for_each(|what| splitter.start(what));
    }

    fn enter(&mut self, kind: &str, number: &Number, position: Position) {
        if position >= Position::LineStart {
            self.verses.start_again();
        }
        self.levels.enter(kind, number, position);
    }
}

/// The number in a label of two words, such as `Caput IV`.
fn named_section(words: Vocabulary, rest: &[String]) -> Option<Number> {
    let number = Number::read(rest.get(1)?)?;
    let is_whole = rest.get(2).is_none_or(|next| is_capitalised(next) || Number::read(next).is_some());
    let is_label = is_whole && !number.shape.contains('i') && words.is_among(&rest[0], &words.settings().section_words);
    is_label.then_some(number)
}

/// Where to cut a long line. It depends on the line alone, and not on the pieces that it came in.
fn part_length(line: &str) -> Option<usize> {
    let start = line.floor_char_boundary(LINE_PART);
    let spaces = line[start..].match_indices([' ', '\t']).map(|(at, _)| start + at);
    spaces.into_iter().find(|&at| at >= 2 * LINE_PART || line[..at].ends_with(char::is_lowercase))
}
