//! `compa explain`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use idl_pmcfg_core::{Grammar, Status};

use crate::error::{Outcome, Result};
use crate::grammar::GrammarArgs;
use crate::input::{InputFormat, Item, Sentences};
use crate::listing::{budget, source_name};
use crate::search::{SearchArgs, describe_limit, seconds};
use crate::terminal;

/// Say why a sentence does not parse, or how its parses differ
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa explain latin \"ego currit\"
  compa explain examples/small-latin.cp \"magna Marcus ambulat\" \"Marcus amico cum ambulat\"
  compa explain latin \"puellae rosas dant\"")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Sentences, each in quotes. Without any, they are read from --input or standard input, one a line
    #[arg(value_name = "SENTENCE")]
    sentences: Vec<String>,
    /// Read the sentences from a file
    #[arg(short, long, value_name = "FILE", conflicts_with = "sentences")]
    input: Option<PathBuf>,
    /// The time for trying changes to each sentence, or for comparing its parses; 0 is no limit
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    effort: Duration,
    #[command(flatten)]
    search: SearchArgs,
}

pub(crate) fn run(args: &Args) -> Result {
    run_with(&args.grammar.load()?.grammar, &args.grammar.path, &args.options)
}

pub(crate) fn run_with(grammar: &Grammar, path: &Path, options: &Options) -> Result {
    let parser = options.search.parser(grammar)?;
    let mut search = options.search.options()?;
    search.fragments = true;
    let blocks = match options.sentences[..] {
        [] => Sentences::open(
            options.input.as_deref().unwrap_or(Path::new("-")),
            Some(InputFormat::Lines),
            parser.lexicon(),
        )?,
        _ => Sentences::of_text(options.sentences.join("\n"), InputFormat::Lines, parser.lexicon()),
    };
    let budget = budget(options.effort, search.memory);
    let mut out = terminal::output();
    let (mut separator, mut all_parsed) = ("", true);
    for block in blocks {
        for item in block?.items {
            let Item::Text(text) = item else { continue };
            let parse = parser.parse(&parser.lexicon().tokenize(&text), &search);
            let explanation = compa_workbench::explain(&parser, &parse, &search, &source_name(path), &budget);
            write!(out, "{separator}{}\n{explanation}", parse.sentence().text())?;
            out.flush()?;
            if let Some(limit) = parse.limit().filter(|_| parse.status() == Status::Limit) {
                terminal::warning(describe_limit(limit, &search));
            }
            (separator, all_parsed) = ("\n", all_parsed && parse.status() == Status::Parsed);
        }
    }
    Ok(Outcome::of(all_parsed))
}
