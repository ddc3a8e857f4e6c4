//! Decodes a stream piece by piece, to the same text that decoding it whole would give.

use std::fmt::Display;
use std::io::{self, Read};

use compa_lower::decode;

use super::Warn;

const READ_BYTES: usize = 1 << 16;
/// An encoding is declared within so many bytes.
const OPENING_BYTES: usize = 2048;

pub(super) struct TextStream {
    reader: Box<dyn Read + Send>,
    pub(super) name: String,
    /// Read, and not yet decoded.
    pending: Vec<u8>,
    /// The bytes that have been decoded.
    pub(super) position: u64,
    /// Known once the first bytes are there.
    encoding: Option<Encoding>,
    after_carriage_return: bool,
    /// The start of the stream, while it may still declare an encoding.
    opening: Vec<u8>,
    /// The encoding of the lines that are not UTF-8, if XML or HTML names one.
    declared: Option<&'static encoding_rs::Encoding>,
    is_pipe: bool,
    /// Whether all that a pipe had to give has been read, so that more may be long in coming.
    pub(super) is_waiting: bool,
    warn: Warn,
    has_warned: bool,
    pub(super) ended: bool,
}

#[derive(Clone, Copy)]
enum Encoding {
    Bytes,
    Utf16 { little_endian: bool },
}

impl TextStream {
    pub(super) fn new(reader: Box<dyn Read + Send>, name: String, is_pipe: bool, warn: Warn) -> Self {
        let (pending, encoding) = (Vec::new(), None);
        Self {
            reader,
            name,
            pending,
            position: 0,
            encoding,
            after_carriage_return: false,
            opening: Vec::new(),
            declared: None,
            is_pipe,
            is_waiting: false,
            warn,
            has_warned: false,
            ended: false,
        }
    }

    /// Waits for input once, and gives the text up to its last line end, or as much as is safe of a long line.
    pub(super) fn read(&mut self) -> io::Result<String> {
        let mut buffer = [0; READ_BYTES];
        match self.reader.read(&mut buffer) {
            Ok(0) => self.ended = true,
            Ok(length) => {
                self.pending.extend(&buffer[..length]);
                // A writer that waits for an answer has ended its line.
                let last = self.pending.iter().rev().take(2).find(|&&byte| byte != 0);
                self.is_waiting = self.is_pipe && last.is_some_and(|byte| b"\n\r".contains(byte));
                if self.opening.len() < OPENING_BYTES {
                    self.opening.extend(&buffer[..length.min(OPENING_BYTES - self.opening.len())]);
                    self.declared = declared_encoding(&self.opening);
                }
            }
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
        let has_line = self.pending.len() >= 2 && self.pending.iter().any(|byte| b"\n\r".contains(byte));
        let is_long = self.pending.len() >= READ_BYTES;
        if !(has_line || is_long || self.ended) {
            return Ok(String::new());
        }
        let encoding = *self.encoding.get_or_insert_with(|| Encoding::of(&self.pending));
        let length = match encoding.cut_after(&self.pending, b"\n\r") {
            _ if self.ended => self.pending.len(),
            Some(length) => length,
            // Without even a space, the text is past every limit and may be cut anywhere.
            None if self.pending.len() > 16 * READ_BYTES => self.pending.len() & !1,
            None if is_long => encoding.cut_after(&self.pending, b" >").unwrap_or(0),
            None => 0,
        };
        let piece: Vec<u8> = self.pending.drain(..length).collect();
        self.position += length as u64;
        let mut text = self.decode(encoding, &piece);
        if length > 0 {
            let ends_in_carriage_return = encoding.cut_after(&piece, b"\r") == Some(length);
            let starts_in_line_feed = encoding.cut_after(&piece[..encoding.unit().min(length)], b"\n").is_some();
            if std::mem::replace(&mut self.after_carriage_return, ends_in_carriage_return) && starts_in_line_feed {
                text.remove(0);
            }
        }
        if text.contains('\0') {
            return Err(io::Error::other("it is not text"));
        }
        // Files that were joined with `cat` keep their byte-order marks.
        Ok(if text.contains('\u{feff}') { text.replace('\u{feff}', "") } else { text })
    }

    /// Passes on a doubt, which reads on from the stream's name.
    pub(super) fn warn(&self, doubt: impl Display) {
        (self.warn)(&format!("{} {doubt}", self.name));
    }

    fn decode(&mut self, encoding: Encoding, piece: &[u8]) -> String {
        let decoded = decode(&[encoding.mark(), piece].concat());
        let Some(warning) = decoded.warning else { return decoded.text };
        if self.declared.is_none() && !std::mem::replace(&mut self.has_warned, true) {
            self.warn(warning);
        }
        let decode_line = |line: &[u8]| {
            let line = line.strip_prefix(encoding.mark()).unwrap_or(line);
            match self.declared.filter(|_| str::from_utf8(line).is_err()) {
                Some(declared) => decode(declared.decode_without_bom_handling(line).0.as_bytes()).text,
                None => decode(&[encoding.mark(), line].concat()).text,
            }
        };
        match encoding {
            // Line by line, so that what a line means does not depend on where the pieces fall.
            Encoding::Bytes => piece.split_inclusive(|&byte| byte == b'\n').map(decode_line).collect(),
            Encoding::Utf16 { .. } => decoded.text,
        }
    }
}

/// The encoding that XML or HTML names at its start, unless that is one of Unicode's.
fn declared_encoding(opening: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    let opening = String::from_utf8_lossy(opening).to_ascii_lowercase();
    let tags = opening.split('<').skip(1).filter(|tag| tag.starts_with("?xml") || tag.starts_with("meta"));
    let (_, rest) = tags.into_iter().find_map(|tag| tag.split_once("encoding").or(tag.split_once("charset")))?;
    let label = rest.trim_start_matches(['=', ' ', '"', '\'']).split(['"', '\'', ' ', ';', '>', '/']).next()?;
    encoding_rs::Encoding::for_label(label.as_bytes()).filter(|own| own.output_encoding() != encoding_rs::UTF_8)
}

impl Encoding {
    fn of(start: &[u8]) -> Self {
        let all = [Self::Utf16 { little_endian: true }, Self::Utf16 { little_endian: false }];
        let mark = compa_syntax::byte_order_mark(start);
        all.into_iter().find(|encoding| encoding.mark() == mark).unwrap_or(Self::Bytes)
    }

    fn mark(self) -> &'static [u8] {
        match self {
            Self::Bytes => b"\xef\xbb\xbf",
            Self::Utf16 { little_endian: true } => b"\xff\xfe",
            Self::Utf16 { little_endian: false } => b"\xfe\xff",
        }
    }

    fn unit(self) -> usize {
        if matches!(self, Self::Bytes) { 1 } else { 2 }
    }

    /// The length of `bytes` up to and with the last of some ASCII characters.
    fn cut_after(self, bytes: &[u8], characters: &[u8]) -> Option<usize> {
        let last = bytes.chunks_exact(self.unit()).rposition(|unit| match (self, unit) {
            (Self::Bytes, [low])
            | (Self::Utf16 { little_endian: true }, [low, 0])
            | (Self::Utf16 { little_endian: false }, [0, low]) => characters.contains(low),
            _ => false,
        });
        last.map(|last| (last + 1) * self.unit())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives a few bytes at each call.
    struct Trickle(std::vec::IntoIter<u8>, fastrand::Rng);

    impl Read for Trickle {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            Ok(buffer.iter_mut().take(self.1.usize(1..6)).zip(&mut self.0).map(|(place, byte)| *place = byte).count())
        }
    }

    #[test]
    fn pieces_of_any_size_give_the_same_text() {
        let saved = "\u{feff}Ro\u{304}ma 𝔞\r\n\r\nĊ λόγος\ra\n\nend";
        let utf16 = |unit: fn(u16) -> [u8; 2]| saved.encode_utf16().flat_map(unit).collect::<Vec<_>>();
        for bytes in [saved.as_bytes().to_vec(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            for seed in 0..200 {
                let trickle = Trickle(bytes.clone().into_iter(), fastrand::Rng::with_seed(seed));
                let mut stream = TextStream::new(Box::new(trickle), String::new(), true, std::sync::Arc::new(|_| {}));
                let mut text = String::new();
                while !stream.ended {
                    text += &stream.read().unwrap();
                }
                assert_eq!(text, "Rōma 𝔞\n\nĊ λόγος\na\n\nend");
            }
        }
    }
}
