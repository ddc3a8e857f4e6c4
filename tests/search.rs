//! The parser on long sentences, under budgets and with pruning, through the library.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use compa_lower::MemoryLoader;
use idl_pmcfg_core::grammar::Search;
use idl_pmcfg_core::{Grammar, Limit, Parse, ParseOptions, Parser, Status};

const BINARY_TREES: &str = r#"lincat S = { s : Set };
    lin leaf : S = { s = "a" }; fork (l : S) (r : S) : S = { s = l.s ++ r.s };"#;
const FREE_TREES: &str = r#"lincat S = { s : Set };
    lin leaf : S = { s = "a" }; fork (head : S) (conj : S) : S = { s = head.s || conj.s };"#;

fn compile(source: &str) -> Grammar {
    let compilation = compa_lower::compile(&MemoryLoader::default().with("g.cp", source), Path::new("g.cp"));
    compilation.grammar.unwrap_or_else(|| panic!("{:?}", compilation.diagnostics))
}

fn sections(sections: &str) -> Grammar {
    compile(&format!("concrete G = {{ {sections} }}"))
}

fn with_parse<T>(
    grammar: &Grammar,
    text: &str,
    set: impl FnOnce(&mut ParseOptions),
    look: impl FnOnce(&Parse) -> T,
) -> T {
    let parser = Parser::new(grammar, grammar.start().unwrap()).unwrap();
    let mut options = ParseOptions::default();
    options.timeout = None;
    set(&mut options);
    look(&parser.parse(&parser.lexicon().tokenize(text), &options))
}

fn count(grammar: &Grammar, text: &str) -> String {
    with_parse(grammar, text, |_| {}, |parse| parse.count().unwrap().to_string())
}

#[test]
fn binary_trees_are_counted_by_the_catalan_numbers_with_every_kind_of_position_set() {
    let grammar = sections(BINARY_TREES);
    assert_eq!(count(&grammar, &"a ".repeat(11)), "16796");
    assert_eq!(count(&grammar, &"a ".repeat(64)), "94295850558771979787935384946380125");
    assert_eq!(
        count(&grammar, &"a ".repeat(130)),
        "176809220945312585436978572208778500912252165463043129681618151197016257478"
    );
}

#[test]
fn free_trees_are_counted_by_their_formula() {
    // (2n - 2)! / (n - 1)! for n words.
    assert_eq!(count(&sections(FREE_TREES), &"a ".repeat(8)), "17297280");
}

#[test]
fn three_counted_rows_take_a_linear_number_of_items() {
    let grammar = compile(include_str!("../examples/anbncn.cp"));
    let rows = |counts: [usize; 3]| {
        ["a ", "b ", "c "].iter().zip(counts).map(|(word, count)| word.repeat(count)).collect::<String>()
    };
    with_parse(
        &grammar,
        &rows([1000; 3]),
        |_| {},
        |parse| {
            assert!(parse.stats().items < 30_000, "{:?}", parse.stats());
            assert_eq!(parse.trees().next().unwrap().term().matches('(').count(), 999);
        },
    );
    assert_eq!(count(&grammar, &rows([300, 299, 300])), "0");
}

#[test]
fn a_long_copy_must_be_exact() {
    let grammar = compile(include_str!("../examples/copy.cp"));
    let half = "a b b a b ".repeat(30);
    assert_eq!(count(&grammar, &half.repeat(2)), "1");
    assert_eq!(count(&grammar, &format!("{half} a {half} b")), "0");
}

#[test]
fn interleaving_and_locks_work_in_a_long_sentence() {
    let grammar = sections(
        r#"lincat S = { s : Set }; Row = { s : Set };
           lin one : Row = { s = "a" }; more (row : Row) : Row = { s = "a" ++ row.s };
               top (row : Row) : S = { s = "x" ++ "y" || `(row.s ++ "z") };"#,
    );
    let row = "a ".repeat(200);
    assert_eq!(count(&grammar, &format!("x {row} z y")), "1");
    assert_eq!(count(&grammar, &format!("x {row} y z")), "0");
}

#[test]
fn each_budget_names_itself() {
    let (grammar, text) = (sections(FREE_TREES), "a ".repeat(40));
    let stopped_by = |set: fn(&mut ParseOptions)| {
        with_parse(&grammar, &text, set, |parse| (parse.status(), parse.limit(), parse.count()))
    };
    assert_eq!(stopped_by(|options| options.memory = 1 << 20), (Status::Limit, Some(Limit::Memory), None));
    assert_eq!(
        stopped_by(|options| options.timeout = Some(Default::default())),
        (Status::Limit, Some(Limit::Time), None)
    );
    let cancel = |options: &mut ParseOptions| options.cancel = Some(Arc::new(AtomicBool::new(true)));
    assert_eq!(stopped_by(cancel), (Status::Limit, Some(Limit::Cancelled), None));
}

#[test]
fn pruning_parses_what_an_exact_search_cannot_and_says_so() {
    with_parse(
        &sections(FREE_TREES),
        &"a ".repeat(30),
        |options| options.search = Some(Search::Pruned),
        |parse| {
            assert_eq!((parse.status(), parse.limit(), parse.count()), (Status::Parsed, Some(Limit::Pruning), None));
            assert_eq!(parse.trees().next().unwrap().words().len(), 30);
        },
    );
}

#[test]
fn a_search_that_runs_out_still_gives_fragments() {
    let set = |options: &mut ParseOptions| (options.memory, options.fragments) = (1 << 20, true);
    with_parse(&sections(FREE_TREES), &"a ".repeat(200), set, |parse| {
        assert_eq!(parse.limit(), Some(Limit::Memory));
        assert!(parse.fragments().iter().any(|fragment| fragment.words().len() > 1));
        assert_eq!(parse.analysis().iter().filter(|word| word.head.is_none()).count(), 1);
    });
}

#[test]
fn trees_come_best_first_even_round_a_cycle() {
    let grammar = sections(
        r#"lincat S = { s : Set };
           lin @weight 0.1 rare : S = { s = "a" }; @weight 0.8 common : S = { s = "a" }; @weight 0.5 again (x : S) : S = x;"#,
    );
    let terms = with_parse(
        &grammar,
        "a",
        |_| {},
        |parse| parse.trees().take(3).map(|tree| (tree.term(), tree.score().exp())).collect::<Vec<_>>(),
    );
    let shown: Vec<_> = terms.iter().map(|(term, weight)| format!("{term} {weight:.2}")).collect();
    assert_eq!(shown, ["common 0.80", "again common 0.40", "again (again common) 0.20"]);
}

#[test]
fn empty_phrases_that_double_again_and_again_do_not_fill_the_memory() {
    let level = |n: usize| {
        format!("lincat E{n} = {{ s : Set }}; lin e{n} (l : E{0}) (r : E{0}) : E{n} = {{ s = l.s ++ r.s }};", n + 1)
    };
    let ends = r#"lincat S = { s : Set }; E40 = { s : Set }; lin e40 : E40 = { s = [] }; top (e : E0) : S = { s = "a" ++ e.s };"#;
    with_parse(
        &sections(&((0..40).map(level).collect::<String>() + ends)),
        "a",
        |_| {},
        |parse| {
            assert_eq!(parse.count().unwrap().to_u64(), Some(1));
            assert!(parse.trees().next().is_none());
        },
    );
}
