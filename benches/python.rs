//! The Python package beside the command, on a book.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::latin::text_of;
use crate::measure::{Bench, Cost, print_heading};

pub(crate) fn report(bench: &Bench, treebanks: &[PathBuf], python: &Path) -> Result {
    let text = treebanks.iter().map(|path| text_of(path)).collect::<Result<String>>()?;
    let book = bench.write("book.txt", &text)?;
    let (mut command, mut package) = (Command::new(&bench.compa), Command::new(python));
    command.args(["parse", "latin", "--input-format", "text", "--format", "conllu", "--input"]).arg(&book);
    package.arg(bench.write("annotate.py", include_str!("annotate.py"))?).arg(&book);

    // They take turns, so that a slow spell of the machine falls on both.
    let mut fastest: Option<Cost> = None;
    let (ours, ()) = bench.fastest(|| {
        let ((own, expected), (other, found)) = (bench.once(&mut command, None)?, bench.once(&mut package, None)?);
        fastest = fastest.filter(|best| best.seconds < other.seconds).or(Some(other));
        if found == expected { Ok((own, ())) } else { Err("the package and the command differ".into()) }
    })?;
    let theirs = fastest.ok_or("nothing ran")?;
    print_heading("Python", &["words", "command, ms", "MB", "package, ms", "MB", "times as long"]);
    println!("| {} | {ours} | {theirs} | {:.2} |", text.split_whitespace().count(), theirs.seconds / ours.seconds);
    Ok(())
}
