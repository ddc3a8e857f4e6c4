//! Tells quickly whether a forest may hold a parse twice. Most hold none, and merging costs more than parsing.
//!
//! Two derivations are one parse only if two phrases look alike in a tree, or if two edges of one node have the same
//! function and add the same phrases. The tests here may raise a false alarm, which only costs time, but miss no case.

use rustc_hash::FxHashMap;

use super::{Edge, Forest, NO_NODE, NodeId};
use crate::grammar::Grammar;
use crate::meter::{Budgeted, Meter};

impl Forest<'_> {
    /// If two phrases differ only in what trees do not show, gives each phrase the first that looks like it.
    pub(super) fn classes_of_variants(&self, grammar: &Grammar, meter: &mut Meter) -> Budgeted<Option<Vec<NodeId>>> {
        if !self.plan.has_variants {
            return Ok(None);
        }
        let mut classes: Vec<NodeId> = (0..self.items.len() as NodeId).collect();
        let mut first_alike = FxHashMap::default();
        let mut has_variants = false;
        for &node in &self.order {
            let Some(phrase) = self.phrase(node) else { continue };
            let nonterminal = &grammar[phrase.nonterminal];
            let params = grammar[nonterminal.category].params.iter().zip(&nonterminal.values);
            let values: Vec<u32> = params.filter(|(param, _)| !param.hidden).map(|(_, &value)| value).collect();
            let words: Vec<_> = (0..phrase.fields.len()).map(|place| self.field(node, place)).collect();
            let look = (nonterminal.category, values, &phrase.fields, words, self.head(node));
            meter.tick(size_of_val(&look))?;
            meter.allocate(2 * size_of_val(&look))?;
            classes[node as usize] = *first_alike.entry(look).or_insert(node);
            has_variants |= classes[node as usize] != node;
        }
        Ok(has_variants.then_some(classes))
    }

    /// Edges that add different phrases lead to different parses, so only nodes with a repeat need a closer look.
    pub(super) fn may_repeat_a_parse(&self, meter: &mut Meter) -> Budgeted<bool> {
        let (mut last_parent, groups) = (vec![NO_NODE; self.items.len()], self.groups());
        for &node in &self.order {
            let edges = self.edges(node);
            meter.tick(edges.len())?;
            let mut repeats = |edge: &Edge| match groups.get(edge.right as usize) {
                None | Some(&NO_NODE) => true,
                Some(&group) => std::mem::replace(&mut last_parent[group as usize], node) == node,
            };
            if edges.len() > 1 && !self.is_pool(node) && edges.iter().any(&mut repeats) && self.may_be_alike(edges) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// By node, the first pool that it is in, or else itself. A pool that shares a member with an earlier one has none.
    fn groups(&self) -> Vec<NodeId> {
        let mut groups: Vec<NodeId> = (0..self.items.len() as NodeId).collect();
        for &pool in self.order.iter().filter(|&&node| self.is_pool(node)) {
            for member in self.edges(pool).iter().map(|edge| edge.right) {
                match groups[member as usize] == member {
                    true => groups[member as usize] = pool,
                    false => groups[pool as usize] = NO_NODE,
                }
            }
        }
        groups
    }

    fn may_be_alike(&self, edges: &[Edge]) -> bool {
        let describe = |edge: &Edge| {
            let hides_arguments = edge.left != NO_NODE && self.arguments(edge)[0].is_none();
            let [last, before] = match edge.right {
                NO_NODE if hides_arguments => [None, None],
                NO_NODE => [Some(edge.left), Some(NO_NODE)],
                right => [Some(right), (!hides_arguments).then_some(edge.left)],
            };
            (self.function(edge), last, before)
        };
        // What is not known sorts first, next to something that it may be.
        let mut ends: Vec<_> =
            edges.iter().flat_map(|edge| self.without_pool(edge)).map(|edge| describe(&edge)).collect();
        ends.sort_unstable();
        let may_equal = |a: Option<NodeId>, b| a.is_none() || a == b;
        ends.windows(2).any(|pair| {
            let (a, b) = (pair[0], pair[1]);
            a.0 == b.0 && may_equal(a.1, b.1) && may_equal(a.2, b.2)
        })
    }
}
