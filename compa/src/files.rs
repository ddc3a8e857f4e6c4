//! Reads and writes whole files. Wherever a file is read, the path `-` is standard input.

use std::env;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use crate::error::{Error, Result};

/// The largest file that is read whole, such as a suite. Sentence files are streamed and have no limit.
const MAX_TEXT_BYTES: usize = 256 << 20;

/// Whether a path is `-`, which stands for standard input or standard output.
pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call a file that is read.
pub fn name(path: &Path) -> String {
    if is_dash(path) { "standard input".to_owned() } else { path.display().to_string() }
}

/// Standard input, for the first caller that asks. A second one would find it empty, and take that for an answer.
pub fn standard_input() -> io::Result<io::Stdin> {
    static IS_TAKEN: AtomicBool = AtomicBool::new(false);
    match IS_TAKEN.swap(true, Ordering::Relaxed) {
        true => Err(io::Error::other("it is in use for something else; name a file")),
        false => Ok(io::stdin()),
    }
}

/// Whether reading a path uses it up, as with a pipe.
pub(crate) fn is_stream(path: &Path) -> bool {
    is_dash(path) || path.metadata().is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

/// With the length in bytes, unless it is a stream.
pub(crate) fn open(path: &Path) -> io::Result<(Box<dyn Read + Send>, Option<u64>)> {
    if is_dash(path) {
        return Ok((Box::new(standard_input()?), None));
    }
    let file = File::open(path)?;
    let size = file.metadata().ok().filter(|metadata| metadata.is_file()).map(|metadata| metadata.len());
    Ok((Box::new(file), size))
}

/// The bytes of a file, up to one past `limit`, so that the caller can refuse an endless one.
pub(crate) fn read_at_most(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let (reader, size) = open(path)?;
    let most = limit as u64 + 1;
    let mut bytes = Vec::with_capacity(size.unwrap_or(0).min(most) as usize);
    reader.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The bytes of a file that may hold at most `limit`.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>> {
    let too_large = || Error::file("read", path, format_args!("it is larger than the limit of {} MiB", limit >> 20));
    if fs::metadata(path).is_ok_and(|metadata| metadata.len() > limit as u64) {
        return Err(too_large());
    }
    let bytes = read_at_most(path, limit).map_err(|error| Error::file("read", path, error))?;
    if bytes.len() > limit { Err(too_large()) } else { Ok(bytes) }
}

/// The text of a file however it was saved: in NFC, with `\n` for every line end. `warn` hears if its encoding
/// had to be guessed.
pub fn read_text(path: &Path, warn: &dyn Fn(&str)) -> Result<String> {
    let decoded = compa_lower::decode(&read(path, MAX_TEXT_BYTES)?);
    if let Some(warning) = decoded.warning {
        warn(&format!("{} {warning}", name(path)));
    }
    Ok(decoded.text)
}

/// Our folder under the one that an environment variable names, or else under `in_home`. It is made if need be.
pub fn own_folder(variable: &str, in_home: &str) -> Option<PathBuf> {
    let named = env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from);
    let folder = named.or_else(|| Some(env::home_dir()?.join(in_home)))?.join("compa");
    fs::create_dir_all(&folder).ok().map(|()| folder)
}

/// Refuses an output path that names one of the command's inputs, under any spelling or link.
pub fn refuse_overwrite<'p>(output: &Path, inputs: impl IntoIterator<Item = &'p Path>) -> Result<()> {
    let Some(target) = fs::canonicalize(output).ok().filter(|_| !is_dash(output)) else { return Ok(()) };
    match inputs.into_iter().find(|input| fs::canonicalize(input).is_ok_and(|input| input == target)) {
        Some(input) => Err(Error::file("write", output, format_args!("that would overwrite {}", input.display()))),
        None => Ok(()),
    }
}

/// Replaces a file in one step: a failure or a kill leaves the old one whole.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes).map_err(|error| Error::file("write", path, error))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe, such as /dev/null, must stay what it is.
        return fs::write(path, bytes);
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Made by `File::create_new`, it gets the usual permissions and not those of a secret.
    let mut draft = tempfile::Builder::new().prefix(".compa-").make_in(folder, |draft| File::create_new(draft))?;
    draft.as_file_mut().write_all(bytes)?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.as_file().sync_all()?;
    draft.persist(path)?;
    Ok(())
}

/// Whether a file's ending is that of a grammar's source.
pub fn names_a_source(path: &Path) -> bool {
    compa_lower::SourceKind::of(path).is_some()
}
