//! The edges of a forest, grouped by the node that they derive.

use smallvec::SmallVec;

use super::{Edge, Label, NodeId};

/// It is not worth giving back room below this.
const SMALL_BATCH: usize = 64;

/// Edges are packed a batch at a time, while the batch is still in the processor's cache.
#[derive(Default)]
pub(crate) struct Edges {
    batches: Vec<Vec<Edge>>,
    /// By node.
    spans: Vec<Span>,
}

#[derive(Clone, Copy, Default)]
struct Span {
    batch: u32,
    start: u32,
    end: u32,
}

impl Edges {
    /// Adds all the edges of some nodes, keeping their order. `room` is memory to reuse.
    pub(crate) fn pack(&mut self, nodes: usize, edges: &[(NodeId, Edge)], mut room: Vec<Edge>) {
        self.spans.resize(nodes, Span::default());
        // A counting sort. A node's `end` is first its count, and then the place of its next edge.
        let mut targets = SmallVec::<[NodeId; 64]>::new();
        for &(node, _) in edges {
            let count = &mut self.spans[node as usize].end;
            targets.extend((*count == 0).then_some(node));
            *count += 1;
        }
        let mut start = 0;
        for node in targets {
            let span = Span { batch: self.batches.len() as u32, start, end: start };
            start += std::mem::replace(&mut self.spans[node as usize], span).end;
        }
        room.resize(edges.len(), Edge::bare(Label::CHOICE));
        room.shrink_to(edges.len().max(SMALL_BATCH));
        for &(node, edge) in edges {
            let end = &mut self.spans[node as usize].end;
            room[*end as usize] = edge;
            *end += 1;
        }
        self.batches.push(room);
    }

    pub(crate) fn nodes(&self) -> usize {
        self.spans.len()
    }

    pub(crate) fn len(&self) -> usize {
        self.batches.iter().map(Vec::len).sum()
    }

    /// The first has only older nodes below it.
    #[inline]
    pub(crate) fn of(&self, node: NodeId) -> &[Edge] {
        let Span { batch, start, end } = self.spans[node as usize];
        &self.batches[batch as usize][start as usize..end as usize]
    }

    pub(super) fn of_mut(&mut self, node: NodeId) -> &mut [Edge] {
        let Span { batch, start, end } = self.spans[node as usize];
        &mut self.batches[batch as usize][start as usize..end as usize]
    }

    pub(super) fn keep_first(&mut self) {
        self.spans.iter_mut().for_each(|span| span.end = span.end.min(span.start + 1));
    }
}
