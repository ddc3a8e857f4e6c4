//! The parser that callers see: it chooses the passes of the search, and turns their outcome into a [`Parse`].

mod kept;
mod options;
mod parse;
mod passes;
mod run;
mod stats;
mod trees;
mod vote;

use std::sync::Arc;

pub use options::{ParseOptions, Status};
pub use parse::Parse;
pub use stats::Stats;
pub use trees::Trees;

use crate::artifact::ArtifactError;
use crate::chart::{Task, search};
use crate::forest::Forest;
use crate::grammar::{CategoryId, FunctionId, Grammar};
use crate::meter::Meter;
use crate::model::binding::LastBinding;
use crate::model::{Model, Subject};
use crate::plan::Plan;
use crate::scores::Scores;
use crate::text::lattice::Lattice;
use crate::text::{Lexicon, Sentence};

/// A grammar made ready for one start category. Make it once, and share it between sentences and threads.
pub struct Parser<'g> {
    lexicon: Lexicon<'g>,
    pub(crate) plan: Plan,
    model: Option<Arc<Model>>,
    last_binding: LastBinding,
}

/// Why a grammar cannot be parsed with.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ParserError {
    /// The rules, specialised by the fields that parses use, are past the parser's limit.
    #[error("the grammar is too large to parse with: it has too many ways to match the fields of `{name}`")]
    TooLarge {
        /// The function at which the limit was reached.
        function: FunctionId,
        /// Its name.
        name: String,
    },
    /// The model that the grammar's flags name cannot be opened.
    #[error("the grammar's model cannot be opened: {0}")]
    Model(ArtifactError),
}

impl<'g> Parser<'g> {
    /// Prepares to parse phrases of the category `start`, which [`Grammar::start`] gives for sentences.
    pub fn new(grammar: &'g Grammar, start: CategoryId) -> Result<Self, ParserError> {
        let too_large = |function| ParserError::TooLarge { function, name: grammar[function].name.clone() };
        let open = |bytes| Model::from_bytes(bytes).map(Arc::new).map_err(ParserError::Model);
        let (plan, mut lexicon, model) = match grammar.settings().model.as_deref() {
            None => (Plan::new(grammar, start), Lexicon::new(grammar), None),
            Some(bytes) => {
                let (plan, (lexicon, model)) =
                    both(|| Plan::new(grammar, start), || (Lexicon::new(grammar), open(bytes)));
                (plan, lexicon, Some(model?))
            }
        };
        let plan = plan.map_err(too_large)?;
        lexicon.heed_only(&plan.marks);
        lexicon.read_literals(|category| plan.layout.reaches(category));
        Ok(Self { lexicon, plan, model, last_binding: LastBinding::default() })
    }

    /// The grammar.
    pub fn grammar(&self) -> &'g Grammar {
        self.lexicon.grammar
    }

    /// The grammar's words. It makes the [`Sentence`]s that [`parse`](Self::parse) takes.
    pub fn lexicon(&self) -> &Lexicon<'g> {
        &self.lexicon
    }

    /// Parses one sentence, within the budgets of `options`.
    pub fn parse(&self, sentence: &Sentence, options: &ParseOptions) -> Parse<'_> {
        let model = options.model.clone().or_else(|| self.model.clone());
        Parse::new(self, sentence, ParseOptions { model, ..options.clone() }, None)
    }

    pub(crate) fn subject<'a>(&'a self, sentence: &'a Sentence, lattice: &'a Lattice) -> Subject<'a> {
        Subject { plan: &self.plan, lexicon: &self.lexicon, sentence, lattice, last_binding: &self.last_binding }
    }

    /// The parses that the narrowest beam finds, if it finds any. Some may be there twice.
    pub(crate) fn first_pass(&self, lattice: &Lattice, scores: &Scores, meter: &mut Meter) -> Option<Forest<'_>> {
        let (plan, lexicon, scores) = (&self.plan, &self.lexicon, Some(scores));
        let task = Task { plan, lexicon, lattice, scores, partial: false };
        let deduction = search(task, meter, &|chart| passes::pruned(chart, task, false));
        (!deduction.roots.is_empty()).then(|| Forest::new(plan, deduction, scores))
    }
}

/// Runs two jobs at once, if a thread can be had.
fn both<A, B: Send>(first: impl FnOnce() -> A, second: impl Fn() -> B + Sync) -> (A, B) {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().spawn_scoped(scope, &second);
        (first(), thread.ok().and_then(|thread| thread.join().ok()).unwrap_or_else(&second))
    })
}
