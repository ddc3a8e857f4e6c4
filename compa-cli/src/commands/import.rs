//! `compa import`.

use std::path::PathBuf;

use compa::files;
use compa::text::counted;
use compa_latin::whitaker;

use crate::error::{Error, Outcome, Result};
use crate::{saving, terminal};

/// Write a dictionary as a .cp lexicon that extends the built-in Latin grammar
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa import whitaker DICTLINE.GEN -o whitaker.cp
  compa parse latin --lexicon whitaker.cp \"Abactor boves abigit.\"")]
pub(crate) struct Args {
    /// The kind of dictionary
    #[arg(value_enum)]
    format: Format,
    /// The dictionary's file
    file: PathBuf,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "OUT.cp", default_value = "-", hide_default_value = true)]
    output: PathBuf,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// DICTLINE.GEN of William Whitaker's WORDS
    Whitaker,
}

pub(crate) fn run(args: &Args) -> Result {
    let text = files::read_text(&args.file, &terminal::warn)?;
    let import = match args.format {
        Format::Whitaker => whitaker::import(&text).map_err(|error| Error::file("import", &args.file, error))?,
    };
    files::refuse_overwrite(&args.output, [&*args.file])?;
    saving::text(&args.output, &import.source)?;
    terminal::inform(&format!(
        "{} added; left out: {} already known, {} of a closed class or an unsupported inflection\n",
        counted(import.added, "word"),
        import.known,
        import.unsupported
    ));
    Ok(Outcome::Success)
}
