//! Keeps a grammar with added lexica compiled between runs. Any fault here only means compiling again.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{env, fs};

use compa_lower::MAX_SOURCE_BYTES;
use idl_pmcfg_core::{Grammar, MAX_ARTIFACT_BYTES};
use serde::{Deserialize, Serialize};

use super::part::Part;
use crate::files;

/// The oldest files go when there are more.
const MOST_FILES: usize = 16;
const EXTENSION: &str = "compiled";

static PROGRAM: OnceLock<PathBuf> = OnceLock::new();

/// Names the file that holds this library, where that is not the running program. Cached grammars are compiled anew
/// when it changes. Only the first call counts.
pub fn set_program(path: PathBuf) {
    let _ = PROGRAM.set(path);
}

/// What the compiler found at a path. A file that it did not find counts too: a new one would hide a GF module.
#[derive(Serialize, Deserialize)]
pub(super) struct Stamp {
    pub(super) path: PathBuf,
    contents: Option<u64>,
}

impl Stamp {
    pub(super) fn new(path: &Path, contents: Option<&[u8]>) -> Self {
        Self { path: path.to_owned(), contents: contents.map(hash) }
    }

    fn holds(&self) -> bool {
        // To look into a pipe would leave nothing for the compiler.
        !files::is_stream(&self.path)
            && files::read_at_most(&self.path, MAX_SOURCE_BYTES).ok().as_deref().map(hash) == self.contents
    }
}

/// The first line of a cache file. The artifact follows it.
#[derive(Serialize, Deserialize)]
pub(super) struct Record {
    pub(super) stamps: Vec<Stamp>,
    pub(super) warnings: String,
}

/// The place of one call's grammar in the cache.
pub(super) struct Slot(PathBuf);

impl Slot {
    pub(super) fn new(parts: &[Part], lacks_rules: bool) -> Option<Self> {
        let program = fs::metadata(PROGRAM.get().cloned().or_else(|| env::current_exe().ok())?).ok()?;
        let paths: Vec<&Path> = parts.iter().map(|part| part.path).collect();
        let call = (env::current_dir().ok()?, paths, lacks_rules, env::var_os("GF_LIB_PATH"));
        let key = hash((program.len(), program.modified().ok()?, call));
        Some(Self(files::own_folder("XDG_CACHE_HOME", ".cache")?.join(format!("{key:016x}.{EXTENSION}"))))
    }

    /// The grammar, if none of its files has changed.
    pub(super) fn get(&self) -> Option<(Grammar, Record)> {
        let bytes = files::read_at_most(&self.0, MAX_ARTIFACT_BYTES).ok()?;
        let (header, artifact) = bytes.split_at(bytes.iter().position(|&byte| byte == b'\n')? + 1);
        let record: Record = serde_json::from_slice(header).ok()?;
        record.stamps.iter().all(Stamp::holds).then_some(())?;
        Some((Grammar::from_bytes(artifact).ok()?, record))
    }

    pub(super) fn put(&self, grammar: &Grammar, record: &Record) -> Option<()> {
        record.stamps.iter().all(|stamp| !files::is_stream(&stamp.path)).then_some(())?;
        let header = serde_json::to_vec(record).ok()?;
        files::write_atomically(&self.0, &[header, vec![b'\n'], grammar.to_bytes()].concat()).ok()?;

        let paths = fs::read_dir(self.0.parent()?).ok()?.flatten().map(|entry| entry.path());
        let mut ours: Vec<_> = paths.filter(|path| path.extension().is_some_and(|found| found == EXTENSION)).collect();
        ours.sort_by_cached_key(|path| fs::metadata(path).and_then(|metadata| metadata.modified()).ok());
        ours.iter().rev().skip(MOST_FILES).try_for_each(fs::remove_file).ok()
    }
}

fn hash(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}
