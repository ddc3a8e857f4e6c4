//! The file that a command makes, which is standard output if it is called `-`.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use compa::files;

use crate::error::{Error, Result};
use crate::terminal;

/// Where a binary file goes: to `chosen`, or else beside the grammar, with this ending.
pub(crate) fn binary_path(chosen: Option<&Path>, grammar: &Path, ending: &str) -> Result<PathBuf> {
    let beside = if files::is_dash(grammar) { grammar.to_owned() } else { grammar.with_extension(ending) };
    let path = chosen.map_or(beside, Path::to_owned);
    if files::is_dash(&path) && io::stdout().is_terminal() {
        return Err(Error::new(format_args!(
            "a .{ending} file is not text; redirect the output, or name a file with -o"
        )));
    }
    Ok(path)
}

pub(crate) fn binary(path: &Path, bytes: &[u8]) -> Result<()> {
    if !files::is_dash(path) {
        return files::write_atomically(path, bytes);
    }
    let mut out = terminal::raw_output();
    Ok(out.write_all(bytes).and_then(|()| out.flush())?)
}

pub(crate) fn text(path: &Path, text: &str) -> Result<()> {
    if files::is_dash(path) { Ok(terminal::print(text)?) } else { files::write_atomically(path, text.as_bytes()) }
}
