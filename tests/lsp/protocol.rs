//! The server's life, formatting, and input that is not as it should be.

use super::*;

#[test]
fn requests_out_of_turn_are_refused_and_the_exit_status_tells_of_a_shutdown() {
    let project = Project::new();
    let mut client = Client::start(&mut project.command(&[]));
    let refusal = |client: &mut Client, method| client.request(method, json!({})).0["error"]["code"].clone();
    assert_eq!(refusal(&mut client, "textDocument/hover"), -32002);
    assert_eq!(refusal(&mut client, "initialize"), Value::Null);
    client.write("{ no JSON");
    client.notify("textDocument/didChange", json!({ "textDocument": { "uri": "file:///never/opened.cp" } }));
    assert_eq!(refusal(&mut client, "textDocument/unknown"), -32601);
    assert_eq!(refusal(&mut client, "shutdown"), Value::Null);
    assert_eq!(refusal(&mut client, "textDocument/hover"), -32600);
    client.notify("exit", Value::Null);
    assert_eq!(client.server.wait().unwrap().code(), Some(0));
    assert_eq!(project.run(&["lsp", "--stdio"]).exits(1).stdout, "");
    project.feed(&["lsp"], "Content-Length: 99999999999999\r\n\r\n").exits(1).prints("cannot read a message");
}

#[test]
fn formatting_replaces_the_buffer_unless_it_has_a_syntax_error() {
    let mut editor = Editor::on_grammar();
    assert_eq!(editor.ask("formatting", "main.cp", "|"), json!([]));
    editor.type_in("main.cp", &MAIN.replace("  ", ""));
    let range = json!({ "start": { "line": 0, "character": 0 }, "end": { "line": 7, "character": 0 } });
    assert_eq!(editor.ask("formatting", "main.cp", "|"), json!([{ "range": range, "newText": MAIN }]));
    editor.type_in("main.cp", &MAIN.replace("||", "|| ||"));
    assert_eq!(editor.ask("formatting", "main.cp", "|"), Value::Null);
}

#[test]
fn a_half_typed_file_never_ends_the_server() {
    const SPICE: [&str; 12] =
        ["\"", "{-", "(", "}", ".", ";", "\r", "\0\0\0", "𐌀", "\u{304}", "\u{feff}", " include \"-\";"];
    const METHODS: [&str; 6] = ["completion", "definition", "documentSymbol", "formatting", "hover", "references"];
    let mut editor = Editor::on_grammar();
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let (name, text) = [("main.cp", MAIN), ("parts/types.cp", TYPES), ("Types.gf", TYPES)][rng.usize(..3)];
        let (before, after) = text.split_at(rng.usize(..text.len()));
        let after = &after[[0, rng.usize(..after.len()), after.len()][rng.usize(..3)]..];
        editor.type_in(name, &format!("{before}{}{after}", rng.choice(SPICE).filter(|_| rng.bool()).unwrap_or("")));
        let column = before.rsplit('\n').next().unwrap().len() + rng.usize(..3);
        let position =
            json!({ "line": before.matches('\n').count() + 99 * usize::from(rng.u8(..) < 9), "character": column });
        for method in METHODS {
            let params = json!({ "textDocument": { "uri": editor.uri(name) }, "position": position });
            editor.request(&format!("textDocument/{method}"), params);
        }
        editor.type_in(name, text);
    }
    editor.close("Types.gf");
    assert_eq!(editor.problems(), [""; 0]);
}
