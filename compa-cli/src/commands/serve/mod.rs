//! `compa serve`.

mod desk;
mod guard;
mod http;

use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, SystemTime};

use compa::{Editor, Grammar, InputFormat, Parser, Target, Text};
use signal_hook::consts::SIGINT;

use super::{Run, choice};
use crate::error::{Error, Outcome, Result};
use crate::search::{JobsArg, SearchArgs};
use crate::terminal;
use desk::Desk;
use http::Limits;

const USUAL_PORT: u16 = 8753;
const LIMITS: Limits = Limits { head_bytes: 32 << 10, body_bytes: 8 << 20, time: Duration::from_secs(10) };
/// The connections that are served at once. Any more wait their turn.
const WORKERS: usize = 16;
const STACK_BYTES: usize = 8 << 20;
const PAUSE: Duration = Duration::from_millis(50);

/// Read and correct a text in the browser
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa serve latin
  compa serve latin gall2.txt
  compa serve latin treebank.conllu --output corrected.conllu --port 0")]
pub(crate) struct Options {
    /// A text, an edition or CoNLL-U. Without one, paste a text into the page
    #[arg(value_name = "FILE")]
    file: Option<PathBuf>,
    /// Where to save [default: FILE if it is CoNLL-U, else a new .conllu file beside it]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The port on 127.0.0.1; 0 takes a free one [default: 8753 if it is free]
    #[arg(short, long)]
    port: Option<u16>,
    /// How FILE holds its sentences [default: by its ending or its first lines, else text]
    #[arg(long, value_parser = choice::<InputFormat>(), value_name = "FORMAT", requires = "file")]
    input_format: Option<InputFormat>,
    /// In running text and editions, end a sentence at these characters too, such as ';:'
    #[arg(long, value_name = "CHARACTERS", allow_hyphen_values = true)]
    split_at: Option<String>,
    #[command(flatten)]
    jobs: JobsArg,
    #[command(flatten)]
    search: SearchArgs,
}

impl Run for Options {
    fn run(&self, grammar: &Grammar) -> Result {
        let desk = self.open(grammar)?;
        desk.notice().into_iter().for_each(terminal::warning);
        let greeting =
            format!("Open that address in a browser. It saves to {}; Ctrl-C ends it.\n", desk.target.path().display());
        let bind = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        let listener = self.port.map_or_else(|| bind(USUAL_PORT).or_else(|_| bind(0)), bind);
        let cannot_listen =
            |error| Error::new(format_args!("cannot listen on port {}: {error}", self.port.unwrap_or(0)));
        let listener = Arc::new(listener.map_err(cannot_listen)?);
        let (port, desk) = (listener.local_addr().map_err(cannot_listen)?.port(), Arc::new(Mutex::new(desk)));
        for _ in 0..WORKERS {
            let (listener, desk) = (listener.clone(), desk.clone());
            let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(move || work(&listener, port, &desk));
            worker.map_err(|error| Error::new(format_args!("cannot start a thread: {error}")))?;
        }
        let interrupted = Arc::new(AtomicBool::new(false));
        // If a long parse keeps the first Ctrl-C waiting, a second ends the process at once.
        signal_hook::flag::register_conditional_default(SIGINT, interrupted.clone()).map_err(Error::new)?;
        signal_hook::flag::register(SIGINT, interrupted.clone()).map_err(Error::new)?;
        terminal::print(&format!("http://127.0.0.1:{port}/\n"))?;
        terminal::inform(&greeting);
        wait_for_end(&interrupted, &desk);
        Ok(Outcome::Success)
    }
}

impl Options {
    fn open(&self, grammar: &Grammar) -> Result<Desk> {
        let mut options = self.search.options();
        options.jobs = self.jobs.get();
        let (mut editor, split_at) =
            (Editor::new(&Parser::new(grammar, options)?), self.split_at.clone().unwrap_or_default());
        let mut text = self.file.as_deref().map(Text::file).transpose()?;
        if let Some(text) = &mut text {
            (text.format, text.split_at) = (self.input_format, split_at.clone());
            editor.add(text, terminal::warn)?;
        }
        let target = Target::new(text.as_ref(), self.output.as_deref())?;
        // A window that is left over from an earlier run must not find its own revision here.
        let revision = SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_millis() as u64);
        Ok(Desk { editor, target, chosen: self.output.clone(), split_at, revision })
    }
}

fn work(listener: &TcpListener, port: u16, desk: &Mutex<Desk>) {
    for stream in listener.incoming() {
        let Ok(stream) = stream else {
            thread::sleep(PAUSE);
            continue;
        };
        let answer = |request: &_| lock(desk).answer(request).unwrap_or_else(|refusal| refusal);
        // A browser that has gone away needs no answer.
        let _ = http::serve(&stream, LIMITS, |request| guard::admit(request, port), answer);
    }
}

/// Returns at Ctrl-C, but warns once of any work that is not saved.
fn wait_for_end(interrupted: &AtomicBool, desk: &Mutex<Desk>) {
    let mut warned_at = None;
    loop {
        thread::sleep(PAUSE);
        if interrupted.load(Ordering::Relaxed) {
            let desk = lock(desk);
            if !desk.editor.has_unsaved_work() || warned_at.replace(desk.revision) == Some(desk.revision) {
                // No save may start while the process ends.
                return std::mem::forget(desk);
            }
            interrupted.store(false, Ordering::Relaxed);
            terminal::warning("there is unsaved work; save it in the page, or press Ctrl-C again to lose it");
        }
    }
}

fn lock(desk: &Mutex<Desk>) -> MutexGuard<'_, Desk> {
    desk.lock().unwrap_or_else(PoisonError::into_inner)
}
