//! The files as the editor has them: its open buffers, and else what is on disk.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;
use std::{fs, io};

use compa::Disk;
use compa_lower::{MemoryLoader, SourceKind, SourceLoader};
use compa_syntax::Dialect;
use serde_json::Value;

use crate::text::Text;

#[derive(Clone)]
pub(crate) struct Buffer {
    pub(crate) uri: String,
    pub(crate) path: PathBuf,
    pub(crate) identity: PathBuf,
    /// The editor's number for this text.
    pub(crate) version: Value,
    /// Ours, which no other text has.
    pub(crate) edit: u64,
    pub(crate) text: Arc<Text>,
}

/// It changes whenever a file's contents do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stamp {
    Buffer(u64),
    Disk(Option<SystemTime>, u64),
    Absent,
}

/// It is cheap to clone, so that another thread can go on with the texts of one moment.
#[derive(Clone, Default)]
pub(crate) struct Files {
    /// In the order of opening.
    pub(crate) buffers: Vec<Buffer>,
}

impl Files {
    pub(crate) fn buffer(&self, identity: &Path) -> Option<&Buffer> {
        self.buffers.iter().find(|buffer| buffer.identity.as_os_str() == identity.as_os_str())
    }

    pub(crate) fn stamp(&self, identity: &Path) -> Stamp {
        let on_disk =
            || fs::metadata(identity).map_or(Stamp::Absent, |file| Stamp::Disk(file.modified().ok(), file.len()));
        self.buffer(identity).map_or_else(on_disk, |buffer| Stamp::Buffer(buffer.edit))
    }

    pub(crate) fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        if let Some(buffer) = self.buffer(&identity(path)) {
            return Ok(buffer.text.written().into());
        }
        // A pipe could keep us waiting, and standard input has the editor's messages.
        if !is_built_in(path) && (!fs::metadata(path)?.is_file() || compa::files::is_dash(path)) {
            return Err(io::Error::other("it is not a regular file"));
        }
        Disk.read(path)
    }
}

/// A path that is equal for all the ways to name one file, also before the file is first saved.
pub(crate) fn identity(path: &Path) -> PathBuf {
    let in_folder = || Some(fs::canonicalize(path.parent()?).ok()?.join(path.file_name()?));
    fs::canonicalize(path).ok().or_else(in_folder).unwrap_or_else(|| simplified(path))
}

/// Without `.` and `folder/..`.
pub(crate) fn simplified(path: &Path) -> PathBuf {
    MemoryLoader::default().identity(path)
}

/// The main file of the built-in grammar.
pub(crate) fn built_in() -> PathBuf {
    Disk.built_in("latin").unwrap_or_default()
}

pub(crate) fn is_built_in(path: &Path) -> bool {
    built_in().parent().is_some_and(|folder| path.starts_with(folder))
}

/// A `.cfg` file has none.
pub(crate) fn dialect(path: &Path) -> Option<Dialect> {
    match SourceKind::of(path) {
        Some(SourceKind::Cfg) => None,
        Some(SourceKind::Gf) => Some(Dialect::Gf),
        _ => Some(Dialect::Compa),
    }
}
