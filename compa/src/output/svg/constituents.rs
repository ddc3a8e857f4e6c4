//! A constituent tree over the words. Each constituent stands above its head word, so its branches cross those of
//! whatever interrupts it, and no branch runs through a label.

use std::collections::BTreeMap;

use idl_pmcfg_core::Tree;

use super::panel::{ACCENT, CATEGORY, FAINT, INK, LINK, Panel, SMALL, WORD, centres};
use crate::output::View;
use crate::output::budget::Budgeted;
use crate::output::outline::{Node, outline};

// Within a level, from its top: category, function, the bar that joins the children, and their argument names.
const CATEGORY_Y: f64 = 13.0;
const FUNCTION_Y: f64 = 25.0;
const BAR_Y: f64 = 35.0;
const ARGUMENT_Y: f64 = 47.0;
const LEVEL_HEIGHT: f64 = 58.0;
/// The work to draw a bar, or to look for a place for one.
const BAR_WORK: usize = 256;

/// Where a constituent with words is drawn.
#[derive(Clone, Default)]
struct Spot {
    /// The word that it stands above.
    column: usize,
    /// Counted from 1, just above the words. A constituent without words has 0, and is not drawn.
    level: usize,
    children: Vec<usize>,
    own_words: Vec<usize>,
}

pub(super) fn draw(view: &View, tree: &Tree) -> Budgeted<Panel> {
    let (grammar, words) = (view.grammar, tree.words());
    let nodes = outline(view, tree)?;
    let spots = place(view, &nodes)?;
    let drawn = || nodes.iter().zip(&spots).filter(|(_, spot)| spot.level > 0);
    let mut widths: Vec<_> = words.iter().map(|word| WORD.width(&word.form)).collect();
    for (node, spot) in drawn() {
        let small = [node.function(grammar), node.argument.unwrap_or("")].map(|text| SMALL.width(text));
        widths[spot.column] = small.into_iter().fold(widths[spot.column].max(CATEGORY.width(node.category)), f64::max);
    }
    let xs = centres(&widths, |_| 0.0);
    let top = |level: usize| LEVEL_HEIGHT * (spots[0].level - level) as f64;
    let floor = (top(0) - 10.0).max(0.0);

    let mut panel = Panel::default();
    for (node, spot) in drawn() {
        view.budget.tick(BAR_WORK)?;
        let (x, y) = (xs[spot.column], top(spot.level));
        let colour = if node.has_gap(words) { ACCENT } else { INK };
        panel.text(x, y + CATEGORY_Y, CATEGORY, colour, node.category);
        panel.text(x, y + FUNCTION_Y, SMALL, FAINT, node.function(grammar));
        let branch =
            |column: usize, end: f64| format!("M{x} {}V{}H{}V{end}", y + FUNCTION_Y + 4.0, y + BAR_Y, xs[column]);
        for &child in &spot.children {
            panel.line(&branch(spots[child].column, top(spots[child].level)), colour);
            if let Some(argument) = nodes[child].argument.filter(|&argument| argument != "head") {
                panel.tag(xs[spots[child].column], y + ARGUMENT_Y, LINK, argument);
            }
        }
        spot.own_words.iter().for_each(|&word| panel.dotted_line(&branch(word, floor)));
    }
    for (word, &x) in words.iter().zip(&xs) {
        panel.text(x, floor + 16.0, WORD, INK, &word.form);
        if view.is_guess(word) {
            panel.text(x, floor + 31.0, SMALL, FAINT, "guessed");
        }
    }
    Ok(panel)
}

/// Children first, each as low as it can be without its bar meeting another.
fn place(view: &View, nodes: &[Node]) -> Budgeted<Vec<Spot>> {
    let mut spots = vec![Spot::default(); nodes.len()];
    // The last column of each bar, by its level and its first column.
    let mut bars = BTreeMap::new();
    for (index, node) in nodes.iter().enumerate().rev() {
        let Some(constituent) = node.constituent else { continue };
        let (children, own_words) = (std::mem::take(&mut spots[index].children), node.own_words(view)?);
        let feet: Vec<_> = own_words.iter().copied().chain(children.iter().map(|&child| spots[child].column)).collect();
        let (Some(&left), Some(&right)) = (feet.iter().min(), feet.iter().max()) else { continue };
        let column = constituent.head_word().filter(|head| feet.contains(head)).unwrap_or(left);

        let mut level = children.iter().map(|&child| spots[child].level).max().unwrap_or(0) + 1;
        let last_bar = |level| bars.range((level, 0)..=(level, right)).next_back();
        while last_bar(level).is_some_and(|(_, &end)| end >= left) {
            view.budget.tick(BAR_WORK)?;
            level += 1;
        }
        bars.insert((level, left), right);
        spots[index] = Spot { column, level, children, own_words };
        if let Some(parent) = node.parent {
            spots[parent].children.push(index);
        }
    }
    Ok(spots)
}
