//! GF's module system: what functors, interfaces and instances hand on.

use compa_lower::{Compilation, MemoryLoader, compile};

use crate::support::*;

/// A library in the manner of GF's Syntax API. Each module is named by the word after its keywords.
const LIBRARY: [&str; 8] = [
    "abstract Core = { cat Name ; Phrase ; fun Call : Name -> Phrase ; Both : Name -> Name -> Phrase ; ann : Name ; }",
    r#"concrete CoreA of Core = { lincat Name = { name : Str } ; lin ann = { name = "Ann" } ;
         Call n = { s = "o" ++ n.name } ; Both m n = { s = m.name ++ "and" ++ n.name } ; }"#,
    "incomplete resource Build = open Core in { oper say = overload { say : Name -> Phrase = Call ; say : Name -> Name -> Phrase = Both } ; }",
    "resource BuildA = Build with (Core = CoreA) ;",
    "interface Api = Build, Core ;",
    "instance ApiA of Api = BuildA, CoreA ;",
    r#"resource Plain = { oper say = overload { say : Str -> { s : Str } = \x -> { s = x } } ; }"#,
    "abstract Words = { cat Phrase ; fun word : Phrase ; }",
];

/// Compiles `WordsA`, which is among the modules.
fn lexicon(modules: &[&str]) -> Compilation {
    let files = LIBRARY.iter().chain(modules).fold(MemoryLoader::default(), |files, text| {
        let name = text.split(' ').find(|word| word.starts_with(char::is_uppercase)).unwrap();
        files.with(format!("{name}.gf"), *text)
    });
    compile(&files, "WordsA.gf".as_ref())
}

#[track_caller]
fn word(modules: &[&str]) -> String {
    let compilation = lexicon(modules);
    assert_eq!(messages(&compilation), "");
    forms(&accepted(compilation), "word")
}

fn opening(opens: &str, value: &str) -> String {
    format!("concrete WordsA of Words = open {opens} in {{ lin word = {value} ; }}")
}

#[test]
fn an_instance_hands_on_the_overloads_of_a_functor() {
    assert_eq!(word(&[&opening("ApiA", "say ann")]), "o Ann");
    assert_eq!(word(&[&opening("ApiA", "say { name = \"Bo\" }")]), "o Bo");
    assert_eq!(word(&[&opening("(X = ApiA)", "X.say X.ann { name = \"Bo\" }")]), "Ann and Bo");
    let functor = "incomplete concrete WordsI of Words = open Api in { lin word = say { name = \"Bo\" } ; }";
    assert_eq!(word(&[functor, "concrete WordsA of Words = WordsI with (Api = ApiA) ;"]), "o Bo");
}

#[test]
fn the_overloads_of_opened_modules_are_merged() {
    for opens in ["ApiA, Plain", "Plain, ApiA"] {
        assert_eq!(word(&[&opening(opens, "say ((say ann).s ++ (say \"!\").s)")]), "o Ann !");
    }
}

#[test]
fn an_overload_extends_those_before_it() {
    let more =
        r#"resource More = ApiA ** { oper say = overload ApiA { say : Str -> Phrase = \x -> say { name = x } } ; }"#;
    let most = r#"resource Most = More ** { oper say = overload More { say : Str -> Str -> Phrase = \x, y -> say (x + y) } ; }"#;
    let user = opening("Last", "say (say ann).s (say \"A\" \"l\").s");
    assert_eq!(word(&[more, most, "resource Last = Most ;", &user]), "o o Anno Al");
    let named = "resource Named = open (P = Plain), BuildA in { oper say = overload P BuildA {} ; }";
    assert_eq!(word(&[named, &opening("Named", "say (say { name = \"Bo\" }).s")]), "o Bo");
}

#[test]
fn what_an_incomplete_module_inherits_is_completed_with_it() {
    let interfaces = [
        "interface Low = { oper stem : Str ; plural : Str = stem + \"s\" ; }",
        "interface High = Low ** { oper phrase : Str = \"the\" ++ plural ; }",
        "instance HighA of High = { oper stem = \"cat\" ; }",
        &opening("HighA", "{ s = phrase }"),
    ];
    assert_eq!(word(&interfaces), "the cats");
    let functors = [
        "incomplete resource Extra = Build ** open Core in { oper twice : Name -> Phrase = \\n -> say n n ; }",
        "resource ExtraA = Extra with (Core = CoreA) ;",
        &opening("ExtraA", "twice { name = (say { name = \"Bo\" }).s }"),
    ];
    assert_eq!(word(&functors), "o Bo and o Bo");
}

#[test]
fn a_stray_lincat_does_not_hide_a_function() {
    let stray = "concrete Stray of Core = { lincat word = { s : Str } ; }";
    let real = "concrete Real of Words = { lin word = { s = \"here\" } ; }";
    assert_eq!(word(&[stray, real, "concrete WordsA of Words = Stray, Real ;"]), "here");
}

#[test]
fn a_functors_lin_stays_unless_it_is_left_out() {
    let functor = "incomplete concrete WordsI of Words = open Api in { lin word = say ann ; }";
    let user = |restriction| {
        format!("concrete WordsA of Words = WordsI {restriction} with (Api = ApiA) ** {{ lin word = say ann ann ; }}")
    };
    assert_eq!(word(&[functor, &user("- [word]")]), "Ann and Ann");
    let compilation = lexicon(&[functor, &user("")]);
    assert_eq!(messages(&compilation), "this `word` is left out: the functor defines it too\n");
    assert_eq!(forms(&accepted(compilation), "word"), "o Ann");
}
