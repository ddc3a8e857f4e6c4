//! The crate's modules depend on each other one way.

use std::fs;
use std::path::{Path, PathBuf};

fn rust_files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| rust_files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.with_extension("rs")],
    }
}

#[test]
fn a_module_uses_only_those_that_lib_rs_declares_before_it() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let lib = fs::read_to_string(source.join("lib.rs")).unwrap();
    let declared =
        lib.lines().filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod ")?.strip_suffix(';'));
    let modules: Vec<&str> = declared.collect();
    assert!(modules.contains(&"chart"));
    for (rank, module) in modules.iter().enumerate() {
        for file in rust_files(&source.join(module)) {
            let text = fs::read_to_string(&file).unwrap();
            let is_top = file.ends_with("mod.rs") || file.parent() == Some(&source);
            for line in text.lines().filter(|line| !line.trim_start().starts_with("//")) {
                let reaches_root = line.contains("super::super") || is_top && line.starts_with("use super::");
                let mut used = line.split("crate::").skip(1).map(|path| path.split([':', ';']).next().unwrap());
                let is_in_order = used.all(|used| modules[..=rank].contains(&used));
                assert!(is_in_order && !reaches_root, "{}: {line}", file.display());
            }
        }
    }
}
