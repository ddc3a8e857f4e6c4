//! A parse tree as flat lists, with punctuation left out as the rules leave it out.

use idl_pmcfg_core::{Constituent, Tree, Word};

use crate::graph::Positions;

pub(crate) struct View<'t> {
    /// The words by position.
    pub(crate) words: Vec<&'t Word>,
    /// By index in the tree's words, how many positions come before it.
    positions: Vec<usize>,
    /// A mother comes before her daughters, and the root is the first.
    pub(crate) nodes: Vec<Node<'t>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Node<'t> {
    pub(crate) constituent: Constituent<'t>,
    /// The mother's index, and which of her arguments this is.
    pub(crate) mother: Option<(usize, usize)>,
}

impl<'t> View<'t> {
    /// A dependency analysis, which has no nodes.
    pub(crate) fn of_words(words: &'t [Word]) -> Self {
        let mut view = Self { words: Vec::new(), positions: Vec::new(), nodes: Vec::new() };
        for word in words {
            view.positions.push(view.words.len());
            view.words.extend((!word.is_punctuation).then_some(word));
        }
        view
    }

    pub(crate) fn new(tree: &'t Tree) -> Self {
        let tree = tree.split();
        let mut view = Self::of_words(tree.words());
        let mut open = vec![Node { constituent: tree.root(), mother: None }];
        while let Some(node) = open.pop() {
            let first = open.len();
            for (arg, constituent) in node.constituent.args().enumerate() {
                open.extend(constituent.map(|constituent| Node { constituent, mother: Some((view.nodes.len(), arg)) }));
            }
            open[first..].reverse();
            view.nodes.push(node);
        }
        view
    }

    pub(crate) fn position(&self, word: usize) -> usize {
        self.positions[word]
    }

    pub(crate) fn positions(&self, constituent: Constituent) -> Positions {
        constituent.words().into_iter().map(|word| self.position(word)).collect()
    }

    pub(crate) fn fields(&self, constituent: Constituent) -> Vec<(u32, Positions)> {
        let positions = |words: Vec<usize>| words.into_iter().map(|word| self.position(word)).collect();
        constituent.fields().into_iter().map(|(field, words)| (field, positions(words))).collect()
    }

    pub(crate) fn form(&self, position: usize) -> &'t str {
        &self.words[position].form
    }

    /// The words, with `…` in each gap.
    pub(crate) fn text(&self, positions: &[usize]) -> String {
        let run = |run: &[usize]| run.iter().map(|&position| self.form(position)).collect::<Vec<_>>().join(" ");
        positions.chunk_by(|a, b| a + 1 == *b).map(run).collect::<Vec<_>>().join(" … ")
    }

    /// A word's form, with `#2` if it is the second with that form.
    pub(crate) fn name(&self, position: usize) -> String {
        let form = self.form(position);
        match self.words[..position].iter().filter(|word| word.form == form).count() {
            0 => form.to_owned(),
            earlier => format!("{form}#{}", earlier + 1),
        }
    }

    /// The position of a word's head, unless it is the root.
    pub(crate) fn head(&self, position: usize) -> Option<usize> {
        self.words[position].head.map(|head| self.position(head))
    }
}

/// Whether two scores differ only by the order in which their parts were added.
pub(crate) fn ties(a: f64, b: f64) -> bool {
    a == b || (a - b).abs() < 1e-6
}
