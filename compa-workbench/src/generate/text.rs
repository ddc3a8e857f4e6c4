//! Strings that remember their blocks, and the operators on them (Hublet 2022, Definitions 2 and 3).

use idl_pmcfg_core::Meter;
use idl_pmcfg_core::grammar::marks::{self, Role};
use idl_pmcfg_core::grammar::strings::{self, Link, Token as _};
pub(super) use idl_pmcfg_core::grammar::strings::{concat, lock, second};
use idl_pmcfg_core::grammar::{Expr, Grammar};
use rustc_hash::FxHashSet;

use crate::budget::{Metered, Steps};
use crate::demand::Demand;
use crate::words::{Word, Words};

/// A word or a mark, with two bits for its role and two for its link.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Token(u32);

impl Token {
    pub(super) fn free(word: Word, words: &Words) -> Self {
        Self(word << 4 | (words.role(word) as u32) << 2)
    }

    pub(super) fn word(self) -> Word {
        self.0 >> 4
    }
}

impl strings::Token for Token {
    fn role(self) -> Role {
        [Role::Word, Role::Joint, Role::After, Role::Lone][self.0 as usize >> 2 & 3]
    }

    fn link(self) -> Link {
        [Link::Free, Link::Locked, Link::Joined, Link::Joined][self.0 as usize & 3]
    }

    fn linked(self, link: Link) -> Self {
        Self(self.0 & !3 | link as u32)
    }
}

pub(super) type Text = Vec<Token>;

/// What a text costs in a set.
pub(super) fn bytes(text: &[Token]) -> usize {
    56 + size_of_val(text)
}

pub(super) fn read(form: &str, words: &mut Words) -> Text {
    form.split_whitespace().fold(Text::new(), |text, word| concat(&text, &[Token::free(words.word(word), words)]))
}

/// The number of its words. Those that are glued together count apart.
pub(super) fn length(text: &[Token]) -> usize {
    text.iter().filter(|token| token.is_word()).count()
}

pub(super) fn write(text: &[Token], demand: &Demand) -> Option<String> {
    crate::wording::sentence(demand.grammar, text.iter().map(|token| demand.shapes.words.text(token.word())))
}

/// The least link that nothing in a grammar can come into.
pub(super) fn final_link(grammar: &Grammar) -> Link {
    match grammar.exprs().any(|(_, expr)| matches!(expr, Expr::Interleave(_))) {
        _ if grammar.has_clitics() => Link::Joined,
        true => Link::Locked,
        false => Link::Free,
    }
}

/// Whether a form of a `pre` stands before the wrong word for good. Left to the end, the wrong forms would multiply.
pub(super) fn is_doomed(text: &[Token], final_link: Link, demand: &Demand) -> bool {
    let spelt = |token: &Token| demand.shapes.words.text(token.word());
    let fails = |(at, condition): (usize, &Token)| {
        let next = text[at + 1..].iter().take_while(|token| token.link() >= final_link).find(|token| token.is_word());
        next.map(spelt).filter(|next| !next.starts_with('-')).is_some_and(|next| {
            // A longer prefix may go on into what is glued to the word.
            marks::prefixes(spelt(condition)).all(|(_, prefix)| prefix.chars().count() <= next.chars().count())
                && !demand.grammar.may_precede(spelt(condition), Some(next))
        })
    };
    text.iter().enumerate().filter(|(_, token)| matches!(token.role(), Role::After | Role::Lone)).any(fails)
}

pub(super) fn blocks(text: &[Token]) -> impl Iterator<Item = &[Token]> {
    text.chunk_by(|_, next| next.link() != Link::Free)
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
