//! What the constructs of COMPĀ mean.

use compa_lower::MemoryLoader;
use idl_pmcfg_core::grammar::{Guess, Search};

use crate::support::*;

/// A grammar that uses every extension.
pub(crate) const EXTENDED: &str = r#"
  flags startcat = Phrase; ignore_case = True; same_letters = "v=u æ=ae"; enclitics = "que"; search = Exact;
  param
    Number = Sg | Pl;
    Case = Nom | Acc;
    Gender = Masc | Fem;
    Form = Finite Number | Infinitive;
  lincat
    N = Noun;
    PN = Noun ** { sacred : Bool };
    V = { s : Form => Str };
    Phrase = { s : Set };
  tags N = "NOUN"; Nom = "Case=Nom"; Pl = "Number=Plur";
  oper
    Noun : Type = { s : Number => Case => Str; g : Gender };
    noun : Str -> Noun = \word -> case word of {
      stem + "us" => { s = table { Sg => table Case [word; stem + "um"]; Pl => table Case [stem + "i"; stem + "os"] }; g = Masc };
      stem + ("a" | "ā") => {
        s = \\n, c => stem + case <n, c> of { <Sg, Nom> => "a"; <Sg, _> => "am"; <_, Nom> => "ae"; _ => "as" };
        g = Fem
      }
    };
    verb (stem : Str) : V = let t = stem + "t"; nt = stem + "nt" in
      { s = table { Finite Sg => t; Finite _ => nt; Infinitive => stem + ("re" \/ "sse") } };
  lin
    lupus : N = noun "lupus";
    @weight 0.5 @tags "Foreign=Yes" nauta : N = noun "nauta" ** { g = Masc };
    @guess capital name : PN = noun "*a" ** { sacred = False };
    amo : V = verb "ama";
    clause (nsubj : N) (head : V) : Phrase = for n : Number do
      if nsubj.g == Fem or not n == Sg and False then skip else { s = nsubj.s ! n ! Nom || `(head.s ! Finite n) };
"#;

/// The grammar of one sentence with the given string.
fn sentence(declarations: &str, string: &str) -> idl_pmcfg_core::Grammar {
    grammar(&format!("param P = A | B; lincat S = {{ s : Set }}; {declarations} lin it : S = {{ s = {string} }};"))
}

#[test]
fn opers_patterns_and_glue_build_paradigms() {
    let grammar = grammar(EXTENDED);
    assert_eq!(forms(&grammar, "lupus"), "lupus, lupum, lupi, lupos");
    assert_eq!(
        (forms(&grammar, "nauta"), features(&grammar, "nauta")),
        ("nauta, nautam, nautae, nautas".into(), "Masc".into())
    );
    assert_eq!(forms(&grammar, "amo"), "amat, amant, amare, amasse");
    assert_language(&grammar, &["amant nautae", "Lvpvs amat"], &["lupus amant"]);
}

#[test]
fn flags_tags_and_attributes_reach_the_grammar() {
    let grammar = grammar(EXTENDED);
    assert_eq!(grammar.start(), grammar.category_named("Phrase"));
    assert_eq!(grammar.settings().same_letters, [('v', "u".to_owned()), ('æ', "ae".to_owned())]);
    let noun = &grammar[grammar.category_named("N").unwrap()];
    assert_eq!([&noun.tags, &noun.fields[2].name, &noun.fields[2].tags], ["NOUN", "s Pl Nom", "Number=Plur Case=Nom"]);
    let function = |name| grammar.functions().find(|(_, function)| function.name == name).unwrap().1;
    assert_eq!((function("nauta").weight, &*function("nauta").tags), (0.5, "Foreign=Yes"));
    assert_eq!(function("name").guess, Some(Guess::Capital));
}

#[test]
fn no_new_word_is_reserved() {
    for word in [
        "case", "of", "let", "in", "where", "oper", "flags", "tags", "terms", "include", "variants", "pre", "Str",
        "Bool",
    ] {
        let as_argument = format!(
            "param P = A | B; lincat S = {{ s : Set }}; X = {{ {word} : P => Set; p : P }};
             lin {word} : X = {{ {word} = \\\\{word} : P => table {{ A => \"a\"; B => \"b\" }} ! {word}; p = B }};
             {word} ({word} : X) : S = {{ s = if {word}.{word} ! A then {word}.{word} ! {word}.p else skip }};"
        );
        assert_language(&grammar(&as_argument), &["b"], &["a"]);
        let as_param = format!(
            "param {word} = A | B; lincat S = {{ s : {word} => Set }}; lin f : S = {{ s = table {word} [\"a\"; \"b\"] }};"
        );
        assert_eq!(forms(&grammar(&as_param), "f"), "a, b");
    }
}

#[test]
fn the_core_keeps_its_corners() {
    let grammar = grammar(
        "includecc param P = x | y; lincat S = Set; U = {}; T = P => { l : Set; p : P; };
         lin u : U = { lock_U = <>; }; t : T = \\\\k : P => { p = k; l = table P [\"a\nb\"; variants {};] ! k };
         s (u : U) (t : T) : S = (t ! (t ! x).p).l;",
    );
    assert_language(&grammar, &["a b"], &["a"]);
}

#[test]
fn string_patterns_take_the_shortest_left_part() {
    let cut = |pattern, word| {
        forms(&sentence("", &format!("case \"{word}\" of {{ {pattern} => x ++ y; _ => \"no\" }}")), "it")
    };
    assert_eq!(cut("x + \"a\" + y", "banana"), "b nana");
    assert_eq!(cut("x@(? + ?) + y@(\"na\"*)", "bānana"), "bā nana");
    assert_eq!(cut("x + y@[\"αω\"]", "λόγω"), "λόγ ω");
    assert_eq!(cut("x@(-\"b\") + y@\"a\"", "ba"), "no");
}

#[test]
fn glue_and_patterns_go_through_choices() {
    let grammar =
        sentence("", "case \"ab\" \\/ \"c\" of { x + \"b\" => x + (\"1\" \\/ \"2\"); x => x + variants {} \\/ x }");
    assert_eq!(forms(&grammar, "it"), "a1, a2, c");
}

#[test]
fn each_call_of_an_oper_has_its_own_for() {
    let pick = "oper pick : Str -> Str = \\x -> for v : P do table P [x; \"b\"] ! v;";
    assert_language(&sentence(pick, "pick \"a\" ++ pick \"a\""), &["a a", "a b", "b a", "b b"], &[]);
    assert_language(&sentence(pick, "let x = pick \"a\" in x ++ x"), &["a a", "b b"], &["a b"]);
}

#[test]
fn each_look_into_a_disjunction_chooses_anew() {
    let bodies = [
        "if x then \"1\" else \"0\"",
        "if not x or False then \"0\" else \"1\"",
        "case <x, A> of { <\"\", _> => \"0\"; _ => \"1\" }",
        "table P [\"0\"; \"1\"] ! (case x of { \"\" => A; _ => B })",
        "case Predef.length x of { 0 => \"0\"; _ => \"1\" }",
    ];
    for body in bodies {
        let opers = format!("oper bit (x : Str) : Str = {body}; some : Str = bit (\"w\" \\/ []);");
        for string in ["let w = \"w\" \\/ [] in bit w ++ bit w", "some ++ some"] {
            assert_language(&sentence(&opers, string), &["0 0", "0 1", "1 0", "1 1"], &[]);
        }
    }
}

#[test]
fn a_condition_sees_every_part_of_its_string() {
    let grammar = grammar(
        r#"lincat S, X = { s : Set }; Y = { s : Set; t : Set };
           lin x : X = { s = [] }; y : Y = { s = "y"; t = variants {} };
               oper bit (w : Str) : Str = if w then "1" else "0";
           lin f (x : X) : S = { s = bit (x.s \/ "w") ++ bit (x.s \/ "w") };
               g (y : Y) : S = { s = y.s ++ bit (y.s ++ y.t) \/ "z" };"#,
    );
    assert_language(&grammar, &["0 0", "0 1", "1 0", "1 1", "z"], &["y 1", "y 0"]);
}

#[test]
fn for_goes_through_a_type_argument() {
    let opers = r#"param Q = C | D | E;
        oper each : Type -> Str = \T -> for x : T do Predef.show T x;
             again (U : Type) : Str = let V = U in each V;
             Twice : Type -> Type = \T -> T * T;
             equal (T : Type) : Str = for x : Twice T do if x.p1 == x.p2 then Predef.show T x.p1 else skip;
             mixed (T : Type) : Str = for x : { l : T; r : P } do Predef.show T x.l + Predef.show P x.r;"#;
    assert_eq!(forms(&sentence(opers, "each P \\/ again Q"), "it"), "A, B, C, D, E");
    assert_language(&sentence(opers, "equal Q"), &["C", "D", "E"], &[]);
    assert_language(&sentence(opers, "mixed Bool"), &["FalseA", "FalseB", "TrueA", "TrueB"], &[]);
}

#[test]
fn a_grammar_may_declare_its_own_bool() {
    let own = "param Bool = True | False; oper isA : P -> Bool = \\p -> p == A;";
    let string = "table Bool [\"yes\"; \"no\"] ! isA B ++ (if isA A and True then \"a\" else \"b\")";
    assert_eq!(forms(&sentence(own, string), "it"), "no a");
}

#[test]
fn any_set_may_be_a_condition() {
    let grammar = grammar(
        r#"lincat S = { s : Set }; X = { l : Set; r : Set };
           lin none : X = { l = []; r = [] }; right : X = { l = []; r = "r" };
               f (x : X) : S = { s = if (if x.l then True else x.l || `x.r) then "some" ++ x.r else "none" ++ x.r };"#,
    );
    assert_language(&grammar, &["none", "some r"], &["some", "none r"]);
}

#[test]
fn recursion_that_ends_is_fine() {
    let reverse = "oper reverse : Str -> Str = \\word -> case word of { x@? + rest => reverse rest + x; _ => \"\" };";
    assert_eq!(forms(&sentence(reverse, "reverse \"Rōma\""), "it"), "amōR");
}

#[test]
fn opers_may_be_overloaded_or_take_types() {
    let opers = "oper twice = overload { twice : Str -> Str = \\x -> x + x; twice : P -> Str = \\_ -> \"p\" };
                      first : (T : Type) -> T -> T -> T = \\_, a, _ -> a;";
    assert_eq!(forms(&sentence(opers, "twice (first Str \"a\" \"b\") ++ twice (first P A B)"), "it"), "aa p");
}

#[test]
fn extension_sees_only_the_fields_of_its_type() {
    let narrow = "oper narrow : { a : Str } -> { a : Str } = \\r -> r; wide = { a = \"1\"; b = \"2\" };";
    assert_eq!(forms(&sentence(narrow, "({ b = \"3\" } ** narrow wide).b"), "it"), "3");
}

#[test]
fn includes_share_names_and_hand_down_flags() {
    let model = model();
    let files = MemoryLoader::default()
        .with(
            "lib/base.cp",
            "concrete Base = { flags search = Pruned; ignore_case = True; model = \"m\"; lincat S = { s : Set }; }",
        )
        .with("lib/m", model.clone())
        .with("lib/more.cp", "concrete More = { include \"../lib/base.cp\"; lin a : S = { s = \"a\" }; }");
    let grammar = accepted(compile_among(files, "include \"lib/base.cp\"; \"lib/more.cp\"; flags search = Exact;"));
    let settings = grammar.settings();
    assert_eq!(
        (settings.search, settings.ignore_case, settings.model.as_deref()),
        (Search::Exact, true, Some(&model[..]))
    );
    assert_eq!((grammar.name(), forms(&grammar, "a").as_str()), ("G", "a"));
}
