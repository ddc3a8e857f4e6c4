//! The scores of one sentence's readings, arcs and steps. Each is worked out when the chart first asks for it.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::arc_features::Context;
use super::estimates::Estimates;
use super::gold::{Gold, agreement, relations_by_frequency};
use super::hashing::Atom;
use super::profile::Profile;
use super::rule_features::{Part, Signature, Site};
use super::weights::{ANY_SLOT, Row};
use super::{GoldWord, HeadId, Model, NO_HEAD};
use crate::chart::Positions;
use crate::meter::{Budgeted, Meter};
use crate::plan::{StateId, Step, StepId};
use crate::text::lattice::Lattice;
use crate::{Parser, Sentence};

/// The score of an arc that is too long to be looked at.
pub(super) const OUT_OF_REACH: f32 = -12.0;
/// What each point of agreement with a tagger adds to a reading.
const EVIDENCE: f32 = 0.75;
/// In the search for the closest tree, what a point of merit is worth, and the share that is left to the model.
const MERIT: f32 = 2.0;
const MODEL_SHARE: f32 = 0.02;

pub(crate) struct Scores<'p> {
    parser: &'p Parser<'p>,
    pub(super) model: Arc<Model>,
    pub(super) context: Context,
    /// The analysis that the scores lead to, in a search for the closest tree.
    guide: Option<Gold>,
    /// In the plan's order.
    parts: Vec<Part>,
    estimates: Estimates,
    cache: RefCell<Cache>,
}

type StepWithStates = (StepId, [Option<StateId>; 2]);

#[derive(Default)]
struct Cache {
    /// By dependent, the first head within its reach, and for that head and the next ones, where the arc's scores end in
    /// `arcs`, or 0.
    rows: Vec<(usize, Vec<u32>)>,
    arcs: Vec<f32>,
    signatures: FxHashMap<StepWithStates, (Signature, f32)>,
    features: Vec<Atom>,
    weight_rows: Vec<Row>,
}

impl<'p> Scores<'p> {
    pub(crate) fn new(
        parser: &'p Parser,
        model: Option<Arc<Model>>,
        sentence: &Sentence,
        lattice: &Lattice,
        gold: Option<&[GoldWord]>,
        meter: &mut Meter,
    ) -> Budgeted<Self> {
        let untrained = || Arc::new(Model::untrained(relations_by_frequency(gold.unwrap_or_default().iter())));
        let model = model.unwrap_or_else(untrained);
        let profile = Profile::new(parser, sentence, lattice);
        let guide = gold.map(|words| Gold::new(words, &parser.lexicon, lattice, &profile, &model));
        let mut likelihoods = profile.likelihoods(&model.weights);
        for (id, head) in profile.heads.iter().enumerate() {
            let evidence = sentence.tokens[lattice.spans[head.span].token].tags.as_ref();
            likelihoods[id] += evidence.map_or(0.0, |tags| EVIDENCE * agreement(&head.tags, tags) as f32);
            if let Some(gold) = &guide {
                likelihoods[id] = MODEL_SHARE * likelihoods[id] + f32::from(gold.is_right[id]) / 2.0;
            }
        }
        Self::in_context(parser, model, Context::new(likelihoods, profile), guide, meter)
    }

    pub(super) fn in_context(
        parser: &'p Parser,
        model: Arc<Model>,
        context: Context,
        guide: Option<Gold>,
        meter: &mut Meter,
    ) -> Budgeted<Self> {
        let parts = parser
            .plan
            .parts
            .iter()
            .map(|&(function, arg)| Part::new(&model, &parser.grammar()[function], arg))
            .collect();
        let cache =
            RefCell::new(Cache { rows: vec![Default::default(); context.profile.heads.len()], ..Cache::default() });
        let mut scores = Self { parser, model, context, guide, parts, estimates: Estimates::default(), cache };
        let mut estimates = Estimates::default();
        for _ in &scores.context.profile.places {
            let before = scores.cache.borrow().arcs.len();
            estimates.add(&scores.context, |head, dependent| match head {
                Some(head) => {
                    scores.with_arc(head, dependent, |scores| scores.iter().copied().fold(f32::MIN, f32::max))
                }
                None => scores.plain_root(dependent),
            });
            let added = scores.cache.borrow().arcs.len() - before;
            meter.tick(1 + added)?;
            meter.allocate(added * size_of::<f32>())?;
        }
        scores.estimates = estimates;
        Ok(scores)
    }

    pub(crate) fn model(&self) -> Option<&Model> {
        Some(&*self.model).filter(|model| !model.weights.values.is_empty())
    }

    pub(crate) fn relation_name(&self, relation: usize) -> &str {
        &self.model.relations[relation]
    }

    pub(crate) fn within_reach(&self, position: usize) -> Range<usize> {
        self.context.within_reach(position)
    }

    /// The head for a word that has no reading.
    pub(crate) fn bare_head(&self, position: usize) -> HeadId {
        self.context.profile.places[position].bare
    }

    /// The head that a candidate of the lattice is, and its score. That leaves out the weight, which the forest adds.
    pub(crate) fn reading(&self, candidate: u32) -> (HeadId, f32) {
        let head = self.context.profile.head_of_candidate[candidate as usize];
        (head, self.context.likelihoods[head as usize] - self.context.profile.heads[head as usize].weight)
    }

    /// How good a candidate is when it stands alone.
    pub(crate) fn likelihood(&self, candidate: u32) -> f32 {
        match self.reading(candidate).0 {
            unusable if unusable == self.bare_head(self.position(unusable)) => f32::MIN,
            head => self.context.likelihoods[head as usize] + self.estimates.best_arc(head),
        }
    }

    pub(crate) fn root(&self, head: HeadId) -> f32 {
        if head == NO_HEAD { 0.0 } else { self.plain_root(head as usize) - self.ceiling(head) }
    }

    /// What a step scores whatever its items.
    #[inline]
    pub(crate) fn function(&self, step: &Step) -> f32 {
        if self.guide.is_some() { 0.0 } else { self.part(step).score }
    }

    /// The score of the arc that a step makes.
    #[inline]
    pub(crate) fn arc(&self, step: &Step, head: HeadId, dependent: HeadId) -> f32 {
        self.with_arc(head as usize, dependent as usize, |scores| scores[self.part(step).relation])
            - self.ceiling(dependent)
    }

    pub(crate) fn best_relation(&self, head: HeadId, dependent: HeadId) -> (usize, f32) {
        let score_of = |relation| self.with_arc(head as usize, dependent as usize, |scores| scores[relation]);
        let scored =
            (0..self.model.relations.len()).map(|relation| (relation, score_of(relation) - self.ceiling(dependent)));
        scored.fold((0, f32::MIN), |best, other| if other.1 > best.1 { other } else { best })
    }

    /// What a step scores besides its function and its arc.
    pub(crate) fn step(&self, step: StepId, sites: [Option<Site>; 2]) -> f32 {
        if self.guide.is_some() {
            return 0.0;
        }
        let Cache { signatures, features, .. } = &mut *self.cache.borrow_mut();
        let states = sites.map(|site| site.map(|site| site.state));
        features.clear();
        let (signature, score) = *signatures.entry((step, states)).or_insert_with(|| {
            let signature = Signature::new(self.parser, self.part(self.parser.plan.step(step)), states, features);
            (signature, self.model.rule_weights.sum(&std::mem::take(features)))
        });
        self.context.step_features(signature, sites, features);
        score + self.model.rule_weights.sum(features)
    }

    /// The best score of any arc between two positions.
    #[inline]
    pub(crate) fn affinity(&self, head: usize, dependent: usize) -> f32 {
        self.estimates.affinity(head, dependent)
    }

    /// An estimate of the most that the rest of a parse can add to a phrase.
    #[inline]
    pub(crate) fn outside<P: Positions>(&self, head: HeadId, cover: &P) -> f32 {
        if head == NO_HEAD { 0.0 } else { self.estimates.outside(head, self.position(head), cover) }
    }

    #[inline]
    pub(super) fn part(&self, step: &Step) -> &Part {
        &self.parts[step.part as usize]
    }

    #[inline]
    pub(crate) fn position(&self, head: HeadId) -> usize {
        self.context.profile.heads[head as usize].position
    }

    fn ceiling(&self, dependent: HeadId) -> f32 {
        self.estimates.ceilings[self.position(dependent)]
    }

    fn plain_root(&self, head: usize) -> f32 {
        let features = &mut self.cache.borrow_mut().features;
        features.clear();
        self.context.root_features(&self.context.profile.heads[head], features);
        self.guided(self.model.weights.sum(features), None, head, 0)
    }

    fn guided(&self, score: f32, head: Option<usize>, dependent: usize, relation: usize) -> f32 {
        let merit = |gold: &Gold| gold.merit(&self.context.profile, head, dependent, relation);
        self.guide.as_ref().map_or(score, |gold| MODEL_SHARE * score + MERIT * merit(gold))
    }

    /// Chooses from an arc's scores for all relations.
    #[inline]
    fn with_arc(&self, head: usize, dependent: usize, choose: impl FnOnce(&[f32]) -> f32) -> f32 {
        let cache = &mut *self.cache.borrow_mut();
        let (first, row) = &cache.rows[dependent];
        let end = match row.get(head.wrapping_sub(*first)) {
            Some(&end) if end > 0 => end as usize,
            _ => match self.add_arc(cache, head, dependent) {
                Some(end) => end,
                None => return OUT_OF_REACH,
            },
        };
        choose(&cache.arcs[end - self.model.relations.len()..end])
    }

    #[inline(never)]
    fn add_arc(&self, cache: &mut Cache, head: usize, dependent: usize) -> Option<usize> {
        let (Cache { rows, arcs, features, weight_rows, .. }, Profile { heads, places, .. }) =
            (cache, &self.context.profile);
        let (h, d) = (&heads[head], &heads[dependent]);
        self.within_reach(d.position).contains(&h.position).then_some(())?;
        features.clear();
        self.context.arc_features(h, d, features);
        weight_rows.clear();
        self.model.weights.find_rows(features, weight_rows);
        let slots = self.model.weights.slots(weight_rows);
        let slots = slots.as_flattened();
        let score =
            |relation| self.guided(slots[usize::from(ANY_SLOT)] + slots[relation + 1], Some(head), dependent, relation);
        arcs.extend((0..self.model.relations.len()).map(score));
        let (reach, (first, row)) = (self.within_reach(d.position), &mut rows[dependent]);
        *first = places[reach.start].heads.start;
        row.resize(places[reach.end - 1].bare as usize + 1 - *first, 0);
        row[head - *first] = arcs.len() as u32;
        Some(arcs.len())
    }
}
