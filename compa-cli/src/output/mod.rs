//! Parses one sentence and puts the result in the chosen format.

mod arcs;
mod conllu;
mod dot;
mod json;
mod outline;
mod printer;
mod stats;
mod svg;
mod tree;
mod verdict;

use std::io;

use compa_treebank::{Annotation, Input};
use idl_pmcfg_core::grammar::Search;
use idl_pmcfg_core::{Grammar, Limit, Parse, ParseOptions, Parser, Status};

use crate::input::Item;
use crate::listing::budget;
use crate::terminal::Screen;
pub(crate) use printer::Printer;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    /// Constituents, each with its words
    #[default]
    Tree,
    /// Dependency arcs, with lemmas and tags
    Arcs,
    /// Abstract trees in GF's notation, one a line
    Term,
    /// One object a sentence, on one line
    Json,
    /// The best analysis as Universal Dependencies
    Conllu,
    /// A graph for Graphviz
    Dot,
    /// A picture
    Svg,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
enum Draw {
    /// The constituent tree
    Tree,
    /// The dependency arcs
    Arcs,
    /// The tree and the arcs
    #[default]
    Both,
}

#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Output")]
pub(crate) struct OutputArgs {
    /// How to show the parses
    #[arg(short, long, value_enum, default_value_t)]
    pub(crate) format: Format,
    /// The most trees to show for a sentence, best first [default: 3 as tree, 10 as term or json, else 1]
    #[arg(short = 'n', long, value_name = "N")]
    pub(crate) max_trees: Option<usize>,
    /// What svg and dot show
    #[arg(long, value_enum, default_value_t, value_name = "WHAT")]
    draw: Draw,
    /// Add each tree's words, dependencies and constituents to json
    #[arg(long)]
    details: bool,
    /// Show the items, edges and time of each sentence, and the rules that made the most items
    #[arg(long)]
    stats: bool,
    /// Show the cuts, stacks and context tables along the best parse
    #[arg(long)]
    trace: bool,
}

impl OutputArgs {
    fn max_trees(&self) -> usize {
        self.max_trees.unwrap_or(match self.format {
            Format::Tree => 3,
            Format::Term | Format::Json => 10,
            _ => 1,
        })
    }
}

/// All that is printed for one sentence.
#[derive(Default)]
pub(crate) struct Report {
    is_parsed: bool,
    /// For standard output.
    text: String,
    /// For standard output, in one picture with those of the other sentences.
    panels: Vec<svg::Panel>,
    /// For standard error.
    remarks: String,
}

pub(crate) struct Reporter<'r> {
    parser: &'r Parser<'r>,
    options: ParseOptions,
    args: &'r OutputArgs,
    use_tags: bool,
    has_guessers: bool,
    screen: Screen,
}

/// A parsed sentence, and what the formats need to know around it.
struct Subject<'s> {
    grammar: &'s Grammar,
    parse: &'s Parse<'s>,
    text: String,
    /// Counted from 1 in the input.
    number: usize,
    reporter: &'s Reporter<'s>,
}

impl<'r> Reporter<'r> {
    pub(crate) fn new(parser: &'r Parser<'r>, mut options: ParseOptions, args: &'r OutputArgs, use_tags: bool) -> Self {
        let grammar = parser.grammar();
        let is_pruned = options.search.unwrap_or(grammar.settings().search) == Search::Pruned;
        options.fragments = match args.format {
            Format::Term => false,
            Format::Json => is_pruned || args.details,
            _ => true,
        };
        options.stats = args.stats;
        let has_guessers = options.guess && grammar.functions().any(|(_, function)| function.guess.is_some());
        Self { parser, options, args, use_tags, has_guessers, screen: Screen::of(&io::stdout()) }
    }

    pub(crate) fn report(&self, item: Item, number: usize) -> Report {
        let lexicon = self.parser.lexicon();
        let (sentence, annotation) = match item {
            Item::Text(text) => (lexicon.tokenize(&text), None),
            Item::Annotated(annotation) => {
                let input = if self.use_tags { Input::TaggedWords } else { Input::Words };
                (annotation.sentence(lexicon, input), Some(annotation))
            }
        };
        let parse = self.parser.parse(&sentence, &self.options);
        let text = annotation.as_ref().map_or_else(|| sentence.text(), Annotation::text);
        let subject = Subject { grammar: self.parser.grammar(), parse: &parse, text, number, reporter: self };

        let mut report = Report { is_parsed: parse.status() == Status::Parsed, ..Report::default() };
        match self.args.format {
            Format::Tree => report.text = tree::render(&subject),
            Format::Arcs => report.text = arcs::render(&subject),
            Format::Term => {
                report.text = parse.trees().take(subject.max_trees()).map(|tree| tree.term() + "\n").collect()
            }
            Format::Json => report.text = json::render(&subject),
            Format::Conllu => report.text = conllu::render(&subject, annotation),
            Format::Dot => report.text = dot::render(&subject),
            Format::Svg => report.panels = svg::panels(&subject),
        }
        let needs_remark = match self.args.format {
            Format::Tree | Format::Arcs => false,
            Format::Json | Format::Conllu => parse.limit().is_some_and(|limit| limit != Limit::Pruning),
            Format::Term | Format::Dot | Format::Svg => !report.is_parsed,
        };
        if needs_remark {
            report.remarks = format!("sentence {number}: {}\n", subject.verdict());
        }
        if self.args.stats && self.args.format != Format::Json {
            report.remarks += &stats::render(&subject);
        }
        if self.args.trace {
            let is_for_people = matches!(self.args.format, Format::Tree | Format::Arcs | Format::Term);
            *(if is_for_people { &mut report.text } else { &mut report.remarks }) += &self.trace(&parse);
        }
        report
    }

    fn trace(&self, parse: &Parse) -> String {
        let Some(best) = parse.trees().next() else { return String::new() };
        let budget = budget(self.options.timeout.unwrap_or_default(), self.options.memory);
        let trace = compa_workbench::trace(self.parser.grammar(), &best, &budget);
        trace.map_or_else(|error| format!("\nno trace: {error}\n"), |trace| format!("\n{trace}"))
    }
}

impl Subject<'_> {
    fn max_trees(&self) -> usize {
        self.reporter.args.max_trees()
    }

    /// A sentence that is too long to parse is too long to draw.
    fn can_be_drawn(&self) -> bool {
        self.max_trees() > 0 && self.parse.limit() != Some(Limit::Length)
    }
}
