//! One module a command. The doc comment of its `Options` or `Args` is its help.

mod check;
mod compile;
mod completions;
mod eval;
mod explain;
mod filter;
mod fmt;
mod generate;
mod graph;
mod import;
mod inflect;
mod info;
mod linearize;
mod lookup;
mod lsp;
mod parse;
mod serve;
mod shell;
mod test;
mod train;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use compa::{Choice, Grammar};

use crate::error::Result;
use crate::grammar::GrammarArgs;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Parse(WithGrammar<parse::Options>),
    Serve(WithGrammar<serve::Options>),
    Shell(shell::Args),
    Check(check::Args),
    Compile(compile::Args),
    Test(WithGrammar<test::Options>),
    Explain(WithGrammar<explain::Options>),
    Generate(WithGrammar<generate::Options>),
    Linearize(WithGrammar<linearize::Options>),
    Filter(WithGrammar<filter::Options>),
    Inflect(WithGrammar<inflect::Options>),
    Lookup(WithGrammar<lookup::Options>),
    Info(WithGrammar<info::Options>),
    Graph(WithGrammar<graph::Options>),
    Eval(WithGrammar<eval::Options>),
    Fmt(fmt::Args),
    Lsp(lsp::Args),
    Train(train::Args),
    Import(import::Args),
    Completions(completions::Args),
}

impl Command {
    pub(crate) fn run(self) -> Result {
        match self {
            Self::Parse(args) => args.run(),
            Self::Serve(args) => args.run(),
            Self::Shell(args) => shell::run(&args),
            Self::Check(args) => check::run(&args),
            Self::Compile(args) => compile::run(&args),
            Self::Test(args) => args.run(),
            Self::Explain(args) => args.run(),
            Self::Generate(args) => args.run(),
            Self::Linearize(args) => args.run(),
            Self::Filter(args) => args.run(),
            Self::Inflect(args) => args.run(),
            Self::Lookup(args) => args.run(),
            Self::Info(args) => args.run(),
            Self::Graph(args) => args.run(),
            Self::Eval(args) => args.run(),
            Self::Fmt(args) => fmt::run(&args),
            Self::Lsp(args) => lsp::run(&args),
            Self::Train(args) => train::run(&args),
            Self::Import(args) => import::run(&args),
            Self::Completions(args) => completions::run(&args),
        }
    }
}

/// The options of a command that works on a loaded grammar, whether that is its first argument or the shell's.
pub(crate) trait Run: clap::Args {
    /// Whether it has no use for the rules of a GF grammar.
    const NEEDS_ONLY_WORDS: bool = false;

    fn run(&self, grammar: &Grammar) -> Result;
}

// A doc comment here would replace the help of each command.
#[derive(clap::Args)]
pub(crate) struct WithGrammar<O: Run> {
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    options: O,
}

impl<O: Run> WithGrammar<O> {
    fn run(&self) -> Result {
        self.options.run(&if O::NEEDS_ONLY_WORDS { self.grammar.load_words() } else { self.grammar.load() }?)
    }
}

/// Reads one of the library's choices by its name.
pub(crate) fn choice<T: Choice>() -> impl TypedValueParser<Value = T> {
    let values = T::ALL.iter().map(|&(_, name, help)| PossibleValue::new(name).help(help));
    PossibleValuesParser::new(values).try_map(|name| T::named(&name).ok_or("there is no such value"))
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
