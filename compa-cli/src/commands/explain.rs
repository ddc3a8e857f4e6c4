//! `compa explain`.

use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use compa::{Grammar, Parser, Status};

use super::Run;
use crate::error::{Outcome, Result};
use crate::listing::or_endless;
use crate::search::{SearchArgs, seconds};
use crate::{input, terminal};

/// Say why a sentence does not parse, or how its parses differ
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa explain latin \"ego currit\"
  compa explain examples/small-latin.cp \"magna Marcus ambulat\" \"Marcus amico cum ambulat\"
  compa explain latin \"puellae rosas dant\"")]
pub(crate) struct Options {
    /// Sentences, each in quotes. Without any, they are read from --input or standard input, one a line
    #[arg(value_name = "SENTENCE")]
    sentences: Vec<String>,
    /// Read the sentences from a file. May be repeated
    #[arg(short, long, value_name = "FILE", conflicts_with = "sentences")]
    input: Vec<PathBuf>,
    /// The time for trying changes to each sentence, or for comparing its parses; 0 is no limit
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    effort: Duration,
    #[command(flatten)]
    search: SearchArgs,
}

impl Run for Options {
    fn run(&self, grammar: &Grammar) -> Result {
        let parser = Parser::new(grammar, self.search.options())?;
        let input = input::sentences(grammar, &self.sentences, &self.input, None)?;
        let mut out = terminal::output();
        let (mut separator, mut all_parsed) = ("", true);
        for sentence in parser.tokenize(input) {
            let sentence = sentence?;
            let explanation = parser.explain(&sentence, or_endless(self.effort));
            write!(out, "{separator}{}\n{}", sentence.text(), explanation.text)?;
            out.flush()?;
            if let Some(limit) = explanation.limit {
                terminal::warning(parser.describe_limit(limit));
            }
            (separator, all_parsed) = ("\n", all_parsed && explanation.status == Status::Parsed);
        }
        Ok(Outcome::of(all_parsed))
    }
}
