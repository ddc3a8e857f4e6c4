//! Puts parses in the chosen format.

mod arcs;
mod budget;
pub(crate) mod conllu;
mod difference;
mod dot;
pub(crate) mod doubt;
pub(crate) mod json;
mod listing;
mod options;
mod outline;
mod places;
mod stats;
mod svg;
mod tree;
mod verdict;
mod words;
mod writer;

use std::io::Write;
use std::ops::Deref;
use std::sync::Arc;

use compa_treebank::Annotation;
use idl_pmcfg_core::grammar::Search;
use idl_pmcfg_core::{Grammar, Limit, Parse, ParseOptions, Status};

use crate::batch::Deliver;
use crate::error::Result;
use crate::input::{Citation, Passage};
use crate::screen::Screen;
use crate::text::visible;
use crate::{Input, PageSentence, Parser, page};
pub(crate) use budget::Budget;
use budget::Budgeted;
pub use options::{Draw, Format, Output};
pub use svg::draw_arcs;
pub use writer::Writer;

/// All that is shown for one sentence. A [`Writer`] writes it.
#[non_exhaustive]
pub struct Report {
    /// Whether the sentence has a parse.
    pub status: Status,
    /// Lines for a person that the format has no place for, such as why there is no parse.
    pub remarks: String,
    text: String,
    /// They go in one picture with those of the other sentences.
    panels: Vec<svg::Panel>,
    /// For a page that starts with this sentence.
    title: String,
}

/// A parsed sentence.
pub(crate) struct Subject<'s> {
    pub(crate) parser: &'s Parser,
    pub(crate) grammar: &'s Grammar,
    pub(crate) parse: &'s Parse<'s>,
    /// The sentence as it was read, if the input is CoNLL-U.
    pub(crate) given: Option<Annotation>,
    /// The same for any other input.
    pub(crate) passage: Option<Passage>,
    pub(crate) text: String,
    /// Counted from 1 in the input.
    pub(crate) number: usize,
    pub(crate) id: Option<String>,
    /// The name of its file, if there are several.
    pub(crate) file: Option<Arc<str>>,
    pub(crate) starts_file: bool,
    /// For each token, or for none.
    pub(crate) citations: Vec<Citation>,
    pub(crate) budget: Budget,
}

/// A parsed sentence, and how it is to be shown.
struct View<'s, 'o> {
    subject: Subject<'s>,
    output: &'o Output,
    screen: Screen,
    has_guessers: bool,
    /// Whether the grammar's rules name their heads, so that people go by the dependencies.
    names_heads: bool,
}

impl<'s> Deref for View<'s, '_> {
    type Target = Subject<'s>;

    fn deref(&self) -> &Subject<'s> {
        &self.subject
    }
}

impl Parser {
    /// Parses an input on all cores and writes it in a format, without the [remarks](Report::remarks). It gives the
    /// number of sentences that have no parse.
    ///
    /// ```
    /// use compa::{Format, Input, Options, Output, Parser};
    ///
    /// let parser = Parser::new(&compa::load("latin")?, Options::default())?;
    /// let mut picture = Vec::new();
    /// parser.write(Input::text("Puella rosam amat."), &Output::new(Format::Svg), &mut picture)?;
    /// assert!(picture.starts_with(b"<svg"));
    /// # Ok::<(), compa::Error>(())
    /// ```
    pub fn write(&self, input: Input, output: &Output, out: &mut (dyn Write + Send)) -> Result<usize> {
        let (mut writer, mut unparsed) = (Writer::new(output), 0);
        let ended = self.report(input, output, &mut |report, place| {
            unparsed += usize::from(report.status != Status::Parsed);
            writer.write(report, out)?;
            Ok(if place.ends_block { out.flush() } else { Ok(()) }?)
        });
        let finished = writer.finish(out);
        ended.and(finished.map(|()| unparsed).map_err(Into::into))
    }

    /// Like [`write`](Self::write), but hands over each sentence's report, in order. An error from `deliver` ends it.
    pub fn report(&self, input: Input, output: &Output, deliver: Deliver<Report>) -> Result<()> {
        self.with_views(output, &|view| view.report(), |search, make| {
            self.run(input, search, make, Report::bytes, deliver)
        })
    }

    /// Gives `run` the search that an output needs, and a function that applies `show` to the view of a sentence.
    fn with_views<R, T>(
        &self,
        output: &Output,
        show: &(dyn Fn(&View) -> R + Sync),
        run: impl FnOnce(ParseOptions, &(dyn Fn(Subject) -> R + Sync)) -> T,
    ) -> T {
        let (grammar, mut search) = (self.grammar().core(), self.options().search.clone());
        let is_pruned = search.search.unwrap_or(grammar.settings().search) == Search::Pruned;
        search.fragments = match output.format {
            Format::Term => false,
            Format::Json => is_pruned || output.details || output.confidence,
            _ => true,
        };
        search.stats = output.stats;
        let has_guessers = search.guess && grammar.functions().any(|(_, function)| function.guess.is_some());
        let names_heads = grammar.names_heads();
        let screen = Screen { has_colour: output.colour, width: output.width };
        run(search, &|subject| show(&View { subject, output, screen, has_guessers, names_heads }))
    }
}

impl Report {
    fn bytes(&self) -> usize {
        self.text.capacity() + self.remarks.capacity() + self.panels.iter().map(svg::Panel::bytes).sum::<usize>()
    }
}

impl View<'_, '_> {
    fn report(&self) -> Report {
        let (parse, format) = (self.parse, self.output.format);
        let (remarks, text, panels, title) = Default::default();
        let mut report = Report { status: parse.status(), remarks, text, panels, title };
        match format {
            Format::Tree => report.text = tree::render(self),
            Format::Arcs => report.text = arcs::render(self),
            Format::Words => report.text = words::render(self),
            Format::Term => {
                self.list(self.output.max_trees, self.output.distinct, &mut |tree, _| {
                    self.add(&mut report.text, visible(tree.term() + "\n").into_owned())
                });
            }
            Format::Json => report.text = json::render(self),
            Format::Conllu => {
                let analysis = self.analysis();
                let (analysis, mut annotation) = (self.judged(&analysis), conllu::annotate(self, &analysis));
                annotation.set_confidence(analysis.iter().map(|word| self.confidence(word)));
                report.text = conllu::text(&annotation);
            }
            Format::Dot => report.text = dot::render(self),
            Format::Svg => report.panels = svg::panels(self),
            Format::Html => {
                let analysis = self.analysis();
                let sentence = PageSentence::new(self, &analysis, &page::annotate(self, &analysis));
                (report.text, report.title) = (page::paragraph(&sentence), page::title(&sentence));
            }
        }
        let needs_remark = match format {
            Format::Tree | Format::Arcs | Format::Words => false,
            Format::Json | Format::Conllu | Format::Html => parse.limit().is_some_and(|limit| limit != Limit::Pruning),
            Format::Term | Format::Dot | Format::Svg => report.status != Status::Parsed,
        };
        if needs_remark {
            report.remarks = format!("{}: {}\n", self.name(), self.verdict());
        }
        if self.output.stats && format != Format::Json {
            report.remarks += &stats::render(self);
        }
        if self.output.trace {
            let is_for_people = matches!(format, Format::Tree | Format::Arcs | Format::Words | Format::Term);
            *(if is_for_people { &mut report.text } else { &mut report.remarks }) += &self.trace();
        }
        if let Some(cause) = self.describe_cut() {
            report.remarks += &format!("{}: the output is cut short: {cause}\n", self.name());
        }
        report.remarks = visible(report.remarks).into_owned();
        report
    }

    /// Adds the text for one tree, if the budget has room for it.
    fn add(&self, text: &mut String, more: String) -> Budgeted {
        self.budget.keep(more.len()).map(|()| *text += &more)
    }

    fn trace(&self) -> String {
        let mut text = String::new();
        self.list(1, false, &mut |best, _| {
            text = match compa_workbench::trace(self.grammar, best, &self.budget.rest()) {
                Ok(trace) => format!("\n{trace}"),
                Err(compa_workbench::Error::OutOfTime(_)) => return Err(Limit::Time),
                Err(compa_workbench::Error::OutOfMemory(_)) => return Err(Limit::Memory),
                Err(error) => format!("\nno trace: {error}\n"),
            };
            Ok(())
        });
        visible(text).into_owned()
    }

    /// A sentence that is too long to parse is too long to draw.
    fn can_be_drawn(&self) -> bool {
        self.output.max_trees > 0 && self.parse.limit() != Some(Limit::Length)
    }
}
