//! `compa generate`, `linearize`, `info`, `graph` and `parse --trace`.

use std::collections::BTreeSet;

use crate::support::{Project, Run, repository};

fn on_agreement(command: &str, args: &[&str]) -> Run {
    Project::new().run(&[&[command, &repository("tests/grammars/agreement.cp")], args].concat())
}

fn with_lins(lins: &str) -> Project {
    let categories = "S = { s : Set }; A = { s : Set }; B = { l : Set; r : Set }";
    let words = r#"a : A = { s = "a" \/ "b c" }; b : B = { l = "l"; r = "r" }"#;
    Project::new().with("g.cp", format!("concrete G = {{ lincat {categories};\nlin {words};\n{lins} }}"))
}

const MARCUS: &str = r#"f : S = { s = "Marcus" || (`("cum" ++ "amico") || "caro" \/ `("cum" ++ "caro") || "amico") }"#;

#[test]
fn generate_lists_any_category_with_the_short_sentences_first() {
    let run = with_lins("f (x : A) : S = { s = x.s ++ x.s }").run(&["generate", "g.cp", "--max-words", "100"]);
    assert_eq!(run.exits(0).stdout, "a a\nb c b c\n");
    let phrases = on_agreement("generate", &["--start", "PP", "--max-words", "2"]).exits(0).stdout;
    assert_eq!((phrases.lines().count(), phrases.lines().next()), (16, Some("ad amicos")));
}

#[test]
fn generate_writes_an_enclitic_onto_its_word_and_only_once() {
    let grammar = r#"concrete G = { flags enclitics = "que"; lincat S = { s : Set };
        lin f : S = { s = "ita" || "-que" \/ "itaque" \/ "et ita -que" } }"#;
    let run = Project::new().with("g.cp", grammar).run(&["generate", "g.cp", "--max-words", "3"]);
    assert_eq!(run.exits(0).stdout, "itaque\net itaque\n");
}

#[test]
fn random_sentences_follow_their_seed_and_parse() {
    let draw = |seed| on_agreement("generate", &["--random", "20", "--max-words", "7", "--seed", seed]).exits(0).stdout;
    let sentences = draw("1");
    assert_eq!(sentences.lines().collect::<BTreeSet<_>>().len(), 20);
    assert!(sentences == draw("1") && sentences != draw("2"));
    on_agreement("parse", &sentences.lines().collect::<Vec<_>>()).exits(0);
    with_lins("f (x : A) : S = x").run(&["generate", "g.cp", "--random", "5"]).exits(0).says("Found 2 sentences");
}

#[test]
fn a_list_that_is_cut_short_says_so() {
    on_agreement("generate", &["--max-words", "30", "--max-memory", "2M"]).exits(2).says("the list is not complete");
}

#[test]
fn linearize_gives_every_order_once() {
    let run = on_agreement("linearize", &["clause (useN servus) (oblVP (useV ambulare) (prepN ad rosa))"]).exits(0);
    // Two numbers for each noun, and three blocks in any order.
    assert_eq!(run.stdout.lines().collect::<BTreeSet<_>>().len(), 2 * 2 * 6);
    assert_eq!(run.prints("ad rosam ambulant servi\n").stdout.lines().count(), 24);
    let erasing = with_lins("f (x : A) (y : B) : S = { s = y.r ++ y.l }");
    assert_eq!(erasing.run(&["linearize", "g.cp", "f ? b"]).exits(0).stdout, "r l\n");
    erasing.run(&["linearize", "g.cp", "f a ?"]).exits(1).says("no sentence");
}

#[test]
fn linearize_starts_at_once_on_a_tree_with_countless_orders() {
    let words: Vec<String> = (0..20).map(|number| format!("\"w{number}\"")).collect();
    let project = with_lins(&format!("f : S = {{ s = {} }}", words.join(" || ")));
    let run = project.run(&["linearize", "g.cp", "f", "--max", "1000", "--max-memory", "20M"]).exits(0);
    assert_eq!(run.stdout.lines().collect::<BTreeSet<_>>().len(), 1000);
}

#[test]
fn a_wrong_term_is_refused_with_its_cause() {
    on_agreement("linearize", &["useN serbus"]).exits(2).says("did you mean `servus`?");
    on_agreement("linearize", &["useN magnus"])
        .exits(2)
        .says("`useN` needs N as its argument `head`, but `magnus` gives A");
    on_agreement("linearize", &["clause (useN servus)"]).exits(2).says("takes 2 arguments");
    on_agreement("linearize", &[&"(".repeat(100_000)]).exits(2).says("not closed");
}

#[test]
fn info_names_the_class_and_the_dimension() {
    for (lin, class, dimension) in [
        (r#"f (x : A) (y : B) : S = { s = `x.s ++ (y.l \/ y.r) }"#, "CFG", "1"),
        ("f (x : A) (y : B) : S = { s = y.l ++ x.s ++ y.r }", "MCFG", "2"),
        ("f (x : A) : S = { s = x.s ++ x.s }", "PMCFG", "1"),
        ("f (x : A) (y : A) : S = { s = x.s || y.s }", "IDL-CFG", "1"),
        ("f (y : B) : S = { s = y.l || y.r }", "IDL-PMCFG", "2"),
    ] {
        let run = with_lins(lin).run(&["info", "g.cp"]).exits(0);
        run.prints(&format!("class         {class}\n")).prints(&format!("dimension     {dimension}\n"));
    }
}

#[test]
fn info_measures_the_rules_costliest_first() {
    let run = with_lins(&format!("g (x : A) : S = {{ s = x.s ++ \"z\" }};\n{MARCUS}")).run(&["info", "g.cp"]).exits(0);
    let rows: Vec<Vec<&str>> = run.stdout.lines().map(|line| line.split_whitespace().collect()).collect();
    let costs: Vec<_> = rows.iter().skip_while(|row| row.first() != Some(&"function")).skip(1).collect();
    // Height 1 + 2 + 2, width 2, 2 × (5 + 5 + 1) cuts, and the bound 3⁵ + 2.
    assert_eq!(costs[0][3..], ["g.cp:4", "1", "5", "2", "22", "245"]);
    assert_eq!(costs[1][5..], ["g.cp:3", "1", "1", "2", "3", "5"]);
}

#[test]
fn graph_draws_a_rule() {
    insta::assert_snapshot!(with_lins(MARCUS).run(&["graph", "g.cp", "f"]).exits(0).stdout);
    on_agreement("graph", &["adjNP", "--field", "s Acc", "--number", "2"])
        .exits(0)
        .prints("head.s Acc")
        .prints("2 of 4");
    on_agreement("graph", &["adjNp"]).exits(2).says("did you mean `adjNP`?");
    on_agreement("graph", &["adjNP", "--field", "s Gen"]).exits(2).says("try `s Nom`");
    Project::new().run(&["graph", &repository("examples/makua.cfg"), "S"]).exits(0).prints("(1)─ Sbar ─(3)");
}

#[test]
fn graph_keeps_words_as_text_in_dot() {
    let run = Project::new().with("g.cfg", r#"S -> '"];\' S | '&'"#).run(&["graph", "g.cfg", "S", "--format", "dot"]);
    run.exits(0).prints(r#"0 -> 1 [label="\"\"];\\\""];"#);
}

#[test]
fn a_trace_shows_cuts_stacks_and_context_tables() {
    let trace = |project: Project, sentence| {
        let output = project.run(&["parse", "g.cp", sentence, "--trace"]).exits(0).stdout;
        output[output.find("positions 0:").unwrap()..].to_owned()
    };
    insta::assert_snapshot!("trace_of_a_lock", trace(with_lins(MARCUS), "caro cum amico Marcus"));
    let copying = with_lins("f (x : A) (y : B) : S = { s = (y.l || x.s) ++ y.r ++ x.s }");
    insta::assert_snapshot!("trace_of_a_copy", trace(copying, "b l c r b c"));
}
