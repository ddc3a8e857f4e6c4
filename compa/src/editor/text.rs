//! A text that is opened for correcting.

use std::path::{Path, PathBuf};

use crate::error::{Error, Result};
use crate::{Input, InputFormat, Parser, files};

/// An editor holds all its text in memory, and each word takes about a kilobyte there.
const MAX_BYTES: usize = 64 << 20;

/// A whole text for an [`Editor`](crate::Editor), in any encoding and format that an [`Input`] may have.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Text {
    /// How it holds its sentences, if its name and its first lines are not to tell. Plain text is then running text,
    /// unless no sentence ends in it: then it has one a line.
    pub format: Option<InputFormat>,
    /// More characters that end a sentence.
    pub split_at: String,
    pub(super) bytes: Vec<u8>,
    pub(super) path: Option<PathBuf>,
}

impl Text {
    /// A text at hand.
    pub fn new(bytes: impl Into<Vec<u8>>) -> Self {
        Self { format: None, split_at: String::new(), bytes: bytes.into(), path: None }
    }

    /// Reads a file, or standard input for `-`.
    pub fn file(path: &Path) -> Result<Self> {
        Ok(Self { path: Some(path.to_owned()), ..Self::new(files::read(path, MAX_BYTES)?) })
    }

    /// Whether it is CoNLL-U, and none of the kindred formats whose columns a save would change.
    pub(super) fn is_conllu(&self) -> bool {
        let text = crate::text::normalized(&self.bytes);
        let is_own = |line: &str| match line.trim() {
            "" => true,
            comment if comment.starts_with('#') => !comment.contains("global.columns"),
            row => row.split('\t').nth(8).is_some_and(|deps| deps.parse::<usize>().is_err()),
        };
        self.shown_format(&text) == Some(InputFormat::Conllu) && text.lines().all(is_own)
    }

    pub(super) fn input(&self, parser: &Parser, warn: &dyn Fn(&str)) -> Result<Input> {
        let (decoded, name) = (compa_lower::decode(&self.bytes), self.path.as_deref().unwrap_or(Path::new("the text")));
        let text = decoded.text;
        let has_end = || parser.core().lexicon().sentence_length(&text).is_some() || !self.split_at.is_empty();
        let format =
            self.shown_format(&text).unwrap_or_else(|| if has_end() { InputFormat::Text } else { InputFormat::Lines });
        Ok(match format {
            InputFormat::Conllu => {
                decoded.warning.into_iter().for_each(|warning| warn(&format!("{} {warning}", files::name(name))));
                Input::annotated(compa_treebank::read_whole(&text).map_err(|error| Error::file("read", name, error))?)
            }
            _ => Input::bytes(self.bytes.clone()).format(format).split_at(&self.split_at),
        }
        .named(files::name(name)))
    }

    fn shown_format(&self, text: &str) -> Option<InputFormat> {
        self.format.or_else(|| InputFormat::shown_by(self.path.as_deref(), text))
    }
}
