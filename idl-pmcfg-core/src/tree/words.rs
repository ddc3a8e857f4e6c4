//! Turns the arcs between positions into a dependency tree over the words as they were written.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use super::{Scene, confidence, kept, punctuation, universal};
use crate::grammar::FunctionId;
use crate::text::{Cut, Kept, Part, Reading, Token};

/// A node of a dependency tree: a token, or a part of one that has enclitics.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Word {
    /// The index of its token in the sentence.
    pub token: usize,
    /// Its bytes in that token.
    pub bytes: Range<usize>,
    /// Its text. A part of a contraction is written in full.
    pub form: String,
    /// What the lexicon takes it for. A word that stands in a rule has none.
    pub reading: Option<Reading>,
    /// The index of the word that it depends on, or `None` for the root.
    pub head: Option<usize>,
    /// Its relation to that word.
    pub relation: String,
    /// Whether it is punctuation, which is in no constituent even if a rule names it.
    pub is_punctuation: bool,
    /// The probability that its head and relation are right, if the model has a network. For any other,
    /// [`Parse::add_confidence`](crate::Parse::add_confidence) fills it in.
    pub confidence: Option<f32>,
    /// The rules with a gloss or terms that speak of it, from the top down: the one that attached it, those that have it
    /// as their head and attach nothing, and the one that it is written in.
    pub described_by: Vec<FunctionId>,
    /// Its [kept](crate::Sentence::keeping) columns, which go before those of its reading.
    pub kept: Option<Arc<Kept>>,
    /// Whether the grammar's tree has another reading, head or relation here than is kept. That tree is then no parse.
    pub is_overruled: bool,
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

/// How the positions of a stretch of the sentence hang in a tree. A long sentence may have thousands of small fragments.
#[derive(Clone)]
pub(super) struct Attachments {
    pub(super) start: usize,
    pub(super) list: Vec<Option<Attachment>>,
    /// Positions, each with a rule that [describes](Word::described_by) it, from the bottom up.
    pub(super) descriptions: Vec<(usize, FunctionId)>,
}

impl Attachments {
    pub(super) fn at(&self, position: usize) -> Option<Attachment> {
        *self.list.get(position.checked_sub(self.start)?)?
    }

    pub(super) fn slot(&mut self, position: usize) -> &mut Option<Attachment> {
        &mut self.list[position - self.start]
    }

    /// A word of several positions hangs where the one nearest to the root does, which cannot make a cycle.
    fn highest(&self, positions: Range<usize>) -> Option<Attachment> {
        let leads_out = |&position: &usize| {
            self.at(position).is_some_and(|own| own.governor.is_none_or(|governor| !positions.contains(&governor)))
        };
        let depth = |&from: &usize| std::iter::successors(Some(from), |&position| self.at(position)?.governor).count();
        let outer = positions.clone().filter(leads_out);
        self.at(outer.reduce(|one, other| std::cmp::min_by_key(one, other, depth))?)
    }
}

impl Scene<'_, '_> {
    /// The words at the attached positions, and for each position the index of its word. With `whole_tokens`, an
    /// enclitic stays with its host.
    pub(super) fn words(self, attachments: &Attachments, whole_tokens: bool) -> (Vec<Word>, Vec<usize>) {
        let Attachments { start, ref list, .. } = *attachments;
        let (mut words, mut governors) = (Vec::<Word>::with_capacity(list.len()), Vec::with_capacity(list.len()));
        let mut word_at = vec![0; list.len()];
        let word = |token: usize, bytes: Range<usize>, reading, relation| {
            let Token { ref text, is_punctuation, .. } = self.sentence.tokens[token];
            Word {
                token,
                form: text[bytes.clone()].to_owned(),
                bytes,
                reading,
                head: None,
                relation,
                is_punctuation,
                confidence: None,
                described_by: Vec::new(),
                kept: None,
                is_overruled: false,
            }
        };
        let is_whole = (0..self.lattice.len).all(|at| attachments.at(at).is_some() || self.lattice.is_mark(at));
        let add_marks = |words: &mut Vec<Word>, next_token: usize| {
            let marks = words.last().map_or(0, |last| last.token + 1)..if is_whole { next_token } else { 0 };
            words.extend(
                marks.map(|mark| word(mark, 0..self.sentence.tokens[mark].text.len(), None, "punct".to_owned())),
            );
        };
        let mut end = start;
        while let Some(first) = (end..start + list.len()).find(|&position| attachments.at(position).is_some()) {
            end = self.end_of_word(first, attachments, whole_tokens);
            let Some(attachment) = attachments.highest(first..end) else { continue };
            let span = &self.lattice.spans_at(first)[0];
            let next = self.lattice.spans_at(end).first().filter(|next| next.token == span.token);
            let text = &self.sentence.tokens[span.token].text;
            let cuts = span.start()..next.map_or(Cut::at(text.len()), |next| next.start());
            let candidate = attachments.at(first).and_then(|own| own.candidate);
            let reading = candidate.map(|candidate| self.lattice.candidates[candidate as usize].reading.clone());
            add_marks(&mut words, span.token);
            word_at[first - start..end - start].fill(words.len());
            governors.push((words.len(), attachment.governor));
            let mut word = word(span.token, cuts.start.byte..cuts.end.byte, reading, self.relation_name(attachment));
            if let Cow::Owned(form) = Cut::text(text, cuts) {
                word.form = form;
            }
            let own_span =
                candidate.map(|candidate| self.lattice.span_of(candidate)).filter(|own| own.bytes == word.bytes);
            word.form = own_span.and_then(|own| own.restored.clone()).unwrap_or(word.form);
            words.push(word);
        }
        add_marks(&mut words, self.sentence.tokens.len());
        for (word, governor) in governors {
            words[word].head = governor.map(|position| word_at[position - start]);
        }
        // The word of a given token is described as its host is, not as an enclitic.
        for &(position, function) in attachments.descriptions.iter().rev() {
            let word = word_at[position - start];
            let is_first =
                position == start || attachments.at(position - 1).is_none() || word_at[position - start - 1] != word;
            words[word].described_by.extend(is_first.then_some(function));
        }
        self.finish(&mut words, is_whole);
        (words, word_at)
    }

    /// Does what is no matter for rules. `is_whole` says whether the words cover the sentence.
    fn finish(self, words: &mut [Word], is_whole: bool) {
        let is_universal = self.grammar.settings().universal_dependencies;
        let is_bound = is_whole && words.len() == self.sentence.kept.len();
        self.note_kept(words);
        if is_universal {
            universal::mend(words, self.grammar);
        }
        if is_bound && self.impose_kept(words, false) && is_universal {
            universal::mend(words, self.grammar);
        }
        punctuation::attach(words, self.lattice, self.scores, is_universal);
        if is_bound {
            self.impose_kept(words, true);
        }
        if let Some(scores) = self.scores {
            confidence::fill(words, self.lattice, scores);
        }
        kept::trust_kept_arcs(words);
    }

    /// A reading says where its word ends. The words of rules and the later words of forms have none, and are taken to
    /// be as long as one constituent's positions allow.
    fn end_of_word(self, first: usize, attachments: &Attachments, whole_tokens: bool) -> usize {
        let (spans, own) = (self.lattice.spans_at(first), attachments.at(first));
        if whole_tokens
            && spans[0].part == Part::Whole
            && spans[0].positions.clone().all(|at| attachments.at(at).is_some())
        {
            return spans[0].positions.end;
        }
        if let Some(candidate) = own.and_then(|own| own.candidate) {
            return self.lattice.span_of(candidate).positions.end;
        }
        let goes_on = |position| {
            attachments
                .at(position)
                .zip(own)
                .is_some_and(|(next, own)| next.owner == own.owner && next.candidate.is_none())
        };
        let fitting = spans.iter().filter(|span| (first + 1..span.positions.end).all(goes_on));
        fitting.map(|span| (span.is_word, span.positions.end)).max().map_or(first + 1, |best| best.1)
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
