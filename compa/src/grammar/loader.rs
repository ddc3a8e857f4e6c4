//! Gives the compiler its files: those on disk, the built-in grammar's, and a main file that adds `--lexicon`s.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use compa_lower::{Compilation, Progress, SourceKind, SourceLoader};

use super::Source;
use super::cache::Stamp;
use super::disk::Disk;
use super::part::{LATIN, Part};

/// The name of the main file that includes a grammar and its added lexica.
const JOINED: &str = "<--lexicon>";

/// [`compa_lower::compile`], or one like it.
pub(super) type Compiler = fn(&dyn SourceLoader, &Path) -> Compilation;

/// Compiles one file, or several as one grammar, and says what was read for it.
pub(super) fn compile(source: &Source, parts: &[Part], compiler: Compiler) -> (Compilation, Vec<Stamp>) {
    let loader = Loader { source, parts, stamps: Mutex::default() };
    let compilation = compiler(&loader, if let [only] = parts { only.path } else { Path::new(JOINED) });
    (compilation, loader.stamps.into_inner().unwrap_or_else(PoisonError::into_inner))
}

struct Loader<'a> {
    source: &'a Source,
    /// The joined file includes them as built-in grammars named by their numbers, so no path needs quoting.
    parts: &'a [Part<'a>],
    stamps: Mutex<Vec<Stamp>>,
}

impl SourceLoader for Loader<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        if path == Path::new(JOINED) {
            let has_rules = !self.source.only_words && SourceKind::of(&self.source.path) == Some(SourceKind::Gf);
            let includes: String = (0..self.parts.len()).map(|number| format!("\"<{number}>\"; ")).collect();
            let includes = if has_rules { format!("rules {includes}") } else { includes };
            return Ok(format!("concrete Joined = {{ include {includes}}}").into_bytes());
        }
        if let Some(source) = compa_latin::source(path) {
            return Ok(source.to_vec());
        }
        let piped = self.parts.iter().find(|part| part.path == path).and_then(|part| part.piped.clone());
        let bytes = piped.map_or_else(|| Disk.read(path), Ok);
        let stamp = Stamp::new(path, bytes.as_deref().ok());
        self.stamps.lock().unwrap_or_else(PoisonError::into_inner).push(stamp);
        bytes
    }

    fn built_in(&self, name: &str) -> Option<PathBuf> {
        let part = || self.parts.get(name.strip_prefix('<')?.strip_suffix('>')?.parse::<usize>().ok()?);
        let path = if name == LATIN { Path::new(LATIN) } else { part()?.path };
        Some(if path == Path::new(LATIN) { compa_latin::MAIN_SOURCE.into() } else { path.to_owned() })
    }

    fn gf_folders(&self) -> Vec<PathBuf> {
        Disk.gf_folders()
    }

    fn report(&self, progress: Progress) {
        self.source.progress.inspect(|report| report(progress));
    }

    fn identity(&self, path: &Path) -> PathBuf {
        Disk.identity(path)
    }
}
