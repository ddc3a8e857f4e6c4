//! `--format json`.

use compa_treebank::Row;
use idl_pmcfg_core::{Limit, Status, Tree, Word};
use serde::Serialize;
use serde_json::{Value, json};

use super::outline::outline;
use super::{View, stats};
use crate::grammar::params;

#[derive(Serialize)]
struct SentenceObject<'s> {
    sentence: &'s str,
    status: &'static str,
    count: Option<String>,
    complete: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    limit: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    unknown: Vec<&'s str>,
    trees: Vec<TreeObject>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    fragments: Vec<TreeObject>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stats: Option<Value>,
}

#[derive(Serialize)]
struct TreeObject {
    term: String,
    score: f64,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    guessed: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    words: Option<Vec<Value>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    constituents: Option<Vec<Value>>,
}

pub(super) fn render(view: &View) -> String {
    let parse = view.parse;
    let object = SentenceObject {
        sentence: &view.text,
        status: view.status(),
        count: parse.count().map(|count| count.to_string()),
        complete: parse.is_complete(),
        limit: parse.limit().map(|limit| match limit {
            Limit::Time => "time",
            Limit::Memory => "memory",
            Limit::Length => "length",
            Limit::Pruning => "pruning",
            _ => "cancelled",
        }),
        message: (parse.status() != Status::Parsed).then(|| view.verdict()),
        unknown: view.unknown_words(),
        trees: parse.trees().take(view.output.max_trees).map(|tree| tree_object(view, &tree)).collect(),
        fragments: parse.fragments().iter().map(|tree| tree_object(view, tree)).collect(),
        stats: view.output.stats.then(|| stats_object(view)),
    };
    serde_json::to_string(&object).expect("the object has only text keys") + "\n"
}

fn tree_object(view: &View, tree: &Tree) -> TreeObject {
    let details = view.output.details;
    let words = if view.has_guessers { tree.words() } else { &[] };
    TreeObject {
        term: tree.term(),
        score: tree.score(),
        guessed: words.iter().filter(|word| view.is_guess(word)).map(|word| word.form.clone()).collect(),
        words: details.then(|| (1..).zip(tree.words()).map(|(id, word)| word_object(view, id, word)).collect()),
        constituents: details.then(|| constituent_objects(view, tree)),
    }
}

fn word_object(view: &View, id: usize, word: &Word) -> Value {
    let word = crate::Word::new(id, Row::from_word(view.grammar, word), view.is_guess(word));
    json!({
        "id": word.id,
        "form": word.form,
        "lemma": word.lemma,
        "upos": word.upos,
        "features": Value::from_iter(word.features),
        "head": word.head,
        "relation": word.relation,
        "guessed": word.guessed,
    })
}

/// A flat list, because JSON readers refuse deep nesting.
fn constituent_objects(view: &View, tree: &Tree) -> Vec<Value> {
    let grammar = view.grammar;
    let nodes = (1..).zip(outline(grammar, tree));
    let objects = nodes.map(|(id, node)| {
        let params = node.constituent.into_iter().flat_map(|constituent| params(grammar, constituent.nonterminal()));
        let words = node.words();
        let spans = words.chunk_by(|left, right| left + 1 == *right).map(|run| [run[0] + 1, run[0] + run.len()]);
        json!({
            "id": id,
            "parent": node.parent.map_or(0, |parent| parent + 1),
            "argument": node.argument,
            "category": node.category,
            "function": node.function(grammar),
            "params": params.collect::<Value>(),
            "spans": spans.collect::<Value>(),
        })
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
