//! Copies one derivation out of a forest.

use super::words::{Attachment, Relation};
use super::{MAX_TREE_SIZE, Node, Tree};
use crate::forest::{Forest, NO_NODE, NodeId, Origin, Pick};
use crate::grammar::Grammar;
use crate::ranking::Scores;
use crate::text::Sentence;
use crate::text::lattice::Lattice;

/// What the trees of one sentence have in common.
#[derive(Clone, Copy)]
pub(crate) struct Scene<'a, 'g> {
    pub(crate) grammar: &'g Grammar,
    pub(crate) sentence: &'a Sentence,
    pub(crate) lattice: &'a Lattice,
    pub(crate) scores: Option<&'a Scores<'g>>,
}

impl<'g> Scene<'_, 'g> {
    /// The root's derivation of some rank. `pick` says how the derivation of each node and rank is made.
    pub(crate) fn tree(
        self,
        forest: &Forest,
        rank: u32,
        mut pick: impl FnMut(NodeId, u32) -> Pick,
    ) -> Option<Tree<'g>> {
        let mut edge_of = |node: NodeId, rank| {
            let pick = pick(node, rank);
            Some((*forest.edges(node).get(pick.edge as usize)?, pick.ranks))
        };
        let (top, ranks) = edge_of(forest.root(), rank)?;
        let mut score = forest.score(&top, false);
        let mut phrases = vec![(top.right, ranks[1])];
        let (mut nodes, mut candidates) = (Vec::new(), vec![None; self.lattice.len]);
        while let Some(&(id, rank)) = phrases.get(nodes.len()).filter(|_| phrases.len() <= MAX_TREE_SIZE) {
            let (phrase, (mut edge, mut ranks)) = (forest.phrase(id)?, edge_of(id, rank)?);
            let function = forest.function(&edge)?;
            let fields = (0..).zip(&phrase.fields).map(|(place, &field)| (field, forest.field(id, place))).collect();
            let args = vec![None; self.grammar[function].args.len()];
            let mut node =
                Node { function, nonterminal: phrase.nonterminal, rule: None, entry: None, args, fields, head: None };
            match edge.label.origin() {
                Origin::Step(step) | Origin::Opening(step) => node.rule = Some(forest.plan.step(step).rule),
                Origin::Leaf(leaf) => {
                    let leaf = &forest.leaves[leaf];
                    let start = |candidate: u32| self.lattice.span_of(candidate).positions.start;
                    leaf.candidates.iter().for_each(|&candidate| candidates[start(candidate)] = Some(candidate));
                    (node.entry, node.head) = (Some(leaf.entry), leaf.candidates.first().copied().map(start));
                }
                Origin::Choice => {}
            }
            score += forest.score(&edge, true);
            loop {
                let arguments = forest.arguments(&edge);
                for ((arg, child), rank) in arguments.into_iter().zip([edge.left, edge.right]).zip(ranks) {
                    if let Some(arg) = arg {
                        node.args[arg as usize] = Some(phrases.len());
                        let member = if forest.is_pool(child) { Some(edge_of(child, rank)?) } else { None };
                        phrases.push(member.map_or((child, rank), |(choice, ranks)| (choice.right, ranks[1])));
                    }
                }
                if edge.left == NO_NODE || arguments[0].is_some() {
                    break;
                }
                (edge, ranks) = edge_of(edge.left, ranks[0])?;
                score += forest.score(&edge, false);
            }
            nodes.push(node);
        }
        (nodes.len() == phrases.len()).then_some(())?;
        let attachments = self.attach(&mut nodes, &candidates);
        let (words, word_at) = self.words(&attachments);
        let (start, end) = (nodes[0].start().unwrap_or(0), nodes[0].positions().max().map_or(0, |last| last + 1));
        let positions = (start..end).map(|position| (attachments[position], word_at[position])).collect();
        Some(Tree { grammar: self.grammar, score, nodes, words, start, positions })
    }

    /// Finds the head of each node, and with it the head of each position.
    fn attach(self, nodes: &mut [Node], candidates: &[Option<u32>]) -> Vec<Option<Attachment>> {
        let mut attachments = vec![None; self.lattice.len];
        for owner in (0..nodes.len()).rev() {
            let node = &nodes[owner];
            let head_of = |arg: &Option<usize>| arg.and_then(|child| nodes[child].head);
            let mut own: Vec<_> = node.positions().filter(|&position| attachments[position].is_none()).collect();
            own.sort_unstable();
            let declared = node.args.get(self.grammar[node.function].head());
            let inherited = declared.into_iter().chain(&node.args).find_map(head_of);
            let head = node.head.or(inherited).or(own.first().copied());
            for position in own {
                let continues_form = node.entry.is_some() && candidates[position].is_none();
                let relation = if continues_form { Relation::Fixed } else { Relation::Unspecified };
                let governor = head.filter(|&head| head != position);
                attachments[position] = Some(Attachment { governor, relation, candidate: candidates[position], owner });
            }
            for (arg, dependent) in (0..).zip(node.args.iter().map(head_of)).filter(|&(_, dependent)| dependent != head)
            {
                if let Some(attachment) = dependent.and_then(|position| attachments[position].as_mut()) {
                    (attachment.governor, attachment.relation) = (head, Relation::Argument(node.function, arg));
                }
            }
            nodes[owner].head = head;
        }
        attachments
    }
}
