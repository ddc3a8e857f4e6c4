//! Folds the phrases of one term into a single IDL expression, whose strings can be listed without keeping them.

use std::ops::ControlFlow;

use idl_pmcfg_core::Meter;

use super::text::{self, Token};
use crate::Sink;
use crate::budget::{Metered, Steps};
use crate::demand::{Atom, Demand, Phrase, PhraseId, Production, ROOT};
use crate::idl::{IdlId, Idls};
use crate::words::Word;

/// The deepest expression. Code that steps through it recurses.
const MAX_DEPTH: usize = 500;

/// An expression for each field. The fields of one tuple choose their strings independently.
type Tuple = Vec<IdlId>;

/// Lists the sentences, unless no one expression can stand for them: a copy or a cycle needs the strings
/// themselves. So does a mark, and the demand must have none.
pub(super) fn list(demand: &mut Demand, meter: &mut Meter, sink: Sink) -> Metered<bool> {
    let mut idls = Idls::default();
    let Some(whole) = fold(demand, &mut idls, meter)? else { return Ok(false) };
    let _ = idls.each_string(whole, meter, &mut |words, meter| {
        let tokens: Vec<Token> = words.iter().map(|&word| Token::free(word, &demand.shapes.words)).collect();
        Ok(text::write(&tokens, demand).map_or(ControlFlow::Continue(()), |line| meter.deliver(|| sink(&line))))
    })?;
    Ok(true)
}

fn fold(demand: &mut Demand, idls: &mut Idls<Word>, meter: &mut Meter) -> Metered<Option<IdlId>> {
    if demand.traits(meter)?.copies.is_some() {
        return Ok(None);
    }
    let users = demand.users();
    let args_of = |phrase: &Phrase| phrase.productions.iter().map(|&index| demand.productions[index].args.len()).sum();
    let mut waiting: Vec<usize> = demand.phrases.iter().map(args_of).collect();
    let mut ready: Vec<PhraseId> = (0..waiting.len()).filter(|&phrase| waiting[phrase] == 0).collect();
    let mut values: Vec<Vec<Tuple>> = vec![Vec::new(); waiting.len()];
    while let Some(phrase) = ready.pop() {
        let mut tuples = of_entries(demand, phrase, idls);
        for &index in &demand.phrases[phrase].productions {
            of_production(demand, &demand.productions[index], &values, idls, meter, &mut tuples)?;
        }
        if tuples.iter().flatten().any(|&field| idls.depth(field) > MAX_DEPTH) {
            return Ok(None);
        }
        tuples.sort_unstable();
        tuples.dedup();
        if demand.fields(phrase).len() == 1 {
            tuples = vec![vec![idls.choice(&tuples.concat())]];
        }
        if phrase == ROOT {
            return Ok(Some(tuples[0][0]));
        }
        values[phrase] = tuples;
        for user in users[phrase].iter().map(|&(index, _)| demand.productions[index].result) {
            waiting[user] -= 1;
            ready.extend((waiting[user] == 0).then_some(user));
        }
    }
    Ok(None)
}

fn of_entries(demand: &mut Demand, phrase: PhraseId, idls: &mut Idls<Word>) -> Vec<Tuple> {
    let (grammar, fields) = (demand.grammar, demand.fields(phrase).to_vec());
    let mut tuples = Vec::new();
    for &(entry, _) in &demand.phrases[phrase].entries {
        let mut forms = |field: u32| {
            let mut words = |form: String| {
                let words: Vec<IdlId> =
                    form.split_whitespace().map(|word| idls.atom(demand.shapes.words.word(word))).collect();
                idls.concat(&words)
            };
            let forms: Vec<IdlId> = grammar.forms_of(entry, field).map(&mut words).collect();
            idls.choice(&forms)
        };
        tuples.push(fields.iter().map(|&field| forms(field)).collect());
    }
    tuples
}

/// Adds a tuple for each way to take one from every argument.
fn of_production(
    demand: &Demand,
    production: &Production,
    values: &[Vec<Tuple>],
    idls: &mut Idls<Word>,
    meter: &mut Meter,
    tuples: &mut Vec<Tuple>,
) -> Metered<()> {
    let ways = production.args.iter().fold(1, |ways: usize, &(_, arg)| ways.saturating_mul(values[arg].len()));
    for mut way in 0..ways {
        let pick = |&(_, arg): &(u32, PhraseId)| {
            let tuple = &values[arg][way % values[arg].len()];
            way /= values[arg].len();
            tuple
        };
        let args: Vec<&Tuple> = production.args.iter().map(pick).collect();
        let mut atom = |atom, idls: &mut Idls<Word>| match atom {
            Atom::Word(word) => idls.atom(word),
            Atom::Field { arg, field } => {
                let (arg, field) = demand.locate(production, arg, field);
                args[arg][field]
            }
        };
        let before = idls.bytes();
        tuples.push(
            production.fields.iter().map(|&shape| demand.shapes.idls.translate(shape, idls, &mut atom)).collect(),
        );
        meter.keep(64 + idls.bytes() - before)?;
    }
    Ok(())
}
