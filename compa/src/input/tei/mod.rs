//! Reads TEI as a stream. quick-xml reads the tags, and the text between them is taken in pieces, however long it is.

mod edition;
mod entities;
mod places;
mod source;

use std::io::BufRead;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::Fault;
use super::splitter::Splitter;
use super::stream::TextStream;
use edition::Edition;
use entities::Entities;
use source::Source;

pub(super) struct Tei {
    reader: Reader<Source>,
    event: Vec<u8>,
    entities: Entities,
    edition: Edition,
}

/// An opening tag.
struct Tag {
    /// Without its prefix, and in small letters, since old files are careless of case.
    name: String,
    attributes: Vec<(String, String)>,
}

impl Tei {
    /// `opening` is what has been read of the stream.
    pub(super) fn new(opening: String, stream: TextStream) -> Self {
        let reader = Reader::from_reader(Source::new(opening, stream));
        Self { reader, event: Vec::new(), entities: Entities::default(), edition: Edition::default() }
    }

    pub(super) fn stream(&self) -> &TextStream {
        &self.reader.get_ref().stream
    }

    /// Reads until it would have to wait again. It gives whether the file has ended.
    pub(super) fn read(&mut self, splitter: &mut Splitter) -> Result<bool, Fault> {
        let position = self.stream().position;
        loop {
            let line = self.reader.get_mut().start_event();
            match self.step(splitter) {
                Ok(true) => return Ok(true),
                Ok(false) if self.reader.get_ref().is_used_up() => return Ok(false),
                Ok(false) if self.stream().position > position && !splitter.finished.is_empty() => return Ok(false),
                Ok(false) => {}
                Err(cause) => {
                    // The fault at hand matters more than a sentence that is too long.
                    let _ = self.edition.end_word(splitter);
                    return Err(Fault::new(line, cause));
                }
            }
        }
    }

    fn step(&mut self, splitter: &mut Splitter) -> Result<bool, String> {
        let source = self.reader.get_mut();
        let length = source.text().map_err(|error| error.to_string())?.len();
        if length > 0 {
            let (line, written) = (source.line, source.text().map_err(|error| error.to_string())?.to_owned());
            let (text, fault) = self.entities.resolve(&written);
            self.edition.text(&text, splitter)?;
            if let Some(name) = self.entities.take_unknown().filter(|_| self.edition.is_reading()) {
                self.entities.warn_once(&source.stream, line, &name);
            }
            source.consume(length);
            return fault.map_or(Ok(false), Err);
        }
        self.event.clear();
        match self.reader.read_event_into(&mut self.event).map_err(describe)? {
            Event::Start(start) => self.edition.open(Tag::new(&start, &mut self.entities)?, splitter)?,
            Event::Empty(start) => {
                self.edition.open(Tag::new(&start, &mut self.entities)?, splitter)?;
                self.edition.close(splitter)?;
            }
            Event::End(_) => self.edition.close(splitter)?,
            Event::CData(text) => self.edition.text(&String::from_utf8_lossy(&text), splitter)?,
            Event::DocType(declarations) => self.entities.declare(&String::from_utf8_lossy(&declarations)),
            Event::Eof => return self.edition.finish(splitter).map(|()| true),
            _ => {}
        }
        Ok(false)
    }
}

fn describe(error: quick_xml::Error) -> String {
    match error {
        quick_xml::Error::Io(error) => error.to_string(),
        quick_xml::Error::IllFormed(error) => error.to_string(),
        quick_xml::Error::Syntax(error) => error.to_string(),
        error => error.to_string(),
    }
}

impl Tag {
    fn new(start: &BytesStart, entities: &mut Entities) -> Result<Self, String> {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let name = text(start.local_name().as_ref());
        if !name.starts_with(|sign: char| sign.is_alphabetic() || sign == '_') {
            return Err("a `<` starts no tag; in text it is written `&lt;`".to_owned());
        }
        let mut attributes = Vec::new();
        for attribute in start.attributes().with_checks(false) {
            let attribute =
                attribute.map_err(|_| format!("an attribute of `<{name}>` is not written `name=\"value\"`"))?;
            attributes.push((text(attribute.key.as_ref()), entities.resolve(&text(&attribute.value)).0));
        }
        entities.take_unknown();
        Ok(Self { name: name.to_lowercase(), attributes })
    }

    /// The value of an attribute, which is empty if there is none.
    fn get(&self, key: &str) -> &str {
        self.attributes.iter().find(|attribute| attribute.0 == key).map_or("", |attribute| attribute.1.trim())
    }
}
