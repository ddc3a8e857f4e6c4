//! A grammar, and what can be asked of it without parsing.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use compa::idl_pmcfg_core::Model;
use compa::text::normalized;
use compa::{Error, Options, Result, Source};
use compa_workbench::{Budget, Sink};
use pyo3::prelude::*;

use crate::arguments::Settings;
use crate::error::{raise, to_json};
use crate::task::{Feed, Item, Task};

#[pyclass(frozen, module = "compa._native")]
#[derive(Clone)]
pub(crate) struct Grammar {
    grammar: compa::Grammar,
    model: Option<Arc<Model>>,
    /// By start category. Each is prepared when it is first needed, since a lexicon may have none.
    parsers: Arc<Mutex<HashMap<Option<String>, compa::Parser>>>,
}

#[pymethods]
impl Grammar {
    #[staticmethod]
    fn load(py: Python, path: PathBuf, lexica: Vec<PathBuf>, model: Option<PathBuf>) -> PyResult<Self> {
        Task::run(py, move |_| {
            let grammar = source(path, lexica).load()?;
            Ok(Self::new(grammar, model.as_deref().map(compa::read_model).transpose()?))
        })
    }

    /// The reverse of `to_bytes`.
    #[staticmethod]
    fn from_bytes(py: Python, name: String, grammar: Option<Vec<u8>>, model: Option<Vec<u8>>) -> PyResult<Self> {
        Task::run(py, move |_| {
            let grammar =
                grammar.map_or_else(|| compa::load(&name), |bytes| compa::Grammar::from_bytes(&bytes, &name))?;
            Ok(Self::new(grammar, model.as_deref().map(Model::from_bytes).transpose().map_err(Error::new)?))
        })
    }

    /// The compiled grammar, unless it `is_built_in`, and the model.
    fn to_bytes(&self, py: Python, is_built_in: bool) -> (Option<Vec<u8>>, Option<Vec<u8>>) {
        py.detach(|| {
            ((!is_built_in).then(|| self.grammar.core().to_bytes()), self.model.as_deref().map(Model::to_bytes))
        })
    }

    fn name(&self) -> String {
        self.grammar.source_name()
    }

    fn warnings(&self) -> &str {
        self.grammar.warnings()
    }

    fn lookup(&self, py: Python, word: String, guess: bool) -> PyResult<String> {
        let grammar = self.grammar.clone();
        Task::run(py, move |_| Ok(grammar.lookup(&word, guess).to_json()))
    }

    /// Each paradigm's JSON, and its tables.
    fn inflect(&self, py: Python, name: String) -> PyResult<Vec<(String, String)>> {
        let grammar = self.grammar.clone();
        Task::run(py, move |_| Ok(grammar.inflect(&name)?.iter().map(|own| (own.to_json(), own.to_string())).collect()))
    }

    /// With a `seed`, in random order.
    fn generate(&self, max_words: usize, seed: Option<u64>, settings: Settings) -> PyResult<Feed> {
        let start = self.grammar.start(settings.start.as_deref()).map_err(raise)?;
        self.list(settings, move |grammar, budget, sink| match seed {
            Some(seed) => compa_workbench::generate_random(grammar.core(), start, max_words, seed, budget, sink),
            None => compa_workbench::generate(grammar.core(), start, max_words, budget, sink),
        })
    }

    fn linearize(&self, term: String, settings: Settings) -> PyResult<Feed> {
        self.list(settings, move |grammar, budget, sink| {
            compa_workbench::linearize(grammar.core(), &normalized(term), budget, sink)
        })
    }

    fn filter(&self, expression: String, settings: Settings) -> PyResult<Feed> {
        let start = self.grammar.start(settings.start.as_deref()).map_err(raise)?;
        self.list(settings, move |grammar, budget, sink| {
            compa_workbench::filter(grammar.core(), start, &normalized(expression), budget, &mut |sentence, _| {
                sink(sentence)
            })
        })
    }
}

impl Grammar {
    fn new(grammar: compa::Grammar, model: Option<Model>) -> Self {
        Self { grammar, model: model.map(Arc::new), parsers: Arc::default() }
    }

    pub(crate) fn parser(&self, mut options: Options) -> Result<compa::Parser> {
        let parsers = || self.parsers.lock().unwrap_or_else(PoisonError::into_inner);
        options.search.model.clone_from(&self.model);
        let known = parsers().get(&options.start).cloned();
        if let Some(parser) = known {
            return parser.with_options(options);
        }
        let parser = compa::Parser::new(&self.grammar, options)?;
        parsers().insert(parser.options().start.clone(), parser.clone());
        Ok(parser)
    }

    fn list(
        &self,
        settings: Settings,
        search: impl FnOnce(&compa::Grammar, &Budget, Sink) -> compa_workbench::Result<()> + Send + 'static,
    ) -> PyResult<Feed> {
        let grammar = self.grammar.clone();
        Feed::start(move |outlet| {
            search(&grammar, &settings.budget(outlet), &mut |line| outlet.offer(Item::Line(line.to_owned())))
                .map_err(Error::new)
        })
    }
}

/// Every error and warning.
#[pyfunction]
pub(crate) fn check(py: Python, path: PathBuf, lexica: Vec<PathBuf>) -> PyResult<String> {
    Task::run(py, move |_| match source(path, lexica).check() {
        Ok((_, diagnostics)) | Err(Error::Grammar(diagnostics)) => Ok(to_json(&diagnostics)),
        Err(error) => Err(error),
    })
}

fn source(path: PathBuf, lexica: Vec<PathBuf>) -> Source {
    let mut source = Source::new(path);
    source.lexica = lexica;
    source
}
