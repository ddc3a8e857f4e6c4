//! Runs one case of a suite.

use std::collections::BTreeSet;

use idl_pmcfg_core::grammar::{FunctionId, Search};
use idl_pmcfg_core::{Limit, Parse, ParseOptions, Parser, Status, Tree};

use super::{Case, arcs};
use crate::budget::trees_in_budget;
use crate::view::{View, ties};

/// The most trees whose terms are compared. Only cycles give so many trees to the few terms that a suite can list.
const MAX_TREES: usize = 100_000;
/// If this many trees tie for the best score, the grammar is taken not to rank them at all.
const MAX_TIES: usize = 500;

/// What became of a [`Case`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// How it fell short of what was expected. It passes if there is nothing here.
    pub faults: Vec<String>,
    /// Why it may not test what it was meant to, even though it passes.
    pub warnings: Vec<String>,
    /// Whether the sentence parsed.
    pub status: Status,
    /// The number of parses, in decimal or as `infinite`, if the search was complete.
    pub count: Option<String>,
    /// The best parse as a term.
    pub best: Option<String>,
    /// The functions in any parse of the sentence, if it is meant to parse.
    pub functions: Vec<FunctionId>,
}

impl Case {
    /// Parses the sentence and compares. A pruned search that cannot decide the case is done again exactly.
    pub fn run(&self, parser: &Parser, options: &ParseOptions) -> Outcome {
        let sentence = parser.lexicon().tokenize(&self.sentence);
        let mut parse = parser.parse(&sentence, options);
        let needs_all = self.count.is_some() || !self.terms.is_empty();
        if parse.limit() == Some(Limit::Pruning) && (needs_all || !self.grammatical && parse.status() != Status::Parsed)
        {
            let mut exact = options.clone();
            exact.search = Some(Search::Exact);
            parse = parser.parse(&sentence, &exact);
        }
        let count = parse.count().map(|count| count.to_string());
        let best = trees_in_budget(&parse).next().map(|tree| tree.term());
        let faults = match parse.status() {
            Status::Rejected if self.grammatical => vec![self.rejection(&parse)],
            Status::Rejected => Vec::new(),
            Status::Parsed if !self.grammatical => {
                vec![best.as_ref().map_or("wrongly parses".to_owned(), |best| format!("wrongly parses, as {best}"))]
            }
            Status::Parsed if count.is_some() || !needs_all => {
                let mut faults = Vec::from_iter(self.wrong_count(count.as_deref()));
                faults.extend(self.wrong_terms(trees_in_budget(&parse).take(MAX_TREES)));
                faults.extend(self.wrong_arcs(&parse));
                faults
            }
            _ => vec![format!("is not decided: {}", cut_short(parse.limit()))],
        };
        let functions = if self.grammatical { parse.functions() } else { Vec::new() };
        let warnings = Vec::from_iter(self.misspelling(&parse));
        Outcome { faults, warnings, status: parse.status(), count, best, functions }
    }

    /// A starred sentence with a slip in it is rejected whatever the rules are.
    fn misspelling(&self, parse: &Parse) -> Option<String> {
        let strangers = texts(parse, &[parse.unknown_tokens(), parse.guessed_tokens()].concat());
        (!self.grammatical && parse.status() != Status::Parsed && !strangers.is_empty())
            .then(|| format!("this starred sentence may fail only for its spelling; unknown: {}", strangers.join(" ")))
    }

    fn rejection(&self, parse: &Parse) -> String {
        let unknown = texts(parse, parse.unknown_tokens());
        match &unknown[..] {
            _ if self.sentence.starts_with('*') => {
                "does not parse; a `*` that marks this needs a space after it".to_owned()
            }
            [] => "does not parse".to_owned(),
            _ => format!("does not parse; unknown: {}", unknown.join(" ")),
        }
    }

    fn wrong_count(&self, found: Option<&str>) -> Option<String> {
        let (expected, found) = self.count.as_deref().zip(found).filter(|(expected, found)| expected != found)?;
        Some(format!("expected the count {expected}, found {found}"))
    }

    fn wrong_terms<'g>(&self, trees: impl Iterator<Item = Tree<'g>>) -> Vec<String> {
        const MOST_STRANGERS: usize = 4;
        if self.terms.is_empty() {
            return Vec::new();
        }
        let expected: BTreeSet<&str> = self.terms.iter().map(String::as_str).collect();
        let mut missing: BTreeSet<&str> = expected.clone();
        let mut strangers = BTreeSet::new();
        let mut stopped = None;
        for term in trees.map(|tree| tree.term()) {
            missing.remove(&*term);
            if expected.contains(&*term) || strangers.contains(&term) {
                continue;
            }
            if strangers.len() == MOST_STRANGERS {
                // The trees that are still missing may lie among those that are left.
                missing.clear();
                stopped = Some("and has more trees besides".to_owned());
                break;
            }
            strangers.insert(term);
        }
        let missing = missing.into_iter().map(|term| format!("lacks the tree {term}"));
        missing.chain(strangers.into_iter().map(|term| format!("also has the tree {term}"))).chain(stopped).collect()
    }

    /// One of the parses that tie for the best score must have all the arcs.
    fn wrong_arcs(&self, parse: &Parse) -> Vec<String> {
        let mut trees = trees_in_budget(parse).take(if self.arcs.is_empty() { 0 } else { MAX_TIES });
        let Some(best) = trees.next() else { return Vec::new() };
        let mut fewest = arcs::faults(&self.arcs, &View::new(&best));
        let mut tied = 1;
        while !fewest.is_empty()
            && let Some(tree) = trees.next().filter(|tree| ties(tree.score(), best.score()))
        {
            fewest = std::cmp::min_by_key(fewest, arcs::faults(&self.arcs, &View::new(&tree)), Vec::len);
            tied += 1;
        }
        if !fewest.is_empty() && tied == MAX_TIES {
            let closest = parse.closest(&arcs::as_gold(&self.arcs, &View::new(&best)));
            fewest = std::cmp::min_by_key(fewest, arcs::faults(&self.arcs, &View::of_words(&closest)), Vec::len);
        }
        fewest
    }
}

fn texts<'p>(parse: &'p Parse, tokens: &[usize]) -> Vec<&'p str> {
    tokens.iter().map(|&token| &*parse.sentence().tokens()[token].text).collect()
}

fn cut_short(limit: Option<Limit>) -> &'static str {
    match limit {
        Some(Limit::Time) => "the search ran out of time",
        Some(Limit::Memory) => "the search ran out of memory",
        Some(Limit::Length) => "the sentence is too long",
        Some(Limit::Pruning) => "the pruned search found no parse",
        _ => "the search was cut short",
    }
}
