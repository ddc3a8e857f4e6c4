//! `--distinct`, and the analyses that the formats for people list.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::{Project, repository};

/// Adjectives join their noun in any order.
const GRAMMAR: &str = r#"concrete G = {
  lincat S, N, A = { s : Set };
  lin
    pair (head : N) (conj : N) : S = { s = head.s || conj.s };
    modify (head : N) (amod : A) : N = { s = head.s || amod.s };
    again (head : N) : N = { s = head.s || "too" };
    cat : N = { s = "cat" }; dog : N = { s = "dog" }; big : A = { s = "big" }; tomcat : N = { s = "cat" };
}"#;

fn trees(project: &Project, grammar: &str, sentence: &str, more: &[&str]) -> Vec<Value> {
    let args = [&["parse", grammar, sentence, "-f", "json", "--details", "-n", "100000"], more].concat();
    project.run(&args).exits(0).json()[0]["trees"].as_array().unwrap().clone()
}

/// Two rules may make one arc and name it differently, so the words' functions are left out.
fn analysis(tree: &Value) -> String {
    let columns =
        |word: &Value| ["form", "lemma", "upos", "features", "head", "relation"].map(|key| word[key].to_string());
    tree["words"].as_array().unwrap().iter().flat_map(columns).collect()
}

#[test]
fn distinct_lists_the_best_tree_of_each_analysis_and_no_other() {
    let project = Project::new().with("g.cp", GRAMMAR.replace(r#" tomcat : N = { s = "cat" };"#, ""));
    let small_latin = repository("examples/small-latin.cp");
    for (grammar, sentence) in [
        ("g.cp", "big cat too big dog big"),
        (&small_latin, "puella magna cum rosa ambulat"),
        ("latin", "rosae puellae bonae dant"),
    ] {
        let (all, mut seen) = (trees(&project, grammar, sentence, &[]), BTreeSet::new());
        let firsts: Vec<_> = all.iter().filter(|tree| seen.insert(analysis(tree))).collect();
        let distinct = trees(&project, grammar, sentence, &["--distinct"]);
        assert_eq!(distinct.iter().map(analysis).collect::<BTreeSet<_>>(), seen);
        assert_eq!(distinct.len(), firsts.len());
        let score = |tree: &Value| tree["score"].as_f64().unwrap();
        assert!(distinct.iter().zip(firsts).all(|(one, other)| (score(one) - score(other)).abs() < 1e-6));
    }
}

#[test]
fn countless_orders_of_attachment_are_not_gone_through() {
    let project = Project::new().with(
        "g.cp",
        GRAMMAR.replace("pair (head : N) (conj : N) : S = { s = head.s || conj.s }", "one (head : N) : S = head"),
    );
    let run = project.run(&["parse", "g.cp", &format!("cat{}", " big".repeat(10)), "-f", "json", "--distinct"]);
    let result = &run.exits(0).json()[0];
    assert_eq!((&result["count"], result["trees"].as_array().unwrap().len()), (&"7257600".into(), 2));
    assert!(result.get("cut").is_none());
}

#[test]
fn a_cycle_cuts_the_list_short() {
    let grammar = r#"concrete G = { lincat S = { s : Set }; lin a : S = { s = "a" }; same (head : S) : S = head; }"#;
    Project::new()
        .with("g.cp", grammar)
        .run(&["parse", "g.cp", "a"])
        .exits(0)
        .prints("of which 1 shown")
        .says("--all-trees");
    let project = Project::new().with("g.cp", grammar);
    project.run(&["parse", "g.cp", "a", "--all-trees"]).exits(0).prints("parse 3");
}

#[test]
fn people_are_told_where_an_analysis_differs() {
    let run = Project::new().run(&["parse", &repository("examples/small-latin.cp"), "puella magna cum rosa ambulat"]);
    run.exits(0).prints("parse 2: magna is Abl, amod of rosa");
}
