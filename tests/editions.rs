//! Editions as input: citations in each format, several files, and the flags for labels.

use serde_json::json;

use crate::support::Project;

const LABELLED: &str = r#"concrete Labelled = { include "edition.cp"; flags labels = "{1}"; }"#;

fn project() -> Project {
    let project = Project::small_latin().with("labelled.cp", LABELLED);
    let project = project.with("a.tess", "<a. 1.1>\tMārcus rosam\n<a. 1.2>\tamicumque amat.\n");
    project.with("b.XML", "<TEI><div n='7'><p>Marcus ambulat.</p></div></TEI>")
}

#[test]
fn each_format_shows_the_citation() {
    let project = project();
    let parse = |format| project.run(&["parse", "edition.cp", "-i", "a.tess", "-f", format]).exits(0);
    parse("conllu").prints("\tRef=1.1\n").prints("\tRef=1.2|SpaceAfter=No\n");
    for format in ["tree", "arcs", "words", "dot"] {
        parse(format).prints("[1.1–1.2] Mārcus rosam amicumque amat.");
    }
    parse("svg").prints(">1.1–1.2<");
}

#[test]
fn json_has_each_words_citation_and_characters() {
    let project = project();
    project.write("a.conllu", project.run(&["parse", "edition.cp", "-i", "a.tess", "-f", "conllu"]).stdout);
    let json = project.run(&["parse", "edition.cp", "-i", "a.tess", "-f", "json", "--details"]).exits(0).json();
    let again = project.run(&["parse", "edition.cp", "-i", "a.conllu", "-f", "json", "--details"]).json();
    for sentence in [&json[0], &again[0]] {
        assert_eq!(sentence["citation"], "1.1–1.2");
        let words = sentence["trees"][0]["words"].as_array().unwrap().iter();
        let places: Vec<_> = words.map(|word| json!([word["citation"], word["start"], word["end"]])).collect();
        let wanted =
            json!([["1.1", 0, 6], ["1.1", 7, 12], ["1.2", 13, 19], ["1.2", 19, 22], ["1.2", 23, 27], ["1.2", 27, 28]]);
        assert_eq!(json!(places), wanted);
    }
}

#[test]
fn several_files_keep_their_ids_apart() {
    let project = project().with("c.conllu", "# sent_id = 1\n1\tMarcus\t_\t_\t_\t_\t_\t_\t_\t_\n");
    let inputs = ["a.tess", "b.XML", "c.conllu", "c.conllu", "a.tess"].map(|name| ["-i", name]);
    let run = project.run(&[&["parse", "edition.cp", "-f", "conllu"], inputs.as_flattened()].concat());
    let ids: Vec<_> = run.stdout.lines().filter_map(|line| line.strip_prefix("# sent_id = ")).collect();
    assert_eq!(ids, ["1", "2", "1-3", "1-4", "compa-5"]);
    run.prints("# newdoc id = b.XML\n# sent_id = 2\n");

    let missing = project.run(&["parse", "edition.cp", "-i", "a.tess", "-i", "none.xml"]).exits(2).says("none.xml");
    assert_eq!(missing.stdout, "");
}

#[test]
fn markup_is_recognised_on_standard_input() {
    let project = project();
    project.feed(&["parse", "edition.cp"], project.read("b.XML")).exits(0).prints("[7] Marcus ambulat.");
    project.feed(&["parse", "edition.cp"], "<p>Marcus ambulat</p>").says("the markup `<p>` in line 1");
}

#[test]
fn a_grammar_declares_its_own_labels() {
    let project = project().with("bad.cp", LABELLED.replace("{1}", "[n]"));
    let text = "{4} Marcus ambulat, {5} Marcus ambulat";
    let json = project.run(&["parse", "labelled.cp", text, "--split-at", ",", "-f", "json"]).exits(0).json();
    assert_eq!([&json[0]["citation"], &json[1]["citation"]], ["4", "5"]);
    project.run(&["check", "bad.cp"]).exits(2).says("`[n]` is not `1`, `I` or `i` with marks around them");
    project.feed(&["parse", "labelled.cp", "--split-at", ","], text).says("--split-at has no effect");
}

#[test]
fn a_file_without_sentences_gets_a_warning() {
    let project = Project::new().with("header.xml", "<TEI><teiHeader>Caesar venit.</teiHeader></TEI>");
    project.run(&["parse", "latin", "--input", "header.xml"]).exits(0).says("header.xml has no sentences");
}
