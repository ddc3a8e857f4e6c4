//! How time and memory grow with the sentence, the lexicon and the source, on grammars that are made here.

use std::fmt::Write;

use crate::Result;
use crate::measure::{Bench, Cost, print_heading};

struct Language {
    name: &'static str,
    /// The sections of a grammar.
    source: &'static str,
    lengths: [usize; 3],
    sentence: fn(usize) -> String,
}

const LANGUAGES: [Language; 4] = [
    Language {
        name: "all binary trees, context-free",
        source: r#"lincat S = { s : Set };
                   lin leaf : S = { s = "a" }; fork (l : S) (r : S) : S = { s = l.s ++ r.s };"#,
        lengths: [100, 200, 400],
        sentence: |length| "a ".repeat(length),
    },
    Language {
        name: "aⁿbⁿcⁿ",
        source: r#"lincat S = { s : Set }; Rows = { a : Set; b : Set; c : Set };
                   lin empty : Rows = { a = []; b = []; c = [] };
                       grow (r : Rows) : Rows = { a = "a" ++ r.a; b = "b" ++ r.b; c = "c" ++ r.c };
                       line (r : Rows) : S = { s = r.a ++ r.b ++ r.c };"#,
        lengths: [225, 450, 900],
        sentence: |length| ["a ", "b ", "c "].map(|word| word.repeat(length / 3)).concat(),
    },
    Language {
        name: "ww by copying",
        source: r#"lincat S = { s : Set }; Half = { s : Set };
                   lin empty : Half = { s = [] }; grow (h : Half) : Half = { s = ("a" \/ "b") ++ h.s };
                       double (h : Half) : S = { s = h.s ++ h.s };"#,
        lengths: [226, 450, 900],
        sentence: doubled,
    },
    Language {
        name: "ww with two fields",
        source: r#"lincat S = { s : Set }; Halves = { l : Set; r : Set };
                   lin empty : Halves = { l = []; r = [] };
                       growA (h : Halves) : Halves = { l = "a" ++ h.l; r = "a" ++ h.r };
                       growB (h : Halves) : Halves = { l = "b" ++ h.l; r = "b" ++ h.r };
                       line (h : Halves) : S = { s = h.l ++ h.r };"#,
        lengths: [226, 450, 900],
        sentence: doubled,
    },
];

const CLAUSES: &str = r#"
    param Case = Nom | Gen | Acc; Number = Sg | Pl;
    lincat S = { s : Set }; N = { s : Number => Case => Set }; NP = { s : Case => Set };
    oper noun : Set -> N = \stem -> {
      s = table Number [table Case [stem + "us"; stem + "i"; stem + "um"]; table Case [stem + "i"; stem + "orum"; stem + "os"]]
    };
    lin use (head : N) : NP = for n : Number do { s = head.s ! n };
        own (head : NP) (nmod : NP) : NP = { s = \\c : Case => head.s ! c || nmod.s ! Gen };
        see (nsubj : NP) (obj : NP) : S = { s = nsubj.s ! Nom || obj.s ! Acc || "videt" };
"#;
const SMALL_LEXICON: usize = 1000;
const LEXICON_SENTENCES: usize = 5000;

fn doubled(length: usize) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    (0..length / 2).map(|_| if random.bool() { "a " } else { "b " }).collect::<String>().repeat(2)
}

pub(crate) fn report(bench: &Bench) -> Result {
    let compile =
        |sections: &str| bench.compile(&bench.write("growth.cp", &format!("concrete Growth = {{ {sections} }}"))?);
    let parse = |grammar: &std::path::Path, sentences: &str| -> Result<Cost> {
        let (cost, counts) = bench.parse(grammar, &bench.write("growth.txt", sentences)?, 1)?;
        if counts.iter().all(|count| count != "0") { Ok(cost) } else { Err("a sentence did not parse".into()) }
    };

    print_heading("Length of the sentence", &["language", "words", "ms", "MB"]);
    for language in LANGUAGES {
        let grammar = compile(language.source)?.1;
        for length in language.lengths {
            println!("| {} | {length} | {} |", language.name, parse(&grammar, &(language.sentence)(length))?);
        }
    }

    let sentence = |index: usize| {
        let [a, b, c, d, e] = [1, 3, 7, 11, 13].map(|step| index * step % SMALL_LEXICON);
        format!("w{a}i w{b}us w{c}orum videt w{d}um w{e}i\n")
    };
    let sentences: String = (0..LEXICON_SENTENCES).map(sentence).collect();
    print_heading("Size of the lexicon", &["entries", "compile, ms", "MB", "open, ms", "MB", "µs a sentence"]);
    for entries in [1, 10, 100].map(|factor| factor * SMALL_LEXICON) {
        let mut source = CLAUSES.to_owned();
        (0..entries).try_for_each(|index| writeln!(source, r#"w{index} : N = noun "w{index}";"#))?;
        let (compiling, grammar) = compile(&source)?;
        let (opening, parsing) = (parse(&grammar, &sentence(0))?, parse(&grammar, &sentences)?);
        let each = 1e6 * (parsing.seconds - opening.seconds) / LEXICON_SENTENCES as f64;
        println!("| {entries} | {compiling} | {opening} | {each:.0} |");
    }

    print_heading("Number of rules", &["lins", "compile, ms", "MB"]);
    for lins in [1000, 10_000] {
        let mut source = format!(r#"{CLAUSES} word : N = noun "w";"#);
        for index in 0..lins {
            writeln!(source, r#"f{index} (head : NP) (obl : N) : NP = for n : Number do"#)?;
            writeln!(source, r#"  {{ s = \\c : Case => head.s ! c || `("p{index}" ++ obl.s ! n ! Acc) }};"#)?;
        }
        println!("| {lins} | {} |", compile(&source)?.0);
    }
    Ok(())
}
