//! Which column of a file is which.

use crate::annotation::BLANK;

/// The columns of CoNLL-U, in their order.
const NAMES: [&str; COLUMNS] = ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"];
pub(crate) const COLUMNS: usize = 10;
const ID: usize = 0;
const FORM: usize = 1;
const HEAD: usize = 6;
const DEPS: usize = 8;
const MISC: usize = 9;

/// The name of each column of a file, with its place among those of CoNLL-U if it has one.
#[derive(Debug)]
pub(crate) struct Layout(Vec<(String, Option<usize>)>);

impl Layout {
    /// From the value of CoNLL-U Plus's `# global.columns`.
    pub(crate) fn declared(names: &str) -> Result<Self, String> {
        let layout = Self::of(names.split_whitespace());
        let count = |column| layout.0.iter().filter(|(_, place)| *place == Some(column)).count();
        match (0..COLUMNS).find(|&column| count(column) > 1) {
            Some(column) => Err(format!("`global.columns` names {} twice", NAMES[column])),
            None if count(FORM) == 0 => Err("`global.columns` does not name FORM, the column of the words".to_owned()),
            None => Ok(layout),
        }
    }

    /// From the first row of a file that declares none. CoNLL-X may leave out its last two columns.
    pub(crate) fn of_row(line: &str) -> Self {
        let is_short = line.contains('\t') && cells(line, DEPS).len() == DEPS;
        Self::of(NAMES.into_iter().take(if is_short { DEPS } else { COLUMNS }))
    }

    fn of<'n>(names: impl Iterator<Item = &'n str>) -> Self {
        let place = |name: &str| NAMES.iter().position(|known| known.eq_ignore_ascii_case(name));
        Self(names.map(|name| (name.to_owned(), place(name))).collect())
    }

    /// A row as the columns of CoNLL-U. Its other columns go into MISC, and without an ID it gets `next_id`.
    pub(crate) fn arrange(&self, line: &str, next_id: usize) -> Result<[String; COLUMNS], String> {
        let cells = cells(line, self.0.len());
        if cells.len() != self.0.len() {
            return Err(format!("expected {} columns with tabs between them, found {}", self.0.len(), cells.len()));
        }
        let (mut row, mut others) = (NAMES.map(|_| BLANK.to_owned()), Vec::new());
        row[ID] = next_id.to_string();
        for ((name, place), cell) in self.0.iter().zip(cells) {
            match place {
                Some(place) => if cell.is_empty() { BLANK } else { cell }.clone_into(&mut row[*place]),
                None if cell.is_empty() || cell == BLANK => {}
                None => others.push(format!("{name}={}", cell.replace('|', "\\p"))),
            }
        }
        // Only CoNLL-X has a bare number here. It is a second head, and the last column is a second relation.
        if is_number(&row[DEPS]) && !row[MISC].contains('=') {
            BLANK.clone_into(&mut row[MISC]);
        }
        if !others.is_empty() {
            others.splice(..0, Some(row[MISC].clone()).filter(|misc| misc != BLANK));
            row[MISC] = others.join("|");
        }
        Ok(row)
    }
}

/// Whether a line can be the first row of a file that declares no columns, and can hardly be a sentence.
pub(crate) fn is_first_row(line: &str) -> bool {
    let (length, has_tabs) = (Layout::of_row(line).0.len(), line.contains('\t'));
    let cells = cells(line, length);
    let has_heads = || is_number(cells[HEAD]) && !is_number(cells[HEAD + 1]) && (has_tabs || is_number(cells[DEPS]));
    cells.len() == length
        && (cells[ID].split('-').next() == Some("1") || cells[ID] == "0.1")
        && (cells.contains(&BLANK) || has_heads())
}

fn is_number(cell: &str) -> bool {
    cell.parse::<usize>().is_ok()
}

/// Editors and web pages turn tabs into spaces, which is harmless unless a word holds one. Spreadsheets pad a row with
/// empty cells, which are dropped where there are more than `wanted`.
fn cells(line: &str, wanted: usize) -> Vec<&str> {
    if !line.trim().contains('\t') && wanted > 1 {
        return line.split_whitespace().collect();
    }
    let mut cells: Vec<_> = line.trim_start().split('\t').map(str::trim).collect();
    while cells.len() > wanted && cells.last() == Some(&"") {
        cells.pop();
    }
    cells
}
