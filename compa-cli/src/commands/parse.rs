//! `compa parse`.

use std::io::{self, IsTerminal};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use crate::batch::{Block, JobsArg};
use crate::error::{Outcome, Result};
use crate::grammar::GrammarArgs;
use crate::input::{InputFormat, Item, Sentences};
use crate::output::{Format, OutputArgs, Printer, Reporter};
use crate::search::SearchArgs;
use crate::terminal;

/// Parse sentences and show their trees
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa parse latin \"Arma virumque cano.\"
  compa parse my.cp --input sentences.txt --format json
  compa parse latin --input book.txt --input-format text --format conllu > book.conllu
  compa parse latin --input tagged.conllu --use-tags --format conllu
  compa parse latin \"cetera labuntur celeri caelestia motu\" --format svg > tree.svg")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// Sentences, each in quotes. Without any, they are read from --input or standard input
    #[arg(value_name = "SENTENCE")]
    sentences: Vec<String>,
    /// Read the sentences from a file
    #[arg(short, long, value_name = "FILE")]
    input: Option<PathBuf>,
    /// How the input holds its sentences [default: conllu if it looks like it, else lines]
    #[arg(long, value_enum, value_name = "FORMAT")]
    input_format: Option<InputFormat>,
    /// Take the parts of speech and features of CoNLL-U input as evidence, and keep them
    #[arg(long)]
    use_tags: bool,
    #[command(flatten)]
    jobs: JobsArg,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    search: SearchArgs,
}

pub(crate) fn run(args: &Args) -> Result {
    // The process ends after this, and freeing a large grammar would add a tenth to the time for one sentence.
    let grammar = ManuallyDrop::new(args.grammar.load()?.grammar);
    let (parser, mut options) = (ManuallyDrop::new(args.search.parser(&grammar)?), args.search.options()?);

    if !args.sentences.is_empty() && args.input.is_some() {
        terminal::warning("--input is not read, because sentences are given");
    }
    let is_typed = args.sentences.is_empty() && args.input.is_none() && io::stdin().is_terminal();
    let blocks: Box<dyn Iterator<Item = Result<Block<Item>>> + Send> = match args.input_format {
        format if args.sentences.is_empty() => {
            Box::new(Sentences::open(args.input.as_deref().unwrap_or(Path::new("-")), format, parser.lexicon())?)
        }
        None | Some(InputFormat::Lines) => {
            let items = args.sentences.iter().cloned().map(Item::Text).collect();
            Box::new([Ok(Block { items, expected: Some(args.sentences.len()) })].into_iter())
        }
        Some(format) => Box::new(Sentences::of_text(args.sentences.join("\n\n"), format, parser.lexicon())),
    };
    if is_typed {
        terminal::inform("Type one sentence a line, and Ctrl-D to end.\n");
    }

    let mut printer = Printer::new(&args.output, !is_typed);
    options.cancel = Some(printer.failed.clone());
    let reporter = Reporter::new(&parser, options, &args.output, args.use_tags);
    let ended = args.jobs.run(blocks, |item, number| reporter.report(item, number), &mut printer);
    let outcome = ended.and(printer.finish())?;
    if args.output.format == Format::Tree && io::stderr().is_terminal() {
        advise(&args.sentences, outcome);
    }
    Ok(outcome)
}

/// What a person at a terminal may want to try next.
fn advise(arguments: &[String], outcome: Outcome) {
    if arguments.len() > 1 && !arguments.iter().any(|argument| argument.contains(char::is_whitespace)) {
        terminal::inform("\nEach argument is a sentence. Put quotes around the words of one.\n");
    } else if outcome == Outcome::Failure {
        terminal::inform("\n`compa explain` says why a sentence does not parse.\n");
    }
}
