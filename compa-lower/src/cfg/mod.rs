//! Lowers `.cfg` files, in which every category has one field and every rule concatenates its daughters.
//!
//! The rules of a category that has unordered daughters become one automaton, which reads daughters from left to right.
//! Its states are the values of a hidden category's param, so the parser joins whole daughters by their end points.

mod automaton;
mod check;
mod emit;
mod residual;
mod symbols;

use std::ops::Range;

use codespan_reporting::diagnostic::Label;
use compa_syntax::Diagnostic;
use compa_syntax::cfg::parse;
use idl_pmcfg_core::Grammar;

use symbols::{Precedence, Symbols};

/// The number that diagnostics give the file. A `.cfg` file includes no other.
const FILE: usize = 0;

/// Compiles the text of a `.cfg` file to a grammar called `name`, unless there is an error.
pub(crate) fn lower(name: &str, text: &str) -> (Option<Grammar>, Vec<Diagnostic>) {
    let (file, errors) = parse(FILE, text);
    if !errors.is_empty() {
        return (None, errors);
    }
    let symbols = Symbols::of(&file);
    let start = check::start(&file, &symbols);
    let precedence = Precedence::of(&file, &symbols);
    let mut diagnostics = check::warnings(&file, &symbols, start.as_ref().ok().copied());
    let grammar = match (start, precedence) {
        (Ok(start), Ok(precedence)) => {
            emit::grammar(name, text, &file, &symbols, &precedence, start).map_err(|error| diagnostics.push(error)).ok()
        }
        (start, precedence) => {
            diagnostics.extend(start.err().into_iter().chain(precedence.err()));
            None
        }
    };
    diagnostics.extend(grammar.iter().flat_map(|grammar| check::unproductive(&file, &symbols, grammar)));
    diagnostics.sort_by_key(|diagnostic| diagnostic.labels.first().map(|label| label.range.start));
    (grammar, diagnostics)
}

fn label(span: &Range<usize>, message: impl ToString) -> Label<usize> {
    Label::primary(FILE, span.clone()).with_message(message)
}
