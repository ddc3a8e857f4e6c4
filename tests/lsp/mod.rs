//! `compa lsp`, over its real streams.

mod client;
mod completion;
mod diagnostics;
mod navigation;
mod protocol;

use std::collections::BTreeMap;
use std::fs;

use client::Client;
use serde_json::{Value, json};

use crate::support::Project;

const TYPES: &str = r#"concrete Types = {
  param
    Case = Nom | Acc;
    Gender = Masc | Fem;
  lincat
    S = { s : Set };
    V = { s : Set };
    N = { s : Case => Set; gender : Gender };
  oper
    -- The accusative ends in -m.
    noun : Str -> Gender -> N = \word, g -> { s = table { Nom => word; Acc => word + "m" }; gender = g };
}
"#;
/// It uses what only the main file brings in.
const WORDS: &str = r#"concrete Words = {
  lin
    rosa : N = noun "rosa" Fem;
    videt : V = { s = "videt" };
}
"#;
const MAIN: &str = r#"concrete Main = {
  include "parts/types.cp"; "parts/words.cp";
  tags
    Nom = "Case=Nom";
  lin
    clause (nsubj : N) (head : V) : S = { s = nsubj.s ! Nom || head.s };
}
"#;

fn grammar() -> Project {
    Project::new().with("main.cp", MAIN).with("parts/types.cp", TYPES).with("parts/words.cp", WORDS)
}

/// An editor with a project open. Files are named from the project's folder.
struct Editor {
    client: Client,
    project: Project,
    buffers: BTreeMap<String, String>,
    /// What each file shows.
    diagnostics: BTreeMap<String, Vec<Value>>,
}

impl Editor {
    fn new(project: Project) -> Self {
        let client = Client::start(&mut project.command(&[]));
        let mut editor = Self { client, project, buffers: BTreeMap::new(), diagnostics: BTreeMap::new() };
        editor.request("initialize", json!({ "rootUri": editor.uri(""), "capabilities": {} }));
        editor.client.notify("initialized", json!({}));
        editor
    }

    fn uri(&self, name: &str) -> String {
        format!("file://{}", self.project.path(name).display()).replace(' ', "%20").replace('ā', "%C4%81")
    }

    fn name(&self, uri: &Value) -> String {
        uri.as_str().unwrap().strip_prefix(&self.uri("")).unwrap().replace("%20", " ").replace("%C4%81", "ā")
    }

    fn text(&self, name: &str) -> String {
        self.buffers.get(name).cloned().unwrap_or_else(|| fs::read_to_string(self.project.path(name)).unwrap())
    }

    fn open(&mut self, name: &str) {
        self.type_in(name, &self.text(name));
    }

    /// Gives a buffer this text, and does not save it.
    fn type_in(&mut self, name: &str, text: &str) {
        let document = json!({ "uri": self.uri(name), "version": 1, "languageId": "compa", "text": text });
        let method =
            if self.buffers.insert(name.to_owned(), text.to_owned()).is_some() { "didChange" } else { "didOpen" };
        let params = json!({ "textDocument": document, "contentChanges": [{ "text": text }] });
        self.client.notify(&format!("textDocument/{method}"), params);
    }

    fn close(&mut self, name: &str) {
        self.buffers.remove(name);
        self.client.notify("textDocument/didClose", json!({ "textDocument": { "uri": self.uri(name) } }));
    }

    fn request(&mut self, method: &str, params: Value) -> Value {
        let (response, notices) = self.client.request(method, params);
        notices.iter().for_each(|notice| self.hear(notice));
        response.get("result").unwrap_or_else(|| panic!("{response}")).clone()
    }

    fn hear(&mut self, notice: &Value) {
        if let Some(list) = notice["params"]["diagnostics"].as_array() {
            self.diagnostics.insert(self.name(&notice["params"]["uri"]), list.clone());
        }
    }

    /// A request for the place that `|` marks in a piece of the file's text.
    fn ask(&mut self, method: &str, name: &str, marked: &str) -> Value {
        let ((before, after), text) = (marked.split_once('|').unwrap(), self.text(name));
        let offset = text.find(&format!("{before}{after}")).unwrap_or_else(|| panic!("no `{marked}`")) + before.len();
        let column = text[..offset].rsplit('\n').next().unwrap().encode_utf16().count();
        let position = json!({ "line": text[..offset].matches('\n').count(), "character": column });
        let context = json!({ "includeDeclaration": true });
        let params = json!({ "textDocument": { "uri": self.uri(name) }, "position": position, "context": context });
        self.request(&format!("textDocument/{method}"), params)
    }

    /// `file:line: text`, with the text that a range covers on its first line.
    fn place(&self, name: &str, range: &Value) -> String {
        let number = |end: &str, key: &str| range[end][key].as_u64().unwrap() as usize;
        let text = self.text(name);
        let line: Vec<u16> = text.split('\n').nth(number("start", "line")).unwrap().encode_utf16().collect();
        let end =
            if number("end", "line") == number("start", "line") { number("end", "character") } else { line.len() };
        let covered = String::from_utf16(&line[number("start", "character")..end]).unwrap();
        format!("{name}:{}: {covered}", number("start", "line") + 1)
    }

    fn location(&self, location: &Value) -> String {
        self.place(&self.name(&location["uri"]), &location["range"])
    }

    /// Every diagnostic, once the server has heard all edits.
    fn problems(&mut self) -> Vec<String> {
        self.request("textDocument/hover", json!({}));
        let all = self.diagnostics.iter().flat_map(|(name, list)| list.iter().map(move |found| (name, found)));
        let message = |found: &Value| found["message"].as_str().unwrap().lines().next().unwrap().to_owned();
        all.map(|(name, found)| format!("{} | {}", self.place(name, &found["range"]), message(found))).collect()
    }

    /// With `main.cp` of [`grammar`] open.
    fn on_grammar() -> Self {
        let mut editor = Self::new(grammar());
        editor.open("main.cp");
        editor
    }
}
