//! `compa inflect`.

mod lexeme;

use std::collections::HashMap;
use std::io::Write;

use idl_pmcfg_core::{Grammar, Lexicon};
use indexmap::{IndexMap, IndexSet};
use serde_json::{Value, json};

use super::TableFormat;
use crate::error::{Error, Outcome, Result};
use crate::grammar::{GrammarArgs, params, suggest};
use crate::terminal::{self, Table};
use lexeme::Lexeme;

/// Show all the forms of lexical entries
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  compa inflect latin rosa
  compa inflect my.cp lupus_N amare_V --format json")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The name of a `lin`, or else a word's dictionary form
    #[arg(value_name = "NAME", required = true)]
    names: Vec<String>,
    /// How to show the forms
    #[arg(short, long, value_enum, default_value_t)]
    format: TableFormat,
}

pub(crate) fn run(args: &Args) -> Result {
    run_with(&args.grammar.load()?.grammar, &args.options)
}

pub(crate) fn run_with(grammar: &Grammar, options: &Options) -> Result {
    let mut named = HashMap::<&str, Vec<Lexeme>>::new();
    let entries = grammar.entries().map(|(id, _)| Lexeme::Entry(id));
    let rules = grammar.rules().filter(|(_, rule)| rule.args.is_empty()).map(|(id, _)| Lexeme::Rule(id));
    for lexeme in entries.chain(rules) {
        named.entry(&grammar[lexeme.function(grammar)].name).or_default().push(lexeme);
    }
    let (mut out, mut lexicon, mut missing, mut separator) = (terminal::output(), None, false, "");
    for name in options.names.iter().map(|name| compa_lower::decode(name.as_bytes()).text) {
        let mut lexemes = match named.get(&*name) {
            Some(lexemes) => lexemes.clone(),
            None => by_word(grammar, lexicon.get_or_insert_with(|| Lexicon::new(grammar)), &name),
        };
        if lexemes.is_empty() {
            out.flush()?;
            terminal::error(explain_absence(grammar, &name, named.keys().copied()));
            missing = true;
        }
        // A `for` makes several of one `lin`.
        lexemes.sort_by_key(|lexeme| (lexeme.function(grammar), lexeme.result(grammar)));
        for lexemes in lexemes.chunk_by(|left, right| left.function(grammar) == right.function(grammar)) {
            match options.format {
                TableFormat::Json => writeln!(out, "{}", as_json(grammar, lexemes)?)?,
                TableFormat::Table => {
                    for alike in lexemes.chunk_by(|left, right| left.result(grammar) == right.result(grammar)) {
                        write!(out, "{}{}", std::mem::replace(&mut separator, "\n"), as_tables(grammar, alike)?)?;
                    }
                }
            }
        }
    }
    out.flush()?;
    if missing { Err(Error::Reported) } else { Ok(Outcome::Success) }
}

/// The entries with this dictionary form, or else with this form.
fn by_word(grammar: &Grammar, lexicon: &Lexicon, word: &str) -> Vec<Lexeme> {
    let entries: IndexSet<_> = lexicon.lookup(word).into_iter().map(|reading| reading.entry).collect();
    let is_lemma = |&entry: &_| lexicon.fold(&grammar.lemma(entry)) == lexicon.fold(word);
    let (lemmas, others): (Vec<_>, _) = entries.into_iter().partition(is_lemma);
    if lemmas.is_empty() { others } else { lemmas }.into_iter().map(Lexeme::Entry).collect()
}

fn explain_absence<'n>(grammar: &Grammar, name: &str, names: impl Iterator<Item = &'n str>) -> String {
    if grammar.functions().any(|(_, function)| function.name == name && !function.args.is_empty()) {
        format!("`{name}` is a rule with arguments; `compa linearize` shows the strings of a tree")
    } else {
        format!("the grammar has no entry `{name}`{}", suggest(name, names))
    }
}

/// Each form after its path.
fn distinct_forms<'g>(grammar: &'g Grammar, lexemes: &[Lexeme]) -> Result<IndexSet<(&'g str, String)>> {
    let mut forms = IndexSet::new();
    for lexeme in lexemes {
        forms.extend(lexeme.paths_and_forms(grammar)?);
    }
    Ok(forms)
}

fn as_json(grammar: &Grammar, lexemes: &[Lexeme]) -> Result<Value> {
    let function = &grammar[lexemes[0].function(grammar)];
    let forms = distinct_forms(grammar, lexemes)?;
    let params_of = |lexeme: &Lexeme| params(grammar, lexeme.result(grammar));
    let is_shared = |param: &_| lexemes.iter().all(|lexeme| params_of(lexeme).any(|other| other == *param));
    Ok(json!({
        "name": function.name,
        "category": grammar[function.category].name,
        "params": params_of(&lexemes[0]).filter(is_shared).collect::<Value>(),
        "forms": forms.into_iter().map(|(path, form)| json!({ "path": path, "form": form })).collect::<Value>(),
    }))
}

/// A path's last step is its column, and the rest its row. Rows with the same columns make one table.
fn as_tables(grammar: &Grammar, lexemes: &[Lexeme]) -> Result<String> {
    let function = &grammar[lexemes[0].function(grammar)];
    let mut rows = IndexMap::<&str, IndexMap<&str, Vec<String>>>::new();
    for field in &grammar[function.category].fields {
        let (row, column) = split_path(&field.name);
        rows.entry(row).or_default().entry(column).or_default();
    }
    for (path, form) in distinct_forms(grammar, lexemes)? {
        let (row, column) = split_path(path);
        rows[row][column].push(if form.is_empty() { "[]".to_owned() } else { form });
    }
    let rows: Vec<_> = rows.iter().filter(|(_, cells)| cells.values().any(|forms| !forms.is_empty())).collect();

    let values = params(grammar, lexemes[0].result(grammar)).map(|(name, value)| format!(", {name} = {value}"));
    let mut text = format!("{} : {}{}\n", function.name, grammar[function.category].name, values.collect::<String>());
    for rows in rows.chunk_by(|left, right| left.1.keys().eq(right.1.keys())) {
        let (mut table, columns) = (Table::default(), rows[0].1.keys());
        if !rows[0].1.contains_key("") || columns.len() > 1 {
            table.row([""].iter().chain(columns).map(|column| bare(column)));
        }
        for (row, cells) in rows {
            let cells = cells.values().map(|forms| if forms.is_empty() { "-".to_owned() } else { forms.join(", ") });
            table.row([format!("  {}", bare(row))].into_iter().chain(cells));
        }
        text += &table.to_string();
    }
    Ok(text)
}

/// A constructor's arguments may be parted between row and column, so their parentheses are left out.
fn bare(steps: &str) -> String {
    steps.replace(['(', ')'], "")
}

fn split_path(path: &str) -> (&str, &str) {
    path.rsplit_once(' ').unwrap_or((path, ""))
}
