//! What a word is outside of any sentence, found as the parser would find it.

use super::enclitics::row_from;
use super::spelling::normalize;
use super::splitter::{Match, Part, Piece, Splitter};
use super::{Cut, Lexicon, Reading};

/// One way to take a word, or a few words that make one form.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Analysis {
    /// What it is without its enclitics. A word that stands in a rule has no reading.
    pub reading: Option<Reading>,
    /// The enclitics that were taken off, in order, as the grammar's flag spells them. Words that may be glued to it
    /// count as such.
    pub enclitics: Vec<String>,
    /// Whether the reading's form has other words besides.
    pub is_part: bool,
    /// Whether it was found under another spelling.
    pub is_respelt: bool,
}

/// The pieces that a token may start with, each with the enclitics that then follow.
type Hosts = Vec<(Piece, Vec<String>)>;

impl Lexicon<'_> {
    /// The analyses of a form of one or several words, each of which may have enclitics. A word that is no form by
    /// itself gets the longer forms that it is a part of and, with `guess`, the guesses. The field `lemma` is no form.
    /// Where a grammar glues words, one that is no form is first cut into those.
    pub fn analyses(&self, form: &str, guess: bool) -> Vec<Analysis> {
        let is_form = |analysis: &Analysis| {
            !analysis.is_part && analysis.reading.as_ref().is_none_or(|reading| !reading.is_guess(self.grammar))
        };
        let uncut = self.analyses_by(Splitter::new(self, guess, true), form);
        if self.longest_glued.is_none() || uncut.iter().any(is_form) {
            return uncut;
        }
        let mut splitter = Splitter::new(self, false, true);
        splitter.unglues = true;
        Some(self.analyses_by(splitter, form)).filter(|cut| cut.iter().any(is_form)).unwrap_or(uncut)
    }

    fn analyses_by(&self, mut splitter: Splitter, form: &str) -> Vec<Analysis> {
        let form = normalize(form);
        let words: Vec<_> = form.split_whitespace().map(|word| self.hosts(word, &mut splitter)).collect();
        let Some((first, later)) = words.split_first() else { return Vec::new() };
        let (mut whole, mut parts) = (Vec::new(), Vec::new());
        for (host, enclitics) in first {
            let analysis =
                |reading, is_part| Analysis { reading, enclitics: enclitics.clone(), is_part, is_respelt: false };
            whole.extend((later.is_empty() && !self.rule_words(&host.key).is_empty()).then(|| analysis(None, false)));
            for &Match { ref reading, is_respelt, .. } in &host.matches {
                match self.spare_enclitics(&self.later_words(reading), enclitics, later) {
                    Some(enclitics) => {
                        whole.push(Analysis { is_respelt, enclitics, ..analysis(Some(reading.clone()), false) });
                    }
                    _ if later.is_empty() && !is_respelt => parts.push(analysis(Some(reading.clone()), true)),
                    _ => {}
                }
            }
        }
        let is_guess = |analysis: &Analysis| analysis.reading.as_ref().is_some_and(|own| own.is_guess(self.grammar));
        let spaced = form.split_whitespace().collect::<Vec<_>>().join(" ");
        for analysis in self.before_enclitics(&spaced, false, |host| self.written_as(host).collect()) {
            if !whole.contains(&analysis) {
                whole.retain(|other| !is_guess(other));
                whole.push(analysis);
            }
        }
        if later.is_empty() && whole.iter().all(is_guess) {
            parts.extend(self.before_enclitics(&spaced, true, |host| self.continuations(host).collect()));
            parts.append(&mut whole);
            whole = parts;
        }
        let cell = |analysis: &Analysis| analysis.reading.as_ref().map(|reading| (reading.entry, reading.field));
        whole.retain(|analysis| cell(analysis).is_none_or(|(entry, field)| !self.grammar.is_lemma_field(entry, field)));
        whole.sort_by_key(|analysis| analysis.is_respelt);
        whole.dedup_by(|a, b| cell(a) == cell(b) && a.enclitics == b.enclitics && !is_guess(a));
        whole
    }

    /// If the first token's enclitics and the later tokens spell a form's `wanted` words, the enclitics that are left.
    fn spare_enclitics(&self, wanted: &[String], first: &[String], later: &[Hosts]) -> Option<Vec<String>> {
        let (mut wanted, mut later, mut enclitics, mut spare) =
            (wanted.iter().peekable(), later.iter(), first, Vec::new());
        loop {
            let is_spare =
                |name: &&String| wanted.next_if(|key| key.strip_prefix('-') == Some(&self.fold(name))).is_none();
            spare.extend(enclitics.iter().filter(is_spare).cloned());
            match (wanted.next(), later.next()) {
                (Some(key), Some(hosts)) => enclitics = &hosts.iter().find(|host| host.0.key == *key)?.1,
                (None, None) => return Some(spare),
                _ => return None,
            }
        }
    }

    fn hosts(&self, token: &str, splitter: &mut Splitter) -> Hosts {
        let enclitics = self.enclitics_of(token);
        let (hosts, later): (Vec<_>, Vec<_>) =
            splitter.divide(token).pieces.into_iter().partition(|piece| matches!(piece.part, Part::Whole | Part::Host));
        let names = |host: &Piece| match host.restored {
            Some(_) => Vec::from_iter(
                later.iter().find(|next| next.bytes.start == host.bytes.end).and_then(|next| next.restored.clone()),
            ),
            None => {
                let (mut names, mut end) = (Vec::new(), host.end());
                while let Some(glued) = later.iter().find(|next| next.part == Part::Glued && next.start() == end) {
                    names.push(Cut::text(token, end..glued.end()).into_owned());
                    end = glued.end();
                }
                names.extend(row_from(end.byte, &enclitics).map(|enclitic| enclitic.name.to_owned()));
                names
            }
        };
        hosts.into_iter().map(|host| (names(&host), host)).map(|(names, host)| (host, names)).collect()
    }

    /// The readings that `read` has for a token, with or without enclitics.
    fn before_enclitics(&self, token: &str, is_part: bool, read: impl Fn(&str) -> Vec<Reading>) -> Vec<Analysis> {
        let enclitics = self.enclitics_of(token);
        let mut analyses = Vec::new();
        for end in [token.len()].into_iter().chain(enclitics.iter().map(|enclitic| enclitic.bytes.start)) {
            analyses.extend(read(&token[..end]).into_iter().map(|reading| Analysis {
                reading: Some(reading),
                enclitics: row_from(end, &enclitics).map(|enclitic| enclitic.name.to_owned()).collect(),
                is_part,
                is_respelt: false,
            }));
        }
        analyses
    }
}
