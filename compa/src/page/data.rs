//! What the page's script is told of a sentence. `page/types.js` describes the same.

use std::ops::Not;

use compa_treebank::{Annotation, Row};
use idl_pmcfg_core::{Limit, Status};
use serde::Serialize;

use super::setting;
use crate::input::Break;
use crate::output::{Subject, doubt};
use crate::{Description, Word};

/// A sentence as the page shows it. It serialises as the JSON that the page's script reads.
#[derive(Clone, Debug, Serialize)]
pub struct PageSentence {
    #[serde(skip)]
    pub(super) text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) id: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) citation: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    speaker: Option<String>,
    #[serde(skip_serializing_if = "Not::not")]
    heading: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) failure: Option<String>,
    /// The failure for a reader who knows nothing of corrections.
    #[serde(skip)]
    plain_failure: Option<String>,
    pub(crate) words: Vec<PageWord>,
}

/// One way to take a word, in columns and in words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PageReading {
    /// LEMMA.
    pub lemma: String,
    /// UPOS.
    pub upos: String,
    /// FEATS.
    pub features: String,
    /// The dictionary's heading.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub heading: String,
    /// What it means.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gloss: Option<String>,
    /// What form it is.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub parsing: String,
    /// Whether it is guessed from the word's ending.
    #[serde(skip_serializing_if = "Not::not")]
    pub guessed: bool,
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct PageWord {
    form: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    printed: Option<String>,
    #[serde(skip_serializing_if = "Not::not")]
    joined: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    starts: Option<Break>,
    #[serde(skip_serializing_if = "Option::is_none")]
    citation: Option<String>,
    #[serde(skip_serializing_if = "Not::not")]
    pub(crate) mark: bool,
    #[serde(flatten)]
    pub(crate) reading: PageReading,
    pub(crate) head: usize,
    pub(crate) relation: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    role: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    agrees: Vec<usize>,
    #[serde(skip_serializing_if = "Not::not")]
    pub(crate) doubtful: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) confidence: Option<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) corrected: Vec<&'static str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) given: Vec<&'static str>,
}

impl PageSentence {
    /// `annotation` has the columns of `analysis`.
    pub(crate) fn new(subject: &Subject, analysis: &[idl_pmcfg_core::Word], annotation: &Annotation) -> Self {
        let mut analysis = analysis.to_vec();
        if analysis.iter().any(|word| !word.is_punctuation && word.confidence.is_none()) {
            subject.parse.add_confidence(&mut analysis);
        }
        let (rows, text) = (annotation.words(), annotation.text());
        let described = subject.words(&analysis, rows.iter().cloned()).into_iter().zip(&analysis);
        let words = described.zip(rows.iter().zip(printed(annotation, &text))).enumerate();
        let words = words.map(|(index, ((word, own), (row, (printed, joined))))| PageWord {
            role: role(&word),
            printed: Some(printed).filter(|printed| *printed != word.form),
            joined,
            starts: setting::break_before(annotation, index),
            mark: own.is_punctuation,
            reading: PageReading::of_row(row, word.description, word.guessed),
            doubtful: doubt::is_doubtful(own),
            confidence: own.confidence.filter(|_| doubt::is_doubtful(own)).map(doubt::rounded),
            corrected: Vec::new(),
            given: Vec::new(),
            form: word.form,
            citation: word.citation,
            head: word.head,
            relation: word.relation,
            agrees: word.agrees_with,
        });
        let (cause, is_bound) = (cause_of_failure(subject), subject.parse.sentence().has_kept());
        let unfit =
            |cause| format!("No tree of the grammar was found to fit the corrections{cause}. They still stand.");
        let joined =
            |cause| format!("No whole parse was found{cause}, so the parts of the sentence are joined by a guess.");
        Self {
            words: words.collect(),
            text,
            id: None,
            citation: subject.citation(),
            file: subject.file.as_deref().filter(|_| subject.starts_file).map(str::to_owned),
            speaker: annotation.comment(setting::SPEAKER).map(str::to_owned),
            heading: setting::is_heading(annotation),
            failure: cause.clone().map(|cause| if is_bound { unfit(cause) } else { joined(cause) }),
            plain_failure: cause.filter(|_| subject.nearest_tree().is_none()).map(joined),
        }
    }

    /// With no sign of what was corrected or given.
    pub(crate) fn unmarked(mut self) -> Self {
        self.words.iter_mut().for_each(|word| (word.corrected, word.given) = Default::default());
        self.failure = self.failure.and(self.plain_failure.take());
        self
    }
}

impl PageReading {
    pub(crate) fn new([lemma, upos, features]: [String; 3], description: Description, guessed: bool) -> Self {
        let Description { heading, gloss, form, .. } = description;
        Self { lemma, upos, features, heading, gloss, parsing: form, guessed }
    }

    fn of_row(row: &Row, description: Description, guessed: bool) -> Self {
        Self::new([&row.lemma, &row.upos, &row.features].map(String::clone), description, guessed)
    }
}

/// What a word does, cut so that every second part quotes a word.
fn role(word: &Word) -> Vec<String> {
    let cuts = word.mentions.iter().flat_map(|(bytes, _)| [bytes.start, bytes.end]);
    let cuts: Vec<_> = [0].into_iter().chain(cuts).chain([word.function.len()]).collect();
    let parts = cuts.windows(2).map(|cut| word.function.get(cut[0]..cut[1]).unwrap_or_default().to_owned());
    if word.function.is_empty() { Vec::new() } else { parts.collect() }
}

/// Each word's letters in the text, and whether the next follows without a space. The words of a contraction share
/// theirs out: each takes those that it starts with, and the last the rest.
fn printed(annotation: &Annotation, text: &str) -> Vec<(String, bool)> {
    let (letters, spans, mut taken) = (Vec::from_iter(text.chars()), annotation.spans(), 0);
    let words = annotation.words().iter().enumerate().map(|(index, row)| {
        let (start, mut end) = (spans[index].start.max(taken), spans[index].end);
        let own = |end| letters.get(start..end).unwrap_or_default();
        if spans.get(index + 1) == Some(&spans[index]) {
            let shared = own(end - 1).iter().zip(row.form.chars()).take_while(|(own, other)| *own == other).count();
            end = (start + shared.max(1)).min(end);
        }
        taken = end;
        (own(end).iter().collect(), letters.get(end).is_some_and(|next| *next != ' '))
    });
    words.collect()
}

/// If there is no whole parse, what is known of why, for a reader who has no command line at hand.
fn cause_of_failure(subject: &Subject) -> Option<String> {
    let (parse, unknown) = (subject.parse, subject.unknown_words());
    (parse.status() != Status::Parsed).then(|| match parse.limit().filter(|limit| *limit != Limit::Pruning) {
        Some(limit) => format!(" ({})", subject.parser.describe_limit(limit)),
        None if unknown.is_empty() => String::new(),
        None => format!(" (unknown: {})", crate::text::clipped(&unknown.join(", "), 200)),
    })
}
