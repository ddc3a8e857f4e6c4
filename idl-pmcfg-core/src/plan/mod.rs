//! The grammar as the chart wants it, worked out once for a start category.
//!
//! From the start down, each nonterminal is specialised by the fields that a parse uses of it, and each of its rules
//! becomes steps that add one item at a time. Unused fields and erased arguments cost nothing afterwards.

mod arrangements;
mod automaton;
mod builder;
mod layout;
mod marking;
mod neighbours;
mod order;
mod program;
mod templates;
mod term;
mod wiring;

use std::sync::OnceLock;

pub(crate) use arrangements::Arrangements;
pub(crate) use automaton::{Move, Source};
use indexmap::IndexSet;
pub(crate) use layout::{Layout, Slot};
pub(crate) use marking::{Clitics, Marking};
pub(crate) use neighbours::Neighbours;
pub(crate) use program::{Link, Op};
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
pub(crate) use term::Literal;

use crate::grammar::*;

pub(crate) type StateId = u32;
pub(crate) type StepId = u32;
pub(crate) type DemandId = u32;
pub(crate) type IndexId = u32;

pub(crate) struct Plan {
    pub(crate) start: CategoryId,
    /// The category that a sentence of several clauses may also be.
    pub(crate) period: Option<CategoryId>,
    pub(crate) layout: Layout,
    pub(crate) states: Vec<State>,
    pub(crate) steps: Vec<Step>,
    /// By step, what it asks for on the left and on the right.
    pub(crate) operands: Vec<[Option<DemandId>; 2]>,
    pub(crate) moves: Vec<Move>,
    pub(crate) demands: Vec<Demand>,
    pub(crate) indexes: Vec<Index>,
    /// What steps add: an argument of a function, or else its literals and copies.
    pub(crate) parts: IndexSet<(FunctionId, Option<u32>), FxBuildHasher>,
    /// By function, the logarithm of its weight.
    pub(crate) log_weights: Vec<f64>,
    /// Whether any of those is not 0.
    pub(crate) is_weighted: bool,
    /// The phrases that entries can be, by the nonterminal and one of the fields in use.
    pub(crate) lexical: FxHashMap<(NonterminalId, u32), SmallVec<[StateId; 1]>>,
    /// The entries that are a phrase without any word.
    pub(crate) empty_entries: Vec<(StateId, EntryId)>,
    pub(crate) literals: Vec<(Literal, StateId)>,
    /// Indices into `literals`, by a word that they contain; under `None`, those that may be empty.
    pub(crate) literals_by_word: FxHashMap<Option<WordId>, Vec<u32>>,
    /// Whether one constituent can be several items, which differ in their locks or their hidden params.
    pub(crate) has_variants: bool,
    /// The marks that a parse may hold, sorted.
    pub(crate) marks: Vec<String>,
    /// Set if there are any.
    pub(crate) marking: Option<Marking>,
    neighbours: OnceLock<[Neighbours; 2]>,
    arrangements: OnceLock<Option<Arrangements>>,
}

/// What an item is, apart from its positions: a phrase, a literal, or a cut through a rule.
#[derive(Default)]
pub(crate) struct State {
    pub(crate) phrase: Option<Box<Phrase>>,
    /// The number of position sets in each item.
    pub(crate) width: u32,
    /// The demands that its items meet.
    pub(crate) demands: SmallVec<[DemandId; 4]>,
    /// Whether items remember which of their words are fused, because a copy must fuse the same ones. In a grammar with
    /// marks all do, and what they remember is a note.
    pub(crate) keeps_locks: bool,
    /// Whether those notes list every word, for a copy to repeat.
    pub(crate) keeps_words: bool,
    /// Whether a whole sentence can be this.
    pub(crate) is_root: bool,
    /// Whether only the root or a part of a period can be this, so that it must cover whole clauses.
    pub(crate) whole: bool,
}

/// A nonterminal with the fields that are used of it.
pub(crate) struct Phrase {
    pub(crate) nonterminal: NonterminalId,
    pub(crate) fields: Vec<u32>,
    pub(crate) slots: Vec<Slot>,
}

/// A move in one rule for one phrase. Its left item is the cut so far, and its right item is what it adds.
pub(crate) struct Step {
    pub(crate) rule: RuleId,
    pub(crate) function: FunctionId,
    /// An index into [`Plan::moves`].
    pub(crate) action: u32,
    /// The argument that it adds, if it adds one.
    pub(crate) arg: Option<u32>,
    /// An index into [`Plan::parts`].
    pub(crate) part: u32,
    /// Set if the left item is this argument's own phrase, which stands for a cut that would only repeat it.
    pub(crate) left_arg: Option<u32>,
    pub(crate) target: StateId,
    /// The phrase that the rule builds.
    pub(crate) goal: StateId,
    /// The operator, if it does nothing but apply one to two items of one register each.
    pub(crate) only_applies: Option<Op>,
}

/// What steps ask for: a cut, a literal, or certain fields of any nonterminal that matches a pattern.
#[derive(Default)]
pub(crate) struct Demand {
    /// Whether more than one state meets it.
    has_several_states: bool,
    /// Whether it is for the rules of periods, which take only whole clauses.
    pub(crate) in_period: bool,
    /// The steps that start a rule with it.
    pub(crate) openers: SmallVec<[StepId; 4]>,
    /// The steps that add a copy to it.
    pub(crate) copiers: SmallVec<[StepId; 2]>,
    /// Where its items are filed for the steps that join two items.
    pub(crate) indexes: SmallVec<[IndexId; 2]>,
}

/// The items of one demand, filed under one kind of key. Two items can join only if their keys are equal.
pub(crate) struct Index {
    pub(crate) key: Key,
    pub(crate) joins: SmallVec<[Join; 1]>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Key {
    Nothing,
    /// Nothing either, but the items of several nonterminals are filed here and only their words matter. Those with the
    /// same words can be pooled in one item of this state, which is joined once for them all.
    Pool(StateId),
    /// Where a register starts.
    Start(u32),
    /// Where a register ends.
    End(u32),
    /// The item's words.
    Cover,
    /// All the other words of the sentence.
    Rest,
}

/// A step that joins two items, as one of its two indexes sees it.
#[derive(Clone, Copy)]
pub(crate) struct Join {
    pub(crate) step: StepId,
    pub(crate) other: IndexId,
    /// Whether the other index has the right items.
    pub(crate) from_left: bool,
}

impl Plan {
    /// The graphs for looking left and for looking right. Only an exact search needs them.
    pub(crate) fn neighbours(&self, grammar: &Grammar) -> &[Neighbours; 2] {
        let graph = |looks_right| Neighbours::new(grammar, &self.layout, self.roots(), looks_right);
        self.neighbours.get_or_init(|| [false, true].map(graph))
    }

    /// How the registers of each state must lie, unless they may all lie anyhow. Only an exact search needs it.
    pub(crate) fn arrangements(&self) -> Option<&Arrangements> {
        self.arrangements.get_or_init(|| Arrangements::new(self)).as_ref()
    }

    fn roots(&self) -> impl Iterator<Item = CategoryId> + use<> {
        [self.start].into_iter().chain(self.period)
    }

    pub(crate) fn state(&self, id: StateId) -> &State {
        &self.states[id as usize]
    }

    pub(crate) fn step(&self, id: StepId) -> &Step {
        &self.steps[id as usize]
    }

    pub(crate) fn phrase(&self, id: StateId) -> Option<&Phrase> {
        self.state(id).phrase.as_deref()
    }

    /// Whether a step only interleaves two phrases or puts them side by side, so that its result is the union of their
    /// words.
    pub(crate) fn only_unites(&self, step: &Step) -> bool {
        let target = self.state(step.target);
        matches!(step.only_applies, Some(Op::Interleave | Op::Concat { adjacent: true }))
            && step.arg.is_some()
            && !target.keeps_locks
            && !target.whole
    }

    pub(crate) fn action(&self, step: &Step) -> &Move {
        &self.moves[step.action as usize]
    }
}
