//! Counts the work that a sentence took.

use std::time::Duration;

use rustc_hash::FxHashMap;

use crate::forest::{Deduction, Origin};
use crate::grammar::FunctionId;
use crate::plan::Plan;

/// The work that a sentence took, over all passes of the search.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Stats {
    /// The number of items: phrases, and rules that are partly matched.
    pub items: u64,
    /// The number of ways in which items were derived.
    pub edges: u64,
    /// The time for the search and the count.
    pub time: Duration,
    /// How many items each function made first, most first. It is empty without [`ParseOptions::stats`](crate::ParseOptions::stats).
    pub items_by_function: Vec<(FunctionId, u64)>,
}

impl Stats {
    pub(super) fn add(&mut self, plan: &Plan, deduction: &Deduction, by_function: bool) {
        self.items += deduction.edges.nodes() as u64;
        self.edges += deduction.edges.len() as u64;
        if !by_function {
            return;
        }
        let mut items: FxHashMap<FunctionId, u64> = self.items_by_function.drain(..).collect();
        for edge in (0..deduction.edges.nodes() as u32).filter_map(|item| deduction.edges.of(item).first()) {
            let function = match edge.label.origin() {
                Origin::Step(step) => plan.step(step).function,
                Origin::Leaf(leaf) => deduction.leaves[leaf].function,
                Origin::Opening(_) | Origin::Choice => continue,
            };
            *items.entry(function).or_default() += 1;
        }
        self.items_by_function.extend(items);
        self.items_by_function.sort_by_key(|&(function, items)| (std::cmp::Reverse(items), function));
    }
}
