//! The readers, on the Latin grammar and without parsing.

mod fuzz;
mod markup;
mod text;

use std::io::{Cursor, Read};
use std::sync::{Arc, LazyLock, Mutex};

use super::{Content, Input, InputFormat, Origin, Vocabulary};
use crate::{Options, Parser};

static LATIN: LazyLock<Parser> =
    LazyLock::new(|| Parser::new(&crate::load("latin").unwrap(), Options::default()).unwrap());

/// The sentences with ` | ` between them and `@citation` wherever it changes, and then the warnings and the error.
fn read_with(parser: &Parser, input: Input) -> String {
    let words = Vocabulary { grammar: parser.grammar().core(), lexicon: parser.core().lexicon() };
    let messages = Arc::new(Mutex::new(Vec::new()));
    let heard = messages.clone();
    let input = input.on_warning(move |warning| heard.lock().unwrap().push(format!("warning: {warning}")));
    let (mut lines, mut place) = (Vec::new(), None);
    for block in input.blocks(words) {
        let block = block.map_err(|error| messages.lock().unwrap().push(format!("error: {error}")));
        for item in block.map(|block| block.items).unwrap_or_default() {
            let Content::Text(passage) = item.content else { continue };
            let sentence = words.lexicon.tokenize(&passage.text);
            let (citations, mut line) = (passage.citations(words.lexicon, &sentence), String::new());
            for (index, token) in sentence.tokens().iter().enumerate() {
                let citation = citations.get(index).cloned().flatten();
                if citation != place {
                    line += &format!("@{} ", citation.as_deref().unwrap_or(""));
                    place = citation;
                }
                line.extend([&*token.text, if token.space_after { " " } else { "" }]);
            }
            lines.push(line.trim_end().to_owned());
        }
    }
    lines.append(&mut messages.lock().unwrap());
    lines.join(" | ")
}

/// A file with this content, which need not be at hand.
fn file(content: impl Read + Send + 'static, format: InputFormat) -> Input {
    Input::new(Origin::Reader(Box::new(content)), Some(format), Some(0))
}

fn read(format: InputFormat, bytes: impl AsRef<[u8]>) -> String {
    read_with(&LATIN, file(Cursor::new(bytes.as_ref().to_vec()), format))
}

/// Checks each text against its sentences, and shows all that differ.
#[track_caller]
fn check(read: impl Fn(&str) -> String, cases: &[(&str, &str)]) {
    let results = cases.iter().map(|&(text, wanted)| (text, wanted, read(text)));
    let faults = results.filter(|(_, wanted, found)| found != wanted);
    let faults: Vec<_> = faults.map(|(text, wanted, found)| format!("{text:?}\n  is {found}\n not {wanted}")).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
