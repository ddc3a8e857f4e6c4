//! `compa inflect`, `compa lookup` and `--lexicon`.

use serde_json::json;

use crate::support::Project;

#[test]
fn inflect_shows_a_table() {
    let run = Project::small_latin().run(&["inflect", "small-latin.cp", "rosa", "amat"]);
    insta::assert_snapshot!(run.exits(0).stdout);
}

#[test]
fn inflect_leaves_missing_forms_out_of_json() {
    let entries =
        Project::small_latin().run(&["inflect", "small-latin.cp", "Gallia", "cum", "-f", "json"]).exits(0).json();
    assert_eq!(entries[0]["forms"].as_array().unwrap().len(), 5);
    assert_eq!(entries[0]["forms"][3], json!({ "path": "s Sg Acc", "form": "Galliam" }));
    let forms = [json!({ "path": "s", "form": "cum" })];
    let params = json!({ "c": "Abl" });
    let cum =
        json!({ "name": "cum", "category": "Prep", "heading": "cum", "gloss": null, "params": params, "forms": forms });
    assert_eq!(entries[1], cum);
}

#[test]
fn inflect_spells_out_locked_and_interleaved_words() {
    let grammar = r#"concrete G = { lincat S = { sg : Set; pl : Set };
        lin state : S = { sg = `("res" ++ "publica"); pl = ("res" \/ []) || "publicae" }; }"#;
    let entry =
        &Project::new().with("g.cp", grammar).run(&["inflect", "g.cp", "state", "-f", "json"]).exits(0).json()[0];
    let mut forms: Vec<_> =
        entry["forms"].as_array().unwrap().iter().map(|one| one["form"].as_str().unwrap()).collect();
    forms.sort();
    assert_eq!(forms, ["publicae", "res publica", "res publicae"]);
}

#[test]
fn inflect_puts_variants_and_nested_params_in_one_table() {
    let grammar = r#"concrete G = { param N = Sg | Pl; A = Ag N; F = Fin A; lincat S = { s : F => Set };
        lin go : S = for n : N do { s = table F [table N ["a"; "b"] ! n; "c"] }; }"#;
    let run = Project::new().with("g.cp", grammar).run(&["inflect", "g.cp", "go"]);
    assert_eq!(run.exits(0).stdout, "go : S\n            Sg    Pl\n  s Fin Ag  a, b  c\n");
}

#[test]
fn inflect_goes_on_after_a_wrong_name() {
    let run = Project::small_latin().run(&["inflect", "small-latin.cp", "puela", "clause", "rosa"]);
    run.exits(2).says("did you mean `puella`?").says("`clause` is a rule").prints("rosarum");
}

#[test]
fn lookup_gives_readings_enclitics_and_guesses() {
    let project = Project::small_latin();
    let run = project.run(&["lookup", "edition.cp", "Rosae", "amicumque", "birotam", "xyz"]);
    insta::assert_snapshot!(run.exits(1).stdout);
    let results = project.run(&["lookup", "edition.cp", "motu", "birotam", "--no-guess", "-f", "json"]).exits(1).json();
    assert_eq!([&results[0]["analyses"][0]["lemma"], &results[0]["analyses"][0]["path"]], ["motus", "s Sg Abl"]);
    assert_eq!(results[1]["analyses"], json!([]));
}

#[test]
fn an_added_lexicon_is_used_and_its_changes_are_seen() {
    let words = |stem| format!("concrete Words = {{ lin word : N = {{ s = second \"{stem}\"; g = Masc }}; }}");
    let project = Project::small_latin().with("more.cp", "concrete More = { include \"words.cp\"; }");
    let parse = |sentence| project.run(&["parse", "edition.cp", "--lexicon", "more.cp", sentence]);
    project.write("words.cp", words("lup"));
    assert_eq!(parse("Lupus ambulat.").exits(0), parse("Lupus ambulat."));
    project.write("words.cp", words("equ"));
    parse("Lupus ambulat.").exits(1);
    parse("Equus ambulat.").exits(0);

    let cached: Vec<_> = std::fs::read_dir(project.path(".cache/compa")).unwrap().flatten().collect();
    assert_eq!(cached.len(), 1);
    std::fs::write(cached[0].path(), "damaged").unwrap();
    parse("Equus ambulat.").exits(0);
}

#[test]
fn the_built_in_grammar_takes_a_lexicon_that_includes_it() {
    let words = r#"concrete Words = { include "latin"; lin velocipes : N = noun "velocipes" "velocipedis" Masc; }"#;
    let project = Project::new().with("words.cp", words);
    let args = ["parse", "latin", "Velocipedem video.", "--no-guess"];
    project.run(&args).exits(1);
    assert_eq!(project.run(&[&args[..], &["--lexicon", "words.cp"]].concat()).exits(0).prints("velocipes").stderr, "");
}

#[test]
fn a_lexicon_needs_sources() {
    let project = Project::small_latin();
    project.run(&["compile", "small-latin.cp"]).exits(0);
    project.run(&["check", "small-latin.cpgf", "--lexicon", "edition.cp"]).exits(2).says("joins .cp sources");
    project.run(&["check", "latin", "--lexicon", "absent.cp"]).exits(2).says("cannot read absent.cp");
}
