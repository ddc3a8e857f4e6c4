//! No argument is accepted and then ignored.

use crate::support::{Project, Run};

const GRAMMAR: &str = r#"concrete G = { lincat S = { s : Set }; lin hail : S = { s = "salve" }; }"#;
const TREEBANK: &str = "1\tsalve\tsalve\tX\t_\t_\t0\troot\t_\t_\n\n";

fn project() -> Project {
    Project::new().with("g.cp", GRAMMAR).with("g.suite", "salve\n").with("g.conllu", TREEBANK)
}

/// Runs a line of `sh` in which `$0` is `compa`.
fn script(project: &Project, line: &str) -> Run {
    Run::of(project.program("sh".as_ref()).args(["-c", line, env!("CARGO_BIN_EXE_compa")]), b"")
}

#[test]
fn a_files_name_among_the_sentences_gets_a_warning() {
    let project = project().with("letters", "salve\n");
    for command in ["parse", "explain"] {
        for name in ["letters", "mislaid.txt"] {
            project.run(&[command, "g.cp", "salve", name]).exits(1).says(name).says("--input");
        }
    }
    project.run(&["lookup", "g.cp", "letters"]).says("looks like the name of a file");
    assert_eq!(project.run(&["parse", "g.cp", "salve", ".", "salve.salve"]).stderr, "");
}

#[test]
fn a_dash_is_standard_input_wherever_a_file_is_read() {
    let project = project();
    let lexicon = r#"concrete L = { lin bye : S = { s = "vale" }; }"#;
    project.feed(&["parse", "-", "salve"], GRAMMAR).exits(0);
    project.feed(&["parse", "g.cp", "--lexicon", "-", "vale"], lexicon).exits(0);
    project.feed(&["parse", "g.cp", "--lexicon", "-", "vale"], lexicon.replace("vale", "ave")).exits(1);
    project.feed(&["parse", "g.cp", "-"], "salve").exits(0).prints("hail");
    project.feed(&["test", "g.cp", "-"], "vale").exits(1).prints("standard input:1: vale");
    project.feed(&["eval", "g.cp", "-"], TREEBANK).exits(0).prints("100.0");
    project.feed(&["parse", "-"], GRAMMAR).exits(2).says("standard input: it is in use");
}

#[test]
fn a_dash_is_standard_output_wherever_a_file_is_written() {
    let project = project();
    script(&project, "$0 compile g.cp -o - | $0 parse - salve").exits(0).prints("hail");
    script(&project, "$0 compile - < g.cp | $0 parse - salve").exits(0).prints("hail");
    script(&project, "$0 train g.cp - -o - < g.conllu | $0 parse g.cp --model - salve").exits(0).prints("hail");
    let run = script(&project, "$0 test g.cp g.suite --save - | $0 test g.cp g.suite --compare -");
    run.exits(0).prints("0 gained, 0 lost, 0 changed, 0 new");
    assert!(!project.path("-").exists() && !project.path("-.cpgf").exists());
}

#[cfg(unix)]
#[test]
fn a_lexicon_in_a_pipe_is_never_cached() {
    let project = project();
    for word in ["vale", "ave", "ave"] {
        let lexicon = format!(r#"concrete L = {{ lin bye : S = {{ s = "{word}" }}; }}"#);
        project.feed(&["parse", "g.cp", "--lexicon", "/dev/stdin", word], lexicon).exits(0);
    }
}

#[cfg(unix)]
#[test]
fn a_grammar_in_a_pipe_is_known_by_its_first_bytes() {
    let project = Project::new().with("g.cp", r#"concrete G = { lincat S = { s : Set }; lin a : S = { s = "ave" }; }"#);
    project.run(&["compile", "g.cp", "-o", "g.cpgf"]).exits(0);
    let compiled = project.read("g.cpgf");
    for pipe in ["-", "/dev/stdin"] {
        for grammar in [&project.read("g.cp"), &compiled] {
            assert_eq!(project.feed(&["parse", pipe, "ave", "--format", "term"], grammar).exits(0).stdout, "a\n");
        }
        project.feed(&["check", pipe], &compiled[..compiled.len() / 2]).exits(2).says("truncated");
        project.feed(&["check", "g.cp", "--lexicon", pipe], &compiled).exits(2).says("joins .cp sources");
    }
    project.feed(&["check", "-", "--lexicon", "-"], project.read("g.cp")).exits(2).says("in use for something else");
}

#[test]
fn an_option_that_has_no_effect_is_named() {
    let project = project();
    let parse = |options: &str| project.run(&[vec!["parse", "g.cp"], options.split(' ').collect()].concat()).exits(0);
    for (options, unused) in [
        ("salve --draw both", "--draw"),
        ("salve -f conllu --details", "--details"),
        ("salve -f conllu -n 3", "--max-trees"),
        ("-i g.suite --use-tags", "--use-tags"),
    ] {
        parse(options).says(&format!("{unused} has no effect"));
    }
    for options in ["salve -f dot --draw arcs", "salve -f json --details -n 3", "-i g.conllu --use-tags"] {
        assert_eq!(parse(options).stderr, "");
    }
}
