//! Compares the compiler with a plain interpreter, on random programs.
//!
//! The interpreter keeps nothing and shares nothing: it evaluates a name each time that it is read, and is run again
//! for every combination of the choices that it asks for.

mod interpreter;
mod programs;

use std::collections::BTreeSet;

use idl_pmcfg_core::Grammar;
use programs::Program;

use crate::support::*;

/// The param of a word, and a form for each of its three fields, or `None` where the field is not used.
type Use = (bool, [Option<String>; 3]);

fn uses(param: bool, fields: [Vec<String>; 3]) -> Vec<Use> {
    let [a, b, c] = fields.map(|forms| forms.into_iter().map(Some).chain([None]).collect::<BTreeSet<_>>());
    let pairs = a.iter().flat_map(|a| b.iter().map(move |b| (a, b)));
    pairs.flat_map(|(a, b)| c.iter().map(move |c| (param, [a.clone(), b.clone(), c.clone()]))).collect()
}

fn compiled_uses(grammar: &Grammar) -> BTreeSet<Use> {
    let entries = grammar.entries().map(|(id, entry)| {
        uses(grammar[entry.result].values[0] == 1, [0, 1, 2].map(|field| grammar.forms_of(id, field).collect()))
    });
    entries.flatten().collect()
}

#[test]
fn the_compiler_agrees_with_a_plain_interpreter() {
    let cases = std::env::var("COMPA_FUZZ_CASES").map_or(1_500, |cases| cases.parse().unwrap());
    let mut compared = 0;
    for seed in 0..cases {
        let program = Program::random(&mut fastrand::Rng::with_seed(seed));
        let Some(results) = interpreter::results(&program) else { continue };
        let source = program.source();
        let compilation = compile_body(&source);
        let report = report(&compilation);
        let grammar = compilation.grammar.unwrap_or_else(|| panic!("seed {seed}: {source}\n{report}"));
        // A word with too many forms becomes a rule.
        if grammar.rules().len() > 0 {
            continue;
        }
        let expected: BTreeSet<Use> = results.into_iter().flat_map(|(param, fields)| uses(param, fields)).collect();
        let found = compiled_uses(&grammar);
        let (lacking, surplus) = (expected.difference(&found).next(), found.difference(&expected).next());
        assert_eq!((lacking, surplus), (None, None), "seed {seed}: {source}");
        let is_useless = expected.iter().all(|(_, fields)| fields.iter().all(Option::is_none));
        assert_eq!(report.contains("`it` builds nothing"), is_useless, "seed {seed}: {source}\n{report}");
        compared += 1;
    }
    assert!(compared > cases * 3 / 4, "only {compared} programs were compared");
}
