//! `compa shell`.

mod completion;
mod line;
mod watched;

use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use compa::text::normalized;
use compa::{Grammar, Input, Parser, files};
use rustyline::error::ReadlineError;
use rustyline::{CompletionType, Config, Editor};
use signal_hook::consts::SIGINT;

use super::Run;
use crate::error::{self, Error, Outcome, Result};
use crate::grammar::GrammarArgs;
use crate::printer::OutputArgs;
use crate::search::SearchArgs;
use crate::terminal;
use completion::Completion;
use line::{Action, Line};
use watched::Watched;

/// Type sentences and see their parses, while you edit the grammar
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa shell latin
  compa shell my.cp --format arcs

Type :help in the shell for its commands. The grammar is compiled again when one of its files changes.")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    settings: Settings,
}

/// Change how sentences are parsed and shown, as in `:set --format arcs`
#[derive(Clone, clap::Args)]
struct Settings {
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    search: SearchArgs,
}

impl Settings {
    /// Refuses a category or a model that no sentence could be parsed with.
    fn check(&self, grammar: &Grammar) -> Result<()> {
        let options = self.search.options();
        if options.start.is_some() || options.model.is_some() && grammar.start(None).is_ok() {
            Parser::new(grammar, options)?;
        }
        self.output.warn_of_unused();
        Ok(())
    }
}

struct Shell<'a> {
    args: &'a Args,
    watched: Watched<'a>,
    settings: Settings,
    last_sentence: Option<String>,
    interrupted: Arc<AtomicBool>,
}

pub(crate) fn run(args: &Args) -> Result {
    // The typed lines are all that it holds, so no file may be called `-`.
    files::standard_input()?;
    let (watched, settings) = (Watched::load(&args.grammar)?, args.settings.clone());
    settings.check(&watched.grammar())?;
    let mut shell = Shell { args, watched, settings, last_sentence: None, interrupted: Arc::default() };
    let config = Config::builder().completion_type(CompletionType::List).auto_add_history(true).build();
    let mut editor = Editor::with_config(config).map_err(Error::new)?;
    // The first Ctrl-C stops a parse. A second one ends the shell, whatever it is doing. The editor installs a
    // handler of its own when it is made, so ours come after it.
    signal_hook::flag::register_conditional_default(SIGINT, shell.interrupted.clone()).map_err(Error::new)?;
    signal_hook::flag::register(SIGINT, shell.interrupted.clone()).map_err(Error::new)?;

    let is_terminal = io::stdin().is_terminal();
    let history = files::own_folder("XDG_STATE_HOME", ".local/state").filter(|_| is_terminal);
    let history = history.map(|folder| folder.join("history"));
    // The shell works as well without a history.
    let _ = history.as_ref().map(|path| editor.load_history(path));
    if is_terminal {
        terminal::inform("Type a sentence, or :help. Tab completes, and Ctrl-D ends.\n");
    }
    loop {
        editor.set_helper(Some(Completion::new(shell.watched.grammar())));
        let text = match editor.readline(if is_terminal { "> " } else { "" }) {
            Ok(text) => normalized(text),
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(Outcome::Success),
            Err(error) => return Err(Error::new(format_args!("cannot read the input: {error}"))),
        };
        let _ = history.as_ref().map(|path| editor.append_history(path));
        shell.interrupted.store(false, Ordering::Relaxed);
        let result = match shell.read(&text) {
            Ok(Line::Action(Action::Quit)) => return Ok(Outcome::Success),
            line => line.and_then(|line| shell.obey(line)),
        };
        match result {
            Err(error @ Error::Output(_)) => return Err(error),
            Err(error) => error::report(&error),
            Ok(_) => {}
        }
    }
}

impl Shell<'_> {
    fn obey(&mut self, line: Line) -> Result {
        self.watched.refresh();
        let grammar = &self.watched.grammar();
        let action = match line {
            Line::Done => return Ok(Outcome::Success),
            Line::Sentence(sentence) => return self.parse(sentence),
            Line::Action(action) => action,
        };
        match action {
            Action::Explain(options) => options.run(grammar),
            Action::Lookup(options) => options.run(grammar),
            Action::Inflect(options) => options.run(grammar),
            Action::Generate(options) => options.run(grammar),
            Action::Linearize(options) => options.run(grammar),
            Action::Filter(options) => options.run(grammar),
            Action::Test(options) => options.run(grammar),
            Action::Info(options) => options.run(grammar),
            Action::Graph(options) => options.run(grammar),
            Action::Reset => {
                self.settings = self.args.settings.clone();
                Ok(Outcome::Success)
            }
            Action::Set(_) | Action::Quit => Ok(Outcome::Success),
        }
    }

    fn parse(&mut self, sentence: String) -> Result {
        self.last_sentence = Some(sentence.clone());
        let mut options = self.settings.search.options();
        options.search.cancel = Some(self.interrupted.clone());
        self.settings.output.print(&Parser::new(&self.watched.grammar(), options)?, Input::sentences([sentence]), false)
    }
}
