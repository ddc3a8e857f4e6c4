//! Lists the parses of a sentence.

use super::Parse;
use crate::forest::{Derivations, Sieve};
use crate::meter::{Limit, Meter};
use crate::tree::{Distinct, Tree};

/// A forest with a cycle has no end of trees with one analysis, so a list ends after this many repeats in a row.
const MOST_REPEATS: usize = 2_000;
/// Few trees get past the mask of the kept columns without fitting them, so a list ends after this many in a row.
const MOST_OVERRULED: usize = 20;

/// The parses of a sentence, best first. As an [`Iterator`] it has no budget, and its caller decides when to stop.
pub struct Trees<'a, 'p> {
    parse: &'a Parse<'p>,
    derivations: Option<Derivations<'a>>,
    /// That of the next tree, unless the list has ended.
    rank: Option<u32>,
    distinct: Option<Distinct<'a>>,
    is_exhausted: bool,
}

impl<'a, 'p> Trees<'a, 'p> {
    pub(super) fn new(parse: &'a Parse<'p>) -> Self {
        Self { parse, derivations: None, rank: Some(0), distinct: None, is_exhausted: parse.parses().is_none() }
    }

    /// Lists only the best of the trees that give every word the same reading, head and relation. Readings with the
    /// same lemma and tags count as the same. The list starts anew.
    pub fn distinct(self) -> Self {
        Self { distinct: Some(Distinct::new(self.parse.scene())), ..Self::new(self.parse) }
    }

    /// Whether the list has ended for want of more. It also ends at a tree that is too large, and a list of distinct
    /// trees after 2,000 repeats in a row, which a cycle of rules brings about.
    pub fn is_exhausted(&self) -> bool {
        self.is_exhausted
    }

    /// The next tree, or `None` after the last. The time and memory that it takes count against `meter`, which
    /// [`Parse::meter`] gives. A limit ends the list.
    ///
    /// The tree's own memory counts only while it is built, as most callers drop it before they ask for the next.
    pub fn next_within(&mut self, meter: &mut Meter) -> Result<Option<Tree<'p>>, Limit> {
        for _ in 0..MOST_REPEATS {
            let Some(tree) = self.next_fitting(meter)? else { break };
            if self.distinct.as_mut().is_none_or(|distinct| distinct.is_new(tree.words())) {
                return Ok(Some(tree));
            }
        }
        self.rank = None;
        Ok(None)
    }

    fn next_fitting(&mut self, meter: &mut Meter) -> Result<Option<Tree<'p>>, Limit> {
        for _ in 0..MOST_OVERRULED {
            let tree = self.next_derivation(meter)?;
            if !tree.as_ref().is_some_and(|tree| tree.words().iter().any(|word| word.is_overruled)) {
                return Ok(tree);
            }
        }
        self.is_exhausted = true;
        Ok(None)
    }

    pub(super) fn next_derivation(&mut self, meter: &mut Meter) -> Result<Option<Tree<'p>>, Limit> {
        let Some((forest, rank)) = self.parse.parses().zip(self.rank.take()) else { return Ok(None) };
        let derivations = self.derivations.get_or_insert_with(|| Derivations::new(forest));
        if !derivations.reach(rank, self.distinct.as_mut().map(|sieve| sieve as &mut dyn Sieve), meter)? {
            self.is_exhausted = true;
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
