//! Gathers the words of running text into sentences.
//!
//! Every reader hands over its words one by one, and says where lines and paragraphs end and citations change. A word
//! may leave the end of its sentence in doubt, as an abbreviation does. Then the next word decides.

use std::mem;

use super::numeral::Number;
use super::passage::{Break, Citation, Passage};
use super::vocabulary::{Vocabulary, bare, is_capitalised, starts_small};

const SOFT_HYPHEN: char = '\u{ad}';
const CLOSING_MARKS: &str = ")]}>⟩»›”’";
const QUOTATION_MARKS: &str = "\"'«‹“‘";
/// After so many words with no mark but the ends of clauses, only the text's numbers part it.
const UNPUNCTUATED_WORDS: usize = 60;
/// An unknown word of no more letters that has a full stop may be an abbreviation.
const SHORT_WORD: usize = 4;

/// What the last word says of the end of its sentence.
#[derive(Clone, Copy, PartialEq)]
enum Ending {
    Open,
    Certain,
    /// An end inside quotation marks or brackets.
    Quoted,
    Abbreviation,
    /// A numeral or a short unknown word with a full stop.
    Doubtful,
    /// A paragraph has ended without an end of the sentence.
    Paragraph,
}

pub(super) struct Splitter<'p> {
    pub(super) words: Vocabulary<'p>,
    pub(super) split_at: String,
    sentence: Passage,
    /// Where the last word starts in the sentence.
    last: usize,
    /// Whether the sentence has more than marks.
    has_words: bool,
    ending: Ending,
    is_after_line: bool,
    citation: Citation,
    /// What the next word starts.
    due_break: Option<Break>,
    /// Who speaks from the next sentence on.
    due_speaker: Option<String>,
    /// Whether the next words are a heading's.
    pub(super) is_in_heading: bool,
    /// Rises with each sentence that starts with a capital, and falls with each other one.
    capitals: i8,
    words_since_mark: usize,
    has_seen_mark: bool,
    pub(super) finished: Vec<Passage>,
}

impl<'p> Splitter<'p> {
    pub(super) fn new(words: Vocabulary<'p>, split_at: String) -> Self {
        Self {
            words,
            split_at,
            sentence: Passage::default(),
            last: 0,
            has_words: false,
            ending: Ending::Open,
            is_after_line: false,
            citation: None,
            due_break: Some(Break::Paragraph),
            due_speaker: None,
            is_in_heading: false,
            capitals: 0,
            words_since_mark: 0,
            has_seen_mark: false,
            finished: Vec::new(),
        }
    }

    /// Adds a stretch of text without spaces. The error is that the sentence has grown too long.
    pub(super) fn word(&mut self, word: &str) -> Result<(), String> {
        if mem::take(&mut self.is_after_line)
            && let Some(length) = self.broken_length(word)
        {
            self.sentence.text.truncate(length);
            self.sentence.text += word;
        } else if self.closes(word) {
            // It counts as a part of the word before it.
            self.sentence.text.extend([" ", word]);
        } else {
            if self.ends_before(word) {
                self.end_sentence();
            }
            self.push(word);
        }
        let has_mark = word.ends_with(|sign: char| self.words.settings().punctuation.contains(sign));
        let ends_clause = word.ends_with(|sign: char| self.words.settings().clause_ends.contains(sign));
        self.words_since_mark = if has_mark && !ends_clause { 0 } else { self.words_since_mark + 1 };
        self.has_words |= word.contains(char::is_alphanumeric);
        self.has_seen_mark |= has_mark;
        self.ending = Ending::Open;
        super::check_length(self.sentence.text.len())?;
        self.ending = self.judge(word);
        Ok(())
    }

    /// Says where the next words stand.
    pub(super) fn cite(&mut self, citation: Option<&str>) {
        if self.citation.as_deref() != citation {
            self.citation = citation.map(Into::into);
            if self.words_since_mark >= UNPUNCTUATED_WORDS {
                self.end_sentence();
            }
        }
    }

    /// Says that the next word starts a verse or a paragraph on the page. It ends no sentence.
    pub(super) fn start(&mut self, what: Break) {
        self.due_break = self.due_break.max(Some(what));
    }

    /// Ends the sentence, since another speaker has the next one.
    pub(super) fn change_speaker(&mut self, name: &str) {
        self.end_sentence();
        self.due_speaker = Some(name.to_owned());
    }

    /// A line has ended, so a word may be broken.
    pub(super) fn break_line(&mut self) {
        self.is_after_line = true;
    }

    /// The same, where the next line may be long in coming, so that a sure end must not wait for it.
    pub(super) fn end_line(&mut self) {
        self.break_line();
        if self.ending == Ending::Certain {
            self.end_sentence();
        }
    }

    /// A sentence may go on after a comma, or wherever it is if the text `is_cut_freely` into stanzas or sections.
    pub(super) fn end_paragraph(&mut self, is_cut_freely: bool) {
        self.start(Break::Paragraph);
        let is_unfinished = is_cut_freely && self.has_seen_mark || self.sentence.text.ends_with(',');
        let is_open = matches!(self.ending, Ending::Open | Ending::Paragraph);
        if self.words.settings().ends_by_context && is_open && is_unfinished && !self.sentence.text.is_empty() {
            (self.ending, self.is_after_line) = (Ending::Paragraph, true);
        } else {
            self.end_sentence();
        }
    }

    pub(super) fn end_sentence(&mut self) {
        let sentence = mem::take(&mut self.sentence);
        (self.last, self.has_words, self.ending) = (0, false, Ending::Open);
        let settings = self.words.settings();
        let is_idle = |sign: char| sign == ' ' || settings.ends_by_context && settings.punctuation.contains(sign);
        if !sentence.text.chars().all(is_idle) {
            self.finished.push(sentence);
        }
    }

    /// Ends the sentence if it is whole, since nothing more will come.
    pub(super) fn break_off(&mut self) {
        if self.ending != Ending::Open {
            self.end_sentence();
        }
    }

    pub(super) fn is_between_sentences(&self) -> bool {
        !matches!(self.ending, Ending::Open | Ending::Abbreviation) || !self.has_words
    }

    pub(super) fn is_too_long(&self) -> bool {
        super::check_length(self.sentence.text.len()).is_err()
    }

    pub(super) fn is_after_abbreviation(&self) -> bool {
        self.ending == Ending::Abbreviation
    }

    /// Whether the text's sentences start with capitals, as far as it has shown.
    pub(super) fn has_capitals(&self) -> bool {
        self.capitals >= 0
    }

    pub(super) fn last_word(&self) -> &str {
        &self.sentence.text[self.last..]
    }

    fn push(&mut self, word: &str) {
        let Passage { text, places, layout } = &mut self.sentence;
        layout.is_heading = self.is_in_heading && (layout.is_heading || text.is_empty());
        if text.is_empty() {
            layout.speaker = self.due_speaker.take();
            self.capitals =
                (self.capitals + i8::from(is_capitalised(word)) - i8::from(starts_small(word))).clamp(-3, 3);
        } else {
            text.push(' ');
        }
        self.last = text.len();
        layout.breaks.extend(self.due_break.take().map(|what| (self.last, what)));
        if places.last().map_or(&None, |place| &place.1) != &self.citation {
            places.push((self.last, self.citation.clone()));
        }
        *text += word;
    }

    /// The length of the sentence without the hyphen at its end, if `rest` is the rest of its last word.
    fn broken_length(&self, rest: &str) -> Option<usize> {
        let settings = self.words.settings();
        let is_hyphen =
            |sign: char| settings.hyphens.contains(sign) || settings.ignore_invisible && sign == SOFT_HYPHEN;
        let start = self.last_word().strip_suffix(is_hyphen)?;
        let goes_on = starts_small(rest) || !start.ends_with(char::is_lowercase) && !rest.contains(char::is_lowercase);
        let is_known = |word: &str| self.words.traits(word).is_known;
        let is_dash = || is_known(start) && is_known(rest) && !is_known(&format!("{start}{rest}"));
        let is_letter = |sign: char| sign.is_alphabetic() || settings.word_brackets.contains(sign);
        (start.ends_with(is_letter) && rest.starts_with(is_letter) && goes_on && !is_dash())
            .then_some(self.last + start.len())
    }

    /// Whether some marks that stand after a space belong to the sentence that has just ended.
    fn closes(&self, marks: &str) -> bool {
        let is_closing = |sign: char| match sign {
            '"' | '\'' => self.sentence.text.matches(sign).count() % 2 == 1,
            _ => CLOSING_MARKS.contains(sign) || self.words.lexicon.ends_sentence("", sign.encode_utf8(&mut [0; 4])),
        };
        const MOST_BYTES: usize = 100;
        self.words.settings().ends_by_context
            && matches!(self.ending, Ending::Certain | Ending::Quoted | Ending::Doubtful)
            && self.last_word().len() + marks.len() < MOST_BYTES
            && marks.chars().all(is_closing)
    }

    fn judge(&self, newest: &str) -> Ending {
        let (word, lexicon) = (self.last_word(), self.words.lexicon);
        let marks = word.rsplit(char::is_alphanumeric).next().unwrap_or("");
        if marks.contains(|mark| self.split_at.contains(mark)) || newest.ends_with(|sign| self.split_at.contains(sign))
        {
            return Ending::Certain;
        }
        if marks.is_empty() {
            return Ending::Open;
        }
        let before = self.sentence.text[..self.last].trim_end().rsplit(' ').next().unwrap_or("");
        let is_end = lexicon.ends_sentence(before, word);
        let is_short_and_unknown = || {
            let own = self.words.traits(word);
            let is_no_word = !own.is_known || own.letters == 1 && !own.is_finite;
            (1..=SHORT_WORD).contains(&own.letters) && is_no_word && bare(word).chars().count() == own.letters
        };
        match (is_end, marks) {
            (false, _) if !self.words.settings().ends_by_context => Ending::Open,
            (true, _) if !self.words.settings().ends_by_context => Ending::Certain,
            (false, ".") if lexicon.ends_sentence("", ".") => Ending::Abbreviation,
            (false, _) => Ending::Open,
            (true, ".") if is_short_and_unknown() || !starts_small(word) && Number::read(word).is_some() => {
                Ending::Doubtful
            }
            _ if marks.ends_with(|sign| CLOSING_MARKS.contains(sign) || QUOTATION_MARKS.contains(sign)) => {
                Ending::Quoted
            }
            _ if marks.ends_with([',', ';']) => Ending::Quoted,
            _ => Ending::Certain,
        }
    }

    fn ends_before(&self, word: &str) -> bool {
        let (settings, last) = (self.words.settings(), self.last_word());
        let is_speech = || starts_small(word) && self.words.is_among(word, &settings.speech_words);
        // Where sentences start with capitals, a small letter starts none.
        let is_too_small = || starts_small(word) && self.has_capitals() && !starts_small(&self.sentence.text);
        match self.ending {
            Ending::Open => false,
            Ending::Certain => last.ends_with(|mark| mark == '.' || self.split_at.contains(mark)) || !is_speech(),
            Ending::Quoted => !is_speech() && !is_too_small() && !word.starts_with(','),
            Ending::Paragraph => !starts_small(word) && !last.ends_with(','),
            Ending::Abbreviation => {
                // After an initial, a word with a capital is most likely a name, also one that the lexicon lacks.
                let (next, is_initial) = (self.words.traits(word), bare(last).chars().count() <= 2);
                next.opens_sentence() && (starts_small(last) || next.is_function_word || next.is_finite && !is_initial)
            }
            Ending::Doubtful => {
                let (own, next) = (self.words.traits(last), self.words.traits(word));
                let is_numeral = Number::read(last).is_some();
                let goes_on = match is_numeral {
                    true => next.can_end_date(),
                    false => own.letters == 1 || next.is_abbreviation || bare(word).starts_with(char::is_numeric),
                };
                !(is_numeral && next.is_day) && (next.opens_sentence() || !goes_on && !is_too_small())
            }
        }
    }
}
