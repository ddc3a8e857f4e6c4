//! Python's arguments as the library's values. The package has checked their ranges.

use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use compa::{Annotation, Choice, Error, Input, Kept, Options, Output, Result, Search, Word};
use compa_workbench::Budget;
use pyo3::prelude::*;

use crate::task::Outlet;

#[derive(Clone, FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Settings {
    pub(crate) start: Option<String>,
    timeout: Option<f64>,
    /// In megabytes.
    max_memory: Option<f64>,
    exact: Option<bool>,
    guess: bool,
    vote: bool,
    jobs: Option<usize>,
    use_tags: bool,
    keep: bool,
}

impl Settings {
    pub(crate) fn options<T>(&self, outlet: &Outlet<T>) -> Options {
        let mut options = Options::default();
        (options.start, options.jobs) = (self.start.clone(), self.jobs.and_then(NonZero::new));
        (options.use_tags, options.keep, options.vote) = (self.use_tags, self.keep, self.vote);
        let (search, budget) = (&mut options.search, self.budget(outlet));
        (search.timeout, search.memory, search.cancel) = (Some(budget.time), budget.memory, budget.cancel);
        search.search = self.exact.map(|is_exact| if is_exact { Search::Exact } else { Search::Pruned });
        search.guess = self.guess;
        options
    }

    pub(crate) fn budget<T>(&self, outlet: &Outlet<T>) -> Budget {
        let mut budget = Budget::default();
        (budget.time, budget.cancel) = (duration(self.timeout), Some(outlet.cancel.clone()));
        budget.memory = self.max_memory.map_or(usize::MAX, |megabytes| (megabytes * f64::from(1 << 20)) as usize);
        budget
    }
}

/// `None` is no limit.
pub(crate) fn duration(seconds: Option<f64>) -> Duration {
    // More than this would overflow the clock.
    const CENTURY: Duration = Duration::from_secs(100 * 365 * 86_400);
    seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()).map_or(CENTURY, |time| time.min(CENTURY))
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Source {
    content: Content,
    format: Option<String>,
    split_at: String,
}

/// A dict with one of these keys.
#[derive(FromPyObject)]
enum Content {
    #[pyo3(from_item_all)]
    Sentence { sentence: String },
    #[pyo3(from_item_all)]
    Tokens { tokens: Vec<Vec<String>> },
    #[pyo3(from_item_all)]
    Bytes { bytes: Vec<u8> },
    #[pyo3(from_item_all)]
    File { file: PathBuf },
}

impl Source {
    pub(crate) fn open<T: Send + 'static>(self, outlet: &Outlet<T>) -> Result<Input> {
        let input = match self.content {
            Content::Sentence { sentence } => Input::sentences([sentence]),
            Content::Tokens { tokens } => Input::tokens(&tokens)?,
            Content::Bytes { bytes } => Input::bytes(bytes),
            Content::File { file } => Input::file(file)?,
        };
        let format = self.format.map(|name| choice("input format", &name)).transpose()?;
        Ok(input.format(format).or_running_text().split_at(&self.split_at).on_warning(outlet.warner()))
    }
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Display {
    format: String,
    max_trees: Option<usize>,
    draw: String,
    details: bool,
    distinct: bool,
    confidence: bool,
}

impl Display {
    pub(crate) fn output(&self) -> Result<Output> {
        let mut output = Output::new(choice("format", &self.format)?);
        (output.max_trees, output.draw) = (self.max_trees.unwrap_or(output.max_trees), choice("drawing", &self.draw)?);
        (output.details, output.distinct, output.confidence) = (self.details, self.distinct, self.confidence);
        Ok(output)
    }
}

fn choice<T: Choice>(kind: &str, name: &str) -> Result<T> {
    T::named(name).ok_or_else(|| {
        let names: Vec<_> = T::ALL.iter().map(|choice| choice.1).collect();
        Error::new(format_args!("there is no {kind} `{name}`; choose one of {}", names.join(", ")))
    })
}

/// The one sentence that a piece of CoNLL-U holds.
pub(crate) fn annotation(conllu: &str) -> Result<Annotation> {
    Ok(compa_treebank::read(conllu).map_err(Error::new)?.pop().unwrap_or_default())
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Columns {
    lemma: Option<String>,
    upos: Option<String>,
    features: Option<String>,
    head: Option<usize>,
    relation: Option<String>,
}

impl From<Columns> for Kept {
    fn from(columns: Columns) -> Self {
        let mut kept = Self::default();
        Columns {
            lemma: kept.lemma,
            upos: kept.upos,
            features: kept.features,
            head: kept.head,
            relation: kept.relation,
        } = columns;
        kept
    }
}

/// The attributes of a word that a picture shows.
#[derive(FromPyObject)]
pub(crate) struct DrawnWord {
    form: String,
    lemma: String,
    upos: String,
    head: usize,
    relation: String,
    guessed: bool,
    confidence: Option<f32>,
}

impl From<DrawnWord> for Word {
    fn from(drawn: DrawnWord) -> Self {
        let mut word = Self::default();
        (word.form, word.lemma, word.upos, word.guessed) = (drawn.form, drawn.lemma, drawn.upos, drawn.guessed);
        (word.head, word.relation, word.confidence) = (drawn.head, drawn.relation, drawn.confidence);
        word
    }
}
