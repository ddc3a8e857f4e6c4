//! The order in which a function's arguments are added to its cuts.
//!
//! All rules of a function share one order, which lets the forest see when two of them give the same parse.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::grammar::*;

/// Starts at the head, which a model needs to score the arcs, and goes outwards, so that each argument touches what is
/// matched already. `rule` is any rule of the function.
pub(super) fn argument_order(grammar: &Grammar, rule: &Rule) -> Vec<u32> {
    let mut order = written_order(grammar, rule);
    let head = order.iter().position(|&arg| arg as usize == grammar[rule.function].head());
    order[..head.map_or(0, |head| head + 1)].reverse();
    order
}

/// The arguments as the rule's fields first mention them, and then the unused ones.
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
    order.extend(0..rule.args.len() as u32);
    order.into_iter().collect()
}
