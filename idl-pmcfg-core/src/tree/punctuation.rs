//! Attaches the marks that rules do not see, each to a phrase that starts or ends at it, or to the root.

use crate::{Model, Word};

/// A word that a mark may depend on.
#[derive(Clone, Copy)]
pub(crate) struct Anchor {
    pub(crate) word: usize,
    pub(crate) side: Side,
    /// How many larger phrases have their edge at the mark too.
    pub(crate) rank: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    /// The head of a phrase that ends before the mark.
    Before,
    /// The head of a phrase that starts after it.
    After,
    /// The lowest word whose phrase lies on both sides.
    Around,
    Root,
}

/// The first and the last word of each word's phrase, and the root.
pub(crate) struct Outline {
    extents: Vec<(usize, usize)>,
    root: usize,
}

pub(super) fn attach(words: &mut [Word], model: Option<&Model>) {
    if !words.iter().any(|word| word.is_punctuation) {
        return;
    }
    let Some(outline) = Outline::new(words) else {
        words[0].relation = "root".to_owned();
        return words[1..].iter_mut().for_each(|mark| mark.head = Some(0));
    };
    let mut first = 0;
    while let Some(start) = (first..words.len()).find(|&index| words[index].is_punctuation) {
        first = (start..words.len()).find(|&index| !words[index].is_punctuation).unwrap_or(words.len());
        let anchors = outline.anchors(words, start.checked_sub(1), Some(first).filter(|&next| next < words.len()));
        for mark in start..first {
            let chosen = match model {
                Some(model) => model.choose_anchor(words, mark, &anchors),
                None => anchors.iter().find(|anchor| anchor.rank == 0 && first < words.len()),
            };
            words[mark].head = Some(chosen.map_or(outline.root, |anchor| anchor.word));
        }
    }
}

impl Outline {
    /// Gives `None` if all the words are marks.
    pub(crate) fn new(words: &[Word]) -> Option<Self> {
        let mut extents = vec![(usize::MAX, 0); words.len()];
        let plain = || (0..words.len()).filter(|&index| !words[index].is_punctuation);
        for index in plain() {
            for above in ancestors(words, index) {
                extents[above] = (extents[above].0.min(index), index);
            }
        }
        Some(Self { extents, root: plain().find(|&index| words[index].head.is_none())? })
    }

    /// The anchors for the marks between two words.
    pub(crate) fn anchors(&self, words: &[Word], before: Option<usize>, after: Option<usize>) -> Vec<Anchor> {
        let mut anchors = Vec::new();
        for (side, neighbour) in [(Side::After, after), (Side::Before, before)] {
            let Some(neighbour) = neighbour else { continue };
            let edge = |word: usize| if side == Side::After { self.extents[word].0 } else { self.extents[word].1 };
            let chain: Vec<_> =
                ancestors(words, neighbour).take_while(|&word| word != self.root && edge(word) == neighbour).collect();
            anchors.extend(chain.into_iter().rev().enumerate().map(|(rank, word)| Anchor { word, side, rank }));
        }
        let around = before
            .zip(after)
            .and_then(|(before, after)| ancestors(words, before).find(|&word| self.extents[word].1 >= after));
        anchors.extend(around.filter(|&word| word != self.root).map(|word| Anchor {
            word,
            side: Side::Around,
            rank: 0,
        }));
        anchors.push(Anchor { word: self.root, side: Side::Root, rank: usize::from(around != Some(self.root)) });
        anchors
    }
}

/// A word and those above it. A treebank may have a cycle, so the walk is bounded.
fn ancestors(words: &[Word], word: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(word), |&word| words[word].head).take(words.len())
}
