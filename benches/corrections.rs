//! The time to answer one correction to a Latin sentence of about 25 words.

use std::fs;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::process::Command;

use compa::{Annotation, Kept};
use compa_treebank::{Row, read};

use crate::Result;
use crate::measure::{Bench, Cost, print_heading};

/// Without punctuation.
const WORDS: RangeInclusive<usize> = 23..=27;

pub(crate) fn report(bench: &Bench, treebanks: &[PathBuf]) -> Result {
    print_heading("One correction", &["treebank", "sentences", "median, ms", "MB", "slowest, ms", "MB"]);
    for path in treebanks {
        let mut costs = Vec::new();
        for gold in read(&fs::read_to_string(path)?)? {
            if WORDS.contains(&gold.words().iter().filter(|word| is_word(word)).count()) {
                costs.extend(correct(bench, &gold)?);
            }
        }
        costs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        if let Some(slowest) = costs.last() {
            let name = path.file_stem().unwrap_or_default().display();
            println!("| {name} | {} | {} | {slowest} |", costs.len(), costs[costs.len() / 2]);
        }
    }
    Ok(())
}

/// Gives the first word with a wrong head its right arc, if there is one.
fn correct(bench: &Bench, gold: &Annotation) -> Result<Option<Cost>> {
    let parse = |kept: &[Kept]| -> Result<(Cost, Vec<Row>)> {
        let (mut sentence, mut command) = (gold.clone(), Command::new(&bench.compa));
        sentence.set_kept(kept);
        command.args(["parse", "latin", "--keep", "--format", "conllu"]);
        let (cost, output) = bench.once(&mut command, Some(&bench.write("kept.conllu", &sentence.to_string())?))?;
        Ok((cost, read(&output)?.iter().flat_map(Annotation::words).cloned().collect()))
    };
    let is_wrong = |(gold, ours): (&Row, &Row)| is_word(gold) && gold.head.is_some() && gold.head != ours.head;
    let Some(word) = gold.words().iter().zip(&parse(&[])?.1).position(is_wrong) else { return Ok(None) };
    let (mut kept, right) = (vec![Kept::default(); word + 1], gold.words()[word].kept());
    (kept[word].head, kept[word].relation) = (right.head, right.relation);
    let (cost, words) = bench.fastest(|| parse(&kept))?;
    match words.get(word).is_some_and(|word| word.head == right.head) {
        true => Ok(Some(cost)),
        false => Err(format!("a correction was lost in `{}`", gold.text()).into()),
    }
}

fn is_word(row: &Row) -> bool {
    row.upos != "PUNCT"
}
