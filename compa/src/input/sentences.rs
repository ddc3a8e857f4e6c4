//! Goes through the parts of an input, and gives their sentences in blocks.

use std::collections::VecDeque;
use std::io::Read;
use std::sync::Arc;

use super::file::File;
use super::ids::Ids;
use super::passage::Passage;
use super::splitter::Splitter;
use super::stream::TextStream;
use super::vocabulary::Vocabulary;
use super::{Content, Input, InputFormat, Item, NOTHING_TO_KEEP, Origin, Part, Warn};
use crate::batch::Block;
use crate::error::{Error, Result};
use crate::files;

/// An iterator over the blocks of sentences that can be read without waiting.
pub(super) struct Sentences<'p> {
    words: Vocabulary<'p>,
    split_at: String,
    plain: InputFormat,
    warn: Warn,
    keeps: bool,
    waiting: VecDeque<Part>,
    file: Option<File<'p>>,
    /// The name of the current part, if there are several.
    name: Option<Arc<str>>,
    has_several: bool,
    is_at_start: bool,
    ids: Ids,
    /// The length of all parts in bytes, if it is known.
    size: Option<u64>,
    /// The bytes of the parts that have ended.
    position: u64,
    count: usize,
    /// Given after the sentences that came before it.
    error: Option<Error>,
}

impl<'p> Sentences<'p> {
    pub(super) fn new(input: Input, words: Vocabulary<'p>) -> Self {
        let has_several = input.parts.len() > 1;
        Self {
            words,
            split_at: input.split_at,
            plain: input.plain,
            warn: input.warn,
            keeps: input.keeps,
            size: input.parts.iter().map(|part| part.size).sum(),
            waiting: input.parts.into(),
            file: None,
            name: None,
            has_several,
            is_at_start: true,
            ids: Ids::new(has_several),
            position: 0,
            count: 0,
            error: None,
        }
    }

    fn read(&mut self, found: &mut Vec<Content>) -> Result<()> {
        if self.file.is_none()
            && let Some(Part { origin, name, format, size }) = self.waiting.pop_front()
        {
            (self.name, self.is_at_start) = (self.has_several.then(|| name.as_str().into()), true);
            self.ids.start_part();
            let reader: Box<dyn Read + Send> = match origin {
                Origin::Reader(reader) => reader,
                Origin::Path(path) => files::open(&path).map_err(|error| Error::file("read", &path, error))?.0,
                Origin::Annotated(sentences) => {
                    for (number, sentence) in (1..).zip(sentences) {
                        if let Some((_, cause)) = self.keeps.then(|| sentence.contradiction(number)).flatten() {
                            return Err(Error::new(cause));
                        }
                        found.push(Content::Annotated(sentence));
                    }
                    return Ok(());
                }
                Origin::Sentences(_) if self.keeps => return Err(Error::new(NOTHING_TO_KEEP)),
                Origin::Sentences(sentences) => {
                    found.extend(sentences.into_iter().map(|text| Content::Text(Passage::new(text))));
                    return Ok(());
                }
            };
            let stream = TextStream::new(reader, name, size.is_none(), self.warn.clone());
            let splitter = Splitter::new(self.words, self.split_at.clone());
            self.file = Some(File::new(stream, format, self.plain, self.keeps, splitter));
        }
        self.file.as_mut().map_or(Ok(()), |file| file.read(found))
    }
}

impl Iterator for Sentences<'_> {
    type Item = Result<Block<Item>>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.error.is_some() || self.file.is_none() && self.waiting.is_empty() {
            (self.file, self.waiting) = (None, VecDeque::new());
            return self.error.take().map(Err);
        }
        let mut found = Vec::new();
        self.error = self.read(&mut found).err();
        let item = |content| Item {
            content,
            id: None,
            file: self.name.clone(),
            starts_file: std::mem::take(&mut self.is_at_start),
        };
        let mut items: Vec<_> = found.into_iter().map(item).collect();
        if let Some((id, file)) = self.ids.fill(&mut items).zip(self.file.as_ref()) {
            file.stream().warn(format_args!("has the sent_id {id}, which an earlier sentence without one was given"));
        }
        self.count += items.len();
        let position = self.position + self.file.as_ref().map_or(0, |file| file.stream().position);
        if let Some(file) = self.file.take_if(|file| file.ended) {
            if self.is_at_start && self.error.is_none() && position > self.position {
                file.stream().warn(format_args!("has no sentences"));
            }
            self.position = position;
        }
        // What has been read may hold sentences that are not finished yet.
        let estimate = |size: u64| (self.count as f64 * size as f64 / position.max(1) as f64).ceil() as usize;
        let expected = match self.file.is_none() && self.waiting.is_empty() {
            true => Some(self.count),
            false => self.size.map(|size| estimate(size).max(self.count + 1)),
        };
        Some(Ok(Block { items, expected }))
    }
}
