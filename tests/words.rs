//! Glosses, `terms`, and `--format words`.

use compa::{Input, InputFormat, Options, Parser, Word};
use serde_json::json;

use crate::support::Project;

fn school() -> Project {
    Project::new().with("school.cp", include_str!("grammars/school.cp"))
}

/// The words of a sentence, by `school.cp` with some more declarations.
fn words(declarations: &str, sentence: &str) -> Vec<Word> {
    let project = school().with("more.cp", format!("concrete More = {{ include \"school.cp\"; {declarations} }}"));
    let parser = Parser::new(&compa::load(project.path("more.cp")).unwrap(), Options::default()).unwrap();
    parser.annotate(sentence).unwrap().sentences.remove(0).words
}

fn functions(declarations: &str, sentence: &str) -> Vec<String> {
    words(declarations, sentence).into_iter().map(|word| word.function).collect()
}

#[test]
fn each_word_has_a_line_also_from_a_compiled_grammar() {
    let project = school();
    project.run(&["compile", "school.cp"]).exits(0);
    let lines = "\
magnum  magnus                         accusative  agrees with agnum
lupus   lupus, lupum (Masc/Fem)  wolf  nominative  subject of videt
videt   videt                    sees              root
agnum   agnus!                   lamb  accusative  object of videt, whose subject is lupus
";
    for grammar in ["school.cp", "school.cpgf"] {
        let run = project.run(&["parse", grammar, "magnum lupus videt agnum", "-f", "words"]);
        run.exits(0).prints(lines);
    }
}

#[test]
fn guessed_and_unknown_words_are_marked() {
    let parse = |sentence| school().run(&["parse", "school.cp", sentence, "-f", "words"]);
    parse("equum").exits(0).prints("equum  equus, equum (Masc)  (guessed)  accusative  a cry\n");
    parse("xyz").exits(1).prints("xyz  xyz  (unknown)  root\n");
}

#[test]
fn a_rule_describes_its_dependents_its_own_words_or_else_its_head() {
    assert_eq!(functions("", "agnum"), ["a cry"]);
    assert_eq!(functions("", "o magnus"), ["sighs at magnus", "root"]);
    let words = words("", "lupus videt e vestigio agnum");
    assert_eq!((words[2].description.gloss.as_deref(), &*words[2].function), (Some("at once"), "goes with videt"));
}

#[test]
fn a_fragment_keeps_what_its_rules_say_of_all_but_its_head() {
    assert_eq!(functions("", "magnum agnum xyz"), ["agrees with agnum", "root", "dep of agnum"]);
}

#[test]
fn a_grammar_without_terms_falls_back_on_lemmas_tags_and_relations() {
    let run =
        Project::small_latin().run(&["parse", "small-latin.cp", "rosam puella magna amat", "-f", "json", "--details"]);
    let word = &run.exits(0).json()[0]["trees"][0]["words"][2];
    let said = ["heading", "gloss", "form_in_words", "function", "agrees_with"].map(|key| word[key].clone());
    assert_eq!(json!(said), json!(["magnus", null, "ADJ Nom Fem Sing", "amod of puella", [2]]));

    let untagged = r#"concrete G = { param N = Sg | Pl; lincat S = { s : N => Set; n : N };
        lin go : S = { s = table N ["a"; "b"]; n = Sg }; }"#;
    Project::new().with("g.cp", untagged).run(&["parse", "g.cp", "b", "-f", "words"]).prints("b  a  Pl Sg  root\n");
}

#[test]
fn agreement_and_mentions_reach_across_the_sentence() {
    let words = words("", "magnum lupus videt agnum");
    assert_eq!(Vec::from_iter(words.iter().map(|word| &word.agrees_with[..])), [&[4][..], &[], &[], &[1]]);
    let quoted = words[3].mentions.iter().map(|(bytes, id)| (&words[3].function[bytes.clone()], *id));
    assert_eq!(Vec::from_iter(quoted), [("videt", 3), ("lupus", 2)]);
}

#[test]
fn a_wording_tests_compares_and_follows_arcs() {
    let cases = [
        ("[lemma = ag*] a | [lemma = x, *pus] b | c", "b"),
        ("[lemma = *up*] [not head.head] a", "a"),
        ("[Case == Case of head.obj] a | [g == g of this] b", "b"),
        ("{Tense} | ({Tense?} {s Acc} {Tense?} ) {Tense?} , {path}", "(lupum), s Nom"),
        ("{lemma of object} {object.head}", "agnus videt"),
        ("\\\\{a\\\\|b\\\\}", "{a|b}"),
        ("[Tense] a", "subject of videt"),
        ("[Tense] a |", ""),
    ];
    for (wording, said) in cases {
        let terms = format!("terms function = \"{wording}\"; object = \"the {{head.obj}}\";");
        assert_eq!(functions(&terms, "lupus videt agnum")[0], said, "{wording}");
    }
}

#[test]
fn a_wording_that_never_ends_is_given_up() {
    for wording in ["{function}{function} | {function} x", "a {function?} {function?} {function?}"] {
        assert!(functions(&format!("terms function = \"{wording}\";"), "agnum")[0].len() < 20_000);
    }
}

#[test]
fn what_a_user_says_of_a_word_is_what_is_described() {
    let mut options = Options::default();
    options.use_tags = true;
    let parser = Parser::new(&compa::load(school().path("school.cp")).unwrap(), options).unwrap();
    let input = Input::text("1\tagnum\tovis\tNOUN\t_\tCase=Nom\t_\t_\t_\t_\n\n").format(InputFormat::Conllu);
    let word = parser.stream(input).next().unwrap().unwrap().words.remove(0).description;
    assert_eq!((&*word.heading, word.gloss, &*word.form), ("ovis", None, "nominative"));
}

#[test]
fn the_relations_are_listed_with_their_terms() {
    let relations = compa::load(school().path("school.cp")).unwrap().relations();
    let listed = relations.iter().map(|relation| format!("{}: {}", relation.name, relation.term));
    let expected = [
        "amod: amod",
        "nsubj: subject of …",
        "obj: obj",
        "obl: goes with …",
        "obl:tmod: goes with …",
        "root: root",
        "vocative: direct address",
    ];
    assert_eq!(Vec::from_iter(listed), expected);
}

#[test]
fn lookup_and_inflect_show_the_heading_and_the_gloss() {
    let project = school();
    for command in ["lookup", "inflect"] {
        project.run(&[command, "school.cp", "lupum"]).exits(0).prints("lupus, lupum (Masc/Fem): wolf\n");
        let run = project.run(&[command, "school.cp", "lupum", "-f", "json"]);
        run.prints(r#""heading":"lupus, lupum (Masc/Fem)","gloss":"wolf""#);
    }
}
