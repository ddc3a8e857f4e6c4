//! All the forms of a lexical entry.

mod lexeme;

use std::collections::HashMap;
use std::fmt::{self, Display};

use idl_pmcfg_core::{Grammar, Lexicon};
use indexmap::{IndexMap, IndexSet};
use serde_json::{Value, json};

use crate::describe::dictionary_line;
use crate::error::{Error, Result};
use crate::grammar::params;
use crate::screen::Table;
use crate::text::{normalized, suggest, visible_json};
use lexeme::Lexeme;

/// The forms of one `lin`. It displays as tables.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Paradigm {
    /// The name of the `lin`.
    pub name: String,
    /// Its category.
    pub category: String,
    /// The names and values of the params that all its forms share.
    pub params: Vec<(String, String)>,
    /// Its forms, without the missing ones.
    pub forms: Vec<Form>,
    /// The word as a dictionary lists it, such as `rex, regis m.`.
    pub heading: String,
    /// What it means, if the grammar says.
    pub gloss: Option<String>,
    tables: String,
}

/// A form in a [`Paradigm`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Form {
    /// Its field, such as `s Sg Nom`.
    pub path: String,
    /// Its words.
    pub form: String,
}

/// Every `lin` without arguments, by its name.
pub(crate) struct Lexemes<'g>(HashMap<&'g str, Vec<Lexeme>>);

impl<'g> Lexemes<'g> {
    fn new(grammar: &'g Grammar) -> Self {
        let mut named = HashMap::<_, Vec<_>>::new();
        let entries = grammar.entries().map(|(id, _)| Lexeme::Entry(id));
        let rules = grammar.rules().filter(|(_, rule)| rule.args.is_empty()).map(|(id, _)| Lexeme::Rule(id));
        for lexeme in entries.chain(rules) {
            named.entry(&*grammar[lexeme.function(grammar)].name).or_default().push(lexeme);
        }
        Self(named)
    }
}

impl crate::Grammar {
    /// The forms of the `lin` with this name, or else of the entries that have this word. Finding none is an error.
    pub fn inflect(&self, name: &str) -> Result<Vec<Paradigm>> {
        let name = normalized(name);
        self.with_indexes(|grammar, indexes| {
            let Lexemes(named) = indexes.lexemes.get_or_init(|| Lexemes::new(grammar));
            let mut lexemes = match named.get(&*name) {
                Some(lexemes) => lexemes.clone(),
                None => by_word(grammar, indexes.lexicon.get_or_init(|| Lexicon::new(grammar)), &name),
            };
            if lexemes.is_empty() {
                return Err(Error::new(explain_absence(grammar, &name, named.keys().copied())));
            }
            // A `for` makes several of one `lin`.
            lexemes.sort_by_key(|lexeme| (lexeme.function(grammar), lexeme.result(grammar)));
            let lins = lexemes.chunk_by(|left, right| left.function(grammar) == right.function(grammar));
            lins.map(|lexemes| Paradigm::new(self, lexemes)).collect()
        })
    }
}

impl Paradigm {
    fn new(owner: &crate::Grammar, lexemes: &[Lexeme]) -> Result<Self> {
        let grammar = owner.core();
        let function = &grammar[lexemes[0].function(grammar)];
        let forms = distinct_forms(grammar, lexemes)?;
        let (lemma, heading) = match lexemes[0] {
            Lexeme::Entry(entry) => (grammar.lemma(entry), owner.heading(entry)),
            Lexeme::Rule(_) => forms.first().map(|(_, form)| (form.clone(), form.clone())).unwrap_or_default(),
        };
        let gloss = Some(function.gloss.clone()).filter(|gloss| !gloss.is_empty());
        let title = Some(dictionary_line(&lemma, &heading, gloss.as_deref())).filter(|title| !title.is_empty());
        let params_of = |lexeme: &Lexeme| params(grammar, lexeme.result(grammar));
        let is_shared = |param: &_| lexemes.iter().all(|lexeme| params_of(lexeme).contains(param));
        let alike = lexemes.chunk_by(|left, right| left.result(grammar) == right.result(grammar));
        let tables = title.map(Ok).into_iter().chain(alike.map(|lexemes| as_tables(grammar, lexemes)));
        Ok(Self {
            name: function.name.clone(),
            category: grammar[function.category].name.clone(),
            params: params_of(&lexemes[0]).into_iter().filter(is_shared).collect(),
            forms: forms.into_iter().map(|(path, form)| Form { path: path.to_owned(), form }).collect(),
            heading,
            gloss,
            tables: tables.collect::<Result<Vec<_>>>()?.join("\n"),
        })
    }

    /// One JSON object, on one line.
    pub fn to_json(&self) -> String {
        let forms: Value = self.forms.iter().map(|Form { path, form }| json!({ "path": path, "form": form })).collect();
        let params = Value::from_iter(self.params.clone());
        let object = json!({
            "name": self.name,
            "category": self.category,
            "heading": self.heading,
            "gloss": self.gloss,
            "params": params,
            "forms": forms,
        });
        visible_json(object.to_string())
    }
}

impl Display for Paradigm {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.tables)
    }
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

    let values =
        params(grammar, lexemes[0].result(grammar)).into_iter().map(|(name, value)| format!(", {name} = {value}"));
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
