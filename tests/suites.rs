//! `compa test`.

use crate::support::{Project, Run, repository};

fn test(suite: impl AsRef<[u8]>, options: &[&str]) -> Run {
    let grammar = repository("tests/grammars/agreement.cp");
    Project::new().with("my.suite", suite).run(&[&["test", &grammar, "my.suite"], options].concat())
}

const PASSING: &str = "\
# A comment.
puella rosam amat
  = clause (useN puella) (useV2 amare (useN rosa))
  count: 1
  arc: obj(amat, rosam)
  arc: root(amat)

magnus magnus servus ambulat
  arc: amod(servus, magnus#2)
puella rosam cum servo amat
  arc: nmod(rosam, servo)
* puella rosam amant
";

#[test]
fn a_suite_passes_however_it_was_saved() {
    let expected = test(PASSING, &[]).exits(0).prints("4 passed, 0 failed");
    let utf16: Vec<u8> = format!("\u{feff}{PASSING}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(test(utf16, &[]), expected);
    for (from, to) in [("\n", "\r\n"), ("\n", "\r"), ("  ", "\t"), (" ", "\u{a0}"), ("\n", " \n\n")] {
        assert_eq!(test(PASSING.replace(from, to), &[]), expected);
    }
}

#[test]
fn every_kind_of_failure_is_reported_at_its_line() {
    let suite = "\
magna servus ambulat
* servus ambulat
servus currit
puella rosam amat
  = clause (useN rosa) (useV2 amare (useN puella))
  count: 2
  arc: nsubj(amat, rosam)
  arc: obj(amat, rosa)
*servum ambulat
ego ambulo
";
    insta::assert_snapshot!(test(suite, &[]).exits(1).prints("1 passed, 5 failed").stdout);
    test(suite, &["--explain"]).exits(1).prints("magna is Fem");
}

#[test]
fn only_sentences_that_should_parse_use_rules() {
    let run = test("servus ambulat\n* magnus servus ambulat\n", &["--unused"]).exits(1);
    let run = run.prints("  adjNP : NP -> A -> NP (agreement.cp:22)").prints("  rosa : N (agreement.cp:32)");
    assert!(!run.stdout.contains("useV :") && !run.stdout.contains("servus :"), "{}", run.stdout);
}

#[test]
fn arcs_must_hold_in_a_best_parse() {
    let grammar = |weight: &str| {
        format!(
            "concrete G = {{ lincat S = {{ s : Set }}; lin w : S = {{ s = \"a\" \\/ \"b\" }};
               left (dep : S) (head : S) : S = {{ s = dep.s ++ head.s }};
               @weight {weight} right (head : S) (dep : S) : S = {{ s = head.s ++ dep.s }} }}"
        )
    };
    let long = format!("{}b\n  arc: dep(a#3, a#9)\n  arc: dep(b, a#11)\n  arc: root(a#2)\n", "a ".repeat(12));
    let project = Project::new().with("tied.cp", grammar("1.0")).with("ranked.cp", grammar("0.5"));
    let project = project.with("short.suite", "a b\n  arc: dep(a, b)\n").with("long.suite", long);
    project.run(&["test", "tied.cp", "short.suite", "long.suite"]).exits(0);
    project.run(&["test", "ranked.cp", "short.suite"]).exits(1).prints("but the best parse has root(b)");
}

#[test]
fn a_saved_run_shows_what_a_change_gained_and_lost() {
    let project = Project::new().with("g.cfg", "S -> 'a' | 'b' | A\nA -> 'c'").with("s.suite", "a\nb\nc\n* d\n");
    project.run(&["test", "g.cfg", "s.suite", "--save", "run.jsonl"]).exits(0);
    project.write("g.cfg", "S -> 'a' | 'c' | 'd' | A\nA -> 'c'");
    let again = ["test", "g.cfg", "s.suite", "--compare", "run.jsonl", "--save", "run.jsonl"];
    let run =
        project.run(&again).exits(1).prints("Gained (now parse):\n  * d\n").prints("Lost (no longer parse):\n  b\n");
    run.prints("Changed:\n  c\n    count: was 1, is 2\n");
    project.run(&again).exits(1).prints("0 gained, 0 lost, 0 changed");

    project.run(&["test", "g.cfg", "s.suite", "--save", "s.suite"]).exits(2).says("not a saved run");
    project.run(&["test", "g.cfg", "s.suite", "--compare", "g.cfg"]).exits(2).says("line 1");
    assert_eq!(project.read("s.suite"), b"a\nb\nc\n* d\n");
}

#[test]
fn a_malformed_suite_is_an_error() {
    test("  = f a\n", &[]).exits(2).says("my.suite:1: `=` must stand under a sentence");
    test("* ego\n  count: 1\n", &[]).exits(2).says("my.suite:2:");
    test("ego\n  count: many\n", &[]).exits(2).says("not `many`");
    test("ego\n  arc: nsubj\n", &[]).exits(2).says("relation(head, dependent)");
}

#[test]
fn a_starred_sentence_with_an_unknown_word_passes_with_a_warning() {
    let run = test("* puella rosam amant\n* puella rosm amat\n", &[]).exits(0).prints("2 passed");
    assert_eq!(
        run.stderr,
        "warning: my.suite:2: this starred sentence may fail only for its spelling; unknown: rosm\n"
    );
}
