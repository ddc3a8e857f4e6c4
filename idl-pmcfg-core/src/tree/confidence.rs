//! Says of each word how sure the scores are of its arc.

use super::Word;
use crate::scores::Scores;
use crate::text::lattice::Lattice;

pub(super) fn fill(words: &mut [Word], lattice: &Lattice, scores: &Scores) {
    for index in 0..words.len() {
        words[index].confidence =
            log_probability(words, index, lattice, scores).and_then(|arc| scores.confidence(arc, false));
    }
    // A mark is right if it hangs on the right phrase, and that is likelier where the phrase's own arc is sure.
    for index in (0..words.len()).filter(|&index| words[index].is_punctuation).collect::<Vec<_>>() {
        let anchor = words[index].head.and_then(|anchor| log_probability(words, anchor, lattice, scores));
        words[index].confidence = anchor.and_then(|arc| scores.confidence(arc, true));
    }
}

/// Of a word's arc, if the scores are probabilities.
pub(crate) fn log_probability(words: &[Word], index: usize, lattice: &Lattice, scores: &Scores) -> Option<f32> {
    let (word, position) = (&words[index], |word: &Word| lattice.start_of(word.token, word.bytes.start));
    let (head, relation) = word.head.map_or((word, 0), |head| (&words[head], scores.relation_index(&word.relation)));
    scores.log_probability(position(head)?, position(word)?, relation)
}
