//! Attaches punctuation so that its arcs are projective and leave the others so, as Universal Dependencies demands.
//!
//! A mark that hangs on the word beside it can cross nothing. So all start there, and each then moves to its best anchor
//! that keeps the whole tree valid.

use super::Word;

/// The checks take quadratic time. In a longer sentence every mark stays with its neighbour.
const MOST_WORDS: usize = 2_000;

/// `choices` has each mark with its anchors, best first.
pub(super) fn attach(words: &mut [Word], choices: &[(usize, Vec<usize>)]) {
    let mut neighbour = words.iter().position(|word| !word.is_punctuation);
    for (index, word) in words.iter_mut().enumerate() {
        match word.is_punctuation {
            true => word.head = neighbour,
            false => neighbour = Some(index),
        }
    }
    if words.len() > MOST_WORDS {
        return;
    }
    let subtrees = Subtrees::new(words);
    // Of two marks in a row, the first may go right only once the second has.
    for (mark, anchors) in choices.iter().chain(choices.iter().rev()) {
        let best = anchors.iter().find(|&&anchor| subtrees.allow(words, *mark, anchor));
        words[*mark].head = best.copied().or(words[*mark].head);
    }
}

/// By word, its number in a walk down the tree, and the number after those of all the words below it.
struct Subtrees(Vec<std::ops::Range<usize>>);

impl Subtrees {
    fn new(words: &[Word]) -> Self {
        let (mut children, mut due) = (vec![Vec::new(); words.len()], Vec::new());
        for (index, word) in words.iter().enumerate().filter(|(_, word)| !word.is_punctuation) {
            word.head.map_or(&mut due, |head| &mut children[head]).push(index);
        }
        let (mut ranges, mut order) = (vec![0..0; words.len()], Vec::new());
        while let Some(word) = due.pop() {
            ranges[word] = order.len()..order.len() + 1;
            order.push(word);
            due.append(&mut children[word]);
        }
        for (word, head) in order.into_iter().rev().filter_map(|word| Some((word, words[word].head?))) {
            ranges[head].end = ranges[head].end.max(ranges[word].end);
        }
        Self(ranges)
    }

    fn holds(&self, above: usize, below: usize) -> bool {
        self.0[above].contains(&self.0[below].start)
    }

    /// Whether all that a mark's arc passes over is below its anchor, with no arc out past the mark; and whether the
    /// same still holds for the arcs of the other marks.
    fn allow(&self, words: &[Word], mark: usize, anchor: usize) -> bool {
        let lies_between = |word: usize, a: usize, b: usize| a.min(b) < word && word < a.max(b);
        let is_inside = |word| lies_between(word, mark, anchor);
        let is_beyond = |word| lies_between(mark, word, anchor);
        let mut arcs = words.iter().enumerate().filter(|&(index, _)| index != mark);
        arcs.all(|(index, word)| {
            let Some(head) = word.head else { return !is_inside(index) };
            let is_passed_over = word.is_punctuation && lies_between(mark, index, head);
            (!is_inside(index) || self.holds(anchor, head) && !is_beyond(head))
                && !(is_beyond(index) && is_inside(head))
                && (!is_passed_over || self.holds(head, anchor) && !lies_between(index, anchor, head))
        })
    }
}
