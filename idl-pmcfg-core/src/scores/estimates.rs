//! What the rest of a parse can add to a phrase at best, if each word took its best head. It guides a pruned search.
//!
//! Scores are shifted so that each word's best arc is 0, and so the estimate is 0 unless the phrase rules a best arc out.
//! It does so in two ways: its head's best governor may be inside it, and a word outside may want a governor that is
//! inside and no longer takes dependents. Each such word falls back on the best governor that is still open.

use super::{HeadId, OUT_OF_REACH, Place, REACH, Tables};
use crate::positions::Positions;

/// A reading that is less likely than this, together with its dependent's, is not counted as a head.
const UNLIKELY: f32 = -4.0;
/// How many of a word's best heads are kept.
const GOVERNORS: usize = 6;

/// The best scores for hanging a word, best first, each with the position of the head, or none for the root.
type Governors = Vec<(f32, Option<usize>)>;

#[derive(Default)]
pub(super) struct Estimates {
    /// By position, the best score of any arc to it. Arcs are scored from there, so none is much above 0.
    pub(super) ceilings: Vec<f32>,
    /// By dependent position, the best score of an arc from each position within reach.
    affinities: Vec<[f32; 2 * REACH + 1]>,
    of_head: Vec<Governors>,
    of_position: Vec<Governors>,
    /// By position, those whose best head it is.
    dependents: Vec<Vec<usize>>,
}

impl Estimates {
    pub(super) fn bytes(tables: &Tables) -> usize {
        let governors = size_of::<Governors>() + size_of::<[(f32, Option<usize>); GOVERNORS.next_power_of_two()]>();
        tables.heads.len() * governors + tables.places.len() * (governors + size_of::<[f32; 2 * REACH + 1]>())
    }

    /// Adds the next position. `arc` gives the best score for a head, or the root, and a dependent.
    pub(super) fn add(&mut self, tables: &Tables, mut arc: impl FnMut(Option<usize>, usize) -> f32) {
        let (position, places) = (self.ceilings.len(), &tables.places);
        let likelihood = |head: usize| tables.heads[head].likelihood;
        let place = &places[position];
        let (mut for_position, mut affinities) = (Governors::new(), [f32::MIN; _]);
        // Where arcs do not depend on readings, the likeliest reading of a position stands for them all.
        let stands_for_all = |place: &Place| {
            let best = place.heads.clone().find(|&head| likelihood(head) == 0.0).filter(|_| tables.arcs.is_some());
            best.map(|best| best..best + 1)
        };
        let judged = stands_for_all(place).unwrap_or(place.heads.clone());
        for dependent in place.heads.start..=place.bare as usize {
            let mut governors = vec![(arc(None, dependent), None)];
            if judged.contains(&dependent) {
                let is_likely =
                    |&head: &usize| likelihood(head) == 0.0 || likelihood(head) + likelihood(dependent) > UNLIKELY;
                for other in tables.reach.around(position).filter(|&other| other != position) {
                    let heads = stands_for_all(&places[other]).unwrap_or(places[other].heads.clone()).filter(is_likely);
                    let scores = heads.map(|head| likelihood(head) + arc(Some(head), dependent));
                    let (best, affinity) = (scores.fold(f32::MIN, f32::max), &mut affinities[other + REACH - position]);
                    *affinity = f32::max(*affinity, best + likelihood(dependent));
                    governors.push((best, Some(other)));
                }
                keep_best(&mut governors);
                for_position.extend(governors.iter().map(|&(score, other)| (score + likelihood(dependent), other)));
            }
            self.of_head.push(governors);
        }
        for dependent in place.heads.clone().filter(|dependent| !judged.contains(dependent)) {
            self.of_head[dependent] = self.of_head[judged.start].clone();
        }
        keep_best(&mut for_position);
        let (ceiling, best) = for_position[0];
        let lists = self.of_head[place.heads.start..].iter_mut().chain([&mut for_position]);
        lists.flatten().for_each(|governor| governor.0 -= ceiling);
        self.ceilings.push(ceiling);
        self.affinities.push(affinities.map(|affinity: f32| affinity - ceiling));
        self.of_position.push(for_position);
        self.dependents.resize(places.len(), Vec::new());
        if let Some(best) = best.filter(|_| place.starts_word) {
            self.dependents[best].push(position);
        }
    }

    #[inline]
    pub(super) fn affinity(&self, head: usize, dependent: usize) -> f32 {
        self.affinities[dependent].get((head + REACH).wrapping_sub(dependent)).copied().unwrap_or(OUT_OF_REACH)
    }

    pub(super) fn best_arc(&self, dependent: HeadId) -> f32 {
        self.of_head[dependent as usize][0].0
    }

    /// An arc to the phrase's head, which stands at `top`, less what the words outside lose because the phrase's other
    /// words can take no more dependents.
    #[inline]
    pub(super) fn outside<P: Positions>(&self, head: HeadId, top: usize, cover: &P) -> f32 {
        let best_open = |governors: &Governors, open: Option<usize>| {
            let is_open = |other: Option<usize>| other == open || other.is_none_or(|other| !cover.contains(other));
            let best = governors.iter().find(|governor| is_open(governor.1));
            best.map_or(governors[governors.len() - 1].0 - 1.0, |best| best.0)
        };
        let mut outside = best_open(&self.of_head[head as usize], None);
        for inner in cover.iter().filter(|&inner| inner != top) {
            for &stranded in self.dependents[inner].iter().filter(|&&other| !cover.contains(other)) {
                outside += best_open(&self.of_position[stranded], Some(top));
            }
        }
        outside
    }
}

fn keep_best(governors: &mut Governors) {
    governors.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut kept = Governors::new();
    for &governor in governors.iter() {
        if kept.len() < GOVERNORS && kept.iter().all(|better| better.1 != governor.1) {
            kept.push(governor);
        }
    }
    *governors = kept;
}
