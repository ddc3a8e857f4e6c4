//! The sources that every grammar can include: files, the built-in grammar, and the GF modules of `GF_LIB_PATH`.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use compa_lower::{MAX_SOURCE_BYTES, MemoryLoader, SourceLoader};

use super::part::LATIN;
use crate::files;

/// Finds sources as the `compa` command does.
pub struct Disk;

impl SourceLoader for Disk {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        compa_latin::source(path).map_or_else(|| files::read_at_most(path, MAX_SOURCE_BYTES), |text| Ok(text.to_vec()))
    }

    fn built_in(&self, name: &str) -> Option<PathBuf> {
        (name == LATIN).then(|| compa_latin::MAIN_SOURCE.into())
    }

    fn gf_folders(&self) -> Vec<PathBuf> {
        env::var_os("GF_LIB_PATH").map(|folders| env::split_paths(&folders).collect()).unwrap_or_default()
    }

    fn identity(&self, path: &Path) -> PathBuf {
        // Built-in files are not on disk, so they are told apart as files in memory are.
        fs::canonicalize(path).unwrap_or_else(|_| MemoryLoader::default().identity(path))
    }
}
