//! Joins fragments and left-over words into one dependency tree.

use super::words::{Attachment, Attachments, Relation, Word};
use super::{Scene, Tree};
use crate::grammar::FunctionId;
use crate::scores::{HeadId, Scores};

pub(crate) fn joined_words(scene: Scene, fragments: &[Tree]) -> Vec<Word> {
    let mut attachments = vec![None; scene.lattice.len];
    let mut owners = 0;
    for fragment in fragments {
        for position in fragment.nodes[0].positions() {
            attachments[position] =
                fragment.attachments.at(position).map(|own| Attachment { owner: owners + own.owner, ..own });
        }
        owners += fragment.nodes.len();
    }
    add_leftovers(scene, &mut attachments, owners);
    let mut attachments: Vec<Attachment> = attachments.into_iter().flatten().collect();
    hide_punctuation(scene, &mut attachments);
    let mut pieces = Pieces::new(&attachments);
    let tops: Vec<usize> =
        (0..attachments.len()).filter(|&position| attachments[position].governor.is_none()).collect();
    if let Some(scores) = scene.scores {
        join_by_scores(scores, &tops, &mut attachments, &mut pieces);
    }
    let loose = tops.into_iter().filter(|&top| attachments[top].governor.is_none());
    let loose: Vec<_> = loose.map(|top| (pieces.size(top), std::cmp::Reverse(top))).collect();
    if let Some(&(_, std::cmp::Reverse(root))) = loose.iter().max() {
        loose
            .iter()
            .map(|piece| piece.1.0)
            .filter(|&top| top != root)
            .for_each(|top| attachments[top].governor = Some(root));
    }
    let list = (0..).zip(attachments).map(|(at, own)| (!scene.lattice.is_mark(at)).then_some(own)).collect();
    let descriptions = fragments.iter().flat_map(inner_descriptions).collect();
    scene.words(&Attachments { start: 0, list, descriptions }, scene.sentence.given).0
}

/// Makes named punctuation go on with some word, so that it is neither a head nor a piece of its own.
fn hide_punctuation(scene: Scene, attachments: &mut [Attachment]) {
    let Some(word) = (0..attachments.len()).find(|&position| !scene.lattice.is_mark(position)) else { return };
    for position in (0..attachments.len()).filter(|&position| scene.lattice.is_mark(position)) {
        attachments[position] = Attachment { governor: Some(word), candidate: None, ..attachments[word] };
    }
}

/// The rules of a fragment do not know what its head does in the sentence.
fn inner_descriptions<'t>(fragment: &'t Tree) -> impl Iterator<Item = (usize, FunctionId)> + 't {
    fragment.attachments.descriptions.iter().copied().filter(|&(position, _)| Some(position) != fragment.nodes[0].head)
}

/// Gives each position that no fragment has its likeliest reading.
fn add_leftovers(scene: Scene, attachments: &mut [Option<Attachment>], first_owner: usize) {
    let lattice = scene.lattice;
    let is_free =
        |&candidate: &u32| attachments[lattice.span_of(candidate).positions.clone()].iter().all(Option::is_none);
    let mut candidates: Vec<u32> = (0..lattice.candidates.len() as u32).filter(is_free).collect();
    candidates.retain(|&candidate| lattice.candidates[candidate as usize].later_words.is_empty());
    if let Some(scores) = scene.scores {
        candidates.sort_by(|&a, &b| scores.likelihood(b).total_cmp(&scores.likelihood(a)));
    }
    let read = candidates.into_iter().map(|candidate| (lattice.span_of(candidate).positions.clone(), Some(candidate)));
    let single = (0..lattice.len).map(|position| position..position + 1);
    let unread = lattice.spans.iter().map(|span| span.positions.clone()).chain(single);
    for (positions, candidate) in read.chain(unread.map(|positions| (positions, None))) {
        if attachments[positions.clone()].iter().all(Option::is_none) {
            let first = Attachment {
                governor: None,
                relation: Relation::Unspecified,
                candidate,
                owner: first_owner + positions.start,
            };
            attachments[positions.clone()].fill(Some(Attachment {
                governor: Some(positions.start),
                candidate: None,
                ..first
            }));
            attachments[positions.start] = Some(first);
        }
    }
}

/// Takes the best arcs between pieces, one after another, and leaves the top that is likeliest to be the root.
fn join_by_scores(scores: &Scores, tops: &[usize], attachments: &mut [Attachment], pieces: &mut Pieces) {
    let head = |position: usize| -> HeadId {
        attachments[position].candidate.map_or(scores.bare_head(position), |candidate| scores.reading(candidate).0)
    };
    let continues_word = |position: usize| {
        let attachment = attachments[position];
        attachment.candidate.is_none()
            && attachment.governor.is_some_and(|first| attachments[first].owner == attachment.owner)
    };
    let (mut arcs, mut root) = (Vec::new(), None);
    for &top in tops {
        let mut best = f32::MIN;
        for governor in
            scores.within_reach(top).filter(|&other| !continues_word(other) && !pieces.are_joined(top, other))
        {
            let (relation, score) = scores.best_relation(head(governor), head(top));
            arcs.push((score, top, governor, relation));
            best = best.max(score);
        }
        let advantage = scores.root(head(top)) - best;
        root = root.filter(|&(highest, _)| highest >= advantage).or(Some((advantage, top)));
    }
    arcs.sort_by(|a, b| b.0.total_cmp(&a.0));
    for (_, top, governor, relation) in arcs {
        if root.is_some_and(|root| root.1 != top) && attachments[top].governor.is_none() && pieces.join(top, governor) {
            attachments[top] =
                Attachment { governor: Some(governor), relation: Relation::Learnt(relation), ..attachments[top] };
        }
    }
}

/// The sets of positions that arcs connect.
struct Pieces {
    parents: Vec<usize>,
    sizes: Vec<usize>,
}

impl Pieces {
    fn new(attachments: &[Attachment]) -> Self {
        let mut pieces = Self { parents: (0..attachments.len()).collect(), sizes: vec![1; attachments.len()] };
        for (position, attachment) in attachments.iter().enumerate() {
            pieces.join(position, attachment.governor.unwrap_or(position));
        }
        pieces
    }

    fn leader(&self, mut position: usize) -> usize {
        while self.parents[position] != position {
            position = self.parents[position];
        }
        position
    }

    fn size(&self, position: usize) -> usize {
        self.sizes[self.leader(position)]
    }

    fn are_joined(&self, a: usize, b: usize) -> bool {
        self.leader(a) == self.leader(b)
    }

    /// Returns whether they were apart.
    fn join(&mut self, a: usize, b: usize) -> bool {
        let mut leaders = [a, b].map(|position| self.leader(position));
        leaders.sort_by_key(|&leader| self.sizes[leader]);
        let [small, large] = leaders;
        if small != large {
            self.parents[small] = large;
            self.sizes[large] += self.sizes[small];
        }
        small != large
    }
}
