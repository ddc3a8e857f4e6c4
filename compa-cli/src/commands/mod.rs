//! One module a command. Each has its `Args`, whose doc comment is its help, and a `run`.

mod check;
mod compile;
mod completions;
mod eval;
mod import;
mod inflect;
mod lookup;
mod parse;
mod train;

use crate::error::Result;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Parse(parse::Args),
    Check(check::Args),
    Compile(compile::Args),
    Import(import::Args),
    Inflect(inflect::Args),
    Lookup(lookup::Args),
    Train(train::Args),
    Eval(eval::Args),
    Completions(completions::Args),
}

impl Command {
    pub(crate) fn run(self) -> Result {
        match self {
            Self::Parse(args) => parse::run(&args),
            Self::Check(args) => check::run(&args),
            Self::Compile(args) => compile::run(&args),
            Self::Import(args) => import::run(&args),
            Self::Inflect(args) => inflect::run(&args),
            Self::Lookup(args) => lookup::run(&args),
            Self::Train(args) => train::run(&args),
            Self::Eval(args) => eval::run(&args),
            Self::Completions(args) => completions::run(&args),
        }
    }
}

/// The `--format` of commands that show no trees.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
enum TableFormat {
    /// For people to read
    #[default]
    Table,
    /// One object a line
    Json,
}
