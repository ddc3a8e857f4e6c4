//! What a wording can learn of one word.

use std::borrow::Cow;

use compa_syntax::wording::plain_path;
use idl_pmcfg_core::grammar::{EntryId, FunctionId};
use idl_pmcfg_core::{Grammar, Reading};

use super::wordings::Wordings;

#[derive(Default)]
pub(super) struct Facts<'w> {
    pub(super) form: &'w str,
    pub(super) lemma: &'w str,
    pub(super) upos: &'w str,
    pub(super) features: &'w [(String, String)],
    pub(super) head: Option<usize>,
    pub(super) relation: &'w str,
    pub(super) entry: Option<EntryId>,
    pub(super) reading: Option<&'w Reading>,
    /// The rules that describe it, from the top down.
    pub(super) rules: &'w [FunctionId],
}

impl Facts<'_> {
    /// The functions whose wordings count for it, in the order in which they are tried.
    pub(super) fn functions(&self, grammar: &Grammar) -> impl Iterator<Item = FunctionId> {
        self.rules.iter().copied().chain(self.entry.map(|entry| grammar[entry].function))
    }

    /// A property, a feature, a form of its entry, or a param.
    pub(super) fn value<'s>(&'s self, wordings: &Wordings<'s>, name: &str) -> Option<Cow<'s, str>> {
        let grammar = wordings.grammar;
        let value: Cow<str> = match name {
            "lemma" => self.lemma.into(),
            "upos" => Some(self.upos).filter(|upos| !matches!(*upos, "X" | "_"))?.into(),
            "relation" => self.relation.into(),
            "category" => grammar[grammar[grammar[self.entry?].result].category].name.as_str().into(),
            "path" => self.path(grammar)?.into(),
            "values" => self.values(grammar).into(),
            _ => match self.features.iter().find(|feature| feature.0 == name) {
                Some((_, value)) => value.into(),
                None => self.form_in(wordings, name).or_else(|| self.param(wordings, name))?.into(),
            },
        };
        (!value.is_empty()).then_some(value)
    }

    fn path(&self, grammar: &Grammar) -> Option<String> {
        let category = &grammar[grammar[grammar[self.entry?].result].category];
        Some(plain_path(&category.fields[self.reading?.field as usize].name))
    }

    /// Those of its features, or where a grammar declares none, the constructors of its path and its params.
    fn values(&self, grammar: &Grammar) -> String {
        let mut values: Vec<_> = self.features.iter().map(|feature| feature.1.clone()).collect();
        if let Some(entry) = self.entry.filter(|_| values.is_empty()) {
            values.extend(self.path(grammar).and_then(|path| Some(path.split_once(' ')?.1.to_owned())));
            values.extend(crate::grammar::params(grammar, grammar[entry].result).into_iter().map(|param| param.1));
        }
        values.join(" ")
    }

    fn form_in(&self, wordings: &Wordings, path: &str) -> Option<String> {
        let (grammar, entry) = (wordings.grammar, self.entry?);
        let field = wordings.field(grammar[grammar[entry].result].category, path)?;
        self.reading.map_or_else(|| grammar.forms_of(entry, field).next(), |reading| reading.form_in(grammar, field))
    }

    /// All the values that the word's `lin` gives it, such as `Masc/Fem`.
    fn param(&self, wordings: &Wordings, name: &str) -> Option<String> {
        let (grammar, entry) = (wordings.grammar, self.entry?);
        let params = &grammar[grammar[grammar[entry].result].category].params;
        let index = params.iter().position(|param| !param.hidden && plain_path(&param.name) == name)?;
        let siblings =
            wordings.siblings(entry).filter(|&other| other == entry || grammar.lemma(other) == grammar.lemma(entry));
        let mut values: Vec<_> = siblings.map(|sibling| grammar[grammar[sibling].result].values[index]).collect();
        values.sort_unstable();
        values.dedup();
        Some(
            values
                .iter()
                .map(|&value| plain_path(&params[index].values[value as usize].name))
                .collect::<Vec<_>>()
                .join("/"),
        )
    }
}
