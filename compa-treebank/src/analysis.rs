//! Turns the parser's analysis into an annotation.

use idl_pmcfg_core::{Grammar, Sentence, Word};

use crate::annotation::{Annotation, BLANK, CITATION, Multiword, NO_SPACE, Row};

const CONFIDENCE: &str = "Conf=";
const GUESSED: &str = "Guessed=Yes";

impl Annotation {
    /// The analysis of a sentence of raw text, without comments. A token of several words is a multiword token.
    pub fn from_analysis(grammar: &Grammar, sentence: &Sentence, analysis: &[Word]) -> Self {
        let mut annotation = Self::default();
        for words in analysis.chunk_by(|left, right| left.token == right.token) {
            let start = annotation.words.len();
            annotation.words.extend(words.iter().map(|word| Row::from_word(grammar, word)));
            let Some(token) = sentence.tokens().get(words[0].token) else { continue };
            let spacing = if token.space_after { BLANK } else { NO_SPACE };
            if words.len() > 1 {
                let words = start..start + words.len();
                annotation.multiwords.push(Multiword { words, form: token.text.clone(), misc: spacing.to_owned() });
            } else {
                let row = &mut annotation.words[start];
                row.misc = joined(row.misc.split('|').chain([spacing]));
            }
        }
        annotation
    }

    /// Puts each word's citation, if it has one, in its MISC.
    pub fn cite<'c>(&mut self, citations: impl IntoIterator<Item = Option<&'c str>>) {
        for (row, citation) in self.words.iter_mut().zip(citations).filter(|(_, citation)| citation.is_some()) {
            row.set_misc(CITATION, citation);
        }
    }

    /// Puts in each word's MISC the probability that its arc is right, or takes an older one away.
    pub fn set_confidence(&mut self, confidences: impl IntoIterator<Item = Option<f64>>) {
        for (row, confidence) in self.words.iter_mut().zip(confidences) {
            if confidence.is_some() || row.misc.contains(CONFIDENCE) {
                row.set_misc(CONFIDENCE, confidence.map(|confidence| format!("{confidence:.2}")).as_deref());
            }
        }
    }

    /// Takes heads, relations, lemmas and tags from an analysis of these very words. With `keep_tags`, lemmas and tags
    /// only fill empty columns.
    pub fn adopt(&mut self, grammar: &Grammar, analysis: &[Word], keep_tags: bool) {
        for (row, word) in self.words.iter_mut().zip(analysis) {
            let new = Row::from_word(grammar, word);
            if !keep_tags || row.lemma == BLANK {
                row.lemma = new.lemma;
            }
            if !keep_tags || row.features == BLANK && row.upos == BLANK {
                row.features = new.features;
            }
            if !keep_tags || row.upos == BLANK {
                row.upos = new.upos;
            }
            row.misc = joined(row.misc.split('|').filter(|item| *item != GUESSED).chain([&*new.misc]));
            (row.head, row.relation) = (new.head, new.relation);
        }
    }
}

impl Row {
    /// `key` ends in `=`.
    pub(crate) fn set_misc(&mut self, key: &str, value: Option<&str>) {
        let item = value.map(|value| format!("{key}{value}"));
        let mut items: Vec<_> = self.misc.split('|').filter(|old| !old.starts_with(key)).collect();
        item.iter().for_each(|item| items.insert(items.partition_point(|old| **old < **item), item));
        self.misc = joined(items.into_iter());
    }

    /// A word with the lemma and tags that are kept, or else that the grammar gives it. Without any, it is its own lemma
    /// and an `X`.
    pub fn from_word(grammar: &Grammar, word: &Word) -> Self {
        let reading = word.reading.as_ref();
        let tags = reading.map(|reading| reading.tags(grammar)).unwrap_or_default();
        let lemma = reading.map(|reading| reading.lemma(grammar)).filter(|lemma| !lemma.is_empty());
        let features: Vec<_> = tags.features.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let kept = word.kept.as_deref().cloned().unwrap_or_default();
        let lemma = kept.lemma.or(lemma.map(|lemma| without_hyphen(&lemma).to_owned()));
        Self {
            form: word.form.clone(),
            lemma: lemma.unwrap_or_else(|| word.form.clone()),
            upos: kept.upos.or(tags.upos).unwrap_or_else(|| if word.is_punctuation { "PUNCT" } else { "X" }.to_owned()),
            xpos: BLANK.to_owned(),
            features: kept.features.unwrap_or_else(|| joined(features.iter().map(String::as_str))),
            head: Some(word.head.map_or(0, |head| head + 1)),
            relation: word.relation.clone(),
            misc: if reading.is_some_and(|reading| reading.is_guess(grammar)) { GUESSED } else { BLANK }.to_owned(),
        }
    }
}

/// A lexicon writes an enclitic as "-que", and a treebank as "que".
fn without_hyphen(lemma: &str) -> &str {
    lemma.strip_prefix('-').filter(|rest| rest.starts_with(char::is_alphabetic)).unwrap_or(lemma)
}

fn joined<'i>(items: impl Iterator<Item = &'i str>) -> String {
    let items: Vec<_> = items.filter(|item| *item != BLANK).collect();
    if items.is_empty() { BLANK.to_owned() } else { items.join("|") }
}
