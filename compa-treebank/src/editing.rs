//! What an editor does to a sentence, which must leave all else in it as it is.

use std::ops::Range;

use crate::annotation::{Annotation, BLANK, CITATION, Multiword, NO_SPACE, Row};

impl Row {
    /// The value of `key=value` in MISC. `key` ends in `=`.
    pub fn misc_value(&self, key: &str) -> Option<&str> {
        self.misc.split('|').find_map(|item| item.strip_prefix(key))
    }
}

impl Annotation {
    /// Sets an item of a word's MISC, or with `None` removes it. `key` ends in `=`.
    pub fn set_misc(&mut self, word: usize, key: &str, value: Option<&str>) {
        if let Some(row) = self.words.get_mut(word).filter(|row| row.misc_value(key) != value) {
            row.set_misc(key, value);
        }
    }

    /// Whether it has a `newpar` comment.
    pub fn starts_paragraph(&self) -> bool {
        self.comments.iter().any(|line| opens(line, "newpar"))
    }

    /// Gives it a `newpar` comment.
    pub fn start_paragraph(&mut self) {
        if !self.starts_paragraph() {
            let place = self.comments.iter().position(|line| opens(line, "newdoc")).map_or(0, |newdoc| newdoc + 1);
            self.comments.insert(place, "# newpar".to_owned());
        }
    }

    /// The indices of the words of the token that holds a word, and its form.
    pub fn token_of(&self, word: usize) -> Option<(Range<usize>, &str)> {
        self.tokens().find(|token| token.words.contains(&word)).map(|token| (token.words, token.form))
    }

    /// Divides the token that holds a word into other words, with empty columns. What hung on any of its words hangs on
    /// the first. It says whether it could: the numbers in an enhanced graph would no longer be true.
    pub fn divide(&mut self, word: usize, forms: &[String]) -> bool {
        let token = self.tokens().find(|token| token.words.contains(&word));
        let Some(token) = token.filter(|_| !forms.is_empty() && self.extras.is_empty()) else { return false };
        let (old, form, has_space) = (token.words.clone(), token.form.to_owned(), token.has_space_after());
        let (new, mut first) = (old.start..old.start + forms.len(), self.words[old.start].clone());
        let moved = |place: usize| if place < old.end { place.min(old.start) } else { place - old.end + new.end };
        first.set_misc("SpaceAfter=", (!has_space && forms.len() == 1).then_some("No"));
        let later = first.citation().map_or(BLANK.to_owned(), |citation| format!("{CITATION}{citation}"));
        let rows = forms.iter().enumerate().map(|(index, form)| {
            let [lemma, upos, xpos, features, relation] = [BLANK; 5].map(str::to_owned);
            let misc = if index == 0 { first.misc.clone() } else { later.clone() };
            Row { form: form.clone(), lemma, upos, xpos, features, head: None, relation, misc }
        });
        self.words.splice(old.clone(), rows);
        for head in self.words.iter_mut().filter_map(|row| row.head.as_mut()).filter(|head| **head > 0) {
            *head = moved(*head - 1) + 1;
        }
        let place = self.multiwords.partition_point(|token| token.words.start < old.start);
        let misc = if old.len() > 1 { Some(self.multiwords.remove(place).misc) } else { None };
        for Multiword { words, .. } in &mut self.multiwords[place..] {
            *words = moved(words.start)..moved(words.end);
        }
        if forms.len() > 1 {
            let misc = misc.unwrap_or_else(|| if has_space { BLANK } else { NO_SPACE }.to_owned());
            self.multiwords.insert(place, Multiword { words: new, form, misc });
        }
        true
    }
}

fn opens(comment: &str, key: &str) -> bool {
    comment.trim_start_matches('#').split_whitespace().next() == Some(key)
}
