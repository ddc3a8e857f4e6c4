//! `--format svg`. Every label stands in a column or a gap that is made wide enough for it, so none overlap.

mod constituents;
mod dependencies;
mod panel;

use std::io::{self, Write};

use idl_pmcfg_core::{MAX_SENTENCE_WORDS, Meter, Status};

use super::{Budget, Draw, View};
use crate::Word;
pub(super) use panel::Panel;
use panel::{CAPTION, INK};

const MARGIN: f64 = 16.0;

pub(super) fn panels(view: &View) -> Vec<Panel> {
    let (draw, mut panels) = (view.output.draw, Vec::new());
    let caption = |text: &str| {
        let mut panel = Panel::default();
        panel.text(CAPTION.width(text) / 2.0, CAPTION.size, CAPTION, INK, text);
        panel
    };
    let mut add =
        |more: Vec<Panel>| view.budget.keep(more.iter().map(Panel::bytes).sum()).map(|()| panels.extend(more));
    if view.parse.status() == Status::Parsed {
        view.with_trees(&mut |tree, title| {
            let title = (view.output.max_trees > 1).then(|| caption(&title));
            let branches = (draw != Draw::Arcs).then(|| constituents::draw(view, tree)).transpose()?;
            let arcs = (draw != Draw::Tree).then(|| dependencies::draw(view, tree.words())).transpose()?;
            add([title, branches, arcs].into_iter().flatten().collect())
        });
        let citation = view.citation().filter(|_| !panels.is_empty());
        return citation.map(|citation| caption(&citation)).into_iter().chain(panels).collect();
    }
    if draw != Draw::Arcs {
        view.with_trees(&mut |tree, _| add(vec![constituents::draw(view, tree)?]));
    }
    if draw != Draw::Tree {
        view.with_analyses(&mut |words, _| add(vec![dependencies::draw(view, words)?]));
    }
    let text = view.can_be_drawn().then(|| caption(&view.cited_text()));
    text.into_iter().chain([caption(&view.verdict())]).chain(panels).collect()
}

/// The dependency arcs over the words of a sentence, as an SVG picture. A sentence that is too long to parse has none.
pub fn draw_arcs(words: &[Word]) -> Option<String> {
    let budget = (words.len() <= MAX_SENTENCE_WORDS).then(|| Budget::of(Meter::new(None, usize::MAX)))?;
    let mut picture = Vec::new();
    write(&[dependencies::draw_plain(&budget, words).ok()?], &mut picture).ok()?;
    String::from_utf8(picture).ok()
}

/// One file with the panels below each other.
pub(super) fn write(panels: &[Panel], out: &mut dyn Write) -> io::Result<()> {
    let room = |panel: &Panel| panel.height().ceil() + MARGIN;
    let height = MARGIN + panels.iter().map(room).sum::<f64>();
    let width = panels.iter().map(Panel::width).fold(0.0, f64::max).ceil() + 2.0 * MARGIN;
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, sans-serif\" text-anchor=\"middle\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>"
    )?;
    let mut top = MARGIN;
    for panel in panels {
        writeln!(out, "<g transform=\"translate({MARGIN} {top})\">\n{}</g>", panel.elements())?;
        top += room(panel);
    }
    writeln!(out, "</svg>")
}
