//! What a typed line asks for.

use clap::parser::ValueSource;
use clap::{ArgMatches, Command, CommandFactory, FromArgMatches};
use compa::text::suggest;

use super::{Settings, Shell};
use crate::commands::{explain, filter, generate, graph, inflect, info, linearize, lookup, test};
use crate::error::{Error, Result};
use crate::terminal;

/// These commands take the rest of the line, up to any options, as one argument that needs no quotes.
const TAKE_TEXT: [&str; 3] = [":explain", ":linearize", ":filter"];

pub(super) enum Line {
    Sentence(String),
    Action(Action),
    /// Reading it was all that there was to do.
    Done,
}

#[derive(clap::Parser)]
#[command(
    multicall = true,
    disable_help_subcommand = true,
    help_template = "Type a sentence to parse it, or a command. COMMAND --help lists its options.\n\n{subcommands}"
)]
pub(super) enum Action {
    /// Say why a sentence does not parse, or how its parses differ; alone, the last sentence
    #[command(name = ":explain")]
    Explain(explain::Options),
    /// Show every analysis of word forms
    #[command(name = ":lookup")]
    Lookup(lookup::Options),
    /// Show all the forms of lexical entries
    #[command(name = ":inflect")]
    Inflect(inflect::Options),
    /// List sentences of the grammar
    #[command(name = ":generate")]
    Generate(generate::Options),
    /// List the sentences of one abstract tree
    #[command(name = ":linearize")]
    Linearize(linearize::Options),
    /// List the grammatical sentences of an IDL expression
    #[command(name = ":filter")]
    Filter(filter::Options),
    /// Run suites
    #[command(name = ":test")]
    Test(test::Options),
    /// Show the grammar's sizes and class
    #[command(name = ":info")]
    Info(info::Options),
    /// Draw a rule's IDL graph
    #[command(name = ":graph")]
    Graph(graph::Options),
    #[command(name = ":set", arg_required_else_help = true)]
    Set(Settings),
    /// Undo every :set
    #[command(name = ":reset")]
    Reset,
    /// Leave the shell
    #[command(name = ":quit", alias = ":q")]
    Quit,
}

impl Shell<'_> {
    pub(super) fn read(&mut self, text: &str) -> Result<Line> {
        if !text.starts_with(':') {
            return Ok(if text.trim().is_empty() { Line::Done } else { Line::Sentence(text.to_owned()) });
        }
        if matches!(text.trim(), ":help" | ":h" | ":?" | ":") {
            return Ok(Action::command().print_help().map(|()| Line::Done)?);
        }
        let mut words = self.split(text.trim())?;
        // The examples in the help are for the command line.
        let actions = Action::command().mut_subcommands(|action| action.after_help(None));
        if actions.find_subcommand(&words[0]).is_none() {
            let hint = suggest(&words[0], actions.get_subcommands().map(|action| action.get_name()));
            return Err(Error::new(format_args!("there is no command `{}` in :help{hint}", words[0])));
        }
        let mut matches = match actions.clone().try_get_matches_from(&words) {
            Ok(matches) => matches,
            // `--help` comes as an error too.
            Err(answer) => return Ok(terminal::answer(&answer, &words).map(|()| Line::Done)?),
        };
        match matches.subcommand() {
            Some((":set", given)) => return self.set(given).map(|()| Line::Done),
            Some((name, given)) => {
                let inherited = actions.find_subcommand(name).map(|action| self.inherited(action, given));
                words.splice(1..1, inherited.unwrap_or_default());
                matches = actions.try_get_matches_from(words).map_err(Error::new)?;
            }
            None => {}
        }
        Action::from_arg_matches_mut(&mut matches).map(Line::Action).map_err(Error::new)
    }

    /// What is given replaces what it contradicts. After an error, nothing has changed.
    fn set(&mut self, given: &ArgMatches) -> Result<()> {
        let mut settings = self.settings.clone();
        if is_typed(given, "exact") || is_typed(given, "pruned") {
            settings.search.forget_pruning();
        }
        settings.update_from_arg_matches(&without_defaults(given.clone())).map_err(Error::new)?;
        self.watched.refresh();
        settings.check(&self.watched.grammar())?;
        self.settings = settings;
        Ok(())
    }

    /// The search settings that a command takes too, unless its own arguments say otherwise.
    fn inherited(&self, action: &Command, given: &ArgMatches) -> Vec<String> {
        let typed: Vec<_> = action.get_arguments().filter(|option| is_typed(given, option.get_id().as_str())).collect();
        let is_open = |name: &str| {
            let option = action.get_arguments().find(|option| option.get_long() == Some(name));
            let clashes = |one, other| one == other || action.get_arg_conflicts_with(one).contains(&other);
            option.is_some_and(|option| !typed.iter().any(|&own| clashes(own, option) || clashes(option, own)))
        };
        let settings = self.settings.search.arguments().into_iter();
        settings.filter(|(name, _)| is_open(name)).map(|(_, argument)| argument).collect()
    }

    fn split(&self, text: &str) -> Result<Vec<String>> {
        let quoted = |text| shlex::split(text).ok_or_else(|| Error::new("a quotation mark is not closed"));
        let (name, rest) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
        if name == ":help" {
            return Ok(vec![format!(":{}", rest.trim().trim_start_matches(':')), "--help".to_owned()]);
        }
        if !TAKE_TEXT.contains(&name) {
            return quoted(text);
        }
        let (subject, options) = rest.split_at(rest.find(" --").unwrap_or(rest.len()));
        let (mut words, mut subject) = ([vec![name.to_owned()], quoted(options)?].concat(), subject.trim());
        if name == ":explain" && subject.is_empty() && !options.contains("--help") && !options.contains("--input") {
            subject = self.last_sentence.as_deref().ok_or_else(|| Error::new("type a sentence first"))?;
        }
        words.extend(["--", subject].map(str::to_owned).into_iter().filter(|_| !subject.is_empty()));
        Ok(words)
    }
}

fn is_typed(matches: &ArgMatches, id: &str) -> bool {
    matches.value_source(id) == Some(ValueSource::CommandLine)
}

/// Leaves only what was typed, so that `:set` does not undo earlier settings.
fn without_defaults(mut matches: ArgMatches) -> ArgMatches {
    let ids: Vec<_> = matches.ids().map(|id| id.as_str().to_owned()).collect();
    for id in ids {
        if matches.value_source(&id) == Some(ValueSource::DefaultValue) {
            let _ = matches.try_clear_id(&id);
        }
    }
    matches
}
