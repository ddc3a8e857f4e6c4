//! The five columns that the parser fills, and who has the say over each cell.
//!
//! A file says so in MISC: `Corrected=Head,Deprel` for the user's corrections, and `Given=` for what came with a file.

use compa_treebank::{Annotation, Row};
use idl_pmcfg_core::Kept;

pub(super) const BLANK: &str = "_";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Column {
    Lemma,
    Upos,
    Features,
    Head,
    Relation,
}

pub(super) const READING: [Column; 3] = [Column::Lemma, Column::Upos, Column::Features];
pub(super) const ALL: [Column; 5] = [Column::Lemma, Column::Upos, Column::Features, Column::Head, Column::Relation];
const NAMES: [&str; 5] = ["Lemma", "Upos", "Feats", "Head", "Deprel"];

/// Where a cell's value comes from. All but the parser's are binding.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source {
    Parser,
    File,
    User,
}

const KEYS: [(Source, &str); 2] = [(Source::User, "Corrected="), (Source::File, "Given=")];

#[derive(Clone, PartialEq)]
pub(super) struct Cell {
    pub(super) value: String,
    pub(super) source: Source,
}

/// The cells of each word.
#[derive(Clone, PartialEq)]
pub(super) struct Columns(pub(super) Vec<[Cell; 5]>);

impl Columns {
    /// Goes by the marks.
    pub(super) fn read(annotation: &Annotation) -> Self {
        let cell = |row: &Row, column: Column| {
            let head = row.head.map_or(BLANK.to_owned(), |head| head.to_string());
            let value = [&row.lemma, &row.upos, &row.features, &head, &row.relation][column as usize].clone();
            let is_marked = |key| marks(row, key).any(|name| name == NAMES[column as usize]);
            let marked = KEYS.into_iter().find(|(_, key)| is_marked(key));
            let source = marked.filter(|_| value != BLANK || column == Column::Features);
            Cell { value, source: source.map_or(Source::Parser, |marked| marked.0) }
        };
        Self(annotation.words().iter().map(|row| ALL.map(|column| cell(row, column))).collect())
    }

    /// Makes all that a file says binding. In a finished annotation, a word without features has none.
    pub(super) fn take_as_given(&mut self) {
        let is_filled = |cells: &[Cell; 5], column: Column| cells[column as usize].value != BLANK;
        let is_finished = self.0.iter().any(|cells| is_filled(cells, Column::Features))
            || self.0.iter().all(|cells| is_filled(cells, Column::Head));
        for cells in &mut self.0 {
            for column in ALL {
                let is_said = is_filled(cells, column)
                    || column == Column::Features && is_finished && is_filled(cells, Column::Upos);
                if is_said && cells[column as usize].source == Source::Parser {
                    cells[column as usize].source = Source::File;
                }
            }
        }
    }

    /// Writes the marks. Other values under their keys are somebody else's, and stay.
    pub(super) fn mark(&self, annotation: &mut Annotation) {
        for word in 0..self.0.len() {
            for (source, key) in KEYS {
                let others = marks(&annotation.words()[word], key).filter(|name| !NAMES.contains(name));
                let names = others.chain(self.names(word, source)).collect::<Vec<_>>().join(",");
                annotation.set_misc(word, key, Some(&*names).filter(|names| !names.is_empty()));
            }
        }
    }

    /// The names of a word's columns that have this source.
    pub(super) fn names(&self, word: usize, source: Source) -> Vec<&'static str> {
        NAMES.into_iter().zip(&self.0[word]).filter(|(_, cell)| cell.source == source).map(|named| named.0).collect()
    }

    /// The cells that `counts` picks, for the search.
    pub(super) fn kept(&self, counts: impl Fn(&Cell) -> bool) -> Vec<Kept> {
        let word = |cells: &[Cell; 5]| {
            let mut kept = Kept::default();
            let head;
            [kept.lemma, kept.upos, kept.features, head, kept.relation] =
                cells.each_ref().map(|cell| (counts(cell) && cell.value != BLANK).then(|| cell.value.clone()));
            kept.head = head.and_then(|head| head.parse().ok());
            kept
        };
        self.0.iter().map(word).collect()
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.0.iter().flatten()
    }

    pub(super) fn cell(&self, word: usize, column: Column) -> &Cell {
        &self.0[word][column as usize]
    }

    pub(super) fn correct(&mut self, word: usize, column: Column, value: &str) {
        self.0[word][column as usize] = Cell { value: value.to_owned(), source: Source::User };
    }

    pub(super) fn release(&mut self, word: usize, columns: &[Column]) {
        columns.iter().for_each(|&column| self.0[word][column as usize].source = Source::Parser);
    }
}

impl Cell {
    pub(super) fn binds(&self) -> bool {
        self.source != Source::Parser
    }
}

fn marks<'r>(row: &'r Row, key: &str) -> impl Iterator<Item = &'r str> + use<'r> {
    row.misc_value(key).into_iter().flat_map(|names| names.split(','))
}
