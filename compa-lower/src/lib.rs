//! Compiles COMPĀ grammars to IDL-PMCFG.
//!
//! ```
//! use compa_lower::{MemoryLoader, compile};
//!
//! let files = MemoryLoader::default().with("ave.cp", r#"
//!     concrete Ave = {
//!       lincat S = { s : Set };
//!       lin ave : S = { s = "ave" || "Caesar" };
//!     }"#);
//! let compilation = compile(&files, "ave.cp".as_ref());
//! assert_eq!(compilation.grammar.unwrap().rules().len(), 1);
//! ```

mod categories;
mod cfg;
mod conditions;
mod eval;
mod exprs;
mod inhabitants;
#[doc(hidden)]
pub mod inspection;
mod instances;
mod layout;
pub mod limits;
mod load;
mod lower;
mod reach;
mod schedule;
mod settings;
mod sources;
mod tags;
mod terms;
mod waste;

use std::path::Path;

use codespan_reporting::diagnostic::Severity;
pub use compa_syntax::{Decoded, Diagnostic, decode};
use idl_pmcfg_core::Grammar;
use load::Loader;
pub use sources::{MAX_SOURCE_BYTES, MemoryLoader, Progress, SourceKind, SourceLoader, Sources};
pub use tags::PARTS_OF_SPEECH;

/// Holds the recursion that the [`limits`] allow, also in a build without optimisation.
const STACK_BYTES: usize = 64 << 20;
const MOST_THREADS: usize = 4;
/// Past this many errors, or as many warnings, the rest are only counted.
const MOST_DIAGNOSTICS: usize = 500;

/// The outcome of [`compile`].
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Compilation {
    /// The grammar, unless there was an error.
    pub grammar: Option<Grammar>,
    /// Errors and warnings, in the order of the sources. One that concerns no place has no label.
    pub diagnostics: Vec<Diagnostic>,
    /// The files that were read.
    pub sources: Sources,
}

/// Compiles the file at `path` as its [`SourceKind`], with all that it includes. It works on threads of its own.
pub fn compile(loader: &dyn SourceLoader, path: &Path) -> Compilation {
    run(loader, path, Reads::Everything)
}

/// Like [`compile`], but leaves out the model that the grammar's flags name. Training makes that file, so it may be
/// missing or damaged.
pub fn compile_without_model(loader: &dyn SourceLoader, path: &Path) -> Compilation {
    run(loader, path, Reads::NoModel)
}

/// Like [`compile`], but a `.gf` file gives only its words, as it does to a plain `include`.
pub fn compile_words(loader: &dyn SourceLoader, path: &Path) -> Compilation {
    run(loader, path, Reads::NoGfRules)
}

#[derive(Clone, Copy, PartialEq)]
enum Reads {
    Everything,
    NoModel,
    NoGfRules,
}

fn run(loader: &dyn SourceLoader, path: &Path, reads: Reads) -> Compilation {
    let mut compilation = Compilation::default();
    let Compilation { grammar, diagnostics, sources } = &mut compilation;
    match pool() {
        Ok(pool) => *grammar = pool.install(|| translate(loader, path, reads, sources, diagnostics)),
        Err(error) => diagnostics.push(error),
    }
    arrange(diagnostics);
    compilation
}

fn translate(
    files: &dyn SourceLoader,
    path: &Path,
    reads: Reads,
    sources: &mut Sources,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Grammar> {
    let mut loader = Loader::new(files, sources, diagnostics);
    if SourceKind::of(path) == Some(SourceKind::Cfg) {
        let file = loader.main_text(path)?;
        let (grammar, found) = cfg::lower(&path.file_stem().unwrap_or_default().to_string_lossy(), sources.text(file));
        diagnostics.extend(found);
        return grammar;
    }
    let (program, found) = compa_types::check(&loader.load(path, reads != Reads::NoGfRules)?);
    diagnostics.extend(found);
    lower::lower(&program, Some(files), reads != Reads::NoModel, sources, diagnostics)
}

/// Threads with a stack for the compiler.
fn pool() -> Result<rayon::ThreadPool, Diagnostic> {
    let pool = |threads| rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES).build();
    let threads = std::thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS);
    let failure = |error| Diagnostic::error().with_message(format!("cannot start a thread: {error}"));
    pool(threads).or_else(|_| pool(1)).map_err(failure)
}

fn has_errors(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(|diagnostic| diagnostic.severity >= Severity::Error)
}

/// Sorts diagnostics by place, and drops repeats and floods.
fn arrange(diagnostics: &mut Vec<Diagnostic>) {
    diagnostics.sort_by_key(|diagnostic| diagnostic.labels.first().map(|label| (label.file_id, label.range.start)));
    diagnostics.dedup();
    for (severity, noun) in [(Severity::Warning, "warnings"), (Severity::Error, "errors")] {
        let mut count = 0;
        diagnostics.retain(|diagnostic| {
            count += usize::from(diagnostic.severity == severity);
            diagnostic.severity != severity || count <= MOST_DIAGNOSTICS
        });
        if count > MOST_DIAGNOSTICS {
            let message = format!("{} more {noun} are not shown", count - MOST_DIAGNOSTICS);
            diagnostics.push(Diagnostic::new(severity).with_message(message));
        }
    }
}
