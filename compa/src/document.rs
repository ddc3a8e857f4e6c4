//! A parsed text as plain values: sentences of words.

use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::{panic, thread};

use compa_treebank::{Annotation, Row};
use idl_pmcfg_core::{Limit, ParseOptions, Status};

use crate::batch::{self, Block, Blocks, STACK_BYTES};
use crate::error::{Error, Result};
use crate::output::{Subject, conllu, json};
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
#[derive(Clone, Debug, Default, PartialEq)]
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
    /// The probability that its head and relation are right, if the grammar's model has a network or the
    /// trees [vote](crate::Options::vote).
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

    /// Parses any number of inputs, and delivers a document for each, in order. All share the cores, so short texts
    /// keep them as busy as long ones. The first error ends it, after the documents before it.
    pub fn annotate_each(
        &self,
        inputs: &mut (dyn Iterator<Item = Result<Input>> + Send),
        deliver: &mut (dyn FnMut(Document) -> Result<()> + Send),
    ) -> Result<()> {
        let mut search = self.options().search.clone();
        search.fragments = true;
        // `None` follows the sentences of each input.
        let blocks = inputs.flat_map(|input| {
            let blocks =
                input.map_or_else(|error| Box::new([Err(error)].into_iter()) as Blocks<_>, |input| self.blocks(input));
            let items = blocks.map(|block| Ok(block?.items.into_iter().map(Some).collect()));
            items.chain([Ok(vec![None])]).map(|items| items.map(|items| Block { items, expected: None }))
        });
        let work = |item: Option<_>, number| Some(self.parse_item(item?, number, &search, &Sentence::new));
        let footprint = |sentence: &Option<Sentence>| sentence.as_ref().map_or(0, Sentence::footprint);
        let mut document = Document::default();
        batch::run(Box::new(blocks), self.options().jobs, &work, footprint, &mut |sentence, _| {
            let Some(sentence) = sentence else { return deliver(std::mem::take(&mut document)) };
            document.sentences.push(sentence);
            self.check_cancelled()
        })
    }

    /// An error once [the flag that stops the search](ParseOptions::cancel) is set, for ending a long input too.
    pub fn check_cancelled(&self) -> Result<()> {
        let is_cancelled = self.options().search.cancel.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed));
        if is_cancelled { Err(Error::new(self.describe_limit(Limit::Cancelled))) } else { Ok(()) }
    }

    fn send(&self, input: Input, search: ParseOptions, sender: &mpsc::SyncSender<Sentence>) -> Result<()> {
        let mut send = |sentence, _| sender.send(sentence).map_err(Error::new);
        self.run(input, search, &Sentence::new, Sentence::footprint, &mut send)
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
        let (mut analysis, status) = (subject.analysis(), subject.parse.status());
        if subject.parser.options().vote {
            subject.parse.add_confidence(&mut analysis);
        }
        let mut annotation = conllu::annotate(&subject, &analysis);
        annotation.set_confidence(std::iter::repeat(None));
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

    /// One JSON object, on one line, with its `id`, its other fields, and its words as `--details --confidence` has them.
    pub fn to_json(&self) -> String {
        json::sentence(self)
    }

    fn footprint(&self) -> usize {
        self.words.len() << 10
    }
}

impl Word {
    pub(crate) fn new(id: usize, row: Row, guessed: bool, citation: Option<&str>, span: Range<usize>) -> Self {
        let features = row.features.split('|').filter_map(|feature| feature.split_once('='));
        let features = features.map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
        let Row { form, lemma, upos, head, relation, .. } = row;
        let (head, citation, Range { start, end }) = (head.unwrap_or(0), citation.map(str::to_owned), span);
        Self { id, form, lemma, upos, features, head, relation, guessed, citation, start, end, ..Self::default() }
    }

    /// The value of a feature, such as `Case`.
    pub fn feature(&self, name: &str) -> Option<&str> {
        self.features.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }
}
