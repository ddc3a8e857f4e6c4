//! What a user can say of a sentence, and how that changes its cells.

use serde::Deserialize;

use super::choices;
use super::columns::{ALL, Cell, Column, Columns, READING};
use super::draft::Draft;
use crate::Parser;
use crate::error::{Error, Result};

/// A change to one sentence. Words are counted from 1. In JSON, `kind` names the variant, as in `release_all`.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are the columns of CoNLL-U")]
pub enum Correction {
    /// Gives a word one of its [readings](crate::Editor::readings), or any other.
    Reading { word: usize, lemma: String, upos: String, features: String },
    /// Divides a word's token in one of [the other ways](crate::Editor::divisions).
    Division { word: usize, forms: Vec<String> },
    /// Hangs a word on another, or with 0 makes it the root. An older binding that contradicts this is released.
    Head { word: usize, head: usize },
    /// Gives a word a relation. Its head may move, unless that is binding too.
    Relation { word: usize, relation: String },
    /// Makes a word's present reading, head and relation binding.
    Accept { word: usize },
    /// Leaves a word to the parser again.
    Release { word: usize },
    /// Leaves all words to the parser again.
    ReleaseAll,
    /// Takes one of the [other analyses](crate::Editor::analyses), counted from 0. Where it differs, it binds.
    Analysis { rank: usize },
}

const ROOT: &str = "root";

impl Correction {
    pub(super) fn apply(&self, parser: &Parser, draft: &Draft) -> Result<Draft> {
        let (mut annotation, mut columns) = (draft.annotation.clone(), draft.columns.clone());
        let index = |word: &usize| choices::index(draft, *word);
        // The numbers of an earlier run would no longer be true.
        annotation.set_confidence(std::iter::repeat(None));
        match self {
            Self::Reading { word, lemma, upos, features } => {
                let values = choices::check_reading(parser, draft, index(word)?, [lemma, upos, features])?;
                let word = index(word)?;
                READING.into_iter().zip(values).for_each(|(column, value)| columns.correct(word, column, &value));
            }
            Self::Division { word, forms } => {
                let word = index(word)?;
                annotation
                    .token_of(word)
                    .into_iter()
                    .flat_map(|token| token.0)
                    .for_each(|own| columns.release(own, &ALL));
                columns.mark(&mut annotation);
                if !choices::divisions(parser, draft, word).contains(forms) || !annotation.divide(word, forms) {
                    return Err(Error::new("the token cannot be divided in that way"));
                }
                columns = Columns::read(&annotation);
            }
            Self::Head { word, head: 0 } => make_root(&mut columns, index(word)?),
            Self::Head { word, head } if word == head => return Err(Error::new("a word cannot be its own head")),
            Self::Head { word, head } => hang(&mut columns, index(word)?, index(head)?),
            Self::Relation { word, relation } if relation == ROOT => make_root(&mut columns, index(word)?),
            Self::Relation { word, relation } => {
                let word = index(word)?;
                choices::check_relation(parser, relation)?;
                if columns.cell(word, Column::Head).value == "0" {
                    columns.release(word, &[Column::Head]);
                }
                columns.correct(word, Column::Relation, relation);
                leave_a_root(&mut columns, word);
            }
            Self::Accept { word } => {
                let word = index(word)?;
                ALL.into_iter().for_each(|own| columns.correct(word, own, &draft.columns.cell(word, own).value));
            }
            Self::Release { word } => columns.release(index(word)?, &ALL),
            Self::ReleaseAll => (0..columns.0.len()).for_each(|word| columns.release(word, &ALL)),
            Self::Analysis { rank } => {
                let wanted = draft.others(parser)?.into_iter().nth(*rank);
                let wanted = wanted.ok_or_else(|| Error::new("the sentence has no such analysis"))?;
                // Binding the differences nearly always brings the rest along. Each further round binds more.
                let mut present = draft.clone();
                while let differences @ [_, ..] = &present.differences(&wanted)[..] {
                    for &(word, column) in differences {
                        let together = if READING.contains(&column) { &READING[..] } else { &[column] };
                        together
                            .iter()
                            .for_each(|&own| columns.correct(word, own, &wanted.columns.cell(word, own).value));
                    }
                    present = Draft::fit(parser, &annotation, &columns)?;
                }
                return Ok(present);
            }
        }
        // A pruned search need not find the same tree again, and agreeing with a word should change no other.
        let confirmed = draft.confirmed(&columns).filter(|_| !matches!(self, Self::ReleaseAll | Self::Division { .. }));
        confirmed.map_or_else(|| Draft::fit(parser, &annotation, &columns), Ok)
    }
}

fn make_root(columns: &mut Columns, word: usize) {
    for other in 0..columns.0.len() {
        release_root(columns, other);
    }
    columns.correct(word, Column::Head, "0");
    columns.correct(word, Column::Relation, ROOT);
}

fn release_root(columns: &mut Columns, word: usize) {
    if columns.cell(word, Column::Head).value == "0" {
        columns.release(word, &[Column::Head, Column::Relation]);
    }
}

fn hang(columns: &mut Columns, word: usize, head: usize) {
    release_root(columns, word);
    let kept = columns.kept(Cell::binds);
    let mut above = std::iter::successors(Some(head), |&below| kept[below].head?.checked_sub(1));
    // The new head was bound to hang below the word, so it must be free to move.
    if above.any(|own| own == word) {
        columns.release(head, &[Column::Head, Column::Relation]);
    }
    columns.correct(word, Column::Head, &(head + 1).to_string());
    leave_a_root(columns, word);
}

/// If no word is left that could be the root, frees the one that `word` is to hang on, or one that hung on it, or any.
fn leave_a_root(columns: &mut Columns, word: usize) {
    let kept = columns.kept(Cell::binds);
    let may_be_root =
        |own: &crate::Kept| own.head.map_or(own.relation.as_deref().is_none_or(|name| name == ROOT), |head| head == 0);
    let dependent = || kept.iter().position(|own| own.head == Some(word + 1));
    let loose = || (0..kept.len()).find(|&other| other != word && kept[other].head.is_none());
    let heir = kept[word].head.and_then(|head| head.checked_sub(1)).or_else(dependent).or_else(loose);
    if let Some(heir) = heir.filter(|_| !kept.iter().any(may_be_root)) {
        columns.release(heir, &[Column::Head, Column::Relation]);
    }
}
