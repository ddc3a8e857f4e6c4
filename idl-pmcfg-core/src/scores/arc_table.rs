//! The scores of all arcs, for a judge whose arcs depend on positions and not on readings.

use std::ops::Range;

#[derive(Clone)]
pub(crate) struct ArcTable {
    relations: usize,
    /// By dependent, the positions of its heads, and the number of the first of those pairs.
    fans: Vec<(Range<usize>, usize)>,
    /// By pair and relation.
    scores: Vec<f32>,
    /// By pair, for the punctuation after the dependent.
    anchors: Vec<f32>,
}

impl ArcTable {
    pub(crate) fn new(relations: usize) -> Self {
        Self { relations, fans: Vec::new(), scores: Vec::new(), anchors: Vec::new() }
    }

    /// Adds the next position. `fill` appends a score for each of `heads` with each relation.
    /// Among them is the position itself, whose first relation stands for the root. It gives their scores as anchors.
    pub(crate) fn push(&mut self, heads: Range<usize>, fill: impl FnOnce(&mut Vec<f32>) -> Vec<f32>) {
        self.fans.push((heads, self.anchors.len()));
        self.anchors.extend(fill(&mut self.scores));
    }

    #[inline]
    fn pair(&self, head: usize, dependent: usize) -> Option<usize> {
        let (heads, first) = &self.fans[dependent];
        heads.contains(&head).then(|| first + head - heads.start)
    }

    /// By relation. Gives `None` if the head is out of reach.
    #[inline]
    pub(crate) fn arc(&self, head: usize, dependent: usize) -> Option<&[f32]> {
        Some(&self.scores[self.pair(head, dependent)? * self.relations..][..self.relations])
    }

    pub(crate) fn arc_mut(&mut self, head: usize, dependent: usize) -> &mut [f32] {
        let Some(pair) = self.pair(head, dependent) else { return &mut [] };
        &mut self.scores[pair * self.relations..][..self.relations]
    }

    /// Makes an arc, given as its head and its dependent, at least as good as another with each relation.
    pub(crate) fn raise_to(&mut self, [head, dependent]: [usize; 2], other: [usize; 2]) {
        let least = self.arc(other[0], other[1]).unwrap_or_default().to_vec();
        self.arc_mut(head, dependent).iter_mut().zip(least).for_each(|(own, least)| *own = own.max(least));
    }

    /// Makes the scores of the arcs to each word the logarithms of probabilities that add up to 1.
    pub(crate) fn normalize(&mut self) {
        for (heads, first) in &self.fans {
            compa_network::normalize(&mut self.scores[first * self.relations..][..heads.len() * self.relations]);
        }
    }

    /// How good a position is as the head of the punctuation after another.
    pub(crate) fn anchor(&self, anchor: usize, before_mark: usize) -> Option<f32> {
        Some(self.anchors[self.pair(anchor, before_mark)?])
    }

    pub(crate) fn root(&self, position: usize) -> f32 {
        self.arc(position, position).map_or(0.0, |scores| scores[0])
    }
}
