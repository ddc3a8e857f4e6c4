//! Reads a grammar's `flags`, and the attributes of its `lin`s.

mod labels;
mod spelling;

use std::path::Path;

use compa_syntax::ast::{Literal, Setting};
use compa_syntax::{Diagnostic, Span};
use compa_types::program::Program;
use compa_types::with_nearest;
use idl_pmcfg_core::Model;
use idl_pmcfg_core::grammar::{Function, Guess, Search, Settings};
use rustc_hash::FxHashMap;

use crate::load::unreadable;
use crate::sources::{SourceLoader, Sources};
use crate::tags;
use crate::terms::Terms;

const FLAGS: &[&str] = &[
    "startcat",
    "ignore_case",
    "ignore_marks",
    "ignore_invisible",
    "same_letters",
    "respellings",
    "rare_respellings",
    "evidence",
    "unprinted",
    "punctuation",
    "spaces",
    "word_brackets",
    "sentence_ends",
    "ends_by_context",
    "speech_words",
    "hyphens",
    "labels",
    "section_numbers",
    "section_words",
    "speakers",
    "navigation",
    "clause_ends",
    "period",
    "enclitics",
    "contractions",
    "universal_dependencies",
    "search",
    "model",
];

const ATTRIBUTES: [&str; 4] = ["weight", "tags", "guess", "gloss"];

/// The categories that flags name, as indices into the program's.
#[derive(Default)]
pub(crate) struct Roots {
    pub(crate) start: Option<usize>,
    pub(crate) period: Option<usize>,
}

/// The model is read from `files`, if any.
pub(crate) fn settings(
    program: &Program,
    files: Option<&dyn SourceLoader>,
    sources: &Sources,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Settings, Roots) {
    let (mut settings, mut roots, mut model) = (Settings::default(), Roots::default(), None);
    diagnostics.extend(repeats(&program.flags));
    for flag in &program.flags {
        let mut apply = || {
            match &*flag.name.text {
                "startcat" => {
                    // The periods of an included grammar are made of its own start category.
                    let start = Some(category(program, flag)?);
                    roots.period = roots.period.filter(|_| roots.start.is_none() || roots.start == start);
                    roots.start = start;
                }
                "period" if word(flag).is_empty() => roots.period = text(flag).map(|_| None)?,
                "period" => roots.period = Some(category(program, flag)?),
                "clause_ends" => settings.clause_ends = characters(flag)?,
                "spaces" => settings.spaces = characters(flag)?,
                "unprinted" => settings.unprinted = characters(flag)?,
                "word_brackets" => settings.word_brackets = spelling::brackets(flag)?,
                "ignore_invisible" => settings.ignore_invisible = truth(flag)?,
                "respellings" => settings.respellings = spelling::respellings(flag)?,
                "rare_respellings" => settings.rare_respellings = spelling::respellings(flag)?,
                "evidence" => settings.evidence = spelling::evidence(flag)?,
                "contractions" => settings.contractions = spelling::contractions(flag)?,
                "ignore_case" => settings.ignore_case = truth(flag)?,
                "ignore_marks" => settings.ignore_marks = truth(flag)?,
                "same_letters" => settings.same_letters = spelling::same_letters(flag)?,
                "punctuation" => settings.punctuation = characters(flag)?,
                "sentence_ends" => settings.sentence_ends = characters(flag)?,
                "ends_by_context" => settings.ends_by_context = one_of(flag, &[("True", true), ("False", false)])?,
                "speech_words" => settings.speech_words = labels::words(flag)?,
                "hyphens" => settings.hyphens = characters(flag)?,
                "labels" => settings.labels = labels::number_shapes(flag)?,
                "section_numbers" => settings.section_numbers = labels::number_shapes(flag)?,
                "section_words" => settings.section_words = labels::words(flag)?,
                "speakers" => settings.speakers = labels::name_shapes(flag)?,
                "navigation" => settings.navigation = labels::phrases(flag)?,
                "enclitics" => {
                    let endings = text(flag)?.split_whitespace().map(|ending| ending.trim_start_matches('-'));
                    settings.enclitics = endings.filter(|ending| !ending.is_empty()).map(str::to_owned).collect();
                }
                "universal_dependencies" => settings.universal_dependencies = truth(flag)?,
                "search" => settings.search = one_of(flag, &[("Exact", Search::Exact), ("Pruned", Search::Pruned)])?,
                "model" => model = Some((text(flag)?, place(flag))),
                // GF's own, which a grammar that comes from there may still have.
                "coding" if word(flag).replace('-', "").eq_ignore_ascii_case("utf8") => {}
                name @ ("coding" | "optimize" | "language") => {
                    return Err(flag.name.span.warning(format!("GF's flag `{name}` has no effect in a `.cp` file")));
                }
                _ => return Err(unknown(flag)),
            }
            Ok(())
        };
        diagnostics.extend(apply().err());
    }
    let last = |name| program.flags.iter().rfind(|flag| &*flag.name.text == name).map(place);
    diagnostics.extend(last("same_letters").into_iter().flat_map(|span| spelling::idle_letters(&settings, span)));
    diagnostics.extend(last("enclitics").and_then(|span| spelling::punctuated_enclitic(&settings, span)));
    let period = last("period").filter(|_| roots.period.is_some());
    diagnostics.extend(period.and_then(|span| idle_period(program, &settings, &roots, span)));
    if let Some(((name, span), files)) = model.filter(|model| !model.0.is_empty()).zip(files) {
        let path = sources.path(span.file()).parent().unwrap_or(Path::new("")).join(name);
        settings.model = read_model(files, &path).map_err(|reason| diagnostics.push(span.error(reason))).ok();
    }
    (settings, roots)
}

fn idle_period(program: &Program, settings: &Settings, roots: &Roots, span: Span) -> Option<Diagnostic> {
    let start = roots.start.or_else(|| program.categories.iter().position(|category| &*category.name.text == "S"));
    if start == roots.period {
        return Some(span.error("the category of periods cannot be the start category"));
    }
    let can_end = settings.clause_ends.chars().any(|mark| settings.punctuation.contains(mark));
    (!can_end).then(|| span.warning("no sentence is a period, as `clause_ends` has no mark of `punctuation`"))
}

fn read_model(files: &dyn SourceLoader, path: &Path) -> Result<Vec<u8>, String> {
    let bytes = files.read(path).map_err(|error| unreadable(path, &error))?;
    Model::from_bytes(&bytes).map_err(|error| format!("cannot open the model `{}`: {error}", path.display()))?;
    Ok(bytes)
}

/// Warnings for the settings that a later one in the same file overrides.
pub(crate) fn repeats(settings: &[Setting]) -> impl Iterator<Item = Diagnostic> {
    let mut latest = FxHashMap::default();
    settings.iter().filter_map(move |Setting { name, .. }| {
        let earlier: Span = latest.insert((name.span.file(), &name.text), name.span)?;
        let warning = name.span.warning(format!("`{}` is set twice, and only the later value counts", name.text));
        Some(warning.with_label(earlier.label("this is ignored")))
    })
}

/// Applies the attributes of a `lin`.
pub(crate) fn attributes(
    function: &mut Function,
    attributes: &[Setting],
    terms: &Terms,
    diagnostics: &mut Vec<Diagnostic>,
) {
    diagnostics.extend(repeats(attributes));
    for setting in attributes {
        if terms.has(&setting.name.text) && !ATTRIBUTES.contains(&&*setting.name.text) {
            function.terms.retain(|(name, _)| **name != *setting.name.text);
            function.terms.extend(terms.wording(setting, diagnostics));
            continue;
        }
        diagnostics.extend(attribute(function, setting, terms).err());
        if &*setting.name.text == "tags" {
            diagnostics.extend(tags::warnings(text(setting).unwrap_or_default(), place(setting)));
        }
    }
}

fn attribute(function: &mut Function, attribute: &Setting, terms: &Terms) -> Result<(), Diagnostic> {
    match (&*attribute.name.text, &attribute.value) {
        ("weight", &Some((Literal::Number(weight), _))) if weight.is_finite() => function.weight = weight,
        ("weight", _) => return Err(place(attribute).error("`@weight` takes a number from 0 up, as in `@weight 0.5`")),
        ("tags", _) => function.tags = text(attribute)?.to_owned(),
        ("gloss", _) if !function.args.is_empty() => {
            return Err(attribute
                .name
                .span
                .warning("`@gloss` has no effect here: it is for a `lin` without arguments"));
        }
        ("gloss", _) => function.gloss = text(attribute)?.split_whitespace().collect::<Vec<_>>().join(" "),
        ("guess", None) => function.guess = Some(Guess::Word),
        ("guess", Some(_)) => {
            let kinds = [("capital", Guess::Capital), ("roman", Guess::Roman), ("digits", Guess::Digits)];
            function.guess = Some(one_of(attribute, &kinds)?);
        }
        _ => {
            let error = attribute.name.span.error(format!("unknown attribute `{}`", attribute.name.text));
            let note = format!("the attributes are {}, and terms such as heading and role", ATTRIBUTES.join(", "));
            return Err(with_nearest(
                error.with_note(note),
                &attribute.name.text,
                ATTRIBUTES.into_iter().chain(terms.names()),
            ));
        }
    }
    Ok(())
}

pub(crate) fn place(setting: &Setting) -> Span {
    setting.value.as_ref().map_or(setting.name.span, |value| value.1)
}

fn unknown(flag: &Setting) -> Diagnostic {
    let error = flag.name.span.error(format!("unknown flag `{}`", flag.name.text));
    with_nearest(error.with_note(format!("the flags are {}", FLAGS.join(", "))), &flag.name.text, FLAGS.iter().copied())
}

pub(crate) fn text(setting: &Setting) -> Result<&str, Diagnostic> {
    match &setting.value {
        Some((Literal::Text(text), _)) => Ok(text),
        _ => Err(place(setting).error(format!("`{}` takes a string", setting.name.text))),
    }
}

fn truth(flag: &Setting) -> Result<bool, Diagnostic> {
    one_of(flag, &[("True", true), ("False", false)])
}

fn characters(flag: &Setting) -> Result<String, Diagnostic> {
    Ok(text(flag)?.split_whitespace().collect())
}

fn list<T>(flag: &Setting, shape: &str, read: impl Fn(&str) -> Option<T>) -> Result<Vec<T>, Diagnostic> {
    let item = |written| read(written).ok_or_else(|| place(flag).error(format!("`{written}` is not {shape}")));
    text(flag)?.split_whitespace().map(item).collect()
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
        let error = place(setting).error(format!("`{}` takes {}", setting.name.text, names.join(" or ")));
        with_nearest(error, word(setting), options.iter().map(|option| option.0))
    })
}

fn category(program: &Program, flag: &Setting) -> Result<usize, Diagnostic> {
    let (name, names) = (word(flag), program.categories.iter().map(|category| &*category.name.text));
    let unknown = || with_nearest(place(flag).error(format!("unknown category `{name}`")), name, names.clone());
    names.clone().position(|own| own == name).ok_or_else(unknown)
}
