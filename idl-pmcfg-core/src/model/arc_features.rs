//! The features of one word's depending on another. They see the other words in their likeliest readings.

use std::sync::Arc;

use super::hashing::{Atom, bucket, features, join};
use super::profile::{Head, Profile, ROLES, Role};
use crate::scores::ArcTable;

/// How far to each side of a word a main verb is looked for.
const MAIN_VERB_REACH: usize = 48;

/// A sentence with the likeliest reading of each word.
#[derive(Clone)]
pub(crate) struct Context {
    pub(crate) profile: Profile,
    /// By head, the logarithm of its probability over that of the likeliest at its position.
    pub(crate) likelihoods: Vec<f32>,
    pub(crate) spots: Vec<Spot>,
    /// A network's scores, which take the place of the features here.
    pub(crate) arcs: Option<Arc<ArcTable>>,
}

/// The surroundings of a position.
#[derive(Clone, Default)]
pub(crate) struct Spot {
    /// Its likeliest reading, unless it is an enclitic that is likely to be part of the word before.
    pub(crate) likeliest: Option<usize>,
    /// The `pos` of the word before and of the word after.
    pub(crate) previous: Atom,
    pub(crate) next: Atom,
    /// The lemma of an adposition just before, and how far away it is.
    adposition: [Atom; 2],
    /// The lemma of a coordinator since the last finite verb or mark, and how far away it is.
    coordinator: [Atom; 2],
    /// The lemma of a subordinator whose finite verb has not come yet.
    subordinator: Atom,
    /// How many words of each role come before.
    roles_before: [u16; ROLES],
    pub(crate) marks_before: u16,
}

impl Context {
    pub(crate) fn new(mut likelihoods: Vec<f32>, profile: Profile) -> Self {
        let mut spots = vec![Spot::default(); profile.places.len() + 1];
        let mut end_of_word = 0;
        for (position, place) in profile.places.iter().enumerate() {
            let best = place.heads.clone().max_by(|&a, &b| likelihoods[a].total_cmp(&likelihoods[b])).unwrap_or(0);
            let highest = likelihoods[best];
            likelihoods[place.heads.clone()].iter_mut().for_each(|likelihood| *likelihood -= highest);
            if position >= end_of_word {
                (spots[position].likeliest, end_of_word) = (Some(best), profile.heads[best].end);
            }
        }
        let mut context = Self { profile, likelihoods, spots, arcs: None };
        context.describe_spots();
        context
    }

    fn describe_spots(&mut self) {
        let (heads, places) = (&self.profile.heads, &self.profile.places);
        let (mut running, mut subordinators) = (Spot::default(), Vec::new());
        let (mut adposition, mut coordinator, mut last_word) = (None, None, None::<usize>);
        for (position, place) in places.iter().enumerate() {
            if place.mark_before != 0 {
                running.marks_before += 1;
                (adposition, coordinator) = (None, None);
            }
            let since = |found: Option<(Atom, usize)>, farthest| {
                found
                    .filter(|found| position - found.1 <= farthest)
                    .map_or([0; 2], |found| [found.0, bucket(position - found.1)])
            };
            let likeliest = self.spots[position].likeliest;
            let subordinator = subordinators.last().copied().unwrap_or(0);
            self.spots[position] = Spot {
                likeliest,
                adposition: since(adposition, 3),
                coordinator: since(coordinator, 9),
                subordinator,
                ..running
            };
            let Some(head) = likeliest.map(|id| &heads[id]) else { continue };
            running.roles_before[head.role as usize] += 1;
            match head.role {
                Role::Adposition => adposition = Some((head.lemma, position)),
                Role::Coordinator => coordinator = Some((head.lemma, position)),
                Role::Subordinator => subordinators.push(head.lemma),
                Role::FiniteVerb => (adposition, coordinator, _) = (None, None, subordinators.pop()),
                _ => {}
            }
            if !place.is_enclitic {
                last_word
                    .into_iter()
                    .flat_map(|word| word..position)
                    .for_each(|before| self.spots[before].next = head.pos);
                (running.previous, last_word) = (head.pos, Some(position));
            } else if head.role == Role::Coordinator && position > 0 {
                self.spots[position - 1].coordinator = [head.lemma, 0];
            }
        }
        self.spots[places.len()] = running;
    }

    pub(crate) fn likeliest(&self, position: usize) -> Option<&Head> {
        self.spots.get(position)?.likeliest.map(|id| &self.profile.heads[id])
    }

    /// How many words of a role stand in a range of positions, up to 2.
    pub(crate) fn count(&self, role: Role, start: usize, end: usize) -> Atom {
        let before = |position: usize| self.spots[position].roles_before[role as usize];
        before(end).saturating_sub(before(start)).min(2).into()
    }

    pub(crate) fn root_features(&self, word: &Head, out: &mut Vec<Atom>) {
        let (spot, length) = (&self.spots[word.position], self.profile.places.len());
        let verbs =
            [self.count(Role::FiniteVerb, 0, word.position), self.count(Role::FiniteVerb, word.position + 1, length)];
        let is_open = |other: &Spot| {
            other.subordinator == 0 && other.likeliest.is_some_and(|id| self.profile.heads[id].role == Role::FiniteVerb)
        };
        let nearby = word.position.saturating_sub(MAIN_VERB_REACH)..word.position;
        let main_before = self.spots[nearby].iter().any(is_open);
        let main_after = self.spots[word.position + 1..].iter().take(MAIN_VERB_REACH).any(is_open);
        let Head { lemma, pos, morph, fine, .. } = *word;
        features! { out;
            100: morph;
            101: fine;
            102: lemma, pos;
            103: morph, verbs[0], verbs[1];
            104: morph, spot.subordinator;
            105: word.role, spot.subordinator != 0, main_before, main_after;
            106: morph, main_before, main_after;
            107: pos, spot.previous, spot.next;
            108: pos, spot.coordinator[0], main_before;
            109: pos, bucket(word.position);
            110: pos, bucket(length - word.position);
            111: pos, self.profile.mark_after(word.position);
            112: pos, spot.marks_before.min(3), main_before;
            113: word.role;
        }
    }

    pub(crate) fn arc_features(&self, h: &Head, d: &Head, out: &mut Vec<Atom>) {
        let (head_spot, spot) = (&self.spots[h.position], &self.spots[d.position]);
        let (start, end) = (h.position.min(d.position) + 1, h.position.max(d.position));
        let side = h.position < d.position;
        let way = join!(side, bucket(end + 1 - start));
        let between = |role| self.count(role, start, end);
        let (verbs, coordinators, subordinators) =
            (between(Role::FiniteVerb), between(Role::Coordinator), between(Role::Subordinator));
        let marks =
            if self.profile.is_punctuated { head_spot.marks_before.abs_diff(spot.marks_before).min(2) } else { 3 };
        let (mut rivals, mut twins, mut in_accord) = (0, 0, 0);
        for other in (start..end).filter_map(|position| self.likeliest(position)) {
            rivals += u32::from(other.morph == h.morph);
            twins += u32::from(other.role == d.role && other.case == d.case);
            in_accord |= u32::from(other.agrees_with(d)) << other.role as u32;
        }
        let (rivals, twins, agreement) = (rivals.min(2), twins.min(2), h.agreement(d));
        let (roles, pair, morphs) = (join!(h.role, d.role), join!(h.pos, d.pos), join!(h.morph, d.morph));
        let sided_roles = join!(roles, side);
        let adposition = spot.adposition;
        let same_clause = head_spot.subordinator == spot.subordinator;
        features! { out;
            200: way;
            201: d.morph, side;
            202: h.morph, side;
            203: d.pos, way;
            204: h.pos, way;
            205: d.lemma, d.case;
            206: d.form, side;
            207: h.lemma, side;
            208: pair, side;
            209: pair, way;
            210: morphs, side;
            211: h.role, d.morph, way;
            212: pair, agreement;
            213: roles, agreement, way;
            214: h.role, d.morph, agreement, h.person, d.person;
            215: h.lemma, d.morph;
            216: h.lemma, d.role, d.case, adposition[0] != 0;
            217: d.lemma, h.pos, side;
            218: d.lemma, h.role, way;
            219: d.lemma, h.morph;
            220: h.lemma, d.lemma;
            221: h.class, h.voice, d.role, d.case;
            222: h.role, d.class, d.case;
            223: h.fine, d.role, d.case;
            224: h.role, d.fine;
            225: sided_roles, verbs, marks;
            226: pair, side, verbs;
            227: h.role, d.morph, side, marks;
            228: sided_roles, coordinators, agreement;
            229: sided_roles, subordinators, verbs;
            230: sided_roles, between(h.role), rivals;
            231: sided_roles, d.case, twins;
            232: sided_roles, agreement, in_accord;
            233: sided_roles, between(Role::Adposition), between(Role::Noun), d.case;
            234: sided_roles, between(Role::OtherVerb), verbs, d.case;
            235: sided_roles, head_spot.previous, spot.previous;
            236: sided_roles, head_spot.next, spot.previous;
            237: sided_roles, head_spot.previous, spot.next;
            238: sided_roles, head_spot.next, spot.next;
            239: h.role, d.morph, side, spot.previous;
            240: h.role, d.morph, side, spot.next;
            241: h.morph, d.role, side, head_spot.previous;
            242: h.morph, d.role, side, head_spot.next;
            243: sided_roles, d.case, adposition[0], adposition[1];
            244: h.lemma, adposition[0], d.case;
            245: sided_roles, spot.coordinator[0], spot.coordinator[1], h.morph == d.morph;
            246: sided_roles, spot.coordinator[0] != 0, head_spot.coordinator[0] != 0, coordinators, marks;
            247: h.role, d.morph, side, spot.subordinator;
            248: sided_roles, spot.subordinator != 0, head_spot.subordinator != 0, same_clause, verbs;
            249: h.lemma, d.role, spot.subordinator;
            250: sided_roles, h.fine == d.fine, h.morph == d.morph, h.lemma == d.lemma, rivals;
            251: sided_roles, self.profile.places[d.position].mark_before, self.profile.mark_after(d.position);
            252: sided_roles, self.profile.places[h.position].mark_before, self.profile.mark_after(h.position);
            253: d.lemma, side, between(h.role), verbs;
            254: sided_roles, head_spot.adposition[1], adposition[1], agreement;
            255: roles, way, marks;
            256: d.role, d.case;
        }
    }
}
