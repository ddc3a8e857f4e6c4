//! The flags by which a grammar says how editions spell its words.

use crate::support::Project;

/// Any row of words is a sentence.
fn grammar(flags: &str, words: &[&str]) -> Project {
    let entry = |(index, form)| format!(r#"w{index} : W = {{ s = "{form}"; lemma = "w{index}" }};"#);
    let entries: String = words.iter().enumerate().map(entry).collect();
    let source = format!(
        "concrete G = {{
          flags {flags};
          lincat S = {{ s : Set }}; W = {{ s : Set; lemma : Str }};
          lin
            one (head : W) : S = {{ s = head.s }};
            more (head : S) (dep : W) : S = {{ s = head.s ++ dep.s }};
            {entries}
        }}"
    );
    Project::new().with("g.cp", source)
}

/// Each word's form and entry, from the source and from the compiled grammar.
fn words(project: &Project, sentence: &str) -> Vec<String> {
    project.run(&["compile", "g.cp", "-o", "g.cpgf"]).exits(0);
    let [source, compiled] = ["g.cp", "g.cpgf"].map(|file| project.run(&["parse", file, "-f", "conllu", sentence]));
    assert_eq!(source, compiled);
    source.exits(0).columns(&[1, 2])
}

#[test]
fn a_printed_mark_favours_the_reading_that_has_it_and_rules_out_none() {
    let flags = r#"ignore_marks = True; unprinted = "_"; evidence = "ā=a_ ă=a""#;
    let project = grammar(flags, &["ro_sa", "ro_sa_", "mare"]);
    assert_eq!(words(&project, "rosā rosă māre"), ["rosā w1", "rosă w0", "māre w2"]);
    for sentence in ["rosa", "rosā"] {
        assert_eq!(project.run(&["parse", "g.cp", "-f", "json", sentence]).json()[0]["count"], "2");
    }
    assert_eq!(project.run(&["inflect", "g.cp", "w1", "-f", "json"]).json()[0]["forms"][0]["form"], "rosa");
}

#[test]
fn a_v_is_evidence_and_a_u_is_none() {
    let project = grammar(r#"same_letters = "v=u"; evidence = "v""#, &["voluit", "volvit"]);
    assert_eq!(words(&project, "volvit"), ["volvit w1"]);
    let result = &project.run(&["parse", "g.cp", "-f", "json", "uoluit"]).json()[0];
    assert_eq!(result["trees"][0]["score"], result["trees"][1]["score"]);
}

#[test]
fn another_spelling_is_found_at_a_cost() {
    let project = grammar(r#"respellings = "e=ae"; rare_respellings = "^h=""#, &["caelo", "celo", "aeternae", "ora"]);
    assert_eq!(words(&project, "celo eterne hora"), ["celo w1", "eterne w2", "hora w3"]);
    assert_eq!(project.run(&["parse", "g.cp", "-f", "json", "celo"]).json()[0]["count"], "2");
    project.run(&["parse", "g.cp", "orha"]).exits(1);
}

#[test]
fn a_contraction_is_two_words_in_full() {
    let project = grammar(r#"contractions = "st=+est st=s+est""#, &["verum", "melius", "est"]);
    assert_eq!(words(&project, "verumst meliust"), ["verum w0", "est w2", "melius w1", "est w2"]);
}

#[test]
fn brackets_in_a_word_invisible_characters_and_interpuncts_are_passed_over() {
    let flags = r#"punctuation = "()"; word_brackets = "()"; ignore_invisible = True; spaces = "·""#;
    let project = grammar(flags, &["imperator", "fecit"]);
    assert_eq!(words(&project, "imp(erator)·fe\u{ad}cit"), ["imp(erator) w0", "fecit w1"]);
    assert_eq!(words(&project, "(fecit)"), ["( (", "fecit w1", ") )"]);
}
