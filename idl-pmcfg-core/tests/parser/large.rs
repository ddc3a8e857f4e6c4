//! A large grammar is searched with more foresight than a small one, and must give the same parses.

use idl_pmcfg_core::{Grammar, ParseOptions, Parser};

use crate::random;

/// A count is `None` where copies pile up marks past a small budget.
fn counts(grammar: &Grammar, sentences: &[String]) -> Vec<Option<String>> {
    let (parser, mut options) = (Parser::new(grammar, grammar.start().unwrap()).unwrap(), ParseOptions::default());
    options.memory = 1 << 18;
    let count = |text: &String| parser.parse(&parser.lexicon().tokenize(text), &options).count();
    sentences.iter().map(|text| count(text).map(|count| count.to_string())).collect()
}

#[test]
fn rules_for_other_words_change_no_count() {
    let sentences: Vec<_> = random::written_sentences().into_iter().step_by(7).collect();
    let mut parsed = 0;
    for seed in 0..64 {
        let [small, large] = [1, 1_200].map(|ballast| counts(&random::grammar_with_ballast(seed, ballast), &sentences));
        for (sentence, pair) in sentences.iter().zip(small.into_iter().zip(large)) {
            if let (Some(small), Some(large)) = pair {
                assert_eq!(small, large, "seed {seed}: {sentence}");
                parsed += usize::from(small != "0");
            }
        }
    }
    assert!(parsed > 30, "only {parsed} sentences parse");
}
