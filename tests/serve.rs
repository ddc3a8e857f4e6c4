//! `compa serve`: its calls, its guards and the files that it writes.

use std::fs;
use std::io::{self, BufRead, BufReader, Write};
use std::net::{Ipv4Addr, Shutdown, TcpStream};
use std::process::{Child, Command};

use serde_json::{Value, json};

use crate::page::{each, project, sentences};
use crate::support::Project;

const TEXT: &str = "Mare animal videt.\n";

struct Server {
    child: Child,
    port: u16,
}

impl Server {
    fn start(project: &Project, args: &[&str]) -> Self {
        let mut child = project.command(&[&["serve", "reader.cp", "--port", "0"], args].concat()).spawn().unwrap();
        let url = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let server = Self { child, port: url["http://127.0.0.1:".len()..].trim_end_matches('/').parse().unwrap() };
        server.call("/text", json!({}));
        server
    }

    /// The status and the body of the answer. `HOST` stands for the server's own.
    fn send(&self, request: &str) -> (u16, String) {
        let mut stream = TcpStream::connect((Ipv4Addr::LOCALHOST, self.port)).unwrap();
        let request = request.replace("HOST", "127.0.0.1:PORT").replace("PORT", &self.port.to_string());
        stream.write_all(request.as_bytes()).unwrap();
        stream.shutdown(Shutdown::Write).unwrap();
        let answer = io::read_to_string(stream).unwrap();
        (answer[9..12].parse().unwrap(), answer.split_once("\r\n\r\n").unwrap().1.to_owned())
    }

    fn post(&self, path: &str, body: &str) -> (u16, String) {
        self.send(&format!("POST {path} HTTP/1.1\r\nHost: HOST\r\nContent-Length: {}\r\n\r\n{body}", body.len()))
    }

    #[track_caller]
    fn call(&self, path: &str, body: Value) -> Value {
        let (status, answer) = self.post(path, &body.as_str().map_or_else(|| body.to_string(), str::to_owned));
        assert_eq!(status, 200, "{answer}");
        serde_json::from_str(&answer).unwrap()
    }

    fn correct(&self) -> Value {
        self.call("/correct", json!({ "correction": { "kind": "relation", "word": 1, "relation": "obj" } }))
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = (self.child.kill(), self.child.wait());
    }
}

fn files(project: &Project) -> Vec<String> {
    let names = fs::read_dir(project.path(".")).unwrap().map(|file| file.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<_> = names.collect();
    names.sort();
    names
}

#[test]
fn a_text_is_corrected_saved_beside_itself_and_opened_again() {
    let project = project().with("a.txt", TEXT);
    let server = Server::start(&project, &["a.txt"]);
    let change = server.correct();
    assert_eq!(each(&change["sentence"], "relation"), json!(["obj", "nsubj", "root", "punct"]));
    assert_eq!(change["state"]["unsaved"], true);
    assert_eq!(server.call("/save", json!({}))["state"]["unsaved"], false);
    assert_eq!(server.call("/undo", json!({}))["state"]["unsaved"], true);
    assert_eq!(server.call("/redo", json!({}))["state"]["unsaved"], false);
    assert_eq!(files(&project), ["a.conllu", "a.txt", "reader.cp"]);
    assert_eq!(project.read("a.txt"), TEXT.as_bytes());
    let handout = sentences(&server.send("GET /handout.html HTTP/1.1\r\nHost: HOST\r\n\r\n").1);
    assert_eq!(each(&handout[0], "role"), each(&change["sentence"], "role"));

    let again = Server::start(&project, &["a.conllu"]).call("/text", json!({}));
    assert_eq!((&again["sentences"][0], &again["state"]["target"]), (&change["sentence"], &json!("a.conllu")));
    let anew = Server::start(&project, &["a.txt"]).call("/text", json!({}));
    assert_eq!(anew["state"]["target"], "a-2.conllu");
    assert!(anew["notice"].as_str().unwrap().contains("a.conllu exists"));
}

#[test]
fn no_file_that_is_not_conllu_is_overwritten() {
    let plus = "# global.columns = ID FORM NOTE\n1\tvidet\tx\n";
    let project = project().with("a.txt", TEXT).with("text.conllu", TEXT).with("plus.conllu", plus);
    std::os::unix::fs::symlink("a.txt", project.path("link.conllu")).unwrap();
    for output in ["a.txt", "link.conllu", "reader.cp", "text.conllu", "plus.conllu"] {
        project.run(&["serve", "reader.cp", "a.txt", "-o", output]).exits(2).says("would overwrite");
    }
    for (args, target) in
        [(&["plus.conllu"][..], "plus-2.conllu"), (&["text.conllu", "--input-format", "text"], "text-2.conllu")]
    {
        assert_eq!(Server::start(&project, args).call("/save", json!({}))["state"]["target"], target);
    }
    let server = Server::start(&project, &["a.txt"]);
    project.write("a.conllu", "my notes");
    assert_eq!((server.post("/save?sure", "{}").0, project.read("a.conllu")), (422, b"my notes".to_vec()));
}

#[test]
fn work_that_cannot_be_saved_can_be_downloaded() {
    let old = "1\tmare\t_\t_\t_\t_\t_\t_\t_\t_\n2\tvidet\t_\t_\t_\t_\t_\t_\t_\t_\n";
    let project = project().with("a.conllu", old);
    project.run(&["serve", "reader.cp", "-o", "none/a.conllu"]).exits(2).says("its folder does not exist");
    fs::set_permissions(project.path("a.conllu"), std::os::unix::fs::PermissionsExt::from_mode(0o444)).unwrap();
    let server = Server::start(&project, &["a.conllu"]);
    server.correct();
    assert!(server.post("/save?sure", "{}").1.contains("read-only"));
    assert_eq!(project.read("a.conllu"), old.as_bytes());
    assert!(server.send("GET /text.conllu HTTP/1.1\r\nHost: HOST\r\n\r\n").1.contains("Corrected=Deprel"));
}

#[test]
fn whatever_would_lose_work_asks_first() {
    let project = project().with("a.conllu", "1\tvidet\t_\t_\t_\t_\t_\t_\t_\t_\n");
    let server = Server::start(&project, &["a.conllu"]);
    let newer = "1\tmare\t_\t_\t_\t_\t_\t_\t_\t_\n";
    project.write("a.conllu", newer);
    assert!(server.call("/save", json!({}))["question"].is_string());
    assert_eq!(project.read("a.conllu"), newer.as_bytes());
    server.call("/save?sure", json!({}));
    assert_ne!(project.read("a.conllu"), newer.as_bytes());

    assert_eq!(server.call("/add", json!(TEXT))["state"]["length"], 2);
    assert!(server.post("/save", "{}").1.contains("still being parsed"));
    assert!(server.call("/open", json!(TEXT))["question"].is_string());
    let state = &server.call("/open?sure", json!(TEXT))["state"];
    assert_eq!((&state["length"], &state["target"]), (&json!(1), &json!("corrected.conllu")));
    let missed = state["revision"].as_u64().unwrap() - 1;
    assert_eq!(server.post("/undo", &json!({ "revision": missed }).to_string()).0, 409);
}

#[test]
fn ctrl_c_warns_of_unsaved_work() {
    let project = project().with("a.txt", TEXT);
    let mut server = Server::start(&project, &["a.txt"]);
    server.correct();
    let id = server.child.id();
    let interrupt = || Command::new("sh").args(["-c", &format!("kill -INT {id}")]).status().unwrap();
    interrupt();
    let mut messages = BufReader::new(server.child.stderr.take().unwrap()).lines();
    assert!(messages.any(|line| line.unwrap().contains("there is unsaved work")));
    server.call("/save", json!({}));
    interrupt();
    assert_eq!(server.child.wait().unwrap().code(), Some(0));
}

#[test]
fn other_sites_are_refused() {
    let project = project().with("a.txt", TEXT);
    let server = Server::start(&project, &["a.txt"]);
    for headers in [
        "",
        "Host: foreign.example:PORT\r\n",
        "Host: 127.0.0.1.foreign.example:PORT\r\n",
        "Host: 127.0.0.1\r\n",
        "Host: HOST\r\nHost: foreign.example\r\n",
        "Host: HOST\r\nOrigin: http://foreign.example\r\n",
        "Host: HOST\r\nOrigin: http://127.0.0.1:1\r\n",
        "Host: HOST\r\nOrigin: null\r\n",
        "Host: HOST\r\nSec-Fetch-Site: cross-site\r\n",
    ] {
        assert_eq!(
            server.send(&format!("POST /save HTTP/1.1\r\n{headers}Content-Length: 2\r\n\r\n{{}}")).0,
            403,
            "{headers}"
        );
    }
    assert_eq!(files(&project), ["a.txt", "reader.cp"]);
    assert_eq!(server.send("GET / HTTP/1.1\r\nHost: localhost:PORT\r\nOrigin: http://localhost:PORT\r\n\r\n").0, 200);
}

#[test]
fn bad_requests_are_refused_and_the_server_goes_on() {
    let project = project().with("a.txt", TEXT);
    let server = Server::start(&project, &["a.txt"]);
    let _idle = TcpStream::connect((Ipv4Addr::LOCALHOST, server.port)).unwrap();
    for (start, rest, status) in [
        ("GET /reader.cp", "\r\n", 404),
        ("GET /../a.txt", "\r\n", 404),
        ("GET /save", "\r\n", 404),
        ("GET /", &format!("Name: {}\r\n\r\n", "a".repeat(40_000)), 431),
        ("GET /", &"Name: a\r\n".repeat(100), 431),
        ("POST /add", "Content-Length: 9000000\r\n\r\n", 413),
        ("POST /add", "Content-Length: -1\r\n\r\n", 400),
        ("POST /add", "Content-Length: 9\r\n\r\nshort", 400),
        ("POST /add", "Transfer-Encoding: chunked\r\n\r\n0\r\n\r\n", 411),
        ("\0", "\r\n", 400),
    ] {
        assert_eq!(server.send(&format!("{start} HTTP/1.1\r\nHost: HOST\r\n{rest}")).0, status, "{start}");
    }
    for (path, body, status) in [("/correct", "[", 400), ("/analyses", r#"{"sentence":5}"#, 422), ("/add", " ", 422)] {
        assert_eq!(server.post(path, body).0, status, "{path}");
    }
    server.correct();
}

#[test]
fn a_bad_file_or_a_taken_port_is_an_error_at_the_start() {
    let cycle = "# sent_id = s\n1\tmare\t_\t_\t_\t_\t2\t_\t_\t_\n2\tvidet\t_\t_\t_\t_\t1\t_\t_\t_\n";
    let project = project().with("cycle.conllu", cycle);
    project.run(&["serve", "reader.cp", "cycle.conllu"]).exits(2).says("sentence `s`").says("cycle");
    project.run(&["serve", "reader.cp", "absent.txt"]).exits(2).says("cannot read absent.txt");
    let server = Server::start(&project, &[]);
    project.run(&["serve", "reader.cp", "--port", &server.port.to_string()]).exits(2).says("cannot listen on port");
}
