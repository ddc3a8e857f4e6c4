//! The entities of an XML file. Nothing outside the file is ever read.

use std::collections::HashMap;

use crate::input::markup::{entity, reference};
use crate::input::stream::TextStream;

/// A longer entity stays unknown, so that entities made of entities cannot swell a file.
const LONGEST_VALUE: usize = 256;

#[derive(Default)]
pub(super) struct Entities {
    declared: HashMap<String, String>,
    unknown: Option<String>,
    has_warned: bool,
}

impl Entities {
    /// Takes the entities that a `DOCTYPE` itself defines as plain text.
    pub(super) fn declare(&mut self, doctype: &str) {
        for declaration in doctype.split("<!ENTITY").skip(1) {
            let Some((name, rest)) = declaration.trim_start().split_once(char::is_whitespace) else { continue };
            let mut rest = rest.trim_start().chars();
            let Some(quote) = rest.next().filter(|sign| "\"'".contains(*sign)) else { continue };
            let Some((value, _)) = rest.as_str().split_once(quote) else { continue };
            if value.len() <= LONGEST_VALUE && !value.contains('<') {
                let text = self.resolve(value).0;
                if self.take_unknown().is_none() && text.len() <= LONGEST_VALUE {
                    self.declared.entry(name.to_owned()).or_insert(text);
                }
            }
        }
    }

    /// The text up to the first fault, and that fault. An unknown entity is left out.
    pub(super) fn resolve(&mut self, mut written: &str) -> (String, Option<String>) {
        let mut text = String::new();
        while let Some(start) = written.find('&') {
            text += &written[..start];
            let Some(name) = reference(&written[start..]) else {
                return (text, Some("an `&` starts no entity; in text it is written `&amp;`".to_owned()));
            };
            match self.declared.get(name).cloned().or_else(|| entity(name)) {
                Some(value) => text += &value,
                None => self.unknown = Some(name.to_owned()),
            }
            written = &written[start + name.len() + 2..];
        }
        (text + written, None)
    }

    /// An unknown entity that has come since the last call.
    pub(super) fn take_unknown(&mut self) -> Option<String> {
        self.unknown.take()
    }

    pub(super) fn warn_once(&mut self, stream: &TextStream, line: usize, name: &str) {
        if !std::mem::replace(&mut self.has_warned, true) {
            stream.warn(format_args!(
                "has the entity `&{name};` in line {line}, which it does not define as a short text; \
                 such entities are left out, and no other file is read for them"
            ));
        }
    }
}
