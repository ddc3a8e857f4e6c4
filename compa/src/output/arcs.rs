//! `--format arcs`: one word a line, with dependency arcs down the left margin.

use compa_treebank::{Row, discontinuous_arcs};
use idl_pmcfg_core::Word;

use super::View;
use super::budget::{Budget, Budgeted};
use crate::screen::{ACCENT, Screen, Table, WIDEST_COLUMN};
use crate::text::clipped;

/// An arc, stacked above all that it would touch.
pub(super) struct Arc {
    pub(super) head: usize,
    pub(super) dependent: usize,
    /// Counted from 1.
    pub(super) level: usize,
    pub(super) is_discontinuous: bool,
}

pub(super) fn stack(view: &View, words: &[Word]) -> Budgeted<Vec<Arc>> {
    stack_heads(&view.budget, &Vec::from_iter(words.iter().map(|word| word.head)))
}

/// Shorter arcs come first and lie lower. Arcs from one head share their stem.
pub(super) fn stack_heads(budget: &Budget, heads: &[Option<usize>]) -> Budgeted<Vec<Arc>> {
    let discontinuous = discontinuous_arcs(heads);
    let mut ends: Vec<_> =
        heads.iter().enumerate().filter_map(|(dependent, head)| Some(((*head)?, dependent))).collect();
    ends.sort_by_key(|(head, dependent)| head.abs_diff(*dependent));
    // The highest arc that passes over or ends at each word. The stem of a head is not in the way of its own arcs.
    let mut tops = vec![0; heads.len()];
    let mut stems = vec![0; heads.len()];
    let arcs = ends.into_iter().map(|(head, dependent)| {
        let span = head.min(dependent)..=head.max(dependent);
        budget.tick(head.abs_diff(dependent))?;
        let height = |word: usize| if word == head { tops[word] } else { tops[word].max(stems[word]) };
        let level = span.clone().map(height).max().unwrap_or(0) + 1;
        span.filter(|&word| word != head).for_each(|word| tops[word] = level);
        stems[head] = stems[head].max(level);
        Ok(Arc { head, dependent, level, is_discontinuous: discontinuous[dependent] })
    });
    arcs.collect()
}

pub(super) fn render(view: &View) -> String {
    let mut analyses = String::new();
    let shown = view.with_analyses(&mut |words, title| {
        view.add_drawing(&mut analyses, &title, &|screen| draw(view, screen, words))
    });
    view.heading(shown) + &analyses
}

const UP: u8 = 1;
const DOWN: u8 = 2;
const LEFT: u8 = 4;
const RIGHT: u8 = 8;
/// Lines join here. Elsewhere an arm passes under a trunk.
const JOINT: u8 = 16;
/// By the sides that a cell's lines reach.
const BOXES: [char; 16] = [' ', '│', '│', '│', '─', '╯', '╮', '┤', '─', '╰', '╭', '├', '─', '┴', '┬', '┼'];

fn draw(view: &View, screen: Screen, words: &[Word]) -> Budgeted<String> {
    // The margin would be wider than any screen, and the table says the same.
    const MOST_LEVELS: usize = 100;
    let arcs =
        Some(stack(view, words)?).filter(|arcs| arcs.iter().all(|arc| arc.level <= MOST_LEVELS)).unwrap_or_default();
    let width = 2 * arcs.iter().map(|arc| arc.level).max().unwrap_or(0);
    let mut sides = vec![vec![0; width]; words.len()];
    let mut accents = vec![vec![false; width]; words.len()];
    for arc in &arcs {
        let (top, bottom, column) = (arc.head.min(arc.dependent), arc.head.max(arc.dependent), width - 2 * arc.level);
        let trunk = (top + 1..bottom).map(|row| (row, column, UP | DOWN));
        let corners = [(top, column, DOWN | RIGHT | JOINT), (bottom, column, UP | RIGHT | JOINT)];
        let arms = (column + 1..width).flat_map(|column| [top, bottom].map(|row| (row, column, LEFT | RIGHT)));
        for (row, column, lines) in trunk.chain(corners).chain(arms) {
            sides[row][column] |= lines;
            accents[row][column] |= arc.is_discontinuous && (row != arc.head || lines != LEFT | RIGHT);
        }
    }

    let (mut table, words) = (Table::default(), &*view.judged(words));
    let rows: Vec<_> = words.iter().map(|word| Row::from_word(view.grammar, word)).collect();
    let is_tagged = rows.iter().any(|row| !matches!(&*row.upos, "X" | "PUNCT") || row.features != "_");
    let has_lemmas = rows.iter().any(|row| row.lemma != row.form);
    for (word, row) in words.iter().zip(rows) {
        let relation = word.head.map_or(row.relation.clone(), |head| {
            format!("{} of {}", row.relation, clipped(&words[head].form, WIDEST_COLUMN))
        });
        let features = row.features.split('|').filter_map(|feature| Some(feature.split_once('=')?.1));
        let tags = [&*row.upos].into_iter().chain(features).filter(|_| is_tagged);
        let tags: Vec<_> = tags.chain(view.is_guess(word).then_some("(guessed)")).collect();
        let lemma = if has_lemmas { row.lemma.clone() } else { String::new() };
        table.row([row.form.clone(), relation + &view.doubt(word), lemma, tags.join(" ")]);
    }

    let mut text = String::new();
    for (index, line) in table.to_string().lines().enumerate().take(words.len()) {
        for (&sides, &is_accented) in sides[index].iter().zip(&accents[index]) {
            let character = if sides == UP | DOWN | LEFT | RIGHT { '│' } else { BOXES[usize::from(sides & !JOINT)] };
            text += &if is_accented { screen.paint(ACCENT, character) } else { character.to_string() };
        }
        text += &format!("{} {line}\n", if words[index].head.is_some() { '▶' } else { '●' });
        view.budget.tick(width + line.len())?;
    }
    Ok(text)
}
