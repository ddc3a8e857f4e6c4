//! Where sentences come from: a file, a reader or text at hand.

mod sentences;
mod stream;

use std::fs::File;
use std::io::{Cursor, Read};
use std::path::Path;

use compa_treebank::Annotation;
use idl_pmcfg_core::Lexicon;

use crate::batch::{Block, Blocks};
use crate::choice::choice;
use crate::error::{Error, Result};
use sentences::Sentences;
use stream::TextStream;

choice! {
    /// How a text holds its sentences.
    InputFormat {
        /// One sentence a line
        Lines = "lines",
        /// Running text, which is split into sentences
        Text = "text",
        /// CoNLL-U, whose tokens, ids and comments are kept
        Conllu = "conllu",
    }
}

/// Sentences to parse. Nothing is read before it is needed, so there may be any number of them.
///
/// A file or a reader may be in UTF-8, UTF-16 or Windows-1252, with any line ends. Unless a [format](Self::format) is
/// given, it is CoNLL-U if its name or its first lines say so, and else has one sentence a line.
pub struct Input {
    content: Content,
    name: String,
    format: Option<InputFormat>,
    warn: Warn,
}

enum Content {
    /// With its length in bytes, if that is known.
    Stream(Box<dyn Read + Send>, Option<u64>),
    Sentences(Vec<String>),
}

type Warn = Box<dyn FnMut(&str) + Send>;

pub(crate) enum Item {
    Text(String),
    Annotated(Annotation),
}

impl Input {
    /// Opens a file.
    pub fn file(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let file = File::open(path).map_err(|error| Error::file("read", path, error))?;
        let size = file.metadata().ok().filter(|metadata| metadata.is_file()).map(|metadata| metadata.len());
        let is_conllu = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("conllu"));
        let input = Self::new(Content::Stream(Box::new(file), size), is_conllu.then_some(InputFormat::Conllu));
        Ok(input.named(path.display().to_string()))
    }

    /// Reads from a pipe or the like. Each sentence is parsed as soon as its end has come.
    pub fn reader(reader: impl Read + Send + 'static) -> Self {
        Self::new(Content::Stream(Box::new(reader), None), None)
    }

    /// Running text, unless another [format](Self::format) is given.
    pub fn text(text: impl Into<String>) -> Self {
        let text = text.into();
        let size = Some(text.len() as u64);
        Self::new(Content::Stream(Box::new(Cursor::new(text)), size), Some(InputFormat::Text))
    }

    /// Sentences that are not split any further, whatever the format.
    pub fn sentences(sentences: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self::new(Content::Sentences(sentences.into_iter().map(Into::into).collect()), None)
    }

    /// Says how the text holds its sentences. `None` changes nothing.
    #[must_use]
    pub fn format(self, format: impl Into<Option<InputFormat>>) -> Self {
        Self { format: format.into().or(self.format), ..self }
    }

    /// Says what messages call it.
    #[must_use]
    pub fn named(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// Says who hears of a doubt, such as an encoding that had to be guessed.
    #[must_use]
    pub fn on_warning(self, warn: impl FnMut(&str) + Send + 'static) -> Self {
        Self { warn: Box::new(warn), ..self }
    }

    fn new(content: Content, format: Option<InputFormat>) -> Self {
        Self { content, name: "the input".to_owned(), format, warn: Box::new(|_| {}) }
    }

    pub(crate) fn blocks<'p>(self, lexicon: &'p Lexicon<'p>) -> Blocks<'p, Item> {
        match self.content {
            Content::Sentences(sentences) => Block::only(sentences.into_iter().map(Item::Text).collect()),
            Content::Stream(reader, size) => {
                Box::new(Sentences::new(TextStream::new(reader, self.name, self.warn), size, self.format, lexicon))
            }
        }
    }
}
