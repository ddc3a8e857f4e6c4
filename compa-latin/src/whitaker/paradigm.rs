//! From Whitaker's stems and class numbers to calls of the grammar's paradigms.

use super::Line;
use super::noun::nouns;

pub(super) struct Definition {
    pub(super) category: Category,
    /// Forms that together identify the word, the dictionary form first.
    pub(super) principal_forms: Vec<String>,
    /// A noun's gender, as the grammar and Universal Dependencies name it.
    pub(super) gender: Option<&'static str>,
    expression: String,
}

#[derive(Clone, Copy)]
pub(super) enum Category {
    Noun,
    Name,
    Adjective,
    Verb,
    Adverb,
    /// The grammar keeps the degrees of an adverb where an adjective has them.
    ComparedAdverb,
    Interjection,
}

impl Category {
    fn lincat(self) -> &'static str {
        match self {
            Self::Noun => "N",
            Self::Name => "PN",
            Self::Adjective | Self::ComparedAdverb => "A",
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
            Self::ComparedAdverb => upos == "ADV",
            Self::Adverb | Self::Interjection => !matches!(upos, "NOUN" | "PROPN" | "VERB"),
        }
    }
}

impl Definition {
    /// None for the closed classes, which the built-in lexicon has whole, and for inflections that it lacks. Two for a
    /// noun of common gender.
    pub(super) fn all(line: &Line) -> Vec<Self> {
        let definition = match line.codes[..] {
            ["N", declension, variant, gender, kind] => return nouns(line, [declension, variant], gender, kind),
            ["ADJ", declension, variant, degree] => adjective(line, [declension, variant], degree),
            ["V", conjugation, variant, kind] => verb(line, [conjugation, variant], kind),
            ["ADV", degree] => adverb(line, degree),
            ["INTERJ"] => uninflected(line, Category::Interjection, "interjection"),
            _ => None,
        };
        definition.into_iter().collect()
    }

    /// `None` if all the principal forms are missing.
    pub(super) fn new<const N: usize>(
        category: Category,
        expression: String,
        forms: [Option<String>; N],
    ) -> Option<Self> {
        let principal_forms: Vec<_> = forms.into_iter().flatten().collect();
        (!principal_forms.is_empty()).then_some(Self { category, principal_forms, gender: None, expression })
    }

    /// The suffix keeps the name apart from keywords and from the grammar's own names.
    pub(super) fn lin(&self) -> String {
        let lincat = self.category.lincat();
        format!("{}_{lincat} : {lincat} = {}", self.principal_forms[0], self.expression)
    }
}

pub(super) fn form(line: &Line, stem: usize, ending: &str) -> Option<String> {
    line.stems[stem].as_ref().map(|stem| format!("{stem}{ending}"))
}

/// The paradigms take "-" for a part that a word lacks.
fn quoted(part: &Option<String>) -> String {
    format!("\"{}\"", part.as_deref().unwrap_or("-"))
}

fn uninflected(line: &Line, category: Category, paradigm: &str) -> Option<Definition> {
    let word = form(line, 0, "")?;
    Definition::new(category, format!("{paradigm} \"{word}\""), [Some(word)])
}

fn adverb(line: &Line, degree: &str) -> Option<Definition> {
    let degrees = match degree {
        "X" => [0, 1, 2].map(|stem| form(line, stem, "")),
        "COMP" => [None, form(line, 0, ""), None],
        "SUPER" => [None, None, form(line, 0, "")],
        _ => return uninflected(line, Category::Adverb, "adverb Manner"),
    };
    let expression = format!("comparedAdverb {}", degrees.each_ref().map(quoted).join(" "));
    Definition::new(Category::ComparedAdverb, expression, degrees)
}

fn adjective(line: &Line, class: [&str; 2], degree: &str) -> Option<Definition> {
    let single = |expression: String, word| Definition::new(Category::Adjective, expression, [Some(word)]);
    let (nominative, genitive) = match (class, degree) {
        (["1", "1"], _) => ("us", "i"),
        (["1", "2"], _) => ("", "i"),
        (["3", "1" | "3"], _) => ("", "is"),
        (["3", "2"], _) => ("is", "is"),
        (["0", "0"], "COMP") => {
            return form(line, 0, "or").and_then(|word| single(format!("comparativeOnly \"{word}\" \"-\""), word));
        }
        (["0", "0"], "SUPER") => {
            return form(line, 0, "mus").and_then(|word| single(format!("comparativeOnly \"-\" \"{word}\""), word));
        }
        // The genders of a Greek adjective are on lines of their own, which make the same entry.
        (["2", "2" | "6" | "7" | "8"], _) => {
            return single(format!("greekAdjective {}", quoted(&line.stems[0])), form(line, 0, "os")?);
        }
        (["9", "9"], _) => {
            return form(line, 0, "").and_then(|word| single(format!("uncompared (\\\\_, _, _ => \"{word}\")"), word));
        }
        _ => return None,
    };
    let (nominative, genitive) = (form(line, 0, nominative)?, form(line, 1, genitive)?);
    let (comparative, superlative) = (form(line, 2, "or"), form(line, 3, "mus"));
    let declined = format!("adjectiveOf \"{nominative}\" \"{genitive}\"");
    let expression = match degree {
        "X" => format!("withDegrees {} {} ({declined})", quoted(&comparative), quoted(&superlative)),
        _ => format!("uncompared (positive ({declined}))"),
    };
    Definition::new(Category::Adjective, expression, [Some(nominative), Some(genitive), comparative, superlative])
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
    let (perfect, supine) = (form(line, 2, "i"), form(line, 3, "um"));
    let [quoted_perfect, quoted_supine] = [&perfect, &supine].map(quoted);
    if kind == "PERFDEF" {
        let expression = format!("perfectOnly {frame} {quoted_perfect} {quoted_supine}");
        return Definition::new(Category::Verb, expression, [perfect, supine]);
    }
    let (first, infinitive) = match (class, kind == "DEP") {
        (["1", "1"], false) => ("o", "are"),
        (["1", "1"], true) => ("or", "ari"),
        (["2", "1"], false) => ("eo", "ere"),
        (["2", "1"], true) => ("eor", "eri"),
        (["3", "1"], false) => ("o", "ere"),
        (["3", "1"], true) => ("or", "i"),
        (["3", "3"], false) => ("o", "ieri"),
        (["3", "4"], false) => ("o", "ire"),
        (["3", "4"], true) => ("or", "iri"),
        (["3", "2"] | ["6", "1"], false) => ("o", "re"),
        _ => return None,
    };
    let (first, infinitive) = (form(line, 0, first)?, form(line, 1, infinitive)?);
    let expression = match (class, kind) {
        (["3", "2"], _) => format!("likeFero {frame} \"{first}\" {quoted_perfect} {quoted_supine}"),
        (["3", "3"], _) => format!("likeFio \"{}\" {quoted_supine}", first.strip_suffix("fio")?),
        (["6", "1"], _) => format!("likeEo {frame} \"{}\"", infinitive.strip_suffix("ire")?),
        (_, "DEP") => format!("deponent {frame} \"{first}\" \"{infinitive}\" {quoted_supine}"),
        (_, "SEMIDEP") => format!("semideponent {frame} \"{first}\" \"{infinitive}\" {quoted_supine}"),
        _ => format!("verb {frame} \"{first}\" \"{infinitive}\" {quoted_perfect} {quoted_supine}"),
    };
    // An impersonal verb has no first person to be known by.
    let forms = [(kind != "IMPERS").then_some(first), Some(infinitive), perfect, supine];
    let expression = if kind == "IMPERS" { format!("impersonal ({expression})") } else { expression };
    Definition::new(Category::Verb, expression, forms)
}
