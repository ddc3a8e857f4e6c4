//! Says what the user's word is, and what is needed in its place, given a tree that has another word there.

use idl_pmcfg_core::grammar::{Grammar, NonterminalId};
use idl_pmcfg_core::{Constituent, Reading};
use indexmap::IndexSet;

use super::mended::{Cause, Clash, Mended};
use super::{blame, edits};
use crate::Result;
use crate::budget::Meter;
use crate::wording::alternatives;

/// `written` is the user's word, whose place is `at`.
pub(super) fn cause(mended: &Mended, at: usize, written: &str, meter: &mut Meter) -> Result<Cause> {
    let (grammar, view) = (mended.context.parser.grammar(), &mended.view);
    let position = mended.origins.iter().position(|&origin| origin == Some(at)).unwrap_or(0);
    let leaf = mended.owner(position);
    let Some(needed) = &view.words[position].reading else {
        let text = format!("{} has {} in place of {written}", mended.cite(leaf), view.form(position));
        return Ok(Cause::new(text, Clash::Words(vec![at])));
    };

    let (readings, _) = edits::readings(grammar, mended.context.parser.lexicon(), written);
    let category = |reading: &Reading| &grammar[grammar[grammar[reading.entry].result].category].name;
    let mut rivals: Vec<&Reading> = readings.iter().filter(|reading| reading.entry == needed.entry).collect();
    if rivals.is_empty() {
        rivals.extend(readings.iter().filter(|reading| category(reading) == category(needed)));
    }
    let (contrast, refusal) = if rivals.is_empty() {
        let found = readings.iter().map(|reading| category(reading).clone()).collect();
        (Contrast { found, needed: vec![category(needed).clone()] }, None)
    } else {
        (Contrast::new(grammar, &rivals, needed), blame::refusal(mended, leaf, &rivals, meter)?)
    };
    let fault = match Vec::from_iter(&contrast.found)[..] {
        [] => format!("{written} does not fit:"),
        ref found => format!("{written} is {}, but", alternatives(found)),
    };
    let wanted = contrast.needed.join(" ");
    let Some((node, arg)) = refusal.or_else(|| mended.first_join(leaf)).or(view.nodes[leaf].mother) else {
        return Ok(Cause::new(format!("{fault} a sentence of one word must be {wanted}"), Clash::Words(vec![at])));
    };

    let partners = mended.partners(node, arg);
    let sisters = view.nodes[node].constituent.args().enumerate().filter(|&(index, _)| index != arg);
    let agrees = sisters.filter_map(|(_, sister)| sister).any(|sister| has_any(grammar, sister, &contrast.needed));
    let purpose = if agrees { format!(" to agree with {}", view.text(&partners)) } else { mended.role(node, arg) };
    let mut places: Vec<usize> = partners.iter().filter_map(|&partner| mended.origins[partner]).chain([at]).collect();
    places.sort_unstable();
    let text = format!("{fault} {} needs {wanted}{purpose}", mended.cite(node));
    // Of two words that clash, the one that can be read in fewer ways makes the clearer message.
    Ok(Cause { text, clash: Clash::Words(places), doubt: 0.02 * contrast.found.len() as f64 })
}

/// The case that a preposition governs is not a feature that it agrees in, so a word with one form has none.
fn has_any(grammar: &Grammar, sister: Constituent, wanted: &[String]) -> bool {
    let nonterminal = sister.nonterminal();
    let inflects = sister.entry().is_none() || grammar[grammar[nonterminal].category].fields.len() > 1;
    let mut features = sister.fields().into_iter().flat_map(|(field, _)| Features::of(grammar, nonterminal, field).0);
    inflects && features.any(|feature| wanted.contains(&feature))
}

/// The steps of a field's path and the values of a nonterminal's params.
pub(super) struct Features(Vec<String>);

impl Features {
    pub(super) fn of(grammar: &Grammar, nonterminal: NonterminalId, field: u32) -> Self {
        let category = &grammar[grammar[nonterminal].category];
        let steps = |path: &str| -> Vec<String> {
            path.split([' ', '(', ')']).filter(|step| !step.is_empty()).map(str::to_owned).collect()
        };
        let mut features = steps(&category.fields[field as usize].name);
        for (param, &value) in
            category.params.iter().zip(&grammar[nonterminal].values).filter(|(param, _)| !param.hidden)
        {
            match &*param.values[value as usize].name {
                truth @ ("True" | "False") => features.push(format!("{}={truth}", param.name)),
                value => features.extend(steps(value)),
            }
        }
        Self(features)
    }

    pub(super) fn distance(&self, other: &Self) -> usize {
        self.without(&other.0).len().max(other.without(&self.0).len())
    }

    fn without(&self, others: &[String]) -> Vec<String> {
        self.0.iter().filter(|feature| !others.contains(feature)).cloned().collect()
    }
}

/// What tells a word's nearest readings from the one that is needed.
struct Contrast {
    found: IndexSet<String>,
    needed: Vec<String>,
}

impl Contrast {
    fn new(grammar: &Grammar, rivals: &[&Reading], needed: &Reading) -> Self {
        let features = |reading: &Reading| Features::of(grammar, grammar[reading.entry].result, reading.field);
        let needed = features(needed);
        let mut rivals: Vec<Features> = rivals.iter().map(|rival| features(rival)).collect();
        let least = rivals.iter().map(|rival| rival.distance(&needed)).min();
        rivals.retain(|rival| Some(rival.distance(&needed)) == least);
        let mut shared = needed.0.clone();
        shared.retain(|feature| rivals.iter().all(|rival| rival.0.contains(feature)));
        if rivals.iter().chain([&needed]).any(|side| side.without(&shared).is_empty()) {
            shared.clear();
        }
        Self {
            found: rivals.iter().map(|rival| rival.without(&shared).join(" ")).collect(),
            needed: needed.without(&shared),
        }
    }
}
