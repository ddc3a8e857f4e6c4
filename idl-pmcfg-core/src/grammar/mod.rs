//! An IDL-PMCFG as data, for compilers that build one and tools that read one.
//!
//! Index a [`Grammar`] with an id to get the record: `grammar[rule].function`.

mod builder;
mod ids;
pub(crate) mod lexicon;
mod links;
#[doc(hidden)]
pub mod marks;
mod parts;
mod settings;
#[doc(hidden)]
pub mod strings;
mod validate;

use std::ops::Index;
use std::sync::OnceLock;

pub use builder::GrammarBuilder;
pub use ids::*;
use lexicon::Cell;
pub use lexicon::{Entry, Forms};
use links::Links;
pub use parts::*;
pub use settings::{Contraction, Search, Settings};
pub use validate::{InvalidGrammar, MAX_EXPR_DEPTH, MAX_EXPR_SIZE};

const LEMMA_FIELD: &str = "lemma";

/// A compiled grammar whose tables are known to agree with each other.
#[derive(Debug)]
pub struct Grammar {
    pub(crate) tables: Tables,
    links: OnceLock<Links>,
}

/// Everything that an artifact holds.
#[derive(Debug, PartialEq)]
pub(crate) struct Tables {
    pub(crate) name: String,
    pub(crate) settings: Settings,
    pub(crate) categories: Vec<Category>,
    pub(crate) nonterminals: Vec<Nonterminal>,
    pub(crate) patterns: Vec<Pattern>,
    pub(crate) functions: Vec<Function>,
    pub(crate) words: Vec<String>,
    pub(crate) exprs: Vec<Expr>,
    pub(crate) bodies: Vec<Vec<ExprId>>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) endings: Vec<Box<str>>,
    /// Each is sorted by field.
    pub(crate) paradigms: Vec<Vec<Cell>>,
    pub(crate) entries: Vec<Entry>,
}

impl Grammar {
    pub(crate) fn new(tables: Tables) -> Result<Self, InvalidGrammar> {
        tables.validate()?;
        Ok(Self { tables, links: OnceLock::new() })
    }

    /// The name after `concrete`.
    pub fn name(&self) -> &str {
        &self.tables.name
    }

    /// What the grammar's flags declare.
    pub fn settings(&self) -> &Settings {
        &self.tables.settings
    }

    /// Whether any rule has an argument named `head`, so that its dependencies are meant.
    pub fn names_heads(&self) -> bool {
        self.functions().flat_map(|(_, function)| &function.args).any(|arg| arg.name == "head")
    }

    /// The start category: the declared one, else `S`. A bare lexicon has none.
    pub fn start(&self) -> Option<CategoryId> {
        self.tables.settings.start.or_else(|| self.category_named("S"))
    }

    /// The visible category of this name.
    pub fn category_named(&self, name: &str) -> Option<CategoryId> {
        self.categories().find(|(_, category)| category.name == name && !category.hidden).map(|(id, _)| id)
    }

    /// The rules that build a nonterminal, without those that ask for an argument that has no derivation.
    pub fn rules_of(&self, nonterminal: NonterminalId) -> &[RuleId] {
        &self.links().rules[nonterminal.index()]
    }

    /// The entries that build a nonterminal.
    pub fn entries_of(&self, nonterminal: NonterminalId) -> &[EntryId] {
        &self.links().entries[nonterminal.index()]
    }

    /// The nonterminals that match a pattern and have a derivation, in order.
    pub fn fillers(&self, pattern: PatternId) -> &[NonterminalId] {
        &self.links().fillers[pattern.index()]
    }

    /// All of an entry's forms, each after the index of its field, in the order of the fields.
    pub fn forms(&self, entry: EntryId) -> impl Iterator<Item = (u32, String)> {
        self.cells(entry).iter().map(move |&cell| (cell.field, self.spell(entry, cell)))
    }

    /// The forms of one field of an entry. A missing form has none.
    pub fn forms_of(&self, entry: EntryId, field: u32) -> impl Iterator<Item = String> {
        self.cells_of(entry, field).iter().map(move |&cell| self.spell(entry, cell))
    }

    /// An entry's dictionary form: its field `lemma` if it has one, else its first form.
    pub fn lemma(&self, entry: EntryId) -> String {
        let fields = &self[self[self[entry].result].category].fields;
        let declared = fields.iter().position(|field| field.name == LEMMA_FIELD);
        let declared = declared.into_iter().flat_map(|field| self.forms_of(entry, field as u32));
        declared.chain(self.forms(entry).map(|(_, form)| form)).find(|form| !form.is_empty()).unwrap_or_default()
    }

    /// Whether a field only names the entry, which has others for its forms.
    pub(crate) fn is_lemma_field(&self, entry: EntryId, field: u32) -> bool {
        let fields = &self[self[self[entry].result].category].fields;
        fields.len() > 1 && [LEMMA_FIELD, Category::CITATION].contains(&&*fields[field as usize].name)
    }

    pub(crate) fn cells(&self, entry: EntryId) -> &[Cell] {
        &self.tables.paradigms[self[entry].paradigm as usize]
    }

    pub(crate) fn cells_of(&self, entry: EntryId, field: u32) -> &[Cell] {
        let cells = self.cells(entry);
        &cells[cells.partition_point(|cell| cell.field < field)..cells.partition_point(|cell| cell.field <= field)]
    }

    pub(crate) fn spell(&self, entry: EntryId, cell: Cell) -> String {
        let form = self.spell_with_marks(entry, cell);
        if self.marks().is_empty() { form } else { marks::written(&form) }
    }

    pub(crate) fn spell_with_marks(&self, entry: EntryId, cell: Cell) -> String {
        let mut form = self.spell_in_full(entry, cell);
        form.retain(|sign| !self.settings().unprinted.contains(sign));
        form
    }

    /// A form with the signs that are [not printed](Settings::unprinted).
    pub(crate) fn spell_in_full(&self, entry: EntryId, cell: Cell) -> String {
        let ending = self.tables.endings.get(cell.ending as usize);
        ending.map(|ending| [&*self[entry].stem, ending].concat()).unwrap_or_default()
    }

    fn links(&self) -> &Links {
        self.links.get_or_init(|| Links::new(&self.tables))
    }
}

macro_rules! tables {
    ($($table:ident: $id:ty => $record:ty;)*) => {$(
        impl Grammar {
            #[doc = concat!("All the ", stringify!($table), " with their ids, in order.")]
            pub fn $table(&self) -> impl ExactSizeIterator<Item = ($id, &$record)> {
                self.tables.$table.iter().enumerate().map(|(index, record)| (<$id>::at(index), record as &$record))
            }
        }

        impl Index<$id> for Grammar {
            type Output = $record;

            fn index(&self, id: $id) -> &$record {
                &self.tables.$table[id.index()]
            }
        }
    )*};
}

tables! {
    categories: CategoryId => Category;
    nonterminals: NonterminalId => Nonterminal;
    patterns: PatternId => Pattern;
    functions: FunctionId => Function;
    words: WordId => str;
    exprs: ExprId => Expr;
    bodies: BodyId => [ExprId];
    rules: RuleId => Rule;
    entries: EntryId => Entry;
}
