//! The fewest words inside and around each phrase, by Knuth's and Dijkstra's algorithms.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Demand, ROOT};

/// The length of what has no derivation, or one too long to count.
pub(crate) const NEVER: usize = usize::MAX;

impl Demand<'_> {
    /// Fills in the lengths, and drops the productions that no sentence has.
    pub(super) fn measure(&mut self) {
        self.phrases.iter_mut().for_each(|phrase| (phrase.inside, phrase.outside) = (NEVER, NEVER));
        self.measure_inside();
        self.list_productions();
        self.measure_outside();

        let mut kept = Vec::new();
        for (index, production) in std::mem::take(&mut self.productions).into_iter().enumerate() {
            if self.phrases[production.result].outside != NEVER && self.inside(&production) != NEVER {
                kept.push(index);
                self.productions.push(production);
            }
        }
        for phrase in &mut self.phrases {
            phrase.way_out = phrase.way_out.and_then(|index| kept.binary_search(&index).ok());
            if phrase.outside == NEVER {
                phrase.entries.clear();
            }
        }
        self.list_productions();
    }

    /// By phrase, each production that has it as an argument, with its place there.
    pub(crate) fn users(&self) -> Vec<Vec<(usize, usize)>> {
        let mut users = vec![Vec::new(); self.phrases.len()];
        for (index, production) in self.productions.iter().enumerate() {
            production.args.iter().enumerate().for_each(|(place, &(_, arg))| users[arg].push((index, place)));
        }
        users
    }

    fn list_productions(&mut self) {
        self.phrases.iter_mut().for_each(|phrase| phrase.productions.clear());
        for (index, production) in self.productions.iter().enumerate() {
            self.phrases[production.result].productions.push(index);
        }
    }

    fn measure_inside(&mut self) {
        let users = self.users();
        let mut unmeasured: Vec<usize> = self.productions.iter().map(|production| production.args.len()).collect();
        let mut queue = BinaryHeap::new();
        for (id, phrase) in self.phrases.iter().enumerate() {
            queue.extend(phrase.entries.iter().map(|&(_, words)| words).min().map(|words| Reverse((words, id, None))));
        }
        for (index, production) in self.productions.iter().enumerate().filter(|&(index, _)| unmeasured[index] == 0) {
            queue.push(Reverse((production.own_words, production.result, Some(index))));
        }
        while let Some(Reverse((words, id, way_out))) = queue.pop() {
            if words >= self.phrases[id].inside {
                continue;
            }
            (self.phrases[id].inside, self.phrases[id].way_out) = (words, way_out);
            for &(index, _) in &users[id] {
                unmeasured[index] -= 1;
                let production = &self.productions[index];
                if unmeasured[index] == 0 && self.phrases[production.result].inside == NEVER {
                    queue.push(Reverse((self.inside(production), production.result, Some(index))));
                }
            }
        }
    }

    fn measure_outside(&mut self) {
        let mut queue = BinaryHeap::from([Reverse((0, ROOT))]);
        self.phrases[ROOT].outside = 0;
        while let Some(Reverse((around, id))) = queue.pop() {
            if around > self.phrases[id].outside {
                continue;
            }
            for index in self.phrases[id].productions.clone() {
                let production = &self.productions[index];
                let sentence = around.saturating_add(self.inside(production));
                for &(_, arg) in production.args.iter().filter(|_| sentence != NEVER) {
                    let phrase = &mut self.phrases[arg];
                    if sentence - phrase.inside < phrase.outside {
                        phrase.outside = sentence - phrase.inside;
                        queue.push(Reverse((phrase.outside, arg)));
                    }
                }
            }
        }
    }
}
