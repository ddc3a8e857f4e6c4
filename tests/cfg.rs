//! `.cfg` files and `compa filter`.

use crate::support::{Project, repository};

fn counts(grammar: &str, sentences: &[&str]) -> Vec<String> {
    let run = Project::new().with("g.cfg", grammar).run(&[&["parse", "g.cfg", "--format", "json"], sentences].concat());
    run.json().iter().map(|result| result["count"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn nltk_notation_is_read() {
    let grammar = "# A comment\nX -> 'unused'\n%start S/NP\nS/NP -> A^b<c> \"it's\" '#' | \\\n  A^b<c> A-1\nA^b<c> -> 'a' |\nA-1 -> '|'";
    assert_eq!(counts(grammar, &["a it's #", "it's #", "a |", "unused"]), ["1", "1", "1", "0"]);
}

#[test]
fn a_term_with_treebank_names_is_read_back() {
    let project = Project::new().with("g.pcfg", "S -> ? '' $(\n? -> WP$\nWP$ -> 'whose'\n'' -> 'end'\n$( -> 'dash'");
    let term = project.run(&["parse", "g.pcfg", "whose end dash", "-f", "term"]).exits(0).stdout;
    assert_eq!(project.run(&["linearize", "g.pcfg", term.trim_end()]).exits(0).stdout, "whose end dash\n");
}

#[test]
fn the_best_tree_has_the_highest_product_of_weights() {
    let grammar = "S -> A [0.6] | B [0.4]\nA -> 'x' [0.1] | 'y' [0.9]\nB -> 'x' [0.5] | 'y' [0.5]";
    let run = Project::new().with("g.cfg", grammar).run(&["parse", "g.cfg", "x", "y", "-f", "term", "-n", "1"]);
    assert_eq!(run.exits(0).stdout, "S B_x\nS A_y\n");
}

#[test]
fn sequence_binds_tighter_than_shuffle_and_daughters_move_whole() {
    let grammar = "S -> 'v' 's' || N | 'z'\nN -> 'd' 'n'";
    assert_eq!(
        counts(grammar, &["v s d n", "v d n s", "d n v s", "z", "s v d n", "d v n s"]),
        ["1", "1", "1", "1", "0", "0"]
    );
}

#[test]
fn an_order_that_is_not_series_parallel_is_kept() {
    let grammar = "S -> {A, B, C, D}\nA < C\nB < C\nB < D\nA -> 'a'\nB -> 'b'\nC -> 'c'\nD -> 'd'";
    let run = Project::new().with("g.cfg", grammar).run(&["generate", "g.cfg", "--max-words", "4"]).exits(0);
    assert_eq!(run.stdout, "a b c d\na b d c\nb a c d\nb a d c\nb d a c\n");
}

#[test]
fn precedence_is_transitive_and_equal_daughters_are_one_tree() {
    let grammar = "S -> {V, N, N, P*}\nV < Absent\nAbsent < P\nV -> 'v'\nN -> 'n'\nP -> 'p'";
    assert_eq!(counts(grammar, &["n v n", "n v p n p", "p v n n", "v n"]), ["1", "1", "0", "0"]);
}

#[test]
fn fourteen_free_daughters_keep_every_order_through_an_artifact() {
    let names: Vec<String> = (0..14).map(|number| format!("D{number}")).collect();
    let words: String = names.iter().map(|name| format!("{name} -> 'w'\n")).collect();
    let project = Project::new().with("g.cfg", format!("S -> {{{}}}\n{words}", names.join(", ")));
    project.run(&["compile", "g.cfg", "-o", "g.cpgf"]).exits(0);
    let run = project.run(&["parse", "g.cpgf", &"w ".repeat(14), "--format", "json"]).exits(0);
    assert_eq!(run.json()[0]["count"], (1..=14_u64).product::<u64>().to_string());
    assert!(!run.stdout.contains('…'), "helpers are hidden");
}

#[test]
fn mistakes_are_named_with_their_places() {
    let deep = format!("S -> {}'a'", "(".repeat(200_000));
    let wide = format!("S -> {}'a'", "'b' || 'c' || ".repeat(5_000));
    let ordered = format!("S -> 'a'\n{}", vec![["A"; 400].join(", "); 2].join(" < "));
    let mut report = String::new();
    for source in [
        "S -> {A, B}\nA < B\nB < C\nC < A\nA -> 'a'\nB -> 'b'",
        "S -> 'a' | b\nS = 'c'\nS -> “d”\nS -> 'e' [x]\nS -> {A B}\nS -> 'f",
        "S -> Nuon | 'a' | Loop\nNoun -> 'n'\nLoop -> Loop",
        "%start T\nS -> 'a'",
        "",
        &deep,
        &wide,
        &ordered,
    ] {
        let run = Project::new().with("g.cfg", source).run(&["check", "g.cfg", "--message-format", "short"]);
        let shown: String = source.chars().take(100).collect();
        report += &format!("{shown}\n-- exit status {}\n{}\n", run.status.unwrap(), run.stderr);
    }
    insta::assert_snapshot!(report);
}

#[test]
fn filter_prints_the_best_first() {
    let expression = r#"`("the" ++ ("price" \/ "prices")) || "rises" || "often""#;
    let run = Project::new().run(&["filter", &repository("examples/news.cfg"), expression, "--scores", "--max", "2"]);
    let [first, second] = [0.1, 0.06].map(|adverb: f64| (0.45 * 0.7 * 0.3 * 0.3 * 0.6 * 0.7 * adverb).ln());
    assert_eq!(run.exits(0).stdout, format!("the price often rises\t{first:.4}\noften the price rises\t{second:.4}\n"));
}

fn bag(size: usize) -> String {
    (0..size).map(|number| format!("\"w{number}\"")).collect::<Vec<_>>().join(" || ")
}

#[test]
fn filter_finds_the_one_order_of_a_large_bag() {
    let rules: String = (0..30).map(|number| format!("S{number} -> 'w{number}' S{}\n", number + 1)).collect();
    let run = Project::new().with("g.cfg", rules + "S30 ->").feed(&["filter", "g.cfg", "-"], bag(30)).exits(0);
    assert_eq!(run.stdout.trim_end(), bag(30).replace(" ||", "").replace('"', ""));
}

#[test]
fn filter_answers_or_refuses_for_a_grammar_that_is_not_context_free() {
    let (project, albro) = (Project::new(), repository("examples/albro.cp"));
    let expression = r#""John Jim John" ++ ("eats" \/ "drinks") ++ "what" ++ ("Jim" || "eats")"#;
    assert_eq!(project.run(&["filter", &albro, expression]).exits(0).stdout, "John Jim John eats what Jim eats\n");
    project.run(&["filter", &albro, &bag(12)]).exits(2).says("uses several fields of one argument");
    project.run(&["filter", &albro, r#""John""#]).exits(1).says("none of the candidates");
}

#[test]
fn filter_refuses_what_it_cannot_read_or_hold() {
    let project = Project::new().with("g.cfg", "S -> S S | W\nW -> ".to_owned() + &bag(30).replace("||", "|"));
    project.run(&["filter", "g.cfg", "w0 || w1"]).exits(2).says("1:1: expected words in double quotes");
    project.run(&["filter", "g.cfg", r#""w0" | "w1""#]).exits(2).says("1:6:").says("interleave is `||`");
    project.feed(&["filter", "g.cfg", "-"], "(".repeat(200_000)).exits(2).says("nest more than");
    project.run(&["filter", "g.cfg", &bag(30), "--max-memory", "5M"]).exits(2).says("raise --max-memory");
    project.write("g.cfg", "S -> S [2] | 'a'");
    project.run(&["filter", "g.cfg", r#""a""#]).exits(2).says("no sentence is best");
}
