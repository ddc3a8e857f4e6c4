//! The built-in Latin grammar on real sentences, beside an earlier build.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::measure::{Bench, print_heading};

pub(crate) fn report(bench: &Bench, treebanks: &[PathBuf], earlier: Option<&Path>) -> Result {
    let mut workloads = vec![("one sentence".to_owned(), "Arma virumque cano.\n".to_owned())];
    for path in treebanks {
        workloads.push((path.file_stem().unwrap_or_default().display().to_string(), text_of(path)?));
    }
    print_heading("Latin", &["input", "sentences", "ms", "MB", "earlier build, ms", "MB", "times as fast"]);
    for (name, sentences) in workloads {
        let input = bench.write("latin.txt", &sentences)?;
        let time = |compa: &Path| {
            let mut command = Command::new(compa);
            command.args(["parse", "latin", "--format", "conllu", "--jobs", "1"]);
            bench.fastest(|| bench.once(&mut command, Some(&input))).map(|run| run.0)
        };
        let (ours, theirs) = (time(&bench.compa)?, earlier.map(time).transpose()?);
        let beside =
            theirs.map_or("| |".to_owned(), |theirs| format!("{theirs} | {:.1}", theirs.seconds / ours.seconds));
        println!("| {name} | {} | {ours} | {beside} |", sentences.lines().count());
    }
    Ok(())
}

/// A treebank's sentences, one a line.
pub(crate) fn text_of(path: &Path) -> Result<String> {
    let treebank = fs::read_to_string(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Ok(treebank.lines().filter_map(|line| Some(line.strip_prefix("# text = ")?.to_owned() + "\n")).collect())
}
