//! Starts the chart from the sentence's words: its literals and its lexical entries.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::Chart;
use super::literals::{LiteralMatcher, Placement, concatenate};
use crate::forest::{Edge, Label, Leaf};
use crate::grammar::EntryId;
use crate::grammar::lexicon::Cell;
use crate::meter::Budgeted;
use crate::plan::StateId;
use crate::positions::Positions;
use crate::scores::NO_HEAD;
use crate::text::lattice::Candidate;

/// A place for one field of an entry, with the candidate that starts it unless it has no words.
type Filling<P> = (Option<u32>, Placement<P>);

impl<P: Positions> Chart<'_, P> {
    pub(super) fn seed_literals(&mut self) -> Budgeted {
        let (plan, lexicon, lattice) = (self.task.plan, self.task.lexicon, self.task.lattice);
        let mut spans_of_word = FxHashMap::<_, Vec<u32>>::default();
        for (index, span) in lattice.spans_in(self.window.clone()) {
            lexicon.rule_words(&span.key).iter().for_each(|&word| spans_of_word.entry(word).or_default().push(index));
        }
        let keys = spans_of_word.keys().map(|&word| Some(word)).chain([None]);
        let mut literals: Vec<u32> =
            keys.filter_map(|key| plan.literals_by_word.get(&key)).flatten().copied().collect();
        literals.sort_unstable();
        literals.dedup();
        let mut matcher = LiteralMatcher::<P>::new(lexicon.grammar, lattice, spans_of_word);
        for (literal, state) in literals.into_iter().map(|index| &plan.literals[index as usize]) {
            let placements = match &mut self.marked {
                Some(marked) => marked.literal(literal, self.meter)?,
                None => matcher.literal(literal, self.meter)?,
            };
            for Placement { set, glue } in placements {
                let glue = self.glue_for(*state, glue);
                let registers = &[set, glue][..1 + usize::from(plan.state(*state).keeps_locks)];
                let first_word = || registers[0].iter().find(|&position| !lattice.is_mark(position));
                let head = self.task.scores.and_then(|scores| Some(scores.bare_head(first_word()?))).unwrap_or(NO_HEAD);
                if self.items.find(registers[0].len(), *state, head, registers).is_none() {
                    self.insert(*state, head, &registers[0], registers)?;
                }
            }
        }
        Ok(())
    }

    pub(super) fn seed_entries(&mut self) -> Budgeted {
        let (plan, grammar) = (self.task.plan, self.task.lexicon.grammar);
        for &(state, entry) in &plan.empty_entries {
            let empty = Filling::default();
            self.add_entry(state, entry, &vec![&empty; plan.state(state).width as usize])?;
        }
        let mut fillings = FxHashMap::<(EntryId, u32), Vec<Filling<P>>>::default();
        let mut with_several_fields = BTreeSet::new();
        let candidates = self.task.lattice.candidates_in(self.window.clone());
        let read = candidates.map(|(index, one)| (one.reading.entry, one.reading.cell(), Some((index, one))));
        for (entry, cell, candidate) in read.chain(self.task.lexicon.wordless.iter().map(|form| (form.0, form.1, None)))
        {
            let Some(states) = plan.lexical.get(&(grammar[entry].result, cell.field)) else { continue };
            let (index, candidate) = candidate.unzip();
            if self.beam.as_mut().zip(index).is_some_and(|(beam, index)| !beam.admits_reading(index)) {
                continue;
            }
            let placements = match (&mut self.marked, candidate) {
                (Some(marked), _) => marked.form((entry, cell), candidate.map(|one| one.span), self.meter)?.into(),
                (None, Some(candidate)) => self.placements(candidate)?,
                (None, None) => continue,
            };
            for placement in placements {
                let filling = (index, placement);
                for &state in states.iter().filter(|&&state| plan.state(state).width == 1) {
                    self.add_entry(state, entry, &[&filling])?;
                }
                let mut wider = states.iter().filter(|&&state| plan.state(state).width > 1).peekable();
                if wider.peek().is_some() {
                    with_several_fields.extend(wider.map(|&state| (entry, state)));
                    fillings.entry((entry, cell.field)).or_default().push(filling);
                }
            }
        }
        let empty = Filling::default();
        for (entry, state) in with_several_fields {
            let choices_for = |&field: &u32| {
                let may_be_empty = grammar.cells_of(entry, field).iter().any(|cell| cell.ending == Cell::EMPTY);
                fillings.get(&(entry, field)).into_iter().flatten().chain(may_be_empty.then_some(&empty)).collect()
            };
            let choices: Vec<_> =
                plan.phrase(state).iter().flat_map(|phrase| &phrase.fields).map(choices_for).collect();
            self.add_combinations(state, entry, &choices)?;
        }
        Ok(())
    }

    fn placements(&mut self, candidate: &Candidate) -> Budgeted<SmallVec<[Placement<P>; 1]>> {
        let (grammar, lattice, layout) = (self.task.lexicon.grammar, self.task.lattice, &self.task.plan.layout);
        let mut placements = smallvec![Placement::word(lattice, candidate.span)];
        let end = self.window.end;
        let is_within = |span: &&u32| lattice.spans[**span as usize].positions.end <= end;
        for word in &candidate.later_words {
            let slot = layout.slot(grammar[grammar[candidate.reading.entry].result].category, candidate.reading.field);
            let next: Vec<_> = lattice
                .spans_spelt(word)
                .iter()
                .filter(is_within)
                .map(|&span| Placement::word(lattice, span))
                .collect();
            placements = concatenate(&placements, &next, !layout.is_loose(slot), self.meter)?.into();
        }
        Ok(placements)
    }

    /// Adds the entry for each way to take one filling for each field, if they share no word.
    fn add_combinations(&mut self, state: StateId, entry: EntryId, choices: &[Vec<&Filling<P>>]) -> Budgeted {
        let (mut taken, mut next) = (Vec::<&Filling<P>>::new(), vec![0]);
        while let Some(index) = next.last_mut() {
            self.meter.tick(1 + taken.len())?;
            let Some(&filling) = choices.get(taken.len()).and_then(|choices| choices.get(*index)) else {
                if taken.len() == choices.len() && taken.iter().any(|filling| filling.1 != Placement::default()) {
                    self.add_entry(state, entry, &taken)?;
                }
                next.pop();
                taken.pop();
                continue;
            };
            *index += 1;
            let fits_here = self.allows_field(state, taken.len(), &filling.1.set);
            if fits_here && taken.iter().all(|other| other.1.set.is_disjoint(&filling.1.set)) {
                taken.push(filling);
                next.push(0);
            }
        }
        Ok(())
    }

    fn add_entry(&mut self, state: StateId, entry: EntryId, fields: &[&Filling<P>]) -> Budgeted {
        if !fields.iter().enumerate().all(|(place, filling)| self.allows_field(state, place, &filling.1.set)) {
            return Ok(());
        }
        let mut registers: SmallVec<[P; 2]> = fields.iter().map(|filling| filling.1.set.clone()).collect();
        let cover = registers.iter().fold(P::default(), |cover, set| cover.union(set));
        if self.falls_short(state, &cover) || !self.is_arranged(state, &registers, &cover) {
            return Ok(());
        }
        if self.task.plan.state(state).keeps_locks {
            registers.extend(fields.iter().map(|filling| self.glue_for(state, filling.1.glue.clone())));
        }
        let candidates: SmallVec<_> = fields.iter().filter_map(|filling| filling.0).collect();
        if !self.mask_allows_entry(&candidates, &cover) {
            return Ok(());
        }
        let (head, score) = match (self.task.scores, candidates.first()) {
            (Some(scores), Some(&candidate)) => scores.reading(candidate),
            _ => (NO_HEAD, 0.0),
        };
        let cost = candidates.iter().map(|&index| self.task.lattice.candidates[index as usize].cost).sum();
        let edge = Edge { score: score - cost, ..Edge::bare(Label::leaf(self.leaves.len())) };
        self.meter.allocate(size_of::<Leaf>())?;
        let function = self.task.lexicon.grammar[entry].function;
        self.leaves.push(Leaf { entry, function, candidates, cost });
        self.derive(state, head, &cover, &registers, edge, function)
    }
}
