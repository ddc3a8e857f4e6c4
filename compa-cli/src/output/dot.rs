//! `--format dot`: a Graphviz graph for each tree, over its words in sentence order.

use idl_pmcfg_core::{Status, Tree, Word};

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
            "digraph {{\n  graph [label={label}, labelloc=t, ranksep=0.3]\n  node [shape=plain]\n  \
             edge [fontsize=10, fontcolor=gray35]\n{body}}}\n"
        );
    };
    if draw == Draw::Arcs {
        subject.with_analyses(|words, title| graph(title, row(words) + &arcs(words)));
    } else {
        let has_arcs = draw == Draw::Both && subject.parse.status() == Status::Parsed;
        subject.with_trees(|tree, title| {
            let arcs = if has_arcs { arcs(tree.words()) } else { String::new() };
            graph(title, row(tree.words()) + &branches(subject, tree) + &arcs);
        });
    }
    graphs
}

/// Heavy invisible edges keep the words in order.
fn row(words: &[Word]) -> String {
    let mut text = "  {\n    rank=sink\n".to_owned();
    for (index, word) in words.iter().enumerate() {
        text += &format!("    w{index} [label={}, shape=plaintext, fontsize=16]\n", quoted(&word.form));
        if index > 0 {
            text += &format!("    w{} -> w{index} [style=invis, weight=100]\n", index - 1);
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
            text += &format!("  n{index} -> w{word} [dir=none, style=dotted]\n");
        }
    }
    text
}

fn arcs(words: &[Word]) -> String {
    let lines = stack(words).into_iter().map(|arc| {
        let (label, accent) = (quoted(&words[arc.dependent].relation), arc.is_discontinuous);
        let colour = if accent { ACCENT } else { "color=\"#1d4ed8\"" };
        format!("  w{}:s -> w{}:s [label={label}, constraint=false, {colour}]\n", arc.head, arc.dependent)
    });
    lines.collect()
}

/// Graphviz reads backslashes and HTML entities in labels.
fn quoted(text: &str) -> String {
    let escaped = text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\n");
    format!("\"{}\"", escaped.replace(char::is_control, "\u{fffd}"))
}
