//! What the network is taught in each round, and how often.

use std::ops::Range;
use std::sync::Arc;

use compa_network::{Learner, Lesson, Shape};
use rustc_hash::FxHashSet;

use super::conversion::{TURNS, convert};
use super::lessons::{Analysis, lesson};
use super::{Annotated, TrainOptions, in_parallel};
use crate::model::Model;
use crate::model::gold::relations_by_frequency;
use crate::model::hashing::{Atom, text};
use crate::model::key::Key;
use crate::parser::Parser;

pub(super) struct Round {
    /// Whether the other schemes' sentences first get trees in ours. Once is enough, as the network learns them by heart.
    pub(super) converts: bool,
    /// Whether the parser first gives new trees to the sentences that came without.
    pub(super) makes_trees: bool,
    pub(super) has_held_back: bool,
    /// How often it goes through the treebank, the other schemes, their sentences with our trees, and the sentences that
    /// came without trees.
    passes: [f32; 4],
    /// The size of the first step and of the last.
    rates: Range<f32>,
}

pub(super) const ROUNDS: [Round; 3] = [
    Round {
        converts: false,
        makes_trees: false,
        has_held_back: false,
        passes: [9.0, 3.0, 0.0, 1.0],
        rates: 0.003..0.0001,
    },
    Round {
        converts: true,
        makes_trees: true,
        has_held_back: false,
        passes: [9.0, 1.0, 6.0, 2.0],
        rates: 0.0025..0.0001,
    },
    Round {
        converts: false,
        makes_trees: true,
        has_held_back: true,
        passes: [18.0, 0.0, 12.0, 5.0],
        rates: 0.002..0.0,
    },
];

/// A treebank with fewer words gets a small network.
const LEAST_WORDS_FOR_FULL_SIZE: usize = 5_000;
/// A tiny one is gone through as if it had this many.
const LEAST_WORDS: usize = 400;
/// No other part gets more than this many times the treebank's words in a round.
const MOST_SHARE: f32 = 2.5;
/// Parsing a word takes as long as learning from this many.
const PARSING_WORK: usize = 3;
/// Two sentences with no more words than this are also taught as one.
const MOST_JOINED_WORDS: usize = 30;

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

    fn conversion_work(&self) -> usize {
        TURNS.iter().map(|step| PARSING_WORK * self.words() / step).sum()
    }
}

pub(super) struct Course<'a> {
    open: Part<'a>,
    held_back: Part<'a>,
    foreign: Part<'a>,
    /// Those of them that the treebank lacks, scheme by scheme, with our own trees.
    converted: Vec<Part<'a>>,
    treeless: Part<'a>,
    effort: f32,
}

impl<'a> Course<'a> {
    /// The parts are the treebank, what is held back of it, and the sentences without trees.
    pub(super) fn new(parser: &Parser, model: &Model, parts: [&[&'a Annotated]; 3], options: &'a TrainOptions) -> Self {
        let [open, held_back, treeless] = parts.map(|sentences| Part::new(parser, sentences, model, 0));
        let [of_open, of_held_back]: [FxHashSet<_>; 2] =
            [parts[0], parts[1]].map(|part| part.iter().map(|sentence| letters(parser, sentence)).collect());
        let is_new = |known: &FxHashSet<_>, sentence| !known.contains(&letters(parser, sentence));
        let (mut foreign, mut converted) = (Part::default(), Vec::new());
        for (scheme, treebank) in (1..).zip(&options.other_schemes) {
            let relations = relations_by_frequency(treebank.iter().flat_map(|(_, words)| words));
            let names = Model::untrained(relations.take(model.relations.len() - 1));
            let unseen: Vec<_> = treebank.iter().filter(|sentence| is_new(&of_held_back, sentence)).collect();
            let part = Part::new(parser, &unseen, &names, scheme);
            let bare = |(sentence, lesson): &(_, Lesson)| {
                let (text, is_right) = (lesson.text.clone(), lesson.is_right.clone());
                (*sentence, Lesson { text, is_right, ..Lesson::default() })
            };
            converted.push(Part(part.0.iter().filter(|lesson| is_new(&of_open, lesson.0)).map(bare).collect()));
            foreign.0.extend(part.0);
        }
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

    /// Lessons go two by two, and half of the short pairs come as one. Without punctuation, that teaches where a clause
    /// ends. `progress` is told the number of words in each step.
    pub(super) fn teach(&self, learner: &mut Learner, round: &Round, progress: &mut dyn FnMut(usize)) {
        let (parts, mut lessons) = (self.parts(round), Vec::new());
        let joined = parts.each_ref().map(|(part, _)| part.chunks(2).map(as_one).collect::<Vec<_>>());
        for ((part, passes), joined) in parts.iter().zip(&joined) {
            // What is left of a pass is spread evenly.
            let (count, pairs) = ((passes * joined.len() as f32).ceil() as u64, joined.len() as u64);
            for (nth, pair) in (0..count).map(|nth| (nth, (nth * pairs / count) as usize)) {
                match joined[pair].as_ref().filter(|_| nth % 2 == 1) {
                    Some(both) => lessons.push(both),
                    None => lessons.extend(part[2 * pair..].iter().take(2)),
                }
            }
        }
        learner.study(lessons, round.rates.clone(), progress);
    }

    /// Each with how often the round goes through it.
    fn parts(&self, round: &Round) -> [(Vec<&Lesson>, f32); 4] {
        let held_back = self.held_back.lessons().filter(|_| round.has_held_back);
        let treebank: Vec<_> = self.open.lessons().chain(held_back).collect();
        let of_treebank = self.effort * round.passes[0] * words(&treebank).max(LEAST_WORDS) as f32;
        let share = |part: &[&Lesson]| of_treebank / words(part).max(1) as f32;
        let other = |part: Vec<_>, index: usize| {
            let passes = (self.effort * round.passes[index]).min(MOST_SHARE * share(&part));
            (part, passes)
        };
        let passes = share(&treebank);
        [
            (treebank, passes),
            other(self.foreign.lessons().collect(), 1),
            other(self.converted.iter().flat_map(Part::lessons).collect(), 2),
            other(self.treeless.lessons().collect(), 3),
        ]
    }

    /// What `convert`, `make_trees` and `teach` will have told of by the end.
    pub(super) fn work(&self) -> usize {
        let of_round = |round: &Round| {
            let learning = self.parts(round).into_iter().map(|(part, passes)| (passes * words(&part) as f32) as usize);
            learning.sum::<usize>()
                + usize::from(round.converts) * self.converted.iter().map(Part::conversion_work).sum::<usize>()
                + usize::from(round.makes_trees) * PARSING_WORK * self.treeless.words()
        };
        ROUNDS.iter().map(of_round).sum()
    }

    pub(super) fn convert(&mut self, parser: &Parser, model: &Model, progress: &mut dyn FnMut(usize)) {
        let model = Arc::new(model.clone());
        for part in &mut self.converted {
            convert(parser, &model, &mut part.0);
            progress(part.conversion_work());
        }
    }

    pub(super) fn make_trees(&mut self, parser: &Parser, model: &Model, progress: &mut dyn FnMut(usize)) {
        const BETWEEN_REPORTS: usize = 500;
        let (model, key) = (Arc::new(model.clone()), Key::default());
        for block in self.treeless.0.chunks_mut(BETWEEN_REPORTS) {
            let trees = in_parallel(block.len(), |index| Analysis::new(parser, block[index].0, &model, &key));
            for ((_, lesson), analysis) in block.iter_mut().zip(trees) {
                lesson.arcs = analysis.arcs;
                progress(PARSING_WORK * lesson.words());
            }
        }
    }
}

fn words(lessons: &[&Lesson]) -> usize {
    lessons.iter().map(|lesson| lesson.words()).sum()
}

fn as_one(pair: &[&Lesson]) -> Option<Lesson> {
    let [first, next] = pair else { return None };
    (first.scheme == next.scheme && words(pair) <= MOST_JOINED_WORDS).then(|| first.followed_by(next))
}

/// A hash that tells a sentence which two treebanks have, however they split and punctuate it.
fn letters(parser: &Parser, (sentence, _): &Annotated) -> Atom {
    text(&parser.lexicon().fold(&sentence.text()).replace(|sign: char| !sign.is_alphanumeric(), ""))
}
