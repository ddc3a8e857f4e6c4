//! ID/LP and poms rules give the trees that their expansions into plain rules give.

use std::collections::{BTreeSet, HashMap};

use fastrand::Rng;
use idl_pmcfg_core::{Constituent, Grammar, ParseOptions, Parser, Tree};

use crate::{compile, seeds, sequences, shuffles};

const LONGEST: usize = 5;
/// A category's daughters come later in this list, or are itself beside others.
const SYMBOLS: [&str; 7] = ["S", "A", "B", "C", "D", "'x'", "'y'"];
const CATEGORIES: usize = 5;

type Expansion = BTreeSet<Vec<usize>>;

struct Maker {
    rng: Rng,
    precedes: BTreeSet<(usize, usize)>,
}

impl Maker {
    /// Random pairs along a random order make any partial order, series-parallel or not.
    fn lp_rules(&mut self) -> String {
        let mut order: Vec<usize> = (1..SYMBOLS.len()).collect();
        self.rng.shuffle(&mut order);
        let mut text = String::new();
        for (later, &after) in order.iter().enumerate() {
            for &before in order[..later].iter().filter(|_| self.rng.u8(..5) == 0) {
                text += &format!("{} < {}\n", SYMBOLS[before], SYMBOLS[after]);
                let earlier: Vec<_> = self.precedes.iter().filter(|pair| pair.1 == before).map(|pair| pair.0).collect();
                self.precedes.extend(earlier.into_iter().chain([before]).map(|first| (first, after)));
            }
        }
        text
    }

    fn id_rule(&mut self, mother: usize) -> (String, Expansion) {
        let member = |_| (self.rng.usize(mother + 1..SYMBOLS.len()), self.rng.u8(..5) == 0);
        let members: Vec<(usize, bool)> = (0..4).map(member).collect();
        let members = &members[..self.rng.usize(1..=4)];
        let symbols = Vec::from_iter(BTreeSet::from_iter(members.iter().map(|member| member.0)));
        let allowed = |daughters: &Vec<usize>| {
            let has_enough = |&symbol: &usize| {
                let found = daughters.iter().filter(|&&daughter| daughter == symbol).count();
                let needed = members.iter().filter(|&&member| member == (symbol, false)).count();
                found == needed || found > needed && members.contains(&(symbol, true))
            };
            let is_early =
                |at: usize| daughters[at..].iter().any(|&later| self.precedes.contains(&(later, daughters[at])));
            symbols.iter().all(has_enough) && !(0..daughters.len()).any(is_early)
        };
        let written =
            members.iter().map(|&(symbol, starred)| format!("{}{}", SYMBOLS[symbol], if starred { "*" } else { "" }));
        (
            format!("{{{}}}", Vec::from_iter(written).join(", ")),
            sequences(&symbols, LONGEST).into_iter().filter(allowed).collect(),
        )
    }

    fn pom(&mut self, mother: usize, depth: usize) -> (String, Expansion) {
        if depth == 0 || self.rng.u8(..4) == 0 {
            let symbol = self.rng.usize(mother + 1..SYMBOLS.len());
            return (SYMBOLS[symbol].to_owned(), [vec![symbol]].into());
        }
        let ((left, lefts), (right, rights)) = (self.pom(mother, depth - 1), self.pom(mother, depth - 1));
        let pairs = lefts.iter().flat_map(|left| rights.iter().map(move |right| (&left[..], &right[..])));
        match self.rng.u8(..5) {
            0 => (format!("({left} | {right})"), &lefts | &rights),
            1 | 2 => (format!("({left} {right})"), pairs.map(|(left, right)| [left, right].concat()).collect()),
            _ => (format!("({left} || {right})"), pairs.flat_map(|(left, right)| shuffles(left, right)).collect()),
        }
    }

    fn grammar(&mut self) -> (String, Vec<Expansion>) {
        let lp_rules = self.lp_rules();
        let mut text = String::new();
        let mut expansions = vec![Expansion::new(); CATEGORIES];
        for (mother, expansion) in expansions.iter_mut().enumerate() {
            for _ in 0..self.rng.usize(1..=2) {
                let (written, daughters) = match self.rng.u8(..if mother < 2 { 2 } else { 6 }) {
                    0 => self.id_rule(mother),
                    1 => self.pom(mother, 2),
                    2 => (format!("'x' || {}", SYMBOLS[mother]), [vec![5, mother], vec![mother, 5]].into()),
                    _ => self.pom(CATEGORIES - 1, 0),
                };
                // An empty daughter could be starred without end, which brute force cannot follow.
                if mother == 0 || !daughters.contains(&Vec::new()) {
                    text += &format!("{} -> {written}\n", SYMBOLS[mother]);
                    expansion.extend(daughters);
                }
            }
        }
        (text + &lp_rules, expansions)
    }
}

/// Lists the trees of the expanded grammar as bracketed text.
struct BruteForce<'a> {
    expansions: &'a [Expansion],
    known: HashMap<(usize, &'a [&'a str]), Vec<String>>,
}

impl<'a> BruteForce<'a> {
    fn trees(&mut self, symbol: usize, words: &'a [&'a str]) -> Vec<String> {
        if symbol >= CATEGORIES {
            return Vec::from_iter((words == [SYMBOLS[symbol].trim_matches('\'')]).then(|| words.concat()));
        }
        if !self.known.contains_key(&(symbol, words)) {
            let rows = self.expansions[symbol].iter().flat_map(|daughters| self.rows(daughters, words));
            let trees = rows.map(|row| format!("({}{row})", SYMBOLS[symbol])).collect();
            self.known.insert((symbol, words), trees);
        }
        self.known[&(symbol, words)].clone()
    }

    fn rows(&mut self, daughters: &[usize], words: &'a [&'a str]) -> Vec<String> {
        let Some((&first, rest)) = daughters.split_first() else {
            return Vec::from_iter(words.is_empty().then(String::new));
        };
        let mut rows = Vec::new();
        for split in 1..=words.len().saturating_sub(rest.len()) {
            for rest in self.rows(rest, &words[split..]) {
                rows.extend(self.trees(first, &words[..split]).iter().map(|first| format!(" {first}{rest}")));
            }
        }
        rows
    }
}

fn bracketed(grammar: &Grammar, tree: &Tree, node: Constituent) -> String {
    let mut parts: Vec<_> = node.own_words().into_iter().map(|word| (word, tree.words()[word].form.clone())).collect();
    let children = node.children().into_iter().map(|child| child.constituent.unwrap());
    let children: Vec<_> = children.map(|child| (child.words()[0], bracketed(grammar, tree, child))).collect();
    assert!(children.is_sorted(), "daughters come in sentence order");
    parts.extend(children);
    parts.sort();
    let parts: String = parts.iter().map(|(_, part)| format!(" {part}")).collect();
    format!("({}{parts})", grammar[grammar[node.function()].category].name)
}

#[test]
fn unordered_rules_parse_as_their_expansions_do() {
    let sentences = sequences(&["x", "y"], LONGEST);
    let mut compared = 0;
    for seed in seeds(150) {
        let (source, expansions) = Maker { rng: Rng::with_seed(seed), precedes: BTreeSet::new() }.grammar();
        let grammar = compile("g.cfg", &source);
        let parser = Parser::new(&grammar, grammar.start().unwrap()).unwrap();
        let mut brute_force = BruteForce { expansions: &expansions, known: HashMap::new() };
        for words in &sentences[1..] {
            let parse = parser.parse(&parser.lexicon().tokenize(&words.join(" ")), &ParseOptions::default());
            let mut expected = brute_force.trees(0, words);
            assert_eq!(parse.count().unwrap().to_string(), expected.len().to_string(), "{words:?} in\n{source}");
            if expected.len() < 100 {
                let mut found: Vec<_> = parse.trees().map(|tree| bracketed(&grammar, &tree, tree.root())).collect();
                expected.sort();
                found.sort();
                assert_eq!(found, expected, "{words:?} in\n{source}");
                compared += found.len();
            }
        }
    }
    assert!(compared > 2_000, "only {compared} trees were compared");
}
