//! A sentence as the network is given it.

use std::ops::Range;

/// The features of one reading.
pub const READING_FEATURES: usize = 10;
/// For so many of the first, a pair of words is told whether both may have the same.
pub(crate) const COMPARED: usize = 4;
/// Among those, the one that agreeing words share, and the one that words of a kind share.
pub(crate) const AGREEMENT: usize = 0;
pub(crate) const KIND: usize = 2;
/// A word's features start with those of the marks before and after it.
pub(crate) const MARKS: usize = 2;
/// Any more of one word's are passed over.
const MOST_FEATURES: usize = 512;

/// A hash of one fact about a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Feature(pub(crate) u32);

impl Feature {
    /// Stands for a fact that a word lacks.
    pub const NONE: Self = Self(0);

    /// A fact of which there are as many as there are words, such as a lemma. Training often hides these.
    pub fn lexical(hash: u32) -> Self {
        Self(hash | 1)
    }

    /// A fact that many words share, such as a case.
    pub fn grammatical(hash: u32) -> Self {
        Self(hash & !1)
    }

    /// The half of a word's vector that it adds to.
    pub(crate) fn half(self) -> usize {
        self.0 as usize & 1
    }
}

/// A sentence's words with their possible readings.
#[derive(Clone, Default)]
pub struct Text {
    pub(crate) words: Vec<Word>,
    pub(crate) features: Vec<Feature>,
    pub(crate) readings: Vec<Reading>,
}

#[derive(Clone)]
pub(crate) struct Word {
    /// Its marks, [`Feature::NONE`], its own features, and then those of its readings, each once.
    pub(crate) features: Range<usize>,
    /// How many of those are not its readings'.
    pub(crate) own: usize,
    pub(crate) readings: Range<usize>,
    pub(crate) follows_mark: bool,
}

#[derive(Clone)]
pub(crate) struct Reading {
    /// Indices into its word's features.
    pub(crate) features: [u16; READING_FEATURES],
    pub(crate) prior: f32,
}

impl Text {
    /// Adds a word, with the punctuation before and after it, which is `NONE` throughout a sentence that has none. Each
    /// reading comes with the logarithm of its weight.
    pub fn push(
        &mut self,
        marks: [Feature; MARKS],
        follows_mark: bool,
        own: &[Feature],
        readings: impl Iterator<Item = ([Feature; READING_FEATURES], f32)>,
    ) {
        let (first, first_reading) = (self.features.len(), self.readings.len());
        self.features.extend(marks.iter().chain(&[Feature::NONE]).chain(own));
        let own = self.features.len() - first;
        for (features, prior) in readings {
            let index = |feature| {
                let known = &self.features[first + MARKS..];
                let index = match known.iter().position(|&other| other == feature) {
                    Some(index) => index,
                    None if known.len() >= MOST_FEATURES => 0,
                    None => (known.len(), self.features.push(feature)).0,
                };
                (MARKS + index) as u16
            };
            self.readings.push(Reading { features: features.map(index), prior });
        }
        let (features, readings) = (first..self.features.len(), first_reading..self.readings.len());
        self.words.push(Word { features, own, readings, follows_mark });
    }

    pub(crate) fn append(&mut self, next: &Self) {
        let shift = |range: &Range<usize>, by: usize| range.start + by..range.end + by;
        self.words.extend(next.words.iter().enumerate().map(|(index, word)| Word {
            features: shift(&word.features, self.features.len()),
            readings: shift(&word.readings, self.readings.len()),
            follows_mark: word.follows_mark || index == 0,
            own: word.own,
        }));
        self.features.extend_from_slice(&next.features);
        self.readings.extend_from_slice(&next.readings);
    }

    /// Gives back spare room, for a text that is kept.
    pub fn shrink_to_fit(&mut self) {
        self.words.shrink_to_fit();
        self.features.shrink_to_fit();
        self.readings.shrink_to_fit();
    }
}
