//! `compa explain`.

use crate::support::{Project, Run, repository};

fn explain(sentence: &str) -> Run {
    Project::new().run(&["explain", &repository("tests/grammars/agreement.cp"), sentence])
}

#[test]
fn typical_mistakes_get_their_real_cause_first() {
    for (name, sentence, cause) in [
        (
            "gender",
            "magna servus ambulat",
            "magna is Fem, but `adjNP` (agreement.cp:22) needs Masc to agree with servus",
        ),
        ("number_of_verb", "servus rosam amant", "`clause` (agreement.cp:19) needs Pl to agree with amant"),
        ("number_of_adjective", "servus magnas amat rosam", "magnas is Pl, but `adjNP` (agreement.cp:22) needs Sg"),
        ("person", "ego ambulat", "ambulat is P3, but `clause` (agreement.cp:19) needs P1 to agree with ego"),
        (
            "case_of_object",
            "servi amicus amant",
            "amicus is Nom, but `useV2` (agreement.cp:24) needs Acc for its `obj`",
        ),
        (
            "case_of_subject",
            "servum ambulat",
            "servum is Acc, but `clause` (agreement.cp:19) needs Nom for its `nsubj`",
        ),
        (
            "case_after_preposition",
            "servus cum amicum ambulat",
            "amicum is Acc, but `prepN` (agreement.cp:25) needs Abl",
        ),
        ("order", "servus ambulat amico cum", "`prepN` (agreement.cp:25) puts cum before amico"),
        ("lock", "cum servus amico ambulat", "the lock in `prepN` (agreement.cp:25) keeps cum next to amico"),
        ("typo", "servus ambualt", "Unknown word: ambualt. Did you mean ambulat?"),
        ("missing_verb", "servus rosam", "a word of category V2 is missing: `useV2` (agreement.cp:24)"),
        (
            "missing_object",
            "servus amat",
            "a word of category N is missing: `useV2` (agreement.cp:24) needs one for its `obj`",
        ),
        ("second_verb", "servus ambulat ambulat", "no rule has room for ambulat"),
    ] {
        let text = explain(sentence).exits(1).stdout;
        assert!(text.lines().nth(2).unwrap().contains(cause), "{text}");
        insta::assert_snapshot!(name, text);
    }
}

#[test]
fn a_typo_does_not_hide_a_second_mistake() {
    explain("magna srevus ambulat").exits(1).prints("Did you mean servus?").prints("magna is Fem");
}

#[test]
fn several_mistakes_leave_the_largest_phrases() {
    let run = explain("magnus servus cum cum ad amicum ad").exits(1).prints("there may be several mistakes");
    run.prints("NP  magnus servus").prints("PP  ad amicum").prints("Left over: cum, cum, ad");
}

#[test]
fn an_ambiguity_is_told_by_its_choices() {
    let text = explain("puella rosam cum servo amat").exits(0).prints("obl of amat").prints("nmod of rosam").stdout;
    insta::assert_snapshot!("attachment", text);
    explain("puella rosam amat").exits(0).prints("1 parse.");
}

#[test]
fn a_vast_or_endless_ambiguity_stays_short() {
    let project = Project::new().with("vast.cfg", "S -> S S | 'a'").with("endless.cfg", "S -> S | 'a'");
    let text =
        project.run(&["explain", "vast.cfg", &"a ".repeat(20)]).exits(0).prints("1767263190 parses. A sample").stdout;
    assert!(text.lines().count() < 30, "{text}");
    project.run(&["explain", "endless.cfg", "a"]).exits(0).prints("Infinitely many parses");
}

#[test]
fn a_cfg_is_explained_in_its_categories() {
    let news = repository("examples/news.cfg");
    let run = Project::new().feed(&["explain", &news], "the prices rises\n\nprice rises\n").exits(1);
    run.prints("prices is Npl, but `NPsg_the` (news.cfg:13) needs Nsg").prints("(news.cfg:13) needs the.");
}

#[test]
fn the_built_in_grammar_is_explained_too() {
    let run = Project::new().run(&["explain", "latin", "ego currit", "puer puelam amat", "--effort", "0"]).exits(1);
    run.prints("currit is P3").prints("This parses: ego curro").prints("Did you mean puellam or pullam?");
}

#[test]
fn a_slip_is_named_though_the_sentence_has_a_far_fetched_parse() {
    let explain = |sentence| Project::new().run(&["explain", "latin", sentence]).exits(0);
    explain("Puella bonus rosam amat.").prints("Puella bona rosam amat.");
    assert!(!explain("Puella bona rosam amat.").stdout.contains("slip"));
}
