//! What can be derived from the tables: which rules build a nonterminal, and which nonterminals fill a pattern.

use rustc_hash::FxHashMap;

use super::*;

#[derive(Debug)]
pub(super) struct Links {
    /// By nonterminal, the rules whose arguments all have a derivation.
    pub(super) rules: Vec<Vec<RuleId>>,
    /// By nonterminal.
    pub(super) entries: Vec<Vec<EntryId>>,
    /// By pattern, the nonterminals that match it and have a derivation.
    pub(super) fillers: Vec<Vec<NonterminalId>>,
}

impl Links {
    pub(super) fn new(tables: &Tables) -> Self {
        let mut links = Self {
            rules: vec![Vec::new(); tables.nonterminals.len()],
            entries: vec![Vec::new(); tables.nonterminals.len()],
            fillers: vec![Vec::new(); tables.patterns.len()],
        };
        let mut derived = Vec::new();
        for (index, entry) in tables.entries.iter().enumerate() {
            links.entries[entry.result.index()].push(EntryId::at(index));
            derived.push(entry.result);
        }
        let mut users = vec![Vec::new(); tables.patterns.len()];
        let mut unfilled: Vec<usize> = tables.rules.iter().map(|rule| rule.args.len()).collect();
        for (index, rule) in tables.rules.iter().enumerate() {
            rule.args.iter().for_each(|arg| users[arg.index()].push(index));
            derived.extend(rule.args.is_empty().then_some(rule.result));
        }

        let matcher = Matcher::new(tables);
        let mut productive = vec![false; tables.nonterminals.len()];
        while let Some(nonterminal) = derived.pop() {
            if std::mem::replace(&mut productive[nonterminal.index()], true) {
                continue;
            }
            matcher.for_each_pattern(&tables.nonterminals[nonterminal.index()], |pattern| {
                links.fillers[pattern].push(nonterminal);
                for rule in std::mem::take(&mut users[pattern]) {
                    unfilled[rule] -= 1;
                    derived.extend((unfilled[rule] == 0).then_some(tables.rules[rule].result));
                }
            });
        }
        for (index, rule) in tables.rules.iter().enumerate().filter(|&(index, _)| unfilled[index] == 0) {
            links.rules[rule.result.index()].push(RuleId::at(index));
        }
        links.fillers.iter_mut().for_each(|fillers| fillers.sort_unstable());
        links
    }
}

/// Finds a nonterminal's patterns with one look-up for each set of params that some rule reads.
struct Matcher<'t> {
    /// By category, the distinct choices of params that are read.
    masks: Vec<Vec<Vec<bool>>>,
    patterns: FxHashMap<(CategoryId, &'t [Option<u32>]), usize>,
}

impl<'t> Matcher<'t> {
    fn new(tables: &'t Tables) -> Self {
        let mut masks = vec![Vec::new(); tables.categories.len()];
        let mut patterns = FxHashMap::with_capacity_and_hasher(tables.patterns.len(), Default::default());
        for (index, pattern) in tables.patterns.iter().enumerate() {
            masks[pattern.category.index()].push(pattern.values.iter().map(Option::is_some).collect::<Vec<_>>());
            patterns.insert((pattern.category, &pattern.values[..]), index);
        }
        for masks in &mut masks {
            masks.sort_unstable();
            masks.dedup();
        }
        Self { masks, patterns }
    }

    fn for_each_pattern(&self, nonterminal: &Nonterminal, mut visit: impl FnMut(usize)) {
        let mut values = Vec::new();
        for mask in &self.masks[nonterminal.category.index()] {
            values.clear();
            values.extend(mask.iter().zip(&nonterminal.values).map(|(read, &value)| read.then_some(value)));
            if let Some(&pattern) = self.patterns.get(&(nonterminal.category, &values[..])) {
                visit(pattern);
            }
        }
    }
}
