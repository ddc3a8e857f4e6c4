//! Damaged `.cfg` files get a grammar or an error, and every tool takes the grammars that they get.

use std::ops::ControlFlow;
use std::path::Path;
use std::time::Duration;

use compa_lower::MemoryLoader;
use compa_workbench::{Budget, GraphOptions};
use fastrand::Rng;
use idl_pmcfg_core::{Grammar, ParseOptions, Parser, Status};

use crate::seeds;

const SAMPLES: [&str; 4] = [
    "%start S\n# a comment\nS -> NP VP [0.9] | VP [0.1]\nVP -> V Sbar || NP | {V, NP, NP, PP*}\nV < Sbar, PP < 'é'\n\
     NP -> 'a' | \"b c\" | \\\n NP PP\n | \nPP -> 'c' NP\nV -> 'b' | 'é'\nSbar -> ('a' | 'b')* S",
    "S -> {A, B, C, D}\nA<C\nB < C\nB < D\nA -> 'a'\nB -> 'b' [1e-3]\nC -> 'c' | C C\nD → '' | ('a' || S) 'c'",
    "S/NP -> S/NP S/NP [.5] | X^Y-Z<a> [2] | [0]\nX^Y-Z<a> -> '(' S/NP ')' | 'a' || 'a' || {'b'*}",
    "Grammar with 5 productions (start state = S)\n S -> S|<,-#> '' [1.0]\n S|<,-#> -> , #\n , -> 'a' | '\\xe9\\''\n\
     # -> '#'\n '' -> \"''\" | 'b'",
];

const PIECES: [&str; 30] = [
    "->", "|", "||", "(", ")", "{", "}", "*", ",", "<", "'", "\"", "[", "]", "[0]", "[9e99]", "\n", "\r", "\\\n", "#",
    "%", "%start ", " S ", " 'a' ", "''", "“", "\u{301}", "\u{a0}", "\0", "…",
];

fn damaged(rng: &mut Rng) -> Vec<u8> {
    let mut bytes = rng.choice(SAMPLES).unwrap().as_bytes().to_vec();
    for _ in 0..rng.choice([1, 1, 2, 3, 8]).unwrap() {
        let start = rng.usize(..=bytes.len());
        let end = bytes.len().min(start + rng.usize(..12));
        let (removed, added) = match rng.u8(..8) {
            0 => (start..start, vec![rng.u8(..)]),
            1 | 2 => (start..end, Vec::new()),
            3 => (start..start, bytes[start..end].repeat(rng.choice([1, 1, 2, 5, 20, 300]).unwrap())),
            4 => (start..start, bytes[rng.usize(..=start)..start].to_vec()),
            _ => (start..start, rng.choice(PIECES).unwrap().into()),
        };
        bytes.splice(removed, added);
    }
    bytes
}

fn use_every_tool(grammar: &Grammar, source: &str) {
    let start = grammar.start().unwrap();
    let mut budget = Budget::default();
    budget.time = Duration::from_millis(200);
    let mut options = ParseOptions::default();
    (options.timeout, options.fragments) = (Some(budget.time), true);
    let parser = Parser::new(grammar, start).unwrap();
    let mut left = 3;
    let _ = compa_workbench::generate(grammar, start, 3, &budget, &mut |sentence| {
        let parse = parser.parse(&parser.lexicon().tokenize(sentence), &options);
        assert_ne!(parse.status(), Status::Rejected, "`{sentence}` in\n{source}");
        if let Some(tree) = parse.trees().next() {
            let _ = compa_workbench::trace(grammar, &tree, &budget);
            let linearized =
                compa_workbench::linearize(grammar, &tree.term(), &budget, &mut |_| ControlFlow::Break(()));
            assert!(!matches!(linearized, Err(compa_workbench::Error::Invalid(_))), "{linearized:?} in\n{source}");
        }
        left -= 1;
        if left == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    let _ =
        compa_workbench::filter(grammar, start, r#""a" || "b" || "c""#, &budget, &mut |_, _| ControlFlow::Continue(()));
    let _ = compa_workbench::graph(grammar, &grammar[start].name, &GraphOptions::default(), "g.cfg");
    assert!(compa_workbench::info(grammar, Some(start), 5, "g.cfg", &budget).contains("class"));
}

#[test]
fn a_damaged_cfg_file_gives_a_grammar_or_an_error() {
    let (mut grammars, mut errors) = (0, 0);
    for seed in seeds(1_500) {
        let bytes = damaged(&mut Rng::with_seed(seed));
        let compilation = compa_lower::compile(&MemoryLoader::default().with("g.cfg", bytes), Path::new("g.cfg"));
        let (_, source) = compilation.sources.iter().next().unwrap();
        for label in compilation.diagnostics.iter().flat_map(|diagnostic| &diagnostic.labels) {
            assert!(source.get(label.range.clone()).is_some(), "seed {seed}: {label:?} is no part of\n{source}");
        }
        match &compilation.grammar {
            Some(grammar) => use_every_tool(grammar, source),
            None => assert!(!compilation.diagnostics.is_empty(), "seed {seed}:\n{source}"),
        }
        *if compilation.grammar.is_some() { &mut grammars } else { &mut errors } += 1;
    }
    eprintln!("{grammars} grammars and {errors} errors");
    assert!(grammars > 200 && errors > 200);
}
