//! The paradigms, words and guessers of the built-in Latin grammar.

use std::collections::{BTreeSet, HashSet};

use idl_pmcfg_core::Lexicon;

use crate::support::Project;

/// Checks the lemma and a feature that the best parse of each sentence gives to one of its words.
fn assert_parsed_as(grammar: &str, project: &Project, cases: &[(&str, &str, &str, &str)]) {
    let sentences: String = cases.iter().map(|case| format!("{}\n", case.0)).collect();
    let run = project.feed(&["parse", grammar, "--format", "conllu"], sentences).exits(0);
    let blocks: Vec<_> = run.stdout.trim().split("\n\n").collect();
    assert_eq!(blocks.len(), cases.len());
    for (block, &(_, word, lemma, feature)) in blocks.iter().zip(cases) {
        let mut rows = block.lines().map(|line| line.split('\t').collect::<Vec<_>>());
        let row = rows.find(|row| row.get(1) == Some(&word)).unwrap();
        assert!(row[2] == lemma && row[5].contains(feature), "{word} is not {lemma} {feature} in\n{block}");
    }
}

#[test]
fn a_printed_macron_or_v_chooses_among_readings() {
    let cases = [
        ("Fēminā puella pulchrior est.", "Fēminā", "femina", "Case=Abl"),
        ("Exercitūs dux venit.", "Exercitūs", "exercitus", "Case=Gen"),
        ("Caesar vēnit.", "vēnit", "venio", "Aspect=Perf"),
        ("Puer librum lēgit.", "lēgit", "lego", "Aspect=Perf"),
        ("Hostis fūgit.", "fūgit", "fugio", "Aspect=Perf"),
        ("Puerī librum lēgēre.", "lēgēre", "lego", "Person=3"),
        ("Ā rēge regēris.", "regēris", "rego", "Tense=Fut"),
        ("Pōpulus crescit.", "Pōpulus", "populus", "Gender=Fem"),
        ("Ōs videt.", "Ōs", "os", "Case=Acc"),
        ("Saxum volvit.", "volvit", "volvo", "Person=3"),
    ];
    assert_parsed_as("latin", &Project::new(), &cases);
}

#[test]
fn a_macron_in_a_suffix_does_not_turn_a_noun_into_a_participle() {
    let cases = [
        ("Lēgātus Rōmam vēnit.", "Lēgātus", "legatus", "Case=Nom"),
        ("Nātūra nōs dūcit.", "Nātūra", "natura", "Case=Nom"),
        ("Vōcēs ōrātōrum audiō.", "ōrātōrum", "orator", "Case=Gen"),
    ];
    assert_parsed_as("latin", &Project::new(), &cases);
}

#[test]
fn an_added_word_has_the_lengths_of_its_endings_and_prints_none() {
    let mine = r#"concrete Mine = { include "latin"; lin birota : N = noun "birota" "birotae" Fem; }"#;
    let project = Project::new().with("mine.cp", mine);
    assert_parsed_as("mine.cp", &project, &[("Birotā currit.", "Birotā", "birota", "Case=Abl")]);
    let forms = project.run(&["inflect", "mine.cp", "birota", "venio"]).exits(0).prints("birotarum").prints("veneram");
    assert!(!forms.stdout.contains('_'));
}

#[test]
fn every_guessed_lemma_is_a_dictionary_form() {
    let grammar = compa_latin::grammar().unwrap();
    let lexicon = Lexicon::new(&grammar);
    for (word, likeliest) in [
        ("EINHARDI", "Einhardus"),
        ("Brittaniae", "Brittania"),
        ("Brittaniam", "Brittania"),
        ("Zabavi", "Zabavus"),
        ("Zabuloth", "Zabuloth"),
        ("zabuxerunt", "zabugo"),
        ("zabuctis", "zabugo"),
        ("zabusum", "zabudo"),
        ("zabuluisset", "zabuleo"),
        ("zabaliter", "zabalis"),
    ] {
        let readings = lexicon.guess(word);
        assert!(readings.iter().any(|reading| reading.lemma(&grammar) == likeliest), "{word}");
        for reading in readings {
            let lemma = reading.lemma(&grammar);
            let ends_in = |endings: &[&str]| endings.iter().any(|ending| lemma.ends_with(ending));
            let is_verb = reading.tags(&grammar).upos.as_deref() == Some("VERB");
            assert!(
                if is_verb { ends_in(&["o", "or"]) } else { !ends_in(&["ae", "i", "aus", "ais", "iam"]) },
                "{lemma}"
            );
        }
    }
}

/// What Universal Dependencies permits in Latin, of the features that the grammar uses.
fn is_permitted(upos: &str, name: &str, value: &str) -> bool {
    let holders = match (name, value) {
        ("Case" | "Gender" | "Number", _) => "ADJ AUX DET NOUN NUM PRON PROPN VERB",
        ("VerbForm", "Conv") => "VERB",
        ("Aspect" | "Mood" | "Tense" | "VerbForm" | "Voice", _) => "AUX VERB",
        ("Person", _) => "AUX DET PRON VERB",
        ("Degree", _) => "ADJ ADV DET VERB",
        ("NumForm", "Word") => "ADJ ADV DET NUM",
        ("NumForm", _) => "NUM",
        ("NumType", "Card") => "ADV DET NUM PRON",
        ("NumType", _) => "ADJ ADV",
        ("Poss" | "Reflex", _) => "DET PRON",
        ("PronType", "Rcp") => "PRON",
        ("PronType", _) => "ADV DET PRON",
        ("Abbr", _) => upos,
        ("AdvType", _) => "ADV",
        ("PartType", _) => "PART",
        ("Polarity", _) => "CCONJ PART SCONJ",
        _ => "",
    };
    holders.split(' ').any(|holder| holder == upos)
}

#[test]
fn every_form_has_only_features_that_its_part_of_speech_may_have() {
    let grammar = compa_latin::grammar().unwrap();
    let lexicon = Lexicon::new(&grammar);
    let (mut kinds, mut faults) = (HashSet::new(), BTreeSet::new());
    for (id, entry) in grammar.entries() {
        let fields: BTreeSet<_> = grammar.forms(id).map(|(field, _)| field).collect();
        if !kinds.insert((entry.result, &grammar[entry.function].tags, fields)) {
            continue;
        }
        let readings = grammar.forms(id).flat_map(|(_, form)| lexicon.lookup(&form));
        for tags in readings.filter(|reading| reading.entry == id).map(|reading| reading.tags(&grammar)) {
            let upos = tags.upos.unwrap();
            let forbidden = tags.features.iter().filter(|(name, value)| !is_permitted(&upos, name, value));
            faults.extend(forbidden.map(|(name, value)| format!("{} {upos} {name}={value}", grammar.lemma(id))));
        }
    }
    assert!(kinds.len() > 100);
    assert_eq!(faults, BTreeSet::new());
}
