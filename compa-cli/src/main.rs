//! The `compa` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    compa_cli::run(&Vec::from_iter(std::env::args_os())).into()
}
