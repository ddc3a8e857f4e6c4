//! Reads a grammar's `tags`, and warns of what Universal Dependencies would not accept.

use compa_syntax::ast::{Literal, Setting};
use compa_syntax::{Diagnostic, Span};
use compa_types::program::Program;
use compa_types::with_nearest;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::settings::repeats;

/// The universal parts of speech.
pub const PARTS_OF_SPEECH: [&str; 17] = [
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ",
    "SYM", "VERB", "X",
];

/// The tags of each name. Those of an including file override those of an included one.
pub(crate) fn declared<'p>(program: &'p Program, diagnostics: &mut Vec<Diagnostic>) -> FxHashMap<&'p str, &'p str> {
    diagnostics.extend(repeats(&program.tags));
    let mut tags = FxHashMap::default();
    for Setting { name, value } in &program.tags {
        if let Some((Literal::Text(text), span)) = value {
            diagnostics.extend(warnings(text, *span));
            tags.insert(&*name.text, &**text);
        } else {
            diagnostics.push(name.span.error(format!("tags are a string, as in `{} = \"Case=Nom\"`", name.text)));
        }
    }
    tags
}

/// Warns of the tags of names that are not among the `used` ones, which some category has.
pub(crate) fn warn_of_unused(program: &Program, used: &FxHashSet<&str>, diagnostics: &mut Vec<Diagnostic>) {
    const MOST_SUGGESTIONS: usize = 100;
    let categories = program.categories.iter().map(|category| &*category.name.text);
    let known: FxHashSet<&str> =
        categories.chain(program.types.constructor_names()).chain(program.types.label_names()).collect();
    let unused = program.tags.iter().map(|tag| &tag.name).filter(|name| !used.contains(&*name.text));
    for (index, name) in unused.enumerate() {
        let text = &*name.text;
        if !known.contains(text) {
            let mut warning =
                name.span.warning(format!("`{text}` is no constructor, category or field, so it has no tags"));
            if index < MOST_SUGGESTIONS {
                let is_lin = program.lins.iter().any(|lin| *lin.name.text == *text);
                warning.notes.extend(is_lin.then(|| "a `lin` gets its tags from `@tags \"…\"`".to_owned()));
                warning = with_nearest(warning, text, known.iter().copied());
            }
            diagnostics.push(warning);
        // An included file may have tags for categories that only some of its users declare.
        } else if name.span.file() == 0 && !crate::has_errors(diagnostics) {
            diagnostics.push(name.span.warning(format!("no category holds `{text}`, so no word gets its tags")));
        }
    }
}

/// What is wrong in a string of tags, which stands at `span`.
pub(crate) fn warnings(text: &str, span: Span) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    // By the name of the feature. The part of speech has none.
    let mut given = FxHashMap::default();
    for tag in text.split(|c: char| c == '|' || c.is_whitespace()).filter(|tag| !matches!(*tag, "" | "_")) {
        let feature = tag.split_once('=');
        let fault = match feature {
            Some((name, values)) => (!is_feature(name, values)).then(|| no_feature(tag, name, values, span)),
            None => (!PARTS_OF_SPEECH.contains(&tag)).then(|| no_part_of_speech(tag, span)),
        };
        let repeat = given.insert(feature.map(|feature| feature.0), tag).map(|earlier| {
            let what = feature.map_or("the part of speech".to_owned(), |feature| format!("`{}`", feature.0));
            let warning = span.warning(format!("{what} is given twice, so `{tag}` overrides `{earlier}`"));
            warning.with_notes(Vec::from_iter(feature.map(|_| "several values are written `Case=Acc,Nom`".to_owned())))
        });
        warnings.extend(fault.or(repeat));
    }
    warnings
}

/// Whether it is spelt like `Case=Nom`, `Number[psor]=Sing`, `Case=Acc,Nom`, or `Case=`.
fn is_feature(name: &str, values: &str) -> bool {
    let is_word = |word: &str, starts: fn(char) -> bool| {
        word.starts_with(starts) && word.chars().all(|c| c.is_ascii_alphanumeric())
    };
    let layered = name.strip_suffix(']').and_then(|name| name.split_once('['));
    let is_layer = |layer: &str| !layer.is_empty() && layer.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9'));
    let mut seen = FxHashSet::default();
    is_word(layered.map_or(name, |layered| layered.0), |c| c.is_ascii_uppercase())
        && layered.is_none_or(|layered| is_layer(layered.1))
        && (values.is_empty()
            || values
                .split(',')
                .all(|value| is_word(value, |c| matches!(c, 'A'..='Z' | '0'..='9')) && seen.insert(value)))
}

fn no_feature(tag: &str, name: &str, values: &str, span: Span) -> Diagnostic {
    let mended = |word: &str| {
        let mut word = compa_types::in_latin_letters(word);
        word.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
        word
    };
    let (name, values) = (mended(name), values.split(',').map(mended).collect::<Vec<_>>().join(","));
    let warning = span
        .warning(format!("the tag `{tag}` is not a well-formed `Feature=Value`"))
        .with_note("names and values have ASCII letters and digits, and start with a capital; spaces part the tags");
    with_nearest(warning, tag, is_feature(&name, &values).then(|| format!("{name}={values}")).as_deref())
}

fn no_part_of_speech(tag: &str, span: Span) -> Diagnostic {
    let warning = span
        .warning(format!("the tag `{tag}` is neither a universal part of speech nor a `Feature=Value`"))
        .with_note(format!("the parts of speech are {}", PARTS_OF_SPEECH.join(", ")));
    // `Acc` and `Nom` are no slips for `ADJ` and `NUM`.
    let has_capitals = !tag.chars().any(char::is_lowercase);
    with_nearest(
        warning,
        tag,
        PARTS_OF_SPEECH.into_iter().filter(|part| has_capitals || part.eq_ignore_ascii_case(tag)),
    )
}
