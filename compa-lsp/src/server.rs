//! Reads the editor's messages, and answers them in order.

use std::io::{self, BufRead, Read, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use compa_lower::MAX_SOURCE_BYTES;
use compa_syntax::Dialect;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};

use crate::analysis::Analysis;
use crate::diagnostics::Published;
use crate::text::Text;
use crate::workspace::Workspace;
use crate::{completion, files, hover, navigation, outline};

/// How long the editor must be silent before the rest of a large grammar is compiled.
const PAUSE: Duration = Duration::from_secs(1);
/// The protocol's number for changes that are sent as ranges.
const INCREMENTAL: u8 = 2;
/// That for a message to the user that is an error.
const ERROR: u8 = 1;

/// How a conversation with an editor ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The editor asked the server to shut down.
    Orderly,
    /// It left without that.
    Abrupt,
}

enum Event {
    Message(Message),
    Unreadable(io::Error),
    EndOfInput,
    Finished(Box<Analysis>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Starting,
    Running,
    ShutDown,
}

/// Serves one editor, until that says `exit` or closes `input`.
pub fn serve(input: impl BufRead + Send + 'static, output: impl Write) -> io::Result<Ending> {
    let (sender, events) = mpsc::channel();
    let reader = sender.clone();
    thread::Builder::new().spawn(move || read(input, &reader))?;
    let (workspace, published) = Default::default();
    let mut server = Server { output, events, sender, workspace, published, phase: Phase::Starting, is_busy: false };
    loop {
        match server.next_event()? {
            Event::Message(Message::Request(request)) => server.answer(request)?,
            Event::Message(Message::Notification(notice)) if notice.method == "exit" => break,
            Event::Message(Message::Notification(notice)) => drop(server.hear(&notice)),
            Event::Message(Message::Response(_)) => {}
            Event::Unreadable(error) => {
                let message = format!("compa cannot read a message: {:.200}", error.to_string());
                server.notify("window/logMessage", json!({ "type": ERROR, "message": message }))?;
            }
            Event::EndOfInput => break,
            Event::Finished(analysis) => {
                server.is_busy = false;
                server.workspace.finish(*analysis);
                server.workspace.refresh();
                server.publish()?;
            }
        }
    }
    Ok(if server.phase == Phase::ShutDown { Ending::Orderly } else { Ending::Abrupt })
}

fn read(mut input: impl BufRead, events: &Sender<Event>) -> Option<()> {
    loop {
        match read_message(&mut input) {
            Ok(Some(message)) => events.send(Event::Message(message)).ok()?,
            Err(error) if error.kind() == io::ErrorKind::InvalidData => events.send(Event::Unreadable(error)).ok()?,
            Ok(None) | Err(_) => return events.send(Event::EndOfInput).ok(),
        }
    }
}

/// [`Message::read`] makes room for whatever length the header claims, so that is looked at first.
fn read_message(input: &mut impl BufRead) -> io::Result<Option<Message>> {
    const LONGEST_HEADER: u64 = 4096;
    let (mut header, mut start) = (String::new(), input.take(LONGEST_HEADER));
    while start.read_line(&mut header)? > "\r\n".len() {}
    let mut numbers = header.split_whitespace().filter_map(|word| word.parse::<usize>().ok());
    if numbers.any(|length| length > 4 * MAX_SOURCE_BYTES) {
        return Err(io::Error::new(io::ErrorKind::InvalidData, "it is longer than any source file"));
    }
    Message::read(&mut header.as_bytes().chain(input))
}

struct Server<W> {
    output: W,
    events: Receiver<Event>,
    sender: Sender<Event>,
    workspace: Workspace,
    published: Published,
    phase: Phase,
    /// Whether a grammar is being compiled on another thread.
    is_busy: bool,
}

impl<W: Write> Server<W> {
    /// Files are checked when no message is waiting, so fast typing costs one check and not one for each key.
    fn next_event(&mut self) -> io::Result<Event> {
        if let Ok(event) = self.events.try_recv() {
            return Ok(event);
        }
        self.check()?;
        if let Some(work) = self.workspace.unfinished().filter(|_| !self.is_busy) {
            match self.events.recv_timeout(PAUSE) {
                Err(RecvTimeoutError::Timeout) => {
                    let sender = self.sender.clone();
                    thread::Builder::new().spawn(move || sender.send(Event::Finished(Box::new(work()))).is_ok())?;
                    self.is_busy = true;
                }
                event => return Ok(event.unwrap_or(Event::EndOfInput)),
            }
        }
        Ok(self.events.recv().unwrap_or(Event::EndOfInput))
    }

    fn check(&mut self) -> io::Result<()> {
        if self.phase == Phase::Running && self.workspace.refresh() { self.publish() } else { Ok(()) }
    }

    fn publish(&mut self) -> io::Result<()> {
        let notices = self.published.update(&self.workspace);
        notices.into_iter().try_for_each(|notice| self.notify("textDocument/publishDiagnostics", notice))
    }

    fn notify(&mut self, method: &str, params: Value) -> io::Result<()> {
        Message::Notification(Notification { method: method.to_owned(), params }).write(&mut self.output)
    }

    /// A notification has no answer, so one that lacks a part is passed over.
    fn hear(&mut self, Notification { method, params }: &Notification) -> Option<()> {
        let workspace = Some(&mut self.workspace).filter(|_| self.phase == Phase::Running)?;
        let document = &params["textDocument"];
        let (uri, version) = (document["uri"].as_str(), &document["version"]);
        match &**method {
            "textDocument/didOpen" => workspace.set(uri?, version, Text::new(document["text"].as_str()?.to_owned())),
            "textDocument/didChange" => {
                let old = &workspace.files.buffers[workspace.find(uri?)?].text;
                workspace.set(uri?, version, old.changed(params["contentChanges"].as_array()?)?);
            }
            "textDocument/didClose" => workspace.close(uri?),
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => workspace.needs_search = true,
            "workspace/didChangeWorkspaceFolders" => {
                workspace.change_folders(&uris(&params["event"]["added"]), &uris(&params["event"]["removed"]));
            }
            _ => {}
        }
        Some(())
    }

    fn answer(&mut self, Request { id, method, params }: Request) -> io::Result<()> {
        // Completion makes a check of its own, and is what the user is waiting for.
        if method != "textDocument/completion" {
            self.check()?;
        }
        let refusal = |code: ErrorCode, reason: &str| Err((code, format!("cannot answer `{method}`: {reason}")));
        let result = match (self.phase, &*method) {
            (Phase::Starting, "initialize") => Ok(self.initialize(&params)),
            (Phase::Starting, _) => refusal(ErrorCode::ServerNotInitialized, "`initialize` comes first"),
            (Phase::Running, "initialize") => refusal(ErrorCode::InvalidRequest, "the server is running"),
            (Phase::ShutDown, _) => refusal(ErrorCode::InvalidRequest, "the server has shut down"),
            (Phase::Running, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Running, _) => match handler(&method) {
                Some(handler) => {
                    let buffer = params["textDocument"]["uri"].as_str().and_then(|uri| self.workspace.find(uri));
                    Ok(buffer.and_then(|buffer| handler(&mut self.workspace, buffer, &params)).unwrap_or_default())
                }
                None => refusal(ErrorCode::MethodNotFound, "there is no such request"),
            },
        };
        let response = match result {
            Ok(value) => Response { id, response_result: Ok(value) },
            Err((code, message)) => Response::new_err(id, code as i32, message),
        };
        Message::Response(response).write(&mut self.output)
    }

    fn initialize(&mut self, params: &Value) -> Value {
        self.phase = Phase::Running;
        let folders = Some(uris(&params["workspaceFolders"])).filter(|folders| !folders.is_empty());
        self.workspace.change_folders(&folders.unwrap_or(Vec::from_iter(params["rootUri"].as_str())), &[]);
        json!({
            "serverInfo": { "name": "compa", "version": env!("CARGO_PKG_VERSION") },
            "capabilities": {
                "positionEncoding": "utf-16",
                "textDocumentSync": { "openClose": true, "change": INCREMENTAL, "save": true },
                "completionProvider": { "triggerCharacters": ["."] },
                "definitionProvider": true,
                "documentFormattingProvider": true,
                "documentSymbolProvider": true,
                "hoverProvider": true,
                "referencesProvider": true,
                "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
            },
        })
    }
}

fn uris(folders: &Value) -> Vec<&str> {
    folders.as_array().into_iter().flatten().filter_map(|folder| folder["uri"].as_str()).collect()
}

/// It takes the index of a buffer and the request's parameters. Where it has nothing to say, the answer is `null`.
type Handler = fn(&mut Workspace, usize, &Value) -> Option<Value>;

fn handler(method: &str) -> Option<Handler> {
    Some(match method.strip_prefix("textDocument/")? {
        "completion" => |workspace, buffer, params| completion::completion(workspace, buffer, &params["position"]),
        "definition" => |workspace, buffer, params| {
            let (home, file, offset) = place(workspace, buffer, params)?;
            navigation::definition(&workspace.analyses[home], file, offset)
        },
        "references" => |workspace, buffer, params| {
            let (home, file, offset) = place(workspace, buffer, params)?;
            let with_declaration = params["context"]["includeDeclaration"] != false;
            navigation::references(&workspace.analyses, (&workspace.analyses[home], file, offset), with_declaration)
        },
        "hover" => |workspace, buffer, params| {
            let (home, file, offset) = place(workspace, buffer, params)?;
            hover::hover(&mut workspace.analyses[home], file, offset)
        },
        "documentSymbol" => |workspace, buffer, _| {
            let buffer = &workspace.files.buffers[buffer];
            Some(outline::outline(&buffer.text, files::dialect(&buffer.path)?))
        },
        "formatting" => |workspace, buffer, _| {
            let buffer = &workspace.files.buffers[buffer];
            let text = Some(&buffer.text).filter(|_| files::dialect(&buffer.path) == Some(Dialect::Compa))?;
            let formatted =
                Some(compa_fmt::format(text.written().as_bytes()).ok()?).filter(|new| new != text.written());
            Some(formatted.map(|new| json!({ "range": text.whole(), "newText": new })).into_iter().collect())
        },
        _ => return None,
    })
}

/// The index of a buffer's analysis, the number of its file there, and the offset of the request's position.
fn place(workspace: &Workspace, buffer: usize, params: &Value) -> Option<(usize, usize, usize)> {
    let (home, buffer) = (workspace.homes[buffer], &workspace.files.buffers[buffer]);
    Some((home, workspace.analyses[home].file(&buffer.identity)?, buffer.text.offset(&params["position"])?))
}
