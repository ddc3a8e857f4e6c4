//! With `universal_dependencies`, trees obey the rules that the validator sets for all languages.

use crate::support::Project;

/// Its relations break those rules in several ways.
pub(crate) const GRAMMAR: &str = r#"concrete G = {
  flags punctuation = ","; universal_dependencies = True;
  lincat S, N, V, P, A = { s : Set };
  tags N = "NOUN"; V = "VERB"; P = "ADP"; A = "ADJ";
  lin
    verb (head : V) : S = head;
    object (head : S) (obj : N) : S = { s = head.s || obj.s };
    place (case : P) (head : N) : N = { s = case.s ++ head.s };
    below (head : P) (amod : A) : P = { s = head.s ++ amod.s };
    back (conj : N) (head : N) : N = { s = conj.s ++ "and" ++ head.s };
    counted (nummod : A) (head : N) : N = { s = nummod.s || "many" ++ head.s };
    see : V = { s = "see" }; cats : N = { s = "cats" }; on : P = { s = "on" }; big : A = { s = "big" };
}"#;

fn arcs(grammar: &str, sentence: &str) -> Vec<String> {
    let run = Project::new().with("g.cp", grammar).run(&["parse", "g.cp", "-f", "conllu", sentence]);
    run.exits(0).columns(&[6, 7])
}

#[test]
fn a_head_keeps_its_nearest_object() {
    assert_eq!(arcs(GRAMMAR, "see cats cats"), ["0 root", "1 obj", "1 dep"]);
    assert_eq!(arcs(&GRAMMAR.replace("True", "False"), "see cats cats"), ["0 root", "1 obj", "1 obj"]);
}

#[test]
fn a_singular_verb_keeps_the_subject_that_can_agree() {
    let grammar = GRAMMAR.replace("(obj : N)", "(nsubj : N)").replace("obj.s", "nsubj.s").replace(
        r#"see : V = { s = "see" }; cats"#,
        r#"@tags "Number=Sing" sees : V = { s = "sees" }; cat : N = { s = "cat" }; @tags "Number=Plur" cats"#,
    );
    assert_eq!(arcs(&grammar, "sees cats cat"), ["0 root", "1 dep", "1 nsubj"]);
}

#[test]
fn a_function_word_hands_its_dependent_up() {
    assert_eq!(arcs(GRAMMAR, "see on big cats"), ["0 root", "4 case", "4 amod", "1 obj"]);
}

#[test]
fn a_relation_fits_its_word_and_its_side() {
    assert_eq!(arcs(GRAMMAR, "see cats and cats")[1], "4 nmod");
    assert_eq!(arcs(GRAMMAR, "see big many cats")[1], "4 amod");
}

#[test]
fn the_arc_of_a_mark_is_projective() {
    for sentence in ["Aurea, purpuream, subnectit, fibula, vestem.", "«Magna», inquit, (cum laude) venit, et, sub, et!"]
    {
        let words = Project::new().run(&["parse", "latin", "-f", "conllu", sentence]).columns(&[6, 7]);
        let head = |word: usize| words[word - 1].split(' ').next().unwrap().parse::<usize>().unwrap();
        let ancestors = |word| std::iter::successors(Some(word), |&word| (word > 0).then(|| head(word)));
        for mark in (1..=words.len()).filter(|word| words[word - 1].ends_with("punct")) {
            let mut passed = mark.min(head(mark)) + 1..mark.max(head(mark));
            assert!(passed.all(|word| ancestors(word).any(|above| above == head(mark))), "{words:?}");
        }
    }
}
