//! The fixed columns of a line of `DICTLINE.GEN`.

use std::ops::Range;

const STEM_WIDTH: usize = 19;
const CODES: Range<usize> = 4 * STEM_WIDTH..100;
const FREQUENCY: usize = 106;
const MEANING: usize = 110;
/// Stands for a stem that the word lacks.
const NO_STEM: &str = "zzz";
const PARTS_OF_SPEECH: [&str; 10] = ["N", "ADJ", "V", "ADV", "INTERJ", "CONJ", "PREP", "NUM", "PRON", "PACK"];

pub(super) struct Line<'t> {
    /// With i for j, as the built-in lexicon spells.
    pub(super) stems: [Option<String>; 4],
    /// The part of speech and its codes, such as `N 3 1 F T`.
    pub(super) codes: Vec<&'t str>,
    /// Its senses, with semicolons between them.
    pub(super) meaning: &'t str,
    frequency: u8,
}

impl<'t> Line<'t> {
    pub(super) fn parse(text: &'t str) -> Result<Self, &'static str> {
        let columns = text.get(..=FREQUENCY).ok_or("it is too short")?;
        if !columns.is_ascii() {
            return Err("its stems and codes are not ASCII");
        }
        if !columns[..CODES.start].bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b' ') {
            return Err("a stem has something other than letters");
        }
        let codes: Vec<_> = columns[CODES].split_whitespace().collect();
        if !codes.first().is_some_and(|code| PARTS_OF_SPEECH.contains(code)) {
            return Err("there is no part of speech in column 77");
        }
        let stems = [0, 1, 2, 3].map(|index| columns[index * STEM_WIDTH..][..STEM_WIDTH].trim());
        if stems.iter().any(|stem| stem.contains(' ')) {
            return Err("a stem is not in its columns");
        }
        let spelt = |stem: &str| (!matches!(stem, "" | NO_STEM)).then(|| stem.replace('j', "i").replace('J', "I"));
        // A bar marks senses that go on from the line before.
        let meaning = text.get(MEANING..).unwrap_or("").trim_start_matches(['|', ' ']).trim_end().trim_end_matches(';');
        Ok(Self { stems: stems.map(spelt), codes, meaning, frequency: columns.as_bytes()[FREQUENCY] })
    }

    /// Whitaker grades words from A, the commonest, to F, and has later letters for those found in one source only.
    pub(super) fn weight(&self) -> f64 {
        match self.frequency {
            b'A' | b'B' => 0.1,
            b'C' => 0.05,
            b'D' => 0.02,
            b'E' => 0.01,
            _ => 0.005,
        }
    }
}
