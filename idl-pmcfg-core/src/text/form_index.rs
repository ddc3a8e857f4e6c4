//! Finds entries by the first word of a form, without listing the forms of the whole lexicon.

use std::borrow::Cow;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::spelling::fold;
use crate::grammar::lexicon::Cell;
use crate::grammar::{EntryId, Grammar, Guess};

pub(super) struct FormIndex<'g> {
    grammar: &'g Grammar,
    /// Keyed by the folded first word of the stem.
    stems: FxHashMap<Cow<'g, str>, Group>,
    /// Like `stems`, for the entries that guess, by what follows their open stem.
    guessing_stems: FxHashMap<Cow<'g, str>, Group>,
    /// Numbers the folded first words of the endings.
    ending_keys: FxHashMap<Cow<'g, str>, u32>,
    key_of_ending: Vec<u32>,
    longest_stem: usize,
    longest_ending: usize,
}

/// The entries with one stem. Their forms are sorted by ending when the stem is first met, so a large lexicon opens at
/// once and a crowded stem costs no more than a rare one.
#[derive(Default)]
struct Group {
    entries: SmallVec<[EntryId; 2]>,
    forms: OnceLock<Vec<(u32, EntryId, Cell)>>,
}

const NO_ENDING: u32 = 0;

impl<'g> FormIndex<'g> {
    pub(super) fn new(grammar: &'g Grammar) -> Self {
        let key = |text: &'g str| fold(grammar.settings(), text.split(' ').next().unwrap_or(text));
        let mut ending_keys = FxHashMap::from_iter([(Cow::Borrowed(""), NO_ENDING)]);
        ending_keys.reserve(grammar.tables.endings.len());
        let key_of_ending = (grammar.tables.endings.iter())
            .map(|ending| {
                let next = ending_keys.len() as u32;
                *ending_keys.entry(key(ending)).or_insert(next)
            })
            .collect();
        let [mut stems, mut guessing_stems] = [(); 2].map(|()| FxHashMap::<_, Group>::default());
        stems.reserve(grammar.entries().len());
        for (id, entry) in grammar.entries() {
            let group = match grammar[entry.function].guess {
                Some(_) => guessing_stems.entry(key(entry.stem.strip_prefix(Guess::STEM).unwrap_or(""))),
                None => stems.entry(key(&entry.stem)),
            };
            group.or_default().entries.push(id);
        }
        let longest_stem = stems.keys().chain(guessing_stems.keys()).map(|stem| stem.len()).max().unwrap_or(0);
        let longest_ending = ending_keys.keys().map(|ending| ending.len()).max().unwrap_or(0);
        Self { grammar, stems, guessing_stems, ending_keys, key_of_ending, longest_stem, longest_ending }
    }

    /// The forms whose first word folds to `key`.
    pub(super) fn forms(&self, key: &str) -> Vec<(EntryId, Cell)> {
        self.search(&self.stems, key)
    }

    /// The forms of guessing entries that go on with `key` after their open stem.
    pub(super) fn guessing_forms(&self, key: &str) -> Vec<(EntryId, Cell)> {
        self.search(&self.guessing_stems, key)
    }

    /// No key is longer than this many bytes.
    pub(super) fn longest_form(&self) -> usize {
        self.longest_stem + self.longest_ending
    }

    fn search(&self, stems: &FxHashMap<Cow<'g, str>, Group>, key: &str) -> Vec<(EntryId, Cell)> {
        let mut found = Vec::new();
        for split in key.len().saturating_sub(self.longest_ending)..=key.len().min(self.longest_stem) {
            let Some((stem, ending)) = key.split_at_checked(split) else { continue };
            let Some(&ending) = self.ending_keys.get(ending) else { continue };
            let Some(group) = stems.get(stem) else { continue };
            let forms = group.forms.get_or_init(|| self.sort_forms(&group.entries));
            let from_here = &forms[forms.partition_point(|form| form.0 < ending)..];
            found.extend(from_here.iter().take_while(|form| form.0 == ending).map(|&(_, entry, cell)| (entry, cell)));
        }
        found.sort_by_key(|&(entry, cell)| (entry, cell.field));
        found
    }

    fn sort_forms(&self, entries: &[EntryId]) -> Vec<(u32, EntryId, Cell)> {
        let mut forms = Vec::new();
        for &entry in entries {
            let first_word_ends_in_stem = self.grammar[entry].stem.contains(' ');
            forms.extend(self.grammar.cells(entry).iter().filter_map(|&cell| {
                let ending = *self.key_of_ending.get(cell.ending as usize)?;
                Some((if first_word_ends_in_stem { NO_ENDING } else { ending }, entry, cell))
            }));
        }
        forms.sort_by_key(|form| form.0);
        forms
    }
}
