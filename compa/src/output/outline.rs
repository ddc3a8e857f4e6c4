//! A tree's constituents as a flat list, which the formats walk without recursion however deep the tree is.

use idl_pmcfg_core::grammar::Argument;
use idl_pmcfg_core::{Constituent, Grammar, Tree, Word};

use super::View;

/// A constituent. Parents come before their children.
pub(super) struct Node<'t> {
    pub(super) parent: Option<usize>,
    pub(super) depth: usize,
    pub(super) is_last_child: bool,
    /// The argument that it fills, unless it is the root.
    pub(super) argument: Option<&'t str>,
    pub(super) category: &'t str,
    /// `None` if it is erased.
    pub(super) constituent: Option<Constituent<'t>>,
}

pub(super) fn outline<'t>(grammar: &'t Grammar, tree: &'t Tree) -> Vec<Node<'t>> {
    let node = |parent, depth, is_last_child, argument: Option<&'t Argument>, constituent: Option<Constituent<'t>>| {
        let category = constituent.map(|constituent| grammar[constituent.function()].category);
        let category = category.or(argument.map(|argument| argument.category)).map_or("", |id| &grammar[id].name);
        let argument = argument.map(|argument| argument.name.as_str());
        Node { parent, depth, is_last_child, argument, category, constituent }
    };
    let (mut nodes, mut pending) = (Vec::new(), vec![node(None, 0, true, None, Some(tree.root()))]);
    while let Some(next) = pending.pop() {
        let children = next.constituent.map(|constituent| constituent.children()).unwrap_or_default();
        for (from_end, child) in children.into_iter().rev().enumerate() {
            pending.push(node(
                Some(nodes.len()),
                next.depth + 1,
                from_end == 0,
                Some(child.argument),
                child.constituent,
            ));
        }
        nodes.push(next);
    }
    nodes
}

impl Node<'_> {
    /// The name of its `lin`, or `?` if it is erased.
    pub(super) fn function<'g>(&self, grammar: &'g Grammar) -> &'g str {
        self.constituent.map_or("?", |constituent| &grammar[constituent.function()].name)
    }

    /// Indices into the tree's words, ascending.
    pub(super) fn words(&self) -> Vec<usize> {
        self.constituent.map(Constituent::words).unwrap_or_default()
    }

    /// Whether other words than punctuation stand between its own.
    pub(super) fn has_gap(&self, words: &[Word]) -> bool {
        self.words().windows(2).any(|pair| is_gap(words, pair[0], pair[1]))
    }
}

pub(super) fn is_gap(words: &[Word], left: usize, right: usize) -> bool {
    words[left + 1..right].iter().any(|word| !word.is_punctuation)
}

impl View<'_, '_> {
    /// The best parses, or the fragments if there is none, each under a title.
    pub(super) fn with_trees(&self, mut show: impl FnMut(&Tree, String)) -> usize {
        let mut shown = 0;
        for tree in self.parse.trees().take(self.output.max_trees) {
            shown += 1;
            let score = if tree.score() == 0.0 { String::new() } else { format!(", score {:.2}", tree.score()) };
            show(&tree, format!("parse {shown}{score}"));
        }
        if shown == 0 && self.can_be_drawn() {
            for (index, tree) in self.parse.fragments().iter().enumerate() {
                show(tree, format!("fragment {}", index + 1));
            }
        }
        shown
    }

    /// The dependencies of the best parses, or of the joined fragments if there is none, each under a title.
    pub(super) fn with_analyses(&self, mut show: impl FnMut(&[Word], String)) -> usize {
        if self.parse.status() == idl_pmcfg_core::Status::Parsed {
            return self.with_trees(|tree, title| show(tree.words(), title));
        }
        if self.can_be_drawn() && !self.parse.fragments().is_empty() {
            show(&self.parse.analysis(), "joined fragments".to_owned());
        }
        0
    }
}
