//! `--format svg`. Every label stands in a column or a gap that is made wide enough for it, so none overlap.

mod constituents;
mod dependencies;
mod panel;

use idl_pmcfg_core::Status;

use super::{Draw, View};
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
    if view.parse.status() == Status::Parsed {
        view.with_trees(|tree, title| {
            panels.extend((view.output.max_trees > 1).then(|| caption(&title)));
            panels.extend((draw != Draw::Arcs).then(|| constituents::draw(view, tree)));
            panels.extend((draw != Draw::Tree).then(|| dependencies::draw(view, tree.words())));
        });
        return panels;
    }
    panels.extend(view.can_be_drawn().then(|| caption(&view.text)));
    panels.push(caption(&view.verdict()));
    if draw != Draw::Arcs {
        view.with_trees(|tree, _| panels.push(constituents::draw(view, tree)));
    }
    if draw != Draw::Tree {
        view.with_analyses(|words, _| panels.push(dependencies::draw(view, words)));
    }
    panels
}

/// One file with the panels below each other.
pub(super) fn document(panels: &[Panel]) -> String {
    let (mut body, mut height) = (String::new(), MARGIN);
    for panel in panels {
        body += &format!("<g transform=\"translate({MARGIN} {height})\">\n{}</g>\n", panel.elements());
        height += panel.height().ceil() + MARGIN;
    }
    let width = panels.iter().map(Panel::width).fold(0.0, f64::max).ceil() + 2.0 * MARGIN;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, sans-serif\" text-anchor=\"middle\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{body}</svg>\n"
    )
}
