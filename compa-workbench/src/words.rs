//! Numbers words as they are met.

use idl_pmcfg_core::grammar::marks::Role;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// An index into [`Words`].
pub(crate) type Word = u32;

#[derive(Default)]
pub(crate) struct Words(IndexSet<Box<str>, FxBuildHasher>);

impl Words {
    pub(crate) fn word(&mut self, text: &str) -> Word {
        self.0.get_index_of(text).unwrap_or_else(|| self.0.insert_full(text.into()).0) as Word
    }

    pub(crate) fn text(&self, word: Word) -> &str {
        &self.0[word as usize]
    }

    pub(crate) fn role(&self, word: Word) -> Role {
        Role::of(self.text(word))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Word, &str)> {
        (0..).zip(self.0.iter().map(|text| &**text))
    }
}
