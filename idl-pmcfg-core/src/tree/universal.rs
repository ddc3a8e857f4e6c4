//! Makes a tree obey the rules that Universal Dependencies sets for all languages.
//!
//! A grammar's rules cannot see all that those forbid, and the arcs that join fragments come from no rule at all. So the
//! tree is mended from the root down, with the least change: a dependent of a function word moves up to that word's head,
//! and a relation that is not allowed gives way to the plainest that is. A kept head or relation stays as it is.

use super::Word;
use super::kept::has_kept_head;
use crate::grammar::Grammar;
use crate::text::Tags;

const NOMINALS: [&str; 3] = ["NOUN", "PROPN", "PRON"];

/// Punctuation is attached afterwards.
pub(super) fn mend(words: &mut [Word], grammar: &Grammar) {
    let tags = |word: &Word| {
        let mut tags = word.reading.as_ref().map(|reading| reading.tags(grammar)).unwrap_or_default();
        tags.upos = word.kept.as_ref().and_then(|kept| kept.upos.clone()).or(tags.upos);
        tags
    };
    Mender { tags: words.iter().map(tags).collect(), words }.run();
}

struct Mender<'w> {
    words: &'w mut [Word],
    tags: Vec<Tags>,
}

impl Mender<'_> {
    fn run(&mut self) {
        let mut children = vec![Vec::new(); self.words.len()];
        let mut due = Vec::new();
        for (index, word) in self.words.iter().enumerate().filter(|(_, word)| !word.is_punctuation) {
            word.head.map_or(&mut due, |head| &mut children[head]).push(index);
        }
        let mut mended = vec![Vec::new(); self.words.len()];
        while let Some(word) = due.pop() {
            due.append(&mut children[word]);
            let Some(mut head) = self.words[word].head else { continue };
            loop {
                if !self.fits(word, head) {
                    self.relabel(word, self.plainest(word, head));
                }
                match self.words[head].head {
                    Some(above) if !self.may_govern(head, word) && !has_kept_head(self.words, word) => head = above,
                    _ => break,
                }
            }
            if self.words[word].head.replace(head) != Some(head) {
                self.words[word].described_by.clear();
            }
            mended[head].push(word);
        }
        for (head, dependents) in mended.iter().enumerate() {
            self.keep_nearest(head, dependents, &["nsubj", "csubj"]);
            self.keep_nearest(head, dependents, &["obj"]);
            self.mend_obliques(head, dependents);
        }
    }

    /// What a rule says of a word holds only for the rule's own arc.
    fn relabel(&mut self, word: usize, relation: &str) {
        if self.words[word].has_kept_relation() {
            return;
        }
        self.words[word].relation = relation.to_owned();
        self.words[word].described_by.clear();
    }

    fn relation(&self, word: usize) -> &str {
        self.words[word].relation.split(':').next().unwrap_or("")
    }

    fn is(&self, word: usize, parts_of_speech: &[&str]) -> bool {
        parts_of_speech.contains(&self.tags[word].upos.as_deref().unwrap_or("X"))
    }

    /// Whether a word's relation goes with its part of speech and its side of the head.
    fn fits(&self, word: usize, head: usize) -> bool {
        let is = |parts_of_speech: &[&str]| self.is(word, parts_of_speech);
        match self.relation(word) {
            "det" => is(&["DET", "PRON"]),
            "nummod" => is(&["NUM", "NOUN", "SYM"]),
            "advmod" => is(&["ADV", "ADJ", "CCONJ", "DET", "PART", "SYM"]),
            "expl" => is(&["PRON", "DET", "PART"]),
            "aux" | "cop" => is(&["AUX"]),
            "case" => !is(&["PROPN", "ADJ", "PRON", "DET", "NUM", "AUX"]),
            "mark" => !is(&["NOUN", "PROPN", "ADJ", "PRON", "DET", "NUM", "AUX", "INTJ"]),
            "cc" => !is(&["NOUN", "PROPN", "ADJ", "PRON", "DET", "NUM", "VERB", "AUX", "INTJ"]),
            "fixed" => head < word && !is(&["PROPN"]) && !self.is(head, &["PROPN"]),
            "conj" | "flat" | "appos" => head < word,
            "punct" | "root" | "goeswith" => false,
            _ => true,
        }
    }

    /// The relation that a word has by its part of speech alone.
    fn plainest(&self, word: usize, head: usize) -> &'static str {
        let is_attribute = self.is(head, &NOMINALS);
        match self.tags[word].upos.as_deref().unwrap_or("X") {
            _ if self.relation(word) == "fixed" && head < word => "flat",
            "VERB" | "AUX" if self.relation(word) == "conj" => "parataxis",
            "VERB" | "AUX" if is_attribute => "acl",
            "VERB" | "AUX" => "advcl",
            "ADJ" if is_attribute => "amod",
            "DET" if is_attribute => "det",
            "NUM" if is_attribute => "nummod",
            "NOUN" | "PROPN" | "PRON" if is_attribute => "nmod",
            "NOUN" | "PROPN" | "PRON" | "ADJ" | "DET" | "NUM" => "obl",
            "ADV" | "PART" => "advmod",
            "ADP" => "case",
            "SCONJ" => "mark",
            "CCONJ" => "cc",
            "INTJ" => "discourse",
            _ => "dep",
        }
    }

    /// A function word takes few kinds of dependent.
    fn may_govern(&self, head: usize, word: usize) -> bool {
        let has = |relations: &[&str]| relations.contains(&self.relation(word));
        let negates =
            has(&["advmod"]) && self.is(word, &["PART", "ADV"]) && self.tags[word].feature("Polarity") == Some("Neg");
        let is_possessive = self.tags[head].feature("Poss") == Some("Yes");
        negates
            || has(&["conj", "reparandum"])
            || match self.relation(head) {
                "mark" | "case" | "clf" => has(&["advmod", "obl", "fixed", "cc"]),
                "aux" | "cop" => has(&["fixed", "cc"]),
                "det" if has(&["appos", "acl", "nmod"]) => is_possessive,
                "det" => has(&[
                    "det",
                    "case",
                    "advmod",
                    "obl",
                    "clf",
                    "fixed",
                    "flat",
                    "compound",
                    "discourse",
                    "parataxis",
                    "cc",
                ]),
                "cc" => has(&["fixed"]),
                "fixed" => false,
                _ => true,
            }
    }

    /// A head has one subject and one object. Nothing is known of any other but that it depends on the head.
    fn keep_nearest(&mut self, head: usize, dependents: &[usize], relations: &[&str]) {
        let is_rival =
            |&word: &usize| relations.contains(&self.relation(word)) && !self.words[word].relation.ends_with(":outer");
        let mut rivals: Vec<usize> = dependents.iter().copied().filter(is_rival).collect();
        rivals.sort_by_key(|&word| {
            (!self.words[word].has_kept_relation(), self.is_unfit_subject(word, head), word.abs_diff(head), word)
        });
        rivals.into_iter().skip(1).for_each(|word| self.relabel(word, "dep"));
    }

    /// Joined fragments may have a plural subject of a singular verb.
    fn is_unfit_subject(&self, word: usize, head: usize) -> bool {
        let number = |word: usize| self.tags[word].feature("Number");
        self.relation(word) == "nsubj" && (number(word), number(head)) == (Some("Plur"), Some("Sing"))
    }

    /// A noun that heads no clause has no obliques.
    fn mend_obliques(&mut self, head: usize, dependents: &[usize]) {
        const OF_A_NOUN_PHRASE: [&str; 8] = ["nsubj", "obj", "iobj", "obl", "vocative", "dislocated", "expl", "nmod"];
        let is_clause = dependents.iter().any(|&word| ["cop", "nsubj", "csubj"].contains(&self.relation(word)));
        if self.is(head, &NOMINALS) && OF_A_NOUN_PHRASE.contains(&self.relation(head)) && !is_clause {
            for &word in dependents {
                if self.relation(word) == "obl" {
                    self.relabel(word, "nmod");
                }
            }
        }
    }
}
