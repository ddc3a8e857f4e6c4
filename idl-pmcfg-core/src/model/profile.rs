//! A sentence as features see it: its words, their readings and their surroundings, all as atoms.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Subject;
use super::hashing::{Atom, join, text};
use crate::meter::{Budgeted, Meter};
use crate::scores::{HeadId, Reach};
use crate::text::lattice::{Candidate, Span};
use crate::text::{Part, Sentence, Tags, is_capitalised};

/// What a word is to the words around it, going by Universal Dependencies' tags.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Role {
    FiniteVerb,
    OtherVerb,
    Noun,
    Modifier,
    Adposition,
    Coordinator,
    /// A subordinating conjunction or a relative word.
    Subordinator,
    #[default]
    Other,
}

pub(crate) const ROLES: usize = Role::Other as usize + 1;

/// A reading, as far as features tell readings apart.
#[derive(Clone, Debug, Default)]
pub(crate) struct Head {
    pub(crate) position: usize,
    /// The position after its last.
    pub(crate) end: usize,
    pub(crate) span: usize,
    pub(crate) tags: Tags,
    pub(crate) role: Role,
    pub(crate) form: Atom,
    pub(crate) lemma: Atom,
    /// The part of speech, with the kind of verb form or pronoun.
    pub(crate) pos: Atom,
    /// That, with the case and the mood.
    pub(crate) morph: Atom,
    /// All the tags.
    pub(crate) fine: Atom,
    /// The grammar's category and params.
    pub(crate) class: Atom,
    pub(crate) case: Atom,
    pub(crate) number: Atom,
    pub(crate) gender: Atom,
    pub(crate) person: Atom,
    pub(crate) voice: Atom,
    /// Whether it is a whole token, the host of an enclitic, or an enclitic, and whether it is a guess.
    pub(crate) source: Atom,
    /// The logarithm of the highest weight among its entries, less what the spelling costs.
    pub(crate) weight: f32,
    /// What the spelling costs.
    pub(crate) cost: f32,
}

/// What is known of a position whatever its reading.
#[derive(Clone, Debug, Default)]
pub(crate) struct Place {
    /// The readings that start here. There is at least one.
    pub(crate) heads: Range<usize>,
    /// Stands for a word here that has no reading.
    pub(crate) bare: HeadId,
    pub(crate) form: Atom,
    /// The last letter, the last two and the last three.
    pub(crate) endings: [Atom; 3],
    pub(crate) is_capitalised: bool,
    /// As in a heading, where a capital is no sign of a name.
    pub(crate) is_in_capitals: bool,
    pub(crate) is_enclitic: bool,
    pub(crate) has_full_stop: bool,
    /// The punctuation between this position and the one before.
    pub(crate) mark_before: Atom,
    /// The set of its readings' parts of speech, and of their `morph`s.
    pub(crate) possible_pos: Atom,
    pub(crate) possible_morphs: Atom,
}

#[derive(Clone)]
pub(crate) struct Profile {
    pub(crate) heads: Vec<Head>,
    pub(crate) places: Vec<Place>,
    /// By candidate of the lattice, its head, or the bare one if no rule can use it.
    pub(crate) head_of_candidate: Vec<HeadId>,
    pub(crate) final_mark: Atom,
    pub(crate) is_punctuated: bool,
    pub(crate) reach: Reach,
}

impl Profile {
    pub(crate) fn new(subject: Subject, meter: &mut Meter) -> Budgeted<Self> {
        let Subject { sentence, lattice, .. } = subject;
        let is_punctuated = sentence.tokens.iter().any(|token| token.is_punctuation);
        let final_mark = marks_before(sentence, sentence.tokens.len());
        let mut profile = Self {
            heads: Vec::new(),
            places: Vec::new(),
            head_of_candidate: Vec::new(),
            final_mark,
            is_punctuated,
            reach: Reach::new(lattice),
        };
        let mut candidates = lattice.candidates.iter().peekable();
        let mut spans = lattice.spans.iter().enumerate().peekable();
        while let Some(&(first_index, first_span)) = spans.peek() {
            let (position, first_head) = (profile.places.len(), profile.heads.len());
            let mut known = FxHashMap::default();
            let mut own = Vec::new();
            while let Some((index, span)) = spans.next_if(|(_, span)| span.positions.start == position) {
                while let Some(candidate) = candidates.next_if(|candidate| candidate.span as usize == index) {
                    meter.tick(Head::BYTES + span.key.len())?;
                    own.push(Head::read(subject, candidate, index, span).map(|head| {
                        let id =
                            *known.entry((index, head.fine, head.lemma, head.class)).or_insert(profile.heads.len());
                        match profile.heads.get_mut(id) {
                            Some(alike) => alike.weight = alike.weight.max(head.weight),
                            None => profile.heads.push(head),
                        }
                        id
                    }));
                }
            }
            let bare = profile.heads.len();
            profile.heads.push(Head::bare(first_index, first_span));
            profile.head_of_candidate.extend(own.into_iter().map(|head| head.unwrap_or(bare) as HeadId));
            meter.allocate((profile.heads.len() - first_head) * Head::BYTES)?;
            let heads = first_head..bare.max(first_head + 1);
            let place = Place::new(subject, first_span, &profile.heads[heads.clone()]);
            profile.places.push(Place { heads, bare: bare as HeadId, ..place });
        }
        Ok(profile)
    }

    pub(crate) fn without_punctuation(mut self) -> Self {
        self.places.iter_mut().for_each(|place| place.mark_before = 0);
        Self { final_mark: 0, is_punctuated: false, ..self }
    }

    pub(crate) fn readings(&self, position: usize) -> &[Head] {
        &self.heads[self.places[position].heads.clone()]
    }

    /// The punctuation between a position and the next.
    pub(crate) fn mark_after(&self, position: usize) -> Atom {
        self.places.get(position + 1).map_or(self.final_mark, |next| next.mark_before)
    }
}

fn marks_before(sentence: &Sentence, token: usize) -> Atom {
    let marks = sentence.tokens[..token].iter().rev().take_while(|token| token.is_punctuation);
    marks.last().map_or(0, |first| text(&first.text))
}

impl Place {
    fn new(Subject { sentence, lexicon, .. }: Subject, span: &Span, heads: &[Head]) -> Self {
        let ending = |letters: usize| {
            text(&span.key[span.key.char_indices().nth_back(letters - 1).map_or(0, |letter| letter.0)..])
        };
        let set_of = |atom: fn(&Head) -> Atom| {
            let mut atoms: Vec<_> = heads.iter().map(atom).collect();
            atoms.sort_unstable();
            atoms.dedup();
            atoms.into_iter().fold(0, |set, atom| join!(set, atom))
        };
        // Some treebanks set an enclitic off with a hyphen.
        let before = span.token.checked_sub(1).map(|before| &sentence.tokens[before]);
        let is_set_off = before.is_some_and(|before| before.text == "-" && !before.space_after)
            && lexicon.enclitic_named(&sentence.tokens[span.token].text).is_some();
        let is_enclitic = span.part == Part::Enclitic || is_set_off;
        Self {
            form: text(&span.key),
            endings: [1, 2, 3].map(ending),
            is_capitalised: !is_enclitic && is_capitalised(&sentence.tokens[span.token].text),
            is_in_capitals: sentence
                .tokens
                .iter()
                .take(HEADING_TOKENS)
                .all(|token| !token.text.contains(char::is_lowercase)),
            is_enclitic,
            has_full_stop: span.key.ends_with('.'),
            mark_before: if is_enclitic { 0 } else { marks_before(sentence, span.token) },
            possible_pos: set_of(|head| head.pos),
            possible_morphs: set_of(|head| head.morph),
            ..Self::default()
        }
    }
}

impl Head {
    /// With its tags, and the room that growing leaves in its list.
    const BYTES: usize = 2 * size_of::<Self>() + 700;

    fn bare(index: usize, span: &Span) -> Self {
        let form = text(&span.key);
        Self {
            position: span.positions.start,
            end: span.positions.end,
            span: index,
            form,
            lemma: form,
            ..Self::default()
        }
    }

    /// Gives `None` for a form that no rule asks for.
    fn read(Subject { plan, lexicon, .. }: Subject, candidate: &Candidate, index: usize, span: &Span) -> Option<Self> {
        let (grammar, reading) = (lexicon.grammar, &candidate.reading);
        let entry = &grammar[reading.entry];
        plan.lexical.get(&(entry.result, reading.field))?;
        let (nonterminal, tags) = (&grammar[entry.result], reading.ranking_tags(grammar));
        let category = &grammar[nonterminal.category];
        let values = category.params.iter().zip(&nonterminal.values).filter(|(param, _)| !param.hidden);
        let value = |name| tags.feature(name).map_or(0, text);
        let pos = join!(text(tags.upos.as_deref().unwrap_or(&category.name)), value("VerbForm"), value("PronType"));
        // Without tags, the name of the field is all that says how the word is inflected.
        let inflection = if tags.features.is_empty() { text(&category.fields[reading.field as usize].name) } else { 0 };
        let morph = join!(pos, value("Case"), value("Mood"), inflection);
        Some(Self {
            role: Role::of(&tags),
            lemma: text(&lexicon.fold(&reading.lemma(grammar))),
            pos,
            morph,
            fine: tags.features.iter().fold(morph, |fine, (name, value)| join!(fine, text(name), text(value))),
            class: values.fold(text(&category.name), |class, (param, &value)| {
                join!(class, text(&param.values[value as usize].name))
            }),
            case: value("Case"),
            number: value("Number"),
            gender: value("Gender"),
            person: value("Person"),
            voice: value("Voice"),
            source: join!(span.part, reading.is_guess(grammar)),
            weight: (plan.log_weights[entry.function.index()] as f32).max(LOWEST_WEIGHT) - candidate.cost,
            cost: candidate.cost,
            tags,
            ..Self::bare(index, span)
        })
    }

    /// For case, number and gender, whether one of the two lacks it, they agree, or they differ.
    pub(crate) fn agreement(&self, other: &Self) -> Atom {
        let compare = |a: Atom, b: Atom| if a == 0 || b == 0 { 0 } else { 1 + Atom::from(a != b) };
        compare(self.case, other.case) + 3 * compare(self.number, other.number) + 9 * compare(self.gender, other.gender)
    }

    pub(crate) fn agrees_with(&self, other: &Self) -> bool {
        let fit = |a: Atom, b: Atom| a == 0 || b == 0 || a == b;
        self.case != 0 && self.case == other.case && fit(self.number, other.number) && fit(self.gender, other.gender)
    }
}

/// Stands for the logarithm of a weight of 0, to keep sums finite.
const LOWEST_WEIGHT: f32 = -50.0;
/// A sentence is taken to be in capitals if so many of its first tokens are.
const HEADING_TOKENS: usize = 12;

impl Role {
    fn of(tags: &Tags) -> Self {
        match tags.upos.as_deref().unwrap_or("") {
            _ if tags.feature("PronType").is_some_and(|kind| kind.contains("Rel")) => Self::Subordinator,
            "VERB" | "AUX" if tags.feature("VerbForm").is_none_or(|form| form == "Fin") => Self::FiniteVerb,
            "VERB" | "AUX" => Self::OtherVerb,
            "NOUN" | "PROPN" | "PRON" => Self::Noun,
            "ADJ" | "DET" | "NUM" => Self::Modifier,
            "ADP" => Self::Adposition,
            "CCONJ" => Self::Coordinator,
            "SCONJ" => Self::Subordinator,
            _ => Self::Other,
        }
    }
}
