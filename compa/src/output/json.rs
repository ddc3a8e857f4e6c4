//! `--format json`.

use std::borrow::Borrow;

use compa_treebank::Row;
use idl_pmcfg_core::{Status, Tree, Word};
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::budget::{Budgeted, Cut};
use super::doubt::rounded;
use super::outline::outline;
use super::verdict::status_name;
use super::{View, stats};
use crate::grammar::params;
use crate::text::visible_json;

/// The work to make one object or list.
const OBJECT_WORK: usize = 256;

#[derive(Serialize)]
struct TreeObject {
    term: String,
    score: f64,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    guessed: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    words: Option<Vec<WordObject>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    constituents: Option<Vec<Value>>,
}

/// The object is put together as text, because each tree takes many times as much memory as a value.
pub(super) fn render(view: &View) -> String {
    let parse = view.parse;
    let add = |list: &mut String, tree: &Tree| {
        let comma = if list.is_empty() { "" } else { "," };
        view.add(list, format!("{comma}{}", self::tree(view, tree)?))
    };
    let (mut trees, mut fragments) = (String::new(), String::new());
    view.list(view.output.max_trees, view.output.distinct, &mut |tree, _| add(&mut trees, tree));
    view.budget.attempt(parse.fragments().iter().try_for_each(|tree| add(&mut fragments, tree)));

    let unknown = view.unknown_words();
    // Fragments alone do not show the kept arcs between them.
    let is_joined = parse.status() != Status::Parsed && parse.sentence().has_kept();
    let has_words = is_joined && (view.output.details || view.output.confidence);
    let members = [
        ("sentence", Some(written(&view.text))),
        ("file", view.file.as_deref().map(|file| written(&file))),
        ("citation", view.citation().map(|citation| written(&citation))),
        ("status", Some(written(&view.status()))),
        ("count", Some(written(&parse.count().map(|count| count.to_string())))),
        ("complete", Some(written(&parse.is_complete()))),
        ("limit", parse.limit().map(|limit| written(&Cut::Budget(limit).name()))),
        ("cut", view.budget.cut().map(|cut| written(&cut.name()))),
        ("message", (parse.status() != Status::Parsed).then(|| written(&view.verdict()))),
        ("unknown", (!unknown.is_empty()).then(|| written(&unknown))),
        ("trees", Some(bracketed(trees))),
        ("fragments", (!fragments.is_empty()).then(|| bracketed(fragments))),
        ("words", has_words.then(|| written(&word_objects(view, &view.judged(&view.analysis()))))),
        ("stats", view.output.stats.then(|| written(&stats_object(view)))),
    ];
    let length = |(key, value): &(&str, Option<String>)| value.as_ref().map_or(0, |value| key.len() + value.len() + 5);
    let mut object = String::with_capacity(members.iter().map(length).sum());
    for (key, value) in members.iter().filter_map(|(key, value)| Some((*key, value.as_deref()?))) {
        object.extend([if object.is_empty() { "{\"" } else { ",\"" }, key, "\":", value]);
    }
    object + "}\n"
}

pub(super) fn tree(view: &View, tree: &Tree) -> Budgeted<String> {
    Ok(written(&tree_object(view, tree)?))
}

pub(crate) fn sentence(sentence: &crate::Sentence) -> String {
    #[derive(Serialize)]
    struct SentenceObject<'s> {
        id: Option<&'s str>,
        text: &'s str,
        citation: Option<&'s str>,
        status: &'s str,
        message: Option<&'s str>,
        words: Vec<WordObject<&'s crate::Word>>,
    }
    written(&SentenceObject {
        id: sentence.annotation().comment("sent_id"),
        text: &sentence.text,
        citation: sentence.citation.as_deref(),
        status: status_name(sentence.status),
        message: sentence.message.as_deref(),
        words: sentence.words.iter().map(WordObject).collect(),
    })
}

fn written(value: &impl Serialize) -> String {
    visible_json(serde_json::to_string(value).expect("the objects have only text keys"))
}

fn bracketed(mut list: String) -> String {
    list.insert(0, '[');
    list + "]"
}

fn tree_object(view: &View, tree: &Tree) -> Budgeted<TreeObject> {
    let details = view.output.details;
    let words = if view.has_guessers { tree.words() } else { &[] };
    Ok(TreeObject {
        term: tree.term(),
        score: tree.score(),
        guessed: words.iter().filter(|word| view.is_guess(word)).map(|word| word.form.clone()).collect(),
        words: (details || view.output.confidence).then(|| word_objects(view, &view.judged(tree.words()))),
        constituents: details.then(|| constituent_objects(view, tree)).transpose()?,
    })
}

fn word_objects(view: &View, words: &[Word]) -> Vec<WordObject> {
    let rows = words.iter().map(|word| Row::from_word(view.grammar, word));
    let words = view.words(words, rows).into_iter();
    words
        .map(|word| crate::Word { confidence: word.confidence.filter(|_| view.output.confidence), ..word })
        .map(WordObject)
        .collect()
}

struct WordObject<W = crate::Word>(W);

impl<W: Borrow<crate::Word>> Serialize for WordObject<W> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (word, mut object) = (self.0.borrow(), serializer.serialize_map(None)?);
        object.serialize_entry("id", &word.id)?;
        object.serialize_entry("form", &word.form)?;
        object.serialize_entry("lemma", &word.lemma)?;
        object.serialize_entry("upos", &word.upos)?;
        object.serialize_entry("features", &Pairs(&word.features))?;
        object.serialize_entry("head", &word.head)?;
        object.serialize_entry("relation", &word.relation)?;
        object.serialize_entry("guessed", &word.guessed)?;
        object.serialize_entry("citation", &word.citation)?;
        object.serialize_entry("start", &word.start)?;
        object.serialize_entry("end", &word.end)?;
        object.serialize_entry("heading", &word.description.heading)?;
        object.serialize_entry("gloss", &word.description.gloss)?;
        object.serialize_entry("form_in_words", &word.description.form)?;
        object.serialize_entry("function", &word.function)?;
        object.serialize_entry("agrees_with", &word.agrees_with)?;
        if let Some(confidence) = word.confidence {
            object.serialize_entry("confidence", &rounded(confidence))?;
        }
        object.end()
    }
}

struct Pairs<'p>(&'p [(String, String)]);

impl Serialize for Pairs<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

/// A flat list, because JSON readers refuse deep nesting.
fn constituent_objects(view: &View, tree: &Tree) -> Budgeted<Vec<Value>> {
    let grammar = view.grammar;
    let nodes = (1..).zip(outline(view, tree)?);
    let objects = nodes.map(|(id, node)| {
        let params = node.constituent.into_iter().flat_map(|constituent| params(grammar, constituent.nonterminal()));
        let spans = node.runs.iter().map(|run| [run.start + 1, run.end]);
        view.budget.tick(OBJECT_WORK * (1 + node.runs.len()))?;
        Ok(json!({
            "id": id,
            "parent": node.parent.map_or(0, |parent| parent + 1),
            "argument": node.argument,
            "category": node.category,
            "function": node.function(grammar),
            "params": params.collect::<Value>(),
            "spans": spans.collect::<Value>(),
        }))
    });
    objects.collect()
}

fn stats_object(view: &View) -> Value {
    let stats = view.parse.stats();
    let rules = stats::costliest(view).map(|(function, items)| json!({ "name": function.name, "items": items }));
    json!({
        "items": stats.items,
        "edges": stats.edges,
        "seconds": stats.time.as_secs_f64(),
        "rules": rules.collect::<Value>(),
    })
}
