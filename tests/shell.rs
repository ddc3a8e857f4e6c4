//! `compa shell`, through pipes.

use std::io::{BufRead, BufReader, Write};

use crate::support::Project;

#[test]
fn settings_add_up_until_they_are_reset() {
    let lines = ":set --format term\n:set --start PP\ncum amico\n:reset\n:set -f json\nMarcus ambulat\n:quit\nnot read";
    let run = Project::small_latin().feed(&["shell", "small-latin.cp"], lines).exits(0);
    let (first, second) = run.stdout.split_once('\n').unwrap();
    assert_eq!(first, "prepNoun cum amicus");
    assert!(second.contains(r#""status":"parsed""#) && second.lines().count() == 1, "{second}");
}

#[test]
fn commands_work_and_mistakes_do_not_end_the_shell() {
    let lines = ":nonsense\n:lookup \"rosa\n:explain\n:help\n:lookup motu\nmagna Marcus ambulat\n:explain\n\
                 :linearize clause (useN Marcus) (intransitive ambulare)\n";
    let run = Project::small_latin().feed(&["shell", "small-latin.cp"], lines).exits(0);
    let run = run.says(":nonsense").says("not closed").says("type a sentence first");
    run.prints(":generate").prints("s Sg Abl").prints("`adjective`").prints("ambulat Marcus\n");
}

#[test]
fn a_changed_grammar_is_reloaded_and_a_broken_one_is_not() {
    let words = |name| format!("concrete W = {{ lincat S = {{ s : Set }}; lin {name} : S = {{ s = \"a\" }}; }}");
    let project = Project::new().with("g.cp", "concrete G = { include \"w.cp\"; }").with("w.cp", words("old"));
    let mut child = project.command(&["shell", "g.cp", "-f", "term"]).spawn().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (term, next) in [("old", "newer"), ("newer", "= broken"), ("newer", "mended"), ("mended", "mended")] {
        child.stdin.as_mut().unwrap().write_all(b"a\n").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), term);
        project.write("w.cp", words(next));
    }
    let messages = String::from_utf8(child.wait_with_output().unwrap().stderr).unwrap();
    assert!(messages.contains("Reloaded g.cp") && messages.contains("still in use"), "{messages}");
}

#[test]
fn a_later_setting_replaces_one_that_it_contradicts() {
    let grammar = r#"concrete G = { lincat S = { s : Set };
        lin one : S = { s = "a" }; two (head : S) (dep : S) : S = { s = head.s || dep.s }; }"#;
    let (project, sentence) = (Project::new().with("g.cp", grammar), "a ".repeat(9));
    let direct = |search| project.run(&["parse", "g.cp", &sentence, "-f", "json", search]).stdout;
    let (exact, pruned) = (direct("--exact"), direct("--pruned"));
    assert_ne!(exact, pruned);
    let lines = [":set --pruned", ":set --timeout 99", ":set --exact"].map(|line| format!("{line}\n{sentence}\n"));
    let run = project.feed(&["shell", "g.cp", "-f", "json", "--exact"], lines.concat());
    assert_eq!(run.stdout, format!("{pruned}{pruned}{exact}"));
}

#[test]
fn a_wrong_setting_is_refused_and_changes_nothing() {
    let lines = ":set --start PPP -f json\n:set --model absent\nMarcus ambulat\n";
    let run = Project::small_latin().feed(&["shell", "small-latin.cp", "-f", "term"], lines);
    assert_eq!(run.says("did you mean `PP`").says("absent").stdout, "clause (useN Marcus) (intransitive ambulare)\n");
}

#[test]
fn commands_follow_the_settings_unless_told_otherwise() {
    let shell = |lines: &str| Project::small_latin().feed(&["shell", "edition.cp"], lines).exits(0);
    shell(":set --no-guess\n:lookup birotam\n").prints("unknown");
    shell(":set --start Prep\n:generate --max-words 1\n").prints("cum\n");
    shell(":set --start Prep --exact\n:explain Marcus ambulat --start S --pruned\n").prints("1 parse");
}
