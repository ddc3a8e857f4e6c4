//! Saves a run of the suites as JSON lines, and compares it with a later one.

use std::collections::HashMap;
use std::path::Path;

use compa::text::visible_json;
use compa::{Status, files};
use compa_workbench::{Case, Outcome};

use crate::error::{Error, Result};
use crate::{saving, terminal};

#[derive(serde::Serialize, serde::Deserialize)]
pub(super) struct Record {
    sentence: String,
    /// Whether the suite says that it must parse.
    grammatical: bool,
    status: String,
    count: Option<String>,
    best: Option<String>,
}

impl Record {
    pub(super) fn new(case: &Case, outcome: &Outcome) -> Self {
        let status = match outcome.status {
            Status::Parsed => "parsed",
            Status::Rejected => "rejected",
            Status::Limit => "limit",
        };
        let (count, best) = (outcome.count.clone(), outcome.best.clone());
        Self { sentence: case.sentence.clone(), grammatical: case.grammatical, status: status.to_owned(), count, best }
    }

    fn parses(&self) -> bool {
        self.status == "parsed"
    }
}

pub(super) fn read(path: &Path) -> Result<Vec<Record>> {
    let text = files::read_text(path, &terminal::warn)?;
    let record = |(number, line): (usize, &str)| {
        serde_json::from_str(line)
            .map_err(|_| Error::file("read", path, format_args!("line {number} is not from `compa test --save`")))
    };
    (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()).map(record).collect()
}

/// `--save my.suite` is an easy slip, so only a saved run is replaced.
pub(super) fn refuse_other_file(path: &Path) -> Result<()> {
    match !files::is_dash(path) && path.is_file() && read(path).is_err() {
        true => Err(Error::file("write", path, "that would overwrite a file that is not a saved run")),
        false => Ok(()),
    }
}

pub(super) fn write(path: &Path, records: &[Record]) -> Result<()> {
    let lines =
        records.iter().map(|record| Ok(visible_json(serde_json::to_string(record).map_err(Error::new)?) + "\n"));
    saving::text(path, &lines.collect::<Result<String>>()?)
}

pub(super) fn compare(earlier: &[Record], later: &[Record]) -> String {
    let earlier: HashMap<&str, &Record> = earlier.iter().map(|record| (&*record.sentence, record)).collect();
    let (mut gained, mut lost, mut changed, mut new) = (Vec::new(), Vec::new(), Vec::new(), 0);
    for now in later {
        let Some(before) = earlier.get(&*now.sentence) else {
            new += 1;
            continue;
        };
        let sentence = format!("{}{}", if now.grammatical { "" } else { "* " }, now.sentence);
        let written = |value: &Option<String>| value.clone().unwrap_or_else(|| "unknown".to_owned());
        match (before.parses(), now.parses()) {
            (false, true) => gained.push(sentence),
            (true, false) => lost.push(sentence),
            _ if before.count != now.count => {
                changed.push(format!(
                    "{sentence}\n    count: was {}, is {}",
                    written(&before.count),
                    written(&now.count)
                ));
            }
            _ if before.best != now.best => {
                changed.push(format!(
                    "{sentence}\n    best tree was {}\n    best tree is  {}",
                    written(&before.best),
                    written(&now.best)
                ));
            }
            _ => {}
        }
    }
    let mut text = String::new();
    for (heading, sentences) in
        [("Gained (now parse)", &gained), ("Lost (no longer parse)", &lost), ("Changed", &changed)]
    {
        text.extend((!sentences.is_empty()).then(|| format!("{heading}:\n  {}\n", sentences.join("\n  "))));
    }
    text + &format!(
        "Since the saved run: {} gained, {} lost, {} changed, {new} new\n",
        gained.len(),
        lost.len(),
        changed.len()
    )
}
