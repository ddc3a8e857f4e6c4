//! The one place that decides which words a token may be.
//!
//! A token is a word as a whole, or a host with enclitics after it, and often either. A host counts if the grammar
//! knows it, or if a form of several words that began earlier is waiting for it. A token with no such reading is tried
//! as a contraction, then in other spellings, and only then guessed.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::enclitics::Enclitic;
use super::spelling::is_capitalised;
use super::{Cut, Lexicon, Reading};

/// What each change of spelling costs a reading.
const RESPELLING_COST: f32 = 2.0;

/// Reads the tokens of one sentence, from left to right.
pub(super) struct Splitter<'l, 'g> {
    pub(super) lexicon: &'l Lexicon<'g>,
    guess: bool,
    /// Whether the caller chose the tokens. Treebanks and taggers write enclitics apart.
    given: bool,
    is_first: bool,
    /// Whether a token may be several words that a grammar glues.
    pub(super) unglues: bool,
    /// The later words of the forms that have begun, folded.
    awaited: FxHashSet<String>,
}

/// All that a token may be.
pub(super) struct Division {
    /// In the order of their starts, and the longest first.
    pub(super) pieces: Vec<Piece>,
    pub(super) standing: Standing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Standing {
    Known,
    /// Known only in another spelling.
    Respelt,
    Guessed,
    Unknown,
}

/// A part of a token that may be one word.
pub(super) struct Piece {
    pub(super) bytes: Range<usize>,
    /// Those of the [`Cut`]s at its start and its end.
    pub(super) shifts: [i8; 2],
    /// The folded spelling, which has a hyphen before an enclitic.
    pub(super) key: String,
    /// The word in full, if it is a part of a contraction.
    pub(super) restored: Option<String>,
    pub(super) part: Part,
    /// The readings whose form starts with it.
    pub(super) matches: Vec<Match>,
    /// Whether it has a reading, stands in a rule, or goes on with a form.
    pub(super) is_word: bool,
}

pub(super) struct Match {
    pub(super) reading: Reading,
    /// What its spelling takes from the score of a tree.
    pub(super) cost: f32,
    pub(super) is_respelt: bool,
}

/// Stored models depend on the order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    Whole,
    Host,
    Enclitic,
    /// A word that needs a joint between itself and the one before.
    Glued,
}

impl Piece {
    /// A token that is not looked up.
    pub(super) fn unread(token: &str) -> Self {
        let (bytes, part) = (0..token.len(), Part::Whole);
        Self { bytes, shifts: [0; 2], key: String::new(), restored: None, part, matches: Vec::new(), is_word: false }
    }

    /// Punctuation that the grammar names.
    pub(super) fn mark(token: &str) -> Self {
        Self { key: token.to_owned(), is_word: true, ..Self::unread(token) }
    }

    pub(super) fn start(&self) -> Cut {
        Cut { byte: self.bytes.start, shift: self.shifts[0] }
    }

    pub(super) fn end(&self) -> Cut {
        Cut { byte: self.bytes.end, shift: self.shifts[1] }
    }

    fn add(&mut self, lexicon: &Lexicon, word: &str, readings: Vec<Reading>) {
        let first = self.matches.len();
        self.matches.extend(readings.into_iter().map(|reading| Match { reading, cost: 0.0, is_respelt: false }));
        lexicon.weigh_by_letters(word, &mut self.matches[first..]);
        self.is_word |= !self.matches.is_empty();
    }

    fn respell(&mut self, lexicon: &Lexicon) {
        let (readings, changes) = lexicon.respell(&self.key, self.is_word);
        let cost = RESPELLING_COST * changes as f32;
        self.matches.extend(readings.into_iter().map(|reading| Match { reading, cost, is_respelt: true }));
        self.is_word |= !self.matches.is_empty();
    }
}

impl<'l, 'g> Splitter<'l, 'g> {
    pub(super) fn new(lexicon: &'l Lexicon<'g>, guess: bool, given: bool) -> Self {
        Self { lexicon, guess, given, is_first: true, unglues: false, awaited: FxHashSet::default() }
    }

    pub(super) fn divide(&mut self, token: &str) -> Division {
        let mut pieces = vec![self.with_literals(token, self.piece(token, 0..token.len(), Part::Whole))];
        let mut enclitics = Vec::new();
        // In raw text, only an enclitic that is no word of its own may stand apart.
        if (self.given || pieces[0].matches.is_empty()) && self.lexicon.enclitic_named(token).is_some() {
            pieces.push(self.piece(&format!("-{token}"), 0..token.len(), Part::Whole));
        } else {
            enclitics = self.lexicon.enclitics_of(token);
        }
        let host =
            |enclitic: &Enclitic| self.piece(&token[..enclitic.bytes.start], 0..enclitic.bytes.start, Part::Host);
        pieces.extend(enclitics.iter().map(host));
        let is_greedy = |host: &Piece| enclitics.iter().any(|one| one.is_greedy && one.bytes.start == host.bytes.end);
        let mut standing = self.widen(token, &mut pieces, &|piece| piece.part == Part::Whole || is_greedy(piece));
        pieces.retain(|piece| piece.is_word || piece.part == Part::Whole);
        if self.unglues {
            let ends = enclitics.iter().map(|enclitic| enclitic.bytes.start).chain([token.len()]);
            let glued = self.glued(token, ends.map(Cut::at).collect());
            standing = if glued.is_empty() { standing } else { Standing::Known };
            pieces.extend(glued);
        }
        enclitics.sort_by_key(|enclitic| enclitic.bytes.start);
        for Enclitic { bytes, .. } in enclitics {
            if pieces.iter().any(|earlier| earlier.end() == Cut::at(bytes.start) && earlier.restored.is_none()) {
                pieces.push(self.piece(&format!("-{}", &token[bytes.clone()]), bytes, Part::Enclitic));
            }
        }
        pieces.sort_by(|a, b| (a.start(), b.end()).cmp(&(b.start(), a.end())));
        pieces.dedup_by(|a, b| a.bytes == b.bytes && a.shifts == b.shifts && a.key == b.key);
        pieces.iter().for_each(|piece| self.await_later_words(piece));
        self.is_first = false;
        Division { pieces, standing }
    }

    pub(super) fn await_later_words(&mut self, piece: &Piece) {
        self.awaited.extend(piece.matches.iter().flat_map(|found| self.lexicon.later_words(&found.reading)));
    }

    /// Looks further for a token's words, until it has any. Only the pieces that are `likely` get that far.
    fn widen(&self, token: &str, pieces: &mut Vec<Piece>, likely: &dyn Fn(&Piece) -> bool) -> Standing {
        let has_word = |pieces: &[Piece]| pieces.iter().any(|piece| piece.is_word);
        if has_word(pieces) {
            pieces.iter_mut().filter(|piece| piece.is_word).for_each(|piece| piece.respell(self.lexicon));
            return Standing::Known;
        }
        pieces.retain(likely);
        let (plain, contracted) = (pieces.len(), self.contracted(token));
        let mut standing = Standing::Known;
        if contracted.is_empty() {
            pieces.iter_mut().for_each(|piece| piece.respell(self.lexicon));
            standing = Standing::Respelt;
        }
        pieces.extend(contracted);
        // A capital in the middle of a sentence is more likely to start a name than to hide another word.
        let may_be_name = !self.is_first && is_capitalised(token) && token.contains(char::is_lowercase);
        if self.guess && (may_be_name || !has_word(pieces)) {
            standing = if has_word(pieces) { Standing::Known } else { Standing::Guessed };
            for piece in &mut pieces[..plain] {
                let word = &token[piece.bytes.clone()];
                piece.add(self.lexicon, word, self.lexicon.guess(word));
            }
        }
        match has_word(pieces) {
            true => standing,
            // A later word of some form is out of place here, and yet no stranger.
            false if self.lexicon.continuations(token).next().is_some() => Standing::Known,
            false => Standing::Unknown,
        }
    }

    /// The two words of each contraction that a token may be.
    pub(super) fn contracted(&self, token: &str) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for contraction in &self.lexicon.grammar.settings().contractions {
            let Some(cut) = self.lexicon.start_of_ending(token, &contraction.written) else { continue };
            let hyphen = if self.lexicon.enclitic_named(&contraction.word).is_some() { "-" } else { "" };
            let host = [&token[..cut], &contraction.lost].concat();
            let first = self.piece(&host, 0..cut, Part::Host);
            let second = self.piece(&[hyphen, &contraction.word].concat(), cut..token.len(), Part::Enclitic);
            if first.is_word && second.is_word {
                pieces.push(Piece { restored: Some(host), ..first });
                pieces.push(Piece { restored: Some(contraction.word.clone()), ..second });
            }
        }
        pieces
    }

    /// Adds the literals that a piece of a token is.
    pub(super) fn with_literals(&self, token: &str, mut piece: Piece) -> Piece {
        if !self.lexicon.literals.is_empty() && piece.shifts == [0; 2] {
            piece.add(self.lexicon, &token[piece.bytes.clone()], self.lexicon.as_literals(token, piece.bytes.clone()));
        }
        piece
    }

    pub(super) fn piece(&self, word: &str, bytes: Range<usize>, part: Part) -> Piece {
        let key = self.lexicon.fold(word).into_owned();
        let is_word = !self.lexicon.rule_words(&key).is_empty() || self.awaited.contains(&key);
        let mut piece = Piece { bytes, shifts: [0; 2], key, restored: None, part, matches: Vec::new(), is_word };
        piece.add(self.lexicon, word, self.lexicon.starting_with(word));
        piece
    }
}
