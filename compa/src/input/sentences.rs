//! Cuts a stream of text into sentences.

use std::mem;
use std::path::Path;

use compa_treebank::Reader;
use idl_pmcfg_core::Lexicon;

use super::ids::Ids;
use super::stream::TextStream;
use super::{InputFormat, Item};
use crate::batch::Block;
use crate::error::{Error, Result};

/// The most text in one sentence or one line of CoNLL-U. Past it the input is not what it is taken for.
const MAX_SENTENCE_BYTES: usize = 1 << 20;

/// An iterator over the blocks of sentences that can be read without waiting.
pub(super) struct Sentences<'p> {
    stream: TextStream,
    /// The length of the stream in bytes, if it is a file.
    size: Option<u64>,
    /// Where none is given, the first lines decide.
    format: Option<InputFormat>,
    lexicon: &'p Lexicon<'p>,
    /// What has been read while the format is not known.
    opening: String,
    conllu: Reader,
    ids: Ids,
    /// The start of a sentence, or of a line of CoNLL-U, whose end has not come yet.
    unfinished: String,
    line: usize,
    line_is_blank: bool,
    count: usize,
    /// Given after the sentences that came before it.
    error: Option<Error>,
}

impl<'p> Sentences<'p> {
    pub(super) fn new(
        stream: TextStream,
        size: Option<u64>,
        format: Option<InputFormat>,
        lexicon: &'p Lexicon<'p>,
    ) -> Self {
        Self {
            stream,
            size,
            format,
            lexicon,
            opening: String::new(),
            conllu: Reader::default(),
            ids: Ids::default(),
            unfinished: String::new(),
            line: 1,
            line_is_blank: true,
            count: 0,
            error: None,
        }
    }

    fn read(&mut self, items: &mut Vec<Item>) -> Result<()> {
        let mut text = self.stream.read().map_err(|error| self.fault(error))?;
        if text.contains('\0') {
            return Err(self.fault("it is not text"));
        }
        if self.stream.ended {
            text.push_str("\n\n");
        }
        if self.format.is_none() {
            // Comments alone do not tell, and the line that does may be long in coming.
            let tells = text.lines().map(str::trim).any(|line| !line.is_empty() && !line.starts_with('#'));
            self.opening += &text;
            if !tells && !self.stream.ended && self.opening.len() <= MAX_SENTENCE_BYTES {
                return Ok(());
            }
            text = mem::take(&mut self.opening);
            self.format = Some(if Reader::recognises(&text) { InputFormat::Conllu } else { InputFormat::Lines });
        }
        text.split_inclusive('\n').try_for_each(|piece| self.add(piece, items))
    }

    /// Takes a line or a part of one.
    fn add(&mut self, mut piece: &str, items: &mut Vec<Item>) -> Result<()> {
        let ends_line = piece.ends_with('\n');
        self.line_is_blank &= piece.trim().is_empty();
        if self.format == Some(InputFormat::Text) {
            while let Some(length) = self.lexicon.sentence_length(piece) {
                self.unfinished.push_str(&piece[..length]);
                items.push(Item::Text(mem::take(&mut self.unfinished)));
                piece = &piece[length..];
            }
        }
        self.unfinished.push_str(piece);
        if self.unfinished.len() > MAX_SENTENCE_BYTES {
            let (line, limit) = (self.line, MAX_SENTENCE_BYTES >> 20);
            let hint = if self.format == Some(InputFormat::Lines) { "; is it --input-format text?" } else { "" };
            return Err(self.fault(format_args!("line {line}: the sentence is past the limit of {limit} MiB{hint}")));
        }
        if !ends_line {
            return Ok(());
        }
        match self.format {
            Some(InputFormat::Conllu) => {
                let sentence = self.conllu.line(&mem::take(&mut self.unfinished));
                items.extend(sentence.map_err(|error| self.fault(error))?.map(Item::Annotated));
            }
            Some(InputFormat::Text) if !self.line_is_blank => {}
            _ => items
                .extend(Some(mem::take(&mut self.unfinished)).filter(|text| !text.trim().is_empty()).map(Item::Text)),
        }
        (self.line, self.line_is_blank) = (self.line + 1, true);
        Ok(())
    }

    fn fault(&self, cause: impl std::fmt::Display) -> Error {
        Error::file("read", Path::new(&self.stream.name), cause)
    }
}

impl Iterator for Sentences<'_> {
    type Item = Result<Block<Item>>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.error.is_some() || self.stream.ended {
            self.stream.ended = true;
            return self.error.take().map(Err);
        }
        let mut items = Vec::new();
        self.error = self.read(&mut items).err();
        let annotations =
            items.iter_mut().filter_map(|item| if let Item::Annotated(one) = item { Some(one) } else { None });
        if let Some(id) = self.ids.fill(annotations.collect()) {
            (self.stream.warn)(&format!(
                "{} has the sent_id {id}, which an earlier sentence without one was given",
                self.stream.name
            ));
        }
        self.count += items.len();
        let estimate = |size: u64| (self.count as f64 * size as f64 / self.stream.position.max(1) as f64).ceil();
        Some(Ok(Block { items, expected: self.size.map(|size| self.count.max(estimate(size) as usize)) }))
    }
}
