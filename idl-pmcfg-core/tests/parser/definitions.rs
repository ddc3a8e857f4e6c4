//! Compares the parser with a brute-force reading of Definitions 3 and 6 of Hublet 2022.

use std::collections::{BTreeMap, BTreeSet};

use idl_pmcfg_core::grammar::*;
use idl_pmcfg_core::{Constituent, Grammar, ParseOptions, Parser, Status};

use crate::random;

const LONGEST: usize = 5;
/// Stands for every term that has grown too long, which keeps the sets of a cyclic grammar finite.
const LONG_TERM: &str = "*";
const LONGEST_TERM: usize = 30;
/// A grammar with more derivations than this is passed over.
const MOST_DERIVATIONS: usize = 600;

/// A string as blocks of one-letter words. Interleaving may separate blocks, and a lock fuses them.
type Blocks = Vec<String>;
/// A term, with the string of each field that is asked for.
type Derivation = (String, Vec<Blocks>);
type Goal = (NonterminalId, Vec<u32>);

/// An expression in which every choice has been made.
#[derive(Clone)]
enum Chosen {
    Word(String),
    Field(u32, u32),
    Concat(Vec<Chosen>),
    Interleave(Vec<Chosen>),
    Lock(Box<Chosen>),
}

fn product<T: Clone>(lists: impl IntoIterator<Item = Vec<T>>) -> Vec<Vec<T>> {
    lists.into_iter().fold(vec![Vec::new()], |starts, list| {
        starts
            .iter()
            .flat_map(|start| list.iter().map(|one| [&start[..], std::slice::from_ref(one)].concat()))
            .collect()
    })
}

fn choices(grammar: &Grammar, expr: ExprId) -> Vec<Chosen> {
    let each = || grammar[expr].operands().iter().map(|&operand| choices(grammar, operand));
    match grammar[expr] {
        Expr::Word(word) => vec![Chosen::Word(grammar[word].to_owned())],
        Expr::Field { arg, field } => vec![Chosen::Field(arg, field)],
        Expr::Concat(_) => product(each()).into_iter().map(Chosen::Concat).collect(),
        Expr::Interleave(_) => product(each()).into_iter().map(Chosen::Interleave).collect(),
        Expr::Choice(_) => each().flatten().collect(),
        Expr::Lock(_) => each().flatten().map(|inner| Chosen::Lock(Box::new(inner))).collect(),
    }
}

fn shuffles(a: &[String], b: &[String]) -> Vec<Blocks> {
    if a.is_empty() || b.is_empty() {
        return vec![[a, b].concat()];
    }
    let starting_with =
        |a: &[String], b| shuffles(&a[1..], b).iter().map(|rest| [&a[..1], rest].concat()).collect::<Vec<_>>();
    [starting_with(a, b), starting_with(b, a)].concat()
}

impl Chosen {
    fn collect_fields(&self, used: &mut [BTreeSet<u32>]) {
        match self {
            Self::Word(_) => {}
            Self::Field(arg, field) => drop(used[*arg as usize].insert(*field)),
            Self::Concat(parts) | Self::Interleave(parts) => parts.iter().for_each(|part| part.collect_fields(used)),
            Self::Lock(inner) => inner.collect_fields(used),
        }
    }

    fn strings(&self, field: &impl Fn(u32, u32) -> Blocks) -> Vec<Blocks> {
        let combine = |parts: &[Self], operator: fn(&[String], &[String]) -> Vec<Blocks>| {
            parts.iter().fold(vec![Blocks::new()], |strings, part| {
                let short = product([strings, part.strings(field)])
                    .into_iter()
                    .filter(|pair| pair.concat().concat().len() <= LONGEST);
                short.flat_map(|pair| operator(&pair[0], &pair[1])).collect::<BTreeSet<_>>().into_iter().collect()
            })
        };
        match self {
            Self::Word(word) => vec![vec![word.clone()]],
            Self::Field(arg, index) => vec![field(*arg, *index)],
            Self::Concat(parts) => combine(parts, |a, b| vec![[a, b].concat()]),
            Self::Interleave(parts) => combine(parts, shuffles),
            Self::Lock(inner) => {
                let fused = |blocks: &Blocks| Vec::from_iter(Some(blocks.concat()).filter(|block| !block.is_empty()));
                inner.strings(field).iter().map(fused).collect()
            }
        }
    }
}

struct Oracle<'g> {
    grammar: &'g Grammar,
    derivations: BTreeMap<Goal, BTreeSet<Derivation>>,
}

impl Oracle<'_> {
    /// The terms of each sentence, or `None` if there are too many derivations to list.
    fn language(grammar: &Grammar, start: CategoryId) -> Option<BTreeMap<String, BTreeSet<String>>> {
        let roots = grammar.nonterminals().filter(|(_, nonterminal)| nonterminal.category == start);
        let roots: Vec<Goal> = roots
            .flat_map(|(id, _)| (0..grammar[start].fields.len() as u32).map(move |field| (id, vec![field])))
            .collect();
        let mut oracle =
            Oracle { grammar, derivations: roots.iter().map(|root| (root.clone(), BTreeSet::new())).collect() };
        loop {
            let before = oracle.derivations.clone();
            for goal in before.keys() {
                let found = oracle.derive(goal)?;
                oracle.derivations.insert(goal.clone(), found);
            }
            if before == oracle.derivations {
                break;
            }
        }
        let mut language = BTreeMap::<_, BTreeSet<_>>::new();
        for (term, fields) in roots.iter().flat_map(|root| &oracle.derivations[root]) {
            language.entry(fields[0].concat()).or_default().insert(term.clone());
        }
        Some(language)
    }

    fn derive(&mut self, (nonterminal, fields): &Goal) -> Option<BTreeSet<Derivation>> {
        let grammar = self.grammar;
        let mut found = BTreeSet::new();
        for &entry in grammar.entries_of(*nonterminal) {
            let forms = |&field| {
                grammar.forms_of(entry, field).map(|form| form.split_whitespace().map(String::from).collect()).collect()
            };
            let name = &grammar[grammar[entry].function].name;
            found.extend(product(fields.iter().map(forms)).into_iter().map(|strings| (name.clone(), strings)));
        }
        for rule in grammar.rules_of(*nonterminal).iter().map(|&rule| &grammar[rule]) {
            for body in product(fields.iter().map(|&field| choices(grammar, grammar[rule.body][field as usize]))) {
                let mut used = vec![BTreeSet::new(); rule.args.len()];
                body.iter().for_each(|expr| expr.collect_fields(&mut used));
                let fillings: Vec<_> =
                    rule.args.iter().zip(&used).map(|(&pattern, used)| self.fillings(pattern, used)).collect();
                (fillings.iter().map(Vec::len).product::<usize>() <= MOST_DERIVATIONS).then_some(())?;
                for args in product(fillings) {
                    let field =
                        |arg: u32, field| args[arg as usize].1[used[arg as usize].range(..field).count()].clone();
                    let term = apply(&grammar[rule.function].name, &args);
                    let tuples = product(body.iter().map(|expr| expr.strings(&field))).into_iter();
                    found.extend(
                        tuples
                            .filter(|tuple| tuple.concat().concat().len() <= LONGEST)
                            .map(|tuple| (term.clone(), tuple)),
                    );
                }
            }
        }
        (found.len() <= MOST_DERIVATIONS).then_some(found)
    }

    fn fillings(&mut self, pattern: PatternId, used: &BTreeSet<u32>) -> Vec<Derivation> {
        if used.is_empty() {
            return vec![("?".to_owned(), Vec::new())];
        }
        let goals = self.grammar.fillers(pattern).iter().map(|&filler| (filler, used.iter().copied().collect()));
        goals.flat_map(|goal| self.derivations.entry(goal).or_default().clone()).collect()
    }
}

fn apply(function: &str, args: &[Derivation]) -> String {
    let add = |term: String, (arg, _): &Derivation| {
        if arg.contains(' ') { format!("{term} ({arg})") } else { format!("{term} {arg}") }
    };
    let term = args.iter().fold(function.to_owned(), add);
    if term.len() > LONGEST_TERM || term.contains(LONG_TERM) { LONG_TERM.to_owned() } else { term }
}

/// All that tells one parse from another.
fn identity(grammar: &Grammar, constituent: Constituent) -> String {
    let nonterminal = &grammar[constituent.nonterminal()];
    let values = Some(&nonterminal.values).filter(|_| !grammar[nonterminal.category].params[0].hidden);
    let args: Vec<_> = constituent.args().map(|arg| arg.map_or("?".to_owned(), |arg| identity(grammar, arg))).collect();
    format!("({:?} {values:?} {:?} {})", constituent.function(), constituent.fields(), args.join(" "))
}

/// Returns how many sentences parsed.
fn compare(seed: u64) -> usize {
    const MOST_TREES: usize = 150;
    let grammar = random::grammar(seed);
    let start = grammar.start().expect("it has S");
    let Some(language) = Oracle::language(&grammar, start) else { return 0 };
    let parser = Parser::new(&grammar, start).expect("it is small");
    let mut pruned = ParseOptions::default();
    (pruned.search, pruned.fragments) = (Some(Search::Pruned), true);
    for words in random::sentences(LONGEST) {
        let (sentence, case) = (parser.lexicon().tokenize(&words.join(" ")), format!("seed {seed}, {words:?}"));
        let parse = parser.parse(&sentence, &ParseOptions::default());
        let expected = language.get(&words.concat());
        assert_eq!(parse.status(), if expected.is_some() { Status::Parsed } else { Status::Rejected }, "{case}");

        let trees: Vec<_> = parse.trees().take(MOST_TREES).collect();
        let identities: BTreeSet<_> = trees.iter().map(|tree| identity(&grammar, tree.root())).collect();
        assert_eq!(identities.len(), trees.len(), "a parse is listed twice: {case}");
        assert!(trees.is_sorted_by(|a, b| a.score() >= b.score() - 1e-9), "{case}");
        let count = parse.count().expect("the search is complete").to_u64().unwrap_or(u64::MAX);
        assert_eq!(count.min(MOST_TREES as u64), trees.len() as u64, "{case}");
        let shortened = |term: String| if term.len() > LONGEST_TERM { LONG_TERM.to_owned() } else { term };
        let terms: BTreeSet<_> = trees.iter().map(|tree| shortened(tree.term())).collect();
        let expected = expected.cloned().unwrap_or_default();
        assert!(
            terms.is_subset(&expected) && (terms == expected || trees.len() == MOST_TREES),
            "{case}: {terms:?} {expected:?}"
        );

        let rough = parser.parse(&sentence, &pruned);
        assert!(rough.status() == parse.status() || rough.status() == Status::Limit, "{case}");
        assert!(rough.count().is_none_or(|count| Some(count) == parse.count()), "{case}");
        let analysis = rough.analysis();
        let reaches_root =
            |word| std::iter::successors(Some(word), |&word: &usize| analysis[word].head).nth(words.len()).is_none();
        assert!(analysis.len() == words.len() && (0..words.len()).all(reaches_root), "{case}");
        assert_eq!(analysis.iter().filter(|word| word.head.is_none()).count(), words.len().min(1), "{case}");
    }
    language.len()
}

/// `COMPA_RANDOM_GRAMMARS` asks for a longer run.
#[test]
fn the_parser_agrees_with_the_definitions() {
    let grammars = std::env::var("COMPA_RANDOM_GRAMMARS").map_or(120, |count| count.parse().expect("it is a number"));
    let parsed: usize = (0..grammars).map(compare).sum();
    assert!(parsed > 2 * grammars as usize, "only {parsed} sentences parsed");
}
