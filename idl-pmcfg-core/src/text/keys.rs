//! Numbers texts without an allocation for each, since a lexicon may open with a hundred thousand.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;
use rustc_hash::FxBuildHasher;

pub(super) struct Keys {
    text: String,
    /// Where each key starts in `text`, and then where the last ends.
    edges: Vec<usize>,
    numbers: HashTable<u32>,
}

impl Keys {
    pub(super) fn with_capacity(keys: usize) -> Self {
        Self { text: String::new(), edges: vec![0], numbers: HashTable::with_capacity(keys) }
    }

    /// The number of the key that `write` appends, counted from 0 in the order in which they first come.
    pub(super) fn add(&mut self, write: impl FnOnce(&mut String)) -> u32 {
        let (start, Self { text, edges, numbers }) = (self.text.len(), self);
        write(text);
        let key = |&number: &u32| &text[edges[number as usize]..edges[number as usize + 1]];
        let (new, hash) = (&text[start..], |key| FxBuildHasher.hash_one(key));
        match numbers.entry(hash(new), |number| key(number) == new, |number| hash(key(number))) {
            Entry::Occupied(known) => {
                text.truncate(start);
                *known.get()
            }
            Entry::Vacant(room) => {
                edges.push(text.len());
                *room.insert(edges.len() as u32 - 2).get()
            }
        }
    }

    pub(super) fn number(&self, key: &str) -> Option<u32> {
        let is_it = |&number: &u32| self.text[self.edges[number as usize]..self.edges[number as usize + 1]] == *key;
        self.numbers.find(FxBuildHasher.hash_one(key), is_it).copied()
    }

    /// In bytes.
    pub(super) fn longest(&self) -> usize {
        self.edges.windows(2).map(|edges| edges[1] - edges[0]).max().unwrap_or(0)
    }
}
