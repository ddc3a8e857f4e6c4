//! Pairs the words of two annotations of one text, as the scorer of the CoNLL 2018 shared task does.
//!
//! Both sides spell the same letters, so each token is a range of them. Outside multiword tokens, two words are a pair
//! if their ranges are equal. The words inside a multiword token have no ranges of their own. There the shortest
//! stretch that cuts no such token is taken from both sides, and its words are paired by their forms, along a longest
//! common subsequence.

use std::ops::Range;

use crate::annotation::Annotation;

/// Past this size of the table for one stretch, which no real sentence comes near, its words are paired greedily.
const MOST_CELLS: usize = 1 << 24;

struct Placed {
    /// Those of its token.
    letters: Range<usize>,
    in_multiword: bool,
    /// In lower case.
    form: String,
}

/// For each word of `gold`, the index of its partner in `found`.
pub(crate) fn align(gold: &Annotation, found: &Annotation) -> Vec<Option<usize>> {
    let (gold, found) = (place(gold), place(found));
    let mut partners = vec![None; gold.len()];
    let (mut g, mut f) = (0, 0);
    while let (Some(left), Some(right)) = (gold.get(g), found.get(f)) {
        if left.in_multiword || right.in_multiword {
            let (in_gold, in_found) = stretch(&gold, &found, g, f);
            (g, f) = (in_gold.end, in_found.end);
            for (left, right) in common_forms(&gold[in_gold.clone()], &found[in_found.clone()]) {
                partners[in_gold.start + left] = Some(in_found.start + right);
            }
        } else if left.letters == right.letters {
            partners[g] = Some(f);
            (g, f) = (g + 1, f + 1);
        } else if left.letters.start <= right.letters.start {
            g += 1;
        } else {
            f += 1;
        }
    }
    partners
}

fn place(annotation: &Annotation) -> Vec<Placed> {
    let (mut placed, mut start) = (Vec::new(), 0);
    for token in annotation.tokens() {
        let spelling = token.form.replace(char::is_whitespace, "");
        // A token without letters takes one place, so that every step of the alignment moves on.
        let letters = start..start + spelling.chars().count().max(1);
        let in_multiword = token.words.len() > 1;
        for word in &annotation.words[token.words] {
            let form = if in_multiword { &word.form } else { &spelling }.to_lowercase();
            placed.push(Placed { letters: letters.clone(), in_multiword, form });
        }
        start = letters.end;
    }
    placed
}

/// The words of both sides around the multiword token at `g` or at `f`.
fn stretch(gold: &[Placed], found: &[Placed], mut g: usize, mut f: usize) -> (Range<usize>, Range<usize>) {
    let (own, other, next) =
        if gold[g].in_multiword { (&gold[g], &found[f], &mut f) } else { (&found[f], &gold[g], &mut g) };
    *next += usize::from(!other.in_multiword && other.letters.start < own.letters.start);
    let (mut end, starts) = (own.letters.end, (g, f));
    let is_inside = |word: Option<&Placed>, end| {
        word.is_some_and(|word| if word.in_multiword { word.letters.start < end } else { word.letters.end <= end })
    };
    while is_inside(gold.get(g), end) || is_inside(found.get(f), end) {
        let gold_leads = g < gold.len() && found.get(f).is_none_or(|word| gold[g].letters.start <= word.letters.start);
        let (word, next) = if gold_leads { (&gold[g], &mut g) } else { (&found[f], &mut f) };
        end = if word.in_multiword { end.max(word.letters.end) } else { end };
        *next += 1;
    }
    (starts.0..g, starts.1..f)
}

/// The pairs of a longest common subsequence.
fn common_forms(gold: &[Placed], found: &[Placed]) -> Vec<(usize, usize)> {
    let (rows, columns) = (gold.len() + 1, found.len() + 1);
    // The length of the longest one from each pair of words on.
    let mut lengths = vec![0_u32; if rows * columns <= MOST_CELLS { rows * columns } else { 0 }];
    for g in (0..gold.len()).rev().take(lengths.len()) {
        for f in (0..found.len()).rev() {
            let cell = g * columns + f;
            let paired = if gold[g].form == found[f].form { lengths[cell + columns + 1] + 1 } else { 0 };
            lengths[cell] = paired.max(lengths[cell + columns]).max(lengths[cell + 1]);
        }
    }
    let (mut pairs, mut g, mut f) = (Vec::new(), 0, 0);
    while g < gold.len() && f < found.len() {
        if gold[g].form == found[f].form {
            pairs.push((g, f));
            (g, f) = (g + 1, f + 1);
        } else if lengths.get(g * columns + f) == lengths.get((g + 1) * columns + f) {
            g += 1;
        } else {
            f += 1;
        }
    }
    pairs
}
