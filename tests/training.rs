//! `compa train`, and the use of its model.

use crate::support::Project;

/// A noun may be the subject or the object in any order, so only a model can tell which it is.
const GRAMMAR: &str = r#"concrete Roles = {
  lincat S = { s : Set }; N = { s : Set }; V = { s : Set };
  lin
    clause (nsubj : N) (obj : N) (head : V) : S = { s = nsubj.s || obj.s || head.s };
    cats : N = { s = "cats" }; dogs : N = { s = "dogs" }; mice : N = { s = "mice" }; owls : N = { s = "owls" };
    chase : V = { s = "chase" };
}"#;

/// Sentences whose first word has the first relation, and whose last word has the other.
fn treebank(relations: [&str; 2]) -> String {
    sentences(&[["cats", "dogs"], ["dogs", "mice"], ["mice", "cats"], ["dogs", "cats"]], relations)
}

fn sentences(nouns: &[[&str; 2]], [first, last]: [&str; 2]) -> String {
    let sentence = |[a, b]: &[&str; 2]| {
        let line = |id, form, head, relation| format!("{id}\t{form}\t{form}\tX\t_\t_\t{head}\t{relation}\t_\t_\n");
        format!(
            "# text = {a} chase {b}\n{}{}{}\n",
            line(1, *a, 2, first),
            line(2, "chase", 0, "root"),
            line(3, b, 2, last)
        )
    };
    nouns.iter().map(sentence).collect::<String>().repeat(3)
}

#[test]
fn a_model_puts_the_treebanks_analysis_first() {
    for (relations, best) in
        [(["nsubj", "obj"], "clause owls mice chase"), (["obj", "nsubj"], "clause mice owls chase")]
    {
        let project = Project::new().with("g.cp", GRAMMAR).with("gold.conllu", treebank(relations));
        project.run(&["train", "g.cp", "gold.conllu"]).exits(0).says("12 sentences");
        let result = &project.run(&["parse", "g.cp", "--model", "g.model", "-f", "json", "owls chase mice"]).json()[0];
        assert_eq!((&result["count"], &result["trees"][0]["term"]), (&"2".into(), &best.into()));
        assert!(result["trees"][0]["score"].as_f64() > result["trees"][1]["score"].as_f64());

        project.write("g.cp", GRAMMAR.replace("lincat", r#"flags model = "g.model"; lincat"#));
        project.run(&["parse", "g.cp", "-f", "term", "--max-trees", "1", "owls chase mice"]).exits(0).prints(best);
    }
}

#[test]
fn training_gives_the_same_bytes_with_any_number_of_threads_and_no_words() {
    let project = Project::new().with("g.cp", GRAMMAR).with("gold.conllu", treebank(["nsubj", "obj"]));
    for threads in ["1", "3"] {
        let mut command = project.command(&["train", "g.cp", "gold.conllu", "-o", threads]);
        assert!(command.env("RAYON_NUM_THREADS", threads).output().unwrap().status.success());
    }
    assert_eq!(project.read("1"), project.read("3"));
    assert!(!String::from_utf8_lossy(&project.read("1")).contains("chase"));
}

#[test]
fn training_makes_mends_and_replaces_the_grammars_own_model() {
    let grammar = GRAMMAR.replace("lincat", r#"flags model = "g.model"; lincat"#);
    let project = Project::new().with("g.cp", grammar).with("gold.conllu", treebank(["nsubj", "obj"]));
    let train = || {
        project.run(&["train", "g.cp", "gold.conllu"]).exits(0);
        project.run(&["check", "g.cp"]).exits(0);
        project.read("g.model")
    };
    let first = train();
    assert_eq!(train(), first);
    project.write("g.model", &first[..first.len() / 2]);
    project.run(&["check", "g.cp"]).exits(2).says("cannot open the model `g.model`");
    assert_eq!(train(), first);
}

#[test]
fn training_never_overwrites_its_input() {
    let project = Project::new().with("g.cp", GRAMMAR).with("gold.conllu", treebank(["nsubj", "obj"]));
    for input in ["g.cp", "gold.conllu"] {
        let before = project.read(input);
        project.run(&["train", "g.cp", "gold.conllu", "-o", input]).exits(2);
        assert_eq!(project.read(input), before);
    }
}

/// The treebank's sentences with no heads and relations.
fn without_trees(treebank: &str) -> String {
    treebank.replace("2\tnsubj", "_\t_").replace("2\tobj", "_\t_").replace("0\troot", "_\t_")
}

#[test]
fn corpora_without_trees_and_other_schemes_leave_the_treebanks_conventions() {
    let gold = treebank(["nsubj", "obj"]);
    let project = Project::new().with("g.cp", GRAMMAR).with("gold.conllu", &gold);
    project.write("words.conllu", without_trees(&gold).replace("mice", "owls"));
    project.write("other.conllu", treebank(["obj", "nsubj"]));
    project.run(&["train", "g.cp", "words.conllu"]).exits(2).says("words has a tree");
    project.run(&["train", "g.cp", "gold.conllu", "words.conllu", "--other-scheme", "other.conllu"]).exits(0);
    let run = project.run(&["parse", "g.cp", "--model", "g.model", "-f", "term", "-n", "1", "owls chase mice"]);
    run.exits(0).prints("clause owls mice chase");
}

#[test]
fn the_labels_of_another_scheme_are_worked_out() {
    let grammar = GRAMMAR.replace("chase : V", r#"bats : N = { s = "bats" }; chase : V"#);
    let project = Project::new().with("g.cp", grammar).with("gold.conllu", treebank(["nsubj", "obj"]));
    // Only the other scheme says that owls are hunters wherever they stand.
    let usual = ["cats", "dogs", "mice", "bats"].map(|other| [["bats", other], [other, "bats"], ["owls", other]]);
    let inverted = sentences(&[["cats", "owls"], ["dogs", "owls"], ["bats", "owls"]], ["PREY", "HUNTER"]);
    project.write("other.conllu", (sentences(usual.as_flattened(), ["HUNTER", "PREY"]) + &inverted).repeat(3));
    project.run(&["train", "g.cp", "gold.conllu", "--other-scheme", "other.conllu"]).exits(0);
    let run = project.run(&["parse", "g.cp", "--model", "g.model", "-f", "term", "-n", "1", "cats chase owls"]);
    run.exits(0).prints("clause owls cats chase");
}

#[test]
fn a_full_stop_that_a_treebank_splits_off_stays_with_its_word() {
    let grammar = GRAMMAR.replace("\"owls\"", "\"O.\"").replace("lincat", r#"flags punctuation = "."; lincat"#);
    let rows = ["1 O 3 obj SpaceAfter=No", "2 . 1 punct _", "3 chase 0 root _", "4 mice 3 nsubj _"].map(|row| {
        let [id, form, head, relation, misc] = row.split(' ').collect::<Vec<_>>()[..] else { unreachable!() };
        format!("{id}\t{form}\t_\t_\t_\t_\t{head}\t{relation}\t_\t{misc}\n")
    });
    let gold = treebank(["nsubj", "obj"]) + &(rows.concat() + "\n").repeat(4);
    let project = Project::new().with("g.cp", grammar).with("gold.conllu", gold);
    project.run(&["train", "g.cp", "gold.conllu"]).exits(0);
    let run = project.run(&["parse", "g.cp", "--model", "g.model", "-f", "json", "--details", "O. chase mice"]);
    let word = &run.exits(0).json()[0]["trees"][0]["words"][0];
    assert_eq!((&word["form"], &word["relation"]), (&"O.".into(), &"obj".into()));
}

#[test]
fn eval_scores_the_words_of_a_corpus_without_trees() {
    let project = Project::new().with("g.cp", GRAMMAR).with("words.conllu", without_trees(&treebank(["nsubj", "obj"])));
    let scores = &project.run(&["eval", "g.cp", "words.conllu", "-f", "json"]).exits(0).json()[0];
    assert_eq!((scores["lemmas"].as_f64(), scores["las"].as_f64()), (Some(100.0), None));
}

#[test]
fn a_pruned_search_finds_the_arcs_that_the_grammar_forces() {
    let grammar = GRAMMAR.replace("lin\n", "lin\n more (obj : S) (head : N) : S = { s = obj.s ++ head.s };");
    let project = Project::new().with("g.cp", grammar).with("gold.conllu", treebank(["nsubj", "obj"]));
    project.run(&["train", "g.cp", "gold.conllu"]).exits(0);
    let sentence = format!("owls chase{}", " cats dogs".repeat(4));
    project.run(&["parse", "g.cp", "--model", "g.model", "--pruned", &sentence]).exits(0);
}
