//! Takes a sentence's columns as binding.

use idl_pmcfg_core::{Contradiction, Kept};

use crate::annotation::{Annotation, BLANK, Row};

impl Row {
    /// Those of LEMMA, UPOS, FEATS, HEAD and DEPREL that are not `_`.
    pub fn kept(&self) -> Kept {
        let mut kept = Kept::default();
        let columns = [&self.lemma, &self.upos, &self.features, &self.relation];
        [kept.lemma, kept.upos, kept.features, kept.relation] = columns.map(|own| (own != BLANK).then(|| own.clone()));
        kept.head = self.head;
        kept
    }
}

impl Annotation {
    /// Puts these in each word's LEMMA, UPOS, FEATS, HEAD and DEPREL, and `_` in those that are open.
    pub fn set_kept(&mut self, kept: &[Kept]) {
        for (index, row) in self.words.iter_mut().enumerate() {
            let Kept { lemma, upos, features, head, relation, .. } = kept.get(index).cloned().unwrap_or_default();
            let columns = [lemma, upos, features, relation].map(|column| column.unwrap_or_else(|| BLANK.to_owned()));
            ([row.lemma, row.upos, row.features, row.relation], row.head) = (columns, head);
        }
    }

    /// If no tree has all its [kept](Row::kept) columns, the index of a word at fault and a message. That calls the
    /// sentence by its `sent_id`, or else by `number`.
    pub fn contradiction(&self, number: usize) -> Option<(usize, String)> {
        let Contradiction { word, cause, .. } = Kept::check(&Vec::from_iter(self.words.iter().map(Row::kept))).err()?;
        let name = self.comment("sent_id").map_or_else(|| number.to_string(), |id| format!("`{id}`"));
        Some((word, format!("in sentence {name}, word {} `{}` {cause}", word + 1, self.words[word].form)))
    }
}
