//! The best parse of a changed sentence, and what can be read off it.

use idl_pmcfg_core::grammar::Function;

use super::Context;
use crate::graph::Positions;
use crate::view::View;
use crate::wording::cited;

/// Why the user's sentence is not the mended one.
pub(super) struct Cause {
    pub(super) text: String,
    pub(super) clash: Clash,
    /// Added to the cost of the change.
    pub(super) doubt: f64,
}

/// What is wrong, in so little detail that the many ways to mend it are equal. Only the best of those is shown.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Clash {
    /// The words at these places would each be right with another partner.
    Agreement(Vec<usize>),
    /// The word at this place is never right in its role.
    Role(usize),
    Order,
    Missing,
    Surplus,
}

impl Cause {
    pub(super) fn new(text: String, clash: Clash) -> Self {
        Self { text, clash, doubt: 0.0 }
    }
}

pub(super) struct Mended<'a> {
    pub(super) context: &'a Context<'a>,
    pub(super) view: View<'a>,
    /// By position, the place in the user's sentence, unless the word is inserted.
    pub(super) origins: Vec<Option<usize>>,
}

impl Mended<'_> {
    /// The cause, where a word has been inserted.
    pub(super) fn missing_word(&self) -> Cause {
        let position = self.origins.iter().position(Option::is_none).unwrap_or(0);
        let owner = self.owner(position);
        let text = match self.first_join(owner).filter(|_| self.length(owner) == 1) {
            None => format!("a word is missing: {} needs {}", self.cite(owner), self.view.form(position)),
            Some((join, arg)) => {
                let category = &self.context.parser.grammar()[self.function(owner).category].name;
                format!(
                    "a word of category {category} is missing: {} needs one{}",
                    self.cite(join),
                    self.role(join, arg)
                )
            }
        };
        Cause::new(text, Clash::Missing)
    }

    pub(super) fn function(&self, node: usize) -> &Function {
        &self.context.parser.grammar()[self.view.nodes[node].constituent.function()]
    }

    pub(super) fn cite(&self, node: usize) -> String {
        cited(self.function(node), self.context.main_file)
    }

    /// The lowest node that has the word.
    pub(super) fn owner(&self, position: usize) -> usize {
        self.view.nodes.iter().rposition(|node| self.view.positions(node.constituent).contains(&position)).unwrap_or(0)
    }

    /// The nodes above a node, lowest first, each with its argument that leads down there.
    pub(super) fn mothers(&self, node: usize) -> impl Iterator<Item = (usize, usize)> {
        std::iter::successors(self.view.nodes[node].mother, |&(mother, _)| self.view.nodes[mother].mother)
    }

    /// The lowest of the [`mothers`](Self::mothers) that adds words.
    pub(super) fn first_join(&self, node: usize) -> Option<(usize, usize)> {
        self.mothers(node).find(|&(mother, _)| self.length(mother) > self.length(node))
    }

    /// What the rest of a node is best known by: its own words, and its arguments' heads where the rule names a head.
    pub(super) fn partners(&self, node: usize, arg: usize) -> Positions {
        let mother = self.view.nodes[node].constituent;
        let mut partners: Positions = mother.own_words().into_iter().map(|word| self.view.position(word)).collect();
        let has_head = self.function(node).args.iter().any(|arg| arg.name == "head");
        for sister in mother.args().enumerate().filter(|&(index, _)| index != arg).filter_map(|(_, sister)| sister) {
            match sister.head_word().filter(|_| has_head) {
                Some(head) => partners.push(self.view.position(head)),
                None => partners.extend(self.view.positions(sister)),
            }
        }
        partners.sort_unstable();
        partners.dedup();
        partners
    }

    /// " for its `obj`, to go with amat". The arguments of `.cfg` rules have no names of their own.
    pub(super) fn role(&self, node: usize, arg: usize) -> String {
        let argument = &self.function(node).args[arg];
        let is_named = argument.name != self.context.parser.grammar()[argument.category].name;
        let name = is_named.then(|| format!(" for its `{}`", argument.name));
        let partners = self.partners(node, arg);
        let partners = (!partners.is_empty()).then(|| format!(" to go with {}", self.view.text(&partners)));
        name.into_iter().chain(partners).collect::<Vec<_>>().join(",")
    }

    fn length(&self, node: usize) -> usize {
        self.view.nodes[node].constituent.words().len()
    }
}
