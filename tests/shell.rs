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
