//! Finds out how often the arcs of the best tree are right, by the network's probability for them.

use std::sync::Arc;

use super::{Annotated, MAX_TRAINING_WORDS, in_parallel, options};
use crate::model::calibration::Calibration;
use crate::model::{GoldWord, Model};
use crate::parser::Parser;
use crate::scores::without_subtype;
use crate::tree::Word;
use crate::tree::confidence::log_probability;

/// For words and for marks. The network of `model` must not have seen the treebank.
pub(super) fn calibrate(parser: &Parser, treebank: &[&Annotated], model: &Model) -> [Calibration; 2] {
    let options = options(&Arc::new(model.clone()));
    let treebank: Vec<_> =
        treebank.iter().filter(|(sentence, _)| sentence.tokens.len() <= MAX_TRAINING_WORDS).collect();
    let arcs = in_parallel(treebank.len(), |index| {
        let (sentence, gold) = treebank[index];
        let parse = parser.parse(sentence, &options);
        let words = parse.analysis();
        let is_at = |word: &Word, wanted: &GoldWord| (word.token, &word.bytes) == (wanted.token, &wanted.bytes);
        let judge = |(index, word): (usize, &Word)| {
            let wanted = gold.iter().find(|wanted| is_at(word, wanted) && wanted.is_attached)?;
            let is_right = match (word.head, wanted.head) {
                (Some(head), Some(right)) => {
                    is_at(&words[head], gold.get(right)?)
                        && without_subtype(&word.relation) == without_subtype(&wanted.relation)
                }
                (head, right) => head == right,
            };
            let judged = if word.is_punctuation { word.head? } else { index };
            Some((
                word.is_punctuation,
                (log_probability(&words, judged, &parse.lattice, parse.scores.as_ref()?)?, is_right),
            ))
        };
        words.iter().enumerate().filter_map(judge).collect::<Vec<_>>()
    });
    let of_kind = |is_mark| arcs.iter().flatten().filter(|arc| arc.0 == is_mark).map(|arc| arc.1).collect::<Vec<_>>();
    [false, true].map(|is_mark| Calibration::fit(&of_kind(is_mark)))
}
