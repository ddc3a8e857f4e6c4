//! Splits running text into sentences, and sentences into tokens.

use std::sync::Arc;

use super::spelling::{is_capitalised, is_invisible, normalize};
use super::splitter::Splitter;
use super::{Kept, Lexicon, Tags};

/// No word with marks in it has more bytes.
const LONGEST_WORD: usize = 100;

/// The tokens of one sentence, in NFC and otherwise as they were written.
#[derive(Clone, Debug, PartialEq)]
pub struct Sentence {
    pub(crate) tokens: Vec<Token>,
    /// Whether the caller chose the tokens, so that an analysis must not split them.
    pub(crate) given: bool,
    /// For each token, or for none.
    pub(crate) kept: Vec<Arc<Kept>>,
}

/// A word, perhaps with an enclitic, or a punctuation mark.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Token {
    /// The text.
    pub text: String,
    /// Whether white space or the end of the sentence follows.
    pub space_after: bool,
    /// Whether the grammar passes over it, where no rule names it.
    pub is_punctuation: bool,
    /// What a tagger said of it, which makes the readings that agree more likely.
    pub tags: Option<Tags>,
}

impl Sentence {
    /// The tokens, in order.
    pub fn tokens(&self) -> &[Token] {
        &self.tokens
    }

    /// The tokens, with one space wherever there was white space.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for token in &self.tokens {
            text.push_str(&token.text);
            text.extend(token.space_after.then_some(' '));
        }
        text.truncate(text.trim_end().len());
        text
    }
}

impl Lexicon<'_> {
    /// Splits a sentence at white space and at the grammar's punctuation.
    pub fn tokenize(&self, text: &str) -> Sentence {
        let mut tokens: Vec<Token> = Vec::with_capacity(1 + text.bytes().filter(|&byte| byte == b' ').take(64).count());
        let settings = self.grammar.settings();
        let visible = if settings.ignore_invisible {
            std::borrow::Cow::from(text.replace(is_invisible, ""))
        } else {
            text.into()
        };
        for mut rest in
            normalize(&visible).split(|letter: char| letter.is_whitespace() || settings.spaces.contains(letter))
        {
            while !rest.is_empty() {
                let before = tokens.last().map_or("", |token| &token.text);
                let (text, after) = rest.split_at(self.token_length(before, rest));
                tokens.push(self.token(text, after.is_empty(), None));
                rest = after;
            }
        }
        Sentence { tokens, given: false, kept: Vec::new() }
    }

    /// A sentence whose words are already split, each with a tagger's tags or none. Its dependency analysis has exactly
    /// these words.
    pub fn sentence_of<'w>(&self, words: impl IntoIterator<Item = (&'w str, Option<Tags>)>) -> Sentence {
        let tokens = words.into_iter().map(|(word, tags)| self.token(&normalize(word), true, tags)).collect();
        Sentence { tokens, given: true, kept: Vec::new() }
    }

    /// The length in bytes of the first sentence of running text, or `None` if no sentence ends in it. A sentence ends
    /// at white space after one of the grammar's `sentence_ends`, or after `.`, `?` or `!` if it declares none.
    pub fn sentence_length(&self, text: &str) -> Option<usize> {
        let (mut length, mut before) = (0, "");
        for spaced in text.split_inclusive(char::is_whitespace) {
            let chunk = spaced.trim_end();
            if self.ends_sentence(before, chunk) {
                return Some(length + chunk.len());
            }
            length += spaced.len();
            before = if chunk.is_empty() { before } else { chunk };
        }
        None
    }

    /// Whether a stretch without spaces closes with a mark that ends a sentence and is no part of an abbreviation.
    /// `before` is the stretch before it, since an abbreviation may have several words.
    pub fn ends_sentence(&self, before: &str, chunk: &str) -> bool {
        let declared = self.grammar.settings().sentence_ends.as_str();
        let is_end = |mark: char| if declared.is_empty() { ".?!" } else { declared }.contains(mark);
        if !chunk.rsplit(char::is_alphanumeric).next().unwrap_or("").contains(is_end) {
            return false;
        }
        let (tokens, first) = (self.tokenize(&format!("{before} {chunk}")).tokens, self.tokenize(before).tokens.len());
        let last_word = tokens.iter().rposition(|token| !token.is_punctuation).unwrap_or(0);
        (last_word.max(first)..tokens.len()).any(|index| {
            let before = index.checked_sub(1).map_or("", |index| &tokens[index].text);
            tokens[index].text.contains(is_end) && !self.is_abbreviation(before, &tokens[index].text)
        })
    }

    fn token(&self, text: &str, space_after: bool, tags: Option<Tags>) -> Token {
        let is_punctuation = !text.is_empty() && text.chars().all(|c| self.is_punctuation(c));
        Token { text: text.to_owned(), space_after, is_punctuation, tags }
    }

    fn is_punctuation(&self, c: char) -> bool {
        self.grammar.settings().punctuation.contains(c)
    }

    fn token_length(&self, before: &str, chunk: &str) -> usize {
        // No form is this long, and looking further would be quadratic on a line without spaces.
        const MOST_MARKS_IN_A_WORD: usize = 4;
        let word_end = self.bracketed_length(chunk);
        let mut marks = chunk.char_indices().filter(|&(at, c)| at >= word_end && self.is_punctuation(c)).peekable();
        let named = || self.marks().iter().filter(|mark| chunk.starts_with(*mark)).map(String::len).max();
        match marks.peek().copied() {
            None => chunk.len(),
            Some((0, mark)) if named().is_some() => named().unwrap_or(mark.len_utf8()),
            Some((0, '.')) => chunk.len() - chunk.trim_start_matches('.').len(),
            Some((0, mark)) => mark.len_utf8(),
            Some((plain_length, _)) => {
                let around_marks = marks.take(MOST_MARKS_IN_A_WORD).flat_map(|(at, mark)| [at, at + mark.len_utf8()]);
                let longer = around_marks.chain([chunk.len()]).filter(|&length| length > plain_length);
                let ends_a_word = |length: usize| !chunk[length..].starts_with(char::is_alphanumeric);
                let whole = longer.filter(|&length| {
                    self.is_abbreviation(before, &chunk[..length])
                        && (ends_a_word(length) || chunk[..length].ends_with('.'))
                });
                whole.max().unwrap_or(plain_length)
            }
        }
    }

    /// The length of a word with brackets between its letters at the start of a chunk, or else 0. A bracket at its edge
    /// belongs to it only if the partner is inside: `fil[ius]`, but not `(fil[i]us)`.
    fn bracketed_length(&self, chunk: &str) -> usize {
        let brackets = &self.grammar.settings().word_brackets;
        if !chunk.contains(|sign: char| !sign.is_ascii_alphanumeric() && brackets.contains(sign)) {
            return 0;
        }
        let opens = |sign: char| brackets.chars().position(|bracket| bracket == sign).map(|index| index % 2 == 0);
        let is_inside =
            |&(at, sign): &(usize, char)| at < LONGEST_WORD && (sign.is_alphabetic() || opens(sign).is_some());
        let run = &chunk[..chunk.char_indices().find(|sign| !is_inside(sign)).map_or(chunk.len(), |sign| sign.0)];
        let word = run.trim_matches(|sign: char| !sign.is_alphabetic());
        let (before, after) = run.split_once(word).unwrap_or_default();
        let (mut open, mut closed) = (0, 0);
        for is_opening in word.chars().filter_map(opens) {
            match is_opening {
                true => open += 1,
                false if open > 0 => open -= 1,
                false => closed += 1,
            }
        }
        if word.chars().all(char::is_alphabetic) || before.chars().count() > closed {
            return 0;
        }
        let closing = after.chars().take_while(|&sign| opens(sign) == Some(false)).take(open);
        before.len() + word.len() + closing.map(char::len_utf8).sum::<usize>()
    }

    /// Whether the grammar has this word with its punctuation. Case counts, so that "Sex." is a name and "sex." is not.
    /// A later word of a form, such as the second of "a. d.", counts only after the word `before` it.
    fn is_abbreviation(&self, before: &str, word: &str) -> bool {
        let goes_on = |form: String| {
            format!(" {} ", self.fold(&form)).contains(&format!(" {} {} ", self.fold(before), self.fold(word)))
        };
        let same_case = |form: &str| is_capitalised(form) == is_capitalised(word);
        word.len() <= LONGEST_WORD
            && word.contains(char::is_alphanumeric)
            // Look-up passes over these, so they would make an abbreviation of any word.
            && !word.ends_with(|mark| self.grammar.settings().word_brackets.contains(mark))
            && (self.starting_with(word).iter().any(|reading| same_case(&reading.form(self.grammar)))
                || self.rule_words(&self.fold(word)).iter().any(|&id| same_case(&self.grammar[id]))
                || self.continuations(word).any(|reading| goes_on(reading.form(self.grammar)))
                || !Splitter::new(self, false, false).contracted(word).is_empty())
    }
}
