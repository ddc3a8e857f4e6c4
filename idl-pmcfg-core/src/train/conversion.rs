//! Turns a treebank in another scheme into lessons in ours, by parsing it and learning [its key](Key) in turn.

use std::sync::Arc;

use compa_network::Lesson;

use super::lessons::Analysis;
use super::{Annotated, in_parallel, read};
use crate::model::gold::Gold;
use crate::model::key::{Cues, Key, near_pairs, reading_cues};
use crate::model::profile::Profile;
use crate::model::{GoldWord, Model};
use crate::parser::Parser;

/// The share of the treebank, as one sentence in so many, that is parsed each time. The last time gives the lessons.
pub(super) const TURNS: [usize; 3] = [3, 2, 1];

pub(super) fn convert(parser: &Parser, model: &Arc<Model>, treebank: &mut [(&Annotated, Lesson)]) {
    let mut key = Key::default();
    for step in TURNS {
        let mut sample: Vec<_> = treebank.iter_mut().step_by(step).collect();
        let analyses = in_parallel(sample.len(), |index| Analysis::new(parser, sample[index].0, model, &key));
        key = Key::default();
        for ((sentence, lesson), analysis) in sample.iter_mut().zip(analyses) {
            let Some((lattice, profile, gold)) = read(parser, sentence, model) else { continue };
            let choices = choices(&sentence.1, &profile, &gold, &analysis);
            if step == 1 {
                lesson.is_right =
                    choices.iter().map(|choice| gold.is_right[choice.head] && choice.is_possible()).collect();
                lesson.arcs = analysis.arcs;
                continue;
            }
            for Choice { cues, is_made, .. } in choices {
                cues.inspect(|cues| key.count(cues, is_made.then_some(0)));
            }
            for pair in near_pairs(&sentence.1, &lattice) {
                if let Some((head, relation)) = analysis.arcs[pair.dependent] {
                    key.count(&pair.cues, (usize::from(head) == pair.head).then_some(relation.into()));
                }
            }
        }
    }
}

/// A reading that the parser could choose.
struct Choice {
    head: usize,
    /// If the word has a tag, and the parser chose any of its readings.
    cues: Option<Cues<2>>,
    is_made: bool,
}

impl Choice {
    fn is_possible(&self) -> bool {
        self.is_made || self.cues.is_none()
    }
}

/// In the order of a lesson's readings.
fn choices(words: &[GoldWord], profile: &Profile, gold: &Gold, analysis: &Analysis) -> Vec<Choice> {
    let mut choices = Vec::new();
    for ((place, chosen), word) in profile.places.iter().zip(&analysis.readings).zip(&gold.word_at) {
        let chosen = chosen.map(|chosen| &profile.heads[chosen]);
        for (head, own) in place.heads.clone().map(|head| (head, &profile.heads[head])) {
            let cues = word.and_then(|word| reading_cues(&words[word], own)).filter(|_| chosen.is_some());
            let is_made = chosen.is_some_and(|chosen| (chosen.span, chosen.fine) == (own.span, own.fine));
            choices.push(Choice { head, cues, is_made });
        }
    }
    choices
}
