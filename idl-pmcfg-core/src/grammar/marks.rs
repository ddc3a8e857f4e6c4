//! What rules say about neighbouring words, written as special words.
//!
//! A *mark* is a word of a rule or a form that starts with one of Unicode's noncharacters, and takes no room in the
//! sentence. So [`Expr`] needs no more operators, and an entry's forms stay plain text.

use std::collections::BTreeSet;

use super::lexicon::Cell;
use super::{EntryId, Expr, ExprId, Grammar, Settings, Tables};

/// The words on its two sides are written with no space.
pub const BIND: char = '\u{fdd0}';
/// The same, but a space is accepted.
pub const SOFT_BIND: char = '\u{fdd3}';
/// The same, and a space is written.
pub const SOFT_SPACE: char = '\u{fdd4}';
/// Starts the condition of a case of `pre`, after the words of that case. Its prefixes follow, and then [`END`].
pub const AFTER: char = '\u{fdd5}';
/// The same for a case without words.
pub const LONE: char = '\u{fdd6}';
/// Comes before a prefix of the case. The next word must have one of these, if there are any.
pub const WANTED: char = '\u{fdd7}';
/// Comes before a prefix of an earlier case. The next word must have none of these.
pub const REFUSED: char = '\u{fdd8}';
/// Ends a condition.
pub const END: char = '\u{fdd9}';
/// The third operand of an interleave that stands for `Predef.second` of the first two.
pub(crate) const SECOND: &str = "\u{fdda}";

/// What a word of a string does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Role {
    /// It is written.
    Word,
    /// It binds its neighbours, perhaps softly.
    Joint,
    /// It is a condition on the next word, and stays with the word before it.
    After,
    /// It is a condition on the next word, and a block of its own.
    Lone,
}

impl Role {
    /// The role of a word of a rule or a form.
    #[inline]
    pub fn of(word: &str) -> Self {
        match word.chars().next() {
            Some(BIND | SOFT_BIND | SOFT_SPACE) => Self::Joint,
            Some(AFTER) => Self::After,
            Some(LONE | '\u{fdda}') => Self::Lone,
            _ => Self::Word,
        }
    }
}

/// The prefixes of a condition, each with whether it is wanted.
pub fn prefixes(condition: &str) -> impl Iterator<Item = (bool, &str)> {
    condition.match_indices([WANTED, REFUSED]).map(|(at, sign)| {
        let rest = &condition[at + sign.len()..];
        (sign.starts_with(WANTED), rest.split([WANTED, REFUSED, END]).next().unwrap_or(rest))
    })
}

/// Whether a condition holds before a word, of which `starts` says whether it has a prefix.
pub fn allows(condition: &str, starts: impl Fn(&str) -> bool) -> bool {
    let of_kind = |is_wanted| prefixes(condition).filter(move |one| one.0 == is_wanted).map(|one| one.1);
    !of_kind(false).any(&starts) && (of_kind(true).next().is_none() || of_kind(true).any(&starts))
}

/// A mark as people should see it, or `None` for any other word.
pub fn name(word: &str) -> Option<String> {
    Some(match word.chars().next()? {
        BIND => "BIND".to_owned(),
        SOFT_BIND => "SOFT_BIND".to_owned(),
        SOFT_SPACE => "SOFT_SPACE".to_owned(),
        AFTER | LONE => {
            let wanted: Vec<_> = prefixes(word).filter(|one| one.0).map(|one| format!("\"{}\"", one.1)).collect();
            format!("pre {}", if wanted.is_empty() { "_".to_owned() } else { wanted.join("|") })
        }
        _ => return None,
    })
}

/// A form as it is written: without its marks, and with no space where they bind.
pub fn written(form: &str) -> String {
    let (mut written, mut is_bound) = (String::new(), false);
    for word in form.split_whitespace() {
        if Role::of(word) == Role::Word {
            written.extend((!is_bound && !written.is_empty()).then_some(' '));
            written += word;
            is_bound = false;
        } else {
            is_bound |= word.starts_with([BIND, SOFT_BIND]);
        }
    }
    written
}

impl Settings {
    /// The index of a mark, or of punctuation that the grammar names, among all that it has.
    pub(crate) fn mark(&self, word: &str) -> Option<usize> {
        self.marks.binary_search_by(|mark| mark.as_str().cmp(word)).ok()
    }
}

impl Grammar {
    /// Its marks and the punctuation that it names, sorted. Most grammars have none. A parse heeds only
    /// [those within its reach](Self::marks_from).
    #[doc(hidden)]
    pub fn marks(&self) -> &[String] {
        &self.settings().marks
    }

    /// Whether a word is one of the [`marks`](Self::marks).
    #[doc(hidden)]
    pub fn is_mark(&self, word: &str) -> bool {
        self.settings().mark(word).is_some()
    }

    /// Whether it uses `Predef.second`.
    #[doc(hidden)]
    pub fn has_clitics(&self) -> bool {
        self.is_mark(SECOND)
    }

    /// The host and the clitic, if an expression stands for `Predef.second`.
    #[doc(hidden)]
    pub fn second(&self, expr: ExprId) -> Option<[ExprId; 2]> {
        let Expr::Interleave(operands) = &self[expr] else { return None };
        let &[host, clitic, last] = &operands[..] else { return None };
        matches!(self[last], Expr::Word(word) if &self[word] == SECOND && self.has_clitics()).then_some([host, clitic])
    }

    /// Like [`forms_of`](Self::forms_of), with the marks left in.
    #[doc(hidden)]
    pub fn marked_forms_of(&self, entry: EntryId, field: u32) -> impl Iterator<Item = String> {
        self.cells_of(entry, field).iter().map(move |&cell| self.spell_with_marks(entry, cell))
    }

    /// The forms that have a mark or named punctuation, spelt with them.
    pub(crate) fn forms_with_marks(&self) -> Vec<(EntryId, Cell, String)> {
        let entries = if self.marks().is_empty() { Vec::new() } else { self.tables.entries_with_signs() };
        let cells = entries.into_iter().flat_map(|id| self.cells(id).iter().map(move |&cell| (id, cell)));
        let forms = cells.map(|(id, cell)| (id, cell, self.spell_with_marks(id, cell)));
        forms.filter(|form| form.2.split(' ').any(|word| self.is_mark(word))).collect()
    }

    /// The forms that start with a mark or with named punctuation, each with its first other word.
    pub(crate) fn forms_led_by_marks(&self) -> Vec<(EntryId, Cell, Option<String>)> {
        let mut forms = self.forms_with_marks();
        forms.retain(|(id, _, form)| {
            self[self[*id].function].guess.is_none() && form.split(' ').next().is_some_and(|first| self.is_mark(first))
        });
        let first_word = |form: &str| form.split(' ').find(|word| !self.is_mark(word)).map(str::to_owned);
        forms.into_iter().map(|(id, cell, form)| (id, cell, first_word(&form))).collect()
    }
}

impl Tables {
    /// The entries that have a character of a mark or of punctuation, found without spelling their forms.
    fn entries_with_signs(&self) -> Vec<EntryId> {
        let is_sign = |sign: char| {
            (BIND..=END).contains(&sign) || !sign.is_ascii_lowercase() && self.settings.punctuation.contains(sign)
        };
        let endings: Vec<bool> = self.endings.iter().map(|ending| ending.contains(is_sign)).collect();
        let has_sign = |cells: &Vec<Cell>| cells.iter().any(|cell| endings.get(cell.ending as usize) == Some(&true));
        let paradigms: Vec<bool> = self.paradigms.iter().map(has_sign).collect();
        let entries = self.entries.iter().enumerate();
        let found = entries.filter(|(_, entry)| paradigms[entry.paradigm as usize] || entry.stem.contains(is_sign));
        found.map(|(index, _)| EntryId::at(index)).collect()
    }

    pub(super) fn find_marks(&self) -> Vec<String> {
        let is_punctuation = |sign: char| self.settings.punctuation.contains(sign);
        let mut marks = BTreeSet::new();
        let mut add = |text: &str| {
            let is_mark = |word: &&str| Role::of(word) != Role::Word || word.chars().all(is_punctuation);
            marks.extend(text.split_whitespace().filter(is_mark).map(str::to_owned));
        };
        self.words.iter().for_each(|word| add(word));
        for entry in self.entries_with_signs().into_iter().map(|id| &self.entries[id.index()]) {
            // The open stem of a guess is no punctuation.
            let guesses = self.functions.get(entry.function.index()).is_some_and(|function| function.guess.is_some());
            let stem = if guesses { format!("x{}", entry.stem) } else { entry.stem.to_string() };
            let cells = self.paradigms[entry.paradigm as usize].iter();
            for ending in cells.filter_map(|cell| self.endings.get(cell.ending as usize)) {
                add(&self.settings.printed(&[&stem, &**ending].concat()));
            }
        }
        marks.into_iter().collect()
    }
}
