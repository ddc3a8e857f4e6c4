//! Takes a tree in another scheme of annotation as a hint.
//!
//! Schemes differ in which of a few words is the head: a preposition or its noun, a conjunction or a conjunct. They seldom
//! differ in which words belong together. So an arc is the likelier, the shorter the path between its words in that tree.

use super::GoldWord;
use crate::scores::ArcTable;
use crate::text::lattice::Lattice;

/// What an arc gains whose words are one, two or three arcs apart.
const GAINS: [f32; 3] = [4.0, 3.0, 1.0];

pub(super) fn favour_near_words(arcs: &mut ArcTable, words: &[GoldWord], lattice: &Lattice) {
    let above = |&word: &usize| words[word].head.filter(|&head| words[word].is_attached && head < words.len());
    let place = |(index, word): (usize, &GoldWord)| {
        let path: Vec<_> = std::iter::successors(Some(index), above).take(1 + GAINS.len()).collect();
        Some((lattice.position_of(word.token, &word.bytes)?, path))
    };
    let placed: Vec<_> = words.iter().enumerate().filter(|(_, word)| word.is_attached).filter_map(place).collect();
    for (dependent, up) in &placed {
        for (head, down) in &placed {
            let meeting = |(steps, word)| Some(steps + down.iter().position(|other| other == word)?);
            // The root is its own head, and is as far as its path is long.
            let distance = if head == dependent { Some(up.len()) } else { up.iter().enumerate().find_map(meeting) };
            let gain = distance.and_then(|distance| GAINS.get(distance.checked_sub(1)?)).unwrap_or(&0.0);
            arcs.arc_mut(*head, *dependent).iter_mut().for_each(|score| *score += gain);
        }
    }
}
