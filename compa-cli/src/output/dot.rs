//! `--format dot`: a Graphviz graph for each tree.

use idl_pmcfg_core::{Tree, Word};

use super::arcs::stack;
use super::outline::outline;
use super::{Draw, Subject};

const ACCENT: &str = "color=\"#c2410c\"";

pub(super) fn render(subject: &Subject) -> String {
    let draw = subject.reporter.args.draw;
    let mut graphs = String::new();
    let mut graph = |title: String, body: String| {
        let label = quoted(&format!("{} ({title})", subject.text));
        graphs += &format!(
            "digraph {{\n  graph [label={label}, labelloc=t, ranksep=0.3, splines=line]\n  node [shape=plain]\n  \
             edge [fontsize=10, fontcolor=gray35]\n{body}}}\n"
        );
    };
    if draw == Draw::Arcs {
        subject.with_analyses(|words, title| graph(title, dependencies(subject, words)));
    } else {
        subject.with_trees(|tree, title| {
            let beside = if draw == Draw::Both { dependencies(subject, tree.words()) } else { String::new() };
            graph(title, row(subject, tree.words()) + &branches(subject, tree) + &beside);
        });
    }
    graphs
}

/// Invisible edges keep the words in order.
fn row(subject: &Subject, words: &[Word]) -> String {
    let mut text = "  {\n    rank=sink\n".to_owned();
    for (index, word) in words.iter().enumerate() {
        text += &format!("    w{index} [label={}, shape=plaintext, fontsize=16]\n", quoted(&marked(subject, word)));
        if index > 0 {
            text += &format!("    w{} -> w{index} [style=invis]\n", index - 1);
        }
    }
    text + "  }\n"
}

fn branches(subject: &Subject, tree: &Tree) -> String {
    let mut text = String::new();
    for (index, node) in outline(subject.grammar, tree).iter().enumerate() {
        let label = quoted(&format!("{}\n{}", node.category, node.function(subject.grammar)));
        let accent = if node.has_gap(tree.words()) { format!(", font{ACCENT}") } else { String::new() };
        text += &format!("  n{index} [label={label}{accent}]\n");
        if let (Some(parent), Some(argument)) = (node.parent, node.argument) {
            text += &format!("  n{parent} -> n{index} [label={}, dir=none]\n", quoted(&format!(" {argument}")));
        }
        for word in node.constituent.map(|constituent| constituent.own_words()).unwrap_or_default() {
            text += &format!("  n{index} -> w{word} [dir=none, style=dotted, weight=20]\n");
        }
    }
    text
}

/// Graphviz tangles arcs along a row, so each word hangs below its head, with its number in the sentence.
fn dependencies(subject: &Subject, words: &[Word]) -> String {
    let label = |index: usize| quoted(&format!("{} {}", index + 1, marked(subject, &words[index])));
    let nodes = (0..words.len()).map(|index| format!("  d{index} [label={}, shape=plaintext]\n", label(index)));
    let edges = stack(words).into_iter().map(|arc| {
        let relation = quoted(&format!(" {}", words[arc.dependent].relation));
        let accent = if arc.is_discontinuous { format!(", {ACCENT}") } else { String::new() };
        format!("  d{} -> d{} [label={relation}{accent}]\n", arc.head, arc.dependent)
    });
    nodes.chain(edges).collect()
}

fn marked(subject: &Subject, word: &Word) -> String {
    format!("{}{}", word.form, if subject.is_guess(word) { "\n(guessed)" } else { "" })
}

/// Graphviz reads backslashes and HTML entities in labels.
fn quoted(text: &str) -> String {
    let escaped = text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\n");
    format!("\"{}\"", escaped.replace(char::is_control, "\u{fffd}"))
}
