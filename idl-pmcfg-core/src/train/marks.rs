//! A log-linear model of the word that each punctuation mark depends on.

use super::Annotated;
use super::learner::Census;
use crate::model::GoldWord;
use crate::model::mark_features::mark_features;
use crate::model::weights::{ANY_SLOT, Weights};
use crate::scores::Mark;
use crate::tree::Word;
use crate::tree::punctuation::for_each_mark;

const EPOCHS: usize = 4;
const RATE: f32 = 0.2;

pub(super) fn learn_anchors(treebank: &[&Annotated]) -> Weights {
    let mut choices = Vec::new();
    for (sentence, gold) in treebank {
        let word = |word: &GoldWord| {
            let token = sentence.tokens.get(word.token)?;
            Some(Word {
                token: word.token,
                bytes: word.bytes.clone(),
                form: token.text.clone(),
                reading: None,
                head: word.head.filter(|&head| head < gold.len()),
                relation: word.relation.clone(),
                is_punctuation: token.is_punctuation,
                confidence: None,
                described_by: Vec::new(),
                kept: None,
                is_overruled: false,
            })
        };
        let Some(words) = gold.iter().map(word).collect::<Option<Vec<_>>>() else { continue };
        for_each_mark(&words, |anchored| {
            let alternative = |mark: &Mark| (mark_features(mark), 0.0, words[mark.place].head == Some(mark.anchor));
            choices.push(anchored.iter().map(alternative).collect::<Vec<_>>());
        });
    }
    let mut census = Census::default();
    choices.iter().flatten().for_each(|alternative| census.add(&alternative.0, ANY_SLOT));
    let mut learner = census.learner(2, RATE);
    let mut random = fastrand::Rng::with_seed(0);
    for _ in 0..EPOCHS {
        random.shuffle(&mut choices);
        choices.iter().for_each(|alternatives| learner.choose(alternatives));
    }
    learner.weights
}
