//! `compa check`.

use crate::diagnostics::MessageFormat;
use crate::error::{Outcome, Result};
use crate::grammar::GrammarArgs;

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
    Ok(Outcome::Success)
}
