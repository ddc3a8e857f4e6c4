//! All that the parser found out about one sentence.

use std::cell::OnceCell;

use super::vote::Votes;
use super::{ParseOptions, Parser, Stats, Status, Trees};
use crate::forest::{Count, Derivations, Forest, NodeId, Pick};
use crate::grammar::FunctionId;
use crate::meter::{Limit, Meter};
use crate::model::{GoldWord, Guide};
use crate::scores::Scores;
use crate::text::Sentence;
use crate::text::lattice::Lattice;
use crate::tree::{Scene, Tree, Word, joined_words};

/// The outcome of [`Parser::parse`]: a verdict, and a packed forest from which trees are drawn on demand.
pub struct Parse<'p> {
    pub(super) parser: &'p Parser<'p>,
    pub(super) sentence: Sentence,
    pub(crate) lattice: Lattice,
    pub(super) options: ParseOptions,
    pub(crate) scores: Option<Scores>,
    /// The parses, or if there are none, the fragments.
    pub(super) forest: Option<Forest<'p>>,
    pub(super) is_parsed: bool,
    pub(super) limit: Option<Limit>,
    pub(super) count: Option<Count>,
    pub(super) fragments: OnceCell<Vec<Tree<'p>>>,
    pub(super) votes: OnceCell<Votes>,
    pub(super) stats: Stats,
    /// What is left of the budgets.
    pub(super) spare: Meter,
}

impl<'p> Parse<'p> {
    /// The verdict.
    pub fn status(&self) -> Status {
        match self.limit {
            _ if self.is_parsed => Status::Parsed,
            Some(_) => Status::Limit,
            None => Status::Rejected,
        }
    }

    /// What cut the search short, whether or not it had found a parse by then.
    pub fn limit(&self) -> Option<Limit> {
        self.limit
    }

    /// Whether the search left nothing out.
    pub fn is_complete(&self) -> bool {
        self.limit.is_none()
    }

    /// The exact number of parses, if the search was complete.
    pub fn count(&self) -> Option<Count> {
        self.count.clone()
    }

    /// The parses, best first. Each is found only when it is asked for, and there may be no end to them. The list ends
    /// early at a tree with more than [`MAX_TREE_SIZE`](crate::MAX_TREE_SIZE) constituents.
    pub fn trees(&self) -> Trees<'_, 'p> {
        Trees::new(self)
    }

    /// A meter with what the search has left of the sentence's budgets, for [listing](Trees::next_within) and showing
    /// its trees. If that is next to nothing, it has half a second and an eighth of the memory. Its clock starts now.
    pub fn meter(&self) -> Meter {
        let mut meter = self.spare.clone();
        meter.restart_clock();
        meter
    }

    /// A parse drawn by choosing at random among the ways to build each constituent.
    pub fn sample(&self, seed: u64) -> Option<Tree<'p>> {
        // An item's first edge leads out of every cycle.
        const MOST_RANDOM_CHOICES: usize = 100_000;
        let forest = self.parses()?;
        let mut random = fastrand::Rng::with_seed(seed);
        let mut choices = 0..MOST_RANDOM_CHOICES;
        let mut pick = |node: NodeId| choices.next().map_or(0, |_| random.u32(..forest.edges(node).len() as u32));
        self.scene().tree(forest, 0, |node, _| Pick { edge: pick(node), ranks: [0; 2] }, &mut self.meter()).ok()?
    }

    /// The functions that occur in some parse.
    pub fn functions(&self) -> Vec<FunctionId> {
        self.parses().map(Forest::functions).unwrap_or_default()
    }

    /// If there is no parse and [`ParseOptions::fragments`] was set, the best row of phrases, from left to right. Some
    /// words may be left over. If the grammar has trees, but none with the kept columns, it is the nearest of them.
    pub fn fragments(&self) -> &[Tree<'p>] {
        self.fragments.get_or_init(|| {
            let Some(forest) = self.forest.as_ref().filter(|_| !self.is_parsed) else { return Vec::new() };
            let (derivations, root) = (Derivations::new(forest), forest.root());
            let meter = &mut self.meter();
            let fragment = |edge| {
                let pick =
                    |node, rank| if node == root { Pick { edge, ranks: [0; 2] } } else { derivations.pick(node, rank) };
                self.scene().tree(forest, 0, pick, meter).ok()
            };
            (0..forest.edges(root).len() as u32).map_while(fragment).flatten().collect()
        })
    }

    /// One dependency tree over all the tokens: that of the best parse, or else the fragments joined.
    pub fn analysis(&self) -> Vec<Word> {
        match self.trees().next_within(&mut self.meter()) {
            Ok(Some(best)) => best.into_words(),
            _ => joined_words(self.scene(), self.fragments()),
        }
    }

    /// The [analysis](Self::analysis) that the grammar allows and that has the most arcs of `gold`. It shows how good a
    /// perfect ranking would be. The sentence is searched anew, so that pruning does not hide it.
    pub fn closest(&self, gold: &[GoldWord]) -> Vec<Word> {
        Parse::new(self.parser, &self.sentence, self.options.clone(), Some(Guide::Tree(gold))).analysis()
    }

    /// The indices of the tokens that are no word of the grammar, not even by a guess.
    pub fn unknown_tokens(&self) -> &[usize] {
        &self.lattice.unknown
    }

    /// The indices of the tokens that are words only by a guess.
    pub fn guessed_tokens(&self) -> &[usize] {
        &self.lattice.guessed
    }

    /// The sentence that was parsed.
    pub fn sentence(&self) -> &Sentence {
        &self.sentence
    }

    /// The work that it took.
    pub fn stats(&self) -> &Stats {
        &self.stats
    }

    pub(super) fn parses(&self) -> Option<&Forest<'p>> {
        self.forest.as_ref().filter(|_| self.is_parsed)
    }

    pub(super) fn scene(&self) -> Scene<'_, 'p> {
        Scene {
            grammar: self.parser.grammar(),
            sentence: &self.sentence,
            lattice: &self.lattice,
            scores: self.scores.as_ref(),
        }
    }
}
