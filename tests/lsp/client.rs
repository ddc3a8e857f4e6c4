//! The editor's end of the streams of `compa lsp`. The benchmark uses it too.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

pub(crate) struct Client {
    pub(crate) server: Child,
    answers: BufReader<ChildStdout>,
}

impl Client {
    pub(crate) fn start(compa: &mut Command) -> Self {
        let mut server = compa.arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        Self { answers: BufReader::new(server.stdout.take().unwrap()), server }
    }

    pub(crate) fn write(&mut self, body: &str) {
        let message = format!("Content-Length: {}\r\n\r\n{body}", body.len());
        self.server.stdin.as_mut().unwrap().write_all(message.as_bytes()).unwrap();
    }

    pub(crate) fn notify(&mut self, method: &str, params: Value) {
        self.write(&json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string());
    }

    /// The response, and the notifications that came before it.
    pub(crate) fn request(&mut self, method: &str, params: Value) -> (Value, Vec<Value>) {
        self.write(&json!({ "jsonrpc": "2.0", "id": method, "method": method, "params": params }).to_string());
        let mut notices = Vec::new();
        loop {
            match self.receive() {
                response if response["id"] == method => return (response, notices),
                notice => notices.push(notice),
            }
        }
    }

    pub(crate) fn receive(&mut self) -> Value {
        let header = (&mut self.answers).lines().map(Result::unwrap).take_while(|line| !line.is_empty());
        let length = header.filter_map(|line| line.strip_prefix("Content-Length: ")?.parse().ok()).last();
        let mut body = vec![0; length.expect("the server has ended")];
        self.answers.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }
}

impl Drop for Client {
    /// The server ends with its input.
    fn drop(&mut self) {
        drop(self.server.stdin.take());
        let _ = self.server.wait();
    }
}
