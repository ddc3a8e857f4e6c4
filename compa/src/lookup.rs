//! Every analysis of a word form.

use std::fmt::{self, Display};

use idl_pmcfg_core::Lexicon;
use serde_json::{Value, json};

use crate::describe::dictionary_line;
use crate::grammar::params;
use crate::screen::Table;
use crate::text::visible_json;
use crate::{Description, Grammar};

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

/// A reading of a word, or of what stands before its enclitics.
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
    /// The enclitics and the glued words that were taken off, in order.
    pub enclitics: Vec<String>,
    /// The entry's whole form, if the word is only a part of it.
    pub part_of: Option<String>,
    /// The form as the lexicon has it, if the word is another spelling of it.
    pub spelling_of: Option<String>,
    /// Whether the word is unknown, and this is a guess from its ending.
    pub guessed: bool,
    /// Its heading, its gloss and its form in words.
    pub description: Description,
}

impl Grammar {
    /// Every analysis of a word form. With `guess`, an unknown word is guessed from its ending.
    pub fn lookup(&self, word: &str, guess: bool) -> Lookup {
        self.with_indexes(|grammar, indexes| {
            let lexicon = indexes.lexicon.get_or_init(|| Lexicon::new(grammar));
            let found = lexicon.analyses(word, guess);
            let analyses = found.iter().filter_map(|analysis| Analysis::new(self, analysis)).collect();
            Lookup {
                word: word.to_owned(),
                analyses,
                in_rules: found.iter().any(|analysis| analysis.reading.is_none()),
            }
        })
    }
}

impl Lookup {
    /// Whether it has an analysis, perhaps a guessed one, or stands in a rule.
    pub fn is_known(&self) -> bool {
        self.in_rules || !self.analyses.is_empty()
    }

    /// One JSON object, on one line.
    pub fn to_json(&self) -> String {
        let analyses: Value = self.analyses.iter().map(Analysis::as_json).collect();
        visible_json(json!({ "word": self.word, "analyses": analyses, "in_rules": self.in_rules }).to_string())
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
    fn new(grammar: &Grammar, analysis: &idl_pmcfg_core::Analysis) -> Option<Self> {
        let reading = analysis.reading.as_ref()?;
        let (description, grammar) = (grammar.describe(reading), grammar.core());
        let (entry, tags) = (&grammar[reading.entry], reading.tags(grammar));
        let function = &grammar[entry.function];
        Some(Self {
            name: function.name.clone(),
            category: grammar[function.category].name.clone(),
            path: grammar[function.category].fields[reading.field as usize].name.clone(),
            params: params(grammar, entry.result),
            lemma: reading.lemma(grammar),
            upos: tags.upos,
            features: tags.features,
            enclitics: analysis.enclitics.clone(),
            part_of: analysis.is_part.then(|| reading.form(grammar)),
            spelling_of: analysis.is_respelt.then(|| reading.form(grammar)),
            guessed: reading.is_guess(grammar),
            description,
        })
    }

    /// Tags say what the params mean, so params are shown only where a grammar declares none.
    fn as_row(&self) -> [String; 6] {
        let pairs = if self.upos.is_none() && self.features.is_empty() { &self.params } else { &self.features };
        let pairs = pairs.iter().map(|(name, value)| format!("{name}={value}"));
        let enclitics: String = self.enclitics.iter().map(|enclitic| format!(" + {enclitic}")).collect();
        let remarks = [
            self.part_of.as_ref().map(|form| format!("(in {form})")),
            self.spelling_of.as_ref().map(|form| format!("(for {form})")),
            self.guessed.then(|| "(guessed)".to_owned()),
        ];
        [
            format!("  {}{enclitics}", self.lemma),
            format!("{} : {}", self.name, self.category),
            self.path.clone(),
            self.upos.iter().cloned().chain(pairs).collect::<Vec<_>>().join(" "),
            remarks.into_iter().flatten().collect::<Vec<_>>().join(" "),
            dictionary_line(&self.lemma, &self.description.heading, self.description.gloss.as_deref()),
        ]
    }

    fn as_json(&self) -> Value {
        let mut object = json!({
            "name": self.name,
            "category": self.category,
            "path": self.path,
            "params": Value::from_iter(self.params.clone()),
            "lemma": self.lemma,
            "upos": self.upos,
            "features": Value::from_iter(self.features.clone()),
            "enclitic": (!self.enclitics.is_empty()).then(|| self.enclitics.join(" ")),
            "guessed": self.guessed,
            "heading": self.description.heading,
            "gloss": self.description.gloss,
            "form_in_words": self.description.form,
        });
        for (key, form) in [("part_of", &self.part_of), ("spelling_of", &self.spelling_of)] {
            form.iter().for_each(|form| object[key] = json!(form));
        }
        object
    }
}
