//! Seeded comparisons with brute force. For a long run, set `COMPA_FUZZ_SECONDS`, and `COMPA_FUZZ_SEED` for new cases.

mod cfg_fuzz;
mod filter;
mod generate;
mod unordered;

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::path::Path;
use std::time::{Duration, Instant};

use compa_lower::MemoryLoader;
use compa_workbench::{Budget, Sink};
use idl_pmcfg_core::Grammar;

fn seeds(usual: u64) -> impl Iterator<Item = u64> {
    let variable = |name| std::env::var(name).ok().map(|value| value.parse::<u64>().unwrap());
    let deadline = variable("COMPA_FUZZ_SECONDS").map(|seconds| Instant::now() + Duration::from_secs(seconds));
    let first = variable("COMPA_FUZZ_SEED").unwrap_or(0);
    (first..).take_while(move |seed| seed - first < usual || deadline.is_some_and(|end| Instant::now() < end))
}

fn compile(name: &str, source: &str) -> Grammar {
    let compilation = compa_lower::compile(&MemoryLoader::default().with(name, source), Path::new(name));
    compilation.grammar.unwrap_or_else(|| panic!("{source}\n{:?}", compilation.diagnostics))
}

/// The sentences that a search lists, each of which must come once.
#[track_caller]
fn listed(search: impl FnOnce(&Budget, Sink) -> compa_workbench::Result<()>) -> BTreeSet<String> {
    let mut sentences = BTreeSet::new();
    let outcome = search(&Budget::default(), &mut |sentence| {
        assert!(sentences.insert(sentence.to_owned()), "`{sentence}` came twice");
        ControlFlow::Continue(())
    });
    outcome.unwrap();
    sentences
}

/// Every sequence of up to `longest` of these, shortest first.
fn sequences<T: Clone>(items: &[T], longest: usize) -> Vec<Vec<T>> {
    let mut all = vec![Vec::new()];
    let mut next = 0;
    while all[next].len() < longest {
        let start = all[next].clone();
        all.extend(items.iter().map(|item| [&start[..], std::slice::from_ref(item)].concat()));
        next += 1;
    }
    all
}

/// Every way to mix two sequences that keeps the order of each.
fn shuffles<T: Clone>(left: &[T], right: &[T]) -> Vec<Vec<T>> {
    if left.is_empty() || right.is_empty() {
        return vec![[left, right].concat()];
    }
    let after = |first: &[T], rests: Vec<Vec<T>>| Vec::from_iter(rests.iter().map(|rest| [first, rest].concat()));
    [after(&left[..1], shuffles(&left[1..], right)), after(&right[..1], shuffles(left, &right[1..]))].concat()
}
