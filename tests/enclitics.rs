//! `parse`, `lookup`, `explain` and `filter` take a word apart in the same way.

use crate::support::Project;

const GRAMMAR: &str = r#"concrete G = {
  flags enclitics = "ve ne"; same_letters = "v=u"; ignore_case = True;
  lincat S, N, C = { s : Set };
  lin
    law : N = { s = "ius civile" };
    ve : C = { s = "-ve" };
    ne : C = { s = "-ne" };
    both (head : N) (cc : C) (discourse : C) : S = { s = head.s || cc.s ++ discourse.s };
}"#;

#[test]
fn every_command_splits_alike() {
    let project = Project::new().with("g.cp", GRAMMAR);
    for sentence in ["IUS CIVILEUENE", "iusue civilene", "iusvene civile"] {
        project.run(&["parse", "g.cp", sentence, "--format", "term"]).exits(0).prints("both law ve ne");
        let lookup = project.run(&["lookup", "g.cp", sentence, "--format", "json"]).exits(0).json();
        assert_eq!(lookup[0]["analyses"][0]["enclitic"], "ve ne");
        assert!(!project.run(&["explain", "g.cp", sentence]).exits(0).stdout.contains("nknown"));
        project.run(&["filter", "g.cp", &format!("\"{sentence}\"")]).exits(0).prints(sentence);
    }
}

#[test]
fn a_word_of_a_longer_form_is_no_unknown_word() {
    let project = Project::new().with("g.cp", GRAMMAR);
    project.run(&["lookup", "g.cp", "civile"]).exits(0).prints("(in ius civile)");
    let parsed = project.run(&["parse", "g.cp", "civile ius", "--format", "json"]).exits(1).json();
    assert!(parsed[0].get("unknown").is_none());
}

#[test]
fn a_form_may_hold_an_enclitic_that_is_no_word_by_itself() {
    let grammar = r#"concrete G = {
      flags enclitics = "que";
      lincat S = { s : Set };
      lin state : S = { s = "senatus populus -que" }; joined : S = { s = "a" ++ "-que" };
    }"#;
    let project = Project::new().with("g.cp", grammar);
    for (sentence, term) in [("senatus populusque", "state"), ("aque", "joined")] {
        project.run(&["generate", "g.cp", "--max-words", "3"]).exits(0).prints(sentence);
        project.run(&["parse", "g.cp", sentence, "--format", "term"]).exits(0).prints(term);
        project.run(&["lookup", "g.cp", sentence]).exits(0).prints(term);
    }
}
