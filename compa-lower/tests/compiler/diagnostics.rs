//! Snapshots of messages, each beside its source.

use compa_lower::{MemoryLoader, compile};

use crate::support::*;

macro_rules! snapshots {
    ($($name:ident: $body:expr;)*) => {$(
        #[test]
        fn $name() {
            insta::assert_snapshot!(report(&compile_body($body)));
        }
    )*};
}

snapshots! {
    syntax_errors_are_all_reported_with_the_type_errors: r#"
  param Case = Nom | | Acc;
  lincat S = { s : Set };
  lin
    a : S = { s = "a" ++ };
    b : S = { s = ("b" || "c" };
    c : S = { s = "c" }
    d (x : S) : S = { s = x.s };
    e (x : S) = { s = x.s };
    f : S = { s = "a" | "b" };
    g (for : S) : S = { s = [] };
    h (x : S) : S = { s = x.t };
"#;
    characters_from_word_processors: r#"
  lincat S = { s : Set };
  lin
    a : S = { s = “amo” };
    b : S = { s = "amo” };
    c : S = { s = ´("a" ++ "b") };
    d : S = { s = '("a" ++ "b") };
    e : S = { s = ×("a" ++ "b") };
    f : S = { s = 'amo' };
    g : S = { s = "a" ∨ "b" };
    h : S = { s = ‘x.s };
"#;
    misspelt_names: r#"
  param Case = Nom | Acc; Number = Sg | Pl;
  lincat S = { s : Set }; Noun = { forms : Case => Set; n : Numbr };
  lin
    a (head : Nuon) : S = { s = [] };
    b (head : Noun) : S = { s = haed.forms ! Nom };
    c (head : Noun) : S = { s = head.form ! Nom };
    d (head : Noun) : S = { s = head.forms ! Akk ++ head.forms ! Ac };
    e (head : Case) : S = { s = [] };
"#;
    wrong_types: r#"
  param Case = Nom | Acc; Number = Sg | Pl;
  lincat S = { s : Set }; N = { s : Case => Set; n : Number };
  oper twice : Str -> Str = \x -> x ++ x;
  lin
    a (x : N) : S = { s = x.s };
    b (x : N) : S = { s = x.s ! x.n };
    c (x : S) : S = { s = x ++ x.s ! Nom };
    d (x : S) : N = x;
    e (x : N) : S = { s = if x.n then "a" else Nom };
    f : S = { s = twice "a" "b" ++ twice };
    g : S = { s = "a" "b" };
    h : N = { s = \c -> "a"; n = Sg };
    i : S = { s = if "a" == "b" then [] else [] };
"#;
    records: r#"
  param Gender = Masc | Fem;
  lincat S = { s = Set }; N = { s : Set; gender : Gender; s : Set };
  lin
    a : N = { s = "a" };
    b : N = { s = "a"; gendre = Masc };
    c : N = { s = "a"; s = "b"; gender : Masc };
    d (x : N) : N = x ** { gendr = Fem };
"#;
    tables: r#"
  param Case = Nom | Acc | Gen; Number = Sg | Pl; Form = Noun Number Case | Adverb;
  lincat S = { s : Case => Set };
  oper
    a : Case => Str = table { Nom => "a" };
    b : Form => Str = table { Noun Sg _ => "a"; Noun _ (Nom | Acc) => "b" };
    c : Case => Str = table { _ => "a"; Gen => "b" };
    d : Case => Str = table { Nom => "a"; Acusative => "b"; Gne => "c" };
    e : Case => Str = table { Nom => "a"; acc => "b" };
    f : Case => Str = table Case ["a"; "b"];
    g : Form => Str = table { Noun Sg => "a"; Pl => "b" };
    h : Number -> Case -> Str = \n, c -> case <n, c> of { <Sg, _> => "a"; <_, Nom> => "b" };
    i = \\x => "a";
"#;
    declarations: r#"
  flags startcat = Sentense; ignorecase = True; search = Quick; same_letters = "ae";
  param P = A | B; Q = B | C; List = Nil | Cons List;
  lincat Sentence = { s : Set }; F = { f : Str -> Str }; T = { t : Str => Str };
  tags Sentnce = "X";
  oper promised : Str; untyped x = x;
  lin
    @wieght 2 a : Sentence = { s = "a" };
    b (x : Sentence) (x : Sentence) : Sentence = x;
    @guess c (x : Sentence) : Sentence = x;
"#;
    faults_of_evaluation: r#"
  lincat S = { s : Set };
  oper
    plural : Str -> Str = \word -> word + "s";
    stem : Str -> Str = \word -> case word of { x + "us" => x };
    forever : Str -> Str = \word -> plural (forever word);
    itself : Str = itself ++ "a";
  lin
    a (x : S) : S = { s = plural x.s };
    b (x : S) : S = { s = stem x.s };
    c : S = { s = stem "rosa" };
    d : S = { s = forever "a" };
    e : S = { s = itself };
    f : S = { s = ("a" || "b") + "c" };
"#;
    useless_parts: r#"
  lincat S = { s : Set }; Empty = { s : Set }; Loop = { s : Set }; Aside = { s : Set };
  lin
    a : S = { s = "a" };
    b (x : Empty) (y : Loop) : S = { s = x.s ++ y.s };
    c (x : Loop) : Loop = x;
    d : Aside = { s = "d" };
    e : S = skip;
"#;
}

#[test]
fn includes() {
    let files = MemoryLoader::default()
        .with("a.cp", "concrete A = { include \"b.cp\"; }")
        .with("b.cp", &b"concrete B = { include \"a.cp\"; } -- po\xebta"[..]);
    insta::assert_snapshot!(report(&compile_among(files, " include \"a.cp\"; \"gone.cp\"; \"rules.cfg\"; ")));
}

#[test]
fn files_that_are_no_grammars() {
    let texts = [
        "",
        "S -> NP VP",
        "concrete G of A = {}",
        "concrete G = { lin",
        "concrete G = { {- lin }",
        "concrete G = {} x",
    ];
    let reports =
        texts.map(|text| report(&compile(&MemoryLoader::default().with("main.cp", text), "main.cp".as_ref())));
    insta::assert_snapshot!(reports.concat());
}
