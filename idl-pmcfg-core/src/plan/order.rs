//! The order in which a function's arguments are added to its cuts.
//!
//! All rules of a function share one order, which lets the forest see when two of them give the same parse.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::grammar::*;

/// Starts at the head, which a model needs to score the arcs, and goes outwards, so that each argument touches what is
/// matched already. `rule` is any rule of the function.
pub(super) fn argument_order(grammar: &Grammar, rule: &Rule) -> Vec<u32> {
    let order = written_order(grammar, rule);
    // Where the head is erased, a tree takes the first argument that is not.
    let declared = grammar[rule.function].head() as u32;
    let head = (0..order.len()).min_by_key(|&place| (order[place] != declared, order[place]));
    let (before, after) = order.split_at(head.map_or(0, |head| head + 1));
    let outwards = [declared].into_iter().chain(before.iter().rev().chain(after).copied());
    let all: IndexSet<_, FxBuildHasher> = outwards.chain(0..rule.args.len() as u32).collect();
    all.into_iter().filter(|&arg| (arg as usize) < rule.args.len()).collect()
}

/// The arguments as the rule's fields first mention them.
fn written_order(grammar: &Grammar, rule: &Rule) -> Vec<u32> {
    let mut order = IndexSet::<u32, FxBuildHasher>::default();
    let mut seen = FxHashSet::default();
    let mut unread: Vec<ExprId> = grammar[rule.body].iter().rev().copied().collect();
    while let Some(expr) = unread.pop().filter(|_| order.len() < rule.args.len()) {
        match &grammar[expr] {
            Expr::Field { arg, .. } => order.extend([*arg]),
            operator if seen.insert(expr) => unread.extend(operator.operands().iter().rev()),
            _ => {}
        }
    }
    order.into_iter().collect()
}
