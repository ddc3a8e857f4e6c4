//! A tree's constituents as a flat list, which the formats walk without recursion however deep the tree is.

use std::convert::Infallible;
use std::ops::Range;

use idl_pmcfg_core::grammar::Argument;
use idl_pmcfg_core::{Constituent, Grammar, Status, Tree, Word};

use super::budget::Budgeted;
use super::{View, difference};
use crate::screen::{FAINT, STRONG, Screen};

/// About what any format needs for one constituent while it is drawn.
const NODE_BYTES: usize = 1 << 10;
/// The work to find and sort one word of a constituent.
const WORD_WORK: usize = 8;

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
    /// Its unbroken stretches of the tree's words. A list of the words would make a deep tree quadratic.
    pub(super) runs: Vec<Range<usize>>,
}

pub(super) fn outline<'t>(view: &'t View, tree: &'t Tree) -> Budgeted<Vec<Node<'t>>> {
    let grammar: &Grammar = view.grammar;
    let node = |parent, depth, is_last_child, argument: Option<&'t Argument>, constituent: Option<Constituent<'t>>| {
        let category = constituent.map(|constituent| grammar[constituent.function()].category);
        let category = category.or(argument.map(|argument| argument.category)).map_or("", |id| &grammar[id].name);
        let argument = argument.map(|argument| argument.name.as_str());
        Node { parent, depth, is_last_child, argument, category, constituent, runs: Vec::new() }
    };
    let (mut nodes, mut pending, mut bytes) = (Vec::new(), vec![node(None, 0, true, None, Some(tree.root()))], 0);
    while let Some(mut next) = pending.pop() {
        let words = next.constituent.map(Constituent::words).unwrap_or_default();
        next.runs = words.chunk_by(|left, right| left + 1 == *right).map(|run| run[0]..run[0] + run.len()).collect();
        bytes += NODE_BYTES + NODE_BYTES / 8 * next.runs.len();
        view.budget.tick(NODE_BYTES + WORD_WORK * words.len())?;
        view.budget.hold(bytes)?;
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
    Ok(nodes)
}

impl Node<'_> {
    /// The name of its `lin`, or `?` if it is erased.
    pub(super) fn function<'g>(&self, grammar: &'g Grammar) -> &'g str {
        self.constituent.map_or("?", |constituent| &grammar[constituent.function()].name)
    }

    /// Indices into the tree's words, ascending.
    pub(super) fn words(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.runs.iter().cloned().flatten()
    }

    pub(super) fn word_count(&self) -> usize {
        self.runs.iter().map(Range::len).sum()
    }

    /// The words that none of its children has.
    pub(super) fn own_words(&self, view: &View) -> Budgeted<Vec<usize>> {
        view.budget.tick(NODE_BYTES + WORD_WORK * self.word_count())?;
        Ok(self.constituent.map(Constituent::own_words).unwrap_or_default())
    }

    /// Whether other words than punctuation stand between its own.
    pub(super) fn has_gap(&self, words: &[Word]) -> bool {
        self.runs.windows(2).any(|pair| is_gap(words, pair[0].end - 1, pair[1].start))
    }
}

pub(super) fn is_gap(words: &[Word], left: usize, right: usize) -> bool {
    words[left + 1..right].iter().any(|word| !word.is_punctuation)
}

impl View<'_, '_> {
    /// The best parses, or the fragments if there is none, each under a title. It gives the number of parses shown.
    pub(super) fn with_trees(&self, show: &mut dyn FnMut(&Tree, String) -> Budgeted) -> usize {
        if self.can_be_drawn() {
            let mut fragments = (1..).zip(self.parse.fragments());
            self.budget.attempt(fragments.try_for_each(|(number, tree)| show(tree, format!("fragment {number}"))));
        }
        let mut best: Option<Box<[Word]>> = None;
        self.list(self.output.max_trees, self.is_distinct(), &mut |tree, number| {
            let score = if tree.score() == 0.0 { String::new() } else { format!(", score {:.2}", tree.score()) };
            let change = match &best {
                Some(best) if self.is_distinct() => difference::describe(self.grammar, best, tree.words()),
                _ => String::new(),
            };
            best.get_or_insert_with(|| Box::<[Word]>::from(tree.words()));
            show(tree, format!("parse {number}{score}{}{change}", if change.is_empty() { "" } else { ": " }))
        })
    }

    /// Whether the formats for people list analyses. Without heads, trees that group the words otherwise matter too.
    fn is_distinct(&self) -> bool {
        self.output.distinct || self.names_heads && !self.output.all_trees
    }

    /// The dependencies of the best parses, or of the joined fragments if there is none, each under a title.
    pub(super) fn with_analyses(&self, show: &mut dyn FnMut(&[Word], String) -> Budgeted) -> usize {
        if self.parse.status() == Status::Parsed {
            return self.with_trees(&mut |tree, title| show(tree.words(), title));
        }
        if self.can_be_drawn() && (!self.parse.fragments().is_empty() || self.parse.sentence().has_kept()) {
            self.budget.attempt(show(&self.parse.analysis(), "joined fragments".to_owned()));
        }
        0
    }

    /// Adds a drawing for a terminal, under its title.
    pub(super) fn add_drawing(
        &self,
        text: &mut String,
        title: &str,
        draw: &dyn Fn(Screen) -> Budgeted<String>,
    ) -> Budgeted {
        self.add(text, self.screen.show(|screen| Ok(format!("\n{}\n{}", screen.paint(FAINT, title), draw(screen)?)))?)
    }

    /// The sentence and its verdict, which stand above the drawings of `shown` parses.
    pub(super) fn heading(&self, shown: usize) -> String {
        let draw = |screen: Screen| {
            Ok(format!("{}\n{}\n", screen.paint(STRONG, self.cited_text()), self.summary(shown, self.output.max_trees)))
        };
        let Ok::<_, Infallible>(heading) = self.screen.show(draw);
        heading
    }
}
