//! Gives a tree its sentence's kept columns, with the least change that leaves it a tree.
//!
//! Arcs are put in one at a time. Where a word is to hang below itself, the nearest word that is free to move, from its
//! new head upwards, takes its old place. So there is one tree after each change, and no kept arc is undone.

use super::{Scene, Word};
use crate::text::Kept;

impl Word {
    pub(super) fn has_kept_relation(&self) -> bool {
        self.kept.as_ref().is_some_and(|kept| kept.relation.as_ref() == Some(&self.relation))
    }

    fn kept_governor(&self) -> Option<Option<usize>> {
        self.kept.as_ref()?.governor()
    }
}

pub(super) fn has_kept_head(words: &[Word], word: usize) -> bool {
    words[word].kept_governor() == Some(words[word].head.map(|head| words[head].token))
}

impl Scene<'_, '_> {
    /// Tells the words of any tree or fragment what is kept of them.
    pub(super) fn note_kept(self, words: &mut [Word]) {
        for word in words.iter_mut().filter(|word| word.bytes.start == 0) {
            let Some(kept) = self.sentence.kept.get(word.token).filter(|kept| ***kept != Kept::default()) else {
                continue;
            };
            word.is_overruled =
                kept.has_reading() && kept.likeness(self.grammar, &word.form, word.reading.as_ref()).is_contradicted();
            if kept.may_be_root() == word.head.is_none() && kept.allows_relation(&word.relation) {
                kept.relation.iter().for_each(|relation| word.relation.clone_from(relation));
            }
            word.kept = Some(kept.clone());
        }
    }

    /// `words` are the sentence's tokens. Without `with_marks`, punctuation is not in the tree yet. It says whether the
    /// tree was changed.
    pub(super) fn impose_kept(self, words: &mut [Word], with_marks: bool) -> bool {
        let is_in_tree: Vec<_> = words.iter().map(|word| with_marks || !word.is_punctuation).collect();
        let is_due =
            |word: &Word| is_in_tree[word.token] && word.kept_governor().flatten().is_none_or(|at| is_in_tree[at]);
        let due: Vec<_> = (0..words.len()).filter(|&word| words[word].kept.is_some() && is_due(&words[word])).collect();
        let mut is_fixed: Vec<_> =
            (0..words.len()).map(|word| is_due(&words[word]) && has_kept_head(words, word)).collect();
        let mut is_changed = false;
        for &index in &due {
            let word = &mut words[index];
            let misses_head = word.kept_governor().is_some() && !is_fixed[index];
            let misses_relation = word.kept.as_ref().is_some_and(|kept| !kept.allows_relation(&word.relation));
            // Rules do not see a mark, so they have no view on where it hangs.
            let is_free = word.is_punctuation && word.kept_governor() != Some(None);
            word.is_overruled |= (misses_head || misses_relation) && !is_free;
            if misses_head || misses_relation {
                word.described_by.clear();
                is_changed = true;
            }
        }
        let root = |words: &[Word]| (0..words.len()).find(|&word| is_in_tree[word] && words[word].head.is_none());
        for &word in &due {
            match words[word].kept_governor().filter(|_| !is_fixed[word]) {
                Some(Some(head)) => self.hang(words, word, head, &is_fixed),
                Some(None) => root(words).into_iter().for_each(|old| self.hand_over_root(words, old, word)),
                None => continue,
            }
            is_fixed[word] = true;
        }
        let may_be_root = |word: &Word| word.kept.as_ref().is_none_or(|kept| kept.may_be_root());
        if let Some(old) = root(words).filter(|&root| !may_be_root(&words[root]) && is_due(&words[root])) {
            let heirs = words.iter().filter(|word| is_in_tree[word.token] && may_be_root(word));
            if let Some(heir) = heirs.min_by_key(|word| (word.is_punctuation, word.head != Some(old))) {
                self.hand_over_root(words, old, heir.token);
            }
        }
        for word in due {
            let Word { kept, relation, .. } = &mut words[word];
            kept.iter().flat_map(|kept| &kept.relation).for_each(|kept| relation.clone_from(kept));
        }
        is_changed
    }

    fn hang(self, words: &mut [Word], word: usize, head: usize, is_fixed: &[bool]) {
        let path: Vec<_> = std::iter::successors(Some(head), |&above| words[above].head).collect();
        let below = &path[..path.iter().position(|&above| above == word).unwrap_or(0)];
        if let Some(&heir) = below.iter().find(|&&below| !is_fixed[below]) {
            (words[heir].head, words[heir].described_by) = (words[word].head, Vec::new());
            if words[heir].head.is_none() || !words[heir].is_punctuation {
                words[heir].relation = words[word].relation.clone();
            }
        }
        if words[word].head != Some(head) {
            self.move_to(words, word, head);
        }
    }

    fn hand_over_root(self, words: &mut [Word], old: usize, new: usize) {
        if old != new {
            (words[new].head, words[new].relation, words[new].described_by) = (None, "root".to_owned(), Vec::new());
            self.move_to(words, old, new);
        }
    }

    /// A network chooses the new relation. Otherwise the old one stays, if there is one.
    fn move_to(self, words: &mut [Word], word: usize, head: usize) {
        let likeliest = self.scores.filter(|scores| scores.are_sharp()).and_then(|scores| {
            let [head, word] = [head, word].map(|token| Some(scores.bare_head(self.lattice.start_of(token, 0)?)));
            Some(scores.relation_name(scores.best_relation(head?, word?).0))
        });
        let word = &mut words[word];
        let plainest = word.head.is_none().then_some(if word.is_punctuation { "punct" } else { "dep" });
        likeliest.or(plainest).into_iter().for_each(|relation| relation.clone_into(&mut word.relation));
        (word.head, word.described_by) = (Some(head), Vec::new());
    }
}

pub(super) fn trust_kept_arcs(words: &mut [Word]) {
    for word in 0..words.len() {
        if words[word].kept.as_ref().is_some_and(|kept| kept.has_arc()) && has_kept_head(words, word) {
            words[word].confidence = Some(1.0);
        }
    }
}
