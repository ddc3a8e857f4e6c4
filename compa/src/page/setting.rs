//! Keeps in CoNLL-U how a text is set: its paragraphs, verses, headings and speakers.

use compa_treebank::Annotation;
use idl_pmcfg_core::Word;

use crate::input::Break;
use crate::output::{Subject, conllu};

const NEW_LINE: &str = "NewLine=";
const NEW_PARAGRAPH: &str = "NewPar=";
const HEADING: &str = "heading";
pub(super) const SPEAKER: &str = "speaker";

/// The sentence as `--format conllu` has it, and its layout too.
pub(crate) fn annotate(subject: &Subject, analysis: &[Word]) -> Annotation {
    let Some(passage) = &subject.passage else { return conllu::annotate(subject, analysis) };
    let mut annotation = conllu::without_outcome(subject, analysis);
    let (layout, lexicon) = (&passage.layout, subject.parser.core().lexicon());
    annotation.set_comment(HEADING, layout.is_heading.then_some("yes"));
    annotation.set_comment(SPEAKER, layout.speaker.as_deref());
    for (token, what) in passage.at_tokens(&layout.breaks, lexicon, subject.parse.sentence()) {
        match (analysis.partition_point(|word| word.token < token), what) {
            (0, Break::Paragraph) => annotation.start_paragraph(),
            (word, Break::Paragraph) => annotation.set_misc(word, NEW_PARAGRAPH, Some("Yes")),
            (word, Break::Line) => annotation.set_misc(word, NEW_LINE, Some("Yes")),
        }
    }
    conllu::add_outcome(subject, &mut annotation);
    annotation
}

pub(super) fn is_heading(annotation: &Annotation) -> bool {
    annotation.comment(HEADING) == Some("yes")
}

pub(super) fn break_before(annotation: &Annotation, word: usize) -> Option<Break> {
    let has = |key| annotation.words()[word].misc_value(key) == Some("Yes");
    let starts_paragraph = has(NEW_PARAGRAPH) || word == 0 && annotation.starts_paragraph();
    starts_paragraph.then_some(Break::Paragraph).or(has(NEW_LINE).then_some(Break::Line))
}
