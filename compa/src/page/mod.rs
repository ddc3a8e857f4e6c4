//! The page for reading: one HTML file with its styles and its script.
//!
//! The sources are in the crate's folder `page`. Its modules become one by losing their lines of `import`, so no two
//! may declare the same name.

mod data;
mod setting;

pub use data::{PageReading, PageSentence};
pub(crate) use setting::annotate;

use crate::text::{clipped, visible};

macro_rules! sources {
    ($($name:literal),*) => { [$(include_str!(concat!("../../page/", $name))),*] };
}

const FRAME: &str = include_str!("../../page/page.html");
const STYLE: &str = include_str!("../../page/page.css");
const READER: [&str; 7] =
    sources!["dom.js", "wording.js", "text.js", "arcs.js", "note.js", "vocabulary.js", "reader.js"];
const LONGEST_TITLE: usize = 70;

/// What one of the two pages adds to the frame.
struct Kind {
    modules: &'static [&'static str],
    /// The text for each `{{name}}` of the frame.
    parts: [(&'static str, &'static str); 5],
}

const HANDOUT: Kind = Kind {
    modules: &sources!["handout.js"],
    parts: [
        ("policy", ""),
        ("more-style", ""),
        ("tools", r#"<span class="running">{{title}}</span>"#),
        ("corrections", ""),
        ("key", ""),
    ],
};

const LIVE: Kind = Kind {
    modules: &sources!["server.js", "chooser.js", "session.js", "corrections.js", "live.js"],
    parts: [
        ("policy", "; connect-src 'self'"),
        ("more-style", include_str!("../../page/live.css")),
        ("tools", include_str!("../../page/tools.html")),
        ("corrections", include_str!("../../page/corrections.html")),
        ("key", r#" <span class="corrected">corrected</span> <span class="changed">changed</span>"#),
    ],
};

impl Kind {
    /// All before the sentences, and all after them.
    fn around(&self, title: &str) -> (String, String) {
        let lines = READER.iter().chain(self.modules).flat_map(|module| module.split_inclusive('\n'));
        let script: String = lines.filter(|line| !line.starts_with("import ")).collect();
        let parts = self.parts.into_iter().chain([("style", STYLE), ("script", &script)]);
        let page = parts.fold(FRAME.to_owned(), |page, (name, text)| page.replace(&format!("{{{{{name}}}}}"), text));
        let (before, after) = page.split_once("{{text}}").expect("the frame has a place for the text");
        // The user's text goes in last, so that nothing in it is taken for a place.
        (before.replace("{{title}}", &escaped(title)), after.to_owned())
    }
}

/// What goes before and after the [paragraphs](paragraph) of `--format html`.
pub(crate) fn handout(title: &str) -> (String, String) {
    HANDOUT.around(if title.is_empty() { "compa" } else { title })
}

/// The title of a page that starts with this sentence.
pub(crate) fn title(first: &PageSentence) -> String {
    if first.text.chars().count() <= LONGEST_TITLE {
        return first.text.clone();
    }
    let start = clipped(&first.text, LONGEST_TITLE);
    start.rsplit_once(' ').map_or_else(|| start.to_string(), |(words, _)| format!("{words} …"))
}

pub(crate) fn live() -> String {
    let (before, after) = LIVE.around("compa");
    before + &after
}

/// A sentence as plain text, for a viewer that runs no script, with its analysis for one that does.
pub(crate) fn paragraph(sentence: &PageSentence) -> String {
    if sentence.words.is_empty() {
        return String::new();
    }
    let analysis = serde_json::to_string(sentence).expect("the objects have only text keys");
    let citation = sentence.citation.iter().map(|citation| format!("[{citation}] "));
    let text: String = citation.chain([sentence.text.clone()]).collect();
    format!("<p data-analysis='{}'>{}</p>\n", escaped(&analysis), escaped(&text))
}

/// For an element's text, or an attribute in single quotes.
fn escaped(text: &str) -> String {
    visible(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('\'', "&#39;")
}
