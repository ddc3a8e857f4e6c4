//! Finds the grammar's enclitics at the end of a token.

use std::ops::Range;

use super::Lexicon;

/// The most enclitics on one word.
const MOST_IN_A_ROW: usize = 8;

/// An enclitic in a token, after which come only others.
#[derive(Clone)]
pub(super) struct Enclitic<'g> {
    pub(super) bytes: Range<usize>,
    /// As the grammar's flag spells it.
    pub(super) name: &'g str,
    /// Whether it is the longest that ends here, and so is each after it.
    pub(super) is_greedy: bool,
}

impl<'g> Lexicon<'g> {
    /// Whether the parser may take a word for anything but the grammar's words that fold like it: for an enclitic, for
    /// several words, or for another spelling.
    pub fn may_rewrite(&self, word: &str) -> bool {
        let settings = self.grammar.settings();
        let is_cut_at = |letter| settings.punctuation.contains(letter) || settings.spaces.contains(letter);
        let has_other_spellings =
            !settings.contractions.is_empty() || !self.respellings.is_empty() || !settings.evidence.is_empty();
        has_other_spellings
            || word.contains(is_cut_at)
            || self.enclitic_named(word).is_some()
            || !self.enclitics_of(word).is_empty()
    }

    /// The declared enclitic that is spelt so, if the grammar has a word for it.
    pub(crate) fn enclitic_named(&self, text: &str) -> Option<&'g str> {
        let key = self.fold(text);
        self.enclitics.iter().find(|enclitic| enclitic.0 == key).map(|enclitic| enclitic.1)
    }

    /// Where a token's ending starts, if something comes before it.
    pub(super) fn start_of_ending(&self, token: &str, ending: &str) -> Option<usize> {
        let (key, starts) = (self.fold(ending), token.char_indices().rev().take(2 * ending.len()));
        starts.map(|letter| letter.0).find(|&start| start > 0 && self.fold(&token[start..]) == key)
    }

    /// Every enclitic that leaves something before it, whether or not that is a word. The last come first.
    pub(super) fn enclitics_of(&self, token: &str) -> Vec<Enclitic<'g>> {
        // A letter may be written with a mark that folding drops.
        let most_letters = 2 * self.enclitics.iter().map(|enclitic| enclitic.0.len()).max().unwrap_or(0);
        let (mut found, mut ends) = (Vec::<Enclitic>::new(), vec![(token.len(), 0, true)]);
        let mut done = 0;
        while let Some(&(end, later, mut is_greedy)) = ends.get(done).filter(|end| end.1 < MOST_IN_A_ROW) {
            done += 1;
            let first = token[..end].char_indices().rev().take(most_letters).last().map_or(end, |letter| letter.0);
            for (start, letter) in token[first..end].char_indices().map(|(at, letter)| (first + at, letter)) {
                let Some(name) = self.enclitic_named(&token[start..end]).filter(|_| start > 0) else { continue };
                if self.fold(letter.encode_utf8(&mut [0; 4])).is_empty() {
                    continue;
                }
                found.push(Enclitic { bytes: start..end, name, is_greedy });
                if ends.iter().all(|known| known.0 != start) {
                    ends.push((start, later + 1, is_greedy));
                }
                is_greedy = false;
            }
        }
        found
    }
}

/// The fewest of some enclitics that lead from a place to the end of their token.
pub(super) fn row_from<'a, 'g>(start: usize, all: &'a [Enclitic<'g>]) -> impl Iterator<Item = &'a Enclitic<'g>> {
    let at = |start: usize| all.iter().find(|enclitic| enclitic.bytes.start == start);
    std::iter::successors(at(start), move |enclitic| at(enclitic.bytes.end))
}
