//! The budgets bound the listing and drawing of trees, and no format grows faster than its tree.

use crate::support::Project;

const ENDLESS: &str =
    r#"concrete G = { lincat S = { s : Set }; lin leaf : S = { s = "x" }; wrap (inner : S) : S = inner; }"#;
const CHAIN: &str = r#"concrete G = { lincat S, P = { s : Set };
    lin end : S = { s = "z" }; part : P = { s = "y" }; link (head : P) (rest : S) : S = { s = head.s ++ rest.s }; }"#;

#[test]
fn an_endless_list_stops_at_either_budget_and_names_its_flag() {
    let project = Project::new().with("g.cp", ENDLESS);
    for format in ["tree", "arcs", "words", "term", "json", "dot", "svg"] {
        for [flag, value, other] in [["--timeout", "0.2", "--max-memory=0"], ["--max-memory", "1M", "--timeout=0"]] {
            let run = project.run(&["parse", "g.cp", "x", "-f", format, "-n", "1000000000", flag, value, other]);
            run.exits(0).says("sentence 1: the output is cut short").says(&format!("raise {flag}"));
        }
    }
}

#[test]
fn a_list_that_is_cut_has_whole_trees_and_says_so_in_its_format() {
    let project = Project::new().with("g.cp", ENDLESS);
    let run = |format| project.run(&["parse", "g.cp", "x", "-f", format, "-n", "1000000", "--max-memory", "1M"]);
    let result = &run("json").json()[0];
    assert_eq!([&result["cut"], &result["count"], &result["trees"][1]["term"]], ["memory", "infinite", "wrap leaf"]);
    let text = run("tree").stdout;
    assert!(text.contains(&format!("of which {} shown (--max-memory)", text.matches("leaf").count())), "{text}");
}

#[test]
fn twice_the_depth_gives_about_twice_the_output() {
    let project = Project::new().with("g.cp", CHAIN);
    let formats = ["tree", "arcs", "words", "term", "term --trace", "json --details", "conllu", "dot", "svg", "html"];
    // The second ending leaves as many fragments as words.
    for (format, ending) in formats.into_iter().flat_map(|format| [(format, "z"), (format, "y")]) {
        let size = |words| {
            let args: Vec<_> = ["parse", "g.cp", "-f"].into_iter().chain(format.split(' ')).collect();
            let run = project.feed(&args, "y ".repeat(words) + ending);
            assert!(!run.stderr.contains("cut short"), "{format}: {}", run.stderr);
            run.stdout.len()
        };
        let (half, whole) = (size(500), size(1000));
        assert!(whole * 10 <= half * 23, "{format} ending in {ending}: {half} bytes, then {whole}");
    }
}

#[test]
fn one_long_word_does_not_widen_every_line() {
    let long = "z".repeat(20_000);
    let project = Project::new().with("g.cp", CHAIN.replace("\"z\"", &format!("\"{long}\"")));
    for format in ["tree", "arcs"] {
        let run = project.feed(&["parse", "g.cp", "-f", format], "y ".repeat(200) + &long).exits(0);
        assert!(run.stdout.len() < 15 * long.len(), "{format}: {} bytes", run.stdout.len());
    }
}
