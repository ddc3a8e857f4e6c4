//! `compa completions`.

use std::io::Write;

use clap::CommandFactory;

use crate::error::{Outcome, Result};
use crate::{Cli, terminal};

/// Print a script that lets a shell complete compa's commands and options
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  source <(compa completions bash)
  compa completions zsh > ~/.zfunc/_compa
  compa completions fish > ~/.config/fish/completions/compa.fish")]
pub(crate) struct Args {
    /// The shell to complete in
    shell: clap_complete::Shell,
}

pub(crate) fn run(args: &Args) -> Result {
    // The generator panics if it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "compa", &mut script);
    let mut out = terminal::output();
    out.write_all(&script)?;
    out.flush()?;
    Ok(Outcome::Success)
}
