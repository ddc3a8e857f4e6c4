//! One sentence of a CoNLL-U file, and how it is written.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::Range;

use idl_pmcfg_core::Tags;

/// An empty column.
pub(crate) const BLANK: &str = "_";
pub(crate) const NO_SPACE: &str = "SpaceAfter=No";
pub(crate) const CITATION: &str = "Ref=";
/// How our own `message` starts.
const JOINED: &str = "joined fragments; ";

/// A sentence with its comments, words and basic dependencies. It displays as CoNLL-U, with the closing blank line.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Annotation {
    /// Whole lines, with their `#`.
    pub(crate) comments: Vec<String>,
    pub(crate) words: Vec<Row>,
    /// In order, and apart from each other.
    pub(crate) multiwords: Vec<Multiword>,
    pub(crate) extras: BTreeMap<Extra, String>,
}

/// What only [`read_whole`](crate::read_whole) keeps, to write it again as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Extra {
    /// DEPS of the word with this index.
    Enhanced(usize),
    /// The lines of the empty nodes after so many words.
    EmptyNodes(usize),
    /// FEATS of the multiword token that starts at this index.
    TokenFeatures(usize),
}

/// The columns of one word. An empty one holds `_`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// The word as it was written.
    pub form: String,
    /// The dictionary form.
    pub lemma: String,
    /// The universal part of speech.
    pub upos: String,
    /// A treebank's own part of speech.
    pub xpos: String,
    /// The morphological features.
    pub features: String,
    /// The number of the head, counted from 1. The root has 0.
    pub head: Option<usize>,
    /// The relation to the head.
    pub relation: String,
    /// Any other annotation.
    pub misc: String,
}

/// A token that holds several words, such as a word and its enclitic.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Multiword {
    /// Indices into the words.
    pub(crate) words: Range<usize>,
    pub(crate) form: String,
    pub(crate) misc: String,
}

/// A stretch of the text: a multiword token, or a word outside of any.
pub(crate) struct Surface<'a> {
    pub(crate) words: Range<usize>,
    pub(crate) form: &'a str,
    misc: &'a str,
}

impl Row {
    /// Where the word stands in its work, which is `Ref=` in MISC.
    pub fn citation(&self) -> Option<&str> {
        self.misc_value(CITATION)
    }

    pub(crate) fn tags(&self) -> Option<Tags> {
        let is_tagged = self.upos != BLANK || self.features != BLANK;
        is_tagged.then(|| Tags::parse(&format!("{} {}", self.upos, self.features)))
    }
}

impl Surface<'_> {
    pub(crate) fn has_space_after(&self) -> bool {
        self.misc.split('|').all(|item| item != NO_SPACE)
    }
}

impl Annotation {
    /// A sentence of these words, with every other column empty.
    pub fn from_forms(forms: impl IntoIterator<Item = String>) -> Self {
        let row = |form| {
            let [lemma, upos, xpos, features, relation, misc] = [BLANK; 6].map(str::to_owned);
            Row { form, lemma, upos, xpos, features, head: None, relation, misc }
        };
        Self { words: forms.into_iter().map(row).collect(), ..Self::default() }
    }

    /// The words, in order.
    pub fn words(&self) -> &[Row] {
        &self.words
    }

    /// The text that the tokens spell.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for token in self.tokens() {
            text.push_str(token.form);
            text.extend(token.has_space_after().then_some(' '));
        }
        text.trim_end().to_owned()
    }

    /// The characters of each word in the [text](Self::text). Words that do not spell their token each have all of it.
    pub fn spans(&self) -> Vec<Range<usize>> {
        let (mut spans, mut start) = (Vec::new(), 0);
        for token in self.tokens() {
            let (words, end) = (&self.words[token.words.clone()], start + token.form.chars().count());
            let is_spelt = words.iter().map(|word| &*word.form).collect::<String>() == token.form;
            for word in words {
                spans.push(start..if is_spelt { start + word.form.chars().count() } else { end });
                start += if is_spelt { word.form.chars().count() } else { 0 };
            }
            start = end + usize::from(token.has_space_after());
        }
        spans
    }

    /// The value of the comment `# key = value`.
    pub fn comment(&self, key: &str) -> Option<&str> {
        self.comments.iter().find_map(|line| comment_value(line, key))
    }

    /// Puts `# key = value` after the other comments, in the place of any with that key. `None` only removes.
    pub fn set_comment(&mut self, key: &str, value: Option<&str>) {
        self.comments.retain(|line| comment_value(line, key).is_none());
        value.into_iter().for_each(|value| self.push_comment(key, value));
    }

    /// Ends the comments with `status`, `search` and, if the tree is no parse, a `message` that says why. These
    /// replace those of an earlier call. Anybody else's comments stay, even if they have the same keys.
    pub fn set_outcome(&mut self, status: &str, is_complete: bool, message: Option<&str>) {
        self.remove_outcome();
        self.push_comment("status", status);
        self.push_comment("search", if is_complete { "complete" } else { "incomplete" });
        message.into_iter().for_each(|why| self.push_comment("message", &format!("{JOINED}{why}")));
    }

    /// Removes the comments of [`set_outcome`](Self::set_outcome), and says whether there were any.
    pub fn remove_outcome(&mut self) -> bool {
        let has = |line: &str, key, values: &[&str]| comment_value(line, key).is_some_and(|own| values.contains(&own));
        let is_ours = |pair: &[String]| {
            has(&pair[0], "status", &["parsed", "rejected", "limit"])
                && has(&pair[1], "search", &["complete", "incomplete"])
        };
        let Some(start) = self.comments.windows(2).rposition(is_ours) else { return false };
        let message = self.comments.get(start + 2).and_then(|line| comment_value(line, "message"));
        self.comments.drain(start..start + 2 + usize::from(message.is_some_and(|text| text.starts_with(JOINED))));
        true
    }

    fn push_comment(&mut self, key: &str, value: &str) {
        self.comments.push(format!("# {key} = {}", value.replace(['\n', '\r'], " ")));
    }

    /// Whether every word has a head.
    pub fn has_heads(&self) -> bool {
        self.words.iter().all(|word| word.head.is_some())
    }

    pub(crate) fn tokens(&self) -> impl Iterator<Item = Surface<'_>> {
        let (mut multiwords, mut next) = (self.multiwords.iter().peekable(), 0);
        std::iter::from_fn(move || {
            let word = self.words.get(next)?;
            let token = match multiwords.next_if(|multiword| multiword.words.start == next) {
                Some(Multiword { words, form, misc }) => Surface { words: words.clone(), form, misc },
                None => Surface { words: next..next + 1, form: &word.form, misc: &word.misc },
            };
            next = token.words.end;
            Some(token)
        })
    }
}

pub(crate) fn comment_value<'l>(line: &'l str, key: &str) -> Option<&'l str> {
    let (found, value) = line.trim_start_matches('#').split_once('=')?;
    (found.trim() == key).then(|| value.trim())
}

impl fmt::Display for Annotation {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for comment in &self.comments {
            writeln!(out, "{comment}")?;
        }
        let extra = |key, otherwise| self.extras.get(&key).map_or(otherwise, String::as_str);
        out.write_str(extra(Extra::EmptyNodes(0), ""))?;
        for Surface { words, form, misc } in self.tokens() {
            if words.len() > 1 {
                let features = extra(Extra::TokenFeatures(words.start), BLANK);
                writeln!(out, "{}-{}\t{form}\t_\t_\t_\t{features}\t_\t_\t_\t{misc}", words.start + 1, words.end)?;
            }
            for index in words {
                let Row { form, lemma, upos, xpos, features, head, relation, misc } = &self.words[index];
                let (id, head) = (index + 1, head.map_or(BLANK.to_owned(), |head| head.to_string()));
                let deps = extra(Extra::Enhanced(index), BLANK);
                writeln!(out, "{id}\t{form}\t{lemma}\t{upos}\t{xpos}\t{features}\t{head}\t{relation}\t{deps}\t{misc}")?;
                out.write_str(extra(Extra::EmptyNodes(id), ""))?;
            }
        }
        writeln!(out)
    }
}
