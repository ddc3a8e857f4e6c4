//! Fills a sentence's [`Scores`] from a trained model, from a tagger's evidence, from kept columns, or from a
//! treebank's own tree. `docs/ranking.md` describes the model.

mod advice;
pub(crate) mod arc_features;
pub(crate) mod binding;
pub(crate) mod calibration;
mod file;
pub(crate) mod gold;
pub(crate) mod hashing;
mod judge;
mod kept;
pub(crate) mod key;
pub(crate) mod mark_features;
mod oracle;
pub(crate) mod profile;
mod reading_features;
pub(crate) mod rule_features;
pub(crate) mod weights;

use std::collections::BTreeSet;
use std::sync::Arc;

use arc_features::Context;
use binding::{Binding, LastBinding};
pub use file::Model;
pub use gold::GoldWord;
use gold::{Gold, agreement, relations_by_frequency};
use judge::Judge;
use key::Key;
use oracle::Oracle;
use profile::{Head, Profile};

use crate::meter::{Budgeted, Meter};
use crate::plan::Plan;
use crate::scores::{Mask, Scores, without_subtype};
use crate::text::lattice::Lattice;
use crate::text::{Lexicon, Sentence};

/// What each point of agreement with a tagger adds to a reading.
const EVIDENCE: f32 = 0.75;
/// What it takes from a reading that a corpus has another.
const CONTRADICTION: f32 = 10.0;

/// A sentence that has been looked up, and the grammar that is to parse it.
#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub(crate) plan: &'a Plan,
    pub(crate) lexicon: &'a Lexicon<'a>,
    pub(crate) sentence: &'a Sentence,
    pub(crate) lattice: &'a Lattice,
    pub(crate) last_binding: &'a LastBinding,
}

/// What a corpus says of a sentence, and how the search is to follow it.
#[derive(Clone, Copy)]
pub(crate) enum Guide<'a> {
    /// To the tree that is closest to its own.
    Tree(&'a [GoldWord]),
    /// To the model's best tree with its readings. Any tree that it has is in another scheme, which the key explains.
    Readings(&'a [GoldWord], &'a Key),
}

/// Gives `None` if there is no model, no tag, no kept column and no guide, so that only the grammar's weights rank.
pub(crate) fn score(
    subject: Subject,
    model: Option<Arc<Model>>,
    guide: Option<Guide>,
    meter: &mut Meter,
) -> Budgeted<Option<Scores>> {
    let Subject { plan, lexicon, sentence, lattice, last_binding } = subject;
    let mask = (sentence.has_kept() && guide.is_none()).then(|| Mask::new(plan, lexicon, sentence, lattice));
    if model.is_none() && guide.is_none() && mask.is_none() && sentence.tokens.iter().all(|token| token.tags.is_none())
    {
        return Ok(None);
    }
    let words = guide.map(|(Guide::Tree(words) | Guide::Readings(words, _))| words);
    let untrained = || {
        let kept = sentence.kept.iter().filter_map(|kept| Some(without_subtype(kept.relation.as_ref()?).to_owned()));
        let relations = relations_by_frequency(words.unwrap_or_default().iter()).chain(BTreeSet::from_iter(kept));
        Arc::new(Model::untrained(relations))
    };
    let model = model.unwrap_or_else(untrained);
    let profile = Profile::new(subject, meter)?;
    let gold = words.map(|words| Gold::new(words, lexicon, lattice, &profile, &model));
    let is_masked = mask.as_ref().map(|mask| kept::masked_heads(mask, &profile)).unwrap_or_default();
    let evidence = |(id, head): (usize, &Head)| match (guide, &gold) {
        (Some(Guide::Readings(words, key)), Some(gold)) => {
            let by_tag = gold.word_at[head.position].map_or(0.0, |word| key.evidence(&words[word], head));
            by_tag - CONTRADICTION * f32::from(!gold.is_right[id])
        }
        _ if is_masked.get(id) == Some(&true) => -CONTRADICTION,
        _ => {
            let tags = sentence.tokens[lattice.spans[head.span].token].tags.as_ref();
            tags.map_or(0.0, |tags| EVIDENCE * agreement(&head.tags, tags) as f32)
        }
    };
    let evidence = profile.heads.iter().enumerate().map(evidence).collect();
    let mut context = model.weigh(profile, evidence, mask.as_ref(), meter)?;
    if let (Some(Guide::Readings(words, key)), Some(arcs)) = (guide, &mut context.arcs) {
        key.advise(Arc::make_mut(arcs), words, lattice);
    }
    let binding = last_binding.of(lexicon.grammar, plan, &model);
    if let Some(mask) = mask {
        let judge = Judge::new(binding, kept::favour_readings(context, &is_masked));
        return kept::into_scores(judge, &model, mask, meter).map(Some);
    }
    match gold.filter(|_| matches!(guide, Some(Guide::Tree(_)))) {
        Some(gold) => {
            Oracle::favour_readings(&gold, &mut context.likelihoods);
            let context = Context { arcs: context.arcs, ..Context::new(context.likelihoods, context.profile) };
            Oracle::new(Judge::new(binding, context), gold).into_scores(meter)
        }
        None => Judge::new(binding, context).into_scores(meter),
    }
    .map(Some)
}

impl Model {
    /// Scores a sentence's readings, and with a network its arcs too. `evidence` adds to each head.
    pub(crate) fn weigh(
        &self,
        profile: Profile,
        evidence: Vec<f32>,
        mask: Option<&Mask>,
        meter: &mut Meter,
    ) -> Budgeted<Context> {
        let Some(network) = &self.network else {
            let likelihoods = profile.likelihoods(&self.weights, meter)?;
            return Ok(Context::new(
                likelihoods.iter().zip(evidence).map(|(own, added)| own + added).collect(),
                profile,
            ));
        };
        let given = mask.map(|mask| kept::GivenArcs::new(mask, self, profile.places.len())).unwrap_or_default();
        profile.advised_by(network, &evidence, &given, meter)
    }
}

impl Binding {
    /// The scores of a sentence that has been weighed already.
    pub(crate) fn score_in(self: Arc<Self>, context: Context, meter: &mut Meter) -> Budgeted<Scores> {
        Judge::new(self, context).into_scores(meter)
    }
}
