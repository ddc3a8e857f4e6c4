//! Finds a word under the other spellings that the grammar declares.

use super::spelling::fold;
use super::{Lexicon, Reading};
use crate::grammar::Settings;

/// A word with more places to change is none that the lexicon has.
const MOST_SITES: usize = 24;
/// The most changes to a word that has no reading as it stands. One that has any gets a single change.
const MOST_CHANGES: usize = 3;

/// One of the grammar's `respellings`, folded.
pub(super) struct Respelling {
    written: String,
    meant: String,
    at_start: bool,
    at_end: bool,
    is_rare: bool,
}

impl Respelling {
    pub(super) fn all(settings: &Settings) -> Vec<Self> {
        let lists = [(&settings.respellings, false), (&settings.rare_respellings, true)].into_iter();
        lists.flat_map(|(list, is_rare)| list.iter().map(move |pair| Self::new(settings, pair, is_rare))).collect()
    }

    fn new(settings: &Settings, (written, meant): &(String, String), is_rare: bool) -> Self {
        let (at_start, at_end) = (written.starts_with('^'), written.ends_with('$'));
        let [written, meant] = [written.trim_matches(['^', '$']), meant].map(|text| fold(settings, text).into_owned());
        Self { written, meant, at_start, at_end, is_rare }
    }

    fn applies(&self, key: &str, at: usize) -> bool {
        key[at..]
            .strip_prefix(&self.written)
            .is_some_and(|rest| (at == 0 || !self.at_start) && (rest.is_empty() || !self.at_end))
    }
}

impl Lexicon<'_> {
    /// The readings of a folded word after the fewest changes that give it any, and the number of those.
    pub(super) fn respell(&self, key: &str, is_known: bool) -> (Vec<Reading>, usize) {
        let rules = || self.respellings.iter().filter(move |rule| !(is_known && rule.is_rare));
        let places = key.char_indices().map(|letter| letter.0).chain([key.len()]);
        let applying = |at| rules().filter(move |rule| rule.applies(key, at)).map(move |rule| (at, rule));
        let sites: Vec<_> = places.flat_map(applying).take(MOST_SITES + 1).collect();
        if sites.len() > MOST_SITES || key.len() > 2 * self.index.longest_form() {
            return (Vec::new(), 0);
        }
        // Each is the start of a new spelling, with how far it has got in `key` and in `sites`.
        let mut starts = vec![(String::new(), 0, 0)];
        for changes in 1..=if is_known { 1 } else { MOST_CHANGES } {
            let mut longer = Vec::new();
            for (start, done, next) in starts {
                for (index, &(at, rule)) in sites.iter().enumerate().skip(next).filter(|site| site.1.0 >= done) {
                    longer.push(([&start, &key[done..at], &rule.meant].concat(), at + rule.written.len(), index + 1));
                }
            }
            let mut spellings: Vec<_> = longer.iter().map(|(start, done, _)| [start, &key[*done..]].concat()).collect();
            spellings.sort_unstable();
            spellings.dedup();
            let forms =
                spellings.iter().filter(|spelling| *spelling != key).flat_map(|spelling| self.index.forms(spelling));
            let readings: Vec<_> = forms.map(|(entry, cell)| Reading::new(entry, cell, None)).collect();
            if !readings.is_empty() {
                return (readings, changes);
            }
            starts = longer;
        }
        (Vec::new(), 0)
    }
}
