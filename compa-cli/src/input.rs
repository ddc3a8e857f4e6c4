//! What commands read from their arguments, a file or standard input.

use std::path::{Path, PathBuf};

use compa::text::normalized;
use compa::{Grammar, Input, InputFormat, files};

use crate::error::Result;
use crate::terminal;

const DASH: &str = "-";

/// The sentences among the arguments, or else those of the files, or else those of standard input.
pub(crate) fn sentences(
    grammar: &Grammar,
    arguments: &[String],
    paths: &[PathBuf],
    format: Option<InputFormat>,
) -> Result<Input> {
    let is_dash = paths.is_empty() && arguments == [DASH] && !grammar.lookup(DASH, false).is_known();
    let input = if arguments.is_empty() || is_dash {
        if paths.is_empty() { Input::file(DASH) } else { Input::files(paths) }?
    } else {
        if !paths.is_empty() {
            terminal::warning("--input is not read, because sentences are given");
        }
        warn_of_files(arguments, "a sentence; --input reads a file");
        match format {
            None | Some(InputFormat::Lines) => Input::sentences(arguments),
            Some(_) => Input::text(arguments.join("\n\n")).named("the arguments"),
        }
    };
    Ok(input.format(format).on_warning(terminal::warn))
}

/// Says that the name of a file is `taken_as` something else. It may be meant so, and is no error.
pub(crate) fn warn_of_files(arguments: &[String], taken_as: &str) {
    const ENDINGS: [&str; 12] =
        ["txt", "text", "conllu", "conllup", "conll", "xml", "html", "htm", "shtml", "tess", "suite", "tsv"];
    let is_file_name = |argument: &&String| {
        let path = Path::new(argument);
        let has_ending =
            || ENDINGS.iter().any(|known| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(known)));
        match path.metadata() {
            // `.` and `/` are folders, and punctuation too.
            Ok(metadata) => !metadata.is_dir() || argument.contains('/') && argument.contains(char::is_alphanumeric),
            Err(_) => has_ending() && !argument.contains(char::is_whitespace),
        }
    };
    if let Some(name) = arguments.iter().find(is_file_name) {
        terminal::warning(format_args!("`{name}` looks like the name of a file, but is taken as {taken_as}"));
    }
}

/// An argument in NFC, or all of standard input if it is `-`.
pub(crate) fn text_or_input(argument: &str) -> Result<String> {
    const MAX_BYTES: usize = 16 << 20;
    if argument == DASH {
        return files::read(Path::new(DASH), MAX_BYTES).map(normalized);
    }
    warn_of_files(&[argument.to_owned()], "it stands; `-` reads standard input");
    Ok(normalized(argument))
}
