//! Reads a grammar's `terms`, and warns of the names in their wordings that no word can have.

use std::cell::{Cell, OnceCell};
use std::collections::BTreeSet;

use compa_syntax::Diagnostic;
use compa_syntax::ast::Setting;
use compa_syntax::wording::{HEAD, PROPERTIES, Query, STANDARD_TERMS, THIS, Wording, plain_path};
use compa_types::program::Program;
use compa_types::with_nearest;
use rustc_hash::FxHashSet;

use crate::categories::Categories;
use crate::settings::{place, repeats, text};

const MOST_SUGGESTIONS: usize = 100;

pub(crate) struct Terms<'p> {
    names: BTreeSet<&'p str>,
    categories: &'p Categories,
    /// The fields and params of all categories. Most grammars never ask for them.
    members: OnceCell<BTreeSet<String>>,
    suggestions: Cell<usize>,
}

impl<'p> Terms<'p> {
    pub(crate) fn new(program: &'p Program, categories: &'p Categories) -> Self {
        let names = program.terms.iter().map(|term| &*term.name.text).chain(STANDARD_TERMS.map(|term| term.0));
        Self { names: names.collect(), categories, members: OnceCell::new(), suggestions: Cell::new(0) }
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'p str> + Clone {
        self.names.iter().copied()
    }

    /// Each name with its wording. Of two in one file, only the later is kept.
    pub(crate) fn read(&self, settings: &[Setting], diagnostics: &mut Vec<Diagnostic>) -> Vec<(String, String)> {
        diagnostics.extend(repeats(settings));
        let mut seen = FxHashSet::default();
        let latest = settings.iter().rev().filter(|term| seen.insert((term.name.span.file(), &term.name.text)));
        let mut wordings: Vec<_> = latest.filter_map(|term| self.wording(term, diagnostics)).collect();
        wordings.reverse();
        wordings
    }

    pub(crate) fn read_relations(
        &self,
        settings: &[Setting],
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Vec<(String, String)> {
        for Setting { name, .. } in settings {
            if name.text.is_empty() || name.text.contains(|letter: char| letter == '_' || letter.is_whitespace()) {
                diagnostics.push(name.span.error("a relation is written as CoNLL-U has it, such as `\"acl:relcl\"`"));
            }
        }
        self.read(settings, diagnostics)
    }

    /// A term's name and its wording with single spaces, unless that has an error.
    pub(crate) fn wording(&self, term: &Setting, diagnostics: &mut Vec<Diagnostic>) -> Option<(String, String)> {
        let written = text(term).map_err(|error| diagnostics.push(error)).ok()?;
        let written = written.split_whitespace().collect::<Vec<_>>().join(" ");
        let wording = Wording::parse(&written).map_err(|fault| diagnostics.push(place(term).error(fault))).ok()?;
        diagnostics.extend(wording.queries().filter_map(|query| self.unknown(term, query)));
        Some((term.name.text.to_string(), written))
    }

    /// Features start with a capital, and a treebank may bring any of them.
    fn unknown(&self, term: &Setting, query: &Query) -> Option<Diagnostic> {
        if let Some(start) = query.word.first().filter(|&start| start != THIS && start != HEAD && !self.has(start)) {
            let warning = place(term).warning(format!("`{start}` is no word: write `this`, `head` or a term"));
            return Some(warning.with_note(format!("a word's dependent is written `this.{start}`")));
        }
        let name = query.name.as_deref()?;
        if self.has(name) || PROPERTIES.contains(&name) || name.starts_with(char::is_uppercase) {
            return None;
        }
        let members = self.members.get_or_init(|| self.categories.member_names().map(plain_path).collect());
        if members.contains(name) {
            return None;
        }
        let warning = place(term).warning(format!("`{name}` is no term, field or param, so no word has it"));
        let known = self.names().chain(PROPERTIES).chain(members.iter().map(String::as_str));
        let is_early = self.suggestions.replace(self.suggestions.get() + 1) < MOST_SUGGESTIONS;
        Some(if is_early { with_nearest(warning, name, known) } else { warning })
    }
}
