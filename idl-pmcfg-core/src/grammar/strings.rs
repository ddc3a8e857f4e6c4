//! The operators on strings with [marks](super::marks), for the parser and the generator alike.
//!
//! A string is a list of tokens, each with its *link* to the one before. A block starts at each free token.

use super::marks::Role;

/// How firmly a token holds to the one before it. The first of a string is free.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Link {
    /// An interleave may part them.
    Free,
    /// Only a clitic may come between them.
    Locked,
    /// They are parts of one word.
    Joined,
}

/// A word or a mark in a string.
pub trait Token: Copy + Eq {
    /// What it does.
    fn role(self) -> Role;
    /// Its link to the token before it.
    fn link(self) -> Link;
    /// The same token with another link.
    fn linked(self, link: Link) -> Self;

    /// Whether it is no mark.
    fn is_word(self) -> bool {
        self.role() == Role::Word
    }
}

/// Whether one of some tokens binds its neighbours.
pub fn has_joint<T: Token>(tokens: &[T]) -> bool {
    tokens.iter().any(|token| token.role() == Role::Joint)
}

fn tighten<T: Token>(tokens: &mut [T], link: Link) {
    tokens.iter_mut().for_each(|token| *token = token.linked(token.link().max(link)));
}

/// Where the marks at the end of a string start.
pub fn last_marks<T: Token>(string: &[T]) -> usize {
    string.iter().rposition(|token| token.is_word()).map_or(0, |word| word + 1)
}

/// The end of the first word, with all that is joined to it.
pub fn end_of_first_word<T: Token>(string: &[T]) -> Option<usize> {
    let next = string.iter().position(|token| token.is_word())? + 1;
    Some(next + string[next..].iter().take_while(|token| token.link() == Link::Joined).count())
}

/// `` `string ``.
pub fn lock<T: Token>(mut string: Vec<T>) -> Vec<T> {
    tighten(string.get_mut(1..).unwrap_or_default(), Link::Locked);
    string
}

/// `left ++ right`. A joint where they meet makes one word of the words on its two sides.
pub fn concat<T: Token>(left: &[T], right: &[T]) -> Vec<T> {
    let mut string = [left, right].concat();
    if let (Some(_), Some(first)) = (left.last(), right.first()) {
        let (from, to) = (last_marks(left), left.len() + through_first_word(right));
        if has_joint(&string[from..to]) {
            tighten(&mut string[from.max(1)..to], Link::Joined);
        } else if first.role() == Role::After {
            tighten(&mut string[left.len()..=left.len()], Link::Joined);
        }
    }
    string
}

fn through_first_word<T: Token>(string: &[T]) -> usize {
    string.iter().position(|token| token.is_word()).map_or(string.len(), |word| word + 1)
}

/// `Predef.second host clitic`. A clitic without words binds nothing.
pub fn second<T: Token>(host: &[T], clitic: &[T]) -> Vec<T> {
    let Some(end) = end_of_first_word(host) else { return concat(host, clitic) };
    let has_words = last_marks(clitic) > 0;
    let clitic: Vec<T> = clitic.iter().copied().filter(|token| has_words || token.role() != Role::Joint).collect();
    let mut string = concat(&host[..end], &clitic);
    tighten(&mut string[end..], Link::Locked);
    let rest = string.len();
    string.extend(&host[end..]);
    if has_joint(&clitic[last_marks(&clitic)..]) {
        tighten(&mut string[rest..rest + through_first_word(&host[end..])], Link::Locked);
    }
    string
}

/// Drops the marks that only repeat their neighbours, so that a cycle of rules without words has finitely many strings.
pub fn drop_repeats<T: Token>(string: &mut Vec<T>) {
    let mut at = 1;
    while let Some(&mark) = string.get(at) {
        let is_alike = |other: &&T| other.linked(mark.link()) == mark;
        let run = if mark.is_word() { &[] } else { &string[last_marks(&string[..at])..at] };
        let block = run.iter().rposition(|other| other.link() < mark.link()).unwrap_or(0);
        let is_in_block = mark.link() != Link::Free && run[block..].iter().any(|other| is_alike(&other));
        if is_in_block || run.iter().filter(is_alike).count() > 1 {
            string.remove(at);
            if let Some(next) = string.get_mut(at) {
                *next = next.linked(next.link().min(mark.link()));
            }
        } else {
            at += 1;
        }
    }
}
