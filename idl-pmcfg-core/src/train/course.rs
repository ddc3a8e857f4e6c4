//! What the network is taught in each round, and how often.

use std::ops::Range;
use std::sync::Arc;

use compa_network::{Lesson, Shape};

use super::lessons::{lesson, own_arcs};
use super::{Annotated, TrainOptions, in_parallel};
use crate::model::Model;
use crate::model::gold::relations_by_frequency;
use crate::parser::Parser;

pub(super) struct Round {
    /// Whether the parser first gives new trees to the sentences that have none in the treebank's scheme.
    pub(super) makes_trees: bool,
    pub(super) has_held_back: bool,
    /// How often it goes through the treebank, the other schemes, their sentences with our trees, and the sentences that
    /// came without trees.
    pub(super) passes: [f32; 4],
    /// The size of the first step and of the last.
    pub(super) rates: Range<f32>,
}

pub(super) const ROUNDS: [Round; 3] = [
    Round { makes_trees: false, has_held_back: false, passes: [12.0, 5.0, 0.0, 1.0], rates: 0.003..0.0002 },
    Round { makes_trees: true, has_held_back: false, passes: [14.0, 2.0, 5.0, 3.0], rates: 0.0025..0.0001 },
    Round { makes_trees: true, has_held_back: true, passes: [26.0, 2.0, 9.0, 6.0], rates: 0.002..0.0 },
];

/// A treebank with fewer words gets a small network.
const LEAST_WORDS_FOR_FULL_SIZE: usize = 5_000;
/// A tiny one is gone through as if it had this many.
const LEAST_WORDS: usize = 300;
/// No other part gets more than this many times the treebank's words in a round.
const MOST_SHARE: f32 = 2.5;
/// Parsing a word takes as long as learning from this many.
const PARSING_WORK: usize = 3;

/// Lessons, each with the sentence that it is made from.
#[derive(Default)]
struct Part<'a>(Vec<(&'a Annotated, Lesson)>);

impl<'a> Part<'a> {
    /// `names` has the relations of the sentences' scheme.
    fn new(parser: &Parser, sentences: &[&'a Annotated], names: &Model, scheme: usize) -> Self {
        let lessons = in_parallel(sentences.len(), |index| lesson(parser, sentences[index], names, scheme));
        Self(sentences.iter().zip(lessons).filter_map(|(&sentence, lesson)| Some((sentence, lesson?))).collect())
    }

    fn lessons(&self) -> impl Iterator<Item = &Lesson> + Clone {
        self.0.iter().map(|(_, lesson)| lesson)
    }

    fn words(&self) -> usize {
        self.lessons().map(Lesson::words).sum()
    }
}

pub(super) struct Course<'a> {
    open: Part<'a>,
    held_back: Part<'a>,
    foreign: Part<'a>,
    /// The same sentences, with our own trees.
    converted: Part<'a>,
    treeless: Part<'a>,
    effort: f32,
}

impl<'a> Course<'a> {
    /// The parts are the treebank, what is held back of it, and the sentences without trees.
    pub(super) fn new(parser: &Parser, model: &Model, parts: [&[&'a Annotated]; 3], options: &'a TrainOptions) -> Self {
        let [open, held_back, treeless] = parts.map(|sentences| Part::new(parser, sentences, model, 0));
        let mut foreign = Part::default();
        for (scheme, treebank) in (1..).zip(&options.other_schemes) {
            let relations = relations_by_frequency(treebank.iter().flat_map(|(_, words)| words));
            let names = Model::untrained(relations.take(model.relations.len() - 1));
            foreign.0.extend(Part::new(parser, &Vec::from_iter(treebank), &names, scheme).0);
        }
        let bare = |(sentence, lesson): &(_, Lesson)| {
            (*sentence, Lesson { text: lesson.text.clone(), is_right: lesson.is_right.clone(), ..Lesson::default() })
        };
        let converted = Part(foreign.0.iter().map(bare).collect());
        Self { open, held_back, foreign, converted, treeless, effort: options.effort }
    }

    pub(super) fn shape(&self, relations: usize) -> Shape {
        match self.open.words() + self.held_back.words() {
            ..LEAST_WORDS_FOR_FULL_SIZE => Shape { feature: 32, state: 48, layers: 2, pair: 32, relations },
            _ => Shape { feature: 96, state: 160, layers: 3, pair: 128, relations },
        }
    }

    /// The treebank is there twice, so that its features are the likelier to get vectors.
    pub(super) fn all_lessons(&self) -> Vec<&Lesson> {
        let Self { open, held_back, foreign, treeless, .. } = self;
        [open, open, held_back, held_back, foreign, treeless].into_iter().flat_map(Part::lessons).collect()
    }

    /// Each as often as it is to be learnt from.
    pub(super) fn lessons(&self, round: &Round) -> Vec<&Lesson> {
        let held_back = self.held_back.lessons().filter(|_| round.has_held_back);
        let parts: [Vec<_>; 4] = [
            self.open.lessons().chain(held_back).collect(),
            self.foreign.lessons().collect(),
            self.converted.lessons().collect(),
            self.treeless.lessons().collect(),
        ];
        let words = |part: &[&Lesson]| part.iter().map(|lesson| lesson.words()).sum::<usize>();
        let of_treebank = round.passes[0] * words(&parts[0]).max(LEAST_WORDS) as f32;
        let mut lessons = Vec::new();
        for (index, (part, passes)) in parts.iter().zip(round.passes).enumerate().filter(|(_, part)| !part.0.is_empty())
        {
            let share = of_treebank / words(part) as f32;
            let passes = self.effort * if index == 0 { share } else { passes.min(MOST_SHARE * share) };
            // What is left of a pass is spread evenly.
            let (count, length) = ((passes * part.len() as f32).ceil() as u64, part.len() as u64);
            lessons.extend((0..count).map(|nth| part[(nth * length / count) as usize]));
        }
        lessons
    }

    /// What `make_trees` and the learner will have told of by the end.
    pub(super) fn work(&self) -> usize {
        let parsing = PARSING_WORK * (self.converted.words() + self.treeless.words());
        let learning = |round| self.lessons(round).into_iter().map(Lesson::words).sum::<usize>();
        ROUNDS.iter().map(|round| learning(round) + if round.makes_trees { parsing } else { 0 }).sum()
    }

    pub(super) fn make_trees(&mut self, parser: &Parser, model: &Model, progress: &mut dyn FnMut(usize)) {
        const BETWEEN_REPORTS: usize = 500;
        let model = Arc::new(model.clone());
        for block in
            [&mut self.converted, &mut self.treeless].into_iter().flat_map(|part| part.0.chunks_mut(BETWEEN_REPORTS))
        {
            let trees = in_parallel(block.len(), |index| own_arcs(parser, block[index].0, &model));
            for ((_, lesson), arcs) in block.iter_mut().zip(trees) {
                lesson.arcs = arcs;
                progress(PARSING_WORK * lesson.words());
            }
        }
    }
}
