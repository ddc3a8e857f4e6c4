//! `compa inflect`.

use std::collections::HashMap;
use std::io::Write;

use idl_pmcfg_core::grammar::EntryId;
use idl_pmcfg_core::{Grammar, Lexicon};
use indexmap::{IndexMap, IndexSet};
use serde_json::{Value, json};

use super::TableFormat;
use crate::error::{Error, Outcome, Result};
use crate::grammar::{GrammarArgs, params, suggest};
use crate::terminal::{self, Table};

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
    let mut named = HashMap::<&str, Vec<EntryId>>::new();
    for (id, entry) in grammar.entries() {
        named.entry(&grammar[entry.function].name).or_default().push(id);
    }
    let (mut out, mut lexicon, mut missing, mut separator) = (terminal::output(), None, false, "");
    for name in options.names.iter().map(|name| compa_lower::decode(name.as_bytes()).text) {
        let entries = named.get(&*name).cloned();
        let entries =
            entries.unwrap_or_else(|| by_word(grammar, lexicon.get_or_insert_with(|| Lexicon::new(grammar)), &name));
        if entries.is_empty() {
            out.flush()?;
            terminal::error(explain_absence(grammar, &name, named.keys().copied()));
            missing = true;
        }
        // A `for` makes several entries of one `lin`.
        for entries in entries.chunk_by(|&left, &right| grammar[left].function == grammar[right].function) {
            match options.format {
                TableFormat::Json => writeln!(out, "{}", as_json(grammar, entries))?,
                TableFormat::Table => entries.iter().try_for_each(|&entry| {
                    write!(out, "{}{}", std::mem::replace(&mut separator, "\n"), as_tables(grammar, entry))
                })?,
            }
        }
    }
    out.flush()?;
    if missing { Err(Error::Reported) } else { Ok(Outcome::Success) }
}

/// The entries with this dictionary form, or else with this form.
fn by_word(grammar: &Grammar, lexicon: &Lexicon, word: &str) -> Vec<EntryId> {
    let entries: IndexSet<_> = lexicon.lookup(word).into_iter().map(|reading| reading.entry).collect();
    let is_lemma = |&entry: &EntryId| lexicon.fold(&grammar.lemma(entry)) == lexicon.fold(word);
    let (lemmas, others): (Vec<_>, _) = entries.into_iter().partition(is_lemma);
    if lemmas.is_empty() { others } else { lemmas }
}

fn explain_absence<'n>(grammar: &Grammar, name: &str, names: impl Iterator<Item = &'n str>) -> String {
    if grammar.functions().any(|(_, function)| function.name == name) {
        format!("`{name}` is a rule, not a list of forms; `compa linearize` shows the strings of a tree")
    } else {
        format!("the grammar has no entry `{name}`{}", suggest(name, names))
    }
}

fn paths_and_forms(grammar: &Grammar, entry: EntryId) -> impl Iterator<Item = (&str, String)> {
    let fields = &grammar[grammar[grammar[entry].result].category].fields;
    grammar.forms(entry).map(|(field, form)| (fields[field as usize].name.as_str(), form))
}

fn as_json(grammar: &Grammar, entries: &[EntryId]) -> Value {
    let function = &grammar[grammar[entries[0]].function];
    let forms: IndexSet<_> = entries.iter().flat_map(|&entry| paths_and_forms(grammar, entry)).collect();
    let is_shared = |param: &(&str, &str)| {
        entries.iter().all(|&entry| params(grammar, grammar[entry].result).any(|other| other == *param))
    };
    json!({
        "name": function.name,
        "category": grammar[function.category].name,
        "params": params(grammar, grammar[entries[0]].result).filter(is_shared).collect::<Value>(),
        "forms": forms.into_iter().map(|(path, form)| json!({ "path": path, "form": form })).collect::<Value>(),
    })
}

/// A path's last step is its column, and the rest its row. Rows with the same columns make one table.
fn as_tables(grammar: &Grammar, entry: EntryId) -> String {
    let mut rows = IndexMap::<&str, IndexMap<&str, Vec<String>>>::new();
    for field in &grammar[grammar[grammar[entry].result].category].fields {
        let (row, column) = split_path(&field.name);
        rows.entry(row).or_default().entry(column).or_default();
    }
    for (path, form) in paths_and_forms(grammar, entry) {
        let (row, column) = split_path(path);
        rows[row][column].push(if form.is_empty() { "[]".to_owned() } else { form });
    }
    let rows: Vec<_> = rows.iter().filter(|(_, cells)| cells.values().any(|forms| !forms.is_empty())).collect();

    let function = &grammar[grammar[entry].function];
    let values = params(grammar, grammar[entry].result).map(|(name, value)| format!(", {name} = {value}"));
    let mut text = format!("{} : {}{}\n", function.name, grammar[function.category].name, values.collect::<String>());
    for rows in rows.chunk_by(|left, right| left.1.keys().eq(right.1.keys())) {
        let (mut table, columns) = (Table::default(), rows[0].1.keys());
        if !rows[0].1.contains_key("") || columns.len() > 1 {
            table.row([""].iter().chain(columns).map(|&column| column.to_owned()));
        }
        for (row, cells) in rows {
            let cells = cells.values().map(|forms| if forms.is_empty() { "-".to_owned() } else { forms.join(", ") });
            table.row([format!("  {row}")].into_iter().chain(cells));
        }
        text += &table.to_string();
    }
    text
}

/// Splits off the last step, which may be a constructor with arguments in parentheses: then its last argument.
fn split_path(path: &str) -> (&str, &str) {
    match path.rsplit_once(' ') {
        Some((row, column)) => (row, column),
        None => (path, ""),
    }
}
