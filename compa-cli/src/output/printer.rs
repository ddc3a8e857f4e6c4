//! Writes reports to standard output and standard error.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::{Format, OutputArgs, Report, svg};
use crate::batch::{Place, Sink};
use crate::error::{Outcome, Result};
use crate::progress::Progress;
use crate::terminal;

/// Results that come more slowly than this are written one by one.
const FLUSH_INTERVAL: Duration = Duration::from_millis(20);

pub(crate) struct Printer {
    out: BufWriter<Stdout>,
    is_terminal: bool,
    flushed: Instant,
    /// Whether a blank line goes between two sentences.
    separates: bool,
    has_written: bool,
    /// An SVG file states its size first, so it is written at the end.
    picture: Option<Vec<svg::Panel>>,
    all_parsed: bool,
    progress: Progress,
    /// Set when nothing more can be written, so that the parses under way may stop.
    pub(crate) failed: Arc<AtomicBool>,
}

impl Printer {
    pub(crate) fn new(args: &OutputArgs, shows_progress: bool) -> Self {
        Self {
            out: terminal::output(),
            is_terminal: io::stdout().is_terminal(),
            flushed: Instant::now(),
            separates: matches!(args.format, Format::Tree | Format::Arcs)
                || args.format == Format::Term && args.max_trees() > 1,
            has_written: false,
            picture: (args.format == Format::Svg).then(Vec::new),
            all_parsed: true,
            progress: Progress::new(shows_progress),
            failed: Arc::default(),
        }
    }

    pub(crate) fn finish(mut self) -> Result {
        drop(self.progress);
        if let Some(panels) = &self.picture {
            self.out.write_all(svg::document(panels).as_bytes())?;
        }
        self.out.flush()?;
        Ok(Outcome::of(self.all_parsed))
    }
}

impl Sink<Report> for Printer {
    fn footprint(report: &Report) -> usize {
        report.text.capacity() + report.remarks.capacity()
    }

    fn deliver(&mut self, report: Report, place: Place) -> Result<()> {
        self.all_parsed &= report.is_parsed;
        self.picture.iter_mut().for_each(|panels| panels.extend_from_slice(&report.panels));
        let is_seen = self.is_terminal || !report.remarks.is_empty();
        let flushes = is_seen || place.ends_block || self.flushed.elapsed() >= FLUSH_INTERVAL;
        let mut write = || {
            if !report.text.is_empty() && std::mem::replace(&mut self.has_written, true) && self.separates {
                self.out.write_all(b"\n")?;
            }
            self.out.write_all(report.text.as_bytes())?;
            if flushes {
                self.out.flush()?;
                self.flushed = Instant::now();
            }
            terminal::inform(&report.remarks);
            io::Result::Ok(())
        };
        let written = if is_seen { self.progress.aside(write) } else { write() };
        written.inspect_err(|_| self.failed.store(true, Ordering::Relaxed))?;
        self.progress.advance(place);
        Ok(())
    }
}
