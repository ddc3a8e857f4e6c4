//! Compares the parser with a brute-force reading of Definitions 3 and 6 of Hublet 2022, and of the rules for
//! neighbouring words.

use std::collections::{BTreeMap, BTreeSet};

use idl_pmcfg_core::grammar::*;
use idl_pmcfg_core::{Constituent, Grammar, ParseOptions, Parser, Status};

use crate::blocks::{self, Blocks};
use crate::random;

const LONGEST: usize = 5;
/// Stands for every term that has grown too long, which keeps the sets of a cyclic grammar finite.
const LONG_TERM: &str = "*";
const LONGEST_TERM: usize = 30;
/// A grammar with more derivations than this is passed over.
const MOST_DERIVATIONS: usize = 600;
/// So is one that piles up more marks between two words.
const MOST_MARKS: usize = 4;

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
    Second(Vec<Chosen>),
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
        Expr::Word(word) => vec![Chosen::Word(blocks::token(&grammar[word]))],
        Expr::Field { arg, field } => vec![Chosen::Field(arg, field)],
        Expr::Concat(_) => product(each()).into_iter().map(Chosen::Concat).collect(),
        Expr::Interleave(_) if grammar.second(expr).is_some() => {
            product(each().take(2)).into_iter().map(Chosen::Second).collect()
        }
        Expr::Interleave(_) => product(each()).into_iter().map(Chosen::Interleave).collect(),
        Expr::Choice(_) => each().flatten().collect(),
        Expr::Lock(_) => each().flatten().map(|inner| Chosen::Lock(Box::new(inner))).collect(),
    }
}

impl Chosen {
    fn collect_fields(&self, used: &mut [BTreeSet<u32>]) {
        match self {
            Self::Word(_) => {}
            Self::Field(arg, field) => drop(used[*arg as usize].insert(*field)),
            Self::Concat(parts) | Self::Interleave(parts) | Self::Second(parts) => {
                parts.iter().for_each(|part| part.collect_fields(used))
            }
            Self::Lock(inner) => inner.collect_fields(used),
        }
    }

    fn strings(&self, field: &impl Fn(u32, u32) -> Blocks) -> Vec<Blocks> {
        let combine = |parts: &[Self], operator: fn(&[String], &[String]) -> Vec<Blocks>| {
            parts.iter().fold(vec![Blocks::new()], |strings, part| {
                let short = product([strings, part.strings(field)])
                    .into_iter()
                    .filter(|pair| blocks::words(&pair.concat()) <= LONGEST);
                short.flat_map(|pair| operator(&pair[0], &pair[1])).collect::<BTreeSet<_>>().into_iter().collect()
            })
        };
        match self {
            Self::Word(word) => vec![vec![word.clone()]],
            Self::Field(arg, index) => vec![field(*arg, *index)],
            Self::Concat(parts) => combine(parts, |a, b| vec![blocks::concat(a, b)]),
            Self::Interleave(parts) => combine(parts, blocks::shuffles),
            Self::Second(parts) => combine(parts, |host, clitic| vec![blocks::second(host, clitic)]),
            Self::Lock(inner) => inner.strings(field).iter().map(|string| blocks::lock(string)).collect(),
        }
    }
}

struct Oracle<'g> {
    grammar: &'g Grammar,
    derivations: BTreeMap<Goal, BTreeSet<Derivation>>,
}

impl Oracle<'_> {
    /// The terms of each sequence of words and marks, or `None` if there are too many derivations to list.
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
            language.entry(blocks::tokens(&fields[0])).or_default().insert(term.clone());
        }
        Some(language)
    }

    fn derive(&mut self, (nonterminal, fields): &Goal) -> Option<BTreeSet<Derivation>> {
        let grammar = self.grammar;
        let mut found = BTreeSet::new();
        for &entry in grammar.entries_of(*nonterminal) {
            let add = |string: Blocks, word: &str| blocks::concat(&string, &[blocks::token(word)]);
            let forms = |&field| {
                grammar
                    .marked_forms_of(entry, field)
                    .map(|form| form.split_whitespace().fold(Vec::new(), add))
                    .collect()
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
                            .filter(|tuple| blocks::words(&tuple.concat()) <= LONGEST)
                            .map(|tuple| (term.clone(), tuple)),
                    );
                }
            }
        }
        let is_tame = |string: &Blocks| blocks::most_marks_in_a_row(string) <= MOST_MARKS;
        (found.len() <= MOST_DERIVATIONS && found.iter().flat_map(|one| &one.1).all(is_tame)).then_some(found)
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
fn compare(seed: u64, has_marks: bool) -> usize {
    const MOST_TREES: usize = 150;
    let grammar = if has_marks { random::grammar_with_marks(seed) } else { random::grammar(seed) };
    let start = grammar.start().expect("it has S");
    let Some(language) = Oracle::language(&grammar, start) else { return 0 };
    let parser = Parser::new(&grammar, start).expect("it is small");
    let mut pruned = ParseOptions::default();
    (pruned.search, pruned.fragments) = (Some(Search::Pruned), true);
    let plain = || random::sentences(LONGEST).iter().map(|words| words.join(" ")).collect();
    let mut parsed = 0;
    for text in if has_marks { random::written_sentences() } else { plain() } {
        let (sentence, case) = (parser.lexicon().tokenize(&text), format!("seed {seed}, `{text}`"));
        let parse = parser.parse(&sentence, &ParseOptions::default());
        let fitting = language.iter().filter(|(tokens, _)| blocks::is_written(tokens, &text));
        let expected = fitting.map(|(_, terms)| terms.clone()).reduce(|all, more| &all | &more);
        parsed += usize::from(expected.is_some());
        assert_eq!(parse.status(), if expected.is_some() { Status::Parsed } else { Status::Rejected }, "{case}");

        let trees: Vec<_> = parse.trees().take(MOST_TREES).collect();
        let identities: BTreeSet<_> = trees.iter().map(|tree| identity(&grammar, tree.root())).collect();
        assert_eq!(identities.len(), trees.len(), "a parse is listed twice: {case}");
        assert!(trees.is_sorted_by(|a, b| a.score() >= b.score() - 1e-9), "{case}");
        let count = parse.count().expect("the search is complete").to_u64().unwrap_or(u64::MAX);
        assert_eq!(count.min(MOST_TREES as u64), trees.len() as u64, "{case}");
        let shortened = |term: String| if term.len() > LONGEST_TERM { LONG_TERM.to_owned() } else { term };
        let terms: BTreeSet<_> = trees.iter().map(|tree| shortened(tree.term())).collect();
        let expected = expected.unwrap_or_default();
        assert!(
            terms.is_subset(&expected) && (terms == expected || trees.len() == MOST_TREES),
            "{case}: {terms:?} {expected:?}"
        );

        let rough = parser.parse(&sentence, &pruned);
        assert!(rough.status() == parse.status() || rough.status() == Status::Limit, "{case}");
        assert!(rough.count().is_none_or(|count| Some(count) == parse.count()), "{case}");
        let analysis = rough.analysis();
        let length = analysis.len();
        let reaches_root =
            |word| std::iter::successors(Some(word), |&word: &usize| analysis[word].head).nth(length).is_none();
        let spelt: String = analysis.iter().map(|word| &*word.form).collect();
        assert!(spelt == text.replace(' ', "") && (0..length).all(reaches_root), "{case}");
        assert!(has_marks || length == sentence.tokens().len(), "{case}");
        assert_eq!(analysis.iter().filter(|word| word.head.is_none()).count(), length.min(1), "{case}");
    }
    parsed
}

/// `COMPA_RANDOM_GRAMMARS` asks for a longer run.
fn compare_many(has_marks: bool) {
    let grammars = std::env::var("COMPA_RANDOM_GRAMMARS").map_or(120, |count| count.parse().expect("it is a number"));
    let parsed: usize = (0..grammars).map(|seed| compare(seed, has_marks)).sum();
    assert!(parsed > 2 * grammars as usize, "only {parsed} sentences parsed");
}

#[test]
fn the_parser_agrees_with_the_definitions() {
    compare_many(false);
}

#[test]
fn the_parser_agrees_with_the_definitions_on_neighbouring_words() {
    compare_many(true);
}
