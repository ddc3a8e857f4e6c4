//! The time from an edit of the Latin grammar to its diagnostics from `compa lsp`.

#[path = "../tests/lsp/client.rs"]
mod client;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use client::Client;
use serde_json::json;

use crate::Result;
use crate::measure::{Bench, Cost, print_heading};

pub(crate) fn report(bench: &Bench) -> Result {
    print_heading("One edit", &["folder of the Latin grammar", "files", "median, ms", "slowest, ms"]);
    let grammar = Path::new(env!("CARGO_MANIFEST_DIR")).join("../compa-latin/grammar").canonicalize()?;
    for folder in ["syntax", "morphology", "lexicon/verbs"] {
        let mut times = Vec::new();
        for entry in fs::read_dir(grammar.join(folder))? {
            times.push(edit(bench, entry?.path())?.seconds * 1e3);
        }
        times.sort_by(f64::total_cmp);
        println!("| `{folder}` | {} | {:.0} | {:.0} |", times.len(), times[times.len() / 2], times[times.len() - 1]);
    }
    Ok(())
}

/// Adds a rule with an unknown name, another each time, and waits for the error.
fn edit(bench: &Bench, path: PathBuf) -> Result<Cost> {
    let (text, uri) =
        (fs::read_to_string(&path)?, format!("file://{}", path.display().to_string().replace('%', "%25")));
    let body = text.trim_end().strip_suffix('}').ok_or("a file of the grammar does not end in `}`")?;
    let mut client = Client::start(&mut Command::new(&bench.compa));
    client.request("initialize", json!({ "capabilities": {} }));
    client.notify("textDocument/didOpen", json!({ "textDocument": { "uri": uri, "version": 0, "text": text } }));
    client.receive();
    let mut version = 0;
    let fastest = bench.fastest(|| {
        version += 1;
        let changes = json!([{ "text": format!("{body} lin added (head : S) : S = unknown{version}; }}") }]);
        let start = Instant::now();
        let document = json!({ "uri": uri, "version": version });
        client.notify("textDocument/didChange", json!({ "textDocument": document, "contentChanges": changes }));
        let found =
            std::iter::repeat_with(|| client.receive()["params"].take()).find(|found| found["version"] == version);
        let cost = Cost { seconds: start.elapsed().as_secs_f64(), peak_bytes: 0 };
        match found.as_ref().and_then(|found| found["diagnostics"].as_array()).map(Vec::as_slice) {
            Some([only]) if only["message"].to_string().contains(&format!("unknown{version}")) => Ok((cost, ())),
            _ => Err(format!("{} has other diagnostics than the one expected", path.display()).into()),
        }
    });
    Ok(fastest?.0)
}
