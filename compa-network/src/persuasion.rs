//! Brings the network to believe arcs that are given, so that it thinks again about the others.
//!
//! The network scores each word's arc by itself, in the tree that it believes in. Where a user overrules one arc, the rest
//! are still those of the wrong tree. So a *nudge* is added to the words' states after the first layer, and is moved
//! against the slope of the given arcs' loss until they are likely. The later layers then see a slightly different
//! sentence, one in which those arcs are right, and answer for all its words accordingly. The weights do not change.

use crate::gradient::{Gradient, REACH, Slopes, slopes_of_nudge};
use crate::lesson::Lesson;
use crate::math::{add_scaled, dot};
use crate::matrix::Matrix;
use crate::network::{Network, Opinion};
use crate::product::Factor;
use crate::text::Text;

/// An arc is believed once the logarithm of its probability is above this.
const BELIEVED: f32 = -0.05;
const MOST_STEPS: usize = 12;
/// The slope holds only nearby, so one step aims to take no more than this off the loss of each arc.
const MOST_GAIN: f32 = 2.0;
/// Keeps a step short where the loss is nearly flat.
const LEAST_STEEPNESS: f32 = 0.02;
/// A step cannot be interrupted, so a longer text is only read.
const MOST_WORDS: usize = 250;

impl Network {
    /// Like [`read`](Self::read), where the arcs to some words are restricted. `allows` is asked for a head, one of
    /// `words` and a relation.
    pub fn read_persuaded<'a, E>(
        &'a self,
        text: &'a Text,
        words: &[usize],
        allows: impl Fn(usize, usize, usize) -> bool,
        mut tick: impl FnMut() -> Result<(), E>,
    ) -> Result<Opinion<'a>, E> {
        let (length, mut opinion) = (text.words.len(), self.read(text, &mut tick)?);
        if words.is_empty() || length > MOST_WORDS {
            return Ok(opinion);
        }
        let mut lesson = Lesson { text: text.clone(), is_right: vec![true; text.readings.len()], ..Lesson::default() };
        let (mut gradient, mut nudge) = (Gradient::zero(self), Matrix::zero(length, 2 * self.shape.state));
        for _ in 0..MOST_STEPS {
            let (mut gain, mut scores) = (0.0, Vec::new());
            lesson.arcs = vec![None; length];
            for &word in words {
                let heads = word.saturating_sub(REACH)..length.min(word + REACH + 1);
                scores.clear();
                opinion.arcs(word, heads.clone(), &mut scores);
                let arcs = heads.flat_map(|head| (0..self.relations()).map(move |relation| (head, relation)));
                let allowed = arcs
                    .zip(&scores)
                    .filter(|&((head, relation), _)| (head != word || relation == 0) && allows(head, word, relation));
                let best = allowed.max_by(|a, b| a.1.total_cmp(b.1));
                if let Some(((head, relation), score)) = best.filter(|best| *best.1 < BELIEVED) {
                    lesson.arcs[word] = Some((head as u16, relation as u16));
                    gain += MOST_GAIN.min(-score);
                }
            }
            if !lesson.has_arcs() {
                break;
            }
            let turned = self.turned.get_or_init(|| self.weights.iter().map(Factor::of_transpose).collect());
            let slopes = &mut Slopes { turned, gradient: &mut gradient, are_of_weights: false };
            let slopes = slopes_of_nudge(self, slopes, &lesson, &nudge);
            let steepness = dot(slopes.values(), slopes.values()).max(LEAST_STEEPNESS);
            add_scaled(nudge.values_mut(), -gain / steepness, slopes.values());
            opinion = self.read_nudged(text, Some(&nudge), &mut tick)?;
        }
        Ok(opinion)
    }
}
