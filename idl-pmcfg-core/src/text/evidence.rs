//! Weighs a word's readings by the letters that look-up passes over, such as a macron.
//!
//! A letter that the text prints speaks against the readings that lack it, but only if another reading has it. So a
//! lexicon need mark only the letters that tell readings apart. An entry with no marks at all is never judged by them.

use super::splitter::Match;
use super::{Lexicon, Reading};

/// What it costs a reading to lack a letter of the ending, and one of the stem, where the lexicon has fewer marks.
/// The first must outweigh a network that is sure of another reading.
const ENDING_COST: f32 = 24.0;
const STEM_COST: f32 = 4.0;
const ENDING_LETTERS: usize = 4;

impl Lexicon<'_> {
    pub(super) fn weigh_by_letters(&self, word: &str, matches: &mut [Match]) {
        let evidence = &self.grammar.settings().evidence;
        let wanted = |letter: char| evidence.iter().find(|pair| pair.0 == letter).map(|pair| &*pair.1);
        if matches.len() < 2
            || word.len() > 4 * self.index.longest_form()
            || word.chars().all(|letter| wanted(letter).is_none())
        {
            return;
        }
        let forms: Vec<_> = matches.iter().map(|found| found.reading.form_in_full(self.grammar)).collect();
        for (at, letter, wanted) in word.char_indices().filter_map(|(at, letter)| Some((at, letter, wanted(letter)?))) {
            let offset = self.fold(&word[..at]).len();
            let fits = |form: &String| {
                self.letter_at(form, offset).is_some_and(|own| own == wanted || own.starts_with(letter))
            };
            let fitting: Vec<bool> = forms.iter().map(fits).collect();
            let needs_marks = !wanted.starts_with(letter);
            let cost = if word[at..].chars().count() <= ENDING_LETTERS { ENDING_COST } else { STEM_COST };
            for (found, _) in matches.iter_mut().zip(&fitting).filter(|(_, fits)| !**fits && fitting.contains(&true)) {
                found.cost += if !needs_marks || self.has_marks(&found.reading) { cost } else { 0.0 };
            }
        }
    }

    /// The letter of a form that folds to a given place, in its small form and with the unprinted signs after it.
    fn letter_at(&self, form: &str, offset: usize) -> Option<String> {
        let is_unprinted = |sign: &char| self.grammar.settings().unprinted.contains(*sign);
        let mut folded = 0;
        for (at, letter) in form.char_indices().filter(|letter| !is_unprinted(&letter.1)) {
            let end = at + letter.len_utf8();
            if folded == offset {
                return Some(letter.to_lowercase().chain(form[end..].chars().take_while(is_unprinted)).collect());
            }
            folded += self.fold(&form[at..end]).len();
        }
        None
    }

    fn has_marks(&self, reading: &Reading) -> bool {
        let grammar = self.grammar;
        let is_marked = |sign: char| !sign.is_ascii() || grammar.settings().unprinted.contains(sign);
        grammar.cells(reading.entry).iter().any(|&cell| grammar.spell_in_full(reading.entry, cell).contains(is_marked))
    }
}
