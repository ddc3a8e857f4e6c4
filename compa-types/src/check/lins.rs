//! Checks the categories and the `lin`s of COMPĀ files.

use compa_syntax::ast::{self, Name};
use rustc_hash::FxHashSet;

use super::Checker;
use super::offers::Sought;
use crate::modules::{DefId, Meaning};
use crate::program::{Category, Lin};
use crate::types::TypeId;
use crate::{in_latin_letters, with_nearest};

/// The most arguments that a `lin` may have.
const MAX_ARGUMENTS: usize = 1_000;

impl<'a> Checker<'a> {
    /// The index of the category that a `lincat` declares.
    pub(super) fn category_of(&mut self, name: &'a str, def: DefId) -> usize {
        let ty = self.denoted(def).unwrap_or(TypeId::ANY);
        self.add_category(name, Category { name: self.name_of(def), ty, imported: false, linref: None })
    }

    pub(super) fn name_of(&self, def: DefId) -> Name {
        Name { text: self.modules.defs[def].name.into(), span: self.modules.defs[def].span }
    }

    pub(super) fn add_category(&mut self, name: &'a str, category: Category) -> usize {
        *self.categories.entry(name).or_insert_with(|| {
            self.program.categories.push(category);
            self.program.categories.len() - 1
        })
    }

    fn category(&mut self, name: &'a Name) -> Option<usize> {
        let text = &*name.text;
        let defs = self.defs_named(text, TypeId::UNKNOWN);
        self.note_cursor(text, Sought::Category);
        self.note_use(name.span, defs.first());
        if let Some(&known) = self.categories.get(text) {
            return Some(known);
        }
        let error = match defs.first().map(|&def| self.meaning(def)) {
            _ if self.unread.contains(text) => return None,
            Some(Meaning::Param(..)) => name.span.error(format!("`{text}` is a param type, not a category")),
            Some(_) => name.span.error(format!("`{text}` is not a category")),
            None if self.suggestions == 0 => name.span.error(format!("unknown category `{text}`")),
            None => {
                self.suggestions -= 1;
                let known = self.categories.keys().copied();
                with_nearest(name.span.error(format!("unknown category `{text}`")), text, known)
            }
        };
        self.complain(error.with_note("categories are declared under `lincat`"));
        None
    }

    pub(super) fn lin(&mut self, written: &'a ast::Lin) {
        let name = &written.name;
        if written.args.len() > MAX_ARGUMENTS {
            return self.complain(name.span.error(format!("`{}` has more than {MAX_ARGUMENTS} arguments", name.text)));
        }
        let type_of =
            |this: &Self, category: Option<usize>| category.map_or(TypeId::ANY, |id| this.program.categories[id].ty);
        let mut seen = FxHashSet::default();
        let mut args = Vec::new();
        for (name, category) in &written.args {
            let is_new = seen.insert(&name.text);
            if !is_new {
                let error = name.span.error(format!("two arguments are named `{}`", name.text));
                self.complain(error.with_note(format!("`{}'` stands for the same relation", name.text)));
            }
            let latin = in_latin_letters(&name.text);
            if latin != *name.text && latin.is_ascii() && name.text.contains(|c: char| c.is_ascii_alphabetic()) {
                let warning = name.span.warning(format!("the relation `{}` mixes two alphabets", name.text));
                self.complain(with_nearest(warning, &name.text, [&*latin]));
            }
            let category = self.category(category);
            self.bind(&name.text, name.span, type_of(self, category), None);
            self.note_argument(name, category);
            args.push(category.filter(|_| is_new).map(|category| (name.clone(), category)));
        }
        let category = self.category(&written.category);
        self.note_result(category);
        let body = self.check(&written.body, type_of(self, category)).0;
        self.note_result(None);
        self.locals.clear();
        if let (Some(category), Some(args)) = (category, args.into_iter().collect()) {
            let attributes = written.attributes.clone();
            self.program.lins.push(Lin { attributes, ..Lin::new(name.clone(), args, category, body) });
        }
    }
}
