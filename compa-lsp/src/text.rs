//! Places in a text, as the editor counts them and as the compiler does.
//!
//! The editor counts lines, and UTF-16 units in the text as it is written. The compiler counts bytes, after it has put
//! the text in NFC and made all line ends alike. Both see the same lines.

use std::ops::Range;

use compa_syntax::decode;
use serde_json::{Value, json};

pub(crate) struct Text {
    written: Lines,
    normal: Lines,
}

struct Lines {
    text: String,
    starts: Vec<usize>,
}

impl Lines {
    fn new(text: String) -> Self {
        let mut starts = vec![0];
        for line in text.split_inclusive('\n') {
            let (start, inside) = (starts[starts.len() - 1], line.strip_suffix("\r\n").unwrap_or(line));
            starts.extend(inside.match_indices('\r').map(|(offset, _)| start + offset + 1));
            starts.extend(line.ends_with('\n').then_some(start + line.len()));
        }
        Self { text, starts }
    }

    /// Where a line starts, and what it holds before its end. Past the last one, lines are empty.
    fn line(&self, number: usize) -> (usize, &str) {
        let start_of = |number| self.starts.get(number).copied().unwrap_or(self.text.len());
        let (start, end) = (start_of(number), start_of(number.saturating_add(1)));
        (start, self.text[start..end].trim_end_matches(['\r', '\n']))
    }

    /// The number of a position's line, and what stands before the position on it.
    fn before(&self, position: &Value) -> Option<(usize, &str)> {
        let [number, column] = ["line", "character"].map(|key| position[key].as_u64().map(|count| count as usize));
        let (line, column, mut units) = (self.line(number?).1, column?, 0);
        let beyond = line.char_indices().find(|(_, character)| {
            units += character.len_utf16();
            units > column
        });
        Some((number?, beyond.map_or(line, |(end, _)| &line[..end])))
    }

    fn offset(&self, position: &Value) -> Option<usize> {
        self.before(position).map(|(number, before)| self.line(number).0 + before.len())
    }
}

impl Text {
    pub(crate) fn new(written: String) -> Self {
        Self { normal: Lines::new(decode(written.as_bytes()).text), written: Lines::new(written) }
    }

    pub(crate) fn written(&self) -> &str {
        &self.written.text
    }

    /// As the compiler reads it.
    pub(crate) fn normal(&self) -> &str {
        &self.normal.text
    }

    /// After the changes of one notification.
    pub(crate) fn changed(&self, changes: &[Value]) -> Option<Self> {
        let mut text = self.written().to_owned();
        for change in changes {
            let (old, range) = (Lines::new(text), &change["range"]);
            let (start, end) = match range {
                Value::Null => (0, old.text.len()),
                _ => (old.offset(&range["start"])?, old.offset(&range["end"])?),
            };
            text = old.text;
            text.replace_range(start.min(end)..end.max(start), change["text"].as_str()?);
        }
        Some(Self::new(text))
    }

    /// The compiler's offset for the editor's position.
    pub(crate) fn offset(&self, position: &Value) -> Option<usize> {
        let (number, before) = self.written.before(position)?;
        let (start, line) = self.normal.line(number);
        Some(start + line.char_indices().nth(normal_length(before)).map_or(line.len(), |(offset, _)| offset))
    }

    /// The editor's range for the compiler's.
    pub(crate) fn range(&self, range: Range<usize>) -> Value {
        json!({ "start": self.position(range.start), "end": self.position(range.end) })
    }

    pub(crate) fn whole(&self) -> Value {
        json!({ "start": { "line": 0, "character": 0 }, "end": self.position(self.normal().len()) })
    }

    fn position(&self, offset: usize) -> Value {
        let number = self.normal.starts.partition_point(|&start| start <= offset) - 1;
        let ((start, normal), written) = (self.normal.line(number), self.written.line(number).1);
        let mut before = &normal[..normal.floor_char_boundary(offset - start)];
        if written != normal {
            let ends: Vec<usize> = written.char_indices().map(|(end, _)| end).chain([written.len()]).collect();
            let length = before.chars().count();
            let fitting = ends.partition_point(|&end| normal_length(&written[..end]) <= length);
            before = &written[..ends[fitting.saturating_sub(1)]];
        }
        json!({ "line": number, "character": before.encode_utf16().count() })
    }
}

/// How many characters the compiler sees.
fn normal_length(written: &str) -> usize {
    decode(written.as_bytes()).text.chars().count()
}
