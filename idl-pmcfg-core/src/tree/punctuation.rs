//! Attaches the marks that rules do not see, each to a phrase that starts or ends at it, or to the root.

use super::{Word, projective};
use crate::scores::{Mark, Scores, Side};
use crate::text::lattice::Lattice;

/// How many of its best anchors a mark may try.
const MOST_ANCHORS: usize = 8;

/// A word that a mark may depend on.
#[derive(Clone, Copy)]
struct Anchor {
    word: usize,
    side: Side,
    /// How many larger phrases have their edge at the mark too.
    rank: usize,
}

/// The first and the last word of each word's phrase, and the root.
struct Outline {
    extents: Vec<(usize, usize)>,
    root: usize,
}

/// With `is_projective`, all that a mark's arc passes over is below its anchor.
pub(super) fn attach(words: &mut [Word], lattice: &Lattice, scores: Option<&Scores>, is_projective: bool) {
    let last_word = words.iter().rposition(|word| !word.is_punctuation);
    let mut choices = Vec::new();
    let position = |word: usize| lattice.start_of(words[word].token, words[word].bytes.start);
    // The network speaks only of the first mark after a word.
    let positions = |mark: &Mark| Some([position(mark.anchor)?, position(mark.place.checked_sub(1)?)?]);
    for_each_mark(words, |anchored| {
        // Without scores a mark goes with the largest phrase after it, or at the end with the root.
        let by_default =
            |mark: &Mark, index: usize| if Some(mark.place) < last_word { -(index as f32) } else { index as f32 };
        let score = |(index, mark): (usize, &Mark)| {
            scores.and_then(|scores| scores.mark(mark, positions(mark))).unwrap_or(by_default(mark, index))
        };
        let mut scored: Vec<_> = anchored.iter().enumerate().map(score).zip(anchored).rev().collect();
        scored.sort_by(|a, b| b.0.total_cmp(&a.0));
        let anchors = scored.iter().take(MOST_ANCHORS).map(|(_, mark)| mark.anchor).collect::<Vec<_>>();
        choices.push((anchored[0].place, anchors));
    });
    match is_projective {
        true => projective::attach(words, &choices),
        false => choices.iter().for_each(|(mark, anchors)| words[*mark].head = Some(anchors[0])),
    }
    if last_word.is_none()
        && let [first, others @ ..] = words
    {
        first.relation = "root".to_owned();
        others.iter_mut().for_each(|mark| mark.head = Some(0));
    }
}

/// Visits the marks of a sentence that has other words too, each once with every anchor. The root is the last of these.
pub(crate) fn for_each_mark(words: &[Word], mut visit: impl FnMut(&[Mark])) {
    let Some(outline) = words.iter().any(|word| word.is_punctuation).then(|| Outline::new(words)).flatten() else {
        return;
    };
    let mut end = 0;
    for run in words.chunk_by(|a, b| a.is_punctuation == b.is_punctuation) {
        let start = end;
        end += run.len();
        if run[0].is_punctuation {
            let anchors = outline.anchors(words, start.checked_sub(1), Some(end).filter(|&next| next < words.len()));
            for place in start..end {
                visit(&anchors.iter().map(|&anchor| anchored(words, place, anchor)).collect::<Vec<_>>());
            }
        }
    }
}

fn anchored(words: &[Word], place: usize, Anchor { word, side, rank }: Anchor) -> Mark<'_> {
    Mark {
        form: &words[place].form,
        place,
        is_last: place + 1 == words.len(),
        neighbours: [place.wrapping_sub(1), place + 1].map(|other| words.get(other).map(|other| &*other.relation)),
        anchor: word,
        anchor_head: words[word].head,
        anchor_relation: &words[word].relation,
        side,
        rank,
    }
}

impl Outline {
    /// Gives `None` if all the words are marks.
    fn new(words: &[Word]) -> Option<Self> {
        let mut extents = vec![(usize::MAX, 0); words.len()];
        let plain = || (0..words.len()).filter(|&index| !words[index].is_punctuation);
        // Each walk stops where an earlier one has been, so a deep tree takes no longer than a flat one.
        for index in plain() {
            let unseen: Vec<_> = ancestors(words, index).take_while(|&above| extents[above].0 == usize::MAX).collect();
            unseen.into_iter().for_each(|above| extents[above].0 = index);
        }
        for index in plain().rev() {
            let unseen: Vec<_> = ancestors(words, index).take_while(|&above| extents[above].1 < index).collect();
            unseen.into_iter().for_each(|above| extents[above].1 = index);
        }
        Some(Self { extents, root: plain().find(|&index| words[index].head.is_none())? })
    }

    /// The anchors for the marks between two words.
    fn anchors(&self, words: &[Word], before: Option<usize>, after: Option<usize>) -> Vec<Anchor> {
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
