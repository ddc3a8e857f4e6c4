//! What a kept arc says about the other words, where a network did not expect it.
//!
//! A network scores each word's arc by itself, in the tree that it believes in. Where a user overrules it, its other arcs
//! are partly those of the wrong tree. Three things are then likelier than it said: that the word's neighbours go with it
//! to its head, that no arc crosses the kept one, and that the word takes over the dependents of one that it displaces.

use super::Model;
use crate::meter::{Budgeted, Meter};
use crate::scores::{ArcTable, Mask, Reach, without_subtype};

/// What an arc to the kept head gains from a word that is this near, and what a crossing arc loses, if the kept arc is
/// wholly unexpected.
const NEIGHBOURS: usize = 2;
const NEIGHBOUR_GAIN: f32 = 1.5;
const CROSSING_COST: f32 = 1.0;
/// A head seldom has two dependents with one of these relations.
const SINGLE: [&str; 9] = ["nsubj", "obj", "csubj", "ccomp", "xcomp", "cop", "case", "mark", "cc"];
/// A smaller probability has no consequences.
const NEGLIGIBLE: f32 = 0.01;

/// The scores are the logarithms of probabilities before and after.
pub(super) fn draw(arcs: &mut ArcTable, reach: Reach, mask: &Mask, model: &Model, meter: &mut Meter) -> Budgeted {
    let open: Vec<_> = (0..reach.length).filter(|&word| mask.heads(word).is_none() && !mask.is_root(word)).collect();
    let before = arcs.clone();
    let probability =
        |head, word, relation| before.arc(head, word).map_or(0.0, |arc| libm::expf(arc[relation]).min(1.0));
    for word in 0..reach.length {
        // In the table the root is its own head.
        let Some(head) = mask.heads(word).map(|heads| heads.start).or(mask.is_root(word).then_some(word)) else {
            continue;
        };
        meter.tick(open.len() * reach.around(word).len())?;
        let single = mask.relation(word).filter(|&relation| SINGLE.contains(&without_subtype(relation)));
        let relation = if head == word { Some(0) } else { single.map(|relation| model.relation_index(relation)) };
        for rival in reach.around(word).filter(|&rival| rival != word && rival != head) {
            let place = if head == word { rival } else { head };
            let share = relation.map_or(0.0, |relation| probability(place, rival, relation));
            for &dependent in open.iter().take_while(|_| share > NEGLIGIBLE).filter(|&&other| other != rival) {
                let inherited = before.arc(rival, dependent).unwrap_or_default();
                for (score, &inherited) in arcs.arc_mut(word, dependent).iter_mut().zip(inherited) {
                    *score = libm::logf(libm::expf(*score) + share * libm::expf(inherited)).max(*score);
                }
            }
        }
        let surprise = 1.0 - total(before.arc(head, word).unwrap_or_default());
        if head != word && surprise > NEGLIGIBLE {
            open.iter().for_each(|&other| keep_together(arcs, reach, [head, word], other, surprise));
        }
    }
    arcs.normalize();
    Ok(())
}

fn total(by_relation: &[f32]) -> f32 {
    by_relation.iter().copied().map(libm::expf).sum()
}

/// Changes the arcs to one word.
fn keep_together(arcs: &mut ArcTable, reach: Reach, [head, kept]: [usize; 2], word: usize, surprise: f32) {
    let (first, last) = (head.min(kept), head.max(kept));
    let is_inside = |position| (position != first && position != last).then_some(first < position && position < last);
    for other in reach.around(word).filter(|&other| other != word) {
        let gain = match is_inside(word).zip(is_inside(other)) {
            Some((one, another)) if one != another => -CROSSING_COST,
            _ if other == head && word.abs_diff(kept) <= NEIGHBOURS => NEIGHBOUR_GAIN,
            _ => continue,
        };
        arcs.arc_mut(other, word).iter_mut().for_each(|score| *score += surprise * gain);
    }
}
