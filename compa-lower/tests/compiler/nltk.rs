//! The files that NLTK reads, and those that it prints.

use compa_lower::{Compilation, MemoryLoader, compile};

use crate::support::*;

fn compile_as(name: &str, source: &str) -> Compilation {
    compile(&MemoryLoader::default().with(name, source), name.as_ref())
}

/// Checks that a grammar draws no warning, as a misread name would, and that it has each sentence once.
#[track_caller]
fn assert_reads(source: &str, sentences: &[&str]) {
    let compilation = compile_as("g.cfg", source);
    assert_eq!(report(&compilation), "");
    assert_language(&accepted(compilation), sentences, &[]);
}

#[test]
fn every_ending_is_known_in_any_case() {
    for name in ["g.cfg", "g.pcfg", "G.PCFG", "g.Fcfg"] {
        assert_language(&accepted(compile_as(name, "S -> 'yes' [0.7] | 'no' [0.3]")), &["no"], &["maybe"]);
        let included = compile_among(MemoryLoader::default(), &format!("include \"{name}\";"));
        assert!(messages(&included).contains("cannot be included"));
    }
}

#[test]
fn a_feature_grammar_gets_one_error() {
    for rule in [
        "S -> N[AGR=[PER=3, NUM=?n]] V[AGR=?a]",
        "S[+INV] -> V[-AUX] N",
        "S/?gap -> N VP/?gap",
        "[CAT=s] -> [CAT=n]",
        "S[SEM=<?v(?n)>] -> N[] 'x'",
    ] {
        for name in ["g.fcfg", "g.cfg"] {
            let found = messages(&compile_as(name, &format!("% start S\n{rule}\n{rule}\n")));
            assert_eq!(found, "this is a feature grammar, and those are not read\n", "{rule}");
        }
    }
    assert_eq!(messages(&compile_as("g.cfg", "S -> A[0,5] | 'b'\nA -> 'a' [p=1]")), "this is not a weight\n".repeat(2));
    assert_reads("S -> '[NUM=sg]' A[0.5] # N[NUM=sg]\nA -> 'a'", &["[NUM=sg] a"]);
}

#[test]
fn a_name_with_a_rule_may_be_made_of_any_signs() {
    let names = "WP$ -NONE- -LRB- NP-SBJ=2 ADVP|PRT S+VP NP^<S> VP|<,-''-.>^<S> @NP->_DT X@$@Y N' S[dcl] (S\\NP)/NP \
                 , . : $ `` '' ' $( ( ) * -- BEZ* ? %";
    for name in names.split_whitespace() {
        assert_reads(&format!("S -> {name} A {name} | A\n{name} -> 'x' [0.5]\nA -> 'a'"), &["x a x", "a"]);
        assert_reads(&format!("A -> 'a'\n{name} -> A\n%start {name}\n"), &["a"]);
    }
}

#[test]
fn operators_and_comments_survive_beside_treebank_names() {
    assert_reads("S -> {WP$, -NONE-*}|(S+V|@1) 'z'\nWP$->'w'\n-NONE- -> 'n'\nS+V->'v'\n@1->'o'", &["n w n", "o z"]);
    assert_reads("# prices\nS -> # CD$ | CD$\n  # -> '#'\n# CD$ -> 'no'\n#S -> 'no'\nCD$ -> '5'", &["# 5", "5"]);
    assert_reads("S -> 'a' # 'b'\n# -> '#'", &["a"]);
}

#[test]
fn escapes_count_only_where_nltk_could_not_read_the_file() {
    assert_reads(r"S -> '\' | '1\\2' | '\x41'", &[r"\", r"1\\2", r"\x41"]);
    let printed = r#"S -> 'd\'or' | "\"" | '1\\/2' | '\xe6\u0101' | 'e\U00000304' | '3\/4' | '\xg'"#;
    assert_reads(printed, &["d'or", "\"", r"1\/2", "æā", "ē", r"3\/4", r"\xg"]);
}

#[test]
fn a_printed_grammar_names_its_start() {
    assert_reads("Grammar with 2 productions (start state = S)\n    A -> 'a' [1.0]\n    S -> A A [1e-05]\n", &["a a"]);
}

#[test]
fn a_backslash_joins_lines() {
    assert_reads("S -> A \\  \n A | 'New \\\n  York' | \\\n\nA -> 'a' \\\n\n 'b' \\", &["a b a b", "New York", ""]);
}

#[test]
fn a_slip_among_treebank_names_is_the_only_error() {
    let found = messages(&compile_as("g.cfg", "S -> WP$ , WP$ ;\nWP$ -> 'whose'\n, -> ','"));
    assert_eq!(found, "expected a category, a quoted terminal, `|`, `||` or a weight, found `;`\n");
}
