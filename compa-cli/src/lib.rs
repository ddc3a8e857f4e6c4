//! The `compa` command, for the programs that start it: its own binary, and the Python package.

mod commands;
mod error;
mod grammar;
mod input;
mod listing;
mod printer;
mod progress;
mod saving;
mod search;
mod terminal;

use std::ffi::OsString;

use clap::Parser;

use crate::error::Outcome;

/// Compile COMPĀ grammars and parse sentences with free word order.
#[derive(Parser)]
#[command(name = "compa", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

const AFTER_HELP: &str = "\
Examples:
  compa parse latin \"Arma virumque cano.\"
  compa check my.cp
  compa help parse

The exit status is 0 for success, 1 when a sentence did not parse or a suite failed,
and 2 for an error in a grammar, a file or the call.";

/// Runs a command line, whose first word is the program's name, and gives the exit status. The process should end after
/// it, since a command may take over Ctrl-C and need not free its grammar.
pub fn run(arguments: &[OsString]) -> u8 {
    let outcome = match Cli::try_parse_from(arguments) {
        Ok(cli) => cli.command.run(),
        // `--help` comes as an error too.
        Err(answer) => {
            let arguments: Vec<_> = arguments.iter().map(|word| word.to_string_lossy().into_owned()).collect();
            let outcome = if answer.use_stderr() { Outcome::Reported } else { Outcome::Success };
            terminal::answer(&answer, &arguments).map(|()| outcome).map_err(Into::into)
        }
    };
    match outcome {
        Ok(Outcome::Success) => 0,
        Ok(Outcome::Failure) => 1,
        Ok(Outcome::Reported) => 2,
        Err(error) if error::is_closed_pipe(&error) => 0,
        Err(error) => {
            error::report(&error);
            2
        }
    }
}
