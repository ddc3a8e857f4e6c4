//! A text under correction, with its history.

mod choices;
mod columns;
mod correction;
mod draft;
mod target;
mod text;

use std::collections::{HashSet, VecDeque};

pub use correction::Correction;
use draft::Draft;
pub use target::Target;
pub use text::Text;

use crate::error::{Error, Result};
use crate::input::{Content, Item};
use crate::text::counted;
use crate::{PageReading, PageSentence, Parser, in_order, page};

/// Sentences that a user corrects, while the parser fits the rest to each correction. Sentences are counted from 0.
///
/// ```
/// use compa::{Correction, Editor, Options, Parser, Text};
///
/// let mut editor = Editor::new(&Parser::new(&compa::load("latin")?, Options::default())?);
/// editor.add(&Text::new("Animal mare videt."), |_| {})?;
/// editor.parse(usize::MAX)?;
/// editor.correct(0, &Correction::Relation { word: 1, relation: "obj".to_owned() })?;
/// assert!(editor.to_conllu()?.contains("\tobj\t_\tCorrected=Deprel"));
/// assert_eq!(editor.undo(), Some(0));
/// # Ok::<(), compa::Error>(())
/// ```
pub struct Editor {
    parser: Parser,
    drafts: Vec<Draft>,
    waiting: VecDeque<Item>,
    ids: HashSet<String>,
    done: Vec<Step>,
    undone: Vec<Step>,
    steps: usize,
    /// The last step that the saved file has, or `None` if it lacks some of the text.
    saved: Option<usize>,
}

/// A sentence as it is on the other side of a correction.
struct Step {
    /// Counted from 1, and never used twice.
    number: usize,
    sentence: usize,
    draft: Draft,
}

impl Editor {
    /// An editor without sentences.
    pub fn new(parser: &Parser) -> Self {
        let (drafts, waiting, ids, done, undone) = Default::default();
        Self { parser: parser.clone(), drafts, waiting, ids, done, undone, steps: 0, saved: Some(0) }
    }

    /// The page that `compa serve` shows. Its script talks to the server that it came from.
    pub fn page() -> String {
        page::live()
    }

    /// The parser.
    pub fn parser(&self) -> &Parser {
        &self.parser
    }

    /// Reads a text, whose sentences then wait to be [parsed](Self::parse), and gives their number. A text with a
    /// fault adds none. `warn` hears of doubts, such as a guessed encoding.
    pub fn add(&mut self, text: &Text, warn: impl Fn(&str) + Send + Sync + 'static) -> Result<usize> {
        let input = text.input(&self.parser, &warn)?.on_warning(warn);
        let blocks = self.parser.blocks(input).collect::<Result<Vec<_>>>()?;
        let mut items: Vec<_> = blocks.into_iter().flat_map(|block| block.items).collect();
        let lexicon = self.parser.core().lexicon();
        items.retain(
            |item| !matches!(&item.content, Content::Text(own) if lexicon.tokenize(&own.text).tokens().is_empty()),
        );
        let (count, is_first) = (items.len(), self.ids.is_empty());
        for mut item in items {
            if !is_first && item.id.as_ref().is_none_or(|id| self.ids.contains(id)) {
                item.id = (self.ids.len() + 1..).map(|number| number.to_string()).find(|id| !self.ids.contains(id));
                if let Content::Annotated(annotation) = &mut item.content {
                    annotation.set_comment("sent_id", item.id.as_deref());
                }
            }
            self.ids.extend(item.id.clone());
            self.waiting.push_back(item);
        }
        // A file that is only opened is no work yet.
        if count > 0 && !(is_first && text.path.is_some()) {
            self.saved = None;
        }
        Ok(count)
    }

    /// Parses up to `most` of the waiting sentences, on all cores.
    pub fn parse(&mut self, most: usize) -> Result<()> {
        let (items, parser) = (self.waiting.drain(..most.min(self.waiting.len())).collect(), &self.parser);
        in_order(items, parser.options().jobs, &|item| Draft::open(parser, item), &mut |draft, _| {
            self.drafts.push(draft?);
            Ok(())
        })
    }

    /// How many sentences are not parsed yet.
    pub fn waiting(&self) -> usize {
        self.waiting.len()
    }

    /// The parsed sentences.
    pub fn sentences(&self) -> impl ExactSizeIterator<Item = &PageSentence> {
        self.drafts.iter().map(|draft| &draft.shown)
    }

    /// The ways to take a word, which is counted from 1.
    pub fn readings(&self, sentence: usize, word: usize) -> Result<Vec<PageReading>> {
        let draft = self.draft(sentence)?;
        Ok(choices::readings(&self.parser, draft, choices::index(draft, word)?))
    }

    /// The other ways to divide a word's token into a host and its enclitics.
    pub fn divisions(&self, sentence: usize, word: usize) -> Result<Vec<Vec<String>>> {
        let draft = self.draft(sentence)?;
        Ok(choices::divisions(&self.parser, draft, choices::index(draft, word)?))
    }

    /// Some other distinct analyses that fit what is binding, best first.
    pub fn analyses(&self, sentence: usize) -> Result<Vec<PageSentence>> {
        Ok(self.draft(sentence)?.others(&self.parser)?.into_iter().map(|draft| draft.shown).collect())
    }

    /// Parses a sentence again, to fit one more correction. After an error all is as it was.
    pub fn correct(&mut self, sentence: usize, correction: &Correction) -> Result<()> {
        let draft = correction.apply(&self.parser, self.draft(sentence)?)?;
        let draft = std::mem::replace(&mut self.drafts[sentence], draft);
        self.steps += 1;
        self.done.push(Step { number: self.steps, sentence, draft });
        self.undone.clear();
        Ok(())
    }

    /// Takes back the last correction, and gives its sentence.
    pub fn undo(&mut self) -> Option<usize> {
        travel(&mut self.drafts, &mut self.done, &mut self.undone)
    }

    /// Makes the last correction that was taken back again, and gives its sentence.
    pub fn redo(&mut self) -> Option<usize> {
        travel(&mut self.drafts, &mut self.undone, &mut self.done)
    }

    /// Whether there is a correction to take back.
    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    /// Whether there is a correction to make again.
    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    /// Whether text or corrections would be lost with the editor.
    pub fn has_unsaved_work(&self) -> bool {
        self.saved != Some(self.last_step())
    }

    /// Replaces the target with [the CoNLL-U](Self::to_conllu) in one step.
    pub fn save(&mut self, target: &mut Target) -> Result<()> {
        target.write(&self.to_conllu()?)?;
        self.saved = Some(self.last_step());
        Ok(())
    }

    /// All sentences, with `Corrected=` in MISC on the corrected words. It is an error if some are not parsed yet.
    pub fn to_conllu(&self) -> Result<String> {
        Ok(self.all()?.iter().map(Draft::to_conllu).collect())
    }

    /// The page of `--format html` for the text as it is corrected, and with no marks of that.
    pub fn to_html(&self) -> Result<String> {
        let (before, after) = page::handout(&self.sentences().next().map(page::title).unwrap_or_default());
        let paragraphs = self.all()?.iter().map(|draft| page::paragraph(&draft.shown.clone().unmarked()));
        Ok([before].into_iter().chain(paragraphs).chain([after]).collect())
    }

    fn all(&self) -> Result<&[Draft]> {
        match self.waiting.len() {
            0 => Ok(&self.drafts),
            left => {
                Err(Error::new(format_args!("the text is still being parsed: {} to go", counted(left, "sentence"))))
            }
        }
    }

    fn draft(&self, sentence: usize) -> Result<&Draft> {
        self.drafts.get(sentence).ok_or_else(|| Error::new("the text has no such sentence"))
    }

    fn last_step(&self) -> usize {
        self.done.last().map_or(0, |step| step.number)
    }
}

fn travel(drafts: &mut [Draft], from: &mut Vec<Step>, to: &mut Vec<Step>) -> Option<usize> {
    let mut step = from.pop()?;
    std::mem::swap(&mut drafts[step.sentence], &mut step.draft);
    let sentence = step.sentence;
    to.push(step);
    Some(sentence)
}
