//! `compa test`.

mod runs;

use std::collections::BTreeSet;
use std::io::Write;
use std::path::{Path, PathBuf};

use compa::text::counted;
use compa::{Grammar, ParseOptions, Parser, Status, files};
use compa_workbench::Case;
use idl_pmcfg_core::grammar::FunctionId;

use super::Run;
use crate::error::{Error, Outcome, Result};
use crate::listing::budget;
use crate::progress::Progress;
use crate::search::{JobsArg, SearchArgs};
use crate::terminal;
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
    /// Write each sentence's status, count and best tree to a file, or to standard output for -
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

impl Run for Options {
    fn run(&self, grammar: &Grammar) -> Result {
        let cases = read_cases(&self.suites)?;
        let earlier = self.compare.as_deref().map(runs::read).transpose()?;
        self.save.as_deref().map(runs::refuse_other_file).transpose()?;
        let parser = Parser::new(grammar, self.search.options())?;
        let runner = Runner {
            parser: parser.core(),
            search: &parser.options().search,
            explains: self.explain,
            source: grammar.source_name(),
        };
        // A saved run must not be mixed with the report.
        let is_taken = self.save.as_deref().is_some_and(files::is_dash);
        let mut out: Box<dyn Write + Send> =
            if is_taken { Box::new(terminal::error_output()) } else { Box::new(terminal::output()) };
        let mut progress = Progress::new(true);
        let (mut records, mut failed, mut used) = (Vec::new(), 0, BTreeSet::new());
        compa::in_order(cases, self.jobs.get(), &|(suite, case)| runner.run(suite, &case), &mut |report, place| {
            for warning in &report.warnings {
                progress.aside(|| terminal::warning(warning));
            }
            if !report.text.is_empty() {
                failed += 1;
                progress.aside(|| out.write_all(report.text.as_bytes()).and_then(|()| out.flush()))?;
            }
            records.push(report.record);
            used.extend(report.used);
            progress.advance(place);
            Ok(())
        })?;
        drop(progress);
        if let Some(path) = &self.save {
            runs::write(path, &records)?;
        }
        let unused = compa_workbench::unused(grammar.core(), used, &runner.source);
        write_unused(&mut out, "rule", &unused.rules, if self.unused { usize::MAX } else { MOST_UNUSED_SHOWN })?;
        write_unused(&mut out, "word", &unused.words, if self.unused { usize::MAX } else { 0 })?;
        if let Some(earlier) = earlier {
            out.write_all(runs::compare(&earlier, &records).as_bytes())?;
        }
        writeln!(out, "{} passed, {failed} failed", records.len() - failed)?;
        out.flush()?;
        Ok(Outcome::of(failed == 0))
    }
}

fn read_cases(suites: &[PathBuf]) -> Result<Vec<(&Path, Case)>> {
    let mut all = Vec::new();
    for suite in suites {
        let cases = compa_workbench::read_suite(&files::read_text(suite, &terminal::warn)?);
        let cases =
            cases.map_err(|error| Error::new(format_args!("{}:{}: {error}", files::name(suite), error.line)))?;
        if cases.is_empty() {
            terminal::warning(format_args!("{} has no sentences", files::name(suite)));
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
    parser: &'a idl_pmcfg_core::Parser<'a>,
    search: &'a ParseOptions,
    explains: bool,
    source: String,
}

struct Report {
    /// Empty if the case passed.
    text: String,
    warnings: Vec<String>,
    record: Record,
    used: Vec<FunctionId>,
}

impl Runner<'_> {
    fn run(&self, suite: &Path, case: &Case) -> Report {
        let outcome = case.run(self.parser, self.search);
        let mut text: String = outcome.faults.iter().map(|fault| format!("  {fault}\n")).collect();
        if !text.is_empty() {
            let star = if case.grammatical { "" } else { "* " };
            text = format!("{}:{}: {star}{}\n{text}", files::name(suite), case.line, case.sentence);
        }
        if self.explains && case.grammatical && outcome.status != Status::Parsed {
            let mut search = self.search.clone();
            search.fragments = true;
            let parse = self.parser.parse(&self.parser.lexicon().tokenize(&case.sentence), &search);
            let budget = budget(search.timeout.unwrap_or_default(), search.memory);
            let explanation = compa_workbench::explain(self.parser, &parse, &search, &self.source, &budget);
            text.extend(explanation.lines().skip(1).map(|line| format!("  {line}\n")));
        }
        let placed = |warning| format!("{}:{}: {warning}", suite.display(), case.line);
        let warnings = outcome.warnings.iter().map(placed).collect();
        Report { text, warnings, record: Record::new(case, &outcome), used: outcome.functions }
    }
}
