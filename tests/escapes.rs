//! Control characters in anything that a user supplies are shown, and never reach the terminal.

use crate::support::{Project, Run};

/// A title for the window, a colour in its short form, and a change of direction.
const COMMANDS: &str = "\u{1b}]2;x\u{7}\u{9b}1m\u{202e}";
const SHOWN: &str = "␛]2;x␇\u{fffd}1m\u{fffd}";

#[track_caller]
fn only_shows(run: &Run, call: &[&str]) {
    let text = format!("{}{}", run.stdout, run.stderr);
    assert!(!text.contains(['\u{1b}', '\u{7}', '\u{9b}', '\u{202e}']), "{call:?} prints {text:?}");
    assert!(text.contains("1m"), "{call:?} does not show the word: {text}");
}

#[test]
fn no_command_or_format_passes_them_on() {
    let word = format!("a{COMMANDS}");
    let grammar = format!(
        r#"concrete G = {{ lincat S, N = {{ s : Set }};
           lin n : N = {{ s = "{word}" }}; f (x : N) : S = {{ s = x.s ++ "b{COMMANDS}" }}; }}"#
    );
    let (sentence, stranger) = (format!("{word} b{COMMANDS}"), format!("c{COMMANDS}"));
    let (expression, broken) = (format!(r#""{word}" || "b{COMMANDS}""#), format!("{word}.cp"));
    let project = (Project::new().with("g.cp", &grammar).with(&broken, grammar.replace("n : N", "n : M")))
        .with("g.suite", format!("{stranger}\n"))
        .with("g.conllu", format!("# note = {word}\n1\t{stranger}\t_\tX\t_\t_\t0\troot\t_\t_\n\n"));
    let mut calls = vec![
        vec!["parse", "g.cp", &sentence, "--trace", "-f", "term"],
        vec!["parse", "g.cp", &sentence, "--details", "-f", "json"],
        vec!["parse", "g.cp", "-i", "g.conllu", "-f", "conllu"],
        vec!["parse", "g.cp", "-i", &stranger],
        vec!["parse", "g.cp", "--start", &word],
        vec!["explain", "g.cp", &stranger],
        vec!["lookup", "g.cp", &word],
        vec!["lookup", "g.cp", &word, "-f", "json"],
        vec!["inflect", "g.cp", "n"],
        vec!["inflect", "g.cp", "n", "-f", "json"],
        vec!["generate", "g.cp", "--max-words", "2"],
        vec!["linearize", "g.cp", "f n"],
        vec!["filter", "g.cp", &expression],
        vec!["graph", "g.cp", "f"],
        vec!["test", "g.cp", "g.suite", "--explain", "--save", "-"],
        vec!["eval", "g.cp", "g.conllu"],
        vec!["check", &broken],
        vec!["check", &broken, "--message-format", "short"],
    ];
    for format in ["tree", "arcs", "words", "json", "conllu", "dot", "svg", "html"] {
        calls.extend([&sentence, &stranger].map(|text| vec!["parse", "g.cp", text, "-f", format]));
    }
    calls.iter().for_each(|call| only_shows(&project.run(call), call));
    only_shows(&project.feed(&["shell", "g.cp"], format!(":{word}\n:set -f {word}\n{sentence}\n")), &[]);
    project.run(&["generate", "g.cp", "--max-words", "2"]).prints(&format!("a{SHOWN} b{SHOWN}\n"));
}

#[test]
fn json_keeps_them_as_escapes() {
    let run = Project::small_latin().run(&["parse", "small-latin.cp", COMMANDS, "-f", "json"]);
    assert_eq!(run.json()[0]["sentence"], COMMANDS);
}
