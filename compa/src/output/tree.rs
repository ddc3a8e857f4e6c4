//! `--format tree`: each constituent beside its words, which keep their columns so that gaps can be seen.

use idl_pmcfg_core::{Tree, Word};
use unicode_width::UnicodeWidthStr;

use super::View;
use super::budget::Budgeted;
use super::outline::{Node, is_gap, outline};
use crate::screen::{ACCENT, FAINT, STRONG, Screen, WIDEST_COLUMN};
use crate::text::clipped;

/// Deeper constituents are not indented any further, and show their depth.
const DEEPEST_INDENT: usize = 40;

pub(super) fn render(view: &View) -> String {
    let mut trees = String::new();
    let shown =
        view.with_trees(&mut |tree, title| view.add_drawing(&mut trees, &title, &|screen| draw(view, screen, tree)));
    view.heading(shown) + &trees
}

fn draw(view: &View, screen: Screen, tree: &Tree) -> Budgeted<String> {
    let (words, nodes) = (tree.words(), outline(view, tree)?);
    let labels = labels(view, screen, &nodes, words)?;
    let label_width = labels.iter().map(|(_, width)| *width).max().unwrap_or(0).min(WIDEST_COLUMN);
    let span = nodes[0].runs.first().zip(nodes[0].runs.last()).map_or(0..0, |(first, last)| first.start..last.end);
    let fits =
        label_width + 1 + words[span.clone()].iter().map(|word| word.form.width() + 1).sum::<usize>() <= screen.width;

    let mut text = String::new();
    for (node, (label, width)) in nodes.iter().zip(labels) {
        let cover = if fits { in_columns(screen, node, words, span.start) } else { in_brief(screen, node, words) };
        let line = format!("{label}{}  {cover}", " ".repeat(label_width.saturating_sub(width)));
        view.budget.tick(line.len())?;
        text.extend([line.trim_end(), "\n"]);
    }
    Ok(text + &view.list_doubts(words))
}

/// Each node's branches and label, with the width that they take on the screen.
fn labels(view: &View, screen: Screen, nodes: &[Node], words: &[Word]) -> Budgeted<Vec<(String, usize)>> {
    let mut open_branches: Vec<bool> = Vec::new();
    let label = |node: &Node| {
        open_branches.truncate(node.depth.saturating_sub(1));
        let above = open_branches.iter().take(DEEPEST_INDENT);
        let mut branches: String = above.map(|&is_open| if is_open { "│ " } else { "  " }).collect();
        if node.depth > DEEPEST_INDENT + 1 {
            branches += &format!("{} ", node.depth);
        }
        if let Some(argument) = node.argument {
            branches += if node.is_last_child { "└ " } else { "├ " };
            branches.extend([argument, ": "].into_iter().filter(|_| argument != node.category));
            open_branches.push(!node.is_last_child);
        }
        // In a .cfg grammar the names often only repeat the category.
        let function = Some(node.function(view.grammar)).filter(|&function| function != node.category);
        let function = function.map(|function| format!(" {function}")).unwrap_or_default();
        let form = describe_form(view, node, words);
        let width = branches.width() + node.category.width() + function.width() + form.width();
        let category = screen.paint(if node.has_gap(words) { ACCENT } else { STRONG }, node.category);
        view.budget.tick(width)?;
        Ok((format!("{}{category}{function}{}", screen.paint(FAINT, branches), screen.paint(FAINT, form)), width))
    };
    nodes.iter().map(label).collect()
}

/// Which of an entry's forms a word is, such as " (Pl Nom)".
fn describe_form(view: &View, node: &Node, words: &[Word]) -> String {
    let grammar = view.grammar;
    let Some(entry) = node.constituent.and_then(|constituent| constituent.entry()) else { return String::new() };
    let Some(word) = node.words().next().map(|index| &words[index]) else { return String::new() };
    // A given token holds its enclitic too, and has only its host's reading.
    let Some(reading) = word.reading.as_ref().filter(|reading| reading.entry == entry) else { return String::new() };
    let path = &grammar[grammar[grammar[entry].result].category].fields[reading.field as usize].name;
    let steps = path.split_once(' ').map(|(_, steps)| steps);
    let parts: Vec<_> = steps.into_iter().chain(view.is_guess(word).then_some("guessed")).collect();
    if parts.is_empty() { String::new() } else { format!(" ({})", parts.join(", ")) }
}

fn in_columns(screen: Screen, node: &Node, words: &[Word], start: usize) -> String {
    let own: Vec<_> = node.words().collect();
    let (Some(&first), Some(&last)) = (own.first(), own.last()) else { return String::new() };
    let cell = |index: usize| match &words[index] {
        word if own.binary_search(&index).is_ok() => word.form.clone(),
        word if index < first => " ".repeat(word.form.width()),
        word if word.is_punctuation => screen.paint(FAINT, &word.form),
        word => screen.paint(ACCENT, "·".repeat(word.form.width())),
    };
    (start..=last).map(cell).collect::<Vec<_>>().join(" ")
}

/// For a sentence that is too wide for columns. A long phrase shows its two ends.
fn in_brief(screen: Screen, node: &Node, words: &[Word]) -> String {
    const AT_EACH_END: usize = 5;
    let spell = |part: &[usize]| {
        let runs = part.chunk_by(|&left, &right| !is_gap(words, left, right));
        let runs = runs.map(|run| {
            run.iter().map(|&index| clipped(&words[index].form, WIDEST_COLUMN)).collect::<Vec<_>>().join(" ")
        });
        runs.collect::<Vec<_>>().join(&screen.paint(ACCENT, " ··· "))
    };
    match node.word_count().saturating_sub(2 * AT_EACH_END) {
        0..=2 => spell(&node.words().collect::<Vec<_>>()),
        hidden => {
            let middle = screen.paint(FAINT, format_args!("[{hidden} words]"));
            let (start, mut end) =
                (Vec::from_iter(node.words().take(AT_EACH_END)), Vec::from_iter(node.words().rev().take(AT_EACH_END)));
            end.reverse();
            format!("{} {middle} {}", spell(&start), spell(&end))
        }
    }
}
