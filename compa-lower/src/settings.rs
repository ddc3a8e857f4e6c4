//! Reads a grammar's `flags`, and the attributes of its `lin`s.

use std::path::Path;

use compa_syntax::ast::{Literal, Setting};
use compa_syntax::{Diagnostic, Span};
use compa_types::program::Program;
use compa_types::with_nearest;
use idl_pmcfg_core::grammar::{Function, Guess, Search, Settings};

use crate::load::unreadable;
use crate::sources::{SourceLoader, Sources};

const FLAGS: [&str; 9] = [
    "startcat",
    "ignore_case",
    "ignore_marks",
    "same_letters",
    "punctuation",
    "sentence_ends",
    "enclitics",
    "search",
    "model",
];

/// The settings, and the index of the start category if it is declared.
pub(crate) fn settings(
    program: &Program,
    files: &dyn SourceLoader,
    sources: &Sources,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Settings, Option<usize>) {
    let (mut settings, mut start, mut model) = (Settings::default(), None, None);
    for flag in &program.flags {
        let mut apply = || {
            match &*flag.name.text {
                "startcat" => start = Some(category(program, flag)?),
                "ignore_case" => settings.ignore_case = one_of(flag, &[("True", true), ("False", false)])?,
                "ignore_marks" => settings.ignore_marks = one_of(flag, &[("True", true), ("False", false)])?,
                "same_letters" => settings.same_letters = same_letters(flag)?,
                "punctuation" => settings.punctuation = text(flag)?.split_whitespace().collect(),
                "sentence_ends" => settings.sentence_ends = text(flag)?.split_whitespace().collect(),
                "enclitics" => {
                    let endings = text(flag)?.split_whitespace().map(|ending| ending.trim_start_matches('-'));
                    settings.enclitics = endings.filter(|ending| !ending.is_empty()).map(str::to_owned).collect();
                }
                "search" => settings.search = one_of(flag, &[("Exact", Search::Exact), ("Pruned", Search::Pruned)])?,
                "model" => model = Some((text(flag)?, place(flag))),
                // GF's own, which a grammar that comes from there may still have.
                "coding" | "optimize" | "language" => {}
                _ => return Err(unknown("flag", flag, &FLAGS)),
            }
            Ok(())
        };
        diagnostics.extend(apply().err());
    }
    if let Some((name, span)) = model.filter(|model| !model.0.is_empty()) {
        let path = sources.path(span.file()).parent().unwrap_or(Path::new("")).join(name);
        settings.model =
            files.read(&path).map_err(|error| diagnostics.push(span.error(unreadable(&path, &error)))).ok();
    }
    (settings, start)
}

/// Applies one attribute of a `lin`.
pub(crate) fn attribute(function: &mut Function, attribute: &Setting) -> Result<(), Diagnostic> {
    match (&*attribute.name.text, &attribute.value) {
        ("weight", &Some((Literal::Number(weight), _))) if weight.is_finite() => function.weight = weight,
        ("weight", _) => return Err(place(attribute).error("`@weight` takes a number from 0 up, as in `@weight 0.5`")),
        ("tags", _) => function.tags = text(attribute)?.to_owned(),
        ("guess", None) => function.guess = Some(Guess::Word),
        ("guess", Some(_)) => {
            let kinds = [("capital", Guess::Capital), ("roman", Guess::Roman), ("digits", Guess::Digits)];
            function.guess = Some(one_of(attribute, &kinds)?);
        }
        _ => return Err(unknown("attribute", attribute, &["weight", "tags", "guess"])),
    }
    Ok(())
}

fn place(setting: &Setting) -> Span {
    setting.value.as_ref().map_or(setting.name.span, |value| value.1)
}

fn unknown(what: &str, setting: &Setting, known: &[&str]) -> Diagnostic {
    let error = setting.name.span.error(format!("unknown {what} `{}`", setting.name.text));
    with_nearest(
        error.with_note(format!("the {what}s are {}", known.join(", "))),
        &setting.name.text,
        known.iter().copied(),
    )
}

fn text(setting: &Setting) -> Result<&str, Diagnostic> {
    match &setting.value {
        Some((Literal::Text(text), _)) => Ok(text),
        _ => Err(place(setting).error(format!("`{}` takes a string", setting.name.text))),
    }
}

fn word(setting: &Setting) -> &str {
    match &setting.value {
        Some((Literal::Name(word) | Literal::Text(word), _)) => word,
        _ => "",
    }
}

fn one_of<T: Copy>(setting: &Setting, options: &[(&str, T)]) -> Result<T, Diagnostic> {
    options.iter().find(|option| option.0.eq_ignore_ascii_case(word(setting))).map(|option| option.1).ok_or_else(|| {
        let names: Vec<String> = options.iter().map(|option| format!("`{}`", option.0)).collect();
        place(setting).error(format!("`{}` takes {}", setting.name.text, names.join(" or ")))
    })
}

fn category(program: &Program, flag: &Setting) -> Result<usize, Diagnostic> {
    let (name, names) = (word(flag), program.categories.iter().map(|category| &*category.name.text));
    let unknown = || with_nearest(place(flag).error(format!("unknown category `{name}`")), name, names.clone());
    names.clone().position(|own| own == name).ok_or_else(unknown)
}

fn same_letters(flag: &Setting) -> Result<Vec<(char, String)>, Diagnostic> {
    let pair = |written: &str| {
        let parsed =
            written.split_once('=').and_then(|(letter, spelling)| Some((letter.parse().ok()?, spelling.to_owned())));
        parsed.ok_or_else(|| {
            place(flag).error(format!("`{written}` is not one letter, `=` and its spelling, as in `æ=ae`"))
        })
    };
    text(flag)?.split_whitespace().map(pair).collect()
}
