//! `compa lsp`.

use std::io::{self, BufReader, IsTerminal};

use compa_lsp::Ending;

use crate::error::{Outcome, Result};
use crate::terminal;

/// Run the language server for an editor, on standard input and output
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa lsp    (an editor runs this; docs/editors.md has the settings)")]
pub(crate) struct Args {
    /// Some editors always pass this
    #[arg(long, hide = true)]
    stdio: bool,
}

pub(crate) fn run(_: &Args) -> Result {
    if io::stdin().is_terminal() {
        terminal::inform("compa lsp is waiting for the messages of an editor. Ctrl-C ends it.\n");
    }
    let ending = compa_lsp::serve(BufReader::new(io::stdin()), terminal::raw_output())?;
    Ok(Outcome::of(ending == Ending::Orderly))
}
