//! Random kept columns: they are in the output, and the output is one tree.

use compa::idl_pmcfg_core::Word;
use compa::{Annotation, Kept, Options, Parser, Search, Status};
use compa_treebank::Row;
use fastrand::Rng;

use crate::support::{Project, repository};
use crate::universal;

/// With a copy, words in rules, forms of several words and an empty head.
const FORMAL: &str = r#"concrete G = { flags punctuation = ","; lincat S, N, E = { s : Set };
  lin a : N = { s = "a" }; b : N = { s = "b" }; ab : N = { s = "a" ++ "b" }; none : E = { s = [] };
    one (head : N) : S = head;
    mix (head : N) (nmod : N) : N = { s = head.s || "of" ++ nmod.s };
    pair (head : E) (obj : N) (conj : N) : N = { s = obj.s ++ conj.s };
    twice (head : N) : S = { s = head.s ++ "and" ++ head.s };
}"#;

/// Each grammar with each search that is quick enough for it, and its sentences.
fn for_each_sentence(mut visit: impl FnMut(&Parser, &Annotation)) {
    let project = Project::small_latin().with("formal.cp", FORMAL).with("universal.cp", universal::GRAMMAR);
    let path = |name| project.path(name).display().to_string();
    let (both, pruned): (&[_], &[_]) = (&[Search::Exact, Search::Pruned], &[Search::Pruned]);
    for (grammar, searches, text) in [
        (
            path("edition.cp"),
            both,
            "puella magna, cum rosa magna ambulat. puella rosaque ambulant. zzz rosam amat. ! ?",
        ),
        (path("formal.cp"), both, "a b , of a b. a b and a b"),
        (path("universal.cp"), both, "see on big cats , cats. see cats and big many cats"),
        (repository("idl-pmcfg-core/tests/artifacts/v1.cpgf"), both, "magna templa puellae circum rosa dat."),
        ("latin".to_owned(), pruned, "Arma virumque cano. Res publica, quam amas, magna est; nemo non venit."),
    ] {
        let grammar = compa::load(&grammar).unwrap();
        for &search in searches {
            let mut options = Options::default();
            options.search.search = Some(search);
            let parser = Parser::new(&grammar, options).unwrap();
            for sentence in text.split(". ") {
                let forms = parser.core().lexicon().tokenize(sentence);
                let rows =
                    (1..).zip(forms.tokens()).map(|(id, token)| format!("{id}\t{}{}\n", token.text, "\t_".repeat(8)));
                visit(&parser, &compa_treebank::read(&rows.collect::<String>()).unwrap()[0]);
            }
        }
    }
}

/// Each column with the same chance, which differs from call to call.
fn some_of(columns: impl IntoIterator<Item = Kept>, random: &mut Rng) -> Vec<Kept> {
    let share = random.f32().powi(2);
    let thin = |mut kept: Kept| {
        kept.head.take_if(|_| random.f32() > share);
        for column in [&mut kept.lemma, &mut kept.upos, &mut kept.features, &mut kept.relation] {
            column.take_if(|_| random.f32() > share);
        }
        kept
    };
    columns.into_iter().map(thin).collect()
}

fn random_tree(length: usize, random: &mut Rng) -> Vec<Kept> {
    let mut order: Vec<_> = (0..length).collect();
    random.shuffle(&mut order);
    let mut words = vec![Kept::default(); length];
    for (rank, &word) in order.iter().enumerate() {
        let kept = &mut words[word];
        kept.head = Some(if rank == 0 { 0 } else { order[random.usize(..rank)] + 1 });
        let mut any = |values: &str| random.choice(Vec::from_iter(values.split(' '))).map(str::to_owned);
        kept.relation = any(if rank == 0 { "root" } else { "nsubj obj amod obl:arg case conj fixed punct dep odd" });
        (kept.lemma, kept.upos) = (any("rosa magnus a odd"), any("NOUN ADJ VERB PUNCT X"));
        kept.features = any("Case=Nom Case=Abl|Number=Sing Odd=Yes");
    }
    words
}

fn has(row: &Row, kept: &Kept) -> bool {
    let columns = [&kept.lemma, &kept.upos, &kept.features, &kept.relation];
    let mut pairs = columns.into_iter().zip([&row.lemma, &row.upos, &row.features, &row.relation]);
    kept.head.is_none_or(|head| row.head == Some(head)) && pairs.all(|(kept, own)| kept.iter().all(|kept| kept == own))
}

fn check(parser: &Parser, sentence: &Annotation, kept: &[Kept]) -> Status {
    let result = parser.correct(sentence, kept).unwrap();
    let (rows, shown) = (result.annotation().words(), format!("{kept:?}\n{}", result.to_conllu()));
    assert!(rows.len() == kept.len() && rows.iter().zip(kept).all(|(row, kept)| has(row, kept)), "{shown}");
    assert_eq!(rows.iter().filter(|row| row.head == Some(0)).count(), 1, "{shown}");
    for row in rows {
        assert_eq!(row.head == Some(0), row.relation == "root", "{shown}");
        let above = std::iter::successors(Some(row), |row| rows.get(row.head.unwrap().checked_sub(1)?));
        assert!(above.take(rows.len() + 1).count() <= rows.len(), "{shown}");
    }
    result.status
}

#[test]
fn any_columns_stand_in_one_tree() {
    let (random, mut statuses) = (&mut Rng::with_seed(15), Vec::new());
    for_each_sentence(|parser, sentence| {
        for _ in 0..60 {
            let kept = some_of(random_tree(sentence.words().len(), random), random);
            statuses.push(check(parser, sentence, &kept));
        }
    });
    assert!([Status::Parsed, Status::Rejected, Status::Limit].iter().all(|status| statuses.contains(status)));
}

#[test]
fn the_columns_of_a_parse_have_a_parse_and_an_exact_search_counts_those_that_fit() {
    let (random, mut counted) = (&mut Rng::with_seed(16), 0);
    for_each_sentence(|parser, sentence| {
        let (grammar, search) = (parser.grammar().core(), &parser.options().search);
        let words = sentence.sentence(parser.core().lexicon(), compa::Given::Words);
        let rows = |words: &[Word]| Vec::from_iter(words.iter().map(|word| Row::from_word(grammar, word)));
        let free = parser.core().parse(&words, search);
        let trees: Vec<_> = free.trees().take(500).map(|tree| rows(tree.words())).collect();
        for tree in trees.iter().take(5).cycle().take(20) {
            let mut kept = some_of(tree.iter().map(Row::kept), random);
            assert_eq!(check(parser, sentence, &kept), Status::Parsed, "{kept:?}\n{sentence}");
            if search.search == Some(Search::Exact) && trees.len() < 500 && !grammar.settings().universal_dependencies {
                // A mark fits any tree, and a reading may fit that has fewer tags.
                for (kept, row) in kept.iter_mut().zip(tree) {
                    (kept.lemma, kept.upos, kept.features) = (None, None, None);
                    kept.head.take_if(|_| row.upos == "PUNCT");
                }
                let fitting = trees.iter().filter(|tree| tree.iter().zip(&kept).all(|(row, kept)| has(row, kept)));
                let bound = parser.core().parse(&words.clone().keeping(kept.clone()).unwrap(), search);
                let count = bound.count().and_then(|count| count.to_u64());
                assert_eq!(count, Some(fitting.count() as u64), "{kept:?}\n{sentence}");
                counted += 1;
            }
        }
    });
    assert!(counted > 50);
}
