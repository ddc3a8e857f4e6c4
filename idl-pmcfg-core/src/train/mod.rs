//! Learns a model from treebanks, and from corpora that have readings and no trees.
//!
//! The network learns in rounds. Between them the parser gives trees to the sentences that have none, with the corpus's
//! readings and the network so far. Those trees know more than the network alone does, as the readings and the grammar
//! have gone into them, so they are worth learning from. A treebank in another scheme gets trees in ours likewise.
//!
//! The weights of rules and the confidences build on the network's scores, which are too good on the sentences that it
//! has learnt from. So some of the treebank is held back until the last round, and they are learnt from that before it.

mod confidence;
mod conversion;
mod course;
mod learner;
mod lessons;
mod marks;
mod rules;

use std::sync::Arc;

use compa_network::{Learner, Network};
use course::{Course, ROUNDS};

use crate::grammar::Search;
use crate::meter::Meter;
use crate::model::gold::{Gold, relations_by_frequency};
use crate::model::profile::Profile;
use crate::model::{GoldWord, Model, hashing};
use crate::parser::{ParseOptions, Parser};
use crate::text::Sentence;
use crate::text::lattice::Lattice;

type Annotated = (Sentence, Vec<GoldWord>);

/// One sentence in so many is held back.
const HELD_BACK: u32 = 8;
/// What is kept of the weights of rules, and what is taken off the log-odds of a word's confidence.
const RULE_SHARE: f32 = 0.3;
const NEW_TEXT_DOUBT: f32 = 0.55;
/// Training passes over longer sentences, which take much time and teach little.
pub const MAX_TRAINING_WORDS: usize = 120;

/// How to train. Start from the default and set the fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TrainOptions {
    /// Treebanks whose heads and relations follow other conventions, each its own.
    pub other_schemes: Vec<Vec<(Sentence, Vec<GoldWord>)>>,
    /// How long the network learns, as a multiple of the usual time.
    pub effort: f32,
}

impl Default for TrainOptions {
    fn default() -> Self {
        Self { other_schemes: Vec::new(), effort: 1.0 }
    }
}

impl Model {
    /// Learns to rank the parser's trees as a treebank does. Sentences without trees teach readings. The same grammar and
    /// treebank give the same model, with any number of threads. `progress` is told from time to time what share of the
    /// work is done.
    pub fn train(parser: &Parser, treebank: &[(Sentence, Vec<GoldWord>)], progress: impl FnMut(f64)) -> Self {
        Self::train_with(parser, treebank, &TrainOptions::default(), progress)
    }

    /// Like [`train`](Self::train), with options.
    pub fn train_with(
        parser: &Parser,
        corpus: &[(Sentence, Vec<GoldWord>)],
        options: &TrainOptions,
        mut progress: impl FnMut(f64),
    ) -> Self {
        let (treebank, treeless): (Vec<_>, Vec<_>) =
            corpus.iter().partition(|(_, words)| words.iter().any(|word| word.is_attached));
        let mut model = Self::untrained(relations_by_frequency(treebank.iter().flat_map(|(_, words)| words)));
        model.weights = Arc::new(marks::learn_anchors(&treebank));
        // Going by the text keeps a sentence that is there twice on one side.
        let (held_back, open): (Vec<_>, Vec<_>) =
            treebank.into_iter().partition(|(sentence, _)| hashing::text(&sentence.text()).is_multiple_of(HELD_BACK));
        let mut course = Course::new(parser, &model, [&open, &held_back, &treeless], options);
        let mut learner = Learner::new(course.shape(model.relations.len()), &course.all_lessons());
        let (total, mut done) = (course.work(), 0);
        let mut advance = |work: usize| {
            done += work;
            progress((done as f64 / total.max(1) as f64).min(1.0));
        };
        for round in &ROUNDS {
            if round.has_held_back {
                model.rule_weights = rules::learn(parser, &held_back, &model);
                model.calibrations = confidence::calibrate(parser, &held_back, &model);
            }
            if round.converts {
                course.convert(parser, &model, &mut advance);
            }
            if round.makes_trees {
                course.make_trees(parser, &model, &mut advance);
            }
            course.teach(&mut learner, round, &mut advance);
            // Rounding as the file does makes a model rank alike before and after it is stored.
            model.network = Network::from_bytes(&learner.network().to_bytes()).map(Arc::new);
        }
        model.temper();
        Self::from_bytes(&model.to_bytes()).unwrap_or(model)
    }

    /// What was learnt from the held-back sentences claims too much. They are few, so the weights of rules fit them too
    /// closely, and they come from the same works as the rest, so their arcs are right more often than those of new text.
    fn temper(&mut self) {
        Arc::make_mut(&mut self.rule_weights).0.iter_mut().for_each(|weight| *weight *= RULE_SHARE);
        self.calibrations[0].lower(NEW_TEXT_DOUBT);
    }
}

/// Gives `None` for a sentence that is empty or too long.
fn read(parser: &Parser, (sentence, words): &Annotated, model: &Model) -> Option<(Lattice, Profile, Gold)> {
    let meter = &mut Meter::unlimited();
    let (lattice, _) = Lattice::new(parser.lexicon(), sentence, true, meter);
    (1..=MAX_TRAINING_WORDS).contains(&lattice.len).then_some(())?;
    let profile = Profile::new(parser.subject(sentence, &lattice), meter).ok()?;
    let gold = Gold::new(words, parser.lexicon(), &lattice, &profile, model);
    Some((lattice, profile, gold))
}

/// A search whose result does not depend on the clock.
fn options(model: &Arc<Model>) -> ParseOptions {
    let (model, search) = (Some(model.clone()), Some(Search::Pruned));
    ParseOptions { timeout: None, fragments: true, model, search, ..ParseOptions::default() }
}

/// The results of some jobs, in order.
fn in_parallel<T: Send>(jobs: usize, job: impl Fn(usize) -> T + Sync + Send) -> Vec<T> {
    use rayon::prelude::*;
    (0..jobs).into_par_iter().with_max_len(1).map(job).collect()
}
