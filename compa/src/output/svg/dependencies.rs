//! Dependency arcs over the words.

use compa_treebank::Row;
use idl_pmcfg_core::Word;

use super::panel::{ACCENT, FAINT, INK, LINK, Panel, SMALL, WORD, centres};
use crate::output::View;
use crate::output::arcs::stack;
use crate::output::budget::Budgeted;

const LEVEL_HEIGHT: f64 = 20.0;
const RADIUS: f64 = 6.0;
/// Arcs leave a word this far to the side of the one that arrives.
const STEM_OFFSET: f64 = 7.0;
/// The room between a word's centre and a label beside it.
const CLEARANCE: f64 = STEM_OFFSET + RADIUS + 2.0;

pub(super) fn draw(view: &View, words: &[Word]) -> Budgeted<Panel> {
    let arcs = stack(view, words)?;
    let relations: Vec<_> = view.judged(words).iter().map(|word| word.relation.clone() + &view.doubt(word)).collect();
    let glosses: Vec<_> = words.iter().map(|word| gloss(view, word)).collect();
    let width = |((word, gloss), relation): ((&Word, &Vec<String>), _)| {
        let root = word.head.is_none().then_some(relation);
        gloss.iter().chain(root).map(|line| SMALL.width(line)).fold(WORD.width(&word.form), f64::max)
    };
    // A relation is written in the gap beside its dependent, where no stem runs.
    let mut gaps = vec![0.0_f64; words.len()];
    for arc in &arcs {
        let gap = &mut gaps[if arc.head < arc.dependent { arc.dependent - 1 } else { arc.dependent }];
        *gap = gap.max(SMALL.width(&relations[arc.dependent]) + 2.0 * CLEARANCE);
    }
    let xs = centres(&words.iter().zip(&glosses).zip(&relations).map(width).collect::<Vec<_>>(), |gap| gaps[gap]);
    let floor = LEVEL_HEIGHT * (arcs.iter().map(|arc| arc.level).max().unwrap_or(0) as f64 + 1.5);

    let mut panel = Panel::default();
    for arc in &arcs {
        let (x, y) = (xs[arc.dependent], floor - LEVEL_HEIGHT * arc.level as f64);
        let towards = if arc.head < arc.dependent { 1.0 } else { -1.0 };
        let (stem, turn) = (xs[arc.head] + towards * STEM_OFFSET, towards * RADIUS);
        let (colour, relation) = (if arc.is_discontinuous { ACCENT } else { LINK }, &relations[arc.dependent]);
        let rise = format!("M{stem} {floor}V{}q0 -{RADIUS} {turn} -{RADIUS}", y + RADIUS);
        panel.line(&format!("{rise}H{}q{turn} 0 {turn} {RADIUS}V{}", x - turn, floor - 4.0), colour);
        panel.arrowhead(x, floor, colour);
        panel.tag(x - towards * (CLEARANCE + SMALL.width(relation) / 2.0), y, colour, relation);
    }
    for (((word, gloss), relation), &x) in words.iter().zip(&glosses).zip(&relations).zip(&xs) {
        if word.head.is_none() {
            panel.text(x, SMALL.size, SMALL, LINK, relation);
            panel.line(&format!("M{x} {}V{}", SMALL.size + 4.0, floor - 4.0), LINK);
            panel.arrowhead(x, floor, LINK);
        }
        panel.text(x, floor + 17.0, WORD, INK, &word.form);
        for (line, text) in gloss.iter().enumerate() {
            panel.text(x, floor + 33.0 + 13.0 * line as f64, SMALL, FAINT, text);
        }
    }
    Ok(panel)
}

/// The lemma and the part of speech, if the grammar gives one.
fn gloss(view: &View, word: &Word) -> Vec<String> {
    let row = Row::from_word(view.grammar, word);
    let mut lines = if matches!(&*row.upos, "X" | "PUNCT") { Vec::new() } else { vec![row.lemma, row.upos] };
    lines.extend(view.is_guess(word).then(|| "guessed".to_owned()));
    lines
}
