//! The file that corrections are saved in.

use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};

use super::Text;
use crate::error::{Error, Result};
use crate::files;

/// The name of a text that has none.
const UNTITLED: &str = "corrected";

/// Where an [`Editor`](crate::Editor)'s text is saved. It never overwrites a file that is not CoNLL-U.
#[derive(Debug)]
pub struct Target {
    path: PathBuf,
    /// A hash of the file as we last read or wrote it.
    known: Option<u64>,
    passed_over: Option<PathBuf>,
}

impl Target {
    /// The `chosen` path, or else the text's own file if that is CoNLL-U, or else a new `.conllu` file beside it.
    pub fn new(text: Option<&Text>, chosen: Option<&Path>) -> Result<Self> {
        let source = text.and_then(|text| text.path.as_deref()).filter(|path| !files::is_stream(path));
        let known = text.filter(|text| source.is_some() && text.is_conllu()).map(|text| hash(&text.bytes));
        let Some(path) = chosen.or(source.filter(|_| known.is_some())) else {
            let stem = source.map_or(UNTITLED.into(), |source| source.with_extension("")).into_os_string();
            let mut names = (1..).map(|number| {
                let mut name = stem.clone();
                name.push(if number == 1 { ".conllu".to_owned() } else { format!("-{number}.conllu") });
                PathBuf::from(name)
            });
            let mut passed_over = None;
            let path =
                names.find(|name| name.symlink_metadata().inspect(|_| passed_over = Some(name.clone())).is_err());
            return Ok(Self { path: path.expect("there is no end of names"), known: None, passed_over });
        };
        if files::is_stream(path) || path.is_dir() {
            return Err(Error::new(format_args!("cannot save to {}: it is no ordinary file", path.display())));
        }
        if path.parent().is_some_and(|folder| !folder.as_os_str().is_empty() && !folder.is_dir()) {
            return Err(Error::file("write", path, "its folder does not exist"));
        }
        files::refuse_overwrite(path, source.filter(|_| known.is_none()))?;
        let target = Self { path: path.to_owned(), known, passed_over: None };
        target.holds_other_work().map(|_| target)
    }

    /// The file.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The file that would have been the target, if it had not been there already.
    pub fn passed_over(&self) -> Option<&Path> {
        self.passed_over.as_deref()
    }

    /// Whether a save would replace CoNLL-U that was not opened here, or that has changed since. Any other file in its
    /// place is an error.
    pub fn holds_other_work(&self) -> Result<bool> {
        if !self.path.is_file() {
            return Ok(false);
        }
        let present = Text::file(&self.path)?;
        let is_whole = || compa_treebank::read(&crate::text::normalized(&present.bytes)).is_ok();
        match present.bytes.is_empty() || self.known == Some(hash(&present.bytes)) {
            true => Ok(false),
            false if present.is_conllu() && is_whole() => Ok(true),
            false => Err(Error::file("write", &self.path, "that would overwrite a file that is not CoNLL-U")),
        }
    }

    pub(super) fn write(&mut self, conllu: &str) -> Result<()> {
        self.holds_other_work()?;
        // Replacing a file needs only the right to its folder.
        if self.path.metadata().is_ok_and(|file| file.permissions().readonly()) {
            return Err(Error::file("write", &self.path, "it is read-only"));
        }
        files::write_atomically(&self.path, conllu.as_bytes())?;
        self.known = Some(hash(conllu.as_bytes()));
        Ok(())
    }
}

fn hash(bytes: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    hasher.finish()
}
