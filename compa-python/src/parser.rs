//! The calls that parse.

use std::sync::mpsc;

use compa::{Error, Kept, Result, Sentence, Writer};
use pyo3::prelude::*;

use crate::arguments::{Columns, Display, Settings, Source, annotation, duration};
use crate::grammar::Grammar;
use crate::task::{Feed, Item, Outlet, Packed, Task};

/// A grammar with the settings for one call.
#[pyclass(frozen, module = "compa._native")]
#[derive(Clone)]
pub(crate) struct Parser {
    grammar: Grammar,
    settings: Settings,
}

#[pymethods]
impl Parser {
    #[new]
    fn new(grammar: &Grammar, settings: Settings) -> Self {
        Self { grammar: grammar.clone(), settings }
    }

    /// Each sentence.
    fn stream(&self, source: Source) -> PyResult<Feed> {
        self.feed(|parser, outlet| {
            parser.stream(source.open(outlet)?).try_for_each(|own| outlet.send(Item::Sentence(packed(&own?))))
        })
    }

    /// A list of sentences for each source that is put in the inbox.
    fn annotate_each(&self) -> PyResult<(Inbox, Feed)> {
        let (sender, sources) = mpsc::channel::<Option<Source>>();
        let feed = self.feed(|parser, outlet| {
            let mut inputs = sources.into_iter().map_while(|source| Some(source?.open(outlet)));
            parser.annotate_each(&mut inputs, &mut |document| {
                outlet.send(Item::Document(document.sentences.iter().map(packed).collect()))
            })
        })?;
        Ok((Inbox(sender), feed))
    }

    fn correct(&self, py: Python, conllu: String, columns: Vec<Columns>) -> PyResult<Packed> {
        let kept: Vec<Kept> = columns.into_iter().map(Into::into).collect();
        self.run(py, move |parser, _| Ok(packed(&parser.correct(&annotation(&conllu)?, &kept)?)))
    }

    /// What the command prints. With `warns`, its remarks are warnings.
    fn write(&self, py: Python, source: Source, display: Display, warns: bool) -> PyResult<String> {
        self.run(py, move |parser, outlet| {
            let (output, warn, mut text) = (display.output()?, outlet.warner(), Vec::new());
            let mut writer = Writer::new(&output);
            parser.report(source.open(outlet)?, &output, &mut |report, _| {
                parser.check_cancelled()?;
                report.remarks.lines().filter(|_| warns).for_each(&warn);
                Ok(writer.write(report, &mut text)?)
            })?;
            writer.finish(&mut text)?;
            String::from_utf8(text).map_err(Error::new)
        })
    }

    fn trees(&self, source: Source, display: Display) -> PyResult<Feed> {
        self.feed(move |parser, outlet| {
            parser.list_trees(source.open(outlet)?, &display.output()?, &|tree| outlet.send(Item::Line(tree)).is_ok())
        })
    }

    fn explain(&self, py: Python, source: Source, effort: Option<f64>) -> PyResult<String> {
        self.run(py, move |parser, outlet| {
            let explain = |sentence: Result<_>| {
                let explanation = parser.explain(&sentence?, duration(effort));
                explanation.limit.iter().for_each(|&limit| outlet.warner()(&parser.describe_limit(limit)));
                Ok(explanation.text)
            };
            parser.tokenize(source.open(outlet)?).map(explain).collect()
        })
    }

    /// For each stretch of running text between two spaces, whether a sentence ends with it.
    fn ends_sentence(&self, py: Python, chunks: Vec<String>) -> PyResult<Vec<bool>> {
        self.run(py, move |parser, _| {
            let before = [""].into_iter().chain(chunks.iter().map(String::as_str));
            Ok(before
                .zip(&chunks)
                .map(|(before, chunk)| parser.core().lexicon().ends_sentence(before, chunk))
                .collect())
        })
    }
}

impl Parser {
    fn feed(&self, work: impl FnOnce(&compa::Parser, &Outlet<Item>) -> Result<()> + Send + 'static) -> PyResult<Feed> {
        let own = self.clone();
        Feed::start(move |outlet| work(&own.prepare(outlet)?, outlet))
    }

    fn run<T: Send + 'static>(
        &self,
        py: Python,
        work: impl FnOnce(&compa::Parser, &Outlet<T>) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let own = self.clone();
        Task::run(py, move |outlet| work(&own.prepare(outlet)?, outlet))
    }

    fn prepare<T>(&self, outlet: &Outlet<T>) -> Result<compa::Parser> {
        self.grammar.parser(self.settings.options(outlet))
    }
}

/// Where Python puts the sources for `annotate_each`, and `None` after the last.
#[pyclass(frozen, module = "compa._native")]
pub(crate) struct Inbox(mpsc::Sender<Option<Source>>);

#[pymethods]
impl Inbox {
    fn put(&self, source: Option<Source>) {
        // If the work has ended, its feed says why.
        let _ = self.0.send(source);
    }
}

fn packed(sentence: &Sentence) -> Packed {
    (sentence.to_json(), sentence.to_conllu())
}
