//! `filter` gives what listing and parsing each candidate gives.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;

use compa_workbench::Budget;
use fastrand::Rng;
use idl_pmcfg_core::{Grammar, ParseOptions, Parser};

use crate::{compile, generate, seeds, shuffles};

/// Sequences of blocks.
type Strings = BTreeSet<Vec<String>>;

/// A random expression with its strings, by Definition 3 of Hublet 2022.
fn expression(rng: &mut Rng, leaves: usize) -> (String, Strings) {
    if leaves == 1 {
        let words = rng.choice(["a", "a", "a", "b", "b", "c", "a b", ""]).unwrap();
        return (format!("\"{words}\""), [words.split_whitespace().map(str::to_owned).collect()].into());
    }
    let split = rng.usize(1..leaves);
    let ((left, lefts), (right, rights)) = (expression(rng, split), expression(rng, leaves - split));
    let pairs = lefts.iter().flat_map(|left| rights.iter().map(move |right| (&left[..], &right[..])));
    let (operator, strings): (_, Strings) = match rng.u8(..5) {
        0 => ("++", pairs.map(|(left, right)| [left, right].concat()).collect()),
        1 | 2 => ("\\/", &lefts | &rights),
        _ => ("||", pairs.flat_map(|(left, right)| shuffles(left, right)).collect()),
    };
    let fuse = |blocks: &Vec<String>| Vec::from_iter((!blocks.is_empty()).then(|| blocks.join(" ")));
    match rng.u8(..4) {
        0 => (format!("`({left} {operator} {right})"), strings.iter().map(fuse).collect()),
        _ => (format!("({left} {operator} {right})"), strings),
    }
}

/// With empty rules, cycles and unordered daughters.
fn weighted_cfg(rng: &mut Rng) -> String {
    let mut text = String::new();
    for mother in ["S", "S", "S", "S", "A", "A", "A", "B", "B"] {
        let length = rng.choice([0, 1, 1, 1, 2, 2, 2, 3]).unwrap();
        let daughters: Vec<_> =
            (0..length).map(|_| rng.choice(["S", "A", "B", "'a'", "'a'", "'b'", "'c'"]).unwrap()).collect();
        let daughters = daughters.join(rng.choice([" ", " ", " || "]).unwrap());
        text += &format!("{mother} -> {daughters} [{}]\n", f64::from(rng.u8(1..=20)) / 20.0);
    }
    text
}

/// Gives the number of sentences.
fn compare(grammar: &Grammar, source: &str, rng: &mut Rng) -> usize {
    let start = grammar.start().unwrap();
    let parser = Parser::new(grammar, start).unwrap();
    let leaves = rng.usize(1..=7);
    let (expression, strings) = expression(rng, leaves);
    let best = |sentence: String| {
        let parse = parser.parse(&parser.lexicon().tokenize(&sentence), &ParseOptions::default());
        parse.trees().next().map(|tree| (sentence, tree.score()))
    };
    let candidates: BTreeSet<String> =
        strings.iter().filter(|blocks| !blocks.is_empty()).map(|blocks| blocks.join(" ")).collect();
    let expected: BTreeMap<String, f64> = candidates.into_iter().filter_map(best).collect();

    let mut found = Vec::new();
    let outcome = compa_workbench::filter(grammar, start, &expression, &Budget::default(), &mut |sentence, score| {
        found.push((sentence.to_owned(), score));
        ControlFlow::Continue(())
    });
    let case = format!("{expression} in\n{source}\ngives {found:?}, not {expected:?}");
    assert_eq!((outcome, found.len()), (Ok(()), expected.len()), "{case}");
    assert!(found.is_sorted_by(|a, b| a.1 >= b.1 - 1e-9), "{case}");
    found.sort_by(|a, b| a.0.cmp(&b.0));
    assert!(found.iter().zip(&expected).all(|(a, b)| a.0 == *b.0 && (a.1 - b.1).abs() < 1e-4), "{case}");
    found.len()
}

#[test]
fn filtering_with_a_weighted_cfg_ranks_as_parsing_each_candidate_does() {
    let mut sentences = 0;
    for seed in seeds(300) {
        let rng = &mut Rng::with_seed(seed);
        let source = weighted_cfg(rng);
        let grammar = compile("g.cfg", &source);
        sentences += (0..5).map(|_| compare(&grammar, &source, rng)).sum::<usize>();
    }
    assert!(sentences > 1_000, "only {sentences} sentences were compared");
}

#[test]
fn filtering_with_any_grammar_gives_what_parsing_each_candidate_does() {
    let mut sentences = 0;
    for seed in seeds(300) {
        let rng = &mut Rng::with_seed(seed);
        let source = generate::random_grammar(rng, seed % 4 == 3);
        let grammar = compile("g.cp", &source);
        sentences += (0..5).map(|_| compare(&grammar, &source, rng)).sum::<usize>();
    }
    assert!(sentences > 500, "only {sentences} sentences were compared");
}
