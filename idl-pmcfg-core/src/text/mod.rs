//! From raw text to the words of a grammar: spelling, tokens, look-up and enclitics.

mod analysis;
mod enclitics;
mod evidence;
mod form_index;
mod glued;
mod guess;
mod kept;
mod keys;
pub(crate) mod lattice;
mod lexicon;
mod literals;
mod reading;
mod respelling;
mod seams;
mod sentence;
mod spelling;
mod splitter;

pub use analysis::Analysis;
pub(crate) use glued::Cut;
pub(crate) use kept::without_subtype;
pub use kept::{Contradiction, Kept};
pub use lattice::MAX_SENTENCE_WORDS;
pub use lexicon::Lexicon;
pub use reading::{Reading, Tags};
pub use sentence::{Sentence, Token};
pub(crate) use spelling::is_capitalised;
pub(crate) use splitter::Part;
