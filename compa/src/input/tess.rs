//! Reads the files of the Tesserae project, whose lines start with their citations: `<verg. aen. 1.1>`.

use super::plain::{Position, Speakers, WORDS_AHEAD};
use super::splitter::Splitter;

#[derive(Default)]
pub(super) struct Tess {
    /// The last citation without its last number.
    part: String,
    speakers: Speakers,
}

impl Tess {
    pub(super) fn line(&mut self, line: &str, splitter: &mut Splitter) -> Result<(), String> {
        if line.trim().is_empty() {
            return Ok(());
        }
        let tagged = line.trim_start().strip_prefix('<').and_then(|rest| rest.split_once('>'));
        let (tag, text) = tagged.ok_or("a line must start with its citation, such as `<verg. aen. 1.1>`")?;
        let citation = numbers(tag);
        let part = citation.rsplit_once('.').map_or("", |(part, _)| part);
        if part != self.part {
            splitter.end_paragraph(true);
            part.clone_into(&mut self.part);
        }
        splitter.cite(Some(&*citation).filter(|citation| !citation.is_empty()));
        let (mut words, mut starts_line) = (text.split_whitespace(), true);
        while let Some(word) = words.next() {
            let position = Position::of(splitter, std::mem::take(&mut starts_line));
            if self.speakers.take(splitter.words, word, position, words.clone().take(WORDS_AHEAD)) {
                splitter.end_sentence();
            } else {
                splitter.word(word)?;
            }
        }
        splitter.end_line();
        Ok(())
    }
}

/// A citation without its author and work.
fn numbers(tag: &str) -> String {
    let has_digit = |part: &str| part.contains(|sign: char| sign.is_ascii_digit());
    let mut words: Vec<_> = tag.split_whitespace().rev().collect();
    // The last word may start with the name of a part, as `pr.1` does.
    let length = words.iter().take_while(|word| has_digit(word)).count();
    let is_all = length == words.len();
    words.truncate(length);
    let parts =
        words.into_iter().rev().flat_map(|word| word.split(|sign: char| !sign.is_alphanumeric() && sign != '-'));
    parts.filter(|part| !part.is_empty()).skip_while(|part| is_all && !has_digit(part)).collect::<Vec<_>>().join(".")
}
