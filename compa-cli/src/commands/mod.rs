//! One module a command. Each has its `Args`, whose doc comment is its help, and a `run`.

mod check;
mod compile;
mod import;

use crate::error::Result;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Check(check::Args),
    Compile(compile::Args),
    Import(import::Args),
}

impl Command {
    pub(crate) fn run(self) -> Result {
        match self {
            Self::Check(args) => check::run(&args),
            Self::Compile(args) => compile::run(&args),
            Self::Import(args) => import::run(&args),
        }
    }
}
