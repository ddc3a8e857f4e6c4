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
    /// What svg and dot show
    #[arg(long, value_parser = choice::<Draw>(), default_value = "both", value_name = "WHAT")]
    draw: Draw,
    /// Add each tree's words, dependencies and constituents to json
    #[arg(long)]
    details: bool,
    /// Show the items, edges and time of each sentence, and the rules that made the most items
    #[arg(long)]
    stats: bool,
    /// Show the cuts, stacks and context tables along the best parse
    #[arg(long)]
    trace: bool,
}

impl OutputArgs {
    fn output(&self) -> Output {
        let mut output = Output::new(self.format);
        output.max_trees = self.max_trees.unwrap_or(output.max_trees);
        (output.draw, output.details, output.stats, output.trace) = (self.draw, self.details, self.stats, self.trace);
        output.colour = terminal::has_colour(&io::stdout());
        output.width = terminal::width().unwrap_or(output.width);
        output
    }

    /// Parses the input, and prints each sentence as soon as someone may be waiting for it.
    pub(crate) fn print(&self, parser: &Parser, input: Input, shows_progress: bool) -> Result {
        let (output, mut out, is_terminal) = (self.output(), terminal::output(), io::stdout().is_terminal());
        let (mut writer, mut progress) = (Writer::new(&output), Progress::new(shows_progress));
        let (mut flushed, mut all_parsed) = (Instant::now(), true);
        let ended = parser.report(input, &output, &mut |report, place| {
            all_parsed &= report.status == Status::Parsed;
            let is_seen = is_terminal || !report.remarks.is_empty();
            let flushes = is_seen || place.ends_block || flushed.elapsed() >= FLUSH_INTERVAL;
            let mut write = || {
                writer.write(&report, &mut out)?;
                if flushes {
                    out.flush()?;
                    flushed = Instant::now();
                }
                terminal::inform(&report.remarks);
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
