//! Places in source files.

use std::ops::Range;

use codespan_reporting::diagnostic::Label;

use crate::Diagnostic;

/// A stretch of one file's text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    file: u32,
    start: u32,
    end: u32,
}

impl Span {
    /// The bytes `range` of the file numbered `file`.
    pub fn new(file: usize, range: Range<usize>) -> Self {
        Self { file: file as u32, start: range.start as u32, end: range.end as u32 }
    }

    /// The number of the file.
    pub fn file(self) -> usize {
        self.file as usize
    }

    /// The byte offsets.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// From the start of this span to the end of `last`.
    #[must_use]
    pub fn to(self, last: Self) -> Self {
        Self { end: last.end.max(self.start), ..self }
    }

    /// An error at this place.
    pub fn error(self, message: impl ToString) -> Diagnostic {
        Diagnostic::error().with_message(message).with_label(Label::primary(self.file(), self.range()))
    }

    /// A warning at this place.
    pub fn warning(self, message: impl ToString) -> Diagnostic {
        Diagnostic::warning().with_message(message).with_label(Label::primary(self.file(), self.range()))
    }

    /// A second place for a diagnostic to point at.
    pub fn label(self, message: impl ToString) -> Label<usize> {
        Label::secondary(self.file(), self.range()).with_message(message)
    }
}
