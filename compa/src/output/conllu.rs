//! `--format conllu`.

use compa_treebank::Annotation;
use idl_pmcfg_core::{Status, Word};

use super::Subject;
use crate::text::visible;

/// The sentence with this analysis, and with comments that say how it fared.
pub(crate) fn annotate(subject: &Subject, analysis: &[Word]) -> Annotation {
    let mut annotation = without_outcome(subject, analysis);
    add_outcome(subject, &mut annotation);
    annotation
}

pub(crate) fn without_outcome(subject: &Subject, analysis: &[Word]) -> Annotation {
    let parse = subject.parse;
    let mut annotation = match subject.given.clone() {
        Some(mut annotation) => {
            let options = subject.parser.options();
            annotation.adopt(subject.grammar, analysis, options.use_tags && !options.keep);
            annotation
        }
        None => {
            let mut annotation = Annotation::from_analysis(subject.grammar, parse.sentence(), analysis);
            annotation.cite(analysis.iter().map(|word| subject.citation_of(word)));
            annotation.set_comment("newdoc id", subject.file.as_deref().filter(|_| subject.starts_file));
            annotation
        }
    };
    for (key, value) in [("sent_id", subject.id.as_deref()), ("text", Some(&subject.text))] {
        if annotation.comment(key).is_none() {
            annotation.set_comment(key, value);
        }
    }
    annotation
}

pub(crate) fn add_outcome(subject: &Subject, annotation: &mut Annotation) {
    let parse = subject.parse;
    let failure = if parse.status() == Status::Parsed { subject.describe_cut() } else { Some(subject.verdict()) };
    annotation.set_outcome(subject.status(), parse.is_complete(), failure.as_deref());
}

/// The format has no sentence without words.
pub(crate) fn text(annotation: &Annotation) -> String {
    if annotation.words().is_empty() { String::new() } else { visible(annotation.to_string()).into_owned() }
}
