//! Parses a sentence again, with some of its columns settled.

use compa_treebank::Annotation;
use idl_pmcfg_core::Kept;

use crate::error::{Error, Result};
use crate::{Input, Parser, Sentence};

impl Parser {
    /// Parses the words of a sentence to fit what is kept of each, in their order. Its own lemmas, tags and arcs do not
    /// count. The result has all that is kept, and is [parsed](crate::Status::Parsed) if the grammar has such a tree.
    /// Columns that contradict each other are an error.
    ///
    /// ```
    /// let parser = compa::Parser::new(&compa::load("latin")?, compa::Options::default())?;
    /// let first = &parser.annotate("Puellae rosas dant.")?.sentences[0];
    /// let mut kept = vec![compa::Kept::default(); first.words.len()];
    /// kept[0].head = Some(2);
    /// let second = parser.correct(first.annotation(), &kept)?;
    /// assert_eq!((second.status, &*second.words[0].relation), (compa::Status::Parsed, "nmod"));
    /// # Ok::<(), compa::Error>(())
    /// ```
    pub fn correct(&self, sentence: &Annotation, kept: &[Kept]) -> Result<Sentence> {
        let (mut sentence, mut search) = (sentence.clone(), self.options().search.clone());
        if kept.len() > sentence.words().len() {
            let (columns, words) = (kept.len(), sentence.words().len());
            return Err(Error::new(format_args!(
                "there are columns for {columns} words, and the sentence has {words}"
            )));
        }
        sentence.set_kept(kept);
        search.fragments = true;
        let mut corrected = None;
        self.keeping().run(Input::annotated([sentence]), search, &Sentence::new, |_| 0, &mut |sentence, _| {
            corrected = Some(sentence);
            Ok(())
        })?;
        Ok(corrected.expect("each sentence of an input is delivered"))
    }
}
