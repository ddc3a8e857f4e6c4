//! From raw text to the words of a grammar: spelling, tokens, look-up and enclitics.

mod form_index;
pub(crate) mod lattice;
mod lexicon;
mod reading;
mod sentence;
mod spelling;

pub use lattice::MAX_SENTENCE_WORDS;
pub use lexicon::Lexicon;
pub use reading::{Reading, Tags};
pub use sentence::{Sentence, Token};
