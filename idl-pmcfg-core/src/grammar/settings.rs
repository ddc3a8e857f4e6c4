//! What a grammar's `flags` declare.

use std::borrow::Cow;

use super::CategoryId;

/// What a grammar's `flags` declare. The default splits a sentence at white space and matches its words exactly.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Settings {
    /// The start category, if it is not the one named `S`.
    pub start: Option<CategoryId>,
    /// Whether capitals match small letters.
    pub ignore_case: bool,
    /// Whether macrons, diaereses and other combining marks are passed over.
    pub ignore_marks: bool,
    /// Letters, each with the spelling that it counts as.
    pub same_letters: Vec<(char, String)>,
    /// The characters that are split off words and passed over, unless a rule names them.
    pub punctuation: String,
    /// The characters that end a sentence in running text.
    pub sentence_ends: String,
    /// Endings that may be words of their own, which the lexicon writes with a leading hyphen.
    pub enclitics: Vec<String>,
    /// The search that the grammar asks for.
    pub search: Search,
    /// The bytes of a trained ranking model.
    pub model: Option<Vec<u8>>,
    /// The category of a sentence of several clauses. Its rules take only whole clauses as their arguments.
    pub period: Option<CategoryId>,
    /// The marks that end one of those clauses.
    pub clause_ends: String,
    /// The characters that part words as a space does.
    pub spaces: String,
    /// Pairs of an opening and a closing bracket. Inside a word they are a part of it, and look-up passes over them.
    pub word_brackets: String,
    /// Whether soft hyphens, zero-width spaces and the like are dropped.
    pub ignore_invisible: bool,
    /// The ways in which two words are written as one with letters lost.
    pub contractions: Vec<Contraction>,
    /// Other spellings, each with the lexicon's. `^` and `$` tie the first to the start and to the end of a word.
    pub respellings: Vec<(String, String)>,
    /// The same, for the spellings that are tried only on a word that has no reading as it stands.
    pub rare_respellings: Vec<(String, String)>,
    /// Letters of a text, each with the spelling in the lexicon that it speaks for.
    pub evidence: Vec<(char, String)>,
    /// Signs that the lexicon writes after a letter for the sake of `evidence`, and that are no part of a form.
    pub unprinted: String,
    /// Whether dependency trees are mended where they break the rules of Universal Dependencies.
    pub universal_dependencies: bool,
    /// The shapes of the labels that may stand anywhere in running text, such as `[1]`.
    pub labels: Vec<String>,
    /// The shapes of the numbers that are labels only where they count nothing, such as `1` and `I.`.
    pub section_numbers: Vec<String>,
    /// The words that make a label with the number after them, such as `Caput`.
    pub section_words: Vec<String>,
    /// The shapes of speakers' names, such as `AA.`.
    pub speakers: Vec<String>,
    /// Phrases that mark the links around the text of a saved web page.
    pub navigation: Vec<String>,
    /// The characters that break a word at the end of a line.
    pub hyphens: String,
    /// Whether the words around a possible end of a sentence decide if it is one.
    pub ends_by_context: bool,
    /// The words with which a sentence goes on after a quotation.
    pub speech_words: Vec<String>,
    /// The names and wordings of the `terms` that describe words to people. A later one is tried first.
    pub terms: Vec<(String, String)>,
    /// The same for what a word does, by the name of its relation.
    pub relations: Vec<(String, String)>,
    /// The [marks](super::marks) and the punctuation that rules and forms name, sorted. No flag sets it.
    pub(crate) marks: Vec<String>,
}

impl Settings {
    pub(crate) fn printed<'t>(&self, form: &'t str) -> Cow<'t, str> {
        let is_unprinted = |sign: char| self.unprinted.contains(sign);
        if !self.unprinted.is_empty() && form.contains(is_unprinted) {
            form.replace(is_unprinted, "").into()
        } else {
            form.into()
        }
    }
}

/// Two words that are written as one, as *scis ne* is in *scin*.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contraction {
    /// The end of the token: `n`.
    pub written: String,
    /// What the first word has lost: `s`.
    pub lost: String,
    /// The second word: `ne`.
    pub word: String,
}

impl Contraction {
    /// A token that ends in `written` may be a word that ends in `lost`, and then `word`.
    pub fn new(written: impl Into<String>, lost: impl Into<String>, word: impl Into<String>) -> Self {
        Self { written: written.into(), lost: lost.into(), word: word.into() }
    }
}

/// How thoroughly the parser searches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Search {
    /// Finds every parse, in time that may be exponential.
    #[default]
    Exact,
    /// Keeps only the most promising phrases.
    Pruned,
}
