//! Filters with any grammar, by listing the candidates and parsing each.

use std::ops::ControlFlow;

use idl_pmcfg_core::grammar::{CategoryId, Grammar, Search};
use idl_pmcfg_core::{Limit, Meter, ParseOptions, Parser};

use super::Input;
use crate::budget::{Metered, Steps, Stop};

const MAX_CANDIDATES: usize = 50_000;

/// The candidates that parse, best first. `obstacle` says why the grammar needs this.
pub(super) fn parse_each(
    grammar: &Grammar,
    category: CategoryId,
    input: &mut Input,
    obstacle: &str,
    meter: &mut Meter,
) -> Metered<Vec<(String, f64)>> {
    let mut candidates = Vec::new();
    let flow = input.cuts.each_string(input.whole, meter, &mut |words, meter| {
        candidates.push(words.to_vec());
        meter.keep(size_of_val(words))?;
        Ok(if candidates.len() > MAX_CANDIDATES { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    })?;
    if flow.is_break() {
        return Err(Stop::Invalid(format!(
            "this grammar is not plainly context-free ({obstacle}), so it must parse the candidates one by one, and \
             the expression has more than {MAX_CANDIDATES}"
        )));
    }
    let parser = Parser::new(grammar, category).map_err(|error| Stop::Invalid(error.to_string()))?;
    let mut options = ParseOptions::default();
    (options.search, options.timeout, options.memory) = (Some(Search::Exact), None, usize::MAX);
    let mut parsed = Vec::new();
    for sentence in candidates.iter().map(|words| input.write(words)) {
        let parse = parser.parse(&parser.lexicon().tokenize(&sentence), &meter.confine(&options)?);
        match parse.limit() {
            None => parsed
                .extend(meter.scope(|meter| parse.trees().next_within(meter))?.map(|best| (sentence, best.score()))),
            Some(Limit::Length) => return Err(Stop::Invalid("a candidate is too long for the parser".to_owned())),
            Some(limit) => return Err(limit.into()),
        }
    }
    parsed.sort_by(|a, b| b.1.total_cmp(&a.1));
    Ok(parsed)
}
