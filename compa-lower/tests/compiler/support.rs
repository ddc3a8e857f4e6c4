//! Compiles sources that are held in memory, and looks at the result.

use codespan_reporting::term;
use compa_lower::{Compilation, MemoryLoader, compile};
use idl_pmcfg_core::{Grammar, Model, ParseOptions, Parser};

/// The modules of a small language of our own, which use each construct of GF that lexica do.
pub(crate) const GF_MODULES: [(&str, &str); 9] = [
    ("lib/Kinds.gf", include_str!("gf/Kinds.gf")),
    ("lib/Words.gf", include_str!("gf/Words.gf")),
    ("lib/Base.gf", include_str!("gf/Base.gf")),
    ("lib/Diff.gf", include_str!("gf/Diff.gf")),
    ("lib/KindsShared.gf", include_str!("gf/KindsShared.gf")),
    ("toy/DiffToy.gf", include_str!("gf/DiffToy.gf")),
    ("toy/KindsToy.gf", include_str!("gf/KindsToy.gf")),
    ("toy/ParadigmsToy.gf", include_str!("gf/ParadigmsToy.gf")),
    ("toy/WordsToy.gf", include_str!("gf/WordsToy.gf")),
];

pub(crate) fn with_gf() -> MemoryLoader {
    GF_MODULES.iter().fold(MemoryLoader::default(), |files, (path, text)| files.with(path, *text))
}

/// Compiles the declarations in `body` as the main file, beside `files`.
pub(crate) fn compile_among(files: MemoryLoader, body: &str) -> Compilation {
    compile(&files.with("main.cp", format!("concrete G = {{{body}}}\n")), "main.cp".as_ref())
}

pub(crate) fn compile_body(body: &str) -> Compilation {
    compile_among(MemoryLoader::default(), body)
}

#[track_caller]
pub(crate) fn accepted(compilation: Compilation) -> Grammar {
    assert!(compilation.grammar.is_some(), "{}", report(&compilation));
    compilation.grammar.unwrap()
}

#[track_caller]
pub(crate) fn grammar(body: &str) -> Grammar {
    accepted(compile_body(body))
}

/// The diagnostics, each with its lines of source.
pub(crate) fn report(compilation: &Compilation) -> String {
    let mut text = term::termcolor::NoColor::new(Vec::new());
    for diagnostic in &compilation.diagnostics {
        term::emit(&mut text, &term::Config::default(), &compilation.sources, diagnostic).unwrap();
    }
    String::from_utf8(text.into_inner()).unwrap().replace("\\main", "/main")
}

pub(crate) fn messages(compilation: &Compilation) -> String {
    compilation.diagnostics.iter().map(|diagnostic| format!("{}\n", diagnostic.message)).collect()
}

/// The file of a model that has learnt nothing.
pub(crate) fn model() -> Vec<u8> {
    let grammar = grammar("lincat S = Set; lin a : S = \"a\";");
    Model::train(&Parser::new(&grammar, grammar.start().unwrap()).unwrap(), &[], |_| ()).to_bytes()
}

/// How many parses a sentence has.
pub(crate) fn count(grammar: &Grammar, sentence: &str) -> u64 {
    let parser = Parser::new(grammar, grammar.start().unwrap()).unwrap();
    let parse = parser.parse(&parser.lexicon().tokenize(sentence), &ParseOptions::default());
    parse.count().unwrap().to_u64().unwrap()
}

/// Checks that the first sentences have one parse each, and the others none.
#[track_caller]
pub(crate) fn assert_language(grammar: &Grammar, parsed: &[&str], rejected: &[&str]) {
    let expected = parsed.iter().map(|sentence| (sentence, 1)).chain(rejected.iter().map(|sentence| (sentence, 0)));
    for (sentence, parses) in expected {
        assert_eq!(count(grammar, sentence), parses, "parses of {sentence:?}");
    }
}

/// The forms of a word, with `|` between its entries.
pub(crate) fn forms(grammar: &Grammar, name: &str) -> String {
    let entries = grammar.entries().filter(|(_, entry)| grammar[entry.function].name == name);
    let spell = |(id, _)| grammar.forms(id).map(|(_, form)| form).collect::<Vec<_>>().join(", ");
    entries.map(spell).collect::<Vec<_>>().join(" | ")
}

/// The param values of a word's entries.
pub(crate) fn features(grammar: &Grammar, name: &str) -> String {
    let entries = grammar.entries().filter(|(_, entry)| grammar[entry.function].name == name);
    let values = entries.map(|(_, entry)| &grammar[entry.result]).flat_map(|result| {
        result
            .values
            .iter()
            .zip(&grammar[result.category].params)
            .map(|(&value, param)| &*param.values[value as usize].name)
    });
    values.collect::<Vec<_>>().join(", ")
}
