//! Errors and warnings as one types.

use super::*;

const NONE: [&str; 0] = [];

#[test]
fn an_unsaved_edit_shows_its_errors_in_other_files_until_it_is_undone() {
    let mut editor = Editor::new(grammar());
    editor.type_in("parts/types.cp", &TYPES.replace("| Fem", "| Neut"));
    assert_eq!(editor.problems(), ["parts/words.cp:3: Fem | unknown name `Fem`"]);
    editor.type_in("parts/types.cp", TYPES);
    assert_eq!(editor.problems(), NONE);

    editor.type_in("parts/types.cp", &TYPES.replace("| Fem", "| Neut"));
    assert_eq!(editor.problems().len(), 1);
    editor.close("parts/types.cp");
    assert_eq!(editor.problems(), NONE);
}

#[test]
fn a_part_is_checked_within_its_grammar() {
    for part in ["parts/words.cp", "parts/types.cp"] {
        let mut editor = Editor::new(grammar());
        editor.open(part);
        assert_eq!(editor.problems(), NONE);
        assert_eq!(editor.diagnostics[part], [Value::Null; 0]);
    }
}

#[test]
fn a_lexicon_is_checked_with_the_grammar_that_has_its_names() {
    let mut editor = Editor::new(grammar());
    editor.type_in("more.cp", r#"concrete More = { lin via : N = noun "via" Fem; it : V = { s = Nom }; }"#);
    editor.type_in("latin.cp", r#"concrete Mine = { lin birota : N = human (noun "birota" "birotae" Fam); }"#);
    let expected =
        ["latin.cp:1: Fam | unknown name `Fam`; did you mean `Fem`?", "more.cp:1: Nom | expected `Set`, found `Case`"];
    assert_eq!(editor.problems(), expected);
}

#[test]
fn faults_of_evaluation_and_warnings_are_shown() {
    let mut editor = Editor::on_grammar();
    editor.type_in("main.cp", &MAIN.replace("|| head.s", ""));
    assert_eq!(editor.problems(), ["main.cp:6: head | `clause` never uses its argument `head`"]);
    assert_eq!(editor.diagnostics["main.cp"][0]["severity"], 2);
    editor.type_in("main.cp", &MAIN.replace("head.s", r#"head.s + "que""#));
    assert_eq!(editor.problems().len(), 1);
    assert_eq!(editor.diagnostics["main.cp"][0]["severity"], 1);
}

#[test]
fn the_rest_of_a_large_grammar_is_compiled_after_the_edited_file() {
    let words: String = (0..5_000).map(|number| format!("w{number} : N = noun \"w{number}\" Fem;\n")).collect();
    let words = WORDS.replace("rosa :", &format!("{words} bad : N = noun (Predef.error \"no\") Fem; rosa :"));
    let mut editor = Editor::new(grammar().with("parts/words.cp", words));
    editor.open("main.cp");
    while editor.diagnostics.get("parts/words.cp").is_none_or(Vec::is_empty) {
        let notice = editor.client.receive();
        editor.hear(&notice);
    }
    assert!(matches!(&editor.problems()[..], [only] if only.contains("in `bad`")));
}

#[test]
fn a_change_on_disk_is_seen() {
    let mut editor = Editor::on_grammar();
    fs::remove_file(editor.project.path("parts/words.cp")).unwrap();
    assert!(editor.problems()[0].starts_with("main.cp:2: \"parts/words.cp\" | cannot find"));
    editor.project.write("parts/words.cp", WORDS);
    assert_eq!(editor.problems(), NONE);
}

#[test]
fn columns_are_utf_16_in_the_text_as_it_is_written() {
    // The letters of the string are decomposed, outside the basic plane, and precomposed.
    let text = MAIN.replace("|| head.s", "|| \"a\u{304}\u{301} 𐌀𐌁 ā\" ++ he\u{304}d.s").replace('\n', "\r\n");
    let mut editor = Editor::new(grammar().with("mā in.cp", &text));
    editor.open("mā in.cp");
    assert_eq!(editor.problems(), ["mā in.cp:6: he\u{304}d | unknown name `hēd`"]);

    let range = editor.diagnostics["mā in.cp"][0]["range"].clone();
    let document = json!({ "uri": editor.uri("mā in.cp"), "version": 2 });
    let change = json!({ "textDocument": document, "contentChanges": [{ "range": range, "text": "head" }] });
    editor.client.notify("textDocument/didChange", change);
    editor.buffers.insert("mā in.cp".into(), text.replace("he\u{304}d", "head"));
    assert_eq!(editor.problems(), NONE);
    let hover = editor.ask("hover", "mā in.cp", "++ |head");
    assert_eq!(editor.place("mā in.cp", &hover["range"]), "mā in.cp:6: head");
}

#[test]
fn cfg_and_gf_files_are_checked_too() {
    let mut editor = Editor::new(Project::new());
    editor.type_in("a.cfg", "S -> 'a' |\nS => 'b'");
    editor.type_in("Words.gf", "abstract Words = { cat N ; fun dog : N ; }");
    editor.type_in("Res.gf", "resource Res = { oper a = ( ; }");
    let problems = editor.problems();
    let files: Vec<&str> = problems.iter().filter_map(|problem| problem.split(':').next()).collect();
    assert_eq!(files, ["Res.gf", "a.cfg"], "{problems:?}");
}
