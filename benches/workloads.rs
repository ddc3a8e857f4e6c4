//! The workloads of a folder, side by side with the peers that can run them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::measure::{Bench, Cost, print_heading};
use crate::{Args, Result};

/// The prototype takes hours on anything longer.
const PROTOTYPE_WORKLOAD: &str = "free-12";
/// A batch is timed on this many seconds of work.
const BATCH_SECONDS: f64 = 2.0;

struct Workload {
    name: String,
    sentences: PathBuf,
    grammar: PathBuf,
}

pub(crate) fn compare(bench: &Bench, folder: &Path, args: &Args) -> Result {
    print_heading("Side by side", &["workload", "ms", "MB", "peer", "its ms", "its MB", "times as fast"]);
    let mut batches = Vec::new();
    for workload in find(folder)? {
        let artifact = bench.compile(&workload.grammar)?.1;
        let (ours, counts) = bench.parse(&artifact, &workload.sentences, 1)?;
        if let Ok(expected) = fs::read_to_string(workload.sentences.with_extension("counts")) {
            check(&workload, "the expected counts", expected.lines().eq(&counts))?;
        }
        let peers = peers(bench, &workload, &counts, args)?;
        if peers.is_empty() {
            println!("| {} | {ours} | | | | |", workload.name);
        }
        for (peer, theirs) in peers {
            println!("| {} | {ours} | {peer} | {theirs} | {:.1} |", workload.name, theirs.seconds / ours.seconds);
        }
        batches.retain(|(other, ..): &(Workload, _, _)| other.grammar != workload.grammar);
        batches.push((workload, artifact, ours));
    }
    let cores = std::thread::available_parallelism()?.get();
    print_heading(
        "Batches",
        &["workload", "sentences", "ms, 1 job", "MB", &format!("ms, {cores} jobs"), "MB", "speed-up"],
    );
    for (workload, artifact, cost) in batches {
        let text = fs::read_to_string(&workload.sentences)?.repeat((BATCH_SECONDS / cost.seconds).ceil() as usize);
        let batch = bench.write("batch.txt", &text)?;
        let ((alone, counts), (together, parallel_counts)) =
            (bench.parse(&artifact, &batch, 1)?, bench.parse(&artifact, &batch, cores)?);
        check(&workload, "the counts of one job", counts == parallel_counts)?;
        println!(
            "| {} | {} | {alone} | {together} | {:.2} |",
            workload.name,
            counts.len(),
            alone.seconds / together.seconds
        );
    }
    Ok(())
}

fn find(folder: &Path) -> Result<Vec<Workload>> {
    let mut workloads = Vec::new();
    for entry in fs::read_dir(folder).map_err(|error| format!("cannot read {}: {error}", folder.display()))? {
        let sentences = entry?.path();
        let Some(name) = sentences.file_name().and_then(|name| name.to_str()?.strip_suffix(".txt")) else { continue };
        let grammar = folder.join(name.rsplit_once('-').map_or(name, |parts| parts.0)).with_extension("cp");
        workloads.extend(grammar.exists().then(|| Workload {
            name: name.to_owned(),
            sentences: sentences.clone(),
            grammar,
        }));
    }
    workloads.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(workloads)
}

fn peers(bench: &Bench, workload: &Workload, counts: &[String], args: &Args) -> Result<Vec<(&'static str, Cost)>> {
    let companion = |extension| Some(workload.grammar.with_extension(extension)).filter(|path| path.exists());
    let verdicts = || counts.iter().map(|count| count != "0");
    let mut peers = Vec::new();
    if let (Some(program), Some(rules)) = (&args.baseline, companion("rules")) {
        let (cost, output) =
            bench.fastest(|| bench.once(Command::new(program).arg(&rules), Some(&workload.sentences)))?;
        check(workload, "the baseline's counts", output.lines().eq(counts))?;
        peers.push(("baseline", cost));
    }
    if let (Some(python), Some(pgf)) = (&args.gf, companion("pgf")) {
        let script = bench.write("first_trees.py", include_str!("first_trees.py"))?;
        let (cost, output) = bench.fastest(|| {
            let (cost, output) = bench.once(Command::new(python).arg(&script).arg(&pgf), Some(&workload.sentences))?;
            let (verdicts, seconds) = output.trim_end().rsplit_once('\n').ok_or("GF gave no answers")?;
            Ok((Cost { seconds: seconds.parse()?, ..cost }, verdicts.to_owned()))
        })?;
        check(workload, "GF's verdicts", output.lines().map(|line| line == "parsed").eq(verdicts()))?;
        peers.push(("GF's C runtime", cost));
    }
    if let Some(program) = args.prototype.as_ref().filter(|_| workload.name == PROTOTYPE_WORKLOAD) {
        let mut total = Cost { seconds: 0.0, peak_bytes: 0 };
        for (sentence, verdict) in fs::read_to_string(&workload.sentences)?.lines().zip(verdicts()) {
            let (cost, output) =
                bench.once(Command::new(program).arg("-g").arg(&workload.grammar).args(["-t", sentence]), None)?;
            check(workload, "the prototype's verdicts", output.contains("Accepted!") == verdict)?;
            total = Cost { seconds: total.seconds + cost.seconds, peak_bytes: total.peak_bytes.max(cost.peak_bytes) };
        }
        peers.push(("OCaml prototype", total));
    }
    Ok(peers)
}

fn check(workload: &Workload, against: &str, agree: bool) -> Result {
    if agree { Ok(()) } else { Err(format!("on {}, the answers differ from {against}", workload.name).into()) }
}
