//! Reads CoNLL-U, CoNLL-U Plus and CoNLL-X a line at a time, so that a file of any size can stream.

use crate::annotation::{Annotation, BLANK, Extra, Multiword, Row, comment_value};
use crate::layout::{COLUMNS, Layout, is_first_row};

/// The most lines that one sentence may have, comments included.
pub const MAX_LINES: usize = 10_000;

/// What is wrong with a line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
#[non_exhaustive]
pub struct ReadError {
    /// The line, counted from 1.
    pub line: usize,
    /// The fault.
    pub cause: String,
}

/// Reads a whole file. Enhanced dependencies and their empty nodes are passed over.
pub fn read(text: &str) -> Result<Vec<Annotation>, ReadError> {
    Reader::default().all(text)
}

/// Reads a file that is to be corrected and written back. Its enhanced dependencies and empty nodes display as they
/// were, and a sentence with a [contradiction](Annotation::contradiction) is refused.
pub fn read_whole(text: &str) -> Result<Vec<Annotation>, ReadError> {
    Reader { has_extras: true, ..Reader::keeping() }.all(text)
}

/// Collects lines into sentences. Give it a blank line at the end of the input.
#[derive(Debug, Default)]
pub struct Reader {
    line: usize,
    has_extras: bool,
    /// Known from a declaration or from the first row.
    layout: Option<Layout>,
    sentence: Annotation,
    /// The line of each word.
    word_lines: Vec<usize>,
    /// Whether the columns are binding.
    keeps: bool,
    sentences: usize,
}

impl Reader {
    /// A reader that also refuses a sentence with a [contradiction](Annotation::contradiction).
    pub fn keeping() -> Self {
        Self { keeps: true, ..Self::default() }
    }

    /// Whether a text, or the first lines of one, is CoNLL-U and not sentences.
    pub fn recognises(text: &str) -> bool {
        const OPENINGS: [&str; 5] = ["sent_id", "generator", "text =", "newdoc", "global.columns"];
        let is_comment = |line: &&str| line.trim_start().starts_with('#');
        let is_opening = |line: &str| OPENINGS.iter().any(|key| line.trim_start_matches(['#', ' ']).starts_with(key));
        let mut lines = text.lines().filter(|line| !line.trim().is_empty());
        lines.clone().take_while(is_comment).any(is_opening)
            || lines.find(|line| !is_comment(line)).is_some_and(is_first_row)
    }

    /// Takes the next line, and gives the sentence that it ends, if any.
    pub fn line(&mut self, line: &str) -> Result<Option<Annotation>, ReadError> {
        self.line += 1;
        if line.trim().is_empty() {
            return self.end_sentence();
        }
        self.add(line).map_err(|cause| ReadError { line: self.line, cause })?;
        Ok(None)
    }

    fn all(mut self, text: &str) -> Result<Vec<Annotation>, ReadError> {
        text.lines().chain([""]).filter_map(|line| self.line(line).transpose()).collect()
    }

    fn add(&mut self, line: &str) -> Result<(), String> {
        let sentence = &mut self.sentence;
        if sentence.comments.len() + sentence.words.len() + sentence.multiwords.len() >= MAX_LINES {
            return Err(format!("the sentence has more than the limit of {MAX_LINES} lines"));
        }
        if line.trim_start().starts_with('#') {
            // What is written has the usual columns, so the declaration would be untrue there.
            match comment_value(line.trim(), "global.columns") {
                Some(names) => self.layout = Some(Layout::declared(names)?),
                None => sentence.comments.push(line.trim().to_owned()),
            }
            return Ok(());
        }
        let layout = self.layout.get_or_insert_with(|| Layout::of_row(line));
        let (row, index) = (layout.arrange(line, sentence.words.len() + 1)?, sentence.words.len());
        if let Some((key, text)) = self.has_extras.then(|| extra(&row, index)).flatten() {
            *sentence.extras.entry(key).or_default() += &text;
        }
        let [id, form, lemma, upos, xpos, features, head, relation, _enhanced, misc] = row;
        let number = |text: &str| text.parse::<usize>().map_err(|_| format!("`{id}` is not a word id"));
        if let Some((word, node)) = id.split_once('.') {
            return number(word).and(number(node)).map(drop);
        }
        let (first, last) = id.split_once('-').map_or((&*id, None), |(first, last)| (first, Some(last)));
        if number(first)? != index + 1 {
            return Err(format!("expected the id {}, found `{id}`; one blank line ends each sentence", index + 1));
        }
        if let Some(last) = last {
            let words = index..number(last)?;
            if words.len() < 2 || sentence.multiwords.last().is_some_and(|earlier| earlier.words.end > index) {
                return Err(format!("the token `{id}` must hold two or more words that no other token holds"));
            }
            sentence.multiwords.push(Multiword { words, form, misc });
            return Ok(());
        }
        let head = match &*head {
            BLANK => None,
            _ => Some(head.parse().map_err(|_| format!("the head `{head}` is not a number"))?),
        };
        sentence.words.push(Row { form, lemma, upos, xpos, features, head, relation, misc });
        self.word_lines.push(self.line);
        Ok(())
    }

    fn end_sentence(&mut self) -> Result<Option<Annotation>, ReadError> {
        let length = self.sentence.words.len();
        if let Some(token) = self.sentence.multiwords.last().filter(|token| token.words.end > length) {
            let cause = format!("the sentence ends before word {} of the token `{}`", token.words.end, token.form);
            return Err(ReadError { line: self.line, cause });
        }
        self.sentences += usize::from(length > 0);
        if let Some((word, cause)) = self.keeps.then(|| self.sentence.contradiction(self.sentences)).flatten() {
            return Err(ReadError { line: self.word_lines[word], cause });
        }
        for (word, line) in self.sentence.words.iter().zip(self.word_lines.drain(..)) {
            if let Some(head) = word.head.filter(|&head| head > length) {
                return Err(ReadError { line, cause: format!("the head {head} is past the last word, {length}") });
            }
        }
        // Comments that stand alone belong to the next sentence.
        Ok((length > 0).then(|| std::mem::take(&mut self.sentence)))
    }
}

/// What a row has beyond the basic tree. `index` is that of the next word.
fn extra(row: &[String; COLUMNS], index: usize) -> Option<(Extra, String)> {
    let [id, _, _, _, _, features, _, _, enhanced, _] = row;
    match id {
        _ if id.contains('.') => Some((Extra::EmptyNodes(index), row.join("\t") + "\n")),
        _ if id.contains('-') => (features != BLANK).then(|| (Extra::TokenFeatures(index), features.clone())),
        // CoNLL-X has a bare number here.
        _ => enhanced.contains(':').then(|| (Extra::Enhanced(index), enhanced.clone())),
    }
}
