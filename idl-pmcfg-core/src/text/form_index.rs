//! Finds entries by the first word of a form, without listing the forms of the whole lexicon.

use std::borrow::Cow;
use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::keys::Keys;
use super::spelling::fold;
use crate::grammar::lexicon::Cell;
use crate::grammar::marks::{self, Role};
use crate::grammar::{EntryId, Grammar, Guess};

pub(super) struct FormIndex<'g> {
    grammar: &'g Grammar,
    /// Keyed by the folded first word of the stem.
    stems: FxHashMap<Cow<'g, str>, Group>,
    /// Like `stems`, for the entries that guess, by what follows their open stem.
    guessing_stems: FxHashMap<Cow<'g, str>, Group>,
    led_by_marks: FxHashSet<(EntryId, Cell)>,
    /// Those forms, by their first other word.
    after_marks: FxHashMap<String, Vec<(EntryId, Cell)>>,
    /// Numbers the folded first words of the endings.
    ending_keys: Keys,
    key_of_ending: Vec<u32>,
    longest_stem: usize,
    longest_ending: usize,
    /// By folded word, the forms that have it after their first. Only a word that starts no form is looked for here.
    by_later_word: OnceLock<FxHashMap<String, Vec<(EntryId, Cell)>>>,
    /// The forms with marks, by how they are written, folded. Their words do not show that.
    by_writing: OnceLock<FxHashMap<String, Vec<(EntryId, Cell)>>>,
}

/// The entries with one stem. Their forms are sorted by ending when the stem is first met, so a large lexicon opens at
/// once and a crowded stem costs no more than a rare one.
#[derive(Default)]
struct Group {
    entries: SmallVec<[EntryId; 2]>,
    forms: OnceLock<Vec<(u32, EntryId, Cell)>>,
}

const NO_ENDING: u32 = 0;

/// The folded first word of a stem or an ending.
fn first_key<'t>(grammar: &Grammar, text: &'t str) -> Cow<'t, str> {
    match grammar.settings().printed(text.split(' ').next().unwrap_or(text)) {
        Cow::Borrowed(word) => fold(grammar.settings(), word),
        Cow::Owned(word) => Cow::Owned(fold(grammar.settings(), &word).into_owned()),
    }
}

impl<'g> FormIndex<'g> {
    pub(super) fn new(grammar: &'g Grammar, led_by_marks: &[(EntryId, Cell, Option<String>)]) -> Self {
        let key = |text| first_key(grammar, text);
        // Folding goes letter by letter, and most endings are ASCII, so most need only this table.
        let folded: Vec<_> =
            (0..0x80_u8).map(|byte| first_key(grammar, &char::from(byte).to_string()).into_owned()).collect();
        let mut ending_keys = Keys::with_capacity(grammar.tables.endings.len());
        ending_keys.add(|_| {});
        let key_of_ending = (grammar.tables.endings.iter())
            .map(|ending| {
                ending_keys.add(|text| match ending.is_ascii() {
                    true => ending
                        .bytes()
                        .take_while(|&byte| byte != b' ')
                        .for_each(|byte| *text += &folded[usize::from(byte)]),
                    false => *text += &key(ending),
                })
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
        let mut after_marks = FxHashMap::<_, Vec<_>>::default();
        for (entry, cell, word) in led_by_marks.iter().filter_map(|form| Some((form.0, form.1, form.2.as_ref()?))) {
            after_marks.entry(fold(grammar.settings(), word).into_owned()).or_default().push((entry, cell));
        }
        let lengths = stems.keys().chain(guessing_stems.keys()).map(|stem| stem.len());
        let longest_stem = lengths.chain(after_marks.keys().map(String::len)).max().unwrap_or(0);
        let longest_ending = ending_keys.longest();
        let by_later_word = OnceLock::new();
        Self {
            by_later_word,
            by_writing: OnceLock::new(),
            grammar,
            stems,
            guessing_stems,
            led_by_marks: led_by_marks.iter().map(|form| (form.0, form.1)).collect(),
            after_marks,
            ending_keys,
            key_of_ending,
            longest_stem,
            longest_ending,
        }
    }

    /// The forms whose first word folds to `key`.
    pub(super) fn forms(&self, key: &str) -> Vec<(EntryId, Cell)> {
        let mut forms = self.search(&self.stems, key);
        if !self.grammar.marks().is_empty() {
            // A text may hold the very characters that marks are written with.
            forms.retain(|form| !self.led_by_marks.contains(form));
            forms.extend(self.after_marks.get(key).into_iter().flatten());
        }
        forms
    }

    /// The forms with marks whose whole writing folds to `key`.
    pub(super) fn forms_with_marks(&self, key: &str) -> &[(EntryId, Cell)] {
        let index = self.by_writing.get_or_init(|| {
            let (grammar, mut index) = (self.grammar, FxHashMap::<_, Vec<_>>::default());
            for (entry, cell, form) in grammar.forms_with_marks() {
                let key = fold(grammar.settings(), &marks::written(&form)).into_owned();
                if grammar[grammar[entry].function].guess.is_none() && !key.is_empty() {
                    index.entry(key).or_default().push((entry, cell));
                }
            }
            index
        });
        index.get(key).map_or(&[], |forms| forms)
    }

    /// The forms of guessing entries that go on with `key` after their open stem.
    pub(super) fn guessing_forms(&self, key: &str) -> Vec<(EntryId, Cell)> {
        self.search(&self.guessing_stems, key)
    }

    /// The forms that have a word which folds to `key` after their first.
    pub(super) fn forms_going_on_with(&self, key: &str) -> &[(EntryId, Cell)] {
        let index = self.by_later_word.get_or_init(|| {
            let mut index = FxHashMap::<_, Vec<_>>::default();
            let has_space = |cells: &Vec<Cell>| cells.iter().any(|&cell| self.ending_has_space(cell));
            let has_space: Vec<bool> = self.grammar.tables.paradigms.iter().map(has_space).collect();
            let entries = self.grammar.entries().filter(|(_, entry)| self.grammar[entry.function].guess.is_none());
            for (id, _) in entries.filter(|(_, entry)| has_space[entry.paradigm as usize] || entry.stem.contains(' ')) {
                for &cell in self.grammar.cells(id) {
                    self.later_words(id, cell)
                        .into_iter()
                        .for_each(|word| index.entry(word).or_default().push((id, cell)));
                }
            }
            index
        });
        index.get(key).map_or(&[], |forms| forms)
    }

    /// The folded words that follow the first in a form.
    pub(super) fn later_words(&self, entry: EntryId, cell: Cell) -> Vec<String> {
        if !self.ending_has_space(cell) && !self.grammar[entry].stem.contains(' ') {
            return Vec::new();
        }
        let form = self.grammar.spell_with_marks(entry, cell);
        let words = form.split(' ').filter(|word| Role::of(word) == Role::Word);
        let key = |word| if self.grammar.is_mark(word) { word.into() } else { fold(self.grammar.settings(), word) };
        words.skip(1).map(|word| key(word).into_owned()).collect()
    }

    fn ending_has_space(&self, cell: Cell) -> bool {
        self.grammar.tables.endings.get(cell.ending as usize).is_some_and(|ending| ending.contains(' '))
    }

    /// No key is longer than this many bytes.
    pub(super) fn longest_form(&self) -> usize {
        self.longest_stem + self.longest_ending
    }

    fn search(&self, stems: &FxHashMap<Cow<'g, str>, Group>, key: &str) -> Vec<(EntryId, Cell)> {
        let mut found = Vec::new();
        for split in key.len().saturating_sub(self.longest_ending)..=key.len().min(self.longest_stem) {
            let Some((stem, ending)) = key.split_at_checked(split) else { continue };
            let Some(ending) = self.ending_keys.number(ending) else { continue };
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
