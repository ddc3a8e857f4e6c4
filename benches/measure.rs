//! Runs a command and takes its time and its peak memory.

use std::fmt;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use tempfile::TempDir;
use wait4::Wait4;

use crate::Result;

pub(crate) struct Bench {
    pub(crate) compa: PathBuf,
    runs: u16,
    scratch: TempDir,
}

#[derive(Clone, Copy)]
pub(crate) struct Cost {
    pub(crate) seconds: f64,
    pub(crate) peak_bytes: u64,
}

impl fmt::Display for Cost {
    /// Two cells of a table.
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:.1} | {}", self.seconds * 1e3, self.peak_bytes.div_ceil(1_000_000))
    }
}

impl Bench {
    pub(crate) fn new(compa: &Path, runs: u16) -> Result<Self> {
        Ok(Self { compa: compa.to_owned(), runs, scratch: TempDir::new()? })
    }

    pub(crate) fn write(&self, name: &str, text: &str) -> Result<PathBuf> {
        let path = self.scratch.path().join(name);
        fs::write(&path, text)?;
        Ok(path)
    }

    /// The cost and the output of one run. Exit status 1 only means that a sentence did not parse.
    pub(crate) fn once(&self, command: &mut Command, input: Option<&Path>) -> Result<(Cost, String)> {
        let output = self.scratch.path().join("output");
        let input = input.map(File::open).transpose()?.map_or(Stdio::null(), Stdio::from);
        command.stdin(input).stdout(File::create(&output)?);
        let start = Instant::now();
        let usage = command.spawn().map_err(|error| format!("cannot start {command:?}: {error}"))?.wait4()?;
        let cost = Cost { seconds: start.elapsed().as_secs_f64(), peak_bytes: usage.rusage.maxrss };
        match usage.status.code() {
            Some(0 | 1) => Ok((cost, fs::read_to_string(output)?)),
            _ => Err(format!("{command:?} failed: {}", usage.status).into()),
        }
    }

    /// The fastest of several runs.
    pub(crate) fn fastest<T>(&self, mut run: impl FnMut() -> Result<(Cost, T)>) -> Result<(Cost, T)> {
        (1..self.runs)
            .try_fold(run()?, |best, _| run().map(|next| if next.0.seconds < best.0.seconds { next } else { best }))
    }

    pub(crate) fn compile(&self, source: &Path) -> Result<(Cost, PathBuf)> {
        let artifact = self.scratch.path().join(source.with_extension("cpgf").file_name().unwrap_or_default());
        let mut command = Command::new(&self.compa);
        command.arg("compile").arg(source).arg("-o").arg(&artifact);
        Ok((self.fastest(|| self.once(&mut command, None))?.0, artifact))
    }

    /// Finds the count and the first tree of each sentence, and gives the counts.
    pub(crate) fn parse(&self, grammar: &Path, sentences: &Path, jobs: usize) -> Result<(Cost, Vec<String>)> {
        let mut command = Command::new(&self.compa);
        command.arg("parse").arg(grammar).args(["--format", "json", "--max-trees", "1", "--jobs", &jobs.to_string()]);
        let (cost, output) = self.fastest(|| self.once(&mut command, Some(sentences)))?;
        let count = |line: &str| -> Result<String> {
            let result: serde_json::Value = serde_json::from_str(line)?;
            match result["count"].as_str() {
                Some(count) if count == "0" || result["trees"][0]["term"].is_string() => Ok(count.to_owned()),
                _ => Err(format!("no count or no tree for {}", result["sentence"]).into()),
            }
        };
        Ok((cost, output.lines().map(count).collect::<Result<_>>()?))
    }
}

pub(crate) fn print_heading(title: &str, columns: &[&str]) {
    println!("\n### {title}\n\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}
