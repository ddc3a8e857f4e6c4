//! Where sentences come from: a file, a reader or text at hand.

mod ids;
mod sentences;
mod stream;

use std::io::{Cursor, Read};
use std::path::Path;
use std::sync::Arc;

use compa_treebank::Annotation;
use idl_pmcfg_core::Lexicon;

use crate::batch::{Block, Blocks};
use crate::choice::choice;
use crate::error::{Error, Result};
use crate::files;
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
    pub(crate) warn: Warn,
}

enum Content {
    /// With its length in bytes, if that is known.
    Stream(Box<dyn Read + Send>, Option<u64>),
    Sentences(Vec<String>),
}

type Warn = Arc<dyn Fn(&str) + Send + Sync>;

pub(crate) enum Item {
    Text(String),
    Annotated(Annotation),
}

impl Input {
    /// Opens a file, or standard input for `-`.
    pub fn file(path: impl AsRef<Path>) -> Result<Self> {
        const CONLL_ENDINGS: [&str; 4] = ["conllu", "conllup", "conll", "conllx"];
        let path = path.as_ref();
        let (reader, size) = files::open(path).map_err(|error| Error::file("read", path, error))?;
        let is_conllu =
            CONLL_ENDINGS.iter().any(|known| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(known)));
        Ok(Self::new(Content::Stream(reader, size), is_conllu.then_some(InputFormat::Conllu)).named(files::name(path)))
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
    pub fn on_warning(self, warn: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Self { warn: Arc::new(warn), ..self }
    }

    fn new(content: Content, format: Option<InputFormat>) -> Self {
        Self { content, name: "the input".to_owned(), format, warn: Arc::new(|_| {}) }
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
