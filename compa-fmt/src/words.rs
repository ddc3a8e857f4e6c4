//! Reads a file as words: its tokens, each with the comments and line breaks before it and its part in the syntax.

use compa_syntax::Dialect;
use compa_syntax::tokens::{Section, Token, Tokens};

use crate::spacing;

pub(crate) struct Word<'s> {
    pub(crate) token: Token<'s>,
    pub(crate) text: &'s str,
    pub(crate) comments: Vec<Comment<'s>>,
    /// The line breaks directly before it. Two make a blank line.
    pub(crate) breaks: usize,
    /// The spaces before it, unless it starts a line.
    pub(crate) spaces: usize,
    pub(crate) part: Part,
    pub(crate) section: Option<Section>,
    /// Whether it belongs to a `lin` without arguments.
    pub(crate) is_in_entry: bool,
    /// How many groups hold it. A group is a pair of brackets, `let … in` or `if … then … else`.
    pub(crate) depth: usize,
    /// If it opens a group, the index of the word that closes it.
    pub(crate) closer: Option<usize>,
    /// Whether it opens a group with a `;`.
    pub(crate) opens_list: bool,
    /// Whether a whole expression follows it as its body, as after `=`, `do` or the arrow of a function.
    pub(crate) leads_body: bool,
    pub(crate) position: Position,
}

/// Where a word comes to stand.
#[derive(Clone, Copy, Default)]
pub(crate) struct Position {
    /// The indentation of a line that starts with it.
    pub(crate) indent: usize,
    /// That of the comments above it.
    pub(crate) comment_indent: usize,
    pub(crate) start: usize,
    pub(crate) end: usize,
}

pub(crate) struct Comment<'s> {
    pub(crate) text: &'s str,
    pub(crate) breaks: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    /// `concrete Name = {`, the last `}`, or the end of the file.
    Frame,
    /// The keyword of a section.
    Keyword,
    /// The first word of a declaration. In a `lin`, the attributes and the name.
    Head,
    Body,
}

impl Word<'_> {
    pub(crate) fn starts_line(&self) -> bool {
        self.breaks > 0 || self.comments.iter().any(|comment| comment.breaks > 0)
    }

    /// Makes it start a line, and says whether that is a change.
    pub(crate) fn break_line(&mut self) -> bool {
        let is_new = !self.starts_line();
        self.breaks += usize::from(is_new);
        is_new
    }

    fn join_line(&mut self) {
        if self.comments.is_empty() {
            self.breaks = 0;
        }
    }

    fn drop_blank_line_above(&mut self) {
        let mut breaks = self.comments.iter_mut().map(|comment| &mut comment.breaks).chain([&mut self.breaks]);
        if let Some(first) = breaks.find(|breaks| **breaks > 0) {
            *first = 1;
        }
    }
}

/// The words of a file without syntax errors. The last is empty, and has the comments at the end of the file.
pub(crate) fn read(text: &str) -> Vec<Word<'_>> {
    let Tokens { all, declarations } = Tokens::new(text, Dialect::Compa);
    let mut read_to = 0;
    let tokens = all.into_iter().chain([(text.len(), Token::End, text.len())]);
    let words = tokens
        .map(|(start, token, end)| word(token, &text[start..end], &text[std::mem::replace(&mut read_to, end)..start]));
    let mut words: Vec<Word> = words.collect();
    for (section, range) in declarations {
        declaration(&mut words[range], section);
    }
    // The parser supplies a `table` that is not written.
    words.retain(|word| !word.text.is_empty() || word.token == Token::End);
    frame(&mut words);
    groups(&mut words);
    spacing::space(&mut words);
    fixed_breaks(&mut words);
    words
}

fn word<'s>(token: Token<'s>, text: &'s str, mut gap: &'s str) -> Word<'s> {
    let breaks = |space: &str| space.matches('\n').count().min(2);
    let mut comments = Vec::new();
    while let Some(start) = gap.find(['-', '{']) {
        let (space, rest) = gap.split_at(start);
        let length = match rest.strip_prefix("{-") {
            Some(inside) => inside.find("-}").map(|end| end + "{--}".len()),
            None => rest.find('\n'),
        };
        let (comment, after) = rest.split_at(length.unwrap_or(rest.len()));
        comments.push(Comment { text: comment.trim_end(), breaks: breaks(space) });
        gap = after;
    }
    Word {
        token,
        text,
        comments,
        breaks: breaks(gap),
        spaces: 1,
        part: if token == Token::Semicolon { Part::Body } else { Part::Keyword },
        section: None,
        is_in_entry: false,
        depth: 0,
        closer: None,
        opens_list: false,
        leads_body: false,
        position: Position::default(),
    }
}

fn declaration(words: &mut [Word], section: Option<Section>) {
    let is_lin = section == Some(Section::Lin);
    let signature = words.iter().position(|word| is_lin && matches!(word.token, Token::OpenParen | Token::Colon));
    let is_in_entry = signature.is_some_and(|first| words[first].token == Token::Colon);
    for (index, word) in words.iter_mut().enumerate() {
        let part = if index < signature.unwrap_or(1) { Part::Head } else { Part::Body };
        (word.part, word.section, word.is_in_entry) = (part, section, is_in_entry);
    }
}

fn frame(words: &mut [Word]) {
    let open = words.iter().position(|word| word.token == Token::OpenBrace).unwrap_or(0);
    let close = words.iter().rposition(|word| word.token == Token::CloseBrace).unwrap_or(0);
    for index in (0..=open).chain(close..words.len()) {
        words[index].part = Part::Frame;
    }
}

/// What is known of the inside of a group so far.
#[derive(Default)]
struct Group {
    opener: Option<usize>,
    /// The arrow that will end the variables of a `\` or a `\\`.
    binder_end: Option<Token<'static>>,
    is_in_type: bool,
}

/// Pairs the ends of each group, and tells the arrows that lead a body from those of a type.
fn groups(words: &mut [Word]) {
    let (mut outer, mut group) = (Vec::new(), Group::default());
    for index in 0..words.len() {
        let token = words[index].token;
        if words[index].part != Part::Body {
            group = Group::default();
            continue;
        }
        if let Some(opener) = group.opener.filter(|_| token.closes() || matches!(token, Token::In | Token::Else)) {
            words[opener].closer = Some(index);
            group = outer.pop().unwrap_or_default();
        }
        words[index].depth = outer.len().saturating_sub(usize::from(token == Token::Then));
        match token {
            _ if token.opens() || matches!(token, Token::Let | Token::If) => {
                outer.push(std::mem::replace(&mut group, Group { opener: Some(index), ..Group::default() }));
            }
            Token::Semicolon => {
                group.opener.inspect(|&opener| words[opener].opens_list = true);
                group.is_in_type = false;
            }
            Token::Backslash => group.binder_end = Some(Token::Arrow),
            Token::DoubleBackslash => group.binder_end = Some(Token::DoubleArrow),
            Token::Colon => group.is_in_type = true,
            _ if matches!(token, Token::Equals | Token::Do)
                || group.binder_end == Some(token)
                || (token == Token::DoubleArrow && !group.is_in_type) =>
            {
                words[index].leads_body = true;
                (group.binder_end, group.is_in_type) = (None, false);
            }
            _ => {}
        }
    }
}

/// Adds and removes the line breaks that are not the writer's choice.
fn fixed_breaks(words: &mut [Word]) {
    for index in 1..words.len() {
        let (before, after) = words.split_at_mut(index);
        let (previous, word) = (&before[index - 1], &mut after[0]);
        let may_share_line = match word.section {
            Some(Section::Include) => true,
            Some(Section::Tags | Section::Terms) => previous.part != Part::Keyword,
            _ => false,
        };
        match (word.part, word.token) {
            (_, Token::Semicolon | Token::Comma | Token::Dot) => word.join_line(),
            (Part::Frame, Token::CloseBrace | Token::End) | (Part::Keyword, _) => drop(word.break_line()),
            (Part::Frame, _) => word.join_line(),
            (Part::Head, _) if previous.part != Part::Head && !may_share_line => drop(word.break_line()),
            (_, token) if token.closes() && previous.token.opens() => word.join_line(),
            _ => {}
        }
        if previous.token.opens() || previous.part == Part::Keyword {
            word.drop_blank_line_above();
        }
        if word.token.closes() || word.token == Token::End {
            word.breaks = word.breaks.min(1);
        }
        if let Some(closer) = previous.closer.filter(|_| previous.token.opens() && word.starts_line()) {
            words[closer].break_line();
        }
    }
}
