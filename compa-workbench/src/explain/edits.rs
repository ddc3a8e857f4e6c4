//! The small changes that might mend a sentence, each with a cost that says how unlikely a mistake it undoes.

use std::ops::Range;

use idl_pmcfg_core::grammar::{EntryId, Grammar, NonterminalId};
use idl_pmcfg_core::{Lexicon, Meter, Reading};

use super::agreement::Features;
use crate::budget::{Metered, Steps};

const REINFLECT: f64 = 1.0;
const MOVE: f64 = 1.1;
/// Another entry that is spelt alike but for a short ending, as `dogs` is beside `dog`.
const REPLACE_BY_RELATIVE: f64 = 1.3;
const EXCHANGE: f64 = 1.5;
const REPLACE_IN_CATEGORY: f64 = 2.0;
const DELETE: f64 = 2.3;
const INSERT: f64 = 2.4;
const REPLACE_CATEGORY: f64 = 2.9;
const REPLACE_BY_ANYTHING: f64 = 4.0;
/// For each feature or moved word beyond the first.
const ONE_MORE: f64 = 0.4;
const MOST_CHANGED_FEATURES: usize = 3;
const MOST_MOVED_WORDS: usize = 3;
/// The most words that are tried in a gap.
const MOST_FILLERS: usize = 600;

/// A word that a change brings in.
#[derive(Clone)]
pub(super) struct Newcomer {
    form: String,
    /// The entry and field that it is meant as, which its cost is for. A word of a rule has none.
    pub(super) meant: Option<(EntryId, u32)>,
}

pub(super) enum Change {
    Replace(usize, Newcomer),
    Insert(usize, Newcomer),
    Delete(usize),
    /// Two runs of words change places. The first lies before the second.
    Exchange(Range<usize>, Range<usize>),
}

pub(super) struct Edit {
    pub(super) change: Change,
    pub(super) cost: f64,
}

impl Change {
    /// The changed sentence, each word with its place in `words` unless it is inserted.
    pub(super) fn apply<'a>(&'a self, words: &'a [String]) -> Vec<(&'a str, Option<usize>)> {
        let mut changed: Vec<_> = words.iter().enumerate().map(|(at, word)| (&**word, Some(at))).collect();
        match self {
            Self::Replace(at, word) => changed[*at].0 = &word.form,
            Self::Insert(at, word) => changed.insert(*at, (&word.form, None)),
            Self::Delete(at) => drop(changed.remove(*at)),
            Self::Exchange(first, second) => {
                let runs =
                    [0..first.start, second.clone(), first.end..second.start, first.clone(), second.end..words.len()];
                changed = runs.into_iter().flatten().map(|at| changed[at]).collect();
            }
        }
        changed
    }
}

/// A word's readings, and the enclitics that had to be taken off to find them.
pub(super) fn readings(lexicon: &Lexicon, word: &str) -> (Vec<Reading>, String) {
    let mut analyses = lexicon.analyses(word, false);
    analyses.retain(|analysis| analysis.reading.is_some() && !analysis.is_part);
    let is_respelt = analyses.first().is_some_and(|first| first.is_respelt);
    analyses.retain(|analysis| analysis.is_respelt == is_respelt);
    let enclitics = analyses.first().map(|first| first.enclitics.clone()).unwrap_or_default();
    analyses.retain(|analysis| analysis.enclitics == enclitics);
    (analyses.into_iter().filter_map(|analysis| analysis.reading).collect(), enclitics.concat())
}

/// Cheapest first.
pub(super) fn all(grammar: &Grammar, lexicon: &Lexicon, words: &[String], meter: &mut Meter) -> Metered<Vec<Edit>> {
    let mut edits = Edits { grammar, lexicon, all: Vec::new() };
    let fillers = fillers(grammar);
    for (at, word) in words.iter().enumerate() {
        edits.replacements(at, word, meter)?;
        for (rank, by) in &fillers {
            edits.add(REPLACE_BY_ANYTHING + rarity(*rank), Change::Replace(at, by.clone()));
        }
        edits.add(DELETE, Change::Delete(at));
    }
    // Where order is free any gap will do, so the ends come first with all the fillers.
    for (gap_rank, at) in (1..).zip([words.len()].into_iter().chain(0..words.len())) {
        for (rank, word) in &fillers {
            edits.add(INSERT + rarity(rank * gap_rank), Change::Insert(at, word.clone()));
        }
    }
    edits.moves(words.len());
    edits.all.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    Ok(edits.all)
}

fn rarity(rank: usize) -> f64 {
    0.05 * (rank as f64).log2()
}

struct Edits<'a> {
    grammar: &'a Grammar,
    lexicon: &'a Lexicon<'a>,
    all: Vec<Edit>,
}

impl Edits<'_> {
    fn add(&mut self, cost: f64, change: Change) {
        self.all.push(Edit { change, cost });
    }

    fn moves(&mut self, length: usize) {
        for start in 0..length {
            for end in start + 2..=length {
                for middle in start + 1..end {
                    let moved = (middle - start).min(end - middle);
                    if moved <= MOST_MOVED_WORDS {
                        let cost = MOVE + ONE_MORE * (moved - 1) as f64 + rarity(end - start - moved);
                        self.add(cost, Change::Exchange(start..middle, middle..end));
                    }
                }
                if end > start + 2 {
                    self.add(EXCHANGE + rarity(end - start), Change::Exchange(start..start + 1, end - 1..end));
                }
            }
        }
    }

    /// Other forms of the word, and the same form of a word of each other kind.
    fn replacements(&mut self, at: usize, word: &str, meter: &mut Meter) -> Metered<()> {
        let grammar = self.grammar;
        let (readings, enclitic) = readings(self.lexicon, word);
        for reading in &readings {
            let own = Features::of(grammar, grammar[reading.entry].result, reading.field);
            let mut offer = |cost: f64, entry: EntryId, field: u32| {
                let changed = own.distance(&Features::of(grammar, grammar[entry].result, field));
                if let Some(form) = single_word(grammar, entry, field).filter(|_| changed <= MOST_CHANGED_FEATURES) {
                    let cost = cost + ONE_MORE * changed.saturating_sub(1) as f64;
                    self.add(
                        cost,
                        Change::Replace(at, Newcomer { form: form + &enclitic, meant: Some((entry, field)) }),
                    );
                }
            };
            let category = grammar[grammar[reading.entry].result].category;
            for field in 0..grammar[category].fields.len() as u32 {
                meter.step()?;
                offer(REINFLECT, reading.entry, field);
            }
            let path = &grammar[category].fields[reading.field as usize].name;
            for (kind, other) in grammar.nonterminals().filter(|&(kind, _)| !grammar.entries_of(kind).is_empty()) {
                let field = grammar[other.category].fields.iter().position(|field| field.name == *path);
                let Some(field) = field.filter(|_| kind != grammar[reading.entry].result) else { continue };
                if let Some((entry, is_relative)) = most_alike(grammar, kind, field as u32, word, meter)? {
                    let stranger = if other.category == category { REPLACE_IN_CATEGORY } else { REPLACE_CATEGORY };
                    offer(if is_relative { REPLACE_BY_RELATIVE } else { stranger }, entry, field as u32);
                }
            }
        }
        Ok(())
    }
}

/// The first entry whose form shares the longest start with `word`, and whether they differ only in a short ending.
fn most_alike(
    grammar: &Grammar,
    kind: NonterminalId,
    field: u32,
    word: &str,
    meter: &mut Meter,
) -> Metered<Option<(EntryId, bool)>> {
    let mut best = None;
    for &entry in grammar.entries_of(kind) {
        meter.step()?;
        let Some(form) = single_word(grammar, entry, field).filter(|form| form != word) else { continue };
        let shared = form.chars().zip(word.chars()).take_while(|(a, b)| a == b).count();
        let [own, other] = [word, &form].map(|text| text.chars().count());
        let is_relative = shared >= 3 && shared == own.min(other) && own.abs_diff(other) <= 2;
        if best.is_none_or(|(most, _, _)| shared > most) {
            best = Some((shared, entry, is_relative));
        }
    }
    Ok(best.map(|(_, entry, is_relative)| (entry, is_relative)))
}

/// One word for each field of each kind of entry, and the words in rules. Large classes and first fields rank first.
fn fillers(grammar: &Grammar) -> Vec<(usize, Newcomer)> {
    let mut kinds: Vec<_> = grammar.nonterminals().map(|(kind, _)| kind).collect();
    kinds.sort_by_key(|&kind| std::cmp::Reverse(grammar.entries_of(kind).len()));
    let mut kinds_so_far = vec![0; grammar.categories().len()];
    let mut fillers = Vec::new();
    for kind in kinds {
        let category = grammar[kind].category;
        let entries =
            grammar.entries_of(kind).iter().filter(|&&entry| grammar[grammar[entry].function].guess.is_none());
        // A word with a full paradigm is a regular one, and among those the first is likely to be well known.
        let Some(&entry) = entries.take(8).min_by_key(|&&entry| !filled_fields(grammar, entry)) else { continue };
        kinds_so_far[category.index()] += 1;
        let forms = (0..grammar[category].fields.len() as u32).filter_map(|field| {
            Some(Newcomer { form: single_word(grammar, entry, field)?, meant: Some((entry, field)) })
        });
        fillers.extend((1..).zip(forms).map(|(rank, form)| (rank * kinds_so_far[category.index()], form)));
    }
    let words = grammar.words().filter(|(_, word)| !grammar.is_mark(word));
    fillers.extend((1..).zip(words.map(|(_, word)| Newcomer { form: word.to_owned(), meant: None })));
    fillers.sort_by_key(|&(rank, _)| rank);
    fillers.truncate(MOST_FILLERS);
    fillers
}

fn filled_fields(grammar: &Grammar, entry: EntryId) -> usize {
    let mut fields: Vec<u32> = grammar.forms(entry).map(|(field, _)| field).collect();
    fields.dedup();
    fields.len()
}

pub(super) fn single_word(grammar: &Grammar, entry: EntryId, field: u32) -> Option<String> {
    let is_guess = grammar[grammar[entry].function].guess.is_some();
    grammar.forms_of(entry, field).find(|form| !is_guess && !form.is_empty() && !form.contains(' '))
}
