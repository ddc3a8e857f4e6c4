//! `compa fmt`. The style is tested in `compa-fmt`.

use crate::support::Project;

const ROUGH: &str = "concrete G={lincat S={s:Set};}";
const NEAT: &str = "concrete G = {\n  lincat\n    S = { s : Set };\n}\n";

#[test]
fn files_are_rewritten_unless_they_are_only_checked() {
    let project = Project::new().with("rough.cp", ROUGH).with("neat.cp", NEAT);
    let run = project.run(&["fmt", "--check", "rough.cp", "neat.cp"]).exits(1);
    assert_eq!((&*run.stdout, &*run.stderr), ("", "rough.cp is not formatted\n"));
    assert_eq!(project.read("rough.cp"), ROUGH.as_bytes());
    project.run(&["fmt", "rough.cp", "neat.cp"]).exits(0);
    assert_eq!(project.read("rough.cp"), NEAT.as_bytes());
    project.run(&["fmt", "--check", "rough.cp", "neat.cp"]).exits(0);
    assert_eq!(project.feed(&["fmt", "-"], ROUGH).exits(0).stdout, NEAT);
}

#[test]
fn a_file_that_cannot_be_formatted_is_untouched_and_the_others_are_done() {
    let broken = ROUGH.replace("Set", "");
    let project = Project::new().with("broken.cp", &broken).with("G.gf", ROUGH).with("rough.cp", ROUGH);
    let run = project.run(&["fmt", "broken.cp", "G.gf", "absent.cp", "rough.cp"]).exits(2);
    run.says("cannot format broken.cp: line 1, column 25: expected").says("G.gf: it is not a .cp").says("absent.cp");
    assert_eq!(
        ["broken.cp", "G.gf", "rough.cp"].map(|name| project.read(name)),
        [&*broken, ROUGH, NEAT].map(str::as_bytes)
    );
}

#[test]
fn a_read_only_file_is_left_alone() {
    let project = Project::new().with("rough.cp", ROUGH);
    let path = project.path("rough.cp");
    let mut permissions = std::fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(path, permissions).unwrap();
    project.run(&["fmt", "rough.cp"]).exits(2).says("it is read-only");
    assert_eq!(project.read("rough.cp"), ROUGH.as_bytes());
}
