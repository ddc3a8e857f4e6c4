//! However a grammar is laid out, formatting keeps its text and its meaning, and a second run changes nothing.
//!
//! The grammars are the project's own, and those in the folder that `COMPA_GRAMMARS` names.

use std::path::{Path, PathBuf};
use std::{env, fs};

use compa_fmt::format;
use compa_lower::{MemoryLoader, compile_without_model};
use compa_syntax::Dialect;
use compa_syntax::tokens::{Token, Tokens};
use fastrand::Rng;

const GAPS: [&str; 9] =
    [" ", "\t  ", "\n", "\n\n\n      ", "\u{a0}", " -- a {- remark\n", "\n-- \"ā\n\n", " {- -- -}", " {- a\n  b -}\n"];

fn own(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)
}

fn grammars(folder: &Path) -> Vec<(PathBuf, String)> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "cp"));
    paths.sort();
    assert!(!paths.is_empty(), "{} has no grammars", folder.display());
    paths.into_iter().map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

/// The same tokens with other gaps between them. A share of the gaps is more than one space, from none to all.
fn scrambled(text: &str, rng: &mut Rng) -> String {
    let share = [0.0, 0.03, 0.3, 1.0][rng.usize(..4)];
    let mut gap = || if rng.f32() < share { GAPS[rng.usize(..GAPS.len())] } else { " " };
    let tokens = Tokens::new(text, Dialect::Compa).all.into_iter().map(|(start, _, end)| &text[start..end]);
    [""].into_iter().chain(tokens).flat_map(|token| [token, gap()]).collect()
}

#[track_caller]
fn formatted(text: &str, name: &str) -> String {
    let once = format(text.as_bytes()).unwrap_or_else(|error| panic!("{name}: {error}\n{text}"));
    assert_eq!(format(once.as_bytes()).as_ref(), Ok(&once), "{name} changes again:\n{once}");
    fn tokens(text: &str) -> Vec<Token<'_>> {
        Tokens::new(text, Dialect::Compa).all.into_iter().map(|spanned| spanned.1).collect()
    }
    assert!(tokens(text) == tokens(&once), "{name} has other tokens:\n{once}");
    let ink = |text: &str| text.split_whitespace().collect::<String>();
    assert!(ink(text) == ink(&once), "{name} has other comments:\n{once}");
    once
}

/// All of the compiled grammar but the lines of its functions.
fn meaning(files: &MemoryLoader, path: &Path, text: &str) -> String {
    let compilation = compile_without_model(&files.clone().with(path, text), path);
    let grammar = compilation.grammar.unwrap_or_else(|| panic!("{}: {:?}", path.display(), compilation.diagnostics));
    format!("{grammar:?}").split("line: ").map(|part| part.trim_start_matches(char::is_numeric)).collect()
}

#[test]
fn formatting_is_idempotent_and_keeps_the_compiled_grammar() {
    let folders = ["tests/formatting", "../examples", "../tests/grammars"].map(own);
    let folders = folders.into_iter().chain(env::var_os("COMPA_GRAMMARS").map(PathBuf::from));
    let all: Vec<_> = folders.flat_map(|folder| grammars(&folder)).collect();
    // One of the tests' grammars includes an example as its neighbour.
    let names = all.iter().map(|(path, text)| (Path::new(path.file_name().unwrap()), text));
    let files = names.clone().fold(MemoryLoader::default(), |files, (name, text)| files.with(name, &**text));
    for (path, text) in names {
        let expected = meaning(&files, path, text);
        let rounds = if path == Path::new("forms.cp") { 200 } else { 6 };
        for seed in 0..rounds {
            let name = format!("{} with seed {seed}", path.display());
            let source = if seed == 0 { text.clone() } else { scrambled(text, &mut Rng::with_seed(seed)) };
            assert!(meaning(&files, path, &formatted(&source, &name)) == expected, "{name} compiles otherwise");
        }
    }
}

#[test]
fn the_rules_of_latin_keep_their_text_in_any_layout() {
    for (seed, (path, text)) in (0..).zip(grammars(&own("../compa-latin/grammar/syntax"))) {
        formatted(&scrambled(&text, &mut Rng::with_seed(seed)), &path.display().to_string());
    }
}
