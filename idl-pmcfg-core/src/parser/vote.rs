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
        let (meter, mut trees) = (&mut self.meter(), self.trees());
        let (mut ballot, mut first) = (Ballot::default(), None);
        for _ in 0..VOTERS {
            let Some(tree) = trees.next_within(meter).ok().flatten() else { return ballot.shares() };
            ballot.add(&tree);
            first.get_or_insert(tree);
        }
        let is_finite = self.count.as_ref().is_some_and(|count| !count.is_infinite());
        // The first of many that tie differ only in a corner of the sentence.
        if let Some((first, next)) = first.zip(trees.next_within(meter).ok().flatten())
            && is_finite
            && first.score() - next.score() < 1e-9
        {
            ballot = Ballot::default();
            let seeds = (1..VOTERS as u64).take_while(|_| meter.time_left().is_none_or(|left| !left.is_zero()));
            [first].into_iter().chain(seeds.filter_map(|seed| self.sample(seed))).for_each(|tree| ballot.add(&tree));
        }
        ballot.shares()
    }
}

#[derive(Default)]
struct Ballot {
    votes: FxHashMap<Arc, f64>,
    total: f64,
    /// The score of the first tree.
    best: Option<f64>,
}

impl Ballot {
    fn add(&mut self, tree: &Tree) {
        let weight = libm::exp(tree.score() - *self.best.get_or_insert(tree.score()));
        (0..tree.words().len()).for_each(|word| *self.votes.entry(arc(tree.words(), word)).or_default() += weight);
        self.total += weight;
    }

    fn shares(self) -> Votes {
        self.votes.into_iter().map(|(arc, votes)| (arc, (votes / self.total) as f32)).collect()
    }
}

fn arc(words: &[Word], word: usize) -> Arc {
    let place = |word: usize| (words[word].token, words[word].bytes.start);
    ([Some(place(word)), words[word].head.map(place)], words[word].relation.clone())
}
