//! The glosses, headings and school terms of the built-in Latin grammar.

use compa::{Description, Grammar, Options, Parser};
use idl_pmcfg_core::grammar::Guess;

fn latin() -> Grammar {
    compa::load("latin").unwrap()
}

/// Checks that some reading of each word is described by the text after it.
fn assert_described(cases: &[(&str, &str)], part: fn(Description) -> String) {
    let latin = latin();
    for &(word, wanted) in cases {
        let found = Vec::from_iter(latin.lookup(word, true).analyses.into_iter().map(|one| part(one.description)));
        assert!(found.iter().any(|text| text == wanted), "{word} is not `{wanted}` but {found:?}");
    }
}

#[test]
fn every_word_has_a_gloss_and_every_rule_with_dependents_a_role() {
    let latin = latin();
    let functions = latin.core().functions().map(|(_, function)| function);
    let silent = functions.filter(|function| match function.args.len() {
        0 => function.gloss.is_empty() && !matches!(function.guess, Some(Guess::Word | Guess::Capital)),
        1 => false,
        _ => function.terms.iter().all(|(name, _)| name != "role"),
    });
    assert_eq!(Vec::from_iter(silent.map(|function| &function.name)), [""; 0]);
}

#[test]
fn every_relation_has_a_term() {
    let unnamed = latin().relations().into_iter().filter(|relation| relation.term == relation.name);
    assert_eq!(Vec::from_iter(unnamed), []);
}

#[test]
fn headings_are_those_of_a_dictionary() {
    let cases = [
        ("regem", "rex, regis m."),
        ("castris", "castra, castrorum n. pl."),
        ("civem", "civis, civis m./f."),
        ("canem", "canis, canis m./f."),
        ("Abraham", "Abraham m. (indeclinable)"),
        ("Romae", "Roma, Romae f."),
        ("loca", "locus, loci m."),
        ("vincla", "vinculum, vinculi n."),
        ("coss.", "consul, consulis m."),
        ("rexit", "rego, regere, rexi, rectum"),
        ("timet", "timeo, timere, timui"),
        ("sequitur", "sequor, sequi, secutus sum"),
        ("audet", "audeo, audere, ausus sum"),
        ("est", "sum, esse, fui, futurus"),
        ("tulit", "fero, ferre, tuli, latum"),
        ("it", "eo, ire, ii, itum"),
        ("vult", "volo, velle, volui"),
        ("fit", "fio, fieri, factus sum"),
        ("licet", "licet, licere, licuit"),
        ("meminit", "memini, meminisse"),
        ("altior", "altus, alta, altum"),
        ("acri", "acer, acris, acre"),
        ("fortem", "fortis, forte"),
        ("ingenti", "ingens, ingentis"),
        ("priorem", "prior, prius"),
        ("huic", "hic, haec, hoc"),
        ("duobus", "duo, duae, duo"),
        ("in", "in + acc."),
        ("in", "in + abl."),
        ("birotam", "birota, birotae f."),
        ("zabulabat", "zabulo, zabulare, zabulavi, zabulatum"),
    ];
    assert_described(&cases, |description| description.heading);
}

#[test]
fn an_entry_for_one_form_glosses_its_heading() {
    let cases = [
        ("Romae", "Roma, Romae f.: Rome"),
        ("domi", "domus, domus f.: house, home, household; (domi) at home"),
        ("inquit", "inquam (defective): say"),
        ("mil.", "miles, militis m.: soldier"),
    ];
    let latin = latin();
    for (word, wanted) in cases {
        let lines = latin.lookup(word, false).analyses.into_iter().map(|one| one.description);
        let lines = Vec::from_iter(lines.map(|one| format!("{}: {}", one.heading, one.gloss.unwrap())));
        assert!(!lines.is_empty() && lines.iter().all(|line| line == wanted), "{word}: {lines:?}");
    }
}

#[test]
fn forms_are_named_as_at_school() {
    let cases = [
        ("regibus", "ablative plural"),
        ("Romae", "locative singular"),
        ("altiora", "accusative plural neuter, comparative"),
        ("altissime", "superlative adverb"),
        ("rexit", "3rd person singular perfect active"),
        ("regebamur", "1st person plural imperfect passive"),
        ("rexero", "1st person singular future perfect active"),
        ("rexissetis", "2nd person plural pluperfect subjunctive active"),
        ("regite", "2nd person plural present imperative active"),
        ("sequitur", "3rd person singular present deponent"),
        ("erat", "3rd person singular imperfect"),
        ("rexisse", "perfect active infinitive"),
        ("fore", "future infinitive"),
        ("regentem", "present participle, accusative singular masculine"),
        ("rectae", "perfect passive participle, genitive singular feminine"),
        ("secutus", "perfect deponent participle, nominative singular masculine"),
        ("recturus", "future participle, nominative singular masculine"),
        ("regendi", "gerund, genitive"),
        ("regendi", "gerundive, genitive singular neuter"),
        ("dictu", "supine, ablative"),
        ("sine", "preposition"),
    ];
    assert_described(&cases, |description| description.form);
}

#[test]
fn constructions_are_named_and_agreement_is_found() {
    // A sentence, one of its words, what that does, and the words that agree with it.
    let cases = [
        ("Aurea purpuream subnectit fibula vestem.", "Aurea", "agrees with fibula", "fibula"),
        ("Aurea purpuream subnectit fibula vestem.", "fibula", "subject of subnectit", "Aurea subnectit"),
        ("Urbe capta hostes fugerunt.", "capta", "ablative absolute with Urbe", "Urbe"),
        ("Puella laeta est.", "est", "main verb", "Puella"),
        ("Urbs capta est.", "est", "makes the perfect passive with capta", "Urbs"),
        ("Puer puellae rosam dat.", "dat", "main verb", "Puer"),
        ("In horto ambulat.", "horto", "governed by In, goes with ambulat", ""),
        ("Dixit hostes venire.", "venire", "infinitive of an indirect statement, depends on Dixit", ""),
        ("Virum quem amas video.", "quem", "direct object of amas; refers to Virum", "Virum"),
        ("Si venis, gaudeo.", "venis", "verb of a conditional clause, depends on gaudeo", ""),
        ("Arma virumque cano.", "virum", "direct object of cano, joined to Arma", ""),
    ];
    let parser = Parser::new(&latin(), Options::default()).unwrap();
    for (sentence, form, function, agreeing) in cases {
        let words = parser.annotate(sentence).unwrap().sentences.remove(0).words;
        let word = words.iter().find(|word| word.form == form).unwrap();
        let others = Vec::from_iter(word.agrees_with.iter().map(|id| &*words[id - 1].form));
        assert_eq!((&*word.function, &*others.join(" ")), (function, agreeing), "{sentence}");
    }
}
