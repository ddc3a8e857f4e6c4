//! Whole GF grammars, through the commands.

use crate::support::Project;

const ZOO: &str = "abstract Zoo = {
  flags startcat = Phr ;
  cat Phr ; NP ; N ; A ; VP ; [NP] {2} ;
  fun
    Pred : NP -> VP -> Phr ; Name : String -> Phr ; Weigh : Float -> Phr ;
    Indef, Plur : N -> NP ; Count : Int -> N -> NP ; And : [NP] -> NP ;
    Mod : A -> N -> N ;
    Owl, Goose, Yeti : N ; Old, Big : A ; WakeUp : VP ;
}";

const ZOO_ENG: &str = r#"concrete ZooEng of Zoo = {
  param Number = Sg | Pl ;
  lincat N = { s : Number => Str } ; NP = { s : Str ; n : Number } ; VP = { s : Number => Str ; particle : Str } ;
    [NP] = { s1, s2 : Str } ;
  linref VP = \vp -> "to" ++ vp.s ! Pl ++ vp.particle ;
  oper noun : Str -> Str -> { s : Number => Str } = \sg, pl -> { s = table { Sg => sg ; Pl => pl } } ;
  lin
    Pred np vp = { s = np.s ++ vp.s ! np.n ++ vp.particle ++ SOFT_BIND ++ "." } ;
    Name x = { s = "call" ++ "me" ++ x.s } ;
    Weigh x = { s = x.s ++ BIND ++ "kg" } ;
    Indef n = { s = pre { "a" | "o" => "an" ; _ => "a" } ++ n.s ! Sg ; n = Sg } ;
    Plur n = { s = n.s ! Pl ; n = Pl } ;
    Count i n = { s = i.s ++ n.s ! Pl ; n = Pl } ;
    And xs = { s = xs.s1 ++ "and" ++ xs.s2 ; n = Pl } ;
    BaseNP x y = { s1 = x.s ; s2 = y.s } ;
    ConsNP x xs = xs ** { s1 = x.s ++ BIND ++ "," ++ xs.s1 } ;
    Mod a n = { s = \\number => a.s ++ n.s ! number } ;
    Owl = noun "owl" "owls" ; Goose = noun "goose" "geese" ; Yeti = noun "yeti" nonExist ;
    Old = { s = "old" } ; Big = { s = "big" | "large" } ;
    WakeUp = { s = table { Sg => "wakes" ; Pl => "wake" } ; particle = "up" } ;
}"#;

fn zoo() -> Project {
    Project::new().with("Zoo.gf", ZOO).with("ZooEng.gf", ZOO_ENG)
}

/// A grammar of these declarations.
fn grammar(abstracts: &str, concretes: &str) -> Project {
    let project = Project::new().with("G.gf", format!("abstract G = {{ {abstracts} }}"));
    project.with("GC.gf", format!("concrete GC of G = {{ {concretes} }}"))
}

#[track_caller]
fn assert_sentences(project: &Project, grammar: &str, expected: &[&str]) {
    let generated = project.run(&["generate", grammar, "--max-words", "6"]).exits(0);
    let mut sentences = Vec::from_iter(generated.stdout.lines());
    sentences.sort_unstable();
    assert_eq!(sentences, expected, "{}", generated.stderr);
    project.run(&[&["parse", grammar], expected].concat()).exits(0);
}

#[test]
fn sentences_and_trees_go_both_ways_also_when_compiled() {
    let project = zoo();
    assert_eq!(project.run(&["compile", "ZooEng.gf", "-o", "zoo.cpgf"]).exits(0).stderr, "");
    for (sentence, term) in [
        ("an owl wakes up.", "Pred (Indef Owl) WakeUp"),
        ("an old goose wakes up.", "Pred (Indef (Mod Old Goose)) WakeUp"),
        ("a large owl wakes up.", "Pred (Indef (Mod Big Owl)) WakeUp"),
        ("owls, a yeti and geese wake up.", "Pred (And (ConsNP (Plur Owl) (BaseNP (Indef Yeti) (Plur Goose)))) WakeUp"),
        ("12 geese wake up.", "Pred (Count 12 Goose) WakeUp"),
        ("2.5kg", "Weigh 2.5"),
        ("call me owl", "Name \"owl\""),
        ("call me (\"Al\")", r#"Name "(\"Al\")""#),
    ] {
        for grammar in ["ZooEng.gf", "zoo.cpgf"] {
            assert_eq!(project.run(&["parse", grammar, sentence, "--format", "term"]).exits(0).stdout.trim(), term);
            let sentences = project.run(&["linearize", grammar, term]).exits(0).stdout;
            assert!(sentences.lines().any(|line| line == sentence), "{sentences}");
        }
    }
    for wrong in ["a owl wakes up.", "an goose wakes up.", "owls wakes up.", "x geese wake up.", "2kg", "2.5 kg"] {
        project.run(&["parse", "zoo.cpgf", wrong]).exits(1);
    }
    project.run(&["linearize", "zoo.cpgf", "Pred (Plur Yeti) WakeUp"]).exits(1);
    project.run(&["linearize", "zoo.cpgf", "Pred (Count \"x\" Owl) WakeUp"]).exits(2).says("needs Int");
}

#[test]
fn a_linref_stands_for_a_phrase_that_is_the_whole_sentence() {
    let project = zoo();
    assert_eq!(project.run(&["linearize", "ZooEng.gf", "WakeUp"]).exits(0).stdout, "to wake up\n");
    project.run(&["parse", "ZooEng.gf", "--start", "VP", "to wake up"]).exits(0);
    project.run(&["parse", "ZooEng.gf", "--start", "VP", "wakes"]).exits(1);
    project.run(&["parse", "ZooEng.gf", "--start", "N", "owl", "owls"]).exits(0);
}

#[test]
fn a_pipe_translates_every_tree_through_a_functor() {
    let project = Project::new()
        .with("Say.gf", "abstract Say = { cat S ; N ; fun Hail : N -> S ; Friend, Pal, Sun : N ; }")
        .with("Words.gf", "interface Words = { oper hail, friend, pal, sun : Str ; }")
        .with(
            "SayI.gf",
            "incomplete concrete SayI of Say = open Words in {
               lin Hail n = { s = hail ++ n.s } ; Friend = { s = friend } ; Pal = { s = pal } ; Sun = { s = sun } ; }",
        );
    for (language, [hail, friend, pal, sun]) in
        [("Eng", ["hi", "friend", "pal", "sun"]), ("Lat", ["ave", "amice", "amice", "sol"])]
    {
        let opers = format!("hail = {hail:?} ; friend = {friend:?} ; pal = {pal:?} ; sun = {sun:?} ;");
        project
            .write(&format!("Words{language}.gf"), format!("instance Words{language} of Words = {{ oper {opers} }}"));
        project.write(
            &format!("Say{language}.gf"),
            format!("concrete Say{language} of Say = SayI with (Words = Words{language}) ;"),
        );
    }
    let terms = project.run(&["parse", "SayLat.gf", "ave amice", "ave sol", "--format", "term"]).exits(0).stdout;
    assert_eq!(project.feed(&["linearize", "SayEng.gf", "-"], &terms).exits(0).stdout, "hi friend\nhi pal\nhi sun\n");
    assert_eq!(project.feed(&["linearize", "SayLat.gf", "-"], &terms).exits(0).stdout, "ave amice\nave sol\n");
    assert_eq!(project.feed(&["linearize", "SayLat.gf", "-"], "Hail\nSun\n").exits(0).stdout, "ave sol\n");
}

#[test]
fn a_grammar_replaces_and_leaves_out_included_rules() {
    let project = zoo().with(
        "free.cp",
        r#"concrete Free = {
             include rules "ZooEng.gf" - [And];
             lin Mod (amod : A) (head : N) : N = { s = \\n => amod.s || head.s ! n };
           }"#,
    );
    let parsed = project.run(&["parse", "free.cp", "a goose old wakes up.", "--format", "term"]).exits(0);
    assert_eq!((&*parsed.stdout, &*parsed.stderr), ("Pred (Indef (Mod Old Goose)) WakeUp\n", ""));
    assert_eq!(project.run(&["parse", "free.cp", "old owls wake up.", "--format", "json"]).json()[0]["count"], "1");
    project.run(&["parse", "free.cp", "an goose old wakes up."]).exits(1);
    project.run(&["parse", "free.cp", "owls and geese wake up."]).exits(1);

    project.run(&["fmt", "free.cp"]).exits(0);
    assert!(String::from_utf8(project.read("free.cp")).unwrap().contains(r#"rules "ZooEng.gf" - [And];"#));

    project.write("typo.cp", r#"concrete Typo = { include rules "ZooEng.gf" - [Ant]; }"#);
    project.run(&["check", "typo.cp"]).exits(2).says("has no function `Ant`").says("`And`");
    project.write("own.cp", r#"concrete Own = { include rules "free.cp"; }"#);
    project.run(&["check", "own.cp"]).exits(2).says("`rules` is for a `.gf` file");
}

#[test]
fn included_rules_take_the_grammars_own_params_by_name() {
    let project = zoo().with(
        "own.cp",
        r#"concrete Own = {
             include rules "ZooEng.gf";
             param Number = Pl | Sg;
             lin Ox : N = { s = table { Sg => "ox"; Pl => "oxen" } };
           }"#,
    );
    project.run(&["parse", "own.cp", "an old ox wakes up.", "oxen wake up.", "a goose wakes up."]).exits(0);
    project.run(&["parse", "own.cp", "oxen wakes up."]).exits(1);
}

#[test]
fn added_words_join_the_rules() {
    let project = zoo().with("more.cp", r#"concrete More = { lin Odd : A = { s = "odd" }; }"#);
    project.run(&["parse", "ZooEng.gf", "--lexicon", "more.cp", "an odd goose wakes up."]).exits(0);
}

#[test]
fn words_alone_keep_every_form_of_a_pre() {
    let project = grammar(
        "cat S ; D ; fun Use : D -> S ; a_D : D ;",
        r#"lin Use d = { s = d.s ++ "owl" } ; a_D = { s = pre { "o" => "an" ; _ => "a" } ++ "old" } ;"#,
    );
    assert_sentences(&project, "GC.gf", &["an old owl"]);
    project.run(&["inflect", "GC.gf", "a_D"]).exits(0).prints("a old").prints("an old");
    project
        .write("words.cp", r#"concrete Words = { include "GC.gf"; lincat S = { s : Set }; lin say (d : D) : S = d; }"#);
    assert_sentences(&project, "words.cp", &["a old", "an old"]);
}

#[test]
fn gluing_settles_a_pre_and_reaches_the_last_word() {
    let project = grammar(
        "cat S ; V ; fun We, You : V -> S ; Eat : V ;",
        r#"lincat V = { we, you : Str } ;
           oper stem : Str = pre { "a" | ("o" + ("n" | "m")) => "mange" ; _ => "mang" } ;
           lin Eat = { we = stem + "ons" ; you = stem + "ez" } ;
               We v = { s = (v.we ++ "e") + "ncore" } ; You v = { s = v.you + [] } ;"#,
    );
    assert_sentences(&project, "GC.gf", &["mangeons encore", "mangez"]);
}

#[test]
fn variants_are_chosen_once_for_a_rule() {
    let project = grammar(
        "cat S ; P ; N ; fun Top : P -> S ; Pair : N -> P ; It : N ;",
        r#"lincat P = { l, r : Str } ;
           lin Top p = { s = p.l ++ p.r } ; It = { s = "it" } ;
               Pair n = let x = "a" | "b" in { l = x ++ n.s ; r = x } ;"#,
    );
    assert_sentences(&project, "GC.gf", &["a it a", "b it b"]);
}

#[test]
fn what_no_rule_can_stand_for_is_named_and_the_rest_loads() {
    let project = grammar(
        "cat S ; E ; Proof E ; Unit ;
         fun All : (E -> S) -> S ; Shown : (x : E) -> Proof x -> S ; Bad, Is : E -> S ; It : E ; Also : Unit -> S ; unit : Unit ;",
        r#"lincat Unit = {} ;
           lin All p = p ; Shown x _ = x ; Bad e = { s = e.s + "s" } ; Is e = { s = e.s ++ "is" } ; It = { s = "it" } ;
               Also _ = { s = "also" } ;"#,
    );
    let checked = project.run(&["check", "GC.gf"]).exits(0).says("`All` is left out: it is a higher-order function");
    checked.says("`Shown` is left out: it is a dependent function").says("`Bad` is left out");
    assert_sentences(&project, "GC.gf", &["also", "it is"]);
}

#[test]
fn an_opened_type_is_not_hidden_by_a_lincat_or_a_lin_of_its_name() {
    let project = Project::new()
        .with("R.gf", "resource R = { oper N : Type = { s : Str } ; Say : Type = { s : Str } ; }")
        .with("G.gf", "abstract G = { cat S ; N ; fun Say : N -> S ; It : N ; }")
        .with(
            "GC.gf",
            r#"concrete GC of G = open R in { lincat N = N ; S = Say ; lin Say n = n ; It = { s = "it" } ; }"#,
        );
    assert_sentences(&project, "GC.gf", &["it"]);
}

/// Three phrases with five params each, all of which one rule reads. `word` builds them.
fn with_many_params(word: &str) -> Project {
    let all =
        ["x", "y", "z"].map(|arg| ["a", "b", "c", "d", "e"].map(|param| format!("name ! {arg}.{param}")).join(" ++ "));
    let concrete = format!(
        r#"param P = A | B | C ; lincat W = {{ s : Str ; a, b, c, d, e : P }} ;
           oper name : P => Str = table {{ A => "a" ; _ => [] }} ;
           lin Word = {{ s = [] ; {word} }} ; Join x y z = {{ s = {} }} ;"#,
        all.join(" ++ ")
    );
    grammar("cat S ; W ; fun Join : W -> W -> W -> S ; Word : W ;", &concrete)
}

#[test]
fn params_that_no_phrase_has_make_no_rules() {
    assert_sentences(&with_many_params("a = A ; b, c, d, e = B"), "GC.gf", &["a a a"]);
}

#[test]
fn an_explosion_names_the_function_and_its_params() {
    let project = with_many_params("a = A | B | C ; b = A | B | C ; c = A | B | C ; d = A | B | C ; e = A | B | C");
    project.run(&["check", "GC.gf"]).exits(2).says("`Join` explodes").says("`x.a` (3 values)").says("- [Join]");
}
