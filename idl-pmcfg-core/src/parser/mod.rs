//! The parser that callers see: it chooses the passes of the search, and turns their outcome into a [`Parse`].

mod options;
mod parse;
pub(crate) mod passes;

use std::sync::Arc;

pub use options::{Limit, MAX_SENTENCE_WORDS, ParseOptions, Stats, Status};
pub use parse::Parse;

use crate::grammar::{CategoryId, FunctionId, Grammar};
use crate::plan::Plan;
use crate::{ArtifactError, Lexicon, Model, Sentence};

/// A grammar made ready for one start category. Make it once, and share it between sentences and threads.
pub struct Parser<'g> {
    pub(crate) lexicon: Lexicon<'g>,
    pub(crate) plan: Plan,
    model: Option<Arc<Model>>,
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
        let (plan, lexicon, model) = match grammar.settings().model.as_deref() {
            None => (Plan::new(grammar, start), Lexicon::new(grammar), None),
            Some(bytes) => {
                let (plan, (lexicon, model)) =
                    both(|| Plan::new(grammar, start), || (Lexicon::new(grammar), open(bytes)));
                (plan, lexicon, Some(model?))
            }
        };
        Ok(Self { lexicon, plan: plan.map_err(too_large)?, model })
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
        passes::parse(self, sentence, ParseOptions { model, ..options.clone() }, None)
    }
}

/// Runs two jobs at once, if a thread can be had.
fn both<A, B: Send>(first: impl FnOnce() -> A, second: impl Fn() -> B + Sync) -> (A, B) {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().spawn_scoped(scope, &second);
        (first(), thread.ok().and_then(|thread| thread.join().ok()).unwrap_or_else(&second))
    })
}
