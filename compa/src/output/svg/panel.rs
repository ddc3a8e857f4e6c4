//! Text and lines on a part of the picture that grows to hold them.

use unicode_width::UnicodeWidthChar;

use crate::text::visible;

pub(super) const INK: &str = "#1f2937";
pub(super) const FAINT: &str = "#6b7280";
pub(super) const LINK: &str = "#1d4ed8";
/// For whatever is discontinuous.
pub(super) const ACCENT: &str = "#c2410c";

pub(super) const CAPTION: Font = Font { size: 14.0, style: "" };
pub(super) const WORD: Font = Font { size: 16.0, style: " font-style=\"italic\"" };
pub(super) const CATEGORY: Font = Font { size: 13.0, style: " font-weight=\"bold\"" };
pub(super) const SMALL: Font = Font { size: 11.0, style: "" };

#[derive(Clone, Copy)]
pub(super) struct Font {
    pub(super) size: f64,
    style: &'static str,
}

impl Font {
    /// The viewer picks the font, so this is an estimate that errs on the wide side.
    pub(super) fn width(self, text: &str) -> f64 {
        let ems = |letter: char| match letter {
            'i' | 'j' | 'l' | '.' | ',' | ':' | ';' | '\'' | ' ' => 0.36,
            'f' | 'r' | 't' | 'I' => 0.48,
            'm' | 'w' | 'M' | 'W' | 'æ' | 'œ' | 'Æ' | 'Œ' | '—' | '…' | '%' | '@' => 1.05,
            _ if letter.is_uppercase() => 0.82,
            _ => 0.66 * letter.width().unwrap_or(1) as f64,
        };
        (self.size * text.chars().map(ems).sum::<f64>()).ceil()
    }
}

#[derive(Default)]
pub(in crate::output) struct Panel {
    lines: String,
    /// Drawn over the lines.
    labels: String,
    width: f64,
    height: f64,
}

impl Panel {
    /// Text centred on `x`, with its baseline at `y`.
    pub(super) fn text(&mut self, x: f64, y: f64, font: Font, colour: &str, text: &str) {
        let Font { size, style } = font;
        self.labels += &format!(
            "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\"{style} fill=\"{colour}\">{}</text>\n",
            escape(text)
        );
        self.width = self.width.max(x + font.width(text) / 2.0);
        self.height = self.height.max(y + size / 3.0);
    }

    /// Small text that interrupts a line, centred on `x` and `y`.
    pub(super) fn tag(&mut self, x: f64, y: f64, colour: &str, text: &str) {
        let (width, height) = (SMALL.width(text) + 2.0, SMALL.size + 2.0);
        let (left, top) = (x - width / 2.0, y - height / 2.0);
        self.labels +=
            &format!("<rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" fill=\"white\"/>\n");
        self.text(x, y + 3.5, SMALL, colour, text);
    }

    pub(super) fn line(&mut self, path: &str, colour: &str) {
        self.lines += &format!("<path d=\"{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"1.3\"/>\n");
    }

    pub(super) fn dotted_line(&mut self, path: &str) {
        self.lines += &format!("<path d=\"{path}\" fill=\"none\" stroke=\"{FAINT}\" stroke-dasharray=\"2 3\"/>\n");
    }

    /// An arrowhead that points down to `x` and `y`.
    pub(super) fn arrowhead(&mut self, x: f64, y: f64, colour: &str) {
        self.lines += &format!("<path d=\"M{x} {y}l-3.5 -7h7z\" fill=\"{colour}\"/>\n");
    }

    pub(in crate::output) fn bytes(&self) -> usize {
        self.lines.len() + self.labels.len()
    }

    pub(super) fn elements(&self) -> String {
        format!("{}{}", self.lines, self.labels)
    }

    pub(super) fn width(&self) -> f64 {
        self.width
    }

    pub(super) fn height(&self) -> f64 {
        self.height
    }
}

/// The centres of columns of these widths. `least_distance` is from a column's centre to the next one's.
pub(super) fn centres(widths: &[f64], least_distance: impl Fn(usize) -> f64) -> Vec<f64> {
    const GUTTER: f64 = 14.0;
    let mut x = widths.first().map_or(0.0, |width| (width / 2.0).ceil());
    let mut centres = vec![x];
    for (index, pair) in widths.windows(2).enumerate() {
        x += ((pair[0] + pair[1]) / 2.0 + GUTTER).max(least_distance(index)).ceil();
        centres.push(x);
    }
    centres
}

/// XML has no way to write most control characters.
fn escape(text: &str) -> String {
    let text = visible(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
