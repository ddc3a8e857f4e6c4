//! `--keep`.

use crate::support::{Project, Run, repository};
use crate::universal;

/// CoNLL-U from words such as `magna/head=4/rel=amod/Case=Abl`.
fn conllu(sentence: &str) -> String {
    let row = |(id, word): (usize, &str)| {
        let mut row = ["_"; 9];
        for part in word.split('/') {
            match part.split_once('=') {
                None => row[0] = part,
                Some(("lemma", value)) => row[1] = value,
                Some(("upos", value)) => row[2] = value,
                Some(("head", value)) => row[5] = value,
                Some(("rel", value)) => row[6] = value,
                Some(_) => row[4] = part,
            }
        }
        format!("{id}\t{}\n", row.join("\t"))
    };
    (1..).zip(sentence.split(' ')).map(row).collect::<String>() + "\n"
}

fn keep_as(format: &str, grammar: &[&str], sentence: &str) -> Run {
    let project = Project::small_latin().with("universal.cp", universal::GRAMMAR);
    project.feed(&[&["parse", "--keep", "-f", format], grammar].concat(), conllu(sentence))
}

fn keep(grammar: &str, sentence: &str) -> Run {
    keep_as("conllu", &[grammar], sentence)
}

fn arcs(run: Run) -> String {
    run.columns(&[6, 7]).join(", ")
}

#[test]
fn any_one_column_chooses_the_tree() {
    for search in ["--exact", "--pruned"] {
        for (column, arc) in
            [("head=1", "1 amod"), ("head=4", "4 amod"), ("Case=Nom", "1 amod"), ("Case=Abl", "4 amod")]
        {
            let sentence = format!("puella magna/{column} cum rosa ambulat");
            let run = keep_as("conllu", &["edition.cp", search], &sentence).exits(0);
            assert_eq!(run.columns(&[6, 7])[1], arc, "{column} {search}");
        }
        let run = keep_as("conllu", &["edition.cp", search], "templum/rel=obj templum videt").exits(0);
        assert_eq!(arcs(run), "3 obj, 3 nsubj, 0 root");
    }
}

#[test]
fn only_the_trees_that_fit_are_counted_and_listed() {
    let json = keep_as("json", &["edition.cp"], "puella magna/head=4 cum rosa ambulat").exits(0).json();
    assert_eq!((json[0]["count"].as_str(), json[0]["trees"].as_array().unwrap().len()), (Some("1"), 1));
}

#[test]
fn a_column_stands_as_it_is_written_and_the_open_ones_follow() {
    let run = keep("edition.cp", "puella magna/Case=Abl cum rosa/rel=obl:with ambulat/Tense=Pres").exits(0);
    assert_eq!(run.columns(&[2, 3, 5, 7])[1], "magnus ADJ Case=Abl amod");
    assert_eq!(run.columns(&[5, 7])[3..], ["Case=Abl|Gender=Fem|Number=Sing obl:with", "Tense=Pres root"]);
    assert_eq!(keep("edition.cp", "puella divisa est/rel=aux").exits(0).columns(&[7])[2], "aux");
}

#[test]
fn a_subtype_of_the_grammar_chooses_its_rule() {
    let grammar = r#"concrete G = { lincat S, N = { s : Set }; lin n : N = { s = "n" };
      plain (head : N) (obl : N) : S = { s = head.s ++ obl.s };
      @weight 0.1 agent (head : N) (obl_agent : N) : S = { s = head.s ++ obl_agent.s }; }"#;
    let terms = |sentence| {
        Project::new().with("g.cp", grammar).feed(&["parse", "g.cp", "--keep", "-f", "term"], conllu(sentence))
    };
    assert_eq!(terms("n n/rel=obl:agent").stdout, "agent n n\n");
    assert_eq!(terms("n n/rel=obl").stdout, "plain n n\nagent n n\n");
}

#[test]
fn without_such_a_tree_the_columns_stand_and_the_status_says_so() {
    let run = keep("edition.cp", "puella magna/head=5/rel=advmod rosam magnam videt").exits(1);
    let run = run.prints("# status = rejected").prints("with the kept columns: the nearest tree differs at `magna`");
    assert_eq!(arcs(run), "5 nsubj, 5 advmod, 5 obj, 3 amod, 0 root");
    assert_eq!(arcs(keep("edition.cp", "puella/rel=root magna ambulat").exits(1)), "0 root, 1 amod, 1 dep");
    assert_eq!(arcs(keep("edition.cp", "puella ambulat/rel=acl").exits(1)), "0 root, 1 acl");
    let run = keep("edition.cp", "puella/lemma=puellula/upos=PROPN ambulat").exits(1).prints("differs at `puella`");
    assert_eq!(run.columns(&[2, 3, 5, 7])[0], "puellula PROPN Case=Nom|Gender=Fem|Number=Sing nsubj");
    let run = keep("edition.cp", "puella/head=2 zzz/upos=VERB/head=0").exits(1).prints("unknown word `zzz`");
    assert_eq!(run.columns(&[3, 6]), ["NOUN 2", "VERB 0"]);
}

#[test]
fn a_guess_takes_any_lemma() {
    assert_eq!(keep("edition.cp", "nauta/lemma=navita ambulat").exits(0).columns(&[2])[0], "navita");
}

#[test]
fn a_mark_may_hang_anywhere_but_is_no_head_in_the_grammar() {
    assert_eq!(arcs(keep("edition.cp", "puella ambulat ./head=1").exits(0)), "2 nsubj, 0 root, 1 punct");
    assert_eq!(arcs(keep("edition.cp", "puella/head=3 ambulat .").exits(1)), "3 nsubj, 0 root, 2 punct");
    assert_eq!(arcs(keep("edition.cp", "puella ambulat ./head=0").exits(1)), "2 nsubj, 3 dep, 0 root");
}

#[test]
fn an_enclitic_may_be_a_word_or_stay_in_its_token() {
    let run = keep("edition.cp", "puella rosaque/head=1/rel=conj/lemma=rosa ambulant").exits(0);
    assert_eq!(arcs(run), "3 nsubj, 1 conj, 0 root");
    let input = conllu("puella rosa que/head=2/lemma=que ambulant")
        .replace("2\trosa", "2-3\trosaque\t_\t_\t_\t_\t_\t_\t_\t_\n2\trosa");
    let run = Project::small_latin().feed(&["parse", "edition.cp", "--keep", "-f", "conllu"], input).exits(1);
    assert_eq!(arcs(run.prints("2-3\trosaque")), "4 nsubj, 1 conj, 2 cc, 0 root");
}

#[test]
fn universal_dependencies_yield_to_a_kept_arc_and_may_give_one() {
    assert_eq!(arcs(keep("universal.cp", "see cats cats/rel=obj").exits(0)), "0 root, 1 dep, 1 obj");
    for head in [2, 4] {
        let run = keep("universal.cp", &format!("see on big/head={head} cats")).exits(0);
        assert_eq!(run.columns(&[6])[2], head.to_string());
    }
}

#[test]
fn every_format_has_the_columns() {
    for sentence in ["puella/rel=nsubj:mine ambulat", "puella/head=2/rel=mine ambulat", "puella/head=2/rel=mine zzz"] {
        for format in ["arcs", "conllu", "dot", "json", "svg", "words"] {
            keep_as(format, &["edition.cp", "--confidence", "--draw", "arcs"], sentence).prints("mine");
        }
    }
    keep_as("tree", &["edition.cp"], "puella magna/head=4 cum rosa ambulat").exits(0).prints("1 parse\n");
}

#[test]
fn a_kept_arc_is_certain() {
    for grammar in ["edition.cp", "latin"] {
        for relation in ["amod", "orphan"] {
            let sentence = format!("puella magna/head=1/rel={relation} cum rosa ambulat");
            assert_eq!(keep_as("conllu", &[grammar, "--confidence"], &sentence).columns(&[9])[1], "Conf=1.00");
        }
    }
}

#[test]
fn an_open_word_is_as_sure_as_before() {
    let misc = |sentence| keep_as("conllu", &["latin", "--confidence"], sentence).columns(&[9]);
    let of_first = |sentence| misc(sentence)[0]["Conf=".len()..].parse::<f32>().unwrap();
    let (free, bound) = (of_first("puellae rosas dant"), of_first("puellae rosas dant/upos=VERB"));
    assert!(free < 0.99 && (free - bound).abs() < 0.03, "{free} {bound}");
}

#[test]
fn a_correction_survives_the_pruning_of_a_network() {
    assert_eq!(arcs(keep("latin", "puellae/rel=nmod rosas dant").exits(0)), "2 nmod, 3 obj, 0 root");
    let run = keep("latin", "arma cano/upos=ADJ viro dat").exits(0);
    assert_eq!(run.columns(&[2, 6, 7])[1], "canus 3 amod");
    let far = format!("rex/head=54/rel=nsubj {}regnat", "et in magna urbe ".repeat(13));
    assert_eq!(keep("latin", &far).exits(0).columns(&[6, 7])[0], "54 nsubj");
}

#[test]
fn a_model_of_version_1_is_overruled() {
    let grammar = repository("idl-pmcfg-core/tests/artifacts/v1.cpgf");
    assert_eq!(arcs(keep(&grammar, "templa/rel=nsubj templa videt").exits(0)), "3 nsubj, 3 obj, 0 root");
    assert_eq!(arcs(keep(&grammar, "templa/rel=obj templa videt").exits(0)), "3 obj, 3 nsubj, 0 root");
}

#[test]
fn a_contradiction_is_an_error_after_the_sentences_before_it() {
    for (sentence, error) in [
        ("a/head=2 b/head=3 c/head=2", "line 5: in sentence 2, word 2 `b` is in a cycle of heads: 2 → 3 → 2"),
        ("a/head=1", "line 4: in sentence 2, word 1 `a` is its own head"),
        ("a/head=0 b/rel=root", "word 2 `b` is a second root, after word 1"),
        ("a/head=3 b", "in sentence 2, word 1 `a` has the head 3, which is past the last word, 2"),
        ("a/head=2/rel=root b", "word 1 `a` has the relation `root` and yet the head 2"),
        ("a/head=0/rel=obj", "word 1 `a` has the head 0, which needs the relation `root` and not `obj`"),
        ("a/head=2 b/rel=obj", "word 2 `b` has a relation, and no other word is left to be the root"),
    ] {
        let input = conllu("puella ambulat") + &conllu(sentence);
        Project::small_latin().feed(&["parse", "edition.cp", "--keep"], input).exits(2).prints("1 parse").says(error);
    }
    let named = format!("# sent_id = s7\n{}", conllu("a/head=1"));
    Project::small_latin().feed(&["parse", "edition.cp", "--keep"], named).exits(2).says("in sentence `s7`");
}

#[test]
fn only_conllu_has_columns_to_keep() {
    let project = Project::small_latin();
    project.run(&["parse", "edition.cp", "--keep", "puella ambulat"]).exits(2).says("--keep needs CoNLL-U");
    project.feed(&["parse", "edition.cp", "--keep"], "puella ambulat\n").exits(2).says("--keep needs CoNLL-U");
    project.feed(&["parse", "edition.cp", "--keep"], "").exits(0);
}
