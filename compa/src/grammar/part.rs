//! One of the files that a user names as a grammar or a lexicon.

use std::io::{self, Read};
use std::path::Path;

use compa_lower::MAX_SOURCE_BYTES;
use idl_pmcfg_core::MAX_ARTIFACT_BYTES;

use crate::files;

/// The name of the built-in grammar.
pub(super) const LATIN: &str = "latin";
/// What a compiled grammar starts with.
const MAGIC: &[u8] = b"CPGF";

pub(super) struct Part<'a> {
    pub(super) path: &'a Path,
    /// What came through a pipe. It can be read only once, and its first bytes decide who gets it.
    pub(super) piped: Option<Vec<u8>>,
}

impl<'a> Part<'a> {
    pub(super) fn find(path: &'a Path) -> io::Result<Self> {
        let mut part = Self { path, piped: None };
        if !part.is_built_in() && files::is_stream(path) {
            part.piped = Some(drain(path)?);
        } else if !part.is_built_in() {
            path.metadata()?;
        }
        Ok(part)
    }

    pub(super) fn is_built_in(&self) -> bool {
        self.path == Path::new(LATIN)
    }

    /// Goes by the name, and by the first bytes where the name does not tell.
    pub(super) fn is_artifact(&self) -> bool {
        let ending = self.path.extension().and_then(|ending| ending.to_str()).map(str::to_ascii_lowercase);
        match (ending.as_deref(), &self.piped) {
            (Some("cpgf" | "pgf"), _) => true,
            _ if self.is_built_in() || files::names_a_source(self.path) => false,
            (_, Some(bytes)) => bytes.starts_with(MAGIC),
            (_, None) => files::read_at_most(self.path, MAGIC.len()).is_ok_and(|start| start.starts_with(MAGIC)),
        }
    }
}

/// The bytes of a pipe, up to one past the limit for their kind, so that an endless one is refused.
fn drain(path: &Path) -> io::Result<Vec<u8>> {
    let ((mut reader, _), mut bytes) = (files::open(path)?, Vec::new());
    reader.by_ref().take(MAGIC.len() as u64).read_to_end(&mut bytes)?;
    // After its end, a terminal would wait for more.
    if bytes.len() == MAGIC.len() {
        let limit = if bytes == MAGIC { MAX_ARTIFACT_BYTES } else { MAX_SOURCE_BYTES };
        reader.take((limit + 1 - MAGIC.len()) as u64).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}
