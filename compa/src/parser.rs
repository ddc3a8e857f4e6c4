//! A grammar with the options for parsing by it, and the one way from an input to its parses.

use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::Ordering;

use compa_treebank::{Annotation, Row};
use idl_pmcfg_core::{Limit, MAX_ARTIFACT_BYTES, MAX_SENTENCE_WORDS, Model, ParseOptions, Parser as Core};

use crate::batch::{self, Blocks, Deliver};
use crate::error::{Error, Result};
use crate::input::{Citation, Content, Item, Vocabulary};
use crate::output::{Budget, Subject};
use crate::{Given, Grammar, Input, files};

/// How to parse. Start from the default and set the fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The category to parse, in place of the grammar's start category.
    pub start: Option<String>,
    /// The file of a model that ranks parses in place of the grammar's own.
    pub model: Option<PathBuf>,
    /// Whether the parts of speech and features of CoNLL-U input are evidence, and are kept.
    pub use_tags: bool,
    /// Whether the lemmas, tags, heads and relations of the input are binding. It must then be CoNLL-U.
    pub keep: bool,
    /// Whether the trees vote on a [word's confidence](crate::Word::confidence) where no network gives it.
    pub vote: bool,
    /// How many sentences to parse at once, if not one on each core.
    pub jobs: Option<NonZero<usize>>,
    /// Each sentence's budgets, and the kind of search.
    pub search: ParseOptions,
}

/// A grammar made ready to parse with. Make it once, and use it for many texts.
#[derive(Clone)]
pub struct Parser {
    prepared: Arc<Prepared>,
    options: Options,
}

self_cell::self_cell! {
    struct Prepared {
        owner: Grammar,
        #[covariant]
        dependent: Core,
    }
}

/// Opens a model that `compa train` wrote.
pub fn read_model(path: &Path) -> Result<Model> {
    Model::from_bytes(&files::read(path, MAX_ARTIFACT_BYTES)?).map_err(|error| Error::file("open", path, error))
}

impl Parser {
    /// Prepares the grammar's rules, and opens the model.
    pub fn new(grammar: &Grammar, options: Options) -> Result<Self> {
        let start = grammar.start(options.start.as_deref())?;
        let prepared =
            Prepared::try_new(grammar.clone(), |grammar| Core::new(grammar.core(), start).map_err(Error::new))?;
        Self::ready(Arc::new(prepared), options)
    }

    /// The same grammar with other options. Its rules are prepared again only for another start category.
    pub fn with_options(&self, options: Options) -> Result<Self> {
        match options.start == self.options.start {
            true => Self::ready(self.prepared.clone(), options),
            false => Self::new(self.grammar(), options),
        }
    }

    fn ready(prepared: Arc<Prepared>, mut options: Options) -> Result<Self> {
        if let Some(path) = &options.model {
            options.search.model = Some(Arc::new(read_model(path)?));
        }
        Ok(Self { prepared, options })
    }

    /// The same parser with [`Options::keep`] set. It costs no more than a clone.
    #[must_use]
    pub fn keeping(&self) -> Self {
        Self { prepared: self.prepared.clone(), options: Options { keep: true, ..self.options.clone() } }
    }

    /// The grammar.
    pub fn grammar(&self) -> &Grammar {
        self.prepared.borrow_owner()
    }

    /// The options, with the opened model in their `search`.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The engine's parser, which gives the whole forest of one sentence.
    pub fn core(&self) -> &Core<'_> {
        self.prepared.borrow_dependent()
    }

    /// The sentences of an input as tokens, for [`core`](Self::core) to parse.
    pub fn tokenize(&self, input: Input) -> impl Iterator<Item = Result<idl_pmcfg_core::Sentence>> {
        self.blocks(input).flat_map(|block| match block {
            Ok(block) => block.items.into_iter().map(|item| Ok(self.tokens_of(&item.content).0)).collect(),
            Err(error) => vec![Err(error)],
        })
    }

    /// What cut a search short, and the flag that lifts it.
    pub fn describe_limit(&self, limit: Limit) -> String {
        let options = &self.options.search;
        match limit {
            Limit::Time => {
                let seconds = options.timeout.unwrap_or_default().as_secs_f64();
                format!("the time ran out after {seconds} s; raise --timeout")
            }
            Limit::Memory => {
                format!("the memory ran out at {} MB; raise --max-memory", options.memory.div_ceil(1 << 20))
            }
            Limit::Pruning => "the search was pruned; --exact tries everything".to_owned(),
            Limit::Length => format!("too many words for the limit of {MAX_SENTENCE_WORDS}; try --input-format text"),
            _ => "the search was cancelled".to_owned(),
        }
    }

    /// Parses each sentence with `search`, and delivers in order what `make` makes of it.
    pub(crate) fn run<R: Send>(
        &self,
        input: Input,
        mut search: ParseOptions,
        make: &(dyn Fn(Subject) -> R + Sync),
        footprint: fn(&R) -> usize,
        deliver: Deliver<R>,
    ) -> Result<()> {
        // When nothing more can be delivered, the parses under way may stop. A caller's own flag is left alone.
        let failed = search.cancel.is_none().then(|| search.cancel.insert(Arc::default()).clone());
        let work = |item, number| self.parse_item(item, number, &search, make);
        batch::run(self.blocks(input), self.options.jobs, &work, footprint, &mut |result, place| {
            deliver(result, place).inspect_err(|_| failed.iter().for_each(|flag| flag.store(true, Ordering::Relaxed)))
        })
    }

    /// Parses one sentence in this thread. If columns are kept, they must not contradict each other.
    pub(crate) fn parse_item<R>(
        &self,
        item: Item,
        number: usize,
        search: &ParseOptions,
        make: &dyn Fn(Subject) -> R,
    ) -> R {
        let Item { content, id, file, starts_file } = item;
        let (sentence, citations) = self.tokens_of(&content);
        let (passage, given) = match content {
            Content::Text(passage) => (Some(passage), None),
            Content::Annotated(annotation) => (None, Some(annotation)),
        };
        let text = given.as_ref().map_or_else(|| sentence.text(), Annotation::text);
        let (grammar, parse) = (self.grammar().core(), &self.core().parse(&sentence, search));
        let budget = Budget::new(parse);
        make(Subject {
            parser: self,
            grammar,
            parse,
            given,
            passage,
            text,
            number,
            id,
            file,
            starts_file,
            citations,
            budget,
        })
    }

    pub(crate) fn blocks(&self, mut input: Input) -> Blocks<'_, Item> {
        input.keeps = self.options.keep;
        let mut warn = self.options.use_tags.then(|| input.warn.clone());
        let words = Vocabulary { grammar: self.grammar().core(), lexicon: self.core().lexicon() };
        Box::new(input.blocks(words).inspect(move |block| {
            let first = block.as_ref().ok().and_then(|block| block.items.first());
            let is_text = first.is_some_and(|item| matches!(item.content, Content::Text(_)));
            if let Some(warn) = warn.take_if(|_| is_text) {
                warn("--use-tags has no effect, because the input is not CoNLL-U");
            }
        }))
    }

    /// With the citations of the tokens.
    fn tokens_of(&self, content: &Content) -> (idl_pmcfg_core::Sentence, Vec<Citation>) {
        let lexicon = self.core().lexicon();
        match content {
            Content::Text(passage) => {
                let sentence = lexicon.tokenize(&passage.text);
                let citations = passage.citations(lexicon, &sentence);
                (sentence, citations)
            }
            Content::Annotated(annotation) => {
                let given = if self.options.use_tags { Given::TaggedWords } else { Given::Words };
                let citations = annotation.words().iter().map(|row| row.citation().map(Into::into)).collect();
                let mut sentence = annotation.sentence(lexicon, given);
                if self.options.keep {
                    let kept = annotation.words().iter().map(Row::kept);
                    sentence = sentence.keeping(kept).expect("the input has refused any contradiction");
                }
                (sentence, citations)
            }
        }
    }
}
