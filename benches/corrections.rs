//! The time that `compa serve` takes to answer one correction to a Latin sentence of about 25 words.

use std::fs;
use std::io::{self, BufRead, BufReader, Write};
use std::net::TcpStream;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Instant;

use compa::Annotation;
use compa_treebank::{Row, read};
use serde_json::{Value, json};

use crate::Result;
use crate::measure::{Bench, Cost, print_heading};

/// Without punctuation.
const WORDS: RangeInclusive<usize> = 23..=27;

pub(crate) fn report(bench: &Bench, treebanks: &[PathBuf]) -> Result {
    print_heading("One correction", &["treebank", "sentences", "median, ms", "slowest, ms"]);
    for path in treebanks {
        let mut times = Vec::new();
        for gold in read(&fs::read_to_string(path)?)? {
            if WORDS.contains(&gold.words().iter().filter(|word| is_word(word)).count()) {
                times.extend(correct(bench, &gold)?.map(|cost| cost.seconds * 1e3));
            }
        }
        times.sort_by(f64::total_cmp);
        if let Some(slowest) = times.last() {
            let name = path.file_stem().unwrap_or_default().display();
            println!("| {name} | {} | {:.0} | {slowest:.0} |", times.len(), times[times.len() / 2]);
        }
    }
    Ok(())
}

/// Gives the first word with a wrong head its right one, if there is such a word. Each run has a server of its own.
fn correct(bench: &Bench, gold: &Annotation) -> Result<Option<Cost>> {
    let mut bare = gold.clone();
    bare.set_kept(&[]);
    let file = bench.write("bare.conllu", &bare.to_string())?;
    let mut parse = Command::new(&bench.compa);
    let output = bench.once(parse.args(["parse", "latin", "--format", "conllu"]), Some(&file))?.1;
    let is_wrong = |(gold, ours): (&Row, &Row)| is_word(gold) && gold.head.is_some() && gold.head != ours.head;
    let Some(word) = gold.words().iter().zip(read(&output)?.iter().flat_map(Annotation::words)).position(is_wrong)
    else {
        return Ok(None);
    };
    let head = gold.words()[word].head;
    let (cost, answer) = bench.fastest(|| {
        let server = Server::start(&bench.compa, &file)?;
        server.call("text", &json!({}))?;
        let start = Instant::now();
        let answer =
            server.call("correct", &json!({ "correction": { "kind": "head", "word": word + 1, "head": head } }))?;
        Ok((Cost { seconds: start.elapsed().as_secs_f64(), peak_bytes: 0 }, answer))
    })?;
    match answer["sentence"]["words"][word]["head"] == json!(head) {
        true => Ok(Some(cost)),
        false => Err(format!("a correction was lost in `{}`", gold.text()).into()),
    }
}

fn is_word(row: &Row) -> bool {
    row.upos != "PUNCT"
}

struct Server {
    child: Child,
    host: String,
}

impl Server {
    fn start(compa: &Path, file: &Path) -> Result<Self> {
        let mut command = Command::new(compa);
        command.args(["serve", "latin", "--port", "0"]).arg(file).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut server = Self { child: command.spawn()?, host: String::new() };
        let url = server.child.stdout.take().and_then(|output| BufReader::new(output).lines().next());
        server.host = url.ok_or("`compa serve` printed no URL")??.trim_start_matches("http://").replace('/', "");
        Ok(server)
    }

    fn call(&self, path: &str, request: &Value) -> Result<Value> {
        let (host, body, mut stream) = (&self.host, request.to_string(), TcpStream::connect(&self.host)?);
        let request = format!("POST /{path} HTTP/1.1\r\nHost: {host}\r\nContent-Length: {}\r\n\r\n{body}", body.len());
        stream.write_all(request.as_bytes())?;
        let answer = io::read_to_string(stream)?;
        let body = answer.split_once("\r\n\r\n").filter(|(head, _)| head.starts_with("HTTP/1.1 200"));
        Ok(serde_json::from_str(body.ok_or_else(|| format!("`compa serve` answered: {answer}"))?.1)?)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = (self.child.kill(), self.child.wait());
    }
}
