//! What the search may ask about one sentence: how good is this reading, this arc, this step?
//!
//! This is the seam between the search and whatever judges it. A judge hands over [`Tables`], which hold all that is
//! cheap to work out beforehand, and a [`Scorer`] for the rest. A model, a tagger's evidence and the oracle differ only
//! in how they fill those two. [`Scores`] remembers the answers, and derives from them the estimates that guide a beam.
//! A user's corrections shift the answers too, and add a [`Mask`] of what the search may not do at all.
//!
//! Scores are logarithms, and add up over a tree. Those of the arcs to a word are shifted so that its best arc scores
//! 0. Every tree has one arc to each word, so the order of trees stays the same, and phrases over different words
//! become comparable.

mod arc_table;
mod estimates;
mod mask;
mod scorer;

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

pub(crate) use arc_table::ArcTable;
use estimates::Estimates;
pub(crate) use mask::Mask;
pub(crate) use scorer::{Mark, Scorer, Side, Site};

use crate::grammar::Grammar;
use crate::meter::{Budgeted, Meter};
use crate::plan::{IndexId, Plan, Step, StepId};
use crate::positions::Positions;
use crate::text::lattice::Lattice;
pub(crate) use crate::text::without_subtype;

/// Numbers the readings that a sentence's words have, as far as the scorer can tell them apart.
pub(crate) type HeadId = u32;
/// The head of an item that has no word, and of every item when nothing is scored.
pub(crate) const NO_HEAD: HeadId = HeadId::MAX;

/// A bit for each of [`Tables::relations`].
pub(crate) type Relations = u64;

/// The farthest that a head is looked for, in positions.
const REACH: usize = 48;
/// In a longer clause the reach shrinks, so that the number of arcs stays the same.
const FULL_REACH_LENGTH: usize = 250;
const LEAST_REACH: usize = 4;
/// The score of an arc that is too long to be looked at.
const OUT_OF_REACH: f32 = -12.0;

/// How far a word's head is looked for.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    distance: usize,
    pub(crate) length: usize,
}

impl Reach {
    pub(crate) fn new(lattice: &Lattice) -> Self {
        let longest = lattice.clauses().map(|clause| clause.len()).max().unwrap_or(0);
        Self { distance: (FULL_REACH_LENGTH * REACH / longest.max(1)).clamp(LEAST_REACH, REACH), length: lattice.len }
    }

    pub(crate) fn around(self, position: usize) -> Range<usize> {
        position.saturating_sub(self.distance)..self.length.min(position + self.distance + 1)
    }

    /// Each head with each dependent that can reach it.
    pub(crate) fn pairs(self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.length).flat_map(move |dependent| self.around(dependent).map(move |head| (head, dependent)))
    }
}

/// The first of the relations stands for all that are not among them.
pub(crate) fn relation_index(relations: &[String], relation: &str) -> usize {
    let relation = without_subtype(relation);
    relations.iter().position(|known| known == relation).unwrap_or(0)
}

pub(crate) struct Tables {
    /// In the order of their positions.
    pub(crate) heads: Vec<Head>,
    /// By position.
    pub(crate) places: Vec<Place>,
    /// By candidate of the lattice, its head, or the bare one if no rule can use it.
    pub(crate) head_of_candidate: Vec<HeadId>,
    /// The relations that arcs are scored for.
    pub(crate) relations: Arc<[String]>,
    /// In the order of [`Plan::parts`].
    pub(crate) parts: Arc<[Part]>,
    /// By index of the plan, the relations of its joins: of those in which its items depend, and in which they govern.
    pub(crate) relations_of_index: Arc<[[Relations; 2]]>,
    pub(crate) reach: Reach,
    /// If there are any, the [`Scorer`] is not asked for arcs.
    pub(crate) arcs: Option<Arc<ArcTable>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Head {
    pub(crate) position: usize,
    /// The logarithm of its probability over that of the likeliest at its position.
    pub(crate) likelihood: f32,
    /// The share of that which is the weight of its entry.
    pub(crate) weight: f32,
}

pub(crate) struct Place {
    /// The readings that start here. There is at least one.
    pub(crate) heads: Range<usize>,
    /// Stands for a word here that has no reading. It is the last head of its position.
    pub(crate) bare: HeadId,
    /// Whether a word is likely to start here, as it is not in the middle of an unsplit token.
    pub(crate) starts_word: bool,
}

/// What a step adds, whatever its items are.
#[derive(Clone, Copy)]
pub(crate) struct Part {
    /// An index into [`Tables::relations`].
    pub(crate) relation: usize,
    pub(crate) score: f32,
}

pub(crate) struct Scores {
    tables: Tables,
    estimates: Estimates,
    cache: RefCell<Cache>,
    /// Without it, the scores still favour what is kept.
    pub(crate) mask: Option<Arc<Mask>>,
    /// What the logarithms in a table of arcs have been multiplied by.
    pub(crate) firmness: f32,
}

struct Cache {
    scorer: Box<dyn Scorer>,
    /// By dependent, the first head within its reach, and for that head and the next ones, where the arc's scores end in
    /// `arcs`, or 0.
    rows: Vec<(usize, Vec<u32>)>,
    arcs: Vec<f32>,
    /// The bytes of those two that no meter has been told of.
    growth: usize,
}

impl Scores {
    pub(crate) fn new(tables: Tables, scorer: Box<dyn Scorer>, meter: &mut Meter) -> Budgeted<Self> {
        let rows = vec![Default::default(); tables.heads.len()];
        meter.allocate(size_of_val(&rows[..]) + Estimates::bytes(&tables))?;
        let cache = RefCell::new(Cache { scorer, rows, arcs: Vec::new(), growth: 0 });
        let mut scores = Self { tables, estimates: Estimates::default(), cache, mask: None, firmness: 1.0 };
        let mut estimates = Estimates::default();
        for _ in &scores.tables.places {
            estimates.add(&scores.tables, |head, dependent| match head {
                Some(head) => {
                    scores.with_arc(head, dependent, |scores| scores.iter().copied().fold(f32::MIN, f32::max))
                }
                None => scores.plain_root(dependent),
            });
            let growth = scores.take_growth();
            meter.tick(1 + growth)?;
            meter.allocate(growth)?;
        }
        scores.estimates = estimates;
        Ok(scores)
    }

    /// The bytes that remembering answers has taken since the last call.
    pub(crate) fn take_growth(&self) -> usize {
        std::mem::take(&mut self.cache.borrow_mut().growth)
    }

    pub(crate) fn relation_name(&self, relation: usize) -> &str {
        &self.tables.relations[relation]
    }

    pub(crate) fn relation_index(&self, relation: &str) -> usize {
        relation_index(&self.tables.relations, relation)
    }

    /// It takes in a kept head, however far that is.
    pub(crate) fn within_reach(&self, position: usize) -> Range<usize> {
        let reach = self.tables.reach.around(position);
        self.kept_heads(position).map_or(reach.clone(), |kept| reach.start.min(kept.start)..reach.end.max(kept.end))
    }

    #[inline]
    fn kept_heads(&self, dependent: usize) -> Option<Range<usize>> {
        self.mask.as_ref()?.heads(dependent)
    }

    /// No pruning may drop such an arc between two positions.
    #[inline]
    fn is_kept(&self, head: usize, dependent: usize) -> bool {
        self.kept_heads(dependent).is_some_and(|kept| kept.contains(&head))
    }

    /// The head for a word that has no reading.
    pub(crate) fn bare_head(&self, position: usize) -> HeadId {
        self.tables.places[position].bare
    }

    /// The head that a candidate of the lattice is, and its score. That leaves out the weight, which the forest adds.
    pub(crate) fn reading(&self, candidate: u32) -> (HeadId, f32) {
        let id = self.tables.head_of_candidate[candidate as usize];
        let head = self.tables.heads[id as usize];
        (id, head.likelihood - head.weight)
    }

    /// The logarithm of a candidate's probability over that of the likeliest at its position.
    pub(crate) fn reading_likelihood(&self, candidate: u32) -> f32 {
        self.tables.heads[self.tables.head_of_candidate[candidate as usize] as usize].likelihood
    }

    /// Whether the scores are a network's probabilities, which leave few readings and arcs worth a try.
    pub(crate) fn are_sharp(&self) -> bool {
        self.tables.arcs.is_some()
    }

    /// How good a candidate is when it stands alone.
    pub(crate) fn likelihood(&self, candidate: u32) -> f32 {
        match self.reading(candidate).0 {
            unusable if unusable == self.bare_head(self.position(unusable)) => f32::MIN,
            head => self.tables.heads[head as usize].likelihood + self.estimates.best_arc(head),
        }
    }

    pub(crate) fn root(&self, head: HeadId) -> f32 {
        if head == NO_HEAD { 0.0 } else { self.plain_root(head as usize) - self.ceiling(head) }
    }

    #[inline]
    pub(crate) fn part(&self, step: &Step) -> Part {
        self.tables.parts[step.part as usize]
    }

    #[inline]
    pub(crate) fn relations_of_index(&self, index: IndexId) -> [Relations; 2] {
        self.tables.relations_of_index[index as usize]
    }

    /// The score of the arc that a step makes.
    #[inline]
    pub(crate) fn arc(&self, step: &Step, head: HeadId, dependent: HeadId) -> f32 {
        if self.mask.is_some() {
            let (head, dependent) = (self.position(head), self.position(dependent));
            if self.is_kept(head, dependent) && !self.tables.reach.around(dependent).contains(&head) {
                return 0.0;
            }
        }
        self.with_arc(head as usize, dependent as usize, |scores| scores[self.part(step).relation])
            - self.ceiling(dependent)
    }

    pub(crate) fn best_relation(&self, head: HeadId, dependent: HeadId) -> (usize, f32) {
        let score_of = |relation| self.with_arc(head as usize, dependent as usize, |scores| scores[relation]);
        let scored =
            (0..self.tables.relations.len()).map(|relation| (relation, score_of(relation) - self.ceiling(dependent)));
        scored.fold((0, f32::MIN), |best, other| if other.1 > best.1 { other } else { best })
    }

    /// The logarithm of an arc's probability, if the scores are such. The root is its own head, with relation 0.
    pub(crate) fn log_probability(&self, head: usize, dependent: usize, relation: usize) -> Option<f32> {
        Some(
            self.tables
                .arcs
                .as_ref()?
                .arc(head, dependent)
                .map_or(OUT_OF_REACH, |scores| scores[relation] / self.firmness),
        )
    }

    /// How often a word is right whose arc has this [`log_probability`](Self::log_probability), or a mark on that word.
    pub(crate) fn confidence(&self, log_probability: f32, is_mark: bool) -> Option<f32> {
        self.cache.borrow().scorer.confidence(log_probability, is_mark)
    }

    /// For [sharp](Self::are_sharp) scores, a bit for each relation with which an arc between two positions is at most
    /// `margin` below the best.
    pub(crate) fn likely_relations(&self, head: usize, dependent: usize, margin: f32) -> Relations {
        if self.is_kept(head, dependent) {
            return Relations::MAX;
        }
        if self.affinity(head, dependent) < -margin {
            return 0;
        }
        let least = self.estimates.ceilings[dependent] - margin;
        let scores = self.tables.arcs.as_ref().and_then(|arcs| arcs.arc(head, dependent)).unwrap_or_default();
        scores.iter().rev().fold(0, |bits, &score| bits << 1 | u64::from(score >= least))
    }

    /// What a step scores besides its part and its arc.
    pub(crate) fn step(&self, grammar: &Grammar, plan: &Plan, step: StepId, sites: [Option<Site>; 2]) -> f32 {
        self.cache.borrow_mut().scorer.step(grammar, plan, step, sites)
    }

    /// How good a place for a punctuation mark is, if the scorer has a view on that.
    /// `positions` has those of the anchor and of the word before the mark.
    pub(crate) fn mark(&self, mark: &Mark, positions: Option<[usize; 2]>) -> Option<f32> {
        let by_table =
            |(table, [anchor, before]): (&ArcTable, [usize; 2])| table.anchor(anchor, before).unwrap_or(OUT_OF_REACH);
        Some(self.cache.borrow().scorer.mark(mark)? + self.tables.arcs.as_deref().zip(positions).map_or(0.0, by_table))
    }

    /// The best score of any arc between two positions.
    #[inline]
    pub(crate) fn affinity(&self, head: usize, dependent: usize) -> f32 {
        if self.is_kept(head, dependent) { 0.0 } else { self.estimates.affinity(head, dependent) }
    }

    /// An estimate of the most that the rest of a parse can add to a phrase.
    #[inline]
    pub(crate) fn outside<P: Positions>(&self, head: HeadId, cover: &P) -> f32 {
        if head == NO_HEAD { 0.0 } else { self.estimates.outside(head, self.position(head), cover) }
    }

    #[inline]
    pub(crate) fn position(&self, head: HeadId) -> usize {
        self.tables.heads[head as usize].position
    }

    fn ceiling(&self, dependent: HeadId) -> f32 {
        self.estimates.ceilings[self.position(dependent)]
    }

    fn plain_root(&self, head: usize) -> f32 {
        self.cache.borrow_mut().scorer.root(head)
    }

    /// Chooses from an arc's scores for all relations.
    #[inline]
    fn with_arc(&self, head: usize, dependent: usize, choose: impl FnOnce(&[f32]) -> f32) -> f32 {
        if let Some(table) = &self.tables.arcs {
            let [head, dependent] = [head, dependent].map(|head| self.tables.heads[head].position);
            return table.arc(head, dependent).map_or(OUT_OF_REACH, choose);
        }
        let cache = &mut *self.cache.borrow_mut();
        let (first, row) = &cache.rows[dependent];
        let end = match row.get(head.wrapping_sub(*first)) {
            Some(&end) if end > 0 => end as usize,
            _ => match self.add_arc(cache, head, dependent) {
                Some(end) => end,
                None => return OUT_OF_REACH,
            },
        };
        choose(&cache.arcs[end - self.tables.relations.len()..end])
    }

    #[inline(never)]
    fn add_arc(&self, cache: &mut Cache, head: usize, dependent: usize) -> Option<usize> {
        let (Cache { scorer, rows, arcs, growth }, Tables { heads, places, relations, .. }) = (cache, &self.tables);
        let reach = self.tables.reach.around(heads[dependent].position);
        reach.contains(&heads[head].position).then_some(())?;
        let ((first, row), start) = (&mut rows[dependent], arcs.len());
        if row.is_empty() {
            *first = places[reach.start].heads.start;
            *row = vec![0; places[reach.end - 1].bare as usize + 1 - *first];
            *growth += size_of_val(&row[..]);
        }
        arcs.resize(start + relations.len(), 0.0);
        scorer.arc(head, dependent, &mut arcs[start..]);
        *growth += size_of_val(&arcs[start..]);
        row[head - *first] = arcs.len() as u32;
        Some(arcs.len())
    }
}
