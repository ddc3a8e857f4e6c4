//! `compa parse`: its input, its statuses and the formats that scripts read.

use serde_json::json;

use crate::support::{Project, repository};

const CATALAN: &str = r#"concrete G = { lincat S = { s : Set };
    lin a : S = { s = "a" }; pair (head : S) (right : S) : S = { s = head.s ++ right.s }; }"#;

#[test]
fn json_has_a_line_for_each_sentence_in_order() {
    let run = Project::new().with("g.cp", CATALAN).feed(&["parse", "g.cp", "--format", "json"], "a a\n\n  \na b\na\n");
    let parsed = |sentence, term| {
        let trees = [json!({ "term": term, "score": 0.0 })];
        json!({ "sentence": sentence, "status": "parsed", "count": "1", "complete": true, "trees": trees })
    };
    let rejected = json!({
        "sentence": "a b", "status": "rejected", "count": "0", "complete": true,
        "message": "no parse: unknown word `b`", "unknown": ["b"], "trees": [],
    });
    assert_eq!(run.exits(1).json(), [parsed("a a", "pair a a"), rejected, parsed("a", "a")]);
}

#[test]
fn counts_are_exact_however_few_trees_are_shown() {
    let project = Project::new().with("g.cp", CATALAN);
    let result = &project.run(&["parse", "g.cp", &"a ".repeat(41), "-f", "json", "-n", "2"]).exits(0).json()[0];
    assert_eq!(result["count"], "2622127042276492108820");
    assert_eq!(result["trees"].as_array().unwrap().len(), 2);
    project.run(&["parse", "g.cp", "a a a a"]).exits(0).prints("5 parses, of which 3 shown (--max-trees)");
    assert_eq!(project.run(&["parse", "g.cp", "a a a a", "-n", "0"]).stdout, "a a a a\n5 parses\n");
}

#[test]
fn a_cycle_gives_infinitely_many_parses() {
    let project = Project::new().with("g.cp", CATALAN.replace("lin a", "lin again (head : S) : S = head; a"));
    assert_eq!(project.run(&["parse", "g.cp", "a", "-f", "json"]).exits(0).json()[0]["count"], "infinite");
    project.run(&["parse", "g.cp", "a"]).prints("infinitely many parses");
}

#[test]
fn arguments_come_before_a_file_and_a_file_before_standard_input() {
    let project = Project::new().with("g.cp", CATALAN).with("in.txt", "a a");
    let terms = |more: &[&str]| project.feed(&[&["parse", "g.cp", "-f", "term"], more].concat(), "b").stdout;
    assert_eq!(terms(&["a", "--input", "in.txt"]), "a\n");
    assert_eq!(terms(&["--input", "in.txt"]), "pair a a\n");
    project.feed(&["parse", "g.cp", "-f", "term"], "b").exits(1).says("sentence 1: no parse: unknown word `b`");
}

#[test]
fn start_chooses_the_category() {
    let project = Project::small_latin();
    let run = project.run(&["parse", "small-latin.cp", "cum amico", "--start", "PP", "-f", "term"]);
    assert_eq!(run.exits(0).stdout, "prepNoun cum amicus\n");
    project.run(&["parse", "small-latin.cp", "est", "--start", "Copla"]).exits(2).says("did you mean `Copula`?");
}

#[test]
fn details_give_words_and_constituents() {
    let run = Project::small_latin().run(&["parse", "edition.cp", "Marcus birotam amat.", "-f", "json", "--details"]);
    let tree = &run.exits(0).json()[0]["trees"][0];
    assert_eq!(tree["guessed"], json!(["birotam"]));
    let word = json!({
        "id": 2, "form": "birotam", "lemma": "birota", "upos": "NOUN",
        "features": { "Case": "Acc", "Gender": "Fem", "Number": "Sing" }, "head": 3, "relation": "obj", "guessed": true,
        "citation": null, "start": 7, "end": 14, "heading": "birota", "gloss": null,
        "form_in_words": "NOUN Acc Fem Sing", "function": "obj of amat", "agrees_with": [],
    });
    assert_eq!(tree["words"][1], word);
    let subject = json!({
        "id": 2, "parent": 1, "argument": "nsubj", "category": "NP", "function": "useN",
        "params": { "g": "Masc", "n": "Sg" }, "spans": [[1, 1]],
    });
    assert_eq!(tree["constituents"][1], subject);
}

#[test]
fn guesses_are_marked_and_can_be_turned_off() {
    let project = Project::small_latin();
    project.run(&["parse", "edition.cp", "Marcus birotam amat."]).exits(0).prints("(Sg Acc, guessed)");
    for (format, mark) in [("arcs", "(guessed)"), ("dot", "(guessed)"), ("svg", ">guessed<")] {
        project.run(&["parse", "edition.cp", "Marcus birotam amat.", "-f", format]).exits(0).prints(mark);
    }
    project.run(&["parse", "edition.cp", "Marcus birotam amat.", "--no-guess"]).exits(1).prints("word `birotam`");
}

#[test]
fn running_text_is_split_at_sentence_ends_and_paragraphs() {
    let text = "Marcus\nambulat. \"Puella rosam\namat!\" Rosa magna est\n\nMarcus ambulat";
    let run = Project::small_latin().feed(&["parse", "edition.cp", "--input-format", "text", "-f", "json"], text);
    let sentences: Vec<_> = run.exits(0).json().into_iter().map(|result| result["sentence"].clone()).collect();
    assert_eq!(sentences, ["Marcus ambulat.", "\"Puella rosam amat!\"", "Rosa magna est", "Marcus ambulat"]);
}

#[test]
fn past_a_budget_the_status_is_limit_and_the_batch_goes_on() {
    let (project, mix) = (Project::new(), repository("examples/mix.cp"));
    let hard = "a b c ".repeat(20);
    for (flag, value, limit) in [("--timeout", "0.2", "time"), ("--max-memory", "4M", "memory")] {
        let run = project.run(&["parse", &mix, &hard, "a b c", "-f", "json", flag, value]);
        let results = run.exits(1).says(&format!("raise {flag}")).json();
        assert_eq!([&results[0]["status"], &results[0]["limit"], &results[1]["status"]], ["limit", limit, "parsed"]);
        assert!(results[0]["count"].is_null());
    }
}

#[test]
fn a_sentence_of_too_many_words_is_a_limit_in_every_format() {
    let project = Project::new().with("g.cp", CATALAN);
    for format in ["tree", "arcs", "words", "term", "json", "conllu", "dot", "svg", "html"] {
        let run = project.feed(&["parse", "g.cp", "-f", format], "a ".repeat(20_000)).exits(1);
        assert!((run.stdout + &run.stderr).contains("too many words"), "{format}");
    }
}

#[test]
fn bad_option_values_are_refused() {
    let project = Project::new().with("g.cp", CATALAN);
    for option in ["--timeout=nan", "--timeout=-1", "--max-memory=lots", "--jobs=0", "--format=xml"] {
        project.run(&["parse", "g.cp", "a", option]).exits(2).says("invalid value");
    }
    project.run(&["parse", "g.cp", "a", "--timeout=1e300", "--max-memory=1e30"]).exits(2).says("--max-memory");
    project.run(&["parse", "g.cp", "a", "--timeout=1e300", "--max-memory=0"]).exits(0);
}

#[test]
fn a_trace_follows_the_tree_and_stays_out_of_json() {
    let project = Project::new().with("g.cp", CATALAN);
    let [plain, traced] = [&[][..], &["--trace"]].map(|more| project.run(&[&["parse", "g.cp", "a a"], more].concat()));
    let trace = traced.stdout.strip_prefix(&plain.stdout).unwrap();
    assert!(trace.contains("pair"), "{trace}");
    assert_eq!(project.run(&["parse", "g.cp", "a a", "--trace", "-f", "json"]).says(trace).json().len(), 1);
}

#[test]
fn stats_name_the_costliest_rule() {
    let project = Project::new().with("g.cp", CATALAN);
    project.run(&["parse", "g.cp", "a a a a a", "--stats"]).exits(0).says(" items, ").says("pair  line 2");
    let result = &project.run(&["parse", "g.cp", "a a a a a", "--stats", "-f", "json"]).json()[0];
    assert_eq!(result["stats"]["rules"][0]["name"], "pair");
}
