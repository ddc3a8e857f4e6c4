//! `compa check`.

use std::io::{self, IsTerminal};

use crate::diagnostics::MessageFormat;
use crate::error::{Outcome, Result};
use crate::grammar::GrammarArgs;
use crate::terminal;

/// Report every error and warning in a grammar
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa check my.cp
  compa check my.cp --message-format short")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// How to show errors and warnings
    #[arg(long, value_enum, default_value_t, value_name = "FORMAT")]
    message_format: MessageFormat,
}

pub(crate) fn run(args: &Args) -> Result {
    args.grammar.check(args.message_format)?;
    if io::stderr().is_terminal() {
        terminal::inform(&format!("{} has no errors.\n", args.grammar.path.display()));
    }
    Ok(Outcome::Success)
}
