//! Draws sentences at random: first a tree from the top down, then one of its orders.

use fastrand::Rng;
use idl_pmcfg_core::Meter;
use idl_pmcfg_core::grammar::EntryId;
use idl_pmcfg_core::grammar::strings::drop_repeats;

use super::text::{self, Text, Token};
use crate::budget::{Metered, Steps};
use crate::demand::{Atom, Demand, PhraseId, Production, ROOT};
use crate::idl::{Idl, IdlId};

/// Past this many nodes a tree takes the shortest way out, as cycles and empty strings use up no words.
const FREE_NODES: usize = 5_000;

#[derive(Clone, Copy)]
enum Expansion {
    Production(usize),
    Entry(EntryId),
}

struct Node {
    phrase: PhraseId,
    expansion: Option<Expansion>,
    /// The first of its children, which follow each other.
    children: usize,
}

pub(super) struct Sampler<'a, 'g> {
    pub(super) demand: &'a mut Demand<'g>,
    pub(super) rng: Rng,
    pub(super) max_words: usize,
}

impl Sampler<'_, '_> {
    /// A sentence, unless copies or long alternatives have made it too long.
    pub(super) fn draw(&mut self, meter: &mut Meter) -> Metered<Option<Text>> {
        let Some(nodes) = self.tree(meter)? else { return Ok(None) };
        let mut values: Vec<Vec<Text>> = vec![Vec::new(); nodes.len()];
        for (id, node) in nodes.iter().enumerate().rev() {
            let value = match node.expansion {
                Some(Expansion::Entry(entry)) => self.forms(entry, node.phrase),
                Some(Expansion::Production(index)) => {
                    let production = &self.demand.productions[index];
                    let args = &values[node.children..];
                    let order = Order { demand: self.demand, production, args, max_words: self.max_words };
                    let texts = production.fields.iter().map(|&shape| order.pick(shape, &mut self.rng, meter));
                    texts.collect::<Metered<_>>()?
                }
                None => None,
            };
            let Some(value) = value else { return Ok(None) };
            values[id] = value;
        }
        Ok(values.swap_remove(0).pop().filter(|sentence| (1..=self.max_words).contains(&text::length(sentence))))
    }

    /// Expands the open nodes in random order, so that no side of the tree gets more of the spare words.
    fn tree(&mut self, meter: &mut Meter) -> Metered<Option<Vec<Node>>> {
        let Some(mut slack) = self.max_words.checked_sub(self.demand.phrases[ROOT].inside) else { return Ok(None) };
        let mut nodes = vec![Node { phrase: ROOT, expansion: None, children: 0 }];
        let mut open = vec![0];
        while !open.is_empty() {
            meter.hold(nodes.len() * 256)?;
            let id = open.swap_remove(self.rng.usize(..open.len()));
            let phrase = &self.demand.phrases[nodes[id].phrase];
            let (fewest, way_out) = (phrase.inside, phrase.way_out);
            let (expansion, words) = match way_out {
                _ if nodes.len() < FREE_NODES => self.expansion(nodes[id].phrase, fewest.saturating_add(slack), true),
                Some(index) => (Expansion::Production(index), fewest),
                None => self.expansion(nodes[id].phrase, fewest, false),
            };
            slack -= words - fewest;
            (nodes[id].expansion, nodes[id].children) = (Some(expansion), nodes.len());
            if let Expansion::Production(index) = expansion {
                for &(_, phrase) in &self.demand.productions[index].args {
                    open.push(nodes.len());
                    nodes.push(Node { phrase, expansion: None, children: 0 });
                }
            }
        }
        Ok(Some(nodes))
    }

    /// Picks a function by its weight, however many rules it has become, and gives its fewest words.
    fn expansion(&mut self, phrase: PhraseId, room: usize, with_productions: bool) -> (Expansion, usize) {
        let demand = &*self.demand;
        let mut options = Vec::new();
        for &(entry, words) in &demand.phrases[phrase].entries {
            options.push((Some(demand.grammar[entry].function), Expansion::Entry(entry), words));
        }
        for &index in demand.phrases[phrase].productions.iter().filter(|_| with_productions) {
            let production = &demand.productions[index];
            options.push((production.function, Expansion::Production(index), demand.inside(production)));
        }
        options.retain(|&(_, _, words)| words <= room);
        options.sort_by_key(|&(function, ..)| function);
        // The least of exponential draws, each divided by a weight, falls to each in proportion to its weight.
        let drawn = options.chunk_by(|a, b| a.0 == b.0).map(|group| {
            let weight = group[0].0.map_or(1.0, |function| demand.grammar[function].weight);
            (-(1.0 - self.rng.f64()).ln() / weight.max(f64::MIN_POSITIVE), group)
        });
        let (_, group) = drawn.min_by(|a, b| a.0.total_cmp(&b.0)).expect("a phrase fits into its own fewest words");
        let (_, expansion, words) = group[self.rng.usize(..group.len())];
        (expansion, words)
    }

    fn forms(&mut self, entry: EntryId, phrase: PhraseId) -> Option<Vec<Text>> {
        let grammar = self.demand.grammar;
        let fields = self.demand.fields(phrase).to_vec();
        let pick = |field| {
            let forms: Vec<String> = grammar.marked_forms_of(entry, field).collect();
            Some(text::read(&self.rng.choice(forms)?, &mut self.demand.shapes.words))
        };
        fields.into_iter().map(pick).collect()
    }
}

/// A production with a string for each field of its arguments.
struct Order<'a> {
    demand: &'a Demand<'a>,
    production: &'a Production,
    args: &'a [Vec<Text>],
    max_words: usize,
}

impl Order<'_> {
    fn pick(&self, shape: IdlId, rng: &mut Rng, meter: &mut Meter) -> Metered<Option<Text>> {
        let idl = &self.demand.shapes.idls[shape];
        let operands = match *idl {
            Idl::Atom(Atom::Word(word)) => return Ok(Some(vec![Token::free(word, &self.demand.shapes.words)])),
            Idl::Atom(Atom::Field { arg, field }) => {
                let (arg, field) = self.demand.locate(self.production, arg, field);
                return Ok(Some(self.args[arg][field].clone()));
            }
            Idl::Choice(ref operands) => return self.pick(operands[rng.usize(..operands.len())], rng, meter),
            Idl::Lock(operand) => return Ok(self.pick(operand, rng, meter)?.map(text::lock)),
            Idl::Concat(_) | Idl::Interleave(_) | Idl::Second(_) => self.demand.shapes.idls.operands(shape),
        };
        let mut whole = Text::new();
        for &operand in operands {
            let fits = |part: &Text| text::length(&whole) + text::length(part) <= self.max_words;
            let Some(part) = self.pick(operand, rng, meter)?.filter(fits) else { return Ok(None) };
            meter.hold(8 * text::bytes(&whole))?;
            whole = match idl {
                Idl::Interleave(_) => riffle(&whole, &part, rng),
                Idl::Second(_) => text::second(&whole, &part),
                _ => text::concat(&whole, &part),
            };
            drop_repeats(&mut whole);
        }
        Ok(Some(whole))
    }
}

/// One of the interleavings, each as likely as any other.
fn riffle(left: &[Token], right: &[Token], rng: &mut Rng) -> Text {
    let mut sides = [left, right].map(|side| text::blocks(side).collect::<Vec<_>>().into_iter());
    let mut mixed = Text::new();
    while let left @ 1.. = sides[0].len() + sides[1].len() {
        let side = usize::from(rng.usize(..left) >= sides[0].len());
        mixed.extend(sides[side].next().unwrap_or_default());
    }
    mixed
}
