//! The library's `Editor`: corrections, and what a saved file keeps.

use compa::{Correction, Editor, Options, Parser, Text};
use serde_json::{Value, json};

use crate::page::{each, sentences};
use crate::support::repository;

/// It is unlike the grammar's own analysis, and has all that a treebank may have.
const TREEBANK: &str = "\
# newdoc id = d
# sent_id = a
# text = Mare animalque videt.
# status = reviewed
1\tMare\tmare\tNOUN\tn-s\tCase=Acc\t4\tobj\t4:obj\tRef=1.2|Note=x
2-3\tanimalque\t_\t_\t_\tTypo=Yes\t_\t_\t_\t_
2\tanimal\tanimalis\tADJ\t_\t_\t1\tconj\t1:conj\tCorrected=Yes
3\tque\tque\tCCONJ\t_\t_\t2\tcc\t2:cc\t_
3.1\tis\t_\t_\t_\t_\t_\t_\t4:nsubj\t_
4\tvidet\tvideo\tVERB\t_\t_\t0\troot\t0:root\tSpaceAfter=No
5\t.\t.\tPUNCT\t_\t_\t4\tpunct\t4:punct\t_

";

fn open(text: &str) -> Editor {
    let grammar = compa::load(repository("tests/grammars/reader.cp")).unwrap();
    let mut editor = Editor::new(&Parser::new(&grammar, Options::default()).unwrap());
    add(&mut editor, text);
    editor
}

fn add(editor: &mut Editor, text: &str) {
    editor.add(&Text::new(text), |_| {}).unwrap();
    editor.parse(usize::MAX).unwrap();
}

fn correct(editor: &mut Editor, correction: Value) -> compa::Result<()> {
    editor.correct(0, &serde_json::from_value::<Correction>(correction).unwrap())
}

fn shown(editor: &Editor) -> Value {
    json!(editor.sentences().next())
}

#[test]
fn one_correction_mends_the_rest_and_can_be_undone() {
    let mut editor = open("Mare animal videt.");
    let before = shown(&editor);
    correct(&mut editor, json!({ "kind": "relation", "word": 1, "relation": "obj" })).unwrap();
    let after = shown(&editor);
    assert_eq!(each(&after, "parsing"), json!(["accusative", "nominative", "verb", null]));
    assert_eq!(each(&after, "corrected"), json!([["Deprel"], null, null, null]));
    assert_eq!((editor.undo(), shown(&editor), editor.undo()), (Some(0), before, None));
    assert_eq!((editor.redo(), shown(&editor), editor.redo()), (Some(0), after, None));
}

#[test]
fn a_saved_text_opens_with_only_its_corrections_binding() {
    let mut editor = open("<a. 1.1> Mare animal\n<a. 1.2> videt. Lupus puellam videt.\n");
    correct(
        &mut editor,
        json!({ "kind": "reading", "word": 1, "lemma": "mare", "upos": "NOUN", "features": "Case=Acc" }),
    )
    .unwrap();
    let saved = editor.to_conllu().unwrap();
    assert!(saved.contains("obj\t_\tCorrected=Lemma,Upos,Feats|Ref=1.1\n") && saved.contains("NewLine=Yes|Ref=1.2"));
    let mut again = open(&saved);
    assert_eq!((shown(&again), again.to_conllu().unwrap()), (shown(&editor), saved));
    correct(&mut again, json!({ "kind": "release", "word": 1 })).unwrap();
    assert_eq!(each(&shown(&again), "relation"), json!(["nsubj", "obj", "root", "punct"]));
}

#[test]
fn a_file_that_was_edited_elsewhere_is_shown_as_it_stands() {
    let edited = open("Lupus puellam videt.").to_conllu().unwrap().replace("\tobj\t", "\tiobj\t");
    let mut editor = open(&edited);
    // Agreeing with one word changes no other.
    correct(&mut editor, json!({ "kind": "accept", "word": 1 })).unwrap();
    assert_eq!(each(&shown(&editor), "relation"), json!(["nsubj", "iobj", "root", "punct"]));
    assert_eq!(each(&shown(&editor), "doubtful"), json!([null, true, null, null]));
}

#[test]
fn a_treebank_changes_only_where_it_is_corrected() {
    let mut editor = open(TREEBANK);
    assert_eq!(editor.to_conllu().unwrap(), TREEBANK);
    correct(&mut editor, json!({ "kind": "relation", "word": 2, "relation": "amod" })).unwrap();
    let corrected = TREEBANK.replace("conj\t1:conj\tCorrected=Yes", "amod\t1:conj\tCorrected=Yes,Deprel");
    assert_eq!(editor.to_conllu().unwrap(), corrected);
    assert_eq!(shown(&open(&corrected)), shown(&editor));
    assert_eq!(shown(&editor)["words"][1]["gloss"], Value::Null, "the lexicon has no `animalis`");
}

#[test]
fn given_tags_still_bind_after_a_save() {
    let tagged = "1\tmare\t_\tNOUN\t_\tCase=Acc\t_\t_\t_\t_\n2\tanimal\t_\t_\t_\t_\t_\t_\t_\t_\n3\tvidet\t_\t_\t_\t_\t_\t_\t_\t_\n";
    let again = open(&open(tagged).to_conllu().unwrap());
    assert_eq!(each(&shown(&again), "given"), json!([["Upos", "Feats"], null, null]));
    assert_eq!(each(&shown(&again), "relation"), json!(["obj", "nsubj", "root"]));
}

#[test]
fn another_analysis_binds_where_it_differs() {
    let mut editor = open("Mare animal videt.");
    let others = json!(editor.analyses(0).unwrap());
    assert_eq!(others.as_array().unwrap().len(), 1);
    correct(&mut editor, json!({ "kind": "analysis", "rank": 0 })).unwrap();
    assert_eq!(each(&shown(&editor), "role"), each(&others[0], "role"));
    assert_eq!(each(&shown(&editor), "corrected")[2], Value::Null);
    assert!(editor.analyses(0).unwrap().is_empty());
}

#[test]
fn a_token_can_be_joined_and_divided() {
    let mut editor = open("Lupus videt mare animalque.");
    let divided = editor.to_conllu().unwrap();
    assert_eq!(editor.divisions(0, 5).unwrap(), [["animalque"]]);
    correct(&mut editor, json!({ "kind": "division", "word": 5, "forms": ["animalque"] })).unwrap();
    assert_eq!(each(&shown(&editor), "form"), json!(["Lupus", "videt", "mare", "animalque", "."]));
    correct(&mut editor, json!({ "kind": "division", "word": 4, "forms": ["animal", "que"] })).unwrap();
    assert_eq!(editor.to_conllu().unwrap(), divided);
}

#[test]
fn what_would_not_be_valid_is_refused() {
    let mut editor = open("Mare animal videt.");
    let reading = |lemma, upos, features| json!({ "kind": "reading", "word": 1, "lemma": lemma, "upos": upos, "features": features });
    for (correction, cause) in [
        (json!({ "kind": "head", "word": 1, "head": 1 }), "its own head"),
        (json!({ "kind": "head", "word": 1, "head": 9 }), "no word 9"),
        (json!({ "kind": "accept", "word": 0 }), "no word 0"),
        (json!({ "kind": "relation", "word": 1, "relation": "a\tb" }), "is not a relation"),
        (json!({ "kind": "analysis", "rank": 7 }), "no such analysis"),
        (json!({ "kind": "division", "word": 1, "forms": ["Ma", "re"] }), "cannot be divided"),
        (reading(" ", "NOUN", "_"), "needs a lemma"),
        (reading("mas", "noun", "_"), "is not a part of speech"),
        (reading("mas", "NOUN", "ablative"), "is not a feature"),
        (reading("mas", "NOUN", "Case[a b]=Abl"), "is not a feature"),
        (reading("m\0as", "NOUN", "_"), "is not plain text"),
    ] {
        assert!(correct(&mut editor, correction).unwrap_err().to_string().contains(cause), "{cause}");
    }
    assert!(!editor.can_undo());
    correct(&mut editor, reading("mas\t", "NOUN", "Number[psor]=Sing|Case=Dat,Abl,Dat")).unwrap();
    assert!(editor.to_conllu().unwrap().contains("\tmas\tNOUN\t_\tCase=Abl,Dat|Number[psor]=Sing\t"));
}

#[test]
fn a_handout_marks_a_guessed_sentence_and_not_a_corrected_one() {
    for (text, failure) in [("Magnum puella videt lupum.", None), ("Magnum puella lupus mare.", Some("No whole parse"))]
    {
        let mut editor = open(text);
        correct(&mut editor, json!({ "kind": "head", "word": 1, "head": 2 })).unwrap();
        assert!(shown(&editor)["failure"].as_str().unwrap().starts_with("No tree of the grammar"));
        let handout = &sentences(&editor.to_html().unwrap())[0];
        assert_eq!(handout["failure"].as_str().map(|text| text.split(" was ").next().unwrap()), failure);
        assert_eq!(handout["words"][0]["corrected"], Value::Null);
    }
}

#[test]
fn a_guessed_encoding_of_conllu_is_told() {
    let (sender, warnings) = std::sync::mpsc::channel();
    let text = Text::new(*b"1\ta\xebr\t_\t_\t_\t_\t_\t_\t_\t_\n");
    open("").add(&text, move |warning| sender.send(warning.to_owned()).unwrap()).unwrap();
    assert!(warnings.try_recv().unwrap().contains("not valid UTF-8"));
}

#[test]
fn added_texts_have_ids_of_their_own() {
    let mut editor = open("Mare animal videt. Lupus mare videt.");
    let first = editor.to_conllu().unwrap();
    add(&mut editor, &first);
    add(&mut editor, "lupus mare videt\npuella mare videt");
    let all = compa_treebank::read(&editor.to_conllu().unwrap()).unwrap();
    assert_eq!(Vec::from_iter(all.iter().filter_map(|own| own.comment("sent_id"))), ["1", "2", "3", "4", "5", "6"]);
}

#[test]
fn the_newest_correction_always_stands_in_one_tree_that_opens_again() {
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut editor = open(if seed % 2 == 0 { "Magnum mare animal videt." } else { TREEBANK });
        for _ in 0..12 {
            let (word, head) = (random.usize(1..=5), random.usize(0..=5));
            let relation = random.choice(["nsubj", "obj", "amod", "root"]).unwrap();
            let (correction, wanted) = match random.u8(..6) {
                0..3 if head != word => {
                    (json!({ "kind": "head", "word": word, "head": head }), Some(("head", json!(head))))
                }
                3 => (json!({ "kind": "release", "word": word }), None),
                4 => (json!({ "kind": "accept", "word": word }), None),
                _ => (
                    json!({ "kind": "relation", "word": word, "relation": relation }),
                    Some(("relation", json!(relation))),
                ),
            };
            correct(&mut editor, correction).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
            assert!(wanted.is_none_or(|(key, value)| shown(&editor)["words"][word - 1][key] == value), "seed {seed}");
        }
        let (now, again) = (shown(&editor), shown(&open(&editor.to_conllu().unwrap())));
        for key in ["lemma", "features", "head", "relation", "corrected", "given"] {
            assert_eq!(each(&again, key), each(&now, key), "seed {seed}");
        }
    }
}
