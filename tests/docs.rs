//! Runs the code and the commands of the manual.
//!
//! A block with `file=NAME` is written to that file, or applied to it if it is a `diff`. In a `console` block each `$`
//! line is run, and must print what follows it, where a line `...` stands for any lines. `UPDATE_DOCS=1` writes the
//! true output into the pages.

use std::path::Path;
use std::{env, fs};

use crate::support::{Project, Run, repository};

#[test]
fn the_tutorial_is_true() {
    check("docs/tutorial.md");
}

#[test]
fn the_readme_is_true() {
    check("README.md");
}

#[test]
fn the_command_line_reference_is_true() {
    check("docs/cli.md");
}

#[test]
fn the_page_on_editions_is_true() {
    check("docs/editions.md");
}

#[test]
fn the_page_on_corrections_is_true() {
    check("docs/corrections.md");
}

#[test]
fn the_page_on_reading_is_true() {
    check("docs/reading.md");
}

#[test]
fn the_page_on_editors_is_true() {
    check("docs/editors.md");
}

#[test]
fn the_workbench_pages_are_true() {
    check("docs/workbench.md");
    check("docs/cfg.md");
}

#[test]
fn the_language_pages_are_true() {
    check("docs/language.md");
    check("docs/gf.md");
    check("docs/terms.md");
}

#[test]
fn the_latin_page_is_true() {
    check("docs/latin.md");
}

#[test]
fn the_parser_page_is_true() {
    check("docs/parser.md");
}

fn check(page: &str) {
    let project = Project::new();
    std::os::unix::fs::symlink(repository("examples"), project.path("examples")).unwrap();
    let text = fs::read_to_string(repository(page)).unwrap();
    assert!(text.contains("```console\n$ "), "{page} has no commands");
    let parts = text.split("\n```").enumerate().map(|(index, part)| match part.split_once('\n') {
        Some((info, body)) if index % 2 == 1 => format!("{info}\n{}", follow(&project, info, body)),
        _ => part.to_owned(),
    });
    let true_text = parts.collect::<Vec<_>>().join("\n```");
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(repository(page), true_text).unwrap();
    } else if let Some(line) = text.lines().zip(true_text.lines()).position(|(written, real)| written != real) {
        let real: Vec<_> = true_text.lines().skip(line).take(15).collect();
        panic!("{page}:{} should go on as below; UPDATE_DOCS=1 rewrites it\n{}", line + 1, real.join("\n"));
    }
}

/// Does what a block says, and gives the block as it ought to be.
fn follow(project: &Project, info: &str, body: &str) -> String {
    match info.split_once(" file=") {
        Some(("diff", name)) => apply(project, name, body),
        Some((_, name)) => project.write(name, format!("{body}\n")),
        None if info == "console" => {
            let steps = body.strip_prefix("$ ").unwrap().split("\n$ ");
            return steps.map(|step| run(project, step)).collect::<Vec<_>>().join("\n");
        }
        None => {}
    }
    body.to_owned()
}

fn apply(project: &Project, name: &str, diff: &str) {
    let mut text = String::from_utf8(project.read(name)).unwrap();
    for hunk in diff.split("\n ...\n") {
        let without = |sign: char| -> String {
            let lines = hunk.lines().filter(|line| !line.starts_with(sign));
            lines.map(|line| format!("{}\n", line.get(1..).unwrap_or(""))).collect()
        };
        assert_eq!(text.matches(&without('+')).count(), 1, "{name} has no one place for:\n{hunk}");
        text = text.replace(&without('+'), &without('-'));
    }
    project.write(name, text);
}

fn run(project: &Project, step: &str) -> String {
    let (command, written) = step.split_once('\n').unwrap_or((step, ""));
    let folder = Path::new(env!("CARGO_BIN_EXE_compa")).parent().unwrap();
    let mut shell = project.program(Path::new("sh"));
    shell.env("PATH", format!("{}:{}", folder.display(), env::var("PATH").unwrap_or_default()));
    let printed = Run::of(shell.args(["-c", &format!("exec 2>&1; {command}")]), b"").stdout;
    let printed: Vec<_> = printed.trim_end().lines().map(str::trim_end).collect();
    let written: Vec<_> = written.lines().collect();
    let lines = if matches(&written, &printed) { written } else { printed };
    [vec![&*format!("$ {command}")], lines].concat().join("\n")
}

fn matches(written: &[&str], printed: &[&str]) -> bool {
    match written {
        [] => printed.is_empty(),
        ["...", rest @ ..] => (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..])),
        [line, rest @ ..] => printed.first() == Some(line) && matches(rest, &printed[1..]),
    }
}
