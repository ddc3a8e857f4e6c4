//! A context-free grammar cut down to the words of an expression, as binary rules whose daughters are never empty.
//!
//! Empty and unary steps are folded into chains of least cost, which keeps each sentence's best weight and leaves
//! the forest without cycles.

use std::collections::VecDeque;
use std::rc::Rc;

use idl_pmcfg_core::Meter;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::budget::{Metered, Steps, Stop};
use crate::demand::{Atom, Demand, PhraseId, ROOT};
use crate::idl::{Idl, IdlId, Idls};
use crate::words::Word;

/// A phrase, a word of the expression, or what is left of a right-hand side.
pub(super) type Symbol = u32;

/// The negative logarithm of a weight.
pub(super) type Cost = f64;

pub(super) const START: Symbol = 0;

/// Rounding must not make a cycle of weight 1 look like a gain.
const LEAST_GAIN: Cost = 1e-9;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Daughter {
    Phrase(PhraseId),
    Word(Word),
}

#[derive(Default)]
pub(super) struct Links {
    /// The word of the expression that it is.
    pub(super) word: Option<Word>,
    /// The two daughters of each of its binary rules.
    pub(super) daughters: Vec<(Symbol, Symbol)>,
    /// The mother and the right daughter of each binary rule that it starts.
    pub(super) starts: Vec<(Symbol, Symbol)>,
    /// What its unary and binary rules start with.
    pub(super) corners: Vec<Symbol>,
    /// The mothers of which it can be the only daughter with words.
    mothers: Vec<(Symbol, Cost)>,
    chains: Option<Rc<[(Symbol, Cost)]>>,
}

pub(super) struct Rules {
    pub(super) links: Vec<Links>,
    pub(super) words: FxHashMap<Word, Symbol>,
}

struct Rule {
    mother: Symbol,
    daughters: Vec<Symbol>,
    cost: Cost,
}

impl Rules {
    /// `matches` gives the words of the expression that a word of the grammar stands for.
    pub(super) fn new(demand: &Demand, matches: &dyn Fn(&str) -> Vec<Word>, meter: &mut Meter) -> Metered<Self> {
        let mut idls = Idls::default();
        let mut symbols = IndexSet::<IdlId, FxBuildHasher>::from_iter([idls.atom(Daughter::Phrase(ROOT))]);
        let mut rules = Vec::new();
        let mut links = Vec::new();
        while let Some(&id) = symbols.get_index(links.len()) {
            let mother = links.len() as Symbol;
            let mut word = None;
            let mut sides = Vec::new();
            match idls[id] {
                Idl::Atom(Daughter::Word(own)) => word = Some(own),
                Idl::Atom(Daughter::Phrase(phrase)) => {
                    let alternatives = right_hand_sides(demand, phrase, matches, &mut idls);
                    sides.extend(alternatives.into_iter().map(|(side, weight)| ([side, IdlId::EMPTY], -weight.ln())));
                }
                _ => {
                    sides.extend(idls.may_end(id).then_some(([IdlId::EMPTY; 2], 0.0)));
                    let steps = idls.steps(id, meter)?;
                    sides.extend(steps.into_iter().map(|(first, rest)| ([idls.atom(first), rest], 0.0)));
                }
            }
            for (side, cost) in sides.into_iter().filter(|(side, _)| side[0] != IdlId::NOTHING) {
                meter.keep(size_of::<Links>() + 2 * size_of::<Rule>())?;
                let daughters = side.into_iter().filter(|&part| part != IdlId::EMPTY);
                let daughters = daughters.map(|part| symbols.insert_full(part).0 as Symbol).collect();
                rules.push(Rule { mother, daughters, cost });
            }
            links.push(Links { word, ..Links::default() });
        }
        let empty = empty_costs(&rules, links.len(), meter)?;
        for Rule { mother, daughters, cost } in rules {
            if let [left, right] = daughters[..] {
                links[mother as usize].daughters.push((left, right));
                links[left as usize].starts.push((mother, right));
                links[mother as usize].corners.push(left);
            }
            for (place, &kept) in daughters.iter().enumerate() {
                let sister = daughters.get(1 - place).map_or(Some(0.0), |&sister| empty[sister as usize]);
                if let Some(sister) = sister {
                    links[kept as usize].mothers.push((mother, cost + sister));
                    links[mother as usize].corners.push(kept);
                }
            }
        }
        let words = (0..).zip(&links).filter_map(|(symbol, links)| Some((links.word?, symbol))).collect();
        Ok(Self { links, words })
    }

    /// The symbols that can have `symbol` as all their words, itself among them, each with the least cost of that.
    pub(super) fn chains(&mut self, symbol: Symbol, meter: &mut Meter) -> Metered<Rc<[(Symbol, Cost)]>> {
        if let Some(known) = &self.links[symbol as usize].chains {
            return Ok(known.clone());
        }
        let mut best = FxHashMap::from_iter([(symbol, 0.0)]);
        let mut queue = VecDeque::from([(symbol, 0.0, 0)]);
        while let Some((below, cost, steps)) = queue.pop_front() {
            if steps > best.len() {
                return Err(no_best());
            }
            if cost > best[&below] {
                continue;
            }
            for &(mother, more) in &self.links[below as usize].mothers {
                meter.step()?;
                if best.get(&mother).is_none_or(|&known| cost + more < known - LEAST_GAIN) {
                    best.insert(mother, cost + more);
                    queue.push_back((mother, cost + more, steps + 1));
                }
            }
        }
        meter.keep(16 * best.len())?;
        Ok(self.links[symbol as usize].chains.insert(best.into_iter().collect()).clone())
    }
}

fn right_hand_sides(
    demand: &Demand,
    phrase: PhraseId,
    matches: &dyn Fn(&str) -> Vec<Word>,
    idls: &mut Idls<Daughter>,
) -> Vec<(IdlId, f64)> {
    let word = |text: &str, idls: &mut Idls<Daughter>| {
        let matching: Vec<IdlId> = matches(text).into_iter().map(|word| idls.atom(Daughter::Word(word))).collect();
        idls.choice(&matching)
    };
    let mut sides = Vec::new();
    for production in demand.phrases[phrase].productions.iter().map(|&index| &demand.productions[index]) {
        let side = demand.shapes.idls.translate(production.fields[0], idls, &mut |atom, idls| match atom {
            Atom::Word(own) => word(demand.shapes.words.text(own), idls),
            Atom::Field { arg, field } => {
                idls.atom(Daughter::Phrase(production.args[demand.locate(production, arg, field).0].1))
            }
        });
        sides.push((side, demand.weight(production)));
    }
    let grammar = demand.grammar;
    for &(entry, _) in &demand.phrases[phrase].entries {
        for form in grammar.forms_of(entry, demand.fields(phrase)[0]) {
            let words: Vec<IdlId> = form.split_whitespace().map(|text| word(text, idls)).collect();
            sides.push((idls.concat(&words), grammar[grammar[entry].function].weight));
        }
    }
    sides
}

/// By symbol, the least cost of deriving the empty string.
fn empty_costs(rules: &[Rule], symbols: usize, meter: &mut Meter) -> Metered<Vec<Option<Cost>>> {
    let mut users = vec![Vec::new(); symbols];
    rules.iter().for_each(|rule| rule.daughters.iter().for_each(|&daughter| users[daughter as usize].push(rule)));
    let mut costs: Vec<Option<Cost>> = vec![None; symbols];
    let mut found = 0;
    let mut queue: VecDeque<_> = rules.iter().filter(|rule| rule.daughters.is_empty()).map(|rule| (rule, 0)).collect();
    while let Some((rule, height)) = queue.pop_front() {
        meter.hold(16 * queue.len())?;
        let below: Option<Cost> = rule.daughters.iter().map(|&daughter| costs[daughter as usize]).sum();
        let Some(cost) = below.map(|below| below + rule.cost) else { continue };
        let known = &mut costs[rule.mother as usize];
        if known.is_none_or(|known| cost < known - LEAST_GAIN) {
            found += usize::from(known.replace(cost).is_none());
            if height > found || cost == Cost::NEG_INFINITY {
                return Err(no_best());
            }
            queue.extend(users[rule.mother as usize].iter().map(|&user| (user, height + 1)));
        }
    }
    Ok(costs)
}

fn no_best() -> Stop {
    Stop::Invalid("no sentence is best: a cycle of rules that adds no word has a weight above 1".to_owned())
}
