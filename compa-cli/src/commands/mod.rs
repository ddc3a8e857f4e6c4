//! One module a command. Each has its `Args`, whose doc comment is its help, and a `run`.

mod check;
mod compile;
mod completions;
mod eval;
mod explain;
mod filter;
mod generate;
mod graph;
mod import;
mod inflect;
mod info;
mod linearize;
mod lookup;
mod parse;
mod shell;
mod test;
mod train;

use crate::error::Result;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Parse(parse::Args),
    Shell(shell::Args),
    Check(check::Args),
    Compile(compile::Args),
    Test(test::Args),
    Explain(explain::Args),
    Generate(generate::Args),
    Linearize(linearize::Args),
    Filter(filter::Args),
    Inflect(inflect::Args),
    Lookup(lookup::Args),
    Info(info::Args),
    Graph(graph::Args),
    Eval(eval::Args),
    Train(train::Args),
    Import(import::Args),
    Completions(completions::Args),
}

impl Command {
    pub(crate) fn run(self) -> Result {
        match self {
            Self::Parse(args) => parse::run(&args),
            Self::Shell(args) => shell::run(&args),
            Self::Check(args) => check::run(&args),
            Self::Compile(args) => compile::run(&args),
            Self::Test(args) => test::run(&args),
            Self::Explain(args) => explain::run(&args),
            Self::Generate(args) => generate::run(&args),
            Self::Linearize(args) => linearize::run(&args),
            Self::Filter(args) => filter::run(&args),
            Self::Inflect(args) => inflect::run(&args),
            Self::Lookup(args) => lookup::run(&args),
            Self::Info(args) => info::run(&args),
            Self::Graph(args) => graph::run(&args),
            Self::Eval(args) => eval::run(&args),
            Self::Train(args) => train::run(&args),
            Self::Import(args) => import::run(&args),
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
