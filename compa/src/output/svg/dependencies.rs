//! Dependency arcs over the words.

use compa_treebank::Row;
use idl_pmcfg_core::Word;

use super::panel::{ACCENT, FAINT, INK, LINK, Panel, SMALL, WORD, centres};
use crate::output::View;
use crate::output::arcs::stack_heads;
use crate::output::budget::{Budget, Budgeted};
use crate::output::doubt::is_low;

const LEVEL_HEIGHT: f64 = 20.0;
const RADIUS: f64 = 6.0;
/// Arcs leave a word this far to the side of the one that arrives.
const STEM_OFFSET: f64 = 7.0;
/// The room between a word's centre and a label beside it.
const CLEARANCE: f64 = STEM_OFFSET + RADIUS + 2.0;

/// What is drawn of a word.
struct Column<'w> {
    form: &'w str,
    head: Option<usize>,
    relation: String,
    gloss: Vec<String>,
}

pub(super) fn draw(view: &View, words: &[Word]) -> Budgeted<Panel> {
    let words = view.judged(words);
    let columns = words.iter().map(|word| {
        let row = Row::from_word(view.grammar, word);
        let gloss = gloss(&row.lemma, &row.upos, view.is_guess(word));
        Column { form: &word.form, head: word.head, relation: word.relation.clone() + &view.doubt(word), gloss }
    });
    lay_out(&view.budget, &Vec::from_iter(columns))
}

/// A head that is no other word counts as none.
pub(super) fn draw_plain(budget: &Budget, words: &[crate::Word]) -> Budgeted<Panel> {
    let columns = words.iter().enumerate().map(|(index, word)| Column {
        form: &word.form,
        head: word.head.checked_sub(1).filter(|&head| head < words.len() && head != index),
        relation: word.relation.clone() + if word.upos != "PUNCT" && is_low(word.confidence) { "?" } else { "" },
        gloss: gloss(&word.lemma, &word.upos, word.guessed),
    });
    lay_out(budget, &Vec::from_iter(columns))
}

fn lay_out(budget: &Budget, words: &[Column]) -> Budgeted<Panel> {
    let arcs = stack_heads(budget, &Vec::from_iter(words.iter().map(|word| word.head)))?;
    let width = |word: &Column| {
        let root = word.head.is_none().then_some(&word.relation);
        word.gloss.iter().chain(root).map(|line| SMALL.width(line)).fold(WORD.width(word.form), f64::max)
    };
    // A relation is written in the gap beside its dependent, where no stem runs.
    let mut gaps = vec![0.0_f64; words.len()];
    for arc in &arcs {
        let gap = &mut gaps[if arc.head < arc.dependent { arc.dependent - 1 } else { arc.dependent }];
        *gap = gap.max(SMALL.width(&words[arc.dependent].relation) + 2.0 * CLEARANCE);
    }
    let xs = centres(&words.iter().map(width).collect::<Vec<_>>(), |gap| gaps[gap]);
    let floor = LEVEL_HEIGHT * (arcs.iter().map(|arc| arc.level).max().unwrap_or(0) as f64 + 1.5);

    let mut panel = Panel::default();
    for arc in &arcs {
        let (x, y) = (xs[arc.dependent], floor - LEVEL_HEIGHT * arc.level as f64);
        let towards = if arc.head < arc.dependent { 1.0 } else { -1.0 };
        let (stem, turn) = (xs[arc.head] + towards * STEM_OFFSET, towards * RADIUS);
        let (colour, relation) = (if arc.is_discontinuous { ACCENT } else { LINK }, &words[arc.dependent].relation);
        let rise = format!("M{stem} {floor}V{}q0 -{RADIUS} {turn} -{RADIUS}", y + RADIUS);
        panel.line(&format!("{rise}H{}q{turn} 0 {turn} {RADIUS}V{}", x - turn, floor - 4.0), colour);
        panel.arrowhead(x, floor, colour);
        panel.tag(x - towards * (CLEARANCE + SMALL.width(relation) / 2.0), y, colour, relation);
    }
    for (word, &x) in words.iter().zip(&xs) {
        if word.head.is_none() {
            panel.text(x, SMALL.size, SMALL, LINK, &word.relation);
            panel.line(&format!("M{x} {}V{}", SMALL.size + 4.0, floor - 4.0), LINK);
            panel.arrowhead(x, floor, LINK);
        }
        panel.text(x, floor + 17.0, WORD, INK, word.form);
        for (line, text) in word.gloss.iter().enumerate() {
            panel.text(x, floor + 33.0 + 13.0 * line as f64, SMALL, FAINT, text);
        }
    }
    Ok(panel)
}

/// The lemma and the part of speech, if the grammar gives one.
fn gloss(lemma: &str, upos: &str, is_guessed: bool) -> Vec<String> {
    let tags = [lemma, upos].into_iter().filter(|_| !matches!(upos, "X" | "PUNCT"));
    tags.chain(is_guessed.then_some("guessed")).map(str::to_owned).collect()
}
