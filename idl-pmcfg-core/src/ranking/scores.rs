//! The scores of one sentence's readings and arcs, and the estimates that guide a pruned search.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::arc_features::{Context, REACH};
use super::gold::{Gold, agreement};
use super::hashing::Atom;
use super::model::MOST_RELATIONS;
use super::profile::Profile;
use super::weights::ANY_SLOT;
use super::{GoldWord, HeadId, Model, NO_HEAD};
use crate::chart::Positions;
use crate::meter::{Budgeted, Meter};
use crate::plan::StepId;
use crate::text::lattice::Lattice;
use crate::{Parser, Sentence};

/// A reading that is less likely than this is left out of the estimates.
const UNLIKELY: f32 = -4.0;
/// The score of an arc that is longer than [`REACH`].
const OUT_OF_REACH: f32 = -12.0;
/// How many of a word's best heads are kept for the estimates.
const GOVERNORS: usize = 6;
/// What each point of agreement with a tagger adds to a reading.
const EVIDENCE: f32 = 0.75;
/// In the search for the closest tree, what a point of merit is worth, and the share that is left to the model.
const MERIT: f32 = 2.0;
const MODEL_SHARE: f32 = 0.02;

/// Where a phrase lies.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    start: usize,
    end: usize,
    gaps: usize,
}

impl Extent {
    pub(crate) fn of<P: Positions>(cover: &P) -> Self {
        Self { start: cover.start(), end: cover.end(), gaps: cover.gaps() }
    }
}

/// The best scores for hanging something elsewhere, best first, each with the position of the head or none for the root.
type Governors = Vec<(f32, Option<usize>)>;

pub(crate) struct Scores<'p> {
    parser: &'p Parser<'p>,
    model: Arc<Model>,
    is_trained: bool,
    context: Context,
    gold: Option<Gold>,
    /// By head, its score as the root.
    roots: Vec<f32>,
    /// By position, the best score of any arc to it. Arcs are scored from there, so none is much above 0.
    ceilings: Vec<f32>,
    /// By head, and by position in its best reading.
    governors_of_head: Vec<Governors>,
    governors_of_position: Vec<Governors>,
    /// By position, those whose best head it is.
    dependents: Vec<Vec<usize>>,
    cache: RefCell<Cache>,
}

#[derive(Default)]
struct Cache {
    /// By head and dependent, where the arc's score for each relation starts in `arcs`.
    rows: FxHashMap<(HeadId, HeadId), u32>,
    arcs: Vec<f32>,
    relations: FxHashMap<StepId, usize>,
    features: Vec<Atom>,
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
        let is_trained = model.is_some();
        let model = model
            .unwrap_or_else(|| Arc::new(Model::untrained(relations_by_frequency(gold.unwrap_or_default().iter()))));
        let profile = Profile::new(parser, sentence, lattice);
        let gold = gold.map(|words| Gold::new(words, &parser.lexicon, lattice, &profile, &model));
        let mut likelihoods = profile.likelihoods(&model.weights);
        for (id, head) in profile.heads.iter().enumerate() {
            let evidence = sentence.tokens[lattice.spans[head.span].token].tags.as_ref();
            likelihoods[id] += evidence.map_or(0.0, |tags| EVIDENCE * agreement(&head.tags, tags) as f32);
            if let Some(gold) = &gold {
                likelihoods[id] = MODEL_SHARE * likelihoods[id] + f32::from(gold.is_right[id]) / 2.0;
            }
        }
        let mut scores = Self {
            parser,
            model,
            is_trained,
            context: Context::new(profile, likelihoods),
            gold,
            roots: Vec::new(),
            ceilings: vec![0.0; lattice.len],
            governors_of_head: Vec::new(),
            governors_of_position: Vec::new(),
            dependents: vec![Vec::new(); lattice.len],
            cache: RefCell::default(),
        };
        scores.roots = (0..scores.context.profile.heads.len()).map(|head| scores.score_root(head)).collect();
        (0..lattice.len).try_for_each(|position| scores.estimate(position, meter))?;
        Ok(scores)
    }

    fn score_root(&self, head: usize) -> f32 {
        let mut features = Vec::new();
        self.context.root_features(&self.context.profile.heads[head], &mut features);
        self.guided(self.model.weights.sum(&features), None, head, 0)
    }

    fn guided(&self, score: f32, head: Option<usize>, dependent: usize, relation: usize) -> f32 {
        let merit =
            |gold: &Gold| MODEL_SHARE * score + MERIT * gold.merit(&self.context.profile, head, dependent, relation);
        self.gold.as_ref().map_or(score, merit)
    }

    /// Finds the best heads for the readings at one position.
    fn estimate(&mut self, position: usize, meter: &mut Meter) -> Budgeted {
        let (profile, likelihoods) = (&self.context.profile, &self.context.likelihoods);
        let place = &profile.places[position];
        let mut for_position = Governors::new();
        for dependent in place.heads.start..=place.bare as usize {
            let mut governors = vec![(self.roots[dependent], None)];
            for other in
                self.within_reach(position).filter(|&other| other != position && place.heads.contains(&dependent))
            {
                let heads = profile.places[other].heads.clone();
                meter.tick(32 * heads.len())?;
                let likely = heads
                    .filter(|&head| likelihoods[head] == 0.0 || likelihoods[head] + likelihoods[dependent] > UNLIKELY);
                let scores =
                    likely.map(|head| likelihoods[head] + self.best_relation(head as HeadId, dependent as HeadId).1);
                governors.push((scores.fold(f32::MIN, f32::max), Some(other)));
            }
            keep_best(&mut governors);
            if place.heads.contains(&dependent) {
                for_position
                    .extend(governors.iter().map(|&(score, governor)| (score + likelihoods[dependent], governor)));
            }
            self.governors_of_head.push(governors);
        }
        keep_best(&mut for_position);
        let (ceiling, best) = for_position[0];
        let lists = self.governors_of_head[place.heads.start..].iter_mut().chain([&mut for_position]);
        lists.flatten().for_each(|governor| governor.0 -= ceiling);
        self.ceilings[position] = ceiling;
        self.governors_of_position.push(for_position);
        if let Some(best) = best.filter(|_| self.context.spots[position].likeliest.is_some()) {
            self.dependents[best].push(position);
        }
        Ok(())
    }

    pub(crate) fn model(&self) -> Option<&Model> {
        self.is_trained.then_some(&self.model)
    }

    pub(crate) fn relation_name(&self, relation: usize) -> &str {
        &self.model.relations[relation]
    }

    pub(crate) fn within_reach(&self, position: usize) -> Range<usize> {
        position.saturating_sub(REACH)..self.ceilings.len().min(position + REACH + 1)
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
        let head = self.reading(candidate).0;
        let is_unusable = head == self.bare_head(self.position(head));
        if is_unusable {
            f32::MIN
        } else {
            self.context.likelihoods[head as usize] + self.governors_of_head[head as usize][0].0
        }
    }

    fn position(&self, head: HeadId) -> usize {
        self.context.profile.heads[head as usize].position
    }

    pub(crate) fn root(&self, head: HeadId) -> f32 {
        if head == NO_HEAD { 0.0 } else { self.roots[head as usize] - self.ceilings[self.position(head)] }
    }

    /// The score of a step that makes no arc.
    pub(crate) fn step(&self, _step: StepId) -> f32 {
        0.0
    }

    /// The score of a step that makes an arc.
    pub(crate) fn attachment(&self, step: StepId, head: HeadId, dependent: HeadId, extent: Extent) -> f32 {
        let relation = *self.cache.borrow_mut().relations.entry(step).or_insert_with(|| {
            let step = self.parser.plan.step(step);
            let args = &self.parser.grammar()[step.function].args;
            step.arg.map_or(0, |arg| self.model.relation_index(&args[arg as usize].relation()))
        });
        let _ = (extent.start, extent.end);
        self.with_arc(head, dependent, |scores| scores[relation]) - extent.gaps as f32
    }

    pub(crate) fn best_relation(&self, head: HeadId, dependent: HeadId) -> (usize, f32) {
        let better =
            |best: (usize, f32), (relation, score): (usize, f32)| if score > best.1 { (relation, score) } else { best };
        let mut best = (0, 0.0);
        let score = self.with_arc(head, dependent, |scores| {
            best = scores.iter().copied().enumerate().fold((0, f32::MIN), better);
            best.1
        });
        (best.0, score)
    }

    /// Chooses from an arc's scores for all relations.
    #[inline]
    fn with_arc(&self, head: HeadId, dependent: HeadId, choose: impl FnOnce(&[f32]) -> f32) -> f32 {
        let heads = &self.context.profile.heads;
        let (h, d) = (&heads[head as usize], &heads[dependent as usize]);
        if h.position.abs_diff(d.position) > REACH {
            return OUT_OF_REACH;
        }
        let Cache { rows, arcs, features, .. } = &mut *self.cache.borrow_mut();
        let relations = self.model.relations.len();
        let row = *rows.entry((head, dependent)).or_insert_with(|| {
            features.clear();
            self.context.arc_features(h, d, features);
            let mut slots = [0.0; MOST_RELATIONS + 1];
            self.model.weights.add_to(features, &mut slots);
            let score = |relation: usize| slots[usize::from(ANY_SLOT)] + slots[relation + 1];
            arcs.extend(
                (0..relations)
                    .map(|relation| self.guided(score(relation), Some(head as usize), dependent as usize, relation)),
            );
            (arcs.len() - relations) as u32
        });
        choose(&arcs[row as usize..][..relations]) - self.ceilings[d.position]
    }

    /// The best that the rest of a parse can add to a phrase: an arc to its head, less what the other words lose
    /// because the phrase's inner words can take no more dependents.
    #[inline]
    pub(crate) fn outside<P: Positions>(&self, head: HeadId, cover: &P) -> f32 {
        if head == NO_HEAD {
            return 0.0;
        }
        let top = self.position(head);
        let best_open = |governors: &Governors, open: Option<usize>| {
            let is_open =
                |governor: Option<usize>| governor == open || governor.is_none_or(|other| !cover.contains(other));
            governors
                .iter()
                .find(|governor| is_open(governor.1))
                .map_or(governors[governors.len() - 1].0 - 1.0, |best| best.0)
        };
        let mut outside = best_open(&self.governors_of_head[head as usize], None);
        for inner in cover.iter().filter(|&inner| inner != top) {
            for &stranded in self.dependents[inner].iter().filter(|&&other| !cover.contains(other)) {
                outside += best_open(&self.governors_of_position[stranded], Some(top));
            }
        }
        outside
    }
}

fn keep_best(governors: &mut Governors) {
    governors.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut kept = Governors::new();
    for &governor in governors.iter() {
        if kept.len() < GOVERNORS && kept.iter().all(|better| better.1 != governor.1) {
            kept.push(governor);
        }
    }
    *governors = kept;
}

/// The relations between words, without subtypes, the most frequent first.
pub(super) fn relations_by_frequency<'w>(words: impl Iterator<Item = &'w GoldWord>) -> impl Iterator<Item = String> {
    let mut counts = std::collections::BTreeMap::<&str, usize>::new();
    for word in words.filter(|word| word.head.is_some() && word.relation != "punct") {
        *counts.entry(super::model::without_subtype(&word.relation)).or_default() += 1;
    }
    let mut relations: Vec<_> =
        counts.into_iter().filter(|(name, _)| !name.is_empty() && !name.contains(char::is_whitespace)).collect();
    relations.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    relations.into_iter().map(|(name, _)| name.to_owned())
}
