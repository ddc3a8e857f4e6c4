//! The built-in Latin grammar, and the lexica that extend it.

use crate::latin_words::assert_has_readings;
use crate::support::{Project, repository};

/// A line in the columns of DICTLINE.GEN.
fn dictionary_line(stems: &str, codes: &str) -> String {
    let stems: String = stems.split(' ').map(|stem| format!("{stem:19}")).collect();
    format!("{stems:76}{codes:24}X X X C O a gloss;\r\n")
}

fn dictionary() -> String {
    [
        ("ros ros", "N      1 1 F T"),
        ("adfer adfer attul adlat", "V      3 2 TRANS"),
        ("zabulator zabulator", "N      3 1 M P"),
        ("zabulator zabulator", "N      3 1 M P"),
        ("zabulic zabulic zabulici zabulicissi", "ADJ    1 1 X"),
        ("zabuli zabul zabux zabuct", "V      3 1 TRANS"),
        ("jabul jabul zzz jabulat", "V      1 1 DEP"),
        ("zabule zabuli zabuliv zabulit", "V      6 1 INTRANS"),
        ("zabulatim", "ADV    POS"),
        ("zab", "PREP   ACC"),
    ]
    .map(|(stems, codes)| dictionary_line(stems, codes))
    .concat()
}

#[test]
fn the_suite_passes() {
    Project::new().run(&["test", "latin", &repository("compa-latin/tests/latin.suite")]).exits(0);
}

#[test]
fn words_get_their_lemma_tags_and_head() {
    let run = Project::new().run(&["parse", "latin", "--format", "conllu", "Arma virumque cano."]).exits(0);
    let words = run.stdout.lines().filter(|line| line.starts_with(|c: char| c.is_ascii_digit()));
    let columns = |line: &str| [0, 1, 2, 3, 6, 7].map(|column| line.split('\t').nth(column).unwrap()).join(" ");
    let expected = [
        "1 Arma arma NOUN 4 obj",
        "2-3 virumque _ _ _ _",
        "2 virum vir NOUN 1 conj",
        "3 que que CCONJ 2 cc",
        "4 cano cano VERB 0 root",
        "5 . . PUNCT 4 punct",
    ];
    assert_eq!(words.map(columns).collect::<Vec<_>>(), expected);
    run.prints("Case=Acc|Gender=Masc|Number=Sing");
}

#[test]
fn a_preposition_has_no_case_and_an_abbreviation_has_its_whole_lemma() {
    let run = Project::new().run(&["parse", "latin", "--format", "conllu", "Cos. in horto ambulat."]).exits(0);
    run.prints("in\tin\tADP\t_\t_\t").prints("Cos.\tconsul\tNOUN\t_\tAbbr=Yes|");
}

#[test]
fn a_grammar_can_extend_it_with_words_and_rules() {
    let mine = r#"concrete Mine = {
      include "latin";
      lin
        birota : N = noun "birota" "birotae" Fem;
        emperor (head : NP) : NP = toNP (isAnimate head) head "AVG";
    }"#;
    let project = Project::new().with("mine.cp", mine);
    project.run(&["parse", "latin", "--no-guess", "Caesar birotam amat."]).exits(1);
    project.run(&["parse", "mine.cp", "--no-guess", "Caesar AVG birotam amat."]).exits(0);
}

#[test]
fn an_imported_dictionary_adds_only_what_is_new() {
    let project = Project::new().with("DICTLINE.GEN", dictionary());
    let import = project.run(&["import", "whitaker", "DICTLINE.GEN"]).exits(0);
    let import = import.says("6 words added; left out: 3 already known, 1 of a closed class");
    project.write("whitaker.cp", import.stdout);

    let sentences = "Zabulatores zabuliciorem rosam zabulatim zabuxerunt.\nRosam iabulamur.\nZabuleunt.\n";
    project.feed(&["parse", "latin", "--no-guess", "--lexicon", "whitaker.cp"], sentences).exits(0);
}

#[test]
fn an_imported_word_keeps_its_meanings() {
    let line = |meaning| dictionary_line("zabulator zabulator", "N      3 1 M P").replace("a gloss;", meaning);
    let dictionary = line("|one who \"zabulates\"; [a\\b => {c}];") + &line("babbler;").replace("C O", "A O");
    let project = Project::new().with("DICTLINE.GEN", dictionary);
    project.run(&["import", "whitaker", "DICTLINE.GEN", "-o", "whitaker.cp"]).exits(0);
    let run = project.run(&["lookup", "whitaker.cp", "zabulatorem"]).exits(0);
    run.prints("zabulator, zabulatoris m.: babbler; one who \"zabulates\"; [a\\b => {c}]\n");
}

#[test]
fn each_class_of_the_dictionary_keeps_its_forms() {
    let classes = [
        ("zabuls zabult", "N      3 1 C P", "zabultem:Gender=Masc zabultem:Gender=Fem"),
        ("rex reg", "N      3 1 C P", "regem:Gender=Fem"),
        ("zabis zab", "N      3 3 F T", "zabim:Case=Acc zabem:Case=Acc zabi:Case=Abl zabium:Case=Gen"),
        ("zabasis zabas", "N      3 9 F T", "zabasin:Case=Acc zabasim:Case=Acc zabasi:Case=Abl zabasos:Case=Gen"),
        ("zabex zabexe", "N      3 9 F T", "zabexis:Case=Nom zabexin:Case=Acc zabexeos:Case=Gen"),
        ("Zabiles Zabil", "N      3 8 M P", "Zabile:Case=Voc Zabilen:Case=Acc Zabili:Case=Gen"),
        ("zabari zabari", "N      2 4 M P", "zabarie:Case=Voc zabari:Case=Gen"),
        ("Zabi Zabi", "N      2 5 M N", "Zabi:Case=Voc"),
        ("Zanth Zanth", "N      2 9 M N", "Zanthu:Case=Voc Zanthun:Case=Acc"),
        ("zelys zely", "N      2 7 F T", "zelyn:Case=Acc zelyos:Case=Gen"),
        ("zabific zabific zabificenti zabificentissi", "ADJ    1 1 X", "zabificentiorem:Degree=Cmp zabifice:ADV"),
        ("zacer zacr zzz zacerri", "ADJ    1 2 X", "zacerrimae:Degree=Abs"),
        ("zabteri", "ADJ    0 0 COMP", "zabterius:Degree=Cmp"),
        ("zabti", "ADJ    0 0 SUPER", "zabtimos:Degree=Abs"),
        ("zabostyl zabostyl", "ADJ    2 6 POS", "zabostylos:Case=Nom zabostylon:Case=Acc"),
        ("zabugi", "ADJ    9 9 POS", "zabugi:Case=Dat"),
        ("zabiter zabius zabissime", "ADV    X", "zabiter:ADV zabius:Degree=Cmp zabissime:Degree=Abs"),
        ("zabantius", "ADV    COMP", "zabantius:Degree=Cmp"),
        (
            "zabefi zabef zzz zabefact",
            "V      3 3 SEMIDEP",
            "zabefit:Person=3 zabefieri:VerbForm=Inf zabefactus:Aspect=Perf",
        ),
        ("zzz zzz zabod zabos", "V      3 1 PERFDEF", "zaboderat:Tense=Pqp"),
    ];
    let project = Project::new().with("DICTLINE.GEN", classes.map(|class| dictionary_line(class.0, class.1)).concat());
    project.run(&["import", "whitaker", "DICTLINE.GEN", "-o", "whitaker.cp"]).exits(0).says("21 words added");

    let expected = classes.iter().flat_map(|class| class.2.split(' ')).map(|pair| pair.split_once(':').unwrap());
    assert_has_readings(&project, "whitaker.cp", expected.map(|(form, tag)| (form, None, tag)));
    project.run(&["lookup", "whitaker.cp", "--no-guess", "zacrior"]).exits(1);
}

#[test]
fn a_file_that_is_no_dictionary_is_refused_and_nothing_is_written() {
    let quoted = dictionary_line("ro\"s ros", "N      1 1 F T");
    for (text, cause) in [
        (String::new(), "is empty"),
        (dictionary() + "rosa, rosae\n", "line 11 is not a line of Whitaker's DICTLINE.GEN: it is too short"),
        (quoted, "something other than letters"),
        (dictionary_line("ros ros", "NOUN"), "no part of speech"),
    ] {
        let project = Project::new().with("words.txt", text);
        project.run(&["import", "whitaker", "words.txt", "-o", "out.cp"]).exits(2).says(cause);
        assert!(!project.path("out.cp").exists());
    }
}

#[test]
fn an_enclitic_may_stand_first_with_no_host() {
    let run = Project::new().run(&["parse", "latin", "--format", "conllu", "--", "-que venit"]);
    assert!(run.stdout.contains("\tvenio\t"), "{}", run.stderr);
}

#[test]
fn capitals_throughout_do_not_make_names() {
    let run = Project::new().run(&["parse", "latin", "--format", "conllu", "HOMO FELIX VITAM AMAT."]).exits(0);
    assert!(!run.stdout.contains("PROPN"), "{}", run.stdout);
}
