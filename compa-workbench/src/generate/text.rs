//! Strings that remember their blocks, and the operators on them (Hublet 2022, Definitions 2 and 3).

use idl_pmcfg_core::Meter;
use rustc_hash::FxHashSet;

use crate::budget::{Metered, Steps};
use crate::demand::Demand;
use crate::words::{Word, Words};

/// A word, and whether a lock ties it to the word before.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Token(u32);

impl Token {
    pub(super) fn free(word: Word) -> Self {
        Self(word << 1)
    }

    pub(super) fn word(self) -> Word {
        self.0 >> 1
    }

    fn is_tied(self) -> bool {
        self.0 & 1 == 1
    }
}

pub(super) type Text = Vec<Token>;

/// What a text costs in a set.
pub(super) fn bytes(text: &[Token]) -> usize {
    56 + size_of_val(text)
}

pub(super) fn read(form: &str, words: &mut Words) -> Text {
    form.split_whitespace().map(|word| Token::free(words.word(word))).collect()
}

pub(super) fn write(text: &[Token], demand: &Demand) -> Option<String> {
    crate::wording::sentence(demand.grammar, text.iter().map(|token| demand.shapes.words.text(token.word())))
}

pub(super) fn lock(mut text: Text) -> Text {
    text.iter_mut().skip(1).for_each(|token| token.0 |= 1);
    text
}

pub(super) fn blocks(text: &[Token]) -> impl Iterator<Item = &[Token]> {
    text.chunk_by(|_, next| next.is_tied())
}

/// All the distinct interleavings. Equal prefixes merge on the way, so repeated words cost little.
pub(super) fn interleavings(left: &[Token], right: &[Token], meter: &mut Meter) -> Metered<FxHashSet<Text>> {
    let right: Vec<&[Token]> = blocks(right).collect();
    // Cell j holds the interleavings of the left blocks so far with the first j right blocks.
    let mut row: Vec<FxHashSet<Text>> = Vec::new();
    for taken in 0..=right.len() {
        row.push(FxHashSet::from_iter([right[..taken].concat()]));
    }
    for block in blocks(left) {
        let mut held = 0;
        for taken in 0..=right.len() {
            let mut cell = FxHashSet::default();
            let after_left = row[taken].iter().map(|prefix| (prefix, block));
            let after_right = taken.checked_sub(1).into_iter().flat_map(|last| {
                let block = right[last];
                row[last].iter().map(move |prefix| (prefix, block))
            });
            for (prefix, block) in after_left.chain(after_right) {
                held += 2 * bytes(prefix);
                meter.hold(held)?;
                cell.insert([prefix, block].concat());
            }
            row[taken] = cell;
        }
    }
    Ok(row.pop().unwrap_or_default())
}
