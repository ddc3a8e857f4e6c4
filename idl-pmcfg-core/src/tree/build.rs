//! Copies one derivation out of a forest.
//!
//! The nodes are copied breadth first into one list, so that nothing recurses however deep the tree is.

use smallvec::SmallVec;

use super::words::{Attachment, Attachments, Relation};
use super::{Node, Tree};
use crate::forest::{Edge, Forest, MAX_TREE_SIZE, NodeId, Origin, Pick, Unfolded};
use crate::grammar::Grammar;
use crate::meter::{Budgeted, Meter};
use crate::scores::Scores;
use crate::text::Sentence;
use crate::text::lattice::Lattice;

/// What the trees of one sentence have in common.
#[derive(Clone, Copy)]
pub(crate) struct Scene<'a, 'g> {
    pub(crate) grammar: &'g Grammar,
    pub(crate) sentence: &'a Sentence,
    pub(crate) lattice: &'a Lattice,
    pub(crate) scores: Option<&'a Scores>,
}

/// What a constituent takes, with its lists.
const NODE_BYTES: usize = 2 * size_of::<Node>() + 200;

/// A derivation on its way out of the forest.
struct Copier<'a, F> {
    scene: Scene<'a, 'a>,
    forest: &'a Forest<'a>,
    /// Says how the derivation of a node with some rank is made.
    pick: F,
    /// Each node and rank that has been met, in the order of the tree's nodes.
    phrases: Vec<(NodeId, u32)>,
    /// The lattice's candidates that are used.
    candidates: Vec<u32>,
    score: f64,
}

impl<F: FnMut(NodeId, u32) -> Pick> Copier<'_, F> {
    /// The edge, and the rank of each of its children.
    fn edge_of(&mut self, node: NodeId, rank: u32) -> Option<(Edge, [u32; 2])> {
        let pick = (self.pick)(node, rank);
        Some((*self.forest.edges(node).get(pick.edge as usize)?, pick.ranks))
    }

    /// Notes its arguments, to be copied later.
    fn node(&mut self, id: NodeId, rank: u32) -> Option<Node> {
        let (forest, lattice) = (self.forest, self.scene.lattice);
        let (phrase, first) = (forest.phrase(id)?, (self.pick)(id, rank));
        let Unfolded { edge, args: children } = forest.unfold(id, first, &mut self.pick, &mut self.score)?;
        let function = forest.function(&edge)?;
        let fields = (0..).zip(&phrase.fields).map(|(place, &field)| (field, forest.field(id, place))).collect();
        let args = vec![None; self.scene.grammar[function].args.len()];
        let mut node =
            Node { function, nonterminal: phrase.nonterminal, rule: None, entry: None, args, fields, head: None };
        match edge.label.origin() {
            Origin::Step(step) | Origin::Opening(step) => node.rule = Some(forest.plan.step(step).rule),
            Origin::Leaf(leaf) => {
                let leaf = &forest.leaves[leaf];
                self.candidates.extend(&leaf.candidates);
                let start = |&candidate: &u32| lattice.span_of(candidate).positions.start;
                (node.entry, node.head) = (Some(leaf.entry), leaf.candidates.first().map(start));
            }
            Origin::Choice => {}
        }
        for (arg, child) in children {
            node.args[arg as usize] = Some(self.phrases.len());
            self.phrases.push(child);
        }
        Some(node)
    }
}

impl<'g> Scene<'_, 'g> {
    /// The root's derivation of some rank, unless it is too large. `pick` says how the derivation of each node and rank
    /// is made.
    pub(crate) fn tree(
        self,
        forest: &Forest,
        rank: u32,
        pick: impl FnMut(NodeId, u32) -> Pick,
        meter: &mut Meter,
    ) -> Budgeted<Option<Tree<'g>>> {
        let mut copier = Copier { scene: self, forest, pick, phrases: Vec::new(), candidates: Vec::new(), score: 0.0 };
        let Some((top, ranks)) = copier.edge_of(forest.root(), rank) else { return Ok(None) };
        (copier.score, copier.phrases) = (forest.score(&top, false), vec![(top.right, ranks[1])]);
        let mut nodes = Vec::with_capacity(self.lattice.len.min(32) * 2);
        while let Some(&(id, rank)) = copier.phrases.get(nodes.len()) {
            meter.tick(NODE_BYTES)?;
            meter.allocate(NODE_BYTES)?;
            let Some(node) = copier.node(id, rank).filter(|_| copier.phrases.len() <= MAX_TREE_SIZE) else {
                return Ok(None);
            };
            nodes.push(node);
        }
        let attachments = self.attach(&mut nodes, &copier.candidates, meter)?;
        let (words, word_at) = self.words(&attachments, false);
        let tree = Tree { grammar: self.grammar, score: copier.score, nodes, words, attachments, word_at, split: None };
        if !self.sentence.given || tree.words.windows(2).all(|pair| pair[0].token != pair[1].token) {
            return Ok(Some(tree));
        }
        let (words, word_at) = self.words(&tree.attachments, true);
        Ok(Some(Tree { words, word_at, split: Some(Box::new(tree.clone())), ..tree }))
    }

    /// Finds the head of each node, and with it the head of each position.
    fn attach(self, nodes: &mut [Node], used: &[u32], meter: &mut Meter) -> Budgeted<Attachments> {
        let (start, end) = (nodes[0].start().unwrap_or(0), nodes[0].positions().max().map_or(0, |last| last + 1));
        let mut attachments = Attachments { start, list: vec![None; end - start], descriptions: Vec::new() };
        let mut candidates = vec![None; end - start];
        used.iter().for_each(|&candidate| {
            candidates[self.lattice.span_of(candidate).positions.start - start] = Some(candidate)
        });
        // Children come after their parents, so going backwards gives each position to the lowest node that has it.
        for owner in (0..nodes.len()).rev() {
            let node = &nodes[owner];
            meter.tick(node.fields.iter().flat_map(|(_, runs)| runs).map(|run| run.len()).sum())?;
            let head_of = |arg: &Option<usize>| arg.and_then(|child| nodes[child].head);
            let mut own: SmallVec<[_; 4]> =
                node.positions().filter(|&position| attachments.at(position).is_none()).collect();
            own.sort_unstable();
            let declared = node.args.get(self.grammar[node.function].head());
            let inherited = declared.into_iter().chain(&node.args).find_map(head_of);
            let head = node.head.or(inherited).or(own.first().copied());
            if node.entry.is_none() && self.grammar[node.function].is_described() {
                let dependents = node.args.iter().filter_map(head_of).filter(|&dependent| Some(dependent) != head);
                let mut described: Vec<_> = dependents.chain(own.iter().copied()).collect();
                described.extend(head.filter(|_| described.is_empty()));
                attachments.descriptions.extend(described.into_iter().map(|position| (position, node.function)));
            }
            for position in own {
                let candidate = candidates[position - start];
                let continues_form = node.entry.is_some() && candidate.is_none();
                let relation = if continues_form { Relation::Fixed } else { Relation::Unspecified };
                let governor = head.filter(|&head| head != position);
                *attachments.slot(position) = Some(Attachment { governor, relation, candidate, owner });
            }
            for (arg, dependent) in (0..).zip(node.args.iter().map(head_of)).filter(|&(_, dependent)| dependent != head)
            {
                if let Some(attachment) = dependent.and_then(|position| attachments.slot(position).as_mut()) {
                    (attachment.governor, attachment.relation) = (head, Relation::Argument(node.function, arg));
                }
            }
            nodes[owner].head = head;
        }
        Ok(attachments)
    }
}
