//! `--format svg`. Every label stands in a column or a gap that is made wide enough for it, so none overlap.

mod constituents;
mod dependencies;
mod panel;

use idl_pmcfg_core::Status;

use super::{Draw, Subject};
pub(super) use panel::Panel;
use panel::{CAPTION, INK};

const MARGIN: f64 = 16.0;

pub(super) fn panels(subject: &Subject) -> Vec<Panel> {
    let (draw, mut panels) = (subject.reporter.args.draw, Vec::new());
    let caption = |text: &str| {
        let mut panel = Panel::default();
        panel.text(CAPTION.width(text) / 2.0, CAPTION.size, CAPTION, INK, text);
        panel
    };
    if subject.parse.status() == Status::Parsed {
        subject.with_trees(|tree, title| {
            panels.extend((subject.max_trees() > 1).then(|| caption(&title)));
            panels.extend((draw != Draw::Arcs).then(|| constituents::draw(subject, tree)));
            panels.extend((draw != Draw::Tree).then(|| dependencies::draw(subject, tree.words())));
        });
        return panels;
    }
    panels.extend(subject.can_be_drawn().then(|| caption(&subject.text)));
    panels.push(caption(&subject.verdict()));
    if draw != Draw::Arcs {
        subject.with_trees(|tree, _| panels.push(constituents::draw(subject, tree)));
    }
    if draw != Draw::Tree {
        subject.with_analyses(|words, _| panels.push(dependencies::draw(subject, words)));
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
