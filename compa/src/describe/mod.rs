//! Says in a grammar's own terms what a word is and what it does.

mod facts;
mod phrase;
mod speaker;
mod wordings;

use std::collections::BTreeSet;

use idl_pmcfg_core::Reading;
use idl_pmcfg_core::grammar::EntryId;

use crate::{Grammar, Parser, Word};
use facts::Facts;
use speaker::Speaker;
pub(crate) use wordings::Wordings;

const ROOT: &str = "root";

/// A reading of a word, as a learner wants it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Description {
    /// The word as a dictionary lists it, such as `rex, regis m.`. It is the lemma if the grammar says no more.
    pub heading: String,
    /// What it means, if the grammar says.
    pub gloss: Option<String>,
    /// What form it is, such as `ablative plural`.
    pub form: String,
}

/// A relation between a word and its head.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Relation {
    /// Its name in CoNLL-U, such as `nsubj`.
    pub name: String,
    /// The grammar's words for it, such as `subject of …`, or else its name.
    pub term: String,
}

impl Grammar {
    /// The heading, the gloss and the form of a reading.
    pub fn describe(&self, reading: &Reading) -> Description {
        let grammar = self.core();
        let (form, lemma, tags) = (reading.form(grammar), reading.lemma(grammar), reading.tags(grammar));
        self.describe_alone(Facts {
            form: &form,
            lemma: &lemma,
            upos: tags.upos.as_deref().unwrap_or_default(),
            features: &tags.features,
            entry: Some(reading.entry),
            reading: Some(reading),
            ..Facts::default()
        })
    }

    /// Every relation that the grammar's rules make or that its terms name, in alphabetical order.
    pub fn relations(&self) -> Vec<Relation> {
        let made = self.core().functions().flat_map(|(_, function)| {
            let dependents = function.args.iter().enumerate().filter(|&(index, _)| index != function.head());
            dependents.map(|(_, argument)| argument.relation())
        });
        let named = self.core().settings().relations.iter().map(|relation| relation.0.clone());
        let names: BTreeSet<_> = made.chain(named).chain([ROOT.to_owned()]).collect();
        let relation = |name: String| {
            let word = Facts { head: (name != ROOT).then_some(1), relation: &name, ..Facts::default() };
            let words = [word, Facts { form: "…", ..Facts::default() }];
            let term = self.with_wordings(|wordings| Speaker::new(wordings, &words).name_relation(0));
            Relation { term: term.unwrap_or_else(|| name.clone()), name }
        };
        names.into_iter().map(relation).collect()
    }

    pub(crate) fn heading(&self, entry: EntryId) -> String {
        let lemma = self.core().lemma(entry);
        self.describe_alone(Facts { form: &lemma, lemma: &lemma, entry: Some(entry), ..Facts::default() }).heading
    }

    fn describe_alone(&self, word: Facts) -> Description {
        self.with_wordings(|wordings| Speaker::new(wordings, &[word]).description(0))
    }

    fn with_wordings<T>(&self, work: impl FnOnce(&Wordings) -> T) -> T {
        self.with_indexes(|grammar, indexes| work(indexes.wordings.get_or_init(|| Wordings::new(grammar))))
    }
}

impl Parser {
    /// Fills in the descriptions, functions and agreements of `words`. Where they differ from the parser's `analysis`,
    /// as a user's corrections do, what the analysis says of the entry or of the rule no longer counts.
    pub(crate) fn describe(&self, words: &mut [Word], analysis: &[idl_pmcfg_core::Word]) {
        let facts: Vec<_> = words.iter().zip(analysis).map(|(word, own)| self.facts(word, own, words.len())).collect();
        let said: Vec<_> = self.grammar().with_wordings(|wordings| {
            let speaker = Speaker::new(wordings, &facts);
            let say = |word| {
                let (function, agreement) = (speaker.say("function", word), speaker.say("agrees", word).mentions);
                (word, speaker.description(word), function.text.into_owned(), function.mentions, agreement)
            };
            (0..facts.len()).filter(|&word| !analysis[word].is_punctuation).map(say).collect()
        });
        for (index, description, function, mentions, agreement) in said {
            (words[index].description, words[index].function) = (description, function);
            words[index].mentions = mentions.into_iter().map(|(bytes, other)| (bytes, other + 1)).collect();
            for (_, other) in agreement.into_iter().filter(|&(_, other)| other != index) {
                words[index].agrees_with.push(other + 1);
                words[other].agrees_with.push(index + 1);
            }
        }
        for word in words {
            word.agrees_with.sort_unstable();
            word.agrees_with.dedup();
        }
    }

    fn facts<'w>(&self, word: &'w Word, own: &'w idl_pmcfg_core::Word, count: usize) -> Facts<'w> {
        // A lexicon writes an enclitic with a hyphen, and a treebank without.
        let plain = |lemma: &str| self.core().lexicon().fold(lemma.trim_start_matches('-')).into_owned();
        let reading = own.reading.as_ref().filter(|own| plain(&own.lemma(self.grammar().core())) == plain(&word.lemma));
        let head = word.head.checked_sub(1).filter(|&head| head < count);
        Facts {
            form: &word.form,
            lemma: &word.lemma,
            upos: &word.upos,
            features: &word.features,
            head,
            relation: &word.relation,
            entry: reading.map(|reading| reading.entry),
            reading,
            rules: if head == own.head && word.relation == own.relation { &own.described_by } else { &[] },
        }
    }
}

/// Such as `rex, regis m.: king`. It is empty if it would only repeat the lemma.
pub(crate) fn dictionary_line(lemma: &str, heading: &str, gloss: Option<&str>) -> String {
    match gloss {
        Some(gloss) => format!("{heading}: {gloss}"),
        None if heading == lemma => String::new(),
        None => heading.to_owned(),
    }
}
