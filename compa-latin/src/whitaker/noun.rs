//! Whitaker's declensions of nouns.

use super::Line;
use super::paradigm::{Category, Definition, form};

/// One definition for each gender that the noun has.
pub(super) fn nouns(line: &Line, class: [&str; 2], gender: &str, kind: &str) -> Vec<Definition> {
    let genders: &[_] = match gender {
        "M" => &["Masc"],
        "F" => &["Fem"],
        "N" => &["Neut"],
        _ => &["Masc", "Fem"],
    };
    genders.iter().filter_map(|gender| noun(line, class, gender, kind)).collect()
}

fn noun(line: &Line, class: [&str; 2], gender: &'static str, kind: &str) -> Option<Definition> {
    let stem = line.stems[0].as_ref()?;
    let category = if stem.starts_with(char::is_uppercase) { Category::Name } else { Category::Noun };
    let (expression, forms) = if class == ["9", "9"] {
        (format!("indeclinable \"{stem}\" {gender}"), [Some(stem.clone()), None, None])
    } else {
        let (paradigm, nominative, genitive) = declension(class, gender, stem)?;
        let (nominative, genitive) = (form(line, 0, nominative)?, form(line, 1, genitive)?);
        let declined = format!("{paradigm} \"{nominative}\" \"{genitive}\" {gender}");
        let further =
            if gender == "Neut" { Vec::new() } else { further_forms(class, &nominative, line.stems[1].as_ref()?) };
        let declined =
            further.iter().fold(declined, |base, (cell, form)| format!("alsoForm {cell} \"{form}\" ({base})"));
        // Without it, a fourth-declension noun would seem known from the nominative of any word in -us.
        let dative = if class[0] == "4" { form(line, 1, "ui") } else { None };
        (declined, [Some(nominative), Some(genitive), dative])
    };
    // A person, or the name of one.
    let expression = if matches!(kind, "P" | "N") { format!("human ({expression})") } else { expression };
    let mut definition = Definition::new(category, expression, forms)?;
    definition.gender = Some(gender);
    Some(definition)
}

/// The grammar's paradigm, and the endings of the nominative and the genitive.
fn declension(class: [&str; 2], gender: &str, stem: &str) -> Option<(&'static str, &'static str, &'static str)> {
    Some(match class {
        ["1", "1"] => ("noun", "a", "ae"),
        ["1", "6"] => ("noun", "e", "es"),
        ["1", "7"] => ("noun", "es", "ae"),
        ["1", "8"] => ("noun", "as", "ae"),
        ["2", "2"] => ("noun", "um", "i"),
        ["2", "4"] if gender == "Neut" => ("noun", "um", "i"),
        ["2", "1" | "4" | "5" | "9"] => ("noun", "us", "i"),
        ["2", "3" | "7"] => ("noun", "", "i"),
        ["2", "6"] => ("noun", "os", "i"),
        ["2", "8"] => ("noun", "on", "i"),
        ["3", "1" | "2" | "8"] => ("noun", "", "is"),
        ["3", "3" | "4"] => ("iNoun", "", "is"),
        ["3", "9"] if !stem.ends_with('s') => ("greekNoun", "is", "is"),
        ["3", _] => ("greekNoun", "", "is"),
        ["4", "1"] => ("noun", "us", "us"),
        ["4", "2"] => ("noun", "u", "us"),
        ["5", "1"] => ("noun", "es", "ei"),
        _ => return None,
    })
}

/// The forms that a class has in the masculine and the feminine and the grammar's paradigm may lack, with their cells.
fn further_forms(class: [&str; 2], nominative: &str, stem: &str) -> Vec<(&'static str, String)> {
    let ends_in = |endings: &[&str]| endings.iter().any(|ending| nominative.ends_with(ending));
    let endings: &[_] = match class {
        // Only class 2 5 has the vocative of filius alone.
        ["2", "1" | "4"] if ends_in(&["ius"]) => &[("Sg Voc", "e")],
        ["2", "7"] if stem.ends_with('y') => &[("Sg Gen", "os"), ("Sg Acc", "n")],
        ["2", "7"] if ends_in(&["ys"]) => &[("Sg Gen", "yos"), ("Sg Acc", "yn")],
        ["2", "9"] => &[("Sg Voc", "u_"), ("Sg Acc", "u_n")],
        // The grammar takes these for i-stems.
        ["3", "1"] if ends_in(&["is", "es", "ns", "rs", "bs", "lx", "rx"]) => &[("Pl Gen", "um")],
        ["3", "3"] if ends_in(&["is"]) => &[("Sg Acc", "im"), ("Sg Abl", "i_"), ("Pl Gen", "um")],
        ["3", "3"] => &[("Sg Abl", "i_"), ("Pl Gen", "um")],
        ["3", "8"] if ends_in(&["eus"]) => &[("Sg Voc", "u"), ("Sg Gen", "os"), ("Sg Gen", "i_")],
        ["3", "8"] => &[("Sg Voc", "e_"), ("Sg Gen", "i_"), ("Sg Acc", "e_n")],
        ["3", "9"] => &[("Sg Acc", "in"), ("Sg Abl", "i_"), ("Pl Gen", "o_n")],
        _ => &[],
    };
    endings.iter().map(|&(cell, ending)| (cell, format!("{stem}{ending}"))).collect()
}
