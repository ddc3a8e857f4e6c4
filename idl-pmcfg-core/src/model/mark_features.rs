//! The features of a punctuation mark's depending on a word.

use super::hashing::{Atom, bucket, features, text};
use crate::scores::Mark;
use crate::scores::without_subtype;

pub(crate) fn mark_features(mark: &Mark) -> Vec<Atom> {
    let Mark { place, is_last, anchor, side, .. } = *mark;
    let atom = |relation| text(without_subtype(relation));
    let (form, relation, rank) = (text(mark.form), atom(mark.anchor_relation), mark.rank.min(2));
    let head_side = mark.anchor_head.map_or(2, |head| u32::from(head < place));
    let [before, after] = mark.neighbours.map(|relation| relation.map_or(0, atom));
    let mut out = Vec::new();
    features! { out;
        300: side, rank;
        301: side, rank, form, is_last;
        302: side, relation, head_side;
        303: side, relation, rank, head_side;
        304: side, relation, form;
        305: side, relation, before;
        306: side, relation, after;
        307: side, rank, bucket(anchor.abs_diff(place));
        308: side, relation, anchor < place;
    }
    out
}
