//! `--format conllu`.

use compa_treebank::Annotation;
use idl_pmcfg_core::Status;

use super::Subject;

/// `given` is the sentence as it was read, if the input is CoNLL-U.
pub(super) fn render(subject: &Subject, given: Option<Annotation>) -> String {
    let (parse, analysis) = (subject.parse, subject.parse.analysis());
    if analysis.is_empty() {
        // The format has no sentence without words.
        return String::new();
    }
    let mut annotation = match given {
        Some(mut annotation) => {
            annotation.adopt(subject.grammar, &analysis, subject.reporter.use_tags);
            annotation
        }
        None => Annotation::from_analysis(subject.grammar, parse.sentence(), &analysis),
    };
    for (key, value) in [("sent_id", &subject.number.to_string()), ("text", &subject.text)] {
        if annotation.comment(key).is_none() {
            annotation.set_comment(key, Some(value));
        }
    }
    let failure = (parse.status() != Status::Parsed).then(|| format!("joined fragments; {}", subject.verdict()));
    annotation.set_comment("status", Some(subject.status()));
    annotation.set_comment("search", Some(if parse.is_complete() { "complete" } else { "incomplete" }));
    annotation.set_comment("message", failure.as_deref());
    annotation.to_string()
}
