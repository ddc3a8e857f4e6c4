//! Gives each word its column.
//!
//! A line is indented one step further than the line on which the thing that it continues began. So several brackets
//! that open on one line make one step. What continues as an equal, such as the next operand of `\/` or the `else` of an
//! `if`, stands directly under a beginning that starts its line. An `if`, a condition and the inside of parentheses
//! need not start one, if they are not far to the right.

use compa_syntax::tokens::{Section, Token};
use unicode_width::UnicodeWidthStr;

use crate::words::{Part, Position, Word};
use crate::wrap::looseness;
use crate::{STEP, WIDTH};

const DECLARATION: usize = 2 * STEP;
/// Up to this column, a line may hang under a word in the middle of an earlier one.
const FURTHEST_HOOK: usize = WIDTH / 3;

/// The indentation for each kind of line inside a declaration or a group.
#[derive(Clone, Copy, Default)]
struct Level {
    closer: usize,
    /// For what follows a `;`.
    item: usize,
    /// For the next word, if that begins an expression.
    beginning: Option<usize>,
    body: usize,
    operator: usize,
    argument: usize,
    /// In `let x = …`, the binding counts as a line that is indented as far as its name.
    floor: usize,
    is_list: bool,
}

impl Level {
    fn new(closer: usize, item: usize) -> Self {
        Self { closer, item, beginning: Some(item), ..Self::default() }
    }
}

#[derive(Default)]
struct Indenter {
    level: Level,
    outer: Vec<Level>,
    /// The indentation of the current line.
    line: usize,
    /// That for the `else` that was passed last.
    last_else: usize,
}

pub(crate) fn place(words: &mut [Word]) {
    let mut indenter = Indenter::default();
    for index in 0..words.len() {
        let (word, previous) = (&words[index], index.checked_sub(1).map(|before| &words[before]));
        let (indent, comment_indent) = indenter.indents(word, previous);
        let mut start = previous.map_or(0, |previous| previous.position.end + word.spaces);
        for comment in &word.comments {
            start = after(if comment.breaks > 0 { comment_indent } else { start }, comment.text) + 1;
        }
        if word.breaks > 0 {
            start = indent;
        }
        if word.starts_line() {
            indenter.line = indent;
        }
        let position = Position { indent, comment_indent, start, end: after(start, word.text) };
        indenter.pass(word, start, previous, words.get(index + 1));
        words[index].position = position;
    }
}

/// The column after a text that starts at `start`.
pub(crate) fn after(start: usize, text: &str) -> usize {
    let width = |text: &str| if text.is_ascii() { text.len() } else { text.width() };
    text.rsplit_once('\n').map_or_else(|| start + width(text), |(_, last)| width(last))
}

fn is_operator(word: &Word) -> bool {
    !word.leads_body && looseness(word.token).is_some()
}

impl Indenter {
    /// For a line that starts with this word, and for the comments above it.
    fn indents(&self, word: &Word, previous: Option<&Word>) -> (usize, usize) {
        let level = &self.level;
        let indent = match (word.part, word.token) {
            (Part::Frame, Token::CloseBrace) => return (0, level.item.max(STEP)),
            (Part::Frame, _) => 0,
            (Part::Keyword, _) => STEP,
            (Part::Head, _) => DECLARATION,
            (_, token) if token.closes() => return (level.closer, level.item),
            (_, Token::Then | Token::Else | Token::In) => level.closer,
            _ if is_operator(word) || previous.is_some_and(is_operator) => level.beginning.unwrap_or(level.operator),
            _ => level.beginning.unwrap_or(level.argument),
        };
        (indent, indent)
    }

    fn pass(&mut self, word: &Word, column: usize, previous: Option<&Word>, next: Option<&Word>) {
        if matches!(word.part, Part::Keyword | Part::Head) {
            self.level = Level::new(DECLARATION, DECLARATION);
        }
        let (level, line) = (&mut self.level, self.line);
        let here = line.max(level.floor);
        // Where the equals of something that begins here stand.
        let equal = if word.starts_line() { line } else { here + STEP };
        let hanging = if column <= FURTHEST_HOOK && !word.starts_line() { column } else { equal };
        if level.beginning.take().is_some() {
            let hangs = previous.is_some_and(|previous| matches!(previous.token, Token::If | Token::OpenParen));
            level.operator = if hangs { hanging } else { equal };
            (level.body, level.argument) = (here + STEP, here + STEP);
        } else if previous.is_some_and(is_operator) {
            level.argument = here + STEP;
        }
        let is_followed = next.is_some_and(|next| !next.starts_line());
        match word.token {
            _ if word.part == Part::Frame => {}
            token if token.opens() => {
                let base = if level.is_list { here } else { line };
                self.open(Level::new(base, base + STEP));
            }
            token if token.closes() => drop(self.close()),
            Token::If => {
                let is_chained = !word.starts_line() && previous.is_some_and(|previous| previous.token == Token::Else);
                let closer = if is_chained { self.last_else } else { hanging };
                self.open(Level::new(closer, closer + STEP));
            }
            Token::Then => level.beginning = Some(level.item),
            Token::Else => {
                self.last_else = self.close();
                self.level.beginning = Some(self.last_else + STEP);
            }
            Token::Let => {
                let item = equal + if is_followed { "let ".len() } else { STEP };
                let floor = if word.starts_line() { item } else { 0 };
                self.open(Level { floor, is_list: word.opens_list, ..Level::new(equal, item) });
            }
            Token::In => self.level.beginning = Some(self.close()),
            Token::Semicolon => level.beginning = Some(level.item),
            Token::Comma if word.depth > 0 => level.beginning = Some(level.item),
            Token::Colon => level.operator = level.body,
            // The bars of a param stand under its `=`.
            Token::Equals if word.section == Some(Section::Param) && is_followed => level.operator = column,
            _ if word.leads_body => level.beginning = Some(level.body),
            _ => {}
        }
    }

    fn open(&mut self, level: Level) {
        self.outer.push(std::mem::replace(&mut self.level, level));
    }

    /// Leaves a group, and gives the indentation for its closer.
    fn close(&mut self) -> usize {
        std::mem::replace(&mut self.level, self.outer.pop().unwrap_or_default()).closer
    }
}
