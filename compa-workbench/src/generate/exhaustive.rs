//! Lists every sentence up to a length, by building each phrase's strings from the bottom up.

use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::rc::Rc;

use idl_pmcfg_core::Meter;
use idl_pmcfg_core::grammar::strings::{Link, drop_repeats};
use rustc_hash::FxHashSet;

use super::text::{self, Text, Token};
use crate::Sink;
use crate::budget::{Metered, Steps};
use crate::demand::{Atom, Demand, NEVER, PhraseId, Production, ROOT};
use crate::idl::{Idl, IdlId};

/// Sentences are sorted and passed on in batches of about this many, so that a long list starts early.
const BATCH: usize = 100_000;

/// A string for each field of a phrase.
type Value = Rc<[Text]>;

/// Runs rounds with a growing bound, starting from `first_bound`, so that short sentences come first.
pub(super) fn list(
    demand: &mut Demand,
    first_bound: usize,
    max_words: usize,
    meter: &mut Meter,
    sink: Sink,
) -> Metered<()> {
    let users = demand.users();
    let mut done = 0;
    let mut bound = first_bound.max(demand.phrases[ROOT].inside);
    while done < max_words {
        bound = bound.min(max_words);
        let step = meter.scope(|meter| {
            let mut round = Round::new(demand, done, bound, meter);
            let outcome = round.run(demand, &users, sink);
            // What was found before a refusal is still worth having.
            let goes_on = outcome != Ok(ControlFlow::Break(())) && round.flush(demand, sink).is_continue();
            outcome.map(|_| goes_on && round.was_cut)
        });
        if !step? {
            break;
        }
        done = bound;
        bound = bound.saturating_add(1 + bound / 8);
    }
    Ok(())
}

struct Round<'m> {
    /// Earlier rounds have listed the sentences of up to this many words.
    done: usize,
    bound: usize,
    meter: &'m mut Meter,
    /// Set if the grammar has marks.
    final_link: Option<Link>,
    /// Whether the bound has kept anything out. If not, there are no longer sentences.
    was_cut: bool,
    known: Vec<FxHashSet<Value>>,
    agenda: Vec<(PhraseId, Value)>,
    sentences: FxHashSet<Text>,
    batch: Vec<Text>,
}

/// By phrase and by their number of words, the values that have been combined with each other.
type Chart = Vec<BTreeMap<usize, Vec<Value>>>;

impl<'m> Round<'m> {
    fn new(demand: &Demand, done: usize, bound: usize, meter: &'m mut Meter) -> Self {
        let (known, sentences) = (vec![FxHashSet::default(); demand.phrases.len()], FxHashSet::default());
        let final_link = (!demand.grammar.marks().is_empty()).then(|| text::final_link(demand.grammar));
        Self { done, bound, meter, final_link, was_cut: false, known, agenda: Vec::new(), sentences, batch: Vec::new() }
    }

    fn run(&mut self, demand: &mut Demand, users: &[Vec<(usize, usize)>], sink: Sink) -> Metered<ControlFlow<()>> {
        self.seed(demand)?;
        let mut chart: Chart = vec![BTreeMap::new(); demand.phrases.len()];
        while let Some((phrase, value)) = self.agenda.pop() {
            let words = length(&value);
            chart[phrase].entry(words).or_default().push(value.clone());
            for &(user, place) in &users[phrase] {
                self.meter.step()?;
                let production = &demand.productions[user];
                let fewest = (demand.inside(production) - demand.phrases[phrase].inside).saturating_add(words);
                if let Some(slack) = self.slack(demand, production.result, fewest)
                    && production.args.iter().all(|&(_, arg)| !chart[arg].is_empty())
                {
                    self.combine(demand, &chart, production, (place, &value), slack, &mut Vec::new())?;
                }
            }
            if self.batch.len() >= BATCH && self.flush(demand, sink).is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn seed(&mut self, demand: &mut Demand) -> Metered<()> {
        let grammar = demand.grammar;
        for phrase in 0..demand.phrases.len() {
            for (entry, fewest) in demand.phrases[phrase].entries.clone() {
                if self.slack(demand, phrase, fewest).is_some() {
                    let fields = demand.fields(phrase).to_vec();
                    let forms = |&field: &u32| {
                        grammar
                            .marked_forms_of(entry, field)
                            .map(|form| text::read(&form, &mut demand.shapes.words))
                            .collect()
                    };
                    let fields = fields.iter().map(forms).collect();
                    self.add_products(demand, phrase, fields)?;
                }
            }
        }
        for production in demand.productions.iter().filter(|production| production.args.is_empty()) {
            self.apply(demand, production, &[])?;
        }
        Ok(())
    }

    /// How many more words than `words` a phrase may have.
    fn slack(&mut self, demand: &Demand, phrase: PhraseId, words: usize) -> Option<usize> {
        let slack = self.bound.checked_sub(demand.phrases[phrase].outside.saturating_add(words));
        self.was_cut |= slack.is_none();
        slack
    }

    /// Applies a production to one new value and all the old values of its other arguments that fit.
    fn combine<'c>(
        &mut self,
        demand: &Demand,
        chart: &'c Chart,
        production: &Production,
        new: (usize, &'c Value),
        slack: usize,
        args: &mut Vec<&'c Value>,
    ) -> Metered<()> {
        let Some(&(_, phrase)) = production.args.get(args.len()) else {
            return self.apply(demand, production, args);
        };
        let place = args.len();
        if place == new.0 {
            args.push(new.1);
            return self.combine(demand, chart, production, new, slack, args);
        }
        for (words, values) in &chart[phrase] {
            let Some(slack) = slack.checked_sub(words - demand.phrases[phrase].inside) else {
                self.was_cut = true;
                break;
            };
            for value in values {
                self.meter.step()?;
                args.truncate(place);
                args.push(value);
                self.combine(demand, chart, production, new, slack, args)?;
            }
        }
        Ok(())
    }

    fn apply(&mut self, demand: &Demand, production: &Production, args: &[&Value]) -> Metered<()> {
        let Some(room) = self.slack(demand, production.result, 0) else { return Ok(()) };
        let fields = production.fields.iter().map(|&shape| self.evaluate(demand, production, args, shape, room));
        let fields = fields.collect::<Metered<_>>()?;
        self.add_products(demand, production.result, fields)
    }

    /// The strings of a shape that have at most `room` words.
    fn evaluate(
        &mut self,
        demand: &Demand,
        production: &Production,
        args: &[&Value],
        shape: IdlId,
        room: usize,
    ) -> Metered<Vec<Text>> {
        let idl = &demand.shapes.idls[shape];
        let mut texts = match *idl {
            Idl::Atom(Atom::Word(word)) => vec![vec![Token::free(word, &demand.shapes.words)]],
            Idl::Atom(Atom::Field { arg, field }) => {
                let (arg, field) = demand.locate(production, arg, field);
                vec![args[arg][field].clone()]
            }
            Idl::Concat(_) | Idl::Interleave(_) | Idl::Second(_) => vec![Text::new()],
            Idl::Choice(_) | Idl::Lock(_) => Vec::new(),
        };
        for &operand in demand.shapes.idls.operands(shape) {
            let more = self.evaluate(demand, production, args, operand, room)?;
            match idl {
                Idl::Lock(_) => texts.extend(more.into_iter().map(text::lock)),
                Idl::Choice(_) => texts.extend(more),
                _ => texts = self.join(demand, &texts, &more, idl, room)?,
            }
        }
        Ok(texts)
    }

    fn join(
        &mut self,
        demand: &Demand,
        lefts: &[Text],
        rights: &[Text],
        operator: &Idl<Atom>,
        room: usize,
    ) -> Metered<Vec<Text>> {
        let mut joined = Vec::new();
        for left in lefts {
            for right in rights {
                self.meter.hold(joined.len() * (text::bytes(left) + size_of_val(&right[..])))?;
                match operator {
                    _ if text::length(left) + text::length(right) > room => self.was_cut = true,
                    Idl::Interleave(_) if !left.is_empty() && !right.is_empty() => {
                        joined.extend(text::interleavings(left, right, self.meter)?);
                    }
                    Idl::Second(_) => joined.push(text::second(left, right)),
                    _ => joined.push(text::concat(left, right)),
                }
            }
        }
        if let Some(final_link) = self.final_link {
            joined.retain(|text| !text::is_doomed(text, final_link, demand));
            joined.iter_mut().for_each(drop_repeats);
        }
        joined.sort_unstable();
        joined.dedup();
        Ok(joined)
    }

    /// Adds every value that takes one string from each field's list.
    fn add_products(&mut self, demand: &Demand, phrase: PhraseId, fields: Vec<Vec<Text>>) -> Metered<()> {
        let count = fields.iter().fold(1, |count: usize, texts| count.saturating_mul(texts.len()));
        for mut index in 0..count {
            let pick = |texts: &Vec<Text>| {
                let text = texts[index % texts.len()].clone();
                index /= texts.len();
                text
            };
            self.add(demand, phrase, fields.iter().map(pick).collect())?;
        }
        Ok(())
    }

    fn add(&mut self, demand: &Demand, phrase: PhraseId, value: Value) -> Metered<()> {
        let words = length(&value);
        debug_assert_ne!(demand.phrases[phrase].outside, NEVER);
        if self.slack(demand, phrase, words).is_none() || (phrase == ROOT && words <= self.done) {
            return self.meter.step();
        }
        let bytes = 64 + value.iter().map(|text| text::bytes(text)).sum::<usize>();
        let is_new = if phrase == ROOT {
            let sentence = text::lock(value[0].clone());
            let is_new = self.sentences.insert(sentence.clone());
            self.batch.extend(is_new.then_some(sentence));
            is_new
        } else {
            let is_new = self.known[phrase].insert(value.clone());
            self.agenda.extend(is_new.then_some((phrase, value)));
            is_new
        };
        self.meter.keep(if is_new { bytes } else { 0 })
    }

    fn flush(&mut self, demand: &Demand, sink: Sink) -> ControlFlow<()> {
        let lines = self.batch.drain(..).filter_map(|words| Some((text::length(&words), text::write(&words, demand)?)));
        let mut lines: Vec<_> = lines.collect();
        lines.sort_unstable();
        lines.iter().try_for_each(|(_, line)| self.meter.deliver(|| sink(line)))
    }
}

fn length(value: &Value) -> usize {
    value.iter().map(|text| text::length(text)).sum()
}
