//! Shows parses on standard output, and remarks on standard error.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use compa::{Draw, Format, Input, Output, Parser, Status, Writer};

use crate::commands::choice;
use crate::error::{Outcome, Result};
use crate::progress::Progress;
use crate::terminal;

/// Results that come more slowly than this are written one by one.
const FLUSH_INTERVAL: Duration = Duration::from_millis(20);

#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Output")]
pub(crate) struct OutputArgs {
    /// How to show the parses
    #[arg(short, long, value_parser = choice::<Format>(), default_value = "tree")]
    pub(crate) format: Format,
    /// The most trees to show for a sentence, best first [default: 3 as tree, 10 as term or json, else 1]
    #[arg(short = 'n', long, value_name = "N")]
    max_trees: Option<usize>,
    /// What svg and dot show [default: both]
    #[arg(long, value_parser = choice::<Draw>(), value_name = "WHAT")]
    draw: Option<Draw>,
    /// Add each tree's words, dependencies and constituents to json
    #[arg(long)]
    details: bool,
    /// Of the trees that give every word the same reading, head and relation, list only the best
    #[arg(long)]
    distinct: bool,
    /// List every tree in the formats for people too
    #[arg(long, conflicts_with = "distinct")]
    all_trees: bool,
    /// Give each word the probability that its head and relation are right
    #[arg(long)]
    confidence: bool,
    /// Show the items, edges and time of each sentence, and the rules that made the most items
    #[arg(long)]
    stats: bool,
    /// Show the cuts, stacks and context tables along the best parse
    #[arg(long)]
    trace: bool,
}

impl OutputArgs {
    /// Names the options that the format has no use for.
    pub(crate) fn warn_of_unused(&self) {
        let options = [
            (
                self.draw.is_some() && !matches!(self.format, Format::Svg | Format::Dot),
                "--draw",
                "without --format svg or dot",
            ),
            (self.confidence && self.format == Format::Term, "--confidence", "on --format term, which has no words"),
            (self.details && self.format != Format::Json, "--details", "without --format json"),
            (
                self.max_trees.is_some_and(|most| most != 1) && self.format == Format::Conllu,
                "--max-trees",
                "on --format conllu, which has one tree for each sentence",
            ),
            (
                self.max_trees.is_some_and(|most| most != 1) && self.format == Format::Html,
                "--max-trees",
                "on --format html; `compa serve` lists the other analyses",
            ),
        ];
        for (_, option, reason) in options.into_iter().filter(|option| option.0) {
            terminal::warning(format_args!("{option} has no effect {reason}"));
        }
    }

    fn output(&self) -> Output {
        let mut output = Output::new(self.format);
        output.max_trees = self.max_trees.unwrap_or(output.max_trees);
        output.draw = self.draw.unwrap_or(output.draw);
        (output.details, output.stats, output.trace) = (self.details, self.stats, self.trace);
        (output.distinct, output.all_trees, output.confidence) = (self.distinct, self.all_trees, self.confidence);
        output.colour = terminal::has_colour(&io::stdout());
        output.width = terminal::width().unwrap_or(output.width);
        output
    }

    /// Parses the input, and prints each sentence as soon as someone may be waiting for it.
    pub(crate) fn print(&self, parser: &Parser, input: Input, shows_progress: bool) -> Result {
        let (output, mut out, is_terminal) = (self.output(), terminal::raw_output(), io::stdout().is_terminal());
        let (mut writer, mut progress) = (Writer::new(&output), Progress::new(shows_progress));
        let (mut flushed, mut all_parsed) = (Instant::now(), true);
        let ended = parser.report(input, &output, &mut |mut report, place| {
            all_parsed &= report.status == Status::Parsed;
            let remarks = std::mem::take(&mut report.remarks);
            let is_seen = is_terminal || !remarks.is_empty();
            let flushes = is_seen || place.ends_block || flushed.elapsed() >= FLUSH_INTERVAL;
            let write = || {
                writer.write(report, &mut out)?;
                if flushes {
                    out.flush()?;
                    flushed = Instant::now();
                }
                terminal::inform(&remarks);
                io::Result::Ok(())
            };
            if is_seen { progress.aside(write) } else { write() }?;
            progress.advance(place);
            Ok(())
        });
        drop(progress);
        let finished = writer.finish(&mut out);
        ended?;
        finished?;
        Ok(Outcome::of(all_parsed))
    }
}
