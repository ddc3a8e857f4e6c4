//! Loads a compiled grammar, parses a sentence, and walks the best trees of its forest.
//!
//! Run `cargo run -p idl-pmcfg-core --example walk` for a small grammar, or add `-- GRAMMAR.cpgf "SENTENCE"`.

use std::error::Error;

use idl_pmcfg_core::{Grammar, ParseOptions, Parser, Tree};

const SMALL_GRAMMAR: &[u8] = include_bytes!("../tests/artifacts/v1.cpgf");

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (bytes, text) = match &arguments[..] {
        [] => (SMALL_GRAMMAR.to_vec(), "Magna puellae videt templa."),
        [path, text] => (std::fs::read(path)?, text.as_str()),
        _ => return Err("expected a .cpgf file and a sentence".into()),
    };
    let grammar = Grammar::from_bytes(&bytes)?;
    let parser = Parser::new(&grammar, grammar.start().ok_or("the grammar has no start category")?)?;
    let parse = parser.parse(&parser.lexicon().tokenize(text), &ParseOptions::default());

    let count = parse.count().map_or("not known".to_owned(), |count| count.to_string());
    println!("{:?}. The number of parses is {count}.", parse.status());
    for tree in parse.trees().take(3) {
        println!("\n{} scores {:.2}", tree.term(), tree.score());
        print_constituents(&grammar, &tree);
    }
    Ok(())
}

fn print_constituents(grammar: &Grammar, tree: &Tree) {
    let mut unvisited = vec![(1, "root", tree.root())];
    while let Some((depth, role, constituent)) = unvisited.pop() {
        let category = &grammar[grammar[constituent.nonterminal()].category].name;
        let words: Vec<_> = constituent.words().into_iter().map(|word| tree.words()[word].form.as_str()).collect();
        println!("{}{role}: {category} = {}", "  ".repeat(depth), words.join(" "));
        for child in constituent.children().into_iter().rev() {
            unvisited.extend(child.constituent.map(|below| (depth + 1, child.argument.name.as_str(), below)));
        }
    }
}
