//! What a grammar knows of a word, as far as it helps to tell labels and the ends of sentences.

use idl_pmcfg_core::grammar::Settings;
use idl_pmcfg_core::{Grammar, Lexicon};

/// No word that is worth looking up has more bytes.
const LONGEST_WORD: usize = 100;

#[derive(Clone, Copy)]
pub(crate) struct Vocabulary<'p> {
    pub(crate) grammar: &'p Grammar,
    pub(crate) lexicon: &'p Lexicon<'p>,
}

/// A word has a trait if any of its readings has it.
#[derive(Clone, Copy, Default)]
pub(super) struct Traits {
    pub(super) letters: usize,
    pub(super) is_capitalised: bool,
    pub(super) has_small_letters: bool,
    pub(super) is_known: bool,
    pub(super) is_abbreviation: bool,
    /// The lexicon writes it with a capital.
    pub(super) is_name: bool,
    is_proper_noun: bool,
    /// It is a plural that the lexicon also abbreviates, as it does the fixed days of a month.
    pub(super) is_day: bool,
    pub(super) is_finite: bool,
    /// It is a noun or an adjective in the plural, or is unknown.
    pub(super) can_be_counted: bool,
    /// It is a pronoun, a particle or the like, and no noun or adjective.
    pub(super) is_function_word: bool,
}

impl Traits {
    /// Whether only the start of a sentence explains its capital.
    pub(super) fn opens_sentence(self) -> bool {
        self.is_capitalised && self.has_small_letters && self.is_known && !self.is_name && !self.is_abbreviation
    }

    /// Whether it is an abbreviation that may follow the number of a day, and no initial.
    pub(super) fn can_end_date(self) -> bool {
        self.is_abbreviation && (self.letters > 2 || self.letters == 2 && !self.is_proper_noun)
    }
}

impl<'p> Vocabulary<'p> {
    pub(super) fn settings(self) -> &'p Settings {
        self.grammar.settings()
    }

    /// The traits of the first word in a stretch of text without spaces.
    pub(super) fn traits(self, chunk: &str) -> Traits {
        let sentence = self.lexicon.tokenize(&chunk[..chunk.floor_char_boundary(LONGEST_WORD)]);
        let word = sentence.tokens().iter().find(|token| !token.is_punctuation).map_or("", |token| &token.text);
        let mut traits = Traits {
            letters: word.chars().filter(|letter| letter.is_alphabetic()).count(),
            is_capitalised: is_capitalised(word),
            has_small_letters: word.contains(char::is_lowercase),
            is_abbreviation: word.ends_with('.') && !self.lexicon.ends_sentence("", word),
            ..Traits::default()
        };
        let (mut is_nominal, mut is_subject) = (false, false);
        for analysis in self.lexicon.analyses(word, false).into_iter().filter(|analysis| !analysis.is_respelt) {
            traits.is_known = true;
            let Some(reading) = analysis.reading else { continue };
            let tags = reading.tags(self.grammar);
            traits.is_name |= is_capitalised(&reading.form(self.grammar));
            is_subject |= tags.feature("Case").is_none_or(|case| case == "Nom");
            traits.is_proper_noun |= tags.upos.as_deref() == Some("PROPN");
            let is_abbreviated = || self.grammar.forms_of(reading.entry, reading.field).any(|form| form.ends_with('.'));
            traits.is_day |=
                tags.feature("Number") == Some("Plur") && tags.feature("Case") != Some("Nom") && is_abbreviated();
            traits.is_finite |= tags.feature("Mood").is_some();
            match tags.upos.as_deref() {
                Some("NOUN" | "PROPN" | "ADJ") => {
                    is_nominal = true;
                    traits.can_be_counted |= tags.feature("Number") != Some("Sing");
                }
                Some("ADP" | "ADV" | "AUX" | "CCONJ" | "DET" | "INTJ" | "PART" | "PRON" | "SCONJ") => {
                    traits.is_function_word = true;
                }
                _ => {}
            }
        }
        traits.is_function_word &= !is_nominal && !traits.is_name;
        // A lexicon seldom has the plural of a name, which then looks like one of its other cases.
        traits.can_be_counted |= !traits.is_known && traits.letters > 0 || traits.is_name && !is_subject;
        traits
    }

    /// Whether something that looks like markup is a word of the grammar, brackets and all.
    pub(super) fn has_tag(self, tag: &str) -> bool {
        !self.settings().word_brackets.contains('<') && self.lexicon.knows(tag)
    }

    /// Whether a word is in one of the grammar's lists, whatever its case and the marks around it.
    pub(super) fn is_among(self, chunk: &str, words: &[String]) -> bool {
        let key = |word: &str| self.lexicon.fold(&bare(word).to_lowercase()).into_owned();
        let own = key(chunk);
        words.iter().any(|word| key(word) == own)
    }
}

/// Without the marks at its two ends.
pub(super) fn bare(chunk: &str) -> &str {
    chunk.trim_matches(|sign: char| !sign.is_alphanumeric())
}

pub(super) fn is_capitalised(chunk: &str) -> bool {
    bare(chunk).starts_with(char::is_uppercase)
}

pub(super) fn starts_small(chunk: &str) -> bool {
    bare(chunk).starts_with(char::is_lowercase)
}
