//! What is offered at the cursor.

use super::*;

/// The offers in their order, at the `|` of a declaration that is typed above another.
fn offers(editor: &mut Editor, marked: &str) -> Vec<String> {
    editor.type_in("main.cp", &MAIN.replace("  lin\n", &format!("  lin\n    {}\n", marked.replace('|', ""))));
    let mut items =
        editor.ask("completion", "main.cp", &format!("lin\n    {marked}")).as_array().cloned().unwrap_or_default();
    items.sort_by_key(|item| item["sortText"].as_str().map(str::to_owned));
    items.iter().map(|item| item["label"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn fields_patterns_and_categories_follow_from_the_types() {
    let mut editor = Editor::on_grammar();
    for (marked, expected) in [
        ("f (n : N) : S = { s = n.| };", &["gender", "s"][..]),
        ("f (n : N) : S = { s = n.ge|", &["gender", "s"]),
        ("f (n : N) : S = let m = n in if (m.|", &["gender", "s"]),
        ("f (n : N) : S = for c : Case do { s = case n.|", &["gender", "s"]),
        ("f (n : N) : N = n ** { |", &["gender", "s"]),
        ("f (n : N) : S = case n.gender of { Masc => skip; |", &["Fem", "Masc"]),
        ("f (n : N) : N = { s = table { |}; gender = Fem };", &["Acc", "Nom"]),
        ("f (n : |", &["N", "S", "V"]),
        ("f : |", &["N", "S", "V"]),
        ("f : S = { s = \"no|\" };", &[]),
        ("-- no|", &[]),
    ] {
        assert_eq!(offers(&mut editor, marked), expected, "{marked}");
    }
}

#[test]
fn the_constructors_that_fit_come_first_and_then_the_variables() {
    let mut editor = Editor::on_grammar();
    let found = offers(&mut editor, "f (n : N) : S = { s = n.s ! |");
    assert_eq!(found[..3], ["Acc", "Nom", "n"]);
    assert!(found.contains(&"noun".to_owned()) && !found.contains(&"nsubj".to_owned()), "{found:?}");
    assert!(offers(&mut editor, "f : S = Predef.|").contains(&"toUpper".to_owned()));
    assert!(offers(&mut editor, "op|").contains(&"oper".to_owned()));
}
