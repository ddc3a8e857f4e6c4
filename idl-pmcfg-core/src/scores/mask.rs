//! The readings and arcs that a sentence's kept columns leave.
//!
//! Columns speak of tokens, and the search of positions. A token's columns bind its first position, any of its positions
//! may stand for it as a head, and nothing is asked of its enclitics. An arc from or to a punctuation mark is no matter
//! for the search.
//!
//! A phrase that has become a dependent takes no more words. So it must already hold the kept dependents of all its
//! words, and a wrong step is refused where it is taken, long before the word that it strands finds no head.

use std::ops::Range;
use std::sync::Arc;

use crate::grammar::FunctionId;
use crate::plan::{Plan, Step};
use crate::positions::Positions;
use crate::text::lattice::Lattice;
use crate::text::{Kept, Lexicon, Sentence};

pub(crate) struct Mask {
    tokens: Vec<Token>,
    /// By position.
    token_at: Vec<usize>,
    has_root: bool,
    /// By candidate of the lattice, whether no reading of its word is nearer to the kept columns.
    is_nearest: Vec<bool>,
    /// In the order of [`Plan::parts`].
    relations: Vec<String>,
    /// Whether the columns ask for what no rule can give: a reading that the lexicon lacks, or a mark as a head.
    pub(crate) is_hopeless: bool,
}

#[derive(Default)]
struct Token {
    kept: Arc<Kept>,
    /// A punctuation mark has none.
    positions: Range<usize>,
    /// A token, or `None` for the root.
    governor: Option<Option<usize>>,
    /// The first positions of the tokens that have it as their governor.
    dependents: Vec<usize>,
    /// The token at the end of its chain of governors.
    top: usize,
    /// Whether its relation has a subtype that the grammar has too.
    needs_subtype: bool,
    /// Whether it must be read as an entry, and not as a word of a rule or a later word of a form.
    needs_reading: bool,
}

impl Mask {
    pub(crate) fn new(plan: &Plan, lexicon: &Lexicon, sentence: &Sentence, lattice: &Lattice) -> Self {
        let relation = |&(function, arg): &(FunctionId, Option<u32>)| {
            arg.map(|arg| lexicon.grammar[function].args[arg as usize].relation()).unwrap_or_default()
        };
        let relations: Vec<String> = plan.parts.iter().map(relation).collect();
        let token = |(top, kept): (usize, &Arc<Kept>)| Token {
            kept: kept.clone(),
            top,
            needs_subtype: kept.relation.as_ref().is_some_and(|own| own.contains(':') && relations.contains(own)),
            ..Token::default()
        };
        let mut tokens: Vec<_> = sentence.kept.iter().enumerate().map(token).collect();
        let token_at: Vec<_> = (0..lattice.len).map(|position| lattice.spans_at(position)[0].token).collect();
        for (position, &token) in token_at.iter().enumerate() {
            let own = &mut tokens[token].positions;
            *own = position - own.len()..position + 1;
        }
        let is_nearest = vec![true; lattice.candidates.len()];
        let mut mask = Self { tokens, token_at, has_root: false, is_nearest, relations, is_hopeless: false };
        mask.link_tokens();
        mask.choose_readings(plan, lexicon, sentence, lattice);
        mask
    }

    fn link_tokens(&mut self) {
        let is_mark = |token: &Token| token.positions.is_empty();
        for index in 0..self.tokens.len() {
            let (token, governor) = (&self.tokens[index], self.tokens[index].kept.governor());
            match governor {
                None => continue,
                Some(governor) if is_mark(token) => self.is_hopeless |= governor.is_none(),
                Some(Some(governor)) if is_mark(&self.tokens[governor]) => self.is_hopeless = true,
                Some(Some(governor)) => {
                    let first = token.positions.start;
                    self.tokens[governor].dependents.push(first);
                    self.tokens[index].governor = Some(Some(governor));
                }
                Some(None) => (self.tokens[index].governor, self.has_root) = (governor, true),
            }
        }
        let mut due: Vec<_> =
            (0..self.tokens.len()).filter(|&top| self.tokens[top].governor.flatten().is_none()).collect();
        while let Some(index) = due.pop() {
            due.extend(self.tokens[index].dependents.iter().map(|&position| self.token_at[position]));
            if let Some(Some(governor)) = self.tokens[index].governor {
                self.tokens[index].top = self.tokens[governor].top;
            }
        }
    }

    fn choose_readings(&mut self, plan: &Plan, lexicon: &Lexicon, sentence: &Sentence, lattice: &Lattice) {
        let grammar = lexicon.grammar;
        let later_words: Vec<_> = lattice.candidates.iter().flat_map(|candidate| &candidate.later_words).collect();
        for (token, written) in self.tokens.iter_mut().zip(&sentence.tokens) {
            let Some(first) = token.positions.clone().next().filter(|_| token.kept.has_reading()) else { continue };
            let likeness = |reading| token.kept.likeness(grammar, &written.text, reading);
            let readings =
                lattice.candidates_in(first..first + 1).map(|(index, candidate)| (index, &candidate.reading));
            let usable = readings.filter(|(_, own)| plan.lexical.contains_key(&(grammar[own.entry].result, own.field)));
            let readings: Vec<_> = usable.map(|(index, reading)| (index, likeness(Some(reading)))).collect();
            let mut keys = lattice.spans_at(first).iter().map(|span| &span.key);
            let may_be_bare = keys.any(|key| !lexicon.rule_words(key).is_empty() || later_words.contains(&key));
            let bare = likeness(None);
            // A bare word contradicts nothing, which is no reason to prefer it.
            let rival = (may_be_bare && bare.shared > 0).then_some(bare);
            let Some(nearest) = readings.iter().map(|reading| reading.1).chain(rival).max() else { continue };
            readings.into_iter().for_each(|(index, likeness)| self.is_nearest[index as usize] = likeness == nearest);
            self.is_hopeless |= nearest.is_contradicted() && !may_be_bare;
            token.needs_reading = bare < nearest;
        }
    }

    /// The token that starts at a position.
    fn starting_at(&self, position: usize) -> Option<&Token> {
        Some(&self.tokens[self.token_at[position]]).filter(|token| token.positions.start == position)
    }

    /// Whether anything is known of the arc to a position.
    pub(crate) fn restricts_arc(&self, position: usize) -> bool {
        self.has_root
            || self.starting_at(position).is_some_and(|token| {
                token.governor.is_some() || token.kept.relation.is_some() || !token.dependents.is_empty()
            })
    }

    pub(crate) fn relation(&self, position: usize) -> Option<&str> {
        self.starting_at(position)?.kept.relation.as_deref()
    }

    /// The positions of the kept head of a position, if it has one.
    pub(crate) fn heads(&self, position: usize) -> Option<Range<usize>> {
        Some(self.tokens[self.starting_at(position)?.governor??].positions.clone())
    }

    pub(crate) fn is_root(&self, position: usize) -> bool {
        self.starting_at(position).is_some_and(|token| token.governor == Some(None))
    }

    pub(crate) fn allows_candidate(&self, candidate: u32) -> bool {
        self.is_nearest[candidate as usize]
    }

    /// `head` is `None` for the root.
    pub(crate) fn allows_head(&self, head: Option<usize>, dependent: usize) -> bool {
        let Some(token) = self.starting_at(dependent) else { return true };
        match (head.map(|head| self.token_at[head]), token.governor) {
            (head, Some(governor)) => head == governor,
            (None, None) => !self.has_root && token.kept.relation.is_none(),
            (Some(head), None) => self.tokens[head].top != self.token_at[dependent],
        }
    }

    fn allows_arc(&self, head: usize, dependent: usize, relation: &str) -> bool {
        let allows_relation = |token: &Token| match token.needs_subtype {
            true => token.kept.relation.as_deref() == Some(relation),
            false => token.kept.allows_relation(relation),
        };
        self.token_at[head] == self.token_at[dependent]
            || self.allows_head(Some(head), dependent) && self.starting_at(dependent).is_none_or(allows_relation)
    }

    /// Whether a step may add a phrase with this head and these positions as an argument.
    pub(crate) fn allows_argument(&self, step: &Step, head: usize, dependent: usize, cover: &impl Positions) -> bool {
        let strands_a_word = |token: &Token| {
            token.dependents.iter().any(|&other| !cover.contains(other))
                && token.positions.clone().all(|own| cover.contains(own))
        };
        self.allows_arc(head, dependent, &self.relations[step.part as usize])
            && !cover.iter().filter_map(|position| self.starting_at(position)).any(strands_a_word)
    }

    /// Whether a word that is no argument may hang on the head of its rule or entry, or be that head.
    pub(crate) fn allows_own_word(&self, head: usize, position: usize, relation: &str, is_bare: bool) -> bool {
        self.starting_at(position).is_none_or(|token| {
            let is_head = token.positions.contains(&head);
            !(is_bare && token.needs_reading)
                && (is_head || token.dependents.is_empty() && self.allows_arc(head, position, relation))
        })
    }
}
