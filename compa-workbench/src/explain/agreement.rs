//! Says what the user's word is, and what is needed in its place, given a tree that has another word there.

use idl_pmcfg_core::grammar::{Grammar, NonterminalId};
use idl_pmcfg_core::{Meter, Reading};
use indexmap::IndexSet;

use super::mended::{Cause, Clash, Mended};
use super::{blame, edits};
use crate::budget::Metered;
use crate::wording::alternatives;

/// `written` is the user's word, whose place is `at`.
pub(super) fn cause(mended: &Mended, at: usize, written: &str, meter: &mut Meter) -> Metered<Cause> {
    let (grammar, view) = (mended.context.parser.grammar(), &mended.view);
    let position = mended.origins.iter().position(|&origin| origin == Some(at)).unwrap_or(0);
    let leaf = mended.owner(position);
    let Some(needed) = &view.words[position].reading else {
        let text = format!("{} has {} in place of {written}", mended.cite(leaf), view.form(position));
        return Ok(Cause::new(text, Clash::Role(at)));
    };

    let (readings, _) = edits::readings(mended.context.parser.lexicon(), written);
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
    let wanted = if contrast.needed.is_empty() { view.form(position).to_owned() } else { contrast.needed.join(" ") };
    let is_mutual = refusal.as_ref().is_some_and(|refusal| refusal.is_mutual);
    let refusal = refusal.map(|refusal| (refusal.node, refusal.arg));
    let Some((node, arg)) = refusal.or_else(|| mended.first_join(leaf)).or(view.nodes[leaf].mother) else {
        return Ok(Cause::new(format!("{fault} a sentence of one word must be {wanted}"), Clash::Role(at)));
    };

    let partners = mended.partners(node, arg);
    let agrees = is_mutual
        && partners
            .iter()
            .any(|&partner| view.words[partner].reading.as_ref().is_some_and(|reading| inflects(grammar, reading)));
    let purpose = if agrees { format!(" to agree with {}", view.text(&partners)) } else { mended.role(node, arg) };
    let mut places: Vec<usize> = partners.iter().filter_map(|&partner| mended.origins[partner]).chain([at]).collect();
    places.sort_unstable();
    let text = format!("{fault} {} needs {wanted}{purpose}", mended.cite(node));
    // A slip in agreement is likelier than a word that was meant for another role. And of two words that clash, the one
    // that can be read in fewer ways makes the clearer message.
    let (clash, doubt) = if is_mutual { (Clash::Agreement(places), 0.0) } else { (Clash::Role(at), 0.2) };
    Ok(Cause { text, clash, doubt: doubt + 0.02 * contrast.found.len() as f64 })
}

/// Whether the word has several forms. A preposition has one: it governs a case, and nothing agrees with it.
pub(super) fn inflects(grammar: &Grammar, reading: &Reading) -> bool {
    let fields = &grammar[grammar[grammar[reading.entry].result].category].fields;
    fields.iter().filter(|field| field.name != "lemma").count() > 1
}

/// The steps of a field's path and the values of a nonterminal's params.
pub(super) struct Features(pub(super) Vec<String>);

impl Features {
    pub(super) fn of(grammar: &Grammar, nonterminal: NonterminalId, field: u32) -> Self {
        let category = &grammar[grammar[nonterminal].category];
        let steps = |path: &str| -> Vec<String> {
            path.split([' ', '(', ')']).filter(|step| !step.is_empty()).map(str::to_owned).collect()
        };
        let mut features = Vec::new();
        for (param, &value) in
            category.params.iter().zip(&grammar[nonterminal].values).filter(|(param, _)| !param.hidden)
        {
            match &*param.values[value as usize].name {
                truth @ ("True" | "False") => features.push(format!("{}={truth}", param.name)),
                value => features.extend(steps(value)),
            }
        }
        // The usual name of the one table says nothing.
        let path = steps(&category.fields[field as usize].name).into_iter();
        features.extend(path.enumerate().filter(|(index, step)| (*index, &**step) != (0, "s")).map(|(_, step)| step));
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
            found: rivals
                .iter()
                .map(|rival| rival.without(&shared).join(" "))
                .filter(|found| !found.is_empty())
                .collect(),
            needed: needed.without(&shared),
        }
    }
}
