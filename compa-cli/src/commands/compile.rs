//! `compa compile`.

use std::path::PathBuf;

use compa::{MessageFormat, files};

use super::choice;
use crate::error::{Error, Outcome, Result};
use crate::grammar::GrammarArgs;
use crate::saving;

/// Write a grammar as a binary .cpgf file, which opens at once
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa compile my.cp -o my.cpgf
  compa compile latin --lexicon whitaker.cp -o latin-full.cpgf")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// The file to write, or - for standard output [default: GRAMMAR with the ending .cpgf]
    #[arg(short, long, value_name = "OUT.cpgf")]
    output: Option<PathBuf>,
    /// How to show errors and warnings
    #[arg(long, value_parser = choice::<MessageFormat>(), default_value = "human", value_name = "FORMAT")]
    message_format: MessageFormat,
}

pub(crate) fn run(args: &Args) -> Result {
    let output = saving::binary_path(args.output.as_deref(), &args.grammar.path, "cpgf")?;
    if files::names_a_source(&output) {
        return Err(Error::file("write", &output, "that is the name of a source file; end it in .cpgf"));
    }
    let Some(grammar) = args.grammar.check(args.message_format)? else { return Ok(Outcome::Reported) };
    files::refuse_overwrite(&output, grammar.files().iter().map(PathBuf::as_path))?;
    saving::binary(&output, &grammar.core().to_bytes())?;
    Ok(Outcome::Success)
}
