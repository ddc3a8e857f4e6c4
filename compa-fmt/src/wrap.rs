//! Breaks each line that is too long once, at its outermost and loosest joint.

use std::ops::Range;

use compa_syntax::tokens::{Section, Token};

use crate::WIDTH;
use crate::words::{Part, Word};

/// A line that is indented further gains too little from a break. This also bounds the number of rounds.
const DEEPEST: usize = WIDTH / 2;
/// Brackets around less than this are not worth three lines.
const NARROWEST_GROUP: usize = WIDTH / 3;

/// For a word that stands between two operands, how loosely it holds them.
pub(crate) fn looseness(token: Token) -> Option<u8> {
    use Token::*;
    Some(match token {
        Arrow | DoubleArrow => 9,
        Bar => 8,
        Vee => 7,
        DoubleBar => 6,
        DoublePlus => 5,
        Or => 4,
        And => 3,
        DoubleEquals | Plus => 2,
        Bang | DoubleStar => 1,
        _ => return None,
    })
}

/// Says whether it added a break. An entry of the lexicon is left on its line, however long.
pub(crate) fn break_long_lines(words: &mut [Word]) -> bool {
    let (mut breaks, mut start) = (Vec::new(), 0);
    for line in words.chunk_by(|_, next| !next.starts_line()) {
        let (first, last) = (&line[0], &line[line.len() - 1]);
        let is_fixed = first.is_in_entry || first.part == Part::Frame || first.position.indent > DEEPEST;
        // The columns of a string over several lines are its own.
        if last.position.end > WIDTH && !is_fixed && !line.iter().any(|word| word.text.contains('\n')) {
            breaks.extend(Line { words, range: start..start + line.len() }.breaks());
        }
        start += line.len();
    }
    breaks.into_iter().fold(false, |is_changed, index| words[index].break_line() | is_changed)
}

struct Line<'w, 's> {
    words: &'w [Word<'s>],
    range: Range<usize>,
}

impl Line<'_, '_> {
    /// The words that are to start a line.
    fn breaks(&self) -> Vec<usize> {
        let mut depths: Vec<usize> = self.words[self.range.clone()].iter().map(|word| word.depth).collect();
        depths.sort_unstable();
        depths.dedup();
        let at_depth = |depth| {
            let (words, mut joints) = (self.words, self.range.clone().skip(1).collect::<Vec<_>>());
            // A joint is named by the word after it.
            joints.retain(|&index| words[index - 1].depth == depth && words[index].depth == depth);
            self.between_items(&joints)
                .or_else(|| self.after_attributes(&joints))
                .or_else(|| self.before_short_body(&joints))
                .or_else(|| self.at_keywords(depth))
                .or_else(|| self.at_operators(&joints))
                .or_else(|| self.inside_brackets(depth))
                .or_else(|| self.before_body(&joints))
                .or_else(|| self.before_argument(&joints))
        };
        depths.into_iter().take(DEEPEST).find_map(at_depth).unwrap_or_default()
    }

    fn column(&self, index: usize) -> usize {
        self.words[index].position.start
    }

    /// The last of these joints that leaves a line that fits before it, or else the first.
    fn last_fitting(&self, joints: &[usize]) -> Option<usize> {
        joints.iter().rfind(|&&index| self.words[index - 1].position.end <= WIDTH).or(joints.first()).copied()
    }

    /// Whether the rest would fit on a line of its own.
    fn rest_fits(&self, index: usize) -> bool {
        let end = self.words[self.range.end - 1].position.end;
        self.words[index].position.indent + end.saturating_sub(self.column(index)) <= WIDTH
    }

    /// The joints at which lines end if each is filled.
    fn filled(&self, joints: &[usize]) -> Option<Vec<usize>> {
        let (mut breaks, mut shift) = (Vec::new(), 0);
        for (&joint, &next) in joints.iter().zip(joints.iter().skip(1).chain([&self.range.end])) {
            if self.words[next - 1].position.end > WIDTH + shift {
                shift = self.column(joint).saturating_sub(self.words[joint].position.indent);
                breaks.push(joint);
            }
        }
        some(breaks)
    }

    fn select(&self, joints: &[usize], test: impl Fn(&Word, &Word) -> bool) -> Vec<usize> {
        joints.iter().copied().filter(|&index| test(&self.words[index - 1], &self.words[index])).collect()
    }

    fn between_items(&self, joints: &[usize]) -> Option<Vec<usize>> {
        let items = self.select(joints, |before, word| before.token == Token::Semicolon && word.token != before.token);
        // Tags and includes are short, and share their lines.
        if self.words[*items.first()?].depth == 0 { self.filled(&items) } else { Some(items) }
    }

    fn after_attributes(&self, joints: &[usize]) -> Option<Vec<usize>> {
        let is_name = |index: usize| self.words[index].part == Part::Head && self.words[index + 1].token.opens();
        Some(vec![joints.iter().copied().find(|&index| is_name(index))?])
    }

    fn bodies(&self, joints: &[usize]) -> Vec<usize> {
        // A param's constructors stay beside its name.
        self.select(joints, |before, _| before.leads_body && before.section != Some(Section::Param))
    }

    fn before_short_body(&self, joints: &[usize]) -> Option<Vec<usize>> {
        let body = self.bodies(joints).into_iter().find(|&index| self.rest_fits(index))?;
        (self.words[body - 1].position.end <= WIDTH).then(|| vec![body])
    }

    fn before_body(&self, joints: &[usize]) -> Option<Vec<usize>> {
        Some(vec![self.last_fitting(&self.bodies(joints))?])
    }

    /// Breaks before `joints`. If a body holds them, that gets a line of its own first.
    fn inside_body(&self, joints: Vec<usize>) -> Option<Vec<usize>> {
        let first = *joints.first()?;
        let is_body = |&index: &usize| self.words[index - 1].depth == self.words[first].depth;
        let before: Vec<usize> = (self.range.start + 1..first).filter(is_body).collect();
        self.before_body(&before).or(Some(joints))
    }

    fn at_keywords(&self, depth: usize) -> Option<Vec<usize>> {
        let keywords = |wanted: &[Token]| {
            let is_wanted =
                |&index: &usize| self.words[index].depth == depth && wanted.contains(&self.words[index].token);
            self.range.clone().skip(1).filter(is_wanted).collect()
        };
        let first_in = Vec::into_iter(keywords(&[Token::In])).take(1).collect();
        [first_in, keywords(&[Token::Else]), keywords(&[Token::Then])].into_iter().find_map(|at| self.inside_body(at))
    }

    fn at_operators(&self, joints: &[usize]) -> Option<Vec<usize>> {
        // Before the body of a rule stand only patterns and types, which are broken last.
        let body = self.bodies(joints).into_iter().rfind(|&index| self.words[index - 1].position.end <= WIDTH);
        let joints = &joints[joints.partition_point(|&index| Some(index) < body)..];
        let hold = |word: &Word| looseness(word.token).filter(|&looseness| looseness > 1 && !word.leads_body);
        let loosest = joints.iter().filter_map(|&index| hold(&self.words[index])).max()?;
        let operators = self.select(joints, |_, word| hold(word) == Some(loosest));
        let is_choice = self.words[operators[0]].token == Token::Vee;
        self.inside_body(if is_choice { operators } else { self.filled(&operators)? })
    }

    /// Gives each item of the widest pair of brackets a line.
    fn inside_brackets(&self, depth: usize) -> Option<Vec<usize>> {
        let pairs = self.range.clone().filter_map(|index| {
            let opener = Some(&self.words[index]).filter(|word| word.depth == depth && word.token.opens())?;
            let closer = opener.closer.filter(|&closer| closer < self.range.end && closer > index + 1)?;
            let width = self.column(closer).saturating_sub(self.column(index));
            // What parentheses hold is first tried on a line of its own, with them.
            let is_apt = opener.token != Token::OpenParen || width + opener.position.indent >= WIDTH;
            (width >= NARROWEST_GROUP && is_apt && opener.position.end <= WIDTH).then_some((width, index, closer))
        });
        let (_, opener, closer) = pairs.max()?;
        let starts_item = |&index: &usize| {
            let before = &self.words[index - 1];
            before.depth == depth + 1 && before.token == Token::Semicolon
        };
        Some((opener + 1..closer).filter(starts_item).chain([opener + 1, closer]).collect())
    }

    fn before_argument(&self, joints: &[usize]) -> Option<Vec<usize>> {
        self.filled(&self.select(joints, |before, word| {
            let is_atom = |token| matches!(token, Token::Name(_) | Token::Text(_) | Token::Number(_));
            let follows_operand = is_atom(before.token) || before.token.closes() || before.token == Token::Comma;
            word.part == Part::Body && follows_operand && (is_atom(word.token) || word.token == Token::OpenParen)
        }))
    }
}

fn some(breaks: Vec<usize>) -> Option<Vec<usize>> {
    Some(breaks).filter(|breaks| !breaks.is_empty())
}
