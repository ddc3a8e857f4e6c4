//! Rebuilds a forest so that each parse has one derivation.
//!
//! A parse is a tree of functions and phrases, and the forest is an automaton that accepts these trees. It can accept
//! one in several ways: by two rules of one `lin`, two branches of a `\/`, or two placings of a lock. The subset
//! construction, from the leaves up, makes it deterministic.

use rustc_hash::FxHashMap;

use super::{Edge, Edges, Forest, Label, NO_NODE, NodeId, Origin};
use crate::grammar::FunctionId;
use crate::meter::{Budgeted, Meter};

/// An edge that adds at most one argument to a cut.
#[derive(Clone, Copy)]
struct Transition {
    from: NodeId,
    /// The argument and its phrase.
    reads: Option<(u32, NodeId)>,
    to: NodeId,
    label: Label,
    score: f32,
}

/// A node of the new forest: all the old nodes that some trees, or some starts of rules, lead to.
struct Subset {
    members: Vec<NodeId>,
    is_phrase: bool,
    /// Whether it is the start of a function, which has read nothing.
    is_start: bool,
}

struct Merger<'a> {
    forest: &'a Forest<'a>,
    classes: Option<&'a [NodeId]>,
    meter: &'a mut Meter,
    transitions: Vec<Transition>,
    /// By old node, the transitions out of a cut, or those that read a phrase.
    uses: Vec<Vec<u32>>,
    subsets: Vec<Subset>,
    known: FxHashMap<Vec<NodeId>, NodeId>,
    /// By old node, the subsets that have it and have had their turn.
    subsets_of: Vec<Vec<NodeId>>,
    edges: Vec<(NodeId, Edge)>,
}

pub(super) struct Merged {
    /// By node, its item.
    pub(super) items: Vec<NodeId>,
    pub(super) edges: Edges,
    pub(super) root: NodeId,
}

pub(super) fn merge(forest: &Forest, classes: Option<&[NodeId]>, meter: &mut Meter) -> Budgeted<Merged> {
    let (transitions, starts, nodes) = transitions(forest, meter)?;
    let mut uses = vec![Vec::new(); nodes];
    for (index, transition) in (0..).zip(&transitions) {
        uses[transition.from as usize].push(index);
        transition.reads.into_iter().for_each(|(_, phrase)| uses[phrase as usize].push(index));
    }
    let (subsets, known, subsets_of) = (Vec::new(), FxHashMap::default(), vec![Vec::new(); nodes]);
    let mut merger =
        Merger { forest, classes, meter, transitions, uses, subsets, known, subsets_of, edges: Vec::new() };
    let root = merger.subset(vec![forest.root()], true, false)?;
    for start in starts {
        merger.arrive(vec![(start, Edge::bare(Label::CHOICE))])?;
    }
    let mut done = 0;
    while done < merger.subsets.len() {
        merger.take_turn(done as NodeId)?;
        done += 1;
    }
    let item = |subset: &Subset| if subset.is_phrase { forest.items[subset.members[0] as usize] } else { NO_NODE };
    let mut edges = Edges::default();
    edges.pack(merger.subsets.len(), &merger.edges, Vec::new());
    Ok(Merged { items: merger.subsets.iter().map(item).collect(), edges, root })
}

/// The forest's edges, with a start cut for each function, and a cut for each phrase that stood for one. Also gives the
/// start cuts and the number of nodes.
fn transitions(forest: &Forest, meter: &mut Meter) -> Budgeted<(Vec<Transition>, Vec<NodeId>, usize)> {
    let mut added = FxHashMap::<(Option<FunctionId>, Option<(u32, NodeId)>), NodeId>::default();
    let (mut transitions, mut starts) = (Vec::new(), Vec::new());
    for &to in forest.order.iter().filter(|&&node| !forest.is_pool(node)) {
        for edge in forest.edges(to).iter().flat_map(|edge| forest.without_pool(edge)) {
            meter.tick(4)?;
            meter.allocate(4 * size_of::<Transition>())?;
            let mut cut_after = |reads| {
                let next = (forest.items.len() + added.len()) as NodeId;
                let cut = *added.entry((forest.function(&edge), reads)).or_insert(next);
                (cut, cut == next)
            };
            let [left_arg, right_arg] = forest.arguments(&edge);
            let mut from = edge.left;
            if from == NO_NODE || left_arg.is_some() {
                let (start, is_new) = cut_after(None);
                starts.extend(is_new.then_some(start));
                from = start;
            }
            if let (Some(arg), Origin::Step(step)) = (left_arg, edge.label.origin()) {
                let reads = Some((arg, edge.left));
                let (cut, is_new) = cut_after(reads);
                transitions.extend(is_new.then_some(Transition {
                    from,
                    reads,
                    to: cut,
                    label: Label::opening(step),
                    score: 0.0,
                }));
                from = cut;
            }
            let reads = right_arg.map(|arg| (arg, edge.right));
            transitions.push(Transition { from, reads, to, label: edge.label, score: edge.score });
        }
    }
    Ok((transitions, starts, forest.items.len() + added.len()))
}

impl Merger<'_> {
    fn is_phrase(&self, node: NodeId) -> bool {
        node == self.forest.root() || self.forest.phrase(node).is_some()
    }

    /// Pairs a subset with those that had their turn before it.
    fn take_turn(&mut self, id: NodeId) -> Budgeted {
        let subset = &self.subsets[id as usize];
        let mut moves = Vec::new();
        for &member in &subset.members {
            self.subsets_of[member as usize].push(id);
            for &index in &self.uses[member as usize] {
                let Transition { from, reads: Some((arg, phrase)), .. } = self.transitions[index as usize] else {
                    continue;
                };
                let others = &self.subsets_of[if subset.is_phrase { from } else { phrase } as usize];
                self.meter.tick(1 + 8 * others.len())?;
                moves.extend(others.iter().map(|&other| (other, arg, index)));
            }
        }
        let is_phrase = subset.is_phrase;
        moves.sort_unstable();
        for alike in moves.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            let (cut, right) = if is_phrase { (alike[0].0, id) } else { (id, alike[0].0) };
            let left = if self.subsets[cut as usize].is_start { NO_NODE } else { cut };
            let transitions = alike.iter().map(|one| self.transitions[one.2 as usize]);
            self.arrive(
                transitions
                    .map(|Transition { to, label, score, .. }| (to, Edge { label, left, right, score }))
                    .collect(),
            )?;
        }
        Ok(())
    }

    /// Adds the edges for one move, which reached these old nodes.
    fn arrive(&mut self, mut reached: Vec<(NodeId, Edge)>) -> Budgeted {
        self.follow_silent_transitions(&mut reached)?;
        let class =
            |node: NodeId| self.is_phrase(node).then(|| self.classes.map_or(node, |classes| classes[node as usize]));
        let mut reached: Vec<_> = reached.into_iter().map(|(node, edge)| (class(node), node, edge)).collect();
        reached.sort_by_key(|one| (one.0, one.1));
        for alike in reached.chunk_by(|a, b| a.0 == b.0) {
            let best = alike.iter().fold(alike[0].2, |best, one| if one.2.score > best.score { one.2 } else { best });
            let mut members: Vec<_> = alike.iter().map(|one| one.1).collect();
            members.dedup();
            let is_start = alike[0].0.is_none() && best.right == NO_NODE;
            let subset = self.subset(members, alike[0].0.is_some(), is_start)?;
            self.meter.allocate(2 * size_of::<Edge>())?;
            self.edges.extend((!is_start).then_some((subset, best)));
        }
        Ok(())
    }

    /// Literals and copies are no part of a tree, so what they lead to is reached as well.
    fn follow_silent_transitions(&mut self, reached: &mut Vec<(NodeId, Edge)>) -> Budgeted {
        let mut followed = rustc_hash::FxHashSet::default();
        let mut done = 0;
        while let Some(&(node, edge)) = reached.get(done) {
            done += 1;
            if self.is_phrase(node) || !followed.insert(node) {
                continue;
            }
            self.meter.tick(1 + self.uses[node as usize].len() / 8)?;
            for transition in self.uses[node as usize].iter().map(|&index| self.transitions[index as usize]) {
                let label = if edge.right == NO_NODE { transition.label } else { edge.label };
                let longer = Edge { label, score: edge.score + transition.score, ..edge };
                reached.extend(transition.reads.is_none().then_some((transition.to, longer)));
            }
        }
        Ok(())
    }

    fn subset(&mut self, members: Vec<NodeId>, is_phrase: bool, is_start: bool) -> Budgeted<NodeId> {
        if let Some(&known) = self.known.get(&members) {
            return Ok(known);
        }
        self.meter.allocate(4 * size_of::<Subset>() + 4 * size_of_val(&members[..]))?;
        self.known.insert(members.clone(), self.subsets.len() as NodeId);
        self.subsets.push(Subset { members, is_phrase, is_start });
        Ok(self.subsets.len() as NodeId - 1)
    }
}
