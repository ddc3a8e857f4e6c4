//! A log-linear model of the word that each punctuation mark depends on.

use super::learner::Census;
use crate::ranking::model::anchor_features;
use crate::ranking::weights::{ANY_SLOT, Weights};
use crate::tree::punctuation::for_each_mark;
use crate::{GoldWord, Sentence, Word};

const EPOCHS: usize = 4;
const RATE: f32 = 0.2;

pub(super) fn learn_anchors(treebank: &[(Sentence, Vec<GoldWord>)]) -> Weights {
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
            })
        };
        let Some(words) = gold.iter().map(word).collect::<Option<Vec<_>>>() else { continue };
        for_each_mark(&words, |mark, anchors| {
            let alternative =
                |anchor| (anchor_features(&words, mark, anchor), 0.0, words[mark].head == Some(anchor.word));
            choices.push(anchors.iter().map(alternative).collect::<Vec<_>>());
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
