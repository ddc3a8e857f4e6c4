//! Every analysis of a word form.

use std::fmt::{self, Display};

use idl_pmcfg_core::{Grammar, Lexicon, Reading};
use serde_json::{Value, json};

use crate::grammar::params;
use crate::screen::Table;

/// What a grammar makes of a word form. It displays as a table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lookup {
    /// The form that was asked for.
    pub word: String,
    /// Its readings as a form of an entry.
    pub analyses: Vec<Analysis>,
    /// Whether it is written in a rule.
    pub in_rules: bool,
}

/// A reading of a word, or of what stands before its enclitic.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Analysis {
    /// The name of the entry's `lin`.
    pub name: String,
    /// The entry's category.
    pub category: String,
    /// Which of the entry's forms it is, such as `s Sg Nom`.
    pub path: String,
    /// The names and values of the entry's params.
    pub params: Vec<(String, String)>,
    /// The dictionary form.
    pub lemma: String,
    /// The universal part of speech, if the grammar declares one.
    pub upos: Option<String>,
    /// The morphological features that the grammar declares.
    pub features: Vec<(String, String)>,
    /// The enclitic that was taken off.
    pub enclitic: Option<String>,
    /// Whether the word is unknown, and this is a guess from its ending.
    pub guessed: bool,
}

impl crate::Grammar {
    /// Every analysis of a word form. With `guess`, an unknown word is guessed from its ending.
    pub fn lookup(&self, word: &str, guess: bool) -> Lookup {
        self.with_indexes(|grammar, indexes| {
            let lexicon = indexes.lexicon.get_or_init(|| Lexicon::new(grammar));
            let mut analyses = analyse(grammar, lexicon, word);
            let key = lexicon.fold(word);
            let in_rules = grammar.words().any(|(_, other)| lexicon.fold(other) == key);
            if analyses.is_empty() && !in_rules && guess {
                analyses.extend(lexicon.guess(word).iter().map(|reading| Analysis::new(grammar, reading, None)));
            }
            Lookup { word: word.to_owned(), analyses, in_rules }
        })
    }
}

fn analyse(grammar: &Grammar, lexicon: &Lexicon, word: &str) -> Vec<Analysis> {
    let readings = |form: &str, enclitic| {
        lexicon.lookup(form).into_iter().map(move |reading| Analysis::new(grammar, &reading, enclitic))
    };
    let mut analyses: Vec<_> = readings(word, None).collect();
    let key = lexicon.fold(word);
    for enclitic in grammar.settings().enclitics.iter().map(|enclitic| enclitic.trim_start_matches('-')) {
        match key.strip_suffix(&*lexicon.fold(enclitic)) {
            Some("") => analyses.extend(readings(&format!("-{enclitic}"), None)),
            Some(host) => analyses.extend(readings(host, Some(enclitic))),
            None => {}
        }
    }
    analyses
}

impl Lookup {
    /// Whether it has an analysis, perhaps a guessed one, or stands in a rule.
    pub fn is_known(&self) -> bool {
        self.in_rules || !self.analyses.is_empty()
    }

    /// One JSON object, on one line.
    pub fn to_json(&self) -> String {
        let analyses: Value = self.analyses.iter().map(Analysis::as_json).collect();
        json!({ "word": self.word, "analyses": analyses, "in_rules": self.in_rules }).to_string()
    }
}

impl Display for Lookup {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut table = Table::default();
        self.analyses.iter().for_each(|analysis| table.row(analysis.as_row()));
        let remark = match (self.in_rules, self.analyses.is_empty()) {
            (true, _) => "  written in a rule\n",
            (false, true) => "  unknown\n",
            (false, false) => "",
        };
        write!(out, "{}\n{table}{remark}", self.word)
    }
}

impl Analysis {
    fn new(grammar: &Grammar, reading: &Reading, enclitic: Option<&str>) -> Self {
        let (entry, tags) = (&grammar[reading.entry], reading.tags(grammar));
        let function = &grammar[entry.function];
        Self {
            name: function.name.clone(),
            category: grammar[function.category].name.clone(),
            path: grammar[function.category].fields[reading.field as usize].name.clone(),
            params: params(grammar, entry.result),
            lemma: reading.lemma(grammar),
            upos: tags.upos,
            features: tags.features,
            enclitic: enclitic.map(str::to_owned),
            guessed: reading.is_guess(grammar),
        }
    }

    /// Tags say what the params mean, so params are shown only where a grammar declares none.
    fn as_row(&self) -> [String; 5] {
        let pairs = if self.upos.is_none() && self.features.is_empty() { &self.params } else { &self.features };
        let pairs = pairs.iter().map(|(name, value)| format!("{name}={value}"));
        let enclitic = self.enclitic.as_ref().map(|enclitic| format!(" + {enclitic}")).unwrap_or_default();
        [
            format!("  {}{enclitic}", self.lemma),
            format!("{} : {}", self.name, self.category),
            self.path.clone(),
            self.upos.iter().cloned().chain(pairs).collect::<Vec<_>>().join(" "),
            if self.guessed { "(guessed)" } else { "" }.to_owned(),
        ]
    }

    fn as_json(&self) -> Value {
        json!({
            "name": self.name,
            "category": self.category,
            "path": self.path,
            "params": Value::from_iter(self.params.clone()),
            "lemma": self.lemma,
            "upos": self.upos,
            "features": Value::from_iter(self.features.clone()),
            "enclitic": self.enclitic,
            "guessed": self.guessed,
        })
    }
}
