//! How many rules a `lin` becomes, and that they mean what it says.

use crate::support::*;

const WORDS: &str = r#"
  param P = A | B | C;
  lincat S = { s : Set }; X = { s : P => Set; p : P; q : P }; Pair = { l : Set; r : Set };
  lin x : X = { s = table P ["a"; "b"; "c"]; p = A; q = B };
"#;

fn rules(lin: &str) -> usize {
    grammar(&format!("{WORDS} {lin};")).rules().len()
}

#[test]
fn only_params_that_are_read_make_rules() {
    assert_eq!(rules("f (x : X) : S = { s = x.s ! A }"), 1);
    assert_eq!(rules("f (x : X) : S = { s = x.s ! x.p }"), 3);
    assert_eq!(rules("f (x : X) : S = { s = (\\\\_ : P => x.s ! A) ! x.p }"), 1);
    assert_eq!(rules("f (x : X) : S = { s = if x.p == A then x.s ! x.q else \"z\" }"), 5);
    assert_eq!(rules("f (x : X) : Pair = for v : P do for w : P do { l = x.s ! A; r = [] }"), 1);
}

#[test]
fn a_for_that_picks_a_form_in_one_field_is_a_disjunction() {
    assert_eq!(rules("f (x : X) : Pair = for v : P do for w : P do { l = x.s ! v || \"z\"; r = x.s ! w }"), 1);
    assert_eq!(rules("f (x : X) : S = for v : P do { s = x.s ! v ++ x.s ! v }"), 1);
    assert_eq!(rules("f (x : X) : Pair = for v : P do { l = x.s ! v; r = x.s ! v }"), 3);
    let picks = vec!["(for v : P do x.s ! v)"; 40].join(" ++ ");
    assert_eq!(rules(&format!("f (x : X) : S = {{ s = {picks} }}")), 1);
}

#[test]
fn a_for_is_still_one_choice() {
    let under_table = grammar(&format!(
        "{WORDS} lincat Y = X;
         lin y (x : X) : Y = x ** {{ s = \\\\_ => for v : P do x.s ! v }};
             f (y : Y) : S = {{ s = y.s ! A ++ y.s ! B }};"
    ));
    assert_language(&under_table, &["a a", "c c"], &["a b"]);
    let constrained = grammar(&format!(
        "{WORDS} p (x : X) : Pair = for v : P do {{ l = x.s ! v; r = if v == A then skip else [] }};
         f (p : Pair) : S = {{ s = p.l }};"
    ));
    assert_language(&constrained, &["b", "c"], &["a"]);
}

#[test]
fn skip_cancels_an_instance_and_a_missing_form_only_its_field() {
    let pair =
        |r| grammar(&format!("{WORDS} p : Pair = {{ l = \"l\"; r = {r} }}; f (p : Pair) : S = {{ s = p.l \\/ p.r }};"));
    assert_language(&pair("\"r\" \\/ skip"), &[], &["l", "r"]);
    assert_language(&pair("\"r\" ++ variants {}"), &["l"], &["r"]);
    assert_language(&pair("for v : P do table P [\"r\"; skip; skip] ! v"), &["l", "r"], &[]);
}

#[test]
fn a_condition_sees_the_string_that_is_chosen() {
    let grammar = grammar(
        r#"lincat S = { s : Set }; X = { s : Set }; Y = { s : Set };
           lin x : X = { s = "a" \/ [] };
               y (x : X) : Y = { s = x.s || ("b" \/ []) ++ `("c" \/ []) };
               f (y : Y) : S = { s = if y.s then "some" ++ y.s else "none" ++ y.s };"#,
    );
    assert_language(&grammar, &["none", "some a", "some c", "some b a c"], &["some", "none a", "none c"]);
}

#[test]
fn a_condition_on_a_missing_form_fails_only_its_own_field() {
    let cells: Vec<String> = (0..30).map(|index| format!("K{index}")).collect();
    let grammar = grammar(&format!(
        r#"param K = {};
           lincat S = {{ s : Set }}; X, Y = {{ s : K => Set }};
           lin x : X = {{ s = table {{ K0 => variants {{}}; K1 => []; _ => "x" }} }};
               y (x : X) : Y = {{ s = \\k => if x.s ! k then "full" else "empty" }};
               f (y : Y) : S = {{ s = "0" ++ y.s ! K0 \/ "1" ++ y.s ! K1 \/ "2" ++ y.s ! K2 }};"#,
        cells.join(" | ")
    ));
    assert_language(&grammar, &["1 empty", "2 full"], &["0 empty", "0 full", "1 full", "2 empty"]);
}

/// A string expression over three `for` variables of type `Bool`.
enum Random {
    Word(&'static str),
    Skip,
    Cell(usize, [Box<Random>; 2]),
    Concat([Box<Random>; 2]),
    Choice([Box<Random>; 2]),
}

impl Random {
    fn new(rng: &mut fastrand::Rng, depth: u32) -> Self {
        let kind = if depth == 0 { 0 } else { rng.u32(0..7) };
        let variable = rng.usize(0..3);
        let mut pair = || [(); 2].map(|()| Box::new(Self::new(rng, depth - 1)));
        match kind {
            1..=3 => Self::Cell(variable, pair()),
            4 | 5 => Self::Concat(pair()),
            6 => Self::Choice(pair()),
            _ if rng.u32(0..8) == 0 => Self::Skip,
            _ => Self::Word(["a", "b", ""][variable]),
        }
    }

    fn source(&self) -> String {
        match self {
            Self::Word(word) => format!("\"{word}\""),
            Self::Skip => "skip".to_owned(),
            Self::Cell(variable, [a, b]) => format!("(if v{variable} then {} else {})", b.source(), a.source()),
            Self::Concat([a, b]) => format!("({} ++ {})", a.source(), b.source()),
            Self::Choice([a, b]) => format!("({} \\/ {})", a.source(), b.source()),
        }
    }

    /// `None` is `skip`.
    fn strings(&self, bits: usize) -> Option<Vec<String>> {
        match self {
            Self::Word(word) => Some(vec![word.to_string()]),
            Self::Skip => None,
            Self::Cell(variable, cells) => cells[bits >> variable & 1].strings(bits),
            Self::Concat([a, b]) => Some(product(&a.strings(bits)?, &b.strings(bits)?, "")),
            Self::Choice([a, b]) => Some([a.strings(bits)?, b.strings(bits)?].concat()),
        }
    }
}

fn product(left: &[String], right: &[String], between: &str) -> Vec<String> {
    left.iter().flat_map(|left| right.iter().map(move |right| format!("{left}{between}{right}"))).collect()
}

#[test]
fn disjunctions_agree_with_trying_every_value_of_every_for() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..500 {
        let [left, right] = [3, 2].map(|depth| Random::new(&mut rng, depth));
        let source = format!(
            "lincat S = {{ l : Set; r : Set }};
             lin f : S = for v0 : Bool, v1 : Bool, v2 : Bool do {{ l = {}; r = {} }};",
            left.source(),
            right.source()
        );
        let pairs = (0..8).filter_map(|bits| Some(product(&left.strings(bits)?, &right.strings(bits)?, "/")));
        let expected: std::collections::BTreeSet<String> = pairs.flatten().collect();
        let grammar = grammar(&source);
        let found = grammar.entries().flat_map(|(entry, _)| {
            let [left, right] = [0, 1]
                .map(|field| grammar.forms_of(entry, field).map(|form| form.replace(' ', "")).collect::<Vec<_>>());
            product(&left, &right, "/")
        });
        assert_eq!(found.collect::<std::collections::BTreeSet<_>>(), expected, "{source}");
    }
}
