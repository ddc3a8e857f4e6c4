//! Compiles the grammar, and lists its source files for `lib.rs` to embed.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use codespan_reporting::term::{self, termcolor::NoColor};
use compa_lower::MemoryLoader;

const FOLDER: &str = "grammar";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={FOLDER}");
    let mut loader = MemoryLoader::default();
    let mut table = String::new();
    for path in files_under(Path::new(FOLDER))? {
        let name = path.strip_prefix(FOLDER)?.to_string_lossy().replace('\\', "/");
        table += &format!(
            "({name:?}, include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {:?}))),\n",
            format!("/{FOLDER}/{name}")
        );
        loader = loader.with(&path, fs::read(&path)?);
    }

    let compilation = compa_lower::compile(&loader, &Path::new(FOLDER).join("latin.cp"));
    for diagnostic in &compilation.diagnostics {
        term::emit(&mut NoColor::new(io::stderr()), &term::Config::default(), &compilation.sources, diagnostic)?;
    }
    let artifact = compilation.grammar.ok_or("the Latin grammar has errors")?.to_bytes();

    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("latin.cpgf"), artifact)?;
    fs::write(out.join("sources.rs"), format!("&[\n{table}]"))?;
    Ok(())
}

/// Sorted, so that the build is reproducible.
fn files_under(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(files_under(&path)?);
        } else {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
