//! What the marks of a grammar ask of the places between a sentence's words.

use unicode_normalization::char::is_combining_mark;

use super::lattice::Lattice;
use super::spelling::{fold, normalize};
use super::{Cut, Sentence};
use crate::grammar::{Grammar, marks};

/// The most letters of a word that the prefixes of `pre` are compared with.
const LONGEST_PREFIX: usize = 64;

/// The place just before a position.
pub(crate) struct Seam {
    /// Whether white space parts it from the position before.
    pub(crate) is_spaced: bool,
    /// Whether the position is punctuation that the grammar names.
    pub(crate) is_mark: bool,
    /// What is written from here to the end of the token.
    pub(crate) ahead: String,
}

impl Lattice {
    pub(super) fn find_seams(&self, sentence: &Sentence) -> Vec<Seam> {
        let mut previous = None;
        let seam = |position: usize| {
            let span = &self.spans_at(position)[0];
            let (token, since) = (&sentence.tokens[span.token], previous.replace(span.token).unwrap_or(span.token));
            Seam {
                // Treebanks and taggers write the parts of a word apart.
                is_spaced: !sentence.given && sentence.tokens[since..span.token].iter().any(|token| token.space_after),
                is_mark: token.is_punctuation,
                ahead: Cut::text(&token.text, span.start()..Cut::at(token.text.len()))
                    .chars()
                    .take(LONGEST_PREFIX)
                    .collect(),
            }
        };
        (0..self.len).map(seam).collect()
    }

    /// Whether a position is punctuation that the grammar names. It is no word of a tree.
    #[inline]
    pub(crate) fn is_mark(&self, position: usize) -> bool {
        self.seams.get(position).is_some_and(|seam| seam.is_mark)
    }
}

impl Grammar {
    /// Whether the condition of a case of `pre` holds before a word, or at the end of the sentence.
    #[doc(hidden)]
    pub fn may_precede(&self, condition: &str, next: Option<&str>) -> bool {
        // Brackets would fold to nothing, which starts every word.
        let key = |text: &str| Some(fold(self.settings(), &normalize(text)).into_owned()).filter(|key| !key.is_empty());
        let next = next.map(|next| key(next).unwrap_or_else(|| next.to_owned()));
        let starts = |prefix: &str| {
            let rest = next.as_ref().and_then(|next| next.strip_prefix(key(prefix).as_deref().unwrap_or(prefix)));
            rest.is_some_and(|rest| !rest.starts_with(is_combining_mark))
        };
        marks::allows(condition, starts)
    }
}
