//! Definitions, references, hover and the outline.

use super::*;

impl Editor {
    fn definition(&mut self, name: &str, marked: &str) -> String {
        let location = self.ask("definition", name, marked);
        self.location(&location)
    }

    fn references(&mut self, name: &str, marked: &str) -> Vec<String> {
        let locations = self.ask("references", name, marked);
        locations.as_array().unwrap().iter().map(|location| self.location(location)).collect()
    }

    fn hover(&mut self, name: &str, marked: &str) -> String {
        self.ask("hover", name, marked)["contents"]["value"].as_str().unwrap().to_owned()
    }
}

#[test]
fn each_kind_of_name_leads_to_its_declaration() {
    let mut editor = Editor::on_grammar();
    for (marked, expected) in [
        ("! N|om", "parts/types.cp:3: Nom"),
        ("|Nom = ", "parts/types.cp:3: Nom"),
        ("nsubj : N|)", "parts/types.cp:8: N"),
        ("|nsubj.s", "main.cp:6: nsubj"),
        ("nsubj.|s", "parts/types.cp:8: s"),
        // `S` and `V` have equal types.
        ("head.|s", "parts/types.cp:7: s"),
        ("{ |s =", "parts/types.cp:6: s"),
        ("parts/wo|rds", "parts/words.cp:1: "),
    ] {
        assert_eq!(editor.definition("main.cp", marked), expected, "{marked}");
    }
    assert_eq!(editor.ask("definition", "main.cp", "  |lin"), Value::Null);
    editor.type_in("parts/words.cp", &WORDS.replace("Fem;", "(Fem;"));
    assert_eq!(editor.definition("parts/words.cp", "no|un"), "parts/types.cp:11: noun");
}

#[test]
fn an_overload_is_chosen_and_a_variable_hides_an_oper() {
    let opers = "concrete G = { oper\n f = overload {\n f : Str -> Str = \\a -> a;\n f : Bool -> Str = \\_ -> [] };\n \
                 x : Str = f True;\n y : Str -> Str = \\x -> x + \"s\"; }";
    let mut editor = Editor::new(Project::new());
    editor.type_in("g.cp", opers);
    assert_eq!(editor.definition("g.cp", "|f True"), "g.cp:4: f");
    assert_eq!(editor.references("g.cp", "|x + "), ["g.cp:6: x", "g.cp:6: x"]);
}

#[test]
fn references_are_found_in_files_that_are_not_open() {
    let mut editor = Editor::new(grammar());
    editor.open("parts/types.cp");
    let expected = ["main.cp:4: Nom", "main.cp:6: Nom", "parts/types.cp:3: Nom", "parts/types.cp:11: Nom"];
    assert_eq!(editor.references("parts/types.cp", "|Nom | Acc"), expected);
    assert_eq!(
        editor.references("parts/types.cp", "|gender :"),
        ["parts/types.cp:8: gender", "parts/types.cp:11: gender"]
    );
}

#[test]
fn definitions_lead_into_gf_modules() {
    let project = Project::new()
        .with("Words.gf", "abstract Words = { cat N ; fun dog : N ; }")
        .with("Res.gf", "resource Res = {\n param Number = Sg | Pl ;\n oper mkN : Str -> Number => Str = \\w -> \\\\_ => w ; }")
        .with("Eng.gf", "concrete Eng of Words = open Res in {\n lincat N = { s : Number => Str } ;\n lin dog = { s = Res.mkN \"dog\" } ; }");
    let mut editor = Editor::new(project);
    editor.type_in(
        "g.cp",
        "concrete G = { include \"Eng.gf\"; lincat S = { s : Set }; lin f (n : N) : S = { s = n.s ! Pl }; }",
    );
    assert_eq!(editor.definition("g.cp", "n : |N"), "Eng.gf:2: N");
    assert_eq!(editor.definition("g.cp", "|Pl"), "Res.gf:2: Pl");
    assert_eq!(editor.definition("g.cp", "n.|s"), "Eng.gf:2: s");
    editor.open("Eng.gf");
    assert_eq!(editor.definition("Eng.gf", "Res.|mkN"), "Res.gf:3: mkN");
    assert_eq!(editor.definition("Eng.gf", "open |Res"), "Res.gf:1: ");
    assert!(editor.hover("Eng.gf", "|dog =").contains("dog  dog"));
    assert_eq!(editor.problems(), [""; 0]);
}

#[test]
fn definitions_lead_into_a_copy_of_the_built_in_grammar() {
    let mut editor = Editor::new(Project::new());
    editor.type_in("g.cp", r#"concrete G = { include "latin"; lin birota : N = noun "birota" "birotae" Fem; }"#);
    assert!(editor.hover("g.cp", "|birota :").contains("birotarum"));
    let place = editor.definition("g.cp", "|noun");
    assert!(place.starts_with(".cache/compa/latin-") && place.ends_with(": noun"), "{place}");
    let copy = place.split(':').next().unwrap();
    assert!(editor.project.path(copy).metadata().unwrap().permissions().readonly());
    editor.open(copy);
    assert!(editor.definition(copy, "-> |Gender").contains("features.cp"));
    assert_eq!(editor.problems(), [""; 0]);
}

#[test]
fn hover_shows_types_comments_and_forms() {
    let mut editor = Editor::on_grammar();
    editor.type_in("parts/words.cp", &WORDS.replace("\"videt\"", "unknown"));
    for (name, marked, expected) in [
        ("main.cp", "|nsubj.s", "nsubj : N\nN = { s : Case => Set; gender : Gender }"),
        ("main.cp", "nsubj.|s", "s : Case => Set"),
        ("main.cp", "! |Nom", "Nom : Case"),
        ("main.cp", "|clause", "clause (nsubj : N) (head : V) : S"),
        ("main.cp", "head : |V", "V = { s : Set }"),
        ("parts/words.cp", "|noun", "-- The accusative ends in -m.\nnoun : Str -> Gender -> N"),
    ] {
        assert_eq!(editor.hover(name, marked), format!("```compa\n{expected}\n```"));
    }
    let forms = editor.hover("parts/words.cp", "|rosa :");
    assert!(forms.contains("gender = Fem") && forms.contains("rosa  rosam"), "{forms}");
}

#[test]
fn the_outline_keeps_a_half_typed_declaration() {
    let mut editor = Editor::new(Project::new());
    editor.type_in(
        "g.cp",
        "concrete G = { param P = A | B P; lincat X, Y = {}; lin @guess capital x : X = ; f (x : X) : Y = x; }",
    );
    let outline = editor.ask("documentSymbol", "g.cp", "|");
    let names = |symbols: &Value| -> Value {
        symbols.as_array().unwrap().iter().map(|symbol| symbol["name"].clone()).collect()
    };
    assert_eq!(names(&outline), json!(["P", "X", "Y", "x", "f"]));
    assert_eq!(names(&outline[0]["children"]), json!(["A", "B"]));
    assert_eq!(outline[4]["detail"], "(x : X) : Y");
    assert_eq!(editor.place("g.cp", &outline[4]["range"]), "g.cp:1: f (x : X) : Y = x");
}
