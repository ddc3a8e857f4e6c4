//! Where a sentence stands in its work, and a word in its sentence.

use std::ops::Range;

use compa_treebank::Row;
use idl_pmcfg_core::Word;

use super::Subject;

impl Subject<'_> {
    /// The citation of the first word, and that of the last after a dash if it is another.
    pub(crate) fn citation(&self) -> Option<String> {
        let mut citations = self.citations.iter().flatten();
        let (first, last) = (citations.next()?, citations.next_back());
        Some(last.filter(|last| *last != first).map_or_else(|| first.to_string(), |last| format!("{first}–{last}")))
    }

    pub(super) fn citation_of(&self, word: &Word) -> Option<&str> {
        self.citations.get(word.token)?.as_deref()
    }

    /// The text for people, after its file and its citation.
    pub(super) fn cited_text(&self) -> String {
        self.place().map_or_else(|| self.text.clone(), |place| format!("[{place}] {}", self.text))
    }

    /// What remarks call the sentence.
    pub(super) fn name(&self) -> String {
        format!("sentence {}{}", self.number, self.place().map(|place| format!(" [{place}]")).unwrap_or_default())
    }

    /// The words of an analysis as plain values, from their rows.
    pub(crate) fn words(&self, analysis: &[Word], rows: impl Iterator<Item = Row>) -> Vec<crate::Word> {
        let (tokens, spans) = (self.parse.sentence().tokens(), self.spans());
        let word = |(id, (word, row)): (usize, (&Word, Row))| {
            let mut span = spans.get(word.token).cloned().unwrap_or_default();
            if let Some(token) = tokens.get(word.token).filter(|_| self.given.is_none()) {
                let offset = |byte| span.start + token.text[..token.text.floor_char_boundary(byte)].chars().count();
                span = offset(word.bytes.start)..offset(word.bytes.end);
            }
            let plain = crate::Word::new(id, row, self.is_guess(word), self.citation_of(word), span);
            crate::Word { confidence: word.confidence, ..plain }
        };
        let mut words: Vec<_> = (1..).zip(analysis.iter().zip(rows)).map(word).collect();
        self.parser.describe(&mut words, analysis);
        words
    }

    fn place(&self) -> Option<String> {
        let parts: Vec<_> = self.file.as_deref().map(str::to_owned).into_iter().chain(self.citation()).collect();
        (!parts.is_empty()).then(|| parts.join(" "))
    }

    /// The characters of each token in the text.
    fn spans(&self) -> Vec<Range<usize>> {
        if let Some(given) = &self.given {
            return given.spans();
        }
        let mut next = 0;
        let spans = self.parse.sentence().tokens().iter().map(|token| {
            let span = next..next + token.text.chars().count();
            next = span.end + usize::from(token.space_after);
            span
        });
        spans.collect()
    }
}
