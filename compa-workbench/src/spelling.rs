//! Finds the known names or words that are nearest to a misspelt one.

use std::collections::BTreeSet;

/// Collects the candidates that are fewest slips away from what was typed, if that is few for its length.
pub(crate) struct Nearest {
    typed: String,
    length: usize,
    letters: u64,
    fewest: usize,
    found: BTreeSet<String>,
}

impl Nearest {
    pub(crate) fn to(typed: &str) -> Self {
        const MOST_SLIPS: usize = 3;
        let length = typed.chars().count();
        let fewest = (length / 3).clamp(1, MOST_SLIPS);
        Self { typed: typed.to_owned(), length, letters: letters(typed), fewest, found: BTreeSet::new() }
    }

    /// Compares `key`, which is `candidate` without the differences that do not count.
    pub(crate) fn offer(&mut self, key: &str, candidate: &str) {
        // The distance takes quadratic time, and most of a lexicon is ruled out without it.
        const LONGEST: usize = 100;
        let is_far = self.length > LONGEST
            || key.chars().count().abs_diff(self.length) > self.fewest
            || (letters(key) ^ self.letters).count_ones() as usize > 2 * self.fewest;
        if is_far {
            return;
        }
        let slips = strsim::osa_distance(&self.typed, key);
        if slips < self.fewest {
            self.fewest = slips;
            self.found.clear();
        }
        if slips == self.fewest && slips < self.length {
            self.found.insert(candidate.to_owned());
        }
    }

    /// In alphabetical order.
    pub(crate) fn finish(self) -> Vec<String> {
        self.found.into_iter().collect()
    }
}

fn letters(word: &str) -> u64 {
    word.chars().fold(0, |set, letter| set | 1 << (letter as u32 % 64))
}

/// The end of a message about an unknown name.
pub(crate) fn did_you_mean<'a>(typed: &str, names: impl IntoIterator<Item = &'a str>) -> String {
    let mut nearest = Nearest::to(&typed.to_lowercase());
    names.into_iter().for_each(|name| nearest.offer(&name.to_lowercase(), name));
    nearest.finish().first().map_or_else(String::new, |name| format!("; did you mean `{name}`?"))
}
