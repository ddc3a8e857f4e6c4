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

/// Checks that each form is known with a part of speech or a feature, and with the lemma if one is given.
pub(crate) fn assert_has_readings<'t>(
    project: &Project,
    grammar: &str,
    cases: impl Iterator<Item = (&'t str, Option<&'t str>, &'t str)> + Clone,
) {
    let mut arguments = vec!["lookup", grammar, "--no-guess", "--format", "json"];
    arguments.extend(cases.clone().map(|case| case.0));
    let found = project.run(&arguments).json();
    assert_eq!(found.len(), cases.clone().count());
    for (word, (form, lemma, tag)) in found.iter().zip(cases) {
        let fits = |reading: &serde_json::Value| {
            let own = tag
                .split_once('=')
                .map_or((&reading["upos"], tag), |(name, value)| (&reading["features"][name], value));
            own.0 == own.1 && lemma.is_none_or(|lemma| reading["lemma"] == lemma)
        };
        assert!(word["analyses"].as_array().unwrap().iter().any(fits), "{form} is not {lemma:?} {tag}");
    }
}

/// Each case is a form, its lemma and a tag.
fn assert_known(cases: &str) {
    let words: Vec<_> = cases.split_whitespace().collect();
    assert_has_readings(&Project::new(), "latin", words.chunks(3).map(|case| (case[0], Some(case[1]), case[2])));
}

#[test]
fn the_forms_of_early_latin_are_known() {
    assert_known(
        "siem sum Mood=Sub      fuat sum Mood=Sub         possiet possum Mood=Sub   faxo facio Tense=Fut
         faxint facio Mood=Sub  ausim audeo Mood=Sub      duint do Mood=Sub         amarier amo Voice=Pass
         dicier dico Voice=Pass loquier loquor Voice=Act  scibam scio Tense=Past    med ego Case=Acc
         ted tu Case=Abl        quoi qui Case=Dat         istaec istic Gender=Fem   aquai aqua Case=Gen
         sunto sum Person=3     habeto habeo Person=3     eunto eo Number=Plur      servos servus Case=Nom",
    );
}

#[test]
fn greek_endings_common_gender_and_i_stems_are_known() {
    assert_known(
        "Euphraten Euphrates Case=Acc  Daphnin Daphnis Case=Acc  Neapolim Neapolis Case=Acc  Ulixe Ulixes Case=Voc
         Allobrogas Allobroges Case=Acc  Danaum Danai Case=Gen  Gracchos Gracchus Number=Plur
         civem civis Gender=Fem  parentem parens Gender=Fem  civi civis Case=Abl  febrim febris Case=Acc
         basim basis Case=Acc  basin basis Case=Acc  nuntie nuntius Case=Voc",
    );
}

#[test]
fn a_variant_has_the_lemma_of_its_word() {
    assert_known(
        "vincla vinculum NOUN  loca locus Gender=Neut  milibus mille NUM        plura multus Degree=Cmp
         summo superus Degree=Abs  optime bene Degree=Abs  coepit coepio Aspect=Perf  lubet libet VERB
         opsecrat obsecro VERB  ecfert effero VERB      lacrumis lacrima NOUN    ostensum ostendo VERB",
    );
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
