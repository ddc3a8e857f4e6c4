//! Two whole grammars of GF's Resource Grammar Library.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::Result;
use crate::measure::{Bench, print_heading};

const GRAMMARS: [(&str, &str); 2] = [("latin", "LangLat"), ("english", "LangEng")];

pub(crate) fn report(bench: &Bench, checkout: &Path, given: Option<&Path>) -> Result {
    print_heading("GF grammars", &["grammar", "ms to compile", "MB", "sentences", "ms to parse", "MB"]);
    for (folder, name) in GRAMMARS {
        let (compiling, artifact) =
            bench.compile(&checkout.join("src").join(folder).join(name).with_extension("gf"))?;
        let sentences = match given {
            Some(folder) => sentences_in(&folder.join(name).with_extension("jsonl"))?,
            None => {
                let mut command = Command::new(&bench.compa);
                command.arg("generate").arg(&artifact).args(["--random", "100", "--max-words", "6"]);
                bench.once(&mut command, None)?.1
            }
        };
        let (parsing, counts) = bench.parse(&artifact, &bench.write("gf.txt", &sentences)?, 1)?;
        if counts.iter().any(|count| count == "0") {
            return Err(format!("{name} rejects one of its sentences").into());
        }
        println!("| {name} | {compiling} | {} | {parsing} |", counts.len());
    }
    Ok(())
}

/// The `sentence` of each line's object that has one.
fn sentences_in(path: &Path) -> Result<String> {
    let mut sentences = String::new();
    for line in fs::read_to_string(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?.lines() {
        let case: serde_json::Value = serde_json::from_str(line)?;
        sentences.extend(case["sentence"].as_str().into_iter().flat_map(|sentence| [sentence, "\n"]));
    }
    Ok(sentences)
}
