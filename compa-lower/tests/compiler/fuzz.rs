//! Mutates sound sources and compiles them. For a long run, set `COMPA_FUZZ_SECONDS`, and `COMPA_FUZZ_SEED` for new cases.

use std::time::{Duration, Instant};

use compa_lower::{Compilation, MemoryLoader};
use fastrand::Rng;
use idl_pmcfg_core::Grammar;

use crate::support::*;

const QUICK_CASES: u64 = 400;

const CORE: &str = r#"
  param P = A | B; Q = C P P | D;
  lincat S = { s : Set }; X = { s : P => Set; p : P; r : { l : Set; q : Q } };
  oper v : pattern Str = #("a" | "b"); pick : (T : Type) -> P -> T -> T -> T = \_, p, a, b -> table P [a; b] ! p;
  terms form = "[p = A, B*] {r l?} | [not form == lemma of head.x] {this}"; "z" = "with {head}";
  lin
    @gloss "ex" @heading "{s A}" x : X = for k : P do { s = table { A => "a" \/ []; B => variants {} }; p = k; r = { l = `("a" ++ "b"); q = C k A } };
    y (x : X) (z : X) : X = x ** { s = \\k => if x.s ! k and not z.r.l then x.s ! z.p || z.s ! k else "c" };
    s (x : X) : S = { s = case x.r.q of { C A p | C p _ => x.s ! p; D => pick Str x.p x.r.l skip } };
    t : S = { s = case variants { "ab"; "ba" } of { w@(#v*) + ? => w + "x"; _ => [] } where { u = 1 } };
"#;

const SPICE: [&str; 24] = [
    "skip",
    "variants {}",
    "[]",
    "<>",
    "{}",
    "_",
    "Type",
    "Str",
    "\\x -> x",
    "\\\\x =>",
    "for v : Bool do",
    "(",
    ")",
    "{",
    "}",
    ";",
    "\"",
    "“",
    "\"ā ē\"",
    "0",
    "99999999999",
    "nonExist",
    "{-",
    "\u{0}",
];

/// Cuts text into words, strings and runs of other characters, which give the text back when they are joined.
fn pieces(text: &str) -> Vec<&str> {
    let class = |c: char| (c.is_alphanumeric() || c == '_' || c == '"', c.is_whitespace());
    let mut pieces = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let (piece, after) = rest.split_at(rest.find(|c| class(c) != class(first)).unwrap_or(rest.len()));
        pieces.push(piece);
        rest = after;
    }
    pieces
}

fn mutate(text: &str, rng: &mut Rng) -> String {
    let original = pieces(text);
    let mut pieces = original.clone();
    for _ in 0..rng.usize(1..4) {
        let (at, from) = (rng.usize(..pieces.len()), rng.usize(..original.len()));
        let end = (at + rng.usize(1..8)).min(pieces.len());
        let kind = |piece: &str| {
            piece.chars().next().map(|c| (c.is_uppercase(), c.is_lowercase(), c == '"', c.is_whitespace()))
        };
        match rng.u32(0..10) {
            0 => pieces[at..end].fill(""),
            1 => pieces.insert(at, SPICE[rng.usize(..SPICE.len())]),
            2 => pieces[at] = SPICE[rng.usize(..SPICE.len())],
            3 => drop(pieces.splice(at..end, original[from..].iter().copied().take(rng.usize(1..12)))),
            4 => drop(pieces.splice(at..at, pieces[at..end].repeat(rng.usize(1..40)))),
            // A piece of the same kind keeps the syntax sound, so that the later stages are reached.
            _ => {
                pieces[at] =
                    original[from..].iter().find(|other| kind(other) == kind(pieces[at])).unwrap_or(&pieces[at])
            }
        }
    }
    pieces.concat()
}

fn fuzz(case: impl Fn(&mut Rng) -> Compilation + std::panic::RefUnwindSafe) {
    let variable = |name| std::env::var(name).ok().map(|value| value.parse::<u64>().unwrap());
    let deadline = variable("COMPA_FUZZ_SECONDS").map(|seconds| Instant::now() + Duration::from_secs(seconds));
    let first = variable("COMPA_FUZZ_SEED").unwrap_or(0);
    let (mut cases, mut compiled) = (0, 0);
    while deadline.map_or(cases < QUICK_CASES, |deadline| Instant::now() < deadline) {
        let seed = first + cases;
        let outcome = std::panic::catch_unwind(|| {
            let compilation = case(&mut Rng::with_seed(seed));
            let report = report(&compilation);
            assert_eq!(
                compilation.grammar.is_none(),
                report.lines().any(|line| line.starts_with("error:")),
                "{report}"
            );
            compilation.grammar.map(|grammar| Grammar::from_bytes(&grammar.to_bytes()).unwrap()).is_some()
        });
        compiled += u64::from(outcome.unwrap_or_else(|_| panic!("the case with seed {seed} fails")));
        cases += 1;
    }
    println!("{cases} cases, of which {compiled} compiled");
    assert!(compiled > 0);
}

#[test]
fn compa_sources() {
    assert_eq!(messages(&compile_body(CORE)), "");
    fuzz(|rng| {
        let source = if rng.bool() { CORE } else { crate::language::EXTENDED };
        compile_among(MemoryLoader::default(), &mutate(source, rng))
    });
}

#[test]
fn gf_sources() {
    const MAIN: &str = r#"include "toy/WordsToy.gf"; param Number = Pl | Sg; lincat S = { s : Set };
        lin f (n : N) (a : A) : S = { s = n.s ! Sg ++ a.s ! <n.g, Pl> };"#;
    fuzz(|rng| {
        let (path, text) = GF_MODULES[rng.usize(..GF_MODULES.len() + 6).min(GF_MODULES.len() - rng.usize(1..3))];
        let main = if rng.u32(0..8) == 0 { mutate(MAIN, rng) } else { MAIN.to_owned() };
        compile_among(with_gf().with(path, mutate(text, rng)), &main)
    });
}
