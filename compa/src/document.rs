//! A parsed text as plain values: sentences of words.

use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::{panic, thread};

use compa_treebank::{Annotation, Row};
use idl_pmcfg_core::{ParseOptions, Status};

use crate::batch::STACK_BYTES;
use crate::error::{Error, Result};
use crate::output::{Subject, conllu};
use crate::{Description, Input, Parser};

/// The sentences that a [`Stream`] keeps ready for its reader.
const READY_SENTENCES: usize = 64;

/// The best analysis of each sentence of a text. A [`Stream`] collects into one.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Document {
    /// The sentences, in order.
    pub sentences: Vec<Sentence>,
}

/// A sentence with one dependency tree: its best parse, or else its best fragments joined.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sentence {
    /// The text, with single spaces.
    pub text: String,
    /// Where it stands in its work, such as `2.7` or `2.7–2.9`.
    pub citation: Option<String>,
    /// Whether it has a whole parse.
    pub status: Status,
    /// If it has none, why.
    pub message: Option<String>,
    /// Its words and punctuation marks. An enclitic is a word.
    pub words: Vec<Word>,
    annotation: Annotation,
}

/// A word, with the attributes that `--details` gives it in JSON.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Word {
    /// Its place in the sentence, counted from 1.
    pub id: usize,
    /// The word as it was written.
    pub form: String,
    /// The dictionary form.
    pub lemma: String,
    /// The universal part of speech.
    pub upos: String,
    /// The morphological features, such as `("Case", "Nom")`.
    pub features: Vec<(String, String)>,
    /// The `id` of the word that it depends on, or 0 for the root.
    pub head: usize,
    /// Its relation to that word.
    pub relation: String,
    /// Whether it is unknown, and was guessed from its ending.
    pub guessed: bool,
    /// The probability that its head and relation are right, if the grammar's model has a network.
    pub confidence: Option<f32>,
    /// Where it stands in its work, such as `2.7`.
    pub citation: Option<String>,
    /// The characters of the sentence's text before it.
    pub start: usize,
    /// The characters of the sentence's text up to its end.
    pub end: usize,
    /// Its heading, its gloss and its form in words. A punctuation mark has none, and no function.
    pub description: Description,
    /// What it does, such as `subject of incolunt`.
    pub function: String,
    /// The bytes of `function` that quote a word of the sentence, each with that word's `id`.
    pub mentions: Vec<(Range<usize>, usize)>,
    /// The `id`s of the words that agree with it, in order.
    pub agrees_with: Vec<usize>,
}

impl Parser {
    /// Parses running text, on all cores.
    pub fn annotate(&self, text: &str) -> Result<Document> {
        self.stream(Input::text(text)).collect()
    }

    /// Parses an input of any length on all cores, a little ahead of the reader of the stream.
    pub fn stream(&self, input: Input) -> Stream {
        let (sender, receiver) = mpsc::sync_channel(READY_SENTENCES);
        let (parser, mut search) = (self.clone(), self.options().search.clone());
        search.fragments = true;
        let dropped = search.cancel.is_none().then(|| search.cancel.insert(Arc::default()).clone());
        let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(move || parser.send(input, search, &sender));
        let worker = worker.map_err(|error| Error::new(format_args!("cannot start a thread: {error}")));
        Stream { receiver, worker: Some(worker), dropped }
    }

    fn send(&self, input: Input, search: ParseOptions, sender: &mpsc::SyncSender<Sentence>) -> Result<()> {
        let footprint = |sentence: &Sentence| sentence.words.len() << 10;
        self.run(input, search, &Sentence::new, footprint, &mut |sentence, _| sender.send(sentence).map_err(Error::new))
    }
}

/// Parsed sentences, in order. A fault in the input comes after the sentences before it, and ends the stream.
/// Dropping the stream stops the work.
pub struct Stream {
    receiver: mpsc::Receiver<Sentence>,
    worker: Option<Result<thread::JoinHandle<Result<()>>>>,
    dropped: Option<Arc<AtomicBool>>,
}

impl Iterator for Stream {
    type Item = Result<Sentence>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Ok(sentence) = self.receiver.recv() {
            return Some(Ok(sentence));
        }
        let ended =
            self.worker.take()?.and_then(|worker| worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)));
        ended.err().map(Err)
    }
}

impl Drop for Stream {
    fn drop(&mut self) {
        self.dropped.iter().for_each(|flag| flag.store(true, Ordering::Relaxed));
    }
}

impl Document {
    /// The text that `compa parse --format conllu` prints.
    pub fn to_conllu(&self) -> String {
        self.sentences.iter().map(Sentence::to_conllu).collect()
    }
}

impl FromIterator<Sentence> for Document {
    fn from_iter<I: IntoIterator<Item = Sentence>>(sentences: I) -> Self {
        Self { sentences: sentences.into_iter().collect() }
    }
}

impl Sentence {
    pub(crate) fn new(subject: Subject) -> Self {
        let (analysis, status) = (subject.analysis(), subject.parse.status());
        let annotation = conllu::annotate(&subject, &analysis);
        let words = subject.words(&analysis, annotation.words().iter().cloned());
        let message = (status != Status::Parsed).then(|| subject.verdict());
        Self { citation: subject.citation(), text: subject.text, status, message, words, annotation }
    }

    /// Its tokens, comments and columns.
    pub fn annotation(&self) -> &Annotation {
        &self.annotation
    }

    /// The sentence as CoNLL-U, with its comments and the closing blank line.
    pub fn to_conllu(&self) -> String {
        conllu::text(&self.annotation)
    }
}

impl Word {
    pub(crate) fn new(id: usize, row: Row, guessed: bool, citation: Option<&str>, span: Range<usize>) -> Self {
        let features = row.features.split('|').filter_map(|feature| feature.split_once('='));
        let features = features.map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
        let Row { form, lemma, upos, head, relation, .. } = row;
        let (head, citation, Range { start, end }) = (head.unwrap_or(0), citation.map(str::to_owned), span);
        let (confidence, description, function, mentions, agrees_with) = Default::default();
        Self {
            id,
            form,
            lemma,
            upos,
            features,
            head,
            relation,
            guessed,
            confidence,
            citation,
            start,
            end,
            description,
            function,
            mentions,
            agrees_with,
        }
    }

    /// The value of a feature, such as `Case`.
    pub fn feature(&self, name: &str) -> Option<&str> {
        self.features.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }
}
