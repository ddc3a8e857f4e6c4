//! `compa test`.

mod runs;

use std::collections::BTreeSet;
use std::io::{BufWriter, Stdout, Write};
use std::path::{Path, PathBuf};

use compa_workbench::{Budget, Case};
use idl_pmcfg_core::grammar::FunctionId;
use idl_pmcfg_core::{Grammar, ParseOptions, Parser, Status};

use crate::batch::{Block, JobsArg, Place, Sink};
use crate::error::{Error, Outcome, Result};
use crate::files;
use crate::grammar::GrammarArgs;
use crate::listing::source_name;
use crate::progress::Progress;
use crate::search::SearchArgs;
use crate::terminal::{self, counted};
use runs::Record;

/// Without --unused, the list of unused rules stops here.
const MOST_UNUSED_SHOWN: usize = 10;

/// Run suites of sentences that must and must not parse
#[derive(clap::Args)]
#[command(after_help = "\
A suite has one sentence a line, and indented lines under it may say more:
  puella rosam amat
    count: 1
    arc: obj(amat, rosam)
    = clause (useN puella) (transitive amare (useN rosa))
  * puella rosam amant

Examples:
  compa test my.cp my.suite
  compa test my.cp my.suite --save before.jsonl
  compa test my.cp my.suite --compare before.jsonl --explain")]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Files of sentences
    #[arg(value_name = "SUITE", required = true)]
    suites: Vec<PathBuf>,
    /// Say why each sentence that should parse does not
    #[arg(long)]
    explain: bool,
    /// List all the rules and words that no sentence used
    #[arg(long)]
    unused: bool,
    /// Write each sentence's status, count and best tree to a file
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Show what was gained and lost since the run that --save wrote to this file
    #[arg(long, value_name = "FILE")]
    compare: Option<PathBuf>,
    #[command(flatten)]
    jobs: JobsArg,
    #[command(flatten)]
    search: SearchArgs,
}

pub(crate) fn run(args: &Args) -> Result {
    run_with(&args.grammar.load()?.grammar, &args.grammar.path, &args.options)
}

pub(crate) fn run_with(grammar: &Grammar, path: &Path, options: &Options) -> Result {
    let cases = read_cases(&options.suites)?;
    let earlier = options.compare.as_deref().map(runs::read).transpose()?;
    options.save.as_deref().map(runs::refuse_other_file).transpose()?;
    let parser = options.search.parser(grammar)?;
    let runner = Runner {
        parser: &parser,
        search: options.search.options()?,
        explains: options.explain,
        source: source_name(path),
    };
    let mut tally = Tally {
        out: terminal::output(),
        progress: Progress::new(true),
        records: Vec::new(),
        failed: 0,
        used: BTreeSet::new(),
    };
    let block = Block { expected: Some(cases.len()), items: cases };
    options.jobs.run([Ok(block)].into_iter(), |(suite, case), _| runner.run(suite, &case), &mut tally)?;

    let Tally { mut out, progress, records, failed, used } = tally;
    drop(progress);
    if let Some(path) = &options.save {
        runs::write(path, &records)?;
    }
    let unused = compa_workbench::unused(grammar, used, &runner.source);
    write_unused(&mut out, "rule", &unused.rules, if options.unused { usize::MAX } else { MOST_UNUSED_SHOWN })?;
    write_unused(&mut out, "word", &unused.words, if options.unused { usize::MAX } else { 0 })?;
    if let Some(earlier) = earlier {
        out.write_all(runs::compare(&earlier, &records).as_bytes())?;
    }
    writeln!(out, "{} passed, {failed} failed", records.len() - failed)?;
    out.flush()?;
    Ok(Outcome::of(failed == 0))
}

fn read_cases(suites: &[PathBuf]) -> Result<Vec<(&Path, Case)>> {
    let mut all = Vec::new();
    for suite in suites {
        let cases = compa_workbench::read_suite(&files::read_text(suite)?);
        let cases = cases.map_err(|error| Error::new(format_args!("{}:{}: {error}", suite.display(), error.line)))?;
        if cases.is_empty() {
            terminal::warning(format_args!("{} has no sentences", suite.display()));
        }
        all.extend(cases.into_iter().map(|case| (suite.as_path(), case)));
    }
    Ok(all)
}

fn write_unused(out: &mut impl Write, kind: &str, unused: &[String], most: usize) -> Result<()> {
    if !unused.is_empty() {
        let end = if unused.len() > most { " (--unused lists all)" } else { "" };
        writeln!(out, "No sentence used {}{end}{}", counted(unused.len(), kind), if most > 0 { ':' } else { '.' })?;
    }
    Ok(unused.iter().take(most).try_for_each(|function| writeln!(out, "  {function}"))?)
}

struct Runner<'a> {
    parser: &'a Parser<'a>,
    search: ParseOptions,
    explains: bool,
    source: String,
}

struct Report {
    /// Empty if the case passed.
    text: String,
    record: Record,
    used: Vec<FunctionId>,
}

impl Runner<'_> {
    fn run(&self, suite: &Path, case: &Case) -> Report {
        let outcome = case.run(self.parser, &self.search);
        let mut text: String = outcome.faults.iter().map(|fault| format!("  {fault}\n")).collect();
        if !text.is_empty() {
            let star = if case.grammatical { "" } else { "* " };
            text = format!("{}:{}: {star}{}\n{text}", suite.display(), case.line, case.sentence);
        }
        if self.explains && case.grammatical && outcome.status != Status::Parsed {
            let mut search = self.search.clone();
            search.fragments = true;
            let parse = self.parser.parse(&self.parser.lexicon().tokenize(&case.sentence), &search);
            let explanation = compa_workbench::explain(self.parser, &parse, &search, &self.source, &Budget::default());
            text.extend(explanation.lines().skip(1).map(|line| format!("  {line}\n")));
        }
        Report { text, record: Record::new(case, &outcome), used: outcome.functions }
    }
}

struct Tally {
    out: BufWriter<Stdout>,
    progress: Progress,
    records: Vec<Record>,
    failed: usize,
    used: BTreeSet<FunctionId>,
}

impl Sink<Report> for Tally {
    fn footprint(report: &Report) -> usize {
        report.text.len() + size_of_val(&report.used[..])
    }

    fn deliver(&mut self, report: Report, place: Place) -> Result<()> {
        if !report.text.is_empty() {
            self.failed += 1;
            self.progress.aside(|| self.out.write_all(report.text.as_bytes()).and_then(|()| self.out.flush()))?;
        }
        self.records.push(report.record);
        self.used.extend(report.used);
        self.progress.advance(place);
        Ok(())
    }
}
