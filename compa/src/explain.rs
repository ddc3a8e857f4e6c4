//! Says why a sentence does not parse, or how its parses differ.

use std::time::Duration;

use compa_workbench::Budget;
use idl_pmcfg_core::{Limit, Sentence, Status};

use crate::Parser;

/// What `compa explain` says of a sentence.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// Lines for people to read.
    pub text: String,
    /// Whether the sentence has a parse.
    pub status: Status,
    /// What cut the search short, if it found no parse.
    pub limit: Option<Limit>,
}

impl Parser {
    /// Explains a sentence from [`tokenize`](Self::tokenize). `effort` is the time for trying changes to it, or for
    /// comparing its parses.
    pub fn explain(&self, sentence: &Sentence, effort: Duration) -> Explanation {
        let (mut search, mut budget) = (self.options().search.clone(), Budget::default());
        search.fragments = true;
        (budget.time, budget.memory, budget.cancel) = (effort, search.memory, search.cancel.clone());
        let parse = self.core().parse(sentence, &search);
        let text = compa_workbench::explain(self.core(), &parse, &search, &self.grammar().source_name(), &budget);
        Explanation { text, status: parse.status(), limit: parse.limit().filter(|_| parse.status() == Status::Limit) }
    }
}
