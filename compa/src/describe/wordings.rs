//! A grammar's wordings, read once.

use std::sync::OnceLock;

use compa_syntax::wording::{STANDARD_TERMS, Wording, plain_path};
use idl_pmcfg_core::Grammar;
use idl_pmcfg_core::grammar::{CategoryId, EntryId, FunctionId};
use rustc_hash::FxHashMap;

/// The entries of a `lin` that makes more than these are described each by itself.
const MOST_SIBLINGS: usize = 8;

/// By name, in the order in which they are tried.
type Named<'g> = FxHashMap<&'g str, Vec<Wording>>;

pub(crate) struct Wordings<'g> {
    pub(super) grammar: &'g Grammar,
    pub(super) terms: Named<'g>,
    pub(super) relations: Named<'g>,
    pub(super) functions: FxHashMap<FunctionId, Named<'g>>,
    /// Sorted by function.
    entries: Vec<EntryId>,
    /// For each category that has been asked about, its fields by their paths.
    fields: Vec<OnceLock<FxHashMap<String, u32>>>,
}

impl<'g> Wordings<'g> {
    pub(super) fn new(grammar: &'g Grammar) -> Self {
        let mut terms = read(&grammar.settings().terms);
        for (name, text) in STANDARD_TERMS {
            terms.entry(name).or_default().extend(Wording::parse(text));
        }
        let functions = grammar.functions().filter(|(_, function)| !function.terms.is_empty());
        let mut entries: Vec<_> = grammar.entries().map(|(id, _)| id).collect();
        entries.sort_by_key(|&entry| grammar[entry].function);
        Self {
            grammar,
            entries,
            terms,
            relations: read(&grammar.settings().relations),
            functions: functions.map(|(id, function)| (id, read(&function.terms))).collect(),
            fields: grammar.categories().map(|_| OnceLock::new()).collect(),
        }
    }

    /// Those of a relation, or else of the one that it is a kind of, as `obl:arg` is of `obl`.
    pub(super) fn of_relation(&self, relation: &str) -> &[Wording] {
        self.relations.get(relation).or_else(|| self.relations.get(base(relation))).map_or(&[], Vec::as_slice)
    }

    /// The entries of an entry's `lin`.
    pub(super) fn siblings(&self, entry: EntryId) -> impl Iterator<Item = EntryId> {
        let function = |&entry: &EntryId| self.grammar[entry].function;
        let rest = &self.entries[self.entries.partition_point(|other| function(other) < function(&entry))..];
        let all = &rest
            [..rest.iter().take(MOST_SIBLINGS + 1).take_while(|other| function(other) == function(&entry)).count()];
        let few = Some(all).filter(|all| all.len() <= MOST_SIBLINGS);
        few.unwrap_or_default().iter().copied().chain(few.is_none().then_some(entry))
    }

    pub(super) fn field(&self, category: CategoryId, path: &str) -> Option<u32> {
        let paths = || self.grammar[category].fields.iter().map(|field| plain_path(&field.name)).zip(0..).collect();
        self.fields[category.index()].get_or_init(paths).get(path).copied()
    }
}

pub(super) fn base(relation: &str) -> &str {
    relation.split_once(':').map_or(relation, |parts| parts.0)
}

/// The compiler lets no faulty wording through. One in a grammar that was made otherwise says nothing.
fn read(wordings: &[(String, String)]) -> Named<'_> {
    let mut named = Named::default();
    for (name, text) in wordings.iter().rev() {
        named.entry(name).or_default().extend(Wording::parse(text));
    }
    named
}
