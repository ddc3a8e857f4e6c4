//! Reads the files of the Tesserae project, whose lines start with their citations: `<verg. aen. 1.1>`.

use super::passage::Break;
use super::plain::{LONGEST_SET_VERSE, Position, Speakers, WORDS_AHEAD};
use super::splitter::Splitter;

#[derive(Default)]
pub(super) struct Tess {
    /// The last citation without its last number.
    part: Option<String>,
    speakers: Speakers,
    is_after_prose: bool,
}

impl Tess {
    /// Reads a line, and gives whether it has a citation. One without any goes on from the line before it.
    pub(super) fn line(&mut self, line: &str, splitter: &mut Splitter) -> Result<bool, String> {
        let is_tag = |tag: &str| tag.starts_with('<') || tag.ends_with(|sign: char| sign.is_ascii_digit());
        let tagged = line.trim_start().split_once('>').filter(|(tag, _)| is_tag(tag) && !tag.contains('\t'));
        let text = match tagged {
            Some((tag, text)) => {
                self.cite(&numbers(tag), splitter);
                text
            }
            None if line.trim().is_empty() => return Ok(true),
            None if self.part.is_some() && !line.trim_start().starts_with('<') => line,
            None => return Err("a line must start with its citation, such as `<verg. aen. 1.1>`".to_owned()),
        };
        let is_prose = text.trim().chars().count() > LONGEST_SET_VERSE;
        if !std::mem::replace(&mut self.is_after_prose, is_prose) {
            splitter.start(Break::Line);
        }
        let (mut words, mut starts_line) = (text.split_whitespace(), true);
        while let Some(word) = words.next() {
            let position = Position::of(splitter, std::mem::take(&mut starts_line));
            if self.speakers.take(splitter.words, word, position, words.clone().take(WORDS_AHEAD)) {
                splitter.change_speaker(word);
            } else {
                splitter.word(word)?;
            }
        }
        splitter.end_line();
        Ok(tagged.is_some())
    }

    fn cite(&mut self, citation: &str, splitter: &mut Splitter) {
        let part = citation.rsplit_once('.').map_or("", |(part, _)| part);
        if self.part.replace(part.to_owned()).is_some_and(|last| last != part) {
            splitter.end_paragraph(true);
        }
        splitter.cite(Some(citation).filter(|citation| !citation.is_empty()));
    }
}

/// A citation without its author and work: `1.3` of `verg. aen. 1.3`, `verg. aen. 1. 3` and `Vulgate 2 Samuel.1.3`.
fn numbers(tag: &str) -> String {
    let has_digit = |part: &str| part.contains(|sign: char| sign.is_ascii_digit());
    let words: Vec<_> = tag.split_whitespace().collect();
    let Some((_, earlier)) = words.split_last().filter(|(last, _)| has_digit(last)) else { return String::new() };
    let is_number = |word: &&str| word.starts_with(|sign: char| sign.is_ascii_digit()) && word.ends_with(['.', ',']);
    let first = earlier.iter().rposition(|word| !is_number(word)).map_or(0, |name| name + 1);
    let parts = words[first..].iter().flat_map(|word| word.split(|sign: char| !sign.is_alphanumeric() && sign != '-'));
    // A part may have a name in small letters, as in `pr.1`.
    let is_title = |part: &&str| !has_digit(part) && (first == 0 || part.starts_with(char::is_uppercase));
    parts.filter(|part| !part.is_empty()).skip_while(is_title).collect::<Vec<_>>().join(".")
}
