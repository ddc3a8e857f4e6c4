//! Lists the parses of a sentence.

use super::Parse;
use crate::forest::Derivations;
use crate::meter::{Limit, Meter};
use crate::tree::Tree;

/// The parses of a sentence, best first. As an [`Iterator`] it has no budget, and its caller decides when to stop.
pub struct Trees<'a, 'p> {
    parse: &'a Parse<'p>,
    derivations: Option<Derivations<'a>>,
    /// That of the next tree, unless the list has ended.
    rank: Option<u32>,
}

impl<'a, 'p> Trees<'a, 'p> {
    pub(super) fn new(parse: &'a Parse<'p>) -> Self {
        Self { parse, derivations: None, rank: Some(0) }
    }

    /// The next tree, or `None` after the last. The time and memory that it takes count against `meter`, which
    /// [`Parse::meter`] gives. A limit ends the list.
    ///
    /// The tree's own memory counts only while it is built, as most callers drop it before they ask for the next.
    pub fn next_within(&mut self, meter: &mut Meter) -> Result<Option<Tree<'p>>, Limit> {
        let Some((forest, rank)) = self.parse.parses().zip(self.rank.take()) else { return Ok(None) };
        let derivations = self.derivations.get_or_insert_with(|| Derivations::new(forest));
        if !derivations.reach(rank, meter)? {
            return Ok(None);
        }
        let pick = |node, rank| derivations.pick(node, rank);
        let tree = meter.scope(|meter| self.parse.scene().tree(forest, rank, pick, meter))?;
        self.rank = rank.checked_add(1).filter(|_| tree.is_some());
        Ok(tree)
    }
}

impl<'p> Iterator for Trees<'_, 'p> {
    type Item = Tree<'p>;

    fn next(&mut self) -> Option<Tree<'p>> {
        self.next_within(&mut Meter::unlimited()).ok()?
    }
}
