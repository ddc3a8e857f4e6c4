//! What rules say about neighbouring words, through every command.

use crate::support::Project;

/// A grammar with these flags and `lin`s, over categories with one string.
fn grammar(flags: &str, lins: &str) -> Project {
    let source = format!("concrete G = {{ {flags} lincat S, N, X = {{ s : Set }}; lin {lins} }}");
    Project::new().with("g.cp", source.replace('&', "Predef."))
}

/// `generate` prints just these, they parse, also from the compiled grammar, and the `others` do not.
#[track_caller]
fn assert_language(project: &Project, sentences: &[&str], others: &[&str]) {
    let generated = project.run(&["generate", "g.cp", "--max-words", "5"]).exits(0).stdout;
    let (mut generated, mut expected) = (Vec::from_iter(generated.lines()), sentences.to_vec());
    generated.sort_unstable();
    expected.sort_unstable();
    assert_eq!(generated, expected);
    project.run(&["compile", "g.cp", "-o", "g.cpgf"]).exits(0);
    project.run(&[&["parse", "g.cpgf", "--trace"], sentences].concat()).exits(0);
    others.iter().for_each(|sentence| drop(project.run(&["parse", "g.cp", sentence]).exits(1)));
}

#[test]
fn a_suffix_stays_on_its_word_under_interleaving() {
    let project = grammar(
        "",
        r#"child : N = { s = "kurdu" }; ergative : X = { s = &BIND ++ "ngku" };
           r (head : N) (case : X) : S = { s = head.s ++ case.s || "nyanyi" };"#,
    );
    let others = ["kurdu ngku nyanyi", "kurdu nyanyingku", "kurdungkunyanyi"];
    assert_language(&project, &["kurdungku nyanyi", "nyanyi kurdungku"], &others);
    let conllu = project.run(&["parse", "g.cp", "kurdungku nyanyi", "--format", "conllu"]).exits(0);
    assert_eq!(conllu.prints("1-2\tkurdungku").columns(&[1, 2, 7])[1], "ngku ngku case");
    project.run(&["linearize", "g.cp", "r child ergative"]).exits(0).prints("nyanyi kurdungku");
    let filtered = project.run(&["filter", "g.cp", r#"("kurdungku" \/ "kurdu ngku") ++ "nyanyi""#]).exits(0);
    assert_eq!(filtered.stdout, "kurdungku nyanyi\n");
    let explained = |sentence| project.run(&["explain", "g.cp", sentence]).exits(1);
    explained("kurdu ngku nyanyi").prints("kurdu and ngku are written with no space between them");
    explained("kurdungkunyanyi").prints("This parses: kurdungku nyanyi");
}

#[test]
fn digits_are_glued_one_by_one() {
    let project = grammar(
        "",
        r#"one : X = { s = "1" }; two : X = { s = "2" }; last (d : X) : S = d;
           more (d : X) (rest : S) : S = { s = d.s ++ &BIND ++ rest.s };"#,
    );
    project.run(&["parse", "g.cp", "121", "--format", "term"]).exits(0).prints("more one (more two (last one))");
    project.run(&["parse", "g.cp", &"12".repeat(80), "--format", "term"]).exits(0);
    project.run(&["parse", "g.cp", "12 1"]).exits(1);
}

#[test]
fn a_copy_may_be_glued_to_its_original() {
    let project =
        grammar("", r#"n : N = { s = "kurdu" \/ "wita" }; plural (x : N) : S = { s = x.s ++ &BIND ++ x.s };"#);
    assert_language(&project, &["kurdukurdu", "witawita"], &["kurdu kurdu", "kurduwita"]);
}

#[test]
fn a_soft_joint_accepts_both_spellings_and_writes_its_own() {
    let project =
        grammar("", r#"n : N = { s = "b" }; r (x : N) : S = { s = "a" ++ &SOFT_BIND ++ x.s ++ &SOFT_SPACE ++ "c" };"#);
    assert_language(&project, &["ab c"], &["ba c"]);
    project.run(&["parse", "g.cp", "abc", "a bc", "a b c"]).exits(0);
}

#[test]
fn a_pre_sees_past_the_end_of_its_constituent() {
    let project = grammar(
        "flags ignore_case = True;",
        r#"article : X = { s = pre { "a" | "e" => "an"; _ => "a" } }; n : N = { s = "egg" \/ "hen" \/ [] };
           r (det : X) (head : N) : S = { s = det.s ++ head.s };"#,
    );
    assert_language(&project, &["a", "an egg", "a hen"], &["an", "a egg", "an hen", "a Egg"]);
    project.run(&["explain", "g.cp", "a egg"]).exits(1).prints("before egg, the form of a is an");
    project.run(&["lookup", "g.cp", "an"]).exits(0).prints("article");
    assert!(project.run(&["inflect", "g.cp", "article"]).exits(0).stdout.is_ascii());
}

#[test]
fn a_form_of_a_pre_may_be_glued_bound_or_empty() {
    let project = grammar(
        "",
        r#"n : N = { s = "eau" \/ "vin" };
           de (x : N) : S = { s = "d" + pre { "e" => "'" ++ &BIND; _ => "e" } ++ x.s };
           t (x : N) : S = { s = "a" ++ pre { "e" => "t"; _ => [] } ++ x.s };"#,
    );
    assert_language(&project, &["d'eau", "de vin", "a t eau", "a vin"], &["d' eau", "de eau", "a eau", "a t vin"]);
}

#[test]
fn a_pre_may_choose_between_the_fields_of_arguments() {
    let project = grammar(
        "",
        r#"n : N = { s = "an" }; x : X = { s = "a" };
           r (long : N) (short : X) : S = { s = pre { "e" => long.s; _ => short.s } ++ ("egg" \/ "hen") };"#,
    );
    assert_language(&project, &["an egg", "a hen"], &["a egg", "an hen"]);
}

#[test]
fn a_clitic_follows_the_whole_first_word_and_joins_its_block() {
    let project = grammar(
        "",
        r#"child : N = { s = "kurdu" }; aux : X = { s = &BIND ++ "ka" };
           r (head : N) (aux : X) : S = { s = &second (`(head.s ++ &BIND ++ "ngku" ++ "wita")) aux.s || "nyanyi" };"#,
    );
    let others = ["kurdukangku wita nyanyi", "kurdungkuka nyanyi wita", "nyanyika kurdungku wita"];
    assert_language(&project, &["kurdungkuka wita nyanyi", "nyanyi kurdungkuka wita"], &others);
}

#[test]
fn clitics_nest_and_stand_alone_without_a_host() {
    let project =
        grammar("", r#"n : N = { s = "a b" \/ [] }; r (x : N) : S = { s = &second (&second x.s "c") "d e" };"#);
    assert_language(&project, &["a d e c b", "c d e"], &["a c d e b", "d e c", "a b d e c"]);
    project.run(&["explain", "g.cp", "a d e b c"]).exits(1).prints("puts c after the first word of a … b");
}

#[test]
fn each_mark_that_a_rule_names_is_one_in_the_text() {
    let project = grammar(
        r#"flags punctuation = "(),!";"#,
        r#"n : N = { s = "x" }; nested (x : N) : N = { s = "(" ++ x.s ++ ")" };
           r (head : N) (conj : N) : S = { s = "(" ++ head.s ++ ("," \/ []) ++ conj.s ++ ")" };"#,
    );
    let terms =
        |sentence| project.run(&["parse", "g.cp", sentence, "--format", "term", "--max-trees", "9"]).exits(0).stdout;
    assert_eq!(terms(", (x,, x)!"), "r n n\n");
    assert_eq!(terms("(x (x))").lines().count(), 2);
    project.run(&["explain", "g.cp", "(x x"]).exits(1).prints("a rule needs \")\" after x");
    let conllu = project.run(&["parse", "g.cp", "(x, x)", "--format", "conllu"]).exits(0);
    assert_eq!(conllu.columns(&[1, 7]), ["( punct", "x root", ", punct", "x conj", ") punct"]);
}

#[test]
fn mistakes_in_a_pre_are_named() {
    let checked = |string: &str| grammar("", &format!("r : S = {{ s = {string} }};")).run(&["check", "g.cp"]);
    checked(r#"pre { "a" => "an" }"#).says("must end in its default");
    checked(r#"pre { "a" + _ => "an"; _ => "a" }"#).says("takes only strings");
    checked(r#"&tk 1 (pre { "a" => "an"; _ => "a" })"#).says("known only in a sentence");
}

#[test]
fn an_oper_may_still_be_called_pre() {
    let source =
        r#"concrete G = { lincat S = { s : Set }; oper pre : S -> S = \x -> x; lin r : S = pre { s = "a" }; }"#;
    assert_language(&Project::new().with("g.cp", source), &["a"], &[]);
}

#[test]
fn only_the_marks_that_the_start_category_reaches_count() {
    let project = grammar(
        r#"flags punctuation = ",";"#,
        r#"aside : X = { s = "a" ++ "," ++ &BIND ++ "b" }; r : S = { s = "a b c d e f g h i" };"#,
    );
    let bag = r#""a" || "b" || "c" || "d" || "e" || "f" || "g" || "h" || "i""#;
    assert_eq!(project.run(&["filter", "g.cp", bag]).exits(0).stdout, "a b c d e f g h i\n");
    // A mark that is passed over takes no position, so it does not count towards the longest sentence.
    project.run(&["parse", "g.cp", &format!("a b c d e f g h i{}", " ,".repeat(10_001)), "--format", "term"]).exits(0);
    project.run(&["compile", "g.cp", "-o", "g.cpgf"]).exits(0);
    project.run(&["parse", "g.cpgf", "--start", "X", "a,b"]).exits(0);
    project.run(&["parse", "g.cpgf", "--start", "X", "a b"]).exits(1);
}

#[test]
fn the_opers_of_a_gf_module_do_not_see_their_neighbours() {
    let resource = r#"resource R = open Predef in { oper
        article : Str = pre { "a" | "e" => "an"; _ => "a" };
        patterned : Str = pre { "e" + _ => "thine"; _ => "thy" };
        shout : Str -> Str = \x -> case x of { y + "n" => y + "N"; _ => x };
        suffix : Str -> Str = \x -> BIND ++ x;
        compound : Str -> Str -> Str = \x, y -> x ++ SOFT_BIND ++ y; }"#;
    let with = |lins| grammar(r#"include "R.gf";"#, lins).with("R.gf", resource);
    assert_language(&with("r : S = { s = shout article };"), &["a", "aN", "an"], &[]);
    assert_language(&with(r#"r : S = { s = patterned ++ "egg" };"#), &["thine egg", "thy egg"], &[]);
    let project = with(r#"n : N = { s = suffix "que" \/ compound "b" "c" }; r (x : N) : S = { s = article ++ x.s };"#);
    assert_language(&project, &["a que", "an que", "a bc", "an bc"], &["aque", "a b c"]);
    assert_language(&with(r#"r : S = { s = compound "a" "b" ++ &SOFT_SPACE ++ "c" };"#), &["ab c"], &["a b c"]);
}

#[test]
fn an_entry_with_marks_is_shown_and_found_as_it_is_written() {
    let project = grammar(
        r#"flags punctuation = ",";"#,
        r#"soft : N = { s = "a" ++ &SOFT_BIND ++ "b" }; comma : N = { s = "," };
           locked : N = { s = `("c" ++ &SOFT_BIND ++ "d") }; r (x : N) : S = { s = "z" ++ x.s };"#,
    );
    let found = project.run(&["lookup", "g.cp", "ab", ",", "--format", "json"]).exits(0).json();
    assert_eq!(Vec::from_iter(found.iter().map(|word| &word["analyses"][0]["lemma"])), ["ab", ","]);
    project.run(&["inflect", "g.cp", "ab", "locked"]).exits(0).prints("s  ab").prints("s  cd");
    project.run(&["parse", "g.cp", "z ab", "z a b", "z,"]).exits(0);
}

#[test]
fn a_capital_waits_for_the_word_behind_a_joint() {
    let project = grammar("", r#"r : S = { s = "a" ++ &CAPIT ++ &BIND ++ "b" ++ &CAPIT ++ &SOFT_SPACE ++ "d" };"#);
    assert_language(&project, &["aB D"], &["aB d"]);
}

#[test]
fn a_record_may_still_be_called_predef() {
    let project = grammar(r#"oper Predef = { second = "x" };"#, "r : S = { s = &second };");
    assert_eq!(project.run(&["generate", "g.cp", "--max-words", "2"]).exits(0).stdout, "x\n");
}

#[test]
fn a_pre_at_the_start_looks_past_a_mark_that_is_passed_over() {
    let project = grammar(
        r#"flags punctuation = ",";"#,
        r#"r : S = { s = pre { "e" => []; _ => variants {} } ++ ("egg" \/ "hen") };
           q : S = { s = pre { "o" => "an"; _ => [] } ++ ("owl" \/ "," ++ "ox") };"#,
    );
    assert_language(&project, &["egg", "an owl", ", ox"], &[", hen", ", owl"]);
    project.run(&["parse", "g.cp", ", egg", ", , egg", ", an owl", ", , ox"]).exits(0);
}

#[test]
fn a_combining_mark_may_be_bound_to_the_word_of_another_rule() {
    let project = grammar(
        "",
        "n : N = { s = \"a\" \\/ \"kâ\" \\/ \"q\" }; high : X = { s = &BIND ++ \"\u{301}\" }; na : X = { s = &BIND ++ \"na\" };
         r (head : N) (tone : X) : S = { s = head.s ++ tone.s };
         q (head : N) : S = { s = head.s ++ &BIND ++ \"\u{300}\" ++ &BIND ++ \"na\" };",
    );
    let sentences = ["á", "kấ", "q\u{301}", "ana", "kâna", "qna", "àna", "kầna", "q\u{300}na"];
    assert_language(&project, &sentences, &["à", "ká", "ána", "a \u{301}"]);
    let conllu = project.run(&["parse", "g.cp", "kấ", "--format", "conllu"]).exits(0);
    assert_eq!(conllu.prints("1-2\tkấ").columns(&[1, 7]), ["kâ root", "\u{301} tone"]);
}

#[test]
fn lookup_cuts_a_word_that_is_no_form_into_glued_ones() {
    let project = grammar(
        "",
        r#"child : N = { s = "kurdu" }; shield : N = { s = "kurdujarra" }; suffix : X = { s = "jarra" \/ "ngku" \/ "rlu" };
           more (head : N) (case : X) : N = { s = head.s ++ &BIND ++ case.s }; r (x : N) : S = x;"#,
    );
    let found = |word| {
        let found = project.run(&["lookup", "g.cp", word, "--format", "json"]).exits(0).json();
        let analyses = found[0]["analyses"].as_array().cloned().unwrap_or_default();
        Vec::from_iter(analyses.iter().map(|one| format!("{} {}", one["name"], one["enclitic"]).replace('"', "")))
    };
    assert_eq!(found("kurdungku"), ["child ngku"]);
    assert_eq!(found("kurdujarra"), ["shield null"]);
    assert_eq!(found("kurdujarrarlu"), ["shield rlu", "child jarra rlu"]);
    project.run(&["lookup", "g.cp", "kurdux"]).prints("unknown");
}

#[test]
fn a_second_is_drawn_as_two_branches() {
    let project = grammar("", r#"n : N = { s = "a b" }; r (x : N) : S = { s = &second x.s "c" };"#);
    let dot = project.run(&["graph", "g.cp", "r", "--format", "dot"]).exits(0).stdout;
    let labels = Vec::from_iter(dot.lines().filter_map(|line| line.split_once("[label=\"")?.1.strip_suffix("\"];")));
    assert_eq!(labels, ["second", "second", "⊣", "⊣", "x.s", r#"\"c\""#]);
    project.run(&["graph", "g.cp", "r"]).exits(0).prints("─ second ──╥⊢");
    let trace = project.run(&["parse", "g.cp", "a c b", "--trace"]).exits(0).prints("split for second");
    assert!(!trace.stdout.contains("at ∅"));
}

#[test]
fn a_cycle_of_marks_without_words_ends() {
    let project = grammar(
        "",
        r#"n : N = { s = &BIND \/ &SOFT_BIND \/ pre { "a" => []; _ => [] } };
           c (x : N) (y : N) : N = { s = x.s || y.s }; r (x : N) : S = { s = "b" ++ x.s ++ "a" };"#,
    );
    project.run(&["parse", "g.cp", "ba", "b a", "--format", "term"]).exits(0);
    project.run(&["parse", "g.cp", "a b"]).exits(1).prints("no parse");
}

#[test]
fn clitics_and_named_marks_leave_an_ordered_grammar_its_bounds() {
    let source = r#"concrete G = { flags punctuation = ","; lincat S = { s : Set }; T = { a, b, c : Set }; lin
        one : T = { a = "a"; b = "b"; c = "c" };
        more (t : T) : T = { a = "a" ++ t.a; b = "b" ++ t.b; c = "c" ++ t.c };
        r (t : T) : S = { s = Predef.second (t.a ++ t.b ++ "," ++ t.c) "x" }; }"#;
    // Without bounds there are 200⁴ items.
    let sentence = format!("a x {}{}, {}", "a ".repeat(199), "b ".repeat(200), "c ".repeat(200));
    let arguments = ["parse", "g.cp", &sentence, "--format", "term", "--max-memory", "50M"];
    Project::new().with("g.cp", source).run(&arguments).exits(0);
}

#[test]
fn a_copy_repeats_whole_words_and_glued_ones() {
    let project = grammar(
        "",
        r#"a : X = { s = "a" \/ "ab" }; n (x : X) : N = { s = x.s ++ "c" ++ ([] \/ &BIND ++ "b") ++ "ab" };
           r (x : N) : S = { s = x.s ++ x.s };"#,
    );
    project.run(&["parse", "g.cp", "a c ab a c ab", "ab c ab ab c ab", "ab cb ab ab cb ab"]).exits(0);
    for other in ["ab c ab a c ab", "a c ab a c a b", "a cb ab a c ab", "a cb ab a c b ab"] {
        project.run(&["parse", "g.cp", other]).exits(1);
    }
}
