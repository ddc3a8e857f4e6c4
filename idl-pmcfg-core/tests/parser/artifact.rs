//! Released artifacts keep opening, and no damaged one can hurt.

use std::time::{Duration, Instant};

use fastrand::Rng;
use idl_pmcfg_core::grammar::Search;
use idl_pmcfg_core::{ArtifactError, Grammar, Model, ParseOptions, Parser};

use crate::random;

/// Byte for byte what the first release writes for `v1.cp`.
const V1: &[u8] = include_bytes!("../artifacts/v1.cpgf");
const V2: &[u8] = include_bytes!("../artifacts/v2.cpgf");
const V2_MODEL: &[u8] = include_bytes!("../artifacts/v2.model");
/// The magic bytes and the version come before the length and the checksum.
const LENGTH_AT: usize = 12;
const BODY_AT: usize = 24;

#[test]
fn version_1_opens_whole_and_ranks_as_it_did() {
    let grammar = Grammar::from_bytes(V1).unwrap();
    assert_eq!((grammar.name(), grammar.functions().len(), grammar.entries().len()), ("Small", 14, 8));
    let parser = Parser::new(&grammar, grammar.start().unwrap()).unwrap();
    let mut exact = ParseOptions::default();
    exact.search = Some(Search::Exact);
    let parse = parser.parse(&parser.lexicon().tokenize("Magnā puellæ uidet templa, stellamque."), &exact);
    let best = parse.trees().next().unwrap();
    let summary = format!("{} {} {:.2}", parse.count().unwrap(), best.term(), best.score());
    assert_eq!(summary, "6 see video (both (own (modify (noun templum) magnus) (noun puella)) nounInA que) -15.22");
    let describe = |word: &idl_pmcfg_core::Word| {
        let reading = word.reading.as_ref().map(|reading| (reading.lemma(&grammar), reading.tags(&grammar).upos));
        let (lemma, upos) = reading.unwrap_or_default();
        format!("{} {lemma} {} {:?} {}", word.form, upos.unwrap_or_default(), word.head, word.relation)
    };
    assert_eq!(
        best.words().iter().map(describe).collect::<Vec<_>>(),
        [
            "Magnā magna ADJ Some(3) amod",
            "puellæ puella NOUN Some(3) nmod",
            "uidet videt VERB None root",
            "templa templa NOUN Some(2) obj",
            ",   Some(2) punct",
            "stellam stella NOUN Some(3) conj",
            "que -que CCONJ Some(3) cc",
            ".   Some(2) punct"
        ]
    );
}

#[test]
fn version_2_opens_whole() {
    let grammar = Grammar::from_bytes(V2).unwrap();
    assert_eq!(grammar.to_bytes(), V2);
    assert_eq!((&*grammar.settings().hyphens, &*grammar.settings().speech_words), ("-", &["inquit".to_owned()][..]));
    assert_eq!(grammar.settings().relations, [("parataxis".to_owned(), "beside {head}".to_owned())]);
    assert_eq!(grammar.functions().last().unwrap().1.gloss, "is");
    let parser = Parser::new(&grammar, grammar.start().unwrap()).unwrap();
    let parse = parser.parse(&parser.lexicon().tokenize("amārust; est·heq(u)us."), &ParseOptions::default());
    assert_eq!(parse.trees().next().unwrap().term(), "further (opening (clause amarus est)) (clause aequus est)");
}

#[test]
fn a_model_of_version_1_opens_whole() {
    let file = include_bytes!("../artifacts/v1.model");
    assert_eq!(Model::from_bytes(file).unwrap().to_bytes(), file);
}

#[test]
fn a_model_of_version_2_gives_the_same_numbers_on_every_machine() {
    let (grammar, mut options) = (Grammar::from_bytes(V2).unwrap(), ParseOptions::default());
    options.model = Some(Model::from_bytes(V2_MODEL).unwrap().into());
    let parser = Parser::new(&grammar, grammar.start().unwrap()).unwrap();
    let parse = parser.parse(&parser.lexicon().tokenize("est aequus; est amarus"), &options);
    let confidences: Vec<_> = parse.analysis().iter().filter_map(|word| word.confidence).collect();
    assert_eq!(confidences, [0.01831357, 0.9998766, 0.9998766, 0.01831474, 0.9998766]);
}

#[test]
fn a_grammar_comes_back_from_its_bytes() {
    for grammar in (0..20).flat_map(|seed| [random::grammar(seed), random::grammar_with_marks(seed)]) {
        let bytes = grammar.to_bytes();
        assert_eq!(Grammar::from_bytes(&bytes).unwrap().to_bytes(), bytes);
    }
}

#[test]
fn every_truncation_and_every_changed_byte_is_refused() {
    for length in 0..V1.len() {
        assert!(matches!(Grammar::from_bytes(&V1[..length]), Err(ArtifactError::Truncated(_))), "{length}");
        let mut changed = V1.to_vec();
        changed[length] ^= 0x10;
        assert!(Grammar::from_bytes(&changed).is_err(), "{length}");
    }
}

/// Changes a few bytes of a file's body, and gives it the length and the checksum to match.
fn damaged(file: &[u8], random: &mut Rng) -> Vec<u8> {
    let mut body = file[BODY_AT..].to_vec();
    for _ in 0..random.usize(1..=3) {
        let (at, other) = (random.usize(..body.len()), random.usize(..body.len()));
        match random.u8(..12) {
            0 => body[at] = random.u8(..),
            1 => body.insert(at, random.u8(..4)),
            2 => drop(body.remove(at)),
            3 => body.swap(at, other),
            4 => drop(body.splice(at..=at, [252, 255, 255, 255, random.u8(..)])),
            5..8 => body[at] = body[at].wrapping_add_signed(random.i8(-1..=1)),
            _ => body[at] = random.u8(..6),
        }
    }
    [&file[..LENGTH_AT], &(body.len() as u64).to_le_bytes(), &crc32fast::hash(&body).to_le_bytes(), &body].concat()
}

/// Returns how many sentences parsed.
fn use_everything(grammar: &Grammar, model: Option<Model>, random: &mut Rng) -> usize {
    const WORDS: [&str; 12] =
        ["a", "b", "a", "b", "magna", "videt", "rosam", "Puellæ", "stellamque", ",", "circum dat", "XIV"];
    let mut vocabulary: Vec<_> =
        grammar.entries().flat_map(|(id, _)| grammar.forms(id)).map(|(_, form)| form).collect();
    vocabulary.extend(grammar.words().map(|(_, word)| word.to_owned()).chain(WORDS.map(String::from)));
    let Some(Ok(parser)) = grammar.start().map(|start| Parser::new(grammar, start)) else { return 0 };
    let mut options = ParseOptions::default();
    (options.fragments, options.stats, options.memory, options.model) = (true, true, 1 << 24, model.map(Into::into));
    let mut parsed = 0;
    for search in [Search::Exact, Search::Pruned].repeat(4) {
        options.search = Some(search);
        let words: Vec<_> =
            (0..random.usize(..6)).map(|_| vocabulary[random.usize(..vocabulary.len())].as_str()).collect();
        let sentence = match random.u8(..4) {
            0 => parser.lexicon().sentence_of(words.iter().map(|&word| (word, None))),
            _ => parser.lexicon().tokenize(&words.join(" ")),
        };
        let parse = parser.parse(&sentence, &options);
        for tree in parse.trees().take(3).chain(parse.sample(0)).chain(parse.fragments().iter().cloned()) {
            assert!(tree.term().starts_with(&grammar[tree.root().function()].name));
            assert!(tree.root().own_words().len() + tree.root().children().len() > 0 || tree.root().words().is_empty());
        }
        let analysis = parse.analysis();
        assert_eq!(analysis.iter().filter(|word| word.head.is_none()).count(), sentence.tokens().len().min(1));
        for reading in analysis.iter().filter_map(|word| word.reading.as_ref()) {
            std::hint::black_box((reading.lemma(grammar), reading.tags(grammar), reading.form(grammar)));
        }
        parsed += parse.trees().take(1).count();
    }
    parsed
}

/// `COMPA_FUZZ_SECONDS` asks for a longer run.
#[test]
fn whatever_opens_can_be_parsed_with() {
    const QUICK_RUN: u64 = 1500;
    let seconds = std::env::var("COMPA_FUZZ_SECONDS").map_or(0, |seconds| seconds.parse().unwrap());
    let end = Instant::now() + Duration::from_secs(seconds);
    let released = Grammar::from_bytes(V1).unwrap();
    let (mut tried, mut opened, mut parsed) = (0, 0, 0);
    while tried < QUICK_RUN || Instant::now() < end {
        let mut random = Rng::with_seed(tried);
        let mut attempt = || match tried % 4 {
            0 => Grammar::from_bytes(&damaged(V1, &mut random))
                .map(|grammar| use_everything(&grammar, None, &mut random)),
            1 if tried % 64 == 1 => Model::from_bytes(&damaged(V2_MODEL, &mut random))
                .map(|model| use_everything(&released, Some(model), &mut random)),
            1 => Model::from_bytes(&damaged(released.settings().model.as_deref().unwrap(), &mut random)).map(|model| {
                use_everything(&random::grammar(tried), Some(model.clone()), &mut random)
                    + use_everything(&released, Some(model), &mut random)
            }),
            _ => Grammar::from_bytes(&damaged(&random::grammar_with_marks(tried).to_bytes(), &mut random))
                .map(|grammar| use_everything(&grammar, None, &mut random)),
        };
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(&mut attempt));
        if let Ok(sentences) = outcome.unwrap_or_else(|_| panic!("seed {tried} fails")) {
            (opened, parsed) = (opened + 1, parsed + sentences);
        }
        tried += 1;
    }
    println!("{tried} files were tried, {opened} opened, and {parsed} sentences parsed");
    assert!(opened > QUICK_RUN / 20 && parsed > 0);
}
