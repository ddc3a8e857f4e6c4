//! Turns the dictionary of William Whitaker's WORDS into a lexicon that extends the built-in grammar.

mod line;
mod noun;
mod paradigm;

use std::collections::{BTreeMap, BTreeSet};

use idl_pmcfg_core::{ArtifactError, Grammar, Lexicon, Tags};
use line::Line;
use paradigm::Definition;

/// A lexicon made by [`import`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Import {
    /// The text of a `.cp` file that includes the built-in grammar.
    pub source: String,
    /// The number of entries in it.
    pub added: usize,
    /// The number of lines left out because the built-in lexicon, or another line, has the word.
    pub known: usize,
    /// The number of lines left out because they are of a closed class, or the grammar has no paradigm for them.
    pub unsupported: usize,
}

/// Why a dictionary cannot be imported.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ImportError {
    /// A line does not have the columns of `DICTLINE.GEN`.
    #[error("line {line} is not a line of Whitaker's DICTLINE.GEN: {cause}")]
    Malformed {
        /// The line, counted from 1.
        line: usize,
        /// What is wrong with it.
        cause: &'static str,
    },
    /// There is no line.
    #[error("the dictionary is empty")]
    Empty,
    /// The built-in grammar, which tells what is known already, did not open.
    #[error("the built-in grammar cannot be opened: {0}")]
    BuiltIn(#[from] ArtifactError),
}

/// Imports the text of `DICTLINE.GEN`.
///
/// Words that the built-in lexicon has are left out. The rest weigh less than its words, and less the rarer they are.
/// Their meanings become their glosses.
pub fn import(dictionary: &str) -> Result<Import, ImportError> {
    let grammar = crate::grammar()?;
    let lexicon = Lexicon::new(&grammar);
    let mut words = BTreeMap::<String, Vec<(f64, &str)>>::new();
    let (mut lines, mut known, mut unsupported) = (0, 0, 0);
    for (index, text) in dictionary.lines().enumerate().filter(|(_, text)| !text.trim().is_empty()) {
        let line = Line::parse(text).map_err(|cause| ImportError::Malformed { line: index + 1, cause })?;
        lines += 1;
        let (definitions, earlier) = (Definition::all(&line), words.len());
        for definition in definitions.iter().filter(|definition| !is_known(definition, &grammar, &lexicon)) {
            words.entry(definition.lin()).or_default().push((line.weight(), line.meaning));
        }
        if definitions.is_empty() {
            unsupported += 1;
        } else if words.len() == earlier {
            known += 1;
        }
    }
    if lines == 0 {
        return Err(ImportError::Empty);
    }

    let mut source = String::from(
        "-- The words of William Whitaker's dictionary WORDS that the built-in Latin lexicon lacks.\n\
         concrete Whitaker = {\n  include \"latin\";\n",
    );
    if !words.is_empty() {
        source += "\n  lin\n";
    }
    source.extend(words.iter_mut().map(|(lin, lines)| format!("    {} {lin};\n", attributes(lines))));
    source += "}\n";
    Ok(Import { source, added: words.len(), known, unsupported })
}

/// From the weight and the meaning of each line that has a word. The commonest senses come first.
fn attributes(lines: &mut [(f64, &str)]) -> String {
    lines.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut seen = BTreeSet::new();
    let meanings = lines.iter().map(|line| line.1).filter(|&meaning| !meaning.is_empty() && seen.insert(meaning));
    let gloss = meanings.collect::<Vec<_>>().join("; ").replace(char::is_control, " ");
    format!("@weight {} @gloss \"{}\"", lines[0].0, gloss.replace('\\', "\\\\").replace('"', "\\\""))
}

/// Whether one entry has all the principal forms, as a word that can do the same work in a sentence.
fn is_known(definition: &Definition, grammar: &Grammar, lexicon: &Lexicon) -> bool {
    let mut entries_by_form = definition.principal_forms.iter().map(|form| {
        let serves = |tags: Tags| {
            let has_gender = definition.gender.zip(tags.feature("Gender")).is_none_or(|(wanted, own)| wanted == own);
            has_gender && tags.upos.is_some_and(|upos| definition.category.is_served_by(&upos))
        };
        let readings = lexicon.lookup(form).into_iter().filter(|reading| serves(reading.tags(grammar)));
        readings.map(|reading| reading.entry).collect::<Vec<_>>()
    });
    let mut entries = entries_by_form.next().unwrap_or_default();
    entries_by_form.for_each(|others| entries.retain(|entry| others.contains(entry)));
    !entries.is_empty()
}
