//! Says of each word how sure the scores are of its arc.

use super::Word;
use crate::scores::Scores;
use crate::text::lattice::Lattice;

pub(super) fn fill(words: &mut [Word], lattice: &Lattice, scores: &Scores) {
    let arcs: Vec<_> = (0..words.len()).map(|index| log_probability(words, index, lattice, scores)).collect();
    for (word, &own) in words.iter_mut().zip(&arcs) {
        // A mark is right if it hangs on the right phrase, and that is likelier where the phrase's own arc is sure.
        let arc = if word.is_punctuation { word.head.and_then(|anchor| arcs[anchor]) } else { own };
        word.confidence = arc.and_then(|arc| scores.confidence(arc, word.is_punctuation));
    }
}

/// Of a word's arc, if the scores are probabilities.
pub(crate) fn log_probability(words: &[Word], index: usize, lattice: &Lattice, scores: &Scores) -> Option<f32> {
    let (word, position) = (&words[index], |word: &Word| lattice.start_of(word.token, word.bytes.start));
    let (head, relation) = word.head.map_or((word, 0), |head| (&words[head], scores.relation_index(&word.relation)));
    scores.log_probability(position(head)?, position(word)?, relation)
}
