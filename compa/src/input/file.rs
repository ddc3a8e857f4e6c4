//! Cuts one stream of text into sentences, with the reader for its format.

use std::mem;
use std::path::Path;

use compa_treebank::Reader as Conllu;

use super::html::Html;
use super::markup::{first_tag, format_of};
use super::passage::Passage;
use super::plain::Plain;
use super::splitter::Splitter;
use super::stream::TextStream;
use super::tei::Tei;
use super::tess::Tess;
use super::{Content, Fault, InputFormat, MAX_SENTENCE_BYTES, NOTHING_TO_KEEP, check_length};
use crate::Choice;
use crate::error::{Error, Result};

pub(super) struct File<'p> {
    /// `None` once the TEI reader has it.
    stream: Option<TextStream>,
    reader: Reader,
    /// The format if none is asked for or shown.
    plain: InputFormat,
    splitter: Splitter<'p>,
    /// The start of a line whose end has not come yet, or all that has been read while the format is not known.
    unfinished: String,
    lines: usize,
    has_warned: bool,
    keeps: bool,
    pub(super) ended: bool,
}

enum Reader {
    /// With the format that was asked for.
    Undecided(Option<InputFormat>),
    Lines,
    Conllu(Conllu),
    Tess(Tess),
    Text(Box<Plain>, Option<Html>),
    Tei(Box<Tei>),
}

impl<'p> File<'p> {
    pub(super) fn new(
        stream: TextStream,
        format: Option<InputFormat>,
        plain: InputFormat,
        keeps: bool,
        splitter: Splitter<'p>,
    ) -> Self {
        let (stream, reader, unfinished) = (Some(stream), Reader::Undecided(format), String::new());
        Self { stream, reader, plain, splitter, unfinished, lines: 0, has_warned: false, keeps, ended: false }
    }

    pub(super) fn stream(&self) -> &TextStream {
        match (&self.reader, &self.stream) {
            (Reader::Tei(tei), _) => tei.stream(),
            (_, stream) => stream.as_ref().expect("only the TEI reader takes the stream"),
        }
    }

    /// Adds the sentences that can be read after waiting once. Those before a fault are added too.
    pub(super) fn read(&mut self, found: &mut Vec<Content>) -> Result<()> {
        let result = self.step(found);
        match (&result, &mut self.reader) {
            (Ok(()), _) if self.ended => self.splitter.end_sentence(),
            (Ok(()), _) => {}
            (Err(_), reader) => {
                if let Reader::Text(plain, _) = reader
                    && !self.splitter.is_too_long()
                {
                    // The first fault is the one to report.
                    let _ = plain.catch_up(&mut self.splitter);
                }
                self.splitter.break_off();
            }
        }
        found.extend(self.splitter.finished.drain(..).map(Content::Text));
        result.map_err(|fault| Error::file("read", Path::new(&self.stream().name), fault.0))
    }

    fn step(&mut self, found: &mut Vec<Content>) -> std::result::Result<(), Fault> {
        if let Reader::Tei(tei) = &mut self.reader {
            self.ended = tei.read(&mut self.splitter)?;
            return Ok(());
        }
        let Some(stream) = &mut self.stream else { return Ok(()) };
        let mut text = stream.read().map_err(|error| Fault(error.to_string()))?;
        let (ended, is_waiting) = (stream.ended, stream.is_waiting);
        if let Reader::Undecided(asked) = self.reader {
            // Comments alone do not tell, and the line that does may be long in coming.
            let is_comment = |line: &str| asked.is_none() && line.starts_with('#');
            let tells = text.lines().map(str::trim).any(|line| !line.is_empty() && !is_comment(line));
            self.unfinished += &text;
            if !tells && !ended && self.unfinished.len() <= MAX_SENTENCE_BYTES {
                return Ok(());
            }
            text = mem::take(&mut self.unfinished);
            self.reader = match self.format(asked, &text) {
                InputFormat::Conllu if self.keeps => self.unsplit(Reader::Conllu(Conllu::keeping())),
                _ if self.keeps && !text.trim().is_empty() => return Err(Fault(NOTHING_TO_KEEP.to_owned())),
                InputFormat::Lines => self.unsplit(Reader::Lines),
                InputFormat::Conllu => self.unsplit(Reader::Conllu(Conllu::default())),
                InputFormat::Tess => Reader::Tess(Tess::default()),
                InputFormat::Text => Reader::Text(Box::default(), None),
                InputFormat::Html => Reader::Text(Box::default(), Some(Html::default())),
                InputFormat::Tei => {
                    if let Some(stream) = self.stream.take() {
                        self.reader = Reader::Tei(Box::new(Tei::new(text, stream)));
                    }
                    return Ok(());
                }
            };
        }
        self.ended = ended;
        text += if ended { "\n\n" } else { "" };
        if matches!(self.reader, Reader::Lines | Reader::Text(_, None)) {
            self.look_for_markup(&text);
        }
        let Reader::Text(plain, html) = &mut self.reader else {
            return text.split_inclusive('\n').try_for_each(|piece| self.add(piece, found));
        };
        self.lines += text.matches('\n').count();
        plain.has_markup = html.is_none();
        let text = html.as_mut().map(|html| html.text(&text, ended)).unwrap_or(text);
        plain.add(&text, &mut self.splitter)?;
        if ended || is_waiting { plain.catch_up(&mut self.splitter) } else { Ok(()) }
    }

    /// A document of markup is never read as plain text, unless its tags are words of the grammar.
    fn format(&self, asked: Option<InputFormat>, opening: &str) -> InputFormat {
        let first_word = opening.split_whitespace().next().unwrap_or("");
        let is_text = self.splitter.words.has_tag(first_word);
        match (asked, format_of(opening).filter(|_| !is_text)) {
            (None, Some(format)) => format,
            (Some(InputFormat::Text), Some(format)) => {
                let name = InputFormat::ALL.iter().find(|choice| choice.0 == format).map_or("", |choice| choice.1);
                self.stream().warn(format_args!("has markup, so it is read as --input-format {name} and not as text"));
                format
            }
            (Some(format), _) => format,
            (None, None) if Conllu::recognises(opening) => InputFormat::Conllu,
            (None, None) => self.plain,
        }
    }

    /// A reader that keeps the sentences as they are given.
    fn unsplit(&self, reader: Reader) -> Reader {
        if !self.splitter.split_at.is_empty() {
            self.stream().warn("is not read as running text, so --split-at has no effect; see --input-format");
        }
        reader
    }

    fn look_for_markup(&mut self, text: &str) {
        if self.has_warned || !text.contains(['<', '&']) {
            return;
        }
        let is_foreign = |tag: &&str| !self.splitter.words.has_tag(tag);
        let mut lines = (self.lines + 1..).zip(text.lines());
        if let Some((line, tag)) = lines.find_map(|(number, line)| Some((number, first_tag(line).filter(is_foreign)?)))
        {
            self.has_warned = true;
            self.stream().warn(format_args!(
                "has the markup `{tag}` in line {line}, but is read as plain text; is it --input-format html or tei?"
            ));
        }
    }

    /// Takes a line or a part of one, for the formats that go line by line.
    fn add(&mut self, piece: &str, found: &mut Vec<Content>) -> std::result::Result<(), Fault> {
        self.unfinished += piece;
        let number = self.lines + 1;
        let hint = if matches!(self.reader, Reader::Lines) { "; is it --input-format text?" } else { "" };
        check_length(self.unfinished.len()).map_err(|cause| Fault::new(number, cause + hint))?;
        if !piece.ends_with('\n') {
            return Ok(());
        }
        self.lines = number;
        let line = mem::take(&mut self.unfinished);
        match &mut self.reader {
            Reader::Conllu(conllu) => {
                found.extend(conllu.line(&line).map_err(|error| Fault(error.to_string()))?.map(Content::Annotated));
            }
            Reader::Tess(tess) => {
                let is_cited = tess.line(&line, &mut self.splitter).map_err(|cause| Fault::new(number, cause))?;
                if !is_cited && !mem::replace(&mut self.has_warned, true) {
                    self.stream().warn(format_args!("has no citation in line {number}, so it keeps the one before"));
                }
            }
            _ if line.trim().is_empty() => {}
            _ => found.push(Content::Text(Passage::new(line))),
        }
        Ok(())
    }
}
