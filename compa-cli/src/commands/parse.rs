//! `compa parse`.

use std::io::{self, IsTerminal};
use std::mem::ManuallyDrop;
use std::path::PathBuf;

use compa::{Format, Grammar, InputFormat, Parser};

use super::{Run, choice};
use crate::error::{Outcome, Result};
use crate::printer::OutputArgs;
use crate::search::{JobsArg, SearchArgs};
use crate::{input, terminal};

/// Parse sentences and show their trees
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa parse latin \"Arma virumque cano.\"
  compa parse latin \"Urbe capta hostes fugerunt.\" --format words
  compa parse my.cp --input sentences.txt --format json
  compa parse latin --input book.txt --input-format text --format conllu > book.conllu
  compa parse latin --input caesar.xml --input vergil.tess --split-at ';:' --format conllu
  compa parse latin --input book.txt --input-format text --format html > book.html
  compa parse latin --input tagged.conllu --use-tags --format conllu
  compa parse latin --input corrected.conllu --keep --format conllu
  compa parse latin \"cetera labuntur celeri caelestia motu\" --format svg > tree.svg")]
pub(crate) struct Options {
    /// Sentences, each in quotes. Without any, they are read from --input or standard input
    #[arg(value_name = "SENTENCE")]
    sentences: Vec<String>,
    /// Read the sentences from a file. May be repeated
    #[arg(short, long, value_name = "FILE")]
    input: Vec<PathBuf>,
    /// How the input holds its sentences [default: by its ending or its first lines, else lines]
    #[arg(long, value_parser = choice::<InputFormat>(), value_name = "FORMAT")]
    input_format: Option<InputFormat>,
    /// In running text and editions, end a sentence at these characters too, such as ';:'
    #[arg(long, value_name = "CHARACTERS", allow_hyphen_values = true)]
    split_at: Option<String>,
    /// Take the parts of speech and features of CoNLL-U input as evidence, and keep them
    #[arg(long)]
    use_tags: bool,
    /// Keep the lemmas, tags, heads and relations of CoNLL-U input, and parse the rest to fit them
    #[arg(long)]
    keep: bool,
    #[command(flatten)]
    jobs: JobsArg,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    search: SearchArgs,
}

impl Run for Options {
    fn run(&self, grammar: &Grammar) -> Result {
        let mut options = self.search.options();
        (options.jobs, options.use_tags, options.keep) = (self.jobs.get(), self.use_tags, self.keep);
        // The process ends after this, and freeing a large grammar would add a tenth to the time for one sentence.
        let parser = ManuallyDrop::new(Parser::new(grammar, options)?);

        self.output.warn_of_unused();
        let is_typed = self.sentences.is_empty() && self.input.is_empty() && io::stdin().is_terminal();
        // Sentences among the arguments can be split only if they are running text.
        let is_text = self.split_at.is_some() && !self.sentences.is_empty();
        let format = self.input_format.or(is_text.then_some(InputFormat::Text));
        let input = input::sentences(grammar, &self.sentences, &self.input, format)?;
        let input = input.split_at(self.split_at.as_deref().unwrap_or_default());
        if is_typed {
            terminal::inform("Type one sentence a line, and Ctrl-D to end.\n");
        }

        let outcome = self.output.print(&parser, input, !is_typed)?;
        if self.output.format == Format::Tree && io::stderr().is_terminal() {
            advise(&self.sentences, outcome);
        }
        Ok(outcome)
    }
}

/// What a person at a terminal may want to try next.
fn advise(arguments: &[String], outcome: Outcome) {
    if arguments.len() > 1 && !arguments.iter().any(|argument| argument.contains(char::is_whitespace)) {
        terminal::inform("\nEach argument is a sentence. Put quotes around the words of one.\n");
    } else if outcome == Outcome::Failure {
        terminal::inform("\n`compa explain` says why a sentence does not parse.\n");
    }
}
