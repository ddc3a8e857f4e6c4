//! What a sentence cost.

use idl_pmcfg_core::grammar::Function;

use super::Subject;
use crate::screen::Table;
use crate::text::counted;

const COSTLIEST: usize = 5;

/// The rules that made the most items, with their numbers of items.
pub(super) fn costliest<'s>(subject: &'s Subject) -> impl Iterator<Item = (&'s Function, u64)> {
    let functions = subject.parse.stats().items_by_function.iter().take(COSTLIEST);
    functions.map(|&(function, items)| (&subject.grammar[function], items))
}

pub(super) fn render(subject: &Subject) -> String {
    let stats = subject.parse.stats();
    let mut table = Table::default();
    for (function, items) in costliest(subject) {
        let place = match (&*function.location.file, function.location.line) {
            (_, 0) => String::new(),
            ("", line) => format!("line {line}"),
            (file, line) => format!("{file}:{line}"),
        };
        table.row([format!("{items:>10}"), function.name.clone(), place]);
    }
    let (items, edges) = (counted(stats.items, "item"), counted(stats.edges, "edge"));
    format!("sentence {}: {items}, {edges}, {:.3} ms\n{table}", subject.number, stats.time.as_secs_f64() * 1e3)
}
