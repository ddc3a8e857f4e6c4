//! `compa fmt`.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use compa::files;
use compa_lower::{MAX_SOURCE_BYTES, SourceKind};

use crate::error::{Error, Outcome, Result};
use crate::terminal;

/// Lay out .cp files in the standard style
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa fmt my.cp words.cp
  compa fmt --check *.cp
  compa fmt - < my.cp")]
pub(crate) struct Args {
    /// The files to rewrite; `-` goes from standard input to standard output
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Write nothing, and exit with 1 if a file would change
    #[arg(long)]
    check: bool,
}

pub(crate) fn run(args: &Args) -> Result {
    let (mut has_errors, mut would_change) = (false, false);
    for path in &args.files {
        match format(path, args.check) {
            Ok(is_changed) if is_changed && args.check => {
                terminal::inform(&format!("{} is not formatted\n", files::name(path)));
                would_change = true;
            }
            Ok(_) => {}
            Err(error @ Error::Output(_)) => return Err(error),
            Err(error) => {
                terminal::error(error);
                has_errors = true;
            }
        }
    }
    Ok(if has_errors { Outcome::Reported } else { Outcome::of(!would_change) })
}

/// Says whether the formatted text differs.
fn format(path: &Path, only_checks: bool) -> Result<bool> {
    let refusal =
        |reason: &dyn std::fmt::Display| Error::new(format_args!("cannot format {}: {reason}", files::name(path)));
    if SourceKind::of(path).is_some_and(|kind| kind != SourceKind::Compa) {
        return Err(refusal(&"it is not a .cp file"));
    }
    let source = files::read(path, MAX_SOURCE_BYTES)?;
    let formatted = compa_fmt::format(&source).map_err(|error| refusal(&error))?.into_bytes();
    if !only_checks && files::is_dash(path) && io::stdout().is_terminal() {
        terminal::print(&String::from_utf8_lossy(&formatted).replace("\r\n", "\n"))?;
    } else if !only_checks && files::is_dash(path) {
        // This is the file itself, so its strings must come out as they are.
        let mut out = terminal::raw_output();
        out.write_all(&formatted).and_then(|()| out.flush())?;
    } else if !only_checks && formatted != source {
        // Replacing a file needs only the right to write in its folder.
        if std::fs::metadata(path).is_ok_and(|file| file.permissions().readonly()) {
            return Err(refusal(&"it is read-only"));
        }
        files::write_atomically(path, &formatted)?;
    }
    Ok(formatted != source)
}
