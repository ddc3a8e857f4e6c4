//! `compa check`.

use std::io::{self, IsTerminal};

use compa::MessageFormat;

use super::choice;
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
    #[arg(long, value_parser = choice::<MessageFormat>(), default_value = "human", value_name = "FORMAT")]
    message_format: MessageFormat,
}

pub(crate) fn run(args: &Args) -> Result {
    if args.grammar.check(args.message_format)?.is_none() {
        return Ok(Outcome::Reported);
    }
    if io::stderr().is_terminal() {
        terminal::inform(&format!("{} has no errors.\n", args.grammar.path.display()));
    }
    Ok(Outcome::Success)
}
