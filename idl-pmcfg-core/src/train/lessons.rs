//! Turns a corpus into lessons for the network, and gives trees to those that have none.

use std::sync::Arc;

use compa_network::Lesson;

use super::{Annotated, options, read};
use crate::model::gold::Governor;
use crate::model::key::Key;
use crate::model::{GoldWord, Guide, Model};
use crate::parser::{Parse, Parser};
use crate::tree::Word;

/// An arc of our own tree is not taught if the logarithm of its probability is below this. There the grammar has most
/// likely forced it, for want of the right one.
const FORCED: f32 = -3.0;

/// `names` has the relations of the sentence's scheme.
pub(super) fn lesson(parser: &Parser, sentence: &Annotated, names: &Model, scheme: usize) -> Option<Lesson> {
    let (lattice, profile, gold) = read(parser, sentence, names)?;
    let mut text = profile.text(&profile.heads.iter().map(|head| head.weight).collect::<Vec<_>>());
    text.shrink_to_fit();
    let is_right = profile.places.iter().flat_map(|place| &gold.is_right[place.heads.clone()]).copied().collect();
    let arc = |(position, arc): (usize, Option<(Governor, usize)>)| match arc? {
        (Governor::Root, _) => Some((position as u16, 0)),
        (Governor::Position(head), relation) => (head != position).then_some((head as u16, relation as u16)),
        (Governor::Unknown, _) => None,
    };
    let (tokens, words) = (&sentence.0.tokens, &sentence.1);
    let position = |word: &GoldWord| Some(lattice.position_of(word.token, &word.bytes)? as u16);
    let anchor = |[word, mark]: &[GoldWord; 2]| {
        tokens.get(mark.token).filter(|token| token.is_punctuation)?;
        Some((position(word)?, position(words.get(mark.head?)?)?))
    };
    let anchors = words.array_windows().filter_map(anchor).collect();
    Some(Lesson { text, is_right, anchors, arcs: gold.arcs.into_iter().enumerate().map(arc).collect(), scheme })
}

/// What the model makes of a sentence with the corpus's help, by position.
pub(super) struct Analysis {
    /// Those that the grammar has not forced.
    pub(super) arcs: Vec<Option<(u16, u16)>>,
    pub(super) readings: Vec<Option<usize>>,
}

impl Analysis {
    pub(super) fn new(parser: &Parser, (sentence, gold): &Annotated, model: &Arc<Model>, key: &Key) -> Self {
        let parse = Parse::new(parser, sentence, options(model), Some(Guide::Readings(gold, key)));
        let (words, lattice) = (parse.analysis(), &parse.lattice);
        let mut analysis = Self { arcs: vec![None; lattice.len], readings: vec![None; lattice.len] };
        let Some(scores) = &parse.scores else { return analysis };
        let position = |word: &Word| lattice.position_of(word.token, &word.bytes);
        for (word, dependent) in words.iter().filter_map(|word| Some((word, position(word)?))) {
            let arc = match word.head {
                Some(head) => position(&words[head]).map(|head| (head, model.relation_index(&word.relation))),
                None => Some((dependent, 0)),
            };
            let is_likely = |&(head, relation): &_| scores.log_probability(head, dependent, relation) > Some(FORCED);
            analysis.arcs[dependent] = arc.filter(is_likely).map(|(head, relation)| (head as u16, relation as u16));
            let mut candidates = lattice.candidates_in(dependent..dependent + 1);
            let chosen = candidates.find(|(_, candidate)| Some(&candidate.reading) == word.reading.as_ref());
            analysis.readings[dependent] = chosen.map(|(candidate, _)| scores.reading(candidate).0 as usize);
        }
        analysis
    }
}
