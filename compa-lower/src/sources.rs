//! All that the compiler sees of the outside, and the texts that it has read.

use std::io;
use std::ops::Range;
use std::path::{Component, Path, PathBuf};

use codespan_reporting::files::{Error, Files, SimpleFile};
use compa_syntax::Span;
use rustc_hash::FxHashMap;

/// The largest source file, in bytes. A loader need not read further than one byte past it.
pub const MAX_SOURCE_BYTES: usize = 64 << 20;

/// The notation of a source file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SourceKind {
    /// `.cp`.
    Compa,
    /// `.gf`.
    Gf,
    /// NLTK's `.cfg`, `.pcfg` and `.fcfg`.
    Cfg,
}

impl SourceKind {
    /// The kind that a file's ending names, in any letter case. A source with another ending is compiled as COMPĀ.
    pub fn of(path: &Path) -> Option<Self> {
        match &*path.extension()?.to_str()?.to_ascii_lowercase() {
            "cp" => Some(Self::Compa),
            "gf" => Some(Self::Gf),
            "cfg" | "pcfg" | "fcfg" => Some(Self::Cfg),
            _ => None,
        }
    }
}

/// Gives the compiler its files.
pub trait SourceLoader: Sync {
    /// The bytes of a file. The compiler tries several folders for a GF module, and goes on after `NotFound`.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// The main file of the built-in grammar that `include "name"` stands for. What that file includes is then read
    /// beside the path given here.
    fn built_in(&self, _name: &str) -> Option<PathBuf> {
        None
    }

    /// More folders that hold GF modules, such as those of `GF_LIB_PATH`.
    fn gf_folders(&self) -> Vec<PathBuf> {
        Vec::new()
    }

    /// A path that is equal for all the ways to name one file, so that a file included twice counts once.
    fn identity(&self, path: &Path) -> PathBuf {
        simplify(path)
    }

    /// Hears of each function as its compilation starts, from any of the compiler's threads.
    fn report(&self, _progress: Progress) {}
}

/// How far a compilation has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The `lin` that is being compiled.
    pub function: &'a str,
    /// How many are done.
    pub done: usize,
    /// How many there are.
    pub total: usize,
}

/// Removes `.` and `folder/..` from a path, without asking the file system.
pub(crate) fn simplify(path: &Path) -> PathBuf {
    let mut simple = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if simple.file_name().is_some() => drop(simple.pop()),
            other => simple.push(other),
        }
    }
    simple
}

/// Files that are held in memory.
#[derive(Clone, Debug, Default)]
pub struct MemoryLoader {
    files: FxHashMap<PathBuf, Vec<u8>>,
}

impl MemoryLoader {
    /// Adds a file.
    #[must_use]
    pub fn with(mut self, path: impl AsRef<Path>, contents: impl Into<Vec<u8>>) -> Self {
        self.files.insert(simplify(path.as_ref()), contents.into());
        self
    }
}

impl SourceLoader for MemoryLoader {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.files.get(&simplify(path)).cloned().ok_or_else(|| io::Error::new(io::ErrorKind::NotFound, "no such file"))
    }
}

/// The decoded texts that a compilation read, numbered as the labels of its diagnostics number them.
#[derive(Debug, Default)]
pub struct Sources {
    files: Vec<(PathBuf, SimpleFile<String, String>)>,
}

impl Sources {
    /// Each file's path and text, in the order of their numbers. The main file is the first.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&Path, &str)> {
        self.files.iter().map(|(path, file)| (path.as_path(), file.source().as_str()))
    }

    pub(crate) fn add(&mut self, path: &Path, text: String) -> usize {
        self.files.push((path.to_owned(), SimpleFile::new(path.display().to_string(), text)));
        self.files.len() - 1
    }

    pub(crate) fn path(&self, file: usize) -> &Path {
        &self.files[file].0
    }

    pub(crate) fn text(&self, file: usize) -> &str {
        self.files[file].1.source()
    }

    /// The line on which a span starts, counted from 1.
    pub(crate) fn line(&self, span: Span) -> u32 {
        self.line_index(span.file(), span.range().start).map_or(0, |index| index as u32 + 1)
    }

    fn file(&self, id: usize) -> Result<&SimpleFile<String, String>, Error> {
        self.files.get(id).map(|(_, file)| file).ok_or(Error::FileMissing)
    }
}

impl<'a> Files<'a> for Sources {
    type FileId = usize;
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, id: usize) -> Result<&'a str, Error> {
        Ok(self.file(id)?.name())
    }

    fn source(&'a self, id: usize) -> Result<&'a str, Error> {
        Ok(self.file(id)?.source())
    }

    fn line_index(&'a self, id: usize, byte_index: usize) -> Result<usize, Error> {
        self.file(id)?.line_index((), byte_index)
    }

    fn line_range(&'a self, id: usize, line_index: usize) -> Result<Range<usize>, Error> {
        self.file(id)?.line_range((), line_index)
    }
}
