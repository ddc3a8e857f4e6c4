//! Fills a sentence's [`Scores`] from a trained model, from a tagger's evidence, or from a treebank's own tree.
//! `docs/ranking.md` describes the model.

pub(crate) mod arc_features;
mod file;
pub(crate) mod gold;
pub(crate) mod hashing;
mod judge;
pub(crate) mod mark_features;
mod oracle;
pub(crate) mod profile;
mod reading_features;
pub(crate) mod rule_features;
pub(crate) mod weights;

use std::sync::Arc;

use arc_features::Context;
pub use file::Model;
pub use gold::GoldWord;
use gold::{Gold, agreement, relations_by_frequency};
use judge::Judge;
use oracle::Oracle;
use profile::Profile;

use crate::meter::{Budgeted, Meter};
use crate::plan::Plan;
use crate::scores::Scores;
use crate::text::lattice::Lattice;
use crate::text::{Lexicon, Sentence};

/// What each point of agreement with a tagger adds to a reading.
const EVIDENCE: f32 = 0.75;

/// A sentence that has been looked up, and the grammar that is to parse it.
#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub(crate) plan: &'a Plan,
    pub(crate) lexicon: &'a Lexicon<'a>,
    pub(crate) sentence: &'a Sentence,
    pub(crate) lattice: &'a Lattice,
}

/// Gives `None` if there is no model, no tag and no tree to lead to, so that only the grammar's weights rank.
pub(crate) fn score(
    subject: Subject,
    model: Option<Arc<Model>>,
    gold: Option<&[GoldWord]>,
    meter: &mut Meter,
) -> Budgeted<Option<Scores>> {
    let Subject { plan, lexicon, sentence, lattice } = subject;
    if model.is_none() && gold.is_none() && sentence.tokens.iter().all(|token| token.tags.is_none()) {
        return Ok(None);
    }
    let untrained = || Arc::new(Model::untrained(relations_by_frequency(gold.unwrap_or_default().iter())));
    let model = model.unwrap_or_else(untrained);
    let profile = Profile::new(subject, meter)?;
    let gold = gold.map(|words| Gold::new(words, lexicon, lattice, &profile, &model));
    let mut likelihoods = profile.likelihoods(&model.weights, meter)?;
    for (head, likelihood) in profile.heads.iter().zip(&mut likelihoods) {
        let evidence = sentence.tokens[lattice.spans[head.span].token].tags.as_ref();
        *likelihood += evidence.map_or(0.0, |tags| EVIDENCE * agreement(&head.tags, tags) as f32);
    }
    if let Some(gold) = &gold {
        Oracle::favour_readings(gold, &mut likelihoods);
    }
    let judge = Judge::new(lexicon.grammar, plan, model, Context::new(likelihoods, profile));
    match gold {
        Some(gold) => Oracle::new(judge, gold).into_scores(meter),
        None => judge.into_scores(meter),
    }
    .map(Some)
}

impl Model {
    /// The scores of a sentence whose readings have been weighed already.
    pub(crate) fn score_in(
        self,
        context: Context,
        lexicon: &Lexicon,
        plan: &Plan,
        meter: &mut Meter,
    ) -> Budgeted<Scores> {
        Judge::new(lexicon.grammar, plan, Arc::new(self), context).into_scores(meter)
    }
}
