//! The CoNLL-U reader, on good, bad and random input.

use compa_treebank::{Evaluation, Input, MAX_LINES, Reader, discontinuous_arcs, read};
use idl_pmcfg_core::grammar::{Category, Forms, Function, GrammarBuilder, Label, Settings};
use idl_pmcfg_core::{Grammar, ParseOptions, Parser};

const SAMPLE: &str = "\
# sent_id = 1
# text = Arma virumque canō.
1\tArma\tarma\tNOUN\tn\tCase=Acc|Number=Plur\t4\tobj\t_\t_
2-3\tvirumque\t_\t_\t_\t_\t_\t_\t_\t_
2\tvirum\tvir\tNOUN\t_\t_\t1\tconj\t_\t_
3\tque\tque\tCCONJ\t_\t_\t2\tcc\t_\t_
4\tcanō\tcano\tVERB\t_\t_\t0\troot\t_\tSpaceAfter=No
5\t.\t.\tPUNCT\t_\t_\t4\tpunct\t_\t_

";

fn grammar() -> Grammar {
    let mut builder = GrammarBuilder::new("G");
    let category = builder.category(Category::new("S", vec![Label::new("s")], Vec::new()));
    let function = builder.function(Function::new("word", Vec::new(), category));
    let (result, mut forms) = (builder.nonterminal(category, Vec::new()), Forms::default());
    ["Arma", "virum", "-que", "canō"].into_iter().for_each(|form| forms.push(0, form));
    builder.entry(function, result, &forms);
    let mut settings = Settings::default();
    (settings.punctuation, settings.enclitics) = (".".to_owned(), vec!["que".to_owned()]);
    builder.finish(settings).unwrap()
}

#[test]
fn what_is_read_is_written_back() {
    let treebank = read(&SAMPLE.repeat(2)).unwrap();
    assert_eq!(treebank.iter().map(ToString::to_string).collect::<String>(), SAMPLE.repeat(2));
    assert_eq!(treebank[0].comment("text"), Some(&*treebank[0].text()));
}

#[test]
fn spaces_for_tabs_and_empty_nodes_are_passed_over() {
    let with_empty_node = SAMPLE.replace("5\t.", "4.1\tsum\t_\t_\t_\t_\t_\t_\t4:cop\t_\n5\t.");
    for text in [SAMPLE.replace('\t', "   "), with_empty_node, SAMPLE.replace("\n1\t", "\n\n1\t")] {
        assert_eq!(read(&text), read(SAMPLE));
    }
}

#[test]
fn a_fault_is_named_with_its_line() {
    for (old, new, message) in [
        ("\tn\t", "\t", "line 3: expected 10 columns with tabs between them, found 9"),
        ("3\tque", "4\tque", "line 6: expected the id 3, found `4`; one blank line ends each sentence"),
        ("3\tque", "c\tque", "line 6: `c` is not a word id"),
        ("\t4\tobj", "\tx\tobj", "line 3: the head `x` is not a number"),
        ("\t4\tobj", "\t6\tobj", "line 3: the head 6 is past the last word, 5"),
        ("2-3", "2-1", "line 4: the token `2-1` must hold two or more words that no other token holds"),
        ("2-3", "2-9", "line 9: the sentence ends before word 9 of the token `virumque`"),
    ] {
        assert_eq!(read(&SAMPLE.replace(old, new)).unwrap_err().to_string(), message);
    }
    assert!(read(&"#\n".repeat(MAX_LINES + 1)).unwrap_err().cause.contains("limit"));
}

#[test]
fn conllu_is_told_from_sentences() {
    assert!(Reader::recognises(SAMPLE) && Reader::recognises("# a note\n1\ta\t_\t_\t_\t_\t_\t_\t_\t_"));
    assert!(!Reader::recognises("# a # b\n") && !Reader::recognises("1 2 3 4 5 6 7 8 9 10"));
}

#[test]
fn gold_words_are_placed_in_the_tokens_of_the_raw_text() {
    let grammar = grammar();
    let (sentence, gold) = read(SAMPLE).unwrap()[0].example(&idl_pmcfg_core::Lexicon::new(&grammar), Input::Text);
    let forms: Vec<_> = gold.iter().map(|word| &sentence.tokens()[word.token].text[word.bytes.clone()]).collect();
    assert_eq!(forms, ["Arma", "virum", "que", "canō", "."]);
    assert_eq!(gold.iter().map(|word| word.head).collect::<Vec<_>>(), [Some(3), Some(0), Some(1), None, Some(3)]);
}

#[test]
fn an_arc_is_discontinuous_if_it_passes_over_a_stranger() {
    // cetera labuntur celeri caelestia motu
    assert_eq!(discontinuous_arcs(&[Some(3), None, Some(4), Some(1), Some(1)]), [true, false, true, false, false]);
}

/// A fuzzer. `COMPA_FUZZ_SECONDS` makes it go on for that long.
#[test]
fn damaged_files_are_refused_or_scored() {
    const PIECES: [&str; 16] =
        ["\t", "\n", "\n\n", " ", "_", "-", ".", "#", "0", "1", "2", "5", "ō", "\u{304}", "=|", "18446744073709551615"];
    let grammar = grammar();
    let parser = Parser::new(&grammar, grammar.start().unwrap()).unwrap();
    let mut options = ParseOptions::default();
    options.fragments = true;
    let seconds = std::env::var("COMPA_FUZZ_SECONDS").map_or(0, |seconds| seconds.parse().unwrap());
    let began = std::time::Instant::now();
    for seed in (0..).take_while(|&seed| seed < 3000 || began.elapsed().as_secs() < seconds) {
        let (mut random, mut text) = (fastrand::Rng::with_seed(seed), SAMPLE.to_owned());
        for _ in 0..random.usize(1..5) {
            let start = text.floor_char_boundary(random.usize(..=text.len()));
            let end = text.floor_char_boundary(start + random.usize(..3).pow(random.u32(1..4)));
            let other = SAMPLE.split_inclusive(['\n', '\t']).nth(random.usize(..60)).unwrap();
            text.replace_range(start..end, if random.u8(..4) == 0 { other } else { PIECES[random.usize(..16)] });
        }
        for annotation in read(&text).unwrap_or_default() {
            assert_eq!(read(&annotation.to_string()).unwrap(), std::slice::from_ref(&annotation), "seed {seed}");
            for input in [Input::Text, Input::TaggedWords] {
                let (sentence, gold) = annotation.example(parser.lexicon(), input);
                let parse = parser.parse(&sentence, &options);
                let Evaluation { las, uas, words, .. } = Evaluation::new(&parser, &annotation, &gold, &parse);
                assert!(las.correct <= uas.correct && uas.correct <= words.gold.min(words.found), "seed {seed}");
            }
        }
    }
}
