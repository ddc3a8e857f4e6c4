//! Lexica in GF.

use compa_lower::{Compilation, MemoryLoader};
use idl_pmcfg_core::Grammar;

use crate::support::*;

fn including(declarations: &str) -> Compilation {
    compile_among(with_gf(), &format!("include \"toy/WordsToy.gf\";\n{declarations}"))
}

fn lexicon() -> Grammar {
    accepted(including(""))
}

#[test]
fn functors_and_instances_supply_types_and_opers() {
    let lexicon = lexicon();
    assert_eq!((forms(&lexicon, "rose_N"), features(&lexicon, "rose_N")), ("rosa, rosae".into(), "Fem".into()));
    assert_eq!(forms(&lexicon, "father_N2"), "avus, avi, de");
}

#[test]
fn overloads_are_chosen_by_types_and_locks() {
    let lexicon = lexicon();
    assert_eq!(forms(&lexicon, "king_N"), "rex, reges");
    assert_eq!(forms(&lexicon, "glass_N"), "avus de, avi de");
}

#[test]
fn tables_may_have_records_for_keys() {
    let lexicon = lexicon();
    assert_eq!(forms(&lexicon, "good_A"), "bonus, boni, bona, bonae, bonum, bona");
    assert_eq!(
        (forms(&lexicon, "love_V"), features(&lexicon, "love_V")),
        ("amo, amat, amamus, amant, amare".into(), "1".into())
    );
    assert_eq!(forms(&lexicon, "sing_V"), "audio, audit, audimus, audint, audire");
}

#[test]
fn variants_in_an_entry_are_words_of_their_own() {
    let lexicon = lexicon();
    assert_eq!(forms(&lexicon, "war_N"), "bellum, bella | duellum, duella");
    assert_eq!(features(&lexicon, "day_N"), "Masc, Fem");
    assert_eq!(forms(&lexicon, "a_Det"), "a, an");
}

#[test]
fn missing_forms_and_words_are_left_out() {
    let lexicon = lexicon();
    assert_eq!(
        ["arms_N", "o'clock_N", "ghost_N", "nowhere_Adv"].map(|name| forms(&lexicon, name)),
        ["arma", "hora", "", ""]
    );
    assert_eq!(lexicon.rules().len(), 0, "functions with arguments are not read");
}

#[test]
fn predef_and_restricted_inheritance() {
    let lexicon = lexicon();
    assert_eq!(["now_Adv", "again_Adv"].map(|name| forms(&lexicon, name)), ["Nuncque toy"; 2]);
    assert_eq!(forms(&lexicon, "loudly_Adv"), "TRETREMO Pl");
    assert_eq!(forms(&lexicon, "counted_Adv"), "ēī");
}

#[test]
fn an_entry_that_fails_is_a_warning() {
    insta::assert_snapshot!(report(&including("")));
}

#[test]
fn undeclared_categories_and_params_are_imported() {
    let grammar = accepted(including(
        "lincat S = { s : Set };
         lin clause (nsubj : N) (amod : A) (head : V) : S =
           for n : Number do { s = nsubj.s ! n || amod.s ! <nsubj.g, n> || head.s ! { n = n; p = P3 } };",
    ));
    assert_language(&grammar, &["rosa amat bona", "boni reges amant"], &["rosa amat bonus", "rosae amat bonae"]);
}

#[test]
fn declared_categories_are_matched_by_name() {
    let grammar = accepted(including(
        "param Number = Pl | Sg; Gender = Neut | Fem | Masc;
         lincat N = { g : Gender; s : Number => Set }; V = { infinitive : Set };",
    ));
    assert_eq!((forms(&grammar, "king_N"), features(&grammar, "king_N")), ("reges, rex".into(), "Masc".into()));
    assert_eq!(forms(&grammar, "love_V"), "amare");
    assert!(forms(&grammar, "good_A").starts_with("bona, bonum"), "an imported category uses the declared params");
}

#[test]
fn what_does_not_fit_is_named() {
    let found =
        messages(&including("param Gender = Masc | Fem; lincat V = { forms : Set }; Adv = { s : Gender => Set };"));
    assert!(found.contains("`V` does not fit its 3 entries from GF: GF's has no field `forms`"), "{found}");
    assert!(found.contains("`s` is `Gender => Set` here and `Set` in GF"), "{found}");
    assert!(found.contains("`arms_N` is left out: `Neut` is no value of this grammar's `Gender`"), "{found}");
}

#[test]
fn a_grammar_may_call_the_paradigms_of_gf() {
    let grammar = accepted(including("include \"toy/ParadigmsToy.gf\"; lin wolf : N = mkN \"lupus\";"));
    assert_eq!(forms(&grammar, "wolf"), "lupus, lupi");
}

fn one_word(concrete: impl Into<Vec<u8>>) -> Compilation {
    let files = MemoryLoader::default().with("A.gf", "abstract A = { cat N ; fun word : N ; }").with("C.gf", concrete);
    compile_among(files, "include \"C.gf\";")
}

#[test]
fn types_choose_among_opened_names_and_then_the_last_module() {
    let files = MemoryLoader::default()
        .with("A.gf", "abstract A = { cat N ; fun word : N ; }")
        .with("Cats.gf", "concrete Cats of A = { lincat N = { s : Str } ; }")
        .with("R.gf", "resource R = { param Class = N | M ; oper x = \"r\" ; f : Class -> Str = \\c -> table Class [\"n\" ; \"m\"] ! c ; }")
        .with("Q.gf", "resource Q = { oper x = \"q\" ; f : Str -> Str = \\s -> s + s ; }")
        .with("C.gf", "concrete C of A = Cats ** open R, Q in { lin word = { s = f N ++ f x } ; }");
    assert_eq!(forms(&accepted(compile_among(files, "include \"C.gf\";")), "word"), "n qq");
}

#[test]
fn a_module_may_use_what_it_does_not_hand_on() {
    let files = MemoryLoader::default()
        .with("A.gf", "abstract A = { cat N ; fun word : N ; }")
        .with("R.gf", "resource R = { param Mood = Ind | Sub ; }")
        .with("C.gf", "concrete C of A = R [Mood] ** { lincat N = { m : Mood } ; lin word = { m = Sub } ; }");
    assert_eq!(features(&accepted(compile_among(files, "include \"C.gf\";")), "word"), "Sub");
}

#[test]
fn the_coding_flag_is_obeyed() {
    let compilation = one_word(*b"concrete C of A = { flags coding = cp1251 ; lin word = { s = \"\xe4\xee\xec\" } ; }");
    assert_eq!(messages(&compilation), "");
    assert_eq!(forms(&accepted(compilation), "word"), "дом");
}

#[test]
fn modules_that_are_missing_or_circular_are_errors() {
    assert_eq!(messages(&one_word("concrete C of A = open Gone in {}")), "cannot find the GF module `Gone`\n");
    assert_eq!(
        messages(&one_word("concrete C of A = C ** {}")),
        "these files include each other in a cycle: C.gf → C.gf\n"
    );
}

#[test]
fn endless_recursion_costs_one_entry() {
    let compilation = one_word("concrete C of A = { oper f : Str -> Str = \\x -> f x ; lin word = { s = f \"a\" } ; }");
    assert!(messages(&compilation).starts_with("`word` is left out: the recursion in `f` does not end"));
    assert_eq!(accepted(compilation).entries().len(), 0);
}
