//! `--format dot`: a Graphviz graph for each tree.

use idl_pmcfg_core::{Tree, Word};

use super::arcs::stack;
use super::budget::Budgeted;
use super::outline::outline;
use super::{Draw, View};
use crate::screen::WIDEST_COLUMN;
use crate::text::{clipped, visible};

const ACCENT: &str = "color=\"#c2410c\"";

pub(super) fn render(view: &View) -> String {
    let draw = view.output.draw;
    let is_whole = draw == Draw::Arcs || view.parse.fragments().is_empty();
    let (text, mut graphs) = (view.cited_text(), String::new());
    let mut graph = |title: String, body: String| {
        // A long sentence may have as many fragments as words.
        let label = quoted(&format!("{} ({title})", clipped(&text, if is_whole { text.len() } else { WIDEST_COLUMN })));
        let graph = format!(
            "digraph {{\n  graph [label={label}, labelloc=t, ranksep=0.3, splines=line]\n  node [shape=plain]\n  \
             edge [fontsize=10, fontcolor=gray35]\n{body}}}\n"
        );
        view.add(&mut graphs, graph)
    };
    if draw == Draw::Arcs {
        view.with_analyses(&mut |words, title| graph(title, dependencies(view, words)?));
    } else {
        view.with_trees(&mut |tree, title| {
            let beside = if draw == Draw::Both { dependencies(view, tree.words())? } else { String::new() };
            graph(title, row(view, tree.words()) + &branches(view, tree)? + &beside)
        });
    }
    graphs
}

/// Invisible edges keep the words in order.
fn row(view: &View, words: &[Word]) -> String {
    let mut text = "  {\n    rank=sink\n".to_owned();
    for (index, word) in words.iter().enumerate() {
        text += &format!("    w{index} [label={}, shape=plaintext, fontsize=16]\n", quoted(&marked(view, word)));
        if index > 0 {
            text += &format!("    w{} -> w{index} [style=invis]\n", index - 1);
        }
    }
    text + "  }\n"
}

fn branches(view: &View, tree: &Tree) -> Budgeted<String> {
    let mut text = String::new();
    for (index, node) in outline(view, tree)?.iter().enumerate() {
        let label = quoted(&format!("{}\n{}", node.category, node.function(view.grammar)));
        let accent = if node.has_gap(tree.words()) { format!(", font{ACCENT}") } else { String::new() };
        text += &format!("  n{index} [label={label}{accent}]\n");
        if let (Some(parent), Some(argument)) = (node.parent, node.argument) {
            text += &format!("  n{parent} -> n{index} [label={}, dir=none]\n", quoted(&format!(" {argument}")));
        }
        for word in node.own_words(view)? {
            text += &format!("  n{index} -> w{word} [dir=none, style=dotted, weight=20]\n");
        }
    }
    Ok(text)
}

/// Graphviz tangles arcs along a row, so each word hangs below its head, with its number in the sentence.
fn dependencies(view: &View, words: &[Word]) -> Budgeted<String> {
    let words = &*view.judged(words);
    let label =
        |index: usize| quoted(&format!("{} {}{}", index + 1, marked(view, &words[index]), view.doubt(&words[index])));
    let nodes = (0..words.len()).map(|index| format!("  d{index} [label={}, shape=plaintext]\n", label(index)));
    let edges = stack(view, words)?.into_iter().map(|arc| {
        let relation = quoted(&format!(" {}", words[arc.dependent].relation));
        let accent = if arc.is_discontinuous { format!(", {ACCENT}") } else { String::new() };
        format!("  d{} -> d{} [label={relation}{accent}]\n", arc.head, arc.dependent)
    });
    Ok(nodes.chain(edges).collect())
}

fn marked(view: &View, word: &Word) -> String {
    format!("{}{}", word.form, if view.is_guess(word) { "\n(guessed)" } else { "" })
}

/// Graphviz reads backslashes and HTML entities in labels.
fn quoted(text: &str) -> String {
    let escaped = text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\n");
    format!("\"{}\"", visible(escaped))
}
