//! One parse, as constituents and as dependencies.

mod build;
pub(crate) mod confidence;
mod distinct;
mod fragments;
mod kept;
mod projective;
pub(crate) mod punctuation;
mod universal;
mod words;

use std::ops::Range;

pub(crate) use build::Scene;
pub(crate) use distinct::Distinct;
pub(crate) use fragments::joined_words;
use words::Attachments;
pub use words::Word;

use crate::grammar::{Argument, EntryId, FunctionId, Grammar, Guess, NonterminalId, RuleId};

/// A parse of a sentence, or a fragment of one.
#[derive(Clone)]
pub struct Tree<'g> {
    grammar: &'g Grammar,
    score: f64,
    /// The root comes first, and every node before its children.
    nodes: Vec<Node>,
    words: Vec<Word>,
    attachments: Attachments,
    /// For each position of those, its index in `words`.
    word_at: Vec<usize>,
    /// The same tree with its enclitics apart, if `words` has a given token that holds some.
    split: Option<Box<Self>>,
}

#[derive(Clone)]
struct Node {
    function: FunctionId,
    nonterminal: NonterminalId,
    rule: Option<RuleId>,
    entry: Option<EntryId>,
    args: Vec<Option<usize>>,
    /// Each field in use, with its positions.
    fields: Vec<(u32, Vec<Range<usize>>)>,
    /// The position of its head word.
    head: Option<usize>,
}

impl Node {
    fn positions(&self) -> impl Iterator<Item = usize> {
        self.fields.iter().flat_map(|(_, runs)| runs).cloned().flatten()
    }

    fn start(&self) -> Option<usize> {
        self.fields.iter().filter_map(|(_, runs)| runs.first()).map(|run| run.start).min()
    }
}

/// A phrase or a word in a [`Tree`].
#[derive(Clone, Copy)]
pub struct Constituent<'t> {
    tree: &'t Tree<'t>,
    index: usize,
}

/// A constituent as its parent's argument.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Child<'t> {
    /// The argument that it fills.
    pub argument: &'t Argument,
    /// The constituent, or `None` if the argument is erased.
    pub constituent: Option<Constituent<'t>>,
}

impl Tree<'_> {
    /// The logarithm of the product of its functions' weights, plus the model's score.
    pub fn score(&self) -> f64 {
        self.score
    }

    /// The constituent that holds all others.
    pub fn root(&self) -> Constituent<'_> {
        Constituent { tree: self, index: 0 }
    }

    /// Its words in sentence order, each with its head. A tree for a whole sentence has the punctuation too.
    pub fn words(&self) -> &[Word] {
        &self.words
    }

    /// The same tree with every enclitic as a word of its own, so that no two sisters share a word. It differs only for a
    /// sentence of [given words](crate::Lexicon::sentence_of), whose trees keep each token whole.
    pub fn split(&self) -> &Self {
        self.split.as_deref().unwrap_or(self)
    }

    pub(crate) fn into_words(self) -> Vec<Word> {
        self.words
    }

    /// The abstract tree in GF's notation, such as `f (g a) b`, with `?` for an erased argument.
    pub fn term(&self) -> String {
        let mut term = String::with_capacity(8 * self.nodes.len());
        let mut open = vec![self.root().term_arguments()];
        self.root().write_name(&mut term);
        while let Some(arguments) = open.last_mut() {
            match arguments.next() {
                None => term.extend(open.pop().filter(|_| !open.is_empty()).map(|_| ')')),
                Some(None) => term.push_str(" ?"),
                Some(Some(argument)) => {
                    let arguments = argument.term_arguments();
                    term.push_str(if arguments.len() == 0 { " " } else { " (" });
                    argument.write_name(&mut term);
                    open.extend((arguments.len() > 0).then_some(arguments));
                }
            }
        }
        term
    }

    fn word_at(&self, position: usize) -> usize {
        self.word_at[position - self.attachments.start]
    }

    fn words_at(&self, positions: impl Iterator<Item = usize>) -> Vec<usize> {
        let mut words: Vec<_> = positions.map(|position| self.word_at(position)).collect();
        words.sort_unstable();
        words.dedup();
        words
    }
}

impl<'t> Constituent<'t> {
    /// The function that built it.
    pub fn function(self) -> FunctionId {
        self.node().function
    }

    /// Its category and param values.
    pub fn nonterminal(self) -> NonterminalId {
        self.node().nonterminal
    }

    /// A rule of its function, unless it is an entry. Where several rules of one function begin alike, it may be another
    /// than the one that gives these fields.
    pub fn rule(self) -> Option<RuleId> {
        self.node().rule
    }

    /// The lexical entry that it is, unless a rule built it.
    pub fn entry(self) -> Option<EntryId> {
        self.node().entry
    }

    /// The function's arguments in order, with `None` for an erased one.
    pub fn args(self) -> impl Iterator<Item = Option<Constituent<'t>>> {
        self.node().args.iter().map(move |arg| arg.map(|index| Self { tree: self.tree, index }))
    }

    /// The arguments as people want to see them: in sentence order, and with each constituent of a hidden category
    /// replaced by its own children. One without words stays behind the argument before it.
    pub fn children(self) -> Vec<Child<'t>> {
        let mut children = Vec::new();
        let mut unread: Vec<_> = self.direct_children().rev().collect();
        let mut start = None;
        while let Some(child) = unread.pop() {
            match child.constituent {
                Some(helper) if helper.is_hidden() => unread.extend(helper.direct_children().rev()),
                shown => {
                    start = shown.and_then(|shown| shown.node().start()).or(start);
                    children.push((start, child));
                }
            }
        }
        children.sort_by_key(|child| child.0);
        children.into_iter().map(|child| child.1).collect()
    }

    /// Its words, as ascending indices into [`Tree::words`].
    pub fn words(self) -> Vec<usize> {
        self.tree.words_at(self.node().positions())
    }

    /// Those of its [`words`](Self::words) that none of its [`children`](Self::children) has: the words of an entry,
    /// and the words and copies that a rule adds.
    pub fn own_words(self) -> Vec<usize> {
        let mut owners = vec![self.index];
        let mut done = 0;
        while let Some(&index) = owners.get(done) {
            let helpers = Self { tree: self.tree, index }.args().flatten().filter(|arg| arg.is_hidden());
            owners.extend(helpers.map(|helper| helper.index));
            done += 1;
        }
        owners.sort_unstable();
        let is_own = |&position: &usize| {
            self.tree.attachments.at(position).is_some_and(|attachment| owners.binary_search(&attachment.owner).is_ok())
        };
        self.tree.words_at(self.node().positions().filter(is_own))
    }

    /// Each field that the parse uses, with its words. Of a field that is copied, this gives the leftmost use.
    pub fn fields(self) -> Vec<(u32, Vec<usize>)> {
        let words = |runs: &[Range<usize>]| self.tree.words_at(runs.iter().cloned().flatten());
        self.node().fields.iter().map(|(field, runs)| (*field, words(runs))).collect()
    }

    /// The word that its other words depend on, unless it has none.
    pub fn head_word(self) -> Option<usize> {
        self.node().head.map(|position| self.tree.word_at(position))
    }

    fn node(self) -> &'t Node {
        &self.tree.nodes[self.index]
    }

    fn write_name(self, term: &mut String) {
        let function = &self.tree.grammar[self.function()];
        let literal = function.guess.filter(|guess| guess.is_literal()).and_then(|_| self.head_word());
        match literal.map(|word| &self.tree.words[word].form) {
            Some(text) if function.guess == Some(Guess::String) => {
                term.extend(["\"", &text.replace('\\', "\\\\").replace('"', "\\\""), "\""]);
            }
            Some(number) => term.push_str(number),
            None => term.push_str(&function.name),
        }
    }

    fn is_hidden(self) -> bool {
        self.tree.grammar[self.tree.grammar[self.function()].category].hidden
    }

    fn direct_children(self) -> impl DoubleEndedIterator<Item = Child<'t>> {
        let arguments = self.tree.grammar[self.function()].args.iter().zip(&self.node().args);
        arguments.map(move |(argument, arg)| Child {
            argument,
            constituent: arg.map(|index| Self { tree: self.tree, index }),
        })
    }

    fn term_arguments(self) -> std::vec::IntoIter<Option<Self>> {
        let arguments: Vec<_> = match self.args().flatten().any(Self::is_hidden) {
            true => self.children().iter().map(|child| child.constituent).collect(),
            false => self.args().collect(),
        };
        arguments.into_iter()
    }
}
