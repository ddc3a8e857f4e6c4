//! A sentence with its present analysis, and the searches that fit one to its binding cells.

use compa_treebank::Annotation;
use idl_pmcfg_core::{Kept, Word};

use super::columns::{ALL, BLANK, Cell, Column, Columns, READING, Source};
use crate::Parser;
use crate::error::{Error, Result};
use crate::input::{Content, Item};
use crate::output::{Subject, conllu};
use crate::page::{self, PageSentence};

/// How many of the best analyses are looked at.
const MOST_ANALYSES: usize = 10;
const GUESSED: &str = "Guessed=";

#[derive(Clone)]
pub(super) struct Draft {
    /// With the marks of `columns`.
    pub(super) annotation: Annotation,
    pub(super) columns: Columns,
    pub(super) shown: PageSentence,
}

/// Picks the cells that an analysis must have.
type Counts = fn(&Cell) -> bool;

impl Draft {
    /// Parses a sentence of the input. What CoNLL-U says of it stands, whether or not it binds.
    pub(super) fn open(parser: &Parser, item: Item) -> Result<Self> {
        let mut annotation = match item.content {
            Content::Annotated(annotation) => annotation,
            Content::Text(_) => return Self::of_text(parser, item),
        };
        let mut columns = Columns::read(&annotation);
        if !annotation.remove_outcome() {
            columns.take_as_given();
        }
        let fresh = Self::fit(parser, &annotation, &columns)?;
        let says: Counts = |cell| cell.binds() || cell.value != BLANK;
        if columns.cells().zip(fresh.columns.cells()).all(|(old, new)| !says(old) || old.value == new.value) {
            return Ok(fresh);
        }
        // The file was edited, or made with another model. Only the free search knows what is doubtful.
        let mut standing = Self::best(parser, &annotation, &columns, |_| true)?;
        standing.shown.failure = standing.shown.failure.and(fresh.shown.failure);
        for (word, other) in standing.shown.words.iter_mut().zip(fresh.shown.words) {
            let agrees = (word.head, &word.relation) == (other.head, &other.relation);
            (word.doubtful, word.confidence) =
                if agrees { (other.doubtful, other.confidence) } else { (!word.mark, None) };
        }
        Ok(standing)
    }

    fn of_text(parser: &Parser, item: Item) -> Result<Self> {
        let draft = parse(parser, item, &|subject| Self::new(&subject, &subject.analysis(), None));
        // Every later search has the words already divided, and scores them a little otherwise. The first correction
        // must not be blamed for that.
        let again = Self::fit(parser, &draft.annotation, &draft.columns)?;
        Ok(if again.shown.failure.is_some() && draft.shown.failure.is_none() { draft } else { again })
    }

    /// The same analysis, if `columns` only make more of it binding.
    pub(super) fn confirmed(&self, columns: &Columns) -> Option<Self> {
        let is_confirmed = |(old, new): (&Cell, &Cell)| old.value == new.value && (new.binds() || !old.binds());
        let is_same =
            self.columns.0.len() == columns.0.len() && self.columns.cells().zip(columns.cells()).all(is_confirmed);
        is_same.then(|| Self { columns: columns.clone(), ..self.clone() }.marked())
    }

    /// The best analysis that has the binding cells.
    pub(super) fn fit(parser: &Parser, annotation: &Annotation, columns: &Columns) -> Result<Self> {
        Self::best(parser, annotation, columns, Cell::binds)
    }

    /// The next best analyses that have the binding cells, and differ from this one in more than punctuation.
    pub(super) fn others(&self, parser: &Parser) -> Result<Vec<Self>> {
        let columns = &self.columns;
        search(parser, &self.annotation, columns.kept(Cell::binds), &|subject| {
            let mut found: Vec<Self> = Vec::new();
            subject.list(MOST_ANALYSES, true, &mut |tree, _| {
                let other = Self::new(&subject, tree.words(), Some((columns, Cell::binds)));
                if found.iter().chain([self]).all(|earlier| !earlier.differences(&other).is_empty()) {
                    found.push(other);
                }
                Ok(())
            });
            found
        })
    }

    /// The cells in which another analysis of these words differs. Punctuation follows from the rest.
    pub(super) fn differences(&self, other: &Self) -> Vec<(usize, Column)> {
        let words = (0..self.columns.0.len()).filter(|&word| !self.shown.words[word].mark);
        let cells = words.flat_map(|word| ALL.map(|column| (word, column)));
        cells
            .filter(|&(word, column)| self.columns.cell(word, column).value != other.columns.cell(word, column).value)
            .collect()
    }

    /// A sentence that has nothing of the parser's is written as it came, but for the corrections.
    pub(super) fn to_conllu(&self) -> String {
        if !self.columns.cells().all(Cell::binds) || self.columns.cells().all(|cell| cell.source == Source::User) {
            return conllu::text(&self.annotation);
        }
        let (mut annotation, mut columns) = (self.annotation.clone(), self.columns.clone());
        let given = columns.0.iter_mut().flatten().filter(|cell| cell.source == Source::File);
        given.for_each(|cell| cell.source = Source::Parser);
        columns.mark(&mut annotation);
        annotation.remove_outcome();
        conllu::text(&annotation)
    }

    fn best(parser: &Parser, annotation: &Annotation, columns: &Columns, counts: Counts) -> Result<Self> {
        let make = |subject: Subject| Self::new(&subject, &subject.analysis(), Some((columns, counts)));
        search(parser, annotation, columns.kept(counts), &make)
    }

    fn new(subject: &Subject, analysis: &[Word], bound: Option<(&Columns, Counts)>) -> Self {
        let mut annotation = page::annotate(subject, analysis);
        let mut columns = Columns::read(&annotation);
        if let Some((bound, counts)) = bound {
            // To the search, empty features are open ones.
            for (cell, wanted) in columns.0.iter_mut().flatten().zip(bound.cells()) {
                if wanted.binds() || counts(wanted) && wanted.value != BLANK {
                    cell.value.clone_from(&wanted.value);
                }
                cell.source = wanted.source;
            }
            annotation.set_kept(&columns.kept(|_| true));
        }
        let mut shown = PageSentence::new(subject, analysis, &annotation);
        shown.id = annotation.comment("sent_id").map(str::to_owned);
        Self { annotation, columns, shown }.marked()
    }

    /// Says in the annotation and on the page which cells bind.
    fn marked(mut self) -> Self {
        let Self { annotation, columns, shown } = &mut self;
        columns.mark(annotation);
        for (index, word) in shown.words.iter_mut().enumerate() {
            let binds = |column| columns.cell(index, column).binds();
            (word.corrected, word.given) = (columns.names(index, Source::User), columns.names(index, Source::File));
            word.doubtful &= !binds(Column::Head) && !binds(Column::Relation);
            word.confidence = word.confidence.filter(|_| word.doubtful);
            word.reading.guessed &= !READING.into_iter().all(binds);
            // It is set anew, so that its place in MISC does not depend on how often the sentence was parsed.
            annotation.set_misc(index, GUESSED, None);
            annotation.set_misc(index, GUESSED, word.reading.guessed.then_some("Yes"));
        }
        // Where the parser has no say, as in a treebank, it has guessed nothing.
        shown.failure.take_if(|_| columns.cells().all(Cell::binds));
        self
    }
}

fn search<R>(parser: &Parser, words: &Annotation, kept: Vec<Kept>, make: &dyn Fn(Subject) -> R) -> Result<R> {
    let mut sentence = words.clone();
    sentence.set_kept(&kept);
    if let Some((_, cause)) = sentence.contradiction(1) {
        return Err(Error::new(cause));
    }
    let item = Item { content: Content::Annotated(sentence), id: None, file: None, starts_file: false };
    Ok(parse(&parser.keeping(), item, make))
}

fn parse<R>(parser: &Parser, item: Item, make: &dyn Fn(Subject) -> R) -> R {
    let mut search = parser.options().search.clone();
    search.fragments = true;
    parser.parse_item(item, 1, &search, make)
}
