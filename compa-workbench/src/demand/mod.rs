//! A grammar specialised from the top down by the fields that are in use.
//!
//! A verb may have hundreds of fields, of which a sentence uses one. Here a *phrase* is a nonterminal with the set of
//! its fields that reach the sentence, and a production uses every field of each of its arguments. Erased arguments
//! and the missing forms of unused fields are thereby gone.

mod class;
mod explore;
mod lengths;
mod shapes;

use idl_pmcfg_core::Meter;
use idl_pmcfg_core::grammar::{CategoryId, EntryId, FunctionId, Grammar, NonterminalId, PatternId};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

pub(crate) use lengths::NEVER;
pub(crate) use shapes::{Atom, Shapes};

use crate::budget::Metered;
use crate::idl::IdlId;
use crate::term::{Siblings, Term};

/// An index into [`Demand::phrases`].
pub(crate) type PhraseId = usize;

/// The phrase whose one field is a whole sentence.
pub(crate) const ROOT: PhraseId = 0;

pub(crate) struct Demand<'g> {
    pub(crate) grammar: &'g Grammar,
    pub(crate) shapes: Shapes<'g>,
    keys: IndexSet<Key, FxBuildHasher>,
    pub(crate) phrases: Vec<Phrase>,
    /// Each has a derivation and is part of a sentence.
    pub(crate) productions: Vec<Production>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    source: Source,
    /// Sorted.
    fields: Vec<u32>,
    /// The subterms that it must spell out, when a term is being linearised.
    guide: Option<Siblings>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Source {
    Root(CategoryId),
    Pattern(PatternId),
    Nonterminal(NonterminalId),
}

#[derive(Default)]
pub(crate) struct Phrase {
    /// Indices into [`Demand::productions`].
    pub(crate) productions: Vec<usize>,
    /// The entries that have a form for every field, each with its fewest words.
    pub(crate) entries: Vec<(EntryId, usize)>,
    /// The fewest words in its fields, with copies counted once.
    pub(crate) inside: usize,
    /// The fewest other words in a sentence that has it; [`NEVER`] if none has.
    pub(crate) outside: usize,
    /// A production that is shortest, and that leads to no cycle if all phrases take theirs. Without it, an entry is.
    pub(crate) way_out: Option<usize>,
}

pub(crate) struct Production {
    pub(crate) result: PhraseId,
    /// It has none if it only passes a nonterminal up to a pattern or the root.
    pub(crate) function: Option<FunctionId>,
    /// The phrase of each argument that is not erased, after the argument's index, in order.
    pub(crate) args: Vec<(u32, PhraseId)>,
    /// One for each field of the result phrase.
    pub(crate) fields: Vec<IdlId>,
    /// The fewest words that it adds to those of its arguments.
    pub(crate) own_words: usize,
}

impl<'g> Demand<'g> {
    /// All that the sentences of a category need, or those of one term of it.
    pub(crate) fn new(grammar: &'g Grammar, root: CategoryId, term: Option<&Term>, meter: &mut Meter) -> Metered<Self> {
        let shapes = Shapes::new(grammar);
        let mut demand =
            Self { grammar, shapes, keys: IndexSet::default(), phrases: Vec::new(), productions: Vec::new() };
        demand.keys.insert(Key { source: Source::Root(root), fields: vec![0], guide: term.map(|_| Term::WHOLE) });
        demand.explore(term, meter)?;
        demand.measure();
        Ok(demand)
    }

    pub(crate) fn fields(&self, phrase: PhraseId) -> &[u32] {
        &self.keys[phrase].fields
    }

    /// Where a production finds a field: the place of the argument in [`Production::args`], and of the field in it.
    pub(crate) fn locate(&self, production: &Production, arg: u32, field: u32) -> (usize, usize) {
        let place = production.args.partition_point(|&(index, _)| index < arg);
        (place, self.fields(production.args[place].1).partition_point(|&other| other < field))
    }

    /// The fewest words in what a production builds.
    pub(crate) fn inside(&self, production: &Production) -> usize {
        production.args.iter().fold(production.own_words, |sum, &(_, arg)| sum.saturating_add(self.phrases[arg].inside))
    }

    pub(crate) fn weight(&self, production: &Production) -> f64 {
        production.function.map_or(1.0, |function| self.grammar[function].weight)
    }
}
