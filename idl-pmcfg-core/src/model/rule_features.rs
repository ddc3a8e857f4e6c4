//! The features of one step of a rule. Unlike those of an arc, they see the function, the params and whole phrases.

use smallvec::SmallVec;

use super::arc_features::Context;
use super::hashing::{Atom, bucket, features, join, text};
use super::profile::{Head, Role};
use crate::grammar::{Function, Grammar};
use crate::plan::{Plan, StateId};
use crate::scores::without_subtype;
use crate::scores::{NO_HEAD, Site};

/// What a step adds, as a model knows it.
#[derive(Clone, Copy)]
pub(crate) struct PartName {
    function: Atom,
    relation: Atom,
}

impl PartName {
    pub(crate) fn new(function: &Function, arg: Option<u32>) -> Self {
        let relation = arg.map(|arg| function.args[arg as usize].relation()).unwrap_or_default();
        Self { function: text(&function.name), relation: text(without_subtype(&relation)) }
    }

    pub(crate) fn feature(&self) -> Atom {
        join!(400, self.function, self.relation)
    }
}

/// What the grammar alone says of a step and its two items.
#[derive(Clone, Copy)]
pub(crate) struct Signature {
    function: Atom,
    relation: Atom,
    /// For each of the first params of the right item, its category and value.
    values: [Atom; 3],
}

impl Signature {
    /// Also lists the features that need no more than this.
    pub(crate) fn new(
        grammar: &Grammar,
        plan: &Plan,
        part: PartName,
        states: [Option<StateId>; 2],
        out: &mut Vec<Atom>,
    ) -> Self {
        let values_of = |state: Option<StateId>| -> SmallVec<[Atom; 4]> {
            let Some(phrase) = state.and_then(|state| plan.phrase(state)) else { return SmallVec::new() };
            let nonterminal = &grammar[phrase.nonterminal];
            let category = &grammar[nonterminal.category];
            let params = category.params.iter().zip(&nonterminal.values).filter(|(param, _)| !param.hidden);
            let name = text(&category.name);
            params.map(|(param, &value)| join!(name, text(&param.values[value as usize].name))).chain([name]).collect()
        };
        let PartName { function, relation } = part;
        let [left, right] = states.map(values_of);
        for &value in &left {
            features! { out; 401: function, value; 402: relation, value; }
        }
        for &value in &right {
            features! { out; 403: function, value; 404: relation, value; }
        }
        if let (Some(&left), Some(&right)) = (left.first(), right.first()) {
            features! { out; 405: relation, left, right; }
        }
        Self { function, relation, values: [0, 1, 2].map(|index| right.get(index).copied().unwrap_or(0)) }
    }
}

impl Context {
    #[inline]
    pub(crate) fn step_features(&self, signature: Signature, sites: [Option<Site>; 2], out: &mut Vec<Atom>) {
        match sites.map(|site| site.filter(|site| site.head != NO_HEAD)) {
            [Some(left), Some(right)] => self.attachment_features(signature, left, right, out),
            [Some(only), None] | [None, Some(only)] => self.promotion_features(signature, only, out),
            [None, None] => {}
        }
    }

    /// For a step that gives a phrase a new category or literal words.
    fn promotion_features(&self, signature: Signature, phrase: Site, out: &mut Vec<Atom>) {
        let (function, head) = (signature.function, &self.profile.heads[phrase.head as usize]);
        features! { out;
            410: function, head.morph;
            411: function, head.lemma;
            415: function, head.class;
            412: function, bucket(phrase.size);
            413: function, phrase.gaps;
            414: function, self.role_at(phrase.start);
        }
    }

    fn attachment_features(&self, signature: Signature, left: Site, right: Site, out: &mut Vec<Atom>) {
        let Signature { function, relation, values } = signature;
        let (h, d) = (&self.profile.heads[left.head as usize], &self.profile.heads[right.head as usize]);
        let side = join!(h.position < d.position, (right.start..right.end).contains(&h.position));
        let sided = join!(relation, side);
        let (from, to) = if h.position < d.position { (h.position + 1, right.start) } else { (right.end, h.position) };
        let has_mark = |mark: Atom| if self.profile.is_punctuated { u32::from(mark != 0) } else { 2 };
        let marks =
            [self.profile.places[right.start].mark_before, self.profile.mark_after(right.end - 1)].map(has_mark);
        let marks_inside = self.spots[right.end - 1].marks_before - self.spots[right.start].marks_before;
        let opener = self.opener(right, d);
        let in_gap =
            if right.gaps == 0 { 0 } else { join!(self.role_at(right.first_gap), right.first_gap == h.position) };
        let is_enclitic = |position| self.likeliest(position).is_some() && self.profile.places[position].is_enclitic;
        let holes = right.end - right.start - right.size;
        features! { out;
            420: function, side;
            421: function, d.morph;
            422: function, h.morph;
            423: right.gaps, bucket(holes);
            424: relation, right.gaps;
            425: d.role, in_gap;
            426: right.gaps, self.count(Role::FiniteVerb, right.start, right.end), d.role;
            427: sided, bucket(right.size);
            428: sided, bucket(to.saturating_sub(from));
            429: sided, self.count(Role::FiniteVerb, from, to), self.count(Role::Subordinator, from, to);
            430: sided, marks[0], marks[1], right.size > 1;
            431: relation, marks_inside.min(2), right.gaps > 0;
            432: sided, opener;
            433: relation, opener, h.lemma;
            434: sided, self.role_at(right.start), d.role;
            435: sided, self.role_at(right.start.wrapping_sub(1)), right.size > 1;
            436: sided, self.role_at(right.end), right.size > 1;
            437: relation, values[0], h.lemma;
            438: sided, values[0], h.role;
            439: sided, values[1], h.role;
            440: relation, values[2], d.morph;
            441: relation, right.size > 1, d.morph;
            442: is_enclitic(right.start), is_enclitic(right.end), right.size > 1;
            443: relation, opener != 0, self.count(Role::Coordinator, right.start, right.end);
            444: relation, d.role, h.class;
            445: function, h.class;
            446: function, d.class;
        }
    }

    fn role_at(&self, position: usize) -> Atom {
        self.likeliest(position).map_or(0, |head| 1 + head.role as Atom)
    }

    /// The lemma of a function word at the start of a phrase.
    fn opener(&self, phrase: Site, head: &Head) -> Atom {
        let is_function_word =
            |word: &&Head| matches!(word.role, Role::Adposition | Role::Coordinator | Role::Subordinator);
        let first_words = (phrase.start..phrase.first_gap).take(2).filter(|&position| position != head.position);
        first_words.filter_map(|position| self.likeliest(position)).find(is_function_word).map_or(0, |word| word.lemma)
    }
}
