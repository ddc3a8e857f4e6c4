//! `generate`, `parse` and `linearize` agree on random grammars.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use compa_workbench::{Budget, Error, generate, generate_random, linearize, trace};
use fastrand::Rng;
use idl_pmcfg_core::{ParseOptions, Parser, Status};

use crate::{compile, listed, seeds, sequences};

const LONGEST: usize = 5;

/// The categories, each with its fields as a rule reads them.
const CATEGORIES: [(&str, &[&str]); 4] = [("S", &["s"]), ("A", &["s"]), ("B", &["l", "r"]), ("C", &["t ! P", "t ! Q"])];

/// A grammar with every operator, several fields, params, conditions, copying, erasure, missing forms and cycles.
/// With `has_marks` it also speaks of neighbouring words.
pub(crate) fn random_grammar(rng: &mut Rng, has_marks: bool) -> String {
    let mut text = "concrete G = {\n  param X = P | Q;\n  lincat S = { s : Set }; A = { s : Set; x : X }; \
                    B = { l : Set; r : Set }; C = { t : X => Set };\n  lin\n"
        .to_owned();
    let (low, high) = (rng.usize(2..=4), rng.usize(4..=7));
    for number in 0..low + high {
        let result = if number < low { number } else { rng.usize(..low) };
        let args: Vec<usize> = (0..if number < low { 0 } else { rng.usize(1..=2) }).map(|_| rng.usize(..low)).collect();
        let result = if number == low { 0 } else { result };
        let mut maker = Maker { rng, args: &args, has_marks };
        let body = match result {
            0 => format!("s = {}", maker.string(2)),
            1 => format!("s = {}; x = {}", maker.string(2), maker.param()),
            2 => format!("l = {}; r = {}", maker.string(1), maker.string(1)),
            _ => format!("t = table X [{}; {}]", maker.string(1), maker.string(1)),
        };
        let args: String =
            args.iter().enumerate().map(|(index, &arg)| format!("(x{index} : {}) ", CATEGORIES[arg].0)).collect();
        // Now and then two functions share a name.
        let name = if rng.u8(..8) == 0 { number.saturating_sub(1) } else { number };
        text += &format!("    f{name} {args}: {} = for v : X do {{ {body} }};\n", CATEGORIES[result].0);
    }
    text + "}\n"
}

struct Maker<'a> {
    rng: &'a mut Rng,
    args: &'a [usize],
    has_marks: bool,
}

impl Maker<'_> {
    fn string(&mut self, depth: usize) -> String {
        let operand = |maker: &mut Self| maker.string(depth.saturating_sub(1));
        if self.has_marks && self.rng.u8(..4) == 0 {
            return match self.rng.u8(if depth == 0 { 0..4 } else { 3..9 }) {
                0 => format!("(Predef.BIND ++ {})", self.word()),
                1 => format!("({} ++ Predef.BIND)", self.word()),
                // Without the word, a cycle of copies would pile up too many empty forms to list their orders.
                2 => format!("({} ++ pre {{ \"a\" => \"b\"; _ => [] }})", self.word()),
                3 => "pre { \"b\" => \"a\" ++ Predef.BIND; \"a\" | \"b\" => \"a\"; _ => \"b\" }".to_owned(),
                4 | 5 => format!("({} ++ Predef.BIND ++ {})", operand(self), operand(self)),
                _ => format!("(Predef.second ({}) ({}))", operand(self), operand(self)),
            };
        }
        match self.rng.u8(if depth == 0 { 0..20 } else { 14..44 }) {
            0 => "[]".to_owned(),
            1 if self.rng.bool() => "variants {}".to_owned(),
            1..6 => self.word(),
            6..20 => self.field().unwrap_or_else(|| self.word()),
            20..27 => format!("({} ++ {})", operand(self), operand(self)),
            27..33 => format!("({} || {})", operand(self), operand(self)),
            33..36 => format!("({} \\/ {})", operand(self), operand(self)),
            36..40 => format!("`({} {} {})", operand(self), self.rng.choice(["++", "||"]).unwrap(), operand(self)),
            40 => format!("(table {{ P => {}; Q => skip }} ! {})", operand(self), self.param()),
            41 => format!("(table X [{}; {}] ! {})", operand(self), operand(self), self.param()),
            _ => match self.field() {
                Some(field) => format!("(if {field} then {} else {})", operand(self), operand(self)),
                None => self.word(),
            },
        }
    }

    fn word(&mut self) -> String {
        format!("\"{}\"", self.rng.choice(["a", "a", "b", "b", "a b"]).unwrap())
    }

    fn field(&mut self) -> Option<String> {
        let arg = self.rng.choice(0..self.args.len())?;
        Some(format!("(x{arg}.{})", self.rng.choice(CATEGORIES[self.args[arg]].1)?))
    }

    fn param(&mut self) -> String {
        match self.args.iter().position(|&arg| arg == 1).filter(|_| self.rng.bool()) {
            Some(arg) => format!("x{arg}.x"),
            None => self.rng.choice(["P", "Q", "v"]).unwrap().to_owned(),
        }
    }
}

#[test]
fn generate_parse_and_linearize_agree() {
    agree(false);
}

#[test]
fn generate_parse_and_linearize_agree_on_neighbouring_words() {
    agree(true);
}

/// Words that a rule glues are one to `generate`, so sentences are measured in letters.
fn agree(has_marks: bool) {
    let (pieces, longest) =
        if has_marks { (&[" a", " b", "a", "b"][..], LONGEST - 1) } else { (&[" a", " b"][..], LONGEST) };
    let candidates: BTreeSet<String> =
        sequences(pieces, longest)[1..].iter().map(|pieces| pieces.concat().trim().to_owned()).collect();
    let is_long = |line: &str| line.replace(' ', "").len() > longest;
    let mut terms = 0;
    // With this seed the forest merges two rules of one function.
    for seed in [2402].into_iter().chain(seeds(300)) {
        let rng = &mut Rng::with_seed(seed);
        let source = random_grammar(rng, has_marks);
        let grammar = compile("g.cp", &source);
        let start = grammar.start().unwrap();
        let parser = Parser::new(&grammar, start).unwrap();
        let parse = |sentence: &str| parser.parse(&parser.lexicon().tokenize(sentence), &ParseOptions::default());

        let all = listed(|budget, sink| generate(&grammar, start, longest, budget, sink));
        let generated: BTreeSet<String> = all.iter().filter(|line| !is_long(line)).cloned().collect();
        let parsed: BTreeSet<String> =
            candidates.iter().filter(|sentence| parse(sentence).status() == Status::Parsed).cloned().collect();
        assert_eq!(generated, parsed, "seed {seed}: generated and parsed in\n{source}");
        if seed % 10 == 0 {
            let drawn = listed(|budget, sink| generate_random(&grammar, start, longest, seed, budget, sink));
            assert!(drawn.is_subset(&all) && drawn.is_empty() == all.is_empty(), "{drawn:?} in\n{source}");
        }

        for sentence in rng.choose_multiple(generated.iter(), 6) {
            let parse = parse(sentence);
            for tree in parse.trees().take(3) {
                let case = format!("seed {seed}: `{sentence}` as {} in\n{source}", tree.term());
                let (mut found, mut others) = (false, 0);
                let outcome = linearize(&grammar, &tree.term(), &Budget::default(), &mut |line| {
                    found |= line == sentence;
                    others += 1;
                    let is_long = is_long(line);
                    assert!(is_long || generated.contains(line), "`{line}` from {case}");
                    if found && (is_long || others > 200) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
                });
                // A tree that copies can have so many long sentences that the next one is out of reach.
                assert!(found && !matches!(outcome, Err(Error::Invalid(_))), "{outcome:?} for {case}");
                let refusal = trace(&grammar, &tree, &Budget::default()).err();
                let is_glued = sentence.split(' ').any(|word| word.len() > 1);
                assert!(refusal.is_none() || is_glued, "{refusal:?} for {case}");
                terms += 1;
            }
        }
    }
    eprintln!("{terms} terms");
    assert!(terms > 1_500, "only {terms} terms were linearized");
}

#[test]
fn whatever_an_explanation_says_to_parse_does() {
    let mut misses = 0;
    for (seed, has_marks) in seeds(100).flat_map(|seed| [(seed, false), (seed, true)]) {
        let rng = &mut Rng::with_seed(seed);
        let source = random_grammar(rng, has_marks);
        let grammar = compile("g.cp", &source);
        let start = grammar.start().unwrap();
        let parser = Parser::new(&grammar, start).unwrap();
        let generated = listed(|budget, sink| generate(&grammar, start, LONGEST, budget, sink));
        let mut options = ParseOptions::default();
        options.fragments = true;
        for words in rng.choose_multiple(sequences(&["a", "b"], LONGEST - 1).iter(), 5) {
            let parse = parser.parse(&parser.lexicon().tokenize(&words.join(" ")), &options);
            let explanation = compa_workbench::explain(&parser, &parse, &options, "g.cp", &Budget::default());
            for mended in explanation.lines().filter_map(|line| line.strip_prefix("  This parses: ")) {
                let is_long = mended.replace(' ', "").len() > LONGEST;
                assert!(generated.contains(mended) || has_marks && is_long, "{words:?} in\n{source}\n{explanation}");
                misses += 1;
            }
        }
    }
    assert!(misses > 100, "only {misses} near misses were found");
}
