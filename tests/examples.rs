//! The grammars in `examples/`.

use std::fs;

use crate::support::{Project, repository};

#[test]
fn every_example_compiles_without_warnings_and_passes_its_suite() {
    let project = Project::new();
    let paths = fs::read_dir(repository("examples")).unwrap().map(|entry| entry.unwrap().path());
    let grammars: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|end| end == "cp" || end == "cfg")).collect();
    assert!(grammars.len() >= 6);
    for grammar in grammars {
        let suite = grammar.with_extension("suite");
        let [grammar, suite] = [&grammar, &suite].map(|path| path.to_str().unwrap());
        assert_eq!(project.run(&["check", grammar]).exits(0).stderr, "");
        project.run(&["test", grammar, suite]).exits(0);
    }
}
