//! Names the words that a grammar does not know, with the known ones that are nearest.

use idl_pmcfg_core::{Meter, Parse};

use super::Context;
use crate::budget::Steps;
use crate::spelling::Nearest;
use crate::wording::alternatives;

/// Words past this number get no suggestions, as each is compared with the whole lexicon.
const MOST_CORRECTED: usize = 8;

pub(super) struct Typo {
    pub(super) token: usize,
    text: String,
    pub(super) nearest: Vec<String>,
    /// Whether the parser went on with a guess.
    pub(super) guessed: bool,
}

pub(super) struct Typos(pub(super) Vec<Typo>);

impl Typos {
    pub(super) fn find(context: &Context, parse: &Parse, meter: &mut Meter) -> Self {
        let (grammar, lexicon) = (context.parser.grammar(), context.parser.lexicon());
        let typo = |token: usize, guessed| Typo {
            token,
            text: parse.sentence().tokens()[token].text.clone(),
            nearest: Vec::new(),
            guessed,
        };
        let mut typos: Vec<Typo> = parse.unknown_tokens().iter().map(|&token| typo(token, false)).collect();
        typos.extend(parse.guessed_tokens().iter().map(|&token| typo(token, true)));
        typos.sort_by_key(|typo| typo.token);
        if typos.is_empty() {
            return Self(typos);
        }
        let key = |word: &str| lexicon.fold(word).to_lowercase();
        let mut searches: Vec<_> =
            typos.iter().take(MOST_CORRECTED).map(|typo| Nearest::to(&key(&typo.text))).collect();
        let mut offer = |word: &str| {
            let key = key(word);
            searches.iter_mut().for_each(|search| search.offer(&key, word));
        };
        grammar.words().filter(|(_, word)| !grammar.is_mark(word)).for_each(|(_, word)| offer(word));
        let entries = grammar.entries().filter(|(_, entry)| grammar[entry.function].guess.is_none());
        for (entry, _) in entries.take_while(|_| meter.step().is_ok()) {
            grammar.forms(entry).for_each(|(_, form)| form.split(' ').for_each(&mut offer));
        }
        typos.iter_mut().zip(searches).for_each(|(typo, search)| typo.nearest = search.finish());
        Self(typos)
    }

    pub(super) fn describe(&self) -> String {
        let line = |typo: &Typo| {
            let guessed = if typo.guessed { ", guessed from its ending" } else { "" };
            match &typo.nearest[..] {
                [] => format!("Unknown word: {}{guessed}.\n", typo.text),
                nearest => format!("Unknown word: {}{guessed}. Did you mean {}?\n", typo.text, alternatives(nearest)),
            }
        };
        self.0.iter().map(line).collect()
    }
}
