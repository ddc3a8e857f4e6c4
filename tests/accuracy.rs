//! Keeps a bad model or grammar from landing.

use crate::support::Project;

const LEAST_LAS: f64 = 90.0;

#[test]
fn latin_is_ranked_as_well_as_it_was() {
    let row = |(id, word): (usize, &str)| {
        let [form, relation, head] = word.split('/').collect::<Vec<_>>()[..] else { panic!("{word}") };
        format!("{id}\t{form}\t_\t_\t_\t_\t{head}\t{relation}\t_\t_\n")
    };
    let sentences = include_str!("../compa-latin/tests/accuracy.txt").lines().skip(1);
    let treebank: String =
        sentences.map(|line| (1..).zip(line.split(' ')).map(row).collect::<String>() + "\n").collect();
    let run = Project::new().with("gold.conllu", treebank).run(&[
        "eval",
        "latin",
        "gold.conllu",
        "--no-oracle",
        "-f",
        "json",
    ]);
    let scores = &run.exits(0).json()[0];
    assert!(scores["las"].as_f64().unwrap() >= LEAST_LAS, "{scores}");
}
