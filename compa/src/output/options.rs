//! What a caller can ask of the output.

use crate::choice::choice;

choice! {
    /// How parses are shown.
    Format {
        /// Constituents, each with its words
        Tree = "tree",
        /// Dependency arcs, with lemmas and tags
        Arcs = "arcs",
        /// A line a word: its heading, gloss, form and function, in the grammar's own terms
        Words = "words",
        /// Abstract trees in GF's notation, one a line
        Term = "term",
        /// One object a sentence, on one line
        Json = "json",
        /// The best analysis as Universal Dependencies
        Conllu = "conllu",
        /// A graph for Graphviz
        Dot = "dot",
        /// A picture
        Svg = "svg",
        /// One page for a browser: the running text, with a note on each word
        Html = "html",
    }
}

choice! {
    /// What a picture shows.
    Draw {
        /// The constituent tree
        Tree = "tree",
        /// The dependency arcs
        Arcs = "arcs",
        /// The tree and the arcs
        Both = "both",
    }
}

/// A format and its options. Start from [`Output::new`] and set the fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Output {
    /// The format.
    pub format: Format,
    /// The most trees to show for a sentence: by default 3 as `Tree`, 10 as `Term` or `Json`, and else 1.
    pub max_trees: usize,
    /// What `Svg` and `Dot` show: by default, both.
    pub draw: Draw,
    /// Whether `Json` has each tree's words, dependencies and constituents.
    pub details: bool,
    /// Whether to list only the best of the trees with one analysis.
    pub distinct: bool,
    /// Whether the formats for people list every tree. By default they list analyses, if the rules name their heads.
    pub all_trees: bool,
    /// Whether to give each word the probability that its head and relation are right.
    pub confidence: bool,
    /// Whether to show the work that each sentence took.
    pub stats: bool,
    /// Whether to show the parser's steps along the best parse.
    pub trace: bool,
    /// Whether `Tree` and `Arcs` use a terminal's colours.
    pub colour: bool,
    /// The columns that `Tree` may fill: 120 by default.
    pub width: usize,
}

impl Output {
    /// A format with its usual options.
    pub fn new(format: Format) -> Self {
        let max_trees = match format {
            Format::Tree => 3,
            Format::Term | Format::Json => 10,
            _ => 1,
        };
        Self {
            format,
            max_trees,
            draw: Draw::Both,
            details: false,
            distinct: false,
            all_trees: false,
            confidence: false,
            stats: false,
            trace: false,
            colour: false,
            width: 120,
        }
    }
}
