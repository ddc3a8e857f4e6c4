//! Reads and writes whole files.

use std::env;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};

/// The largest file that is read whole, such as a suite. Sentence files are streamed and have no limit.
const MAX_TEXT_BYTES: usize = 256 << 20;

/// The bytes of a file, up to one past `limit`, so that the caller can refuse an endless one.
pub(crate) fn read_at_most(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let most = limit as u64 + 1;
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(most) as usize);
    file.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The bytes of a file that may hold at most `limit`.
pub(crate) fn read(path: &Path, limit: usize) -> Result<Vec<u8>> {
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
        warn(&format!("{} {warning}", path.display()));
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
    let Ok(target) = fs::canonicalize(output) else { return Ok(()) };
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
