//! Turns a treebank's sentence into the parser's input and the answer that is wanted.

use std::ops::Range;

use idl_pmcfg_core::{GoldWord, Lexicon, Sentence};

use crate::annotation::{Annotation, BLANK, Row};

/// How much of an [`Annotation`] the parser is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// The raw text, which the grammar splits into words.
    Text,
    /// The words.
    Words,
    /// The words, with their parts of speech and features as evidence.
    TaggedWords,
}

impl Annotation {
    /// The sentence to parse.
    pub fn sentence(&self, lexicon: &Lexicon, input: Input) -> Sentence {
        let tags = |word: &Row| word.tags().filter(|_| input == Input::TaggedWords);
        match input {
            Input::Text => lexicon.tokenize(&self.text()),
            _ => lexicon.sentence_of(self.words.iter().map(|word| (word.form.as_str(), tags(word)))),
        }
    }

    /// The sentence to parse, and each of the treebank's words at its place in it. A word that the grammar splits in
    /// two stands at its first part, and one that it joins with a full stop has that too.
    pub fn example(&self, lexicon: &Lexicon, input: Input) -> (Sentence, Vec<GoldWord>) {
        let sentence = self.sentence(lexicon, input);
        let places = match input {
            Input::Text => self.places_in(&sentence),
            _ => sentence.tokens().iter().map(|token| 0..token.text.len()).enumerate().collect(),
        };
        let gold = self.words.iter().zip(places).map(|(word, (token, bytes))| {
            let head = word.head.and_then(|head| head.checked_sub(1));
            let mut gold = GoldWord::new(token, bytes, head, &word.relation);
            (gold.tags, gold.lemma) = (word.tags(), (word.lemma != BLANK).then(|| word.lemma.clone()));
            (gold.own_tag, gold.is_attached) = ((word.xpos != BLANK).then(|| word.xpos.clone()), word.head.is_some());
            gold
        });
        let gold = gold.collect();
        (sentence, gold)
    }

    /// Each word's token and bytes. The two sides spell the same letters, so letters are counted.
    fn places_in(&self, sentence: &Sentence) -> Vec<(usize, Range<usize>)> {
        let tokens = sentence.tokens();
        let letters: Vec<(usize, usize)> = (tokens.iter().enumerate())
            .flat_map(|(index, token)| token.text.char_indices().map(move |(byte, _)| (index, byte)))
            .collect();
        let place = |span: Range<usize>| {
            let Some(&(token, start)) = letters.get(span.start) else { return (tokens.len().saturating_sub(1), 0..0) };
            let end = letters.get(span.end).filter(|next| next.0 == token);
            (token, start..end.map_or(tokens[token].text.len(), |next| next.1))
        };
        let mut places: Vec<_> = self.letter_spans().into_iter().map(place).collect();
        for stop in (1..places.len()).filter(|&index| self.words[index].form == ".") {
            let (token, Range { start, end }) = places[stop];
            if start > 0 && !tokens[token].is_punctuation && places[stop - 1].0 == token {
                places[stop - 1].1.end = end;
            }
        }
        places
    }

    fn letter_spans(&self) -> Vec<Range<usize>> {
        let letters = |form: &str| form.chars().filter(|letter| !letter.is_whitespace()).count();
        let (mut spans, mut start) = (vec![0..0; self.words.len()], 0);
        for token in self.tokens() {
            // From the right, because an enclitic keeps its spelling where its host may lose a letter.
            let length = letters(token.form);
            let mut end = start + length;
            for index in token.words.clone().rev() {
                let own_start = end.saturating_sub(letters(&self.words[index].form)).max(start);
                spans[index] = if index == token.words.start { start } else { own_start }..end;
                end = own_start;
            }
            start += length;
        }
        spans
    }
}
