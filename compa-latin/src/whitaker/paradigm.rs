//! From Whitaker's stems and class numbers to calls of the grammar's paradigms.

use super::Line;

pub(super) struct Definition {
    pub(super) category: Category,
    /// Forms that together identify the word, the dictionary form first.
    pub(super) principal_forms: Vec<String>,
    expression: String,
}

#[derive(Clone, Copy)]
pub(super) enum Category {
    Noun,
    Name,
    Adjective,
    Verb,
    Adverb,
    Interjection,
}

impl Category {
    fn lincat(self) -> &'static str {
        match self {
            Self::Noun => "N",
            Self::Name => "PN",
            Self::Adjective => "A",
            Self::Verb => "V",
            Self::Adverb => "Adv",
            Self::Interjection => "Interj",
        }
    }

    /// The syntax lets an adjective stand for a noun, and a participle for an adjective.
    pub(super) fn is_served_by(self, upos: &str) -> bool {
        match self {
            Self::Noun | Self::Name => matches!(upos, "NOUN" | "PROPN" | "ADJ" | "DET" | "PRON" | "NUM"),
            Self::Adjective => matches!(upos, "ADJ" | "DET" | "PRON" | "NUM" | "VERB"),
            Self::Verb => matches!(upos, "VERB" | "AUX"),
            Self::Adverb | Self::Interjection => !matches!(upos, "NOUN" | "PROPN" | "VERB"),
        }
    }
}

impl Definition {
    /// `None` for the closed classes, which the built-in lexicon has whole, and for inflections that it lacks.
    pub(super) fn of(line: &Line) -> Option<Self> {
        match line.codes[..] {
            ["N", declension, variant, gender, kind] => noun(line, [declension, variant], gender, kind),
            ["ADJ", declension, variant, degree] => adjective(line, [declension, variant], degree),
            ["V", conjugation, variant, kind] => verb(line, [conjugation, variant], kind),
            ["ADV", _] => uninflected(line, Category::Adverb, "adverb Manner"),
            ["INTERJ"] => uninflected(line, Category::Interjection, "interjection"),
            _ => None,
        }
    }

    /// The suffix keeps the name apart from keywords and from the grammar's own names.
    pub(super) fn lin(&self) -> String {
        let lincat = self.category.lincat();
        format!("{}_{lincat} : {lincat} = {}", self.principal_forms[0], self.expression)
    }
}

fn form(line: &Line, stem: usize, ending: &str) -> Option<String> {
    line.stems[stem].as_ref().map(|stem| format!("{stem}{ending}"))
}

fn uninflected(line: &Line, category: Category, paradigm: &str) -> Option<Definition> {
    let word = form(line, 0, "")?;
    Some(Definition { category, expression: format!("{paradigm} \"{word}\""), principal_forms: vec![word] })
}

fn noun(line: &Line, class: [&str; 2], gender: &str, kind: &str) -> Option<Definition> {
    let gender = match gender {
        "F" => "Fem",
        "N" => "Neut",
        _ => "Masc",
    };
    let is_name = line.stems[0].as_ref()?.starts_with(char::is_uppercase);
    let category = if is_name { Category::Name } else { Category::Noun };
    if class == ["9", "9"] {
        let word = uninflected(line, category, "indeclinable")?;
        return Some(Definition { expression: format!("{} {gender}", word.expression), ..word });
    }
    let (paradigm, nominative, genitive) = match class {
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
        ["3", "1" | "2"] => ("noun", "", "is"),
        ["3", "3" | "4"] => ("iNoun", "", "is"),
        ["3", _] => ("greekNoun", "", "is"),
        ["4", "1"] => ("noun", "us", "us"),
        ["4", "2"] => ("noun", "u", "us"),
        ["5", "1"] => ("noun", "es", "ei"),
        _ => return None,
    };
    let (nominative, genitive) = (form(line, 0, nominative)?, form(line, 1, genitive)?);
    let declined = format!("{paradigm} \"{nominative}\" \"{genitive}\" {gender}");
    let expression = if kind == "P" { format!("human ({declined})") } else { declined };
    // Without it, a fourth-declension noun would seem known from the nominative of any word in -us.
    let dative = if class[0] == "4" { form(line, 1, "ui") } else { None };
    Some(Definition {
        category,
        expression,
        principal_forms: [nominative, genitive].into_iter().chain(dative).collect(),
    })
}

fn adjective(line: &Line, class: [&str; 2], degree: &str) -> Option<Definition> {
    let (nominative, genitive) = match class {
        ["1", "1"] => ("us", "i"),
        ["1", "2"] => ("", "i"),
        ["3", "1" | "3"] => ("", "is"),
        ["3", "2"] => ("is", "is"),
        _ => return None,
    };
    let (nominative, genitive) = (form(line, 0, nominative)?, form(line, 1, genitive)?);
    let declined = format!("adjectiveOf \"{nominative}\" \"{genitive}\"");
    let expression = if degree == "X" { declined } else { format!("uncompared (positive ({declined}))") };
    let principal_forms = [nominative, genitive].into_iter().chain(form(line, 2, "or")).collect();
    Some(Definition { category: Category::Adjective, expression, principal_forms })
}

fn verb(line: &Line, class: [&str; 2], kind: &str) -> Option<Definition> {
    let frame = match kind {
        "INTRANS" => "Intr",
        "DAT" => "WithDat",
        "ABL" => "WithAbl",
        "GEN" => "WithGen",
        "IMPERS" => "Impersonal",
        _ => "Tr",
    };
    let (first, infinitive) = match (class, kind == "DEP") {
        (["1", "1"], false) => ("o", "are"),
        (["1", "1"], true) => ("or", "ari"),
        (["2", "1"], false) => ("eo", "ere"),
        (["2", "1"], true) => ("eor", "eri"),
        (["3", "1"], false) => ("o", "ere"),
        (["3", "1"], true) => ("or", "i"),
        (["3", "4"], false) => ("o", "ire"),
        (["3", "4"], true) => ("or", "iri"),
        (["3", "2"] | ["6", "1"], false) => ("o", "re"),
        _ => return None,
    };
    let (first, infinitive) = (form(line, 0, first)?, form(line, 1, infinitive)?);
    let (perfect, supine) = (form(line, 2, "i"), form(line, 3, "um"));
    let [quoted_perfect, quoted_supine] =
        [&perfect, &supine].map(|part| format!("\"{}\"", part.as_deref().unwrap_or("-")));
    let expression = match (class, kind) {
        (["3", "2"], _) => format!("likeFero {frame} \"{first}\" {quoted_perfect} {quoted_supine}"),
        (["6", "1"], _) => format!("likeEo {frame} \"{}\"", infinitive.strip_suffix("ire")?),
        (_, "DEP") => format!("deponent {frame} \"{first}\" \"{infinitive}\" {quoted_supine}"),
        (_, "SEMIDEP") => format!("semideponent {frame} \"{first}\" \"{infinitive}\" {quoted_supine}"),
        _ => format!("verb {frame} \"{first}\" \"{infinitive}\" {quoted_perfect} {quoted_supine}"),
    };
    // An impersonal verb has no first person to be known by.
    let forms = [(kind != "IMPERS").then_some(first), Some(infinitive), perfect, supine];
    let expression = if kind == "IMPERS" { format!("impersonal ({expression})") } else { expression };
    Some(Definition { category: Category::Verb, expression, principal_forms: forms.into_iter().flatten().collect() })
}
