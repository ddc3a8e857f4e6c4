//! Where sentences come from: a file, a reader or text at hand.

mod file;
mod html;
mod ids;
mod markup;
mod numeral;
mod passage;
mod plain;
mod sentences;
mod splitter;
mod stream;
mod tei;
mod tess;
#[cfg(test)]
mod tests;
mod vocabulary;

use std::fmt::Display;
use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use compa_treebank::Annotation;

use crate::batch::Blocks;
use crate::choice::choice;
use crate::error::{Error, Result};
use crate::files;
pub(crate) use passage::{Break, Citation, Passage};
use sentences::Sentences;
pub(crate) use vocabulary::Vocabulary;

/// The most text in one sentence, or in one line of CoNLL-U. Past it the input is not what it is taken for.
const MAX_SENTENCE_BYTES: usize = 1 << 20;
const NOTHING_TO_KEEP: &str = "--keep needs CoNLL-U input, such as --format conllu writes";

choice! {
    /// How a text holds its sentences.
    InputFormat {
        /// One sentence a line
        Lines = "lines",
        /// Running text, which is split into sentences
        Text = "text",
        /// CoNLL-U, whose tokens, ids and comments are kept
        Conllu = "conllu",
        /// An edition in TEI XML
        Tei = "tei",
        /// Tesserae's lines, each with its citation
        Tess = "tess",
        /// A web page with running text
        Html = "html",
    }
}

impl InputFormat {
    /// The format that a file's ending or its text shows, if it is more than plain text.
    pub(crate) fn shown_by(path: Option<&Path>, text: &str) -> Option<Self> {
        let is_conllu = || compa_treebank::Reader::recognises(text).then_some(Self::Conllu);
        path.and_then(Self::of).or_else(|| markup::format_of(text)).or_else(is_conllu)
    }

    fn of(path: &Path) -> Option<Self> {
        match &*path.extension()?.to_str()?.to_ascii_lowercase() {
            "conllu" | "conllup" | "conll" | "conllx" => Some(Self::Conllu),
            "xml" | "tei" => Some(Self::Tei),
            "tess" => Some(Self::Tess),
            "html" | "htm" | "shtml" | "xhtml" => Some(Self::Html),
            _ => None,
        }
    }
}

/// Sentences to parse. Nothing is read before it is needed, so there may be any number of them.
///
/// A file or a reader may be in UTF-8, UTF-16 or Windows-1252, or in the encoding that its markup declares, with any
/// line ends. Unless a [format](Self::format) is given, its name or its first lines choose one, and else it has one
/// sentence a line.
pub struct Input {
    parts: Vec<Part>,
    split_at: String,
    /// The format of a text that shows none.
    plain: InputFormat,
    pub(crate) warn: Warn,
    /// Whether its columns are binding, so that it must have some and they must not contradict each other.
    pub(crate) keeps: bool,
}

struct Part {
    origin: Origin,
    name: String,
    format: Option<InputFormat>,
    /// Its length in bytes, unless it is a pipe or the like.
    size: Option<u64>,
}

enum Origin {
    Reader(Box<dyn Read + Send>),
    /// Opened in its turn, since a process may have only so many files open.
    Path(PathBuf),
    Sentences(Vec<String>),
    Annotated(Vec<Annotation>),
}

type Warn = Arc<dyn Fn(&str) + Send + Sync>;

/// A sentence of the input.
pub(crate) struct Item {
    pub(crate) content: Content,
    pub(crate) id: Option<String>,
    /// The name of its file, if there are several.
    pub(crate) file: Option<Arc<str>>,
    pub(crate) starts_file: bool,
}

pub(crate) enum Content {
    Text(Passage),
    Annotated(Annotation),
}

/// Why a file cannot be read any further.
struct Fault(String);

impl Fault {
    fn new(line: usize, cause: impl Display) -> Self {
        Self(format!("line {line}: {cause}"))
    }
}

fn check_length(bytes: usize) -> std::result::Result<(), String> {
    match bytes <= MAX_SENTENCE_BYTES {
        true => Ok(()),
        false => Err(format!("the sentence is past the limit of {} MiB", MAX_SENTENCE_BYTES >> 20)),
    }
}

impl Input {
    /// Opens a file, or standard input for `-`.
    pub fn file(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let (reader, size) = files::open(path).map_err(|error| Error::file("read", path, error))?;
        Ok(Self::new(Origin::Reader(reader), InputFormat::of(path), size).named(files::name(path)))
    }

    /// Reads files one after the other, each in its own format. It fails at once if any of them cannot be opened.
    pub fn files(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<Self> {
        let mut all = Self { parts: Vec::new(), ..Self::sentences([""; 0]) };
        for path in paths {
            for mut part in Self::file(&path)?.parts {
                if part.size.is_some() && !all.parts.is_empty() {
                    part.origin = Origin::Path(path.as_ref().to_owned());
                }
                all.parts.push(part);
            }
        }
        Ok(all)
    }

    /// Reads from a pipe or the like. Each sentence is parsed as soon as its end has come.
    pub fn reader(reader: impl Read + Send + 'static) -> Self {
        Self::new(Origin::Reader(Box::new(reader)), None, None)
    }

    /// Running text, unless another [format](Self::format) is given.
    pub fn text(text: impl Into<String>) -> Self {
        Self::bytes(text.into().into_bytes()).format(InputFormat::Text)
    }

    /// The contents of a file.
    pub fn bytes(bytes: Vec<u8>) -> Self {
        let size = Some(bytes.len() as u64);
        Self::new(Origin::Reader(Box::new(Cursor::new(bytes))), None, size)
    }

    /// Sentences that are not split any further, whatever the format.
    pub fn sentences(sentences: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self::new(Origin::Sentences(sentences.into_iter().map(Into::into).collect()), None, Some(0))
    }

    /// Sentences whose words are already split, and are not split any further. Each word must fit a column of CoNLL-U.
    pub fn tokens(sentences: &[Vec<String>]) -> Result<Self> {
        let is_no_word = |word: &String| word.trim().is_empty() || word.contains(['\t', '\n', '\r']);
        let sentence = |(number, words): (usize, &Vec<String>)| match words.iter().position(is_no_word) {
            Some(index) => Err(Error::new(format_args!(
                "in sentence {number}, token {} is blank or has a tab or a line end: {:?}",
                index + 1,
                words[index]
            ))),
            None => Ok(Annotation::from_forms(words.iter().map(|word| word.trim().to_owned()))),
        };
        (1..).zip(sentences).map(sentence).collect::<Result<Vec<_>>>().map(Self::annotated)
    }

    /// Sentences as CoNLL-U has them, whatever the format.
    pub fn annotated(sentences: impl IntoIterator<Item = Annotation>) -> Self {
        Self::new(Origin::Annotated(sentences.into_iter().collect()), None, Some(0))
    }

    /// Says how the text holds its sentences. `None` changes nothing.
    #[must_use]
    pub fn format(mut self, format: impl Into<Option<InputFormat>>) -> Self {
        let format = format.into();
        self.parts.iter_mut().for_each(|part| part.format = format.or(part.format));
        self
    }

    /// Takes a file or a reader that shows no format as running text, and not as one sentence a line.
    #[must_use]
    pub fn or_running_text(self) -> Self {
        Self { plain: InputFormat::Text, ..self }
    }

    /// Makes these characters end a sentence too, in running text and in editions.
    #[must_use]
    pub fn split_at(self, characters: &str) -> Self {
        Self { split_at: characters.split_whitespace().collect(), ..self }
    }

    /// Says what messages call it.
    #[must_use]
    pub fn named(mut self, name: impl Into<String>) -> Self {
        let name = name.into();
        self.parts.iter_mut().for_each(|part| part.name.clone_from(&name));
        self
    }

    /// Says who hears of a doubt, such as an encoding that had to be guessed.
    #[must_use]
    pub fn on_warning(self, warn: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Self { warn: Arc::new(warn), ..self }
    }

    fn new(origin: Origin, format: Option<InputFormat>, size: Option<u64>) -> Self {
        let part = Part { origin, name: "the input".to_owned(), format, size };
        Self {
            parts: vec![part],
            split_at: String::new(),
            plain: InputFormat::Lines,
            warn: Arc::new(|_| {}),
            keeps: false,
        }
    }

    pub(crate) fn blocks(self, words: Vocabulary<'_>) -> Blocks<'_, Item> {
        Box::new(Sentences::new(self, words))
    }
}
