//! Says how sure an analysis is where no network does: the trees vote, each with its weight.

use rustc_hash::FxHashMap;

use super::Parse;
use crate::tree::{Tree, Word};

/// The most trees that vote.
const VOTERS: usize = 200;

/// A word, its head and its relation. Words go by their places in the tokens, as trees may split those differently.
type Arc = ([Option<(usize, usize)>; 2], String);
/// Each arc's share.
pub(super) type Votes = FxHashMap<Arc, f32>;

impl Parse<'_> {
    /// Fills in the [`confidence`](Word::confidence) of the words of one of its trees or analyses, where they have none.
    /// It is then the share of the weight of the best trees that falls to those with the word's arc, which is exact if
    /// there are at most 200. Where more than those tie, a sample of all votes. Without a parse it is 0.
    pub fn add_confidence(&self, words: &mut [Word]) {
        if words.iter().any(|word| word.confidence.is_none()) {
            let shares = self.votes.get_or_init(|| self.count_votes());
            for word in 0..words.len() {
                let share = shares.get(&arc(words, word)).copied().filter(|share| share.is_finite());
                words[word].confidence.get_or_insert(share.unwrap_or(0.0));
            }
        }
    }

    fn count_votes(&self) -> Votes {
        let (mut votes, mut total, mut best) = (FxHashMap::default(), 0.0, None);
        let mut vote = |tree: &Tree| {
            let weight = libm::exp(tree.score() - *best.get_or_insert(tree.score()));
            (0..tree.words().len()).for_each(|word| *votes.entry(arc(tree.words(), word)).or_insert(0.0) += weight);
            total += weight;
        };
        let (meter, mut trees) = (&mut self.meter(), self.trees());
        let mut scores = std::iter::from_fn(|| Some(trees.next_within(meter).ok()??.score()));
        let first = scores.next();
        let is_finite = self.count.as_ref().is_some_and(|count| !count.is_infinite());
        let is_sampled =
            is_finite && first.zip(scores.nth(VOTERS - 1)).is_some_and(|(first, next)| first - next < 1e-9);
        let mut trees = self.trees();
        for seed in 0..VOTERS as u64 {
            let is_drawn = is_sampled && seed > 0 && meter.time_left().is_none_or(|left| !left.is_zero());
            let Some(tree) = (if is_drawn { self.sample(seed) } else { trees.next_within(meter).ok().flatten() })
            else {
                break;
            };
            vote(&tree);
        }
        votes.into_iter().map(|(arc, votes)| (arc, (votes / total) as f32)).collect()
    }
}

fn arc(words: &[Word], word: usize) -> Arc {
    let place = |word: usize| (words[word].token, words[word].bytes.start);
    ([Some(place(word)), words[word].head.map(place)], words[word].relation.clone())
}
