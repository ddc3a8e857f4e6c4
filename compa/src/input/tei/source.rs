//! Decoded text as the bytes that quick-xml reads, with their lines counted.

use std::io::{self, BufRead, Read};

use crate::input::stream::TextStream;

/// The most bytes in one tag, comment or declaration, each of which is held whole.
const MAX_EVENT_BYTES: usize = 16 << 20;

pub(super) struct Source {
    pub(super) stream: TextStream,
    piece: String,
    read: usize,
    pub(super) line: usize,
    event_bytes: usize,
}

impl Source {
    pub(super) fn new(piece: String, stream: TextStream) -> Self {
        Self { stream, piece, read: 0, line: 1, event_bytes: 0 }
    }

    /// Gives the line on which the event starts.
    pub(super) fn start_event(&mut self) -> usize {
        self.event_bytes = 0;
        self.line
    }

    pub(super) fn is_used_up(&self) -> bool {
        self.read == self.piece.len()
    }

    /// The text that is at hand before the next tag, up to the end of its line.
    pub(super) fn text(&mut self) -> io::Result<&str> {
        self.fill_buf()?;
        let rest = self.piece.get(self.read..).unwrap_or("");
        Ok(rest.find(['<', '\n']).map_or(rest, |end| &rest[..end + usize::from(rest[end..].starts_with('\n'))]))
    }
}

impl BufRead for Source {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.event_bytes > MAX_EVENT_BYTES {
            let limit = MAX_EVENT_BYTES >> 20;
            return Err(io::Error::other(format!("a tag or a comment does not end within {limit} MiB")));
        }
        while self.is_used_up() && !self.stream.ended {
            (self.piece, self.read) = (self.stream.read()?, 0);
        }
        Ok(&self.piece.as_bytes()[self.read..])
    }

    fn consume(&mut self, length: usize) {
        self.line += self.piece.as_bytes()[self.read..][..length].iter().filter(|&&byte| byte == b'\n').count();
        self.read += length;
        self.event_bytes += length;
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(buffer)?;
        self.consume(length);
        Ok(length)
    }
}
