//! Turns the arcs between positions into a dependency tree over the words as they were written.

use std::ops::Range;

use super::{Scene, punctuation};
use crate::grammar::FunctionId;
use crate::text::Reading;
use crate::text::lattice::{Part, Span};

/// A node of a dependency tree: a token, or the part of one before or after the start of an enclitic.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Word {
    /// The index of its token in the sentence.
    pub token: usize,
    /// Its bytes in that token.
    pub bytes: Range<usize>,
    /// Its text.
    pub form: String,
    /// What the lexicon takes it for. A word that stands in a rule has none.
    pub reading: Option<Reading>,
    /// The index of the word that it depends on, or `None` for the root.
    pub head: Option<usize>,
    /// Its relation to that word.
    pub relation: String,
    /// Whether it is a mark that rules do not see.
    pub is_punctuation: bool,
}

/// How a position hangs in a tree.
#[derive(Clone, Copy)]
pub(super) struct Attachment {
    pub(super) governor: Option<usize>,
    pub(super) relation: Relation,
    /// The lattice's candidate that starts here.
    pub(super) candidate: Option<u32>,
    /// The constituent whose rule or entry brought the word.
    pub(super) owner: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Relation {
    /// An argument of a function.
    Argument(FunctionId, usize),
    /// One of the model's relations, which joins a fragment.
    Learnt(usize),
    /// A later word of a form.
    Fixed,
    Unspecified,
}

impl Scene<'_, '_> {
    /// The words at the attached positions, and for each position the index of its word.
    pub(super) fn words(self, attachments: &[Option<Attachment>]) -> (Vec<Word>, Vec<usize>) {
        let is_whole = attachments.iter().all(Option::is_some);
        let (mut words, mut word_at, mut governors) = (Vec::new(), vec![0; attachments.len()], Vec::new());
        let mut token_spans = self.lattice.spans.chunk_by(|a, b| a.token == b.token);
        for (index, token) in self.sentence.tokens.iter().enumerate() {
            let word = |bytes: Range<usize>, reading, relation| {
                let (form, is_punctuation) = (token.text[bytes.clone()].to_owned(), token.is_punctuation);
                Word { token: index, bytes, form, reading, head: None, relation, is_punctuation }
            };
            if token.is_punctuation {
                words.extend(is_whole.then(|| word(0..token.text.len(), None, "punct".to_owned())));
                governors.resize(words.len(), None);
                continue;
            }
            for span in self.spans_in_use(token_spans.next().unwrap_or_default(), attachments) {
                let Some(attachment) = highest(span.positions.clone(), attachments) else { continue };
                let candidate = attachments[span.positions.start].and_then(|first| first.candidate);
                let reading = candidate.map(|candidate| self.lattice.candidates[candidate as usize].reading.clone());
                word_at[span.positions.clone()].fill(words.len());
                words.push(word(span.bytes.clone(), reading, self.relation_name(attachment)));
                governors.push(attachment.governor);
            }
        }
        for (word, governor) in words.iter_mut().zip(governors) {
            word.head = governor.map(|position| word_at[position]);
        }
        punctuation::attach(&mut words, self.scores);
        (words, word_at)
    }

    /// Of one token's spans, the whole or the two parts.
    fn spans_in_use<'s>(self, spans: &'s [Span], attachments: &[Option<Attachment>]) -> &'s [Span] {
        let [whole, Span { part: Part::Host, .. }, _] = spans else { return &spans[..spans.len().min(1)] };
        let is_split = match attachments[whole.positions.clone()] {
            [Some(host), Some(enclitic)] => {
                !self.sentence.given && (host.owner != enclitic.owner || enclitic.candidate.is_some())
            }
            _ => true,
        };
        if is_split { &spans[1..] } else { &spans[..1] }
    }

    fn relation_name(self, attachment: Attachment) -> String {
        match attachment.relation {
            _ if attachment.governor.is_none() => "root".to_owned(),
            Relation::Argument(function, arg) => self.grammar[function].args[arg].relation(),
            Relation::Learnt(relation) => self.scores.map_or("dep", |scores| scores.relation_name(relation)).to_owned(),
            Relation::Fixed => "fixed".to_owned(),
            Relation::Unspecified => "dep".to_owned(),
        }
    }
}

/// A word of two positions hangs where the one nearer to the root does, which cannot make a cycle.
fn highest(positions: Range<usize>, attachments: &[Option<Attachment>]) -> Option<Attachment> {
    if positions.len() == 1 {
        return attachments[positions.start];
    }
    let depth = |from| std::iter::successors(Some(from), |&position: &usize| attachments[position]?.governor).count();
    attachments[positions.min_by_key(|&position| depth(position))?]
}
