//! The benchmark: times whole runs of `compa` and of its peers, checks their answers, and prints Markdown tables.
//! `docs/performance.md` has the command.

mod corrections;
mod edits;
mod gf;
mod growth;
mod latin;
mod measure;
mod python;
mod workloads;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

#[derive(Parser)]
#[command(bin_name = "cargo bench -p compa-cli --")]
struct Args {
    /// A folder with NAME.cp, NAME-NN.txt and, where they are known, the counts in NAME-NN.counts
    workloads: Option<PathBuf>,
    /// A program that takes NAME.rules and prints the count of each sentence on its standard input
    #[arg(long, value_name = "PROGRAM")]
    baseline: Option<PathBuf>,
    /// A Python that has GF's C runtime, the package pgf; it runs where there is a NAME.pgf
    #[arg(long, value_name = "PYTHON")]
    gf: Option<PathBuf>,
    /// The OCaml prototype; it runs on free-12
    #[arg(long, value_name = "PROGRAM")]
    prototype: Option<PathBuf>,
    /// A checkout of GF's Resource Grammar Library, whose LangLat and LangEng are compiled
    #[arg(long, value_name = "FOLDER")]
    rgl: Option<PathBuf>,
    /// A folder with sentences for those, in LangLat.jsonl and LangEng.jsonl; without it they are generated
    #[arg(long, value_name = "FOLDER", requires = "rgl")]
    rgl_sentences: Option<PathBuf>,
    /// Treebanks whose text the Latin grammar is to parse
    #[arg(long, value_name = "FILE.conllu", num_args = 1..)]
    latin: Vec<PathBuf>,
    /// An earlier build of compa; it runs on those
    #[arg(long, value_name = "PROGRAM")]
    earlier: Option<PathBuf>,
    /// A Python that has the package compa; it annotates their text as one book
    #[arg(long, value_name = "PYTHON", requires = "latin")]
    python: Option<PathBuf>,
    /// The build to time in place of this one
    #[arg(long, value_name = "PROGRAM")]
    compa: Option<PathBuf>,
    /// How often to run each command; the fastest run counts
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..))]
    runs: u16,
    /// Leave out the tables of growth
    #[arg(long)]
    no_growth: bool,
    /// Cargo passes this, unless it only wants to see that the benchmark starts
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> ExitCode {
    match run(Args::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(mut args: Args) -> Result {
    if !args.bench {
        return Ok(());
    }
    // Cargo starts a benchmark in its package's folder, and paths are meant from where the command was typed.
    let typed_in = PathBuf::from(std::env::var_os("PWD").unwrap_or_default());
    let Args { workloads, baseline, gf, prototype, rgl, rgl_sentences, latin, earlier, python, compa, .. } = &mut args;
    let given = [workloads, baseline, gf, prototype, rgl, rgl_sentences, earlier, python, compa];
    for path in given.into_iter().flatten().chain(latin) {
        if typed_in.join(&path).exists() {
            *path = typed_in.join(&path);
        }
    }
    let bench =
        measure::Bench::new(args.compa.as_deref().unwrap_or(Path::new(env!("CARGO_BIN_EXE_compa"))), args.runs)?;
    if let Some(folder) = &args.workloads {
        workloads::compare(&bench, folder, &args)?;
    }
    if let Some(checkout) = &args.rgl {
        gf::report(&bench, checkout, args.rgl_sentences.as_deref())?;
    }
    if !args.latin.is_empty() {
        latin::report(&bench, &args.latin, args.earlier.as_deref())?;
        corrections::report(&bench, &args.latin)?;
    }
    if let Some(python) = &args.python {
        python::report(&bench, &args.latin, python)?;
    }
    edits::report(&bench)?;
    if args.no_growth { Ok(()) } else { growth::report(&bench) }
}
