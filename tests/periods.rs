//! A long sentence is searched clause by clause, and its clauses are joined by the grammar's rules.

use crate::support::Project;

const GRAMMAR: &str = r#"concrete G = {
  flags punctuation = ";"; clause_ends = ";"; period = Period; search = Pruned;
  lincat S, Period, N, V = { s : Set };
  lin
    clause (nsubj : N) (head : V) : S = { s = nsubj.s || head.s };
    opening (head : S) : Period = head;
    further (head : Period) (parataxis : S) : Period = { s = head.s ++ parataxis.s };
    dogs : N = { s = "dogs" };
    bark : V = { s = "bark" };
}"#;

#[test]
fn clauses_are_joined_only_at_their_marks() {
    let project = Project::new().with("g.cp", GRAMMAR);
    let run = project.run(&["parse", "g.cp", "-f", "conllu", "dogs bark; bark dogs; dogs bark"]).exits(0);
    let arcs = run.columns(&[0, 6, 7]).into_iter().filter(|arc| !arc.ends_with("punct"));
    let expected = ["1 2 nsubj", "2 0 root", "4 2 parataxis", "5 4 nsubj", "7 8 nsubj", "8 2 parataxis"];
    assert_eq!(arcs.collect::<Vec<_>>(), expected);
    project.run(&["parse", "g.cp", "dogs bark bark dogs"]).exits(1);
    project.run(&["parse", "g.cp", "dogs bark bark; dogs dogs bark"]).exits(1);
}

#[test]
fn a_mark_inside_a_clause_does_not_lose_its_parse() {
    Project::new().with("g.cp", GRAMMAR).run(&["parse", "g.cp", "dogs; bark"]).exits(0);
    Project::new().run(&["parse", "latin", "Caesar in Galliam cum tribus legionibus; venit."]).exits(0);
}

#[test]
fn the_work_grows_with_the_number_of_clauses_and_no_faster() {
    let items = |clauses: usize| {
        let sentence = vec!["Caesar magnum exercitum in Galliam duxit"; clauses].join("; ");
        let run = Project::new().run(&["parse", "latin", "-f", "json", "--stats", "--max-trees", "0", &sentence]);
        run.exits(0).json()[0]["stats"]["items"].as_u64().unwrap()
    };
    assert!(items(80) < 5 * items(20));
}
